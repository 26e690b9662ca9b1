//! The decoder's chain: syndromes, a solver, then the root search with Forney's formula.
//!
//! The symbol at index i has the locator β^(origin − i). Every origin gives the same correction,
//! and the hardware picks the one with the cheapest constants.

use crate::{Code, Solution, Symbol};

/// What the root search finds, also in a word that cannot be corrected.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Search {
    /// For each symbol: whether the locator polynomial vanishes there.
    pub roots: Vec<bool>,
    /// For each symbol: what to add to it, in the wire's basis.
    pub errors: Vec<Symbol>,
    /// The number of errors, or `None` if the word is more than t from every codeword.
    pub corrected: Option<usize>,
}

impl Code {
    /// Corrects up to t errors and returns their number. Otherwise leaves the word as it is.
    pub fn decode(&self, word: &mut [Symbol]) -> Option<usize> {
        let origin = self.n() - 1;
        let syndromes = self.syndromes(word, origin);
        if syndromes.iter().all(|&syndrome| syndrome == 0) {
            return Some(0);
        }
        let search = self.search(&self.solve_ribm(&syndromes), origin);
        let corrected = search.corrected?;
        for (symbol, error) in word.iter_mut().zip(search.errors) {
            *symbol ^= error;
        }
        Some(corrected)
    }

    /// The n − k syndromes. With `origin` at n − 1 they are the word's values at the roots.
    pub fn syndromes(&self, word: &[Symbol], origin: usize) -> Vec<Symbol> {
        assert_eq!(word.len(), self.n(), "a word has n symbols");
        let field = self.field();
        let roots: Vec<Symbol> = (0..self.parity()).map(|i| self.root(i)).collect();
        let mut sums = vec![0; roots.len()];
        for element in word.iter().map(|&symbol| self.to_field(symbol)) {
            for (sum, &root) in sums.iter_mut().zip(&roots) {
                *sum = field.mul(*sum, root) ^ element;
            }
        }
        let shift = origin as i64 + 1 - self.n() as i64;
        sums.iter()
            .zip(roots)
            .map(|(&sum, root)| field.mul(sum, field.pow(root, shift)))
            .collect()
    }

    /// The Chien search over the n symbols that were sent, with the error value at each root.
    pub fn search(&self, solution: &Solution, origin: usize) -> Search {
        let field = self.field();
        let point = |index: usize| self.beta(index as i64 - origin as i64);
        let roots: Vec<bool> = (0..self.n())
            .map(|index| field.horner(solution.locator.iter().rev(), point(index)) == 0)
            .collect();
        let errors = (0..self.n())
            .map(|index| {
                if roots[index] {
                    self.error_value(solution, point(index))
                } else {
                    0
                }
            })
            .collect();
        // A repeated root, or one in the shortened part, leaves the count short.
        let found = roots.iter().filter(|&&root| root).count();
        Search {
            roots,
            errors,
            corrected: solution.errors.filter(|&wanted| wanted == found),
        }
    }

    fn error_value(&self, solution: &Solution, x: Symbol) -> Symbol {
        let field = self.field();
        let evaluator = field.horner(solution.evaluator.iter().rev(), x);
        let mut value = field.mul(evaluator, field.pow(x, solution.power));
        if !solution.divided {
            let odd_terms = solution.locator.iter().skip(1).step_by(2).rev();
            let odd_part = field.mul(x, field.horner(odd_terms, field.mul(x, x)));
            value = field.mul(value, field.inv(odd_part));
        }
        self.to_wire(value)
    }
}
