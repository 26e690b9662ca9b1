//! The standard-cell flow: Yosys and ABC against a Liberty file, then OpenSTA.

use std::path::Path;
use std::{env, fs};

use rsforge_tools::{Tool, ToolError};

use crate::blocks::Blocks;
use crate::job::{Job, NETLIST};
use crate::liberty::Library;
use crate::netlist::Cell;
use crate::report::Outcome;
use crate::{Area, BlockArea, SynthError, cache, sta};

pub(crate) const STA: Tool = Tool::new("sta", "sudo apt-get install opensta");
const DEFAULT_LIBERTY: &str = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";

const SYNTH: &str = include_str!("../targets/asic/synth.ys");
const ABC: &str = include_str!("../targets/asic/abc.constr");
const CLOCK: &str = include_str!("../targets/asic/clock.sdc");
const TIMING: &str = include_str!("../targets/asic/timing.tcl");

pub(crate) struct Asic {
    liberty: String,
    library: Library,
}

impl Asic {
    pub fn new(path: Option<&Path>) -> Result<Self, SynthError> {
        let default = Path::new(DEFAULT_LIBERTY);
        if path.is_none() && !default.is_file() {
            let program = "the default cell library (give --liberty for another)";
            let install = "sudo apt-get install qflow-tech-osu018";
            return Err(ToolError::Missing { program, install }.into());
        }
        let path = path.unwrap_or(default);
        let unusable = |fault| SynthError::Liberty {
            path: path.to_owned(),
            fault,
        };
        let bytes = fs::read(path).map_err(|cause| unusable(cause.to_string()))?;
        if bytes.contains(&0) {
            return Err(unusable("it is not a text file".to_owned()));
        }
        let liberty = String::from_utf8_lossy(&bytes)
            .trim_start_matches('\u{feff}')
            .to_owned();
        let library = Library::parse(&liberty).map_err(unusable)?;
        Ok(Self { liberty, library })
    }

    /// All but the sources and the tools that decides a result.
    pub fn inputs(&self) -> Vec<&str> {
        vec![SYNTH, ABC, CLOCK, TIMING, &self.liberty]
    }

    pub fn measure(&self, job: &Job) -> Result<Outcome, ToolError> {
        if let Some(outcome) = job.entry.load("result.json") {
            job.say("found in the cache");
            return Ok(outcome);
        }
        // Yosys puts the library's whole path into ABC's script, where a `;` or a quote in the
        // cache's path would break it.
        let scratch = tempfile::tempdir().map_err(ToolError::at(&env::temp_dir()))?;
        let outcome = self.run(job, scratch.path())?;
        job.entry.store("result.json", &outcome)?;
        Ok(outcome)
    }

    fn run(&self, job: &Job, folder: &Path) -> Result<Outcome, ToolError> {
        cache::write(folder, "cells.lib", &self.liberty)?;
        cache::write(
            folder,
            "abc.constr",
            ABC.replace("{buffer}", &self.library.buffer),
        )?;
        cache::write(folder, "clock.sdc", CLOCK)?;
        job.write_script(folder, "timing.tcl", TIMING)?;
        job.synthesize(folder, SYNTH).map_err(|error| match error {
            ToolError::Failed { reason, .. } if reason.contains("ABC") => {
                job.yosys_failure(format!(
                    "ABC could not map to the library {}: check its Liberty file ({reason})",
                    self.library.name
                ))
            }
            other => other,
        })?;

        let netlist = job.read_netlist(&folder.join(NETLIST))?;
        let lookup = |cell: &Cell| self.library.cells.get(&cell.primitive);
        if let Some(cell) = netlist.cells.iter().find(|cell| lookup(cell).is_none()) {
            return Err(job.yosys_failure(format!("it left a {} unmapped", cell.primitive)));
        }
        let is_flip_flop = |cell: &Cell| lookup(cell).is_some_and(|cell| cell.is_flip_flop);
        let blocks = Blocks::new(&netlist, is_flip_flop);
        let area = Area::count(&blocks, |cell| BlockArea {
            cells: 1,
            flip_flops: u64::from(is_flip_flop(cell)),
            area: lookup(cell).map(|cell| cell.area),
            ..BlockArea::default()
        });

        let trace = job.step("sta", || {
            let arguments = ["-no_init", "-no_splash", "-exit", "timing.tcl"];
            let outcome = STA.run(arguments, folder, "sta.log").and_then(|log| {
                sta::trace(&log).map_err(|fault| STA.failure(fault, &folder.join("sta.log")))
            });
            job.keep_log(folder, "sta.log", outcome)
        })?;
        Ok(Outcome {
            device: self.library.name.clone(),
            cell: "standard cell".to_owned(),
            area,
            timing: trace.by_block(&blocks),
            notes: vec![
                "Memories are built from flip-flops: there is no RAM macro.".to_owned(),
                "The timing is before layout, with an ideal clock and no wire delay.".to_owned(),
            ],
            ..Outcome::default()
        })
    }
}
