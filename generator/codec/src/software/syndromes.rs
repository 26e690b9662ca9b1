//! Decoding by syndromes in any field: sequences, their register, its roots, Forney's formula.

use super::grs::Grs;
use crate::Method;
use crate::arithmetic::Arithmetic;
use crate::joint::{Register, erasure_locator};
use crate::polynomial::Polynomials;

type Rows<A> = Vec<Vec<<A as Arithmetic>::Element>>;

impl<A: Arithmetic> Grs<A> {
    /// The message, followed by its parity, which is found as erasures are.
    pub fn encode(&self, message: &[A::Element]) -> Vec<A::Element> {
        assert_eq!(message.len(), self.k, "a message has k symbols");
        let (mut word, parity) = (message.to_vec(), self.n() - self.k);
        word.resize(self.n(), self.field.zero());
        let taps = erasure_locator(&self.field, &self.locators[self.k..], parity);
        let (places, syndromes): (Vec<_>, _) =
            ((self.k..self.n()).collect(), self.syndromes(&word));
        self.corrected(&word, &syndromes, &taps, &places)
    }

    /// The codewords for `rows`, whose errors share their columns.
    pub fn decode_together(
        &self,
        method: Method,
        rows: &[Vec<A::Element>],
        erased: &[usize],
    ) -> Option<Rows<A>> {
        let sequences = self.sequences(method, rows);
        let degree = erased.len() + method.radius(self.n(), self.k, rows.len(), erased.len());
        let register = method.register(&self.field, &sequences, &self.locators_at(erased), degree);
        self.corrected_rows(rows, &sequences, &register)
    }

    /// The codeword within half the distance, by Euclid's algorithm on Forney's syndromes.
    pub fn decode_by_euclid(&self, word: &[A::Element], erased: &[usize]) -> Option<Rows<A>> {
        let (field, syndromes) = (&self.field, self.syndromes(word));
        let known = erasure_locator(field, &self.locators_at(erased), erased.len());
        let modified = &field.product(&known, &syndromes)[erased.len()..syndromes.len()];
        let radius = modified.len() / 2;
        let modulus = [vec![field.zero(); modified.len()], vec![field.one()]].concat();
        let mut remainders = (modulus, field.trimmed(modified).to_vec());
        let mut factors = (vec![], vec![field.one()]);
        while remainders.1.len() > radius {
            let (quotient, rest) = field.divide(&remainders.0, &remainders.1);
            let taken = field.product(&quotient, &factors.1);
            field.subtract_multiple(&mut factors.0, field.one(), &taken);
            (remainders, factors) = ((remainders.1, rest), (factors.1, factors.0));
        }
        let length = remainders.1.len().max(factors.1.len() - 1);
        factors.1.resize(length + 1, field.zero());
        let register = Register {
            taps: field.product(&factors.1, &known),
            length: length + erased.len(),
            sound: length <= radius && factors.1[0] != field.zero(),
        };
        self.corrected_rows(&[word.to_vec()], &[syndromes], &register)
    }

    fn locators_at(&self, indices: &[usize]) -> Vec<A::Element> {
        indices.iter().map(|&i| self.locators[i]).collect()
    }

    fn syndromes(&self, word: &[A::Element]) -> Vec<A::Element> {
        assert_eq!(word.len(), self.n(), "a word has n symbols");
        let field = &self.field;
        let mut sums = vec![field.zero(); self.n() - self.k];
        for ((&symbol, &multiplier), &x) in word.iter().zip(&self.multipliers).zip(&self.locators) {
            let mut term = field.mul(symbol, multiplier);
            for sum in &mut sums {
                (*sum, term) = (field.add(*sum, term), field.mul(term, x));
            }
        }
        sums
    }

    fn sequences(&self, method: Method, rows: &[Vec<A::Element>]) -> Rows<A> {
        let mut sequences: Rows<A> = rows.iter().map(|row| self.syndromes(row)).collect();
        if let Method::Power(2..) = method {
            let (mut power, points) = (rows[0].clone(), self.points(&rows[0], &[]));
            for &length in &method.sequence_lengths(self.n(), self.k, 1)[1..] {
                for (symbol, &(_, y)) in power.iter_mut().zip(&points) {
                    *symbol = self.field.mul(*symbol, y);
                }
                sequences.push(self.syndromes(&power)[..length].to_vec());
            }
        }
        sequences
    }

    fn corrected_rows(
        &self,
        rows: &[Vec<A::Element>],
        sequences: &[Vec<A::Element>],
        register: &Register<A::Element>,
    ) -> Option<Rows<A>> {
        let taps = register.sound.then(|| &register.taps[..=register.length])?;
        let locator = reversed(taps);
        let is_root =
            |&i: &usize| self.field.value_at(&locator, self.locators[i]) == self.field.zero();
        let places: Vec<usize> = (0..self.n()).filter(is_root).collect();
        let correct =
            |(row, syndromes): (&Vec<_>, &Vec<_>)| self.corrected(row, syndromes, taps, &places);
        (places.len() == register.length).then(|| rows.iter().zip(sequences).map(correct).collect())
    }

    /// Forney's formula on the reversed polynomials, where a locator of zero is no special case.
    fn corrected(
        &self,
        word: &[A::Element],
        syndromes: &[A::Element],
        taps: &[A::Element],
        places: &[usize],
    ) -> Vec<A::Element> {
        let (field, locator, mut word) = (&self.field, reversed(taps), word.to_vec());
        let powers = (0..places.len()).rev();
        let evaluator: Vec<_> = powers
            .map(|i| field.product_at(taps, syndromes, i))
            .collect();
        for &i in places {
            let slope = field.derivatives_at(&locator, self.locators[i], 2)[1];
            let scale = field.inv(field.mul(slope, self.multipliers[i]));
            let error = field.mul(field.value_at(&evaluator, self.locators[i]), scale);
            word[i] = field.sub(word[i], error);
        }
        word
    }
}

fn reversed<E: Copy>(polynomial: &[E]) -> Vec<E> {
    polynomial.iter().rev().copied().collect()
}
