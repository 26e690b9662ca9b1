//! The list of a frame's erasures, and the locators of a beat's lanes.

use rsforge_codec::Symbol;

use super::{Constant, bits_for};
use crate::Spec;
use crate::network::{Map, Network, RowCost, Timing, numbered};

#[derive(Debug, Clone)]
pub struct Erasures {
    /// The most that can be corrected.
    pub capacity: usize,
    /// Whether beats bring flags. Otherwise the list holds only what is never sent.
    pub flagged: bool,
    /// The locators of the punctured symbols, the last first, unless they are flagged.
    pub punctured: Vec<Constant>,
    /// The entries that a group has after each registered stage of the tree, from the lanes up.
    pub stages: Vec<usize>,
    /// Clocks for which the inputs wait, to finish with the syndromes.
    pub wait: usize,
}

impl Erasures {
    /// Whether the solver has any erasures to deal with. A syndrome that a frame lacks is one.
    pub fn occur(spec: &Spec) -> bool {
        spec.erasures || spec.puncture > 0 || (spec.variable_parity && spec.code.parity() > 1)
    }

    /// Whether the framer flags any.
    pub fn are_flagged(spec: &Spec) -> bool {
        spec.erasures || (spec.variable_length && spec.puncture > 0)
    }

    pub fn new(spec: &Spec, origin: usize, syndrome_latency: usize) -> Self {
        let (code, flagged) = (&spec.code, Self::are_flagged(spec));
        let capacity = code.distance() - 1;
        let levels = spec.lanes.next_power_of_two().ilog2();
        let stages = (0..=levels).map(|level| (1 << level).min(capacity + 1));
        let stages: Vec<usize> = stages.filter(|_| flagged && levels > 0).collect();
        let locator = |index| Constant::new(code.field(), code.locator(index, origin));
        Self {
            capacity,
            flagged,
            punctured: (spec.padded_symbols()..code.n())
                .rev()
                .map(locator)
                .collect(),
            wait: syndrome_latency.saturating_sub(stages.len() + 1),
            stages,
        }
    }

    /// Clocks from the last beat to the list.
    pub fn latency(&self) -> usize {
        self.wait + self.stages.len() + 1
    }

    /// Bits of the number of erasures in a beat.
    pub fn count_bits(&self) -> usize {
        self.stages.len().max(1)
    }

    /// The entries that a beat may bring.
    pub fn beat_entries(&self) -> usize {
        self.stages.last().copied().unwrap_or(1)
    }

    /// Twice the roots that may be found in a frame without flags. Punctured symbols are no roots,
    /// so if they are flagged like the others, they count twice against that.
    pub fn start(&self, spec: &Spec) -> i64 {
        let punctured = spec.puncture * if self.punctured.is_empty() { 2 } else { 1 };
        self.capacity as i64 - punctured as i64
    }

    /// Bits of a sum that holds that number, and twice the capacity.
    pub fn sum_bits(&self) -> usize {
        self.count_bits().max(bits_for(self.capacity)) + 1
    }
}

#[derive(Debug, Clone)]
pub enum Locators {
    /// A register holds lane 0's, and a network makes the others from it.
    Stepped {
        start: Constant,
        step: Constant,
        network: Network,
    },
    /// A word for each beat.
    Listed(Vec<Vec<Symbol>>),
}

impl Locators {
    pub fn new(spec: &Spec, origin: usize) -> Self {
        let (code, lanes, field) = (&spec.code, spec.lanes, spec.code.field());
        if spec.is_listed() {
            let word = |beat| {
                (0..lanes)
                    .map(|lane| code.locator(beat * lanes + lane, origin))
                    .collect()
            };
            return Self::Listed((0..spec.beats()).map(word).collect());
        }
        let map = Map {
            block: "locator_net".to_owned(),
            about: "The locator of each lane, from that of lane 0.".to_owned(),
            bits: field.m(),
            inputs: vec!["x".to_owned()],
            outputs: numbered("lane", 0..lanes),
            part: &|lane, _, x| field.mul(x, code.beta(-(lane as i64))),
        };
        Self::Stepped {
            start: Constant::new(field, code.locator(0, origin)),
            step: Constant::new(field, code.beta(-(lanes as i64))),
            network: Network::build(map, |_| RowCost::Beside(1), Timing::Combinational),
        }
    }
}
