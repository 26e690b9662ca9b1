//! Maps whose weights change from beat to beat: a ROM of them, and general multipliers.

use rsforge_codec::Symbol;

use super::Network;

/// A register for the weights and the operands, and one for the sums.
const LATENCY: usize = 2;

#[derive(Debug, Clone)]
pub struct Table {
    pub block: String,
    pub about: String,
    pub inputs: Vec<String>,
    pub sums: Vec<Sum>,
    /// For each beat, the weights of all products.
    pub words: Vec<Vec<Symbol>>,
    pub has_enable: bool,
}

/// An output.
#[derive(Debug, Clone)]
pub struct Sum {
    pub name: String,
    /// The inputs that it weighs.
    pub inputs: Vec<usize>,
    /// The number of its first product.
    pub first: usize,
}

impl Table {
    /// `weight` takes a beat, an output and an input. Products that are always zero are left out.
    pub fn build(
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
        }
    }

    /// The wires that a sum adds.
    pub fn products(&self, sum: &Sum) -> impl Iterator<Item = String> {
        sum.inputs
            .iter()
            .map(|&input| format!("{}_{}", sum.name, self.inputs[input]))
    }

    pub fn output_names(&self) -> impl DoubleEndedIterator<Item = &String> {
        self.sums.iter().map(|sum| &sum.name)
    }
}

/// What weighs the symbols of a beat. A table also takes the beat's index.
#[derive(Debug, Clone)]
pub enum Weights {
    Fixed(Network),
    Varying(Table),
}

impl Weights {
    pub fn latency(&self) -> usize {
        match self {
            Self::Fixed(network) => network.latency(),
            Self::Varying(_) => LATENCY,
        }
    }

    pub fn fixed(self) -> Option<Network> {
        match self {
            Self::Fixed(network) => Some(network),
            Self::Varying(_) => None,
        }
    }

    pub fn varies(&self) -> bool {
        matches!(self, Self::Varying(_))
    }

    pub fn block(&self) -> &str {
        match self {
            Self::Fixed(network) => &network.block,
            Self::Varying(table) => &table.block,
        }
    }
}
