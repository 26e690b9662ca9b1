//! Random numbers that are the same on every machine.

use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;
use rand_xoshiro::Xoshiro256PlusPlus;

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// A stream of its own for each list of keys.
    pub fn new(keys: &[u64]) -> Self {
        let mix = |seed: u64, key: &u64| Xoshiro256PlusPlus::seed_from_u64(seed ^ key).random();
        Self(Xoshiro256PlusPlus::seed_from_u64(keys.iter().fold(0, mix)))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.random_range(0..limit as u32) as usize
    }

    /// Numbers below `limit`, as many as there are `places`.
    pub fn fill(&mut self, places: &mut [u16], limit: usize) {
        if !limit.is_power_of_two() {
            return places.fill_with(|| self.below(limit) as u16);
        }
        self.0.fill(places);
        places
            .iter_mut()
            .for_each(|place| *place &= (limit - 1) as u16);
    }

    /// `count` different numbers below `limit`, by Floyd's algorithm.
    pub fn choose(&mut self, limit: usize, count: usize) -> Vec<usize> {
        let mut taken = vec![false; limit];
        let pick = |top: usize| {
            let drawn = self.below(top + 1);
            let number = if taken[drawn] { top } else { drawn };
            taken[number] = true;
            number
        };
        (limit - count..limit).map(pick).collect()
    }

    /// Each number below `limit` with this probability, rising. The gaps between them are geometric.
    pub fn hits(&mut self, limit: usize, probability: f64) -> Vec<usize> {
        let (mut hits, mut next, rate) = (Vec::new(), 0.0, libm::log1p(-probability));
        loop {
            next += (libm::log1p(-self.0.random::<f64>()) / rate).floor();
            if probability == 0.0 || next >= limit as f64 {
                return hits;
            }
            hits.push(next as usize);
            next += 1.0;
        }
    }

    /// What arrives of a bit that is sent as +1 for 0 and −1 for 1.
    pub fn receive(&mut self, bit: u8, sigma: f32) -> f32 {
        1.0 - 2.0 * f32::from(bit) + sigma * self.0.sample::<f32, _>(StandardNormal)
    }
}
