//! The memories that Yosys has left whole, as `$mem_v2` cells.

use std::collections::HashMap;

use super::{Flattener, Place, unfit};
use crate::Snag;
use crate::circuit::Signal;
use crate::design::Cell;
use crate::ram::{Ram, ReadPort, WritePort};

impl<'a> Flattener<'a> {
    /// Bit `index` of all that a memory's read ports give.
    pub(super) fn read_ram(
        &mut self,
        place: Place,
        cell: &'a Cell,
        index: usize,
    ) -> Result<Signal, Snag> {
        let size = |name| cell.parameter(name).unwrap_or(0);
        let (number, width) = (self.ram(place, cell), size("WIDTH").max(1));
        let port = index / width;
        if !self.rams[number].2.contains_key(&port) {
            let address = self.slice(place, cell, "RD_ADDR", port, size("ABITS"))?;
            for write in
                (0..size("WR_PORTS")).filter(|_| cell.attributes.contains_key("no_rw_check"))
            {
                self.slice(place, cell, "WR_EN", write, width)?;
                self.slice(place, cell, "WR_ADDR", write, size("ABITS"))?;
            }
            let (first, signals) = (self.circuit.nodes.len(), self.circuit.inputs(width));
            let data = first..first + width;
            self.circuit.rams[number]
                .reads
                .push(ReadPort { address, data });
            self.rams[number].2.insert(port, signals);
        }
        Ok(self.rams[number].2[&port][index % width])
    }

    /// The number of a memory among the circuit's.
    fn ram(&mut self, place: Place, cell: &'a Cell) -> usize {
        let mut known = self.rams.iter();
        let found = known.position(|(own, other, _)| *own == place && std::ptr::eq(*other, cell));
        found.unwrap_or_else(|| {
            let size = |name| cell.parameter(name).unwrap_or(0);
            self.circuit.rams.push(Ram {
                addresses: size("OFFSET")..size("OFFSET") + size("SIZE"),
                collides: cell.attributes.contains_key("no_rw_check"),
                reads: Vec::new(),
                writes: Vec::new(),
            });
            self.rams.push((place, cell, HashMap::new()));
            self.rams.len() - 1
        })
    }

    pub(super) fn write_ports(
        &mut self,
        place: Place,
        cell: &Cell,
    ) -> Result<Vec<WritePort>, Snag> {
        let is_all = |name: &str, digit| cell.parameters[name].chars().all(|own| own == digit);
        if !(is_all("RD_CLK_ENABLE", '0')
            && is_all("WR_CLK_ENABLE", '1')
            && is_all("WR_CLK_POLARITY", '1'))
        {
            return unfit(format!(
                "{} has a memory that is not written on the rising edge",
                self.kind(place)
            ));
        }
        let size = |name| cell.parameter(name).unwrap_or(0);
        let port = |port: usize| {
            self.check_clock(place, cell.connections["WR_CLK"][port])?;
            Ok(WritePort {
                enable: self.slice(place, cell, "WR_EN", port, size("WIDTH"))?,
                address: self.slice(place, cell, "WR_ADDR", port, size("ABITS"))?,
                data: self.slice(place, cell, "WR_DATA", port, size("WIDTH"))?,
            })
        };
        (0..size("WR_PORTS")).map(port).collect()
    }

    /// One port's share of a pin.
    fn slice(
        &mut self,
        place: Place,
        cell: &Cell,
        pin: &str,
        port: usize,
        bits: usize,
    ) -> Result<Vec<Signal>, Snag> {
        let own = cell.connections[pin].iter().skip(port * bits).take(bits);
        own.map(|&bit| self.signal(place, bit)).collect()
    }
}
