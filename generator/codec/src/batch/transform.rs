//! Polynomials at all elements of the field at once: the additive FFT of Lin, Chung and Han.
//!
//! A polynomial of 2^k coefficients takes k layers of butterflies, where a matrix would take 2^k
//! products at each element. The transposed steps give sums of powers, which is what syndromes are.

use super::matrix::{GROUP, Matrix};
use super::products::{Job, Products};
use super::vector::{Lane, Vector};
use crate::{Field, Symbol};

#[derive(Debug, Clone)]
pub struct Transform {
    /// For each layer l and each block of 2^(l+1) elements: the polynomial that vanishes below 2^l
    /// and is 1 there, at the block's first element. Products of those are the transform's basis.
    twiddles: Vec<Vec<Symbol>>,
}

impl Transform {
    pub fn new(field: &Field) -> Self {
        let mut values: Vec<Symbol> = (0..=field.order() as Symbol).collect();
        let layer = |layer: u32| {
            let unit = values[1 << layer];
            let firsts = values.iter().step_by(2 << layer);
            let twiddles = firsts.map(|&x| field.mul(x, field.inv(unit))).collect();
            values
                .iter_mut()
                .for_each(|x| *x = field.mul(*x, *x ^ unit));
            twiddles
        };
        Self {
            twiddles: (0..field.m()).map(layer).collect(),
        }
    }

    /// Each of the first `count` powers of x, in that basis.
    pub fn powers(&self, field: &Field, count: usize) -> Vec<Vec<Symbol>> {
        let size = count.next_power_of_two();
        let power = |exponent: usize| {
            let at = |x| {
                if exponent == 0 {
                    1
                } else {
                    field.pow(x as Symbol, exponent as i64)
                }
            };
            let mut values: Vec<Symbol> = (0..size).map(at).collect();
            for (layer, twiddles) in self.twiddles[..size.ilog2() as usize].iter().enumerate() {
                for (block, &twiddle) in values.chunks_mut(2 << layer).zip(twiddles) {
                    let (low, high) = block.split_at_mut(1 << layer);
                    for (low, high) in low.iter_mut().zip(high) {
                        *high ^= *low;
                        *low ^= field.mul(twiddle, *high);
                    }
                }
            }
            values
        };
        (0..count).map(power).collect()
    }

    /// Fills `values` with a polynomial's at each element. `conversion` takes its `coefficients`
    /// into the basis, where it has `terms`.
    #[inline(always)]
    pub fn evaluate<L: Lane>(
        &self,
        products: &Products,
        (conversion, coefficients): (&Matrix, &[Vector<L>]),
        terms: usize,
        values: &mut [Vector<L>],
    ) {
        let (rows, size) = (terms.next_multiple_of(GROUP), terms.next_power_of_two());
        products.run(Job::Apply(conversion, coefficients), &mut values[..rows]);
        values[terms.min(size)..size].fill(Vector::splat(0));
        for index in size..values.len() {
            values[index] = values[index - size];
        }
        for (layer, twiddles) in self.twiddles[..size.ilog2() as usize]
            .iter()
            .enumerate()
            .rev()
        {
            products.run(Job::Layer(1 << layer, twiddles), values);
        }
    }

    /// Returns the sum of `values` times each of the first `terms` polynomials of the basis.
    #[inline(always)]
    pub fn sums<'a, L: Lane>(
        &self,
        products: &Products,
        terms: usize,
        values: &'a mut [Vector<L>],
    ) -> &'a [Vector<L>] {
        let size = terms.next_power_of_two();
        for (layer, twiddles) in self.twiddles[..size.ilog2() as usize].iter().enumerate() {
            products.run(Job::Transposed(1 << layer, twiddles), values);
        }
        for index in (size..values.len()).rev() {
            values[index - size] = values[index - size].plus(&values[index]);
        }
        &values[..terms]
    }
}
