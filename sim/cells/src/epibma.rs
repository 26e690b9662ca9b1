//! The cells of the ePIBMA solver and of the shared error-value units.

use rsforge_codec::Field;
use rust_hdl_core::prelude::*;

use crate::register::Register;
use crate::{Element, GfMatrix, GfMul, Matrix, matrix};

/// One iteration of one cell of an ePIBMA array.
#[derive(LogicBlock)]
pub struct EpibmaElement<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// The matrix of this iteration's discrepancy over that of the last swap.
    pub quotient_matrix: Matrix<In, M>,
    /// The locator grows in this iteration.
    pub swap: Signal<In, Bit>,
    /// δ of the next cell up.
    pub delta_above: Element<In, M>,
    /// θ of this cell.
    pub theta: Element<In, M>,
    /// This cell's δ, a clock later.
    pub delta_next: Element<Out, M>,
    /// This cell's θ, a clock later.
    pub theta_next: Element<Out, M>,
    correct: GfMul<M>,
    new_delta: Register<M>,
    new_theta: Register<M>,
}

impl<const M: usize> Default for EpibmaElement<M> {
    fn default() -> Self {
        Self {
            clk: Signal::default(),
            quotient_matrix: matrix(),
            swap: Signal::default(),
            delta_above: Signal::default(),
            theta: Signal::default(),
            delta_next: Signal::default(),
            theta_next: Signal::default(),
            correct: GfMul::default(),
            new_delta: Register::default(),
            new_theta: Register::default(),
        }
    }
}

impl<const M: usize> Logic for EpibmaElement<M> {
    #[hdl_gen]
    fn update(&mut self) {
        for j in 0..M {
            self.correct.matrix[j].next = self.quotient_matrix[j].val();
        }
        self.correct.b.next = self.theta.val();
        self.new_delta.clk.next = self.clk.val();
        self.new_theta.clk.next = self.clk.val();
        self.new_delta.d.next = self.delta_above.val() ^ self.correct.product.val();
        if self.swap.val() {
            self.new_theta.d.next = self.delta_above.val();
        } else {
            self.new_theta.d.next = self.theta.val();
        }
        self.delta_next.next = self.new_delta.q.val();
        self.theta_next.next = self.new_theta.q.val();
    }
}

/// A step of Horner's rule, at a point that is an input.
#[derive(LogicBlock)]
pub struct HornerCell<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// Go on from `start_value`, and not from the last sum.
    pub start: Signal<In, Bit>,
    /// See `start`.
    pub start_value: Element<In, M>,
    /// What that is multiplied by.
    pub point: Element<In, M>,
    /// What is added, a clock behind the others.
    pub coefficient: Element<In, M>,
    /// The result, with the coefficient.
    pub sum: Element<Out, M>,
    expand: GfMatrix<M>,
    multiply: GfMul<M>,
    columns: [Register<M>; M],
    operand: Register<M>,
}

impl<const M: usize> HornerCell<M> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        Self {
            clk: Signal::default(),
            start: Signal::default(),
            start_value: Signal::default(),
            point: Signal::default(),
            coefficient: Signal::default(),
            sum: Signal::default(),
            expand: GfMatrix::new(field),
            multiply: GfMul::default(),
            columns: std::array::from_fn(|_| Register::default()),
            operand: Register::default(),
        }
    }
}

impl<const M: usize> Logic for HornerCell<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.expand.a.next = self.point.val();
        for j in 0..M {
            self.columns[j].clk.next = self.clk.val();
            self.columns[j].d.next = self.expand.matrix[j].val();
            self.multiply.matrix[j].next = self.columns[j].q.val();
        }
        self.multiply.b.next = self.operand.q.val();
        self.sum.next = self.multiply.product.val() ^ self.coefficient.val();
        self.operand.clk.next = self.clk.val();
        if self.start.val() {
            self.operand.d.next = self.start_value.val();
        } else {
            self.operand.d.next = self.sum.val();
        }
    }
}
