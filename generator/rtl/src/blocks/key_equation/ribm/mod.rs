//! The RiBM solver: full arrays, folded ones, or pairs of frames in pipelined ones.

use std::sync::Arc;

use super::Arrays;
use crate::Spec;
use crate::field::{GfDot, GfMatrix, GfMul};
use crate::graph::{Module, leaf};
use crate::stream::{Delay, FrameQueue, Strobe, Timer, queue_bits};

leaf! {
    Element("ribm_element", Template = "blocks/key_equation/ribm/element.v", None)
    uses |_| [GfMul {}]
}
leaf! {
    StagedElement(
        "ribm_staged_element", Template = "blocks/key_equation/ribm/staged_element.v", Clock
    )
    uses |_| [GfDot {}]
}
leaf! {
    FullArray("ribm_array", Template = "blocks/key_equation/ribm/full_array.v", Reset)
    with { arrays: Arrays }
    uses |_| [Timer {}, Element {}, GfMatrix {}]
}
leaf! {
    FoldedArray("ribm_array", Template = "blocks/key_equation/ribm/folded_array.v", Reset)
    with { arrays: Arrays }
    uses |p| [
        Timer {},
        (p.arrays.group == 0).then_some(Element {}),
        (p.arrays.group > 0).then_some(StagedElement {}),
        GfMatrix {},
    ]
}
leaf! {
    PairedArray("ribm_array", Template = "blocks/key_equation/ribm/paired_array.v", Reset)
    with { arrays: Arrays }
    uses |_| [Strobe::ANY, GfDot {}, GfMatrix {}]
}
leaf! {
    Solver("solver", Template = "blocks/key_equation/ribm/solver.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
        errata: bool,
        arrays: usize,
        fold: usize,
        group: usize,
        queue_bits: usize,
        result_registers: usize,
    }
    with { array: Arc<dyn Module> }
    uses |p| [p.array, Strobe::ANY, Delay::ANY, p.errata.then_some(FrameQueue {})]
}
leaf! {
    PairedSolver("solver", Template = "blocks/key_equation/ribm/paired_solver.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
        errata: bool,
        arrays: usize,
        fold: usize,
        group: usize,
        queue_bits: usize,
    }
    with { array: PairedArray }
    uses |p| [p.array, Strobe::ANY, p.errata.then_some(FrameQueue {})]
}

/// The solver for a word in every `period`.
pub fn module(spec: &Spec, plan: &Arrays, period: usize) -> Arc<dyn Module> {
    let (parity, t, count_bits) = (plan.parity, spec.degree(), spec.count_bits());
    let (errata, fold, group) = (plan.errata, plan.fold, plan.group);
    let (queue_bits, arrays) = (queue_bits(plan.latency(), period), plan.clone());
    if plan.paired() {
        let (array, arrays) = (PairedArray { arrays }, plan.count);
        return Arc::new(PairedSolver {
            parity,
            t,
            count_bits,
            errata,
            arrays,
            fold,
            group,
            queue_bits,
            array,
        });
    }
    Arc::new(Solver {
        parity,
        t,
        count_bits,
        errata,
        arrays: plan.count,
        fold,
        group,
        queue_bits,
        result_registers: plan.registered.into(),
        array: match fold {
            1 => Arc::new(FullArray { arrays }),
            _ => Arc::new(FoldedArray { arrays }),
        },
    })
}
