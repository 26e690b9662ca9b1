//! Maps whose weights change from beat to beat: a ROM of them, and general multipliers.

use askama::Template;
use rsforge_codec::{Field, Symbol};

use crate::emit::{Comment, Style, listed, render, wrapped};
use crate::field::{GfMatrix, GfMul};
use crate::graph::{Clocking, Connected, Module, Parameter, Part, Used};
use crate::{LinearModule, bits_for};

/// A register for the weights and the operands, and one for the sums.
pub const LATENCY: usize = 2;

#[derive(Debug, Clone)]
pub struct Table {
    block: String,
    about: String,
    inputs: Vec<String>,
    sums: Vec<Sum>,
    /// For each beat, the weights of all products.
    words: Vec<Vec<Symbol>>,
    has_enable: bool,
    field: Field,
}

/// An output.
#[derive(Debug, Clone)]
pub struct Sum {
    name: String,
    /// The inputs that it weighs.
    inputs: Vec<usize>,
    /// The number of its first product.
    first: usize,
}

impl Table {
    /// `weight` takes a beat, an output and an input. Products that are always zero are left out.
    pub fn build(
        field: &Field,
        map: &super::Map<'_>,
        beats: usize,
        weight: &dyn Fn(usize, usize, usize) -> Symbol,
        has_enable: bool,
    ) -> Self {
        let (mut words, mut sums) = (vec![Vec::new(); beats], Vec::new());
        for (output, name) in map.outputs.iter().enumerate() {
            let (first, mut inputs) = (words[0].len(), Vec::new());
            for input in 0..map.inputs.len() {
                let weights: Vec<_> = (0..beats).map(|beat| weight(beat, output, input)).collect();
                if weights.iter().any(|&weight| weight != 0) {
                    inputs.push(input);
                    words
                        .iter_mut()
                        .zip(weights)
                        .for_each(|(word, weight)| word.push(weight));
                }
            }
            sums.push(Sum {
                name: name.clone(),
                inputs,
                first,
            });
        }
        Self {
            block: map.block.clone(),
            about: map.about.clone(),
            inputs: map.inputs.clone(),
            sums,
            words,
            has_enable,
            field: field.clone(),
        }
    }

    /// The wires that a sum adds.
    fn products(&self, sum: &Sum) -> impl Iterator<Item = String> {
        let product = |&input: &usize| format!("{}_{}", sum.name, self.inputs[input]);
        sum.inputs.iter().map(product)
    }

    fn output_names(&self) -> impl DoubleEndedIterator<Item = &String> {
        self.sums.iter().map(|sum| &sum.name)
    }

    /// What each bit of the inputs adds to each output, under one word of weights.
    fn images(&self, word: &[Symbol]) -> Vec<Vec<Symbol>> {
        let field = &self.field;
        let image = |(input, bit): (usize, u32)| {
            let weights = self.sums.iter().map(|sum| {
                let product = sum.inputs.iter().position(|&own| own == input);
                product.map_or(0, |product| word[sum.first + product])
            });
            weights.map(|weight| field.mul(weight, 1 << bit)).collect()
        };
        let bits = |input| (0..field.m()).map(move |bit| (input, bit));
        (0..self.inputs.len()).flat_map(bits).map(image).collect()
    }
}

#[derive(Template)]
#[template(path = "network/table.v")]
struct Text<'a> {
    style: Style<'a>,
    about: Comment,
    index_bits: usize,
    table: &'a Table,
}

impl Module for Table {
    fn name(&self) -> &str {
        &self.block
    }

    fn clocking(&self) -> Clocking {
        Clocking::Clock
    }

    fn parameters(&self) -> Vec<Parameter> {
        vec![
            Parameter::polynomial(),
            Parameter::new("inputs", self.inputs.len()),
            Parameter::new("outputs", self.sums.len()),
            Parameter::new("latency", LATENCY),
            Parameter::new("beats", self.words.len()),
        ]
    }

    fn parts(&self) -> Vec<Used> {
        let mut parts = Vec::new();
        GfMatrix {}.add_to(&mut parts);
        GfMul {}.add_to(&mut parts);
        parts
    }

    fn text(&self, style: Style<'_>, _: &Connected) -> String {
        render(&Text {
            style,
            about: Comment(self.about.clone()),
            index_bits: bits_for(self.words.len() - 1),
            table: self,
        })
    }

    fn is_fixed(&self) -> bool {
        true
    }

    fn definition(&self) -> Option<LinearModule> {
        let images = self.words.iter().map(|word| self.images(word)).collect();
        Some(LinearModule {
            latency: LATENCY,
            bits: self.field.m() as usize,
            images,
        })
    }
}
