//! The options of the ports: a stream of some lanes, or a whole word through some stages.

use rsforge_codec::Code;

use super::{Interface, Options};
use crate::RequestError;

const MOST_LANES: usize = 256;
/// Of single bits, and then of a whole frame of them.
const MOST_BITS: [usize; 2] = [512, 1024];
const MOST_STAGES: usize = 64;

/// `n` is the symbols of a frame.
pub(super) fn lanes(
    options: &Options,
    code: &Code,
    n: usize,
    degree: usize,
) -> Result<usize, RequestError> {
    let given = options.lanes.map(|lanes| lanes as usize);
    let most = n.min(match code.symbol_bits() {
        1 => MOST_BITS[usize::from(given == Some(n) && n <= MOST_BITS[1])],
        _ => MOST_LANES / degree,
    });
    match (options.interface.unwrap_or_default(), given.unwrap_or(1)) {
        (Interface::Word, _) if given.is_none_or(|lanes| lanes == n) => Ok(n),
        (Interface::Word, _) => Err(RequestError::Conflict {
            first: "--interface word",
            second: "--lanes",
            reason: "a word core takes all symbols of a frame at once",
        }),
        (_, lanes) if (1..=most).contains(&lanes) => Ok(lanes),
        (_, lanes) => Err(RequestError::Lanes { lanes, n, most }),
    }
}

pub(super) fn stages(options: &Options) -> Result<usize, RequestError> {
    let is_word = options.interface == Some(Interface::Word);
    match options.stages.unwrap_or(0) as usize {
        1.. if !is_word => Err(RequestError::Needs {
            option: "--stages",
            other: "--interface word",
        }),
        stages @ ..=MOST_STAGES => Ok(stages),
        stages => Err(RequestError::Stages {
            stages,
            most: MOST_STAGES,
        }),
    }
}
