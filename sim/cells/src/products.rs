//! The multipliers that need no matrix in a register.

use rsforge_codec::Field;
use rust_hdl_core::prelude::*;

use crate::register::Register;
use crate::{Element, GfMul, GfScale, matrix};

/// Takes `DIGIT` bits of one operand in each clock, from the top. They have to divide `M`.
#[derive(LogicBlock)]
pub struct GfSerialProduct<const M: usize, const DIGIT: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// Take `b`, and start.
    pub load: Signal<In, Bit>,
    /// The operand that has to stay.
    pub a: Element<In, M>,
    /// The other.
    pub b: Element<In, M>,
    /// Their product, `M / DIGIT` clocks behind the one after the load.
    pub product: Element<Out, M>,
    top_bit: Constant<Bits<M>>,
    doubles: [GfScale<M>; DIGIT],
    sums: [Element<Local, M>; DIGIT],
    rests: [Element<Local, M>; DIGIT],
    digits: Register<M>,
    result: Register<M>,
}

impl<const M: usize, const DIGIT: usize> GfSerialProduct<M, DIGIT> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        Self {
            clk: Signal::default(),
            load: Signal::default(),
            a: Signal::default(),
            b: Signal::default(),
            product: Signal::default(),
            top_bit: Constant::new(bits(1 << (M - 1))),
            doubles: std::array::from_fn(|_| GfScale::new(field, 2)),
            sums: std::array::from_fn(|_| Signal::default()),
            rests: std::array::from_fn(|_| Signal::default()),
            digits: Register::default(),
            result: Register::default(),
        }
    }
}

impl<const M: usize, const DIGIT: usize> Logic for GfSerialProduct<M, DIGIT> {
    #[hdl_gen]
    fn update(&mut self) {
        self.digits.clk.next = self.clk.val();
        self.result.clk.next = self.clk.val();
        self.rests[0].next = self.digits.q.val();
        self.doubles[0].x.next = self.result.q.val();
        for j in 1..DIGIT {
            self.rests[j].next = self.rests[j - 1].val() << 1;
        }
        for j in 0..DIGIT {
            self.sums[j].next = self.doubles[j].scaled.val();
            if (self.rests[j].val() & self.top_bit.val()).any() {
                self.sums[j].next = self.doubles[j].scaled.val() ^ self.a.val();
            }
            // The last assignment wins.
            self.result.d.next = self.sums[j].val();
            self.digits.d.next = self.rests[j].val() << 1;
        }
        for j in 1..DIGIT {
            self.doubles[j].x.next = self.sums[j - 1].val();
        }
        if self.load.val() {
            self.result.d.next = 0.into();
            self.digits.d.next = self.b.val();
        }
        self.product.next = self.result.q.val();
    }
}

/// Multiplies as polynomials in one enabled clock, and reduces in the next.
#[derive(LogicBlock)]
pub struct GfGatedProduct<const M: usize> {
    /// The clock.
    pub clk: Signal<In, Clock>,
    /// Move on.
    pub enable: Signal<In, Bit>,
    /// One operand.
    pub a: Element<In, M>,
    /// The other.
    pub b: Element<In, M>,
    /// In the second clock: give the product, and not zero.
    pub wanted: Signal<In, Bit>,
    /// The result.
    pub product: Element<Out, M>,
    top_bit: Constant<Bits<M>>,
    /// The two halves of a·x^j.
    lows: [Element<Local, M>; M],
    highs: [Element<Local, M>; M],
    multiply_low: GfMul<M>,
    multiply_high: GfMul<M>,
    reduce: GfScale<M>,
    low: Register<M>,
    high: Register<M>,
    result: Register<M>,
}

impl<const M: usize> GfGatedProduct<M> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        Self {
            clk: Signal::default(),
            enable: Signal::default(),
            a: Signal::default(),
            b: Signal::default(),
            wanted: Signal::default(),
            product: Signal::default(),
            top_bit: Constant::new(bits(1 << (M - 1))),
            lows: matrix(),
            highs: matrix(),
            multiply_low: GfMul::default(),
            multiply_high: GfMul::default(),
            reduce: GfScale::new(field, field.pow(2, M as i64)),
            low: Register::default(),
            high: Register::default(),
            result: Register::default(),
        }
    }
}

impl<const M: usize> Logic for GfGatedProduct<M> {
    #[hdl_gen]
    fn update(&mut self) {
        self.lows[0].next = self.a.val();
        self.highs[0].next = 0.into();
        for j in 1..M {
            self.lows[j].next = self.lows[j - 1].val() << 1;
            self.highs[j].next = self.highs[j - 1].val() << 1;
            if (self.lows[j - 1].val() & self.top_bit.val()).any() {
                self.highs[j].next = (self.highs[j - 1].val() << 1) | 1;
            }
        }
        for j in 0..M {
            self.multiply_low.matrix[j].next = self.lows[j].val();
            self.multiply_high.matrix[j].next = self.highs[j].val();
        }
        self.multiply_low.b.next = self.b.val();
        self.multiply_high.b.next = self.b.val();
        self.reduce.x.next = self.high.q.val();

        self.low.clk.next = self.clk.val();
        self.high.clk.next = self.clk.val();
        self.result.clk.next = self.clk.val();
        self.low.d.next = self.low.q.val();
        self.high.d.next = self.high.q.val();
        self.result.d.next = self.result.q.val();
        if self.enable.val() {
            self.low.d.next = self.multiply_low.product.val();
            self.high.d.next = self.multiply_high.product.val();
            self.result.d.next = 0.into();
            if self.wanted.val() {
                self.result.d.next = self.low.q.val() ^ self.reduce.scaled.val();
            }
        }
        self.product.next = self.result.q.val();
    }
}

/// A step of Horner's rule for the sum of two products, with `DIGIT` bits of each second operand.
#[derive(LogicBlock)]
pub struct GfDigitStep<const M: usize, const DIGIT: usize> {
    /// The sum of the higher digits.
    pub so_far: Element<In, M>,
    /// The first operand of one product.
    pub a: Element<In, M>,
    /// A digit of its second.
    pub a_digit: Signal<In, Bits<DIGIT>>,
    /// Likewise of the other product.
    pub b: Element<In, M>,
    /// See `b`.
    pub b_digit: Signal<In, Bits<DIGIT>>,
    /// `so_far` times α^DIGIT, plus both partial products.
    pub sum: Element<Out, M>,
    /// The bits of a digit, from the top.
    places: [Constant<Bits<DIGIT>>; DIGIT],
    doubles: [GfScale<M>; DIGIT],
    halves: [Element<Local, M>; DIGIT],
    sums: [Element<Local, M>; DIGIT],
}

impl<const M: usize, const DIGIT: usize> GfDigitStep<M, DIGIT> {
    /// The cell for `field`.
    pub fn new(field: &Field) -> Self {
        Self {
            so_far: Signal::default(),
            a: Signal::default(),
            a_digit: Signal::default(),
            b: Signal::default(),
            b_digit: Signal::default(),
            sum: Signal::default(),
            places: std::array::from_fn(|j| Constant::new(bits(1 << (DIGIT - 1 - j)))),
            doubles: std::array::from_fn(|_| GfScale::new(field, 2)),
            halves: std::array::from_fn(|_| Signal::default()),
            sums: std::array::from_fn(|_| Signal::default()),
        }
    }
}

impl<const M: usize, const DIGIT: usize> Logic for GfDigitStep<M, DIGIT> {
    #[hdl_gen]
    fn update(&mut self) {
        self.doubles[0].x.next = self.so_far.val();
        for j in 0..DIGIT {
            self.halves[j].next = self.doubles[j].scaled.val();
            if (self.a_digit.val() & self.places[j].val()).any() {
                self.halves[j].next = self.doubles[j].scaled.val() ^ self.a.val();
            }
            self.sums[j].next = self.halves[j].val();
            if (self.b_digit.val() & self.places[j].val()).any() {
                self.sums[j].next = self.halves[j].val() ^ self.b.val();
            }
            // The last assignment wins.
            self.sum.next = self.sums[j].val();
        }
        for j in 1..DIGIT {
            self.doubles[j].x.next = self.sums[j - 1].val();
        }
    }
}
