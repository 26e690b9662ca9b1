//! The flat netlist that Yosys writes as JSON, as a graph of cells.

use std::collections::{BTreeMap, HashMap};

use serde::Deserialize;

/// One bit of a wire.
pub(crate) type Net = u64;

pub(crate) struct Netlist {
    pub cells: Vec<Cell>,
    pub ports: BTreeMap<String, Vec<Net>>,
    /// The wires that the Verilog names.
    pub wires: Vec<Wire>,
    drivers: HashMap<Net, usize>,
    readers: HashMap<Net, Vec<usize>>,
}

pub(crate) struct Cell {
    pub name: String,
    pub primitive: String,
    /// The instance in the top that holds it. Mapping loses this.
    pub instance: Option<String>,
    /// The places in the Verilog that made it, `file:span`, apart by `|`.
    pub source: String,
    pub inputs: Vec<Net>,
    pub outputs: Vec<Net>,
    /// A flip-flop's `D` or `DI`.
    pub data: Option<Net>,
    /// If it has the parameters of a core's RAM: its bits.
    pub memory_bits: Option<u64>,
}

pub(crate) struct Wire {
    pub name: String,
    /// The instance in the top that holds it.
    pub instance: Option<String>,
    /// `None` for a bit that is constant.
    pub bits: Vec<Option<Net>>,
    pub offset: i64,
}

impl Netlist {
    pub fn parse(json: &[u8], top: &str) -> Result<Self, String> {
        let mut file: RawFile = serde_json::from_slice(json)
            .map_err(|cause| format!("its netlist cannot be read: {cause}"))?;
        let module =
            (file.modules.remove(top)).ok_or_else(|| format!("its netlist has no module {top}"))?;
        let cell = |(name, raw): (String, RawCell)| {
            // Yosys may have made a module for a cell's parameters.
            let derived = file
                .modules
                .get(&raw.r#type)
                .filter(|_| raw.r#type.starts_with("$paramod"));
            let sizes = derived.map_or(&raw.parameters, |own| &own.parameter_default_values);
            Cell {
                memory_bits: sizes.bits(),
                ..Cell::from_raw((name, raw))
            }
        };
        let cells: Vec<Cell> = module.cells.into_iter().map(cell).collect();
        let mut drivers = HashMap::new();
        let mut readers: HashMap<Net, Vec<usize>> = HashMap::new();
        for (index, cell) in cells.iter().enumerate() {
            drivers.extend(cell.outputs.iter().map(|&net| (net, index)));
            for &net in &cell.inputs {
                readers.entry(net).or_default().push(index);
            }
        }
        let ports = module.ports.into_iter();
        Ok(Self {
            cells,
            ports: ports
                .map(|(name, port)| (name, nets(&port.bits).collect()))
                .collect(),
            wires: module
                .netnames
                .into_iter()
                .filter_map(Wire::from_raw)
                .collect(),
            drivers,
            readers,
        })
    }

    /// The cell of this name. They are in the order of their names.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.cells
            .binary_search_by(|cell| cell.name.as_str().cmp(name))
            .ok()
    }

    pub fn driver(&self, net: Net) -> Option<usize> {
        self.drivers.get(&net).copied()
    }

    /// The cells that read a net, each once for every pin.
    pub fn readers(&self, net: Net) -> &[usize] {
        self.readers.get(&net).map_or(&[], Vec::as_slice)
    }

    pub fn fan_in(&self, cell: usize) -> impl Iterator<Item = usize> {
        self.cells[cell]
            .inputs
            .iter()
            .filter_map(|&net| self.driver(net))
    }

    pub fn fan_out(&self, cell: usize) -> impl Iterator<Item = usize> {
        self.cells[cell]
            .outputs
            .iter()
            .flat_map(|&net| self.readers(net))
            .copied()
    }

    pub fn port_bits(&self) -> usize {
        self.ports.values().map(Vec::len).sum()
    }
}

impl Cell {
    fn from_raw((name, raw): (String, RawCell)) -> Self {
        let (mut inputs, mut outputs, mut data) = (Vec::new(), Vec::new(), None);
        for (pin, bits) in &raw.connections {
            if raw.port_directions.get(pin) == Some(&Direction::Output) {
                outputs.extend(nets(bits));
            } else {
                inputs.extend(nets(bits));
            }
            if pin == "D" || pin == "DI" {
                data = nets(bits).next();
            }
        }
        Self {
            memory_bits: None,
            name,
            primitive: raw.r#type,
            instance: raw.attributes.hdlname.split_once(' ').map(instance),
            source: raw.attributes.src,
            inputs,
            outputs,
            data,
        }
    }
}

/// Yosys writes each in binary.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "SCREAMING_SNAKE_CASE")]
struct RamSizes {
    width: serde_json::Value,
    address_bits: serde_json::Value,
    words: serde_json::Value,
}

impl RamSizes {
    fn bits(&self) -> Option<u64> {
        let number = |value: &serde_json::Value| u64::from_str_radix(value.as_str()?, 2).ok();
        let all = 1u64.checked_shl(number(&self.address_bits)?.try_into().ok()?);
        number(&self.width)?.checked_mul(number(&self.words).or(all)?)
    }
}

impl Wire {
    fn from_raw((name, raw): (String, RawWire)) -> Option<Self> {
        if name.starts_with('$') {
            return None;
        }
        // The words of a memory built from flip-flops have only their flat names.
        let memory_word = || name.split_once('.').filter(|_| name.ends_with(']'));
        let path = raw.attributes.hdlname.split_once(' ').or_else(memory_word);
        Some(Self {
            instance: path.map(instance),
            name,
            bits: raw.bits.iter().map(Bit::net).collect(),
            offset: raw.offset,
        })
    }
}

/// From a path, split behind its first step. One in a generate block is named `block.instance`.
fn instance((first, _): (&str, &str)) -> String {
    first.rsplit('.').next().unwrap_or(first).to_owned()
}

fn nets(bits: &[Bit]) -> impl Iterator<Item = Net> {
    bits.iter().filter_map(Bit::net)
}

#[derive(Deserialize)]
struct RawFile {
    modules: HashMap<String, RawModule>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct RawModule {
    parameter_default_values: RamSizes,
    ports: BTreeMap<String, RawWire>,
    cells: BTreeMap<String, RawCell>,
    netnames: BTreeMap<String, RawWire>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct RawCell {
    parameters: RamSizes,
    r#type: String,
    attributes: Attributes,
    port_directions: BTreeMap<String, Direction>,
    connections: BTreeMap<String, Vec<Bit>>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct RawWire {
    bits: Vec<Bit>,
    offset: i64,
    attributes: Attributes,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Attributes {
    src: String,
    hdlname: String,
}

#[derive(PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Direction {
    Input,
    Output,
    Inout,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Bit {
    Net(Net),
    Constant(serde::de::IgnoredAny),
}

impl Bit {
    fn net(&self) -> Option<Net> {
        match self {
            Self::Net(net) => Some(*net),
            Self::Constant(_) => None,
        }
    }
}

/// iCE40 cells: `a.x_q` and `b.y_q` are registers, `both` feeds both of them, `only_b` feeds the
/// second alone, and `out` drives a port from the first. The cells' names are no guide.
#[cfg(test)]
pub(crate) fn sample() -> Netlist {
    use serde_json::json;
    let lut = |i0: u64, i1: u64, o: u64| {
        json!({"type": "SB_LUT4", "port_directions": {"O": "output"},
            "connections": {"I0": [i0], "I1": [i1], "I2": ["0"], "O": [o]}})
    };
    let flip_flop = |src: &str, d: u64, q: u64| {
        json!({"type": "SB_DFF", "attributes": {"src": src}, "port_directions": {"Q": "output"},
            "connections": {"C": [2], "D": [d], "Q": [q]}})
    };
    let wire = |hdlname: &str, bits| json!({"bits": bits, "attributes": {"hdlname": hdlname}});
    let file = json!({"modules": {"t": {
        "ports": {"clk": {"bits": [2]}, "out": {"bits": [14]}},
        "cells": {
            "first": flip_flop("t_a.v:7.1-7.9|ff_map.v:2.1-2.9", 12, 10),
            "a.second": flip_flop("t_b.v:5.1-5.9", 13, 11),
            "both": lut(10, 11, 12), "only_b": lut(12, 11, 13), "out": lut(10, 10, 14),
            "b.mem.0.0": {"type": "SB_RAM40_4K", "connections": {"RADDR": [11, "0"]}},
        },
        "netnames": {
            "a.o": wire("a o", json!([10])),
            "a.x_q": wire("a x_q", json!(["0", 10])),
            "b.i_q": wire("b i_q", json!([10])),
            "b.y_q": wire("b y_q", json!([11])),
        },
    }}});
    Netlist::parse(file.to_string().as_bytes(), "t").unwrap()
}

/// The registers of [`sample`] as they were declared.
#[cfg(test)]
pub(crate) fn sample_registers() -> Netlist {
    use serde_json::json;
    let register = |hdlname: &str, src: &str, q: u64| {
        json!({"type": "$dff", "attributes": {"hdlname": hdlname, "src": src},
            "port_directions": {"Q": "output"}, "connections": {"Q": [q]}})
    };
    let file = json!({"modules": {"t": {
        "cells": {
            "a._0_": register("a _0_", "t_a.v:7.1-7.9", 3),
            "b._0_": register("b _0_", "t_b.v:5.1-5.9", 4),
        },
        "netnames": {"a.x_q": {"bits": [2, 3]}, "b.i_q": {"bits": [3]}, "b.y_q": {"bits": [4]}},
    }}});
    Netlist::parse(file.to_string().as_bytes(), "t").unwrap()
}
