//! Berlekamp and Massey's algorithm, in each lane.

use super::vector::{Lane, Multiples, Reduction, Vector, all_if};
use crate::Symbol;

/// A word's locator polynomial and evaluator in each lane, as far as any lane needs them.
pub struct Solutions<L> {
    pub locator: Vec<Vector<L>>,
    pub evaluator: Vec<Vector<L>>,
    pub lengths: Vector<L>,
}

/// Coefficient `power` of the product of the locator and the syndromes.
#[inline(always)]
fn coefficient<L: Lane>(
    locator: &[Vector<L>],
    syndromes: &[Multiples<L>],
    power: usize,
) -> Vector<L> {
    let mut sum = Vector::splat(0);
    for (tap, syndrome) in locator.iter().zip(syndromes[..=power].iter().rev()) {
        sum = sum.plus(&syndrome.times(tap));
    }
    sum
}

/// Without inversions. A register that grows past t loses taps, but keeps a length past t.
#[inline(always)]
pub fn solve<L: Lane>(reduction: Reduction, syndromes: &[Vector<L>]) -> Solutions<L> {
    let (t, zero) = (syndromes.len() / 2, Vector::<L>::splat(0));
    let mut multiples = Vec::with_capacity(syndromes.len());
    for syndrome in syndromes {
        multiples.push(syndrome.multiples(reduction));
    }
    let (mut locator, mut helper) = (vec![zero; t + 1], vec![zero; t + 1]);
    let (mut lengths, mut gamma, mut degree) = (zero, Vector::splat(1), 0);
    (locator[0], helper[0]) = (gamma, gamma);
    for step in 0..syndromes.len() {
        let discrepancy = coefficient(&locator[..=degree], &multiples, step);
        helper.copy_within(..t, 1);
        helper[0] = zero;
        if discrepancy.is_zero() {
            continue;
        }
        let half = L::of(step as Symbol / 2);
        let grows = Vector::from_fn(|i| {
            all_if((discrepancy.0[i] != L::default()) & (lengths.0[i] <= half))
        });
        let longer =
            Vector::from_fn(|i| L::of((step as Symbol + 1).wrapping_sub(lengths.0[i].symbol())));
        lengths = grows.select(&longer, &lengths);
        while degree < t && lengths.exceeds(degree) {
            degree += 1;
        }
        let (keep, cancel) = (gamma.multiples(reduction), discrepancy.multiples(reduction));
        for (tap, old) in locator[..=degree].iter_mut().zip(&mut helper) {
            (*tap, *old) = (
                keep.times(tap).plus(&cancel.times(old)),
                grows.select(tap, old),
            );
        }
        for old in &mut helper[degree + 1..] {
            *old = grows.select(&zero, old);
        }
        gamma = grows.select(&discrepancy, &gamma);
    }
    locator.truncate(degree + 1);
    let mut evaluator = Vec::with_capacity(degree);
    for power in 0..degree {
        evaluator.push(coefficient(&locator, &multiples, power));
    }
    Solutions {
        locator,
        evaluator,
        lengths,
    }
}
