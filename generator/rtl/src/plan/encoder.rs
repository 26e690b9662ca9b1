//! The encoder: a register that holds the parity of the message so far, a beat at a time.

use std::ops::Range;

use rsforge_codec::Symbol;

use super::{Framing, VariableDivider};
use crate::network::{Map, Network, RowCost, Table, Timing, Weights, numbered};
use crate::{Extended, Family, Spec};

/// The framer's, the divider's and the skid buffer's.
const REGISTERS: usize = 3;

#[derive(Debug, Clone)]
pub struct Encoder {
    pub framing: Framing,
    /// Symbols of the register: the parity of all codewords, punctured or not.
    pub parity: usize,
    /// Symbols that enter the division in a step.
    pub width: usize,
    /// If punctured symbols would show in the last beat: the lanes that are sent.
    pub sent_lanes: Option<usize>,
    /// Multiplies the lanes that meet the old remainder. Its one register is the loop's.
    pub feedback: Option<Network>,
    /// Multiplies the other lanes, ahead of the loop.
    pub feed: Option<Weights>,
    /// For a code without a generator polynomial, all lanes are fed. These move each codeword's old
    /// parity on, by the fewer and by the more symbols that it may get in a step; `None` leaves it.
    pub carries: Option<[Option<Network>; 2]>,
    /// Takes the place of all those networks if frames vary.
    pub variable: Option<VariableDivider>,
    /// The code has a generator polynomial.
    pub divides: bool,
    punctured: bool,
}

impl Encoder {
    pub fn new(spec: &Spec) -> Self {
        let (code, lanes, depth) = (&spec.code, spec.lanes, spec.interleave);
        let (message, parity) = (code.k() * depth, code.parity() * depth);
        let sent = Framing::new(spec.frame_symbols(), lanes, 0);
        let framing = Framing::new(message, lanes, sent.beats);
        let (width, loops) = (lanes.min(message), framing.beats > 1);
        let mut encoder = Self {
            framing,
            parity,
            width,
            sent_lanes: None,
            feedback: None,
            feed: None,
            carries: None,
            variable: spec.is_variable().then(|| VariableDivider::new(spec)),
            divides: spec.family() == Family::Rs && spec.extended == Extended::None,
            punctured: spec.puncture > 0,
        };
        if encoder.variable.is_some() {
            return encoder;
        }
        encoder.sent_lanes =
            Some(sent.last_lanes).filter(|&used| encoder.punctured && used < lanes);
        let divides = encoder.divides;
        let looped = if loops && divides {
            width.min(parity)
        } else {
            0
        };
        encoder.feedback = (looped > 0)
            .then(|| encoder.weights(spec, "feedback_net", 0..looped))
            .and_then(Weights::fixed);
        encoder.feed = (looped < width).then(|| encoder.weights(spec, "feed_net", looped..width));
        encoder.carries = (loops && !divides).then(|| carries(spec));
        encoder
    }

    /// What these lanes of a group add to the register.
    fn weights(&self, spec: &Spec, block: &str, lanes: Range<usize>) -> Weights {
        let (code, depth, beats) = (&spec.code, spec.interleave, self.framing.beats);
        let listed = spec.is_listed();
        // Groups end with the message, so a lane's codeword and place count from the end.
        let of_message = code.unit_parities(if listed {
            code.k()
        } else {
            self.width.div_ceil(depth)
        });
        let weight = |beat: usize, output: usize, input: usize| {
            let behind = (beats - beat) * self.width - 1 - (lanes.start + input);
            let own = (self.width - 1 - lanes.start - input + output + 1).is_multiple_of(depth);
            let parity = of_message.get(behind / depth).filter(|_| own);
            parity.map_or(0, |parity| parity[output / depth])
        };
        let about = if self.divides {
            format!(
                "The remainder, modulo the generator polynomial{}, of the sum of d<i> x^({} - i). \
                 r0 is its highest coefficient.",
                if depth > 1 {
                    format!(" in x^{depth}")
                } else {
                    String::new()
                },
                self.parity + self.width - 1
            )
        } else {
            "What a group of message symbols d<i> adds to the parity. r0 is sent first.".to_owned()
        };
        let map = Map {
            block: block.to_owned(),
            about,
            bits: code.field().m(),
            inputs: numbered("d", lanes.clone()),
            outputs: numbered("r", 0..self.parity),
            part: &|output, input, x| {
                code.to_wire(
                    code.field()
                        .mul(code.to_field(x), weight(beats - 1, output, input)),
                )
            },
        };
        if listed && beats > 1 {
            return Weights::Varying(Table::build(&map, beats, &weight, true));
        }
        // A row joins the symbol that moves up, and the top one the input too.
        let cost = |output| match lanes.len() {
            1 => RowCost::Beside(if output == 0 { 2 } else { 1 }),
            _ => RowCost::Tree,
        };
        let timing = if block == "feedback_net" {
            Timing::Looped
        } else {
            Timing::Stallable
        };
        Weights::Fixed(Network::build(map, cost, timing))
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
        self.feed.is_none() && self.framing.last_lanes == self.width && !self.punctured
    }

    /// The signal with which the remainder starts from zero.
    pub fn fresh_start(&self) -> &'static str {
        if self.drains() { "flush" } else { "first" }
    }

    pub fn feed_varies(&self) -> bool {
        self.feed.as_ref().is_some_and(Weights::varies)
    }

    pub fn feed_latency(&self) -> usize {
        self.feed.as_ref().map_or(0, Weights::latency)
    }

    pub fn latency(&self) -> usize {
        REGISTERS + self.feed_latency()
    }
}

fn carries(spec: &Spec) -> [Option<Network>; 2] {
    let (code, field, r) = (&spec.code, spec.code.field(), spec.code.parity());
    let fewer = spec.lanes / spec.interleave;
    let more = if spec.lanes.is_multiple_of(spec.interleave) {
        0
    } else {
        fewer + 1
    };
    [fewer, more].map(|symbols| {
        if symbols == 0 || spec.is_listed() {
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
            about: format!("r<j> is the parity of a message that had the parity p<j>, after {symbols} more zeros."),
            bits: field.m(),
            inputs: numbered("p", 0..r),
            outputs: numbered("r", 0..r),
            part: &|output, input, x| code.to_wire(field.mul(code.to_field(x), columns[input][output])),
        };
        Some(Network::build(map, |_| RowCost::Tree, Timing::Combinational))
    })
}
