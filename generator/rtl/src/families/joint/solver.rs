//! The solvers for several sequences of syndromes. They take a term of one sequence at a time.

use std::sync::Arc;

use rsforge_codec::Method;

use super::Columns;
use crate::blocks::gauss::{GaussStage, STAGE_LATENCY};
use crate::blocks::key_equation::{self, Solved};
use crate::blocks::syndromes::Sums;
use crate::emit::counted;
use crate::field::{GfMatrix, GfMul, GfProduct, GfSum};
use crate::graph::{Graph, Module, Signal, leaf, pins};
use crate::stream::{Counter, Delay, Window};

/// Clocks of a step of shift-register synthesis.
const STEP: usize = 3;
/// Clocks from the last term to the result: two to multiply, one to sum and one to keep the sum.
const DRAIN: usize = 4;

leaf! {
    Ring("sequences", Template = "families/joint/sequences.v", Reset)
    with { marks_rounds: bool, counts_rounds: bool }
    uses |_| [Counter::ANY]
}
leaf! {
    TapCell("tap_cell", Template = "families/joint/tap_cell.v", Clock)
    uses |_| [GfMatrix {}, GfMul {}]
}
leaf! {
    Synthesis("solver", Template = "families/joint/synthesis.v", Reset) in field {
        parity: usize,
        t: usize,
        sequences: usize,
        words: usize,
        twisted: bool,
        count_bits: usize,
        erasure_steps: usize,
        puncture: usize,
        skew: usize,
    }
    with { twist: Vec<Arc<dyn Module>> }
    uses |p| [
        Window {},
        Delay::ANY,
        Ring { marks_rounds: !p.twisted, counts_rounds: false },
        p.twist,
        GfSum {},
        TapCell {},
    ]
}
leaf! {
    Elimination("solver", Template = "families/joint/gauss.v", Reset) in field {
        parity: usize,
        t: usize,
        sequences: usize,
        words: usize,
        twisted: bool,
        count_bits: usize,
    }
    with { twist: Vec<Arc<dyn Module>> }
    uses |p| [
        crate::stream::Timer {},
        Ring { marks_rounds: true, counts_rounds: true },
        GaussStage {},
        GfProduct {},
        p.twist,
        GfSum {},
    ]
}

pub struct Solver {
    module: Arc<dyn Module>,
    /// The words that get an evaluator.
    words: usize,
    /// Clocks from the syndromes to the result. It takes one frame at a time.
    pub latency: usize,
}

impl Solver {
    /// For a linearized locator, `twist` has the modules that the templates then name.
    pub fn new(columns: &Columns, twist: Vec<Arc<dyn Module>>) -> Self {
        let (spec, joint, twisted) = (&columns.word, &columns.joint, !twist.is_empty());
        let (parity, t, count_bits) = (spec.code.parity(), spec.degree(), spec.count_bits());
        let sequences = joint.sequence_lengths().len();
        let (terms, words) = (sequences * parity, if twisted { 0 } else { joint.rows() });
        let (module, clocks): (Arc<dyn Module>, _) = if joint.method() == Method::Gauss {
            let locating = terms.max((t + 1) * sequences + STAGE_LATENCY * t) + 1;
            let solver = Elimination {
                parity,
                t,
                sequences,
                words,
                twisted,
                count_bits,
                twist,
            };
            (Arc::new(solver), locating + terms)
        } else {
            let erasure_steps = if spec.erasures { parity } else { spec.puncture };
            let solver = Synthesis {
                parity,
                t,
                sequences,
                words,
                twisted,
                count_bits,
                erasure_steps,
                puncture: spec.puncture,
                skew: columns.skew(),
                twist,
            };
            let evaluating = if twisted { 0 } else { t * sequences };
            (
                Arc::new(solver),
                STEP * (erasure_steps + terms) + evaluating,
            )
        };
        Self {
            module,
            words,
            latency: clocks + DRAIN,
        }
    }

    pub(super) fn wire(self, top: &mut Graph, columns: &Columns, sums: &Sums) -> Solved {
        let (spec, t) = (&columns.word, columns.word.degree());
        let eliminates = columns.joint.method() == Method::Gauss;
        let solved = Solved::wires(spec, sums, self.latency, self.words);
        let list = Signal::zeros(spec.code.parity() * (spec.code.field().m() as usize + 1));
        (solved.wire(top, self.module, sums)).reads(pins![
            erasures = sums.erasures.or_else(list).only_if(!eliminates)
        ]);

        let (cells, kind) = match eliminates {
            true => (
                t,
                format!("Gaussian elimination in a systolic array of {t} stages"),
            ),
            false => (t + 1, format!("shift-register synthesis on {} taps", t + 1)),
        };
        let sequences = counted(columns.joint.sequence_lengths().len(), "sequence");
        let clocks = self.latency;
        top.fact(
            "key-equation solver",
            format!("{kind}, for {sequences} of syndromes in {clocks} clocks"),
        );
        key_equation::decide(top, &spec.algorithm.to_string(), [1, 1, cells]);
        solved
    }
}
