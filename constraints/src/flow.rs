//! A target with its tools found and its settings checked, ready to measure cores.

use std::path::PathBuf;

use rsforge_rtl::Core;
use rsforge_tools::{Tool, ToolError, fingerprint};

use crate::asic::{Asic, STA};
use crate::cache::Entry;
use crate::fpga::Fpga;
use crate::job::{Job, in_parallel};
use crate::target::{Family, YOSYS};
use crate::{Report, Side, Speed, SynthError, Target};

const MOST_SEEDS: u32 = 100;
/// Raise the last number when a stored result would be read or worked out differently.
const CACHE_FORMAT: &str = concat!(env!("CARGO_PKG_VERSION"), "-1");

/// Departures from a target's standard flow.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Settings {
    /// For `ice40` and `ecp5`: place with the seeds from 1 to this, and take the median clock.
    pub seeds: Option<u32>,
    /// For `asic`: the cell library.
    pub liberty: Option<PathBuf>,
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
            Some(seeds) if !(1..=MOST_SEEDS).contains(&seeds) => {
                return Err(SynthError::Seeds {
                    seeds,
                    most: MOST_SEEDS,
                });
            }
            _ => {}
        }
        let technology = match family {
            Some(_) if settings.liberty.is_some() => return refuse("--liberty", "asic"),
            Some(family) => Technology::Fpga(Box::new(Fpga::new(family, settings.seeds))),
            None => Technology::Asic(Asic::new(settings.liberty.as_deref())?),
        };
        let (mut inputs, second_tool) = match &technology {
            Technology::Fpga(fpga) => (fpga.inputs(), placer.map(|tool| (tool, "--version"))),
            Technology::Asic(asic) => (asic.inputs(), Some((STA, "-version"))),
        };
        let tools: Vec<_> = [(YOSYS, "-V")].into_iter().chain(second_tool).collect();
        let tools = versions(&tools, &progress)?;
        inputs.extend(tools.iter().map(String::as_str).chain([CACHE_FORMAT]));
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
        let top = format!("{}_{side}", core.manifest.name);
        let sources = core
            .sources
            .iter()
            .flat_map(|file| [&file.name, &file.text]);
        let key = fingerprint(sources.chain([&self.fingerprint]));
        let entry = Entry::open(&format!("{top}-{}-{key}", self.target), || {
            (self.progress)(&format!(
                "{top}: waiting for another run of the same design"
            ));
        })?;
        let job = Job {
            top: &top,
            sources: &core.sources,
            entry,
            progress: &*self.progress,
        };
        let outcome = match &self.technology {
            Technology::Fpga(fpga) => fpga.measure(&job),
            Technology::Asic(asic) => asic.measure(&job),
        }?;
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
}

/// Asks each tool for its version, with the flag beside it.
fn versions(tools: &[(Tool, &str)], progress: &dyn Fn(&str)) -> Result<Vec<String>, ToolError> {
    let programs = tools
        .iter()
        .map(|(tool, _)| tool.locate())
        .collect::<Result<Vec<_>, _>>()?;
    // On its first start a YoWASP tool compiles itself, which two must not do at once.
    let entry = Entry::open("versions", || {})?;
    let mut versions = Vec::new();
    for ((tool, flag), program) in tools.iter().zip(programs) {
        let name = program.file_stem().unwrap_or_default().to_string_lossy();
        let log = format!("{name}.log");
        if name.starts_with("yowasp") && !entry.folder().join(&log).exists() {
            progress(&format!(
                "starting {name}, which can take a minute the first time"
            ));
        }
        let printed = tool.run([flag], entry.folder(), &log)?;
        let line = printed.trim().lines().last().unwrap_or_default();
        let version = line
            .split_once("(Version ")
            .map_or(line, |(_, v)| v.trim_end_matches(')'));
        versions.push(format!("{name} {}", version.trim_start_matches("Yosys ")));
    }
    Ok(versions)
}
