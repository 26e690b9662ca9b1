//! A line that is put together from frames and disturbances, and what a receiver owes for it.
//!
//! That follows from what was sent and from the manifest, and not from the receiver's model.

use std::collections::BTreeMap;

use rsforge_rtl::link::{ReceivedFrame, Reception};
use rsforge_rtl::{Core, Link};

use crate::coverage::{Coverage, Point};
use crate::judge::Difference;

/// With a smaller t, noise decodes too often for a test to count on its failing.
const LEAST_SAFE_T: usize = 7;
const BAD_HEADER: u128 = 0b11;

/// A frame as it left the transmitter.
#[derive(Clone)]
pub(crate) struct Sent {
    pub units: Vec<u128>,
    pub bits: Vec<bool>,
    /// It is the transmitter's first, so its scrambler does not go on from what is in front of it.
    pub is_first: bool,
}

/// What a receiver has to do with one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Duty {
    /// Give it.
    Due,
    /// Give it, once the signal has been sound for the time to lock.
    Sound,
    /// Nothing.
    Lost,
}

#[derive(Default)]
pub(crate) struct Line {
    pub bits: Vec<bool>,
    pub coverage: Coverage,
    /// By the bit at which each starts, with the bit since which the signal has been sound.
    frames: BTreeMap<usize, (Sent, Duty, usize)>,
    sound_since: usize,
    /// What was sent on it is not known.
    is_unknown: bool,
}

#[derive(Default)]
pub(crate) struct Verdict {
    pub fault: Option<Difference>,
    /// For each sound signal that is received: its first bit, and the number of the frame from which
    /// all come out.
    pub locks: BTreeMap<usize, usize>,
}

impl Line {
    pub fn of_bits(bits: Vec<bool>) -> Self {
        Self {
            bits,
            is_unknown: true,
            ..Self::default()
        }
    }

    pub fn frame(&mut self, sent: &Sent, duty: Duty) {
        let content = Sent {
            bits: Vec::new(),
            ..sent.clone()
        };
        self.frames
            .insert(self.bits.len(), (content, duty, self.sound_since));
        self.bits.extend(&sent.bits);
        if duty == Duty::Lost {
            self.sound_since = self.bits.len();
        }
    }

    pub fn disturb(&mut self, bits: impl IntoIterator<Item = bool>, point: Point) {
        self.bits.extend(bits);
        self.sound_since = self.bits.len();
        self.coverage.add(point, 1);
    }

    pub fn judge(&self, core: &Core, reception: &Reception) -> Verdict {
        let (spec, manifest) = (core.plan.spec(), &core.manifest);
        let good = reception
            .frames
            .iter()
            .enumerate()
            .filter(|own| own.1.corrected.is_some());
        let good = BTreeMap::from_iter(good.map(|(number, frame)| (frame.start, number)));
        let mut verdict = Verdict::default();
        for (start, &number) in &good {
            let follows_good = number > 0
                && good.range(..start).next_back().is_some_and(|(before, _)| {
                    manifest
                        .link
                        .as_ref()
                        .is_some_and(|link| before + link.frame_bits == *start)
                });
            let is_right = match self.frames.get(start) {
                Some((_, Duty::Lost, _)) | None if self.is_unknown || spec.t() < LEAST_SAFE_T => {
                    true
                }
                Some((sent, ..)) if spec.link() == Link::Ccsds => {
                    reception.frames[number].units.starts_with(&sent.units)
                }
                Some((sent, ..)) => has_blocks(&reception.frames[number], sent, follows_good),
                None => false,
            };
            if !is_right {
                let what = format!("the unmarked frame from bit {start} of the line");
                verdict
                    .fault
                    .get_or_insert(Difference::new(&what, "one that was sent", "another"));
            }
        }
        let (frame_bits, lock_cycles) = manifest
            .link
            .as_ref()
            .map_or((0, 0), |own| (own.frame_bits, own.lock_cycles));
        let frames_to_lock =
            lock_cycles.saturating_sub(manifest.latency_cycles) / manifest.cycles_per_frame.max(1);
        for (start, &(_, duty, since)) in self.frames.iter().filter(|own| own.1.1 != Duty::Lost) {
            if let Some(&number) = good.get(start) {
                verdict.locks.entry(since).or_insert(number);
            } else if duty == Duty::Due || (start - since) / frame_bits.max(1) + 1 > frames_to_lock
            {
                let what = format!(
                    "the frame from bit {start} of the line, which is sound from bit {since}"
                );
                verdict.fault.get_or_insert(Difference::new(
                    &what,
                    "that it comes out",
                    "it does not",
                ));
            } else {
                verdict.locks.remove(&since);
            }
        }
        verdict
    }
}

/// The first block may be marked unless the frame `follows_good`, as its type takes the bits in front of it.
fn has_blocks(frame: &ReceivedFrame, sent: &Sent, follows_good: bool) -> bool {
    let is_marked = frame.units[0] & BAD_HEADER == BAD_HEADER;
    let skipped = usize::from(if follows_good {
        sent.is_first
    } else {
        is_marked
    });
    frame.units[skipped..] == sent.units[skipped..]
}
