//! Which of the three decoders a request gets: the smallest that keeps line rate.

use super::paced;
use crate::blocks::erasures;
use crate::blocks::key_equation::Arrays;
use crate::blocks::key_equation::epibma::{Ring, Row, multiplier_size};
use crate::blocks::shared_forney::Units;
use crate::{Algorithm, Fold, OnFailure, RequestError, Spec};

/// Above this an inverse takes longer than an iteration has for it.
const WIDEST_SYMBOL: u32 = 10;

#[derive(Debug, Clone, Copy)]
pub enum Choice {
    /// RiBM, Euclid or a closed form, with a RAM for the errors. It takes every feature.
    Stored,
    Paced(Ring),
    Listed(Row),
}

/// Why no decoder of this code can have an ePIBMA solver.
fn obstacle(spec: &Spec) -> Option<&'static str> {
    if !spec.definition().has_generator(spec) {
        Some("it is for Reed-Solomon codes that are not extended")
    } else if erasures::occur(spec) {
        Some("it takes no erasures, which --puncture and --variable-parity need too")
    } else if spec.code.field().m() > WIDEST_SYMBOL {
        Some("it is for symbols of up to 10 bits")
    } else if spec.least_beats() < spec.beats() {
        Some("it takes as long for every frame, and --min-length asks for less")
    } else if spec.degree() < 2 {
        Some("it needs 4 parity symbols or more")
    } else {
        None
    }
}

/// The folds that the request allows, if it allows ePIBMA.
fn folds(spec: &Spec) -> Vec<usize> {
    let is_allowed = match spec.algorithm {
        // Up to two errors have closed forms.
        Algorithm::Auto => spec.degree() > 2,
        algorithm => algorithm == Algorithm::Epibma,
    };
    match spec.fold {
        _ if !is_allowed || obstacle(spec).is_some() => Vec::new(),
        Fold::Auto => (1..=spec.beats()).collect(),
        Fold::Cells(fold) => vec![fold as usize],
    }
}

/// The smallest ring for `words` such codewords side by side.
fn ring(spec: &Spec, words: usize) -> Option<Ring> {
    let folds = folds(spec);
    // Both need the verdict, or the frame's length, before the search has ended.
    if folds.is_empty() || spec.on_failure == OnFailure::Passthrough || spec.variable_length {
        return None;
    }
    paced::inverses(spec, words)
        .into_iter()
        .find_map(|inverse| {
            let rings = folds
                .iter()
                .filter_map(|&fold| Ring::at_line_rate(spec, fold, inverse.latency));
            rings.min_by_key(|ring| ring.size(spec))
        })
}

fn row(spec: &Spec) -> Option<Row> {
    // A number for the fold asks for a latency, and a list of errors doubles that.
    if spec.lanes == 1 || (spec.fold != Fold::Auto && spec.algorithm == Algorithm::Auto) {
        return None;
    }
    let rows = folds(spec)
        .into_iter()
        .filter_map(|fold| Row::at_line_rate(spec, fold));
    rows.min_by_key(|row| row.size(spec))
}

impl Choice {
    /// For the words of `spec`, one after another.
    pub fn new(spec: &Spec) -> Self {
        let choices = [
            ring(spec, 1).map(Self::Paced),
            row(spec).map(Self::Listed),
            (spec.algorithm != Algorithm::Epibma).then_some(Self::Stored),
        ];
        let smallest = choices
            .into_iter()
            .flatten()
            .min_by_key(|choice| choice.size(spec));
        smallest.unwrap_or(Self::Stored)
    }

    /// Roughly the LUTs of what differs between the choices.
    fn size(&self, spec: &Spec) -> usize {
        let (m, t, lanes) = (spec.code.field().m() as usize, spec.degree(), spec.lanes);
        // A constant multiplier in a network, with its addition. One lane needs only the addition.
        let weight = if lanes == 1 { m / 3 } else { m * m / 10 };
        let syndromes = spec.code.parity() * lanes * weight;
        let search = |cells: usize| cells * (2 * m + lanes * weight);
        let forney = lanes * (multiplier_size(spec) + 4 * m);
        match self {
            Self::Stored => {
                m * Arrays::smallest(spec).size(spec)
                    + syndromes
                    + search(2 * t + 1)
                    + forney
                    + 10 * m
            }
            Self::Paced(ring) => ring.size(spec) + syndromes + search(2 * t + 2) + forney,
            Self::Listed(row) => {
                // The mirrored networks save about a third, once their other stages have paid off.
                let networks =
                    (syndromes + search(t + 1)) * (2 * lanes + 8).min(3 * lanes) / (3 * lanes);
                row.size(spec) + networks + Units::new(spec).size(spec)
            }
        }
    }
}

/// If each codeword of a frame can have lanes of its own: the request for one, and its solver.
pub fn side_by_side(spec: &Spec) -> Option<(Spec, Ring)> {
    let words = spec.interleave;
    if words == 1 || !spec.lanes.is_multiple_of(words) {
        return None;
    }
    let word = Spec {
        lanes: spec.lanes / words,
        interleave: 1,
        ..spec.clone()
    };
    if !spec.wants_least_latency() {
        return ring(&word, words).map(|ring| (word, ring));
    }
    // The shallowest ring is done sooner than a frame is sorted into its codewords and back.
    (1..=word.beats() as u32).find_map(|fold| {
        let word = Spec {
            fold: Fold::Cells(fold),
            ..word.clone()
        };
        ring(&word, words).map(|ring| (word, ring))
    })
}

/// Refuses `--algorithm epibma` where it cannot be built.
pub fn check(spec: &Spec) -> Result<(), RequestError> {
    if spec.algorithm != Algorithm::Epibma || side_by_side(spec).is_some() {
        return Ok(());
    }
    let word = spec.for_words(spec.interleave);
    let reason = match (obstacle(spec), Choice::new(&word)) {
        (Some(reason), _) => reason,
        (None, Choice::Stored) if word.lanes > 1 => {
            "its fold has to be from 3 to the number of beats of a codeword"
        }
        (None, Choice::Stored)
            if word.variable_length || word.on_failure == OnFailure::Passthrough =>
        {
            "with --variable-length or --on-failure passthrough it needs more than one lane"
        }
        (None, Choice::Stored) => {
            "with one lane, its n - k + 1 iterations of 5 clocks or more, the fold, have to fit in n - 5"
        }
        (None, _) => return Ok(()),
    };
    Err(RequestError::NoEpibma { reason })
}
