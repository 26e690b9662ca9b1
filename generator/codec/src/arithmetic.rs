//! What the solvers need of a field, so that each is written once for all of them.

use std::fmt::Debug;

use crate::{Field, Symbol};

/// A finite field. The default element is its zero.
pub(crate) trait Arithmetic {
    type Element: Copy + Eq + Default + Debug;

    fn one(&self) -> Self::Element;
    fn add(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn sub(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    fn mul(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    /// Zero gives zero.
    fn inv(&self, a: Self::Element) -> Self::Element;

    fn zero(&self) -> Self::Element {
        Self::Element::default()
    }

    fn power(&self, x: Self::Element, exponent: u128) -> Self::Element {
        let bits = (0..u128::BITS - exponent.leading_zeros()).rev();
        bits.fold(self.one(), |result, bit| {
            let square = self.mul(result, result);
            if exponent >> bit & 1 == 1 {
                self.mul(square, x)
            } else {
                square
            }
        })
    }

    /// The automorphism that x applies to what it multiplies, `times` over. Only a rank code has one.
    fn twist(&self, a: Self::Element, _times: isize) -> Self::Element {
        a
    }

    /// The c of each factor 1 − c·x that a polynomial needs, to vanish for these locators.
    fn erasure_factors(&self, locators: &[Self::Element]) -> Vec<Self::Element> {
        locators.to_vec()
    }

    /// The terms of the key equation: syndrome j, twisted j times.
    fn twisted(&self, syndromes: &[Self::Element]) -> Vec<Self::Element> {
        (0..)
            .zip(syndromes)
            .map(|(j, &s)| self.twist(s, j))
            .collect()
    }

    /// Coefficient `power` of the product of two polynomials. Coefficients run from x^0 upwards.
    fn product_at(&self, a: &[Self::Element], b: &[Self::Element], power: usize) -> Self::Element {
        let lowest = (power + 1).saturating_sub(b.len());
        (lowest..a.len().min(power + 1)).fold(self.zero(), |sum, i| {
            self.add(sum, self.mul(a[i], self.twist(b[power - i], i as isize)))
        })
    }
}

/// A field whose elements are the numbers below its size.
pub(crate) trait SmallField: Arithmetic<Element = Symbol> {
    fn size(&self) -> usize;
    fn characteristic(&self) -> usize;
}

impl SmallField for Field {
    fn size(&self) -> usize {
        self.order() + 1
    }

    fn characteristic(&self) -> usize {
        2
    }
}

impl Arithmetic for Field {
    type Element = Symbol;

    fn one(&self) -> Symbol {
        1
    }

    fn add(&self, a: Symbol, b: Symbol) -> Symbol {
        a ^ b
    }

    fn sub(&self, a: Symbol, b: Symbol) -> Symbol {
        a ^ b
    }

    fn mul(&self, a: Symbol, b: Symbol) -> Symbol {
        Field::mul(self, a, b)
    }

    fn inv(&self, a: Symbol) -> Symbol {
        Field::inv(self, a)
    }
}
