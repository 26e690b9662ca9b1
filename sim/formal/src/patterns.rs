//! The errors that a proof of the decoder tries, by their numbers.

use rsforge_codec::Symbol;
use rsforge_rtl::Core;

/// All errors in the parity alone. Any word is a codeword with one of them.
pub struct Cosets {
    symbols: usize,
    parity: usize,
    m: usize,
}

impl Cosets {
    pub fn new(core: &Core) -> Self {
        let (spec, code) = (core.plan.spec(), core.plan.spec().code());
        let symbols = spec.frame_symbols();
        Self {
            symbols,
            parity: symbols - code.k() * spec.interleave(),
            m: code.symbol_bits(),
        }
    }

    pub fn count(&self) -> f64 {
        ((self.parity * self.m) as f64).exp2()
    }

    pub fn nth(&self, number: usize) -> Vec<Symbol> {
        let mut error = vec![0; self.symbols - self.parity];
        error.extend(
            (0..self.parity)
                .map(|place| (number >> (place * self.m) & ((1 << self.m) - 1)) as Symbol),
        );
        error
    }
}

/// All errors up to weight t: a value at each of some places, or in the rank metric rows of bits.
pub struct Patterns {
    symbols: usize,
    by_rank: bool,
    values: usize,
    pub t: usize,
}

impl Patterns {
    pub fn new(core: &Core) -> Self {
        let (spec, code) = (core.plan.spec(), core.plan.spec().code());
        Self {
            symbols: spec.frame_symbols(),
            by_rank: code.has_rank_metric(),
            values: code.largest_symbol().into(),
            t: spec.t(),
        }
    }

    fn places(&self) -> usize {
        if self.by_rank {
            (1 << self.symbols) - 1
        } else {
            self.symbols
        }
    }

    /// Those of `weight` among the first `places`.
    fn among(&self, places: usize, weight: usize) -> f64 {
        let factor = |ways: f64, i: usize| {
            ways * (places.saturating_sub(i) * self.values) as f64 / (i + 1) as f64
        };
        (0..weight).fold(1.0, factor).round()
    }

    pub fn count(&self) -> f64 {
        (0..=self.t)
            .map(|weight| self.among(self.places(), weight))
            .sum()
    }

    /// They are ordered by weight, and then by their last places.
    pub fn nth(&self, mut number: usize) -> Vec<Symbol> {
        let (among, mut weight) = (|places, weight| self.among(places, weight) as usize, 0);
        while number >= among(self.places(), weight) {
            number -= among(self.places(), weight);
            weight += 1;
        }
        let mut error = vec![0; self.symbols];
        for weight in (1..=weight).rev() {
            let place = (0..self.places())
                .rfind(|&place| among(place, weight) <= number)
                .unwrap_or(0);
            number -= among(place, weight);
            let hit = |index: &usize| {
                if self.by_rank {
                    (place + 1) >> index & 1 == 1
                } else {
                    *index == place
                }
            };
            (0..self.symbols)
                .filter(hit)
                .for_each(|index| error[index] ^= (number % self.values + 1) as Symbol);
            number /= self.values;
        }
        error
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use rsforge_codec::{Code, CodeParams};

    use super::*;

    #[test]
    fn the_patterns_are_all_words_up_to_weight_t() {
        for (params, t) in [
            (CodeParams::new(5, 1, 3), 3),
            (CodeParams::gabidulin(3, 1, 3), 2),
        ] {
            let code = Code::new(params).unwrap();
            let patterns = Patterns {
                symbols: code.n(),
                by_rank: code.has_rank_metric(),
                values: 7,
                t,
            };
            let listed: BTreeSet<_> = (0..patterns.count() as usize)
                .map(|i| patterns.nth(i))
                .collect();
            let word = |number: usize| {
                Vec::from_iter((0..code.n()).map(|i| (number >> (3 * i) & 7) as Symbol))
            };
            let words = (0..1 << (3 * code.n())).map(word);
            assert_eq!(
                listed,
                words.filter(|word| code.weight(word, 1) <= t).collect()
            );
        }
    }
}
