//! Gabidulin codes. A word is a matrix of bits with a column for each symbol, and its weight is its rank.

mod checks;
mod params;
mod skew;
mod spaces;
mod span;

pub(crate) use checks::{Checks, values_at};
pub(crate) use params::check_locators;
pub(crate) use skew::{Binary, Skew};
pub(crate) use span::Span;

use crate::{Code, CodeParams, Family, Field, Search, Solution, Symbol};

/// The first row of H. A code of another family has none of this kind.
///
/// Each check must vanish on each locator power of a message, which makes n − 1 equations.
pub(crate) fn check_weights(field: &Field, params: &CodeParams) -> Vec<Symbol> {
    let Family::Gabidulin { locators } = &params.family else {
        return Vec::new();
    };
    let lowest = params.k as isize + 1 - locators.len() as isize;
    let mut points: Vec<_> = locators
        .iter()
        .map(|&g| field.frobenius(g, lowest))
        .collect();
    let last = points.pop().expect("a code has symbols");
    let sums: Vec<_> = (0..points.len() as isize)
        .map(|j| field.frobenius(last, j))
        .collect();
    [values_at(field, &points, &sums), vec![1]].concat()
}

impl Code {
    /// Whether distances are ranks, as in a Gabidulin code, and not numbers of symbols.
    pub fn has_rank_metric(&self) -> bool {
        matches!(self.params().family, Family::Gabidulin { .. })
    }

    /// The weight of a word, each of whose symbols is `degree` elements in a row: its rank over
    /// GF(2) in a Gabidulin code, and otherwise its symbols that are not zero.
    pub fn weight(&self, word: &[Symbol], degree: usize) -> usize {
        let symbols = word.chunks(degree);
        if !self.has_rank_metric() {
            return symbols
                .filter(|symbol| symbol.iter().any(|&x| x != 0))
                .count();
        }
        let row = |place: usize, bit: u32| {
            (symbols.clone()).fold(0, |row, symbol| row << 1 | symbol[place] >> bit & 1)
        };
        let rows = (0..degree).flat_map(|place| (0..self.field().m()).map(move |bit| (place, bit)));
        Span::basis(rows.map(|(place, bit)| row(place, bit))).len()
    }

    /// A basis of the elements at which a Gabidulin code's locator polynomial vanishes, in the order
    /// in which elimination on its values at α^0, α^1 and so on finds them.
    pub fn root_space(&self, locator: &[Symbol]) -> Vec<Symbol> {
        let powers: Vec<Symbol> = (0..self.field().m()).map(|bit| 1 << bit).collect();
        Checks {
            weights: &powers,
            ..self.checks()
        }
        .root_space(locator)
    }

    pub(crate) fn checks(&self) -> Checks<'_, Field> {
        Checks {
            field: self.field(),
            weights: &self.check_weights,
            parity: self.parity(),
        }
    }

    /// What takes the root search's place. A word that fails gets no errors.
    pub(crate) fn search_spaces(&self, solution: &Solution) -> Search {
        let checks = self.checks();
        let rows = checks.root_space(&solution.locator);
        let correctable = solution.errors == Some(rows.len());
        let errors = checks.error(if correctable { &rows } else { &[] }, &solution.evaluator);
        Search {
            roots: vec![false; self.n()],
            corrected: correctable.then(|| self.weight(&errors, 1)),
            errors,
        }
    }
}
