//! The buffer that also stores what is known of each beat's errors.

use super::{OVERRUN, Read, depth};
use crate::emit::counted;
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::stream::{Address, Beats, Corrections, Counter, Queue, Ram, Store};
use crate::{Output, Spec};

leaf! {
    Buffer("buffer", Template = "stream/buffer/buffer.v", Reset) {
        width: usize,
        errors_width: usize,
        count_width: usize,
        beats: usize,
        drops_parity: bool,
        words: usize,
        limit: usize,
        verdict_address_bits: usize,
        awaits_verdict: bool,
        verdict_first: bool,
        /// The RAMs' outputs are too slow to fan into a wide datapath.
        read_registers: usize,
    }
    uses |_| [Address {}, Counter::ANY, Queue {}, Ram {}, Store {}]
}

/// A clock to write the errors, and the read.
pub fn latency(read_registers: usize) -> usize {
    2 + read_registers
}

/// Returns its output and its depth. With `verdict_first`, all of a word waits for its verdict.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    beats: &Beats,
    found: &Corrections,
    (read_registers, verdict_first): (usize, bool),
) -> (Read, usize) {
    let stored = beats.stored.beats;
    let (mut known, judged) = (found.errors_valid.clock, found.verdict_valid.clock);
    if verdict_first || stored == 1 {
        known = known.max(judged);
    }
    let words = depth(spec, beats, beats.framing.steps, known);
    let least = beats.stored.least;
    let frames = words.div_ceil(least).max(2).next_power_of_two();
    let [fetch, fetch_last] = match least < stored {
        true => beats.ends(top, "fetch", words.div_ceil(least)),
        false => [Signal::none(), Signal::none()],
    };
    let (width, errors) = (beats.data.bits, found.errors.or_else(Signal::zeros(1)));
    let reading = latency(read_registers);
    let out = Read {
        last_clock: judged.max(known + stored - 1) + reading,
        ..Read::wires(
            "read",
            width,
            errors.bits,
            found.count.bits,
            known + reading,
        )
    };
    let buffer = Buffer {
        width,
        errors_width: errors.bits,
        count_width: found.count.bits,
        beats: least,
        drops_parity: stored < beats.framing.beats,
        words,
        limit: words - OVERRUN,
        verdict_address_bits: frames.ilog2() as usize,
        awaits_verdict: spec.output == Output::Message || verdict_first,
        verdict_first,
        read_registers,
    };
    top.instance("buffer", buffer)
        .shown(Row::Stream, counted(words, "beat"))
        .stores("beat_store.ram", words, width)
        .stores("errors_store.ram", words, errors.bits)
        .stores("verdict_ram", frames, found.count.bits + 1)
        .reads(pins![
            beat = beats.data,
            beat_valid = beats.valid,
            beat_last = beats.last,
            errors = errors,
            errors_next = found.errors_next,
            errors_valid = found.errors_valid,
            failed = found.failed,
            count = found.count,
            verdict_next = found.verdict_next,
            verdict_valid = found.verdict_valid,
            ready_next = out.ready_next,
            fetch_last = fetch_last,
        ])
        .drives(pins![
            fetching = fetch,
            in_ready = beats.ready_next,
            out_valid = out.valid,
            out_beat = out.beat,
            out_errors = out.errors,
            out_last = out.last,
            out_failed = out.failed,
            out_count = out.count,
        ]);
    (out, words)
}
