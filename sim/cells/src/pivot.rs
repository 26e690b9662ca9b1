//! The cell of the elimination over GF(2).

use rust_hdl_core::prelude::*;

use crate::Element;
use crate::register::Register;

/// One stage, which clears one bit of the vectors that stream through it.
#[derive(LogicBlock, Default)]
pub struct PivotCell<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// This vector begins a new matrix.
    pub first: Signal<In, Bit>,
    /// The bit that is to be cleared.
    pub lowest: Signal<In, Bit>,
    /// The vector's other bits.
    pub rest: Element<In, M>,
    /// Those a clock later: zero for the pivot, and otherwise with it added if need be.
    pub reduced: Element<Out, M>,
    held: Register<1>,
    pivot: Register<M>,
    result: Register<M>,
}

impl<const M: usize> Logic for PivotCell<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.held.clk.next = self.clk.val();
        self.pivot.clk.next = self.clk.val();
        self.result.clk.next = self.clk.val();
        self.held.d.next = 0.into();
        self.pivot.d.next = self.rest.val();
        self.result.d.next = 0.into();
        if self.held.q.val().any() & !self.first.val() {
            self.held.d.next = 1.into();
            self.pivot.d.next = self.pivot.q.val();
            self.result.d.next = self.rest.val() ^ self.pivot.q.val();
        }
        if self.lowest.val() {
            self.held.d.next = 1.into();
        } else {
            self.result.d.next = self.rest.val();
        }
        self.reduced.next = self.result.q.val();
    }
}
