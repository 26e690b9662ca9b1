//! The options that make frames of codewords.

use super::{DEEPEST_INTERLEAVE, Options};
use crate::RequestError;

pub(super) fn puncture(options: &Options, parity: usize) -> Result<usize, RequestError> {
    match options.puncture.unwrap_or(0) as usize {
        puncture if puncture < parity => Ok(puncture),
        puncture => Err(RequestError::Puncture { puncture, parity }),
    }
}

pub(super) fn interleave(options: &Options) -> Result<usize, RequestError> {
    match options.interleave.unwrap_or(1) as usize {
        interleave @ 1..=DEEPEST_INTERLEAVE => Ok(interleave),
        interleave => Err(RequestError::Interleave {
            interleave,
            most: DEEPEST_INTERLEAVE,
        }),
    }
}
