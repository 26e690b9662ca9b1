//! A generalized Reed–Solomon code over any field: every code that the software decoders take.

use std::sync::OnceLock;

use crate::arithmetic::Arithmetic;
use crate::polynomial::Polynomials;
use crate::{Code, Extension, Family, Symbol};

/// `H[j][i]` is multiplier i times locator i to the j. An extension's locator is zero.
#[derive(Debug, Clone)]
pub(super) struct Grs<A: Arithmetic> {
    pub field: A,
    pub k: usize,
    pub locators: Vec<A::Element>,
    pub multipliers: Vec<A::Element>,
    /// They take n² steps, which a long code that is decoded by its syndromes can do without.
    scales: OnceLock<Vec<A::Element>>,
}

impl<A: Arithmetic> Grs<A> {
    pub fn new(
        field: A,
        k: usize,
        locators: Vec<A::Element>,
        multipliers: Vec<A::Element>,
    ) -> Self {
        Self {
            field,
            k,
            locators,
            multipliers,
            scales: OnceLock::new(),
        }
    }

    /// `code` over `field`, which is its own or holds it.
    pub fn of(code: &Code, field: A) -> Self
    where
        A::Element: From<Symbol>,
    {
        assert!(code.params().family != Family::FiveTimesExtended && !code.has_rank_metric());
        if code.params().extended == Some(Extension::High) {
            return Self::of(&code.mirrored(), field);
        }
        let locators = (0..code.n()).map(|i| code.locator(i, 0).into());
        let multipliers = (0..code.n()).map(|i| code.check(0, i, 0).into());
        Self::new(field, code.k(), locators.collect(), multipliers.collect())
    }

    pub fn n(&self) -> usize {
        self.locators.len()
    }

    /// A codeword times these is the values of a polynomial of degree below k at the locators.
    pub fn scales(&self) -> &[A::Element] {
        let field = &self.field;
        let scale = |(&x, &multiplier)| {
            let others = self.locators.iter().filter(|&&other| other != x);
            others.fold(multiplier, |scale, &other| {
                field.mul(scale, field.sub(x, other))
            })
        };
        let pairs = self.locators.iter().zip(&self.multipliers);
        self.scales.get_or_init(|| pairs.map(scale).collect())
    }

    /// The points (x, y) that a word stands for, but for the rising indices `erased`.
    pub fn points(&self, word: &[A::Element], erased: &[usize]) -> Vec<(A::Element, A::Element)> {
        let point = |i: usize| (self.locators[i], self.field.mul(word[i], self.scales()[i]));
        let kept = (0..self.n()).filter(|i| erased.binary_search(i).is_err());
        kept.map(point).collect()
    }

    /// The codeword whose points lie on `polynomial`.
    pub fn codeword_on(&self, polynomial: &[A::Element]) -> Vec<A::Element> {
        let field = &self.field;
        let symbol = |(&x, &scale)| field.mul(field.value_at(polynomial, x), field.inv(scale));
        self.locators
            .iter()
            .zip(self.scales())
            .map(symbol)
            .collect()
    }
}
