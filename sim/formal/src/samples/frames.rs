//! Random frames, 64 of one size at a time, and what each must give.

use fastrand::Rng;
use rsforge_codec::Symbol;
use rsforge_rtl::{Algorithm, Frame, OnFailure, Prediction, Spec};

use crate::top::Top;

pub const LANES: usize = 64;
/// The weights past the decoder's radius that are tried, beside one of n − k.
const BEYOND: usize = 2;

pub struct Batch {
    pub frames: Vec<Frame>,
    pub results: Vec<Prediction>,
    /// The lanes whose data can be told. That of a flagged frame depends on the architecture.
    pub known: u64,
}

pub struct Source<'a> {
    top: Top<'a>,
    spec: &'a Spec,
    rng: Rng,
    /// The frames so far. Weights and first positions go round by it, so that none is left out.
    count: usize,
}

impl<'a> Source<'a> {
    pub fn new(top: Top<'a>) -> Self {
        Self {
            top,
            spec: top.core.plan.spec(),
            rng: Rng::with_seed(1),
            count: 0,
        }
    }

    /// How many different weights its errors have.
    pub fn weights(&self) -> usize {
        self.spec.radius() + BEYOND + 2
    }

    /// Frames with this many check symbols, of the most length or else of any that the core takes.
    pub fn batch(&mut self, parity: usize, longest: bool) -> Batch {
        let most = self.spec.code().n() - parity;
        let length = match self.spec.variable_length() && !longest {
            true => self.rng.usize(1..=most),
            false => most,
        };
        let (frames, results) = (0..LANES).map(|_| self.frame(length, parity)).unzip();
        self.gather(frames, results)
    }

    /// The same frames, ended early by `tlast`.
    pub fn cut_short(&mut self, whole: &Batch) -> Batch {
        let beats = self.top.beats(&whole.frames[0].symbols.len());
        let length = self.rng.usize(1..beats.max(2)) * self.spec.lanes();
        let mut frames = whole.frames.clone();
        for frame in &mut frames {
            frame.symbols.truncate(length);
            frame.erased.retain(|&index| index < length);
            frame.marks.truncate(self.top.beats(&length));
        }
        let results = frames.iter().map(|frame| self.top.predict(frame)).collect();
        self.gather(frames, results)
    }

    fn gather(&self, frames: Vec<Frame>, results: Vec<Prediction>) -> Batch {
        let all = !self.top.decodes()
            || self.spec.on_failure() == OnFailure::Passthrough
            || self.top.core.matches_plan();
        let known = (results.iter()).rfold(0, |high, result| {
            high << 1 | u64::from(all || !result.failed)
        });
        Batch {
            frames,
            results,
            known,
        }
    }

    fn symbol(&mut self, least: Symbol) -> Symbol {
        self.rng.u16(least..=self.spec.code().largest_symbol())
    }

    /// `length` is that of each codeword's message.
    fn frame(&mut self, length: usize, parity: usize) -> (Frame, Prediction) {
        let (spec, depth) = (self.spec, self.spec.interleave());
        let mut frame = Frame::new((0..length * depth).map(|_| self.symbol(0)).collect());
        frame.parity = spec.variable_parity().then_some(parity);
        if !self.top.decodes() {
            self.mark(&mut frame);
            let result = self.top.predict(&frame);
            return (frame, result);
        }
        let sent = spec.frames().encode(&frame.symbols, parity);
        frame.symbols.clone_from(&sent);
        let bound = spec.code().distance_with(parity) - 1 - spec.frames().puncture;
        // A joint decoder's codewords have their errors in the same places.
        let together = if spec.joint().is_some() { depth } else { 1 };
        let mut is_promised = spec.options().algorithm != Some(Algorithm::Gauss);
        for first in (0..depth).step_by(together) {
            let is_target = first == self.count / self.weights() % (depth / together) * together;
            let (errors, erasures) = self.weight(bound, is_target);
            self.damage(&mut frame, first..first + together, errors, erasures);
            is_promised &= 2 * errors + erasures <= bound;
        }
        self.count += 1;
        frame.erased.sort_unstable();
        self.mark(&mut frame);
        let mut result = self.top.predict(&frame);
        // Within the guarantee, no decoder is asked.
        if is_promised {
            let shown = result.output.len();
            let due = if frame.is_bypassed {
                &frame.symbols
            } else {
                &sent
            };
            result.output = due[..shown].to_vec();
            let errors = sent[..shown].iter().zip(&frame.symbols);
            result.extras.errors = errors.map(|(a, b)| a ^ b).collect();
            result.failed = false;
            let counts = spec.frames().differences(&sent, &frame.symbols);
            result.codewords = counts.into_iter().map(Some).collect();
        }
        (frame, result)
    }

    /// Fills in what goes with a frame's symbols, as far as the core has ports for it.
    fn mark(&mut self, frame: &mut Frame) {
        let (beats, pieces) = (
            self.top.beats(&frame.symbols.len()),
            self.spec.sideband().div_ceil(16),
        );
        let mut mark = |_| Vec::from_iter((0..pieces).map(|_| self.rng.u16(..)));
        frame.marks = (0..if pieces > 0 { beats } else { 0 })
            .map(&mut mark)
            .collect();
        frame.is_bypassed = self.spec.bypass() && self.rng.u8(..4) == 0;
    }

    /// The errors and erasures of a codeword, in which twice the one and the other may reach `bound`.
    fn weight(&mut self, bound: usize, is_target: bool) -> (usize, usize) {
        let erasures =
            match self.spec.erasures() && !(self.count / self.weights()).is_multiple_of(3) {
                true => self.rng.usize(..=bound + usize::from(is_target)),
                false => 0,
            };
        let most = bound.saturating_sub(erasures) / 2;
        let errors = match self.count % self.weights() {
            _ if !is_target => self.rng.usize(..=most),
            turn if erasures > 0 => (most + 1).saturating_sub(turn % 4),
            turn if turn + 1 == self.weights() => self.spec.code().parity(),
            turn => turn,
        };
        (errors, erasures)
    }

    fn damage(
        &mut self,
        frame: &mut Frame,
        words: std::ops::Range<usize>,
        errors: usize,
        erasures: usize,
    ) {
        let depth = self.spec.interleave();
        let length = frame.symbols.len() / depth;
        let mut places = Vec::from_iter(0..length);
        self.rng.shuffle(&mut places);
        // The ends of a word are where a search most often goes wrong.
        let first = [
            self.count / 2 % length,
            self.rng.bool() as usize * (length - 1),
        ][self.count % 2];
        let at = places.iter().position(|&place| place == first).unwrap_or(0);
        places.swap(at, self.rng.usize(..(errors + erasures).clamp(1, length)));
        let (erased, wrong) = places.split_at(erasures.min(length));
        for index in erased
            .iter()
            .flat_map(|place| words.clone().map(move |word| place * depth + word))
        {
            frame.symbols[index] = self.symbol(0);
            frame.erased.push(index);
        }
        for &place in wrong.iter().take(errors) {
            // An error of rank 1 adds one value to any symbols.
            let by_rank = self.spec.code().has_rank_metric();
            let hit = Vec::from_iter(
                (0..length * usize::from(by_rank))
                    .filter(|&other| other != place && self.rng.bool()),
            );
            for word in words.clone() {
                let value = self.symbol(1);
                for other in hit.iter().chain([&place]) {
                    frame.symbols[other * depth + word] ^= value;
                }
            }
        }
    }
}
