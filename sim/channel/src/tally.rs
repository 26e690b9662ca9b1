//! What has been counted at one point of one curve.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    pub frames: u64,
    /// Frames that the decoder gave up on.
    pub failures: u64,
    /// Frames that it passed, and that differ from those sent.
    pub miscorrections: u64,
    /// The frames in which the inner code's errors were counted, and those errors.
    pub watched: u64,
    pub inner_errors: u64,
}

impl Counts {
    pub fn errors(&self) -> u64 {
        self.failures.saturating_add(self.miscorrections)
    }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.frames = self.frames.saturating_add(other.frames);
        self.failures = self.failures.saturating_add(other.failures);
        self.miscorrections = self.miscorrections.saturating_add(other.miscorrections);
        self.watched = self.watched.saturating_add(other.watched);
        self.inner_errors = self.inner_errors.saturating_add(other.inner_errors);
    }
}

/// The first blocks of a shard, with no gap.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    pub blocks: u64,
    pub counts: Counts,
    /// In a shard of a run that stops on errors: each block that has more than frames to count, by
    /// its number in the whole run. Only the merge can tell where that run would have stopped.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub events: Vec<(u64, Counts)>,
}
