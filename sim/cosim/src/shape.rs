//! The sizes and the timing of one top's stream.

use rsforge_rtl::{Core, Output};

use crate::layout::Side;

#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub lanes: usize,
    /// Bits a symbol.
    pub m: usize,
    pub symbols_in: usize,
    pub symbols_out: usize,
    /// The manifest's figure.
    pub cycles_per_frame: usize,
    /// The manifest's figure.
    pub latency: usize,
}

impl Shape {
    pub fn new(core: &Core, side: Side) -> Self {
        let (spec, manifest) = (core.plan.spec(), &core.manifest);
        let (n, k, lanes) = (spec.code().n(), spec.code().k(), spec.lanes());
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
        let m = spec.code().field().m() as usize;
        Self {
            lanes,
            m,
            symbols_in,
            symbols_out,
            cycles_per_frame,
            latency,
        }
    }

    pub fn beats_in(&self) -> usize {
        self.symbols_in.div_ceil(self.lanes)
    }

    pub fn beats_out(&self) -> usize {
        self.symbols_out.div_ceil(self.lanes)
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
