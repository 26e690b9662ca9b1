//! The inverses of a field or of a subfield, as a ROM.

use std::collections::BTreeSet;

use askama::Template;
use rsforge_codec::{Field, Symbol};

use crate::emit::{Style, hex, render};
use crate::graph::{Clocking, Connected, Module, Parameter, Used};

/// From this many words a table would take dozens of LUTs.
const SMALLEST_BLOCK_ROM: usize = 256;

#[derive(Debug, Clone)]
pub struct Table {
    /// For each address bit, the bit of an element that it is.
    pub address_masks: Vec<Symbol>,
    pub inverses: Vec<Symbol>,
}

#[derive(Template)]
#[template(path = "field/inverse/table.v")]
struct Text<'a> {
    style: Style<'a>,
    table: &'a Table,
    bits: usize,
    /// Some addresses and their words, for each line.
    lines: Vec<Vec<(String, String)>>,
}

impl Table {
    /// For the subfield GF(2^bits).
    pub fn new(field: &Field, bits: u32) -> Self {
        let (address_masks, inverses) = subfield_table(field, bits);
        Self {
            address_masks,
            inverses,
        }
    }

    pub fn in_block_ram(&self) -> bool {
        self.inverses.len() >= SMALLEST_BLOCK_ROM
    }
}

impl Module for Table {
    fn name(&self) -> &str {
        "gf_table"
    }

    fn clocking(&self) -> Clocking {
        Clocking::Clock
    }

    fn parameters(&self) -> Vec<Parameter> {
        vec![Parameter::polynomial()]
    }

    fn parts(&self) -> Vec<Used> {
        Vec::new()
    }

    fn text(&self, style: Style<'_>, _: &Connected) -> String {
        let bits = self.address_masks.len();
        let entry = |(address, inverse)| (hex(bits, address), style.symbol(inverse));
        let entries = Vec::from_iter(self.inverses.iter().enumerate().map(entry));
        render(&Text {
            style,
            table: self,
            bits,
            lines: entries.chunks(4).map(<[_]>::to_vec).collect(),
        })
    }

    fn is_fixed(&self) -> bool {
        true
    }
}

fn subfield_table(field: &Field, bits: u32) -> (Vec<Symbol>, Vec<Symbol>) {
    let size = 1 << bits;
    let stride = (field.order() / (size - 1)) as i64;
    let elements: Vec<Symbol> = (0..size as i64 - 1)
        .map(|i| field.exp(i * stride))
        .collect();
    let address = |masks: &[Symbol], x: Symbol| {
        masks
            .iter()
            .rfold(0, |address, mask| address << 1 | usize::from(x & mask != 0))
    };
    let mut masks = Vec::new();
    for bit in 0..field.m() {
        masks.push(1 << bit);
        let addresses: BTreeSet<_> = elements
            .iter()
            .chain(&[0])
            .map(|&x| address(&masks, x))
            .collect();
        if addresses.len() < 1 << masks.len() {
            masks.pop();
        }
    }
    let mut table = vec![0; size];
    for x in elements {
        table[address(&masks, x)] = field.inv(x);
    }
    (masks, table)
}
