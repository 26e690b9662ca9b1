//! For frames that are not padded to the longest: it makes their syndromes those of padded ones.

use super::chien::ChienCell;
use super::syndromes::Sums;
use crate::emit::counted;
use crate::graph::{Constant, Graph, Row, Signal, leaf, pins};
use crate::stream::{Beats, Delay, Turns};
use crate::{RequestError, Spec};

/// Clocks through it for the longest frame.
pub const LATENCY: usize = 2;
const MOST_WAYS: usize = 64;

leaf! {
    CatchUp("catch_up", Template = "blocks/catch_up/catch_up.v", Reset) in field {
        parity: usize,
        beats: usize,
        ways: usize,
        sums_latency: usize,
        tag_bits: usize,
        steps: Vec<Constant>,
    }
    uses |_| [ChienCell {}, Turns {}, Delay::ANY]
}

/// A way has a frame for as many clocks as that lacks beats, and one more.
fn ways(beats: usize, least: usize) -> usize {
    (beats - least + 1).div_ceil(least)
}

pub fn check(spec: &Spec) -> Result<(), RequestError> {
    let fits = |&least: &usize| ways(spec.beats(), least) <= MOST_WAYS;
    match (spec.least_beats()..).find(fits) {
        Some(least) if least > spec.least_beats() => Err(RequestError::MinLengthTooShort {
            length: spec.min_length,
            frames: ways(spec.beats(), spec.least_beats()),
            most: MOST_WAYS,
            least: (least - 1) * spec.lanes + 1,
        }),
        _ => Ok(()),
    }
}

/// Drives `late` from `early`, which follows the last of `beats`. A word has `least` of those or more.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    (beats, least): (&Beats, usize),
    steps: &[Constant],
    [early, late]: [&Sums; 2],
) -> Sums {
    let twin = |name: &str, own: &Signal| Signal::wire(name, own.bits, late.valid.clock);
    let late = Sums {
        erasures: twin("late_erasure_list", &early.erasures),
        max_roots: twin("late_max_roots", &early.max_roots),
        is_odd: twin("late_is_odd", &early.is_odd),
        ..late.clone()
    };
    let tag =
        |own: &Sums| Signal::concat([&own.is_odd, &own.max_roots, &own.erasures, &own.bad_frame]);
    let ways = ways(spec.beats(), least);
    let block = CatchUp {
        parity: steps.len(),
        beats: spec.beats(),
        ways,
        sums_latency: early.valid.clock - beats.valid.clock - beats.span(),
        tag_bits: tag(early).bits,
        steps: steps.to_vec(),
    };
    let block = top.instance("catch_up", block);
    for way in 0..ways {
        block.scales(&format!("g_way[{way}].stepper.scale"), steps);
    }
    block
        .shown(Row::Arithmetic, counted(ways, "frame") + " at once")
        .reads(pins![
            beat_valid = beats.valid,
            beat_first = beats.first,
            start = early.valid,
            early_syndrome = early.syndrome,
            early_tag = tag(early),
        ])
        .drives(pins![
            done_next = late.next,
            done = late.valid,
            syndrome = late.syndrome,
            tag = tag(&late),
        ]);
    late
}
