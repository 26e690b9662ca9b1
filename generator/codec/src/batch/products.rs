//! The work that multiplies vectors by constants. Each set of instructions has its own way.

use super::Instructions;
use super::matrix::Matrix;
use super::vector::{Lane, Reduction, Vector};
use crate::{Field, Symbol};

/// What is to become of some vectors.
#[derive(Clone, Copy)]
pub enum Job<'a, L> {
    /// They become the product of a matrix's first columns and these inputs.
    Apply(&'a Matrix, &'a [Vector<L>]),
    /// Each is multiplied by its factor.
    Scale(&'a [Symbol]),
    /// In each block, with halves of this size and a twiddle c: low += c·high, then high += low.
    Layer(usize, &'a [Symbol]),
    /// Likewise low += high, then high += c·low.
    Transposed(usize, &'a [Symbol]),
}

impl<L: Lane> Job<'_, L> {
    /// Does any job but the first, with this way to multiply.
    #[inline(always)]
    pub fn with(self, vectors: &mut [Vector<L>], times: impl Fn(Symbol, &Vector<L>) -> Vector<L>) {
        match self {
            Self::Apply(..) => unreachable!("each set of instructions has its own sums"),
            Self::Scale(factors) => {
                for (vector, &factor) in vectors.iter_mut().zip(factors) {
                    *vector = times(factor, vector);
                }
            }
            Self::Layer(half, twiddles) | Self::Transposed(half, twiddles) => {
                for (block, &twiddle) in vectors.chunks_exact_mut(2 * half).zip(twiddles) {
                    let (low, high) = block.split_at_mut(half);
                    for (low, high) in low.iter_mut().zip(high) {
                        if let Self::Layer(..) = self {
                            *low = low.plus(&times(twiddle, high));
                            *high = high.plus(low);
                        } else {
                            *low = low.plus(high);
                            *high = high.plus(&times(twiddle, low));
                        }
                    }
                }
            }
        }
    }
}

/// Each element's products, in the forms that the instructions take.
#[derive(Debug, Clone)]
pub struct Products {
    pub instructions: Instructions,
    pub reduction: Reduction,
    /// With each low nibble, and with each high one.
    pub nibbles: Box<[[[u8; 16]; 2]; 256]>,
    /// As a matrix over GF(2): byte 7 − i has the bits that make bit i of the product.
    pub affine: Box<[u64; 256]>,
}

impl Products {
    pub fn new(field: &Field, instructions: Instructions) -> Self {
        let product = |a: usize, b: usize| match a.max(b) <= field.order() {
            true => field.mul(a as Symbol, b as Symbol) as u8,
            false => 0,
        };
        let nibbles = |a| [0, 4].map(|shift| std::array::from_fn(|b| product(a, b << shift)));
        let affine = |a| {
            let row = |i| (0..8).fold(0, |row, bit| row | (product(a, 1 << bit) >> i & 1) << bit);
            u64::from_be_bytes(std::array::from_fn(row))
        };
        Self {
            instructions,
            reduction: Reduction::new(field),
            nibbles: Box::new(std::array::from_fn(nibbles)),
            affine: Box::new(std::array::from_fn(affine)),
        }
    }

    #[inline(always)]
    pub fn run<L: Lane>(&self, job: Job<'_, L>, vectors: &mut [Vector<L>]) {
        match job {
            _ if L::run_in_registers(self, job, vectors) => {}
            Job::Apply(matrix, inputs) => matrix.apply_by_sums(self.reduction, inputs, vectors),
            _ => job.with(
                vectors,
                #[inline(always)]
                |factor, vector| vector.scaled(factor, self.reduction),
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For processors without GFNI: the maps under that instruction's definition.
    #[test]
    fn affine_maps_multiply() {
        let field = Field::new(8, 0x187).unwrap();
        let products = Products::new(&field, Instructions::best());
        for (a, x) in (0..=255).flat_map(|a| (0..=255u8).map(move |x| (a, x))) {
            let rows = products.affine[usize::from(a)].to_le_bytes();
            let product = (0..8).fold(0, |y, i| y | ((rows[7 - i] & x).count_ones() & 1) << i);
            assert_eq!(product, field.mul(a, x.into()).into());
        }
    }
}
