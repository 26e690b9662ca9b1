//! The encoder: a division by the generator polynomial, a beat at a time.

use rsforge_codec::{Code, Symbol};

use super::Framing;
use crate::Spec;
use crate::network::{Map, Network, RowCost, Timing, numbered};

/// The framer's, the divider's and the skid buffer's.
const REGISTERS: usize = 3;

#[derive(Debug, Clone)]
pub struct Encoder {
    pub framing: Framing,
    /// Symbols that enter the division in a step.
    pub width: usize,
    /// Multiplies the lanes that meet the old remainder. Its one register is the loop's.
    pub feedback: Option<Network>,
    /// Multiplies the other lanes, ahead of the loop.
    pub feed: Option<Network>,
}

impl Encoder {
    pub fn new(spec: &Spec) -> Self {
        let (code, lanes) = (&spec.code, spec.lanes);
        let framing = Framing::new(code.k(), lanes, code.n().div_ceil(lanes));
        let width = lanes.min(code.k());
        let looped = if framing.beats > 1 {
            width.min(code.parity())
        } else {
            0
        };
        let remainders = lane_remainders(code, width);
        let network = |block: &str, lanes: std::ops::Range<usize>, timing| {
            let part = |output: usize, input: usize, x| {
                let factor = remainders[lanes.start + input][output];
                code.to_wire(code.field().mul(code.to_field(x), factor))
            };
            let map = Map {
                block: block.to_owned(),
                about: format!(
                    "The remainder, modulo the generator polynomial, of the sum of d<i> x^({} - i). \
                     r0 is its highest coefficient.",
                    code.parity() + width - 1
                ),
                bits: code.field().m(),
                inputs: numbered("d", lanes.clone()),
                outputs: numbered("r", 0..code.parity()),
                part: &part,
            };
            // A row joins the symbol that moves up, and the top one the input too.
            let cost = |output| match lanes.len() {
                1 => RowCost::Beside(if output == 0 { 2 } else { 1 }),
                _ => RowCost::Tree,
            };
            (!lanes.is_empty()).then(|| Network::build(map, cost, timing))
        };
        Self {
            framing,
            width,
            feedback: network("feedback_net", 0..looped, Timing::Looped),
            feed: network("feed_net", looped..width, Timing::Stallable),
        }
    }

    /// Lanes that go through the feedback network.
    pub fn looped(&self) -> usize {
        self.feedback
            .as_ref()
            .map_or(0, |network| network.inputs.len())
    }

    /// Whether all lanes are in the loop and whole beats of parity leave it empty. A frame then
    /// needs no fresh start, and only a reset has to flush the remainder.
    pub fn drains(&self) -> bool {
        self.feed.is_none() && self.framing.last_lanes == self.width
    }

    /// The signal with which the remainder starts from zero.
    pub fn fresh_start(&self) -> &'static str {
        if self.drains() { "flush" } else { "first" }
    }

    pub fn feed_latency(&self) -> usize {
        self.feed.as_ref().map_or(0, Network::latency)
    }

    pub fn latency(&self) -> usize {
        REGISTERS + self.feed_latency()
    }
}

/// For each of `width` lanes, the remainder that a one in that lane leaves at the end of its beat.
fn lane_remainders(code: &Code, width: usize) -> Vec<Vec<Symbol>> {
    let mut remainder = vec![0; code.parity()];
    let mut step = |index| {
        code.divide_step(&mut remainder, Symbol::from(index == 0));
        remainder.clone()
    };
    let mut remainders: Vec<_> = (0..width).map(&mut step).collect();
    remainders.reverse();
    remainders
}
