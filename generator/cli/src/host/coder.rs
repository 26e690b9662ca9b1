//! Encodes and decodes frames in memory, many at a time where the fast model can.

use rsforge_codec::Symbol;
use rsforge_rtl::Codec;

use super::text;
use crate::frames::{Alphabet, Fast, Frame, Order, Shape};

/// For fewer frames the plain model is faster.
const LEAST_BATCH: usize = 4;
/// So many go through the fast model at once, which keeps them in the cache.
const BATCH: usize = 256;

/// A message or a frame.
#[derive(Debug, Clone, Default)]
pub struct Word {
    /// A value a symbol, or with a symbol degree of E that many in a row.
    pub values: Vec<Symbol>,
    /// The indices of the symbols that have no value, rising. They are erasures.
    pub unknown: Vec<usize>,
    /// Those of the erasures that do have one, as at a core's ports.
    pub flagged: Vec<usize>,
}

impl From<Vec<Symbol>> for Word {
    fn from(values: Vec<Symbol>) -> Self {
        Self {
            values,
            ..Self::default()
        }
    }
}

/// What a word stands for.
#[derive(Debug, Clone, Copy)]
pub enum Role {
    /// The encoder's input.
    Message,
    /// The decoder's.
    Frame,
}

/// What became of a frame.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Outcome {
    /// The symbols that changed, or `None` if it failed.
    pub corrected: Option<usize>,
    /// If it failed, it is as it came.
    pub codeword: Word,
    /// That without its check symbols.
    pub message: Word,
    /// From a list decoder.
    pub list: Option<Vec<Word>>,
}

/// A [`Codec`] with the forms of the command's files.
pub struct Coder {
    codec: Codec,
    order: Order,
    fast: Option<Fast>,
    shapes: [Shape; 2],
}

impl Coder {
    pub(super) fn new(codec: Codec, order: Order) -> Result<Self, String> {
        let instructions = crate::instructions::chosen().map_err(text)?;
        Ok(Self {
            fast: instructions.and_then(|own| Fast::new(&codec, own)),
            shapes: [
                Shape::of_plain_messages(&codec),
                Shape::of_codewords(&codec),
            ],
            codec,
            order,
        })
    }

    /// See [`Codec::with_parity`].
    pub fn with_parity(&self, parity: usize) -> Result<Self, String> {
        Self::new(self.codec.with_parity(parity).map_err(text)?, self.order)
    }

    /// For the code's sizes.
    pub fn codec(&self) -> &Codec {
        &self.codec
    }

    /// Of a symbol.
    pub fn symbol_bits(&self) -> u32 {
        self.alphabet().bits()
    }

    fn alphabet(&self) -> Alphabet {
        self.shapes[0].alphabet
    }

    fn no_symbol(&self, index: usize, number: impl std::fmt::Display) -> String {
        let largest = self.alphabet().largest();
        format!("{number} at index {index} is no symbol: keep each from 0 to {largest}")
    }

    /// From a number a symbol, or `None` for an unknown one. An `Err` is a number that no `u128` holds.
    pub fn read_numbers(
        &self,
        numbers: impl Iterator<Item = Result<Option<u128>, String>>,
    ) -> Result<Word, String> {
        let mut word = Word::default();
        for (index, number) in numbers.enumerate() {
            let number = number.map_err(|shown| self.no_symbol(index, shown))?;
            word.unknown.extend(number.is_none().then_some(index));
            let number = number.unwrap_or(0);
            (self.alphabet().push(number, &mut word.values))
                .map_err(|_| self.no_symbol(index, number))?;
        }
        Ok(word)
    }

    /// The inverse of that.
    pub fn numbers(&self, word: &Word) -> Vec<Option<u128>> {
        let mut numbers = Vec::from_iter(self.alphabet().numbers(&word.values).map(Some));
        word.unknown.iter().for_each(|&index| numbers[index] = None);
        numbers
    }

    /// From bytes as in `--format bin`.
    pub fn read_bytes(&self, bytes: &[u8], role: Role) -> Result<Word, String> {
        let shape = &self.shapes[role as usize];
        let symbols = shape.symbols_in(bytes.len()).ok_or_else(|| {
            let (given, most) = (bytes.len(), shape.frame_bytes());
            format!(
                "{given} bytes do not fit the code: {}, so give {most} bytes for a whole frame",
                shape.rule
            )
        })?;
        let values = self.alphabet().coordinates(bytes, symbols);
        values
            .map(Word::from)
            .map_err(|(index, _)| self.no_symbol(index, "the value"))
    }

    /// The inverse of that.
    pub fn bytes(&self, word: &Word) -> Vec<u8> {
        self.alphabet().bytes(&word.values)
    }

    /// The frame of each message.
    pub fn encode(&self, mut messages: Vec<Word>) -> Result<Vec<Word>, String> {
        self.check(&messages, Role::Message)?;
        messages.iter_mut().for_each(|own| self.turn(own));
        let mut frames = Vec::with_capacity(messages.len());
        for batch in messages.chunks(BATCH) {
            match self.as_batch(batch, Role::Message) {
                Some((fast, bytes)) => frames.extend(self.frames_in(&fast.encode(&bytes))),
                None => {
                    for message in batch {
                        frames.push(self.codec.encode(&message.values).map_err(text)?.into());
                    }
                }
            }
        }
        frames.iter_mut().for_each(|own| self.turn(own));
        Ok(frames)
    }

    /// What becomes of each frame.
    pub fn decode(&self, mut frames: Vec<Word>) -> Result<Vec<Outcome>, String> {
        self.check(&frames, Role::Frame)?;
        frames.iter_mut().for_each(|own| self.turn(own));
        let mut outcomes = Vec::with_capacity(frames.len());
        for batch in frames.chunks(BATCH) {
            match self.as_batch(batch, Role::Frame) {
                Some((fast, mut bytes)) => {
                    let counts = fast.decode(&mut bytes);
                    let counts = counts.chunks(self.codec.model().codewords());
                    let outcome = |(word, counts): (_, &[_])| {
                        self.outcome(word, counts.iter().copied().sum(), None)
                    };
                    outcomes.extend(self.frames_in(&bytes).zip(counts).map(outcome));
                }
                None => {
                    for frame in batch {
                        outcomes.push(self.decode_one(frame)?);
                    }
                }
            }
        }
        Ok(outcomes)
    }

    fn decode_one(&self, word: &Word) -> Result<Outcome, String> {
        let erased = [&word.unknown[..], &word.flagged].concat();
        let decoding = self
            .codec
            .decode_with_erasures(&word.values, &erased)
            .map_err(text)?;
        let unknown = Frame {
            erased: word.unknown.clone(),
            ..Frame::default()
        };
        let corrected = unknown.corrected(&self.codec, &decoding);
        let mut codeword = Word::from(decoding.codeword().to_vec());
        if corrected.is_none() {
            codeword.unknown = unknown.erased;
        }
        let list = decoding
            .list()
            .map(|all| all.iter().cloned().map(Word::from).collect());
        Ok(self.outcome(codeword, corrected, list))
    }

    fn outcome(
        &self,
        mut codeword: Word,
        corrected: Option<usize>,
        mut list: Option<Vec<Word>>,
    ) -> Outcome {
        let degree = self.alphabet().degree;
        let symbols =
            codeword.values.len() / degree - self.codec.model().sent_parity(self.codec.parity());
        let mut message = Word::from(codeword.values[..symbols * degree].to_vec());
        message
            .unknown
            .extend(codeword.unknown.iter().filter(|&&index| index < symbols));
        (list
            .iter_mut()
            .flatten()
            .chain([&mut codeword, &mut message]))
        .for_each(|own| self.turn(own));
        Outcome {
            corrected,
            codeword,
            message,
            list,
        }
    }

    /// The fast model checks nothing, and the error should name the frame.
    fn check(&self, words: &[Word], role: Role) -> Result<(), String> {
        let (shape, degree) = (&self.shapes[role as usize], self.alphabet().degree);
        let field_size = self.codec.model().field_size();
        let fault = |word: &Word| {
            let symbols = word.values.len() / degree;
            if !shape.allows(symbols) || !word.values.len().is_multiple_of(degree) {
                return Some(format!(
                    "{symbols} symbols do not fit the code: {}",
                    shape.rule
                ));
            }
            let is_large = |&value: &Symbol| usize::from(value) >= field_size;
            if word
                .values
                .iter()
                .copied()
                .max()
                .as_ref()
                .is_some_and(is_large)
            {
                let index = word.values.iter().position(is_large)?;
                return Some(self.no_symbol(index / degree, word.values[index]));
            }
            if let Some(index) = word.unknown.first().filter(|_| !shape.takes_erasures) {
                return Some(format!(
                    "the symbol at index {index} is an erasure: only a frame to decode may have those"
                ));
            }
            let index = word.flagged.iter().find(|&&index| index >= symbols)?;
            Some(format!(
                "the erasure at index {index} is outside the frame: keep each index below {symbols}"
            ))
        };
        match words
            .iter()
            .enumerate()
            .find_map(|(row, word)| Some((row, fault(word)?)))
        {
            None => Ok(()),
            Some((_, fault)) if words.len() == 1 => Err(fault),
            Some((row, fault)) => Err(format!("row {row}: {fault}")),
        }
    }

    /// Between the user's order and the sending order.
    fn turn(&self, word: &mut Word) {
        if self.order == Order::LowFirst {
            let degree = self.alphabet().degree;
            let turned = Frame::reversed(&word.values, &word.unknown, degree);
            word.flagged = Frame::reversed(&word.values, &word.flagged, degree).erased;
            (word.values, word.unknown) = (turned.coordinates, turned.erased);
        }
    }

    /// The fast model and its input, if it can do this work, and all `words` are whole and have no erasures.
    fn as_batch(&self, words: &[Word], role: Role) -> Option<(&Fast, Vec<u8>)> {
        let longest = self.shapes[role as usize].longest * self.alphabet().degree;
        let is_plain = |own: &Word| {
            own.values.len() == longest && own.unknown.is_empty() && own.flagged.is_empty()
        };
        let is_worth_it = words.len() >= LEAST_BATCH || self.symbol_bits() == 1;
        let fast = self
            .fast
            .as_ref()
            .filter(|own| matches!(role, Role::Message) || own.decodes())
            .filter(|_| is_worth_it && words.iter().all(is_plain))?;
        Some((
            fast,
            Vec::from_iter(words.iter().map(|own| self.bytes(own))).concat(),
        ))
    }

    /// Of the fast model's output.
    fn frames_in(&self, bytes: &[u8]) -> impl Iterator<Item = Word> {
        let frame = |bytes| {
            self.read_bytes(bytes, Role::Frame)
                .expect("the fast model gives whole frames")
        };
        bytes
            .chunks(self.shapes[Role::Frame as usize].frame_bytes())
            .map(frame)
    }
}
