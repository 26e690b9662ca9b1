//! What finds the errors of a whole word, and the solver of every code with symbols of its field.

use rsforge_codec::Symbol;

use super::checks::Checks;
use super::logic::Logic;
use super::{one_error, two_errors, unrolled};
use crate::Spec;
use crate::graph::Signal;

/// What a solver finds.
pub struct Findings {
    /// For the symbols that are given out. They are zero if the word fails.
    pub errors: Signal,
    pub failed: Signal,
    /// Likewise.
    pub corrected: Signal,
}

pub trait WordSolver {
    /// Roughly the four-input LUTs of one codeword's decoder.
    fn estimated_luts(&self, spec: &Spec) -> usize;

    /// Adds the logic from a word and its erasure flags to the errors of its first `shown` symbols.
    /// Also returns the solver's name in the manifest, and its description in the data sheet.
    fn solve(
        &self,
        logic: &mut Logic,
        spec: &Spec,
        word: (&Signal, &Signal),
        shown: usize,
    ) -> ([&'static str; 2], Findings);
}

pub struct SymbolSolver;

impl WordSolver for SymbolSolver {
    fn estimated_luts(&self, spec: &Spec) -> usize {
        let (m, n) = (spec.code.field().m() as usize, spec.padded_symbols());
        let r = spec.code.parity() - spec.puncture;
        let degree = if spec.erasures { r } else { r / 2 };
        let (multiplier, constant) = (7 * m * m / 8, m * m / 6);
        let solver = if degree > 2 {
            r * (r + 2 * degree) + 3 * n
        } else {
            12 * degree.saturating_sub(1)
        };
        let networks = n * (r + 2 * degree + 1);
        solver * multiplier + networks * constant + n * m
    }

    fn solve(
        &self,
        logic: &mut Logic,
        spec: &Spec,
        (word, erased): (&Signal, &Signal),
        shown: usize,
    ) -> ([&'static str; 2], Findings) {
        let checks = Checks::new(spec);
        match checks.rows / 2 {
            0 | 1 if !spec.erasures => (
                ["closed-form", one_error::ABOUT[checks.rows / 2]],
                one_error::solve(logic, &checks, word, shown),
            ),
            2 if !spec.erasures => (
                ["closed-form", two_errors::ABOUT],
                two_errors::solve(logic, &checks, word, shown),
            ),
            _ => (
                ["unrolled", unrolled::ABOUT],
                unrolled::solve(logic, &checks, (word, erased), shown),
            ),
        }
    }
}

impl Logic {
    /// `share` is what a field element at an index adds to the syndrome of a row.
    pub(super) fn syndromes(
        &mut self,
        checks: &Checks,
        word: &Signal,
        share: impl Fn(usize, usize, Symbol) -> Symbol,
    ) -> Signal {
        let (field, about) = (checks.field(), "The syndromes y<j> of the word x<i>.");
        let part = |row, index, x| share(row, index, checks.code.to_field(x));
        self.linear(("syndromes", about), field, (word, checks.rows), &part)
    }
}
