//! The end of a decoder that goes through a word place by place: its schedule, and its verdict.

use rsforge_codec::Symbol;

use super::key_equation::Solved;
use super::verdict::Verdict;
use crate::Spec;
use crate::graph::{Graph, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::stream::{Beats, Corrections, Delay, Timer};

leaf! {
    Schedule("sweep", Template = "blocks/sweep/sweep.v", Reset) {
        count_bits: usize,
        beats: usize,
        stored_beats: usize,
        sums_offset: usize,
        count_offset: usize,
        errors_offset: usize,
        verdict_offset: usize,
    }
    uses |_| [Timer {}, Delay::ANY]
}

/// Adds a probe on a wire that has values of some bits for each beat of the search.
pub fn watch(
    top: &mut Graph,
    block: &'static str,
    beats: &Beats,
    solved: &Solved,
    wire: (&Signal, usize),
) -> ProbeId {
    let offset = wire.0.clock - solved.valid.clock;
    let valid = Signal::strobe(format!("sweep.stored_q[{offset}]"), wire.0.clock);
    top.watch(block, &valid, beats.stored.beats, &[wire])
}

/// What the solver expects of the search, as the verdict takes it.
pub struct Expected {
    /// The first beat's roots are being counted.
    pub first: Signal,
    error_count: Signal,
    uncorrectable: Signal,
    probe: ProbeId,
}

impl Expected {
    /// Its probe belongs directly behind the solver.
    pub fn watch(top: &mut Graph, spec: &Spec) -> Self {
        let first = Signal::strobe("count_first", 0);
        let error_count = Signal::wire("late_error_count", spec.count_bits(), 0);
        let uncorrectable = Signal::wire("late_uncorrectable", 1, 0);
        let wires = [(&uncorrectable, 1), (&error_count, error_count.bits)];
        let probe = top.watch("solver", &first, 1, &wires);
        Self {
            first,
            error_count,
            uncorrectable,
            probe,
        }
    }
}

/// What the blocks behind the solver have found.
pub struct Findings {
    pub verdict: Verdict,
    /// If there is a search: its roots, and its wire `last` if it has one.
    pub roots: Signal,
    pub sums_last: Signal,
    /// The wire `errors`, unless the code only detects, and the block that is to answer for it.
    /// Where a list has the errors, it is a flag for each beat.
    pub errors: Signal,
    pub block: &'static str,
    /// The symbols that change, if that is not the number of roots.
    pub count: Signal,
}

impl Findings {
    /// Those of a decoder without a search, whose verdict is the solver's.
    pub fn none(spec: &Spec) -> Self {
        Self {
            verdict: Verdict::new(spec, 1, true),
            roots: Signal::none(),
            sums_last: Signal::none(),
            errors: Signal::none(),
            block: "solver",
            count: Signal::none(),
        }
    }
}

#[derive(Debug, Clone)]
pub struct Sweep {
    expected: ProbeId,
    errors: Option<ProbeId>,
    verdict: ProbeId,
    count_bits: usize,
}

impl Sweep {
    pub fn wire(
        top: &mut Graph,
        spec: &Spec,
        (beats, period): (&Beats, usize),
        (solved, expected): (&Solved, Expected),
        found: Findings,
    ) -> (Self, Corrections) {
        let (start, count_bits) = (solved.valid.clock, spec.count_bits());
        let roots = found.roots.or_else(Signal::zeros(1).at(start + 2));
        // As if the first beat were also the last.
        let (counted, judged) = (
            roots.clock + found.verdict.tally_stages,
            roots.clock + found.verdict.latency(),
        );
        let errors = found.errors.clock.max(judged);
        // The errors have waited for their count, so the verdict waits for them.
        let verdict = if found.count.exists() { errors } else { judged };
        let counts = found.count.bits.max(count_bits);
        let clocks = [errors, verdict + beats.span()];
        let out = Corrections::wires(found.errors.bits, counts, clocks, period);

        let failed = match verdict == judged {
            true => out.failed.clone(),
            false => Signal::wire("roots_failed", 1, judged + beats.span()),
        };
        let caption = if found.roots.exists() {
            "counts the roots"
        } else {
            "as the solver says"
        };
        top.instance("verdict", found.verdict)
            .shown(Row::Beside, caption)
            .reads(pins![
                flags = roots,
                first = expected.first,
                error_count = expected.error_count,
                uncorrectable = expected.uncorrectable,
            ])
            .drives(pins![
                failed = failed,
                count = out.count.only_if(!found.count.exists())
            ]);
        top.aligned("failed", &failed, out.failed.clock);

        let [searching, last] = match period < beats.framing.beats {
            true => beats.ends(top, "search", start / period + 1),
            false => [Signal::none(), Signal::none()],
        };
        let schedule = Schedule {
            count_bits,
            beats: beats.framing.beats.min(period),
            stored_beats: beats.stored.beats.min(period),
            sums_offset: roots.clock - 1 - start,
            count_offset: counted - start,
            errors_offset: errors - start,
            verdict_offset: verdict - start,
        };
        top.decide("search_latency", schedule.errors_offset);
        top.instance("sweep", schedule)
            .reads(pins![
                start = solved.valid,
                at_last = last,
                error_count = solved.error_count,
                uncorrectable = solved.uncorrectable,
            ])
            .drives(pins![
                searching = searching,
                sums_last = found.sums_last,
                count_first = expected.first,
                late_error_count = expected.error_count,
                late_uncorrectable = expected.uncorrectable,
                errors_next = out.errors_next,
                errors_valid = out.errors_valid,
                verdict_next = out.verdict_next,
                verdict_valid = out.verdict_valid,
            ]);

        let wire = (&out.errors, spec.element_bits().min(out.errors.bits));
        let status = [(&out.failed, 1), (&out.count, count_bits)];
        let sweep = Self {
            expected: expected.probe,
            errors: (out.errors.exists()).then(|| watch(top, found.block, beats, solved, wire)),
            verdict: top.watch("verdict", &out.verdict_valid, 1, &status),
            count_bits,
        };
        (sweep, out)
    }

    /// `expected` is the solver's number of roots, unless it has given up.
    pub fn predict(
        &self,
        trace: &mut Trace,
        expected: Option<usize>,
        errors: &[Symbol],
        (failed, counts): (bool, &[usize]),
    ) {
        let roots = expected.unwrap_or(0) as u16;
        trace.record(self.expected, [expected.is_none().into(), roots]);
        if let Some(probe) = self.errors {
            trace.record(probe, errors.iter().copied());
        }
        let counts = counts
            .iter()
            .map(|count| (count % (1 << self.count_bits)) as u16);
        trace.record(self.verdict, [failed.into()].into_iter().chain(counts));
    }
}
