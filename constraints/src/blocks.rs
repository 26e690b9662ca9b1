//! Which block each cell of a flat netlist belongs to.
//!
//! Mapping loses the origin of logic, and the names that Yosys then makes up cross blocks. Registers
//! keep their origin. So logic goes with the registers that it feeds.

use std::collections::{HashMap, HashSet};

use crate::Register;
use crate::netlist::{Cell, Netlist};

/// Logic between several blocks.
const SHARED: &str = "(shared)";
/// Registers outside every instance.
const TOP: &str = "(top)";

pub(crate) struct Blocks<'a> {
    pub netlist: &'a Netlist,
    is_register: Vec<bool>,
    owners: Vec<&'a str>,
}

impl<'a> Blocks<'a> {
    /// `is_register` says which cells hold state: flip-flops and memories.
    pub fn new(netlist: &'a Netlist, is_register: impl Fn(&Cell) -> bool) -> Self {
        let origins = Origins::new(netlist);
        let is_register: Vec<bool> = netlist.cells.iter().map(is_register).collect();
        let cells = 0..netlist.cells.len();
        let mut registers: Vec<Option<&str>> = (netlist.cells.iter().zip(&is_register))
            .map(|(cell, &is_register)| is_register.then(|| origins.block(cell)).flatten())
            .collect();
        // Registers that Yosys made itself, as for a state machine or a memory, have no origin.
        for cell in cells.clone().filter(|&cell| is_register[cell]) {
            registers[cell].get_or_insert_with(|| origins.block_by_output(&netlist.cells[cell]));
        }
        let fed = spread(&registers, |cell| netlist.fan_in(cell));
        let feeding = spread(&registers, |cell| netlist.fan_out(cell));
        let owners = cells
            .map(|cell| fed[cell].filter(|&block| block != SHARED).or(feeding[cell]))
            .map(|owner| owner.unwrap_or(SHARED))
            .collect();
        Self {
            netlist,
            is_register,
            owners,
        }
    }

    pub fn owner(&self, cell: usize) -> &'a str {
        self.owners[cell]
    }

    /// The register that `cell` is, or else the one that it feeds: nextpnr names an iCE40 cell
    /// after its LUT.
    pub fn register_at(&self, cell: usize) -> Register {
        let mut candidates = [cell].into_iter().chain(self.netlist.fan_out(cell));
        let register = candidates.find(|&c| self.is_register[c]).unwrap_or(cell);
        Register {
            block: self.owner(register).to_owned(),
            name: (self.signal(register))
                .unwrap_or_else(|| self.netlist.cells[register].name.clone()),
        }
    }

    /// The name in its own block of what a flip-flop drives; by custom, it ends in `_q`.
    fn signal(&self, register: usize) -> Option<String> {
        let &[net] = self.netlist.cells[register].outputs.as_slice() else {
            return None;
        };
        let (wire, bit) = (self.netlist.wires.iter())
            .filter(|wire| wire.instance == self.owner(register))
            .filter_map(|wire| Some((wire, wire.bits.iter().position(|&bit| bit == Some(net))?)))
            .min_by_key(|(wire, _)| (!wire.name.contains("_q"), wire.name.len()))?;
        Some(match wire.bits.len() {
            1 => wire.name.clone(),
            _ => format!("{}[{}]", wire.name, wire.offset + bit as i64),
        })
    }
}

/// Carries each register's block along `next`, through logic. Where two meet, it is [`SHARED`].
fn spread<'a, I: Iterator<Item = usize>>(
    registers: &[Option<&'a str>],
    next: impl Fn(usize) -> I,
) -> Vec<Option<&'a str>> {
    let mut blocks = registers.to_vec();
    let mut pending: Vec<usize> = (0..blocks.len()).filter(|&c| blocks[c].is_some()).collect();
    while let Some(cell) = pending.pop() {
        for logic in next(cell).filter(|&other| registers[other].is_none()) {
            let merged = match blocks[logic] {
                Some(block) if Some(block) != blocks[cell] => Some(SHARED),
                _ => blocks[cell],
            };
            if blocks[logic] != merged {
                blocks[logic] = merged;
                pending.push(logic);
            }
        }
    }
    blocks
}

/// The evidence of where a register came from.
struct Origins<'a> {
    /// Flattening marks all that it takes from an instance with that instance's place in the top.
    by_place: HashMap<&'a str, &'a str>,
    instances: HashSet<&'a str>,
    /// Of the instances that see a net, the one that calls it a register.
    by_net: HashMap<u64, &'a str>,
}

impl<'a> Origins<'a> {
    fn new(netlist: &'a Netlist) -> Self {
        let top_file = format!("{}.v:", netlist.top);
        let (mut by_place, mut by_net) = (HashMap::new(), HashMap::new());
        for wire in &netlist.wires {
            let instance = wire.instance.as_str();
            let places = wire.source.split('|').filter(|p| p.starts_with(&top_file));
            by_place.extend(places.map(|place| (place, instance)));
            for &net in wire.bits.iter().flatten() {
                let block = by_net.entry(net).or_insert(instance);
                if wire.name.contains("_q") {
                    *block = instance;
                }
            }
        }
        Self {
            by_place,
            instances: netlist.wires.iter().map(|w| w.instance.as_str()).collect(),
            by_net,
        }
    }

    fn block(&self, cell: &Cell) -> Option<&'a str> {
        cell.source
            .split('|')
            .find_map(|place| self.by_place.get(place).copied())
    }

    fn block_by_output(&self, cell: &Cell) -> &'a str {
        let name = cell.name.trim_start_matches("$memory\\");
        let by_name = || name.split('.').find_map(|part| self.instances.get(part));
        let by_net = || cell.outputs.iter().find_map(|net| self.by_net.get(net));
        // A memory keeps its own name. A flip-flop's may come from any block that reads it.
        let block = match cell.outputs.len() {
            1 => by_net().or_else(by_name),
            _ => by_name().or_else(by_net),
        };
        block.copied().unwrap_or(TOP)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::netlist::sample;

    #[test]
    fn registers_go_by_their_origin_and_logic_by_what_it_feeds() {
        let netlist = sample();
        let blocks = Blocks::new(&netlist, |cell| cell.primitive != "SB_LUT4");
        let cell = |name| netlist.find(name).unwrap();
        let names = ["first", "a.second", "b.mem.0.0", "only_b", "both", "out"];
        assert_eq!(
            names.map(|name| blocks.owner(cell(name))),
            ["a", "b", "b", "b", SHARED, "a"]
        );
        assert_eq!(blocks.register_at(cell("first")).name, "a.x_q[1]");
        assert_eq!(blocks.register_at(cell("only_b")).name, "b.y_q");
    }
}
