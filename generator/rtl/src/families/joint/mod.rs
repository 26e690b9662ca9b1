//! The decoders that take a frame's words together, or a word with its powers. They go past half the
//! distance, and serve several families.
//!
//! A column is the symbols that stand at one place in all those words. They share one locator.

mod front;
pub mod search;
pub mod solver;

use rsforge_codec::{Joint, Method, Solution, Symbol};
use solver::Solver;

use super::{Decoding, Predict, Word};
use crate::blocks::key_equation::{Solved, nothing_to_fold};
use crate::blocks::syndromes::Sums;
use crate::graph::{Graph, Trace};
use crate::stream::{Beats, Corrections, Found};
use crate::{Fold, RequestError, Spec};

/// Refuses what the model has and these blocks have not.
pub fn check(spec: &Spec) -> Result<(), RequestError> {
    let Some(joint) = spec.joint() else {
        return Ok(());
    };
    let (lanes, depth) = (spec.port_lanes(), spec.codewords());
    if !lanes.is_multiple_of(depth) && !depth.is_multiple_of(lanes) {
        return Err(RequestError::UnevenLanes {
            algorithm: spec.algorithm,
            lanes,
            depth,
        });
    }
    if joint.method() == Method::Gauss && (spec.erasures || spec.puncture > 0) {
        return Err(RequestError::Conflict {
            first: "--algorithm gauss",
            second: if spec.erasures {
                "--erasures"
            } else {
                "--puncture"
            },
            reason: "its array takes no erased columns, where multi-sequence and the model do",
        });
    }
    Ok(())
}

/// How the columns of a frame meet its beats.
#[derive(Debug, Clone)]
pub struct Columns {
    /// The request for the frame, and that for one of its words: its lanes are columns.
    pub frame: Spec,
    pub word: Spec,
    pub joint: Joint,
    /// The symbols that a beat has of each of its columns.
    pub groups: usize,
    /// The beats that a column takes.
    pub ways: usize,
}

/// A joint decoder up to its solver's result.
#[derive(Debug, Clone)]
pub struct Locating {
    pub columns: Columns,
    pub sums: Sums,
    pub solved: Solved,
    /// The fewest clocks from one frame to the next.
    pub period: usize,
}

impl Columns {
    pub fn new(spec: &Spec, joint: &Joint) -> Self {
        let groups = joint.rows().min(spec.lanes);
        Self {
            word: Spec {
                lanes: spec.lanes.div_ceil(spec.interleave),
                interleave: 1,
                fold: Fold::Auto,
                code: joint.code().clone(),
                ..spec.clone()
            },
            frame: spec.clone(),
            joint: joint.clone(),
            groups,
            ways: joint.rows() / groups,
        }
    }

    /// Adds the syndromes and the `solver`.
    pub fn locate(self, top: &mut Graph, beats: &Beats, solver: Solver) -> Locating {
        let sums = front::wire(top, &self, beats);
        Locating {
            period: beats.framing.beats.max(solver.latency),
            solved: solver.wire(top, &self, &sums),
            sums,
            columns: self,
        }
    }

    /// How many syndromes each sequence lacks of the one before it.
    fn skew(&self) -> usize {
        let second = self.joint.sequence_lengths().get(1).copied();
        second.map_or(0, |length| self.word.code.parity() - length)
    }

    /// The symbols that are not zero in each codeword of a frame's `errors`, or their rank.
    pub fn weights(&self, errors: &[Symbol]) -> Vec<usize> {
        (self.frame.frames()).differences(errors, &vec![0; errors.len()])
    }
}

/// Value 0 of each list, then value 1 of each, and so on.
pub fn in_turn<'a>(lists: impl IntoIterator<Item = &'a [Symbol]>) -> Vec<Symbol> {
    let lists = Vec::from_iter(lists);
    let values = |index| lists.iter().map(move |list| list[index]);
    (0..lists[0].len()).flat_map(values).collect()
}

impl Locating {
    /// A solution for each word. Their number of errors is that of the roots that are searched for.
    pub fn predict(&self, frame: &Word, trace: &mut Trace) -> Vec<Solution> {
        let Columns {
            frame: spec,
            word,
            joint,
            ..
        } = &self.columns;
        let (frames, code, origin) = (spec.frames(), joint.code(), word.middle_lane());
        let sequences = joint.sequences(&frames.rows(&frame.symbols), origin);
        let aligned =
            |terms: &Vec<_>| [vec![0; code.parity() - terms.len()], terms.clone()].concat();
        let aligned = Vec::from_iter(sequences.iter().map(aligned));
        (self.sums).predict(trace, &in_turn(aligned.iter().map(Vec::as_slice)));

        let erased = (word.padded_symbols()..code.n()).chain(frames.columns(&frame.erased));
        let erasures = Vec::from_iter(erased.map(|index| code.locator(index, origin)));
        let mut solutions = joint.solve(&sequences, &erasures, word.degree());
        // What was never sent is in the locator, and is not searched for.
        let length = solutions[0].errors.filter(|_| !frame.bad);
        for solution in &mut solutions {
            solution.errors = length.map(|length| length - spec.puncture);
        }
        solutions
    }

    /// The whole of it, with the blocks behind the solver.
    pub fn decoding(&self, corrections: Corrections, model: impl Predict + 'static) -> Decoding {
        let Columns {
            frame: spec, word, ..
        } = &self.columns;
        let (radius, t, algorithm) = (spec.radius(), spec.t(), spec.algorithm);
        let short = (radius < t).then(|| {
            format!(
                "the radius of {algorithm} is {radius} here, below the default decoder's t = {t}; \
                 it gains from --interleave {} on",
                (t + 1).div_ceil(spec.symbol_degree)
            )
        });
        let unfolded = nothing_to_fold(spec, "this solver has one size");
        let cause = format!("the {algorithm} solver takes one term of one sequence at a time, so");
        Decoding {
            found: Found::Stored(corrections),
            model: std::sync::Arc::new(model),
            code: word.code.clone(),
            origin: word.middle_lane(),
            sums: self.sums.clone(),
            solved: self.solved.clone(),
            slowness: (cause, String::new()),
            notes: short.into_iter().chain(unfolded).collect(),
        }
    }
}
