//! A running simulator, and its record of each clock.

use std::fs::{self, File};
use std::io::{self, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, ExitStatus, Stdio};

use rsforge_tools::ToolError;

use crate::build::Program;
use crate::layout::{self, Layout};

const PROGRAM: &str = "the simulator";
const GREETING: u32 = 0x5253_4631;

/// The bits of a clock's record. All are sampled just before the rising edge.
pub(crate) mod flag {
    pub const RESET: u32 = 1;
    pub const S_VALID: u32 = 2;
    pub const M_READY: u32 = 4;
    pub const S_READY: u32 = 8;
    pub const M_VALID: u32 = 16;
    /// An output changed between two rising edges.
    pub const LEAKED: u32 = 32;
    pub const NEW_PHASE: u32 = 64;
    pub const END: u32 = 128;
    pub const FIRST_PROBE: u32 = 256;
    pub const LOCKED: u32 = 1 << 23;
}

/// One clock. A payload is stale unless its valid flag is set.
pub(crate) struct Clock {
    flags: u32,
    pub output: Vec<u32>,
    pub probes: Vec<Vec<u32>>,
}

impl Clock {
    /// Whether all of `flags` are set.
    pub fn has(&self, flags: u32) -> bool {
        self.flags & flags == flags
    }

    /// The index of a port that is not as wide as it should be.
    pub fn misfit(&self) -> Option<usize> {
        (self.flags as usize >> 24).checked_sub(1)
    }
}

/// The process ends when this is dropped.
pub(crate) struct Simulator {
    child: Child,
    records: BufReader<ChildStdout>,
    log: PathBuf,
    clock: Clock,
}

impl Simulator {
    /// Starts `program` in `folder`, where its log and waveform go.
    pub fn start(
        program: &Program,
        folder: &Path,
        script: &[u8],
        layout: &Layout,
        top: usize,
    ) -> Result<Self, ToolError> {
        let log = folder.join("simulator.log");
        let mut child = Command::new(program.path())
            .current_dir(folder)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(File::create(&log).map_err(ToolError::at(&log))?)
            .spawn()
            .map_err(|cause| broken(&cause.to_string(), &log))?;
        // It reads the whole script before it writes. If it dies instead, no greeting comes.
        let _ = child.stdin.take().expect("piped").write_all(script);
        let taps = layout.taps_of(top).iter();
        let mut simulator = Self {
            records: BufReader::with_capacity(1 << 16, child.stdout.take().expect("piped")),
            child,
            log,
            clock: Clock {
                flags: 0,
                output: vec![0; layout::words(&layout.tops[top].outputs)],
                probes: taps
                    .map(|tap| vec![0; layout::words(&tap.fields)])
                    .collect(),
            },
        };
        if word(&mut simulator.records) != Some(GREETING) {
            return Err(broken(&describe(simulator.wait()), &simulator.log));
        }
        Ok(simulator)
    }

    /// The next record, or `None` if the simulation broke off.
    pub fn next(&mut self) -> Option<&Clock> {
        let clock = &mut self.clock;
        clock.flags = word(&mut self.records)?;
        let probes = clock.probes.iter_mut().enumerate();
        let payloads = std::iter::once((flag::M_VALID, &mut clock.output))
            .chain(probes.map(|(number, payload)| (flag::FIRST_PROBE << number, payload)));
        for (_, payload) in payloads.filter(|(valid, _)| clock.flags & valid != 0) {
            for place in payload {
                *place = word(&mut self.records)?;
            }
        }
        Some(&self.clock)
    }

    /// Waits for an early end, and says how the Verilog brought it about. Any other end, such as
    /// being killed for want of memory, is no fault of the core.
    pub fn last_words(&mut self) -> Result<String, ToolError> {
        let status = self.wait();
        self.complaint().ok_or_else(|| self.died(status))
    }

    /// Runs to the end of the script, or until the Verilog stops it.
    pub fn run_out(mut self) -> Result<(), ToolError> {
        match self.wait() {
            Ok(status) if status.success() => Ok(()),
            _ => self.last_words().map(drop),
        }
    }

    fn wait(&mut self) -> io::Result<ExitStatus> {
        let _ = io::copy(&mut self.records, &mut io::sink());
        self.child.wait()
    }

    fn complaint(&self) -> Option<String> {
        let log = fs::read(&self.log).ok()?;
        let log = String::from_utf8_lossy(&log);
        let mut lines = log.lines();
        let line = lines.rfind(|line| line.contains("%Error") || line.contains("$finish"))?;
        (!line.contains("Internal")).then(|| line.trim_start_matches("- ").to_owned())
    }

    fn died(&self, status: io::Result<ExitStatus>) -> ToolError {
        ToolError::Failed {
            program: PROGRAM,
            reason: format!(
                "it ended early ({}), and the Verilog did not stop it",
                describe(status)
            ),
            log: self.log.clone(),
        }
    }
}

fn describe(status: io::Result<ExitStatus>) -> String {
    status.map_or_else(|cause| cause.to_string(), |status| status.to_string())
}

impl Drop for Simulator {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn word(records: &mut impl Read) -> Option<u32> {
    let mut bytes = [0; 4];
    records.read_exact(&mut bytes).ok()?;
    Some(u32::from_ne_bytes(bytes))
}

fn broken(cause: &str, log: &Path) -> ToolError {
    ToolError::Failed {
        program: PROGRAM,
        reason: format!(
            "it did not start ({cause}): set RSFORGE_CACHE to a new folder in which programs may run"
        ),
        log: log.to_owned(),
    }
}
