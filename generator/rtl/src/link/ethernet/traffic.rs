//! Blocks as a PCS makes them, scrambled by 1 + x^39 + x^58.

use super::Block;
use super::transcode::{CONTROL, DATA, TYPES};

fn scrambled(header: Block, payload: u64, before: Block) -> Block {
    let mut line = u128::from((before >> 2) as u64) | u128::from(payload) << 64;
    for bit in 64..128 {
        line ^= ((line >> (bit - 39) ^ line >> (bit - 58)) & 1) << bit;
    }
    line >> 64 << 2 | header
}

/// The idle block that follows this one.
pub fn idle_behind(block: Block) -> Block {
    scrambled(CONTROL, TYPES[0].into(), block)
}

/// Most are data, so that the first control block of a group is in every place, with any type.
pub fn random(random: &mut dyn FnMut() -> u64) -> impl Iterator<Item = Block> {
    let mut block = Block::from(random()) << 2;
    std::iter::repeat_with(move || {
        block = match TYPES.get(random() as usize % (3 * TYPES.len())) {
            Some(&kind) => scrambled(CONTROL, random() << 8 | u64::from(kind), block),
            None => scrambled(DATA, random(), block),
        };
        block
    })
}
