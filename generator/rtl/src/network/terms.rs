//! Chooses the terms that the rows of an XOR network share.
//!
//! A form is a set of bits of one input symbol, to be XORed. A term is a form of up to four bits:
//! one LUT. Terms are added greedily while they pay for themselves. They may overlap and cancel,
//! so a few of them put every form within two or three operands.

use std::collections::BTreeMap;

const LUT_INPUTS: u32 = 4;
/// The price of one LUT, in the units of [`RowCost`].
const LUT: u32 = 24;

/// What a row pays for its operands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum RowCost {
    /// The row sums many symbols, so each operand takes a third of a LUT.
    Tree,
    /// The same where wires are scarcer than LUTs. A term is a wire across the network, so it has to
    /// save four LUTs.
    Crowded,
    /// No term is worth its level of LUTs.
    Unshared,
    /// The row joins this many other signals, and pays for whole LUTs.
    Beside(u32),
}

impl RowCost {
    fn of(self, operands: u32) -> u32 {
        match self {
            Self::Tree => operands * LUT / (LUT_INPUTS - 1),
            Self::Crowded => Self::Tree.of(operands) / 4,
            Self::Unshared => 0,
            // The small part for each operand leads the search across the flat steps.
            Self::Beside(others) => {
                (operands + others)
                    .saturating_sub(1)
                    .div_ceil(LUT_INPUTS - 1)
                    * LUT
                    + operands
            }
        }
    }
}

/// A set of terms, and the fewest of them that make each form.
pub struct Terms {
    terms: Vec<u16>,
    needed: Vec<u8>,
}

impl Terms {
    /// The terms for rows with these `forms`, each of `bits` bits.
    pub fn choose(bits: u32, forms: impl IntoIterator<Item = (u16, RowCost)>) -> Self {
        let mut rows = BTreeMap::new();
        for (form, cost) in forms {
            *rows.entry((usize::from(form), cost)).or_insert(0) += 1;
        }
        let mut needed: Vec<u8> = (0..1u16 << bits)
            .map(|form| form.count_ones() as u8)
            .collect();
        let mut terms: Vec<u16> = (0..bits).map(|bit| 1 << bit).collect();
        let candidates: Vec<usize> = (0..needed.len())
            .filter(|term| term.count_ones() <= LUT_INPUTS)
            .collect();
        loop {
            let mut savings = vec![0; candidates.len()];
            for (&(form, cost), count) in rows.iter().filter(|((form, _), _)| needed[*form] > 1) {
                // By the operands that the row needs beside the new term.
                let price = cost.of(needed[form].into());
                let saved: [u32; 16] = std::array::from_fn(|rest| {
                    count * price.saturating_sub(cost.of(rest as u32 + 1))
                });
                for (saving, term) in savings.iter_mut().zip(&candidates) {
                    *saving += saved[usize::from(needed[form ^ term])];
                }
            }
            match savings.into_iter().zip(&candidates).max() {
                Some((saved, &term)) if saved > LUT => {
                    needed = (0..needed.len())
                        .map(|f| needed[f].min(needed[f ^ term] + 1))
                        .collect();
                    terms.push(term as u16);
                }
                _ => return Self { terms, needed },
            }
        }
    }

    /// The fewest terms whose XOR is `form`.
    pub fn split(&self, mut form: u16) -> Vec<u16> {
        let needed = |form: u16| self.needed[usize::from(form)];
        let mut parts = Vec::new();
        while let Some(&term) = self
            .terms
            .iter()
            .find(|&&term| needed(form ^ term) < needed(form))
        {
            parts.push(term);
            form ^= term;
        }
        parts
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terms_rebuild_every_form_with_fewer_luts() {
        let mut rng = fastrand::Rng::with_seed(7);
        let forms: Vec<u16> = (0..300).map(|_| rng.u16(..1024)).collect();
        let terms = Terms::choose(10, forms.iter().map(|&form| (form, RowCost::Tree)));
        for &form in &forms {
            assert_eq!(
                terms.split(form).iter().fold(0, |sum, term| sum ^ term),
                form
            );
        }
        let plain: usize = forms.iter().map(|form| form.count_ones() as usize).sum();
        let operands: usize = forms.iter().map(|&form| terms.split(form).len()).sum();
        assert!(operands + 3 * (terms.terms.len() - 10) < plain / 2);
    }
}
