//! Its decoder: a solver that gives the errors themselves, and a corrector that puts them in place.

use std::sync::Arc;

use rsforge_codec::Ext5;

use super::solver::Solver;
use crate::Spec;
use crate::blocks::changes;
use crate::blocks::erasures::Locators;
use crate::blocks::extension::Located;
use crate::blocks::key_equation::{self, Solved};
use crate::blocks::sweep::{Expected, Findings, Sweep};
use crate::blocks::syndromes::{Layout, Sums, Syndromes};
use crate::emit::counted;
use crate::families::word::{self, Erased};
use crate::families::{Decoding, Outcome, Predict, Word};
use crate::graph::{Graph, Module, Row, Signal, Trace, leaf, pins};
use crate::stream::{Beats, Found};

/// Clocks from the errors' places and values to the first beat's errors.
const CORRECTOR_LATENCY: usize = 2;

leaf! {
    Corrector("corrector", Template = "families/ext5/corrector.v", Clock) in field {
        lanes: usize,
        places: usize,
        body: usize,
        tail: usize,
    }
    with { locators: Arc<dyn Module>, located: Located }
    uses |p| [p.locators, p.located]
}

#[derive(Debug)]
struct Model {
    spec: Spec,
    sums: Sums,
    sweep: Sweep,
}

/// The message's last symbol has the locator 1.
fn origin(spec: &Spec) -> usize {
    spec.code.k() - 1
}

pub fn wire(top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
    let (code, origin, m) = (&spec.code, origin(spec), spec.code.field().m() as usize);
    let syndromes = Syndromes::new(spec, Layout::new(origin));
    let (sums, erased_rows) = word::front(top, spec, syndromes, beats, Erased::Apart);

    let solver = Arc::new(Solver::new(spec));
    solver.describe(top);
    key_equation::decide(top, "closed-form", [1, 0, 0]);
    // There is no search for roots.
    let solved = Solved {
        locator: Signal::none(),
        error_count: Signal::zeros(spec.count_bits()),
        ..Solved::wires(spec, &sums, solver.datapath.latency, 0)
    };
    let clock = solved.valid.clock;
    let places = Signal::wire("places", 2 * spec.degree() * m, clock);
    let parity_errors = Signal::wire("parity_errors", code.parity() * m, clock);
    (solved.wire(top, solver, &sums))
        .reads(pins![erasures = sums.erasures, erased_rows = erased_rows])
        .drives(pins![places = places, parity_errors = parity_errors]);
    let expected = Expected::watch(top, spec);

    let locators = Locators::new(spec, origin);
    let values = Signal::wire("values", beats.data.bits, clock + CORRECTOR_LATENCY);
    let corrector = Corrector {
        lanes: spec.lanes,
        places: spec.degree(),
        body: code.k(),
        tail: code.parity(),
        locators: locators.module.clone(),
        located: Located::new(spec),
    };
    let corrector = (top.instance("corrector", corrector))
        .shown(Row::Arithmetic, counted(spec.lanes, "place") + " a clock")
        .reads(pins![
            load = solved.valid,
            places = places,
            parity_errors = parity_errors
        ])
        .drives(pins![errors = values]);
    locators.define(corrector);

    let [errors, count] = changes::wire(top, spec, &solved, &values, 1);
    let found = Findings {
        errors,
        block: "corrector",
        count,
        ..Findings::none(spec)
    };
    let (sweep, corrections) =
        Sweep::wire(top, spec, (beats, spec.beats()), (&solved, expected), found);
    let cause = "this code's solver shares its multipliers as line rate allows";
    Decoding {
        found: Found::Stored(corrections),
        code: code.clone(),
        origin,
        sums: sums.clone(),
        solved,
        slowness: Default::default(),
        notes: Vec::from_iter(key_equation::nothing_to_fold(spec, cause)),
        model: Arc::new(Model {
            spec: spec.clone(),
            sums,
            sweep,
        }),
    }
}

impl Predict for Model {
    fn predict(&self, word: &Word, trace: &mut Trace) -> Outcome {
        let spec = &self.spec;
        let syndromes = word::syndromes(trace, spec, origin(spec), &self.sums, word);
        let search = Ext5::new(spec.erasures).search(&spec.code, &syndromes, &word.erased);
        let corrected = search.corrected.filter(|_| !word.bad);
        let changed = search.errors.iter().filter(|&&error| error != 0).count();
        let verdict = (corrected.is_none(), &[changed][..]);
        (self.sweep).predict(trace, corrected.and(Some(0)), &search.errors, verdict);
        Outcome {
            errors: search.errors,
            counts: vec![corrected],
        }
    }
}
