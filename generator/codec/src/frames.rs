//! Frames: codewords that are interleaved, punctured, shortened, or have fewer check symbols.

use std::borrow::Cow;

use crate::{Algorithm, Code, Joint, Symbol};

/// How codewords are sent. Symbol i of a frame belongs to codeword i mod `interleave`.
///
/// Its methods take the codewords' length from the frame's, and their number of check symbols as
/// `parity`. They panic if those describe no part of the code.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Frames<'a> {
    /// The longest codewords, with the most parity.
    pub code: &'a Code,
    /// Codewords a frame.
    pub interleave: usize,
    /// Symbols at each codeword's end that are not sent. A rank-metric code has none.
    pub puncture: usize,
    /// The decoder's solver.
    pub algorithm: Algorithm,
    /// Takes the solver's place, and decodes a frame's codewords together. They must be whole.
    pub joint: Option<&'a Joint>,
    /// This many symbols in a row are the coordinates of one symbol of a larger field, and so this
    /// many of the `interleave` codewords are one codeword over that field. It needs `joint`.
    pub symbol_degree: usize,
}

impl<'a> Frames<'a> {
    /// Frames of one whole codeword.
    pub fn new(code: &'a Code) -> Self {
        Self {
            code,
            interleave: 1,
            puncture: 0,
            algorithm: Algorithm::default(),
            joint: None,
            symbol_degree: 1,
        }
    }

    /// The symbols that `parity` check symbols in each codeword add to a frame.
    pub fn sent_parity(&self, parity: usize) -> usize {
        (parity - self.puncture) * self.interleave
    }

    /// The message, followed by the parity that is sent.
    pub fn encode(&self, message: &[Symbol], parity: usize) -> Vec<Symbol> {
        let code = self.code_of(self.length_of(message) + parity, parity);
        let mut frame = vec![0; (code.n() - self.puncture) * self.interleave];
        for number in 0..self.interleave {
            self.scatter(
                &code.encode(&self.codeword(message, number)),
                &mut frame,
                number,
            );
        }
        frame
    }

    /// Corrects a frame whose symbols at the different indices `erased` are erasures. For each
    /// codeword it returns the [weight](Code::weight) of its error, or `None` if it cannot be corrected. The
    /// frame then stays as it is, all of it.
    pub fn decode(
        &self,
        frame: &mut [Symbol],
        erased: &[usize],
        parity: usize,
    ) -> Vec<Option<usize>> {
        if let Some(joint) = self.joint {
            return self.decode_jointly(joint, frame, erased);
        }
        let sent = self.length_of(frame);
        let code = self.code_of(sent + self.puncture, parity);
        let mut mended = frame.to_vec();
        let decode = |number| {
            let mut word = self.codeword(frame, number);
            word.resize(code.n(), 0);
            let own = erased
                .iter()
                .filter(|&&index| index % self.interleave == number);
            let own = own.map(|index| index / self.interleave);
            let erased: Vec<usize> = own.chain(sent..code.n()).collect();
            let weight = code.decode_errata(&mut word, &erased, self.algorithm)?;
            self.scatter(&word, &mut mended, number);
            Some(weight - word[sent..].iter().filter(|&&x| x != 0).count())
        };
        let results: Vec<_> = (0..self.interleave).map(decode).collect();
        if !results.contains(&None) {
            frame.copy_from_slice(&mended);
        }
        results
    }

    /// One erased symbol erases its column.
    fn decode_jointly(
        &self,
        joint: &Joint,
        frame: &mut [Symbol],
        erased: &[usize],
    ) -> Vec<Option<usize>> {
        let (mut rows, mut columns) = (self.rows(frame), self.columns(erased));
        columns.extend(self.length_of(frame)..self.code.n());
        if !joint.decode(&mut rows, &columns) {
            return vec![None; self.interleave / self.symbol_degree];
        }
        let received = frame.to_vec();
        for (number, row) in rows.iter().enumerate() {
            self.scatter(row, frame, number);
        }
        let changes = self.differences(&received, frame);
        changes.into_iter().map(Some).collect()
    }

    /// The frame's codewords, with zeros for what is punctured.
    pub fn rows(&self, frame: &[Symbol]) -> Vec<Vec<Symbol>> {
        let row = |number| [self.codeword(frame, number), vec![0; self.puncture]].concat();
        (0..self.interleave).map(row).collect()
    }

    /// The places in the codewords of a frame's symbols at `indices`: rising, and each once.
    pub fn columns(&self, indices: &[usize]) -> Vec<usize> {
        let mut columns: Vec<usize> = indices.iter().map(|i| i / self.interleave).collect();
        columns.sort_unstable();
        columns.dedup();
        columns
    }

    /// For each codeword of the larger field, the [weight](Code::weight) of two frames' difference.
    pub fn differences(&self, a: &[Symbol], b: &[Symbol]) -> Vec<usize> {
        let difference: Vec<Symbol> = a.iter().zip(b).map(|(a, b)| a ^ b).collect();
        let weight = |number| {
            let symbols = difference.chunks(self.symbol_degree).skip(number);
            let own = symbols
                .step_by(self.interleave / self.symbol_degree)
                .flatten();
            self.code
                .weight(&Vec::from_iter(own.copied()), self.symbol_degree)
        };
        (0..self.interleave / self.symbol_degree)
            .map(weight)
            .collect()
    }

    /// The symbols, or their flags, of codeword `number`.
    pub fn codeword<T: Copy>(&self, frame: &[T], number: usize) -> Vec<T> {
        let own = frame.iter().skip(number).step_by(self.interleave);
        own.copied().collect()
    }

    /// Puts as much of `word` into `frame`, as codeword `number`, as there is room for.
    pub fn scatter<T: Copy>(&self, word: &[T], frame: &mut [T], number: usize) {
        let places = frame.iter_mut().skip(number).step_by(self.interleave);
        for (place, &symbol) in places.zip(word) {
            *place = symbol;
        }
    }

    fn length_of(&self, frame: &[Symbol]) -> usize {
        assert!(
            frame.len().is_multiple_of(self.interleave),
            "a frame's codewords are equally long"
        );
        frame.len() / self.interleave
    }

    fn code_of(&self, n: usize, parity: usize) -> Cow<'a, Code> {
        if (n, parity) == (self.code.n(), self.code.parity()) {
            return Cow::Borrowed(self.code);
        }
        Cow::Owned(
            self.code
                .resized(n, parity)
                .expect("the frame fits the code"),
        )
    }
}
