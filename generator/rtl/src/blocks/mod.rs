//! The arithmetic that families share. A block is one folder: its plan, its template, its
//! prediction, and the constants that the proofs hold it to.

pub mod catch_up;
pub mod changes;
pub mod chien;
pub mod choices;
pub mod divider;
pub mod erasures;
pub mod extension;
pub mod forney;
pub mod gauss;
pub mod key_equation;
pub mod paced_search;
pub mod reach;
pub mod shared_forney;
pub mod sweep;
pub mod syndromes;
pub mod verdict;

use crate::network::Timing;
use crate::{Algorithm, Fold, Spec};

impl Spec {
    /// The highest degree of a locator polynomial: the errors and erasures that a word may have.
    pub(crate) fn degree(&self) -> usize {
        if self.erasures {
            self.code.distance() - 1
        } else {
            self.puncture + self.radius()
        }
    }

    /// Bits of a number of errors.
    pub(crate) fn count_bits(&self) -> usize {
        crate::bits_for(self.degree())
    }

    /// The index of the symbol whose locator is 1: the middle of the first beat. The search then
    /// starts without any scaling, whatever the code's length, and its constants are the sparsest.
    pub(crate) fn middle_lane(&self) -> usize {
        (self.lanes - 1) / 2
    }

    /// `--fold 1` asks for that, by any architecture unless it comes with an algorithm.
    pub(crate) fn wants_least_latency(&self) -> bool {
        (self.fold, self.algorithm) == (Fold::Cells(1), Algorithm::Auto)
    }

    /// The full array is a request for latency. With one lane it also sets the clock, so the blocks
    /// behind it need no registers that are there for speed alone.
    pub(crate) fn timing(&self) -> Timing {
        match self.fold {
            Fold::Cells(1) => Timing::Brief,
            _ => Timing::Pipelined,
        }
    }
}
