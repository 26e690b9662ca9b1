//! How a received frame differs from a codeword, and what a decoder owes it.

use std::ops::Range;

use rsforge_codec::{Method, Symbol};

use crate::algebra;
use crate::script::Frame;
use crate::shape::Shape;

/// The differences in some rows of a frame that are decoded together. A row is a word over GF(2^m).
pub(super) struct Errata {
    /// The columns that differ and are not erased.
    pub errors: Vec<usize>,
    /// Their number, or in the rank metric their rank.
    pub weight: usize,
    pub erasures: usize,
    /// The erased columns that differ.
    pub wrong_erasures: usize,
    /// The most that 2e + x may be.
    pub bound: usize,
    /// The errors of those columns are linearly independent.
    pub independent: bool,
    /// The decoder must find the other word.
    pub guaranteed: bool,
    /// It may.
    pub within_radius: bool,
}

/// The rows that the decoder takes together.
pub(super) fn groups(shape: Shape) -> impl Iterator<Item = Range<usize>> {
    let depth = shape.spec.interleave();
    let size = shape.spec.joint().map_or(1, |_| depth);
    (0..depth).step_by(size).map(move |row| row..row + size)
}

impl Errata {
    pub fn new(shape: Shape, frame: &Frame, other: &[Symbol], rows: Range<usize>) -> Self {
        let (spec, input) = (shape.spec, &frame.input);
        let (code, depth) = (spec.code(), spec.interleave());
        let indices = |column: usize| rows.clone().map(move |row| column * depth + row);
        let is_erased = |index| input.erased.binary_search(&index).is_ok();
        let error = |index: usize| code.to_field(input.symbols[index] ^ other[index]);
        let differs = |&column: &usize| indices(column).any(|index| error(index) != 0);
        let (erased, mut errors): (Vec<_>, Vec<_>) =
            (0..input.symbols.len() / depth).partition(|&column| indices(column).any(is_erased));
        errors.retain(differs);
        let parity = spec.parity_of(input).0;
        let missing = code.parity() - shape.sent_parity(parity) / depth;
        let bound = code.distance_with(parity) - 1 - spec.frames().puncture;
        let erasures = erased.len();
        let vectors: Vec<Vec<_>> = errors
            .iter()
            .map(|&c| indices(c).map(error).collect())
            .collect();
        let weight = code.weight(&vectors.concat(), rows.len());
        let within_bound = 2 * weight + erasures <= bound;
        let within_radius = spec.joint().map_or(within_bound, |joint| {
            erasures <= bound && weight <= joint.radius(missing + erasures)
        });
        let independent = weight <= rows.len() && algebra::rank(code.field(), vectors) == weight;
        Self {
            guaranteed: match spec.joint().map(|joint| joint.method()) {
                Some(Method::Gauss) => within_radius && independent,
                _ => within_bound,
            },
            wrong_erasures: erased.into_iter().filter(differs).count(),
            errors,
            weight,
            erasures,
            bound,
            independent,
            within_radius,
        }
    }

    pub fn within_bound(&self) -> bool {
        2 * self.weight + self.erasures <= self.bound
    }
}
