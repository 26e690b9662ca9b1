//! The cell of the syndrome unit.

use rsforge_codec::{Field, Symbol};
use rust_hdl_core::prelude::*;

use crate::register::Register;
use crate::{Element, GfScale};

/// Evaluates a polynomial by Horner's rule, a coefficient a clock.
#[derive(LogicBlock)]
pub struct SyndromeCell<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// This clock brings a term.
    pub enable: Signal<In, Bit>,
    /// The term starts a new sum.
    pub first: Signal<In, Bit>,
    /// The next coefficient, from the highest down.
    pub term: Element<In, M>,
    /// The value so far.
    pub sum: Element<Out, M>,
    /// The bits of the first term that count.
    first_bits: Constant<Bits<M>>,
    scale: GfScale<M>,
    state: Register<M>,
}

impl<const M: usize> SyndromeCell<M> {
    /// The cell that evaluates at `step`. Without `first_term`, a sum starts at zero.
    pub fn new(field: &Field, step: Symbol, first_term: bool) -> Self {
        Self {
            clk: Signal::default(),
            enable: Signal::default(),
            first: Signal::default(),
            term: Signal::default(),
            sum: Signal::default(),
            first_bits: Constant::new(bits(if first_term { (1 << M) - 1 } else { 0 })),
            scale: GfScale::new(field, step),
            state: Register::default(),
        }
    }
}

impl<const M: usize> Logic for SyndromeCell<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.state.clk.next = self.clk.val();
        self.scale.x.next = self.state.q.val();
        if !self.enable.val() {
            self.state.d.next = self.state.q.val();
        } else if self.first.val() {
            self.state.d.next = self.term.val() & self.first_bits.val();
        } else {
            self.state.d.next = self.term.val() ^ self.scale.scaled.val();
        }
        self.sum.next = self.state.q.val();
    }
}
