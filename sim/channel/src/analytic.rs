//! The frame error rate by theory, where there is a formula.

use rsforge_rtl::Algorithm;

use crate::link::Link;
use crate::statistics::{any_of, binomial, q_function, sigma, tail};
use crate::{Channel, Inner};

impl Link {
    /// Behind an inner code it needs that code's error rate: see `behind_inner`.
    pub fn analytic(&self, at: f64) -> Option<f64> {
        let model = &self.model;
        match self.channel {
            Channel::Weight => self.on_weight(at as usize),
            Channel::Column => self.on_columns(at),
            Channel::Symbol => self.on_symbols(at),
            Channel::Burst if model.codewords() == 1 => self.on_count(at as usize),
            Channel::Burst => self
                .counts_symbols()
                .then(|| f64::from((at as usize).div_ceil(model.codewords()) > model.radius())),
            Channel::Erasure => {
                let most = model.distance(model.parity()) - 1;
                Some(match self.is_joint() {
                    true => tail(self.columns(), any_of(model.codewords(), at), most),
                    false => any_of(model.codewords(), tail(self.columns(), at, most)),
                })
            }
            Channel::Awgn if self.inner == Inner::None && self.counts_symbols() => {
                let bit = q_function(sigma(at, self.rate()).recip());
                self.on_symbols(any_of(self.symbol_bits(), bit))
            }
            Channel::Bit if self.counts_symbols() => {
                self.on_symbols(any_of(self.symbol_bits(), at))
            }
            Channel::Awgn | Channel::Bit => None,
        }
    }

    /// The bound, if the inner code loses each column or symbol independently with probability `p`.
    pub fn behind_inner(&self, p: f64) -> Option<f64> {
        match self.inner {
            _ if self.model.has_rank_metric() => None,
            Inner::Polar => self.on_columns(p),
            _ => self.on_symbols(p),
        }
    }

    /// Whether `analytic` is exact, and not an estimate.
    pub fn is_exact(&self) -> bool {
        let fills_columns = matches!(self.channel, Channel::Weight | Channel::Column);
        match self.model.algorithm() {
            _ if self.inner != Inner::None => false,
            _ if self.channel == Channel::Erasure => true,
            Algorithm::Gauss => true,
            _ => !self.is_joint() && (self.model.codewords() == 1 || !fills_columns),
        }
    }

    fn is_joint(&self) -> bool {
        self.model.joint_failure(0).is_some()
    }

    /// Whether a codeword is corrected exactly if few enough of its symbols are wrong.
    fn counts_symbols(&self) -> bool {
        !self.is_joint() && !self.model.has_rank_metric() && !self.model.lists()
    }

    /// For this many bad columns, or this rank.
    fn on_weight(&self, weight: usize) -> Option<f64> {
        let (model, depth) = (&self.model, self.model.codewords());
        match model.joint_failure(weight) {
            Some(chance) => Some(chance),
            // Another codeword may be nearer than the one that was sent.
            None if model.lists() => None,
            None if depth == 1 || weight <= model.radius() => {
                Some(f64::from(weight > model.radius()))
            }
            None if model.has_rank_metric() => None,
            None => {
                let q = model.field_size() as f64;
                let hit = (1.0 - q.recip()) / (1.0 - libm::pow(q, -(depth as f64)));
                Some(any_of(depth, tail(weight, hit, model.radius())))
            }
        }
    }

    /// For this many bad columns, whose rank may be lower.
    fn on_count(&self, columns: usize) -> Option<f64> {
        if !self.model.has_rank_metric() {
            return self.on_weight(columns);
        }
        let bits = (self.symbol_bits() * self.model.codewords()) as f64;
        let share = |dimension: usize| libm::exp2(dimension as f64 - bits);
        let mut ranks = vec![0.0; columns + 1];
        ranks[0] = 1.0;
        for rank in (0..columns).flat_map(|before| (0..=before).rev()) {
            let inside = (share(rank) - share(0)) / (1.0 - share(0));
            ranks[rank + 1] += ranks[rank] * (1.0 - inside);
            ranks[rank] *= inside;
        }
        ranks
            .iter()
            .enumerate()
            .map(|(rank, chance)| Some(chance * self.on_weight(rank)?))
            .sum()
    }

    fn on_columns(&self, p: f64) -> Option<f64> {
        let n = self.columns();
        let term = |bad| match binomial(n, p, bad) {
            0.0 => Some(0.0),
            chance => Some(chance * self.on_count(bad)?),
        };
        (0..=n)
            .map(term)
            .sum::<Option<f64>>()
            .map(|sum| sum.min(1.0))
    }

    fn on_symbols(&self, p: f64) -> Option<f64> {
        match self.model.codewords() {
            1 => self.on_columns(p),
            depth => (self.counts_symbols())
                .then(|| any_of(depth, tail(self.columns(), p, self.model.radius()))),
        }
    }
}
