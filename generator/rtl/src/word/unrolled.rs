//! Any number of errors and erasures: the iterations of RiBM one behind another, then the root
//! search and Forney's formula at every place at once.

use std::sync::Arc;

use rsforge_codec::Basis;

use super::cells::{ErasureList, RootCheck};
use super::checks::Checks;
use super::logic::{Logic, symbol};
use super::solver::Findings;
use crate::bits_for;
use crate::graph::{Constant, Signal, pins};
use crate::network::levels;

pub const ABOUT: &str =
    "RiBM (reformulated inversionless Berlekamp–Massey), with its iterations unrolled";

/// None of these exists in a decoder without erasures.
struct Erasures {
    list: Signal,
    used: Signal,
    count: Signal,
    too_many: Signal,
}

struct Solution {
    locator: Signal,
    evaluator: Signal,
    /// See [`RootCheck`].
    excess: Signal,
}

/// How many symbols, from the first, have a locator, need their numerator, and need their value.
#[derive(Clone, Copy)]
struct Places {
    located: usize,
    tested: usize,
    valued: usize,
}

pub fn solve(
    logic: &mut Logic,
    checks: &Checks,
    (word, erased): (&Signal, &Signal),
    shown: usize,
) -> Findings {
    let (field, n, rows) = (checks.field(), checks.symbols(), checks.rows);
    let (m, count_bits) = (field.m() as usize, bits_for(rows));
    let degree = if erased.exists() { rows } else { rows / 2 };
    let located = checks.locators.iter().filter(|&&x| x != 0).count();
    let syndromes = logic.syndromes(checks, word, |row, index, x| {
        field.mul(x, checks.entry(row, index))
    });
    logic.may_keep_apart();
    let erasures = list_erasures(logic, checks, erased, located);
    let solution = iterate(logic, checks, &syndromes, &erasures, degree);

    // Where an erased symbol was right, or the code is extended, the roots do not count the changes.
    let (counts_changes, is_extended) = (erased.exists() || located < n, located < n);
    let places = Places {
        located,
        tested: if counts_changes { located } else { shown },
        valued: if is_extended { located } else { shown },
    };
    let (roots, values, numerators) = search(logic, checks, &solution, places);
    let found = logic.ones("found", count_bits, &roots);
    let zero_terms = match is_extended {
        true => logic.zeros("zero_terms", m, &solution.locator),
        false => Signal::zeros(degree + 1),
    };
    let inputs = pins![
        excess = solution.excess,
        erasures = erasures.count.or_else(Signal::zeros(count_bits)),
        roots = found,
        zero_terms = zero_terms,
    ];
    let check = RootCheck {
        parity: rows,
        degree,
    };
    let miscounted = logic.cell(("miscounted", 1), 2, check, inputs);
    let failed = logic.assign("failed", 0, &(&miscounted | &erasures.too_many));

    let (mut flags, mut values, mut count) = (roots, values, found);
    if counts_changes {
        let zeros = logic.zeros("zero_values", m, &numerators);
        flags = logic.assign("changed", 1, &(&flags & &!&zeros));
        if is_extended {
            let others = logic.gated("located_errors", &flags, &values);
            let last = extension(logic, checks, &syndromes, &others);
            let changed = Signal::concat([&last.any(), &flags]);
            flags = logic.assign("all_changed", levels(m), &changed);
            if shown == n {
                values = logic.assign("all_values", 0, &Signal::concat([&last, &values]));
            }
        }
        count = logic.ones("changes", count_bits, &flags);
    }
    let wrong = logic.assign("wrong", 1, &(!&failed).gates(&flags.slice(0, shown)));
    Findings {
        errors: logic.gated("errors", &wrong, &values.slice(0, shown * m)),
        corrected: logic.assign("corrected", 1, &(!&failed).gates(&count)),
        failed,
    }
}

fn list_erasures(logic: &mut Logic, checks: &Checks, erased: &Signal, located: usize) -> Erasures {
    let (field, rows) = (checks.field(), checks.rows);
    let wire = |name, bits| Signal::wire(name, bits, 0).only_if(erased.exists());
    let own = Erasures {
        list: wire("erasure_list", rows * field.m() as usize),
        used: wire("erasing", rows),
        count: wire("erasure_count", bits_for(rows)),
        too_many: wire("too_many_erasures", 1),
    };
    if erased.exists() {
        let locators = checks.locators[..located].iter();
        let cell = ErasureList {
            places: erased.bits,
            located,
            parity: rows,
            locators: locators.map(|&x| Constant::new(field, x)).collect(),
        };
        let outputs = pins![
            list = own.list,
            used = own.used,
            count = own.count,
            too_many = own.too_many
        ];
        let pins = [pins![erased = erased], outputs];
        logic.add("erasures", 3 * levels(erased.bits), Arc::new(cell), pins);
    }
    own
}

/// The steps of the model's `solve_errata`. One for each erasure comes first, and multiplies the
/// locator polynomial by that erasure's factor. A step has only the cells that reach the result.
fn iterate(
    logic: &mut Logic,
    checks: &Checks,
    syndromes: &Signal,
    erasures: &Erasures,
    degree: usize,
) -> Solution {
    let (field, rows, has_erasures) = (checks.field(), checks.rows, erasures.list.exists());
    let (m, excess_bits) = (field.m() as usize, bits_for(rows) + 1);
    let bits_behind = |step: usize| m * (1 + degree + rows.min(degree + rows - 1 - step));
    let (one, plus_one) = (Signal::number(m, 1), Signal::number(excess_bits, 1));
    let start = Signal::concat([&one, &syndromes.widened((rows + degree) * m)]);
    let mut delta = logic.assign("delta0", 0, &start);
    let (mut theta, mut gamma) = (Signal::none(), one);
    let excess = match has_erasures {
        true => &!&erasures.count.widened(excess_bits) + &plus_one,
        false => Signal::zeros(excess_bits),
    };
    let mut excess = logic.assign("excess0", usize::from(has_erasures), &excess);
    for step in 0..rows {
        let (now, next) = (
            |name| format!("{name}{step}"),
            |name| format!("{name}{}", step + 1),
        );
        let above = |bits: usize| delta.slice(m, bits.min(delta.bits - m)).widened(bits);
        let (bits, mut discrepancy) = (bits_behind(step), delta.slice(0, m));
        if has_erasures {
            let erasing = |step| erasures.used.slice(step, 1);
            let chosen = erasing(step).select(&symbol(&erasures.list, step, m), &discrepancy);
            discrepancy = logic.assign(&now("discrepancy"), 1, &chosen);
            theta = match step {
                0 => delta.clone(),
                _ => {
                    let copied = erasing(step - 1).select(&delta.slice(0, bits), &theta);
                    logic.assign(&now("helper"), 1, &copied)
                }
            };
        }
        let mut sum = above(bits);
        if step > 0 {
            sum = logic.products(&now("scaled"), field, &gamma, &sum);
        }
        if theta.exists() {
            sum = &sum ^ &logic.products(&now("correction"), field, &discrepancy, &theta);
        }
        let swap = &discrepancy.any() & &!&excess.slice(excess_bits - 1, 1);
        let swap = logic.assign(&now("swap"), levels(m + 1), &swap);
        if step + 1 < rows {
            let bits = bits_behind(step + 1);
            let kept = match theta.exists() {
                true => theta.slice(0, bits),
                false => Signal::zeros(bits),
            };
            theta = logic.assign(&next("theta"), 1, &swap.select(&above(bits), &kept));
            gamma = logic.assign(&next("gamma"), 1, &swap.select(&discrepancy, &gamma));
        }
        let counted = swap.select(&!&excess, &(&excess + &plus_one));
        excess = logic.assign(&next("excess"), 1, &counted);
        delta = logic.assign(&next("delta"), usize::from(step > 0 || has_erasures), &sum);
    }
    Solution {
        locator: delta.slice(degree * m, (degree + 1) * m),
        evaluator: delta.slice(0, degree * m),
        excess,
    }
}

/// The roots, the errors that the places would have, and what is zero where those are.
fn search(
    logic: &mut Logic,
    checks: &Checks,
    solution: &Solution,
    places: Places,
) -> (Signal, Signal, Signal) {
    let (field, code, m) = (checks.field(), &checks.code, checks.field().m() as usize);
    let locator = logic.assign("locator", 0, &solution.locator);
    let degree = locator.bits / m - 1;
    // A common factor makes the constants sparse. Up to degree 2 it leaves the odd part constant.
    let middle = (degree as i64 / 2).max(1);
    let term = |index, power: usize, x| field.mul(x, checks.power(index, middle - power as i64));
    let numerator = |index, power, x| checks.error(index, term(index, checks.rows + power, x));
    let mut part = |(name, about), parity: usize| {
        let powers = (parity..degree + 1).step_by(2).rev();
        let terms = Signal::concat(&Vec::from_iter(powers.map(|own| symbol(&locator, own, m))));
        let part = |index, input: usize, x| term(index, 2 * input + parity, x);
        logic.linear((name, about), field, (&terms, places.located), &part)
    };
    let even = part(
        ("even", "The error locator's even terms at each position."),
        0,
    );
    let odd = match degree {
        ..=2 => symbol(&locator, 1, m).repeated(places.located),
        _ => part(
            (
                "odd",
                "The error locator's odd terms at each position: Forney's denominator.",
            ),
            1,
        ),
    };
    let roots = logic.equal("roots", m, &even, &odd);
    logic.may_keep_apart();

    let about = (
        "numerators",
        "The error evaluator at each position: Forney's numerator.",
    );
    if degree <= 2 {
        let reciprocal = logic.inverses("reciprocal", field, &symbol(&locator, 1, m));
        let divided = logic.products("divided", field, &reciprocal, &solution.evaluator);
        let part = |index, power, x| code.to_wire(numerator(index, power, x));
        let values = logic.linear(about, field, (&divided, places.tested), &part);
        return (roots, values.clone(), values);
    }
    let numerators = logic.linear(
        about,
        field,
        (&solution.evaluator, places.tested),
        &numerator,
    );
    let [dividends, divisors] = [&numerators, &odd].map(|all| all.slice(0, places.valued * m));
    let reciprocals = logic.inverses("reciprocals", field, &divisors);
    let mut values = logic.products("values", field, &dividends, &reciprocals);
    if code.params().basis == Basis::Dual {
        values = logic.mapped("dual_values", [m, m], &values, |x| code.to_wire(x));
    }
    (roots, values, numerators)
}

/// The error of the symbol that extends a code: what the `others` leave of the first syndrome.
fn extension(logic: &mut Logic, checks: &Checks, syndromes: &Signal, others: &Signal) -> Signal {
    let (field, code, last) = (checks.field(), &checks.code, checks.symbols() - 1);
    let about = "The extension symbol's error. Inputs: the other errors, then syndrome 0.";
    let part = |_, index: usize, x| {
        let share = match index < last {
            true => field.mul(code.to_field(x), checks.weights[index]),
            false => x,
        };
        code.to_wire(checks.error(last, share))
    };
    let inputs = Signal::concat([&syndromes.slice(0, field.m() as usize), others]);
    logic.linear(("extension", about), field, (&inputs, 1), &part)
}
