//! A list of words that belongs to one code, as a module of its own.

use askama::Template;
use rsforge_codec::Symbol;

use crate::bits_for;
use crate::emit::{Style, range, render};
use crate::graph::{Clocking, Connected, Module, Parameter, Used};

#[derive(Debug)]
pub struct Rom {
    pub name: &'static str,
    pub about: &'static str,
    /// The index of the first word.
    pub first: usize,
    pub words: Vec<Vec<Symbol>>,
}

#[derive(Template)]
#[template(path = "network/rom.v")]
struct Text<'a> {
    style: Style<'a>,
    rom: &'a Rom,
    index_bits: usize,
    words: Vec<(usize, &'a Vec<Symbol>)>,
}

impl Rom {
    fn last(&self) -> usize {
        self.first + self.words.len() - 1
    }
}

impl Module for Rom {
    fn name(&self) -> &str {
        self.name
    }

    fn clocking(&self) -> Clocking {
        Clocking::None
    }

    fn parameters(&self) -> Vec<Parameter> {
        vec![
            Parameter::polynomial(),
            Parameter::new("last_index", self.last()),
            Parameter::new("symbols", self.words[0].len()),
        ]
    }

    fn parts(&self) -> Vec<Used> {
        Vec::new()
    }

    fn text(&self, style: Style<'_>, _: &Connected) -> String {
        render(&Text {
            style,
            rom: self,
            index_bits: bits_for(self.last()),
            words: (self.first..).zip(&self.words).collect(),
        })
    }

    fn is_fixed(&self) -> bool {
        true
    }
}
