//! 256b/257b transcoding, both ways. The rules are in `transcoder.v` and `untranscoder.v`.

use super::{Block, GROUP_BITS, MARKER_PERIOD, marker};
use crate::link::model::{bits_of, number_of};

pub const DATA: Block = 0b10;
pub const CONTROL: Block = 0b01;
const BAD: Block = 0b11;
pub const TYPES: [u8; 15] = [
    0x1e, 0x2d, 0x33, 0x66, 0x55, 0x78, 0x4b, 0x87, 0x99, 0xaa, 0xb4, 0xcc, 0xd2, 0xe1, 0xff,
];
/// The bits at a marker's start by which a receiver knows it.
pub const COMPARED_BITS: usize = 64;

pub fn type_with(low: u8) -> Option<u8> {
    TYPES.into_iter().find(|own| own & 0xf == low)
}

fn scramble_header(group: &mut [bool]) {
    (0..5).for_each(|bit| group[bit] ^= group[bit + 8]);
}

pub fn transcoded(blocks: &[Block; 4]) -> Vec<bool> {
    let is_sound = blocks.iter().all(|own| matches!(own & 3, DATA | CONTROL));
    let is_data = blocks.map(|own| own & 3 == DATA || !is_sound);
    let mut payloads = Vec::from_iter(blocks.iter().flat_map(|own| bits_of(own >> 2, 64)));
    let mut group = vec![true];
    if let Some(first) = is_data
        .iter()
        .position(|&own| !own)
        .or((!is_sound).then_some(0))
    {
        group = [&[false][..], &is_data].concat();
        payloads.drain(64 * first + 4..64 * first + 8);
    }
    group.extend(payloads);
    scramble_header(&mut group);
    group
}

/// `before` is the payload in front of the group, if that is known.
fn untranscoded(group: &[bool], before: Option<u64>) -> [Block; 4] {
    let mut group = group.to_vec();
    scramble_header(&mut group);
    let block = |payloads: &[bool], number: usize| number_of(&payloads[64 * number..][..64]) << 2;
    if group[0] {
        return std::array::from_fn(|number| block(&group[1..], number) | DATA);
    }
    let control = group[1..5].iter().position(|&is_data| !is_data);
    let first = control.unwrap_or(0);
    let (front, back) = group[5..].split_at(64 * first + 4);
    let payloads = [front, &[false; 4], back].concat();
    let mut blocks = std::array::from_fn(|number| {
        let header = if group[1 + number] { DATA } else { CONTROL };
        block(&payloads, number) | control.map_or(BAD, |_| header)
    });
    let before = first
        .checked_sub(1)
        .map_or(before, |own| Some((blocks[own] >> 2) as u64));
    match before.filter(|_| control.is_some()) {
        None => blocks[first] |= BAD,
        Some(before) => {
            let key = (before >> 25 ^ before >> 6) as u8;
            let kind = type_with(((blocks[first] >> 2) as u8 ^ key) & 0xf);
            blocks[first] |= Block::from((kind.unwrap_or(0) ^ key) & 0xf0) << 2;
            blocks[first] |= kind.map_or(BAD, |_| 0);
        }
    }
    blocks
}

/// Turns the messages of codewords in a row into their blocks.
#[derive(Debug, Clone)]
pub struct Unpacker {
    has_markers: bool,
    /// The codewords until a marker is due, if that is known.
    until_marker: Option<usize>,
    /// The last payload, if its codeword was good.
    before: Option<u64>,
}

impl Unpacker {
    pub fn new(has_markers: bool, until_marker: Option<usize>) -> Self {
        Self {
            has_markers,
            until_marker,
            before: None,
        }
    }

    /// `corrected` is `None` for a codeword that failed, and becomes so for one that lacks its marker.
    pub fn unpack(
        &mut self,
        message: &[bool],
        corrected: Option<usize>,
    ) -> (Vec<Block>, Option<usize>) {
        let is_due = self.has_markers && self.until_marker == Some(0);
        let is_there = self.has_markers && message[..COMPARED_BITS] == marker()[..COMPARED_BITS];
        self.until_marker = match is_due || is_there {
            true => Some(MARKER_PERIOD - 1),
            false => self.until_marker.map(|own| own.saturating_sub(1)),
        };
        let corrected = corrected.filter(|_| is_there || !is_due);
        let mut blocks = Vec::new();
        for group in message
            .chunks(GROUP_BITS)
            .skip(usize::from(is_due || is_there))
        {
            blocks.extend(untranscoded(group, self.before));
            self.before = blocks.last().map(|own| (own >> 2) as u64);
        }
        if corrected.is_none() {
            self.before = None;
            blocks.iter_mut().for_each(|own| *own |= BAD);
        }
        (blocks, corrected)
    }
}
