//! Arithmetic in GF(2^m), which every block shares. rust-hdl models each cell: see `sim/cells`.

mod inverse;

use std::sync::Arc;

pub use inverse::{Inverse, Tower};
use rsforge_codec::{Field, Linear};

use crate::graph::{Graph, Module, Signal, leaf, pins};
use crate::network::Network;

/// The ANDs of a multiplier that one six-input LUT sums, and that two levels of four-input LUTs do.
pub const ANDS_IN_A_LUT6: usize = 3;
pub const ANDS_IN_TWO_LEVELS: usize = 8;
/// Clocks through [`GfProduct`].
pub const PRODUCT_LATENCY: usize = 2;

leaf! { GfMatrix("gf_matrix", Template = "field/gf_matrix.v", None) in field }
leaf! { GfMul("gf_mul", Template = "field/gf_mul.v", None) }
leaf! {
    /// It instantiates nothing, but users' lists of files have `gf_mul` wherever they have this.
    GfScale("gf_scale", Template = "field/gf_scale.v", None) in field
    uses |_| [GfMul {}]
}
leaf! { GfSum("gf_sum", Template = "field/gf_sum.v", None) }
leaf! { GfDot("gf_dot", Template = "field/gf_dot.v", Clock) uses |_| [GfMul {}, GfSum {}] }
leaf! {
    GfProduct("gf_product", Template = "field/gf_product.v", Clock) in field
    uses |_| [GfMatrix {}, GfDot {}]
}
leaf! { GfSerialProduct("gf_serial_product", Template = "field/gf_serial_product.v", Clock) }
leaf! { GfDigitStep("gf_digit_step", Template = "field/gf_digit_step.v", None) uses |_| [GfSum {}] }
leaf! { GfGatedProduct("gf_gated_product", Template = "field/gf_gated_product.v", Clock) }
leaf! {
    GfSquares("gf_squares", Template = "field/gf_squares.v", None) in field
    with { network: Arc<Network> }
    uses |p| [p.network]
}
leaf! {
    GfSquareRoots("gf_square_roots", Template = "field/gf_square_roots.v", None) in field
    with { network: Arc<Network> }
    uses |p| [p.network]
}

impl GfSquares {
    pub fn new(field: &Field) -> Self {
        let network = squarer(field, 1);
        Self { network }
    }
}

impl GfSquareRoots {
    pub fn new(field: &Field) -> Self {
        let network = linear(field, Linear::SquareRoot);
        Self { network }
    }
}

/// The network that squares a symbol this many times.
pub fn squarer(field: &Field, times: u32) -> Arc<Network> {
    let about = format!("y = x^(2^{times}). Squaring is linear over GF(2).");
    Network::unary(&format!("square{times}_net"), &about, field.m(), &|x| {
        field.pow(x, 1 << times)
    })
}

pub fn linear(field: &Field, map: Linear) -> Arc<Network> {
    let (name, about) = match map {
        Linear::Square => return squarer(field, 1),
        Linear::SquareRoot => ("square_root_net", "Square root: y^2 = x."),
        Linear::HalfTrace => (
            "half_trace_net",
            "Solves y^2 + y = x, if it has a solution.",
        ),
    };
    Network::unary(name, about, field.m(), &|x| map.of(field, x))
}

/// Adds a [`GfProduct`] that drives the wire `name`. The operand that is early waits for the other.
pub fn product(graph: &mut Graph, name: &str, a: &Signal, b: &Signal) -> Signal {
    let (early, late) = if a.clock <= b.clock { (a, b) } else { (b, a) };
    let early = graph.aligned(&format!("{name}_factor"), early, late.clock);
    let product = Signal::wire(name, late.bits, late.clock + PRODUCT_LATENCY);
    (graph.instance(format!("multiply_{name}"), GfProduct {}))
        .reads(pins![a = early, b = late])
        .drives(pins![product = product]);
    product
}
