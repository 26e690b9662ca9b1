//! The decoder for every feature: RiBM, Euclid or a closed form, Forney's formula in each lane, and
//! a RAM for the errors.

use std::sync::Arc;

use crate::Spec;
use crate::blocks::chien::{Chien, Terms};
use crate::blocks::key_equation::{Solved, Solver};
use crate::blocks::sweep::{Expected, Findings, Sweep};
use crate::blocks::syndromes::{Layout, Sums, Syndromes};
use crate::blocks::verdict::Verdict;
use crate::blocks::{changes, extension, forney, reach};
use crate::families::word::{self, Erased};
use crate::families::{Decoding, Outcome, Predict, Word};
use crate::field::Inverse;
use crate::graph::{Graph, ProbeId, Signal, Trace};
use crate::network::Timing;
use crate::stream::{Beats, Found};

#[derive(Debug)]
struct Model {
    spec: Spec,
    sums: Sums,
    solver: Solver,
    /// Unless the code only detects: the probe on the polynomials, and the search.
    search: Option<(ProbeId, Chien)>,
    sweep: Sweep,
}

/// Whether the symbols that change need not be as many as the roots.
fn counts_changes(spec: &Spec) -> bool {
    spec.degree() > 0 && (spec.erasures || extension::is_extended(spec))
}

pub fn wire(top: &mut Graph, spec: Spec, beats: &Beats) -> Decoding {
    let (origin, is_cyclic) = (spec.middle_lane(), spec.definition().has_generator(&spec));
    let solver = Solver::new(&spec, is_cyclic);
    let period = solver.period(&spec);
    let mut inverse = Inverse::new(&spec);
    // In so large a core, a ROM for each lane would crowd the buffer's RAMs away from their logic.
    if solver.is_paired() {
        inverse = inverse.without_block_ram(spec.code.field());
    }

    let ends_early = period < spec.beats();
    let holds_first = spec.lanes == 1 && !ends_early && solver.can_add_on_load() && is_cyclic;
    let syndromes = Syndromes::new(
        &spec,
        Layout {
            holds_first,
            ..Layout::new(origin)
        },
    );
    let sums = match ends_early {
        true => word::front_of_short_words(top, &spec, syndromes, (beats, period)),
        false => word::front(top, &spec, syndromes, beats, Erased::Listed).0,
    };
    let mut solved = solver.wire(top, &spec, &inverse, &sums);
    let expected = Expected::watch(top, &spec);

    let mut found = Findings::none(&spec);
    let search = (spec.degree() > 0).then(|| {
        let m = spec.code.field().m() as usize;
        let polynomials = [(&solved.locator, m), (&solved.evaluator, m)];
        let probe = top.watch("solver", &solved.valid, 1, &polynomials);
        let shape = solver.solve(&spec, &vec![0; spec.code.parity()], &[]);
        let chien = Chien::wire(
            top,
            &spec,
            Terms::new(&spec, origin, &shape),
            beats,
            &solved,
        );
        if chien.allowed.exists() {
            reach::wire(top, &spec, (beats, period), &solved.valid, &chien.allowed);
        }
        found = evaluate(top, &spec, (&inverse, period), (&sums, &mut solved), &chien);
        (probe, chien)
    });
    let (sweep, corrections) = Sweep::wire(top, &spec, (beats, period), (&solved, expected), found);
    Decoding {
        found: Found::Stored(corrections),
        code: spec.code.clone(),
        origin,
        sums: sums.clone(),
        solved,
        slowness: word::folded(&spec, "keeps it"),
        notes: solver.notes(&spec, is_cyclic),
        model: Arc::new(Model {
            spec,
            sums,
            solver,
            search,
            sweep,
        }),
    }
}

/// Adds the blocks from the search to the errors.
fn evaluate(
    top: &mut Graph,
    spec: &Spec,
    (inverse, period): (&Arc<Inverse>, usize),
    (sums, solved): (&Sums, &mut Solved),
    chien: &Chien,
) -> Findings {
    let pipelined = spec.timing() == Timing::Pipelined;
    let verdict = Verdict::new(spec, spec.lanes, pipelined);
    let name = if counts_changes(spec) {
        "values"
    } else {
        "errors"
    };
    let mut errors = forney::wire(top, spec, name, (inverse, &verdict), &chien.evaluations);
    if extension::is_extended(spec) {
        let place = (spec.middle_lane(), period);
        (errors, solved.error_count) = extension::wire(top, spec, place, (sums, solved), &errors);
    }
    let [errors, count] = match counts_changes(spec) {
        true => changes::wire(top, spec, solved, &errors, 1),
        false => [errors, Signal::none()],
    };
    Findings {
        verdict,
        roots: chien.evaluations.roots.clone(),
        sums_last: chien.last.clone(),
        errors,
        block: "forney",
        count,
    }
}

impl Predict for Model {
    fn predict(&self, word: &Word, trace: &mut Trace) -> Outcome {
        let (spec, origin) = (&self.spec, self.spec.middle_lane());
        let syndromes = word::syndromes(trace, spec, origin, &self.sums, word);
        let solution = word::solution(spec, origin, &self.solver, word, &syndromes);
        let mut search = (spec.code).search_first(word.sent, &solution, syndromes[0], origin);
        search.errors.truncate(word.symbols.len());

        let mut expected = solution.errors;
        if let Some((probe, chien)) = &self.search {
            trace.record(
                *probe,
                [&solution.locator[..], &solution.evaluator].concat(),
            );
            chien.predict(trace, spec, &solution, &search.roots);
            let at_extension =
                |length: usize| extension::is_extended(spec) && solution.locator[length] == 0;
            expected = expected.map(|length| length - usize::from(at_extension(length)));
        }
        let count = match counts_changes(spec) {
            true => search.errors.iter().filter(|&&error| error != 0).count(),
            false => expected.unwrap_or(0),
        };
        let failed = search.corrected.is_none();
        (self.sweep).predict(trace, expected, &search.errors, (failed, &[count]));
        Outcome {
            errors: search.errors,
            counts: vec![search.corrected],
        }
    }
}
