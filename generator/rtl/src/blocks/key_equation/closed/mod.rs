//! The key equation for up to two errors, in closed form.

use std::sync::Arc;

use super::Arrays;
use crate::Spec;
use crate::field::{GfProduct, Inverse, PRODUCT_LATENCY, squarer};
use crate::graph::{Module, leaf};
use crate::network::Network;
use crate::stream::{Delay, Strobe};

leaf! {
    NoError("solver", Template = "blocks/key_equation/closed/no_error.v", Reset) in degree {
        parity: usize,
        count_bits: usize,
    }
    uses |_| [Delay::ANY, Strobe::ANY]
}
leaf! {
    OneError("solver", Template = "blocks/key_equation/closed/one_error.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
    }
    with { square: Arc<Network> }
    uses |p| [
        Delay::ANY,
        Strobe::ANY,
        (p.parity == 3).then(|| p.square.clone()),
        (p.parity == 3).then_some(GfProduct {}),
    ]
}
leaf! {
    TwoErrors("solver", Template = "blocks/key_equation/closed/two_errors.v", Reset) in field {
        parity: usize,
        t: usize,
        count_bits: usize,
        inverse_latency: usize,
    }
    with { square: Arc<Network>, inverse: Arc<Inverse> }
    uses |p| [Delay::ANY, Strobe::ANY, p.square, GfProduct {}, p.inverse]
}

/// The solver, and its latency.
pub fn module(spec: &Spec, inverse: &Arc<Inverse>) -> (Arc<dyn Module>, usize) {
    let (parity, t, count_bits) = (spec.code.parity(), spec.degree(), spec.count_bits());
    let square = squarer(spec.code.field(), 1);
    match t {
        0 => (Arc::new(NoError { parity, count_bits }), 1),
        1 => (
            Arc::new(OneError {
                parity,
                t,
                count_bits,
                square,
            }),
            1 + PRODUCT_LATENCY * (parity % 2),
        ),
        _ => {
            let (inverse_latency, inverse) = (inverse.latency, inverse.clone());
            let solver = TwoErrors {
                parity,
                t,
                count_bits,
                inverse_latency,
                square,
                inverse,
            };
            (Arc::new(solver), 1 + 3 * PRODUCT_LATENCY + inverse_latency)
        }
    }
}

/// Compares the two solvers for t = 2, in the units of [`Arrays::size`].
pub fn is_smaller(spec: &Spec, arrays: &Arrays) -> bool {
    let product = 2 * spec.code.field().m() as usize / 3 + 3;
    let (products, delayed_symbols) = if spec.code.parity() == 5 {
        (10, 58)
    } else {
        (7, 45)
    };
    // With arrays, each lane needs Forney's inverter and multiplier.
    let forney = spec.lanes * (product + 3);
    products * product + delayed_symbols < arrays.size(spec) + forney
}
