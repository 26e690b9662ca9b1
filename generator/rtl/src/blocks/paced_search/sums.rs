//! The three sums that the search makes for each place.

use std::sync::Arc;

use rsforge_codec::{Solution, Symbol};

use crate::Spec;
use crate::blocks::chien::Terms;
use crate::network::{Map, Network, RowCost, Timing, numbered, of_words};

const NAMES: [&str; 3] = ["even", "odd", "value"];
pub const ODD: usize = 1;
pub const VALUE: usize = 2;

/// The sum that a cell goes into. The locator's cells are the first t + 1.
fn sum_of(spec: &Spec, cell: usize) -> usize {
    if cell > spec.degree() {
        VALUE
    } else {
        cell % 2
    }
}

pub fn network(spec: &Spec, words: usize, terms: &Terms) -> Arc<Network> {
    let (field, lanes, cells) = (spec.code.field(), spec.lanes, 0..spec.degree() + 1);
    let part = |output: usize, input: usize, x| {
        let (place, cell) = (output / words, input / words);
        match output % words == input % words && place / lanes == sum_of(spec, cell) {
            true => field.mul(x, terms.weight(spec, cell, place % lanes)),
            false => 0,
        }
    };
    let map = Map {
        block: "chien_net".to_owned(),
        about: format!(
            "Chien search sums. For lane i, each term is advanced by i - {} positions. The error \
             locator's terms are l<j>, and the error evaluator's are w<j>.",
            spec.middle_lane()
        ),
        bits: field.m().into(),
        inputs: of_words(
            [numbered("l", cells.clone()), numbered("w", cells)].concat(),
            words,
        ),
        outputs: of_words(NAMES.map(|sum| numbered(sum, 0..lanes)).concat(), words),
        part: &part,
    };
    Network::build(map, |_| RowCost::Tree, Timing::Stallable)
}

/// What one of the sums is at symbol `index`.
pub fn value(spec: &Spec, terms: &Terms, solution: &Solution, sum: usize, index: usize) -> Symbol {
    let cells = solution
        .locator
        .iter()
        .chain(&solution.evaluator)
        .enumerate();
    let term = |(cell, &coefficient)| {
        spec.code
            .field()
            .mul(coefficient, terms.weight(spec, cell, index))
    };
    let summed = cells.filter(|&(cell, _)| sum_of(spec, cell) == sum);
    summed.map(term).fold(0, |all, term| all ^ term)
}
