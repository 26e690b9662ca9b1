//! What the files beside the Verilog know of their core.

use rsforge_codec::Code;

use crate::{Plan, Reset, Spec};

/// A longer list of numbers is left out of the files' headers.
const LONGEST_WORD: usize = 2000;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub plan: &'a Plan,
    pub spec: &'a Spec,
    pub name: &'a str,
    /// Bits a symbol, or a coordinate of one.
    pub m: usize,
    pub n: usize,
    pub k: usize,
    pub r: usize,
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
            m: spec.element_bits(),
            n: code.n(),
            k: code.k(),
            r: code.parity(),
            lanes: spec.lanes,
            reset: spec.reset.port(),
            asynchronous: spec.reset == Reset::AsyncLow,
        }
    }

    pub fn code(&self) -> &'a Code {
        &self.spec.code
    }

    pub fn title(&self) -> String {
        self.plan.spec.title()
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
}
