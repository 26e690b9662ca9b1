//! The fields that the common divisor of clean words suggests. That divisor is a multiple of g(x).

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use rsforge_codec::{Field, Symbol};

/// A divisor of a higher degree comes of words that repeat one another.
const HIGHEST_DEGREE: usize = 2100;
const WORD: usize = u64::BITS as usize;

/// Over GF(2), with x^0 in the low bit of the first word, and no word of zeros on top.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Polynomial(Vec<u64>);

impl Polynomial {
    /// The highest coefficient comes first.
    fn new(bits: &[Symbol]) -> Self {
        let word = |bits: &[Symbol]| bits.iter().fold(0, |high, &bit| high << 1 | u64::from(bit));
        let mut own = Self(Vec::new());
        own.add(&Self(bits.rchunks(WORD).map(word).collect()), 0);
        own
    }

    fn degree(&self) -> Option<usize> {
        Some((self.0.len().checked_sub(1)? * WORD) + self.0.last()?.ilog2() as usize)
    }

    /// Adds `other` times x to the `power`.
    fn add(&mut self, other: &Self, power: usize) {
        let (words, bits) = (power / WORD, power % WORD);
        (self.0).resize(self.0.len().max(other.0.len() + words + 1), 0);
        let mut carry = 0;
        for (own, &added) in self.0[words..].iter_mut().zip(other.0.iter().chain([&0])) {
            let shifted = u128::from(added) << bits;
            *own ^= shifted as u64 | std::mem::replace(&mut carry, (shifted >> WORD) as u64);
        }
        let top = self.0.iter().rposition(|&own| own != 0);
        self.0.truncate(top.map_or(0, |top| top + 1));
    }

    fn common_divisor(mut self, mut other: Self) -> Self {
        while let Some(degree) = other.degree() {
            while let Some(power) = self.degree().and_then(|own| own.checked_sub(degree)) {
                self.add(&other, power);
            }
            std::mem::swap(&mut self, &mut other);
        }
        self
    }

    fn vanishes_at(&self, field: &Field, x: Symbol) -> bool {
        let powers = (0..self.degree().map_or(0, |degree| degree + 1)).rev();
        let bits = powers.map(|power| (self.0[power / WORD] >> (power % WORD) & 1) as Symbol);
        bits.fold(0, |sum, bit| field.mul(sum, x) ^ bit) == 0
    }

    /// The minimal polynomial of its primitive root β with the longest run of roots β, β³, β⁵...,
    /// and the length of that run.
    fn likeliest_field(&self, field: &Field) -> Option<(u32, usize)> {
        let order = field.order();
        let conjugates = |exponent: usize| (0..field.m()).map(move |i| (exponent << i) % order);
        let is_first = |&exponent: &usize| conjugates(exponent).all(|own| own >= exponent);
        let is_root = |exponent: usize| self.vanishes_at(field, field.exp(exponent as i64));
        let roots = (1..order)
            .step_by(2)
            .filter(is_first)
            .filter(|&own| is_root(own));
        let primitive =
            roots.filter(|&own| (2..=own).all(|d| own % d != 0 || !order.is_multiple_of(d)));
        let run = |&own: &usize| {
            (1..order)
                .step_by(2)
                .take_while(|odd| is_root(odd * own))
                .count()
        };
        let (mut product, best) = (vec![1], primitive.rev().max_by_key(run)?);
        for root in conjugates(best) {
            product.push(0);
            for i in (1..product.len()).rev() {
                product[i] ^= field.mul(product[i - 1], field.exp(root as i64));
            }
        }
        let bits = product.into_iter().map(u32::from);
        Some((bits.fold(0, |high, bit| high << 1 | bit), run(&best)))
    }
}

/// Field polynomials of these `degrees`, each with the highest t that it may have, from neighbouring
/// `words`. Their differences have no mask.
pub fn fields(words: &[Vec<Symbol>], degrees: RangeInclusive<u32>) -> BTreeMap<u32, usize> {
    let mut divisors = BTreeSet::new();
    // An overall parity bit is no part of the polynomial.
    for dropped in [0, 1] {
        let plain = Vec::from_iter(
            words
                .iter()
                .map(|own| Polynomial::new(&own[..own.len() - dropped])),
        );
        let difference = |pair: &[Polynomial]| {
            let mut sum = pair[0].clone();
            sum.add(&pair[1], 0);
            sum
        };
        let differences = Vec::from_iter(plain.windows(2).map(difference));
        let pairs = plain.windows(2).chain(differences.windows(2));
        divisors.extend(pairs.map(|pair| pair[0].clone().common_divisor(pair[1].clone())));
    }
    let in_field = |m: u32| {
        let fits = |own: &&Polynomial| {
            own.degree()
                .is_some_and(|own| (m as usize..=HIGHEST_DEGREE).contains(&own))
        };
        let fitting = Vec::from_iter(divisors.iter().filter(fits));
        let poly = Field::default_poly(m).filter(|_| !fitting.is_empty());
        let field = poly.and_then(|poly| Field::new(m, poly).ok());
        (fitting.into_iter()).filter_map(move |own| own.likeliest_field(field.as_ref()?))
    };
    // Of two for one polynomial, the later stays.
    BTreeMap::from_iter(BTreeSet::from_iter(degrees.flat_map(in_field)))
}
