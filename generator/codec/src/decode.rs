//! The decoder's chain: syndromes, a solver, then the root search with Forney's formula.
//!
//! Each takes an `origin`: see [`Code::locator`].

use crate::{Algorithm, Code, Ext5, Extension, Family, Solution, Symbol};

/// What the root search finds, also in a word that cannot be corrected.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Search {
    /// For each symbol: whether the locator polynomial vanishes there.
    pub roots: Vec<bool>,
    /// For each symbol: what to add to it, in the wire's basis.
    pub errors: Vec<Symbol>,
    /// The [weight](Code::weight) of the change, or `None` if the word is too far from every codeword.
    pub corrected: Option<usize>,
}

impl Search {
    pub(crate) fn new(roots: Vec<bool>, errors: Vec<Symbol>, correctable: bool) -> Self {
        let changed = errors.iter().filter(|&&error| error != 0).count();
        Self {
            roots,
            errors,
            corrected: correctable.then_some(changed),
        }
    }
}

impl Code {
    /// Corrects up to t errors and returns their number. Otherwise leaves the word as it is.
    pub fn decode(&self, word: &mut [Symbol]) -> Option<usize> {
        self.decode_errata(word, &[], Algorithm::Ribm)
    }

    /// Corrects e errors and the x symbols at the different indices `erased`, if 2e + x is below
    /// the distance, and returns the [weight](Self::weight) of the change. Otherwise leaves the word as it is.
    pub fn decode_errata(
        &self,
        word: &mut [Symbol],
        erased: &[usize],
        algorithm: Algorithm,
    ) -> Option<usize> {
        if self.bch().is_some() {
            return self.decode_binary(word, erased);
        }
        if self.params().extended == Some(Extension::High) {
            return self.mirrored().decode_errata(word, erased, algorithm);
        }
        if erased.len() >= self.distance() {
            return None;
        }
        let origin = self.located() - 1;
        let syndromes = self.syndromes(word, origin);
        if syndromes.iter().all(|&syndrome| syndrome == 0) {
            return Some(0);
        }
        let search = if self.params().family == Family::FiveTimesExtended {
            Ext5::new(!erased.is_empty()).search(self, &syndromes, erased)
        } else {
            let locators: Vec<_> = erased.iter().map(|&i| self.locator(i, origin)).collect();
            let degree = (self.parity() + erased.len()) / 2;
            let solution = self.solve_errata(algorithm, &syndromes, &locators, degree);
            self.search_first(self.n(), &solution, syndromes[0], origin)
        };
        let corrected = search.corrected?;
        for (symbol, error) in word.iter_mut().zip(search.errors) {
            *symbol ^= error;
        }
        Some(corrected)
    }

    /// The syndromes. With `origin` at n − 1 they are a Reed–Solomon word's values at the roots.
    ///
    /// A binary code also takes the word of a shorter one, as if zeros followed it.
    pub fn syndromes(&self, word: &[Symbol], origin: usize) -> Vec<Symbol> {
        if self.bch().is_some() {
            return self.binary_syndromes(word, origin);
        }
        assert_eq!(word.len(), self.n(), "a word has n symbols");
        let field = self.field();
        let by_horner = if self.is_listed() { 0 } else { self.located() };
        let roots: Vec<Symbol> = (0..self.parity()).map(|i| self.root(i)).collect();
        let mut sums = vec![0; roots.len()];
        for element in word[..by_horner]
            .iter()
            .map(|&symbol| self.to_field(symbol))
        {
            for (sum, &root) in sums.iter_mut().zip(&roots) {
                *sum = field.mul(*sum, root) ^ element;
            }
        }
        let shift = origin as i64 + 1 - by_horner as i64;
        for (row, (sum, root)) in sums.iter_mut().zip(roots).enumerate() {
            *sum = field.mul(*sum, field.pow(root, shift));
            for (index, &symbol) in word.iter().enumerate().skip(by_horner) {
                *sum ^= field.mul(self.to_field(symbol), self.check(row, index, origin));
            }
        }
        sums
    }

    /// The Chien search over the n symbols that were sent, with the error value at each root.
    ///
    /// An extended code needs [`Code::search_first`].
    pub fn search(&self, solution: &Solution, origin: usize) -> Search {
        self.search_first(self.n(), solution, 0, origin)
    }

    /// The same over the first `sent` symbols. An extension must be low, and is found from what
    /// the other errors leave of `first_syndrome`.
    pub fn search_first(
        &self,
        sent: usize,
        solution: &Solution,
        first_syndrome: Symbol,
        origin: usize,
    ) -> Search {
        if self.has_rank_metric() {
            return self.search_spaces(solution);
        }
        let field = self.field();
        let (mut roots, mut errors) = (vec![false; self.n()], vec![0; self.n()]);
        for index in 0..sent.min(self.located()) {
            let x = field.inv(self.locator(index, origin));
            if field.horner(solution.locator.iter().rev(), x) == 0 {
                roots[index] = true;
                errors[index] = self.to_wire(self.error_value(solution, index, x));
            }
        }
        // A repeated root, or one in the shortened part, leaves the count short.
        let mut found = roots.iter().filter(|&&root| root).count();
        if self.params().extended.is_some() && !solution.evaluator.is_empty() {
            // The extension's locator is zero, so it adds to Λ's length and not to its degree.
            found += usize::from(
                solution
                    .errors
                    .is_some_and(|length| solution.locator[length] == 0),
            );
            let weight = |index| self.check(0, index, origin);
            let terms = errors.iter().enumerate();
            let rest = terms.fold(first_syndrome, |rest, (index, &error)| {
                rest ^ field.mul(self.to_field(error), weight(index))
            });
            errors[self.n() - 1] = self.to_wire(field.mul(rest, field.inv(weight(self.n() - 1))));
        }
        Search::new(roots, errors, solution.errors == Some(found))
    }

    fn error_value(&self, solution: &Solution, index: usize, x: Symbol) -> Symbol {
        let field = self.field();
        let mut evaluator = field.horner(solution.evaluator.iter().rev(), x);
        if solution.reciprocal {
            evaluator = field.inv(evaluator);
        }
        let mut value = field.mul(evaluator, field.pow(x, solution.power));
        if !solution.divided {
            let odd_terms = solution.locator.iter().skip(1).step_by(2).rev();
            let odd_part = field.mul(x, field.horner(odd_terms, field.mul(x, x)));
            value = field.mul(value, field.inv(odd_part));
        }
        match &self.params().family {
            Family::Generalized { multipliers, .. } => {
                field.mul(value, field.inv(multipliers[index]))
            }
            _ => value,
        }
    }
}
