//! The two memories around an interleaved decoder, between the order of a frame and of its codewords.

use super::{Beats, Counter, Decoded, Framing, Lowest, Ram};
use crate::Spec;
use crate::emit::counted;
use crate::graph::{Graph, Instance, Module, Row, Signal, leaf, pins};

/// Clocks from a frame's last beat in to its first beat out.
pub const LATENCY: usize = 6;
/// Beats that may be written from then until the first has been read and the writer knows of it.
const SLACK: usize = 10;

leaf! { Walk("walk", Template = "stream/interleaving/walk.v", Reset) uses |_| [Counter::ANY] }
leaf! { Rotator("rotator", Template = "stream/interleaving/rotator.v", None) }
leaf! {
    Spread("spread", Template = "stream/interleaving/spread.v", None)
    uses |_| [Rotator {}, Lowest {}]
}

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

    /// The frames that a memory holds if it is written so.
    fn slots(&self) -> usize {
        2 + SLACK.div_ceil(self.beats())
    }
}

/// What each lane carries, and each pass that is written.
struct Load {
    symbol_bits: usize,
    symbols: usize,
    flags: usize,
    tag_bits: usize,
}

/// Symbol i of a frame is in bank i mod this number. It has no factor in common with the depth, so
/// the lanes of a beat fall in different banks in both orders.
fn banks(write: &Order<'_>, read: &Order<'_>) -> usize {
    let depth = write.passes * read.passes;
    let coprime =
        |banks: &usize| (2..=depth).all(|f| !depth.is_multiple_of(f) || !banks.is_multiple_of(f));
    let mut choices = write.lanes.max(read.lanes)..;
    choices
        .find(coprime)
        .expect("there is always a larger prime")
}

macro_rules! transposer {
    ($type:ident($name:literal, $derive:path = $template:literal)) => {
        leaf! {
            $type($name, $derive = $template, Reset) {
                symbol_bits: usize,
                symbols: usize,
                flags: usize,
                tag_bits: usize,
                in_lanes: usize,
                in_beats: usize,
                in_passes: usize,
                out_lanes: usize,
                out_beats: usize,
                out_passes: usize,
                out_last_lanes: usize,
                pause: usize,
                banks: usize,
                slots: usize,
            }
            uses |_| [Walk {}, Spread {}, Ram {}]
        }

        impl $type {
            fn add<'a>(
                top: &'a mut Graph,
                write: Order,
                read: Order,
                load: Load,
            ) -> &'a mut Instance {
                let (banks, slots) = (banks(&write, &read), write.slots());
                let memory = Self {
                    symbol_bits: load.symbol_bits,
                    symbols: load.symbols,
                    flags: load.flags,
                    tag_bits: load.tag_bits,
                    in_lanes: write.lanes,
                    in_beats: write.framing.beats,
                    in_passes: write.passes,
                    out_lanes: read.lanes,
                    out_beats: read.framing.beats,
                    out_passes: read.passes,
                    out_last_lanes: read.framing.last_lanes,
                    pause: read.framing.steps - read.framing.beats,
                    banks,
                    slots,
                };
                let reach = (write.beats() * write.lanes).max(read.beats() * read.lanes);
                let path = match banks {
                    1 => "g_bank[0].ram".to_owned(),
                    _ => format!("g_bank[0..{}].ram", banks - 1),
                };
                let lane_bits = load.symbols * load.symbol_bits + load.flags;
                top.instance($name, memory)
                    .shown(Row::Stream, format!("holds {}", counted(slots, "frame")))
                    .stores(&path, slots * reach.div_ceil(banks), lane_bits)
                    .stores("tag_ram", slots, write.passes * load.tag_bits)
            }
        }
    };
}

transposer!(Deinterleaver(
    "deinterleaver",
    Template = "stream/interleaving/deinterleaver.v"
));
transposer!(Interleaver(
    "interleaver",
    Template = "stream/interleaving/interleaver.v"
));

/// Drives a codeword's `beats`, with what is read of them. Returns the frame that it takes for
/// that, and how many it holds.
pub fn deinterleave(top: &mut Graph, spec: &Spec, beats: &Beats) -> (Beats, usize) {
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
    let slots = write.slots();
    Deinterleaver::add(top, write, read, load)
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
    (frame, slots)
}

/// Takes the `words` that came in as `beats`. Returns their frame, and how many it holds.
///
/// If each beat of theirs is in both forms, a frame with a failed word leaves as it came.
pub fn interleave(
    top: &mut Graph,
    spec: &Spec,
    beats: &Beats,
    words: &Decoded,
) -> (Decoded, usize) {
    let (depth, symbol_bits) = (beats.passes, spec.element_bits());
    let (lanes, width) = (beats.data.bits / symbol_bits, spec.lanes * symbol_bits);
    let symbols = (beats.stored.beats - 1) * lanes + beats.stored.last_lanes;
    let framing = Framing::new(symbols * depth, spec.lanes, 0);
    let write = Order {
        lanes,
        passes: depth,
        framing: &beats.stored,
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
    let sorting = (spec.padded_symbols() * depth).div_ceil(spec.lanes) + LATENCY - 1;
    let clock = sorting + (depth - 1) * beats.framing.steps + words.last_clock + LATENCY;
    let mut frame = Decoded::wires("sorted", width, depth, depth * words.count.bits, clock);
    frame.last_clock = clock + framing.beats - 1;
    let sorted = match forms {
        1 => frame.data.clone(),
        _ => Signal::wire("both_forms", forms * width, clock),
    };
    let verdicts = Signal::wire("verdicts", depth * tag_bits, clock);
    let slots = write.slots();
    Interleaver::add(top, write, read, load)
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
        top.assign(&frame.data, &failures.any().select(&as_it_came, &corrected));
        has_counts = &has_counts & &!&failures.any();
    }
    top.assign(&frame.failed, &frame.last.gates(&failures));
    top.assign(&frame.count, &has_counts.gates(&of_each(1, tag_bits - 1)));
    (frame, slots)
}
