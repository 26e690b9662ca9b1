//! The less usual ways in which `tlast` and `tkeep` end a frame of variable form.

use super::Stimulus;
use crate::coverage::Point;
use crate::layout::Side;
use crate::script::{Ending, Frame};

impl Stimulus<'_> {
    /// Those that this core's ports allow, each with a good frame behind it.
    pub(super) fn odd_endings(&mut self) -> Vec<Frame> {
        let frames = [self.empty_last_beat(), self.gap(), self.latest_tlast()];
        let frames = frames.into_iter().flatten();
        frames.flat_map(|frame| [frame, self.frame()]).collect()
    }

    /// A good frame that fills whole beats, with its `tlast` on a further one.
    fn empty_last_beat(&mut self) -> Option<Frame> {
        Some(Frame {
            ending: Ending::EmptyBeat,
            aim: Some(Point::EmptyLastBeat),
            ..self.shortened(|used| used == 0)?
        })
    }

    /// A frame that is good but for a kept lane behind one that is not kept.
    fn gap(&mut self) -> Option<Frame> {
        let lanes = self.shape.lanes;
        let frame = self.shortened(|used| used + 2 <= lanes)?;
        let stray = self.rng.usize(frame.input.symbols.len() % lanes + 1..lanes);
        Some(Frame {
            ending: Ending::Gap { stray },
            aim: Some(Point::KeepGap),
            sent: None,
            ..frame
        })
    }

    /// A shortened frame with all its parity and no errors. `suits` is asked about the symbols
    /// that are left over from its whole beats.
    fn shortened(&mut self, suits: impl Fn(usize) -> bool) -> Option<Frame> {
        let (spec, lanes, parity) = (self.shape.spec, self.shape.lanes, self.code.parity());
        if !spec.variable_length() || lanes == 1 {
            return None;
        }
        let behind = match self.side {
            Side::Encoder => 0,
            Side::Decoder => self.shape.sent_parity(parity),
        };
        let lengths = (1..self.code.k()).map(|k| k * spec.interleave());
        let lengths = Vec::from_iter(lengths.filter(|length| suits((length + behind) % lanes)));
        let length = self.rng.choice(lengths)?;
        let message = self.symbols(length);
        Some(match self.side {
            Side::Encoder => Frame::new(message),
            Side::Decoder => self.encoded(&message, parity),
        })
    }

    /// The longest message that an encoder of fixed length takes with `cfg_parity` out of range.
    fn latest_tlast(&mut self) -> Option<Frame> {
        let spec = self.shape.spec;
        (self.side == Side::Encoder && !spec.variable_length()).then(|| {
            let mut frame = Frame::new(self.symbols(spec.frame_symbols()));
            frame.input.parity = Some(0);
            frame
        })
    }
}
