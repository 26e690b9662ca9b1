//! The cells of the solvers for several sequences of syndromes.

use rsforge_codec::Field;
use rust_hdl_core::prelude::*;

use crate::register::Register;
use crate::{Element, GfMatrix, GfMul};

/// One tap of a shift register that is being synthesized. It starts at zero.
#[derive(LogicBlock)]
pub struct TapCell<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// Clears the tap.
    pub load: Signal<In, Bit>,
    /// The first clock of a step's three.
    pub scaling: Signal<In, Bit>,
    /// The second.
    pub summing: Signal<In, Bit>,
    /// The third.
    pub updating: Signal<In, Bit>,
    /// The syndrome that this tap multiplies.
    pub term: Element<In, M>,
    /// What the tap is scaled by.
    pub gamma: Element<In, M>,
    /// The tap of the register that corrects this one.
    pub helper: Element<In, M>,
    /// What that is scaled by.
    pub discrepancy: Element<In, M>,
    /// The tap.
    pub tap: Element<Out, M>,
    /// The multiplier's last result.
    pub product: Element<Out, M>,
    expand: GfMatrix<M>,
    multiply: GfMul<M>,
    columns: [Register<M>; M],
    state: Register<M>,
    result: Register<M>,
}

impl<const M: usize> TapCell<M> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        Self {
            clk: Signal::default(),
            load: Signal::default(),
            scaling: Signal::default(),
            summing: Signal::default(),
            updating: Signal::default(),
            term: Signal::default(),
            gamma: Signal::default(),
            helper: Signal::default(),
            discrepancy: Signal::default(),
            tap: Signal::default(),
            product: Signal::default(),
            expand: GfMatrix::new(field),
            multiply: GfMul::default(),
            columns: std::array::from_fn(|_| Register::default()),
            state: Register::default(),
            result: Register::default(),
        }
    }
}

impl<const M: usize> Logic for TapCell<M> {
    #[hdl_gen]
    fn update(&mut self) {
        if self.scaling.val() {
            self.expand.a.next = self.gamma.val();
        } else if self.summing.val() {
            self.expand.a.next = self.helper.val();
        } else {
            self.expand.a.next = self.term.val();
        }
        for j in 0..M {
            self.columns[j].clk.next = self.clk.val();
            self.columns[j].d.next = self.expand.matrix[j].val();
            self.multiply.matrix[j].next = self.columns[j].q.val();
        }
        self.multiply.b.next = self.state.q.val();
        self.result.clk.next = self.clk.val();
        self.result.d.next = self.multiply.product.val();
        self.state.clk.next = self.clk.val();
        if self.load.val() {
            self.state.d.next = 0.into();
        } else if self.summing.val() {
            self.state.d.next = self.discrepancy.val();
        } else if self.updating.val() {
            self.state.d.next = self.result.q.val() ^ self.multiply.product.val();
        } else {
            self.state.d.next = self.state.q.val();
        }
        self.tap.next = self.state.q.val();
        self.product.next = self.result.q.val();
    }
}

/// The arithmetic of a stage of the elimination array.
#[derive(LogicBlock)]
pub struct GaussElement<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// Until this is set, each entry becomes the pivot.
    pub found: Signal<In, Bit>,
    /// The entry is held, and takes no part in this result.
    pub swap: Signal<In, Bit>,
    /// An entry of the matrix.
    pub entry: Element<In, M>,
    /// What the held entry is multiplied by, a clock later.
    pub late_factor: Element<In, M>,
    /// The held entry.
    pub held: Element<Out, M>,
    /// pivot · entry + factor · held, two clocks later.
    pub result: Element<Out, M>,
    expand_entry: GfMatrix<M>,
    expand_held: GfMatrix<M>,
    keep: GfMul<M>,
    cancel: GfMul<M>,
    pivot_columns: [Register<M>; M],
    held_columns: [Register<M>; M],
    holder: Register<M>,
    operand: Register<M>,
    sum: Register<M>,
}

impl<const M: usize> GaussElement<M> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        Self {
            clk: Signal::default(),
            found: Signal::default(),
            swap: Signal::default(),
            entry: Signal::default(),
            late_factor: Signal::default(),
            held: Signal::default(),
            result: Signal::default(),
            expand_entry: GfMatrix::new(field),
            expand_held: GfMatrix::new(field),
            keep: GfMul::default(),
            cancel: GfMul::default(),
            pivot_columns: std::array::from_fn(|_| Register::default()),
            held_columns: std::array::from_fn(|_| Register::default()),
            holder: Register::default(),
            operand: Register::default(),
            sum: Register::default(),
        }
    }
}

impl<const M: usize> Logic for GaussElement<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.expand_entry.a.next = self.entry.val();
        self.expand_held.a.next = self.holder.q.val();
        for j in 0..M {
            self.pivot_columns[j].clk.next = self.clk.val();
            self.pivot_columns[j].d.next = self.expand_entry.matrix[j].val();
            if self.found.val() {
                self.pivot_columns[j].d.next = self.pivot_columns[j].q.val();
            }
            self.held_columns[j].clk.next = self.clk.val();
            self.held_columns[j].d.next = self.expand_held.matrix[j].val();
            self.keep.matrix[j].next = self.pivot_columns[j].q.val();
            self.cancel.matrix[j].next = self.held_columns[j].q.val();
        }
        self.holder.clk.next = self.clk.val();
        self.operand.clk.next = self.clk.val();
        if self.swap.val() {
            self.holder.d.next = self.entry.val();
            self.operand.d.next = 0.into();
        } else {
            self.holder.d.next = self.holder.q.val();
            self.operand.d.next = self.entry.val();
        }
        self.keep.b.next = self.operand.q.val();
        self.cancel.b.next = self.late_factor.val();
        self.sum.clk.next = self.clk.val();
        self.sum.d.next = self.keep.product.val() ^ self.cancel.product.val();
        self.held.next = self.holder.q.val();
        self.result.next = self.sum.q.val();
    }
}
