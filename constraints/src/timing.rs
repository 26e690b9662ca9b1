//! The slowest path from register to register, told by block.

use serde::{Deserialize, Serialize};

use crate::blocks::Blocks;

/// The path that limits the clock.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CriticalPath {
    /// Where it starts.
    pub from: Register,
    /// Where it ends.
    pub to: Register,
    /// The LUTs, carry cells or gates that it passes through.
    pub levels: u32,
    /// Time in cells, with the registers' own.
    pub logic_ns: f64,
    /// Time in wires. An ASIC has none before layout.
    pub routing_ns: f64,
    /// Its stretches in order, one for each block that it crosses.
    pub blocks: Vec<BlockDelay>,
}

/// A flip-flop or a memory.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Register {
    /// The instance in the top that holds it.
    pub block: String,
    /// Its name in the Verilog if that survived, or else in the netlist.
    pub name: String,
}

/// A stretch of a [`CriticalPath`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct BlockDelay {
    pub block: String,
    pub levels: u32,
    pub ns: f64,
}

/// One run of place and route.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Placement {
    /// `None` is nextpnr's own seed.
    pub seed: Option<u32>,
    /// `None` if it found no room.
    pub clock_mhz: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Timing {
    pub clock_mhz: f64,
    pub path: CriticalPath,
}

/// A path as a timing tool gives it. The first hop is the starting register, the last the ending.
#[derive(Debug, PartialEq)]
pub(crate) struct Trace {
    pub clock_mhz: f64,
    pub hops: Vec<Hop>,
}

/// A cell on a path, with the wire that leads to it.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Hop {
    pub cell: String,
    pub is_level: bool,
    pub logic_ns: f64,
    pub routing_ns: f64,
}

impl Trace {
    /// Returns `None` for a path without hops.
    pub fn by_block(&self, blocks: &Blocks) -> Option<Timing> {
        let register = |hop: &Hop| match find(blocks, &hop.cell) {
            Some(cell) => blocks.register_at(cell),
            None => Register {
                block: "(packing)".to_owned(),
                name: hop.cell.clone(),
            },
        };
        let (from, to) = (register(self.hops.first()?), register(self.hops.last()?));
        let mut stretches: Vec<BlockDelay> = Vec::new();
        let mut block = from.block.as_str();
        for hop in &self.hops {
            // A cell that the placer added stays with the one before it.
            block = find(blocks, &hop.cell).map_or(block, |cell| blocks.owner(cell));
            let (levels, ns) = (u32::from(hop.is_level), hop.logic_ns + hop.routing_ns);
            match stretches.last_mut() {
                Some(last) if last.block == block => {
                    last.levels += levels;
                    last.ns = to_picoseconds(last.ns + ns);
                }
                _ => stretches.push(BlockDelay {
                    block: block.to_owned(),
                    levels,
                    ns: to_picoseconds(ns),
                }),
            }
        }
        let path = CriticalPath {
            levels: stretches.iter().map(|stretch| stretch.levels).sum(),
            logic_ns: to_picoseconds(self.hops.iter().map(|hop| hop.logic_ns).sum()),
            routing_ns: to_picoseconds(self.hops.iter().map(|hop| hop.routing_ns).sum()),
            blocks: stretches,
            from,
            to,
        };
        // To the digits that nextpnr prints.
        let clock_mhz = (self.clock_mhz * 100.0).round() / 100.0;
        Some(Timing { clock_mhz, path })
    }
}

/// The Yosys cell that a packed cell is named after.
fn find(blocks: &Blocks, packed: &str) -> Option<usize> {
    let netlist = blocks.netlist;
    netlist.find(packed).or_else(|| {
        let mut suffixes = packed.rmatch_indices(['_', '$']).take(3);
        suffixes.find_map(|(at, _)| netlist.find(&packed[..at]))
    })
}

fn to_picoseconds(ns: f64) -> f64 {
    (ns * 1000.0).round() / 1000.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_cut_where_it_changes_block() {
        let netlist = crate::netlist::sample();
        let blocks = crate::blocks::of_sample(&netlist);
        let hop = |cell: &str, is_level| Hop {
            cell: cell.to_owned(),
            is_level,
            logic_ns: 0.5,
            routing_ns: 1.0,
        };
        let hops = vec![
            hop("first_DFFLC", false),
            hop("both$CCU2_COMB0", true),
            hop("$nextpnr_ICESTORM_LC_0", true),
            hop("only_b_LC", true),
        ];
        let path = Trace {
            clock_mhz: 166.0,
            hops,
        }
        .by_block(&blocks)
        .unwrap()
        .path;
        assert_eq!((&*path.from.name, &*path.to.name), ("a.x_q[1]", "b.y_q"));
        assert_eq!((path.levels, path.logic_ns, path.routing_ns), (3, 2.0, 4.0));
        let stretches: Vec<_> = path
            .blocks
            .iter()
            .map(|s| (&*s.block, s.levels, s.ns))
            .collect();
        assert_eq!(
            stretches,
            [("a", 0, 1.5), ("(shared)", 2, 3.0), ("b", 1, 1.5)]
        );
    }
}
