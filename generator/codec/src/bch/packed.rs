//! The fast model of a binary code, on bits that are packed into bytes.

use super::remainder::{Divisor, coefficient};
use super::roots::RootFinder;
use super::{Bch, ParityMask};
use crate::{Code, Field, Symbol};

/// Encodes and decodes the words of one binary BCH code in place.
///
/// A word is n bits, the first in the top bit of its first byte. Methods panic on fewer bytes.
///
/// ```
/// use rsforge_codec::{BchSizes, Code};
///
/// let mut sizes = BchSizes::default();
/// (sizes.k, sizes.t) = (Some(16), Some(2));
/// let code = Code::new(sizes.params()?)?;
/// let mut word = [0xca, 0xfe, 0, 0];
/// code.packed().unwrap().encode(&mut word);
/// word[0] ^= 0x41;
/// assert_eq!((code.packed().unwrap().decode(&mut word), word[0]), (Some(2), 0xca));
/// # Ok::<(), rsforge_codec::CodeError>(())
/// ```
#[derive(Debug, Clone)]
pub struct Packed {
    field: Field,
    bch: Bch,
    n: usize,
    k: usize,
    checks_weight: bool,
    divisor: Divisor,
    finder: RootFinder,
    /// One for each check bit.
    mask: Vec<bool>,
}

/// Bits as bytes, the first on top. Zeros fill the last byte.
pub fn pack(bits: &[Symbol]) -> Vec<u8> {
    let byte = |bits: &[Symbol]| {
        let value = bits
            .iter()
            .fold(0, |high, &bit| high << 1 | (bit & 1) as u8);
        value << (8 - bits.len())
    };
    bits.chunks(8).map(byte).collect()
}

/// The first `count` bits of `bytes`.
pub fn unpack(bytes: &[u8], count: usize) -> Vec<Symbol> {
    (0..count).map(|index| bit(bytes, index).into()).collect()
}

pub(super) fn bit(bytes: &[u8], index: usize) -> bool {
    bytes[index / 8] & 0x80 >> (index % 8) != 0
}

fn flip_if(bytes: &mut [u8], index: usize, flips: bool) {
    bytes[index / 8] ^= u8::from(flips) << (7 - index % 8);
}

/// Whether an odd number of the first `count` bits is set.
fn is_odd(bytes: &[u8], count: usize) -> bool {
    let whole = bytes[..count / 8].iter().fold(0, |sum, byte| sum ^ byte);
    let rest = count / 8 * 8..count;
    rest.fold(whole.count_ones() % 2 == 1, |odd, i| odd != bit(bytes, i))
}

impl Code {
    /// The fast model, if it is a binary code.
    pub fn packed(&self) -> Option<&Packed> {
        let bch = self.bch()?;
        Some(self.packed.get_or_init(|| Packed::new(self, bch)))
    }
}

impl Packed {
    fn new(code: &Code, bch: Bch) -> Self {
        let generator = code.generator().expect("a BCH code has one");
        let (n, k) = (code.n(), code.k());
        let mut own = Self {
            field: code.field().clone(),
            bch,
            n,
            k,
            checks_weight: code.checks_weight(),
            divisor: Divisor::new(&generator[1..]),
            finder: RootFinder::new(code.field()),
            mask: vec![bch.mask != ParityMask::None; n - k],
        };
        if bch.mask == ParityMask::Erased {
            let mut ones = vec![0xff; n.div_ceil(8)];
            own.encode(&mut ones);
            own.mask = (k..n).map(|index| bit(&ones, index)).collect();
        }
        own
    }

    /// The bits that have a locator.
    fn located(&self) -> usize {
        self.n - usize::from(self.bch.overall_parity)
    }

    /// Puts the parity behind the first k bits, and zeros in the rest of the last byte.
    pub fn encode(&self, word: &mut [u8]) {
        let (n, k, parity) = (self.n, self.k, self.divisor.parity(word, self.k));
        for index in k..n.next_multiple_of(8) {
            let value = index < self.located() && coefficient(&parity, index - k);
            flip_if(word, index, value != bit(word, index));
        }
        if self.bch.overall_parity {
            flip_if(word, n - 1, is_odd(word, n));
        }
        (k..n).for_each(|index| flip_if(word, index, self.mask[index - k]));
    }

    /// Corrects up to t bits and returns their number. Otherwise leaves the word as it is.
    pub fn decode(&self, word: &mut [u8]) -> Option<usize> {
        let errors = self.errors(word)?;
        errors.iter().for_each(|&index| flip_if(word, index, true));
        Some(errors.len())
    }

    /// The indices of the wrong bits in any order, unless no codeword is within t.
    pub fn errors(&self, word: &[u8]) -> Option<Vec<usize>> {
        let (field, last) = (&self.field, self.located() - 1);
        let roots = self.finder.roots(self.locator(&self.syndromes(word))?)?;
        let index = |root| last.checked_sub(field.log(root)?);
        let mut errors: Vec<usize> = roots.into_iter().map(index).collect::<Option<_>>()?;
        let explained = || errors.len() + self.mask.iter().filter(|&&own| own).count();
        if self.checks_weight && is_odd(word, self.n) != (explained() % 2 == 1) {
            errors.push(self.bch.overall_parity.then_some(self.n - 1)?);
        }
        (errors.len() <= self.bch.t).then_some(errors)
    }

    /// S(1) to S(2t − 1), from the difference between the parity that came and the message's.
    fn syndromes(&self, word: &[u8]) -> Vec<Symbol> {
        let (field, k, last) = (&self.field, self.k, self.located() - 1);
        let (parity, mut sums) = (self.divisor.parity(word, k), vec![0; 2 * self.bch.t - 1]);
        for index in k..=last {
            if bit(word, index) ^ self.mask[index - k] ^ coefficient(&parity, index - k) {
                field.add_odd_powers(sums.iter_mut().step_by(2), last - index);
            }
        }
        for half in 0..self.bch.t - 1 {
            sums[2 * half + 1] = field.mul(sums[half], sums[half]);
        }
        sums
    }

    /// The monic polynomial whose roots are the errors' locators, by Berlekamp and Massey.
    fn locator(&self, syndromes: &[Symbol]) -> Option<Vec<Symbol>> {
        let (field, t) = (&self.field, self.bch.t);
        let mut locator = vec![0; t + 1];
        locator[0] = 1;
        let (mut helper, mut spare) = (locator.clone(), locator.clone());
        let (mut length, mut shift, mut scale) = (0, 1, 1);
        for step in 0..t {
            let terms = locator.iter().zip(syndromes[..=2 * step].iter().rev());
            let discrepancy = terms.fold(0, |sum, (&a, &b)| sum ^ field.mul(a, b));
            if discrepancy != 0 {
                spare.copy_from_slice(&locator);
                let factor = field.div(discrepancy, scale);
                field.add_multiple(locator.get_mut(shift..)?, factor, &helper);
                if length <= step {
                    std::mem::swap(&mut helper, &mut spare);
                    (length, shift, scale) = (2 * step + 1 - length, 0, discrepancy);
                }
            }
            shift += 2;
        }
        Some(locator.get(..=length)?.iter().rev().copied().collect())
    }
}
