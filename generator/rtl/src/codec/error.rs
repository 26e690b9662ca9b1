//! Why a frame does not fit a code.

use rsforge_codec::Symbol;

/// A frame, or a number of check symbols, that the code does not allow.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum FrameError {
    #[error("a frame of {length} values does not fit the code: give {}", choices(*shortest, *longest, *step))]
    Length {
        length: usize,
        shortest: usize,
        longest: usize,
        step: usize,
    },
    #[error(
        "{value} at index {index} is not in GF({field_size}): keep each value below {field_size}"
    )]
    Symbol {
        index: usize,
        value: Symbol,
        field_size: usize,
    },
    #[error("the erasure at index {index} is outside the frame: keep each index below {symbols}")]
    Erasure { index: usize, symbols: usize },
    #[error("{parity} check symbols do not fit the code: give {}", choices(*least, *most, 1))]
    Parity {
        parity: usize,
        least: usize,
        most: usize,
    },
    #[error("{parity} check bits are those of no t of the code: give one of {allowed:?}")]
    BinaryParity { parity: usize, allowed: Vec<usize> },
}

fn choices(least: usize, most: usize, step: usize) -> String {
    match step {
        _ if least == most => least.to_string(),
        1 => format!("{least} to {most}"),
        _ => format!("a multiple of {step} from {least} to {most}"),
    }
}
