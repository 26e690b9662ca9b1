//! The verdict: a frame is good if the search finds as many roots as the solver expects.

/// Root flags that the first adder stage takes in a group.
const FIRST_GROUP: usize = 8;

#[derive(Debug, Clone)]
pub struct Verdict {
    /// The registered adder stages that count the roots in a beat.
    pub tallies: Vec<Tally>,
    /// The comparison comes a clock after the last addition, not within it.
    pub registered: bool,
}

/// Adds `inputs` numbers in groups of `group`.
#[derive(Debug, Clone)]
pub struct Tally {
    pub inputs: usize,
    pub group: usize,
    pub outputs: usize,
}

impl Verdict {
    /// A `shallow` tree has more stages, each of a few levels of logic.
    pub fn new(lanes: usize, registered: bool, shallow: bool) -> Self {
        let mut tallies = Vec::new();
        let mut inputs = lanes;
        while inputs > 1 {
            let group = match (tallies.is_empty(), shallow) {
                (true, true) => 4,
                (false, true) => 3,
                (true, false) => FIRST_GROUP,
                // At most three stages, also for 256 lanes.
                (false, false) if lanes > 16 * FIRST_GROUP => 6,
                (false, false) => 4,
            };
            let outputs = inputs.div_ceil(group);
            tallies.push(Tally {
                inputs,
                group,
                outputs,
            });
            inputs = outputs;
        }
        Self {
            tallies,
            registered,
        }
    }

    /// Clocks from the last beat's roots to the verdict.
    pub fn latency(&self) -> usize {
        self.tallies.len() + usize::from(self.registered)
    }
}
