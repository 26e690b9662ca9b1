//! From a fault to its report and its waveform.

use std::path::PathBuf;

use rsforge_tools::{ToolError, fingerprint};

use super::{Bench, Stop, compile};
use crate::Activity::Step;
use crate::Mismatch;
use crate::build::{Record, cache};
use crate::judge::Fault;
use crate::script::Script;

/// The most clocks in a waveform, and how many lie before the frame at fault.
const WAVEFORM_CLOCKS: u64 = 10_000;
const LEAD_IN: u64 = 200;
/// The initial states in which a fault is sought again for its waveform.
const REPLAYS: u64 = 16;

impl Bench<'_> {
    pub(super) fn explain(&self, stop: Stop) -> Result<Mismatch, ToolError> {
        let (scenario, mut script, mut fault) = match stop {
            Stop::Tool(error) => return Err(error),
            Stop::Fault(scenario, script, fault) => (scenario, script, fault),
        };
        let waveform = self
            .replay(&mut script, &mut fault)
            .unwrap_or_else(|error| {
                (self.progress)(Step(&format!("no waveform: {error}")));
                None
            });
        Ok(Mismatch {
            top: script.top().1,
            scenario,
            block: fault.block,
            what: fault.difference.what,
            expected: fault.difference.expected,
            actual: fault.difference.actual,
            cycle: fault.cycle,
            frame: fault.place.map(|(frame, _)| frame),
            beat: fault.place.map(|(_, beat)| beat),
            waveform,
        })
    }

    /// Writes the waveform, and makes `fault` the one that it shows.
    ///
    /// With tracing, a seed gives another initial state. A fault that depends on that state
    /// may move, or need another seed to appear.
    fn replay(&self, script: &mut Script, fault: &mut Fault) -> Result<Option<PathBuf>, ToolError> {
        if self.settings.no_waveform {
            return Ok(None);
        }
        (self.progress)(Step("replaying a mismatch for its waveform"));
        let traced = compile(
            &self.core,
            &self.sources,
            &self.layout,
            Record::Waveform,
            &self.tools,
            self.progress,
        )?;
        for _ in 0..REPLAYS {
            if let Err(again) = self.judge(&traced, script)? {
                *fault = again;
                break;
            }
            script.seed = script.seed.wrapping_add(1);
        }
        let start = fault
            .since
            .saturating_sub(LEAD_IN)
            .max(fault.cycle.saturating_sub(WAVEFORM_CLOCKS));
        let folder = cache::scratch()?;
        self.start(&traced, script, folder.path(), start..fault.cycle + 4)?
            .run_out()?;
        let key = fingerprint([&traced.key, &script.seed.to_string()]);
        let waveform = cache::WAVEFORMS.put(folder, &key)?.join("waveform.vcd");
        Ok(waveform.is_file().then_some(waveform))
    }
}
