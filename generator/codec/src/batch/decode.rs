//! The decoder for many words: syndromes, the key equation, and a search of all places for roots.

use super::Batch;
use super::matrix::{Matrix, outputs};
use super::products::Job;
use super::solve::{Solutions, solve};
use super::transform::Transform;
use super::transpose::Places;
use super::vector::{LANES, Lane, Vector, all_if};
use crate::{Code, Symbol};

/// The size of the tables, which no index has to be checked against.
const ELEMENTS: usize = 1 << <u16 as Lane>::BITS;
/// Roots are listed this many at a time, whether or not there are as many, to save branches.
const RUN: usize = 8;

#[derive(Debug, Clone)]
pub struct Decoder {
    transform: Transform,
    /// Each symbol's locator.
    locators: Vec<usize>,
    /// For each locator, its symbol's weight in the first check. Empty if all those are 1.
    weights: Vec<Symbol>,
    /// From the transform's sums to the syndromes.
    checks: Matrix,
    /// Into its basis: the locator polynomial's even part, its odd part, and the evaluator.
    conversions: [Matrix; 3],
    /// For each symbol: the inverse of its locator, and the logarithm of its weight. Its error is
    /// the evaluator there, over the odd part and that weight.
    points: Box<[[u16; 2]; ELEMENTS]>,
    logarithms: Box<[u16; ELEMENTS]>,
    /// As they are on the wire.
    powers: Box<[Symbol; 4 * ELEMENTS]>,
}

/// The root search of one word in each lane.
struct Search<L> {
    /// Those three polynomials at each element.
    sums: [Vec<Vector<L>>; 3],
    /// The index times `LANES`, and the lane, of each root in a word that can be corrected.
    roots: Vec<u16>,
    count: usize,
}

impl Decoder {
    fn new(code: &Code) -> Self {
        let (field, n, r, t) = (code.field(), code.n(), code.parity(), code.t());
        let transform = Transform::new(field);
        let powers = transform.powers(field, r);
        let locators = Vec::from_iter((0..n).map(|index| usize::from(code.locator(index, n - 1))));
        let logarithm = |x: usize| field.log(x.min(field.order()) as Symbol).unwrap_or(0) as u16;
        let (mut weights, mut points) = (vec![1; field.order() + 1], Box::new([[0; 2]; ELEMENTS]));
        for (index, &locator) in locators.iter().enumerate() {
            weights[locator] = code.check(0, index, n - 1);
            points[index] = [
                field.inv(locator as Symbol),
                logarithm(weights[locator].into()),
            ];
        }
        if weights.iter().all(|&weight| weight == 1) {
            weights.clear();
        }
        let conversion = |first: usize, step: usize| {
            Matrix::new(t + 1, (t + 1 - first).div_ceil(step), |row, j| {
                powers[first + step * j][row]
            })
        };
        let power = |e: usize| code.to_wire(field.exp(e as i64 - 2 * ELEMENTS as i64));
        Self {
            checks: Matrix::new(r, r, |row, column| powers[row][column]),
            conversions: [conversion(0, 2), conversion(1, 2), conversion(0, 1)],
            logarithms: Box::new(std::array::from_fn(logarithm)),
            powers: Box::new(std::array::from_fn(power)),
            transform,
            locators,
            weights,
            points,
        }
    }

    /// `values` is room for each element of the field.
    #[inline(always)]
    fn syndromes<L: Lane>(
        &self,
        batch: &Batch,
        word: &[Vector<L>],
        values: &mut [Vector<L>],
        syndromes: &mut [Vector<L>],
    ) {
        values.fill(Vector::splat(0));
        for (&locator, symbol) in self.locators.iter().zip(word) {
            values[locator] = *symbol;
        }
        batch.products.run(Job::Scale(&self.weights), values);
        let sums = self
            .transform
            .sums(&batch.products, batch.code.parity(), values);
        batch
            .products
            .run(Job::Apply(&self.checks, sums), syndromes);
    }

    /// On the wire. Neither is zero in a word that can be corrected.
    #[inline(always)]
    fn error<L: Lane>(&self, evaluator: L, odd_part: L, weight: u16) -> L {
        let logarithm = |x: L| usize::from(self.logarithms[usize::from(x.symbol()) % ELEMENTS]);
        let exponent =
            2 * ELEMENTS + logarithm(evaluator) - logarithm(odd_part) - usize::from(weight);
        L::of(self.powers[exponent % (4 * ELEMENTS)])
    }
}

impl<L: Lane> Search<L> {
    /// Returns all ones in the lanes that have as many roots as their solution calls for.
    #[inline(always)]
    fn run(&mut self, batch: &Batch, decoder: &Decoder, solutions: &Solutions<L>) -> Vector<u8> {
        let part = |first| Vec::from_iter(solutions.locator.iter().skip(first).step_by(2).copied());
        let inputs = [&part(0), &part(1), &solutions.evaluator];
        let degree = solutions.evaluator.len();
        let terms = [degree / 2 * 2 + 1, degree.div_ceil(2) * 2, degree];
        for (number, values) in self.sums.iter_mut().enumerate() {
            let polynomial = (&decoder.conversions[number], &inputs[number][..]);
            decoder
                .transform
                .evaluate(&batch.products, polynomial, terms[number], values);
        }
        let parts = || {
            let points = decoder.points[..batch.code.n()]
                .iter()
                .map(|point| usize::from(point[0]));
            points.map(|point| (&self.sums[0][point], &self.sums[1][point]))
        };
        let mut missing = solutions.lengths;
        for (even, odd) in parts() {
            missing = Vector::from_fn(|i| {
                L::of(
                    missing.0[i]
                        .symbol()
                        .wrapping_sub((even.0[i] == odd.0[i]).into()),
                )
            });
        }
        // A locator has t + 1 taps, so one whose length is past t falls short too.
        let sound = Vector::<u8>::from_fn(|i| all_if(missing.0[i] == L::default()));
        self.count = 0;
        for (index, (even, odd)) in parts().enumerate() {
            let flags = Vector::from_fn(|i| sound.0[i] & all_if::<u8>(even.0[i] == odd.0[i]));
            let mut lanes = batch.products.instructions.mask(&flags);
            let mut next = self.count;
            self.count += lanes.count_ones() as usize;
            loop {
                for root in &mut self.roots[next..next + RUN] {
                    *root = ((index * LANES) as u32 + lanes.trailing_zeros()) as u16;
                    lanes &= lanes.wrapping_sub(1);
                }
                next += RUN;
                if lanes == 0 {
                    break;
                }
            }
        }
        sound
    }

    /// Adds the errors to words whose frames and symbols are this many bytes apart.
    #[inline(always)]
    fn correct(
        &self,
        decoder: &Decoder,
        words: &mut [u8],
        frame_bytes: usize,
        symbol_bytes: usize,
    ) {
        let (odd, evaluator) = (&self.sums[1][..], &self.sums[2][..self.sums[1].len()]);
        for &root in &self.roots[..self.count] {
            let (index, lane) = (usize::from(root) / LANES, usize::from(root) % LANES);
            let [point, weight] = decoder.points[index];
            let at = usize::from(point);
            let error = decoder.error(evaluator[at].0[lane], odd[at].0[lane], weight);
            let bytes = &mut words[lane * frame_bytes + index * symbol_bytes..];
            (L::read(bytes) ^ error).write(bytes);
        }
    }
}

impl Batch {
    #[inline(always)]
    pub(super) fn decode_in<L: Lane>(&self, all: &mut [u8]) -> Vec<Option<usize>> {
        let (code, depth, products) = (&self.code, self.interleave, &self.products);
        let decoder = self.decoder.get_or_init(|| Decoder::new(code));
        let (mut places, mut syndromes) =
            (Places::<L>::new(code.n() * depth), outputs(code.parity()));
        let mut search = Search {
            sums: [(); 3].map(|()| outputs(code.field().order() + 1)),
            roots: vec![0; LANES * code.t() + RUN],
            count: 0,
        };
        let (frame_bytes, width) = (places.frame_bytes(), size_of::<L>());
        let mut results = vec![Some(0); all.len().div_ceil(frame_bytes) * depth];
        for (frames, results) in all
            .chunks_mut(LANES * frame_bytes)
            .zip(results.chunks_mut(LANES * depth))
        {
            places.load(code, frames);
            let as_they_came = if depth > 1 {
                frames.to_vec()
            } else {
                Vec::new()
            };
            for number in 0..depth {
                decoder.syndromes(
                    self,
                    places.codeword(number, depth),
                    &mut search.sums[0],
                    &mut syndromes,
                );
                if syndromes.iter().all(Vector::is_zero) {
                    continue;
                }
                let solutions = solve(products.reduction, &syndromes[..code.parity()]);
                let sound = search.run(self, decoder, &solutions);
                search.correct(
                    decoder,
                    &mut frames[number * width..],
                    frame_bytes,
                    depth * width,
                );
                for (lane, result) in results[number..].iter_mut().step_by(depth).enumerate() {
                    *result =
                        (sound.0[lane] != 0).then_some(solutions.lengths.0[lane].symbol().into());
                }
            }
            let both = frames
                .chunks_mut(frame_bytes)
                .zip(as_they_came.chunks(frame_bytes));
            for ((frame, as_it_came), results) in both.zip(results.chunks(depth)) {
                if results.contains(&None) {
                    frame.copy_from_slice(as_it_came);
                }
            }
        }
        results
    }
}
