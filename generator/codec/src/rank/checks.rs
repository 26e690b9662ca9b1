//! Decoding a Gabidulin code by its syndromes, in its own field or in one that holds it.
//!
//! An error of rank τ is Σ aₗ·bₗ, for τ values aₗ and τ rows of bits bₗ. Each row has a point
//! xₗ = Σ bₗᵢ·hᵢ, and syndrome j is Σ aₗ·xₗ^(2^j). The locator polynomial vanishes at those points.

use super::{Binary, Skew, Span};
use crate::Method;
use crate::arithmetic::Arithmetic;

/// `H[j][i]` is weight i, squared j times.
pub(crate) struct Checks<'a, A: Binary> {
    pub field: &'a A,
    pub weights: &'a [A::Element],
    pub parity: usize,
}

/// The values aₗ for which each `sums[j]` is Σ aₗ·xₗ^(2^j), by Gabidulin's algorithm. The points
/// xₗ are independent over GF(2), and as many of the sums are used.
pub(crate) fn values_at<A: Binary>(
    field: &A,
    points: &[A::Element],
    sums: &[A::Element],
) -> Vec<A::Element> {
    let Some((&pivot, rest)) = points.split_first() else {
        return Vec::new();
    };
    // x² + pivot·x takes the first point out.
    let point = |&x| field.mul(x, field.add(x, pivot));
    let sum = |j: usize| {
        field.add(
            sums[j + 1],
            field.mul(field.frobenius(pivot, j as isize), sums[j]),
        )
    };
    let fewer: Vec<_> = rest.iter().map(point).collect();
    let mut values = values_at(field, &fewer, &Vec::from_iter((0..rest.len()).map(sum)));
    let terms = values.iter().zip(rest);
    let first = terms.fold(sums[0], |first, (&a, &x)| field.add(first, field.mul(a, x)));
    values.insert(0, field.mul(first, field.inv(pivot)));
    values
}

impl<A: Binary> Checks<'_, A> {
    pub fn syndromes(&self, word: &[A::Element]) -> Vec<A::Element> {
        let field = self.field;
        let mut sums = vec![field.zero(); self.parity];
        for (&symbol, mut weight) in word.iter().zip(self.weights.iter().copied()) {
            for sum in &mut sums {
                *sum = field.add(*sum, field.mul(symbol, weight));
                weight = field.mul(weight, weight);
            }
        }
        sums
    }

    /// A basis of the rows at whose points the locator polynomial vanishes.
    pub fn root_space(&self, taps: &[A::Element]) -> Vec<u16> {
        let mut span = Span::default();
        let root = |(index, &weight): (usize, &A::Element)| {
            let value =
                Skew(self.field).product_at(taps, &vec![weight; taps.len()], taps.len() - 1);
            span.insert(value.into(), 1 << index).map(|row| row as u16)
        };
        self.weights.iter().enumerate().filter_map(root).collect()
    }

    /// The error that has these syndromes first, among those whose rows the independent `rows` span.
    pub fn error(&self, rows: &[u16], syndromes: &[A::Element]) -> Vec<A::Element> {
        let points: Vec<_> = rows.iter().map(|&row| self.point(row)).collect();
        let values = values_at(self.field, &points, syndromes);
        let symbol = |index: usize| self.sum(&values, |l| rows[l] >> index & 1 == 1);
        (0..self.weights.len()).map(symbol).collect()
    }

    /// The codewords for `words`, whose errors share their rows. The independent `known` are among those.
    pub fn decode_together(
        &self,
        method: Method,
        words: &[Vec<A::Element>],
        known: &[u16],
    ) -> Option<Vec<Vec<A::Element>>> {
        let (field, n) = (self.field, self.weights.len());
        let sequences: Vec<_> = words.iter().map(|word| self.syndromes(word)).collect();
        let locator = |&row| field.frobenius(self.point(row), -1);
        let erasures: Vec<_> = known.iter().map(locator).collect();
        let degree = known.len() + method.radius(n, n - self.parity, words.len(), known.len());
        let register = method.register(&Skew(field), &sequences, &erasures, degree);
        let rows = self.root_space(&register.taps);
        let correct = |(word, syndromes): (&Vec<_>, &Vec<_>)| {
            let errors = word.iter().zip(self.error(&rows, syndromes));
            errors
                .map(|(&symbol, error)| field.add(symbol, error))
                .collect()
        };
        (register.sound && rows.len() == register.length)
            .then(|| words.iter().zip(&sequences).map(correct).collect())
    }

    fn point(&self, row: u16) -> A::Element {
        self.sum(self.weights, |index| row >> index & 1 == 1)
    }

    fn sum(&self, terms: &[A::Element], takes: impl Fn(usize) -> bool) -> A::Element {
        let taken = (0..terms.len()).filter(|&index| takes(index));
        taken.fold(self.field.zero(), |sum, index| {
            self.field.add(sum, terms[index])
        })
    }
}
