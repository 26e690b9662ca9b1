//! The Chien search: a register for each coefficient, and a network that sums them for each lane.

use std::ops::Range;

use rsforge_codec::{Code, Solution, Symbol};

use super::Constant;
use crate::network::{Map, Network, RowCost, Table, Timing, Weights, numbered};
use crate::{Family, Spec};

#[derive(Debug, Clone)]
pub struct Chien {
    /// What each register is multiplied by between beats: the locator's, then the evaluator's.
    pub steps: Vec<Constant>,
    /// The power of x that each register is multiplied by.
    exponents: Vec<i64>,
    /// For each lane: the locator's even and odd part, and the evaluator. If the solver has
    /// divided already, the locator comes whole and the evaluator is the error value.
    pub network: Weights,
    /// If several codewords share the locator, each has this network for its evaluator, which the
    /// other then lacks.
    pub evaluator_network: Option<Weights>,
    pub divided: bool,
}

impl Chien {
    /// `shape` is any result of the solver.
    pub fn new(spec: &Spec, origin: usize, shape: &Solution, timing: Timing) -> Self {
        let (code, lanes, t) = (&spec.code, spec.lanes, spec.degree());
        let (field, divided) = (code.field(), shape.divided);
        let offsets: Vec<i64> = (0..lanes).map(|lane| lane as i64 - origin as i64).collect();
        let listed = spec.family() == Family::Grs;
        let exponents = if listed {
            (0..=t as i64).chain((shape.power..).take(t)).collect()
        } else {
            cheapest_exponents(code, shape, &offsets)
        };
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
        let build = |block: &str, about: String, cells: Range<usize>, own_sums: Range<usize>| {
            let weight_in = |beat: usize, output: usize, input: usize| {
                let (cell, index) = (cells.start + input, beat * lanes + output % lanes);
                if own_sums.start + output / lanes == sum_of(cell) {
                    weight(spec, origin, &exponents, cell, index)
                } else {
                    0
                }
            };
            let part = |output: usize, input: usize, x| {
                let term = field.mul(x, weight_in(0, output, input));
                if divided && input > t {
                    code.to_wire(term)
                } else {
                    term
                }
            };
            let map = Map {
                block: block.to_owned(),
                about,
                bits: field.m(),
                inputs: [numbered("l", 0..t + 1), numbered("w", 0..t)].concat()[cells.clone()]
                    .to_vec(),
                outputs: sums[own_sums.clone()]
                    .iter()
                    .flat_map(|sum| numbered(sum, 0..lanes))
                    .collect(),
                part: &part,
            };
            if listed && spec.beats() > 1 {
                Weights::Varying(Table::build(&map, spec.beats(), &weight_in, false))
            } else {
                Weights::Fixed(Network::build(map, |_| RowCost::Tree, timing))
            }
        };
        let about = |registers: &str| {
            if listed {
                format!(
                    "The sums of the Chien search. For each lane, the registers {registers} are \
                     weighed by powers of its locator's inverse."
                )
            } else {
                format!(
                    "The sums of the Chien search. For lane i, each register {registers} is moved \
                     on by i - {origin} positions."
                )
            }
        };
        let (locator, evaluator) = ("l<j> of the locator", "w<j> of the evaluator");
        let (network, evaluator_network) = if spec.joint.is_some() {
            let values = build("evaluator_net", about(evaluator), t + 1..2 * t + 1, 2..3);
            (
                build("chien_net", about(locator), 0..t + 1, 0..2),
                Some(values),
            )
        } else {
            let both = about(&format!("{locator} and {evaluator}"));
            (build("chien_net", both, 0..2 * t + 1, 0..sums.len()), None)
        };
        let stride = if listed { 0 } else { lanes as i64 };
        let step = |exponent| Constant::new(field, code.beta(exponent * stride));
        Self {
            steps: exponents.iter().map(step).collect(),
            network,
            evaluator_network,
            exponents,
            divided,
        }
    }

    pub fn networks(&self) -> impl Iterator<Item = &Weights> {
        [&self.network].into_iter().chain(&self.evaluator_network)
    }

    /// Clocks from the cells to their sums.
    pub fn latency(&self) -> usize {
        self.networks().map(Weights::latency).fold(0, usize::max)
    }

    /// The sum of some `cells`, loaded with `coefficients`, at symbol `index`.
    pub fn sum(
        &self,
        spec: &Spec,
        origin: usize,
        coefficients: &[Symbol],
        cells: &[usize],
        index: usize,
    ) -> Symbol {
        let weight = |cell| weight(spec, origin, &self.exponents, cell, index);
        let terms = cells
            .iter()
            .map(|&cell| spec.code.field().mul(coefficients[cell], weight(cell)));
        terms.fold(0, |sum, term| sum ^ term)
    }
}

/// What a cell's coefficient is multiplied by at symbol `index`, which may be in a spare lane.
fn weight(spec: &Spec, origin: usize, exponents: &[i64], cell: usize, index: usize) -> Symbol {
    let (code, field) = (&spec.code, spec.code.field());
    if spec.family() != Family::Grs {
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

/// The power of x that each coefficient is multiplied by.
///
/// Neither the roots nor Forney's quotient change if all are lowered alike, and constants near
/// α^0 are the sparsest. So this tries each shift that brings some of them near zero.
fn cheapest_exponents(code: &Code, shape: &Solution, offsets: &[i64]) -> Vec<i64> {
    let (field, t) = (code.field(), shape.evaluator.len() as i64);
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
