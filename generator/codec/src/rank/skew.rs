//! The Frobenius twist that turns the solvers of Reed–Solomon codes into those of Gabidulin codes.
//!
//! Here the twist θ is the square root, and taps σ stand for the map σ(x) = Σ σᵢ·θ^i(x). With that
//! direction an erasure's factor needs no division, and has the form that it has without a twist.

use crate::arithmetic::Arithmetic;
use crate::{Field, Symbol};

/// A field of characteristic two, whose elements are vectors of bits.
pub(crate) trait Binary: Arithmetic<Element: Into<u128>> {
    /// The element squared this many times. A negative number takes square roots.
    fn frobenius(&self, a: Self::Element, times: isize) -> Self::Element;
}

impl Binary for Field {
    fn frobenius(&self, a: Symbol, times: isize) -> Symbol {
        self.pow(a, 1 << times.rem_euclid(self.m() as isize))
    }
}

/// A field whose polynomials multiply as the maps that they stand for compose.
pub(crate) struct Skew<'a, A>(pub &'a A);

impl<A: Binary> Arithmetic for Skew<'_, A> {
    type Element = A::Element;

    fn one(&self) -> A::Element {
        self.0.one()
    }

    fn add(&self, a: A::Element, b: A::Element) -> A::Element {
        self.0.add(a, b)
    }

    fn sub(&self, a: A::Element, b: A::Element) -> A::Element {
        self.0.add(a, b)
    }

    fn mul(&self, a: A::Element, b: A::Element) -> A::Element {
        self.0.mul(a, b)
    }

    fn inv(&self, a: A::Element) -> A::Element {
        self.0.inv(a)
    }

    fn twist(&self, a: A::Element, times: isize) -> A::Element {
        self.0.frobenius(a, -times)
    }

    /// The factor x + c·θ(x) vanishes at c², and moves the locators behind it.
    fn erasure_factors(&self, locators: &[A::Element]) -> Vec<A::Element> {
        let mut factors = locators.to_vec();
        for done in 1..factors.len() {
            let last = factors[done - 1];
            for factor in &mut factors[done..] {
                *factor = self.add(*factor, self.twist(self.mul(last, *factor), 1));
            }
        }
        factors
    }
}
