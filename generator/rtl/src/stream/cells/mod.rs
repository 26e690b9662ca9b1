//! Registers, counters and queues that any block may use. Their text is the same in every core.

use crate::graph::leaf;

leaf! { Delay("delay", Template = "stream/cells/delay.v", Clock) { width: usize, clocks: usize } }
leaf! { Strobe("strobe", Template = "stream/cells/strobe.v", Reset) { clocks: usize } }
leaf! { Counter("counter", Template = "stream/cells/counter.v", Reset) { period: usize } }
leaf! { Index("index", Template = "stream/cells/index.v", Clock) { bits: usize } }
leaf! { Skid("skid", Template = "stream/cells/skid.v", Reset) { width: usize } }
leaf! { SkidPart("skid_part", Template = "stream/cells/skid_part.v", Reset) { width: usize } }
leaf! { WideSkid("wide_skid", Template = "stream/cells/wide_skid.v", Reset) { width: usize, slice: usize } }
leaf! { Timer("timer", Template = "stream/cells/timer.v", Reset) uses |_| [Strobe::ANY] }
leaf! { Window("window", Template = "stream/cells/window.v", Reset) uses |_| [Timer {}] }
leaf! { Turns("turns", Template = "stream/cells/turns.v", Reset) }
leaf! { Lowest("lowest", Template = "stream/cells/lowest.v", None) }
leaf! { Address("address", Template = "stream/cells/address.v", Reset) }
leaf! { Queue("queue", Template = "stream/cells/queue.v", Reset) uses |_| [Address {}] }
leaf! {
    Hold("hold", Template = "stream/cells/hold.v", Reset) {
        width: usize,
        clocks: usize,
        stay: usize,
        period: usize,
    }
    uses |_| [Timer {}]
}
leaf! { FrameQueue("frame_queue", Template = "stream/cells/frame_queue.v", Reset) }
leaf! {
    FrameEnds("frame_ends", Template = "stream/cells/frame_ends.v", Reset) {
        index_bits: usize,
        queue_bits: usize,
    }
    uses |_| [FrameQueue {}]
}
leaf! { Reversal("bit_order", Template = "stream/cells/bit_order.v", None) { bits: usize } }
leaf! { Ram("ram", Template = "stream/cells/ram.v", Clock) }
leaf! { Store("store", Template = "stream/cells/store.v", Clock) uses |_| [Ram {}] }
leaf! {
    Padding("padding", Template = "stream/cells/padding.v", None) {
        lanes: usize,
        symbol_bits: usize,
        lane_bits: usize,
    }
}

// For a template's list of parts, where the template sets the parameters.

impl Delay {
    pub const ANY: Self = Self {
        width: 1,
        clocks: 1,
    };
}

impl Strobe {
    pub const ANY: Self = Self { clocks: 1 };
}

impl Counter {
    pub const ANY: Self = Self { period: 2 };
}

impl Index {
    pub const ANY: Self = Self { bits: 8 };
}
