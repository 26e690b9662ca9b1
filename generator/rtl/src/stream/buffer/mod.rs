//! The buffer: where beats wait for their errors, and the only place where the decoder stalls.

mod paced;
mod stored;

pub use paced::Paced;

use super::{Beats, Corrections, Decoded, ErrorList};
use crate::graph::{Graph, Pins, Signal};
use crate::{Fold, OnFailure, Output, Spec};

/// Beats that may still be written after the buffer has reported that it is full.
const OVERRUN: usize = 3;

/// How a family's blocks give their errors.
#[derive(Debug, Clone)]
pub enum Found {
    /// For each beat, whether or not the output can take it.
    Stored(Corrections),
    /// Likewise a flag for each beat, and later a list.
    Listed(Corrections, ErrorList),
    /// For each beat as the output takes it.
    Paced(Paced),
}

impl Found {
    /// The clocks from one word to the next.
    pub fn period(&self) -> usize {
        match self {
            Self::Stored(found) | Self::Listed(found, _) => found.period,
            Self::Paced(paced) => paced.period,
        }
    }

    /// The clock by which all is known of a word whose last beat is `span` behind its first.
    pub fn end(&self, span: usize) -> usize {
        match self {
            Self::Stored(found) => (found.errors_valid.clock + span).max(found.verdict_valid.clock),
            Self::Listed(_, list) => list.values.clock,
            Self::Paced(paced) => paced.last.clock,
        }
    }
}

/// Beats as they came, with what is known of their errors.
#[derive(Debug, Clone)]
pub(super) struct Read {
    pub beat: Signal,
    pub errors: Signal,
    pub valid: Signal,
    pub last: Signal,
    pub failed: Signal,
    pub count: Signal,
    pub ready_next: Signal,
    pub last_clock: usize,
}

impl Read {
    pub fn wires(name: &str, width: usize, errors: usize, counts: usize, clock: usize) -> Self {
        let wire = |part: &str, bits| Signal::wire(format!("{name}_{part}"), bits, clock);
        Self {
            beat: wire("beat", width),
            errors: wire("errors", errors),
            valid: wire("valid", 1),
            last: wire("last", 1),
            failed: wire("failed", 1),
            count: wire("count", counts),
            ready_next: wire("ready_next", 1),
            last_clock: clock,
        }
    }

    /// With a status that is zero except in the last beat, and no count in a word that failed.
    fn with_status_last(self, top: &mut Graph) -> Self {
        let has_count = &self.last & &!&self.failed;
        Self {
            count: top.named("out_count", &has_count.gates(&self.count)),
            failed: top.named("out_failed", &(&self.last & &self.failed)),
            ..self
        }
    }
}

/// The words of a buffer that never fills at line rate, if a word's first beat is read behind `known`.
fn depth(spec: &Spec, beats: &Beats, period: usize, known: usize) -> usize {
    let stored = beats.stored.beats;
    let arriving = known / period * stored + stored.min(known % period);
    // The last beat of a message also waits for the search to get through the parity.
    let needed = arriving + usize::from(spec.output == Output::Message) + 1 + OVERRUN;
    // An address wraps where all ones of the last are set, so a few words more save logic.
    let whole = needed.next_power_of_two();
    ((needed - 1).next_multiple_of((whole / 32).max(1)) + 1).min(whole)
}

/// Adds a buffer, and returns its output and the beats that it holds.
///
/// `spec` is for one of the words that it takes. With `both_forms` it gives each beat as it came
/// too, above the corrected one.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    beats: &Beats,
    found: &Found,
    both_forms: bool,
) -> (Decoded, usize) {
    let passthrough = spec.on_failure == OnFailure::Passthrough;
    let (read, depth) = match found {
        Found::Stored(found) => {
            top.fact(
                "error correction",
                "stored: each beat's error pattern is buffered, and applied as the data is output"
                    .to_owned(),
            );
            let is_unhurried = spec.lanes > 1 && spec.fold != Fold::Cells(1);
            let registers = usize::from(is_unhurried) + usize::from(spec.spans_the_chip());
            stored::wire(top, spec, beats, found, (registers, passthrough))
        }
        Found::Listed(found, list) => {
            let found = list.release(top, found, stored::latency(1));
            let (flagged, depth) = stored::wire(top, spec, beats, &found, (1, true));
            (list.wire(top, spec, beats, (&flagged, depth)), depth)
        }
        Found::Paced(paced) => paced.wire(top, spec, beats),
    };
    top.decide("buffer_beats", depth);
    top.decide(
        "errors",
        match found {
            Found::Stored(_) => "stored",
            Found::Listed(..) => "listed",
            Found::Paced(_) => "paced",
        },
    );

    let mut errors = read.errors.widened(read.beat.bits);
    if passthrough {
        errors = (!&read.failed).gates(&errors);
    }
    let mut data = top.named("corrected_beat", &(&read.beat ^ &errors));
    // An interleaver clears the spare lanes itself.
    let used = beats.stored.last_lanes * spec.element_bits();
    if spec.output == Output::Message && beats.passes == 1 && used < data.bits {
        let spare = (!&read.last).gates(&data.slice(used, data.bits - used));
        data = Signal::concat([&spare, &data.slice(0, used)]);
    }
    let read = match found {
        Found::Paced(_) => read,
        _ => read.with_status_last(top),
    };
    let out = Decoded {
        data: Signal::concat([&read.beat.only_if(both_forms), &data]),
        errors,
        keep: Signal::none(),
        beside: Pins::new(),
        status: Pins::new(),
        valid: read.valid,
        last: read.last,
        failed: read.failed,
        count: read.count,
        ready_next: read.ready_next,
        last_clock: read.last_clock,
    };
    (out, depth)
}
