//! The solver by Euclid's algorithm: stages through which the polynomials stream.

use super::Arrays;
use crate::Spec;
use crate::field::{GfMatrix, GfMul};
use crate::graph::leaf;
use crate::stream::{Delay, FrameQueue, Timer, queue_bits};

leaf! {
    Stage("euclid_stage", Template = "blocks/key_equation/euclid/stage.v", Reset)
    with { arrays: Arrays }
    uses |_| [Timer {}, Delay::ANY, GfMatrix {}, GfMul {}]
}
leaf! {
    Solver("solver", Template = "blocks/key_equation/euclid/solver.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
        errata: bool,
        arrays: usize,
        fold: usize,
        queue_bits: usize,
    }
    with { stage: Stage }
    uses |p| [p.stage, p.errata.then_some(FrameQueue {})]
}

impl Solver {
    /// For a word in every `period`.
    pub fn new(spec: &Spec, plan: &Arrays, period: usize) -> Self {
        Self {
            parity: plan.parity,
            t: spec.degree(),
            count_bits: spec.count_bits(),
            errata: plan.errata,
            arrays: plan.count,
            fold: plan.fold,
            queue_bits: queue_bits(plan.latency(), period),
            stage: Stage {
                arrays: plan.clone(),
            },
        }
    }
}
