//! The insides of a core that differ between its revisions.

use rsforge_rtl::Core;

/// What the proofs look at inside a core.
pub struct Insides {
    /// The wire of the top and the output of the buffer that let a beat in.
    pub top_ready: &'static str,
    pub buffer_ready: &'static str,
    /// The buffer's input that is high with a verdict.
    pub verdict_valid: &'static str,
    /// The buffer has a queue of verdicts even if no read waits for it.
    pub always_queues_verdicts: bool,
    /// A multiplier's matrix is laid out a column after another, and not by rows.
    pub matrix_by_columns: bool,
    /// The buffer's wire for the address of the next beat.
    pub beat_address: &'static str,
    /// Its depth is the parameter `WORDS`, and need not be a power of two.
    pub has_any_depth: bool,
    /// The search goes at the output's pace, and the buffer stores no errors.
    pub is_paced: bool,
    /// The decoder is plain logic on whole frames, with no buffer.
    pub is_direct: bool,
    /// Its frames are not all padded to the same number of beats.
    pub ends_early: bool,
}

impl Insides {
    pub fn of(core: &Core) -> Self {
        let manifest = &core.manifest;
        let (is_first, is_third) = (manifest.revision() == 1, manifest.revision() >= 3);
        let renamed = |old, new| if is_first { old } else { new };
        Self {
            top_ready: renamed("room", "beat_ready_next"),
            buffer_ready: renamed("room", "in_ready"),
            verdict_valid: renamed("judged", "verdict_valid"),
            always_queues_verdicts: !is_first,
            matrix_by_columns: !is_first,
            beat_address: if is_third {
                "beat_address"
            } else {
                "beat_address_q"
            },
            has_any_depth: is_third,
            is_paced: manifest.architecture["errors"] == "paced",
            is_direct: manifest.architecture["errors"] == "direct",
            ends_early: manifest.architecture["least_beats"].is_u64(),
        }
    }
}
