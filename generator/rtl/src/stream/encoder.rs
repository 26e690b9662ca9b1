//! The encoder's top: a framer, a divider and the output register.

use std::sync::Arc;

use super::{Axis, Framing, extras, framer, mask};
use crate::blocks::divider::{Divider, Interpolating, variable};
use crate::emit::counted;
use crate::graph::{Graph, Module, Pins, Row, Signal, pins};
use crate::{Ports, Spec};

#[derive(Debug, Clone)]
pub struct Encoder {
    pub top: Graph,
    /// Its beats are the message's, and its steps the whole frame's.
    pub framing: Framing,
    /// From the edge that takes a frame's first beat to the one that gives it.
    pub latency: usize,
}

impl Encoder {
    pub fn new(spec: &Spec) -> Self {
        Self::build(spec, None)
    }

    /// The one with the higher clock, if there is one. It has many more flip-flops, and more latency.
    pub fn for_speed(spec: &Spec) -> Option<Self> {
        Interpolating::new(spec).map(|own| Self::build(spec, Some(own)))
    }

    fn build(spec: &Spec, interpolating: Option<Interpolating>) -> Self {
        let (mut top, input, output) = Axis::top("encoder", spec, &Ports::new(spec).encoder);
        let sent = Framing::new(spec.frame_symbols(), spec.lanes, 0);
        let framing = Framing::new(spec.code.k() * spec.interleave, spec.lanes, sent.beats);
        let (lanes, width) = (spec.lanes, input.data.bits);

        let wire = |name: &str, bits| Signal::wire(name, bits, 1);
        let ready_next = wire("ready_next", 1);
        // The framer and the divider have the same names for these.
        let mut between: Pins = pins![
            beat = wire("beat", width),
            valid = wire("beat_valid", 1),
            last = wire("beat_last", 1),
            bad_frame = wire("beat_bad_frame", 1),
        ];
        let mut scales = Vec::new();
        let (divider, drains, clock): (Arc<dyn Module>, _, _) = if spec.is_variable() {
            between.extend(pins![
                first = wire("beat_first", 1),
                message = wire("beat_message", lanes),
                keep = wire("beat_keep", lanes),
                parity = wire("beat_parity", spec.parity_bits()).only_if(spec.variable_parity),
            ]);
            (variable::module(spec), false, 2)
        } else if let Some(divider) = interpolating {
            between.extend(pins![restart = wire("beat_restart", 1)]);
            scales.extend(divider.scales());
            let clock = 1 + divider.latency();
            (Arc::new(divider), false, clock)
        } else {
            between.extend(pins![
                restart = wire("beat_restart", 1),
                parity = wire("beat_parity", 1),
                mixed = wire("beat_mixed", 1),
            ]);
            let divider = Divider::new(spec, &framing);
            let (drains, clock) = (divider.drains, 2 + divider.feed_latency);
            (Arc::new(divider), drains, clock)
        };
        let takes = match spec.variable_length {
            true => wire("takes", 1),
            false => &input.valid & &input.ready,
        };
        framer::for_encoder(&mut top, spec, &input, &framing, drains)
            .reads(pins![ready_next = ready_next])
            .drives(pins![takes = takes.only_if(spec.variable_length)])
            .drives(between.clone());
        mask::before_divider(&mut top, spec, &framing, &mut between);

        let wire = |name: &str, bits| Signal::wire(name, bits, clock);
        let (mut coded, keep) = (wire("coded", width), wire("coded_keep", output.keep.bits));
        let [valid, last, bad_frame] =
            ["coded_valid", "coded_last", "coded_bad_frame"].map(|name| wire(name, 1));
        let instance = top.shared("divider", divider);
        for (path, factors) in &scales {
            instance.scales(path, factors);
        }
        instance
            .shown(
                Row::Stream,
                counted(spec.code.parity(), &format!("check {}", spec.symbol_noun())),
            )
            .reads(pins![ready_next = ready_next])
            .reads(between)
            .drives(pins![
                coded = coded,
                coded_keep = keep,
                coded_valid = valid,
                coded_last = last,
                coded_bad_frame = bad_frame,
            ]);
        // The punctured symbols would follow in the last beat's spare lanes.
        if !spec.is_variable() && spec.puncture > 0 && sent.last_lanes < lanes {
            let in_last = coded.slice(0, sent.last_lanes * spec.element_bits());
            coded = top.named("sent", &last.select(&in_last.widened(width), &coded));
        }
        let advance = extras::advance(&mut top, &ready_next);
        let steps = &advance & &valid;
        coded = mask::behind_divider(&mut top, spec, &sent, [&coded, &keep, &last, &steps]);
        let mark = extras::encoder_mark(&mut top, &takes, (&advance, clock - 1));
        let payload = [
            (&mark, &top.port("m_axis_mark")),
            (&bad_frame, &output.user),
            (&last, &output.last),
            (&keep, &output.keep),
            (&coded, &output.data),
        ];
        output.register(&mut top, &valid, &ready_next, &payload);

        let latency = valid.clock + 1;
        top.about = about(spec, latency);
        Self {
            top: top.pruned(),
            framing,
            latency,
        }
    }
}

fn about(spec: &Spec, latency: usize) -> Vec<String> {
    let (code, codewords, lanes) = (&spec.code, spec.codewords(), spec.port_lanes());
    let (message, parity) = (code.k(), code.parity() - spec.puncture);
    let (noun, choice) = match spec.is_binary() {
        true => ("bit", "t"),
        false => ("symbol", "number of check symbols"),
    };
    let sentences = [
        (
            !spec.is_variable(),
            format!(
                "It accepts {} {noun}s, {lanes} per clock, and outputs them followed directly by \
                 {} check {noun}s. An early `s_axis_tlast` ends the message: it is padded with \
                 zeros, and `m_axis_tuser` marks the frame.",
                message * codewords,
                parity * codewords
            ),
        ),
        (
            spec.is_variable(),
            format!(
                "It accepts a message, {} per clock, and outputs it followed directly by its \
                 parity. `m_axis_tuser` marks a frame whose length or amount of parity the code \
                 does not allow.",
                counted(lanes, noun)
            ),
        ),
        (
            spec.variable_length,
            "`s_axis_tlast` ends the message, at any length.".to_owned(),
        ),
        (
            spec.variable_parity,
            format!("`cfg_parity`, with the first beat, is each codeword's {choice}."),
        ),
        (
            spec.symbol_degree > 1,
            format!(
                "A symbol is {} coordinates in GF(2^{}), which are encoded like interleaved codewords.",
                spec.symbol_degree,
                code.field().m()
            ),
        ),
        (
            codewords > 1,
            format!("Symbol i of a frame belongs to codeword i mod {codewords}."),
        ),
    ];
    let frames = sentences.into_iter().filter(|own| own.0).map(|own| own.1);
    vec![
        format!("Systematic encoder for {}.", spec.title()),
        Vec::from_iter(frames).join(" "),
        format!(
            "{} Either side may stall on any clock. Without stalls it outputs a beat on every \
             clock, and the latency of a frame's first beat is {latency} clocks.",
            spec.about_lanes()
        ),
    ]
}
