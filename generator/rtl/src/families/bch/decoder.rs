//! The stream decoder of a binary code. Each root of the locator is a wrong bit.

use std::sync::Arc;

use rsforge_codec::Symbol;

use super::front;
use super::solver::Schedule;
use crate::blocks::chien::{RootSearch, Roots};
use crate::blocks::key_equation::Solved;
use crate::blocks::key_equation::epibma::Held;
use crate::blocks::paced_search::Pace;
use crate::blocks::reach;
use crate::blocks::sweep::{Expected, Findings, Sweep};
use crate::blocks::syndromes::Sums;
use crate::blocks::verdict::Verdict;
use crate::families::{Decoding, Outcome, Predict, Word};
use crate::graph::pins;
use crate::graph::{Graph, ProbeId, Signal, Trace};
use crate::stream::{Beats, Found, carried};
use crate::{OnFailure, Spec};

/// With more lanes, one enable for the whole search would set the clock.
const MOST_PACED_LANES: usize = 32;
/// The clocks from a result that has to wait until the input is closed.
const CLOSING: usize = 2;

#[derive(Debug)]
struct Model {
    spec: Spec,
    sums: Sums,
    locator: ProbeId,
    search: Probes,
}

#[derive(Debug)]
enum Probes {
    /// On the roots, the errors and the verdict.
    Paced([ProbeId; 3]),
    Stored(Roots, Sweep),
}

pub fn wire(top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
    let period = spec.least_beats();
    let sums = front::wire(top, spec, beats, period);
    let summing = sums.valid.clock - beats.valid.clock - beats.span();
    // Both need the verdict, or the frame's length, before the search has ended.
    let may_be_paced = !spec.variable_length
        && spec.on_failure != OnFailure::Passthrough
        && spec.lanes <= MOST_PACED_LANES;
    let in_time = period
        .checked_sub(summing + CLOSING)
        .filter(|_| may_be_paced);
    let held = in_time.and_then(|clocks| Schedule::of_one_array(spec, clocks));
    let schedule = held.unwrap_or_else(|| Schedule::at_line_rate(spec, period));
    let solved = schedule.wire(top, spec, &sums);
    let (found, locator, search) = match held {
        Some(_) => paced(top, spec, beats, &solved),
        None => stored(top, spec, (beats, period), &solved.solved),
    };
    Decoding {
        found,
        code: spec.code.clone(),
        origin: spec.middle_lane(),
        sums: sums.clone(),
        solved: solved.solved,
        slowness: Default::default(),
        notes: Vec::from_iter(schedule.note(spec)),
        model: Arc::new(Model {
            spec: spec.clone(),
            sums,
            locator,
            search,
        }),
    }
}

fn paced(top: &mut Graph, spec: &Spec, beats: &Beats, held: &Held) -> (Found, ProbeId, Probes) {
    let (search, solved) = (
        RootSearch::new(spec, spec.middle_lane(), true),
        &held.solved,
    );
    let registers = usize::from(spec.lanes > 1) + usize::from(spec.lanes > 4);
    let pace = Pace::wire(
        top,
        (spec, 1),
        (beats, held),
        [search.sums_offset(), registers],
    );
    let (instance, roots) = search.wire(top, spec, solved, &Signal::none());
    instance.reads(pins![
        enable = pace.advance,
        load = pace.load,
        last = pace.sums_last
    ]);
    let late = carried(top, "late_roots", &roots, (&pace.advance, 1 + registers));
    let errors = carried(top, "given_roots", &late, (&pace.out.give, 1));
    top.assign(&pace.out.errors, &errors);
    pace.judge(top, solved, &roots);

    let locator = pace.watch_solver(top, &[(&solved.locator, spec.code.field().m() as usize)]);
    let probes = [
        pace.watch_search(top, &[(&roots, 1)]),
        pace.watch_errors(top, "chien", 1),
        pace.watch_verdict(top),
    ];
    (Found::Paced(pace.out), locator, Probes::Paced(probes))
}

fn stored(
    top: &mut Graph,
    spec: &Spec,
    (beats, period): (&Beats, usize),
    solved: &Solved,
) -> (Found, ProbeId, Probes) {
    let m = spec.code.field().m() as usize;
    let locator = top.watch("solver", &solved.valid, 1, &[(&solved.locator, m)]);
    let mut kept = |name, early| carried(top, name, early, (&solved.valid, 1));
    let solved = Solved {
        error_count: kept("kept_error_count", &solved.error_count),
        uncorrectable: kept("kept_uncorrectable", &solved.uncorrectable),
        ..solved.clone()
    };
    let expected = Expected::watch(top, spec);
    let roots = Roots::wire(top, spec, spec.middle_lane(), beats, &solved);
    if roots.allowed.exists() {
        reach::wire(top, spec, (beats, period), &solved.valid, &roots.allowed);
    }
    let verdict = Verdict::new(spec, spec.lanes, true);
    let found = Findings {
        errors: top.aligned(
            "errors",
            &roots.roots,
            roots.roots.clock + verdict.latency(),
        ),
        verdict,
        roots: roots.roots.clone(),
        sums_last: roots.last.clone(),
        block: "chien",
        count: Signal::none(),
    };
    let (sweep, corrections) = Sweep::wire(top, spec, (beats, period), (&solved, expected), found);
    (
        Found::Stored(corrections),
        locator,
        Probes::Stored(roots, sweep),
    )
}

impl Predict for Model {
    fn predict(&self, word: &Word, trace: &mut Trace) -> Outcome {
        let (code, origin) = (&self.spec.code, self.spec.middle_lane());
        let (bits, most) = (&word.symbols[..word.sent], code.t_with(word.parity));
        let syndromes = code.syndromes(bits, origin);
        self.sums.predict(trace, &syndromes);
        let mut solution = code.solve_binary(&syndromes, most);
        solution.errors = solution.errors.filter(|_| !word.bad);
        trace.record(self.locator, solution.locator.iter().copied());
        let weight = (code.has_odd_errors(bits), most);
        let (search, expected) = code.search_binary((word.sent, origin), &solution, weight);
        let failed = search.corrected.is_none();
        match &self.search {
            &Probes::Paced([roots, errors, verdict]) => {
                trace.record(roots, search.errors.iter().copied());
                trace.record(errors, search.errors.iter().copied());
                trace.record(
                    verdict,
                    [failed.into(), search.corrected.unwrap_or(0) as Symbol],
                );
            }
            Probes::Stored(roots, sweep) => {
                roots.predict(trace, &search.roots);
                sweep.predict(
                    trace,
                    expected,
                    &search.errors,
                    (failed, &[expected.unwrap_or(0)]),
                );
            }
        }
        Outcome {
            errors: search.errors,
            counts: vec![search.corrected],
        }
    }
}
