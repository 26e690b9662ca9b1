//! Frames: codewords that are interleaved, punctured, shortened, or have fewer check symbols.

use std::borrow::Cow;

use crate::{Algorithm, Code, Symbol};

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
    /// Symbols at each codeword's end that are not sent.
    pub puncture: usize,
    /// The decoder's solver.
    pub algorithm: Algorithm,
}

impl<'a> Frames<'a> {
    /// Frames of one whole codeword.
    pub fn new(code: &'a Code) -> Self {
        Self {
            code,
            interleave: 1,
            puncture: 0,
            algorithm: Algorithm::default(),
        }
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
    /// codeword it returns how many symbols are wrong, or `None` if it cannot be corrected. The
    /// frame then stays as it is, all of it.
    pub fn decode(
        &self,
        frame: &mut [Symbol],
        erased: &[usize],
        parity: usize,
    ) -> Vec<Option<usize>> {
        let sent = self.length_of(frame);
        let code = self.code_of(sent + self.puncture, parity);
        let mut mended = frame.to_vec();
        let decode = |number| {
            let received = self.codeword(frame, number);
            let mut word = received.clone();
            word.resize(code.n(), 0);
            let own = erased
                .iter()
                .filter(|&&index| index % self.interleave == number);
            let own = own.map(|index| index / self.interleave);
            let erased: Vec<usize> = own.chain(sent..code.n()).collect();
            code.decode_errata(&mut word, &erased, self.algorithm)?;
            self.scatter(&word, &mut mended, number);
            Some(received.iter().zip(&word).filter(|(a, b)| a != b).count())
        };
        let results: Vec<_> = (0..self.interleave).map(decode).collect();
        if !results.contains(&None) {
            frame.copy_from_slice(&mended);
        }
        results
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
