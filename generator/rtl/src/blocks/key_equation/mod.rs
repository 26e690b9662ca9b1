//! The key-equation solver of one word: a row of systolic arrays, or a closed form for t up to 2.

mod arrays;
mod closed;
pub mod epibma;
mod euclid;
pub mod ribm;

use std::sync::Arc;

pub use arrays::Arrays;
use rsforge_codec::{Solution, Symbol};

use super::syndromes::Sums;
use crate::emit::counted;
use crate::field::{ANDS_IN_A_LUT6, ANDS_IN_TWO_LEVELS, Inverse};
use crate::graph::{Graph, Instance, Module, Row, Signal, pins};
use crate::{Fold, Spec};

/// What any solver gives.
#[derive(Debug, Clone)]
pub struct Solved {
    pub valid: Signal,
    pub locator: Signal,
    pub evaluator: Signal,
    /// With the locator, if a binary code has an overall parity bit.
    pub last_is_wrong: Signal,
    /// These two come a clock later, and stay until the next word's.
    pub error_count: Signal,
    pub uncorrectable: Signal,
}

impl Solved {
    /// The wires of a solver that takes `latency` clocks, and has an evaluator for some `words`.
    pub fn wires(spec: &Spec, sums: &Sums, latency: usize, words: usize) -> Self {
        let (m, t) = (spec.code.field().m() as usize, spec.degree());
        let clock = sums.valid.clock + latency;
        Self {
            valid: Signal::strobe("locator_valid", clock),
            locator: Signal::wire("locator", (t + 1) * m, clock).only_if(t > 0),
            evaluator: Signal::wire("evaluator", t * words * m, clock),
            last_is_wrong: Signal::none(),
            error_count: Signal::wire("error_count", spec.count_bits(), clock + 1),
            uncorrectable: Signal::wire("uncorrectable", 1, clock + 1),
        }
    }

    /// Adds the solver that drives them, with the connections that all solvers have.
    pub fn wire<'a>(
        &self,
        top: &'a mut Graph,
        solver: Arc<dyn Module>,
        sums: &Sums,
    ) -> &'a mut Instance {
        let latency = self.valid.clock - sums.valid.clock;
        top.decide("solver_latency", latency);
        top.shared("solver", solver)
            .shown(Row::Arithmetic, counted(latency, "clock"))
            .reads(pins![
                start = sums.valid,
                syndrome = sums.syndrome,
                bad_frame = sums.bad_frame
            ])
            .drives(pins![
                done = self.valid,
                locator = self.locator,
                evaluator = self.evaluator,
                error_count = self.error_count,
                uncorrectable = self.uncorrectable,
            ])
    }
}

/// Tells the manifest of a solver: its fold, its arrays and the elements of each.
pub fn decide(top: &mut Graph, solver: &str, [fold, arrays, elements]: [usize; 3]) {
    top.decide("solver", solver);
    top.decide("fold", fold);
    top.decide("arrays", arrays);
    top.decide("elements_per_array", elements);
}

/// Connects what only the solvers of arrays take.
pub fn connect_arrays(solver: &mut Instance, spec: &Spec, arrays: &Arrays, sums: &Sums) {
    let list = arrays.parity * (spec.code.field().m() as usize + 1);
    let wants_notice = !arrays.paired() && !arrays.is_euclid();
    solver.reads(pins![
        start_next = sums.next.only_if(wants_notice),
        erasures = sums.erasures.or_else(Signal::zeros(list)),
        max_roots = (sums.max_roots).or_else(Signal::number(spec.count_bits(), spec.degree())),
    ]);
}

#[derive(Debug, Clone)]
pub enum Solver {
    Arrays(Arrays),
    ClosedForm,
}

impl Solver {
    /// The closed forms are for a code that `is_cyclic`, or a shortened one.
    pub fn new(spec: &Spec, is_cyclic: bool) -> Self {
        let (smallest, beats) = (Arrays::smallest(spec), spec.least_beats());
        let has_closed_form = is_cyclic && !smallest.is_euclid() && !smallest.errata;
        // A fold of 2 has the shortest paths, so a wide core may ask for it without losing rate.
        let line_rate_fold = smallest
            .fold
            .max(if spec.lanes > 1 { beats.min(2) } else { 1 });
        let mut arrays = match (spec.degree(), spec.fold) {
            (0, _) => return Self::ClosedForm,
            (1, Fold::Auto) if has_closed_form => return Self::ClosedForm,
            (1, _) if has_closed_form && spec.wants_least_latency() => return Self::ClosedForm,
            (2, Fold::Auto) if has_closed_form && closed::is_smaller(spec, &smallest) => {
                return Self::ClosedForm;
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
            if arrays.fold == 1 && spec.spans_the_chip() {
                arrays.group = ANDS_IN_TWO_LEVELS;
            } else if arrays.count == 1 && !from_multipliers && !arrays.errata {
                arrays.group = ANDS_IN_A_LUT6;
            }
        }
        Self::Arrays(arrays)
    }

    /// Whether the multiplexers that load the syndromes have an input to spare.
    pub fn can_add_on_load(&self) -> bool {
        matches!(self, Self::Arrays(arrays) if arrays.fold > 1 && !arrays.errata)
    }

    /// Whether it is so large that two frames take turns in its arrays.
    pub fn is_paired(&self) -> bool {
        matches!(self, Self::Arrays(arrays) if arrays.paired())
    }

    /// The fewest clocks from one word to the next.
    pub fn period(&self, spec: &Spec) -> usize {
        match self {
            Self::Arrays(arrays) => arrays.period().max(spec.least_beats()),
            Self::ClosedForm => spec.least_beats(),
        }
    }

    pub fn wire(
        &self,
        top: &mut Graph,
        spec: &Spec,
        inverse: &Arc<Inverse>,
        sums: &Sums,
    ) -> Solved {
        let Self::Arrays(arrays) = self else {
            let (module, latency) = closed::module(spec, inverse);
            let solved = Solved::wires(spec, sums, latency, 1);
            solved.wire(top, module, sums);
            decide(top, "closed-form", [1, 0, 0]);
            top.fact(
                "key-equation solver",
                "a closed form, with no iterations".to_owned(),
            );
            if spec.degree() == 2 {
                inverse.describe(top, 1);
            }
            return solved;
        };
        let module = match arrays.is_euclid() {
            true => Arc::new(euclid::Solver::new(spec, arrays, self.period(spec))),
            false => ribm::module(spec, arrays, self.period(spec)),
        };
        let solved = Solved::wires(spec, sums, arrays.latency(), 1);
        connect_arrays(solved.wire(top, module, sums), spec, arrays, sums);
        arrays.describe(top);
        solved
    }

    /// The polynomials that this hardware gives.
    pub fn solve(&self, spec: &Spec, syndromes: &[Symbol], erasures: &[Symbol]) -> Solution {
        let code = &spec.code;
        match self {
            Self::Arrays(arrays) if arrays.is_euclid() || arrays.errata => {
                code.solve_errata(spec.frames().algorithm, syndromes, erasures, spec.degree())
            }
            Self::Arrays(_) => code.solve_ribm(syndromes),
            Self::ClosedForm => code.solve_closed_form(syndromes).expect("t is at most 2"),
        }
    }

    /// Where it is not what `--fold` asks for.
    pub fn notes(&self, spec: &Spec, is_cyclic: bool) -> Vec<String> {
        let Self::Arrays(arrays) = self else {
            let note = nothing_to_fold(spec, "this code only detects errors");
            return Vec::from_iter(note.filter(|_| spec.degree() == 0));
        };
        let Fold::Cells(asked) = spec.fold else {
            return Vec::new();
        };
        let mut notes = Vec::new();
        if arrays.fold != asked as usize {
            notes.push(format!(
                "the solver is folded by {}, which is as small as by {asked}, and faster",
                arrays.fold
            ));
        }
        let automatic = Spec {
            fold: Fold::Auto,
            ..spec.clone()
        };
        if matches!(Self::new(&automatic, is_cyclic), Self::ClosedForm) {
            notes.push(
                "--fold auto would solve this code in closed form, with no array and no inverter \
                 in each lane"
                    .to_owned(),
            );
        }
        notes
    }
}

/// What a fold means, for the data sheet.
fn folding(fold: usize) -> String {
    match fold {
        1 => "not folded (one element per coefficient)".to_owned(),
        _ => format!("folded by {fold} (each element updates up to {fold} coefficients in turn)"),
    }
}

/// The note for a `--fold` that is given to a solver without arrays.
pub fn nothing_to_fold(spec: &Spec, cause: &str) -> Option<String> {
    (spec.fold != Fold::Auto).then(|| format!("{cause}, so it has no array to fold"))
}
