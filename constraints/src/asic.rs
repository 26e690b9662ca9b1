//! The standard-cell flow: Yosys and ABC against a Liberty file, then OpenSTA.

use std::path::Path;
use std::{env, fs};

use rsforge_rtl::File;
use rsforge_tools::{Tool, ToolError};

use crate::blocks::Blocks;
use crate::job::{Job, NETLIST};
use crate::liberty::{Kind, Library, Usable};
use crate::netlist::Cell;
use crate::origins::Origins;
use crate::report::Outcome;
use crate::{Area, BlockArea, Settings, SynthError, cache, sta};

/// The cell library of `asic` if no other is given, from Debian's `qflow-tech-osu018`.
pub const DEFAULT_LIBERTY: &str = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";

const SYNTH: &str = include_str!("../targets/asic/synth.ys");
const ABC: &str = include_str!("../targets/asic/abc.constr");
const CLOCK: &str = include_str!("../targets/asic/clock.sdc");
const TIMING: &str = include_str!("../targets/asic/timing.tcl");

const RAM: &str = include_str!("../targets/asic/ram.v");

const AS_FLIP_FLOPS: &str = "Memories are built from flip-flops: there is no RAM macro. They are in \
    the cells and the area, and not in the logic.";
const AS_BLACK_BOXES: &str =
    "The RAMs are black boxes: they have no area, and their paths are not timed.";
const IDEAL_TIMING: &str = "The timing is before layout, with an ideal clock and no wire delay.";

pub(crate) struct Asic {
    library: Library,
    usable: Usable,
    black_box_ram: bool,
    pub is_timed: bool,
}

impl Asic {
    pub fn new(settings: &Settings) -> Result<Self, SynthError> {
        let path = settings.liberty.as_deref();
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
        let text = String::from_utf8_lossy(&bytes);
        let library = Library::parse(text.trim_start_matches('\u{feff}')).map_err(unusable)?;
        let usable = Usable::new(&library, settings)?;
        match usable.fault(&library) {
            Some(fault) => Err(unusable(fault)),
            None => Ok(Self {
                library,
                usable,
                black_box_ram: settings.black_box_ram,
                is_timed: !settings.no_place,
            }),
        }
    }

    fn about_memories(&self) -> &'static str {
        match self.black_box_ram {
            true => AS_BLACK_BOXES,
            false => AS_FLIP_FLOPS,
        }
    }

    /// All but the sources and the tools that decides a result.
    pub fn inputs(&self) -> Vec<&str> {
        let note = self.usable.note.as_deref().unwrap_or_default();
        vec![
            SYNTH,
            ABC,
            CLOCK,
            TIMING,
            RAM,
            self.about_memories(),
            &self.library.text,
            &self.usable.text,
            note,
        ]
    }

    pub fn measure(&self, job: &Job) -> Result<Outcome, SynthError> {
        if let Some(outcome) = job.entry.load("result.json") {
            job.say("found in the cache");
            return Ok(outcome);
        }
        let ram = format!("{}_ram.v", job.core);
        let stub = |file: &File| match file.name == ram {
            true => File {
                text: RAM.replace("{core}", job.core),
                ..file.clone()
            },
            false => file.clone(),
        };
        let boxed = Vec::from_iter(job.sources.iter().map(stub));
        let is_final = |area: &Area| self.black_box_ram || area.memory_bits == Some(0);
        let mut outcome = self.run(job, &boxed, is_final)?;
        let (logic, memory_bits) = (outcome.area.area, outcome.area.memory_bits);
        if !is_final(&outcome.area) {
            outcome = self.run(job, job.sources, |_| true)?;
        }
        outcome.area.memory_bits = memory_bits;
        let unit = self.library.nand2();
        outcome.area.logic_nand2 = logic.zip(unit).map(|(logic, (_, unit))| logic / unit);
        let notes = [
            Some(self.about_memories().to_owned()),
            Some(match unit {
                Some((name, area)) => format!("A NAND2 equivalent is the area of {name}, {area}."),
                None => {
                    "The library has no NAND gate with two inputs to count the logic in.".to_owned()
                }
            }),
            self.is_timed.then(|| IDEAL_TIMING.to_owned()),
            self.usable.note.clone(),
        ];
        outcome.notes = notes.into_iter().flatten().collect();
        job.entry.store("result.json", &outcome)?;
        Ok(outcome)
    }

    /// Maps these `sources`, and times them if the area shows that they are the ones to report.
    fn run(
        &self,
        job: &Job,
        sources: &[File],
        is_final: impl Fn(&Area) -> bool,
    ) -> Result<Outcome, SynthError> {
        // Yosys puts the library's whole path into ABC's script, where a `;` or a quote in the
        // cache's path would break it.
        let scratch = tempfile::tempdir().map_err(ToolError::at(&env::temp_dir()))?;
        let (folder, job) = (scratch.path(), &Job { sources, ..*job });
        cache::write(folder, "cells.lib", &self.library.text)?;
        cache::write(folder, "usable.lib", &self.usable.text)?;
        cache::write(
            folder,
            "abc.constr",
            ABC.replace("{buffer}", &self.usable.buffer),
        )?;
        cache::write(folder, "clock.sdc", CLOCK)?;
        job.write_script(folder, "timing.tcl", TIMING)?;
        job.synthesize(folder, SYNTH)
            .map_err(|error| self.explain(error))?;

        let netlist = job.read_netlist(&folder.join(NETLIST))?;
        let lookup = |cell: &Cell| self.library.cells.get(&cell.primitive);
        job.check_mapped(&netlist, |cell| {
            lookup(cell).is_some() || cell.memory_bits.is_some()
        })?;
        let is_flip_flop = |cell: &Cell| lookup(cell).is_some_and(|c| c.kind == Kind::FlipFlop);
        let declared = job.declared_registers(folder)?;
        let generic = job.read_netlist(&folder.join("generic.json"))?;
        let [before, after] = [&generic, &netlist].map(|netlist| Origins::new(&declared, netlist));
        let blocks = Blocks::new(&netlist, |cell| {
            let is_ram = cell.memory_bits.is_some();
            (is_flip_flop(cell) || is_ram).then(|| match generic.find(&cell.name) {
                _ if is_ram => after.block(cell),
                Some(same) => before.block(&generic.cells[same]),
                None => after.block(cell),
            })
        });
        let mut area = Area::count(&blocks, |cell| BlockArea {
            cells: u64::from(lookup(cell).is_some()),
            rams: u64::from(cell.memory_bits.is_some()),
            flip_flops: u64::from(is_flip_flop(cell)),
            area: Some(lookup(cell).map_or(0.0, |cell| cell.area)),
            ..BlockArea::default()
        });
        area.primitives
            .retain(|name, _| self.library.cells.contains_key(name));
        area.memory_bits = Some(
            netlist
                .cells
                .iter()
                .filter_map(|cell| cell.memory_bits)
                .sum(),
        );

        let time = || {
            let arguments = ["-no_init", "-no_splash", "-exit", "timing.tcl"];
            let outcome = Tool::STA.run(arguments, folder, "sta.log").and_then(|log| {
                sta::trace(&log).map_err(|fault| Tool::STA.failure(fault, &folder.join("sta.log")))
            });
            job.keep_log(folder, "sta.log", outcome)
        };
        let trace = (self.is_timed && is_final(&area))
            .then(|| job.step("sta", time))
            .transpose()?;
        Ok(Outcome {
            device: self.library.name.clone(),
            cell: "standard cell".to_owned(),
            area,
            timing: trace.and_then(|trace| trace.by_block(&blocks)),
            dont_use: self.usable.left_out.iter().cloned().collect(),
            ..Outcome::default()
        })
    }

    /// Only the core shows which kinds of flip-flop must be left.
    fn explain(&self, error: ToolError) -> SynthError {
        match error {
            ToolError::Failed { reason, .. }
                if reason.contains("cannot be legalized") && self.leaves_out_a_flip_flop() =>
            {
                SynthError::TooFewCells {
                    library: self.library.name.clone(),
                    lacks: format!("flip-flop of a kind that the core needs ({reason})"),
                }
            }
            other => other.into(),
        }
    }

    fn leaves_out_a_flip_flop(&self) -> bool {
        (self.usable.left_out.iter()).any(|name| self.library.cells[name].kind == Kind::FlipFlop)
    }
}
