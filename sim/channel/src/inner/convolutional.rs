//! DVB's convolutional code of rate 1/2, and Viterbi's algorithm on unquantized values.

use crate::random::Random;

pub const MEMORY: usize = 6;
const STATES: usize = 1 << MEMORY;
const PAIRS: usize = STATES / 2;
/// The top bit takes the newest input. Both take the newest and the oldest.
const GENERATORS: [usize; 2] = [0o171, 0o133];

/// For the last seven inputs, with the newest in the lowest bit.
fn outputs(window: usize) -> [u8; 2] {
    let newest_on_top = window.reverse_bits() >> (usize::BITS as usize - MEMORY - 1);
    GENERATORS.map(|taps| (newest_on_top & taps).count_ones() as u8 & 1)
}

/// Six zeros behind the frame bring the encoder back to its first state.
pub fn transmit(bits: &mut [u8], sigma: f32, random: &mut Random) {
    let table: [_; 2 * STATES] = std::array::from_fn(outputs);
    let mut window = 0;
    let send = |&bit: &u8| {
        window = (window << 1 | usize::from(bit)) % (2 * STATES);
        table[window].map(|output| random.receive(output, sigma))
    };
    let received: Vec<[f32; 2]> = bits.iter().chain(&[0; MEMORY]).map(send).collect();
    let mut state = 0;
    for (step, from_upper) in choices(&received).iter().enumerate().rev() {
        if let Some(bit) = bits.get_mut(step) {
            *bit = state as u8 & 1;
        }
        state = state / 2 + PAIRS * usize::from(from_upper[state % 2][state / 2]);
    }
}

/// For each step, input and pair of states j and j + 32: whether the better path is the upper's.
fn choices(received: &[[f32; 2]]) -> Vec<[[bool; PAIRS]; 2]> {
    let signs: [[f32; PAIRS]; 2] =
        [0, 1].map(|output| std::array::from_fn(|j| 1.0 - 2.0 * f32::from(outputs(2 * j)[output])));
    let mut metrics = [f32::MIN / 2.0; STATES];
    metrics[0] = 0.0;
    let step = |&[first, second]: &[f32; 2]| {
        let (old, mut from_upper) = (metrics, [[false; PAIRS]; 2]);
        for j in 0..PAIRS {
            // Another input, or another oldest bit, flips both outputs.
            let agreement = signs[0][j] * first + signs[1][j] * second;
            let (lower, upper) = (old[j] - old[0], old[j + PAIRS] - old[0]);
            for (input, gain) in [agreement, -agreement].into_iter().enumerate() {
                let (stay, cross) = (lower + gain, upper - gain);
                from_upper[input][j] = cross > stay;
                metrics[2 * j + input] = if cross > stay { cross } else { stay };
            }
        }
        from_upper
    };
    received.iter().map(step).collect()
}

#[cfg(test)]
mod tests {
    use super::super::Modem;
    use super::super::tests::error_rates;
    use super::*;
    use crate::statistics::{q_function, sigma};

    /// For each weight up to 40: the ones in the inputs of all paths that leave the zero state once.
    fn spectrum() -> Vec<f64> {
        let weight = |window| usize::from(outputs(window).iter().sum::<u8>());
        let (mut ones, mut paths) = (vec![0.0; 41], vec![[[0.0; 2]; 41]; STATES]);
        paths[1][weight(1)] = [1.0, 1.0];
        for _ in 0..300 {
            let old = std::mem::replace(&mut paths, vec![[[0.0; 2]; 41]; STATES]);
            for (window, sum) in
                (2..2 * STATES).flat_map(|w| (weight(w)..=40).map(move |sum| (w, sum)))
            {
                let [count, inputs] = old[window / 2][sum - weight(window)];
                let next = &mut paths[window % STATES][sum];
                *next = [
                    next[0] + count,
                    next[1] + inputs + count * (window % 2) as f64,
                ];
            }
            ones.iter_mut()
                .zip(paths[0])
                .for_each(|(ones, ended)| *ones += ended[1]);
        }
        ones
    }

    #[test]
    fn the_decoder_comes_near_the_union_bound_from_below() {
        let ones = spectrum();
        // The first terms of this code, as textbooks give them.
        assert_eq!(
            [ones[8], ones[10], ones[12], ones[14]],
            [0.0, 36.0, 211.0, 1404.0]
        );
        for (decibels, frames, least_share) in [(3.0, 200, 0.3), (3.5, 600, 0.5), (4.0, 1500, 0.5)]
        {
            let sigma = sigma(decibels, 0.5);
            let terms = ones.iter().enumerate();
            let bound: f64 = terms
                .map(|(d, ones)| ones * q_function((d as f64).sqrt() / sigma))
                .sum();
            let (rate, _) = error_rates(&Modem::Convolutional, 10_000, frames, sigma);
            println!("Viterbi, {decibels} dB: {rate:.3e} against {bound:.3e}");
            assert!((least_share * bound..1.1 * bound).contains(&rate));
        }
    }
}
