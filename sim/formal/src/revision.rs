//! The insides of a core that differ between its revisions.

use rsforge_rtl::Core;

/// What the proofs look at inside a core.
pub struct Insides {
    /// The wire of the top and the output of the buffer that let a beat in.
    pub top_ready: &'static str,
    pub buffer_ready: &'static str,
    /// The wire of both that is high with a verdict.
    pub verdict_valid: &'static str,
    /// The buffer has a queue of verdicts even if no read waits for it.
    pub always_queues_verdicts: bool,
    /// A multiplier's matrix is laid out a column after another, and not by rows.
    pub matrix_by_columns: bool,
}

impl Insides {
    pub fn of(core: &Core) -> Self {
        match core.manifest.revision() {
            1 => Self {
                top_ready: "room",
                buffer_ready: "room",
                verdict_valid: "judged",
                always_queues_verdicts: false,
                matrix_by_columns: false,
            },
            _ => Self {
                top_ready: "beat_ready_next",
                buffer_ready: "in_ready",
                verdict_valid: "verdict_valid",
                always_queues_verdicts: true,
                matrix_by_columns: true,
            },
        }
    }
}
