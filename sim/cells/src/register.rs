//! The one clocked element.

use rust_hdl_core::prelude::*;

use crate::Element;

/// A symbol's flip-flops, with no reset, as in the shipped datapath.
#[derive(LogicBlock, Default)]
pub(crate) struct Register<const M: usize> {
    pub clk: Signal<In, Clock>,
    pub d: Element<In, M>,
    pub q: Element<Out, M>,
}

impl<const M: usize> Logic for Register<M> {
    fn update(&mut self) {
        if self.clk.pos_edge() {
            self.q.next = self.d.val();
        }
    }

    fn connect(&mut self) {
        self.q.connect();
    }

    fn hdl(&self) -> Verilog {
        Verilog::Custom("always @(posedge clk) q <= d;".to_owned())
    }
}
