//! Its two decoders: that of one word, and that of a frame's words together.

use std::sync::Arc;

use rsforge_codec::{Joint, Symbol};

use super::search::{self, Search};
use super::solver;
use crate::blocks::key_equation::Solver;
use crate::blocks::syndromes::{Layout, Sums, Syndromes};
use crate::families::joint::{self, Columns, Locating};
use crate::families::word::{self, Erased};
use crate::families::{Decoding, Outcome, Predict, Word};
use crate::graph::{Graph, Trace};
use crate::stream::{Beats, Found};
use crate::{Fold, Spec};

#[derive(Debug)]
struct Alone {
    spec: Spec,
    sums: Sums,
    solver: Solver,
    search: Search,
}

#[derive(Debug)]
struct Jointly(Locating, Search);

pub fn alone(top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
    let (origin, period) = (
        spec.middle_lane(),
        search::period(spec, spec.beats(), spec.fold),
    );
    let syndromes = Syndromes::new(spec, Layout::new(origin));
    let (sums, _) = word::front(top, spec, syndromes, beats, Erased::Listed);
    let (solved, arrays) = solver::wire(top, spec, period, &sums);
    let (search, corrections) = Search::wire(top, spec, (beats, period), (&sums, &solved));
    let slowness = if period == search::period(spec, spec.beats(), Fold::Auto) {
        let cause = "finding the error's values at line rate would take too many multipliers, so";
        (cause.to_owned(), String::new())
    } else {
        word::folded(spec, "is faster")
    };
    Decoding {
        found: Found::Stored(corrections),
        code: spec.code.clone(),
        origin,
        sums: sums.clone(),
        solved,
        slowness,
        notes: Vec::new(),
        model: Arc::new(Alone {
            spec: spec.clone(),
            sums,
            solver: Solver::Arrays(arrays),
            search,
        }),
    }
}

pub fn jointly(top: &mut Graph, spec: &Spec, together: &Joint, beats: &Beats) -> Decoding {
    let columns = Columns::new(spec, together);
    let solver = joint::solver::Solver::new(&columns, solver::twist(spec));
    let locating = columns.locate(top, beats, solver);
    let Locating {
        columns,
        sums,
        solved,
        period,
    } = &locating;
    let period = search::period(&columns.word, *period, Fold::Auto);
    let (search, corrections) = Search::wire(top, &columns.word, (beats, period), (sums, solved));
    locating.decoding(corrections, Jointly(locating.clone(), search))
}

impl Predict for Alone {
    fn predict(&self, word: &Word, trace: &mut Trace) -> Outcome {
        let (spec, origin) = (&self.spec, self.spec.middle_lane());
        let syndromes = word::syndromes(trace, spec, origin, &self.sums, word);
        let solution = word::solution(spec, origin, &self.solver, word, &syndromes);
        let rank = |errors: &[Symbol]| vec![spec.code.weight(errors, 1)];
        self.search.predict(trace, spec, &[solution], rank)
    }
}

impl Predict for Jointly {
    fn predict(&self, frame: &Word, trace: &mut Trace) -> Outcome {
        let (columns, solutions) = (&self.0.columns, self.0.predict(frame, trace));
        (self.1).predict(trace, &columns.word, &solutions, |errors| {
            columns.weights(errors)
        })
    }
}
