//! Forney's formula: the error value at each root.

use super::{ANDS_IN_A_LUT6, Inverse, PRODUCT_LATENCY};
use crate::Spec;
use crate::network::Network;

#[derive(Debug, Clone)]
pub struct Forney {
    /// The quotient goes through a pipelined multiplier, not a combinational one.
    pub pipelined: bool,
    /// The ANDs that each flip-flop in that multiplier sums.
    pub group: usize,
    /// Turns the quotient into the wire's basis.
    pub to_wire: Option<Network>,
    /// Registers at the end. They keep the last error from arriving before the frame's verdict.
    pub padding: usize,
    /// Clocks from the Chien sums to the errors.
    pub latency: usize,
}

impl Forney {
    /// `inverse` is `None` if the solver has divided already.
    pub fn new(
        spec: &Spec,
        inverse: Option<&Inverse>,
        pipelined: bool,
        least_latency: usize,
    ) -> Self {
        let code = &spec.code;
        let dual = code.params().basis == rsforge_codec::Basis::Dual;
        let to_wire = (dual && inverse.is_some()).then(|| {
            let about = "y is x in the dual basis of CCSDS.".to_owned();
            Network::unary("dual_net".to_owned(), about, code.field().m(), &|x| {
                code.to_wire(x)
            })
        });
        let product = if pipelined { PRODUCT_LATENCY } else { 0 };
        let quotient = inverse.map_or(1, |inverse| inverse.latency + product);
        let latency = least_latency.max(quotient + usize::from(to_wire.is_some()));
        Self {
            pipelined,
            // With many lanes, the XORs behind the flip-flops would cost more than is saved.
            group: if spec.lanes == 1 {
                ANDS_IN_A_LUT6
            } else {
                code.field().m() as usize
            },
            to_wire,
            padding: latency - quotient,
            latency,
        }
    }
}
