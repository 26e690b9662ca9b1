//! The buffer: where beats wait for their errors, and the only place where the decoder stalls.

use super::{Beats, Corrections, Counter, Decoded, Queue, Ram};
use crate::emit::counted;
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::{OnFailure, Output, Spec};

/// Beats that may still be written after the buffer has reported that it is full.
const OVERRUN: usize = 3;

leaf! {
    Buffer("buffer", Template = "stream/buffer/buffer.v", Reset) {
        width: usize,
        last_width: usize,
        count_width: usize,
        beats: usize,
        drops_parity: bool,
        address_bits: usize,
        limit: usize,
        verdict_address_bits: usize,
        awaits_verdict: bool,
        passthrough: bool,
        /// The RAMs' outputs are too slow to fan into a wide datapath.
        read_registers: usize,
    }
    uses |_| [Counter::ANY, Queue {}, Ram {}]
}

/// Adds a buffer that never fills at line rate, and returns its output and the beats that it holds.
///
/// `spec` is for one of the words that it takes. With `both_forms` it gives each beat as it came
/// too, above the corrected one.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    beats: &Beats,
    found: &Corrections,
    both_forms: bool,
) -> (Decoded, usize) {
    let (stored, period) = (&beats.stored, found.period);
    let passthrough = spec.on_failure == OnFailure::Passthrough;
    let message_only = spec.output == Output::Message;
    let (mut known, judged) = (found.errors_valid.clock, found.verdict_valid.clock);
    if passthrough || stored.beats == 1 {
        known = known.max(judged);
    }
    let arriving = known / period * stored.beats + stored.beats.min(known % period);
    // The last beat of a message also waits for the search to get through the parity.
    let depth = (arriving + usize::from(message_only) + 1 + OVERRUN).next_power_of_two();
    let frames = depth.div_ceil(stored.beats).max(2).next_power_of_two();
    let read_registers = usize::from(spec.lanes > 1) + usize::from(spec.spans_the_chip());

    let width = beats.data.bits * (1 + usize::from(both_forms));
    // A clock to write the errors, and the read.
    let reading = 2 + read_registers;
    let out = Decoded {
        last_clock: judged.max(known + stored.beats - 1) + reading,
        ..Decoded::wires("out", width, 1, found.count.bits, known + reading)
    };
    // An interleaver clears the spare lanes itself.
    let clears_parity = message_only && beats.passes == 1;
    let buffer = Buffer {
        width,
        last_width: match clears_parity {
            true => stored.last_lanes * spec.element_bits(),
            false => width,
        },
        count_width: found.count.bits,
        beats: stored.beats,
        drops_parity: stored.beats < beats.framing.beats,
        address_bits: depth.ilog2() as usize,
        limit: depth - OVERRUN,
        verdict_address_bits: frames.ilog2() as usize,
        awaits_verdict: message_only || passthrough,
        passthrough,
        read_registers,
    };
    top.decide("buffer_beats", depth);
    top.instance("buffer", buffer)
        .shown(Row::Stream, counted(depth, "beat"))
        .stores("beat_ram", depth, width)
        .stores("errors_ram", depth, width)
        .stores("verdict_ram", frames, found.count.bits + 1)
        .reads(pins![
            beat = beats.data.repeated(width / beats.data.bits),
            beat_valid = beats.valid,
            beat_last = beats.last,
            errors = found.errors.or_else(Signal::zeros(width)).widened(width),
            errors_next = found.errors_next,
            errors_valid = found.errors_valid,
            failed = found.failed,
            count = found.count,
            verdict_next = found.verdict_next,
            verdict_valid = found.verdict_valid,
            ready_next = out.ready_next,
        ])
        .drives(pins![
            in_ready = beats.ready_next,
            out_valid = out.valid,
            out_data = out.data,
            out_last = out.last,
            out_failed = out.failed,
            out_count = out.count,
        ]);
    (out, depth)
}
