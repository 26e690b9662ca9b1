//! The targets, and what their files in `targets/` say.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use rsforge_tools::Tool;
use serde::{Deserialize, Serialize};

/// A technology to synthesize for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Target {
    /// Lattice iCE40 HX8K, placed and routed.
    Ice40,
    /// Lattice ECP5-85, placed and routed out of context.
    Ecp5,
    /// Xilinx 7 series: area only.
    Xc7,
    /// Standard cells from a Liberty file, timed before layout.
    Asic,
}

impl Target {
    /// All of them.
    pub const ALL: &[Self] = &[Self::Ice40, Self::Ecp5, Self::Xc7, Self::Asic];

    /// The outside tools that its flow runs.
    pub fn tools(self) -> Vec<Tool> {
        let timer = Family::of(self).map_or(Some(Tool::STA), |family| family.placer);
        [Tool::YOSYS].into_iter().chain(timer).collect()
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Ice40 => "ice40",
            Self::Ecp5 => "ecp5",
            Self::Xc7 => "xc7",
            Self::Asic => "asic",
        })
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        (Self::ALL.iter().copied())
            .find(|target| text.trim().eq_ignore_ascii_case(&target.to_string()))
            .ok_or_else(|| "use ice40, ecp5, xc7 or asic".to_owned())
    }
}

/// An FPGA target's files, and the program that places it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Family {
    pub script: &'static str,
    pub description: &'static str,
    pub placer: Option<Tool>,
}

impl Family {
    pub fn of(target: Target) -> Option<Self> {
        macro_rules! family {
            ($folder:literal, $placer:expr) => {
                Some(Self {
                    script: include_str!(concat!("../targets/", $folder, "/synth.ys")),
                    description: include_str!(concat!("../targets/", $folder, "/device.toml")),
                    placer: $placer,
                })
            };
        }
        match target {
            Target::Ice40 => family!("ice40", Some(Tool::NEXTPNR_ICE40)),
            Target::Ecp5 => family!("ecp5", Some(Tool::NEXTPNR_ECP5)),
            Target::Xc7 => family!("xc7", None),
            Target::Asic => None,
        }
    }

    pub fn device(&self) -> Device {
        toml::from_str(self.description).expect("the tests read every embedded device.toml")
    }
}

impl Target {
    /// The Yosys script that maps a design to this FPGA's cells and writes them to `net.json`.
    /// `{top}` in it stands for the top module's name. `None` if the target is no FPGA.
    pub fn fpga_script(self) -> Option<&'static str> {
        Family::of(self).map(|family| family.script)
    }
}

/// A `device.toml`.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Device {
    pub name: String,
    pub cell: String,
    pub ram: String,
    #[serde(default)]
    pub cell_holds_flip_flop: bool,
    pub flip_flop_prefix: String,
    pub cells: BTreeMap<String, u64>,
    #[serde(default)]
    pub lut_rams: BTreeMap<String, u64>,
    pub rams: BTreeMap<String, u64>,
    #[serde(default)]
    pub nextpnr: Constraints,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Constraints {
    pub arguments: Vec<String>,
    pub large: Option<Large>,
    pub seeds: Vec<u32>,
    pub pins: Option<usize>,
}

impl Constraints {
    /// For a design that Yosys gives so many cells.
    pub fn arguments_for(&self, cells: u64) -> Vec<String> {
        let large = self.large.iter().filter(|large| cells >= large.from_cells);
        let more = large.flat_map(|large| &large.arguments);
        self.arguments.iter().chain(more).cloned().collect()
    }
}

/// Further arguments for a large design, in the versions of nextpnr that have them.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Large {
    pub from_cells: u64,
    pub since: String,
    pub arguments: Vec<String>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_large_design_gets_the_static_placer() {
        let nextpnr = Family::of(Target::Ecp5).unwrap().device().nextpnr;
        let is_static = |cells| nextpnr.arguments_for(cells).contains(&"static".to_owned());
        assert_eq!([4999, 5000].map(is_static), [false, true]);
    }

    #[test]
    fn a_device_has_constraints_just_if_it_has_a_placer() {
        for name in ["ice40", " ECP5", "xc7"] {
            let family = Family::of(name.parse().unwrap()).unwrap();
            let constrained = !family.device().nextpnr.arguments.is_empty();
            assert_eq!(constrained, family.placer.is_some(), "{name}");
        }
    }
}
