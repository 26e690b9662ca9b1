//! Division by a binary polynomial through tables, 64 bits a step.

use crate::Symbol;

const WORD: usize = u64::BITS as usize;

/// A remainder is some words, with its highest coefficient in the top bit of the first.
#[derive(Debug, Clone)]
pub struct Divisor {
    words: usize,
    /// For each byte of a step from the last, and each value: what it adds to the remainder.
    table: Vec<u64>,
}

impl Divisor {
    /// Of the polynomial with these coefficients below its leading one, the highest first.
    pub fn new(coefficients: &[Symbol]) -> Self {
        let words = coefficients.len().div_ceil(WORD).next_power_of_two();
        let mut taps = vec![0; words];
        for (place, &coefficient) in coefficients.iter().enumerate() {
            taps[place / WORD] |= u64::from(coefficient) << (WORD - 1 - place % WORD);
        }
        let (mut table, mut power) = (vec![0; 8 * 256 * words], taps.clone());
        for entries in table.chunks_mut(256 * words) {
            for bit in 0..8 {
                let (lower, upper) = entries.split_at_mut(words << bit);
                for (index, (new, old)) in upper.iter_mut().zip(&*lower).enumerate() {
                    *new = old ^ power[index % words];
                }
                take_bit(&mut power, &taps, false);
            }
        }
        Self { words, table }
    }

    /// The parity of the first `bits` of `bytes`.
    pub fn parity(&self, bytes: &[u8], bits: usize) -> Vec<u64> {
        let (steps, _) = bytes[..bits / 8].as_chunks();
        let mut remainder = match self.words {
            1 => self.in_steps::<1>(steps),
            2 => self.in_steps::<2>(steps),
            4 => self.in_steps::<4>(steps),
            8 => self.in_steps::<8>(steps),
            16 => self.in_steps::<16>(steps),
            32 => self.in_steps::<32>(steps),
            _ => self.in_steps::<64>(steps),
        };
        let taps = &self.table[self.words..][..self.words];
        for index in steps.len() * WORD..bits {
            take_bit(&mut remainder, taps, super::packed::bit(bytes, index));
        }
        remainder
    }

    fn in_steps<const WORDS: usize>(&self, steps: &[[u8; 8]]) -> Vec<u64> {
        let (entries, _) = self.table.as_chunks::<WORDS>();
        let (entries, mut remainder) = (&entries[..8 * 256], [0; WORDS]);
        for &step in steps {
            let quotient = remainder[0] ^ u64::from_be_bytes(step);
            remainder = std::array::from_fn(|word| *remainder.get(word + 1).unwrap_or(&0));
            for (place, byte) in quotient.to_le_bytes().into_iter().enumerate() {
                let entry = &entries[256 * place + usize::from(byte)];
                (remainder.iter_mut().zip(entry)).for_each(|(own, added)| *own ^= added);
            }
        }
        remainder.to_vec()
    }
}

/// Coefficient `place` of a remainder, from the highest.
pub fn coefficient(remainder: &[u64], place: usize) -> bool {
    remainder[place / WORD] << (place % WORD) >> (WORD - 1) == 1
}

fn take_bit(remainder: &mut [u64], taps: &[u64], bit: bool) {
    let feedback = u64::from(bit != coefficient(remainder, 0)).wrapping_neg();
    for word in 0..remainder.len() {
        let carry = remainder.get(word + 1).map_or(0, |next| next >> (WORD - 1));
        remainder[word] = (remainder[word] << 1 | carry) ^ (taps[word] & feedback);
    }
}
