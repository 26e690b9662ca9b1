//! The encoder's arithmetic: a register that holds the parity of the message so far.

mod interpolating;
pub mod variable;

use std::ops::Range;
use std::sync::Arc;

pub use interpolating::Interpolating;
use rsforge_codec::Symbol;

use crate::Spec;
use crate::graph::{Module, leaf};
use crate::network::{Map, Network, RowCost, Timing, Weights, numbered};
use crate::stream::{Framing, Index};

leaf! {
    Divider("divider", Template = "blocks/divider/divider.v", Reset) in symbols {
        lanes: usize,
        last_lanes: usize,
        beats: usize,
        parity: usize,
        depth: usize,
        looped: usize,
        feed_latency: usize,
        /// All lanes are in the loop, and whole beats of parity leave it empty. A frame then needs
        /// no restart, and only a reset has to flush the remainder.
        drains: bool,
    }
    with {
        /// Multiplies the lanes that meet the old remainder. Its one register is the loop's.
        feedback: Option<Weights>,
        /// Multiplies the other lanes, ahead of the loop.
        feed: Option<Weights>,
        carries: Option<[Option<Arc<Network>>; 2]>,
    }
    uses |p| [
        p.feedback,
        p.feed,
        p.feed_varies().then_some(Index::ANY),
        p.carries.clone().map(Vec::from),
    ]
}

impl Divider {
    /// `framing` is the message's.
    pub fn new(spec: &Spec, framing: &Framing) -> Self {
        let (width, loops) = (group(spec), framing.beats > 1);
        let divides = spec.definition().has_generator(spec);
        let looped = match loops && divides {
            true => width.min(spec.code.parity() * spec.interleave),
            false => 0,
        };
        let of_lanes = |lanes: Range<usize>, timing| {
            (!lanes.is_empty()).then(|| weights(spec, framing, lanes, timing))
        };
        let feed = of_lanes(looped..width, Timing::Stallable);
        Self {
            lanes: spec.lanes,
            last_lanes: framing.last_lanes,
            beats: framing.beats,
            parity: spec.code.parity(),
            depth: spec.interleave,
            looped,
            feed_latency: feed.as_ref().map_or(0, Weights::latency),
            drains: feed.is_none() && framing.last_lanes == width && spec.puncture == 0,
            feedback: of_lanes(0..looped, Timing::Looped),
            feed,
            carries: (loops && !divides).then(|| carries(spec)),
        }
    }

    /// Whether the weights ahead of the loop come from a table, by the beat's number.
    fn feed_varies(&self) -> bool {
        self.feed.as_ref().is_some_and(Weights::varies)
    }
}

/// The symbols that enter the division in a step.
fn group(spec: &Spec) -> usize {
    spec.lanes.min(spec.code.k() * spec.interleave)
}

/// What these lanes of a group add to the register.
fn weights(spec: &Spec, framing: &Framing, lanes: Range<usize>, timing: Timing) -> Weights {
    let (code, depth, beats) = (&spec.code, spec.interleave, framing.beats);
    let (width, parity) = (group(spec), code.parity() * depth);
    let block = if timing == Timing::Looped {
        "feedback_net"
    } else {
        "feed_net"
    };
    let listed = spec.code.is_listed();
    // Groups end with the message, so a lane's codeword and place count from the end.
    let of_message = code.unit_parities(if listed {
        code.k()
    } else {
        width.div_ceil(depth)
    });
    let weight = |beat: usize, output: usize, input: usize| {
        let behind = (beats - beat) * width - 1 - (lanes.start + input);
        let own = (width - 1 - lanes.start - input + output + 1).is_multiple_of(depth);
        let parity = of_message.get(behind / depth).filter(|_| own);
        parity.map_or(0, |parity| parity[output / depth])
    };
    let about = if spec.definition().has_generator(spec) {
        format!(
            "The remainder, modulo the generator polynomial{}, of the sum of d<i> x^({} - i). \
                 r0 is its highest coefficient.",
            if depth > 1 {
                format!(" in x^{depth}")
            } else {
                String::new()
            },
            parity + width - 1
        )
    } else {
        "The contribution of the message symbols d<i> to the check symbols. r0 is sent first."
            .to_owned()
    };
    let map = Map {
        block: block.to_owned(),
        about,
        bits: [spec.element_bits(); 2].into(),
        inputs: numbered("d", lanes.clone()),
        outputs: numbered("r", 0..parity),
        part: &|output, input, x| {
            code.to_wire(
                code.field()
                    .mul(code.to_field(x), weight(beats - 1, output, input)),
            )
        },
    };
    // A row joins the symbol that moves up, and the top one the input too.
    let cost = |output| match lanes.len() {
        1 => RowCost::Beside(if output == 0 { 2 } else { 1 }),
        _ => RowCost::Tree,
    };
    Weights::build(spec, map, beats, &weight, cost, timing)
}

/// For a code without a generator polynomial: what moves a codeword's parity on, by the fewer and by
/// the more symbols that it may get in a step. `None` leaves it as it is.
fn carries(spec: &Spec) -> [Option<Arc<Network>>; 2] {
    let (code, field, r) = (&spec.code, spec.code.field(), spec.code.parity());
    let fewer = spec.lanes / spec.interleave;
    let more = if spec.lanes.is_multiple_of(spec.interleave) {
        0
    } else {
        fewer + 1
    };
    [fewer, more].map(|symbols| {
        if symbols == 0 || spec.code.is_listed() {
            return None;
        }
        let moved = |input: usize| {
            let mut parity: Vec<Symbol> = (0..r).map(|cell| (cell == input).into()).collect();
            (0..symbols).for_each(|_| code.divide_step(&mut parity, 0));
            parity
        };
        let columns: Vec<_> = (0..r).map(moved).collect();
        let map = Map {
            block: format!("carry{symbols}_net"),
            about: format!("Advances a message's check symbols p<j> to r<j>, as if {symbols} zeros were appended to it."),
            bits: [spec.element_bits(); 2].into(),
            inputs: numbered("p", 0..r),
            outputs: numbered("r", 0..r),
            part: &|output, input, x| code.to_wire(field.mul(code.to_field(x), columns[input][output])),
        };
        Some(Network::build(map, |_| RowCost::Tree, Timing::Combinational))
    })
}
