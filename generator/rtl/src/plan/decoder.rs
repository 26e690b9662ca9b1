//! The decoder: its blocks, and the schedule that joins them.
//!
//! Between the framer and the buffer nothing ever waits, so every block runs a fixed number of
//! clocks behind the one before it.

use super::buffer::Buffer;
use super::inverse::squarers;
use super::syndromes::Syndromes;
use super::verdict::Verdict;
use super::{Chien, Forney, Framing, Inverse, Solver, bits_for, spans_the_chip};
use crate::network::{Network, Timing};
use crate::{Fold, OnFailure, Spec};

#[derive(Debug, Clone)]
pub struct Decoder {
    pub framing: Framing,
    /// The index of the symbol whose locator is 1: the middle of the first beat. The search then
    /// starts without any scaling, whatever the code's length, and its constants are the sparsest.
    pub origin: usize,
    /// Bits of a number of errors.
    pub count_bits: usize,
    pub syndromes: Syndromes,
    pub solver: Solver,
    /// `None` if the code only detects errors.
    pub search: Option<(Chien, Forney)>,
    pub verdict: Verdict,
    pub buffer: Buffer,
    pub inverse: Inverse,
    pub squarers: Vec<Network>,
    pub schedule: Schedule,
    pub latency: usize,
}

/// Clocks from the solver's result to each stage's work on the first beat.
#[derive(Debug, Clone)]
pub struct Schedule {
    pub sums: usize,
    pub errors: usize,
    /// The roots are counted.
    pub tally: usize,
    /// The verdict is out, if the first beat is also the last.
    pub verdict: usize,
}

impl Decoder {
    pub fn new(spec: &Spec) -> Self {
        let (code, lanes) = (&spec.code, spec.lanes);
        let origin = (lanes - 1) / 2;
        let inverse = Inverse::new(spec);
        let solver = Solver::new(spec, &inverse);
        let framing = Framing::new(code.n(), lanes, solver.period());

        // The full array is a request for latency. With one lane it also sets the clock, so the
        // blocks behind it need no registers that are there for speed alone.
        let timing = if spec.fold == Fold::Cells(1) {
            Timing::Brief
        } else {
            Timing::Pipelined
        };
        let pipelined = lanes > 1 || timing == Timing::Pipelined || code.t() == 0;
        let syndromes = Syndromes::new(spec, origin, timing, &solver);
        let verdict = Verdict::new(
            if code.t() == 0 { 0 } else { lanes },
            pipelined,
            spans_the_chip(spec),
        );
        let least_latency = 1 + verdict.latency();
        let search = (code.t() > 0).then(|| {
            let shape = solver.solve(code, &vec![0; code.parity()]);
            let inverse = (!shape.divided).then_some(&inverse);
            (
                Chien::new(spec, origin, &shape, timing),
                Forney::new(spec, inverse, pipelined, least_latency),
            )
        });
        let sums = 1 + search
            .as_ref()
            .map_or(0, |(chien, _)| chien.network.latency());
        let schedule = Schedule {
            sums,
            errors: sums
                + search
                    .as_ref()
                    .map_or(least_latency, |(_, forney)| forney.latency),
            tally: sums + 1 + verdict.tallies.len(),
            verdict: sums + least_latency,
        };

        // Clock 0 takes the first beat, and the framer passes it on in clock 1.
        let solved = framing.beats + syndromes.latency() + solver.latency(code);
        let stored = Buffer::framing(spec, framing.steps);
        let mut known = solved + schedule.errors;
        if spec.on_failure == OnFailure::Passthrough || stored.beats == 1 {
            known = known.max(solved + schedule.verdict + framing.beats - 1);
        }
        let buffer = Buffer::new(spec, stored, known);
        Self {
            // A clock to write the errors, the read, and the skid buffer's register.
            latency: known + 1 + buffer.read_latency() + 1,
            count_bits: bits_for(code.t()),
            squarers: squarers(code.field(), &inverse),
            framing,
            origin,
            syndromes,
            solver,
            search,
            verdict,
            buffer,
            inverse,
            schedule,
        }
    }

    /// Whether the last beat has spare lanes, in which a root must not count.
    pub fn masks_roots(&self) -> bool {
        self.search.is_some() && self.framing.last_lanes < self.syndromes.network.inputs.len()
    }

    /// How many field inverters it has.
    pub fn inverters(&self, lanes: usize) -> usize {
        match self.solver {
            Solver::Arrays(_) => lanes,
            // Only the closed form for two errors divides.
            Solver::ClosedForm { .. } => usize::from(self.count_bits > 1),
        }
    }

    /// Whether some beats hold only parity that is not given out.
    pub fn drops_parity(&self) -> bool {
        self.buffer.framing.beats < self.framing.beats
    }
}
