//! The cell of the root search.

use rsforge_codec::{Field, Symbol};
use rust_hdl_core::prelude::*;

use crate::register::Register;
use crate::{Element, GfScale};

/// One term of a polynomial, whose point moves on every enabled clock.
#[derive(LogicBlock)]
pub struct ChienCell<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// Move on.
    pub enable: Signal<In, Bit>,
    /// Start again from the coefficient.
    pub load: Signal<In, Bit>,
    /// The term at the first point.
    pub coefficient: Element<In, M>,
    /// The term at the present point.
    pub term: Element<Out, M>,
    scale: GfScale<M>,
    state: Register<M>,
}

impl<const M: usize> ChienCell<M> {
    /// The cell whose term grows by a factor `step` from one point to the next.
    pub fn new(field: &Field, step: Symbol) -> Self {
        Self {
            clk: Signal::default(),
            enable: Signal::default(),
            load: Signal::default(),
            coefficient: Signal::default(),
            term: Signal::default(),
            scale: GfScale::new(field, step),
            state: Register::default(),
        }
    }
}

impl<const M: usize> Logic for ChienCell<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.state.clk.next = self.clk.val();
        self.scale.x.next = self.state.q.val();
        if !self.enable.val() {
            self.state.d.next = self.state.q.val();
        } else if self.load.val() {
            self.state.d.next = self.coefficient.val();
        } else {
            self.state.d.next = self.scale.scaled.val();
        }
        self.term.next = self.state.q.val();
    }
}
