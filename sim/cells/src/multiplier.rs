//! The field multiplier: its two halves, and the two cells that join them.

use rsforge_codec::{Field, Symbol};
use rust_hdl_core::prelude::*;

use crate::register::Register;
use crate::{Element, Matrix, matrix};

/// Expands an operand into its matrix.
#[derive(LogicBlock)]
pub struct GfMatrix<const M: usize> {
    /// The operand.
    pub a: Element<In, M>,
    /// Its matrix.
    pub matrix: Matrix<Out, M>,
    alpha_to_the_m: Constant<Bits<M>>,
    /// A mask, as rust-hdl would copy the `M` of `get_bit(M - 1)` into the Verilog.
    top_bit: Constant<Bits<M>>,
}

impl<const M: usize> GfMatrix<M> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        assert_eq!(field.m() as usize, M, "{field:?} has another width");
        Self {
            a: Signal::default(),
            matrix: matrix(),
            alpha_to_the_m: Constant::new(bits((field.poly() ^ (1 << M)).into())),
            top_bit: Constant::new(bits(1 << (M - 1))),
        }
    }
}

impl<const M: usize> Logic for GfMatrix<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.matrix[0].next = self.a.val();
        for j in 1..M {
            if (self.matrix[j - 1].val() & self.top_bit.val()).any() {
                self.matrix[j].next = (self.matrix[j - 1].val() << 1) ^ self.alpha_to_the_m.val();
            } else {
                self.matrix[j].next = self.matrix[j - 1].val() << 1;
            }
        }
    }
}

/// Multiplies by a matrix: adds the columns that the bits of `b` select.
#[derive(LogicBlock)]
pub struct GfMul<const M: usize> {
    /// One operand's matrix.
    pub matrix: Matrix<In, M>,
    /// The other operand.
    pub b: Element<In, M>,
    /// The product.
    pub product: Element<Out, M>,
    sums: [Element<Local, M>; M],
}

impl<const M: usize> Default for GfMul<M> {
    fn default() -> Self {
        Self {
            matrix: matrix(),
            b: Signal::default(),
            product: Signal::default(),
            sums: matrix(),
        }
    }
}

impl<const M: usize> Logic for GfMul<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.sums[0].next = 0.into();
        if self.b.val().get_bit(0) {
            self.sums[0].next = self.matrix[0].val();
        }
        for j in 1..M {
            self.sums[j].next = self.sums[j - 1].val();
            if self.b.val().get_bit(j) {
                self.sums[j].next = self.sums[j - 1].val() ^ self.matrix[j].val();
            }
            // The last assignment wins. rust-hdl cannot translate `sums[M - 1]`.
            self.product.next = self.sums[j].val();
        }
    }
}

/// Multiplies by a constant.
#[derive(LogicBlock)]
pub struct GfScale<const M: usize> {
    /// The operand.
    pub x: Element<In, M>,
    /// The operand times the constant.
    pub scaled: Element<Out, M>,
    factor: Constant<Bits<M>>,
    expand: GfMatrix<M>,
    multiply: GfMul<M>,
}

impl<const M: usize> GfScale<M> {
    /// The cell that multiplies by `factor`.
    pub fn new(field: &Field, factor: Symbol) -> Self {
        Self {
            x: Signal::default(),
            scaled: Signal::default(),
            factor: Constant::new(bits(factor.into())),
            expand: GfMatrix::new(field),
            multiply: GfMul::default(),
        }
    }
}

impl<const M: usize> Logic for GfScale<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.expand.a.next = self.factor.val();
        for j in 0..M {
            self.multiply.matrix[j].next = self.expand.matrix[j].val();
        }
        self.multiply.b.next = self.x.val();
        self.scaled.next = self.multiply.product.val();
    }
}

/// The pipelined multiplier.
#[derive(LogicBlock)]
pub struct GfProduct<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// One operand.
    pub a: Element<In, M>,
    /// The other.
    pub b: Element<In, M>,
    /// Their product, two clocks later.
    pub product: Element<Out, M>,
    expand: GfMatrix<M>,
    multiply: GfMul<M>,
    columns: [Register<M>; M],
    operand: Register<M>,
    result: Register<M>,
}

impl<const M: usize> GfProduct<M> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        Self {
            clk: Signal::default(),
            a: Signal::default(),
            b: Signal::default(),
            product: Signal::default(),
            expand: GfMatrix::new(field),
            multiply: GfMul::default(),
            columns: std::array::from_fn(|_| Register::default()),
            operand: Register::default(),
            result: Register::default(),
        }
    }
}

impl<const M: usize> Logic for GfProduct<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.expand.a.next = self.a.val();
        for j in 0..M {
            self.columns[j].clk.next = self.clk.val();
            self.columns[j].d.next = self.expand.matrix[j].val();
            self.multiply.matrix[j].next = self.columns[j].q.val();
        }
        self.operand.clk.next = self.clk.val();
        self.operand.d.next = self.b.val();
        self.multiply.b.next = self.operand.q.val();

        self.result.clk.next = self.clk.val();
        self.result.d.next = self.multiply.product.val();
        self.product.next = self.result.q.val();
    }
}
