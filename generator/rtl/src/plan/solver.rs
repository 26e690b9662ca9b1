//! The key-equation solver: a chain of RiBM arrays, or a closed form for t up to 2.

use rsforge_codec::{Code, Solution, Symbol};

use super::{
    ANDS_IN_A_LUT6, ANDS_IN_TWO_LEVELS, Inverse, PRODUCT_LATENCY, bits_for, spans_the_chip,
};
use crate::{Fold, Spec};

#[derive(Debug, Clone)]
pub enum Solver {
    Arrays(Arrays),
    ClosedForm { latency: usize },
}

/// Like arrays in a row. Each makes its share of the n − k iterations and hands its state on.
#[derive(Debug, Clone)]
pub struct Arrays {
    pub count: usize,
    pub elements: usize,
    pub fold: usize,
    /// Iterations of the busiest array.
    pub iterations: usize,
    /// Bits of the signed step counter, which runs from −(n − k) to n − k.
    pub excess_bits: usize,
    /// A register between the last iteration and the root search.
    pub registered: bool,
    /// If the elements have a register inside: the ANDs that each of its flip-flops sums.
    pub group: Option<usize>,
}

impl Arrays {
    fn new(code: &Code, fold: usize, count: usize) -> Self {
        let cells = code.parity() + code.t();
        let elements = cells.div_ceil(fold);
        Self {
            count,
            elements,
            fold: cells.div_ceil(elements),
            iterations: code.parity().div_ceil(count),
            excess_bits: bits_for(code.parity()) + 1,
            registered: false,
            group: None,
        }
    }

    /// The fewest arrays of this fold, at most `beats`, that take a frame every `beats` clocks.
    fn at_line_rate(code: &Code, fold: usize, beats: usize) -> Self {
        let fold = Self::new(code, fold, 1).fold;
        Self::new(code, fold, code.parity().div_ceil(beats / fold))
    }

    fn smallest(code: &Code, beats: usize) -> Self {
        let folds = 1..=beats.min(code.parity() + code.t());
        let choices = folds.map(|fold| Self::at_line_rate(code, fold, beats));
        choices
            .min_by_key(|arrays| arrays.size(code))
            .expect("a fold of 1 is always a choice")
    }

    /// Logic cells for each bit of a symbol: the elements, δ and θ, and the broadcast operands.
    fn size(&self, code: &Code) -> usize {
        let element = code.field().m() as usize + 3;
        self.count * (self.elements * element + 2 * self.cells() + 8)
    }

    /// Whether an iteration takes two clocks, and two frames take turns in each array.
    pub fn paired(&self) -> bool {
        self.fold == 1 && self.group.is_some()
    }

    /// Cells of one array, with those that only fill the last element.
    pub fn cells(&self) -> usize {
        self.elements * self.fold
    }
}

impl Solver {
    pub fn new(spec: &Spec, inverse: &Inverse) -> Self {
        let code = &spec.code;
        let beats = code.n().div_ceil(spec.lanes);
        let smallest = Arrays::smallest(code, beats);
        // A fold of 2 has the shortest paths, so a wide core may ask for it without losing rate.
        let line_rate_fold = smallest
            .fold
            .max(if spec.lanes > 1 { beats.min(2) } else { 1 });
        let mut arrays = match (code.t(), spec.fold) {
            (0, _) => return Self::ClosedForm { latency: 1 },
            (1, Fold::Auto) => {
                return Self::ClosedForm {
                    latency: 1 + PRODUCT_LATENCY * (code.parity() % 2),
                };
            }
            (2, Fold::Auto) if closed_form_is_smaller(spec, &smallest) => {
                return Self::ClosedForm {
                    latency: 1 + 3 * PRODUCT_LATENCY + inverse.latency,
                };
            }
            (_, Fold::Auto) => smallest,
            (_, Fold::Cells(fold)) if fold as usize <= line_rate_fold => {
                Arrays::at_line_rate(code, fold as usize, beats)
            }
            (_, Fold::Cells(fold)) => Arrays::new(code, fold as usize, smallest.count),
        };
        // Unless the array is deeply folded, the result comes straight out of its multipliers.
        let from_multipliers = arrays.cells() - arrays.elements <= 2 * code.t();
        arrays.registered = from_multipliers && beats > 1 && spec.fold != Fold::Cells(1);
        if arrays.fold == 1 && spans_the_chip(spec) {
            arrays.group = Some(ANDS_IN_TWO_LEVELS);
        } else if arrays.count == 1 && !from_multipliers {
            arrays.group = Some(ANDS_IN_A_LUT6);
        }
        Self::Arrays(arrays)
    }

    /// Whether it has to know of its start a clock ahead.
    pub fn wants_notice(&self) -> bool {
        matches!(self, Self::Arrays(arrays) if !arrays.paired())
    }

    pub fn iterates(&self) -> bool {
        matches!(self, Self::Arrays(_))
    }

    /// The fewest clocks between two frames.
    pub fn period(&self) -> usize {
        match self {
            // The registers around paired arrays hold a frame for two clocks.
            Self::Arrays(arrays) if arrays.paired() => arrays.iterations.max(2),
            Self::Arrays(arrays) => arrays.iterations * arrays.fold,
            Self::ClosedForm { .. } => 1,
        }
    }

    /// Clocks from the syndromes to the result.
    pub fn latency(&self, code: &Code) -> usize {
        match self {
            // A register on either side, and a clock to wait for its turn.
            Self::Arrays(arrays) if arrays.paired() => 2 * code.parity() + 3,
            Self::Arrays(arrays) => code.parity() * arrays.fold + usize::from(arrays.registered),
            Self::ClosedForm { latency } => *latency,
        }
    }

    /// The result that this hardware gives.
    pub fn solve(&self, code: &Code, syndromes: &[Symbol]) -> Solution {
        match self {
            Self::Arrays(_) => code.solve_ribm(syndromes),
            Self::ClosedForm { .. } => code.solve_closed_form(syndromes).expect("t is at most 2"),
        }
    }
}

/// Compares the two solvers for t = 2, in the units of [`Arrays::size`].
fn closed_form_is_smaller(spec: &Spec, arrays: &Arrays) -> bool {
    let product = 2 * spec.code.field().m() as usize / 3 + 3;
    let (products, delayed_symbols) = if spec.code.parity() == 5 {
        (10, 58)
    } else {
        (7, 45)
    };
    // With arrays, each lane needs Forney's inverter and multiplier.
    let forney = spec.lanes * (product + 3);
    products * product + delayed_symbols < arrays.size(&spec.code) + forney
}
