//! Messages for the encoder, and damaged codewords for the decoder.

use std::ops::Range;

use rsforge_codec::Symbol;

use super::Stimulus;
use crate::algebra::Errors;
use crate::coverage::Point;
use crate::layout::Side;
use crate::script::{Ending, Frame};

impl Stimulus<'_> {
    pub(super) fn largest_symbol(&self) -> Symbol {
        self.code.largest_symbol()
    }

    pub(super) fn symbols(&mut self, count: usize) -> Vec<Symbol> {
        let largest = self.largest_symbol();
        (0..count).map(|_| self.rng.u16(..=largest)).collect()
    }

    /// Up to `count` different numbers of `range`, in random order.
    pub(super) fn choose(&mut self, range: Range<usize>, count: usize) -> Vec<usize> {
        let mut chosen = self.rng.choose_multiple(range, count);
        self.rng.shuffle(&mut chosen);
        chosen
    }

    /// Random errors at these degrees. Degree 0 is the last symbol sent.
    pub(super) fn errors_at(&mut self, degrees: impl IntoIterator<Item = usize>) -> Errors {
        let largest = self.largest_symbol();
        degrees
            .into_iter()
            .map(|degree| (degree, self.rng.u16(1..=largest)))
            .collect()
    }

    pub(super) fn errors_in(&mut self, degrees: Range<usize>, weight: usize) -> Errors {
        let degrees = self.choose(degrees, weight);
        self.errors_at(degrees)
    }

    pub(super) fn errors(&mut self, weight: usize) -> Errors {
        self.errors_in(0..self.n(), weight)
    }

    /// A frame of the longest form, in which one codeword has these errors.
    pub(super) fn with_errors(&mut self, errors: &Errors) -> Frame {
        let message = self.symbols(self.code.k() * self.shape.spec.interleave());
        self.damaged(&message, errors)
    }

    fn damaged(&mut self, message: &[Symbol], errors: &Errors) -> Frame {
        let mut frame = self.encoded(message, self.code.parity());
        let target = self.one_codeword().1;
        self.add_errors(&mut frame, target, errors);
        self.damage_others(&mut frame, target);
        frame
    }

    pub(super) fn of_weight(&mut self, weight: usize) -> Frame {
        let errors = self.errors(weight);
        self.with_errors(&errors)
    }

    /// An everyday frame. For the decoder, most weights are at or near the limit.
    pub(super) fn frame(&mut self) -> Frame {
        let mut frame = self.of_any_form();
        if self.side == Side::Decoder {
            let target = self.one_codeword().1;
            self.damage_near_limit(&mut frame, target);
            self.damage_others(&mut frame, target);
        }
        frame
    }

    pub(super) fn frames(&mut self, count: usize) -> Vec<Frame> {
        (0..count).map(|_| self.frame()).collect()
    }

    /// Frames whose timing is known. The encoder's is for every form.
    pub(super) fn timed_frames(&mut self, count: usize) -> Vec<Frame> {
        let frame = |number| {
            self.steady = self.side == Side::Decoder || (count > 2 && number == 0);
            self.frame()
        };
        let frames = (0..count).map(frame).collect();
        self.steady = false;
        frames
    }

    /// All zeros, all ones, and a lone symbol at either end.
    pub(super) fn plain_frames(&mut self) -> Vec<Frame> {
        let (ones, length) = (self.largest_symbol(), self.shape.symbols_in);
        let mut words = [0, ones, 0, 0].map(|symbol| vec![symbol; length]);
        words[2][0] = ones;
        words[3][length - 1] = 1;
        let mut frames = Vec::from(words.map(Frame::new));
        if self.side == Side::Decoder {
            let errors = self.errors(self.t());
            let k = self.code.k() * self.shape.spec.interleave();
            frames.extend([0, ones].map(|symbol| self.damaged(&vec![symbol; k], &errors)));
        }
        frames
    }

    /// `weight` errors, placed in each of the ways that pipelines and lanes get wrong.
    pub(super) fn placed_errors(&mut self, weight: usize) -> Vec<Frame> {
        let (n, r, lanes) = (
            self.n(),
            self.n() - self.code.k(),
            self.shape.lanes.min(self.n()),
        );
        let weight = weight.clamp(1, n);
        let mut ends = vec![n - 1, 0];
        ends.extend(self.choose(1..n - 1, weight));
        let burst = self.rng.usize(..=n - weight);
        let border = r.saturating_sub(weight / 2).min(n - weight);
        let mut patterns = vec![
            self.errors_at(n - weight..n),
            self.errors_at(0..weight),
            self.errors_at(ends.into_iter().take(weight)),
            self.errors_in(0..r, weight),
            self.errors_at(burst..burst + weight),
            self.errors_at(border..border + weight),
        ];
        if lanes > 1 {
            let top = n - lanes * self.rng.usize(..n / lanes);
            patterns.push(self.errors_in(top - lanes..top, weight));
            let lane = self.rng.usize(..lanes);
            patterns.push(self.errors_at((lane..n).step_by(lanes).take(weight)));
        }
        patterns
            .iter()
            .map(|errors| self.with_errors(errors))
            .collect()
    }

    /// t errors from one end of a word: some `singles` in a beat each, and the others side by side.
    pub(super) fn crowded(&mut self, singles: usize, at_start: bool) -> Frame {
        let (n, lanes) = (self.n(), self.shape.lanes);
        let beats = n.div_ceil(lanes);
        let of_beat = |number: usize| {
            let beat = if at_start { number } else { beats - 1 - number };
            (beat * lanes..n).take(if number < singles { 1 } else { lanes })
        };
        let indices = (0..beats).flat_map(of_beat).take(self.t());
        let errors = self.errors_at(indices.map(|index| n - 1 - index));
        self.with_errors(&errors)
    }

    /// Correctable frames that between them have an error in every symbol, if `most` are enough.
    pub(super) fn errors_everywhere(&mut self, most: usize) -> Vec<Frame> {
        let degrees = self.choose(0..self.n(), self.n());
        let groups = degrees.chunks(self.t().max(1)).take(most);
        let frame = |group: &[usize]| {
            let errors = self.errors_at(group.iter().copied());
            self.with_errors(&errors)
        };
        groups.map(frame).collect()
    }

    /// Where `tlast` gives the length, the frame that lacks it runs on into another.
    pub(super) fn without_tlast(&mut self) -> Frame {
        if self.shape.spec.variable_length() {
            return self.too_long();
        }
        Frame {
            ending: Ending::Unmarked,
            ..self.frame()
        }
    }

    /// A frame that `tlast` ends after `beats`, which are fewer than the longest has.
    pub(super) fn cut_short(&mut self, beats: usize) -> Frame {
        self.cut_to(beats * self.shape.lanes)
    }

    pub(super) fn cut_to(&mut self, symbols: usize) -> Frame {
        let mut input = self.frame().input;
        // Zero-filled, this is a codeword or close to one, and must be marked bad all the same.
        if self.rng.u8(..4) == 0 {
            input.symbols[1..].fill(0);
        }
        input.symbols.truncate(symbols);
        input.erased.retain(|&index| index < symbols);
        input.into()
    }

    /// What the core counts when a link loses a beat or adds one, with good frames in between.
    pub(super) fn slipped_frames(&mut self) -> Vec<Frame> {
        let short = self.shape.beats_in() - 1;
        if short == 0 {
            return Vec::new();
        }
        let aimed = |point, frame| Frame {
            aim: Some(point),
            ..frame
        };
        vec![
            aimed(Point::LostBeat, self.cut_short(short)),
            self.frame(),
            // The lost beat had the tlast, so this frame takes a beat of the next.
            self.without_tlast(),
            aimed(Point::LostBeat, self.cut_short(short)),
            self.without_tlast(),
            aimed(Point::ExtraBeat, self.cut_short(1)),
            self.frame(),
        ]
    }
}
