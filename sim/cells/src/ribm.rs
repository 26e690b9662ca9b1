//! The processing element of the key-equation solver.

use rust_hdl_core::prelude::*;

use crate::register::Register;
use crate::{Element, GfMul, Matrix, matrix};

/// One iteration of one cell of the RiBM array.
#[derive(LogicBlock)]
pub struct RibmElement<const M: usize> {
    /// The matrix of γ, the discrepancy at the last swap.
    pub gamma_matrix: Matrix<In, M>,
    /// The matrix of this iteration's discrepancy, δ₀.
    pub discrepancy_matrix: Matrix<In, M>,
    /// The locator grows in this iteration.
    pub swap: Signal<In, Bit>,
    /// δ of the next cell up.
    pub delta_above: Element<In, M>,
    /// θ of this cell.
    pub theta: Element<In, M>,
    /// This cell's δ after the iteration.
    pub delta_next: Element<Out, M>,
    /// This cell's θ after the iteration.
    pub theta_next: Element<Out, M>,
    keep: GfMul<M>,
    correct: GfMul<M>,
}

impl<const M: usize> Default for RibmElement<M> {
    fn default() -> Self {
        Self {
            gamma_matrix: matrix(),
            discrepancy_matrix: matrix(),
            swap: Signal::default(),
            delta_above: Signal::default(),
            theta: Signal::default(),
            delta_next: Signal::default(),
            theta_next: Signal::default(),
            keep: GfMul::default(),
            correct: GfMul::default(),
        }
    }
}

impl<const M: usize> Logic for RibmElement<M> {
    #[hdl_gen]
    fn update(&mut self) {
        for j in 0..M {
            self.keep.matrix[j].next = self.gamma_matrix[j].val();
            self.correct.matrix[j].next = self.discrepancy_matrix[j].val();
        }
        self.keep.b.next = self.delta_above.val();
        self.correct.b.next = self.theta.val();
        self.delta_next.next = self.keep.product.val() ^ self.correct.product.val();
        if self.swap.val() {
            self.theta_next.next = self.delta_above.val();
        } else {
            self.theta_next.next = self.theta.val();
        }
    }
}

/// The same with its results registered. The Verilog has that register inside its XOR trees.
#[derive(LogicBlock)]
pub struct RibmStagedElement<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// See [`RibmElement`].
    pub gamma_matrix: Matrix<In, M>,
    /// See [`RibmElement`].
    pub discrepancy_matrix: Matrix<In, M>,
    /// See [`RibmElement`].
    pub swap: Signal<In, Bit>,
    /// See [`RibmElement`].
    pub delta_above: Element<In, M>,
    /// See [`RibmElement`].
    pub theta: Element<In, M>,
    /// The next two take the results' place.
    pub load: Signal<In, Bit>,
    /// δ to load.
    pub delta_in: Element<In, M>,
    /// θ to load.
    pub theta_in: Element<In, M>,
    /// This cell's δ, a clock later.
    pub delta_next: Element<Out, M>,
    /// This cell's θ, a clock later.
    pub theta_next: Element<Out, M>,
    element: RibmElement<M>,
    new_delta: Register<M>,
    new_theta: Register<M>,
}

impl<const M: usize> Default for RibmStagedElement<M> {
    fn default() -> Self {
        Self {
            clk: Signal::default(),
            gamma_matrix: matrix(),
            discrepancy_matrix: matrix(),
            swap: Signal::default(),
            delta_above: Signal::default(),
            theta: Signal::default(),
            load: Signal::default(),
            delta_in: Signal::default(),
            theta_in: Signal::default(),
            delta_next: Signal::default(),
            theta_next: Signal::default(),
            element: RibmElement::default(),
            new_delta: Register::default(),
            new_theta: Register::default(),
        }
    }
}

impl<const M: usize> Logic for RibmStagedElement<M> {
    #[hdl_gen]
    fn update(&mut self) {
        for j in 0..M {
            self.element.gamma_matrix[j].next = self.gamma_matrix[j].val();
            self.element.discrepancy_matrix[j].next = self.discrepancy_matrix[j].val();
        }
        self.element.swap.next = self.swap.val();
        self.element.delta_above.next = self.delta_above.val();
        self.element.theta.next = self.theta.val();

        self.new_delta.clk.next = self.clk.val();
        self.new_theta.clk.next = self.clk.val();
        if self.load.val() {
            self.new_delta.d.next = self.delta_in.val();
            self.new_theta.d.next = self.theta_in.val();
        } else {
            self.new_delta.d.next = self.element.delta_next.val();
            self.new_theta.d.next = self.element.theta_next.val();
        }
        self.delta_next.next = self.new_delta.q.val();
        self.theta_next.next = self.new_theta.q.val();
    }
}
