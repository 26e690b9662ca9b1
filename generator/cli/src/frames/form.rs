//! `--format` and `--order`: how frames are written in a file.

use rsforge_codec::Symbol;

use super::Frame;

/// These are keys of config files too.
#[derive(clap::Args, Clone, Copy, Default)]
pub struct Form {
    /// The form of symbols in the input and the output [default: hex]
    #[arg(long, value_enum, ignore_case = true)]
    pub format: Option<Format>,
    /// Which end of a frame comes first in a file [default: high-first]
    #[arg(long, value_enum, ignore_case = true)]
    pub order: Option<Order>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Text in hex: a frame a line, a symbol a line, an array, a dump, a .coe or a .mif file
    #[default]
    Hex,
    /// The same in decimal
    Dec,
    /// The same in binary digits
    Bits,
    /// As many bytes a symbol as its bits need, low byte first
    Bin,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Order {
    /// The highest coefficient, so the message
    #[default]
    HighFirst,
    /// The lowest coefficient, so the parity
    LowFirst,
}

impl Form {
    /// These choices, with the unset ones taken from `base`.
    pub fn over(self, base: Self) -> Self {
        Self {
            format: self.format.or(base.format),
            order: self.order.or(base.order),
        }
    }
}

impl Format {
    /// That of its digits, if it is text.
    pub(super) fn radix(self) -> Option<u32> {
        match self {
            Self::Hex => Some(16),
            Self::Dec => Some(10),
            Self::Bits => Some(2),
            Self::Bin => None,
        }
    }
}

impl Frame {
    /// The same symbols from the last to the first. Each has `degree` coordinates.
    pub fn reversed(coordinates: &[Symbol], erased: &[usize], degree: usize) -> Self {
        let last = (coordinates.len() / degree).saturating_sub(1);
        Self {
            coordinates: coordinates.rchunks(degree).flatten().copied().collect(),
            erased: erased.iter().rev().map(|index| last - index).collect(),
        }
    }
}
