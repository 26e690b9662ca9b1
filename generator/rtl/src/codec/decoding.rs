//! What became of a frame.

use rsforge_codec::{Decoded, Symbol};

/// The result of [`Codec::decode`](crate::Codec::decode), for every family and every algorithm.
#[derive(Debug, Clone, PartialEq, Eq)]
#[must_use]
pub struct Decoding {
    pub(super) codeword: Vec<Symbol>,
    pub(super) message_length: usize,
    pub(super) decoded: Decoded,
}

impl Decoding {
    /// Whether every codeword of the frame could be corrected.
    pub fn ok(&self) -> bool {
        self.corrected().is_some()
    }

    /// The weight of the error in the whole frame, or `None` if the frame failed. That is the
    /// number of symbols that changed, or in a rank-metric code the rank of the change.
    pub fn corrected(&self) -> Option<usize> {
        self.corrected_in_each().iter().copied().sum()
    }

    /// Likewise for each of the frame's interleaved codewords.
    pub fn corrected_in_each(&self) -> &[Option<usize>] {
        &self.decoded.corrected
    }

    /// The corrected frame. One that failed is as it came, all of it.
    pub fn codeword(&self) -> &[Symbol] {
        &self.codeword
    }

    /// That frame without its check symbols.
    pub fn message(&self) -> &[Symbol] {
        &self.codeword[..self.message_length]
    }

    /// From a list decoder: all codewords within its radius, the nearest first.
    pub fn list(&self) -> Option<&[Vec<Symbol>]> {
        self.decoded.list.as_deref()
    }
}
