//! The decoder for few lanes: a folded ePIBMA ring, and a search that goes at the output's pace.
//! Interleaved codewords with lanes of their own are decoded side by side.

use std::sync::Arc;

use crate::Spec;
use crate::blocks::chien::Terms;
use crate::blocks::key_equation::epibma::Ring;
use crate::blocks::paced_search::PacedSearch;
use crate::blocks::syndromes::{Layout, Sums, Syndromes};
use crate::families::word::{self, Erased};
use crate::families::{Decoding, Outcome, Predict, Word};
use crate::field::Inverse;
use crate::graph::{Graph, Trace};
use crate::stream::{Beats, Found};

/// Where codewords side by side would need more ROMs than this, they invert in logic, if the solver
/// has the time.
const MOST_ROMS: usize = 8;

#[derive(Debug)]
struct Model {
    spec: Spec,
    words: usize,
    sums: Sums,
    search: PacedSearch,
}

/// The inverters of `words` such codewords: one for each lane, and one for the solver.
fn inverters(spec: &Spec, words: usize) -> usize {
    words * (spec.lanes + 1)
}

/// The forms that they may take, the better first.
pub fn inverses(spec: &Spec, words: usize) -> Vec<Arc<Inverse>> {
    let table = Inverse::of_field(spec.code.field(), false);
    let is_crowded = words > 1 && inverters(spec, words) > MOST_ROMS;
    let in_logic = is_crowded.then(|| table.clone().without_block_ram(spec.code.field()));
    in_logic.into_iter().chain([table]).collect()
}

/// `spec` is for one of the `words` that share each beat.
pub fn wire(top: &mut Graph, spec: Spec, words: usize, ring: Ring, beats: &Beats) -> Decoding {
    let (origin, mut forms) = (spec.middle_lane(), inverses(&spec, words).into_iter());
    let inverse = forms
        .find(|form| form.latency == ring.inverse_latency)
        .expect("the ring was planned for one");
    let layout = Layout {
        holds_first: spec.lanes == 1,
        words,
        ..Layout::new(origin)
    };
    let (sums, _) = word::front(
        top,
        &spec,
        Syndromes::new(&spec, layout),
        beats,
        Erased::Listed,
    );
    let held = ring.wire(top, &spec, words, &inverse, &sums);
    let shape = spec.code.solve_epibma_aligned(&vec![0; spec.code.parity()]);
    let terms = Terms::new(&spec, origin, &shape);
    let (search, paced) = PacedSearch::wire(top, (&spec, words), (terms, &inverse), beats, &held);
    inverse.describe(top, inverters(&spec, words));
    if words > 1 {
        top.fact(
            "interleaved codewords",
            "decoded in parallel, each in its own lanes".to_owned(),
        );
    }
    Decoding {
        found: Found::Paced(paced),
        code: spec.code.clone(),
        origin,
        sums: sums.clone(),
        solved: held.solved,
        slowness: Default::default(),
        notes: Vec::new(),
        model: Arc::new(Model {
            spec,
            words,
            sums,
            search,
        }),
    }
}

impl Predict for Model {
    fn predict(&self, word: &Word, trace: &mut Trace) -> Outcome {
        let (code, origin, words) = (&self.spec.code, self.spec.middle_lane(), self.words);
        let syndromes = Vec::from_iter((0..words).map(|own| {
            let symbols = Vec::from_iter(word.symbols[own..].iter().step_by(words).copied());
            code.syndromes(&symbols, origin)
        }));
        let in_turn =
            (0..code.parity() * words).map(|index| syndromes[index % words][index / words]);
        self.sums.predict(trace, &Vec::from_iter(in_turn));
        let results = Vec::from_iter(syndromes.iter().map(|syndromes| {
            let mut solution = code.solve_epibma_aligned(syndromes);
            solution.errors = solution.errors.filter(|_| !word.bad);
            let search = code.search(&solution, origin);
            (solution, search)
        }));
        self.search.predict(trace, &self.spec, &results);
        let error = |index: usize| results[index % words].1.errors[index / words];
        Outcome {
            errors: (0..word.symbols.len()).map(error).collect(),
            counts: results.iter().map(|(_, search)| search.corrected).collect(),
        }
    }
}
