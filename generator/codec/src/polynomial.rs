//! Polynomials over any field. Coefficients run from x^0 upwards.

use crate::arithmetic::Arithmetic;

pub(crate) trait Polynomials: Arithmetic {
    fn value_at(&self, polynomial: &[Self::Element], x: Self::Element) -> Self::Element {
        (polynomial.iter()).rfold(self.zero(), |sum, &c| self.add(self.mul(sum, x), c))
    }

    /// The polynomial without the zeros at its top.
    fn trimmed<'a>(&self, polynomial: &'a [Self::Element]) -> &'a [Self::Element] {
        let top = polynomial.iter().rposition(|&c| c != self.zero());
        &polynomial[..top.map_or(0, |top| top + 1)]
    }

    /// Takes `factor` times `other` from `polynomial`, which grows if need be.
    fn subtract_multiple(
        &self,
        polynomial: &mut Vec<Self::Element>,
        factor: Self::Element,
        other: &[Self::Element],
    ) {
        polynomial.resize(polynomial.len().max(other.len()), self.zero());
        for (c, &o) in polynomial.iter_mut().zip(other) {
            *c = self.sub(*c, self.mul(factor, o));
        }
    }

    fn product(&self, a: &[Self::Element], b: &[Self::Element]) -> Vec<Self::Element> {
        let powers = 0..(a.len() + b.len()).saturating_sub(1);
        powers.map(|power| self.product_at(a, b, power)).collect()
    }

    /// The quotient and the remainder, both trimmed. The divisor is not zero.
    fn divide(
        &self,
        dividend: &[Self::Element],
        divisor: &[Self::Element],
    ) -> (Vec<Self::Element>, Vec<Self::Element>) {
        let (mut rest, divisor) = (self.trimmed(dividend).to_vec(), self.trimmed(divisor));
        let degree = divisor.len() - 1;
        let scale = self.inv(divisor[degree]);
        let mut quotient = vec![self.zero(); rest.len().saturating_sub(degree)];
        for (power, factor) in quotient.iter_mut().enumerate().rev() {
            *factor = self.mul(rest[power + degree], scale);
            for (c, &d) in rest[power..].iter_mut().zip(divisor) {
                *c = self.sub(*c, self.mul(*factor, d));
            }
        }
        (quotient, self.trimmed(&rest).to_vec())
    }

    /// The first `count` Hasse derivatives at `x`: the coefficients of the polynomial moved there.
    fn derivatives_at(
        &self,
        polynomial: &[Self::Element],
        x: Self::Element,
        count: usize,
    ) -> Vec<Self::Element> {
        let mut moved = polynomial.to_vec();
        for order in 0..count.min(moved.len()) {
            for i in (order + 1..moved.len()).rev() {
                moved[i - 1] = self.add(moved[i - 1], self.mul(moved[i], x));
            }
        }
        moved.resize(count, self.zero());
        moved
    }
}

impl<A: Arithmetic> Polynomials for A {}
