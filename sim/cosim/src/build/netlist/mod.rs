//! A core's two tops as gates: Yosys's generic ones, or an FPGA's cells.

mod fpga;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

pub use fpga::{Cells, Fpga};
use rsforge_rtl::{Core, File};
use rsforge_tools::{Tool, ToolError, fingerprint, parallel, yosys};

use super::cache::{self, NETLISTS};
use super::toolchain::write;
use crate::Activity::Step;
use crate::{Error, Progress};

/// Yosys's `synth`, but memories stay whole, as on any target they become blocks or macros.
/// ABC only maps: its usual script takes long on XOR networks.
const GENERIC: &str = "\
synth -flatten -top {top} -run :fine
opt -fast -full
techmap
opt -fast
abc -script +strash;map
opt -fast
";
/// Newer versions of Yosys leave cells that are no hardware. With a wire for each bit, Verilator
/// sees no loops through vectors.
const TIDY: &str = "\
delete t:$scopeinfo t:$print t:$check
splitnets
opt_clean -purge
rename -enumerate
";
/// What Verilator gets. No source has a hyphen in its name, but for those called `file-N.v`.
const GATES: &str = "flat-gates.v";
const LOG: &str = "yosys.log";

pub(crate) struct Netlists {
    /// One for each top.
    pub files: Vec<File>,
    /// By top, for an FPGA.
    pub cells: BTreeMap<&'static str, Cells>,
}

/// Takes them from the cache if they are there.
pub(crate) fn synthesize(
    core: &Core,
    target: Option<Fpga>,
    progress: Progress,
) -> Result<Netlists, Error> {
    let (version, sources) = (version()?, core.plain_sources());
    let names = Vec::from_iter(core.plan.ports().tops().iter().map(|top| top.0));
    let tops = parallel::try_map(names.len(), |number| {
        let job = Job {
            top: format!("{}_{}", core.plan.name(), names[number]),
            sources: &sources,
            target,
        };
        let announce = || progress(Step(&format!("synthesizing the {}", names[number])));
        job.gates(&version, announce)
    })?;
    let (files, cells): (_, Vec<_>) = tops.into_iter().unzip();
    let cells = names.into_iter().zip(cells);
    Ok(Netlists {
        files,
        cells: cells
            .filter_map(|(top, cells)| Some((top, cells?)))
            .collect(),
    })
}

fn version() -> Result<String, ToolError> {
    let folder = cache::scratch()?;
    let version = Tool::YOSYS.run(["-V"], folder.path(), LOG);
    version.map_err(|error| cache::keep_log(folder, "yosys", error))
}

/// One top's way through Yosys.
struct Job<'a> {
    top: String,
    sources: &'a [File],
    target: Option<Fpga>,
}

impl Job<'_> {
    fn gates(&self, version: &str, announce: impl Fn()) -> Result<(File, Option<Cells>), Error> {
        let (script, models) = (self.script(), self.target.map_or(Vec::new(), Fpga::models));
        let inputs = Vec::from_iter(self.sources.iter().chain(&models));
        let texts = inputs.iter().flat_map(|file| [&*file.name, &file.text]);
        let key = fingerprint(texts.chain([&script, version]));
        let mut rejection = None;
        let entry = NETLISTS.get(&key, GATES, |folder| {
            announce();
            (inputs.iter()).try_for_each(|file| write(folder, &file.name, &file.text))?;
            self.run(&script, folder).inspect_err(|_| {
                rejection = yosys::rejection(&self.file_names(), &self.top, folder);
            })?;
            let remove = |file: &File| fs::remove_file(folder.join(&file.name));
            (self.sources.iter().try_for_each(remove)).map_err(ToolError::at(folder))
        });
        let entry = entry.map_err(|error| match (error, rejection) {
            (ToolError::Failed { log, .. }, Some(reason)) => Error::Unsynthesizable { reason, log },
            (error, _) => error.into(),
        })?;
        let path = entry.join(GATES);
        let file = File {
            name: format!("{}_gates.v", self.top),
            text: fs::read_to_string(&path).map_err(ToolError::at(&path))?,
        };
        let cells = self.target.map(|_| fpga::stored_cells(&entry));
        Ok((file, cells.transpose()?))
    }

    fn script(&self) -> String {
        let steps = match self.target {
            None => format!("{GENERIC}{TIDY}"),
            Some(fpga) => format!("{}\n{TIDY}{}", fpga.synthesis(), fpga.expansion()),
        };
        format!("{steps}write_verilog -noattr {GATES}\n").replace("{top}", &self.top)
    }

    fn file_names(&self) -> Vec<String> {
        self.sources.iter().map(|file| file.name.clone()).collect()
    }

    /// File names and their order steer Yosys's result, so they are passed as `synth` passes them.
    fn run(&self, script: &str, folder: &Path) -> Result<(), ToolError> {
        write(folder, "gates.ys", script)?;
        let options = ["-s", "gates.ys"].map(str::to_owned).into_iter();
        Tool::YOSYS.run(options.chain(self.file_names()), folder, LOG)?;
        let failure = |reason| Tool::YOSYS.failure(reason, &folder.join(LOG));
        if !folder.join(GATES).is_file() {
            return Err(failure("it wrote no netlist".to_owned()));
        }
        match self.target {
            Some(_) => fpga::store_cells(folder, &self.top).map_err(failure),
            None => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MEMORIES: &str = include_str!("../../../tests/verilog/memories.v");
    const BENCH: &str = include_str!("../../../tests/verilog/memories_bench.v");

    fn simulate(design: &str) -> String {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        write(folder, "all.v", &format!("{design}{BENCH}")).unwrap();
        let tool = |program| Tool::new(program, "apt-get install iverilog");
        let compiled = tool("iverilog").run(["-o", "all", "all.v"], folder, "log");
        compiled.unwrap();
        tool("vvp").run(["-n", "all"], folder, "log").unwrap()
    }

    #[test]
    fn the_model_of_the_ecp5s_block_ram_reads_as_the_verilog_does_at_every_width() {
        let source = File {
            name: "memories.v".to_owned(),
            text: MEMORIES.to_owned(),
        };
        let job = Job {
            top: "memories".to_owned(),
            sources: &[source],
            target: Some(Fpga::Ecp5),
        };
        let (gates, cells) = job.gates(&version().unwrap(), || {}).unwrap();
        assert_eq!(cells.unwrap()["DP16KD"], 7);
        let expected = simulate(MEMORIES);
        assert!(expected.lines().count() > 100 && !expected.contains(['x', 'X']));
        assert_eq!(simulate(&gates.text), expected);
    }
}
