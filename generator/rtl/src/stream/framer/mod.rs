//! The input registers, which cut a stream into frames.

use super::{Axis, Beats, Counter, Framing, Lowest};
use crate::emit::counted;
use crate::graph::{Graph, Instance, Row, Signal, leaf, pins};
use crate::{Output, Spec};

leaf! { Offered("offered", Template = "stream/framer/offered.v", None) }
leaf! {
    EncoderFramer("encoder_framer", Template = "stream/framer/encoder.v", Reset) {
        symbol_bits: usize,
        lanes: usize,
        last_lanes: usize,
        beats: usize,
        steps: usize,
        drains: bool,
    }
    uses |_| [Counter::ANY]
}
leaf! {
    DecoderFramer("decoder_framer", Template = "stream/framer/decoder.v", Reset) {
        symbol_bits: usize,
        lanes: usize,
        last_lanes: usize,
        beats: usize,
        steps: usize,
    }
    uses |_| [Counter::ANY]
}
leaf! {
    VariableEncoderFramer("encoder_framer", Template = "stream/framer/variable_encoder.v", Reset) {
        symbol_bits: usize,
        lanes: usize,
        n: usize,
        parity: usize,
        puncture: usize,
        depth: usize,
        any_length: bool,
        parity_bits: usize,
        length_bits: usize,
    }
    uses |p| [Offered {}, (p.lanes > 1).then_some(Lowest {})]
}
leaf! {
    VariableDecoderFramer("decoder_framer", Template = "stream/framer/variable_decoder.v", Reset) {
        beats: usize,
        least_beats: usize,
        steps: usize,
        message_only: bool,
        symbol_bits: usize,
        lanes: usize,
        n: usize,
        parity: usize,
        puncture: usize,
        depth: usize,
        any_length: bool,
        parity_bits: usize,
        length_bits: usize,
    }
    with { has_flags: bool }
    uses |p| [Offered {}, p.has_flags.then_some(Lowest {}), Counter::ANY]
}

/// The encoder's, for the caller to connect to its divider.
pub fn for_encoder<'a>(
    top: &'a mut Graph,
    spec: &Spec,
    input: &Axis,
    framing: &Framing,
    drains: bool,
) -> &'a mut Instance {
    let framer = if spec.is_variable() {
        let framer = VariableEncoderFramer {
            symbol_bits: spec.symbol_bits(),
            lanes: spec.lanes,
            n: spec.code.n(),
            parity: spec.code.parity(),
            puncture: spec.puncture,
            depth: spec.interleave,
            any_length: spec.variable_length,
            parity_bits: spec.parity_bits(),
            length_bits: spec.length_bits(),
        };
        top.instance("framer", framer)
    } else {
        let framer = EncoderFramer {
            symbol_bits: spec.symbol_bits(),
            lanes: spec.port_lanes(),
            last_lanes: framing.last_lanes / spec.symbol_degree,
            beats: framing.beats,
            steps: framing.steps,
            drains,
        };
        top.instance("framer", framer)
    };
    at_port(framer, spec, input, framing.beats)
}

/// The decoder's. With each frame's last beat it also gives the `length` that is to come out.
pub fn for_decoder(top: &mut Graph, spec: &Spec, input: &Axis, frame: &Beats, length: &Signal) {
    let (framing, flags) = (
        &frame.framing,
        frame.erased.only_if(top.reads(&frame.erased)),
    );
    let framer = if spec.is_variable() {
        let framer = VariableDecoderFramer {
            beats: framing.beats,
            least_beats: framing.least,
            steps: framing.steps,
            message_only: spec.output == Output::Message,
            has_flags: flags.exists(),
            symbol_bits: spec.symbol_bits(),
            lanes: spec.lanes,
            n: spec.code.n(),
            parity: spec.code.parity(),
            puncture: spec.puncture,
            depth: spec.interleave,
            any_length: spec.variable_length,
            parity_bits: spec.parity_bits(),
            length_bits: spec.length_bits(),
        };
        top.instance("framer", framer)
    } else {
        let framer = DecoderFramer {
            symbol_bits: spec.symbol_bits(),
            lanes: spec.port_lanes(),
            last_lanes: framing.last_lanes / spec.symbol_degree,
            beats: framing.beats,
            steps: framing.steps,
        };
        top.instance("framer", framer)
    };
    at_port(
        framer,
        spec,
        input,
        spec.frame_symbols().div_ceil(spec.lanes),
    )
    .reads(pins![
        s_axis_tuser = input.user.or_else(Signal::zeros(flags.bits)),
        ready_next = frame.ready_next,
    ])
    .drives(pins![
        beat = frame.data,
        erased = flags,
        kept = frame.kept,
        parity = frame.parity,
        length = length.only_if(spec.is_variable()),
        message = frame.message,
        short_frame = frame.is_short.only_if(spec.is_variable()),
        long_frame = frame.is_long,
        valid = frame.valid,
        first = frame.first,
        last = frame.last,
        bad_frame = frame.bad_frame,
    ]);
}

fn at_port<'a>(
    framer: &'a mut Instance,
    spec: &Spec,
    input: &Axis,
    beats: usize,
) -> &'a mut Instance {
    let all_parity = Signal::number(spec.parity_bits(), spec.code.parity());
    framer
        .shown(Row::Stream, format!("{} a frame", counted(beats, "beat")))
        .reads(pins![
            cfg_parity = input.parity.or_else(all_parity).only_if(spec.is_variable()),
            s_axis_tdata = input.data,
            s_axis_tkeep = input
                .keep
                .or_else(Signal::ones(1))
                .only_if(spec.is_variable()),
            s_axis_tvalid = input.valid,
            s_axis_tlast = input.last,
        ])
        .drives(pins![s_axis_tready = input.ready])
}
