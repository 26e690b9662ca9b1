//! The FPGAs whose cells can be simulated, and the models of those cells.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::str::FromStr;
use std::{fmt, fs, io};

use askama::Template;
use rsforge_rtl::File;
use rsforge_synth::Target;
use rsforge_tools::ToolError;
use serde::{Deserialize, Serialize};

/// Where the scripts of `synth` leave their netlist.
const NETLIST: &str = "net.json";
const COUNTS: &str = "cells.json";
const BLOCK_RAM: &str = "block-ram.v";

/// How many cells of each type a netlist has.
pub type Cells = BTreeMap<String, usize>;

/// A target of `rsforge synth` whose cells can be simulated.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Fpga {
    /// Lattice iCE40.
    Ice40,
    /// Lattice ECP5.
    Ecp5,
}

#[derive(Template)]
#[template(path = "dp16kd.v", escape = "none")]
struct Dp16kd;

/// The pins of a bus on one port of the RAM, as in `CSA2, CSA1, CSA0`.
fn pins(bus: &str, port: &str, bits: usize) -> String {
    Vec::from_iter((0..bits).rev().map(|bit| format!("{bus}{port}{bit}"))).join(", ")
}

impl Fpga {
    fn target(self) -> Target {
        match self {
            Self::Ice40 => Target::Ice40,
            Self::Ecp5 => Target::Ecp5,
        }
    }

    /// The script that `synth` runs.
    pub(super) fn synthesis(self) -> &'static str {
        self.target().fpga_script().expect("it is an FPGA")
    }

    /// The models that Yosys lacks: its DP16KD has ports and no behaviour.
    pub(super) fn models(self) -> Vec<File> {
        Vec::from_iter((self == Self::Ecp5).then(|| File {
            name: BLOCK_RAM.to_owned(),
            text: Dp16kd.to_string(),
        }))
    }

    /// A script that saves the netlist, and puts each cell's model in its place. Yosys does that, as
    /// only it knows where its models are, and Verilator 5.006 cannot read all of them.
    /// `-simcheck` refuses a cell that has no behaviour. A RAM's masked bits leave write ports that
    /// are never enabled, with an x for the address. Verilator 5.006 aborts on those, so they go.
    pub(super) fn expansion(self) -> String {
        let own_models = match self {
            Self::Ice40 => String::new(),
            Self::Ecp5 => {
                format!("read_verilog -defer {BLOCK_RAM}\nchtype -map DP16KD DP16KD_model")
            }
        };
        format!(
            "write_verilog -noattr {self}-cells.v
design -reset
read_verilog {self}-cells.v
read_verilog -defer -nowb -DNO_INCLUDES +/{self}/cells_sim.v
{own_models}
hierarchy -simcheck -top {{top}}
proc
flatten
delete t:$scopeinfo
opt_expr -keepdc
opt_muxtree
opt_expr -keepdc
opt_mem
opt_clean -purge
rename -enumerate
"
        )
    }
}

impl fmt::Display for Fpga {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.target().fmt(f)
    }
}

impl FromStr for Fpga {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        [Self::Ice40, Self::Ecp5]
            .into_iter()
            .find(|fpga| text.parse() == Ok(fpga.target()))
            .ok_or_else(|| "use ice40 or ecp5, or leave it out for generic gates".to_owned())
    }
}

#[derive(Deserialize)]
struct Design {
    modules: BTreeMap<String, Module>,
}

#[derive(Deserialize)]
struct Module {
    cells: BTreeMap<String, Cell>,
}

#[derive(Deserialize)]
struct Cell {
    r#type: String,
}

/// Replaces the JSON netlist in `folder`, which is large, by the counts of its cells.
pub(super) fn store_cells(folder: &Path, top: &str) -> Result<(), String> {
    let count = || -> Result<(), Box<dyn Error>> {
        let mut design: Design = serde_json::from_slice(&fs::read(folder.join(NETLIST))?)?;
        let module = design.modules.remove(top).ok_or("it lacks the top")?;
        let mut cells = Cells::new();
        let types = module.cells.into_values().map(|cell| cell.r#type);
        for name in types.filter(|name| !name.starts_with('$')) {
            *cells.entry(name).or_default() += 1;
        }
        fs::write(folder.join(COUNTS), serde_json::to_vec(&cells)?)?;
        Ok(fs::remove_file(folder.join(NETLIST))?)
    };
    count().map_err(|cause| format!("its {NETLIST} cannot be used: {cause}"))
}

pub(super) fn stored_cells(folder: &Path) -> Result<Cells, ToolError> {
    let path = folder.join(COUNTS);
    let read = || -> io::Result<Cells> { Ok(serde_json::from_slice(&fs::read(&path)?)?) };
    read().map_err(ToolError::at(&path))
}
