//! Like arrays in a row, which never wait. They leave θ where it stands.

use std::sync::Arc;

use rsforge_codec::{Solution, Symbol};

use super::multiplier_size;
use crate::Spec;
use crate::blocks::key_equation::Solved;
use crate::blocks::syndromes::Sums;
use crate::field::{GfMatrix, GfMul, Inverse};
use crate::graph::{Graph, ProbeId, Signal, Trace, leaf, pins};
use crate::stream::{Delay, Strobe};

/// The clocks from a discrepancy to its quotient at the elements.
const LEAST_FOLD: usize = 3;

leaf! {
    Element("epibma_element", Template = "blocks/key_equation/epibma/element.v", Clock)
    uses |_| [GfMul {}]
}
leaf! {
    Array("epibma_array", Template = "blocks/key_equation/epibma/array.v", Reset)
    with { plan: Row, inverse: Arc<Inverse> }
    uses |p| [Element {}, GfMatrix {}, p.inverse, Strobe::ANY]
}
leaf! {
    Solver("solver", Template = "blocks/key_equation/epibma/row.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
        arrays: usize,
        fold: usize,
        inverse_latency: usize,
    }
    with { array: Array }
    uses |p| [p.array, Strobe::ANY, Delay::ANY]
}

#[derive(Debug, Clone, Copy)]
pub struct Row {
    pub parity: usize,
    pub elements: usize,
    pub fold: usize,
    pub arrays: usize,
}

/// What the row gives. Its evaluator is θ, folded into t coefficients.
#[derive(Debug, Clone)]
pub struct Polynomials {
    pub solved: Solved,
    /// The factor that the evaluator lacks.
    pub scale: Signal,
    /// t less the number of errors: the highest coefficient that belongs t places further up.
    pub spare: Signal,
    probe: ProbeId,
}

impl Row {
    /// The fewest arrays of this fold that keep line rate, if any do.
    pub fn at_line_rate(spec: &Spec, fold: usize) -> Option<Self> {
        let parity = spec.code.parity();
        (LEAST_FOLD..=spec.beats()).contains(&fold).then(|| Self {
            parity,
            elements: parity.div_ceil(fold),
            fold,
            arrays: parity.div_ceil(spec.beats() / fold),
        })
    }

    /// In LUTs. A flip-flop counts as a quarter, as most find room beside some LUT.
    pub fn size(&self, spec: &Spec) -> usize {
        let (m, multiplier) = (spec.code.field().m() as usize, multiplier_size(spec));
        let registers = 2 * self.elements * self.fold * m + 2 * self.fold;
        self.arrays * (self.elements * (multiplier + 3 * m) + multiplier + 10 * m + registers / 4)
    }

    /// Of the busiest array.
    pub fn iterations(&self) -> usize {
        self.parity.div_ceil(self.arrays)
    }

    pub fn wire(
        &self,
        top: &mut Graph,
        spec: &Spec,
        inverse: &Arc<Inverse>,
        sums: &Sums,
    ) -> Polynomials {
        let (m, count_bits) = (spec.code.field().m() as usize, spec.count_bits());
        let solver = Solver {
            parity: self.parity,
            t: spec.degree(),
            count_bits,
            arrays: self.arrays,
            fold: self.fold,
            inverse_latency: inverse.latency,
            array: Array {
                plan: *self,
                inverse: inverse.clone(),
            },
        };
        let solved = Solved::wires(spec, sums, self.fold * (self.parity + 1), 1);
        let scale = Signal::wire("scale", m, solved.valid.clock);
        let spare = Signal::wire("spare", count_bits, solved.valid.clock);
        (solved.wire(top, Arc::new(solver), sums)).drives(pins![scale = scale, spare = spare]);
        super::describe(top, [self.fold, self.arrays, self.elements]);
        let wires = [(&solved.locator, m), (&solved.evaluator, m), (&scale, m)];
        Polynomials {
            probe: top.watch("solver", &solved.valid, 1, &wires),
            solved,
            scale,
            spare,
        }
    }
}

impl Polynomials {
    /// What the blocks behind the solver take its result for. In a word that is `bad` or has too many
    /// errors, that need not be θ.
    pub fn predict(
        &self,
        trace: &mut Trace,
        spec: &Spec,
        syndromes: &[Symbol],
        bad: bool,
    ) -> Solution {
        let (code, t) = (&spec.code, spec.degree());
        let mut result = code.solve_epibma(syndromes);
        result.errors = result.errors.filter(|_| !bad);
        let lowest = code.parity() - 2 * t;
        let (lower, upper) = result.auxiliary[lowest..].split_at(t);
        let mut folded = upper.to_vec();
        (1..t).for_each(|term| folded[term] ^= lower[term]);
        trace.record(
            self.probe,
            [&result.locator[..], &folded, &[result.scale]].concat(),
        );

        let spare = t - result.errors.unwrap_or(0);
        result.auxiliary.fill(0);
        for (term, &value) in folded.iter().enumerate() {
            result.auxiliary[lowest + term + if term <= spare { t } else { 0 }] = value;
        }
        result.solution(code)
    }
}
