//! The buffer of a decoder whose search goes at the output's pace. It stores nothing but the beats.

use super::{OVERRUN, Read, depth};
use crate::Spec;
use crate::emit::counted;
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::stream::{Address, Beats, Counter, Store};

leaf! {
    Buffer("buffer", Template = "stream/buffer/paced.v", Reset) {
        width: usize,
        beats: usize,
        drops_parity: bool,
        words: usize,
        limit: usize,
    }
    uses |_| [Address {}, Counter::ANY, Store {}]
}

/// The wires of such a search. Its outputs hold in a clock that follows one with `ready_next` low.
#[derive(Debug, Clone)]
pub struct Paced {
    pub errors: Signal,
    pub valid: Signal,
    pub last: Signal,
    /// One for each codeword. They are zero except with `last`.
    pub failed: Signal,
    pub count: Signal,
    pub ready_next: Signal,
    /// The buffer is to read a beat, and then to pass it on.
    pub fetch: Signal,
    pub give: Signal,
    /// The input has to close.
    pub waiting: Signal,
    pub period: usize,
}

impl Paced {
    pub(super) fn wire(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> (Read, usize) {
        let (width, stored) = (beats.data.bits, beats.stored.beats);
        let words = depth(spec, beats, self.period, self.fetch.clock - 1);
        let beat = Signal::wire("read_beat", width, self.errors.clock);
        let buffer = Buffer {
            width,
            beats: stored,
            drops_parity: stored < beats.framing.beats,
            words,
            limit: words - OVERRUN,
        };
        top.instance("buffer", buffer)
            .shown(Row::Stream, counted(words, "beat"))
            .stores("beat_store.ram", words, width)
            .reads(pins![
                beat = beats.data,
                beat_valid = beats.valid,
                beat_last = beats.last,
                waiting = self.waiting,
                fetch = self.fetch,
                give = self.give,
            ])
            .drives(pins![in_ready = beats.ready_next, out_beat = beat]);
        let read = Read {
            beat,
            errors: self.errors.clone(),
            // The only beat of a message waits for its verdict.
            valid: self.valid.at(if stored == 1 {
                self.last.clock
            } else {
                self.valid.clock
            }),
            last: self.last.clone(),
            failed: self.failed.clone(),
            count: self.count.clone(),
            ready_next: self.ready_next.clone(),
            last_clock: self.last.clock,
        };
        (read, words)
    }
}
