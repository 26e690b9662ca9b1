//! What a core's arithmetic is meant to compute, for proofs to hold it to.

use rsforge_codec::{Code, Symbol};

use crate::Plan;
use crate::network::{Table, Weights};
use crate::plan::Locators;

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

/// Where the decoder shows a frame's syndromes, and which they are.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Syndromes<'a> {
    /// The wire of the top that is high with each result.
    pub valid: &'static str,
    /// The wire that holds the result.
    pub signal: &'static str,
    /// Syndrome j is the sum of each symbol i times `code.check(j, i, origin)`.
    pub code: &'a Code,
    /// See `code`.
    pub origin: usize,
    /// A result holds syndrome 0 of this many words, then syndrome 1 of each, and so on. The frame's
    /// codewords come first, over as many results as they need. Any further words are their powers.
    pub words: usize,
}

impl Plan {
    /// The definition of the decoder's syndromes.
    pub fn syndromes(&self) -> Syndromes<'_> {
        let decoder = &self.decoder;
        Syndromes {
            valid: "summed",
            signal: "syndrome",
            code: &decoder.spec.code,
            origin: decoder.origin,
            words: decoder.solver.joint().map_or(1, |solver| solver.sequences),
        }
    }

    /// What the `NAME_gf_scale` at `path` in the decoder must multiply by, if the plan has one
    /// there. The path is the instances' names from the top, apart by dots.
    pub fn constant_factor(&self, path: &str) -> Option<Symbol> {
        let decoder = &self.decoder;
        let cell = (path.split_once("g_cell["))
            .and_then(|(_, rest)| rest.split_once(']')?.0.parse::<usize>().ok());
        let constant = match (path.split('.').next()?, cell) {
            ("syndromes", Some(cell)) => decoder.syndromes.steps.get(cell),
            ("chien", Some(cell)) => {
                let is_evaluator = usize::from(path.contains("g_group["));
                let (chien, _) = decoder.search.as_ref()?;
                (chien.steps).get(is_evaluator * (decoder.spec.degree() + 1) + cell)
            }
            ("chien", None) => decoder.columns.extension.as_ref(),
            ("root_search", Some(cell)) => decoder.rank.as_ref()?.steps.get(cell),
            ("extension", None) => Some(&decoder.extension.as_ref()?.step),
            ("erasures" | "corrector", None) => match &decoder.locators {
                Locators::Stepped { step, .. } => Some(step),
                Locators::Listed(_) => None,
            },
            _ => None,
        };
        constant.map(|constant| constant.value)
    }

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
