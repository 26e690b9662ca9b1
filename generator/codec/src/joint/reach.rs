//! How many bad columns each method corrects, and how often it fails on them.

use super::Method;

impl Method {
    /// The order, of 1 to `most`, with which power decoding of an (n, k) code reaches furthest.
    pub fn best_power(n: usize, k: usize, most: usize) -> usize {
        let radius = |&order: &usize| Self::Power(order).radius(n, k, 1, 0);
        let orders = (1..=most.min(Self::highest_power(n, k))).rev();
        orders.max_by_key(radius).unwrap_or(1)
    }

    /// The highest power of a codeword that still lies in a code of length n.
    pub fn highest_power(n: usize, k: usize) -> usize {
        (n - 1).checked_div(k - 1).unwrap_or(usize::MAX)
    }

    /// The length of each sequence of syndromes that `rows` codewords give.
    pub fn sequence_lengths(self, n: usize, k: usize, rows: usize) -> Vec<usize> {
        match self {
            Self::Power(order) => (1..=order).map(|j| n - j * (k - 1) - 1).collect(),
            _ => vec![n - k; rows],
        }
    }

    /// The most bad columns that it corrects beside `erased` columns.
    pub fn radius(self, n: usize, k: usize, rows: usize, erased: usize) -> usize {
        if self == Self::Gauss {
            return rows.min((n - k).saturating_sub(erased + 1));
        }
        let lengths = self.sequence_lengths(n, k, rows);
        // A sequence that is shorter than the register says nothing of it.
        let of_first = |count: usize| {
            let terms = lengths[..count].iter().map(|l| l.saturating_sub(erased));
            terms.sum::<usize>() / (count + 1)
        };
        (1..=lengths.len()).map(of_first).max().unwrap_or(0)
    }

    /// The chance that it fails on `weight` columns of random errors, in a field of `q` elements.
    ///
    /// It is exact for `Gauss`. For the others it is that of a random system of equations being
    /// singular, which Schmidt, Sidorenko and Bossert show to be close. A word's powers are not
    /// random, so for `Power` it is at least that of another codeword being as near.
    pub fn failure(
        self,
        q: f64,
        n: usize,
        k: usize,
        rows: usize,
        erased: usize,
        weight: usize,
    ) -> f64 {
        if weight > self.radius(n, k, rows, erased) || erased > n - k {
            return 1.0;
        }
        let share = |exponent: usize| q.powf(-(exponent as f64));
        if self == Self::Gauss {
            return dependence(q, rows, weight, |_| 1.0);
        }
        if 2 * weight + erased <= n - k {
            return 0.0;
        }
        let lengths = self.sequence_lengths(n, k, rows).into_iter();
        let equations: usize = lengths.map(|l| l.saturating_sub(erased + weight)).sum();
        let singular = share(equations - weight) / (q - 1.0);
        match self {
            Self::Power(_) => singular.max(rivalry(q, n - erased, k, weight)),
            _ => singular,
        }
    }
}

/// About the chance that another codeword is as near as the one that has `weight` errors.
fn rivalry(q: f64, n: usize, k: usize, weight: usize) -> f64 {
    let mut factorials = vec![0.0];
    (1..=n).for_each(|i| factorials.push(factorials[i - 1] + (i as f64).ln()));
    let ways =
        |all: usize, some: usize| factorials[all] - factorials[some] - factorials[all - some];
    // A rival shares some of the right symbols, and has to meet as many errors as it leaves of them.
    let right = n - weight;
    let sharing = |shared: usize| {
        let codewords = ways(right, shared) + (k - shared - 1) as f64 * q.ln() + (q - 1.0).ln();
        let met = right - shared;
        (codewords + ways(weight, met) - met as f64 * (q - 1.0).ln()).exp()
    };
    let rivals: f64 = (right.saturating_sub(weight)..k.min(right))
        .map(sharing)
        .sum();
    -(-rivals).exp_m1()
}

/// The chance that `weight` vectors of `rows` elements are dependent. Each is drawn from all but
/// `barred(i)` vectors, which lie in the span of the i before it.
pub(super) fn dependence(q: f64, rows: usize, weight: usize, barred: impl Fn(usize) -> f64) -> f64 {
    let share = |exponent: usize| q.powf(-(exponent as f64));
    let dependent = |before| {
        let barred = barred(before) * share(rows);
        (share(rows - before) - barred) / (1.0 - barred)
    };
    let independent: f64 = (1..weight).map(|i| (-dependent(i)).ln_1p()).sum();
    independent.exp_m1().abs()
}
