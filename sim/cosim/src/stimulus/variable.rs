//! Frames of other lengths and with other parity, allowed or not.

use rsforge_rtl::Output;

use super::Stimulus;
use crate::coverage::Point;
use crate::layout::Side;
use crate::script::Frame;

impl Stimulus<'_> {
    /// A number from `least` to `most`, often at or near either end.
    pub(super) fn with_ends(&mut self, least: usize, most: usize) -> usize {
        let near = self.rng.usize(..=(most - least).min(self.shape.lanes + 1));
        match self.rng.u8(..6) {
            0 => least,
            1 => most,
            2 => least + near,
            3 => most - near,
            _ => self.rng.usize(least..=most),
        }
    }

    pub(super) fn any_parity(&mut self) -> usize {
        let (spec, most) = (self.shape.spec, self.code.parity());
        if !spec.variable_parity() || (self.steady && spec.output() == Output::Message) {
            return most;
        }
        let parities = spec.parities();
        parities[self.with_ends(0, parities.len() - 1)]
    }

    /// A message for the encoder, or a frame without errors for the decoder.
    pub(super) fn of_any_form(&mut self) -> Frame {
        let parity = self.any_parity();
        let mut k = self.code.n() - parity;
        if self.shape.spec.variable_length() && !self.steady {
            k = self.with_ends(1, k);
        }
        let message = self.symbols(k * self.shape.spec.interleave());
        if self.side == Side::Decoder {
            return self.encoded(&message, parity);
        }
        let mut frame = Frame::new(message);
        frame.input.parity = Some(parity);
        frame
    }

    /// A frame for the decoder of at most `symbols`, if the code has one so short.
    pub(super) fn no_longer_than(&mut self, symbols: usize) -> Frame {
        let parity = self.any_parity();
        let k = self.with_ends(1, symbols.min(self.code.n()).saturating_sub(parity).max(1));
        let message = self.symbols(k);
        let mut frame = self.encoded(&message, parity);
        self.damage_near_limit(&mut frame, 0);
        frame
    }

    /// The longest frame, right in itself, with some symbols behind it.
    pub(super) fn too_long(&mut self) -> Frame {
        self.steady = true;
        let mut input = self.frame().input;
        self.steady = false;
        let surplus = self.with_ends(1, 2 * self.shape.symbols_in);
        input.symbols.extend(self.symbols(surplus));
        input.into()
    }

    /// One of each kind that the core has to mark, each with a good frame behind it.
    pub(super) fn malformed_frames(&mut self) -> Vec<Frame> {
        let (spec, r) = (self.shape.spec, self.code.parity());
        let least = usize::from(self.shape.lanes == 1);
        let anywhere = self.rng.usize(least..self.shape.symbols_in.max(2));
        let mut frames = vec![self.cut_to(anywhere), self.cut_to(least)];
        if spec.variable_length() {
            let mut zeros = self.of_any_form().input;
            zeros.symbols = vec![0; self.shape.sent_parity(spec.parity_of(&zeros).0)];
            frames.extend([zeros.into(), self.too_long(), self.too_long()]);
        }
        let largest = (r + 1).next_power_of_two() - 1;
        let wrong = [0, spec.frames().puncture, r + 1, largest].into_iter();
        let wrong =
            wrong.filter(|&parity| parity <= largest && parity != r && spec.variable_parity());
        for parity in wrong {
            let mut input = self.frame().input;
            input.parity = Some(parity);
            frames.push(input.into());
        }
        frames
            .into_iter()
            .flat_map(|frame| [frame, self.frame()])
            .collect()
    }

    /// It would be corrected, but by a change behind its end, where the decoder has only padding.
    pub(super) fn root_in_padding(&mut self) -> Option<Frame> {
        let (spec, parity) = (self.shape.spec, self.any_parity());
        let (depth, target) = self.one_codeword();
        if !spec.variable_length()
            || self.n() < self.code.n()
            || parity < 2
            || self.code.n() < parity + 2
        {
            return None;
        }
        let length = self.with_ends(parity + 1, self.code.n() - 1);
        let behind = self.with_ends(length, self.code.n() - 1);
        if spec.is_binary() {
            let degree = self.code.field().order() - 1 - (behind - length);
            return Some(self.phantom_bit((length, parity), degree, Point::PaddingRoot));
        }
        // A codeword that ends with that change, and has nothing else behind the frame.
        let code = self.code.resized(behind + 1, parity).ok()?;
        let mut word = self.symbols(length);
        word.resize(behind, 0);
        word.push(self.nonzero());
        code.decode_errata(
            &mut word,
            &Vec::from_iter(0..parity),
            spec.frames().algorithm,
        )?;
        let mut frame = Frame::new(vec![0; length * depth]);
        spec.frames()
            .scatter(&word, &mut frame.input.symbols, target);
        (frame.input.parity, frame.aim) = (Some(parity), Some(Point::PaddingRoot));
        Some(frame)
    }
}
