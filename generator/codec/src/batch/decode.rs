//! The decoder for many words: Berlekamp and Massey's algorithm in each lane, then a root search.

use super::Batch;
use super::matrix::{Matrix, Products, outputs};
use super::transpose::Places;
use super::vector::{LANES, Lane, Multiples, Reduction, Vector, all_if};
use crate::{Code, Symbol};

#[derive(Debug, Clone)]
pub struct Decoder {
    checks: Matrix,
    /// For each symbol: the locator polynomial's even and odd part there, and the evaluator over the
    /// symbol's weight in the first check. An error is the last over the odd part.
    searches: [Matrix; 3],
    /// The logarithms, and two periods of the powers as they are on the wire.
    logarithms: Vec<u16>,
    powers: Vec<Symbol>,
}

/// A word's locator polynomial and evaluator in each lane, as far as any lane needs them.
struct Solutions<L> {
    locator: Vec<Vector<L>>,
    evaluator: Vec<Vector<L>>,
    lengths: Vector<L>,
}

/// What is to be added to a symbol of a lane's frame.
struct Change {
    lane: u8,
    index: u16,
    error: Symbol,
}

impl Decoder {
    fn new(code: &Code) -> Self {
        let (field, n, t) = (code.field(), code.n(), code.t());
        let power =
            |index, exponent: usize| field.pow(code.locator(index, n - 1), -(exponent as i64));
        let weighed = |index, j| field.mul(power(index, j), field.inv(code.check(0, index, n - 1)));
        let order = field.order();
        Self {
            checks: Matrix::new(code.parity(), n, |row, index| code.check(row, index, n - 1)),
            searches: [
                Matrix::new(n, t / 2 + 1, |index, j| power(index, 2 * j)),
                Matrix::new(n, t.div_ceil(2), |index, j| power(index, 2 * j + 1)),
                Matrix::new(n, t, weighed),
            ],
            logarithms: (0..=order)
                .map(|x| field.log(x as Symbol).unwrap_or(0) as u16)
                .collect(),
            powers: (0..2 * order)
                .map(|e| code.to_wire(field.exp(e as i64)))
                .collect(),
        }
    }

    /// Adds each root to `changes`, and returns the number that each lane has.
    #[inline(always)]
    fn search<L: Lane>(
        &self,
        products: &Products,
        solutions: &Solutions<L>,
        sums: &mut [Vec<Vector<L>>; 3],
        n: usize,
        changes: &mut Vec<Change>,
    ) -> [usize; LANES] {
        let part = |first| Vec::from_iter(solutions.locator[first..].iter().step_by(2).copied());
        let inputs = [&part(0), &part(1), &solutions.evaluator];
        for ((matrix, inputs), sums) in self.searches.iter().zip(inputs).zip(&mut *sums) {
            L::apply(products, matrix, inputs, sums);
        }
        let (order, mut found) = (self.logarithms.len() - 1, [0; LANES]);
        let logarithm = |x: L| usize::from(self.logarithms[usize::from(x.symbol())]);
        for (index, ((even, odd), evaluator)) in
            sums[0][..n].iter().zip(&sums[1]).zip(&sums[2]).enumerate()
        {
            let mut roots = even.agreement(odd);
            while roots != 0 {
                let lane = roots.trailing_zeros() as usize % LANES;
                roots &= roots - 1;
                found[lane] += 1;
                // Neither is zero in a word that can be corrected.
                let error =
                    self.powers[order + logarithm(evaluator.0[lane]) - logarithm(odd.0[lane])];
                changes.push(Change {
                    lane: lane as u8,
                    index: index as u16,
                    error,
                });
            }
        }
        found
    }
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
fn solve<L: Lane>(reduction: Reduction, syndromes: &[Vector<L>]) -> Solutions<L> {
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
        if discrepancy.largest() == 0 {
            continue;
        }
        let half = L::of(step as Symbol / 2);
        let grows = Vector::from_fn(|i| {
            all_if((discrepancy.0[i] != L::default()) & (lengths.0[i] <= half))
        });
        let longer =
            Vector::from_fn(|i| L::of((step as Symbol + 1).wrapping_sub(lengths.0[i].symbol())));
        lengths = grows.select(&longer, &lengths);
        degree = lengths.largest().min(t);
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

impl Batch {
    #[inline(always)]
    pub(super) fn decode_in<L: Lane>(&self, all: &mut [u8]) -> Vec<Option<usize>> {
        let (code, depth, products) = (&self.code, self.interleave, &self.products);
        let decoder = self.decoder.get_or_init(|| Decoder::new(code));
        let (mut places, mut syndromes) =
            (Places::<L>::new(code.n() * depth), outputs(code.parity()));
        let mut sums = [(); 3].map(|()| outputs(code.n()));
        let frame_bytes = places.frame_bytes();
        let mut results = vec![Some(0); all.len().div_ceil(frame_bytes) * depth];
        let mut changes = Vec::from_iter((0..depth).map(|_| Vec::with_capacity(LANES * code.t())));
        for (frames, results) in all
            .chunks_mut(LANES * frame_bytes)
            .zip(results.chunks_mut(LANES * depth))
        {
            places.load(code, frames);
            let mut failed = [false; LANES];
            for (number, changes) in changes.iter_mut().enumerate() {
                changes.clear();
                L::apply(
                    products,
                    &decoder.checks,
                    places.codeword(number, depth),
                    &mut syndromes,
                );
                if syndromes.iter().all(|syndrome| syndrome.largest() == 0) {
                    continue;
                }
                let solutions = solve(products.reduction, &syndromes[..code.parity()]);
                let found = match code.t() {
                    0 => [0; LANES],
                    _ => decoder.search(products, &solutions, &mut sums, code.n(), changes),
                };
                for (lane, result) in results[number..].iter_mut().step_by(depth).enumerate() {
                    let length = usize::from(solutions.lengths.0[lane].symbol());
                    *result = (length <= code.t() && found[lane] == length).then_some(length);
                    failed[lane] |= result.is_none();
                }
            }
            for (number, changes) in changes.iter().enumerate() {
                for change in changes
                    .iter()
                    .filter(|change| !failed[usize::from(change.lane)])
                {
                    let place = (usize::from(change.index) * depth + number) * size_of::<L>();
                    let bytes = &mut frames[usize::from(change.lane) * frame_bytes + place..];
                    (L::read(bytes) ^ L::of(change.error)).write(bytes);
                }
            }
        }
        results
    }
}
