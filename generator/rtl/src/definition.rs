//! What a core's networks and its inverter are meant to compute, for proofs to hold them to.

use rsforge_codec::Symbol;

use crate::Plan;
use crate::network::{Table, Weights};

/// A module that is linear over GF(2), from its port `inputs` to its port `outputs`.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct LinearModule {
    /// In clocks.
    pub latency: usize,
    /// For each value of its port `index`, or once if it has none: for each bit of the inputs,
    /// what that adds to each output symbol.
    pub images: Vec<Vec<Vec<Symbol>>>,
}

impl Plan {
    /// The definition of the module `NAME_block`, if that is a network or a table of weights.
    pub fn linear_module(&self, block: &str) -> Option<LinearModule> {
        let weights = self.weights(block)?;
        let latency = weights.latency();
        let images = match weights {
            Weights::Fixed(network) => vec![network.images],
            Weights::Varying(table) => table
                .words
                .iter()
                .map(|word| self.images(&table, word))
                .collect(),
        };
        Some(LinearModule { latency, images })
    }

    /// The clocks through `NAME_gf_inverse`.
    pub fn inverse_latency(&self) -> usize {
        self.decoder.inverse.latency
    }

    fn images(&self, table: &Table, word: &[Symbol]) -> Vec<Vec<Symbol>> {
        let field = self.spec.code.field();
        let image = |(input, bit): (usize, u32)| {
            let weights = table.sums.iter().map(|sum| {
                let product = sum.inputs.iter().position(|&own| own == input);
                product.map_or(0, |product| word[sum.first + product])
            });
            weights.map(|weight| field.mul(weight, 1 << bit)).collect()
        };
        let bits =
            (0..table.inputs.len()).flat_map(|input| (0..field.m()).map(move |bit| (input, bit)));
        bits.map(image).collect()
    }
}
