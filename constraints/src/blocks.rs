//! Which block each cell of a flat netlist belongs to.
//!
//! Mapping loses the origin of logic, and the names that Yosys then makes up cross blocks. Registers
//! keep their origin. So logic goes with the registers that it feeds.

use crate::netlist::{Cell, Netlist};
use crate::{Register, timed};

/// Logic between several blocks.
const SHARED: &str = "(shared)";

pub(crate) struct Blocks<'a> {
    pub netlist: &'a Netlist,
    is_register: Vec<bool>,
    owners: Vec<&'a str>,
}

impl<'a> Blocks<'a> {
    /// `origin` gives the block of each cell that holds state: flip-flops and memories.
    pub fn new(netlist: &'a Netlist, origin: impl Fn(&Cell) -> Option<&'a str>) -> Self {
        let registers: Vec<Option<&str>> = netlist.cells.iter().map(origin).collect();
        let fed = spread(&registers, |cell| netlist.fan_in(cell));
        let feeding = spread(&registers, |cell| netlist.fan_out(cell));
        let is_timed = registers.contains(&Some(timed::REGISTERS));
        let owners = (0..registers.len())
            .map(|cell| fed[cell].filter(|&block| block != SHARED).or(feeding[cell]))
            .zip(&registers)
            .map(|(owner, register)| match owner.unwrap_or(SHARED) {
                _ if is_timed && register.is_none() => timed::CORE,
                owner => owner,
            })
            .collect();
        Self {
            netlist,
            is_register: registers.iter().map(Option::is_some).collect(),
            owners,
        }
    }

    pub fn owner(&self, cell: usize) -> &'a str {
        self.owners[cell]
    }

    /// Whether a cell is the core's, and not there to time it.
    pub fn counts(&self, cell: usize) -> bool {
        self.owners[cell] != timed::REGISTERS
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
            .filter(|wire| wire.instance.as_deref() == Some(self.owner(register)))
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

/// The blocks of [`crate::netlist::sample`].
#[cfg(test)]
pub(crate) fn of_sample(netlist: &Netlist) -> Blocks<'_> {
    Blocks::new(netlist, |cell| match cell.name.as_str() {
        "first" => Some("a"),
        "a.second" | "b.mem.0.0" => Some("b"),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::netlist::sample;

    #[test]
    fn logic_goes_by_what_it_feeds() {
        let netlist = sample();
        let blocks = of_sample(&netlist);
        let cell = |name| netlist.find(name).unwrap();
        let names = ["only_b", "both", "out"];
        assert_eq!(
            names.map(|name| blocks.owner(cell(name))),
            ["b", SHARED, "a"]
        );
        assert_eq!(blocks.register_at(cell("first")).name, "a.x_q[1]");
        assert_eq!(blocks.register_at(cell("only_b")).name, "b.y_q");
    }
}
