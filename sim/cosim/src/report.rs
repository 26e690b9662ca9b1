//! The outcome of a check.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Serialize;

use crate::{Cells, CodeCoverage, Coverage, Fpga};

/// What a check found.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The core's name.
    pub name: String,
    /// No mismatch was found.
    pub passed: bool,
    /// The seed that gives this run again.
    pub seed: u64,
    /// The decoder's, as measured. `None` if a mismatch came first.
    pub cycles_per_frame: Option<usize>,
    /// Likewise.
    pub latency_cycles: Option<usize>,
    /// Likewise, of the encoder.
    pub encoder_cycles_per_frame: Option<usize>,
    /// Likewise.
    pub encoder_latency_cycles: Option<usize>,
    /// With a link: the longest that the receiver took to lock. The figures above are then the
    /// longest too, and those of the link's tops.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lock_cycles: Option<usize>,
    /// The decoder's blocks that were compared from inside. Empty if only the ports were.
    pub probed_blocks: Vec<&'static str>,
    /// The simulator came from the cache.
    pub cached: bool,
    /// The scenarios that passed.
    pub scenarios: usize,
    /// What the encoder was checked in.
    pub encoder: Coverage,
    /// What the decoder was checked in.
    pub decoder: Coverage,
    /// The clocks in which the monitor was compared, if the core has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monitor_clocks: Option<usize>,
    /// The synthesized gates were simulated, and not the Verilog as it is written.
    pub netlist: bool,
    /// The FPGA whose cells those gates were. `None` for generic gates.
    pub target: Option<Fpga>,
    /// That FPGA's cells in each top, by its name. Empty without a target.
    pub cells: BTreeMap<&'static str, Cells>,
    /// Of the Verilog, if that was asked for and no mismatch was found.
    pub coverage: Option<CodeCoverage>,
    /// The first difference from the model.
    pub mismatch: Option<Mismatch>,
}

/// Where the Verilog left the model, or broke a rule of its ports.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Mismatch {
    /// `encoder`, `decoder` or `monitor`.
    pub top: &'static str,
    /// The scenario's name.
    pub scenario: &'static str,
    /// The first block that differs. Where that cannot be told, the top or `core`.
    pub block: &'static str,
    /// The signal or the rule.
    pub what: String,
    /// What the model says.
    pub expected: String,
    /// What the Verilog did.
    pub actual: String,
    /// The clock, from 0 at power-up. A clock is 10 ns in the waveform.
    pub cycle: u64,
    /// The frame, from 0 in the scenario.
    pub frame: Option<usize>,
    /// The beat or the probe's event, from 0 in the frame.
    pub beat: Option<usize>,
    /// A VCD file of the clocks that lead up to it.
    pub waveform: Option<PathBuf>,
}

/// A frame as it left the Verilog.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Received {
    /// Its symbols, without spare lanes.
    pub symbols: Vec<rsforge_codec::Symbol>,
    /// `m_axis_tuser` on its last beat.
    pub failed: bool,
    /// The sum of `stat_corrected` on its last beat; zero from the encoder.
    pub corrected: usize,
    /// For each codeword: its `stat_corrected`, or `None` if its `stat_failed` is set.
    pub codewords: Vec<Option<usize>>,
    /// `m_axis_error` for each of its symbols, if the decoder has that.
    pub errors: Vec<rsforge_codec::Symbol>,
    /// The bits that were set, and those that were cleared, if it counts them.
    pub flips: [usize; 2],
}
