//! The Chien search: a register for each coefficient, and a network that sums them for each lane.

use rsforge_codec::{Code, Solution, Symbol};

use super::Constant;
use crate::Spec;
use crate::network::{Map, Network, RowCost, Timing, numbered};

#[derive(Debug, Clone)]
pub struct Chien {
    /// What each register is multiplied by between beats: the locator's, then the evaluator's.
    pub steps: Vec<Constant>,
    /// The power of x that each register is multiplied by.
    pub exponents: Vec<i64>,
    /// For each lane: the locator's even and odd part, and the evaluator. If the solver has
    /// divided already, the locator comes whole and the evaluator is the error value.
    pub network: Network,
    pub divided: bool,
}

impl Chien {
    /// `shape` is any result of the solver.
    pub fn new(spec: &Spec, origin: usize, shape: &Solution, timing: Timing) -> Self {
        let (code, lanes, t) = (&spec.code, spec.lanes, spec.code.t());
        let (field, divided) = (code.field(), shape.divided);
        let offsets: Vec<i64> = (0..lanes).map(|lane| lane as i64 - origin as i64).collect();
        let exponents = cheapest_exponents(code, shape, &offsets);
        let sums: &[&str] = if divided {
            &["locator", "value"]
        } else {
            &["even", "odd", "value"]
        };
        let sum_of = |input: usize| match input {
            _ if input > t => sums.len() - 1,
            _ if divided => 0,
            _ => input % 2,
        };
        let part = |output: usize, input: usize, x| {
            if output / lanes != sum_of(input) {
                return 0;
            }
            let term = field.mul(x, code.beta(exponents[input] * offsets[output % lanes]));
            if divided && input > t {
                code.to_wire(term)
            } else {
                term
            }
        };
        let map = Map {
            block: "chien_net".to_owned(),
            about: format!(
                "The sums of the Chien search. For lane i, each register l<j> of the locator and \
                 w<j> of the evaluator is moved on by i - {origin} positions."
            ),
            bits: field.m(),
            inputs: [numbered("l", 0..t + 1), numbered("w", 0..t)].concat(),
            outputs: sums
                .iter()
                .flat_map(|sum| numbered(sum, 0..lanes))
                .collect(),
            part: &part,
        };
        let step = |exponent| Constant::new(field, code.beta(exponent * lanes as i64));
        Self {
            steps: exponents.iter().map(step).collect(),
            network: Network::build(map, |_| RowCost::Tree, timing),
            exponents,
            divided,
        }
    }

    /// The sum of some `cells`, loaded with `coefficients`, at x = β^position.
    pub fn sum(
        &self,
        code: &Code,
        coefficients: &[Symbol],
        cells: &[usize],
        position: i64,
    ) -> Symbol {
        let term = |&j: &usize| {
            code.field()
                .mul(coefficients[j], code.beta(self.exponents[j] * position))
        };
        cells.iter().map(term).fold(0, |sum, term| sum ^ term)
    }
}

/// The power of x that each coefficient is multiplied by.
///
/// Neither the roots nor Forney's quotient change if all are lowered alike, and constants near
/// α^0 are the sparsest. So this tries each shift that brings some of them near zero.
fn cheapest_exponents(code: &Code, shape: &Solution, offsets: &[i64]) -> Vec<i64> {
    let (field, t) = (code.field(), code.t() as i64);
    let exponents = |shift: i64| -> Vec<i64> {
        let power = if shape.divided {
            shape.power
        } else {
            shape.power - shift
        };
        (0..=t)
            .map(|j| j - shift)
            .chain((0..t).map(|j| j + power))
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
