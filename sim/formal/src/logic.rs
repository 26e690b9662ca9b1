//! What a simulation computes with: bits, or polynomials over GF(2). Both come in 64 lanes.

use std::rc::Rc;

/// Polynomials with more terms than this, or a higher degree, count as unknown.
const MOST_PRODUCTS: usize = 4096;
const VARIABLE_BITS: usize = 16;
pub const MOST_VARIABLES: usize = (1 << VARIABLE_BITS) - 1;

pub trait Logic: Clone {
    /// Bit i is that of lane i.
    fn constant(lanes: u64) -> Self;
    /// A bit that the claim is about, or a sample of it.
    fn variable(number: usize, seed: u64) -> Self;
    /// A bit that must not matter, or a sample of it.
    fn unknown(key: u64) -> Self;
    fn and(&self, other: &Self) -> Self;
    fn xor(&self, other: &Self) -> Self;
    /// Its lanes, if they depend on nothing.
    fn lanes(&self) -> Option<u64>;

    fn not(&self) -> Self {
        self.xor(&Self::constant(!0))
    }

    fn bit(value: bool) -> Self {
        Self::constant(u64::from(value).wrapping_neg())
    }

    fn sum<'a>(terms: impl Iterator<Item = &'a Self>) -> Self
    where
        Self: 'a,
    {
        terms.fold(Self::constant(0), |sum, term| sum.xor(term))
    }
}

/// The same random bits for the same keys, by the finalizer of SplitMix64.
pub fn noise(keys: &[u64]) -> u64 {
    keys.iter().fold(0, |mixed: u64, key| {
        let x = (mixed ^ key).wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ x >> 31
    })
}

impl Logic for u64 {
    fn constant(lanes: u64) -> Self {
        lanes
    }

    fn variable(number: usize, seed: u64) -> Self {
        noise(&[seed, number as u64])
    }

    fn unknown(key: u64) -> Self {
        key
    }

    fn and(&self, other: &Self) -> Self {
        self & other
    }

    fn xor(&self, other: &Self) -> Self {
        self ^ other
    }

    fn lanes(&self) -> Option<u64> {
        Some(*self)
    }
}

/// A sum of products of variables, which is the same in all lanes, and a constant for each lane.
/// No function has two such forms, so equal forms are a proof.
#[derive(Clone)]
pub enum Polynomial<const DEGREE: usize> {
    Constant(u64),
    /// The products are sorted and differ. Each holds its variables' numbers, from 1, side by side.
    Sum(u64, Rc<[u64]>),
    /// A sum whose products count only in the lanes of the second word. A multiplexer has two of
    /// these inside, if the lanes differ in their choice.
    Masked(u64, u64, Rc<[u64]>),
    /// A constant in the lanes of the second word, and anything in the others. A RAM gives this, if
    /// only some lanes have written the word.
    Partial(u64, u64),
    /// Anything. Only an AND with zero makes it known again.
    Unknown,
}

impl<const DEGREE: usize> Polynomial<DEGREE> {
    /// Equal products cancel. The empty one is the constant 1.
    fn of(mut lanes: u64, mut products: Vec<u64>) -> Self {
        // The stable sort merges runs that are sorted already.
        products.sort();
        let odd = products
            .chunk_by(|a, b| a == b)
            .filter(|run| run.len() % 2 == 1);
        let mut products: Vec<u64> = odd.map(|run| run[0]).collect();
        if products.first() == Some(&0) {
            lanes = !lanes;
            products.remove(0);
        }
        if products.is_empty() {
            Self::Constant(lanes)
        } else {
            Self::Sum(lanes, products.into())
        }
    }

    fn masked(lanes: u64, mask: u64, products: &Rc<[u64]>) -> Self {
        match mask {
            0 => Self::Constant(lanes),
            u64::MAX => Self::Sum(lanes, products.clone()),
            _ => Self::Masked(lanes, mask, products.clone()),
        }
    }

    /// Its constant, its mask and its products.
    fn parts(&self) -> Option<(u64, u64, &Rc<[u64]>)> {
        match self {
            Self::Sum(lanes, products) => Some((*lanes, u64::MAX, products)),
            Self::Masked(lanes, mask, products) => Some((*lanes, *mask, products)),
            _ => None,
        }
    }

    /// `gate` on operands with at most one sum between them: in each lane, each is a function of it.
    fn of_one_sum(&self, other: &Self, gate: fn(u64, u64) -> u64) -> Option<Self> {
        let products = self.parts().or(other.parts())?.2;
        let values = |operand: &Self| match operand.parts() {
            Some((lanes, mask, own)) => (own == products).then_some((lanes, lanes ^ mask)),
            None => operand.lanes().map(|lanes| (lanes, lanes)),
        };
        let (a, b) = (values(self)?, values(other)?);
        let (if_zero, if_one) = (gate(a.0, b.0), gate(a.1, b.1));
        Some(Self::masked(if_zero, if_zero ^ if_one, products))
    }

    fn partial(lanes: u64, known: u64) -> Self {
        match known {
            0 => Self::Unknown,
            u64::MAX => Self::Constant(lanes),
            _ => Self::Partial(lanes & known, known),
        }
    }

    /// The lanes in which it is known to be 0, and those in which it is 1.
    fn known(&self) -> (u64, u64) {
        match *self {
            Self::Constant(lanes) => (!lanes, lanes),
            Self::Partial(lanes, known) => (known & !lanes, lanes),
            _ => (0, 0),
        }
    }

    fn product(a: u64, b: u64) -> Option<u64> {
        let variables = |x: u64| (0..DEGREE).map(move |i| (x >> (VARIABLE_BITS * i)) as u16);
        let mut all: Vec<u16> = variables(a)
            .chain(variables(b))
            .filter(|&v| v != 0)
            .collect();
        all.sort_unstable();
        all.dedup();
        (all.len() <= DEGREE).then(|| {
            all.iter()
                .fold(0, |high, &v| high << VARIABLE_BITS | u64::from(v))
        })
    }
}

impl<const DEGREE: usize> Logic for Polynomial<DEGREE> {
    fn constant(lanes: u64) -> Self {
        Self::Constant(lanes)
    }

    fn variable(number: usize, _: u64) -> Self {
        if number < MOST_VARIABLES {
            Self::Sum(0, [number as u64 + 1].into())
        } else {
            Self::Unknown
        }
    }

    fn unknown(_: u64) -> Self {
        Self::Unknown
    }

    fn and(&self, other: &Self) -> Self {
        use Polynomial::{Constant, Sum, Unknown};
        match (self, other) {
            (Constant(a), Constant(b)) => Constant(a & b),
            (Constant(0), _) | (_, Constant(0)) => Constant(0),
            (Constant(u64::MAX), kept) | (kept, Constant(u64::MAX)) => kept.clone(),
            (Sum(one @ (0 | u64::MAX), a), Sum(other_one @ (0 | u64::MAX), b))
                if DEGREE > 1 && a.len() * b.len() <= MOST_PRODUCTS =>
            {
                let terms = |one: &u64, products: &[u64]| {
                    [products, &[0][..usize::from(*one != 0)]].concat()
                };
                let (a, b) = (terms(one, a), terms(other_one, b));
                let products = a
                    .iter()
                    .flat_map(|&a| b.iter().map(move |&b| Self::product(a, b)));
                products
                    .collect::<Option<_>>()
                    .map_or(Unknown, |products| Self::of(0, products))
            }
            _ => self.of_one_sum(other, |a, b| a & b).unwrap_or_else(|| {
                let (a, b) = (self.known(), other.known());
                Self::partial(a.1 & b.1, a.0 | b.0 | (a.1 & b.1))
            }),
        }
    }

    fn xor(&self, other: &Self) -> Self {
        use Polynomial::{Constant, Sum};
        match (self, other) {
            (Constant(a), Constant(b)) => Constant(a ^ b),
            (Constant(a), Sum(b, products)) | (Sum(b, products), Constant(a)) => {
                Sum(a ^ b, products.clone())
            }
            (Sum(a, first), Sum(b, second)) => Self::of(a ^ b, [&first[..], second].concat()),
            _ => self.of_one_sum(other, |a, b| a ^ b).unwrap_or_else(|| {
                let (a, b) = (self.known(), other.known());
                Self::partial(a.1 ^ b.1, (a.0 | a.1) & (b.0 | b.1))
            }),
        }
    }

    fn lanes(&self) -> Option<u64> {
        match self {
            Self::Constant(lanes) => Some(*lanes),
            _ => None,
        }
    }

    fn sum<'a>(terms: impl Iterator<Item = &'a Self>) -> Self {
        let (mut lanes, mut all) = (0, Vec::new());
        for term in terms {
            match term {
                Self::Constant(own) => lanes ^= own,
                Self::Sum(own, products) => {
                    lanes ^= own;
                    all.extend_from_slice(products);
                }
                Self::Masked(..) | Self::Partial(..) | Self::Unknown => return Self::Unknown,
            }
        }
        Self::of(lanes, all)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Six variables have 64 values, one in each lane, so plain bits are the truth table.
    #[test]
    fn polynomials_are_the_functions_that_the_gates_compute() {
        let column = |variable: usize| {
            (0..64).fold(0, |lanes, row: u64| lanes | (row >> variable & 1) << row)
        };
        let table_of = |product: &u64| {
            let variables = (0..3)
                .map(|i| (product >> (16 * i)) as u16)
                .filter(|&v| v != 0);
            variables.fold(!0, |all, v| all & column(usize::from(v) - 1))
        };
        let mut known = 0;
        for seed in 0..200 {
            let mut pool: Vec<(Polynomial<3>, u64)> =
                (0..6).map(|v| (Logic::variable(v, 0), column(v))).collect();
            for step in 0..25 {
                let [a, b] =
                    [0, 1].map(|side| &pool[noise(&[seed, step, side]) as usize % pool.len()]);
                let (form, table) = match noise(&[seed, step]) % 3 {
                    0 => (a.0.not().and(&b.0), !a.1 & b.1),
                    1 => (a.0.xor(&b.0).not(), !(a.1 ^ b.1)),
                    _ => (Logic::sum([&a.0, &b.0].into_iter()), a.1 ^ b.1),
                };
                match &form {
                    Polynomial::Constant(lanes) => assert_eq!(*lanes, table),
                    Polynomial::Sum(lanes, products) => assert_eq!(
                        products.iter().fold(*lanes, |sum, p| sum ^ table_of(p)),
                        table
                    ),
                    _ => continue,
                }
                known += 1;
                pool.push((form, table));
            }
        }
        assert!(known > 4000, "{known}");
    }

    #[test]
    fn what_is_unknown_in_some_lanes_spoils_no_others() {
        let [written, value] = [0b0011, 0b0101].map(Polynomial::<1>::constant);
        let word = (written.and(&value)).xor(&written.not().and(&Logic::unknown(0)));
        assert_eq!(word.lanes(), None);
        assert_eq!(word.not().and(&written).lanes(), Some(0b0010));
        assert_eq!(word.and(&Logic::constant(0b0111)).lanes(), None);
    }

    #[test]
    fn lanes_may_choose_between_sums_that_differ_by_a_constant() {
        let [choice, error] = [0b1100, 0b1010].map(Polynomial::<1>::constant);
        let [x, y] = [0, 1].map(|number| Polynomial::<1>::variable(number, 0));
        let select = |yes: &Polynomial<1>, no: &Polynomial<1>| {
            (choice.and(yes).not())
                .and(&choice.not().and(no).not())
                .not()
        };
        assert_eq!(select(&x, &x.xor(&error)).xor(&x).lanes(), Some(0b0010));
        assert_eq!(select(&x, &y).xor(&x).lanes(), None);
        assert_eq!(choice.and(&x).xor(&x).lanes(), None);
    }
}
