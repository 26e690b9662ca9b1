//! A target with its tools found and its settings checked, ready to measure cores.

use std::path::PathBuf;

use rsforge_rtl::{Core, File};
use rsforge_tools::{Tool, ToolError, Version, fingerprint, yosys};

use crate::asic::Asic;
use crate::cache::Entry;
use crate::fpga::{self, Extent, Fpga};
use crate::job::{Job, REGISTERS, in_parallel, write_sources};
use crate::target::Family;
use crate::{Report, Side, Speed, SynthError, Target, timed};

const MOST_SEEDS: u32 = 100;
/// Raise the last number when a stored result would be read or worked out differently.
const CACHE_FORMAT: &str = concat!(env!("CARGO_PKG_VERSION"), "-3");

/// Departures from a target's standard flow.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Settings {
    /// For `ice40` and `ecp5`: place with the seeds from 1 to this, and take the median clock.
    pub seeds: Option<u32>,
    /// For `asic`: the cell library.
    pub liberty: Option<PathBuf>,
    /// For `asic`: globs of the names of more cells not to use.
    pub dont_use: Vec<String>,
    /// For `asic`: allow the cells that are left out by default, such as sky130's `lpflow_*`.
    pub no_default_dont_use: bool,
    /// For `asic`: leave each instance of the core's RAM as a black box.
    pub black_box_ram: bool,
    /// Run Yosys alone, for the area.
    pub no_place: bool,
}

/// Measures cores on one target.
pub struct Flow {
    target: Target,
    technology: Technology,
    tools: Vec<String>,
    /// The fingerprint of all but the design that decides a result.
    fingerprint: String,
    progress: Box<dyn Fn(&str) + Send + Sync>,
}

enum Technology {
    Fpga(Box<Fpga>),
    Asic(Asic),
}

impl Flow {
    /// Checks the settings and that the tools run. `progress` gets a line for each step of a run.
    pub fn new(
        target: Target,
        settings: &Settings,
        progress: impl Fn(&str) + Send + Sync + 'static,
    ) -> Result<Self, SynthError> {
        let family = Family::of(target);
        let placer = family.and_then(|family| family.placer);
        let refuse = |flag, targets| {
            Err(SynthError::DoesNotApply {
                flag,
                target,
                targets,
            })
        };
        match settings.seeds {
            Some(_) if placer.is_none() => return refuse("--seeds", "ice40 or ecp5"),
            Some(_) if settings.no_place => return Err(SynthError::SeedsWithoutPlacement),
            Some(seeds) if !(1..=MOST_SEEDS).contains(&seeds) => {
                return Err(SynthError::Seeds {
                    seeds,
                    most: MOST_SEEDS,
                });
            }
            _ => {}
        }
        let mut technology = match family {
            Some(_) if settings.liberty.is_some() => return refuse("--liberty", "asic"),
            Some(_) if !settings.dont_use.is_empty() => return refuse("--dont-use", "asic"),
            Some(_) if settings.no_default_dont_use => {
                return refuse("--no-default-dont-use", "asic");
            }
            Some(_) if settings.black_box_ram => return refuse("--black-box-ram", "asic"),
            Some(family) => Technology::Fpga(Box::new(Fpga::new(family, settings))),
            None => Technology::Asic(Asic::new(settings)?),
        };
        let mut tools = target.tools();
        tools.retain(|tool| !settings.no_place || tool.name() == Tool::YOSYS.name());
        let versions = versions(&tools, &progress)?;
        if let (Technology::Fpga(fpga), [_, placer]) = (&mut technology, &versions[..]) {
            fpga.suit(placer);
        }
        let named = |(tool, version): (&Tool, &Version)| format!("{} {version}", tool.name());
        let tools = Vec::from_iter(tools.iter().zip(&versions).map(named));
        let mut inputs = match &technology {
            Technology::Fpga(fpga) => fpga.inputs(),
            Technology::Asic(asic) => asic.inputs(),
        };
        inputs.extend(
            tools
                .iter()
                .map(String::as_str)
                .chain([REGISTERS, CACHE_FORMAT]),
        );
        Ok(Self {
            target,
            fingerprint: fingerprint(inputs),
            technology,
            tools,
            progress: Box::new(progress),
        })
    }

    /// Measures one top, or finds it in the cache. Calls from many threads share the processor.
    pub fn measure(&self, core: &Core, side: Side) -> Result<Report, SynthError> {
        self.measure_to(core, side, Extent::Whole)
    }

    /// Whether there is a step behind Yosys that takes long.
    pub(crate) fn places(&self) -> bool {
        matches!(&self.technology, Technology::Fpga(fpga) if fpga.places())
    }

    /// Removes the netlist that a measurement of the area has kept for its placement.
    pub(crate) fn forget(&self, core: &Core, side: Side) -> Result<(), SynthError> {
        fpga::remove_netlists(&self.entry(core, side)?);
        Ok(())
    }

    /// The top that the tools get, and its files.
    fn design(&self, core: &Core, side: Side) -> (String, Vec<File>) {
        let (top, mut sources) = (top_of(core, side), core.sources.clone());
        let has_clock_figure = match &self.technology {
            Technology::Fpga(fpga) => fpga.places(),
            Technology::Asic(asic) => asic.is_timed,
        };
        if !core.plan.spec().is_word() || !has_clock_figure {
            return (top, sources);
        }
        let ports = core.plan.ports();
        let (top, file) = match side {
            Side::Encoder => timed::around(&top, &ports.encoder),
            Side::Decoder => timed::around(&top, &ports.decoder),
        };
        sources.push(file);
        (top, sources)
    }

    fn entry(&self, core: &Core, side: Side) -> Result<Entry, ToolError> {
        let (top, sources) = self.design(core, side);
        let sources = sources.iter().flat_map(|file| [&file.name, &file.text]);
        let key = fingerprint(sources.chain([&self.fingerprint]));
        Entry::open(&format!("{top}-{}-{key}", self.target), || {
            (self.progress)(&format!(
                "{top}: waiting for another run of the same design"
            ));
        })
    }

    pub(crate) fn measure_to(
        &self,
        core: &Core,
        side: Side,
        extent: Extent,
    ) -> Result<Report, SynthError> {
        let (top, entry) = (top_of(core, side), &self.entry(core, side)?);
        let (design_top, sources) = self.design(core, side);
        let job = Job {
            core: &core.manifest.name,
            top: &design_top,
            sources: &sources,
            entry,
            progress: &*self.progress,
        };
        let mut outcome = match &self.technology {
            Technology::Fpga(fpga) => fpga.measure(&job, extent)?,
            Technology::Asic(asic) => asic.measure(&job)?,
        };
        (outcome.notes).extend((design_top != top).then(|| timed::NOTE.to_owned()));
        Ok(Report {
            logs: job.entry.folder().to_owned(),
            top,
            side,
            target: self.target,
            device: outcome.device,
            cell: outcome.cell,
            ram: outcome.ram,
            does_not_fit: outcome.does_not_fit,
            speed: outcome
                .timing
                .map(|timing| Speed::new(core, side, &outcome.area, timing)),
            area: outcome.area,
            placements: outcome.placements,
            notes: outcome.notes,
            dont_use: outcome.dont_use,
            tools: self.tools.clone(),
            nextpnr_report: outcome.nextpnr_report,
        })
    }

    /// Measures these tops in parallel, and reports in the same order.
    pub fn measure_all(&self, tops: &[(&Core, Side)]) -> Result<Vec<Report>, SynthError> {
        in_parallel(tops, |&(core, side)| self.measure(core, side))
            .into_iter()
            .collect()
    }

    /// After a failed measurement: why Yosys rejects this top's Verilog, or `None` if the failure
    /// was a tool's own.
    pub fn rejection(&self, core: &Core, side: Side) -> Option<String> {
        let folder = tempfile::tempdir().ok()?;
        let files = write_sources(folder.path(), &core.sources).ok()?;
        yosys::rejection(&files, &top_of(core, side), folder.path())
    }
}

fn top_of(core: &Core, side: Side) -> String {
    format!("{}_{side}", core.manifest.name)
}

fn versions(tools: &[Tool], progress: &dyn Fn(&str)) -> Result<Vec<Version>, ToolError> {
    for tool in tools {
        tool.locate()?;
    }
    // On its first start a YoWASP tool compiles itself, which two must not do at once.
    let entry = Entry::open("versions", || {})?;
    let version = |tool: &Tool| {
        let name = tool.name();
        if tool.is_webassembly() && !entry.folder().join(format!("{name}.log")).exists() {
            progress(&format!(
                "starting {name}, which can take some minutes the first time"
            ));
        }
        tool.version(entry.folder())
    };
    tools.iter().map(version).collect()
}
