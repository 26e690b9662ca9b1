//! A core's two tops as gates.

use std::fs;
use std::path::Path;

use rsforge_rtl::{Core, File};
use rsforge_tools::{Tool, ToolError, fingerprint};

use super::cache::{self, NETLISTS};
use super::toolchain::write;
use super::write_sources;
use crate::Activity::Step;
use crate::Progress;

/// Yosys's `synth`, but memories stay whole, as on any target they become blocks or macros.
const SYNTHESIS: &str = "-run :fine; opt -fast -full; techmap; opt -fast; abc -fast; opt -fast; \
    splitnets; opt_clean -purge; rename -enumerate; write_verilog -noattr";
const TOPS: [&str; 2] = ["encoder", "decoder"];

/// A file for each top, from the cache if it is there.
pub(crate) fn synthesize(core: &Core, progress: Progress) -> Result<Vec<File>, ToolError> {
    let (name, sources) = (core.plan.name(), core.plain_sources());
    let version = Tool::YOSYS.run(["-V"], cache::scratch()?.path(), "yosys.log")?;
    let gates = |top: &str| {
        let file = format!("{name}_{top}_gates.v");
        let reads = sources
            .iter()
            .map(|file| format!("read_verilog -defer rtl/{}\n", file.name));
        let script = String::from_iter(reads)
            + &format!("synth -flatten -top {name}_{top} {SYNTHESIS} {file}\n");
        let key = fingerprint(
            sources
                .iter()
                .map(|file| &file.text)
                .chain([&script, &version]),
        );
        let make = |folder: &Path| {
            progress(Step(&format!("synthesizing the {top}")));
            write_sources(folder, &sources)?;
            write(folder, "gates.ys", &script)?;
            Tool::YOSYS.run(["-s", "gates.ys"], folder, "yosys.log")?;
            fs::remove_dir_all(folder.join("rtl")).map_err(ToolError::at(folder))
        };
        let path = NETLISTS.get(&key, &file, make)?.join(&file);
        let text = fs::read_to_string(&path).map_err(ToolError::at(&path))?;
        Ok(File { name: file, text })
    };
    TOPS.into_iter().map(gates).collect()
}
