//! What every template knows of its core.

use rsforge_codec::{Code, Symbol};

use super::text::{either, hex, wrapped};
use crate::plan::bits_for;
use crate::{Plan, Reset, Spec};

/// A longer list of numbers is left out of the files' headers.
const LONGEST_WORD: usize = 2000;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub plan: &'a Plan,
    /// The user's request, or that for the blocks inside the decoder.
    pub spec: &'a Spec,
    pub name: &'a str,
    pub m: usize,
    pub n: usize,
    pub k: usize,
    pub r: usize,
    pub t: usize,
    pub lanes: usize,
    pub reset: &'static str,
    pub asynchronous: bool,
}

impl<'a> Context<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        let (spec, code) = (&plan.spec, &plan.spec.code);
        Self {
            plan,
            spec,
            name: &plan.name,
            m: code.field().m() as usize,
            n: code.n(),
            k: code.k(),
            r: code.parity(),
            t: code.t(),
            lanes: spec.lanes,
            reset: spec.reset.port(),
            asynchronous: spec.reset == Reset::AsyncLow,
        }
    }

    /// For the blocks that decode one codeword. `t` is then the degree of their locator polynomial.
    pub fn inner(&self) -> Self {
        let decoder = &self.plan.decoder;
        let spec = &decoder.spec;
        let t = if decoder.search.is_some() || decoder.rank.is_some() {
            spec.degree()
        } else {
            0
        };
        Self {
            spec,
            t,
            lanes: spec.lanes,
            ..*self
        }
    }

    pub fn code(&self) -> &'a Code {
        &self.spec.code
    }

    pub fn title(&self) -> String {
        self.plan.spec.title()
    }

    /// In a top: the input's symbols without any padding.
    pub fn data_in(&self) -> &'static str {
        either(self.plan.spec.pads_lanes(), "symbols_in", "s_axis_tdata")
    }

    /// Likewise the output's.
    pub fn data_out(&self) -> &'static str {
        either(self.plan.spec.pads_lanes(), "symbols_out", "m_axis_tdata")
    }

    /// Bits of a number of check symbols.
    pub fn parity_bits(&self) -> usize {
        bits_for(self.r)
    }

    /// Bits of a number of symbols in a frame, with room for a beat more.
    pub fn length_bits(&self) -> usize {
        bits_for((self.n + 1) * self.spec.interleave + self.lanes)
    }

    /// Bits of the number of a beat in a codeword.
    pub fn index_bits(&self) -> usize {
        bits_for(self.plan.decoder.spec.beats() - 1)
    }

    /// A concatenation with the first symbol in its low bits. Further lines begin with `indent`.
    pub fn word(&self, symbols: &[Symbol], indent: &str) -> String {
        let symbols = symbols.iter().rev().map(|&symbol| self.symbol(symbol));
        format!("{{{}}}", wrapped(symbols, ", ", &format!(",\n{indent}")))
    }

    /// The command that writes this core again.
    pub fn command(&self) -> String {
        format!(
            "rsforge generate {} --name {}",
            self.plan.spec.flags(),
            self.name
        )
    }

    /// The same for a comment, where some simulators cannot take a line of any length.
    pub fn short_command(&self) -> String {
        let (command, list) = (self.command(), format!("(as in {}.json)", self.name));
        let words = command.split(' ');
        let words = words.map(|word| {
            if word.len() > LONGEST_WORD {
                &list
            } else {
                word
            }
        });
        words.collect::<Vec<_>>().join(" ")
    }

    pub fn symbol(&self, value: Symbol) -> String {
        hex(self.m, value.into())
    }

    /// α^m: the field polynomial without its top bit.
    pub fn reduction(&self) -> String {
        self.symbol(self.code().field().exp(self.m as i64))
    }

    pub fn first_root(&self) -> u32 {
        self.code().params().first_root
    }

    pub fn root_step(&self) -> u32 {
        self.code().params().root_step
    }
}
