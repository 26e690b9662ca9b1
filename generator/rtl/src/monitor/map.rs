//! The monitor's register map, for the data sheet, the C header and the model.

use crate::{OnFailure, Spec};

pub const ADDRESS_BITS: usize = 13;
/// "RSM1".
pub const ID: u32 = 0x5253_4d31;

pub const CONTROL: usize = 0x08;
pub const ALARM: usize = 0x0c;
pub const WINDOW: usize = 0x10;
pub const THRESHOLD: usize = 0x14;
pub const FIRST_TOTAL: usize = 0x20;
pub const HISTOGRAM: usize = 0x800;
pub const LANES: usize = 0x1000;

/// A register's address, name, access and meaning.
pub type Register = (usize, &'static str, &'static str, &'static str);

#[rustfmt::skip]
pub const SETTINGS: [Register; 6] = [
    (0x00, "ID", "read", "0x52534d31, which is \"RSM1\""),
    (0x04, "SHAPE", "read", "bits 11:0: lanes; 23:12: histogram bins; 31:24: counter width"),
    (CONTROL, "CONTROL", "write; reads 0", "bit 0: take a snapshot; bit 1: clear the counters"),
    (ALARM, "ALARM", "read, write", "bit 0: the alarm; write 1 to acknowledge it"),
    (WINDOW, "WINDOW", "read, write", "frames per alarm window; 0, the reset value, disables the alarm"),
    (THRESHOLD, "THRESHOLD", "read, write", "the alarm rises when a window has more errors than this"),
];

#[rustfmt::skip]
pub const TOTALS: [Register; 6] = [
    (FIRST_TOTAL, "FRAMES", "read", "all frames"),
    (0x24, "FAILED_FRAMES", "read", "frames with a failed codeword"),
    (0x28, "CORRECTED_CODEWORDS", "read", "codewords in which symbols were corrected"),
    (0x2c, "FAILED_CODEWORDS", "read", "codewords that failed"),
    (0x30, "CORRECTED_SYMBOLS", "read", "corrected symbols, summed over all codewords"),
    (0x34, "CORRECTED_BITS", "read", "corrected bits, both 0 to 1 and 1 to 0"),
];

/// What a core's monitor counts.
#[derive(Debug, Clone, Copy)]
pub struct Shape {
    /// Of a counter.
    pub bits: usize,
    pub bins: usize,
    pub lanes: usize,
    pub codewords: usize,
    /// The most that a frame has.
    pub beats: usize,
    /// The errors that a failed codeword counts for in a window.
    pub penalty: usize,
    /// In a failed frame, no codeword has a count.
    pub fails_whole: bool,
    /// A failed codeword has no error pattern, so the others' is counted.
    pub fails_clean: bool,
}

impl Shape {
    pub fn of(spec: &Spec) -> Option<Self> {
        Some(Self {
            bits: spec.extras.monitor?,
            bins: spec.most_corrected() + 1,
            lanes: match spec.is_word() {
                true => spec.output_symbols() * spec.interleave,
                false => spec.port_lanes(),
            },
            codewords: spec.codewords(),
            beats: spec.frame_symbols().div_ceil(spec.lanes),
            penalty: spec.radius() + 1,
            fails_whole: spec.on_failure == OnFailure::Passthrough,
            fails_clean: spec.is_word(),
        })
    }

    pub fn counters(&self) -> usize {
        TOTALS.len() + self.bins + self.lanes
    }

    /// The address of each counter: the totals, the histogram and the lanes.
    pub fn counter_addresses(&self) -> impl Iterator<Item = usize> + use<> {
        let run = |first: usize, count| (first..).step_by(4).take(count);
        (run(FIRST_TOTAL, TOTALS.len()))
            .chain(run(HISTOGRAM, self.bins))
            .chain(run(LANES, self.lanes))
    }

    /// Where a counter stops.
    pub fn saturated(&self) -> u64 {
        (1 << self.bits) - 1
    }

    /// The value of the register SHAPE.
    pub fn word(&self) -> u32 {
        (self.bits << 24 | self.bins << 12 | self.lanes) as u32
    }
}
