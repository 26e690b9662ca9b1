//! The processing element of the key-equation solver.

use rust_hdl_core::prelude::*;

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
