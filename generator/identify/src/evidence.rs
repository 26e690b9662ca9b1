//! How much likelier a code makes the frames than noise does, by the model's own decoder.

use std::collections::HashSet;

use rsforge_rtl::Spec;

use crate::Candidate;
use crate::description::Description;
use crate::words::{self, Frames};

/// Beforehand a word is taken to be clean in half of all cases, and to fail in a quarter.
const CLEAN_BITS: f64 = 1.0;
const OTHER_BITS: f64 = 2.0;

/// The logarithm to base 2 of the number of patterns of so many `errors`.
pub fn pattern_bits(n: usize, errors: usize, m: usize) -> f64 {
    let values = f64::from((1u32 << m) - 1);
    (0..errors)
        .map(|i| ((n - i) as f64 / (i + 1) as f64 * values).log2())
        .sum()
}

pub fn weigh(description: Description, frames: &Frames) -> Option<Candidate> {
    let spec = Spec::new(description.options.clone()).ok()?;
    let (code, depth) = (spec.code(), spec.interleave());
    let mut found = Candidate {
        options: description.options,
        is_low_first: description.is_low_first,
        presets: description.presets,
        clean: 0,
        corrected: 0,
        failed: 0,
        check_symbols: 0,
        evidence_bits: -description.cost_bits,
    };
    let (model, parity, mut seen) = (
        rsforge_codec::Frames::new(code),
        code.parity(),
        HashSet::new(),
    );
    // Noise is taken to be as narrow as the symbols that are there.
    let check_bits = (parity * frames.bits as usize) as f64;
    for frame in frames.all {
        let mut errors_in_frame = Some(0);
        for number in 0..depth {
            let mut word = words::word(frame, number, depth);
            if found.is_low_first {
                word.reverse();
            }
            let errors = model.decode(&mut word, &[], parity)[0];
            errors_in_frame = errors_in_frame.zip(errors).map(|(a, b)| a + b);
            let length = word.len();
            if !words::is_telling(&word) || !seen.insert(word) {
                continue;
            }
            found.check_symbols += errors.map_or(0, |errors| parity.saturating_sub(2 * errors));
            found.evidence_bits += match errors {
                Some(0) => check_bits - CLEAN_BITS,
                Some(errors) => {
                    let choice_bits =
                        (code.t() as f64).log2() + pattern_bits(length, errors, code.symbol_bits());
                    (check_bits - choice_bits).max(0.0) - OTHER_BITS
                }
                None => -OTHER_BITS,
            };
        }
        *match errors_in_frame {
            Some(0) => &mut found.clean,
            Some(_) => &mut found.corrected,
            None => &mut found.failed,
        } += 1;
    }
    Some(found)
}
