//! The verdict: a word is good if the search finds as many roots as the solver expects.

use crate::Spec;
use crate::graph::leaf;

leaf! { Tally("tally", Template = "blocks/verdict/tally.v", Clock) }
leaf! {
    Verdict("verdict", Template = "blocks/verdict/verdict.v", Clock) {
        lanes: usize,
        count_bits: usize,
        tally_stages: usize,
        tally_first: usize,
        tally_group: usize,
        /// The comparison comes a clock after the last addition, not within it.
        registered: bool,
    }
    uses |p| [(p.tally_stages > 0).then_some(Tally {})]
}

/// The registered adder stages that count the flags of a beat.
pub struct Tree {
    pub stages: usize,
    /// The numbers that the first stage adds at a time, and each later one.
    pub first: usize,
    pub group: usize,
}

impl Tree {
    pub fn new(spec: &Spec, lanes: usize) -> Self {
        let (first, group) = match lanes {
            // More stages, each of a few levels of logic.
            _ if spec.spans_the_chip() => (4, 3),
            // At most three stages, also for 256 lanes.
            129.. => (8, 6),
            _ => (8, 4),
        };
        let (mut left, mut stages) = (lanes, 0);
        while left > 1 {
            left = left.div_ceil(if stages == 0 { first } else { group });
            stages += 1;
        }
        Self {
            stages,
            first,
            group,
        }
    }
}

impl Verdict {
    pub fn new(spec: &Spec, lanes: usize, registered: bool) -> Self {
        let tree = Tree::new(spec, lanes);
        Self {
            lanes,
            count_bits: spec.count_bits(),
            tally_stages: tree.stages,
            tally_first: tree.first,
            tally_group: tree.group,
            registered,
        }
    }

    /// Clocks from the last beat's roots to the verdict.
    pub fn latency(&self) -> usize {
        self.tally_stages + usize::from(self.registered)
    }
}
