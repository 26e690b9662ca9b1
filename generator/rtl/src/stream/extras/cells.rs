//! The modules of the sideband and the status ports, each with the function that wires it.

use crate::graph::{Graph, Signal, leaf, pins};
use crate::stream::{Address, Store};

/// The most flags that one count of a first stage takes, and the counts that the total takes at once.
const LARGEST_GROUP: usize = 6;
const LAST_COUNTS: usize = 2;

leaf! { Line("line", Template = "stream/extras/line.v", Clock) { width: usize, stages: usize } }
leaf! {
    BeatQueue("beat_queue", Template = "stream/extras/beat_queue.v", Reset) { width: usize, words: usize }
    uses |_| [Address {}, Store {}]
}
leaf! {
    FrameSum("frame_sum", Template = "stream/extras/frame_sum.v", Reset) {
        places: usize,
        group: usize,
        stages: usize,
        count_bits: usize,
    }
}
leaf! { FixedParity("parity_lanes", Template = "stream/extras/fixed_parity.v", Reset) { lanes: usize, message: usize } }
leaf! {
    VariableParity("parity_lanes", Template = "stream/extras/variable_parity.v", Reset) {
        lanes: usize,
        length_bits: usize,
    }
}

/// `early` as it is some `stages` of a pipeline later, on the wire `name`.
pub fn carried(
    top: &mut Graph,
    name: &str,
    early: &Signal,
    (enable, stages): (&Signal, usize),
) -> Signal {
    if stages == 0 || early.wires().is_empty() {
        return early.clone();
    }
    let (width, late) = (
        early.bits,
        Signal::wire(name, early.bits, early.clock + stages),
    );
    (top.instance(format!("carry_{name}"), Line { width, stages }))
        .reads(pins![enable = enable, early = early])
        .drives(pins![late = late]);
    late
}

/// Adds a queue of some `words` for `word`. Returns the wire `name`, which is a stage behind `pop`.
pub fn queued(
    top: &mut Graph,
    name: &str,
    word: &Signal,
    [push, enable, pop]: [&Signal; 3],
    words: usize,
) -> Signal {
    let (width, popped) = (word.bits, Signal::wire(name, word.bits, pop.clock + 1));
    (top.instance(format!("{name}_queue"), BeatQueue { width, words }))
        .stores("store.ram", words, width)
        .reads(pins![push = push, word = word, enable = enable, pop = pop])
        .drives(pins![popped = popped]);
    popped
}

/// The fewest stages in front of a sum of this many flags a beat.
pub fn sum_stages(places: usize) -> usize {
    let (mut counts, mut stages) = (places.div_ceil(LARGEST_GROUP), 1);
    while counts > LAST_COUNTS {
        (counts, stages) = (counts.div_ceil(4), stages + 1);
    }
    stages
}

/// Drives `total` with the sum of each frame's `flags`. `step` and `last` are of the beat that is
/// some `stages` behind those, and the total is there in the clock after them.
pub fn sum(
    top: &mut Graph,
    total: &Signal,
    flags: &Signal,
    (enable, stages): (&Signal, usize),
    [step, last]: [&Signal; 2],
) {
    let places = flags.bits;
    let sum = FrameSum {
        places,
        group: places.div_ceil(places.div_ceil(LARGEST_GROUP)),
        stages,
        count_bits: total.bits,
    };
    top.instance(format!("sum_{total}"), sum)
        .reads(pins![
            enable = enable,
            flags = flags,
            step = step,
            last = last
        ])
        .drives(pins![total = total]);
}
