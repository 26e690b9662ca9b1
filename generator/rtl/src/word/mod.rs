//! Cores that take a whole frame at once: plain logic from port to port, cut into stages.

mod cells;
mod checks;
mod codeword;
mod division;
mod logic;
mod odds;
mod one_error;
mod solver;
mod stages;
mod tops;
mod two_errors;
mod unrolled;

pub use cells::{Gated, StageRegister, ValidLine};
pub use codeword::Codeword;
pub use logic::{Logic, symbol};
pub use odds::{knows_weights, miscorrected};
pub use solver::{Findings, SymbolSolver, WordSolver};
pub use tops::{decoder, encoder, side_by_side};

use crate::{RequestError, Spec};

/// More than the largest ECP5 has.
const MOST_LUTS: usize = 125_000;
/// Verilator unrolls no longer a loop by default.
const MOST_SYMBOLS: usize = 1024;

/// Refuses a request whose logic would be absurd, before any of it is planned.
pub fn check(spec: &Spec) -> Result<(), RequestError> {
    let luts = spec.interleave * spec.definition().word_solver().estimated_luts(spec);
    match (spec.frame_symbols(), luts) {
        (symbols, luts) if symbols <= MOST_SYMBOLS && luts <= MOST_LUTS => Ok(()),
        (symbols, luts) => Err(RequestError::WordTooLarge {
            symbols,
            luts: luts.next_multiple_of(1000),
            most_symbols: MOST_SYMBOLS,
            most_luts: MOST_LUTS,
        }),
    }
}
