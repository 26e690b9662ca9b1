//! Arıkan's polar code of length 256, decoded by successive cancellation with the min-sum rule.

use super::density::bit_errors;
use crate::random::Random;
use crate::statistics::sigma;

const LENGTH: usize = 256;
pub const MESSAGE: usize = 128;
/// The Eb/N0 of the polar code alone at which its best bits are chosen.
const DESIGN_DB: f64 = 2.5;

#[derive(Clone)]
pub struct Polar {
    /// For each place, and the end: how many before it carry a message bit.
    carried: Vec<usize>,
    /// For each column of a frame, the places of its bits. Some places fail far more often than
    /// others, so the columns' errors are independent only if their orders differ.
    orders: Vec<Vec<usize>>,
}

impl Polar {
    pub fn new(columns: usize) -> Self {
        let errors = bit_errors(LENGTH, sigma(DESIGN_DB, 0.5));
        let mut best: Vec<usize> = (0..LENGTH).collect();
        best.sort_by(|&a, &b| errors[a].total_cmp(&errors[b]));
        best.truncate(MESSAGE);
        let mut random = Random::new(&[]);
        let order = |_| {
            (1..MESSAGE).for_each(|top| best.swap(top, random.below(top + 1)));
            best.clone()
        };
        let orders: Vec<_> = (0..columns).map(order).collect();
        let carried = (0..=LENGTH).map(|end| best.iter().filter(|&&place| place < end).count());
        Self {
            carried: carried.collect(),
            orders,
        }
    }

    pub fn transmit(&self, bits: &mut [u8], sigma: f32, random: &mut Random) {
        for (column, order) in bits.chunks_mut(MESSAGE).zip(&self.orders) {
            let (mut block, mut values) = ([0; LENGTH], [0.0; 2 * LENGTH]);
            order
                .iter()
                .zip(&*column)
                .for_each(|(&place, &bit)| block[place] = bit);
            transform(&mut block);
            for (value, &bit) in values.iter_mut().zip(&block) {
                *value = random.receive(bit, sigma);
            }
            self.decide(0, &mut values, &mut block);
            transform(&mut block);
            order
                .iter()
                .zip(column)
                .for_each(|(&place, bit)| *bit = block[place]);
        }
    }

    /// Decides the codeword of the places from `first` on. `values` begins with what is known of
    /// its bits, and the rest is room for the halves.
    fn decide(&self, first: usize, values: &mut [f32], word: &mut [u8]) {
        let (length, half) = (word.len(), word.len() / 2);
        let (own, room) = values.split_at_mut(length);
        match self.carried[first + length] - self.carried[first] {
            0 => return word.fill(0),
            // With nothing frozen, cancellation comes to the same as the signs.
            all if all == length => {
                return word
                    .iter_mut()
                    .zip(own)
                    .for_each(|(bit, value)| *bit = (*value < 0.0).into());
            }
            _ => {}
        }
        let ((left, right), (sum, plain)) = (own.split_at(half), word.split_at_mut(half));
        for (value, (a, b)) in room.iter_mut().zip(left.iter().zip(right)) {
            *value = a.abs().min(b.abs()).copysign(a * b);
        }
        self.decide(first, room, sum);
        for (value, ((a, b), &bit)) in room.iter_mut().zip(left.iter().zip(right).zip(&*sum)) {
            *value = b + a * (1.0 - 2.0 * f32::from(bit));
        }
        self.decide(first + half, room, plain);
        sum.iter_mut()
            .zip(plain)
            .for_each(|(sum, plain)| *sum ^= *plain);
    }
}

/// It is its own inverse.
fn transform(block: &mut [u8; LENGTH]) {
    for half in (0..LENGTH.ilog2()).map(|level| 1 << level) {
        for index in (0..LENGTH).filter(|index| index & half == 0) {
            block[index] ^= block[index + half];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::Modem;
    use super::super::tests::error_rates;
    use super::*;

    /// The estimate takes the bits' errors as independent. They overlap, so it is somewhat high.
    #[test]
    fn blocks_fail_as_density_evolution_says() {
        let places = Polar::new(1).orders.remove(0);
        for (decibels, blocks, least_share) in
            [(2.0, 5_000, 0.7), (3.0, 40_000, 0.85), (3.5, 100_000, 0.85)]
        {
            let sigma = sigma(decibels, 0.5);
            let errors = bit_errors(LENGTH, sigma);
            let estimate = 1.0
                - places
                    .iter()
                    .map(|&place| 1.0 - errors[place])
                    .product::<f64>();
            let (_, rate) = error_rates(&Modem::Polar(Polar::new(1)), MESSAGE, blocks, sigma);
            println!("polar, {decibels} dB: {rate:.3e} against {estimate:.3e}");
            let noise = 3.3 * (estimate / blocks as f64).sqrt();
            assert!((least_share * estimate - noise..estimate + noise).contains(&rate));
        }
    }
}
