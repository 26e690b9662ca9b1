//! The schedule and the verdict of any search that goes at the output's pace.

use crate::Spec;
use crate::blocks::key_equation::Solved;
use crate::blocks::key_equation::epibma::Held;
use crate::graph::{Graph, ProbeId, Row, Signal, leaf, pins};
use crate::stream::{Beats, Paced};

/// From the sums to the roots, and from those to the verdict without any further registers.
const LEAST_LATENCY: usize = 3;

leaf! {
    Verdict("verdict", Template = "blocks/paced_search/verdict.v", Clock) {
        lanes: usize,
        words: usize,
        count_bits: usize,
        registers: usize,
        in_fours: bool,
    }
}
leaf! {
    Schedule("sweep", Template = "blocks/paced_search/sweep.v", Reset) {
        beats: usize,
        stored_beats: usize,
        sums_offset: usize,
        out_offset: usize,
    }
}

/// What tells the search when to move, and what it has to drive of `out`: the errors.
pub struct Pace {
    pub advance: Signal,
    pub load: Signal,
    pub sums_last: Signal,
    pub out: Paced,
    /// The clock of the load.
    start: usize,
    stored_beats: usize,
    verdict: Verdict,
}

fn control(name: &str, clock: usize) -> Signal {
    Signal::wire(name, 1, clock)
}

impl Pace {
    /// The sums follow the load by `sums_offset` steps, and the errors those by 3 and some `registers`.
    /// `spec` is for one of the `words` that share each beat.
    pub fn wire(
        top: &mut Graph,
        (spec, words): (&Spec, usize),
        (beats, held): (&Beats, &Held),
        [sums_offset, registers]: [usize; 2],
    ) -> Self {
        let (start, count_bits) = (held.solved.valid.clock, spec.count_bits());
        let out_offset = sums_offset + LEAST_LATENCY + registers;
        let wire = |name: &str, bits, offset| Signal::wire(name, bits, start + offset);
        let last_offset = out_offset + beats.span();
        let out = Paced {
            errors: wire("errors", beats.data.bits, out_offset),
            valid: wire("out_valid", 1, out_offset),
            last: wire("out_last", 1, last_offset),
            failed: wire("out_failed", words, last_offset),
            count: wire("out_count", words * count_bits, last_offset),
            ready_next: wire("out_ready_next", 1, 0),
            fetch: wire("fetch", 1, out_offset - 2),
            give: wire("give", 1, out_offset - 1),
            waiting: wire("waiting", 1, 0),
            period: spec.beats(),
        };
        let [advance, stalled, load, sums_last, first, verdict_next] = [
            "advance",
            "stalled",
            "load",
            "sums_last",
            "count_first",
            "verdict_next",
        ]
        .map(|name| control(name, start));
        let schedule = Schedule {
            beats: spec.beats(),
            stored_beats: beats.stored.beats,
            sums_offset,
            out_offset,
        };
        top.decide("search_latency", out_offset);
        top.instance("sweep", schedule)
            .reads(pins![solved_next = held.next, ready_next = out.ready_next])
            .drives(pins![
                advance = advance,
                stalled = stalled,
                load = load,
                waiting = out.waiting,
                sums_last = sums_last,
                count_first = first,
                verdict_next = verdict_next,
                fetch = out.fetch,
                give = out.give,
                out_valid = out.valid,
                out_last = out.last,
            ]);
        top.fact(
            "error correction",
            "paced: the Chien search stalls with the output and corrects each error as it \
             finds it, so no errors are stored"
                .to_owned(),
        );
        let verdict = Verdict {
            lanes: spec.lanes,
            words,
            count_bits,
            registers,
            in_fours: registers > 1 && spec.lanes > 4,
        };
        Self {
            advance,
            load,
            sums_last,
            out,
            start,
            stored_beats: beats.stored.beats,
            verdict,
        }
    }

    /// Adds the verdict on these `roots`.
    pub fn judge(&self, top: &mut Graph, solved: &Solved, roots: &Signal) {
        top.instance("verdict", self.verdict.clone())
            .shown(Row::Beside, "counts the roots")
            .reads(pins![
                enable = !&control("stalled", self.start),
                load = self.load,
                error_count = solved.error_count,
                uncorrectable = solved.uncorrectable,
                flags = roots,
                first = control("count_first", self.start),
                verdict_next = control("verdict_next", self.start),
            ])
            .drives(pins![count = self.out.count, failed = self.out.failed]);
    }

    fn watch(
        &self,
        top: &mut Graph,
        block: &'static str,
        (valid, clocks): (&str, usize),
        wires: &[(&Signal, usize)],
    ) -> ProbeId {
        let probe = top.watch(block, &control(valid, self.start), clocks, wires);
        top.stalls(probe, &self.advance)
    }

    /// A probe on the solver's result, as the search takes it.
    pub fn watch_solver(&self, top: &mut Graph, wires: &[(&Signal, usize)]) -> ProbeId {
        self.watch(top, "solver", ("sweep.starts", 1), wires)
    }

    /// One on wires of the search, in each beat that is given out.
    pub fn watch_search(&self, top: &mut Graph, wires: &[(&Signal, usize)]) -> ProbeId {
        let valid = format!("sweep.stored_q[{}]", wires[0].0.clock - self.start);
        self.watch(top, "chien", (&valid, self.stored_beats), wires)
    }

    /// One on the errors, which have some `bits` each and come from this block.
    pub fn watch_errors(&self, top: &mut Graph, block: &'static str, bits: usize) -> ProbeId {
        let wires = [(&self.out.errors, bits)];
        self.watch(top, block, ("out_valid", self.stored_beats), &wires)
    }

    pub fn watch_verdict(&self, top: &mut Graph) -> ProbeId {
        let wires = [
            (&self.out.failed, 1),
            (&self.out.count, self.verdict.count_bits),
        ];
        self.watch(top, "verdict", ("out_last", 1), &wires)
    }
}
