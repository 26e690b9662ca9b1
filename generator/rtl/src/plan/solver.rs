//! The key-equation solver: a chain of arrays, a closed form for t up to 2, or a family's own.

use rsforge_codec::{Ext5, Solution, Symbol};

use super::{
    ANDS_IN_A_LUT6, ANDS_IN_TWO_LEVELS, Arrays, Datapath, Erasures, Inverse, JointSolver,
    PRODUCT_LATENCY, RankSearch, spans_the_chip,
};
use crate::{Algorithm, Extended, Family, Fold, Spec};

#[derive(Debug, Clone)]
pub enum Solver {
    Arrays(Arrays),
    ClosedForm {
        latency: usize,
    },
    /// That of the five-times-extended code.
    Program(Datapath),
    Joint(JointSolver),
}

impl Spec {
    /// The highest degree of a locator polynomial: the errors and erasures that a word may have.
    pub(crate) fn degree(&self) -> usize {
        let most = self.code.distance() - 1;
        if self.erasures {
            most
        } else {
            self.puncture + self.radius()
        }
    }
}

impl Solver {
    pub fn new(spec: &Spec, inverse: &Inverse) -> Self {
        let (code, beats) = (&spec.code, spec.beats());
        if let Some(joint) = spec.joint() {
            return Self::Joint(JointSolver::new(spec, joint));
        }
        if spec.family() == Family::Ext5 {
            let own = Ext5::new(spec.erasures);
            let places = own.locators.into_iter().zip(own.values).take(spec.degree());
            let places = places.flat_map(|(locator, value)| [locator, value]);
            let results: Vec<usize> = [own.failed]
                .into_iter()
                .chain(own.parity)
                .chain(places)
                .collect();
            return Self::Program(Datapath::new(
                &own.program,
                &results,
                beats,
                inverse.latency,
            ));
        }
        if RankSearch::is_needed(spec) {
            let period = RankSearch::period(spec, beats);
            let mut arrays = Arrays::new(spec, 1, code.parity().div_ceil(period));
            // The count of errors is read a clock behind the locator, and must not be the next frame's.
            arrays.registered = period > 1;
            return Self::Arrays(arrays);
        }
        let smallest = Arrays::smallest(spec);
        let has_closed_form = spec.family() == Family::Rs
            && spec.extended == Extended::None
            && spec.algorithm == Algorithm::Ribm
            && !smallest.errata;
        // A fold of 2 has the shortest paths, so a wide core may ask for it without losing rate.
        let line_rate_fold = smallest
            .fold
            .max(if spec.lanes > 1 { beats.min(2) } else { 1 });
        let mut arrays = match (spec.degree(), spec.fold) {
            (0, _) => return Self::ClosedForm { latency: 1 },
            (1, Fold::Auto) if has_closed_form => {
                return Self::ClosedForm {
                    latency: 1 + PRODUCT_LATENCY * (code.parity() % 2),
                };
            }
            (2, Fold::Auto) if has_closed_form && closed_form_is_smaller(spec, &smallest) => {
                return Self::ClosedForm {
                    latency: 1 + 3 * PRODUCT_LATENCY + inverse.latency,
                };
            }
            (_, Fold::Auto) => smallest,
            (_, Fold::Cells(fold)) if fold as usize <= line_rate_fold => {
                Arrays::at_line_rate(spec, fold as usize)
            }
            (_, Fold::Cells(fold)) => Arrays::new(spec, fold as usize, smallest.count),
        };
        if !arrays.is_euclid() {
            // Unless the array is deeply folded, the result comes straight out of its multipliers.
            let from_multipliers = arrays.cells() - arrays.elements <= 2 * spec.degree();
            arrays.registered = from_multipliers && beats > 1 && spec.fold != Fold::Cells(1);
            if arrays.fold == 1 && spans_the_chip(spec) {
                arrays.group = Some(ANDS_IN_TWO_LEVELS);
            } else if arrays.count == 1 && !from_multipliers && !arrays.errata {
                arrays.group = Some(ANDS_IN_A_LUT6);
            }
        }
        Self::Arrays(arrays)
    }

    /// Whether it has to know of its start a clock ahead.
    pub fn wants_notice(&self) -> bool {
        matches!(self, Self::Arrays(arrays) if !arrays.paired() && !arrays.is_euclid())
    }

    /// Whether the multiplexers that load the syndromes have an input to spare.
    pub fn can_add_on_load(&self) -> bool {
        matches!(self, Self::Arrays(arrays) if arrays.fold > 1 && !arrays.errata)
    }

    pub fn iterates(&self) -> bool {
        matches!(self, Self::Arrays(_))
    }

    /// Whether it gives the errors themselves, and no polynomials.
    pub fn is_program(&self) -> bool {
        matches!(self, Self::Program(_))
    }

    pub fn joint(&self) -> Option<&JointSolver> {
        match self {
            Self::Joint(solver) => Some(solver),
            _ => None,
        }
    }

    /// The fewest clocks between two frames. A program is scheduled for the frame's own.
    pub fn period(&self) -> usize {
        match self {
            Self::Arrays(arrays) => arrays.period(),
            Self::Joint(solver) => solver.latency,
            _ => 1,
        }
    }

    /// Clocks from the syndromes to the result.
    pub fn latency(&self) -> usize {
        match self {
            Self::Arrays(arrays) => arrays.latency(),
            Self::ClosedForm { latency } => *latency,
            Self::Program(datapath) => datapath.latency,
            Self::Joint(solver) => solver.latency,
        }
    }

    /// The polynomials that this hardware gives. A joint solver gets these syndromes for all words.
    pub fn solve(&self, spec: &Spec, syndromes: &[Symbol], erasures: &[Symbol]) -> Solution {
        let code = &spec.code;
        if let (Self::Joint(solver), Some(joint)) = (self, spec.joint()) {
            let sequences = vec![syndromes.to_vec(); solver.sequences];
            return joint
                .solve(&sequences, erasures, spec.degree())
                .swap_remove(0);
        }
        match self {
            Self::Arrays(arrays) if arrays.is_euclid() || Erasures::occur(spec) => {
                code.solve_errata(spec.frames().algorithm, syndromes, erasures, spec.degree())
            }
            Self::Arrays(_) => code.solve_ribm(syndromes),
            _ => code.solve_closed_form(syndromes).expect("t is at most 2"),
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
    products * product + delayed_symbols < arrays.size(spec) + forney
}
