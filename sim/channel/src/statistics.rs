//! Distributions, with their small tails kept exact.

use libm::{erfc, exp, expm1, lgamma, log, log1p, pow};

/// The normal quantile of a 95% interval.
const Z: f64 = 1.959964;

/// Wilson's 95% interval for a probability.
pub fn interval(hits: u64, trials: u64) -> [f64; 2] {
    let (x, n) = (hits as f64, trials as f64);
    let spread = Z * (x * (n - x) / n + Z * Z / 4.0).sqrt();
    let [low, high] = [-spread, spread].map(|side| (x + Z * Z / 2.0 + side) / (n + Z * Z));
    [
        if hits == 0 { 0.0 } else { low },
        if hits == trials { 1.0 } else { high },
    ]
}

/// The chance of exactly `hits` in `trials`.
pub fn binomial(trials: usize, p: f64, hits: usize) -> f64 {
    let (x, y) = (hits as f64, (trials - hits) as f64);
    let times = |count: f64, logarithm: f64| if count == 0.0 { 0.0 } else { count * logarithm };
    let ways = lgamma(x + y + 1.0) - lgamma(x + 1.0) - lgamma(y + 1.0);
    exp(ways + times(x, log(p)) + times(y, log1p(-p)))
}

/// The chance of more than `most` hits.
pub fn tail(trials: usize, p: f64, most: usize) -> f64 {
    let terms = (most + 1..=trials).map(|hits| binomial(trials, p, hits));
    terms.fold(0.0, |sum, term| sum + term).min(1.0)
}

/// The chance of at least one hit.
pub fn any_of(trials: usize, p: f64) -> f64 {
    expm1(trials as f64 * log1p(-p)).abs()
}

/// The chance that a standard normal value is above `x`.
pub fn q_function(x: f64) -> f64 {
    erfc(x / std::f64::consts::SQRT_2) / 2.0
}

/// The noise on bits of amplitude 1, of which this share carries the message.
pub fn sigma(eb_n0_db: f64, rate: f64) -> f64 {
    (2.0 * rate * pow(10.0, eb_n0_db / 10.0)).recip().sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_near(actual: f64, wanted: f64) {
        assert!(
            (actual / wanted - 1.0).abs() < 1e-4,
            "{actual} is not {wanted}"
        );
    }

    #[test]
    fn tails_are_those_of_a_direct_sum() {
        assert_near(tail(4, 0.5, 2), 5.0 / 16.0);
        // C(7,3)·p³, as higher terms vanish.
        assert_near(tail(7, 1e-7, 2), 35e-21);
        assert_near(any_of(12, 1e-18), 12e-18);
        assert_eq!(
            [tail(7, 0.0, 2), tail(7, 1.0, 2), any_of(3, 1.0)],
            [0.0, 1.0, 1.0]
        );
        assert_near(q_function(3.0), 1.349898e-3);
    }

    #[test]
    fn intervals_cover_the_truth_as_often_as_they_say() {
        for (trials, p) in [(200, 0.05), (1000, 0.3), (5000, 0.004)] {
            let covers = |&hits: &usize| matches!(interval(hits as u64, trials as u64), [low, high] if low <= p && p <= high);
            let coverage: f64 = (0..=trials)
                .filter(covers)
                .map(|hits| binomial(trials, p, hits))
                .sum();
            assert!((0.93..0.97).contains(&coverage), "{coverage}");
        }
    }
}
