//! Errors and erasures in frames of any form.

use rsforge_codec::{Algorithm, Symbol};

use super::Stimulus;
use crate::script::Frame;

impl Stimulus<'_> {
    pub(super) fn encoded(&self, message: &[Symbol], parity: usize) -> Frame {
        let sent = self.shape.spec.frames().encode(message, parity);
        let mut frame = Frame::new(sent.clone());
        (frame.sent, frame.input.parity) = (Some(sent), Some(parity));
        frame
    }

    /// The number of codewords, and one of them.
    pub(super) fn one_codeword(&mut self) -> (usize, usize) {
        let depth = self.shape.spec.interleave();
        (depth, self.rng.usize(..depth))
    }

    fn bound_of(&self, frame: &Frame) -> usize {
        let parity = self.shape.spec.parity_of(&frame.input).0;
        self.bound() + self.code.distance_with(parity) - self.code.distance()
    }

    /// Gives codeword `number` erasures at the first `places`, and errors at the rest.
    fn damage_at(&mut self, frame: &mut Frame, number: usize, places: &[usize], erasures: usize) {
        let input = &mut frame.input;
        for (count, place) in places.iter().enumerate() {
            let index = place * self.shape.spec.interleave() + number;
            if count >= erasures || self.rng.u8(..4) > 0 {
                input.symbols[index] ^= self.nonzero();
            }
            input.erased.extend((count < erasures).then_some(index));
        }
        input.erased.sort_unstable();
    }

    fn damage(&mut self, frame: &mut Frame, number: usize, errors: usize, erasures: usize) {
        let length = frame.input.symbols.len() / self.shape.spec.interleave();
        let mut places = self.choose(0..length, errors + erasures);
        // The ends are where lanes, padding and extensions go wrong.
        let end =
            [0, length - 1, length - 1 - self.rng.usize(..length.min(5))][self.rng.usize(..3)];
        if !places.is_empty() && !places.contains(&end) && self.rng.bool() {
            places[0] = end;
            self.rng.shuffle(&mut places);
        }
        self.damage_at(frame, number, &places, erasures);
    }

    fn some_erasures(&mut self, bound: usize) -> usize {
        if self.shape.spec.erasures() && self.rng.u8(..4) > 0 {
            self.rng.usize(..=bound)
        } else {
            0
        }
    }

    pub(super) fn damage_near_limit(&mut self, frame: &mut Frame, number: usize) {
        let bound = self.bound_of(frame);
        let erasures = self.some_erasures(bound);
        let t = self.t_beside(erasures, bound);
        let errors = match self.rng.u8(..8) {
            0..3 => t,
            3 => t + 1,
            4 => self.rng.usize(t + 1..=self.n()),
            _ => self.rng.usize(..=t),
        };
        self.damage(frame, number, errors, erasures);
    }

    /// The frame's other codewords can be corrected, but for a few.
    pub(super) fn damage_others(&mut self, frame: &mut Frame, target: usize) {
        if self.shape.spec.joint().is_some() {
            self.fill_columns(frame, target);
        } else {
            self.damage_each_other(frame, target);
        }
        if self.code.has_rank_metric() && self.rng.u8(..4) > 0 {
            self.spread_errors(frame);
        }
    }

    fn damage_each_other(&mut self, frame: &mut Frame, target: usize) {
        let (depth, bound) = (self.shape.spec.interleave(), self.bound_of(frame));
        for number in (0..depth).filter(|&number| number != target) {
            let erasures = self.some_erasures(bound);
            let errors = self.rng.usize(..=(bound - erasures) / 2)
                + usize::from(self.rng.usize(..4 * depth) == 0);
            self.damage(frame, number, errors, erasures);
        }
    }

    /// Frames with `erasures`: at the limit of errors and one past it, and then all in a row.
    pub(super) fn with_erasures(&mut self, erasures: usize) -> Vec<Frame> {
        let (n, t) = (self.n(), self.t_beside(erasures, self.bound()));
        let run = (erasures + t).min(n);
        let starts = [
            None,
            None,
            Some(0),
            Some(n - run),
            Some(self.rng.usize(..=n - run)),
        ];
        let frame = |(kind, start): (usize, Option<usize>)| {
            let message = self.symbols(self.code.k() * self.shape.spec.interleave());
            let (mut frame, target) = (
                self.encoded(&message, self.code.parity()),
                self.one_codeword().1,
            );
            match start {
                None => self.damage(&mut frame, target, t + kind, erasures),
                Some(start) => {
                    let places: Vec<usize> = (start..start + run).rev().collect();
                    self.damage_at(&mut frame, target, &places, erasures);
                }
            }
            self.damage_others(&mut frame, target);
            frame
        };
        starts.into_iter().enumerate().map(frame).collect()
    }

    /// The errors are a lightest codeword, less as many of its symbols as can be corrected.
    pub(super) fn near_lightest_codeword(&mut self) -> Option<Frame> {
        let (n, mut word) = (self.n(), vec![0; self.code.n()]);
        let mut places = self.choose(0..n, self.bound() + 1);
        word[places.pop()?] = self.nonzero();
        places.extend(n..word.len());
        places.sort_unstable();
        self.code
            .decode_errata(&mut word, &places, Algorithm::Ribm)?;
        let errors = (0..n).map(|index| (n - 1 - index, self.code.to_field(word[index])));
        let mut errors: Vec<_> = errors.filter(|&(_, value)| value != 0).collect();
        self.rng.shuffle(&mut errors);
        errors.truncate(errors.len().saturating_sub(self.t()));
        Some(self.with_errors(&errors))
    }
}
