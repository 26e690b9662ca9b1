//! The handshake outputs during a reset, after one, and while the core is idle.

use super::{Difference, Fault};
use crate::simulator::Clock;
use crate::simulator::flag::{M_VALID, RESET, S_READY};

pub(super) struct Readiness {
    async_reset: bool,
    /// Those to name for a fault of `s_axis_tready` and of `m_axis_tvalid`.
    blocks: [&'static str; 2],
    /// The clocks that the input may stay closed once the core is empty.
    period: usize,
    /// Whether the previous clock was one of reset. `None` at power-up, when nothing is defined.
    was_reset: Option<bool>,
    /// The clocks that are left of `period`.
    settling: usize,
}

impl Readiness {
    pub fn new(async_reset: bool, period: usize, blocks: [&'static str; 2]) -> Self {
        Self {
            async_reset,
            blocks,
            period,
            was_reset: None,
            settling: 0,
        }
    }

    /// Call it on every clock. `empty`: no part of a frame is inside at its start.
    pub fn check(&mut self, clock: &Clock, empty: bool) -> Result<(), Fault> {
        let [input_block, output_block] = self.blocks;
        let reset = clock.has(RESET);
        let idle = empty && self.settling == 0;
        self.settling = match (reset, empty) {
            (true, _) => 0,
            (false, true) => self.settling.saturating_sub(1),
            (false, false) => self.period,
        };
        let when = match (self.was_reset.replace(reset), reset) {
            (None, _) => return Ok(()),
            (_, true) if self.async_reset => "while rst_n is low",
            (Some(true), true) => "during a reset",
            (Some(true), false) => "in the clock after a reset",
            (Some(false), false) if idle && !clock.has(S_READY) => {
                let what = "s_axis_tready while the core is idle";
                return Err(Difference::new(what, 1, 0).in_block(input_block));
            }
            (Some(false), _) => return Ok(()),
        };
        for (port, flag, block) in [
            ("m_axis_tvalid", M_VALID, output_block),
            ("s_axis_tready", S_READY, input_block),
        ] {
            if clock.has(flag) {
                return Err(Difference::new(&format!("{port} {when}"), 0, 1).in_block(block));
            }
        }
        Ok(())
    }
}
