//! Scheme V of Bartz and Sidorenko: a word and its conjugates are interleaved codewords with the
//! same bad columns, and are decoded together in the large field.

use super::grs::Grs;
use crate::rank::Checks;
use crate::tower::Tower;
use crate::{Code, Method, Symbol};

/// About the products in GF(2^m) that a frame of `rows` words of that field takes.
pub(super) fn work(n: usize, parity: usize, m: u32, degree: usize, rows: usize) -> f64 {
    let [n, parity, m, degree, rows] = [n, parity, m as usize, degree, rows].map(|x| x as f64);
    let large_products = n * m + 3.0 * parity * parity + 2.0 * parity * m * degree;
    rows * (n * parity * degree + large_products * 2.0 * degree * degree)
}

/// A code in the large field.
#[derive(Debug, Clone)]
pub(super) enum LargeCode {
    Hamming(Grs<Tower>),
    /// With the first row of its H, and the number of rows.
    Rank(Tower, Vec<u128>, usize),
}

impl LargeCode {
    pub fn new(code: &Code, degree: usize) -> Self {
        let tower = Tower::new(code.field(), degree);
        if !code.has_rank_metric() {
            return Self::Hamming(Grs::of(code, tower));
        }
        let weights = (0..code.n()).map(|index| code.check(0, index, 0).into());
        Self::Rank(tower, weights.collect(), code.parity())
    }

    fn decode_together(&self, words: &[Vec<u128>], erased: &[usize]) -> Option<Vec<Vec<u128>>> {
        match self {
            Self::Hamming(grs) => grs.decode_together(Method::MultiSequence, words, erased),
            &Self::Rank(ref field, ref weights, parity) => {
                let known: Vec<u16> = erased.iter().map(|index| 1 << index).collect();
                let checks = Checks {
                    field,
                    weights,
                    parity,
                };
                checks.decode_together(Method::MultiSequence, words, &known)
            }
        }
    }

    /// The codewords for `rows`, of which every E in a row are the coordinates of one word.
    pub fn decode_conjugates(
        &self,
        rows: &[Vec<Symbol>],
        erased: &[usize],
    ) -> Option<Vec<Vec<Symbol>>> {
        let (Self::Hamming(Grs { field: tower, .. }) | Self::Rank(tower, ..)) = self;
        let degree = tower.degree();
        let conjugates = |coordinates: &[Vec<Symbol>]| {
            let column = |i| coordinates.iter().map(|row| row[i]).collect::<Vec<_>>();
            let mut words = vec![Vec::from_iter(
                (0..rows[0].len()).map(|i| tower.element(&column(i))),
            )];
            for last in 0..degree - 1 {
                words.push(words[last].iter().map(|&y| tower.conjugate(y)).collect());
            }
            words
        };
        let words: Vec<Vec<u128>> = rows.chunks(degree).flat_map(conjugates).collect();
        let codewords = self.decode_together(&words, erased)?;
        let mut rows = vec![Vec::new(); rows.len()];
        for (coordinates, codeword) in rows
            .chunks_mut(degree)
            .zip(codewords.iter().step_by(degree))
        {
            for &symbol in codeword {
                for (row, coordinate) in coordinates.iter_mut().zip(tower.coordinates(symbol)) {
                    row.push(coordinate);
                }
            }
        }
        Some(rows)
    }
}
