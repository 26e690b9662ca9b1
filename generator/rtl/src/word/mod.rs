//! Cores that take a whole frame at once: plain logic from port to port, cut into stages.

mod cells;
mod checks;
mod codeword;
mod division;
mod logic;
mod odds;
mod one_error;
mod stages;
mod tops;
mod two_errors;
mod unrolled;

pub use cells::{Gated, StageRegister, ValidLine};
pub use codeword::Codeword;
pub use odds::miscorrected;
pub use tops::{decoder, encoder, side_by_side};

use crate::{RequestError, Spec};

/// More than the largest ECP5 has.
const MOST_LUTS: usize = 125_000;
/// Verilator unrolls no longer a loop by default.
const MOST_SYMBOLS: usize = 1024;

/// Refuses a request whose logic would be absurd, before any of it is planned.
pub fn check(spec: &Spec) -> Result<(), RequestError> {
    match (spec.frame_symbols(), estimated_luts(spec)) {
        (symbols, luts) if symbols <= MOST_SYMBOLS && luts <= MOST_LUTS => Ok(()),
        (symbols, luts) => Err(RequestError::WordTooLarge {
            symbols,
            luts: luts.next_multiple_of(1000),
            most_symbols: MOST_SYMBOLS,
            most_luts: MOST_LUTS,
        }),
    }
}

/// Roughly the four-input LUTs of the decoder.
fn estimated_luts(spec: &Spec) -> usize {
    let (m, n) = (spec.code.field().m() as usize, spec.padded_symbols());
    let r = spec.code.parity() - spec.puncture;
    let degree = if spec.erasures { r } else { r / 2 };
    let (multiplier, constant) = (7 * m * m / 8, m * m / 6);
    let solver = if degree > 2 {
        r * (r + 2 * degree) + 3 * n
    } else {
        12 * degree.saturating_sub(1)
    };
    let networks = n * (r + 2 * degree + 1);
    spec.interleave * (solver * multiplier + networks * constant + n * m)
}
