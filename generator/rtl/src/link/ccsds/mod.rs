//! CCSDS 131.0-B: a sync marker in front of each codeblock, and a randomizer over it.

mod receiver;
mod tops;

pub use receiver::{Codeblock, Deframer};
use rsforge_codec::Symbol;

use super::model::bits_of;
use super::{Beat, Parts, Protocol, ReceivedFrame, Receiver, Reception};
use crate::graph::Graph;
use crate::ports::{packed, payload};
use crate::spec::Line;
use crate::{Direction, Frame, Link, Randomizer, Spec};

const MARKER: u32 = 0x1acf_fc1d;
const MARKER_BITS: usize = 32;

/// A sequence that goes on by s[i + degree] = the sum of s[i + j] for each bit j of `taps`.
#[derive(Clone, Copy)]
struct Sequence {
    degree: usize,
    taps: usize,
    /// Its first bits, from bit 0.
    seed: usize,
}

impl Randomizer {
    fn sequence(self) -> Option<Sequence> {
        let (degree, taps, seed) = match self {
            Self::Short => (8, 0b1010_1001, 0xff),
            Self::Long => (17, 1 << 14 | 1, 0b1_1000_1110_0011_1000),
            Self::None => return None,
        };
        Some(Sequence { degree, taps, seed })
    }

    /// Adds the sequence to a codeblock's bytes, or takes it off.
    fn apply(self, bytes: &mut [Symbol]) {
        let Some(Sequence {
            degree,
            taps,
            seed: mut state,
        }) = self.sequence()
        else {
            return;
        };
        for byte in bytes {
            for bit in (0..8).rev() {
                *byte ^= (state as Symbol & 1) << bit;
                state = state >> 1 | ((state & taps).count_ones() as usize & 1) << (degree - 1);
            }
        }
    }
}

/// Makes the bytes that go on the line for each codeblock.
#[derive(Debug, Clone, Copy)]
pub struct Framer(Randomizer);

impl Framer {
    /// If the spec's link is a CCSDS one.
    pub fn new(spec: &Spec) -> Option<Self> {
        let line = spec.line.filter(|line| line.link == Link::Ccsds)?;
        Some(Self(line.randomizer))
    }

    /// The marker, and the randomized `codeblock`. Each byte's top bit is first in time.
    pub fn frame(&self, codeblock: &[Symbol]) -> Vec<Symbol> {
        let mut frame = [&MARKER.to_be_bytes().map(Symbol::from), codeblock].concat();
        self.0.apply(&mut frame[MARKER_BITS / 8..]);
        frame
    }
}

pub(crate) struct Ccsds;

impl Protocol for Ccsds {
    fn marker_bits(&self) -> usize {
        MARKER_BITS
    }

    fn user_bits(&self, _: Line) -> Option<usize> {
        None
    }

    fn transmitter(&self, parts: Parts<'_>) -> (Graph, usize) {
        tops::transmitter(parts)
    }

    fn receiver(&self, parts: Parts<'_>) -> Receiver {
        tops::receiver(parts)
    }

    fn traffic(
        &self,
        parts: Parts<'_>,
        frames: usize,
        random: &mut dyn FnMut() -> u64,
    ) -> Vec<Vec<u128>> {
        let symbols = parts.spec.code.k() * parts.spec.interleave;
        let mut message = |_| Vec::from_iter((0..symbols).map(|_| u128::from(random() as u8)));
        (0..frames).map(&mut message).collect()
    }

    fn transmit(
        &self,
        parts: Parts<'_>,
        frames: &[Vec<u128>],
    ) -> (Vec<Beat>, Vec<(Vec<bool>, bool)>) {
        let (spec, mut input) = (parts.spec, Vec::new());
        let ports = payload(&parts.plan.ports().encoder, Direction::Input);
        let send = |units: &Vec<u128>| {
            let frame = Frame::new(units.iter().map(|&own| own as Symbol).collect());
            let beat = |beat| packed(spec, &ports, |port| port.driven(spec, &frame, beat));
            input.extend((0..units.len().div_ceil(spec.lanes)).map(beat));
            let coded = parts.plan.predict_encoder(&frame);
            let bytes = Framer(parts.line.randomizer)
                .frame(&coded.output)
                .into_iter();
            (
                Vec::from_iter(bytes.flat_map(|byte| bits_of(byte.into(), 8).rev())),
                coded.failed,
            )
        };
        let sent = frames.iter().map(send).collect();
        (input, sent)
    }

    fn receive(&self, parts: Parts<'_>, line: &[bool]) -> Reception {
        let (spec, mut reception) = (parts.spec, Reception::default());
        let ports = payload(&parts.plan.ports().decoder, Direction::Output);
        let mut deframer = Deframer::with_line(spec, parts.line);
        for (number, beat) in line.chunks(parts.line.bits).enumerate() {
            for codeblock in deframer.push(beat.iter().copied()) {
                let result = parts.plan.predict_decoder(&Frame::new(codeblock.symbols));
                let beat = |beat| packed(spec, &ports, |port| port.given(spec, &result, beat));
                reception.frames.push(ReceivedFrame {
                    start: codeblock.start as usize,
                    beats: (0..result.output.len().div_ceil(spec.lanes))
                        .map(beat)
                        .collect(),
                    units: result.output.iter().map(|&own| own.into()).collect(),
                    corrected: (!result.failed).then_some(result.corrected),
                    is_late: !codeblock.has_marker,
                });
            }
            if deframer.is_locked() == reception.lock_changes.len().is_multiple_of(2) {
                reception.lock_changes.push(number);
            }
        }
        reception
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sequences_begin_as_published() {
        for (randomizer, published) in [
            (Randomizer::Short, [0xff, 0x48, 0x0e, 0xc0, 0x9a]),
            (Randomizer::Long, [0x1c, 0x71, 0xb9, 0x1b, 0xa9]),
            (Randomizer::None, [0; 5]),
        ] {
            let frame = Framer(randomizer).frame(&[0; 5]);
            assert_eq!(frame, [&[0x1a, 0xcf, 0xfc, 0x1d][..], &published].concat());
        }
    }
}
