//! Latency and rate, measured on every frame of a phase in which nothing stalls.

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
    /// The beats that it gave.
    beats: usize,
    pub measured: Measured,
}

impl<'a> Stopwatch<'a> {
    pub fn new(side: Side, shape: Shape<'a>) -> Self {
        Self {
            side,
            shape,
            entered: None,
            left: None,
            beats: 0,
            measured: Measured::default(),
        }
    }

    pub fn restart(&mut self) {
        (self.entered, self.left) = (None, None);
    }

    /// A frame's first beat is taken.
    pub fn frame_in(&mut self, now: u64) -> Result<(), Difference> {
        // The encoder may take a beat early, and hold it while the parity leaves.
        match self.entered.replace(now) {
            Some(before) if self.side == Side::Decoder => self.period(now - before, "input"),
            _ => Ok(()),
        }
    }

    /// A beat is given, of a frame of `beats` whose first was taken at `entered`.
    pub fn beat_out(
        &mut self,
        now: u64,
        beat: usize,
        beats: usize,
        entered: u64,
    ) -> Result<(), Difference> {
        if beat > 0 {
            let due = self.left.map_or(now, |left| left + beat as u64);
            return match self.side {
                Side::Encoder => {
                    agree("clocks that the encoder's beat is late", 0, now - due).map(drop)
                }
                Side::Decoder => Ok(()),
            };
        }
        let before = self.left.replace(now);
        if before.is_none() || self.side == Side::Decoder {
            self.measured.latency = Some(agree(
                "the manifest's latency",
                self.shape.latency,
                now - entered,
            )?);
        }
        match (before, std::mem::replace(&mut self.beats, beats)) {
            (None, _) => Ok(()),
            (Some(before), beats)
                if self.side == Side::Encoder && beats < self.shape.beats_out() =>
            {
                agree(
                    "clocks for the encoder's shorter frame",
                    beats,
                    now - before,
                )
                .map(drop)
            }
            (Some(before), _) => self.period(now - before, "output"),
        }
    }

    fn period(&mut self, clocks: u64, port: &str) -> Result<(), Difference> {
        let what = format!("the manifest's cycles per frame, at the {port}");
        self.measured.cycles_per_frame = Some(agree(&what, self.shape.cycles_per_frame, clocks)?);
        Ok(())
    }
}

fn agree(what: &str, promised: usize, measured: u64) -> Result<usize, Difference> {
    if measured == promised as u64 {
        Ok(measured as usize)
    } else {
        Err(Difference::new(what, promised, measured))
    }
}
