//! What the receiver is given.

use rsforge_rtl::{Core, Link, Markers, Randomizer};

use super::line::{Duty, Sent};
use super::{Line, Make, Maker, Run};
use crate::coverage::Point;
use crate::stimulus::Pace;

/// From one alignment marker to the next.
const MARKER_PERIOD: usize = 1024;

/// How a receiver finds frames.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    SyncMarkers,
    AlignmentMarkers,
    Slipping,
}

impl Way {
    fn of(core: &Core) -> Self {
        match (core.plan.spec().link(), core.plan.spec().options().markers) {
            (Link::Ccsds, _) => Self::SyncMarkers,
            (_, Some(Markers::None)) => Self::Slipping,
            _ => Self::AlignmentMarkers,
        }
    }
}

pub fn list(core: &Core) -> Vec<(&'static str, Make)> {
    let mut all: Vec<(_, Make)> = vec![
        ("errors on the line", errors),
        ("the longest time to lock", longest_lock),
        ("bit offsets", offsets),
        ("slips", slips),
        ("noise and loss of signal", outages),
        ("stalls of the line", |s| {
            s.paces()
                .into_iter()
                .for_each(|pace| s.receive_random(14, pace))
        }),
        ("resets of the link", |s| {
            s.interrupted(|s, pace| s.receive_random(3, pace))
        }),
        ("chaos", chaos),
    ];
    if Way::of(core) == Way::SyncMarkers {
        all.push(("damaged markers", damaged_markers));
    }
    all
}

impl Maker<'_> {
    pub fn receive(&mut self, line: Line, pace: Pace) -> &mut Run {
        let mut reception = self.model.receive(&line.bits, &mut || self.rng.u64(..));
        let (verdict, width) = (line.judge(self.core, &reception), self.model.line_bits());
        let run = self.add(
            std::mem::take(&mut reception.input),
            reception.output(),
            pace,
        );
        (run.coverage, run.verdict) = (line.coverage, verdict);
        for frame in &reception.frames {
            let fate = frame.corrected.map_or(Point::Failed, |count| {
                [Point::Clean, Point::Corrected][count.min(1)]
            });
            [Point::Frames, fate]
                .into_iter()
                .for_each(|point| run.coverage.add(point, 1));
            run.coverage.note(Point::Offsets, frame.start % width > 0);
            run.coverage.note(Point::RiddenOver, frame.is_late);
        }
        run.coverage
            .add(Point::LockChanges, reception.lock_changes.len() as u64);
        run.reception = reception;
        run
    }

    /// Frames of a transmitter that has just been reset. All but the first have up to t errors.
    fn signal(&mut self, frames: usize) -> Vec<Sent> {
        let traffic = self.traffic(frames);
        let bits = self.model.transmit(&traffic).frames;
        let mut all = Vec::from_iter(traffic.into_iter().zip(bits).map(|(units, bits)| Sent {
            units,
            bits,
            is_first: false,
        }));
        all[0].is_first = true;
        let t = self.core.plan.spec().t();
        for sent in all
            .iter_mut()
            .enumerate()
            .filter(|own| own.0 % MARKER_PERIOD > 0)
        {
            let weight = [0, t, self.rng.usize(..=t)][self.rng.usize(..3)];
            self.damage(sent.1, weight);
        }
        all
    }

    fn damage(&mut self, sent: &mut Sent, symbols: usize) {
        self.model
            .damage(&mut sent.bits, symbols, &mut || self.rng.u64(..));
    }

    fn noise(&mut self, bits: usize) -> Vec<bool> {
        (0..bits).map(|_| self.rng.bool()).collect()
    }

    /// The frames that a receiver takes to lock on a signal that comes right behind its reset.
    fn first_due(&self) -> usize {
        usize::from(Way::of(self.core) == Way::Slipping)
    }

    /// The frames that it takes to give up an old place and try a new one, beside those of the search itself.
    fn frames_to_settle(&self) -> usize {
        let figures = self.core.plan.outline();
        let lock_cycles = figures.link.map_or(0, |link| link.lock_cycles);
        let frames = (lock_cycles - figures.latency_cycles) / figures.cycles_per_frame;
        match Way::of(self.core) {
            Way::SyncMarkers => frames,
            Way::AlignmentMarkers => frames - MARKER_PERIOD,
            Way::Slipping => (frames - self.model.frame_bits()) / 4 + 4,
        }
    }

    pub(super) fn receive_random(&mut self, frames: usize, pace: Pace) {
        let mut line = Line::default();
        if Way::of(self.core) != Way::Slipping {
            let bits = self.rng.usize(..3 * self.model.line_bits());
            line.disturb(self.noise(bits), Point::Noise);
        }
        line.frames_due_from(self.first_due(), &self.signal(frames));
        self.receive(line, pace);
    }
}

impl Line {
    fn frames_due_from(&mut self, first: usize, frames: &[Sent]) {
        for (number, sent) in frames.iter().enumerate() {
            self.frame(
                sent,
                if number < first {
                    Duty::Sound
                } else {
                    Duty::Due
                },
            );
        }
    }

    /// A frame of which only the first `bits` arrive.
    fn broken_off(&mut self, sent: &Sent, bits: usize) {
        let bits = sent.bits[..bits].to_vec();
        self.frame(
            &Sent {
                bits,
                ..sent.clone()
            },
            Duty::Lost,
        );
    }
}

/// One frame fails, then two, and then three, which ends a 64b/66b lock.
fn errors(s: &mut Maker) {
    let (mut line, mut frames) = (Line::default(), s.signal(17));
    for (number, sent) in frames.iter_mut().enumerate() {
        let fails = [3, 6, 7, 11, 12, 13].contains(&number);
        let is_due = (s.first_due()..14).contains(&number);
        if fails {
            s.damage(sent, 3 * s.core.plan.spec().t() + 3);
        }
        line.frame(
            sent,
            if fails {
                Duty::Lost
            } else if is_due {
                Duty::Due
            } else {
                Duty::Sound
            },
        );
    }
    s.receive(line, Pace::Free);
}

/// The line loses a bit in lock, so a search that slips goes all the way round. One for markers has
/// just missed one. Later a codeword with a marker fails.
fn longest_lock(s: &mut Maker) {
    let (way, settle) = (Way::of(s.core), s.frames_to_settle());
    let (before, behind) = match way {
        Way::SyncMarkers => (3, 4),
        Way::AlignmentMarkers => (MARKER_PERIOD - 2, 2 * MARKER_PERIOD + 6),
        Way::Slipping => (4, s.model.frame_bits() + 4 * settle),
    };
    let (mut line, mut frames) = (Line::default(), s.signal(before + behind));
    line.frames_due_from(s.first_due(), &frames[..before - 1]);
    line.broken_off(&frames[before - 1], s.model.frame_bits() - 1);
    line.coverage.add(Point::Slips, 1);
    for (number, sent) in frames.iter_mut().enumerate().skip(before) {
        let fails = way == Way::AlignmentMarkers && number == 3 * MARKER_PERIOD;
        let is_last = number + 1 == before + behind;
        if fails {
            s.damage(sent, 100);
        }
        line.frame(
            sent,
            if fails {
                Duty::Lost
            } else if is_last {
                Duty::Due
            } else {
                Duty::Sound
            },
        );
    }
    s.receive(line, Pace::Free);
}

fn offsets(s: &mut Maker) {
    let (width, mut line) = (s.model.line_bits(), Line::default());
    match Way::of(s.core) {
        // Lone frames, in both polarities.
        Way::SyncMarkers => {
            for (number, mut sent) in s.signal(width.max(4)).into_iter().enumerate() {
                let start =
                    (line.bits.len() + s.rng.usize(..200)).next_multiple_of(width) + number % width;
                line.disturb(s.noise(start - line.bits.len()), Point::Noise);
                if s.rng.bool() {
                    sent.bits.iter_mut().for_each(|bit| *bit = !*bit);
                    line.coverage.add(Point::InvertedFrames, 1);
                }
                line.frame(&sent, Duty::Due);
            }
        }
        Way::AlignmentMarkers => {
            for offset in 0..width {
                line.disturb(s.noise(offset), Point::Noise);
                line.frames_due_from(0, &s.signal(1 + usize::from(offset % 16 == 0)));
                s.receive(std::mem::take(&mut line), Pace::Free);
            }
            return;
        }
        // Each slip takes the line a few more bits back.
        Way::Slipping => {
            let mut frames = s.signal(1);
            for _ in 0..6 {
                let bits = width / 5 + 1 + s.rng.usize(..7);
                line.frames_due_from(
                    frames.len() - 1 + usize::from(line.bits.is_empty()),
                    &frames,
                );
                line.disturb(s.noise(bits | 1), Point::Slips);
                frames = s.signal(s.frames_to_settle() + bits + 4);
            }
        }
    }
    s.receive(line, Pace::Free);
}

/// Bits come or go in the middle of a frame.
fn slips(s: &mut Maker) {
    let (way, bits, mut line) = (Way::of(s.core), s.model.frame_bits(), Line::default());
    let amounts: &[isize] = match way {
        Way::SyncMarkers => &[1, -1, 8, -16, 37],
        Way::AlignmentMarkers => &[1, -1, 333],
        Way::Slipping => &[1, 7],
    };
    line.frames_due_from(s.first_due(), &s.signal(3));
    for &amount in amounts {
        let search = if way == Way::Slipping {
            amount as usize
        } else {
            0
        };
        let mut frames = s.signal(1 + s.frames_to_settle() + search);
        let (middle, lost) = (bits / 2 + 16, amount.min(0).unsigned_abs());
        frames[0]
            .bits
            .splice(middle..middle + lost, s.noise(amount.max(0) as usize));
        line.frame(&frames[0], Duty::Lost);
        line.coverage.add(Point::Slips, 1);
        line.frames_due_from(usize::MAX, &frames[1..]);
        line.frames_due_from(0, &s.signal(2));
    }
    s.receive(line, Pace::Free);
}

/// The signal gives way to a constant, a carrier or noise, and comes back in step.
fn outages(s: &mut Maker) {
    let (way, bits, mut line) = (Way::of(s.core), s.model.frame_bits(), Line::default());
    let is_randomized = s.core.plan.spec().options().randomizer != Some(Randomizer::None);
    line.frames_due_from(s.first_due(), &s.signal(3));
    for kind in 0..4 {
        // Behind so little of it, the dead line is within reach of a codeword.
        let kept = if is_randomized && kind < 3 {
            s.model.marker_bits() + 10
        } else {
            bits * 7 / 8
        };
        line.broken_off(&s.signal(1)[0], kept);
        let length = [4, 2, 4, 5][kind] * bits - kept;
        match kind {
            3 => line.disturb(s.noise(length), Point::Noise),
            _ => line.disturb(
                (0..length).map(|bit| [false, true, bit % 2 == 0][kind]),
                Point::DeadLine,
            ),
        }
        if way == Way::AlignmentMarkers {
            line.frames_due_from(usize::MAX, &s.signal(s.frames_to_settle()));
        }
        line.frames_due_from(
            if way == Way::AlignmentMarkers { 0 } else { 2 },
            &s.signal(3),
        );
    }
    s.receive(line, Pace::Free);
}

/// As many wrong bits as are allowed, then one more, and then two such markers in a row.
fn damaged_markers(s: &mut Maker) {
    let allowed = s.core.plan.spec().options().marker_errors.unwrap_or(0) as usize;
    let wrong = [allowed, allowed, allowed + 1, 0, 16, allowed, 16, 16, 0, 0];
    let mut line = Line::default();
    for (number, (mut sent, wrong)) in s.signal(wrong.len()).into_iter().zip(wrong).enumerate() {
        for place in s.rng.choose_multiple(0..s.model.marker_bits(), wrong) {
            sent.bits[place] ^= true;
        }
        line.coverage.note(Point::DamagedMarkers, wrong > 0);
        line.frame(
            &sent,
            if matches!(number, 6 | 7) {
                Duty::Lost
            } else {
                Duty::Due
            },
        );
    }
    s.receive(line, Pace::Free);
}

/// Pieces of frames and of noise. Nothing is owed, and it is the model that says what comes out.
fn chaos(s: &mut Maker) {
    let (bits, width, marker) = (
        s.model.frame_bits(),
        s.model.line_bits(),
        s.model.marker_bits(),
    );
    for pace in [
        Pace::Random {
            source: 95,
            sink: 90,
        },
        Pace::Runs(s.period()),
    ] {
        let mut line = Vec::new();
        for _ in 0..(10_000 / s.period()).clamp(6, if marker > 0 { 200 } else { 30 }) {
            let count = s.rng.usize(1..=if marker > 0 { 2 } else { 5 });
            let mut piece = Vec::from_iter(s.signal(count).into_iter().flat_map(|own| own.bits));
            let wrong = [0, 0, 2, 14][s.rng.usize(..4)];
            s.rng
                .choose_multiple(0..marker, wrong)
                .into_iter()
                .for_each(|place| piece[place] ^= true);
            let lost = [
                0,
                0,
                s.rng.usize(..bits),
                s.rng.usize(..bits.min(2 * width + 40)),
            ][s.rng.usize(..4)];
            let gap = [0, 0, s.rng.usize(..2 * width), s.rng.usize(..bits)][s.rng.usize(..4)];
            line.extend(&piece[..piece.len() - lost]);
            line.extend(s.noise(gap));
        }
        s.receive(Line::of_bits(line), pace);
    }
}
