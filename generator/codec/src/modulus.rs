//! Polynomials over GF(2), as numbers, before it is known that they make a field.

use crate::Symbol;

fn remainder(mut dividend: u32, divisor: u32) -> u32 {
    while dividend.leading_zeros() <= divisor.leading_zeros() {
        dividend ^= divisor << (divisor.leading_zeros() - dividend.leading_zeros());
    }
    dividend
}

pub fn is_irreducible(poly: u32) -> bool {
    let Some(degree @ 1..) = poly.checked_ilog2() else {
        return false;
    };
    (2..2 << (degree / 2)).all(|divisor| remainder(poly, divisor) != 0)
}

/// The product of two polynomials of up to 16 bits, modulo `poly`.
pub fn product(a: u32, b: u32, poly: u32) -> u32 {
    let bits = (0..u32::BITS - b.leading_zeros()).filter(|bit| b >> bit & 1 == 1);
    remainder(bits.fold(0, |sum, bit| sum ^ a << bit), poly)
}

fn power(base: u32, exponent: u32, poly: u32) -> u32 {
    (0..=exponent.ilog2()).rev().fold(1, |so_far, bit| {
        let factor = if exponent >> bit & 1 == 1 { base } else { 1 };
        product(product(so_far, so_far, poly), factor, poly)
    })
}

/// Whether the powers of `alpha` are all non-zero remainders of `poly`, whose degree is 2 to 16.
pub fn generates(alpha: u32, poly: u32) -> bool {
    let order = (1u32 << poly.ilog2()) - 1;
    let divisors = (2..=order.isqrt()).filter(|&divisor| order.is_multiple_of(divisor));
    let mut periods = divisors.flat_map(|divisor| [divisor, order / divisor]);
    (2..=order).contains(&alpha)
        && power(alpha, order, poly) == 1
        && periods.all(|period| power(alpha, period, poly) != 1)
}

pub fn smallest_generator(poly: u32) -> Option<Symbol> {
    let mut elements = 2..1 << poly.checked_ilog2().filter(|m| (2..=16).contains(m))?;
    let found = is_irreducible(poly).then(|| elements.find(|&alpha| generates(alpha, poly)));
    found.flatten().map(|alpha| alpha as Symbol)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_counts_are_those_of_the_tables() {
        let count = |m: u32, is: &dyn Fn(u32) -> bool| (1 << m..2 << m).filter(|&p| is(p)).count();
        for (m, irreducible, primitive) in [(3, 2, 2), (4, 3, 2), (8, 30, 16), (12, 335, 144)] {
            assert_eq!(count(m, &is_irreducible), irreducible);
            assert_eq!(count(m, &|poly| generates(2, poly)), primitive);
        }
        let generators = [0x11b, 0x11d, 0x101].map(smallest_generator);
        assert_eq!(generators, [Some(3), Some(2), None]);
    }
}
