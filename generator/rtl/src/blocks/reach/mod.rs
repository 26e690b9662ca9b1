//! In a frame of any length, a root in the padding must not count.

use crate::Spec;
use crate::graph::{Graph, Signal, leaf, pins};
use crate::stream::{Beats, Delay, FrameQueue, Index, Strobe, queue_bits};

leaf! {
    Reach("reach", Template = "blocks/reach/reach.v", Reset) {
        lanes: usize,
        beats: usize,
        sums_offset: usize,
        queue_bits: usize,
    }
    uses |_| [Index::ANY, Strobe::ANY, Delay::ANY, FrameQueue {}]
}

/// Drives the lanes in which the search is `allowed` a root.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    (beats, period): (&Beats, usize),
    locator_valid: &Signal,
    allowed: &Signal,
) {
    let reach = Reach {
        lanes: spec.lanes,
        beats: spec.beats(),
        sums_offset: allowed.clock - locator_valid.clock,
        queue_bits: queue_bits(
            locator_valid.clock - beats.framing.beats.min(period),
            period,
        ),
    };
    top.instance("reach", reach)
        .reads(pins![
            kept = beats.kept,
            valid = beats.valid,
            first = beats.first,
            last = beats.last,
            locator_valid = locator_valid,
        ])
        .drives(pins![allowed = allowed]);
}
