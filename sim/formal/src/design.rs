//! A core and its monitors, as Yosys lowers them: a hierarchy of modules of one-bit gates.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use std::time::Duration;

use askama::Template;
use rsforge_rtl::Core;
use rsforge_tools::{Tool, ToolError, cache_folder, fingerprint};
use serde::Deserialize;
use tempfile::TempDir;

use crate::Error;
use crate::top::Top;

const MONITORS: &str = include_str!("../templates/monitors.v");
/// An x becomes a free input. No pass may change what a module does, whatever it starts with.
const LOWER: &str =
    "proc -norom; opt_clean; memory_collect; memory_map; async2sync; techmap; dffunmap; opt_clean";
pub const ROOT: &str = "rsforge_proof";

#[derive(Template)]
#[template(path = "root.v", escape = "none")]
struct Root<'a> {
    name: &'a str,
    tops: [Top<'a>; 2],
}

pub struct Design {
    pub modules: BTreeMap<String, Module>,
    /// Names the folder of its logs and waveforms.
    key: String,
}

#[derive(Deserialize)]
struct File {
    modules: BTreeMap<String, Module>,
}

#[derive(Deserialize, Default)]
#[serde(default)]
pub struct Module {
    pub parameter_default_values: BTreeMap<String, String>,
    pub ports: BTreeMap<String, Wire>,
    pub cells: BTreeMap<String, Cell>,
    pub netnames: BTreeMap<String, Wire>,
    #[serde(skip)]
    pub drivers: HashMap<u32, Driver>,
}

#[derive(Deserialize, Default)]
#[serde(default)]
pub struct Wire {
    pub direction: String,
    pub bits: Vec<Bit>,
}

#[derive(Deserialize, Default)]
#[serde(default)]
pub struct Cell {
    pub r#type: String,
    pub port_directions: BTreeMap<String, String>,
    pub connections: BTreeMap<String, Vec<Bit>>,
}

#[derive(Deserialize, Clone, Copy)]
#[serde(untagged)]
pub enum Bit {
    Net(u32),
    Constant(char),
}

/// A bit of an input port, or of a cell's output.
pub struct Driver {
    pub cell: Option<String>,
    pub port: String,
    pub index: usize,
}

impl Design {
    /// Without `memories`, the core's RAM is a black box, which may give any data.
    pub fn elaborate(core: &Core, memories: bool) -> Result<Self, Error> {
        let (name, sources) = (core.plan.name(), core.plain_sources());
        let root = Root {
            name,
            tops: Top::both(core),
        }
        .to_string()
            + MONITORS;
        let key = fingerprint(sources.iter().map(|file| &file.text).chain([&root]));
        let mut design = Self {
            modules: BTreeMap::new(),
            key: format!("{name}-{key}"),
        };
        let work = design.scratch()?;
        let write = |name: &str, text: &str| {
            fs::write(work.path().join(name), text).map_err(ToolError::at(work.path()))
        };
        fs::create_dir(work.path().join("rtl")).map_err(ToolError::at(work.path()))?;
        let mut script = String::new();
        for file in &sources {
            write(&format!("rtl/{}", file.name), &file.text)?;
            script += &format!("read_verilog -defer rtl/{}\n", file.name);
        }
        write("root.v", &root)?;
        script += &format!("read_verilog -defer root.v; hierarchy -check -top {ROOT}\n");
        if !memories {
            script += &format!("blackbox *\\{name}_ram {name}_ram\n");
        }
        write(
            "lower.ys",
            &format!("{script}{LOWER}; write_json gates.json\n"),
        )?;
        match design.run(Tool::YOSYS, &["-q", "-s", "lower.ys"], work.path(), None) {
            Err(ToolError::Failed { reason, log, .. }) if reason.contains("ERROR") => {
                return Err(Error::Verilog { reason, log });
            }
            other => other?,
        };
        let path = work.path().join("gates.json");
        let json = fs::read(&path).map_err(ToolError::at(&path))?;
        let file: File = match serde_json::from_slice(&json) {
            Ok(file) => file,
            Err(cause) => {
                return Err(Tool::YOSYS
                    .failure(cause.to_string(), &design.keep("gates.json", &json)?)
                    .into());
            }
        };
        design.modules = file.modules;
        design.modules.values_mut().for_each(Module::find_drivers);
        Ok(design)
    }

    /// A folder that goes when it is dropped.
    pub fn scratch(&self) -> Result<TempDir, ToolError> {
        let parent = cache_folder("prove")?;
        TempDir::new_in(&parent).map_err(ToolError::at(&parent))
    }

    /// Writes a file that stays.
    pub fn keep(&self, name: &str, text: &[u8]) -> Result<PathBuf, ToolError> {
        let path = cache_folder(&format!("prove/{}", self.key))?.join(name);
        fs::write(&path, text).map_err(ToolError::at(&path))?;
        Ok(path)
    }

    /// Runs a tool in a scratch folder. Only the log of a failure stays.
    pub fn run(
        &self,
        tool: Tool,
        arguments: &[&str],
        folder: &Path,
        limit: Option<Duration>,
    ) -> Result<Option<String>, ToolError> {
        let mut outcome = tool.run_within(arguments, folder, "log", limit);
        if let Err(ToolError::Failed { log, program, .. }) = &mut outcome {
            *log = self.keep(
                &format!("{program}.log"),
                &fs::read(&log).unwrap_or_default(),
            )?;
        }
        outcome
    }
}

/// The name in the Verilog, of a module that Yosys may have renamed for its parameters.
pub fn source_name(module: &str) -> &str {
    module.split('\\').nth(1).unwrap_or(module)
}

impl Module {
    pub fn parameter(&self, name: &str) -> Option<usize> {
        usize::from_str_radix(self.parameter_default_values.get(name)?, 2).ok()
    }

    fn find_drivers(&mut self) {
        let inputs = self
            .ports
            .iter()
            .filter(|(_, port)| port.direction == "input");
        let mut pins: Vec<_> = inputs
            .map(|(name, port)| (None, name, &port.bits))
            .collect();
        for (name, cell) in &self.cells {
            let is_output = |pin: &String| {
                cell.port_directions
                    .get(pin)
                    .is_some_and(|way| way == "output")
            };
            let outputs = cell.connections.iter().filter(|(pin, _)| is_output(pin));
            pins.extend(outputs.map(|(pin, bits)| (Some(name), pin, bits)));
        }
        for (cell, port, bits) in pins {
            for (index, bit) in bits.iter().enumerate() {
                if let Bit::Net(net) = bit {
                    self.drivers.insert(
                        *net,
                        Driver {
                            cell: cell.cloned(),
                            port: port.clone(),
                            index,
                        },
                    );
                }
            }
        }
    }
}
