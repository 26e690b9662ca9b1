//! Inside a decoder all frames are equally long. This block cuts them to their lengths again.

use super::{Beats, Decoded, FrameQueue, Lowest, interleaving};
use crate::graph::{Graph, Pins, Row, Signal, leaf, pins};
use crate::word::Gated;
use crate::{Output, Spec, bits_for};

leaf! {
    Trim("trim", Template = "stream/trim/trim.v", Reset) {
        symbol_bits: usize,
        lanes: usize,
        beats: usize,
        length_bits: usize,
        beside_bits: usize,
        status_bits: usize,
        queue_bits: usize,
    }
    uses |p| [(p.queue_bits > 0).then_some(FrameQueue {}), Lowest {}]
}

pub fn is_needed(spec: &Spec) -> bool {
    let keeps_parity = spec.variable_parity || spec.has_extras();
    spec.variable_length || (keeps_parity && spec.output == Output::Message)
}

/// The symbols that are to come out of each frame: a wire from the framer, if they vary.
pub fn length(spec: &Spec) -> Signal {
    let length = match spec.is_variable() {
        true => Signal::wire("length", spec.length_bits(), 1),
        false => Signal::number(spec.length_bits(), spec.code.k() * spec.interleave),
    };
    length.only_if(is_needed(spec))
}

/// The wire `name`: `value` in the lanes that have a flag, and zeros in the others.
pub fn in_lanes(top: &mut Graph, name: &str, flags: &Signal, value: &Signal) -> Signal {
    let (symbols, kept) = (flags.bits, Signal::wire(name, value.bits, value.clock));
    let bits = value.bits / symbols;
    (top.instance(format!("keep_{name}"), Gated { bits, symbols }))
        .reads(pins![flags = flags, x = value])
        .drives(pins![y = kept]);
    kept
}

/// A length comes with the last beat of each `frame`, of which the RAMs can have `held`.
pub fn wire(top: &mut Graph, spec: &Spec, frame: &Beats, held: usize, whole: &Decoded) -> Decoded {
    let (beats, length) = (frame.framing.beats, length(spec));
    let longest = match spec.output {
        Output::Message => spec.code.k() * spec.interleave,
        Output::Codeword => spec.frame_symbols(),
    };
    // A frame's last beat waits for its verdict, which is behind the padding.
    let clock = whole.valid.clock + if longest <= spec.lanes { beats } else { 1 };
    let (failed, count) = (whole.failed.bits, whole.count.bits);
    let renamed = |ports: &Pins| {
        let wire = |(port, own): &(_, Signal)| {
            (*port, Signal::wire(format!("cut_{port}"), own.bits, clock))
        };
        ports.iter().map(wire).collect()
    };
    let mut cut = Decoded {
        keep: Signal::wire("cut_keep", spec.lanes, clock).only_if(spec.lanes > 1),
        beside: renamed(&whole.beside),
        status: renamed(&whole.status),
        ready_next: whole.ready_next.clone(),
        last_clock: whole.last_clock + 1,
        ..Decoded::wires("cut", whole.data.bits, failed, count, clock)
    };
    let above = |more: &Pins, own: &[&Signal]| {
        Signal::concat(more.iter().map(|pin| &pin.1).chain(own.iter().copied()))
    };
    let [[data, status], [cut_data, cut_status]] = [whole, &cut].map(|own| {
        [
            above(&own.beside, &[&own.data]),
            above(&own.status, &[&own.count, &own.failed]),
        ]
    });
    let queued = held + in_registers(frame);
    let trim = Trim {
        symbol_bits: spec.element_bits(),
        lanes: spec.lanes,
        beats: frame.framing.least,
        length_bits: length.bits,
        beside_bits: data.bits - whole.data.bits,
        status_bits: status.bits,
        queue_bits: if spec.is_variable() {
            bits_for(queued)
        } else {
            0
        },
    };
    let caption = if spec.is_variable() {
        "cuts the padding"
    } else {
        "cuts the parity"
    };
    top.instance("trim", trim)
        .shown(Row::Stream, caption)
        .reads(pins![
            length_valid = (&frame.valid & &frame.last).only_if(spec.is_variable()),
            length = length,
            ready_next = whole.ready_next,
            in_valid = whole.valid,
            in_data = data,
            in_last = whole.last,
            in_status = status,
        ])
        .drives(pins![
            out_valid = cut.valid,
            out_data = cut_data,
            out_keep = cut.keep,
            out_last = cut.last,
            out_status = cut_status,
        ]);
    for (port, own) in &mut cut.beside {
        if cut.keep.exists() && *port != "m_axis_mark" {
            *own = in_lanes(top, &format!("kept_{port}"), &cut.keep, own);
        }
    }
    cut
}

/// The frames that may end in the registers which the RAMs do not count.
pub fn in_registers(frame: &Beats) -> usize {
    2 + (2 * interleaving::LATENCY + 8) / frame.framing.least
}
