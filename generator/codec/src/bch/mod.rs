//! Binary BCH codes: the words of bits that vanish at α to α^(2t).
//!
//! S(2j) is the square of S(j), so only the odd syndromes are summed, and every error's value is 1.

mod array;
mod packed;
mod remainder;
mod roots;
mod sizes;

pub use array::BinaryArray;
pub use packed::{Packed, pack, unpack};
pub use sizes::BchSizes;
pub(crate) use sizes::check;

use crate::{Code, CodeParams, Family, Field, Symbol};

/// What names a binary BCH code, beside its size and its field.
///
/// Its [first root](CodeParams::first_root) is 1, or else 0, which gives g(x) the factor x + 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bch {
    /// The errors that it corrects.
    pub t: usize,
    /// The last of the n bits is the sum of the others.
    pub overall_parity: bool,
    /// What is added to the check bits.
    pub mask: ParityMask,
}

/// A constant that is added to the check bits of every word.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParityMask {
    /// Nothing.
    #[default]
    None,
    /// All ones.
    Invert,
    /// The one that gives the message of all ones a parity of all ones, as an erased page has.
    Erased,
}

impl Bch {
    /// Whether the bits of a codeword add up to zero, so that t + 1 errors are always detected.
    fn is_even(self, params: &CodeParams) -> bool {
        self.overall_parity || params.first_root == 0
    }
}

/// The exponents of the conjugates of α^exponent, if that is the lowest of them.
fn conjugates(exponent: usize, order: usize) -> Vec<usize> {
    let doubled = |&own: &usize| Some(2 * own % order).filter(|&next| next != exponent);
    let all = Vec::from_iter(std::iter::successors(Some(exponent), doubled));
    match all.iter().all(|&own| own >= exponent) {
        true => all,
        false => Vec::new(),
    }
}

/// The roots of g(x).
pub(crate) fn all_roots(bch: Bch, params: &CodeParams, field: &Field) -> Vec<Symbol> {
    let exponents = params.first_root as usize..=2 * bch.t;
    let all = exponents.flat_map(|exponent| conjugates(exponent, field.order()));
    all.map(|exponent| field.exp(exponent as i64)).collect()
}

impl Code {
    /// What else names it, if it is a binary BCH code.
    pub fn bch(&self) -> Option<Bch> {
        match self.params().family {
            Family::Bch(bch) => Some(bch),
            _ => None,
        }
    }

    /// The constant that its check symbols carry. With one, the sum of two codewords is none.
    pub fn parity_mask(&self) -> ParityMask {
        self.bch().map_or(ParityMask::None, |bch| bch.mask)
    }

    /// Whether it is a binary code that also checks the sum of all its bits.
    pub fn checks_weight(&self) -> bool {
        self.bch().is_some_and(|bch| bch.is_even(self.params()))
    }

    /// Whether a word of such a code has an odd number of errors.
    pub fn has_odd_errors(&self, word: &[Symbol]) -> bool {
        self.wrong_ones(word).count() % 2 == 1
    }

    /// The indices of the ones of a word, once the mask is taken off it.
    fn wrong_ones(&self, word: &[Symbol]) -> impl Iterator<Item = usize> {
        let inverted_from = match self.parity_mask() {
            ParityMask::None => word.len(),
            ParityMask::Invert => self.k(),
            // The word of all ones is a codeword, so adding it takes the mask off.
            ParityMask::Erased => 0,
        };
        (0..word.len()).filter(move |&index| (word[index] != 0) != (index >= inverted_from))
    }

    /// The odd syndromes. A `word` of fewer than n bits is one of a shorter code, and zeros follow it.
    pub(crate) fn binary_syndromes(&self, word: &[Symbol], origin: usize) -> Vec<Symbol> {
        let mut sums = vec![0; self.t()];
        for index in self.wrong_ones(word) {
            let mut term = self.locator(index, origin);
            let step = self.field().mul(term, term);
            for sum in &mut sums {
                *sum ^= term;
                term = self.field().mul(term, step);
            }
        }
        sums
    }

    /// One of two tries has at most half of the erased bits wrong.
    pub(crate) fn decode_binary(&self, word: &mut [Symbol], erased: &[usize]) -> Option<usize> {
        assert_eq!(word.len(), self.n(), "a word has n symbols");
        let packed = self.packed()?;
        let attempt = |&filler: &Symbol| {
            let mut filled = word.to_vec();
            erased.iter().for_each(|&index| filled[index] = filler);
            let wrong = packed.errors(&pack(&filled))?;
            let errors = wrong.iter().filter(|index| !erased.contains(index)).count();
            wrong.into_iter().for_each(|index| filled[index] ^= 1);
            (2 * errors + erased.len() < self.distance()).then_some(filled)
        };
        let fillers: &[Symbol] = if erased.is_empty() { &[0] } else { &[0, 1] };
        let decoded = fillers.iter().find_map(attempt)?;
        let changed = decoded.iter().zip(&*word).filter(|(a, b)| a != b).count();
        word.copy_from_slice(&decoded);
        Some(changed)
    }
}
