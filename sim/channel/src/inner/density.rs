//! Density evolution for successive cancellation with the min-sum rule, on a grid of values.

use crate::statistics::q_function;

/// Steps of the grid in the amplitude of a bit, and on either side of zero.
const STEPS: f64 = 24.0;
const REACH: usize = 320;

/// The chance of each value from −REACH to REACH steps, when a zero was sent.
type Density = Vec<f64>;

/// For each bit of a code of this length: the chance that it is wrong if those before it are right.
pub fn bit_errors(length: usize, sigma: f64) -> Vec<f64> {
    let below =
        |edge: usize| q_function((1.0 - (edge as f64 - REACH as f64 - 0.5) / STEPS) / sigma);
    let mut densities: Vec<Density> =
        vec![(0..=2 * REACH).map(|i| below(i + 1) - below(i)).collect()];
    while densities.len() < length {
        densities = densities.iter().flat_map(|d| [weaker(d), sum(d)]).collect();
    }
    densities
        .iter()
        .map(|d| d[..REACH].iter().sum::<f64>() + d[REACH] / 2.0)
        .collect()
}

/// Of the smaller of two magnitudes, with the product of the signs.
fn weaker(density: &Density) -> Density {
    let (mut result, mut above, mut below) = (vec![0.0; density.len()], 0.0, 0.0);
    for size in (1..=REACH).rev() {
        let (plus, minus) = (density[REACH + size], density[REACH - size]);
        result[REACH + size] = plus * (plus + 2.0 * above) + minus * (minus + 2.0 * below);
        result[REACH - size] = 2.0 * (plus * (minus + below) + minus * above);
        (above, below) = (above + plus, below + minus);
    }
    result[REACH] = density[REACH] * (density[REACH] + 2.0 * (above + below));
    result
}

/// Of the sum of two values. What leaves the grid stays at its edge.
fn sum(density: &Density) -> Density {
    let mut wide = vec![0.0; 2 * density.len() - 1];
    for (first, &p) in density.iter().enumerate().filter(|&(_, &p)| p > 1e-100) {
        wide[first..]
            .iter_mut()
            .zip(density)
            .for_each(|(sum, q)| *sum += p * q);
    }
    let mut result = wide[REACH..=3 * REACH].to_vec();
    result[0] += wide[..REACH].iter().sum::<f64>();
    result[2 * REACH] += wide[3 * REACH + 1..].iter().sum::<f64>();
    result
}
