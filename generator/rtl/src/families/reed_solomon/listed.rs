//! The decoder for many lanes: a row of ePIBMA arrays, a search for the roots alone, and a few shared
//! units that make a list of the errors.

use std::sync::Arc;

use crate::Spec;
use crate::blocks::chien::Roots;
use crate::blocks::key_equation::epibma::{Polynomials, Row};
use crate::blocks::reach;
use crate::blocks::shared_forney::Units;
use crate::blocks::sweep::{Expected, Findings, Sweep};
use crate::blocks::syndromes::{Layout, Sums, Syndromes};
use crate::blocks::verdict::Verdict;
use crate::families::word::{self, Erased};
use crate::families::{Decoding, Outcome, Predict, Word};
use crate::field::Inverse;
use crate::graph::{Graph, ProbeId, Signal, Trace};
use crate::stream::{Beats, Found};

#[derive(Debug)]
struct Model {
    spec: Spec,
    origin: usize,
    sums: Sums,
    polynomials: Polynomials,
    roots: Roots,
    sweep: Sweep,
    errors: ProbeId,
}

pub fn wire(top: &mut Graph, spec: Spec, row: Row, beats: &Beats) -> Decoding {
    let (layout, period) = (Layout::mirrored(&spec), spec.beats());
    let (origin, inverse) = (layout.origin, Inverse::of_field(spec.code.field(), true));
    let (sums, _) = word::front(
        top,
        &spec,
        Syndromes::new(&spec, layout),
        beats,
        Erased::Listed,
    );
    let polynomials = row.wire(top, &spec, &inverse, &sums);
    let (solved, expected) = (&polynomials.solved, Expected::watch(top, &spec));
    let roots = Roots::wire(top, &spec, origin, beats, solved);
    if roots.allowed.exists() {
        reach::wire(top, &spec, (beats, period), &solved.valid, &roots.allowed);
    }
    let (units, first_next) = (Units::new(&spec), expected.first.clone());
    let found = Findings {
        verdict: Verdict::new(&spec, spec.lanes, true),
        roots: roots.roots.clone(),
        sums_last: roots.last.clone(),
        errors: Units::flags(&spec, &roots.roots),
        block: "root_count",
        count: Signal::none(),
    };
    let (sweep, swept) = Sweep::wire(top, &spec, (beats, period), (solved, expected), found);
    let searched = (&polynomials, &roots.roots);
    let list = units.wire(
        top,
        (&spec, origin),
        (beats, &inverse),
        searched,
        (&first_next, &swept),
    );
    inverse.describe(top, row.arrays + units.ways());
    top.fact(
        "error correction",
        "listed: up to t errors per codeword are kept in a list, and applied as the data \
         is output"
            .to_owned(),
    );
    Decoding {
        code: spec.code.clone(),
        origin,
        sums: sums.clone(),
        solved: solved.clone(),
        slowness: Default::default(),
        notes: Vec::new(),
        model: Arc::new(Model {
            errors: list.probe,
            spec,
            origin,
            sums,
            polynomials,
            roots,
            sweep,
        }),
        found: Found::Listed(swept, list),
    }
}

impl Predict for Model {
    fn predict(&self, word: &Word, trace: &mut Trace) -> Outcome {
        let (spec, origin) = (&self.spec, self.origin);
        let syndromes = word::syndromes(trace, spec, origin, &self.sums, word);
        let solution = self.polynomials.predict(trace, spec, &syndromes, word.bad);
        let search = spec.code.search_first(word.sent, &solution, 0, origin);
        self.roots.predict(trace, &search.roots);
        let has_root = |beat: &[bool]| beat.contains(&true).into();
        let flags = Vec::from_iter(search.roots.chunks(spec.lanes).map(has_root));
        let verdict = (
            search.corrected.is_none(),
            &[solution.errors.unwrap_or(0)][..],
        );
        self.sweep.predict(trace, solution.errors, &flags, verdict);
        trace.record(self.errors, search.errors.iter().copied());
        Outcome {
            errors: search.errors,
            counts: vec![search.corrected],
        }
    }
}
