//! Decoding past half the distance: several sequences of syndromes share one locator polynomial.
//!
//! The codewords of a frame are its rows, and the symbols at one place in all of them a column.

mod elimination;
mod reach;
mod synthesis;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

pub(crate) use elimination::first_dependence;
pub(crate) use synthesis::{erasure_locator, shortest_register};

use crate::arithmetic::Arithmetic;
use crate::rank::Skew;
use crate::{Code, Extension, Search, Solution, Symbol};

/// Where the sequences come from, and how their locator is found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Shift-register synthesis over the syndromes of all rows.
    MultiSequence,
    /// Elimination on the same syndromes. It needs the columns' errors to be linearly independent.
    Gauss,
    /// Shift-register synthesis over the syndromes of one row's first powers, of this many.
    Power(usize),
}

/// A shift register. Its taps are the coefficients of a locator polynomial, from x^0 upwards.
pub(crate) struct Register<E> {
    pub taps: Vec<E>,
    pub length: usize,
    /// It is the answer, if it has `length` roots.
    pub sound: bool,
}

impl Method {
    /// The common register of `sequences`, with `degree + 1` taps.
    pub(crate) fn register<A: Arithmetic>(
        self,
        field: &A,
        sequences: &[Vec<A::Element>],
        erasures: &[A::Element],
        degree: usize,
    ) -> Register<A::Element> {
        let sequences: &[_] = &Vec::from_iter(sequences.iter().map(|s| field.twisted(s)));
        if self != Self::Gauss {
            return shortest_register(field, sequences, erasures, degree);
        }
        // Forney's syndromes do not see the erased columns.
        let (erased, known) = (erasures.len(), erasure_locator(field, erasures, degree));
        let modified = |sequence: &Vec<_>| {
            let terms = erased..sequence.len();
            terms
                .map(|i| field.product_at(&known, sequence, i))
                .collect()
        };
        let modified: Vec<Vec<_>> = sequences.iter().map(modified).collect();
        let rest = first_dependence(field, &modified, degree - erased);
        let taps = (0..=degree).map(|i| field.product_at(&rest.taps, &known, i));
        Register {
            taps: taps.collect(),
            length: rest.length + erased,
            sound: rest.sound,
        }
    }
}

/// A decoder for rows whose errors are in the same columns, with the results of its hardware.
///
/// Its methods panic on rows of the wrong number or length.
#[derive(Debug, Clone)]
pub struct Joint {
    code: Code,
    method: Method,
    rows: usize,
    /// The power weights at origin 0. They take n² steps, so only their first use finds them.
    weights: OnceLock<Vec<Symbol>>,
}

impl Joint {
    /// # Panics
    /// For power decoding of more than one row, of an extended or a rank-metric code, or of too high an order.
    pub fn new(code: &Code, method: Method, rows: usize) -> Self {
        if let Method::Power(order) = method {
            assert!(rows == 1 && code.located() == code.n() && !code.has_rank_metric());
            assert!((1..=Method::highest_power(code.n(), code.k())).contains(&order));
        }
        let code = match code.params().extended {
            Some(Extension::High) => code.mirrored(),
            _ => code.clone(),
        };
        Self {
            code,
            method,
            rows,
            weights: OnceLock::new(),
        }
    }

    /// The code, with its roots in the order in which the solver takes them.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// How it decodes.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The codewords that it decodes together.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// See [`Method::radius`].
    pub fn radius(&self, erased: usize) -> usize {
        let (n, k) = (self.code.n(), self.code.k());
        self.method.radius(n, k, self.rows, erased)
    }

    /// See [`Method::failure`]. In the rank metric, `weight` is the rank of the whole frame's error.
    pub fn failure(&self, erased: usize, weight: usize) -> f64 {
        let (code, q) = (&self.code, self.code.field().order() as f64 + 1.0);
        if self.method == Method::Gauss && code.has_rank_metric() && weight <= self.radius(erased) {
            return reach::dependence(q, self.rows, weight, |before| 2f64.powi(before as i32));
        }
        (self.method).failure(q, code.n(), code.k(), self.rows, erased, weight)
    }

    /// See [`Method::sequence_lengths`].
    pub fn sequence_lengths(&self) -> Vec<usize> {
        let (n, k) = (self.code.n(), self.code.k());
        self.method.sequence_lengths(n, k, self.rows)
    }

    /// For power decoding: symbol c at `index` stands for c·(c·u)^(j−1) in power j, and this is u.
    ///
    /// It divides out the code's column multiplier. It also moves the shorter sequences up, so that
    /// each is the end of the n − k syndromes of the code itself.
    pub fn power_weight(&self, index: usize, origin: usize) -> Symbol {
        let (code, field) = (&self.code, self.code.field());
        let at_zero = || (0..code.n()).map(|i| self.weight_at(i, 0)).collect();
        // Another origin scales all locators alike, and all checks: u by the check past the last.
        let scale = |origin| {
            let power = field.pow(code.locator(0, origin), code.parity() as i64);
            field.mul(code.check(0, 0, origin), power)
        };
        let moved = field.mul(scale(origin), field.inv(scale(0)));
        field.mul(self.weights.get_or_init(at_zero)[index], moved)
    }

    fn weight_at(&self, index: usize, origin: usize) -> Symbol {
        let (code, field) = (&self.code, self.code.field());
        let locator = code.locator(index, origin);
        let shift = field.pow(locator, 1 - code.k() as i64);
        let others = (0..code.n()).filter(|&other| other != index);
        others.fold(
            field.mul(shift, code.check(0, index, origin)),
            |u, other| field.mul(u, locator ^ code.locator(other, origin)),
        )
    }

    /// The sequences of syndromes.
    pub fn sequences(&self, rows: &[Vec<Symbol>], origin: usize) -> Vec<Vec<Symbol>> {
        assert_eq!(rows.len(), self.rows, "a frame has all its rows");
        let (code, field) = (&self.code, self.code.field());
        if !matches!(self.method, Method::Power(2..)) {
            return rows.iter().map(|row| code.syndromes(row, origin)).collect();
        }
        let ratio = |(i, &symbol)| field.mul(code.to_field(symbol), self.power_weight(i, origin));
        let ratios: Vec<Symbol> = rows[0].iter().enumerate().map(ratio).collect();
        let mut power = rows[0].clone();
        let sequence = |length| {
            let syndromes = code.syndromes(&power, origin);
            for (symbol, &ratio) in power.iter_mut().zip(&ratios) {
                *symbol = code.to_wire(field.mul(code.to_field(*symbol), ratio));
            }
            syndromes[code.parity() - length..].to_vec()
        };
        self.sequence_lengths().into_iter().map(sequence).collect()
    }

    /// For each row: the common locator, of at most `degree`, and the row's own evaluator.
    ///
    /// Of more than n − k erasures, the last n − k are used and the result is a failure.
    pub fn solve(
        &self,
        sequences: &[Vec<Symbol>],
        erasures: &[Symbol],
        degree: usize,
    ) -> Vec<Solution> {
        let field = self.code.field();
        let surplus = erasures.len().saturating_sub(self.code.parity());
        let (method, erasures) = (self.method, &erasures[surplus..]);
        let register = if self.code.has_rank_metric() {
            method.register(&Skew(field), sequences, erasures, degree)
        } else {
            method.register(field, sequences, erasures, degree)
        };
        let evaluator = |sequence: &[Symbol], i: usize| match self.code.has_rank_metric() {
            true => sequence[i],
            false => field.product_at(&register.taps, sequence, i),
        };
        let solution = |sequence: &Vec<Symbol>| Solution {
            locator: register.taps.clone(),
            evaluator: (0..degree).map(|i| evaluator(sequence, i)).collect(),
            power: self.code.params().first_root.into(),
            divided: false,
            reciprocal: false,
            errors: (register.sound && surplus == 0).then_some(register.length),
        };
        sequences[..self.rows].iter().map(solution).collect()
    }

    /// One row's errors among its first `sent` symbols.
    pub fn search(&self, sent: usize, solution: &Solution, origin: usize) -> Search {
        let (code, field) = (&self.code, self.code.field());
        let mut search = code.search_first(sent, solution, 0, origin);
        if code.located() == code.n() {
            return search;
        }
        // The extension's locator is zero. Its error is Ω/Λ at infinity, if Λ's degree falls short.
        let short = solution.errors.filter(|&l| solution.locator[l] == 0);
        let error = short.map_or(0, |length| {
            let weight = code.check(0, code.n() - 1, origin);
            let divisor = field.mul(solution.locator[length - 1], weight);
            field.mul(solution.evaluator[length - 1], field.inv(divisor))
        });
        search.roots[code.n() - 1] = short.is_some();
        search.errors[code.n() - 1] = code.to_wire(error);
        Search::new(search.roots, search.errors, search.corrected.is_some())
    }

    /// Corrects all rows, whose columns at the different indices `erased` are erasures, or none.
    pub fn decode(&self, rows: &mut [Vec<Symbol>], erased: &[usize]) -> bool {
        let (code, origin) = (&self.code, self.code.located() - 1);
        if erased.len() > code.parity() {
            return false;
        }
        let locators: Vec<_> = erased.iter().map(|&i| code.locator(i, origin)).collect();
        let degree = erased.len() + self.radius(erased.len());
        let solutions = self.solve(&self.sequences(rows, origin), &locators, degree);
        for (row, solution) in rows.iter_mut().zip(solutions) {
            let search = self.search(code.n(), &solution, origin);
            // The verdict is the locator's, so only the first row can fail.
            if search.corrected.is_none() {
                return false;
            }
            for (symbol, error) in row.iter_mut().zip(search.errors) {
                *symbol ^= error;
            }
        }
        true
    }
}
