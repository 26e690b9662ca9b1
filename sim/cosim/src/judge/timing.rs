//! Latency and rate, measured on every frame of a phase in which nothing stalls.

use rsforge_rtl::OnFailure;

use super::Difference;
use crate::layout::Side;
use crate::shape::Shape;

/// Figures as they were measured.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Measured {
    pub latency: Option<usize>,
    pub cycles_per_frame: Option<usize>,
}

pub(super) struct Stopwatch<'a> {
    side: Side,
    shape: Shape<'a>,
    /// When the previous frame of this phase began to go in, and to come out.
    entered: Option<u64>,
    left: Option<u64>,
    /// The beats that it took so far, and those that it gave.
    taken: usize,
    beats: usize,
    /// Those that have begun to go in during this phase.
    frames: usize,
    /// From a frame's first beat in to its last beat out, where that one waits.
    until_last: Option<usize>,
    pub measured: Measured,
}

impl<'a> Stopwatch<'a> {
    pub fn new(side: Side, shape: Shape<'a>) -> Self {
        Self {
            side,
            shape,
            entered: None,
            left: None,
            taken: 0,
            beats: 0,
            frames: 0,
            until_last: None,
            measured: Measured::default(),
        }
    }

    pub fn restart(&mut self) {
        (self.entered, self.left, self.frames) = (None, None, 0);
    }

    /// A beat is taken, which is number `beat` of its frame.
    pub fn beat_in(&mut self, now: u64, beat: usize) -> Result<(), Difference> {
        let saved = self
            .shape
            .saved_by(std::mem::replace(&mut self.taken, beat + 1));
        if beat > 0 {
            // The encoder may take a later frame's first beat early, while the parity leaves.
            let due = self
                .entered
                .filter(|_| self.side == Side::Decoder || self.frames == 1);
            let late = due.map_or(0, |entered| now - entered - beat as u64);
            return agree("clocks that an input beat is taken late", 0, late).map(drop);
        }
        self.frames += 1;
        match self.entered.replace(now) {
            Some(before) if saved > 0 => {
                let promised = self.shape.cycles_per_frame.saturating_sub(saved);
                agree("clocks for a short frame", promised, now - before).map(drop)
            }
            Some(before) if self.side == Side::Decoder => self.period(now - before, "input"),
            _ => Ok(()),
        }
    }

    /// A beat is given, of a frame whose first was taken at `entered`, and which is `saved` clocks short.
    pub fn beat_out(
        &mut self,
        now: u64,
        (beat, beats): (usize, usize),
        entered: u64,
        saved: usize,
    ) -> Result<(), Difference> {
        let waits = beat + 1 == beats && self.shape.last_beat_waits();
        // One that waits for its verdict comes as soon as that and the frames in front of it allow.
        if saved > 0 && self.shape.spec.on_failure() == OnFailure::Passthrough {
            let due = self.shape.latency + self.shape.beats_in() - saved;
            let late = (now - entered).saturating_sub(due as u64);
            return agree("clocks that a short frame is late", 0, late).map(drop);
        }
        // What waits for the end of a short frame is timed as if that were the longest.
        let end = now + if waits { saved as u64 } else { 0 };
        if beat == 0 {
            self.first_beat_out(end, beats, entered)?;
        } else if !waits {
            let due = self.left.map_or(now, |left| left + beat as u64);
            let what = format!("clocks that the {}'s beat is late", self.side);
            agree(&what, 0, now - due)?;
        }
        if waits {
            let usual = *self.until_last.get_or_insert((end - entered) as usize);
            let what = "clocks until the last beat, which are the same for every frame";
            agree(what, usual, end - entered)?;
        }
        Ok(())
    }

    fn first_beat_out(&mut self, now: u64, beats: usize, entered: u64) -> Result<(), Difference> {
        let before = self.left.replace(now);
        let beats_before = std::mem::replace(&mut self.beats, beats);
        let has_latency = match self.side {
            Side::Encoder => before.is_none(),
            // A frame's only beat is also its last, and waits as that does.
            Side::Decoder => (beats == 1) == (self.shape.beats_out() == 1),
        };
        if has_latency {
            let latency = agree("the manifest's latency", self.shape.latency, now - entered)?;
            self.measured.latency = Some(latency);
        }
        // The decoder's rate at the output follows from its latency and its rate at the input.
        match before.filter(|_| self.side == Side::Encoder) {
            None => Ok(()),
            Some(before) if beats_before < self.shape.beats_out() => {
                let what = "clocks for the encoder's shorter frame";
                agree(what, beats_before, now - before).map(drop)
            }
            Some(before) => self.period(now - before, "output"),
        }
    }

    fn period(&mut self, clocks: u64, port: &str) -> Result<(), Difference> {
        let what = format!("the manifest's cycles per frame, at the {port}");
        self.measured.cycles_per_frame = Some(agree(&what, self.shape.cycles_per_frame, clocks)?);
        Ok(())
    }
}

pub(super) fn agree(what: &str, promised: usize, measured: u64) -> Result<usize, Difference> {
    if measured == promised as u64 {
        Ok(measured as usize)
    } else {
        Err(Difference::new(what, promised, measured))
    }
}
