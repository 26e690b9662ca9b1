//! A core built into a simulator, and the runs that are made on it.

mod link;
mod mismatch;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;
use std::sync::Mutex;

use rsforge_codec::Symbol;
use rsforge_rtl::{Core, File};
use rsforge_tools::ToolError;

use crate::Activity::{Scenario, Step};
use crate::build::{Program, Recipe, Record, Toolchain, cache, netlist};
use crate::code_coverage::Points;
use crate::coverage::Point;
use crate::judge::{Fault, Findings, judge};
use crate::layout::{Layout, Side};
use crate::link::LinkSuite;
use crate::script::{Fill, Frame, Script};
use crate::shape::Shape;
use crate::simulator::Simulator;
use crate::stimulus::{self, Scenarios, Suite};
use crate::{Cells, CodeCoverage, Error, Fpga, Mismatch, Progress, Received, Report, parallel};

/// From this many clocks a frame, an optimised build saves more time than it takes.
const LONG_FRAME: usize = 4_000;

/// What to do differently from a plain check.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Settings {
    /// Synthesize the core with Yosys, and simulate its gates. Only the ports are compared.
    pub netlist: bool,
    /// With `netlist`: the gates are this FPGA's cells, as `rsforge synth` maps to them.
    pub target: Option<Fpga>,
    /// Report Verilator's line and toggle coverage.
    pub coverage: bool,
    /// Report a mismatch without the second build that its waveform takes.
    pub no_waveform: bool,
}

/// A core, ready to simulate.
pub struct Bench<'a> {
    core: Cow<'a, Core>,
    /// If the core has a link, and these are not its gates.
    codec: Option<Box<Self>>,
    settings: Settings,
    sources: Vec<File>,
    cells: BTreeMap<&'static str, Cells>,
    own_plan: bool,
    layout: Layout,
    tools: Toolchain,
    program: Program,
    progress: Progress<'a>,
}

enum Stop {
    Tool(ToolError),
    Fault(&'static str, Box<Script>, Fault),
}

impl<'a> Bench<'a> {
    /// Builds the simulator, or takes it from the cache.
    pub fn build(core: &'a Core, progress: Progress<'a>) -> Result<Self, Error> {
        Self::build_with(core, Settings::default(), progress)
    }

    /// Likewise, with other than the default settings.
    pub fn build_with(
        core: &'a Core,
        settings: Settings,
        progress: Progress<'a>,
    ) -> Result<Self, Error> {
        let codec = core.codec().filter(|_| !settings.netlist);
        let codec = codec.map(|own| Self::of(Cow::Owned(own), settings, progress));
        Ok(Self {
            codec: codec.transpose()?.map(Box::new),
            ..Self::of(Cow::Borrowed(core), settings, progress)?
        })
    }

    fn of(held: Cow<'a, Core>, settings: Settings, progress: Progress<'a>) -> Result<Self, Error> {
        let (core, tools) = (&*held, Toolchain::find()?);
        let (sources, cells) = if settings.netlist {
            let netlists = netlist::synthesize(core, settings.target, progress)?;
            (netlists.files, netlists.cells)
        } else {
            (core.plain_sources(), BTreeMap::new())
        };
        let own_plan = core.matches_plan();
        let probed = own_plan && !settings.netlist;
        let record = if settings.coverage {
            Record::Counts
        } else {
            Record::Nothing
        };
        let attempt = |probes| {
            let layout = Layout::new(&core.plan, probes);
            match compile(core, &sources, &layout, record, &tools, progress) {
                Ok(program) => Ok((layout, program)),
                Err(ToolError::Failed {
                    program: "verilator",
                    reason,
                    log,
                }) if blames_the_core(&reason, settings.netlist) => {
                    Err(Error::Verilog { reason, log })
                }
                Err(error) => Err(error.into()),
            }
        };
        let (layout, program) = match attempt(if probed {
            core.plan.probes()
        } else {
            Vec::new()
        }) {
            // An edit may have renamed or removed what the probes look at.
            Err(Error::Verilog { reason, .. }) if probed && reason.contains(" bench.v:") => {
                attempt(Vec::new())
            }
            built => built,
        }?;
        Ok(Self {
            core: held,
            codec: None,
            settings,
            sources,
            cells,
            own_plan,
            layout,
            tools,
            program,
            progress,
        })
    }

    /// Runs every scenario, then `random_frames` more frames through each top.
    ///
    /// With a link, the codec inside has its own scenarios first.
    pub fn check(&self, seed: u64, random_frames: usize) -> Result<Report, Error> {
        let suite: Box<dyn Scenarios> = match self.core.manifest.link {
            Some(_) => Box::new(LinkSuite::new(&self.core, seed, random_frames)),
            None => Box::new(Suite::new(&self.core, seed, random_frames)),
        };
        let points = Mutex::default();
        let Some(codec) = &self.codec else {
            return self.run_suite(&*suite, seed, &points);
        };
        let inner = codec.run_suite(&Suite::new(&codec.core, seed, 0), seed, &points)?;
        match inner.passed {
            true => Ok(link::around(inner, self.run_suite(&*suite, seed, &points)?)),
            false => Ok(inner),
        }
    }

    fn run_suite(
        &self,
        suite: &dyn Scenarios,
        seed: u64,
        points: &Mutex<Points>,
    ) -> Result<Report, Error> {
        (self.progress)(Step(&format!("simulating {} scenarios", suite.len())));
        let mut probed_blocks: Vec<_> =
            self.layout.taps.iter().map(|tap| tap.probe.block).collect();
        probed_blocks.dedup();
        let name = self.core.plan.name().to_owned();
        let report = Report {
            name,
            seed,
            probed_blocks,
            cached: self.program.cached,
            netlist: self.settings.netlist,
            target: self.settings.target.filter(|_| self.settings.netlist),
            cells: self.cells.clone(),
            ..Report::default()
        };
        let report = Mutex::new(report);
        let outcome = parallel::try_each(suite.len(), |number| {
            let (name, script) = suite.scenario(number);
            let (side, (_, top)) = (script.side, script.top());
            (self.progress)(Scenario(&format!(
                "scenario {} of {}: {top}, {name}",
                number + 1,
                suite.len()
            )));
            let findings = self.run(name, script)?;
            add(
                &mut report.lock().expect("no scenario panics"),
                side,
                findings,
            );
            Ok(())
        });
        let mismatch = outcome.err().map(|stop| self.explain(stop)).transpose()?;
        let report = report.into_inner().expect("no scenario panics");
        let counts =
            (self.settings.coverage && mismatch.is_none()).then(|| self.count(suite, points));
        Ok(Report {
            passed: mismatch.is_none(),
            mismatch,
            coverage: counts.transpose()?,
            ..report
        })
    }

    /// Runs the scenarios again from registers of zeros, as random ones would toggle by themselves.
    fn count(
        &self,
        suite: &dyn Scenarios,
        points: &Mutex<Points>,
    ) -> Result<CodeCoverage, ToolError> {
        (self.progress)(Step("counting lines and toggles"));
        parallel::try_each(suite.len(), |number| {
            let script = Script {
                fill: Fill::Zeros,
                ..suite.scenario(number).1
            };
            let folder = cache::scratch()?;
            let run = self.start(&self.program, &script, folder.path(), 0..0);
            if let Err(error) = run.and_then(Simulator::run_out) {
                return Err(cache::keep_log(folder, &self.program.key, error));
            }
            let read = |file| {
                std::fs::read_to_string(folder.path().join(file))
                    .map_err(ToolError::at(folder.path()))
            };
            let (first, last) = (read("first.dat")?, read("last.dat")?);
            points
                .lock()
                .expect("no scenario panics")
                .add(&first, &last);
            Ok::<_, ToolError>(())
        })?;
        let points = points.lock().expect("no scenario panics").clone();
        Ok(points.summary(&self.sources))
    }

    /// Sends messages through the encoder's Verilog, under the same checks.
    ///
    /// Panics unless each has k symbols of m bits for each codeword of a frame.
    pub fn encode(
        &self,
        messages: &[Vec<Symbol>],
    ) -> Result<Result<Vec<Received>, Mismatch>, Error> {
        self.send_whole(Side::Encoder, messages)
    }

    /// Likewise whole frames through the decoder's.
    pub fn decode(&self, words: &[Vec<Symbol>]) -> Result<Result<Vec<Received>, Mismatch>, Error> {
        self.send_whole(Side::Decoder, words)
    }

    /// As [`Bench::encode`], for frames of any length and parity that the core's ports can tell.
    pub fn encode_frames(
        &self,
        frames: &[rsforge_rtl::Frame],
    ) -> Result<Result<Vec<Received>, Mismatch>, Error> {
        self.send(
            Side::Encoder,
            frames.iter().cloned().map(Frame::from).collect(),
        )
    }

    /// Likewise through the decoder's, with their erasures.
    pub fn decode_frames(
        &self,
        frames: &[rsforge_rtl::Frame],
    ) -> Result<Result<Vec<Received>, Mismatch>, Error> {
        self.send(
            Side::Decoder,
            frames.iter().cloned().map(Frame::from).collect(),
        )
    }

    fn send_whole(
        &self,
        side: Side,
        words: &[Vec<Symbol>],
    ) -> Result<Result<Vec<Received>, Mismatch>, Error> {
        let length = Shape::new(&self.core, side).symbols_in;
        assert!(
            words.iter().all(|word| word.len() == length),
            "the {side} takes {length} symbols"
        );
        self.send(side, words.iter().cloned().map(Frame::new).collect())
    }

    fn send(
        &self,
        side: Side,
        frames: Vec<Frame>,
    ) -> Result<Result<Vec<Received>, Mismatch>, Error> {
        if self.core.manifest.link.is_some() {
            return self
                .codec
                .as_ref()
                .expect("a link's gates have no codec apart")
                .send(side, frames);
        }
        let count = frames.len();
        Ok(
            match self.run("given frames", stimulus::given(&self.core, side, frames)) {
                // A core with no clock has also answered the word that was offered during the reset.
                Ok(mut findings) => Ok(findings.frames.split_off(findings.frames.len() - count)),
                Err(stop) => Err(self.explain(stop)?),
            },
        )
    }

    fn run(&self, name: &'static str, script: Script) -> Result<Findings, Stop> {
        let verdict = self.judge(&self.program, &script).map_err(Stop::Tool)?;
        verdict.map_err(|fault| Stop::Fault(name, Box::new(script), fault))
    }

    fn judge(
        &self,
        program: &Program,
        script: &Script,
    ) -> Result<Result<Findings, Fault>, ToolError> {
        let folder = cache::scratch()?;
        let mut simulator = match self.start(program, script, folder.path(), 0..0) {
            Ok(simulator) => simulator,
            Err(error) => return Err(cache::keep_log(folder, &program.key, error)),
        };
        let core = (&*self.core, self.own_plan);
        let verdict = judge(core, &self.layout, script, &mut simulator);
        verdict.map_err(|error| cache::keep_log(folder, &program.key, error))
    }

    fn start(
        &self,
        program: &Program,
        script: &Script,
        folder: &Path,
        dump: Range<u64>,
    ) -> Result<Simulator, ToolError> {
        let bytes = script.to_bytes(&self.layout, Shape::new(&self.core, script.side), dump);
        Simulator::start(program, folder, &bytes, &self.layout, script.top().0)
    }
}

/// Whether an error of Verilator is about the core's Verilog, and is no fault of a tool.
/// Yosys wrote a netlist, so there only a port that the bench misses is the core's doing.
fn blames_the_core(error: &str, netlist: bool) -> bool {
    let place = if netlist { " bench.v:" } else { ".v:" };
    error.starts_with("%Error") && error.contains(place) && !error.contains("Internal Error")
}

fn compile(
    core: &Core,
    sources: &[File],
    layout: &Layout,
    record: Record,
    tools: &Toolchain,
    progress: Progress,
) -> Result<Program, ToolError> {
    let bench = &layout.bench(core.plan.name());
    let lock_cycles = core.manifest.link.as_ref().map_or(0, |own| own.lock_cycles);
    let optimised = Shape::new(core, Side::Decoder)
        .period()
        .max(lock_cycles / 4)
        >= LONG_FRAME;
    Recipe {
        sources,
        bench,
        record,
        optimised,
    }
    .build(tools, progress)
}

fn add(report: &mut Report, side: Side, findings: Findings) {
    let (coverage, latency, cycles_per_frame) = match side {
        Side::Encoder => (
            &mut report.encoder,
            &mut report.encoder_latency_cycles,
            &mut report.encoder_cycles_per_frame,
        ),
        Side::Decoder => (
            &mut report.decoder,
            &mut report.latency_cycles,
            &mut report.cycles_per_frame,
        ),
    };
    coverage.merge(findings.coverage);
    if findings.monitor_clocks > 0 {
        *report.monitor_clocks.get_or_insert(0) += findings.monitor_clocks;
    }
    if side == Side::Decoder {
        // Scripts read this count, also of a core that is checked at its ports alone.
        coverage.add(Point::ProbeEvents, 0);
    }
    *latency = findings.measured.latency.max(*latency);
    *cycles_per_frame = findings.measured.cycles_per_frame.max(*cycles_per_frame);
    report.lock_cycles = report.lock_cycles.max(findings.lock_cycles);
    report.scenarios += 1;
}
