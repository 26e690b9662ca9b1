//! Shift-register synthesis for several sequences, after Schmidt and Sidorenko, without inversions.

use super::Register;
use crate::arithmetic::Arithmetic;

/// An earlier register that failed on one sequence, moved up to that sequence's next term.
struct Helper<E> {
    taps: Vec<E>,
    /// By how much it failed.
    discrepancy: E,
    length: isize,
    /// Until then its taps are zero.
    used: bool,
}

/// The product of 1 − X·x over the locators X, cut to `degree`.
pub(crate) fn erasure_locator<A: Arithmetic>(
    field: &A,
    erasures: &[A::Element],
    degree: usize,
) -> Vec<A::Element> {
    let mut taps = vec![field.zero(); degree + 1];
    taps[0] = field.one();
    for factor in field.erasure_factors(erasures) {
        for j in (1..=degree).rev() {
            taps[j] = field.sub(taps[j], field.mul(factor, field.twist(taps[j - 1], 1)));
        }
    }
    taps
}

/// The shortest register that generates all `sequences` and has a factor for each erasure. It is
/// sound if no other is as short, and it is no longer than `degree`.
///
/// Sequences of different lengths are aligned at their ends. Feng and Tzeng's order, which aligns
/// them at their starts, can miss the shortest register.
pub(crate) fn shortest_register<A: Arithmetic>(
    field: &A,
    sequences: &[Vec<A::Element>],
    erasures: &[A::Element],
    degree: usize,
) -> Register<A::Element> {
    let zero = field.zero();
    let rounds = sequences.iter().map(Vec::len).max().unwrap_or(0);
    let mut taps = erasure_locator(field, erasures, degree);
    let mut length = erasures.len() as isize;
    let helper = |sequence: &Vec<_>| Helper {
        taps: vec![zero; degree + 1],
        discrepancy: field.one(),
        length: 1 - (rounds - sequence.len()) as isize,
        used: false,
    };
    let mut helpers: Vec<_> = sequences.iter().map(helper).collect();

    for round in 0..rounds {
        for (sequence, helper) in sequences.iter().zip(&mut helpers) {
            let term = (round + sequence.len()).checked_sub(rounds);
            let discrepancy = term.map_or(zero, |term| field.product_at(&taps, sequence, term));
            let swap = discrepancy != zero && helper.length > length;
            for (tap, old) in taps.iter_mut().zip(&mut helper.taps) {
                let kept = field.mul(helper.discrepancy, *tap);
                let before = std::mem::replace(tap, field.sub(kept, field.mul(discrepancy, *old)));
                if swap {
                    *old = before;
                }
            }
            if swap {
                (helper.discrepancy, helper.used) = (discrepancy, true);
                std::mem::swap(&mut helper.length, &mut length);
            }
            helper.taps.rotate_right(1);
            helper.taps[0] = zero;
            helper.length += 1;
            for value in helper.taps.iter_mut().chain([&mut helper.discrepancy]) {
                *value = field.twist(*value, 1);
            }
        }
    }
    // A helper that is no longer than the register could be added to it, for another solution.
    let ambiguous = helpers.iter().any(|h| h.used && h.length <= length);
    Register {
        taps,
        length: length as usize,
        sound: !ambiguous && length as usize <= degree,
    }
}
