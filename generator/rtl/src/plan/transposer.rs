//! The two memories around an interleaved decoder, between the order of a frame and of its codewords.

use super::{Framing, bits_for};

/// Clocks from a frame's last beat in to its first beat out.
pub const LATENCY: usize = 6;
/// Beats that may be written from then until the first has been read and the writer knows of it.
const SLACK: usize = 10;

/// One way to go through a frame: in `passes`, each from the next symbol on and taking every
/// `passes`-th.
#[derive(Debug, Clone)]
pub struct Walk {
    pub lanes: usize,
    pub passes: usize,
    /// Of one pass.
    pub framing: Framing,
}

impl Walk {
    /// Symbols of the frame from one beat to the next.
    pub fn stride(&self) -> usize {
        self.lanes * self.passes
    }

    pub fn beats(&self) -> usize {
        self.framing.beats * self.passes
    }

    fn reach(&self) -> usize {
        self.framing.beats * self.stride()
    }
}

/// Symbol i of a frame is in bank i mod `banks`. That number has no factor in common with the
/// depth, so the lanes of a beat fall in different banks in both orders.
#[derive(Debug, Clone)]
pub struct Transposer {
    pub block: &'static str,
    pub write: Walk,
    pub read: Walk,
    /// The widths of what each lane carries.
    pub planes: Vec<usize>,
    /// What each written pass carries.
    pub tag_bits: usize,
    pub banks: usize,
    /// Words of a bank for each frame.
    pub rows: usize,
    /// Frames that it holds.
    pub slots: usize,
}

impl Transposer {
    pub fn new(
        block: &'static str,
        write: Walk,
        read: Walk,
        planes: Vec<usize>,
        tag_bits: usize,
    ) -> Self {
        let depth = write.passes * read.passes;
        let coprime = |banks: &usize| {
            (2..=depth).all(|f| !depth.is_multiple_of(f) || !banks.is_multiple_of(f))
        };
        let banks = (write.lanes.max(read.lanes)..)
            .find(coprime)
            .expect("there is a prime above any number");
        Self {
            block,
            planes,
            tag_bits,
            banks,
            rows: write.reach().max(read.reach()).div_ceil(banks),
            slots: 2 + SLACK.div_ceil(write.beats()),
            write,
            read,
        }
    }

    pub fn walks(&self) -> [(&str, &Walk); 2] {
        [("write", &self.write), ("read", &self.read)]
    }

    pub fn symbol_bits(&self) -> usize {
        self.planes.iter().sum()
    }

    /// Where plane `number` begins in a symbol.
    pub fn offset(&self, number: &usize) -> usize {
        self.planes[..*number].iter().sum()
    }

    pub fn row_bits(&self) -> usize {
        bits_for(self.rows * self.slots - 1)
    }

    pub fn turn_bits(&self) -> usize {
        bits_for(self.banks - 1)
    }

    pub fn slot_bits(&self) -> usize {
        bits_for(self.slots - 1)
    }
}
