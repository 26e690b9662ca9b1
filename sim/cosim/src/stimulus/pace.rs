//! When the source offers and the sink accepts.

use fastrand::Rng;

use crate::script::wish::{ACCEPT, AWAIT_VALID, OFFER, WIGGLE};

/// A prime, so that a repeated pattern meets a frame at a different place each time.
const LENGTH: usize = 4099;

#[derive(Clone, Copy)]
pub(crate) enum Pace {
    /// Nothing stalls.
    Free,
    /// Each side is willing on this percentage of clocks.
    Random { source: u8, sink: u8 },
    /// Each side goes and stops in runs of up to this many clocks.
    Runs(usize),
    /// The sink raises tready only after it has seen tvalid.
    AwaitingValid,
    /// The sink is shut for this many clocks, then open for as many.
    Shut(usize),
}

impl Pace {
    pub fn pattern(self, rng: &mut Rng) -> Vec<u32> {
        let mut pattern: Vec<u32> = match self {
            Self::Free => vec![OFFER | ACCEPT; 61],
            Self::Random { source, sink } => (0..LENGTH)
                .map(|_| chance(rng, source, OFFER) | chance(rng, sink, ACCEPT))
                .collect(),
            Self::Runs(longest) => {
                let length = LENGTH + 8 * longest;
                let source = runs(rng, length, longest, OFFER);
                let sink = runs(rng, length, longest, ACCEPT);
                source
                    .iter()
                    .zip(sink)
                    .map(|(offer, accept)| offer | accept)
                    .collect()
            }
            Self::AwaitingValid => (0..LENGTH)
                .map(|_| chance(rng, 80, OFFER) | chance(rng, 70, ACCEPT) | AWAIT_VALID)
                .collect(),
            Self::Shut(clocks) => [vec![OFFER; clocks], vec![OFFER | ACCEPT; clocks]].concat(),
        };
        // Every change of the inputs is watched. These extra ones cost time, so there are few.
        for step in &mut pattern {
            *step |= chance(rng, 15, WIGGLE);
        }
        pattern
    }

    /// Any pace that keeps the frames moving.
    pub fn any(rng: &mut Rng, period: usize) -> Self {
        match rng.u8(..6) {
            0 | 1 => Self::Free,
            2 => Self::Runs(period + 2),
            3 => Self::AwaitingValid,
            _ => Self::Random {
                source: rng.u8(40..=100),
                sink: rng.u8(40..=100),
            },
        }
    }
}

fn chance(rng: &mut Rng, percent: u8, wish: u32) -> u32 {
    if rng.u8(..100) < percent { wish } else { 0 }
}

fn runs(rng: &mut Rng, length: usize, longest: usize, wish: u32) -> Vec<u32> {
    let mut steps = Vec::new();
    while steps.len() < length {
        for state in [wish, 0] {
            steps.resize(steps.len() + rng.usize(1..=longest), state);
        }
    }
    steps
}
