//! One deeply folded array for each codeword, which keeps its result until the search takes it.

use std::sync::Arc;

use super::multiplier_size;
use crate::Spec;
use crate::blocks::key_equation::Solved;
use crate::blocks::syndromes::Sums;
use crate::emit::counted;
use crate::field::{ANDS_IN_A_LUT6, GfDot, GfMatrix, GfSerialProduct, Inverse};
use crate::graph::{self, Graph, Signal, leaf, pins};

/// The slots of an iteration in which the quotient's multiplier cannot work, beside the inverter's.
const OTHER_SLOTS: usize = 3;

leaf! {
    Steps("epibma_steps", Template = "blocks/key_equation/epibma/steps.v", Reset)
    with { plan: Ring }
}
leaf! {
    Cells("epibma_ring", Template = "blocks/key_equation/epibma/ring.v", Clock)
    with { plan: Ring, inverse: Arc<Inverse> }
    uses |p| [p.inverse, GfSerialProduct {}, GfMatrix {}, GfDot {}]
}
leaf! {
    Solver("solver", Template = "blocks/key_equation/epibma/folded.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
        words: usize,
        fold: usize,
        group: usize,
        inverse_latency: usize,
    }
    with { cells: Cells }
    uses |p| [Steps { plan: p.cells.plan }, p.cells]
}

#[derive(Debug, Clone, Copy)]
pub struct Ring {
    pub parity: usize,
    pub elements: usize,
    pub fold: usize,
    /// The partial products that each flip-flop of a multiplier sums.
    pub group: usize,
    pub inverse_latency: usize,
}

/// What the ring gives. All of it stays from the clock of `solved.valid`, which is no wire.
#[derive(Debug, Clone)]
pub struct Held {
    pub solved: Solved,
    /// A clock before that.
    pub next: Signal,
}

impl Ring {
    /// If this fold leaves time for the quotient, and a word is solved so long before the next
    /// has come in that the input can still be closed.
    pub fn at_line_rate(spec: &Spec, fold: usize, inverse_latency: usize) -> Option<Self> {
        let parity = spec.code.parity();
        let elements = parity.div_ceil(fold);
        let ring = Self {
            parity,
            elements,
            fold,
            // Small groups halve a multiplier in six-input LUTs, and shorten its path in others.
            group: ANDS_IN_A_LUT6,
            inverse_latency,
        };
        // The longest that the syndromes take, and two clocks to close.
        let margin = if spec.lanes == 1 { 2 } else { 4 } + 2;
        (fold > inverse_latency + OTHER_SLOTS && ring.latency() + margin <= spec.beats())
            .then_some(ring)
    }

    /// In logic cells, each a LUT or a flip-flop or both.
    pub fn size(&self, spec: &Spec) -> usize {
        let (m, multiplier) = (spec.code.field().m() as usize, multiplier_size(spec));
        let digit = m.div_ceil(self.fold - self.inverse_latency - OTHER_SLOTS);
        self.elements * (multiplier + 3 * m + 2 * self.fold * m) + multiplier * digit / m + 14 * m
    }

    fn latency(&self) -> usize {
        self.fold * (self.parity + 1) + 1
    }

    pub fn wire(
        &self,
        top: &mut Graph,
        spec: &Spec,
        words: usize,
        inverse: &Arc<Inverse>,
        sums: &Sums,
    ) -> Held {
        let (m, t, count_bits) = (
            spec.code.field().m() as usize,
            spec.degree(),
            spec.count_bits(),
        );
        let clock = sums.valid.clock + self.latency();
        let solved = Solved {
            valid: Signal::none().at(clock),
            locator: Signal::wire("locator", (t + 1) * words * m, clock),
            evaluator: Signal::wire("evaluator", (t + 1) * words * m, clock),
            last_is_wrong: Signal::none(),
            error_count: Signal::wire("error_count", words * count_bits, clock),
            uncorrectable: Signal::wire("uncorrectable", words, clock),
        };
        let next = Signal::strobe("solved_next", clock - 1);
        let solver = Solver {
            parity: self.parity,
            t,
            count_bits,
            words,
            fold: self.fold,
            group: self.group,
            inverse_latency: self.inverse_latency,
            cells: Cells {
                plan: *self,
                inverse: inverse.clone(),
            },
        };
        top.decide("solver_latency", self.latency());
        top.instance("solver", solver)
            .shown(graph::Row::Arithmetic, counted(self.latency(), "clock"))
            .reads(pins![
                start_next = sums.next,
                start = sums.valid,
                syndrome = sums.syndrome,
                bad_frame = sums.bad_frame,
            ])
            .drives(pins![
                done_next = next,
                locator = solved.locator,
                evaluator = solved.evaluator,
                error_count = solved.error_count,
                uncorrectable = solved.uncorrectable,
            ]);
        super::describe(top, [self.fold, words, self.elements]);
        Held { solved, next }
    }
}
