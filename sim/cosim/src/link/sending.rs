//! What the transmitter is given.

use rsforge_rtl::{Link, Markers};

use super::{Make, Maker, Run};
use crate::coverage::Point;
use crate::stimulus::Pace;

/// More than from one alignment marker to the next.
const PAST_A_MARKER: usize = 1030;

pub fn list() -> [(&'static str, Make); 4] {
    [
        ("frames at the line's rate", at_line_rate),
        ("stalls of the line", |s| {
            s.paces()
                .into_iter()
                .for_each(|pace| s.send_random(4, pace))
        }),
        ("malformed input", malformed),
        ("resets of the link", |s| {
            s.interrupted(|s, pace| s.send_random(2, pace))
        }),
    ]
}

impl Maker<'_> {
    pub fn send(&mut self, frames: &[Vec<u128>], pace: Pace) -> &mut Run {
        let sent = self.model.transmit(frames);
        let run = self.add(sent.input, sent.output, pace);
        run.coverage.add(Point::Frames, frames.len() as u64);
        run
    }

    pub(super) fn traffic(&mut self, frames: usize) -> Vec<Vec<u128>> {
        self.model.traffic(frames, &mut || self.rng.u64(..))
    }

    pub(super) fn send_random(&mut self, frames: usize, pace: Pace) {
        let frames = self.traffic(frames);
        self.send(&frames, pace);
    }
}

/// A frame ends at each place in a beat that it can.
fn at_line_rate(s: &mut Maker) {
    s.send_random(1, Pace::Free);
    let frames = match s.core.plan.spec().options().markers {
        Some(Markers::Clause108) => PAST_A_MARKER,
        _ => s.model.line_bits().min(40) + 2,
    };
    s.send_random(frames, Pace::Free);
}

/// Messages that end early, or blocks with bad sync headers.
fn malformed(s: &mut Maker) {
    let (spec, mut frames, mut count) = (s.core.plan.spec(), s.traffic(6), 0);
    let is_ccsds = spec.link() == Link::Ccsds;
    for frame in frames.iter_mut().step_by(2) {
        let beats = frame.len().div_ceil(spec.lanes());
        if !is_ccsds {
            for place in s.rng.choose_multiple(0..frame.len(), 8) {
                (frame[place], count) = (frame[place] ^ s.rng.u128(1..=2), count + 1);
            }
        } else if beats > 1 {
            frame.truncate(s.rng.usize(1..beats) * spec.lanes());
            count += 1;
        }
    }
    let point = if is_ccsds {
        Point::EarlyLast
    } else {
        Point::BadHeaders
    };
    s.send(
        &frames,
        Pace::Random {
            source: 90,
            sink: 70,
        },
    )
    .coverage
    .add(point, count);
}
