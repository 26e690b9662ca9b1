//! The frames, and the codewords that they would hold at each depth of interleaving.

use std::collections::HashSet;

use rsforge_codec::Symbol;

const LONGEST_PERIOD: usize = 128;

pub struct Frames<'a> {
    pub all: &'a [Vec<Symbol>],
    pub longest: usize,
    pub shortest: usize,
    /// Those of the largest symbol.
    pub bits: u32,
}

impl<'a> Frames<'a> {
    pub fn new(all: &'a [Vec<Symbol>]) -> Self {
        let largest = all.iter().flatten().fold(1, |a, &b| a.max(b));
        Self {
            all,
            longest: all.iter().map(Vec::len).max().unwrap_or(0),
            shortest: all.iter().map(Vec::len).min().unwrap_or(0),
            bits: largest.ilog2() + 1,
        }
    }

    pub fn can_have_depth(&self, depth: usize) -> bool {
        self.shortest >= 2 * depth && self.all.iter().all(|own| own.len().is_multiple_of(depth))
    }

    /// Up to `most` different words that tell something. The first codeword of every frame comes first.
    pub fn telling(&self, depth: usize, most: usize) -> Vec<Vec<Symbol>> {
        let of_number = |number| self.all.iter().map(move |frame| word(frame, number, depth));
        let mut seen = HashSet::new();
        let words = (0..depth).flat_map(of_number);
        let telling = words.filter(|word| is_telling(word) && seen.insert(word.clone()));
        telling.take(most).collect()
    }
}

/// Codeword `number` of a frame.
pub fn word(frame: &[Symbol], number: usize, depth: usize) -> Vec<Symbol> {
    frame[number..].iter().step_by(depth).copied().collect()
}

/// A word that repeats a few symbols, as one of zeros does, is a codeword of codes without number.
pub fn is_telling(word: &[Symbol]) -> bool {
    let repeats = |period| word[period..] == word[..word.len() - period];
    word.len() > 1 && !(1..=(word.len() / 2).min(LONGEST_PERIOD)).any(repeats)
}

/// The symbols that differ from the most common one.
pub fn weight(word: &[Symbol]) -> usize {
    let mut sorted = word.to_vec();
    sorted.sort_unstable();
    let counts = sorted.chunk_by(|a, b| a == b).map(<[_]>::len);
    word.len() - counts.max().unwrap_or(0)
}
