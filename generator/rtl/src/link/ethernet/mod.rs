//! Ethernet's 64b/66b blocks under RS-FEC, as in IEEE 802.3 clauses 91 and 108.
//!
//! A [`Block`] is as on `tdata`. On the line, bit 0 of everything is first in time.

mod capture;
mod hash;
mod lock;
mod receiver;
mod traffic;
mod transcode;
mod transmitter;

pub use capture::{CaptureDecoder, Codeword};
use lock::{Lock, Order};
use rsforge_codec::Symbol;
pub use traffic::idle_behind;
use transcode::{Unpacker, transcoded};

use super::model::{bits_of, number_of};
use super::{Beat, Parts, Protocol, ReceivedFrame, Receiver, Reception};
use crate::emit::counted;
use crate::graph::Graph;
use crate::spec::Line;
use crate::{Frame, Link, Markers, Spec};

/// 66 bits: the sync header in bits 1:0, and the scrambled payload above.
pub type Block = u128;

const BLOCK_BITS: usize = 66;
const GROUP_BITS: usize = 257;
/// In a codeword.
const GROUPS: usize = 20;
const MESSAGE_BITS: usize = GROUPS * GROUP_BITS;
const SYMBOL_BITS: usize = 10;
/// In codewords.
const MARKER_PERIOD: usize = 1024;
const MARKER_BYTES: [u64; 4] = [
    0xc168_2133_3e97_decc,
    0xf0c4_e633_0f3b_19cc,
    0xc565_9b33_3a9a_64cc,
    0xa279_3d33_5d86_c2cc,
];

fn marker() -> Vec<bool> {
    let bits = MARKER_BYTES
        .iter()
        .flat_map(|own| bits_of(own.swap_bytes().into(), 64));
    bits.chain([false]).collect()
}

fn about_blocks(parts: Parts<'_>) -> String {
    format!(
        "Per beat, the line side has {} bits and the other side {} of 66 bits, with the sync \
         header in bits 1:0. Bit 0 is first in time on both. It ignores `s_axis_tlast`.",
        parts.line.bits,
        counted(parts.line.blocks(), "scrambled block")
    )
}

fn symbols_of(bits: &[bool]) -> Vec<Symbol> {
    bits.chunks(SYMBOL_BITS)
        .map(|own| number_of(own) as Symbol)
        .collect()
}

fn line_of(symbols: &[Symbol]) -> Vec<bool> {
    symbols
        .iter()
        .flat_map(|&own| bits_of(own.into(), SYMBOL_BITS))
        .collect()
}

/// Corrects a `word`. The count is `None` if it fails, or if it comes from a dead line: then lane 0
/// has nothing but zeros in the message.
fn decode(spec: &Spec, word: &mut [Symbol]) -> Option<usize> {
    let corrected = spec.frames().decode(word, &[], spec.code.parity())[0];
    corrected.filter(|_| {
        word[..spec.code.k()]
            .iter()
            .step_by(spec.lanes)
            .any(|&own| own != 0)
    })
}

impl Line {
    fn has_markers(&self) -> bool {
        self.markers == Markers::Clause108
    }

    /// In a beat: the fewest that hold a beat of the line.
    fn blocks(&self) -> usize {
        self.bits.div_ceil(BLOCK_BITS).next_power_of_two()
    }
}

/// Makes codewords of blocks.
#[derive(Debug, Clone)]
pub struct BlockEncoder<'a> {
    spec: &'a Spec,
    has_markers: bool,
    codewords: usize,
}

impl<'a> BlockEncoder<'a> {
    /// If the spec's link is a 64b/66b one.
    pub fn new(spec: &'a Spec) -> Option<Self> {
        let line = spec.line.filter(|line| line.link == Link::Ethernet)?;
        Some(Self::with_line(spec, line))
    }

    fn with_line(spec: &'a Spec, line: Line) -> Self {
        Self {
            spec,
            has_markers: line.has_markers(),
            codewords: 0,
        }
    }

    fn is_marker_due(&self) -> bool {
        self.has_markers && self.codewords.is_multiple_of(MARKER_PERIOD)
    }

    /// The blocks of the next codeword: 80, or 76 behind a marker.
    pub fn wanted(&self) -> usize {
        4 * (GROUPS - usize::from(self.is_marker_due()))
    }

    /// The next codeword's bits.
    ///
    /// # Panics
    /// Unless there are as many `blocks` as are [wanted](Self::wanted).
    pub fn encode(&mut self, blocks: &[Block]) -> Vec<bool> {
        assert_eq!(blocks.len(), self.wanted(), "the blocks of a codeword");
        let mut message = if self.is_marker_due() {
            marker()
        } else {
            Vec::new()
        };
        message.extend(blocks.as_chunks().0.iter().flat_map(transcoded));
        self.codewords += 1;
        line_of(
            &self
                .spec
                .frames()
                .encode(&symbols_of(&message), self.spec.code.parity()),
        )
    }
}

pub(crate) struct Ethernet;

impl Protocol for Ethernet {
    fn marker_bits(&self) -> usize {
        0
    }

    fn is_fast(&self) -> bool {
        true
    }

    fn user_bits(&self, line: Line) -> Option<usize> {
        Some(line.blocks() * BLOCK_BITS)
    }

    fn transmitter(&self, parts: Parts<'_>) -> (Graph, usize) {
        transmitter::top(parts)
    }

    fn receiver(&self, parts: Parts<'_>) -> Receiver {
        receiver::top(parts)
    }

    fn traffic(
        &self,
        parts: Parts<'_>,
        frames: usize,
        random: &mut dyn FnMut() -> u64,
    ) -> Vec<Vec<u128>> {
        let (mut encoder, mut blocks) = (
            BlockEncoder::with_line(parts.spec, parts.line),
            traffic::random(random),
        );
        let frame = |codewords| {
            encoder.codewords = codewords;
            blocks.by_ref().take(encoder.wanted()).collect()
        };
        (0..frames).map(frame).collect()
    }

    fn transmit(
        &self,
        parts: Parts<'_>,
        frames: &[Vec<u128>],
    ) -> (Vec<Beat>, Vec<(Vec<bool>, bool)>) {
        let mut encoder = BlockEncoder::with_line(parts.spec, parts.line);
        let beats = frames
            .iter()
            .flat_map(|own| own.chunks(parts.line.blocks()));
        // `s_axis_tlast` is ignored, so it may be anything.
        let beat = |blocks: &[Block]| data_of(blocks).chain([blocks[0] >> 9 & 1 == 1]).collect();
        let sent = frames.iter().map(|blocks| (encoder.encode(blocks), false));
        (beats.map(beat).collect(), sent.collect())
    }

    fn receive(&self, parts: Parts<'_>, line: &[bool]) -> Reception {
        let (spec, bits, width) = (parts.spec, parts.frame_bits(), parts.line.bits);
        let (delay, has_markers) = (receiver::delay(parts), parts.line.has_markers());
        let (mut lock, mut unpacker) = (
            Lock::new(delay, has_markers),
            Unpacker::new(has_markers, Some(0)),
        );
        let mut orders = std::collections::VecDeque::from(vec![Order::Stay; delay]);
        let mut reception = Reception::default();
        let mut next = if has_markers {
            hash::find(line, width, 1)
        } else {
            Some(0)
        };
        while let Some(start) = next.filter(|start| start + bits <= line.len()) {
            let received = symbols_of(&line[start..start + bits]);
            let (mut word, mut blocks) = (received.clone(), Vec::new());
            let mut corrected = decode(spec, &mut word);
            if lock.is_ignoring() {
                unpacker = Unpacker::new(has_markers, Some(0));
            } else {
                if corrected.is_none() && lock.is_locked {
                    word = parts.plan.predict_decoder(&Frame::new(received)).output;
                }
                (blocks, corrected) = unpacker.unpack(&line_of(&word[..spec.code.k()]), corrected);
            }
            let (is_kept, order) = lock.judge(corrected.is_some());
            if is_kept {
                let beats = output_beats(parts, &blocks, corrected);
                reception.frames.push(ReceivedFrame {
                    start,
                    beats,
                    units: blocks,
                    corrected,
                    is_late: false,
                });
            }
            if lock.is_locked == reception.lock_changes.len().is_multiple_of(2) {
                reception.lock_changes.push((start + bits - 1) / width);
            }
            orders.push_back(order);
            next = match orders.pop_front() {
                Some(Order::Slip) => Some(start + bits + 1),
                Some(Order::Back) => Some(start + 2 * bits - delay),
                Some(Order::Search) => hash::find(
                    line,
                    width,
                    (start + bits).div_ceil(width) + receiver::PAUSE_BEATS,
                ),
                _ => Some(start + bits),
            };
        }
        reception
    }
}

fn data_of(blocks: &[Block]) -> impl Iterator<Item = bool> {
    blocks.iter().flat_map(|&block| bits_of(block, BLOCK_BITS))
}

fn output_beats(parts: Parts<'_>, blocks: &[Block], corrected: Option<usize>) -> Vec<Beat> {
    let beats = blocks.len() / parts.line.blocks();
    let beat = |(number, blocks): (usize, &[Block])| {
        let is_last = number + 1 == beats;
        let (failed, count) = (
            is_last && corrected.is_none(),
            corrected.filter(|_| is_last).unwrap_or(0),
        );
        let status = bits_of(count as u128, parts.spec.count_port_bits());
        data_of(blocks)
            .chain([is_last, failed, failed])
            .chain(status)
            .collect()
    };
    blocks
        .chunks(parts.line.blocks())
        .enumerate()
        .map(beat)
        .collect()
}
