//! Inside a decoder all frames are equally long. This block cuts them to their lengths again.

use super::{Beats, Decoded, FrameQueue, Lowest, interleaving};
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::{Output, Spec, bits_for};

leaf! {
    Trim("trim", Template = "stream/trim/trim.v", Reset) {
        symbol_bits: usize,
        lanes: usize,
        beats: usize,
        length_bits: usize,
        status_bits: usize,
        queue_bits: usize,
    }
    uses |_| [FrameQueue {}, Lowest {}]
}

pub fn is_needed(spec: &Spec) -> bool {
    spec.variable_length || (spec.variable_parity && spec.output == Output::Message)
}

/// `length` comes with the last beat of each `frame`, of which the RAMs can have `held`.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    (frame, length): (&Beats, &Signal),
    held: usize,
    whole: &Decoded,
) -> Decoded {
    let beats = frame.framing.beats;
    let longest = match spec.output {
        Output::Message => spec.code.k() * spec.interleave,
        Output::Codeword => spec.frame_symbols(),
    };
    // A frame's last beat waits for its verdict, which is behind the padding.
    let clock = whole.valid.clock + if longest <= spec.lanes { beats } else { 1 };
    let (failed, count) = (whole.failed.bits, whole.count.bits);
    let cut = Decoded {
        keep: Signal::wire("cut_keep", spec.lanes, clock).only_if(spec.lanes > 1),
        ready_next: whole.ready_next.clone(),
        last_clock: whole.last_clock + 1,
        ..Decoded::wires("cut", whole.data.bits, failed, count, clock)
    };
    // Each register that the RAMs do not count may hold the end of another frame.
    let in_registers = 2 + (2 * interleaving::LATENCY + 8) / frame.framing.least;
    let trim = Trim {
        symbol_bits: spec.symbol_bits(),
        lanes: spec.lanes,
        beats: frame.framing.least,
        length_bits: length.bits,
        status_bits: failed + count,
        queue_bits: bits_for(held + in_registers),
    };
    top.instance("trim", trim)
        .shown(Row::Stream, "cuts the padding")
        .reads(pins![
            length_valid = &frame.valid & &frame.last,
            length = length,
            ready_next = whole.ready_next,
            in_valid = whole.valid,
            in_data = whole.data,
            in_last = whole.last,
            in_status = Signal::concat([&whole.count, &whole.failed]),
        ])
        .drives(pins![
            out_valid = cut.valid,
            out_data = cut.data,
            out_keep = cut.keep,
            out_last = cut.last,
            out_status = Signal::concat([&cut.count, &cut.failed]),
        ]);
    cut
}
