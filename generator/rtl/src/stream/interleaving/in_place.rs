//! The memory for a symbol a clock. It holds one frame, as each takes the words that the last has left.

use std::sync::Arc;

use super::{Load, Memory, Order};
use crate::graph::{Graph, Module, Row, leaf};
use crate::stream::{Counter, Ram};

/// The symbols that come out before the last have gone in.
const EARLY: usize = 8;
/// From the last symbol that the first needs going in to that one coming out.
const LATENCY: isize = 4;

leaf! { Stride("stride", Template = "stream/interleaving/stride.v", Reset) }

macro_rules! sorter {
    ($type:ident($name:literal, $derive:path = $template:literal)) => {
        leaf! {
            $type($name, $derive = $template, Reset) {
                width: usize,
                tag_bits: usize,
                words: usize,
                in_passes: usize,
                out_passes: usize,
            }
            uses |_| [Stride {}, Counter::ANY, Ram {}]
        }
    };
}

sorter!(Deinterleaver(
    "deinterleaver",
    Template = "stream/interleaving/serial_deinterleaver.v"
));
sorter!(Interleaver(
    "interleaver",
    Template = "stream/interleaving/serial_interleaver.v"
));

/// With a pause between passes, a frame that began early would have a gap.
pub fn can_sort(write: &Order, read: &Order) -> bool {
    let is_plain = |order: &Order| order.lanes == 1 && order.framing.steps == order.framing.beats;
    is_plain(write) && is_plain(read) && write.framing.beats.min(read.framing.beats) >= 2 * EARLY
}

pub fn add<'a>(top: &'a mut Graph, write: &Order, read: &Order, load: &Load) -> Memory<'a> {
    let (width, tag_bits, words) = (load.lane_bits(), load.tag_bits, write.beats());
    let (in_passes, out_passes) = (write.passes, read.passes);
    let module: Arc<dyn Module> = match out_passes {
        1 => Arc::new(Interleaver {
            width,
            tag_bits,
            words,
            in_passes,
            out_passes,
        }),
        _ => Arc::new(Deinterleaver {
            width,
            tag_bits,
            words,
            in_passes,
            out_passes,
        }),
    };
    let instance = (top.shared(module.name().to_owned(), module))
        .shown(Row::Stream, "holds 1 frame")
        .stores("ram", words, width);
    Memory {
        instance,
        // The end of one, and the start of the next.
        frames: 2,
        latency: LATENCY - EARLY as isize,
    }
}
