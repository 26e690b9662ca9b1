//! Finds the codewords in a captured line, and turns them into blocks.
//!
//! A file can be searched at every bit without losing any of it. So this locks on the first codeword
//! that decodes, with or without markers, where the Verilog takes its time. The rest is the same.

use super::lock::FAILURES;
use super::transcode::Unpacker;
use super::{Block, SYMBOL_BITS, decode, line_of, symbols_of};
use crate::{Link, Spec};

/// In noise, the searches come ever further apart, up to so many codewords.
const LONGEST_STEP: usize = 64;

/// One that was received in lock.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Codeword {
    /// The bit of the stream at which it begins, from 0.
    pub start: u64,
    /// If it failed, each has a bad sync header.
    pub blocks: Vec<Block>,
    /// The symbols that were corrected, or `None` if it failed.
    pub corrected: Option<usize>,
}

/// Holds a bounded part of the stream.
#[derive(Debug, Clone)]
pub struct CaptureDecoder<'a> {
    spec: &'a Spec,
    has_markers: bool,
    bits: Vec<bool>,
    /// Those in front of them.
    dropped: u64,
    /// While it is locked, with the failures in a row.
    lock: Option<(Unpacker, usize)>,
    /// Otherwise: the codewords from the first bit to the next search.
    step: usize,
}

impl<'a> CaptureDecoder<'a> {
    /// If the spec's link is a 64b/66b one.
    pub fn new(spec: &'a Spec) -> Option<Self> {
        let line = spec.line.filter(|line| line.link == Link::Ethernet)?;
        Some(Self {
            spec,
            has_markers: line.has_markers(),
            bits: Vec::new(),
            dropped: 0,
            lock: None,
            step: 0,
        })
    }

    /// Takes the next bits, and returns the codewords that it can give by now.
    pub fn push(&mut self, bits: impl IntoIterator<Item = bool>) -> Vec<Codeword> {
        self.bits.extend(bits);
        self.run(false)
    }

    /// At the stream's end.
    pub fn finish(&mut self) -> Vec<Codeword> {
        self.run(true)
    }

    fn length(&self) -> usize {
        self.spec.code.n() * SYMBOL_BITS
    }

    fn run(&mut self, is_end: bool) -> Vec<Codeword> {
        let (mut found, length) = (Vec::new(), self.length());
        while self.bits.len() >= length {
            if let Some((unpacker, failures)) = &mut self.lock {
                let mut word = symbols_of(&self.bits[..length]);
                let corrected = decode(self.spec, &mut word);
                let (blocks, corrected) =
                    unpacker.unpack(&line_of(&word[..self.spec.code.k()]), corrected);
                found.push(Codeword {
                    start: self.dropped,
                    blocks,
                    corrected,
                });
                *failures = corrected.map_or(*failures + 1, |_| 0);
                if *failures == FAILURES {
                    (self.lock, self.step) = (None, 0);
                }
                self.drop_bits(length);
            } else if is_end || self.bits.len() >= (self.step + 3) * length {
                self.search();
            } else {
                break;
            }
        }
        found
    }

    fn errors_at(&self, start: usize) -> Option<usize> {
        decode(
            self.spec,
            &mut symbols_of(self.bits.get(start..start + self.length())?),
        )
    }

    /// Noise is within t of a `kr4` codeword at one bit in 500,000, and a search tries thousands. With one
    /// error less that is 100,000 times rarer. So t errors need a neighbour, or the stream's very start.
    fn is_sure(&self, start: usize) -> bool {
        let length = self.length();
        let neighbours = [Some(start + length), start.checked_sub(length)];
        self.errors_at(start).is_some_and(|errors| {
            errors < self.spec.t()
                || self.dropped + start as u64 == 0
                || neighbours
                    .into_iter()
                    .flatten()
                    .any(|own| self.errors_at(own).is_some())
        })
    }

    fn search(&mut self) {
        let length = self.length();
        let first = (self.step * length).min(self.bits.len().saturating_sub(2 * length - 1));
        // A word that is a whole symbol off may decode too, with an error more.
        let decoding = (first..first + length).find(|&start| self.is_sure(start));
        let near = decoding
            .into_iter()
            .flat_map(|start| (start..).step_by(SYMBOL_BITS).take(4));
        let Some((_, best)) = near
            .filter_map(|start| Some((self.errors_at(start)?, start)))
            .min()
        else {
            self.step = (2 * self.step).clamp(1, LONGEST_STEP);
            return self.drop_bits(first + length);
        };
        let mut starts = (best % length..=best).step_by(length);
        self.drop_bits(
            starts
                .find(|&start| self.errors_at(start).is_some())
                .unwrap_or(best),
        );
        self.lock = Some((Unpacker::new(self.has_markers, None), 0));
    }

    fn drop_bits(&mut self, count: usize) {
        self.bits.drain(..count);
        self.dropped += count as u64;
    }
}
