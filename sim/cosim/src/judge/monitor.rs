//! Holds the monitor's outputs to those of its model, in every clock.

use rsforge_rtl::MonitorTrial;

use super::{Difference, Fault, Findings, Judge, check_ports};
use crate::layout::Top;
use crate::simulator::Clock;

pub(super) struct Replay<'a> {
    trial: &'a MonitorTrial,
    top: &'a Top,
}

impl<'a> Replay<'a> {
    pub fn new(trial: &'a MonitorTrial, top: &'a Top) -> Self {
        Self { trial, top }
    }
}

impl Judge for Replay<'_> {
    fn step(&mut self, cycle: u64, clock: &Clock) -> Result<(), Fault> {
        check_ports(clock, self.top)?;
        let due = &self.trial.clocks[cycle as usize].outputs;
        for (slot, &expected) in self.top.outputs.iter().zip(due) {
            let bit = |bit| u32::from(slot.read(&clock.output, bit..bit + 1)) << bit;
            let actual: u32 = (0..slot.bits).map(bit).sum();
            if let Some(expected) = expected.filter(|&own| own != actual) {
                let [expected, actual] = [expected, actual].map(|own| format!("{own:#x}"));
                return Err(Difference::new(&slot.name, expected, actual).in_block(self.top.name));
            }
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<Findings, Fault> {
        Ok(Findings {
            monitor_clocks: self.trial.clocks.len(),
            ..Findings::default()
        })
    }

    fn oldest_entered(&self) -> Option<u64> {
        // A count goes back as far as the last reset.
        Some(0)
    }
}
