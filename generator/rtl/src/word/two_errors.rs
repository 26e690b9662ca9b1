//! Up to two errors, in Peterson's closed form.
//!
//! With the minors D2 = S0·S2 + S1², D1 = S0·S3 + S1·S2 and D0 = S1·S3 + S2², the locators of two
//! errors are the roots of D2·X² + D1·X + D0. If D2 is zero there is at most one, the root of
//! S0·X + S1. Either way, the error at X adds S0 + (S0·X + S1)·D2/D1 to S0.

use super::checks::Checks;
use super::logic::{Logic, symbol};
use super::solver::Findings;
use crate::graph::Signal;
use crate::network::levels;

pub const ABOUT: &str = "Peterson's closed form for two errors, with one division";

pub fn solve(logic: &mut Logic, checks: &Checks, word: &Signal, shown: usize) -> Findings {
    let (field, n) = (checks.field(), checks.symbols());
    let m = field.m() as usize;
    let syndromes = logic.syndromes(checks, word, |row, index, x| {
        field.mul(x, checks.entry(row, index))
    });
    logic.may_keep_apart();
    let s = |row| symbol(&syndromes, row, m);
    let list = |symbols: &[Signal]| Signal::concat(symbols.iter().rev());

    let (left, right) = (
        list(&[s(1), s(0), s(1), s(0)]),
        list(&[s(3), s(3), s(2), s(2)]),
    );
    let products = logic.products("products", field, &left, &right);
    let squares = logic.mapped("squares", [m, m], &list(&[s(2), s(1)]), |x| field.mul(x, x));
    let [product, square] = [&products, &squares].map(|wire| move |i| symbol(wire, i, m));
    let first = list(&[product(0), product(1), product(3)]);
    let second = list(&[square(0), product(2), square(1)]);
    let minors = logic.assign("minors", 1, &(&first ^ &second));
    let d = |power| symbol(&minors, power, m);

    let double = logic.assign("double", levels(m), &d(2).any());
    let single = list(&[s(1), s(0), Signal::zeros(m)]);
    let locator = logic.assign("locator", 1, &double.select(&minors, &single));
    let about = "The error locator x<j> at each position i, divided by that position's locator.";
    let term = |index: usize, power: usize, x| {
        let shift = i64::from(checks.locators[index] != 0);
        field.mul(x, checks.power(index, power as i64 - shift))
    };
    let sums = logic.linear(("sums", about), field, (&locator, n), &term);
    let roots = logic.zeros("roots", m, &sums);
    logic.may_keep_apart();

    // A single error leaves D1 zero and S0 not. Any fifth syndrome has to follow from the others.
    let mut single_fits = &s(0).any() & &!&d(1).any();
    let mut double_fits = Signal::ones(1);
    if checks.rows > 4 {
        let left = list(&[s(4), s(3), s(2), s(4), s(3)]);
        let right = list(&[d(2), d(1), d(0), s(0), s(1)]);
        let spare = logic.products("spare", field, &left, &right);
        let spare = |i| symbol(&spare, i, m);
        double_fits = !&(&(&spare(0) ^ &spare(1)) ^ &spare(2)).any();
        single_fits = &single_fits & &!&(&spare(3) ^ &spare(4)).any();
    }
    let fits = double.select(&double_fits, &single_fits);
    let fits = logic.assign("fits", levels(4 * m), &fits);
    let dirty = logic.assign("dirty", levels(syndromes.bits), &syndromes.any());
    // The polynomial has no more roots than its degree, so their parity counts them.
    let found = logic.assign("found", levels(n), &list(&[roots.any(), roots.parity()]));
    let counted = &found.slice(0, 1) & &(&found.slice(1, 1) ^ &double);
    let changes = logic.assign("changes", 1, &(&fits & &counted));

    let reciprocal = logic.inverses("reciprocal", field, &d(1));
    let dividends = logic.products("dividends", field, &list(&[s(1), s(0)]), &d(2).repeated(2));
    let ratios = logic.products("ratios", field, &dividends, &reciprocal.repeated(2));
    let line = logic.assign("line", 0, &(&ratios ^ &s(0).widened(2 * m)));
    let about = "The error value if position i is wrong: x0 + x1 times its locator.";
    let value = |index, power: usize, x| {
        let share = field.mul(x, checks.power(index, power as i64));
        checks.code.to_wire(checks.error(index, share))
    };
    let values = logic.linear(("values", about), field, (&line, shown), &value);
    let wrong = logic.assign("wrong", 1, &changes.gates(&roots.slice(0, shown)));
    Findings {
        errors: logic.gated("errors", &wrong, &values),
        failed: logic.assign("failed", 1, &(&dirty & &!&changes)),
        corrected: logic.assign("corrected", 1, &changes.gates(&list(&[!&double, double]))),
    }
}
