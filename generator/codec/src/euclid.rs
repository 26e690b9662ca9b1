//! Euclid's algorithm without inversions, in the n − k like steps that its array makes.
//!
//! It starts from z^r and the syndrome polynomial, whose highest coefficient is syndrome 0. Each
//! step cancels one leading term and lowers one degree. Rows are held from their leading
//! coefficient down, so no step has to align them.

use crate::{Code, Solution, Symbol};

/// A remainder, and its cofactor: the multiple of the syndromes that it is, modulo z^r.
type Rows = [Vec<Symbol>; 2];

impl Code {
    pub(crate) fn euclid(
        &self,
        syndromes: &[Symbol],
        erasures: &[Symbol],
        degree: usize,
    ) -> Solution {
        let (field, r) = (self.field(), self.parity());
        let zeros = vec![0; r + 1];
        let mut dividend: Rows = [[syndromes, &[0]].concat(), [&zeros[1..], &[1]].concat()];
        // The divisor's leading coefficient stands apart from the rest of its rows.
        let (mut divisor_lead, mut divisor): (_, Rows) = (1, [zeros.clone(), zeros]);
        let below_lead = |rows: &Rows| rows.clone().map(|row| [&row[1..], &[0]].concat());
        let combine = |a, first: &Rows, b, second: &Rows| {
            [0, 1].map(|row| {
                let terms = first[row].iter().zip(&second[row]);
                terms
                    .map(|(&x, &y)| field.mul(a, x) ^ field.mul(b, y))
                    .collect()
            })
        };
        for &locator in erasures {
            dividend = combine(1, &below_lead(&dividend), locator, &dividend);
        }
        // The divisor's degree less the dividend's, less one.
        let mut excess = 0i64;
        for _ in erasures.len()..r {
            let (lead, rest) = (dividend[0][0], below_lead(&dividend));
            dividend = combine(divisor_lead, &rest, lead, &divisor);
            if lead != 0 && excess >= 0 {
                (divisor_lead, divisor, excess) = (lead, rest, -excess - 1);
            } else {
                excess += 1;
            }
        }
        let errors = usize::try_from(excess).ok();
        let errors = errors.map(|excess| (r + erasures.len() - excess) / 2);
        self.solution(&dividend[1][..=degree], &dividend[0][..degree], errors)
    }
}
