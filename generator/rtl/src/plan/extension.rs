//! The symbols that extend a code. They have no locator, and take part in one check each.

use super::Constant;
use crate::Spec;
use crate::network::{Map, Network, RowCost, Timing, numbered};

/// What those symbols add to the syndromes.
pub fn tail_network(spec: &Spec, origin: usize) -> Option<Network> {
    let (code, field) = (&spec.code, spec.code.field());
    let map = Map {
        block: "tail_net".to_owned(),
        about: "What the symbols that extend the code add to each syndrome.".to_owned(),
        bits: field.m(),
        inputs: numbered("d", 0..code.n() - code.located()),
        outputs: numbered("s", 0..code.parity()),
        part: &|row, place, x| {
            field.mul(
                code.to_field(x),
                code.check(row, code.located() + place, origin),
            )
        },
    };
    (code.located() < code.n())
        .then(|| Network::build(map, |_| RowCost::Beside(1), Timing::Combinational))
}

/// The error in a singly extended code's last symbol: what the others leave of the first syndrome.
#[derive(Debug, Clone)]
pub struct Extension {
    /// What a beat's errors add to that syndrome.
    pub sum: Network,
    pub step: Constant,
    /// From the rest of the syndrome to the error.
    pub value: Network,
}

impl Extension {
    pub fn new(spec: &Spec, origin: usize) -> Self {
        let (code, field, root) = (&spec.code, spec.code.field(), spec.code.root(0));
        let offset = origin as i64 - ((spec.beats() - 1) * spec.lanes) as i64;
        let map = Map {
            block: "extension_sum_net".to_owned(),
            about: format!(
                "What one beat's errors add to the first syndrome: the sum of e<i> root^({offset} - i)."
            ),
            bits: field.m(),
            inputs: numbered("e", 0..spec.lanes),
            outputs: vec!["s".to_owned()],
            part: &|_, lane, x| field.mul(code.to_field(x), field.pow(root, offset - lane as i64)),
        };
        let scale = field.inv(code.check(0, code.n() - 1, origin));
        let about = "y is the error in the extension symbol that adds x to the first syndrome.";
        Self {
            sum: Network::build(map, |_| RowCost::Tree, Timing::Pipelined),
            step: Constant::new(field, field.pow(root, spec.lanes as i64)),
            value: Network::unary(
                "extension_value_net".to_owned(),
                about.to_owned(),
                field.m(),
                &|x| code.to_wire(field.mul(x, scale)),
            ),
        }
    }

    /// Clocks that the errors lose: the network, Horner's register and the output's.
    pub fn latency(&self) -> usize {
        self.sum.latency() + 2
    }
}
