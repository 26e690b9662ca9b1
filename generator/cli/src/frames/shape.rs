//! What the input's frames must look like.

use rsforge_rtl::Model;

use super::{Alphabet, StreamArgs};
use crate::error::{Error, Result};

pub struct Shape {
    /// The rule for messages, as in "a message has k = 3 symbols".
    pub rule: String,
    pub longest: usize,
    pub alphabet: Alphabet,
    pub takes_erasures: bool,
    shortest: usize,
    depth: usize,
    /// Of each codeword, unless a message's length chooses it.
    parity: Option<usize>,
    n: usize,
}

impl Shape {
    pub fn of_messages(model: &Model, args: &StreamArgs) -> Result<Self> {
        let (n, parity) = (length(model), given_parity(model, args)?);
        let chooses = model.variable_parity() && !model.variable_length() && !args.is_binary();
        let shape = if chooses && args.parity.is_none() {
            let longest = n - model.puncture() - 1;
            Self::new(model, None, "a message", "k", n - model.parity(), longest)
        } else {
            let k = n - parity;
            Self::new(
                model,
                Some(parity),
                "a message",
                "k",
                if model.variable_length() { 1 } else { k },
                k,
            )
        };
        Ok(shape)
    }

    pub fn of_codewords(model: &Model, args: &StreamArgs) -> Result<Self> {
        let (puncture, parity) = (model.puncture(), given_parity(model, args)?);
        let n = length(model) - puncture;
        let shortest = if model.variable_length() {
            parity - puncture + 1
        } else {
            n
        };
        let name = if puncture > 0 {
            "n less the punctured"
        } else {
            "n"
        };
        Ok(Self {
            takes_erasures: true,
            ..Self::new(model, Some(parity), "a codeword", name, shortest, n)
        })
    }

    fn new(
        model: &Model,
        parity: Option<usize>,
        kind: &str,
        name: &str,
        shortest: usize,
        longest: usize,
    ) -> Self {
        let depth = model.codewords();
        let mut rule = if shortest == longest {
            format!("{kind} has {name} = {longest} symbols")
        } else {
            format!("{kind} has {shortest} to {longest} symbols")
        };
        if depth > 1 {
            rule += &format!(" and a frame {depth} times as many");
        }
        Self {
            rule,
            longest: longest * depth,
            alphabet: Alphabet::of(model),
            takes_erasures: false,
            shortest: shortest * depth,
            depth,
            parity,
            n: length(model),
        }
    }

    pub fn allows(&self, symbols: usize) -> bool {
        (self.shortest..=self.longest).contains(&symbols) && symbols.is_multiple_of(self.depth)
    }

    /// The check symbols of each codeword, in a frame of this many symbols.
    pub fn parity(&self, symbols: usize) -> usize {
        self.parity.unwrap_or_else(|| self.n - symbols / self.depth)
    }
}

/// n: a whole codeword, with what is punctured.
fn length(model: &Model) -> usize {
    model.message_symbols() / model.codewords() + model.parity()
}

fn given_parity(model: &Model, args: &StreamArgs) -> Result<usize> {
    let (least, most) = (model.puncture() + 1, model.parity());
    match args.parity.map(|parity| parity as usize) {
        None => Ok(most),
        Some(_) if !model.variable_parity() => Err(Error::Request(
            "--parity chooses among the check symbols of a code with --variable-parity: add that, \
             or change --k"
                .to_owned(),
        )),
        Some(parity) if (least..=most).contains(&parity) => Ok(parity),
        Some(parity) => Err(Error::Request(format!(
            "{parity} check symbols are out of range: use --parity from {least} to {most}"
        ))),
    }
}
