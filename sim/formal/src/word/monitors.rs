//! What a decoder owes a word by the code's definition, as gates. Each gives a signal that is high
//! if the result is wrong.

use rsforge_codec::Symbol;

use super::function::Codeword;
use crate::circuit::{Circuit, Signal};

pub struct Definition {
    pub m: usize,
    /// What each bit of the message adds to the codeword, as far as that is sent.
    pub generator: Vec<Vec<Symbol>>,
    /// The codeword of the message of zeros. The monitors take words without it.
    pub blank: Vec<Symbol>,
    /// The check symbols that are sent.
    pub parity: usize,
    /// The most that 2e + x may be.
    pub bound: usize,
}

impl Definition {
    /// Adds the blank codeword to the bits of a word, or of its start.
    pub fn with_blank(&self, bits: &[Signal]) -> Vec<Signal> {
        let add = |(place, &bit): (usize, &Signal)| match self.blank[place / self.m]
            >> (place % self.m)
            & 1
        {
            0 => bit,
            _ => !bit,
        };
        bits.iter().enumerate().map(add).collect()
    }

    /// For errors and erasures within the bound, on the codeword of zeros.
    pub fn is_not_corrected(&self, word: &Codeword, circuit: &mut Circuit) -> Signal {
        let changed = self.nonzero_symbols(&word.data, circuit);
        let miscounted = differs_from_count(&word.corrected, &changed, circuit);
        any(
            &[&word.result[..], &word.failed, &[miscounted]].concat(),
            circuit,
        )
    }

    /// For any word: it fails and leaves as it came, or it gives a codeword within the bound.
    pub fn is_not_exact(&self, word: &Codeword, circuit: &mut Circuit) -> Signal {
        let changes = differences(&word.result, &word.data, circuit);
        let bad_failure = any(&[&changes[..], &word.corrected].concat(), circuit);

        let encoded = self.encoded(&word.result, circuit);
        let is_no_codeword = differences(&word.result, &encoded, circuit);
        let changed = differences(&word.data, &encoded, circuit);
        let changed = self.nonzero_symbols(&changed, circuit);
        let mut halves = word.erased.clone();
        for (index, &own) in changed.iter().enumerate() {
            let erased = word.erased.get(index).copied().unwrap_or(Signal::LOW);
            halves.extend([circuit.and(own, !erased); 2]);
        }
        let too_far = at_least(&halves, self.bound + 1, circuit)[self.bound + 1];
        let miscounted = differs_from_count(&word.corrected, &changed, circuit);
        let bad_success = any(
            &[&is_no_codeword[..], &[too_far, miscounted]].concat(),
            circuit,
        );
        circuit.select(word.failed[0], bad_failure, bad_success)
    }

    /// The codeword of the message that `bits` start with.
    fn encoded(&self, bits: &[Signal], circuit: &mut Circuit) -> Vec<Signal> {
        let bit = |place: usize| {
            let rows = self.generator.iter().zip(bits);
            let terms = rows.filter(|(row, _)| row[place / self.m] >> (place % self.m) & 1 == 1);
            terms.fold(Signal::LOW, |sum, (_, &own)| circuit.xor(sum, own))
        };
        (0..self.generator[0].len() * self.m).map(bit).collect()
    }

    fn nonzero_symbols(&self, bits: &[Signal], circuit: &mut Circuit) -> Vec<Signal> {
        bits.chunks(self.m).map(|own| any(own, circuit)).collect()
    }
}

fn any(bits: &[Signal], circuit: &mut Circuit) -> Signal {
    (bits.iter()).fold(Signal::LOW, |any, &bit| circuit.or(any, bit))
}

/// As far as both go.
fn differences(a: &[Signal], b: &[Signal], circuit: &mut Circuit) -> Vec<Signal> {
    a.iter().zip(b).map(|(&a, &b)| circuit.xor(a, b)).collect()
}

/// For each number from 0 to `most`: whether that many of the `flags` are set, or more.
fn at_least(flags: &[Signal], most: usize, circuit: &mut Circuit) -> Vec<Signal> {
    let mut reached = vec![Signal::LOW; most + 1];
    reached[0] = Signal::HIGH;
    for &flag in flags {
        for count in (1..=most).rev() {
            let rises = circuit.and(flag, reached[count - 1]);
            reached[count] = circuit.or(reached[count], rises);
        }
    }
    reached
}

/// Whether the binary `number` is not that of the `flags` that are set.
fn differs_from_count(number: &[Signal], flags: &[Signal], circuit: &mut Circuit) -> Signal {
    let limit = 1 << number.len();
    let reached = at_least(flags, limit, circuit);
    let mut faults = vec![reached[limit]];
    for count in 0..limit {
        let wrong = |(bit, &own): (usize, &Signal)| if count >> bit & 1 == 1 { !own } else { own };
        let is_other = any(
            &Vec::from_iter(number.iter().enumerate().map(wrong)),
            circuit,
        );
        let is_count = circuit.and(reached[count], !reached[count + 1]);
        faults.push(circuit.and(is_count, is_other));
    }
    any(&faults, circuit)
}
