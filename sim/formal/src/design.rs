//! A core and its monitors, as Yosys lowers them: a hierarchy of modules of one-bit gates.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use std::time::Duration;

use askama::Template;
use rsforge_rtl::Core;
use rsforge_tools::{Tool, ToolError, cache_folder, fingerprint, yosys};
use serde::Deserialize;
use serde::de::IgnoredAny;
use tempfile::TempDir;

use crate::top::Top;
use crate::{Error, wiring};

const MONITORS: &str = include_str!("../templates/monitors.v");
const LINK_MONITORS: &str = include_str!("../templates/link.v");
const SELECT: &str = include_str!("../templates/select.v");
/// Yosys merges two wires that are assigned to each other, and a second driver is lost in that. So
/// each assignment becomes a buffer for the check.
const CHECK: &str =
    "proc -norom -noopt; insbuf; check; opt_expr -keepdc; opt_clean; memory_collect";
/// An x becomes a free input. No pass may change what a module does, whatever it starts with.
const LOWER: &str = "async2sync; techmap; dffunmap; opt_clean";
/// Large RAMs stay whole, as do those that may give anything for a word that is being written.
const FOR_PROOFS: &str = "select -set whole a:no_rw_check r:SIZE>32 %u r:WR_PORTS>0 %i; \
    memory_map -keepdc @whole %n; techmap -map select.v";
const ROOT: &str = "rsforge_proof";

#[derive(Template)]
#[template(path = "root.v", escape = "none")]
struct Root<'a> {
    name: &'a str,
    tops: [Top<'a>; 2],
    has_monitor: bool,
}

/// What a design is lowered for.
#[derive(Clone, Copy)]
pub enum Purpose {
    Proofs,
    /// With another, by ABC, which needs each word of a memory as flip-flops.
    Comparison,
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
    pub parameters: BTreeMap<String, String>,
    pub attributes: BTreeMap<String, IgnoredAny>,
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
    pub fn elaborate(core: &Core, purpose: Purpose) -> Result<Self, Error> {
        let (name, sources) = (core.plan.name(), core.plain_sources());
        let root = Root {
            name,
            tops: Top::both(core),
            has_monitor: Top::monitor(core).is_some(),
        }
        .to_string()
            + &rsforge_rtl::stream_monitors("rsforge")
            + MONITORS
            + LINK_MONITORS;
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
        let mut files = Vec::new();
        for file in &sources {
            files.push(format!("rtl/{}", file.name));
            write(&format!("rtl/{}", file.name), &file.text)?;
        }
        write("root.v", &root)?;
        files.push("root.v".to_owned());
        write("select.v", SELECT)?;
        let reads = files
            .iter()
            .map(|file| format!("read_verilog -defer {file}\n"));
        let memories = match purpose {
            Purpose::Proofs => FOR_PROOFS,
            Purpose::Comparison => "memory_map",
        };
        let script = String::from_iter(reads)
            + &format!("hierarchy -check -top {ROOT}\n{CHECK}\n{memories}\n{LOWER}\n");
        write("lower.ys", &(script + "write_json gates.json\n"))?;
        let warnings = match design.run(Tool::YOSYS, &["-q", "-s", "lower.ys"], work.path(), None) {
            Err(ToolError::Failed {
                program,
                reason,
                log,
            }) => {
                return Err(match yosys::rejection(&files, ROOT, work.path()) {
                    Some(reason) => Error::Verilog { reason, log },
                    None => ToolError::Failed {
                        program,
                        reason,
                        log,
                    }
                    .into(),
                });
            }
            other => other?.unwrap_or_default(),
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
        let mut faults = wiring::faults(&design, core, &warnings);
        for (kind, module) in &mut design.modules {
            if !module.find_drivers() && faults.is_empty() {
                faults.push(format!("a net in {} has two drivers", source_name(kind)));
            }
        }
        if !faults.is_empty() {
            return Err(Error::Wiring { faults });
        }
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

    /// The module of one of the root's instances.
    pub fn part(&self, name: &str) -> &str {
        &self.modules[ROOT].cells[name].r#type
    }

    /// Every instance below the module `kind`: its path, with dots, and its module.
    pub fn instances(&self, kind: &str) -> Vec<(String, &str)> {
        let mut found = Vec::new();
        for (name, cell) in &self.modules[kind].cells {
            if self.modules.contains_key(&cell.r#type) {
                found.push((name.clone(), &*cell.r#type));
                let below = self.instances(&cell.r#type).into_iter();
                found.extend(below.map(|(path, kind)| (format!("{name}.{path}"), kind)));
            }
        }
        found
    }
}

/// The name in the Verilog, of a module that Yosys may have renamed for its parameters.
pub fn source_name(module: &str) -> &str {
    module.split('\\').nth(1).unwrap_or(module)
}

impl Cell {
    pub fn parameter(&self, name: &str) -> Option<usize> {
        usize::from_str_radix(self.parameters.get(name)?, 2).ok()
    }
}

impl Module {
    pub fn parameter(&self, name: &str) -> Option<usize> {
        usize::from_str_radix(self.parameter_default_values.get(name)?, 2).ok()
    }

    /// Whether no net has more than one.
    fn find_drivers(&mut self) -> bool {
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
                    let driver = Driver {
                        cell: cell.cloned(),
                        port: port.clone(),
                        index,
                    };
                    if self.drivers.insert(*net, driver).is_some() {
                        return false;
                    }
                }
            }
        }
        true
    }
}
