//! The FPGA flows: Yosys, then nextpnr once for each seed where the target has it.

use std::fs;

use rsforge_tools::{Tool, ToolError, Version};
use serde::{Deserialize, Serialize};

use crate::blocks::Blocks;
use crate::cache::Entry;
use crate::job::{Job, NETLIST, in_parallel};
use crate::netlist::Netlist;
use crate::origins::Origins;
use crate::report::Outcome;
use crate::target::{Device, Family};
use crate::timing::Timing;
use crate::{Area, Placement, Settings, nextpnr};

const UNPIN: &str = include_str!("../targets/ice40/unpin.ys");
/// The netlist gets this name once it is whole, so that an interrupted run can go on from it.
const WHOLE_NETLIST: &str = "netlist.json";
const SYNTHESIS: &str = "synthesis.json";

/// How far a measurement goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    /// Yosys alone. Its netlist stays for a placement that may follow.
    Area,
    Whole,
}

pub(crate) fn remove_netlists(entry: &Entry) {
    for netlist in [NETLIST, WHOLE_NETLIST] {
        fs::remove_file(entry.folder().join(netlist)).ok();
    }
}

pub(crate) struct Fpga {
    pub family: Family,
    device: Device,
    seeds: Vec<Option<u32>>,
}

/// What Yosys gave.
#[derive(Serialize, Deserialize)]
struct Synthesis {
    area: Area,
    port_bits: usize,
    /// The cells of the registers that time a word core.
    #[serde(default)]
    uncounted: u64,
}

/// What nextpnr gave for one seed.
#[derive(Serialize, Deserialize)]
struct Placed {
    cells: u64,
    /// The error says why the design does not fit.
    timing: Result<Timing, String>,
}

impl Placed {
    fn clock_mhz(&self) -> Option<f64> {
        self.timing.as_ref().ok().map(|timing| timing.clock_mhz)
    }
}

impl Fpga {
    pub fn new(family: Family, settings: &Settings) -> Self {
        let device = family.device();
        let seeds = settings.seeds.map_or_else(
            || device.nextpnr.seeds.clone(),
            |count| (1..=count).collect(),
        );
        let seeds = match family.placer {
            None => Vec::new(),
            Some(_) if settings.no_place => Vec::new(),
            Some(_) if seeds.is_empty() => vec![None],
            Some(_) => seeds.into_iter().map(Some).collect(),
        };
        Self {
            family,
            device,
            seeds,
        }
    }

    /// All but the sources, the tools and the seed that decides a result.
    pub fn inputs(&self) -> Vec<&str> {
        vec![self.family.script, self.family.description, UNPIN]
    }

    /// Drops the options that this version of the placer lacks.
    pub fn suit(&mut self, placer: &Version) {
        let large = &mut self.device.nextpnr.large;
        large.take_if(|large| placer.is_before(&large.since));
    }

    pub fn places(&self) -> bool {
        !self.seeds.is_empty()
    }

    pub fn measure(&self, job: &Job, extent: Extent) -> Result<Outcome, ToolError> {
        let seeds = match extent {
            Extent::Area => &[],
            Extent::Whole => &self.seeds[..],
        };
        let stored = |&seed: &Option<u32>| job.entry.load(&file_of(seed, "json"));
        let runs: Option<Vec<Placed>> = seeds.iter().map(stored).collect();
        if let (Some(synthesis), Some(runs)) = (job.entry.load(SYNTHESIS), runs) {
            job.say("found in the cache");
            return Ok(self.outcome(synthesis, runs));
        }
        let outcome = self.run(job, seeds);
        if extent == Extent::Whole || outcome.is_err() {
            remove_netlists(job.entry);
        }
        outcome
    }

    fn run(&self, job: &Job, seeds: &[Option<u32>]) -> Result<Outcome, ToolError> {
        let whole = job.entry.folder().join(WHOLE_NETLIST);
        let (netlist, port_bits) = match (job.entry.load(SYNTHESIS), job.read_netlist(&whole)) {
            (Some(Synthesis { port_bits, .. }), Ok(netlist)) => (netlist, port_bits),
            _ => self.synthesize(job).map(|netlist| {
                let port_bits = netlist.port_bits();
                (netlist, port_bits)
            })?,
        };
        let declared = job.declared_registers(job.entry.folder())?;
        let origins = Origins::new(&declared, &netlist);
        let blocks = Blocks::new(&netlist, |cell| {
            self.device.is_register(cell).then(|| origins.block(cell))
        });
        let area = Area::count(&blocks, |cell| self.device.cost(&netlist, cell));
        let all = netlist.cells.iter();
        let all: u64 = all.map(|cell| self.device.cost(&netlist, cell).cells).sum();
        let synthesis = Synthesis {
            uncounted: all - area.cells,
            area,
            port_bits,
        };
        job.entry.store(SYNTHESIS, &synthesis)?;
        let runs = match self.family.placer {
            Some(placer) => {
                in_parallel(seeds, |&seed| self.place(job, placer, (&blocks, all), seed))
            }
            None => Vec::new(),
        };
        Ok(self.outcome(synthesis, runs.into_iter().collect::<Result<_, _>>()?))
    }

    fn synthesize(&self, job: &Job) -> Result<Netlist, ToolError> {
        let folder = job.entry.folder();
        job.synthesize(folder, self.family.script)?;
        let path = folder.join(NETLIST);
        let netlist = job.read_netlist(&path)?;
        job.check_mapped(&netlist, |cell| !cell.primitive.starts_with('$'))?;
        if self.lacking_pins(netlist.port_bits()).is_some() {
            job.write_script(folder, "unpin.ys", UNPIN)?;
            Tool::YOSYS.run(["-s", "unpin.ys"], folder, "unpin.log")?;
        }
        fs::rename(&path, folder.join(WHOLE_NETLIST)).map_err(ToolError::at(&path))?;
        Ok(netlist)
    }

    /// The package's pins, if they are too few.
    fn lacking_pins(&self, port_bits: usize) -> Option<usize> {
        self.device.nextpnr.pins.filter(|&pins| pins < port_bits)
    }

    fn place(
        &self,
        job: &Job,
        placer: Tool,
        (blocks, cells): (&Blocks, u64),
        seed: Option<u32>,
    ) -> Result<Placed, ToolError> {
        if let Some(placed) = job.entry.load(&file_of(seed, "json")) {
            return Ok(placed);
        }
        let folder = job.entry.folder();
        let (log_name, report) = (file_of(seed, "log"), file_of(seed, "report.json"));
        let mut arguments = self.device.nextpnr.arguments_for(cells);
        arguments.extend(["--json", WHOLE_NETLIST, "--report", &report].map(str::to_owned));
        arguments.extend(
            seed.iter()
                .flat_map(|seed| ["--seed".to_owned(), seed.to_string()]),
        );
        let step = seed.map_or("nextpnr".to_owned(), |seed| {
            format!("nextpnr with seed {seed}")
        });
        let failure = job.step(&step, || match placer.run(arguments, folder, &log_name) {
            Err(failure @ ToolError::Failed { .. }) => Ok(Some(failure)),
            other => other.map(|_| None),
        })?;

        let log_path = folder.join(&log_name);
        let senseless = |fault: String| placer.failure(fault, &log_path);
        let read = |name: &str| {
            fs::read(folder.join(name))
                .map_err(|cause| senseless(format!("it wrote no {name}: {cause}")))
        };
        let log = String::from_utf8_lossy(&read(&log_name)?).into_owned();
        let timing = match failure {
            Some(failure) => Err(nextpnr::misfit(&log, &self.device.cell).ok_or(failure)?),
            None => {
                let trace = nextpnr::trace(&read(&report)?).map_err(senseless)?;
                Ok(trace
                    .by_block(blocks)
                    .ok_or_else(|| senseless("its critical path is empty".to_owned()))?)
            }
        };
        let cells = (nextpnr::utilisation(&log).iter())
            .find(|usage| usage.resource == self.device.cell)
            .ok_or_else(|| senseless(format!("it gave no count of {}", self.device.cell)))?
            .used;
        let placed = Placed { cells, timing };
        job.entry.store(&file_of(seed, "json"), &placed)?;
        Ok(placed)
    }

    fn outcome(&self, synthesis: Synthesis, runs: Vec<Placed>) -> Outcome {
        let mut outcome = Outcome {
            device: self.device.name.clone(),
            cell: self.device.cell.clone(),
            ram: Some(self.device.ram.clone()),
            area: synthesis.area,
            placements: (self.seeds.iter().zip(&runs))
                .map(|(&seed, run)| Placement {
                    seed,
                    clock_mhz: run.clock_mhz(),
                })
                .collect(),
            ..Outcome::default()
        };
        if let Some(pins) = self
            .lacking_pins(synthesis.port_bits)
            .filter(|_| !runs.is_empty())
        {
            outcome.notes.push(format!(
                "Its ports have {} bits and the package has {pins} pins, so its buses were placed \
                 without pins. No cell was added or removed.",
                synthesis.port_bits
            ));
        }
        let Some((seed, run)) = median(self.seeds.iter().copied().zip(runs).collect()) else {
            let note = match self.family.placer {
                None => "There is no place and route for this target, so there is no clock figure.",
                Some(_) => {
                    "It was not placed, so there is no clock figure. Packing adds a few cells."
                }
            };
            outcome.notes.push(note.to_owned());
            return outcome;
        };
        outcome.area.packed_into(run.cells - synthesis.uncounted);
        match run.timing {
            Ok(timing) => {
                outcome.timing = Some(timing);
                outcome.nextpnr_report = Some(file_of(seed, "report.json"));
            }
            Err(why) => outcome.does_not_fit = Some(why),
        }
        outcome
    }
}

/// The middle run, or the slower of the middle two. One that found no room is the slowest.
fn median<T>(mut runs: Vec<(T, Placed)>) -> Option<(T, Placed)> {
    let clock = |run: &(T, Placed)| run.1.clock_mhz().unwrap_or(0.0);
    runs.sort_by(|a, b| clock(a).total_cmp(&clock(b)));
    let middle = runs.len().checked_sub(1)? / 2;
    runs.into_iter().nth(middle)
}

fn file_of(seed: Option<u32>, extension: &str) -> String {
    match seed {
        Some(seed) => format!("nextpnr-seed{seed}.{extension}"),
        None => format!("nextpnr.{extension}"),
    }
}
