//! What the tops of a core with a link do, beat by beat. Stalls change none of it.

use super::Parts;
use crate::{Link, Markers, Plan};

/// The bits of a top's payload ports in one direction. The first port is lowest.
pub type Beat = Vec<bool>;

/// The work of the transmitter, from a reset on.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Transmission {
    /// The beats that it takes.
    pub input: Vec<Beat>,
    /// Those that it gives, with no further input.
    pub output: Vec<Beat>,
    /// The bits of each frame on the line, in the order of time.
    pub frames: Vec<Vec<bool>>,
}

/// The work of the receiver, from a reset on.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Reception {
    /// The beats that it takes.
    pub input: Vec<Beat>,
    /// The frames that it gives.
    pub frames: Vec<ReceivedFrame>,
    /// For each change of `stat_locked`: the number of the input's beat that brings it about.
    pub lock_changes: Vec<usize>,
}

impl Reception {
    /// The beats that it gives.
    pub fn output(&self) -> Vec<Beat> {
        self.frames
            .iter()
            .flat_map(|own| own.beats.clone())
            .collect()
    }
}

/// One frame from the receiver.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ReceivedFrame {
    /// The bit of the line at which it starts, with its marker.
    pub start: usize,
    /// Its beats.
    pub beats: Vec<Beat>,
    /// Its symbols, or its blocks.
    pub units: Vec<u128>,
    /// The symbols that were corrected, or `None` if it is marked bad.
    pub corrected: Option<usize>,
    /// It had to wait for the marker behind it.
    pub is_late: bool,
}

/// The model of a core with a link. A frame's units are its message's symbols, or its 66-bit blocks.
#[derive(Clone, Copy)]
pub struct LinkModel<'a>(Parts<'a>);

impl Plan {
    /// If it has a link: the model of its tops.
    pub fn link_model(&self) -> Option<LinkModel<'_>> {
        let (spec, line) = (&self.spec, self.spec.line?);
        Some(LinkModel(Parts {
            spec,
            line,
            plan: self,
        }))
    }
}

impl LinkModel<'_> {
    /// Of a beat.
    pub fn line_bits(&self) -> usize {
        self.0.line.bits
    }

    /// Of a frame on the line, with its marker.
    pub fn frame_bits(&self) -> usize {
        self.0.frame_bits()
    }

    /// Those of them that lie in front of the codeword.
    pub fn marker_bits(&self) -> usize {
        self.0.frame_bits() - self.0.coded_bits()
    }

    /// The units of some frames in a row, from a reset on.
    pub fn traffic(&self, frames: usize, random: &mut dyn FnMut() -> u64) -> Vec<Vec<u128>> {
        self.0.line.link.protocol().traffic(self.0, frames, random)
    }

    /// Such frames through the transmitter. A CCSDS message may be short, by whole beats.
    pub fn transmit(&self, frames: &[Vec<u128>]) -> Transmission {
        let (input, sent) = self.0.line.link.protocol().transmit(self.0, frames);
        let (width, mut line) = (
            self.line_bits(),
            Vec::from_iter(sent.iter().flat_map(|own| own.0.clone())),
        );
        // The next frame's marker may fill the last beat.
        let marker = sent
            .first()
            .map_or(&[][..], |own| &own.0[..self.marker_bits()]);
        line.extend(
            marker
                .iter()
                .take(line.len().next_multiple_of(width) - line.len()),
        );
        let beat = |(number, bits): (usize, &[bool])| {
            let ended = |beats: usize| beats * width / self.frame_bits();
            let is_last = ended(number + 1) > ended(number);
            [
                self.on_port(bits),
                vec![is_last, is_last && sent[ended(number)].1],
            ]
            .concat()
        };
        Transmission {
            input,
            output: line.chunks_exact(width).enumerate().map(beat).collect(),
            frames: sent.into_iter().map(|own| own.0).collect(),
        }
    }

    /// The bits of a line through the receiver. Zeros fill the last beat. `random` gives `s_axis_tlast`.
    pub fn receive(&self, line: &[bool], random: &mut dyn FnMut() -> u64) -> Reception {
        let mut line = line.to_vec();
        line.resize(line.len().next_multiple_of(self.line_bits()), false);
        let beat = |bits| [self.on_port(bits), vec![random() & 1 == 1]].concat();
        Reception {
            input: line.chunks(self.line_bits()).map(beat).collect(),
            ..self.0.line.link.protocol().receive(self.0, &line)
        }
    }

    /// Puts so many wrong `symbols` into each codeword of a `frame` on the line.
    pub fn damage(&self, frame: &mut [bool], symbols: usize, random: &mut dyn FnMut() -> u64) {
        let (spec, m) = (self.0.spec, self.0.spec.element_bits());
        for codeword in 0..spec.interleave {
            let mut places =
                Vec::from_iter((codeword..spec.frame_symbols()).step_by(spec.interleave));
            for _ in 0..symbols.min(places.len()) {
                let place = places.swap_remove(random() as usize % places.len());
                let error = bits_of((1 + random() % ((1 << m) - 1)).into(), m);
                (frame[self.marker_bits() + place * m..]
                    .iter_mut()
                    .zip(error))
                .for_each(|(bit, wrong)| *bit ^= wrong);
            }
        }
    }

    /// A short run for each top. The line has errors, a frame that fails, and an offset that takes no time to find.
    pub fn trial(&self, random: &mut dyn FnMut() -> u64) -> (Transmission, Reception) {
        let (t, line) = (self.0.spec.t(), self.0.line);
        let weights = match line.link {
            Link::Ccsds => &[t, 2 * t + 1, 1][..],
            _ => &[0, 1, t, 2 * t, t / 2, 0],
        };
        let sent = self.transmit(&self.traffic(weights.len(), random));
        let slips = line.link == Link::Ethernet && line.markers == Markers::None;
        let mut bits = vec![
            false;
            if slips {
                0
            } else {
                random() as usize % (2 * line.bits)
            }
        ];
        for (frame, &weight) in sent.frames.iter().zip(weights) {
            let mut frame = frame.clone();
            self.damage(&mut frame, weight, random);
            bits.extend(frame);
        }
        let received = self.receive(&bits, random);
        (sent, received)
    }

    /// The same bits as `tdata` has them.
    fn on_port(&self, bits: &[bool]) -> Vec<bool> {
        match self.0.line.link {
            Link::Ccsds => bits.iter().rev().copied().collect(),
            _ => bits.to_vec(),
        }
    }
}

/// The low `count` bits of a number, from the lowest.
pub(super) fn bits_of(number: u128, count: usize) -> impl DoubleEndedIterator<Item = bool> + Clone {
    (0..count).map(move |bit| number >> bit & 1 == 1)
}

/// The inverse of that.
pub(super) fn number_of(bits: &[bool]) -> u128 {
    bits.iter()
        .rfold(0, |high, &bit| high << 1 | u128::from(bit))
}
