//! The solver and the search of a binary code, with the same results as the hardware, bit for bit.

use crate::{Code, Search, Solution, Symbol};

/// The cells of the inversionless Berlekamp–Massey algorithm for a binary code, which makes t iterations:
///
/// ```text
/// δ'[c] = γ·δ[c+1] + δ[0]·θ[c]
/// ```
///
/// δ starts as the odd syndromes, and θ as the even ones. The locator comes down through δ as those
/// are used up: its even terms from cell t, and its odd terms [`odd_offset`](Self::odd_offset) above.
/// The two can run into each other only in a word that has more than t errors.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct BinaryArray {
    /// The errors that it can locate.
    pub t: usize,
}

impl BinaryArray {
    /// For a code that corrects `t` errors.
    pub fn new(t: usize) -> Self {
        Self { t }
    }

    /// The cells from the locator's constant term to its linear one.
    pub fn odd_offset(self) -> usize {
        self.t / 2 + 1
    }

    /// Of δ, and of θ.
    pub fn cells(self) -> usize {
        self.t + self.odd_offset()
    }

    /// S(2·(index + 1)) is the odd syndrome of this number, squared this many times.
    pub fn even_syndrome(index: usize) -> (usize, u32) {
        let squarings = (index + 1).trailing_zeros();
        (((index + 1) >> squarings) / 2, squarings + 1)
    }
}

impl Code {
    /// Solves for the errors of a binary code from the first `used` of its odd `syndromes`.
    pub fn solve_binary(&self, syndromes: &[Symbol], used: usize) -> Solution {
        let (field, t) = (self.field(), syndromes.len());
        let array = BinaryArray::new(t);
        let (mut delta, mut theta) = (syndromes.to_vec(), vec![0; array.cells()]);
        delta.push(1);
        delta.resize(array.cells() + 1, 0);
        for (index, cell) in theta.iter_mut().enumerate().take(t - 1) {
            let (odd, squarings) = BinaryArray::even_syndrome(index);
            *cell = field.pow(syndromes[odd], 1 << squarings);
        }
        theta[array.cells() - 1] = 1;
        let (mut gamma, mut length) = (1, 0);
        for step in 0..t {
            let discrepancy = if step < used { delta[0] } else { 0 };
            let swap = discrepancy != 0 && length <= step;
            for (cell, own) in theta.iter_mut().enumerate() {
                let above = delta[cell + 1];
                delta[cell] = field.mul(gamma, above) ^ field.mul(discrepancy, *own);
                if cell + step + 2 == t {
                    // The locator's constant term comes here next.
                    *own = 0;
                } else if swap {
                    *own = above;
                }
            }
            if swap {
                (gamma, length) = (discrepancy, 2 * step + 1 - length);
            }
        }
        let term = |power: usize| delta[power % 2 * array.odd_offset() + power / 2];
        let locator = Vec::from_iter((0..=t).map(term));
        self.solution(&locator, &[], (length <= used).then_some(length))
    }

    /// Finds the wrong ones among the first `sent` bits of a binary code. Also returns how many it
    /// should find, unless the word cannot be corrected whatever the roots.
    ///
    /// `is_odd` is [`has_odd_errors`](Self::has_odd_errors), and `most` the errors that it may correct.
    pub fn search_binary(
        &self,
        (sent, origin): (usize, usize),
        solution: &Solution,
        (is_odd, most): (bool, usize),
    ) -> (Search, Option<usize>) {
        let field = self.field();
        let is_root = |index: usize| {
            let x = self.beta(index as i64 - origin as i64);
            index < sent.min(self.located()) && field.horner(solution.locator.iter().rev(), x) == 0
        };
        let mut roots = Vec::from_iter((0..self.n()).map(is_root));
        let one_more = |length: usize| self.checks_weight() && is_odd != (length % 2 == 1);
        let can_be_last = self.located() < self.n();
        let expected = solution.errors.and_then(|length| match one_more(length) {
            true => (can_be_last && length < most).then_some(length + 1),
            false => Some(length),
        });
        if can_be_last {
            roots[self.n() - 1] = expected > solution.errors;
        }
        let errors = Vec::from_iter(roots.iter().map(|&root| Symbol::from(root)));
        let found = roots.iter().filter(|&&root| root).count();
        (
            Search::new(roots, errors, expected == Some(found)),
            expected,
        )
    }
}
