//! From frames in a row to a vector for each place in a frame.

use super::vector::{LANES, Lane, Vector};
use crate::{Basis, Code};

const SIDE: usize = 16;

/// The symbols of up to `LANES` frames, as field elements. Lanes without a frame hold zeros.
pub struct Places<L> {
    symbols: usize,
    vectors: Vec<Vector<L>>,
    of_codeword: Vec<Vector<L>>,
}

impl<L: Lane> Places<L> {
    pub fn new(symbols: usize) -> Self {
        Self {
            symbols,
            vectors: vec![Vector::splat(0); symbols.next_multiple_of(SIDE)],
            of_codeword: Vec::new(),
        }
    }

    pub fn frame_bytes(&self) -> usize {
        self.symbols * size_of::<L>()
    }

    #[inline(always)]
    pub fn load(&mut self, code: &Code, frames: &[u8]) {
        let (width, frame_bytes) = (size_of::<L>(), self.frame_bytes());
        assert!(
            frames.len().is_multiple_of(frame_bytes),
            "the frames are whole"
        );
        for first_lane in (0..LANES).step_by(SIDE) {
            for (number, vectors) in self
                .vectors
                .as_chunks_mut::<SIDE>()
                .0
                .iter_mut()
                .enumerate()
            {
                let mut square = [L::default(); SIDE * SIDE];
                for (lane, row) in (first_lane..).zip(square.as_chunks_mut::<SIDE>().0) {
                    let rest = frames
                        .get(lane * frame_bytes + number * SIDE * width..)
                        .unwrap_or_default();
                    // The first has a length that the compiler knows. It may run on into the next frame.
                    match rest.get(..SIDE * width) {
                        Some(whole) => read(whole, row),
                        None => read(rest, row),
                    }
                }
                // Each riffle moves the bits of an index round by one, so four swap rows and columns.
                let square = riffle(&riffle(&riffle(&riffle(&square))));
                for (vector, column) in vectors.iter_mut().zip(square.as_chunks::<SIDE>().0) {
                    vector.0[first_lane..first_lane + SIDE].copy_from_slice(column);
                }
            }
        }
        if code.params().basis != Basis::Conventional {
            for lane in self.vectors.iter_mut().flat_map(|vector| &mut vector.0) {
                *lane = L::of(code.to_field(lane.symbol()));
            }
        }
    }

    /// Those of one of `interleave` codewords.
    #[inline(always)]
    pub fn codeword(&mut self, number: usize, interleave: usize) -> &[Vector<L>] {
        let all = &self.vectors[..self.symbols];
        if interleave == 1 {
            return all;
        }
        self.of_codeword.clear();
        self.of_codeword
            .extend(all[number..].iter().step_by(interleave));
        &self.of_codeword
    }
}

#[inline(always)]
fn read<L: Lane>(bytes: &[u8], symbols: &mut [L; SIDE]) {
    for (symbol, bytes) in symbols.iter_mut().zip(bytes.chunks_exact(size_of::<L>())) {
        *symbol = L::read(bytes);
    }
}

#[inline(always)]
fn riffle<L: Lane>(cards: &[L; SIDE * SIDE]) -> [L; SIDE * SIDE] {
    let mut riffled = [L::default(); SIDE * SIDE];
    for index in 0..SIDE * SIDE / 2 {
        riffled[2 * index] = cards[index];
        riffled[2 * index + 1] = cards[SIDE * SIDE / 2 + index];
    }
    riffled
}
