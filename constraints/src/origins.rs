//! Which block declared each register of a mapped netlist.
//!
//! The evidence is the names of wires, which every version of Yosys keeps. A net has a name in each
//! block that sees it, but all those names lead to one register of the design as it was written.

use std::collections::{HashMap, HashSet};

use crate::netlist::{Cell, Net, Netlist};

/// Registers outside every instance.
const TOP: &str = "(top)";

pub(crate) struct Origins<'a> {
    /// The result of `targets/registers.ys`.
    declared: &'a Netlist,
    /// For a net of the mapped netlist, the declared registers that drive it: several if they
    /// were equal, and so were merged.
    registers: HashMap<Net, Vec<&'a Cell>>,
    /// The instance that names a net; of several, the one that calls it a register.
    seen_by: HashMap<Net, &'a str>,
    instances: HashSet<&'a str>,
}

impl<'a> Origins<'a> {
    pub fn new(declared: &'a Netlist, mapped: &'a Netlist) -> Self {
        let by_name: HashMap<&str, _> = (declared.wires.iter())
            .map(|wire| (wire.name.as_str(), wire))
            .collect();
        let mut registers: HashMap<Net, Vec<&Cell>> = HashMap::new();
        let mut seen_by = HashMap::new();
        for wire in &mapped.wires {
            let before = by_name.get(wire.name.as_str());
            for (bit, net) in wire.bits.iter().enumerate() {
                let Some(net) = *net else { continue };
                // A state machine that was recoded has more bits than it had.
                let driver = before
                    .and_then(|before| *before.bits.get(bit).or(before.bits.last())?)
                    .and_then(|net| declared.driver(net));
                if let Some(driver) = driver {
                    let drivers = registers.entry(net).or_default();
                    drivers.push(&declared.cells[driver]);
                }
                if let Some(instance) = wire.instance.as_deref() {
                    let block = seen_by.entry(net).or_insert(instance);
                    if wire.name.contains("_q") {
                        *block = instance;
                    }
                }
            }
        }
        Self {
            declared,
            registers,
            seen_by,
            instances: (mapped.wires.iter())
                .filter_map(|wire| wire.instance.as_deref())
                .collect(),
        }
    }

    /// The block of a flip-flop or a memory of the mapped netlist.
    pub fn block(&self, cell: &Cell) -> &'a str {
        let name = cell.name.trim_start_matches("$memory\\");
        let by_name = || name.split('.').find_map(|part| self.instances.get(part));
        let by_net = || cell.outputs.iter().find_map(|net| self.seen_by.get(net));
        // A memory keeps its own name. A flip-flop's may come from any block that reads it.
        let block = match cell.outputs[..] {
            [net] => (self.declaration(cell, net))
                .map(block_of)
                .or_else(|| by_net().or_else(by_name).copied()),
            _ => by_name().or_else(by_net).copied(),
        };
        block.unwrap_or(TOP)
    }

    fn declaration(&self, cell: &Cell, output: Net) -> Option<&'a Cell> {
        if let Some(drivers) = self.registers.get(&output) {
            // Which of merged registers stays depends on Yosys's version, and the figures must not.
            return drivers.iter().copied().min_by_key(|cell| block_of(cell));
        }
        // The output has lost its names, as behind an inverter. The `always` block is evidence
        // if only one block has it.
        let is_source = |register: &&Cell| {
            let is_kept = |place| cell.source.split('|').any(|kept| kept == place);
            !register.source.is_empty() && register.source.split('|').all(is_kept)
        };
        let mut sources = self.declared.cells.iter().filter(is_source);
        let first = sources.next()?;
        (sources.all(|other| other.instance == first.instance)).then_some(first)
    }
}

fn block_of(register: &Cell) -> &str {
    register.instance.as_deref().unwrap_or(TOP)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::netlist::{sample, sample_registers};

    #[test]
    fn a_register_is_in_the_block_that_declares_it_whatever_others_call_it() {
        let (declared, mut mapped) = (sample_registers(), sample());
        let blocks = |mapped: &Netlist| {
            let origins = Origins::new(&declared, mapped);
            let block = |name| origins.block(&mapped.cells[mapped.find(name).unwrap()]);
            ["first", "a.second", "b.mem.0.0"].map(block).join(" ")
        };
        assert_eq!(blocks(&mapped), "a b b");
        let wires = std::mem::take(&mut mapped.wires);
        assert!(blocks(&mapped).starts_with("a b "), "by `src` alone");
        mapped.wires = wires;
        for cell in &mut mapped.cells {
            cell.source.clear();
        }
        assert_eq!(blocks(&mapped), "a b b", "by the wires alone");
    }
}
