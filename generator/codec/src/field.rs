//! Arithmetic in GF(2^m).

use std::sync::Arc;

use crate::{CodeError, modulus};

/// A field element: bit i is the coefficient of x^i, modulo the field polynomial.
pub type Symbol = u16;

const SMALLEST_M: u32 = 3;
const DEFAULT_POLYNOMIALS: [u32; 14] = [
    0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x4443, 0x8003,
    0x1100b,
];

/// GF(2^m) with a primitive element α, which is 2 unless another is named. Clones share their tables.
#[derive(Clone)]
pub struct Field {
    m: u32,
    poly: u32,
    /// Two periods long, so that a sum of two logarithms needs no reduction.
    powers: Arc<[Symbol]>,
    logarithms: Arc<[u16]>,
}

impl Field {
    /// The field of `poly`, a primitive polynomial of degree `m` written with its top bit.
    pub fn new(m: u32, poly: u32) -> Result<Self, CodeError> {
        Self::with_alpha(m, poly, 2)
    }

    /// The same for an irreducible polynomial, in whose field `alpha` is primitive.
    pub fn with_alpha(m: u32, poly: u32, alpha: u32) -> Result<Self, CodeError> {
        let example = Self::default_poly(m).ok_or(CodeError::SymbolWidth { m })?;
        if poly >> m != 1 {
            return Err(CodeError::PolynomialDegree { poly, m, example });
        }
        if !modulus::generates(alpha, poly) {
            return Err(match Self::smallest_alpha(poly) {
                Some(example) if alpha != 2 => CodeError::NotGenerator {
                    alpha,
                    poly,
                    example,
                },
                _ => CodeError::NotPrimitive { poly, m, example },
            });
        }
        let times_alpha = |&x: &u32| Some(modulus::product(x, alpha, poly));
        let order = (1 << m) - 1;
        let period = std::iter::successors(Some(1), times_alpha).take(order);
        let period = Vec::from_iter(period.map(|x| x as Symbol));
        let powers: Arc<[Symbol]> = period.repeat(2).into();
        let mut logarithms = vec![0; order + 1];
        for (exponent, &x) in powers[..order].iter().enumerate() {
            logarithms[usize::from(x)] = exponent as u16;
        }
        Ok(Self {
            m,
            poly,
            powers,
            logarithms: logarithms.into(),
        })
    }

    /// The smallest primitive element of the field of `poly`, or `None` if that makes no field of
    /// up to 16 bits.
    pub fn smallest_alpha(poly: u32) -> Option<Symbol> {
        modulus::smallest_generator(poly)
    }

    /// The polynomial used when none is named, or `None` if `m` is outside 3..=16.
    pub fn default_poly(m: u32) -> Option<u32> {
        DEFAULT_POLYNOMIALS
            .get(m.checked_sub(SMALLEST_M)? as usize)
            .copied()
    }

    /// The smallest m whose codes can be `n` symbols long.
    pub fn smallest_m(n: usize) -> u32 {
        (usize::BITS - n.leading_zeros()).max(SMALLEST_M)
    }

    /// Bits a symbol.
    pub fn m(&self) -> u32 {
        self.m
    }

    /// The field polynomial, with its top bit.
    pub fn poly(&self) -> u32 {
        self.poly
    }

    /// The primitive element α.
    pub fn alpha(&self) -> Symbol {
        self.powers[1]
    }

    /// The number of non-zero elements, 2^m − 1. It is also the largest symbol.
    pub fn order(&self) -> usize {
        self.logarithms.len() - 1
    }

    /// α^exponent.
    pub fn exp(&self, exponent: i64) -> Symbol {
        self.powers[exponent.rem_euclid(self.order() as i64) as usize]
    }

    /// The exponent of `x`, or `None` for zero.
    #[inline]
    pub fn log(&self, x: Symbol) -> Option<usize> {
        (x != 0).then(|| usize::from(self.logarithms[usize::from(x)]))
    }

    /// The product.
    #[inline]
    pub fn mul(&self, a: Symbol, b: Symbol) -> Symbol {
        self.log(a)
            .zip(self.log(b))
            .map_or(0, |(a, b)| self.powers[a + b])
    }

    /// x^exponent. Zero stays zero, whatever the exponent.
    pub fn pow(&self, x: Symbol, exponent: i64) -> Symbol {
        self.log(x).map_or(0, |log| {
            self.exp(log as i64 * (exponent % self.order() as i64))
        })
    }

    /// The inverse. Zero gives zero, as in the hardware.
    pub fn inv(&self, x: Symbol) -> Symbol {
        self.pow(x, -1)
    }

    /// The quotient. A divisor of zero gives zero.
    #[inline]
    pub(crate) fn div(&self, a: Symbol, b: Symbol) -> Symbol {
        (self.log(a).zip(self.log(b))).map_or(0, |(a, b)| self.powers[a + self.order() - b])
    }

    /// Adds `factor` times each of `terms` to its sum, as far as both go.
    #[inline]
    pub(crate) fn add_multiple(&self, sums: &mut [Symbol], factor: Symbol, terms: &[Symbol]) {
        let Some(log) = self.log(factor) else { return };
        let multiples = &self.powers[log..];
        for (sum, &term) in sums.iter_mut().zip(terms) {
            *sum ^= self.log(term).map_or(0, |own| multiples[own]);
        }
    }

    /// Adds x, x³, x⁵ and so on to the `sums`, for the x with this logarithm.
    #[inline]
    pub(crate) fn add_odd_powers<'a>(
        &self,
        sums: impl Iterator<Item = &'a mut Symbol>,
        log: usize,
    ) {
        let wrapped = |sum: usize| sum.min(sum.wrapping_sub(self.order()));
        let (mut exponent, step) = (log, wrapped(2 * log));
        for sum in sums {
            *sum ^= self.powers[exponent];
            exponent = wrapped(exponent + step);
        }
    }

    /// The value at `x` of a polynomial whose highest coefficient comes first.
    pub(crate) fn horner<'a>(
        &self,
        coefficients: impl IntoIterator<Item = &'a Symbol>,
        x: Symbol,
    ) -> Symbol {
        coefficients
            .into_iter()
            .fold(0, |sum, c| self.mul(sum, x) ^ c)
    }
}

impl std::fmt::Debug for Field {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "GF(2^{}) modulo {:#x}", self.m, self.poly)
    }
}
