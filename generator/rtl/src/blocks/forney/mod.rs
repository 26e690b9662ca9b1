//! Forney's formula: the error value at each root.

use std::sync::Arc;

use rsforge_codec::Basis;

use super::chien::Evaluations;
use super::verdict::Verdict;
use crate::Spec;
use crate::field::{ANDS_IN_A_LUT6, GfMatrix, GfMul, GfProduct, Inverse, PRODUCT_LATENCY};
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::network::Network;
use crate::stream::Delay;

leaf! {
    Forney("forney", Template = "blocks/forney/forney.v", Clock) in field {
        lanes: usize,
        groups: usize,
        inverse_latency: usize,
        roots_only: bool,
        product_group: usize,
        dual_basis: bool,
        output_registers: usize,
    }
    with { inverse: Arc<Inverse>, to_wire: Option<Arc<Network>> }
    uses |p| [
        Delay::ANY,
        p.inverse,
        GfMatrix {},
        GfMul {},
        (p.product_group > 0).then_some(GfProduct {}),
        p.to_wire,
    ]
}
leaf! {
    Divided("forney", Template = "blocks/forney/divided.v", Clock) in degree {
        lanes: usize,
        output_registers: usize,
    }
    uses |_| [Delay::ANY]
}

/// The network from the field's basis to that of the wire, if they differ.
pub fn dual_network(spec: &Spec) -> Option<Arc<Network>> {
    let (code, about) = (&spec.code, "Converts x to the CCSDS dual basis.");
    (code.params().basis == Basis::Dual)
        .then(|| Network::unary("dual_net", about, code.field().m(), &|x| code.to_wire(x)))
}

/// Returns the error values, on the wire `name`. The last is never ahead of the word's `verdict`.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    name: &str,
    (inverse, verdict): (&Arc<Inverse>, &Verdict),
    from: &Evaluations,
) -> Signal {
    let (m, lanes) = (spec.code.field().m() as usize, spec.lanes);
    let least = 1 + verdict.latency();
    let (forney, latency) = if from.denominators.exists() {
        let to_wire = dual_network(spec);
        // With many lanes, the XORs behind the flip-flops would cost more than is saved.
        let (product_group, multiplying) = match (verdict.registered, lanes) {
            (false, 1) => (0, 0),
            (true, 1) => (ANDS_IN_A_LUT6, PRODUCT_LATENCY),
            _ => (m, PRODUCT_LATENCY),
        };
        let dividing = inverse.latency + multiplying;
        let latency = least.max(dividing + usize::from(to_wire.is_some()));
        let forney = Forney {
            lanes,
            groups: from.numerators.bits / from.denominators.bits,
            inverse_latency: inverse.latency,
            // A ROM that is not read costs no power, and a simulator no search.
            roots_only: inverse.is_block_ram() && from.roots_next.exists(),
            product_group,
            dual_basis: to_wire.is_some(),
            output_registers: latency - dividing,
            inverse: inverse.clone(),
            to_wire,
        };
        inverse.describe(top, lanes);
        let roots_next = from.roots_next.or_else(Signal::ones(lanes));
        let forney = top.instance("forney", forney);
        (forney.reads(pins![roots_next = roots_next]), latency)
    } else {
        let output_registers = least - 1;
        (
            top.instance(
                "forney",
                Divided {
                    lanes,
                    output_registers,
                },
            ),
            least,
        )
    };
    let values = Signal::wire(name, from.numerators.bits, from.numerators.clock + latency);
    forney
        .shown(Row::Arithmetic, "error values")
        .reads(pins![
            numerators = from.numerators,
            denominators = from.denominators,
            roots = from.roots,
        ])
        .drives(pins![errors = values]);
    values
}
