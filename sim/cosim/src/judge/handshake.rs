//! The rules of AXI4-Stream that hold whatever the data, and how long each port has waited.

use super::Difference;
use crate::simulator::Clock;
use crate::simulator::flag::{M_READY, M_VALID, S_READY, S_VALID};

/// The ports since the last reset, up to the previous clock.
#[derive(Default)]
pub(super) struct Handshake {
    /// The output that the sink has refused.
    refused: Option<Vec<u32>>,
    /// The clock before took a beat in.
    pub took_beat: bool,
    /// Clocks for which the input's beat has been on offer.
    pub input_waited: usize,
    /// Clocks since the last transfer in which the core alone held things up.
    pub core_waited: usize,
}

impl Handshake {
    pub fn stalled(&self) -> bool {
        self.refused.is_some()
    }

    /// A beat that was refused stays as it is.
    pub fn check_hold(&self, clock: &Clock) -> Result<(), Difference> {
        match &self.refused {
            Some(_) if !clock.has(M_VALID) => {
                Err(Difference::new("m_axis_tvalid during a stall", 1, 0))
            }
            Some(payload) if *payload != clock.output => Err(Difference::new(
                "the output during a stall",
                "no change",
                "another beat",
            )),
            _ => Ok(()),
        }
    }

    /// Ends a clock. `output_due`: the core holds a whole frame, and needs no more input to give it.
    pub fn advance(&mut self, clock: &Clock, output_due: bool) {
        let stalled = clock.has(M_VALID) && !clock.has(M_READY);
        self.refused = stalled.then(|| clock.output.clone());
        self.took_beat = clock.has(S_VALID | S_READY);
        let input_waits = clock.has(S_VALID) && !self.took_beat;
        self.input_waited = if input_waits {
            self.input_waited + 1
        } else {
            0
        };
        if self.took_beat || clock.has(M_VALID | M_READY) {
            self.core_waited = 0;
        } else if !stalled && (input_waits || output_due) {
            self.core_waited += 1;
        }
    }
}
