//! The key equation of a Gabidulin code: RiBM with a twist, the square root.

use std::sync::Arc;

use rsforge_codec::{Code, Linear, Method, Symbol};

use crate::Spec;
use crate::blocks::key_equation::{self, Arrays, Solved, ribm};
use crate::blocks::syndromes::Sums;
use crate::field::{GfMatrix, GfMul, GfSquareRoots, GfSquares, linear};
use crate::graph::{Graph, Module, leaf};
use crate::network::{Map, Network, RowCost, Timing, numbered};
use crate::stream::{Delay, FrameQueue, Timer, queue_bits};

leaf! {
    ErasureStep("erasure_step", Template = "families/gabidulin/erasure_step.v", None)
    with { root: Arc<Network> }
    uses |p| [GfMul {}, p.root]
}
leaf! {
    Array("ribm_array", Template = "families/gabidulin/array.v", Reset)
    with { arrays: Arrays, twist: Vec<Arc<dyn Module>> }
    uses |p| [Timer {}, ribm::Element {}, GfMatrix {}, p.twist]
}
leaf! {
    Solver("solver", Template = "families/gabidulin/solver.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
        errata: bool,
        arrays: usize,
        queue_bits: usize,
        result_registers: usize,
    }
    with { array: Array, network: Arc<Network> }
    uses |p| [p.network, p.array, Delay::ANY, p.errata.then_some(FrameQueue {})]
}

/// `x`, squared this many times. A negative number takes square roots.
pub fn squared(code: &Code, x: Symbol, times: isize) -> Symbol {
    let field = code.field();
    field.pow(x, 1 << times.rem_euclid(field.m() as isize))
}

/// The modules that make a solver's locator a linearized polynomial.
pub fn twist(spec: &Spec) -> Vec<Arc<dyn Module>> {
    let field = spec.code.field();
    if spec
        .joint()
        .is_some_and(|own| own.method() == Method::Gauss)
    {
        return vec![Arc::new(GfSquares::new(field))];
    }
    let mut modules: Vec<Arc<dyn Module>> = vec![Arc::new(GfSquareRoots::new(field))];
    if spec.erasures && spec.code.parity() > 1 {
        let root = linear(field, Linear::SquareRoot);
        modules.push(Arc::new(ErasureStep { root }));
    }
    modules
}

/// Adds the solver of one word in every `period`.
pub fn wire(top: &mut Graph, spec: &Spec, period: usize, sums: &Sums) -> (Solved, Arrays) {
    let parity = spec.code.parity();
    let mut arrays = Arrays::new(spec, 1, parity.div_ceil(period));
    // The count of errors is read a clock behind the locator, and must not be the next frame's.
    arrays.registered = period > 1;
    let solver = Solver {
        parity,
        t: spec.degree(),
        count_bits: spec.count_bits(),
        errata: arrays.errata,
        arrays: arrays.count,
        queue_bits: queue_bits(arrays.latency(), period),
        result_registers: arrays.registered.into(),
        array: Array {
            arrays: arrays.clone(),
            twist: twist(spec),
        },
        network: twist_network(&spec.code),
    };
    let solved = Solved::wires(spec, sums, arrays.latency(), 0);
    key_equation::connect_arrays(
        solved.wire(top, Arc::new(solver), sums),
        spec,
        &arrays,
        sums,
    );
    arrays.describe(top);
    (solved, arrays)
}

fn twist_network(code: &Code) -> Arc<Network> {
    let map = Map {
        block: "twist_net".to_owned(),
        about: "u<j> is s<j> after j square roots.".to_owned(),
        bits: code.field().m().into(),
        inputs: numbered("s", 0..code.parity()),
        outputs: numbered("u", 0..code.parity()),
        part: &|output, input, x| match output == input {
            true => squared(code, x, -(input as isize)),
            false => 0,
        },
    };
    Network::build(map, |_| RowCost::Beside(0), Timing::Combinational)
}
