//! The blocks that decode one codeword of fixed length, or several together, and their schedule.
//!
//! Between the framer and the buffer nothing ever waits, so every block runs a fixed number of
//! clocks behind the one before it.

use super::buffer::Buffer;
use super::extension::tail_network;
use super::inverse::linear_maps;
use super::syndromes::Syndromes;
use super::verdict::Verdict;
use super::{
    Chien, Columns, Erasures, Extension, Forney, Framing, Inverse, Locators, RankSearch, Shell,
    Solver, bits_for, spans_the_chip,
};
use crate::network::{Network, Timing};
use crate::{Extended, Family, Fold, OnFailure, Spec};

/// Clocks from the errors' places and values to the first beat's errors.
const CORRECTOR_LATENCY: usize = 2;

#[derive(Debug, Clone)]
pub struct Decoder {
    /// What these blocks are built for: see [`super::Shell::inner`].
    pub spec: Spec,
    pub framing: Framing,
    pub columns: Columns,
    /// The index of the symbol whose locator is 1: the middle of the first beat. The search then
    /// starts without any scaling, whatever the code's length, and its constants are the sparsest.
    pub origin: usize,
    /// Bits of a number of errors.
    pub count_bits: usize,
    pub syndromes: Syndromes,
    /// Clocks from the last beat to the solver's start.
    pub summing: usize,
    /// What the symbols without a locator add to the syndromes.
    pub tail: Option<Network>,
    pub erasures: Option<Erasures>,
    pub locators: Locators,
    pub solver: Solver,
    /// `None` if the code only detects errors, or the solver finds them itself.
    pub search: Option<(Chien, Forney)>,
    /// Takes its place in a Gabidulin code.
    pub rank: Option<RankSearch>,
    pub extension: Option<Extension>,
    /// If the search ends with a variable frame: the address bits of the queue of their ends.
    pub reach_bits: Option<usize>,
    pub verdict: Verdict,
    /// Counts the symbols that change, where that is not the number of roots.
    pub changes: Option<Verdict>,
    pub buffer: Buffer,
    pub inverse: Inverse,
    pub linear_maps: Vec<Network>,
    /// The clock of the solver's result, if clock 1 brings the first beat.
    pub solved: usize,
    pub schedule: Schedule,
    pub latency: usize,
    /// The clock in which the buffer gives the last beat, if clock 1 brings the first.
    pub last_out: usize,
}

/// Clocks from the solver's result to each stage's work on the first beat.
#[derive(Debug, Clone)]
pub struct Schedule {
    pub sums: usize,
    /// The errors at the symbols that have a locator.
    pub values: usize,
    /// They are written to the buffer.
    pub errors: usize,
    /// The roots are counted.
    pub tally: usize,
    /// Their count is judged, if the first beat is also the last.
    pub judged: usize,
    /// The verdict is written to the buffer, likewise.
    pub verdict: usize,
}

impl Decoder {
    pub fn new(outer: &Spec) -> Self {
        let (spec, jointly) = (Shell::inner(outer), outer.joint.is_some());
        let (code, lanes, degree) = (&spec.code, spec.lanes, spec.degree());
        let own_solver = spec.family() == Family::Ext5;
        let origin = if own_solver {
            code.k() - 1
        } else {
            (lanes - 1) / 2
        };
        let mut inverse = Inverse::new(&spec);
        let solver = Solver::new(&spec, &inverse);
        // In so large a core, a ROM for each lane would crowd the buffer's RAMs away from their logic.
        if matches!(&solver, Solver::Arrays(arrays) if arrays.paired()) {
            inverse = inverse.without_block_ram(code.field());
        }
        let columns = Columns::new(outer, &spec, origin);
        let in_beats = |symbols: usize, least_steps| {
            Framing::new(
                symbols * columns.words(),
                lanes * columns.groups,
                least_steps,
            )
        };
        let mut framing = in_beats(spec.padded_symbols(), solver.period());
        let rank = RankSearch::is_needed(&spec).then(|| {
            let least = if jointly {
                framing.steps
            } else {
                framing.beats
            };
            framing.steps = RankSearch::period(&spec, least);
            RankSearch::new(&spec, &columns, &inverse, framing.steps)
        });

        // The full array is a request for latency. With one lane it also sets the clock, so the
        // blocks behind it need no registers that are there for speed alone.
        let timing = if spec.fold == Fold::Cells(1) {
            Timing::Brief
        } else {
            Timing::Pipelined
        };
        let searches = degree > 0 && !own_solver && rank.is_none();
        let pipelined = lanes > 1 || timing == Timing::Pipelined || !searches;
        let tail = tail_network(&spec, origin);
        let holds_first =
            lanes == 1 && solver.can_add_on_load() && tail.is_none() && spec.family() == Family::Rs;
        let syndromes = Syndromes::new(&spec, origin, timing, holds_first);
        let summing = columns.latency() + syndromes.latency();
        let erasures = Erasures::occur(&spec).then(|| Erasures::new(&spec, origin, summing));
        let summing = erasures.as_ref().map_or(summing, Erasures::latency);
        let shallow = spans_the_chip(&spec);
        let verdict = Verdict::new(if searches { lanes } else { 0 }, pipelined, shallow);
        let search = searches.then(|| {
            let shape = solver.solve(&spec, &vec![0; code.parity()], &[]);
            let inverse = (!shape.divided).then_some(&inverse);
            (
                Chien::new(&spec, origin, &shape, timing),
                Forney::new(&spec, inverse, pipelined, 1 + verdict.latency()),
            )
        });
        let extension = (searches && !jointly && spec.extended != Extended::None)
            .then(|| Extension::new(&spec, origin));
        let counts_changes = spec.erasures || extension.is_some() || own_solver || jointly;
        let changes =
            (counts_changes && rank.is_none()).then(|| Verdict::new(lanes, true, shallow));
        let mut schedule = Schedule::new(&search, own_solver, &verdict, &extension, &changes);
        if let Some(rank) = &rank {
            schedule.errors = rank.latency() + CORRECTOR_LATENCY;
        }

        // Clock 0 takes the first beat, and the framer passes it on in clock 1.
        let solved = framing.beats + summing + solver.latency();
        let judged = match rank {
            Some(_) => solved + schedule.errors,
            None => solved + schedule.verdict + framing.beats - 1,
        };
        let stored = in_beats(spec.output_symbols(), framing.steps);
        let mut known = solved + schedule.errors;
        if spec.on_failure == OnFailure::Passthrough || stored.beats == 1 {
            known = known.max(judged);
        }
        let last_known = judged.max(known + stored.beats - 1);
        let buffer = Buffer::new(if jointly { outer } else { &spec }, stored, known);
        let reach_bits = queue_bits(summing + solver.latency(), framing.steps);
        Self {
            // A clock to write the errors, the read, and the skid buffer's register.
            latency: known + 1 + buffer.read_latency() + 1,
            last_out: last_known + 1 + buffer.read_latency(),
            count_bits: bits_for(degree),
            linear_maps: linear_maps(code.field(), &inverse, own_solver || rank.is_some()),
            locators: Locators::new(&spec, origin),
            reach_bits: (spec.variable_length && searches).then_some(reach_bits),
            spec,
            framing,
            columns,
            summing,
            origin,
            syndromes,
            tail,
            erasures,
            solver,
            search,
            rank,
            extension,
            verdict,
            changes,
            buffer,
            inverse,
            solved,
            schedule,
        }
    }

    /// The address bits of a queue in which each frame has a word for `clocks`.
    pub fn queue_bits(&self, clocks: usize) -> usize {
        queue_bits(clocks, self.framing.steps)
    }

    /// The lanes of the last beat in which a root counts.
    pub fn searched_lanes(&self) -> usize {
        let extended = self.extension.is_some() || self.columns.extension.is_some();
        self.framing.last_lanes / self.columns.groups - usize::from(extended)
    }

    /// Whether those are not all, and always the same. A joint search sees to that itself.
    pub fn masks_roots(&self) -> bool {
        self.search.is_some()
            && self.spec.joint.is_none()
            && self.reach_bits.is_none()
            && self.searched_lanes() < self.spec.lanes
    }

    /// Whether it has any use for a frame's number of check symbols.
    pub fn takes_parity(&self) -> bool {
        self.spec.variable_parity && self.erasures.is_some()
    }

    /// Whether beats come with erasure flags.
    pub fn takes_flags(&self) -> bool {
        Erasures::are_flagged(&self.spec)
    }

    /// How many field inverters it has.
    pub fn inverters(&self) -> usize {
        match &self.solver {
            Solver::Arrays(_) | Solver::Joint(_) => self
                .rank
                .as_ref()
                .map_or(self.spec.lanes, |rank| rank.solvers),
            // Only the closed form for two errors divides.
            Solver::ClosedForm { .. } => usize::from(self.count_bits > 1),
            Solver::Program(datapath) => datapath.units.iter().filter(|unit| unit.inverts).count(),
        }
    }

    /// The fewest entries that a row has in any of its elimination arrays.
    pub fn shortest_row(&self) -> usize {
        let solver = self.solver.joint().filter(|solver| solver.eliminates());
        let values = self.rank.as_ref().map(|_| self.spec.degree());
        let rows = solver
            .map(|solver| solver.sequences)
            .into_iter()
            .chain(values);
        rows.min().unwrap_or(1)
    }

    /// Whether some beats hold only parity that is not given out.
    pub fn drops_parity(&self) -> bool {
        self.buffer.framing.beats < self.framing.beats
    }
}

fn queue_bits(clocks: usize, period: usize) -> usize {
    bits_for(clocks / period)
}

impl Schedule {
    fn new(
        search: &Option<(Chien, Forney)>,
        own_solver: bool,
        verdict: &Verdict,
        extension: &Option<Extension>,
        changes: &Option<Verdict>,
    ) -> Self {
        let sums = 1 + search.as_ref().map_or(0, |(chien, _)| chien.latency());
        let judged = sums + 1 + verdict.latency();
        let values = match search {
            Some((_, forney)) => sums + forney.latency,
            None if own_solver => CORRECTOR_LATENCY,
            None => judged,
        };
        let extended = values + extension.as_ref().map_or(0, Extension::latency);
        // The errors wait for their count, so that the verdict is never behind them.
        let errors = extended + changes.as_ref().map_or(0, |changes| 1 + changes.latency());
        Self {
            sums,
            values,
            errors,
            tally: sums + 1 + verdict.tallies.len(),
            judged,
            verdict: if changes.is_some() { errors } else { judged },
        }
    }
}
