//! What every template knows of its core.

use rsforge_codec::{Code, Symbol};

use super::text::hex;
use crate::{Plan, Reset};

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub plan: &'a Plan,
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

    pub fn code(&self) -> &'a Code {
        &self.plan.spec.code
    }

    pub fn title(&self) -> String {
        format!("RS({},{}) over GF(2^{})", self.n, self.k, self.m)
    }

    /// The command that writes this core again.
    pub fn command(&self) -> String {
        format!(
            "rsforge generate {} --name {}",
            self.plan.spec.flags(),
            self.name
        )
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
