//! The sizes and the timing of one top's stream.

use rsforge_rtl::{Core, Frame, OnFailure, Output, Spec};

use crate::layout::Side;

#[derive(Clone, Copy)]
pub(crate) struct Shape<'a> {
    pub spec: &'a Spec,
    side: Side,
    pub lanes: usize,
    /// Bits a symbol.
    pub m: usize,
    /// Of the longest frame with all its parity, as is `symbols_out`.
    pub symbols_in: usize,
    pub symbols_out: usize,
    /// The manifest's figure.
    pub cycles_per_frame: usize,
    /// The manifest's figure.
    pub latency: usize,
    /// The manifest's figure, if a decoder's short frames take less time.
    pub least_beats: Option<usize>,
}

impl<'a> Shape<'a> {
    pub fn new(core: &'a Core, side: Side) -> Self {
        let (spec, manifest) = (core.plan.spec(), &core.manifest);
        let (n, k, lanes) = (
            spec.frame_symbols(),
            spec.code().k() * spec.interleave(),
            spec.lanes(),
        );
        let (symbols_in, symbols_out, cycles_per_frame, latency) = match side {
            Side::Encoder => (k, n, n.div_ceil(lanes), manifest.encoder_latency_cycles),
            Side::Decoder => {
                let out = if spec.output() == Output::Message {
                    k
                } else {
                    n
                };
                (n, out, manifest.cycles_per_frame, manifest.latency_cycles)
            }
        };
        let m = spec.code().symbol_bits();
        let least_beats = manifest.architecture["least_beats"].as_u64();
        let least_beats = least_beats.map(|beats| (beats as usize).min(n.div_ceil(lanes)));
        Self {
            spec,
            side,
            lanes,
            m,
            symbols_in,
            symbols_out,
            cycles_per_frame,
            latency,
            least_beats: least_beats.filter(|_| side == Side::Decoder),
        }
    }

    pub fn beats_in(&self) -> usize {
        self.symbols_in.div_ceil(self.lanes)
    }

    pub fn beats_out(&self) -> usize {
        self.symbols_out.div_ceil(self.lanes)
    }

    /// The symbols that the longest frame with this parity has on the input.
    pub fn longest_in(&self, parity: usize) -> usize {
        match self.side {
            Side::Encoder => (self.spec.code().n() - parity) * self.spec.interleave(),
            Side::Decoder => self.symbols_in,
        }
    }

    /// The symbols that `parity` check symbols add to a frame.
    pub fn sent_parity(&self, parity: usize) -> usize {
        self.spec.frames().sent_parity(parity)
    }

    /// Whether the core has to mark `frame` bad for its length or its parity alone.
    pub fn is_malformed(&self, frame: &Frame) -> bool {
        let ((parity, chosen), length) = (self.spec.parity_of(frame), frame.symbols.len());
        let (longest, depth) = (self.longest_in(parity), self.spec.interleave());
        let shortest = match self.side {
            _ if !self.spec.variable_length() => longest,
            Side::Encoder => depth,
            Side::Decoder => depth + self.sent_parity(parity),
        };
        !chosen || !(shortest..=longest).contains(&length) || !length.is_multiple_of(depth)
    }

    /// The beats that come out for `frame`.
    pub fn beats_for(&self, frame: &Frame) -> usize {
        let parity = self.spec.parity_of(frame).0;
        let mut symbols = self.longest_in(parity);
        if self.spec.variable_length() {
            symbols = symbols.min(frame.symbols.len());
        }
        if self.side == Side::Encoder {
            symbols += self.sent_parity(parity);
        } else if self.spec.output() == Output::Message {
            symbols = symbols.saturating_sub(self.sent_parity(parity));
        }
        symbols.div_ceil(self.lanes).max(1)
    }

    /// The clocks that a frame of these beats takes less than the longest.
    pub fn saved_by(&self, beats: usize) -> usize {
        let saved = |least: usize| self.beats_in().saturating_sub(beats.max(least));
        self.least_beats.map_or(0, saved)
    }

    /// Whether a frame's last beat may have to wait for the verdict, behind beats that are cut off.
    pub fn last_beat_waits(&self) -> bool {
        let spec = self.spec;
        let leaves_early =
            spec.variable_parity() || spec.has_extras() || spec.on_failure() == OnFailure::Flag;
        self.side == Side::Decoder
            && (spec.variable_length() || spec.output() == Output::Message && leaves_early)
    }

    /// Clocks a frame, safe to size a test by even if the manifest's figure is absurd.
    pub fn period(&self) -> usize {
        let beats = self.beats_in().max(self.beats_out());
        self.cycles_per_frame.clamp(beats, beats.max(SLOWEST))
    }

    /// Likewise the clocks from a frame's first beat in until its last has left.
    pub fn transit(&self) -> usize {
        self.latency.min(4 * SLOWEST) + self.period() + 16
    }

    /// How many frames are inside at full rate.
    pub fn frames_in_flight(&self) -> usize {
        self.transit().div_ceil(self.period())
    }
}

/// More clocks than a frame takes in the largest solver, fully folded.
const SLOWEST: usize = 1 << 18;
