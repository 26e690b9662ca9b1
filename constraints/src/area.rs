//! What a netlist occupies, in all and by block.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::blocks::Blocks;
use crate::netlist::{Cell, Netlist};
use crate::target::Device;

/// The size of a design.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Area {
    /// The device's logic cells, or the standard cells of an ASIC.
    pub cells: u64,
    /// Flip-flops.
    pub flip_flops: u64,
    /// Block RAMs.
    pub rams: u64,
    /// For an ASIC, the sum of its cells' areas, in the unit of the Liberty file.
    pub area: Option<f64>,
    /// For an ASIC, all but the RAMs, in the area of the library's smallest NAND gate with two inputs.
    #[serde(default)]
    pub logic_nand2: Option<f64>,
    /// For an ASIC, the bits of those RAMs.
    #[serde(default)]
    pub memory_bits: Option<u64>,
    /// The share of each block, largest first. The shares add up to the figures above.
    pub blocks: Vec<BlockArea>,
    /// How many of each primitive Yosys used.
    pub primitives: BTreeMap<String, u64>,
}

/// One block's share of an [`Area`].
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct BlockArea {
    /// An instance in the top, or a word in brackets for what belongs to none.
    pub block: String,
    pub cells: u64,
    pub flip_flops: u64,
    pub rams: u64,
    pub area: Option<f64>,
}

impl BlockArea {
    fn add(&mut self, other: &Self) {
        self.cells += other.cells;
        self.flip_flops += other.flip_flops;
        self.rams += other.rams;
        self.area = other.area.map(|area| area + self.area.unwrap_or(0.0));
    }
}

impl Area {
    /// Adds up what `cost` says of each cell.
    pub(crate) fn count(blocks: &Blocks, cost: impl Fn(&Cell) -> BlockArea) -> Self {
        let mut total = BlockArea::default();
        let mut shares: BTreeMap<&str, BlockArea> = BTreeMap::new();
        let mut primitives = BTreeMap::new();
        let cells = blocks.netlist.cells.iter().enumerate();
        for (index, cell) in cells.filter(|&(index, _)| blocks.counts(index)) {
            let cost = cost(cell);
            *primitives.entry(cell.primitive.clone()).or_default() += 1;
            if cost != BlockArea::default() {
                total.add(&cost);
                shares.entry(blocks.owner(index)).or_default().add(&cost);
            }
        }
        let mut blocks: Vec<BlockArea> = (shares.into_iter())
            .map(|(block, share)| BlockArea {
                block: block.to_owned(),
                ..share
            })
            .collect();
        blocks.sort_by_key(|share| Reverse(share.area.map_or(share.cells, |area| area as u64)));
        Self {
            cells: total.cells,
            flip_flops: total.flip_flops,
            rams: total.rams,
            area: total.area,
            blocks,
            primitives,
            ..Self::default()
        }
    }

    /// Takes nextpnr's count of cells, which includes those for constants and carry chains.
    pub(crate) fn packed_into(&mut self, cells: u64) {
        if cells > self.cells {
            self.blocks.push(BlockArea {
                block: "(packing)".to_owned(),
                cells: cells - self.cells,
                ..BlockArea::default()
            });
        }
        self.cells = cells;
    }
}

impl Device {
    pub(crate) fn is_register(&self, cell: &Cell) -> bool {
        cell.primitive.starts_with(&self.flip_flop_prefix)
            || self.lut_rams.contains_key(&cell.primitive)
            || self.rams.contains_key(&cell.primitive)
    }

    pub(crate) fn cost(&self, netlist: &Netlist, cell: &Cell) -> BlockArea {
        let of = |table: &BTreeMap<String, u64>| table.get(&cell.primitive).copied().unwrap_or(0);
        let is_flip_flop = cell.primitive.starts_with(&self.flip_flop_prefix);
        let takes_cell =
            is_flip_flop && self.cell_holds_flip_flop && !self.joins_lut(netlist, cell);
        BlockArea {
            cells: of(&self.cells) + of(&self.lut_rams) + u64::from(takes_cell),
            flip_flops: u64::from(is_flip_flop),
            rams: of(&self.rams),
            ..BlockArea::default()
        }
    }

    fn joins_lut(&self, netlist: &Netlist, flip_flop: &Cell) -> bool {
        (flip_flop
            .data
            .filter(|&net| netlist.readers(net).len() == 1))
        .and_then(|net| netlist.driver(net))
        .is_some_and(|driver| self.cells.contains_key(&netlist.cells[driver].primitive))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Target;
    use crate::target::Family;

    #[test]
    fn an_ice40_flip_flop_shares_a_cell_only_with_a_lut_of_its_own() {
        let netlist = crate::netlist::sample();
        let device = Family::of(Target::Ice40).unwrap().device();
        let blocks = crate::blocks::of_sample(&netlist);
        let mut area = Area::count(&blocks, |cell| device.cost(&netlist, cell));
        assert_eq!((area.cells, area.flip_flops, area.rams), (4, 2, 1));
        area.packed_into(6);
        let shares: Vec<_> = area.blocks.iter().map(|b| (&*b.block, b.cells)).collect();
        assert_eq!(
            shares,
            [("a", 2), ("(shared)", 1), ("b", 1), ("(packing)", 2)]
        );
    }
}
