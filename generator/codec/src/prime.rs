//! Arithmetic in GF(p).

use crate::arithmetic::{Arithmetic, SmallField};
use crate::{CodeError, Symbol};

const PRIMES: std::ops::RangeInclusive<u32> = 3..=65521;

/// The integers modulo a prime that fits in a [`Symbol`].
#[derive(Debug, Clone, Copy)]
pub(crate) struct PrimeField(u32);

impl PrimeField {
    pub fn new(prime: u32) -> Result<Self, CodeError> {
        if PRIMES.contains(&prime) && is_prime(prime) {
            return Ok(Self(prime));
        }
        let example = Self::smallest_above(prime as usize).unwrap_or(*PRIMES.end());
        Err(CodeError::NotPrime { prime, example })
    }

    /// The smallest field of more than `elements`.
    pub fn smallest_above(elements: usize) -> Option<u32> {
        (PRIMES.into_iter()).find(|&prime| prime as usize > elements && is_prime(prime))
    }

    /// The smallest primitive root.
    pub fn alpha(self) -> Symbol {
        let order = self.0 - 1;
        let factors: Vec<u32> = (2..=order)
            .filter(|&factor| order.is_multiple_of(factor) && is_prime(factor))
            .collect();
        let generates = |&x: &Symbol| {
            factors
                .iter()
                .all(|f| self.power(x, (order / f).into()) != 1)
        };
        (2..=order as Symbol)
            .find(generates)
            .expect("every prime has a primitive root")
    }

    fn reduced(self, number: u32) -> Symbol {
        number.checked_sub(self.0).unwrap_or(number) as Symbol
    }
}

fn is_prime(number: u32) -> bool {
    (2..=number.isqrt()).all(|factor| !number.is_multiple_of(factor))
}

impl Arithmetic for PrimeField {
    type Element = Symbol;

    fn one(&self) -> Symbol {
        1
    }

    fn add(&self, a: Symbol, b: Symbol) -> Symbol {
        self.reduced(u32::from(a) + u32::from(b))
    }

    fn sub(&self, a: Symbol, b: Symbol) -> Symbol {
        self.reduced(u32::from(a) + self.0 - u32::from(b))
    }

    fn mul(&self, a: Symbol, b: Symbol) -> Symbol {
        (u32::from(a) * u32::from(b) % self.0) as Symbol
    }

    fn inv(&self, a: Symbol) -> Symbol {
        self.power(a, (self.0 - 2).into())
    }
}

impl SmallField for PrimeField {
    fn size(&self) -> usize {
        self.0 as usize
    }

    fn characteristic(&self) -> usize {
        self.size()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn alpha_is_the_smallest_primitive_root() {
        for (prime, root) in [
            (3, 2),
            (7, 3),
            (17, 3),
            (41, 6),
            (191, 19),
            (929, 3),
            (65521, 17),
        ] {
            assert_eq!(PrimeField::new(prime).unwrap().alpha(), root, "{prime}");
        }
    }
}
