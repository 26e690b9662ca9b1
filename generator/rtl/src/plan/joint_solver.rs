//! The solvers for several sequences of syndromes. They take a term of one sequence at a time.

use rsforge_codec::{Joint, Method};

use super::bits_for;
use crate::Spec;

/// Clocks of a step of shift-register synthesis, and through a stage of the elimination array.
const STEP: usize = 3;
/// Clocks from the last term to the result: two to multiply, one to sum and one to keep the sum.
const DRAIN: usize = 4;

#[derive(Debug, Clone)]
pub struct JointSolver {
    pub method: Method,
    pub sequences: usize,
    /// The first sequences are those of the words that were sent, and get an evaluator.
    pub words: usize,
    /// The terms by which each sequence is shorter than the one before it.
    pub skew: usize,
    pub erasure_steps: usize,
    /// Bits of a register's length.
    pub length_bits: usize,
    /// Clocks from the syndromes to the locator.
    pub locating: usize,
    /// Clocks from the syndromes to the result. It takes one frame at a time.
    pub latency: usize,
}

impl JointSolver {
    pub fn new(spec: &Spec, joint: &Joint) -> Self {
        let (parity, degree, lengths) =
            (spec.code.parity(), spec.degree(), joint.sequence_lengths());
        let (sequences, terms) = (lengths.len(), lengths.len() * parity);
        let skew = lengths.get(1).map_or(0, |second| parity - second);
        let erasure_steps = if spec.erasures { parity } else { spec.puncture };
        let (locating, multiplying) = match joint.method() {
            Method::Gauss => (
                terms.max((degree + 1) * sequences + STEP * degree) + 1,
                terms,
            ),
            // A Gabidulin code has no evaluators.
            _ if spec.code.has_rank_metric() => (STEP * (erasure_steps + terms), 0),
            _ => (STEP * (erasure_steps + terms), degree * sequences),
        };
        Self {
            method: joint.method(),
            sequences,
            words: joint.rows(),
            skew,
            erasure_steps,
            length_bits: bits_for(parity + 1 + (sequences - 1) * skew),
            locating,
            latency: locating + multiplying + DRAIN,
        }
    }

    pub fn eliminates(&self) -> bool {
        self.method == Method::Gauss
    }

    /// Whether some sequences get no evaluator.
    pub fn drops_powers(&self) -> bool {
        self.words < self.sequences
    }
}
