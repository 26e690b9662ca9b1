//! A registered table of symbols that belongs to one code.

use askama::Template;

use crate::TableModule;
use crate::emit::{Comment, Style, render};
use crate::graph::{Clocking, Connected, Module, Parameter, Used};

/// From this many words a table would take dozens of LUTs for each symbol.
const SMALLEST_BLOCK_ROM: usize = 128;

#[derive(Debug)]
pub struct Lookup {
    pub name: &'static str,
    pub about: String,
    pub table: TableModule,
}

#[derive(Template)]
#[template(path = "network/lookup.v")]
struct Text<'a> {
    style: Style<'a>,
    about: Comment,
    rom: &'a Lookup,
    has_gaps: bool,
}

impl Lookup {
    pub const LATENCY: usize = 2;

    fn in_block_ram(&self) -> bool {
        self.table.words.len() >= SMALLEST_BLOCK_ROM
    }
}

impl Module for Lookup {
    fn name(&self) -> &str {
        self.name
    }

    fn clocking(&self) -> Clocking {
        Clocking::Clock
    }

    fn parameters(&self) -> Vec<Parameter> {
        vec![
            Parameter::polynomial(),
            Parameter::new("address_bits", self.table.address_bits),
            Parameter::new("symbols", self.table.words[0].1.len()),
        ]
    }

    fn parts(&self) -> Vec<Used> {
        Vec::new()
    }

    fn text(&self, style: Style<'_>, _: &Connected) -> String {
        render(&Text {
            style,
            about: Comment(self.about.clone()),
            rom: self,
            has_gaps: self.table.words.len() < 1 << self.table.address_bits,
        })
    }

    fn is_fixed(&self) -> bool {
        true
    }

    fn table(&self) -> Option<TableModule> {
        Some(self.table.clone())
    }
}
