//! One error, or none: the syndromes are a multiple of the wrong symbol's column of the checks.
//! Each place tests that with constant factors, so nothing is divided.

use std::collections::BTreeSet;

use rsforge_codec::{Field, Symbol};

use super::checks::Checks;
use super::logic::Logic;
use super::solver::Findings;
use crate::graph::Signal;
use crate::network::levels;

/// For t = 0 and 1.
pub const ABOUT: [&str; 2] = [
    "none: a word is valid if its syndrome is zero",
    "a closed form for one error, which compares the syndromes with each symbol's column of the parity-check matrix",
];

/// For each symbol, its weight in each syndrome.
type Columns = Vec<Vec<Symbol>>;

pub fn solve(logic: &mut Logic, checks: &Checks, word: &Signal, shown: usize) -> Findings {
    let (field, n, rows) = (checks.field(), checks.symbols(), checks.rows);
    let (m, columns) = (field.m() as usize, sparsest_columns(checks));
    let forms = Vec::from_iter((0..rows).map(|row| Form::of_row(field, &columns, row)));
    let share = |row: usize, index: usize, x| forms[row].of(field.mul(x, columns[index][row]));
    let syndromes = logic.syndromes(checks, word, share);
    if rows == 1 {
        return Findings {
            errors: Signal::none(),
            failed: logic.assign("dirty", levels(m), &syndromes.any()),
            corrected: Signal::zeros(1),
        };
    }

    // The first syndrome that a symbol is part of gives its error, and so all the others.
    let pivot = |index: usize| columns[index].iter().take_while(|&&x| x == 0).count();
    let error = |index: usize, row: usize, x| match row == pivot(index) {
        true => field.mul(x, field.inv(columns[index][row])),
        false => 0,
    };
    let others = |output: usize| {
        let (index, other) = (output / (rows - 1), output % (rows - 1));
        (index, other + usize::from(other >= pivot(index)))
    };
    let about = "For each position, the other syndromes that an error there would give.";
    let expected = |output, row, x| {
        let (index, other) = others(output);
        share(other, index, error(index, row, x))
    };
    let has_others = |&index: &usize| columns[index].iter().filter(|&&x| x != 0).count() > 1;
    let (used, inputs) = pivots(&syndromes, m, (0..n).filter(has_others).map(pivot));
    let outputs = n * (rows - 1);
    let expected = logic.linear(
        ("expected", about),
        field,
        (&used, outputs),
        &|y, x, value| expected(y, inputs[x], value),
    );
    let actual = (0..outputs)
        .rev()
        .map(|y| syndromes.slice(others(y).1 * m, m));
    let actual = match (0..n).all(|index| pivot(index) == 0) {
        true => syndromes.slice(m, (rows - 1) * m).repeated(n),
        false => Signal::concat(&Vec::from_iter(actual)),
    };
    // In a clean word every place fits, with an error of zero.
    let fits = logic.equal("fits", (rows - 1) * m, &expected, &actual);

    let about = "For each position, the error value if the error is there.";
    let (used, inputs) = pivots(&syndromes, m, (0..shown).map(pivot));
    let values = logic.linear(("values", about), field, (&used, shown), &|y, x, value| {
        checks.code.to_wire(error(y, inputs[x], value))
    });
    let (telling, _) = pivots(&syndromes, m, (0..n).map(pivot));
    let dirty = logic.assign("dirty", levels(telling.bits), &telling.any());
    let failed = logic.assign("failed", levels(n), &!&fits.any());
    Findings {
        errors: logic.gated("errors", &fits.slice(0, shown), &values),
        corrected: logic.assign("corrected", 0, &(&dirty & &!&failed)),
        failed,
    }
}

/// The syndromes in these `rows`, and their numbers.
fn pivots(syndromes: &Signal, m: usize, rows: impl Iterator<Item = usize>) -> (Signal, Vec<usize>) {
    let rows = Vec::from_iter(BTreeSet::from_iter(rows));
    let symbols = Vec::from_iter(rows.iter().rev().map(|row| syndromes.slice(row * m, m)));
    (Signal::concat(&symbols), rows)
}

/// Any independent sums of the checks are checks too. A code that is defined by its encoder, as that
/// of PCIe is, has its sparsest in the form that gives each check symbol a row of its own.
fn sparsest_columns(checks: &Checks) -> Columns {
    let (field, n, rows) = (checks.field(), checks.symbols(), checks.rows);
    let column = |index| Vec::from_iter((0..rows).map(|row| checks.entry(row, index)));
    let given = Vec::from_iter((0..n).map(column));
    let mut systematic = given.clone();
    for row in 0..rows {
        let pivot = systematic[n - 1 - row].clone();
        for column in &mut systematic {
            let share = field.mul(column[row], field.inv(pivot[row]));
            for (entry, &weight) in column.iter_mut().zip(&pivot) {
                *entry ^= field.mul(share, weight);
            }
            column[row] = share;
        }
    }
    let choices = [given, systematic].into_iter();
    let sparsest = choices.min_by_key(|columns| operands(field, columns));
    sparsest.expect("there are two")
}

/// Of all XOR gates that multiply by these weights.
fn operands(field: &Field, columns: &Columns) -> u32 {
    let of = |&weight| (0..field.m()).map(move |bit| field.mul(weight, 1 << bit).count_ones());
    columns.iter().flatten().flat_map(of).sum()
}

/// The bits in which a syndrome is given, if it is only compared: bit j of x is one bit of x·g^j,
/// where g is the ratio of neighbouring weights. What one place expects is then what its neighbour
/// does, shifted by a bit, and n places need only n + m − 1 sums between them.
struct Form<'a> {
    field: &'a Field,
    /// The powers of g. Without any, the bits are the element's own.
    factors: Vec<Symbol>,
    bit: u32,
}

impl<'a> Form<'a> {
    /// The one with the sparsest sums.
    fn of_row(field: &'a Field, columns: &Columns, row: usize) -> Self {
        let (m, plain) = (
            field.m(),
            Self {
                field,
                factors: Vec::new(),
                bit: 0,
            },
        );
        if row == 0 || columns.iter().any(|column| column[0] == 0) {
            return plain;
        }
        let ratio = |column: &Vec<Symbol>| field.mul(column[row], field.inv(column[0]));
        let ratios = Vec::from_iter(columns.iter().map(ratio));
        let step = field.mul(ratios[0], field.inv(ratios[1]));
        let shifted = |(bit, first): (u32, i64)| Self {
            field,
            factors: (first..)
                .take(m as usize)
                .map(|j| field.pow(step, j))
                .collect(),
            bit,
        };
        let choices = (0..m).flat_map(|bit| (1 - i64::from(m)..=0).map(move |first| (bit, first)));
        let choices = choices
            .filter(|_| step != 0)
            .map(shifted)
            .filter(Self::is_invertible);
        let operands = |form: &Self| {
            let sums = BTreeSet::from_iter(ratios.iter().flat_map(|&ratio| form.sums(ratio)));
            sums.into_iter().map(Symbol::count_ones).sum::<u32>()
        };
        let sparsest = [plain].into_iter().chain(choices).min_by_key(operands);
        sparsest.expect("the plain one is a choice")
    }

    fn of(&self, x: Symbol) -> Symbol {
        let bit = |&factor| self.field.mul(x, factor) >> self.bit & 1;
        let bits = self.factors.iter().rev().map(bit);
        bits.reduce(|high, low| high << 1 | low).unwrap_or(x)
    }

    /// For each bit of this form of x times `factor`, the bits of x that it adds.
    fn sums(&self, factor: Symbol) -> impl Iterator<Item = Symbol> + use<> {
        let m = self.field.m();
        let images = Vec::from_iter((0..m).map(|bit| self.of(self.field.mul(factor, 1 << bit))));
        (0..m).map(move |row| images.iter().rfold(0, |sum, y| sum << 1 | (y >> row & 1)))
    }

    /// It is not if g lies in a subfield.
    fn is_invertible(&self) -> bool {
        let mut basis: Vec<Symbol> = Vec::new();
        for sum in self.sums(1) {
            basis.push(basis.iter().fold(sum, |rest, &own| rest.min(rest ^ own)));
        }
        !basis.contains(&0)
    }
}
