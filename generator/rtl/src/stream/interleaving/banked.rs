//! The memory for any number of lanes. It has a bank for each, and holds two frames or more.

use std::sync::Arc;

use super::{LATENCY, Load, Memory, Order};
use crate::emit::counted;
use crate::graph::{Graph, Module, Row, leaf};
use crate::stream::{Counter, Lowest, Ram};

/// Beats that may be written from a frame's last until its first has been read and the writer knows of it.
const SLACK: usize = 10;

leaf! { Walk("walk", Template = "stream/interleaving/walk.v", Reset) uses |_| [Counter::ANY] }
leaf! { Rotator("rotator", Template = "stream/interleaving/rotator.v", None) }
leaf! {
    Spread("spread", Template = "stream/interleaving/spread.v", None)
    uses |_| [Rotator {}, Lowest {}]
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

pub fn add<'a>(top: &'a mut Graph, write: &Order, read: &Order, load: &Load) -> Memory<'a> {
    let (banks, slots) = (banks(write, read), 2 + SLACK.div_ceil(write.beats()));
    macro_rules! sized {
        ($type:ident) => {
            Arc::new($type {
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
            })
        };
    }
    let module: Arc<dyn Module> = if read.passes > 1 {
        sized!(Deinterleaver)
    } else {
        sized!(Interleaver)
    };
    let reach = (write.beats() * write.lanes).max(read.beats() * read.lanes);
    let path = match banks {
        1 => "g_bank[0].ram".to_owned(),
        _ => format!("g_bank[0..{}].ram", banks - 1),
    };
    let instance = (top.shared(module.name().to_owned(), module))
        .shown(Row::Stream, format!("holds {}", counted(slots, "frame")))
        .stores(&path, slots * reach.div_ceil(banks), load.lane_bits())
        .stores("tag_ram", slots, write.passes * load.tag_bits);
    Memory {
        instance,
        frames: slots,
        latency: LATENCY as isize,
    }
}
