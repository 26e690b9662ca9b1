//! What a core's arithmetic is meant to compute, for proofs to hold it to.

use std::collections::BTreeMap;

use rsforge_codec::{Code, Symbol};

use crate::Plan;
use crate::field::Inverse;
use crate::stream::Insides;

/// A module that is linear over GF(2), from its port `inputs` to its port `outputs`.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct LinearModule {
    /// In clocks.
    pub latency: usize,
    /// Of an output symbol.
    pub bits: usize,
    /// For each value of its port `index`, or once if it has none: for each bit of the inputs,
    /// what that adds to each output symbol.
    pub images: Vec<Vec<Vec<Symbol>>>,
}

/// A module that gives a `word` of symbols for an `address`.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct TableModule {
    /// In clocks.
    pub latency: usize,
    /// Of an address.
    pub address_bits: usize,
    /// Each address that is in use, with its word.
    pub words: Vec<(usize, Vec<Symbol>)>,
}

/// Where the decoder shows a frame's syndromes, and which they are.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Syndromes<'a> {
    /// The wire of the top that is high with each result.
    pub valid: &'a str,
    /// The wire that holds the result.
    pub signal: &'a str,
    /// Syndrome j is the sum of each symbol i times `code.check(j, i, origin)`.
    pub code: &'a Code,
    /// See `code`.
    pub origin: usize,
    /// A result holds syndrome 0 of this many words, then syndrome 1 of each, and so on. The frame's
    /// codewords come first, over as many results as they need. Any further words are their powers.
    pub words: usize,
}

impl Plan {
    /// The definition of the decoder's syndromes. One that is plain logic shows them for no `words`.
    pub fn syndromes(&self) -> Syndromes<'_> {
        let Some(Insides { decoding, .. }) = &self.decoder.insides else {
            return Syndromes {
                valid: "",
                signal: "",
                code: &self.spec.code,
                origin: (self.spec.padded_symbols() - 1) / 2,
                words: 0,
            };
        };
        let (sums, code) = (&decoding.sums, &decoding.code);
        Syndromes {
            valid: sums.valid.name().unwrap_or_default(),
            signal: sums.syndrome.name().unwrap_or_default(),
            code,
            origin: decoding.origin,
            words: sums.syndrome.bits / code.field().m() as usize / code.syndrome_count(),
        }
    }

    /// For each `NAME_gf_scale` in the two tops: what it must multiply its symbols by. Its path is the
    /// instances' names from the top, apart by dots.
    pub fn constant_factors(&self) -> BTreeMap<String, Vec<Symbol>> {
        let instances = self
            .encoder
            .top
            .instances()
            .chain(self.decoder.top.instances());
        instances.flat_map(|own| own.factors.clone()).collect()
    }

    /// The definition of the module `NAME_block`, if that is a network or a table of weights.
    pub fn linear_module(&self, block: &str) -> Option<LinearModule> {
        let mut modules = self.modules().into_iter();
        modules.find(|own| own.0.name() == block)?.0.definition()
    }

    /// The definition of the module `NAME_block`, if that is a table of symbols.
    pub fn table_module(&self, block: &str) -> Option<TableModule> {
        let mut modules = self.modules().into_iter();
        modules.find(|own| own.0.name() == block)?.0.table()
    }

    /// The clocks through `NAME_gf_inverse`, or through the one that the core would have.
    pub fn inverse_latency(&self) -> usize {
        let built = self.modules().iter().find_map(|own| own.0.inverts());
        built.unwrap_or_else(|| Inverse::new(&self.spec).latency)
    }
}
