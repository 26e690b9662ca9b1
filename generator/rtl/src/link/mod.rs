//! Links: what finds and makes frames in a bare stream of bits, around an unchanged codec.
//!
//! [`ccsds`] and [`ethernet`] have the models for files. A [`LinkModel`] gives what a core's two
//! tops do, beat by beat.

pub mod ccsds;
pub mod ethernet;
mod gearbox;
mod line;
mod model;
mod store;

pub use model::{Beat, LinkModel, ReceivedFrame, Reception, Transmission};
use serde::{Deserialize, Serialize};
use store::FrameStore;

use crate::graph::{Graph, Instance, Row, Signal};
use crate::ports::{Listed, of_stream_top};
use crate::spec::Line;
use crate::stream::Axis;
use crate::{Direction, Link, Plan, Spec, Timing};

/// One format of link. A unit is what its frames are made of away from the line: a symbol or a block.
pub(crate) trait Protocol {
    /// On the line, in front of each frame.
    fn marker_bits(&self) -> usize;

    /// Whether its standard rate needs the highest clock that the codec can have.
    fn is_fast(&self) -> bool {
        false
    }

    /// Of `tdata` away from the line, unless that is as the codec's.
    fn user_bits(&self, line: Line) -> Option<usize>;

    /// The top around the codec's encoder, and its latency.
    fn transmitter(&self, parts: Parts<'_>) -> (Graph, usize);

    fn receiver(&self, parts: Parts<'_>) -> Receiver;

    /// The units of some frames in a row, from a reset on.
    fn traffic(
        &self,
        parts: Parts<'_>,
        frames: usize,
        random: &mut dyn FnMut() -> u64,
    ) -> Vec<Vec<u128>>;

    /// The beats that such frames are at the transmitter's input, and the bits of each on the line,
    /// with whether it is marked bad.
    fn transmit(
        &self,
        parts: Parts<'_>,
        frames: &[Vec<u128>],
    ) -> (Vec<Beat>, Vec<(Vec<bool>, bool)>);

    /// What the receiver makes of whole beats of the line. The input is left for the caller to fill in.
    fn receive(&self, parts: Parts<'_>, line: &[bool]) -> Reception;
}

impl Link {
    pub(crate) fn protocol(self) -> &'static dyn Protocol {
        match self {
            Self::Ethernet => &ethernet::Ethernet,
            Self::Ccsds | Self::None => &ccsds::Ccsds,
        }
    }
}

/// What a link is built from.
#[derive(Clone, Copy)]
pub(crate) struct Parts<'a> {
    pub spec: &'a Spec,
    pub line: Line,
    /// Its encoder and its decoder are the codec's.
    pub plan: &'a Plan,
}

pub(crate) struct Receiver {
    pub top: Graph,
    pub latency: usize,
    /// The most that pass from a sound signal's first bit until one begins that is received.
    pub frames_to_lock: usize,
}

/// A link's figures in a manifest.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LinkFigures {
    /// Of a frame on the line, with any marker in front of it.
    pub frame_bits: usize,
    /// Both tops move a beat of the line in every clock.
    pub keeps_line_rate: bool,
    /// The line's bits a clock, on average. It is a beat's, if the rate is kept.
    pub bits_per_cycle: f64,
    /// The most clocks from a sound signal's first beat until the receiver gives its frames.
    pub lock_cycles: usize,
    /// Of `NAME_codec_encoder` and `NAME_codec_decoder`.
    pub codec: Timing,
}

/// The tops of a core with a link.
#[derive(Debug, Clone)]
pub(crate) struct Linked {
    pub transmitter: Graph,
    pub receiver: Graph,
    pub timing: Timing,
    pub figures: LinkFigures,
    pub note: Option<String>,
}

impl Linked {
    pub fn new(spec: &Spec, line: Line, plan: &Plan) -> Self {
        let (parts, protocol) = (Parts { spec, line, plan }, line.link.protocol());
        let ((transmitter, encoder_latency), receiver) =
            (protocol.transmitter(parts), protocol.receiver(parts));
        let (frame_bits, period) = (parts.frame_bits(), parts.clocks_a_frame());
        let enough = line.least_lanes(spec.frame_symbols(), spec.element_bits());
        let keeps_line_rate = parts.keeps_line_rate();
        let cure = match spec.lanes < enough {
            true => format!("use --lanes {enough}, or leave --lanes out"),
            false => "leave --fold out".to_owned(),
        };
        let note = format!(
            "the codec does not keep up with a line of {} bits a clock, so the receiver closes its input at times: {cure}",
            line.bits
        );
        Self {
            transmitter,
            receiver: receiver.top,
            timing: Timing {
                cycles_per_frame: period,
                latency_cycles: receiver.latency,
                encoder_latency_cycles: encoder_latency,
            },
            figures: LinkFigures {
                frame_bits,
                keeps_line_rate,
                bits_per_cycle: match keeps_line_rate {
                    true => line.bits as f64,
                    false => frame_bits as f64 / period as f64,
                },
                lock_cycles: receiver.frames_to_lock * period + receiver.latency,
                codec: Timing::of_codec(plan),
            },
            note: (!keeps_line_rate).then_some(note),
        }
    }
}

/// The ports of a top, from those of the `codec`.
pub(crate) fn around(spec: &Spec, decodes: bool, mut codec: Vec<Listed>) -> Vec<Listed> {
    let Some(line) = spec.line else { return codec };
    let user_bits = line.link.protocol().user_bits(line);
    for (name, direction, bits) in &mut codec {
        if name.ends_with("tdata") {
            let is_line = decodes == (*direction == Direction::Input);
            *bits = if is_line {
                line.bits
            } else {
                user_bits.unwrap_or(*bits)
            };
        }
    }
    codec.push(("stat_locked", Direction::Output, decodes.into()));
    codec
}

fn wire(name: &str, bits: usize) -> Signal {
    Signal::wire(name, bits, 0)
}

/// The `tvalid` of a port whose `tlast` means nothing.
fn offered(top: &mut Graph, input: &Axis) -> Signal {
    top.named("offered", &input.last.select(&input.valid, &input.valid))
}

fn flags<const N: usize>(names: [&str; N]) -> [Signal; N] {
    names.map(|name| wire(name, 1))
}

impl Parts<'_> {
    /// Of a frame behind the encoder.
    fn coded_bits(&self) -> usize {
        self.spec.frame_symbols() * self.spec.element_bits()
    }

    fn frame_bits(&self) -> usize {
        self.line.frame_bits(self.coded_bits())
    }

    /// Of the codec's beat.
    fn beat_bits(&self) -> usize {
        self.spec.lanes * self.spec.element_bits()
    }

    fn keeps_line_rate(&self) -> bool {
        self.beat_bits() >= self.line.bits
            && self.plan.decoder.period <= self.frame_bits() / self.line.bits
    }

    /// At most, when nothing stalls. A slow codec's gearbox also rests while a marker passes.
    fn clocks_a_frame(&self) -> usize {
        let (bits, marker) = (self.line.bits, self.frame_bits() - self.coded_bits());
        match self.keeps_line_rate() {
            true => self.frame_bits().div_ceil(bits),
            false => (self.plan.decoder.period + marker.div_ceil(bits) + 1)
                .max(self.frame_bits().div_ceil(bits)),
        }
    }

    /// Adds one of the codec's tops as `codec`. A port that `inner` has no signal for is on the top's own.
    fn codec<'a>(
        &self,
        top: &'a mut Graph,
        decodes: bool,
        inner: &[(&str, &Signal)],
    ) -> &'a mut Instance {
        let own = if decodes {
            &self.plan.decoder.top
        } else {
            &self.plan.encoder.top
        };
        let ports = of_stream_top(self.spec, decodes).into_iter();
        let (inputs, outputs): (Vec<_>, Vec<_>) = ports
            .filter(|port| own.port(port.0).exists())
            .partition(|port| port.1 == Direction::Input);
        let pin = |(name, ..): Listed| {
            let given = inner.iter().find(|own| own.0 == name);
            (
                name,
                given.map_or_else(|| top.port(name), |own| own.1.clone()),
            )
        };
        let [inputs, outputs] =
            [inputs, outputs].map(|ports| Vec::from_iter(ports.into_iter().map(pin)));
        let (code, codec) = (&self.spec.code, top.instance("codec", own.clone()));
        for (path, words, bits) in own.instances().flat_map(|own| &own.rams) {
            codec.stores(path, *words, *bits);
        }
        let caption = format!(
            "({},{}) {}",
            code.n(),
            code.k(),
            if decodes { "decoder" } else { "encoder" }
        );
        codec
            .shown(Row::Stream, caption)
            .reads(inputs)
            .drives(outputs)
    }
}
