//! Arithmetic in GF((2^m)^E), as polynomials over GF(2^m) modulo an irreducible one of degree E.

use crate::arithmetic::Arithmetic;
use crate::polynomial::Polynomials;
use crate::rank::{Binary, Span};
use crate::{Field, Symbol};

/// With the smallest m, which is 3.
const HIGHEST_DEGREE: usize = u128::BITS as usize / 3;

/// An element has coordinate j from bit j·m, so those of GF(2^m) are themselves.
#[derive(Debug, Clone)]
pub(crate) struct Tower {
    base: Field,
    /// Below its leading one.
    modulus: Vec<Symbol>,
    /// Each square has its root as its tag.
    squares: Span,
}

impl Tower {
    /// Its modulus is the first that works in a fixed sequence. No decoded word depends on it.
    pub fn new(base: &Field, degree: usize) -> Self {
        assert!((1..=(u128::BITS / base.m()) as usize).contains(&degree));
        // One polynomial in E is irreducible, but counting up could meet billions that are not.
        let mut state = 1u64;
        let mut coefficient = |_| {
            state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
            (state >> (u64::BITS - base.m())) as Symbol
        };
        loop {
            let ring = Self {
                base: base.clone(),
                modulus: (0..degree).map(&mut coefficient).collect(),
                squares: Span::default(),
            };
            if ring.is_field() {
                let bits = 0..base.m() as usize * degree;
                let squares = Span::of(bits.map(|bit| ring.mul(1 << bit, 1 << bit)));
                return Self { squares, ..ring };
            }
        }
    }

    pub fn degree(&self) -> usize {
        self.modulus.len()
    }

    pub fn element(&self, coordinates: &[Symbol]) -> u128 {
        (coordinates.iter()).rfold(0, |high, &c| high << self.base.m() | u128::from(c))
    }

    pub fn coordinates(&self, element: u128) -> impl Iterator<Item = Symbol> {
        let (m, mask) = (self.base.m() as usize, self.base.order() as Symbol);
        (0..self.degree()).map(move |j| (element >> (j * m)) as Symbol & mask)
    }

    /// The element to the power 2^m, which leaves GF(2^m) as it is.
    pub fn conjugate(&self, element: u128) -> u128 {
        (0..self.base.m()).fold(element, |x, _| self.mul(x, x))
    }

    /// Ben-Or's test: a factor of degree i would also divide x^(q^i) − x.
    fn is_field(&self) -> bool {
        let x = self.element(&[0, 1]);
        let mut power = x;
        (0..self.degree() / 2).all(|_| {
            power = self.conjugate(power);
            let mut a = [&self.modulus[..], &[1]].concat();
            let mut b: Vec<Symbol> = self.coordinates(power ^ x).collect();
            while !self.base.trimmed(&b).is_empty() {
                let rest = self.base.divide(&a, &b).1;
                a = std::mem::replace(&mut b, rest);
            }
            self.base.trimmed(&a).len() == 1
        })
    }
}

impl Arithmetic for Tower {
    type Element = u128;

    fn one(&self) -> u128 {
        1
    }

    fn add(&self, a: u128, b: u128) -> u128 {
        a ^ b
    }

    fn sub(&self, a: u128, b: u128) -> u128 {
        a ^ b
    }

    fn mul(&self, a: u128, b: u128) -> u128 {
        let (base, degree) = (&self.base, self.degree());
        let mut product = [0; 2 * HIGHEST_DEGREE];
        for (j, factor) in self.coordinates(b).enumerate().filter(|&(_, c)| c != 0) {
            for (sum, c) in product[j..].iter_mut().zip(self.coordinates(a)) {
                *sum ^= base.mul(factor, c);
            }
        }
        for power in (0..degree - 1).rev() {
            let top = product[power + degree];
            if top != 0 {
                for (sum, &c) in product[power..].iter_mut().zip(&self.modulus) {
                    *sum ^= base.mul(top, c);
                }
            }
        }
        self.element(&product[..degree])
    }

    fn inv(&self, a: u128) -> u128 {
        let order = u128::MAX >> (u128::BITS - self.base.m() * self.degree() as u32);
        self.power(a, order - 1)
    }
}

impl Binary for Tower {
    fn frobenius(&self, a: u128, times: isize) -> u128 {
        let root = (times..0).fold(a, |x, _| self.squares.tag_of(x).expect("all are squares"));
        (0..times).fold(root, |x, _| self.mul(x, x))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn towers_are_fields_with_as_many_conjugates_as_their_degree() {
        let mut random = fastrand::Rng::with_seed(1);
        for (m, degree) in [(3, 1), (3, 2), (4, 3), (5, 6), (3, 42), (8, 16), (16, 8)] {
            let base = Field::new(m, Field::default_poly(m).unwrap()).unwrap();
            let tower = Tower::new(&base, degree);
            for _ in 0..5 {
                let a = random.u128(1..=u128::MAX >> (128 - m * degree as u32));
                assert_eq!(tower.mul(a, tower.inv(a)), 1, "{m} {degree}");
            }
            let x = if degree > 1 { 1 << m } else { 2 };
            let conjugates = std::iter::successors(Some(x), |&c| Some(tower.conjugate(c)));
            let period = conjugates.skip(1).take(degree).position(|c| c == x);
            assert_eq!(period, Some(degree - 1), "{m} {degree}");
        }
    }
}
