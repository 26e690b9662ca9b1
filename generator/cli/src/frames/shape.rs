//! What the input's frames must look like.

use rsforge_codec::Symbol;
use rsforge_rtl::Spec;

use super::StreamArgs;
use crate::error::{Error, Result};

pub struct Shape {
    /// The rule for messages, as in "a message has k = 3 symbols".
    pub rule: String,
    pub longest: usize,
    pub bits: u32,
    pub takes_erasures: bool,
    shortest: usize,
    depth: usize,
    /// Of each codeword, unless a message's length chooses it.
    parity: Option<usize>,
    n: usize,
}

impl Shape {
    pub fn of_messages(spec: &Spec, args: &StreamArgs) -> Result<Self> {
        let (code, parity) = (spec.code(), given_parity(spec, args)?);
        let chooses = spec.variable_parity() && !spec.variable_length() && !args.is_binary();
        let shape = if chooses && args.parity.is_none() {
            let longest = code.n() - spec.frames().puncture - 1;
            Self::new(spec, None, "a message", "k", code.k(), longest)
        } else {
            let k = code.n() - parity;
            Self::new(
                spec,
                Some(parity),
                "a message",
                "k",
                if spec.variable_length() { 1 } else { k },
                k,
            )
        };
        Ok(shape)
    }

    pub fn of_codewords(spec: &Spec, args: &StreamArgs) -> Result<Self> {
        let (puncture, parity) = (spec.frames().puncture, given_parity(spec, args)?);
        let n = spec.code().n() - puncture;
        let shortest = if spec.variable_length() {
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
            ..Self::new(spec, Some(parity), "a codeword", name, shortest, n)
        })
    }

    fn new(
        spec: &Spec,
        parity: Option<usize>,
        kind: &str,
        name: &str,
        shortest: usize,
        longest: usize,
    ) -> Self {
        let depth = spec.interleave();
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
            bits: spec.code().params().m,
            takes_erasures: false,
            shortest: shortest * depth,
            depth,
            parity,
            n: spec.code().n(),
        }
    }

    pub fn allows(&self, symbols: usize) -> bool {
        (self.shortest..=self.longest).contains(&symbols) && symbols.is_multiple_of(self.depth)
    }

    /// The check symbols of each codeword, in a frame of this many symbols.
    pub fn parity(&self, symbols: usize) -> usize {
        self.parity.unwrap_or_else(|| self.n - symbols / self.depth)
    }

    pub(super) fn check(&self, value: u128) -> std::result::Result<Symbol, String> {
        let (bits, largest) = (self.bits, (1 << self.bits) - 1);
        if value <= largest {
            return Ok(value as Symbol);
        }
        Err(format!(
            "{value:#x} does not fit in m = {bits} bits: keep symbols to {largest:#x} at most, \
             or check --m and --format"
        ))
    }
}

fn given_parity(spec: &Spec, args: &StreamArgs) -> Result<usize> {
    let (least, most) = (spec.frames().puncture + 1, spec.code().parity());
    match args.parity.map(|parity| parity as usize) {
        None => Ok(most),
        Some(_) if !spec.variable_parity() => Err(Error::Request(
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
