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

pub(super) fn min_length(options: &Options, n: usize) -> Result<usize, RequestError> {
    let Some(length) = options.min_length.map(|length| length as usize) else {
        return Ok(n);
    };
    let conflict = |second, reason| RequestError::Conflict {
        first: "--min-length",
        second,
        reason,
    };
    if options.variable_length != Some(true) {
        Err(RequestError::Needs {
            option: "--min-length",
            other: "--variable-length",
        })
    } else if !(1..=n).contains(&length) {
        Err(RequestError::MinLength { length, n })
    } else if length < n && options.interleave.unwrap_or(1) > 1 {
        let reason = "the memories that sort a frame into its codewords take frames of one size";
        Err(conflict("--interleave", reason))
    } else if length < n && options.puncture.unwrap_or(0) > 0 {
        let reason = "the punctured symbols take clocks behind a frame's own";
        Err(conflict("--puncture", reason))
    } else {
        Ok(length)
    }
}
