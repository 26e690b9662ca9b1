//! The two memories around an interleaved decoder, between the order of a frame and of its codewords.

mod banked;
mod in_place;

use super::{Beats, Decoded, Framing};
use crate::graph::{Graph, Instance, Signal, pins};
use crate::{OnFailure, Spec};

/// The most clocks from a frame's last beat in to its first beat out.
pub const LATENCY: usize = 6;

/// One way to go through a frame: in `passes`, each from the next symbol on and taking every
/// `passes`-th.
struct Order<'a> {
    lanes: usize,
    passes: usize,
    /// Of one pass.
    framing: &'a Framing,
}

impl Order<'_> {
    fn beats(&self) -> usize {
        self.framing.beats * self.passes
    }
}

/// What each lane carries, and each pass that is written.
struct Load {
    symbol_bits: usize,
    symbols: usize,
    flags: usize,
    tag_bits: usize,
}

impl Load {
    fn lane_bits(&self) -> usize {
        self.symbols * self.symbol_bits + self.flags
    }
}

/// A memory that has been added, for its caller to connect.
struct Memory<'a> {
    instance: &'a mut Instance,
    /// That it holds.
    frames: usize,
    /// From a frame's last beat going in to its first coming out. It may begin before that.
    latency: isize,
}

/// The one for a symbol a clock is half the size, but gives a pass's tag only with its last beat.
fn memory<'a>(
    top: &'a mut Graph,
    write: Order,
    read: Order,
    load: Load,
    needs_tag_early: bool,
) -> Memory<'a> {
    match !needs_tag_early && in_place::can_sort(&write, &read) {
        true => in_place::add(top, &write, &read, &load),
        false => banked::add(top, &write, &read, &load),
    }
}

/// Drives a codeword's `beats`, with what is read of them. Returns the frame that it takes for
/// that, how many it holds, and the clocks by which it delays the first codeword.
pub fn deinterleave(top: &mut Graph, spec: &Spec, beats: &Beats) -> (Beats, usize, usize) {
    let framing = Framing::new(spec.padded_symbols() * beats.passes, spec.lanes, 0);
    let mut frame = Beats::new("frame", spec, framing.clone(), framing.clone());
    frame.framing.steps = framing.beats.max(beats.framing.steps * beats.passes);
    let taken = |of: &Beats| {
        [
            of.kept.only_if(top.reads(&beats.kept)),
            of.erased.only_if(top.reads(&beats.erased)),
            of.parity.only_if(top.reads(&beats.parity)),
        ]
    };
    let ([kept, erased, parity], [frame_kept, frame_erased, frame_parity]) =
        (taken(beats), taken(&frame));
    let write = Order {
        lanes: spec.lanes,
        passes: 1,
        framing: &framing,
    };
    let read = Order {
        lanes: beats.data.bits / spec.element_bits(),
        passes: beats.passes,
        framing: &beats.framing,
    };
    let load = Load {
        symbol_bits: spec.element_bits(),
        symbols: 1,
        flags: usize::from(kept.exists()) + usize::from(erased.exists()),
        tag_bits: 1 + parity.bits,
    };
    let memory = memory(top, write, read, load, parity.exists());
    (memory.instance)
        .reads(pins![
            in_valid = frame.valid,
            in_data = Signal::concat([&frame_kept, &frame_erased, &frame.data]),
            in_last = frame.last,
            in_tag = Signal::concat([&frame_parity, &frame.bad_frame]),
            ready_next = beats.ready_next,
        ])
        .drives(pins![
            in_ready = frame.ready_next,
            valid = beats.valid,
            data = Signal::concat([&kept, &erased, &beats.data]),
            first = beats.first,
            last = beats.last,
            tag = Signal::concat([&parity, &beats.bad_frame]),
        ]);
    (
        frame,
        memory.frames,
        (framing.beats - 1).saturating_add_signed(memory.latency),
    )
}

/// Takes the `words` that came in as `beats`, after some clocks of `sorting`. Returns their frame, and how many it holds.
///
/// If each beat of theirs is in both forms, the frame has its errors, and may leave as it came.
pub fn interleave(
    top: &mut Graph,
    spec: &Spec,
    (beats, sorting): (&Beats, usize),
    words: &Decoded,
) -> (Decoded, usize) {
    let (depth, symbol_bits) = (beats.passes, spec.element_bits());
    let (lanes, width) = (beats.data.bits / symbol_bits, spec.lanes * symbol_bits);
    let symbols = (beats.stored.beats - 1) * lanes + beats.stored.last_lanes;
    let framing = Framing::new(symbols * depth, spec.lanes, 0);
    let given = Framing {
        steps: beats.framing.steps,
        ..beats.stored.clone()
    };
    let write = Order {
        lanes,
        passes: depth,
        framing: &given,
    };
    let read = Order {
        lanes: spec.lanes,
        passes: 1,
        framing: &framing,
    };
    let (forms, tag_bits) = (words.data.bits / beats.data.bits, 1 + words.count.bits);
    let load = Load {
        symbol_bits,
        symbols: forms,
        flags: 0,
        tag_bits,
    };

    // The codewords' clocks count from the deinterleaver's first beat, as if that were the framer's.
    let passthrough = spec.on_failure == OnFailure::Passthrough;
    let memory = memory(top, write, read, load, passthrough);
    let written = sorting + (depth - 1) * beats.framing.steps + words.last_clock;
    let (clock, slots) = (written.saturating_add_signed(memory.latency), memory.frames);
    let mut frame = Decoded::wires("sorted", width, depth, depth * words.count.bits, clock);
    frame.last_clock = clock + framing.beats - 1;
    let sorted = match forms {
        1 => frame.data.clone(),
        _ => Signal::wire("both_forms", forms * width, clock),
    };
    let verdicts = Signal::wire("verdicts", depth * tag_bits, clock);
    (memory.instance)
        .reads(pins![
            in_valid = words.valid,
            in_data = words.data,
            in_last = words.last,
            in_tag = Signal::concat([&words.count, &words.failed]),
            ready_next = frame.ready_next,
        ])
        .drives(pins![
            in_ready = words.ready_next,
            valid = frame.valid,
            data = sorted,
            last = frame.last,
            tag = verdicts,
        ]);

    let of_each = |low: usize, bits: usize| {
        let part = |word| verdicts.slice(word * tag_bits + low, bits);
        Signal::concat(&Vec::from_iter((0..depth).rev().map(part)))
    };
    let failures = top.named("failures", &of_each(0, 1));
    let mut has_counts = frame.last.clone();
    if forms > 1 {
        let (as_it_came, corrected) = (sorted.slice(width, width), sorted.slice(0, width));
        if passthrough {
            top.assign(&frame.data, &failures.any().select(&as_it_came, &corrected));
            has_counts = &has_counts & &!&failures.any();
        } else {
            top.assign(&frame.data, &corrected);
        }
        frame.errors = &frame.data ^ &as_it_came;
    }
    top.assign(&frame.failed, &frame.last.gates(&failures));
    top.assign(&frame.count, &has_counts.gates(&of_each(1, tag_bits - 1)));
    (frame, slots)
}
