//! The handshake outputs during a reset, after one, and while the core is idle.

use super::Difference;
use crate::simulator::Clock;
use crate::simulator::flag::{M_VALID, RESET, S_READY};

pub(super) struct Readiness {
    async_reset: bool,
    /// The clocks that the input may stay closed once the core is empty.
    period: usize,
    /// Whether the previous clock was one of reset. `None` at power-up, when nothing is defined.
    was_reset: Option<bool>,
    /// The clocks that are left of `period`.
    settling: usize,
}

impl Readiness {
    pub fn new(async_reset: bool, period: usize) -> Self {
        Self {
            async_reset,
            period,
            was_reset: None,
            settling: 0,
        }
    }

    /// Call it on every clock. `empty`: no part of a frame is inside at its start.
    pub fn check(&mut self, clock: &Clock, empty: bool) -> Result<(), Difference> {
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
                return Err(Difference::new(what, 1, 0));
            }
            (Some(false), _) => return Ok(()),
        };
        for (port, flag) in [("m_axis_tvalid", M_VALID), ("s_axis_tready", S_READY)] {
            if clock.has(flag) {
                return Err(Difference::new(&format!("{port} {when}"), 0, 1));
            }
        }
        Ok(())
    }
}
