//! The terms of the search: what each register is multiplied by, and the networks that sum them.

use std::ops::Range;

use rsforge_codec::{Code, Solution, Symbol};

use crate::Spec;
use crate::graph::Constant;
use crate::network::{Map, RowCost, Weights, numbered};

/// A cell for each coefficient of the locator, and then for each of the evaluator.
#[derive(Debug, Clone)]
pub struct Terms {
    /// The solver has made Forney's division, so the evaluator is the error value.
    pub divided: bool,
    /// The power of x that each cell is multiplied by.
    exponents: Vec<i64>,
    origin: usize,
}

impl Terms {
    /// `shape` is any result of the solver.
    pub fn new(spec: &Spec, origin: usize, shape: &Solution) -> Self {
        let offsets = Vec::from_iter((0..spec.lanes).map(|lane| lane as i64 - origin as i64));
        let t = spec.degree();
        let exponents = match spec.code.is_listed() {
            true => (0..=t as i64).chain((shape.power..).take(t)).collect(),
            false => cheapest_exponents(&spec.code, shape, &offsets),
        };
        Self {
            divided: shape.divided,
            exponents,
            origin,
        }
    }

    /// What each cell is multiplied by between beats.
    pub fn steps(&self, spec: &Spec) -> Vec<Constant> {
        let stride = if spec.code.is_listed() {
            0
        } else {
            spec.lanes as i64
        };
        let step = |exponent| Constant::new(spec.code.field(), spec.code.beta(exponent * stride));
        self.exponents.iter().map(step).collect()
    }

    /// The module `block`, which sums some `cells` for each lane: to the locator's even and odd part,
    /// and to the evaluator. If the solver has divided already, the locator comes whole.
    pub fn network(&self, spec: &Spec, block: &str, cells: Range<usize>) -> Weights {
        let (code, field, lanes, t) = (&spec.code, spec.code.field(), spec.lanes, spec.degree());
        let names: &[&str] = match self.divided {
            true => &["locator", "value"],
            false => &["even", "odd", "value"],
        };
        let value = names.len() - 1;
        let sum_of = |cell: usize| if cell > t { value } else { cell % value };
        let first = sum_of(cells.start);
        let sums = first..if cells.end > t + 1 {
            names.len()
        } else {
            value
        };
        let weight = |beat: usize, output: usize, input: usize| {
            let (cell, index) = (cells.start + input, beat * lanes + output % lanes);
            match first + output / lanes == sum_of(cell) {
                true => self.weight(spec, cell, index),
                false => 0,
            }
        };
        let part = |output: usize, input: usize, x| match field.mul(x, weight(0, output, input)) {
            term if self.divided && input > t => code.to_wire(term),
            term => term,
        };
        let how = match spec.code.is_listed() {
            true => "multiplied by a power of the inverse of that position's locator".to_owned(),
            false => format!("advanced by i - {} positions", self.origin),
        };
        let map = Map {
            block: block.to_owned(),
            about: format!(
                "Chien search sums. For lane i, each term is {how}. The error locator's terms are \
                 l<j>, and the error evaluator's are w<j>."
            ),
            bits: field.m().into(),
            inputs: [numbered("l", 0..t + 1), numbered("w", 0..t)].concat()[cells.clone()].to_vec(),
            outputs: (names[sums].iter().flat_map(|sum| numbered(sum, 0..lanes))).collect(),
            part: &part,
        };
        Weights::build(
            spec,
            map,
            spec.beats(),
            &weight,
            |_| RowCost::Tree,
            spec.timing(),
        )
    }

    /// What a cell's coefficient is multiplied by at symbol `index`, which may be in a spare lane.
    pub fn weight(&self, spec: &Spec, cell: usize, index: usize) -> Symbol {
        let (code, field) = (&spec.code, spec.code.field());
        let (origin, exponents) = (self.origin, &self.exponents);
        if !spec.code.is_listed() {
            return code.beta(exponents[cell] * (index as i64 - origin as i64));
        }
        if index >= spec.padded_symbols() {
            return 0;
        }
        let multiplier = if cell > spec.degree() {
            code.check(0, index, origin)
        } else {
            1
        };
        field.inv(field.mul(
            multiplier,
            field.pow(code.locator(index, origin), exponents[cell]),
        ))
    }
}

/// The power of x that each coefficient is multiplied by.
///
/// Neither the roots nor Forney's quotient change if all are lowered alike, and constants near
/// α^0 are the sparsest. So this tries each shift that brings some of them near zero.
fn cheapest_exponents(code: &Code, shape: &Solution, offsets: &[i64]) -> Vec<i64> {
    let (field, t) = (code.field(), shape.locator.len() as i64 - 1);
    let exponents = |shift: i64| -> Vec<i64> {
        let power = if shape.divided {
            shape.power
        } else if shape.reciprocal {
            shift - shape.power
        } else {
            shape.power - shift
        };
        (0..=t)
            .map(|j| j - shift)
            .chain((power..).take(shape.evaluator.len()))
            .collect()
    };
    let ones = |exponent: i64| -> u32 {
        let factor = code.beta(exponent);
        (0..field.m())
            .map(|bit| field.mul(factor, 1 << bit).count_ones())
            .sum()
    };
    // The step and a sample of the lanes stand for all of them.
    let sample = offsets.iter().copied().step_by(offsets.len().div_ceil(16));
    let distances: Vec<i64> = sample.chain([offsets.len() as i64]).collect();
    let size = |exponents: &Vec<i64>| -> u32 {
        exponents
            .iter()
            .flat_map(|e| distances.iter().map(move |d| ones(e * d)))
            .sum()
    };
    let shifts = (0..=3 * t).chain(shape.power..shape.power + t);
    shifts
        .map(exponents)
        .min_by_key(size)
        .expect("there is a shift of zero")
}
