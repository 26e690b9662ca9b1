//! Where a dialect puts what it reads.

use super::framer::Framer;
use super::number::{self, Look};
use super::{Flow, Halt, OnFrame, Place, Shape};

pub struct Output<'a, 'shape, 'frames> {
    pub framer: &'a mut Framer<'shape>,
    pub look: &'a mut Look,
    /// That of `--format`.
    pub radix: u32,
    pub on_frame: &'a mut OnFrame<'frames>,
}

impl<'shape> Output<'_, 'shape, '_> {
    pub fn shape(&self) -> &'shape Shape {
        self.framer.shape
    }

    /// An error in the present line.
    pub fn fault(&self, fault: &str) -> Halt {
        Halt::BadFrame(format!("{}: {fault}", Place::Line(self.framer.line)))
    }

    /// A symbol in the digits of `--format`.
    #[inline]
    pub fn word(&mut self, word: &str, in_source: bool) -> Flow {
        let is_binary_literal =
            in_source && word.len() > 4 && (word.starts_with("0b") || word.starts_with("0B"));
        let Some(value) = number::plain(word, self.radix).filter(|_| !is_binary_literal) else {
            let unquoted = number::unquoted(word);
            if self.radix == 16 && !is_binary_literal && number::plain(unquoted, 16).is_some() {
                self.look.note(unquoted, self.shape().packed_bits, false);
            }
            return self.word_in(word, self.radix, in_source);
        };
        if u128::from(value) > self.shape().alphabet.largest() {
            return self
                .symbol(Some(value.into()))
                .map_err(|halt| self.with_other_base(halt, word));
        }
        if self.radix == 16 {
            self.look.note(word, self.shape().packed_bits, in_source);
        }
        self.symbol(Some(value.into()))
    }

    /// One in the digits that its file names.
    pub fn word_in(&mut self, word: &str, radix: u32, in_source: bool) -> Flow {
        let value = number::parse(word, radix, in_source);
        self.symbol(value.map_err(|fault| self.framer.bad_symbol(&fault))?)
    }

    /// `None` is an erasure.
    #[inline]
    pub fn symbol(&mut self, value: Option<u128>) -> Flow {
        self.framer.symbol(value, self.on_frame)
    }

    pub fn end_row(&mut self) -> Flow {
        self.framer.end_row(self.on_frame)
    }

    /// For a file without rows: all symbols so far are known to be in their places.
    pub fn confirm(&mut self) -> Flow {
        self.framer.confirm(self.on_frame)
    }

    pub fn finish(&mut self) -> Flow {
        self.framer.finish(self.on_frame)
    }

    /// Adds the format in which a `word` that is too large would fit.
    fn with_other_base(&self, halt: Halt, word: &str) -> Halt {
        let fits = |&(radix, _): &(u32, _)| {
            let value = number::plain(word, radix).filter(|_| radix < self.radix);
            value.is_some_and(|value| u128::from(value) <= self.shape().alphabet.largest())
        };
        let is_long = word.len() >= self.shape().packed_bits as usize;
        let formats = [(2, "bits"), (10, "dec")]
            .into_iter()
            .skip(usize::from(!is_long));
        match (halt, formats.into_iter().find(fits)) {
            (Halt::BadFrame(fault), Some((_, format))) => {
                Halt::BadFrame(format!("{fault}; {word} would fit with --format {format}"))
            }
            (halt, _) => halt,
        }
    }
}
