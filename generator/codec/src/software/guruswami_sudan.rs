//! Guruswami and Sudan's list decoder.

use super::grs::Grs;
use super::interpolation::Interpolation;
use super::{MOST_WORK, roots};
use crate::Symbol;
use crate::arithmetic::SmallField;

/// The most errors below n − √(n(k − 1)), which is as far as any multiplicity reaches.
pub(super) fn bound(n: usize, k: usize) -> usize {
    n - (n * (k - 1)).isqrt() - 1
}

/// The furthest radius up to `most` that can be reached in good time from `n` points, and how.
pub(super) fn furthest(n: usize, k: usize, most: usize) -> Option<(usize, Interpolation)> {
    let mut radii = (0..=most.min(bound(n, k))).rev();
    radii.find_map(|radius| Some((radius, cheapest(n, k, radius)?)))
}

/// The lowest multiplicity, and then the shortest list, with more unknowns than conditions.
fn cheapest(n: usize, k: usize, radius: usize) -> Option<Interpolation> {
    let conditions = |multiplicity: usize| n * multiplicity * (multiplicity + 1) / 2;
    let with_multiplicity = |multiplicity: usize| {
        // With any more, Q(x, f(x)) could have its zeros at the n − radius good points and not vanish.
        let terms = multiplicity * (n - radius);
        let rows = (0..).map_while(|j| terms.checked_sub(j * (k - 1)));
        let mut unknowns = rows.scan(0, |sum, row| {
            *sum += row;
            Some(*sum)
        });
        Some(Interpolation {
            y_degree: unknowns.position(|sum| sum > conditions(multiplicity))?,
            y_weight: k - 1,
            degree: terms - 1,
            x_orders: (1..=multiplicity).rev().collect(),
        })
    };
    (1..)
        .take_while(|&multiplicity| conditions(multiplicity) as f64 <= MOST_WORK.sqrt())
        .find_map(with_multiplicity)
        .filter(|interpolation| interpolation.work(n) <= MOST_WORK)
}

impl<A: SmallField> Grs<A> {
    /// All codewords within `radius` of `word`, each behind its distance, the nearest first. The
    /// rising indices `erased` do not count, and may lower the radius.
    pub fn list(
        &self,
        word: &[Symbol],
        erased: &[usize],
        radius: usize,
    ) -> Vec<(usize, Vec<Symbol>)> {
        let points = self.points(word, erased);
        let (radius, interpolation) =
            furthest(points.len(), self.k, radius).expect("fewer points take less work");
        let least = interpolation.solve(&self.field, &points).into_iter().next();
        let least = least.expect("there are more unknowns than conditions");
        let with_distance = |polynomial: Vec<Symbol>| {
            let codeword = self.codeword_on(&polynomial);
            let differs = |i: &usize| codeword[*i] != word[*i] && erased.binary_search(i).is_err();
            ((0..self.n()).filter(differs).count(), codeword)
        };
        let candidates = roots::candidates(&self.field, least.rows, self.k).into_iter();
        let mut list: Vec<_> = candidates.map(with_distance).collect();
        list.retain(|&(distance, _)| distance <= radius);
        list.sort_unstable();
        list
    }
}
