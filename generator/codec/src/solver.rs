//! Key-equation solvers, each with the same result as its hardware, bit for bit.

use crate::arithmetic::Arithmetic;
use crate::rank::Skew;
use crate::{Code, Symbol};

/// A way to solve the key equation. All correct the same words.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// The reformulated inversionless Berlekamp–Massey algorithm.
    #[default]
    Ribm,
    /// Euclid's algorithm, without inversions. A rank-metric code gets RiBM in its place.
    Euclid,
}

/// What a solver hands to the root search. Coefficients run from x^0 upwards.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// Λ, with t + 1 coefficients, or more to hold erasures. It vanishes at x = 1/X for each error locator X.
    pub locator: Vec<Symbol>,
    /// Ω, with one coefficient fewer. A rank-metric code has as many of its first syndromes here.
    pub evaluator: Vec<Symbol>,
    /// An error's value is Ω(x)·x^power, over the odd part of Λ(x) unless `divided`.
    pub power: i64,
    /// The solver has made Forney's division already.
    pub divided: bool,
    /// Horiguchi and Kötter's formula: Ω(x) divides where Forney's has it multiply. Such an Ω has
    /// t + 1 coefficients or more.
    pub reciprocal: bool,
    /// How many errors and erasures the syndromes call for, or `None` if they are too many.
    pub errors: Option<usize>,
}

impl Code {
    /// The reformulated inversionless Berlekamp–Massey algorithm of Sarwate and Shanbhag.
    ///
    /// θ starts at zero instead of at the syndromes. Any register is as good as another until the
    /// first discrepancy, and the array then needs one cell fewer and no path to load θ.
    pub fn solve_ribm(&self, syndromes: &[Symbol]) -> Solution {
        self.ribm(syndromes, None, self.t())
    }

    /// Solves for errors and for the erasures with these locators, up to `degree` of them in all.
    ///
    /// Of more than n − k erasures, the last n − k are used and the result is a failure. A locator
    /// of zero erases nothing but the first syndrome.
    pub fn solve_errata(
        &self,
        algorithm: Algorithm,
        syndromes: &[Symbol],
        erasures: &[Symbol],
        degree: usize,
    ) -> Solution {
        let surplus = erasures.len().saturating_sub(self.parity());
        let mut solution = match algorithm {
            Algorithm::Euclid if !self.has_rank_metric() => {
                self.euclid(syndromes, &erasures[surplus..], degree)
            }
            _ => self.ribm(syndromes, Some(&erasures[surplus..]), degree),
        };
        solution.errors = solution.errors.filter(|_| surplus == 0);
        solution
    }

    fn ribm(&self, syndromes: &[Symbol], erasures: Option<&[Symbol]>, degree: usize) -> Solution {
        if !self.has_rank_metric() {
            return self.ribm_over(self.field(), syndromes, erasures, degree);
        }
        Solution {
            evaluator: syndromes[..degree].to_vec(),
            ..self.ribm_over(&Skew(self.field()), syndromes, erasures, degree)
        }
    }

    /// An iteration for each erasure multiplies Λ by its factor. For that θ is a copy of δ.
    fn ribm_over(
        &self,
        field: &impl Arithmetic<Element = Symbol>,
        syndromes: &[Symbol],
        erasures: Option<&[Symbol]>,
        degree: usize,
    ) -> Solution {
        let r = self.parity();
        let erased = field.erasure_factors(erasures.unwrap_or_default());
        let cells = r + degree + usize::from(erasures.is_some());
        let mut delta = field.twisted(syndromes);
        delta.resize(cells + 1, 0);
        delta[r + degree] = 1;
        let mut theta = vec![0; cells];
        let mut gamma = 1;
        let mut length = erased.len();
        for step in 0..r {
            if erasures.is_some() && step <= erased.len() {
                theta.copy_from_slice(&delta[..cells]);
            }
            for value in theta.iter_mut().chain([&mut gamma]) {
                *value = field.twist(*value, 1);
            }
            let discrepancy = erased.get(step).copied().unwrap_or(delta[0]);
            let swap = discrepancy != 0 && 2 * length <= step + erased.len();
            for i in 0..cells {
                let above = delta[i + 1];
                delta[i] = field.mul(gamma, above) ^ field.mul(discrepancy, theta[i]);
                if swap {
                    theta[i] = above;
                }
            }
            delta[cells] = 0;
            if swap {
                gamma = discrepancy;
                length = step + erased.len() + 1 - length;
            }
        }
        let errors = (2 * length <= r + erased.len()).then_some(length);
        self.solution(&delta[degree..=2 * degree], &delta[..degree], errors)
    }

    pub(crate) fn solution(
        &self,
        locator: &[Symbol],
        evaluator: &[Symbol],
        errors: Option<usize>,
    ) -> Solution {
        Solution {
            locator: locator.to_vec(),
            evaluator: evaluator.to_vec(),
            // The arrays leave the high part of Λ·S, which lacks a factor x^r.
            power: i64::from(self.params().first_root) + self.parity() as i64,
            divided: false,
            reciprocal: false,
            errors,
        }
    }

    /// Peterson's closed form, or `None` if t is above 2, or in a rank-metric code above 0.
    ///
    /// The odd part of such a locator is Λ₁·x, so one division serves every position.
    pub fn solve_closed_form(&self, syndromes: &[Symbol]) -> Option<Solution> {
        let (field, s) = (self.field(), syndromes);
        let mul = |a, b| field.mul(a, b);
        let clean = s.iter().all(|&syndrome| syndrome == 0);
        let single = [s[0] | Symbol::from(clean), s.get(1).copied().unwrap_or(0)];
        // One error leaves no syndrome zero. Without this test the locator could vanish everywhere.
        let one_error = (clean || s[0] != 0).then_some(usize::from(!clean));
        let (locator, evaluator, errors) = match self.t() {
            0 => (vec![1], vec![], clean.then_some(0)),
            _ if self.has_rank_metric() => return None,
            1 => {
                let fits = s
                    .get(2)
                    .is_none_or(|&spare| mul(s[0], spare) == mul(s[1], s[1]));
                (single.to_vec(), vec![s[0]], one_error.filter(|_| fits))
            }
            2 => {
                let minors = [
                    mul(s[0], s[2]) ^ mul(s[1], s[1]),
                    mul(s[0], s[3]) ^ mul(s[1], s[2]),
                    mul(s[1], s[3]) ^ mul(s[2], s[2]),
                ];
                let double = minors != [0; 3];
                let locator = if double {
                    minors
                } else {
                    [single[0], single[1], 0]
                };
                let ratio = mul(minors[0], field.inv(minors[1]));
                let fits = s.get(4).is_none_or(|&spare| {
                    mul(locator[0], spare) ^ mul(locator[1], s[3]) == mul(locator[2], s[2])
                });
                let evaluator = vec![mul(s[0], ratio), s[0] ^ mul(s[1], ratio)];
                (
                    locator.to_vec(),
                    evaluator,
                    if double { Some(2) } else { one_error }.filter(|_| fits),
                )
            }
            _ => return None,
        };
        let power = i64::from(self.params().first_root) + 1 - self.t() as i64;
        Some(Solution {
            locator,
            evaluator,
            power,
            divided: true,
            reciprocal: false,
            errors,
        })
    }
}
