//! What moves beats and knows nothing of the code: ports, framers, interleaving and the buffer.
//!
//! A variable frame is padded with zeros, which keeps a codeword a codeword, and cut again on its way
//! out. An interleaved frame is sorted into its codewords, which are decoded one after another.

mod axis;
mod buffer;
mod cells;
mod decoder;
mod direct;
mod encoder;
mod error_list;
mod extras;
pub mod framer;
mod interleaving;
mod mask;
mod trim;

pub use axis::Axis;
pub use buffer::{Found, Paced};
pub use cells::*;
pub use decoder::{Decoder, Insides};
pub use encoder::Encoder;
pub use error_list::ErrorList;
pub use extras::carried;

use crate::graph::{Graph, Pins, Signal, pins};
use crate::{Spec, bits_for};

/// How a stream is cut into frames.
#[derive(Debug, Clone)]
pub struct Framing {
    pub beats: usize,
    /// Clocks that a frame takes. After its beats the stream pauses.
    pub steps: usize,
    /// The fewest beats that a short frame is padded to.
    pub least: usize,
    /// Lanes in use in the last beat.
    pub last_lanes: usize,
}

impl Framing {
    pub fn new(symbols: usize, lanes: usize, least_steps: usize) -> Self {
        let beats = symbols.div_ceil(lanes);
        Self {
            beats,
            steps: beats.max(least_steps),
            least: beats,
            last_lanes: symbols - (beats - 1) * lanes,
        }
    }
}

/// The words that a family's blocks take. They never wait: each beat that is valid is taken.
#[derive(Debug, Clone)]
pub struct Beats {
    pub data: Signal,
    pub valid: Signal,
    pub first: Signal,
    pub last: Signal,
    /// With `last`: the frame fails, whatever it holds.
    pub bad_frame: Signal,
    /// A flag for each symbol, if any can be set.
    pub erased: Signal,
    /// If frames vary in length: the lanes that are not padding.
    pub kept: Signal,
    /// If they vary in that: the word's check symbols.
    pub parity: Signal,
    /// From a framer, with `last`: `tlast` came early, or late.
    is_short: Signal,
    is_long: Signal,
    /// Likewise, if that varies: the symbols of the message.
    message: Signal,
    /// The buffer's answer to the source.
    ready_next: Signal,
    pub framing: Framing,
    /// The part of a word that is stored and given out.
    pub stored: Framing,
    /// The words that a frame gives, one after another.
    passes: usize,
}

impl Beats {
    /// The wires `name`, `name_valid` and so on, in the clock behind the one that took a first beat.
    fn new(name: &str, spec: &Spec, framing: Framing, stored: Framing) -> Self {
        let wire = |part: &str, bits| Signal::wire(format!("{name}_{part}"), bits, 1);
        let flags = spec.erasures || (spec.variable_length && spec.puncture > 0);
        Self {
            data: Signal::wire(name, spec.lanes * spec.element_bits(), 1),
            valid: Signal::strobe(format!("{name}_valid"), 1),
            first: match framing.beats {
                1 => Signal::ones(1).at(1),
                _ => wire("first", 1),
            },
            last: wire("last", 1),
            bad_frame: wire("bad_frame", 1),
            erased: wire("erased", spec.port_lanes()).only_if(flags),
            kept: wire("kept", spec.lanes).only_if(spec.variable_length),
            parity: wire("parity", spec.parity_bits()).only_if(spec.variable_parity),
            is_short: wire(
                if spec.is_variable() {
                    "short"
                } else {
                    "bad_frame"
                },
                1,
            ),
            is_long: wire("long", 1),
            message: wire("message", spec.length_bits()).only_if(spec.is_variable()),
            ready_next: wire("ready_next", 1),
            framing,
            stored,
            passes: 1,
        }
    }

    /// The clocks from a word's first beat to its last.
    pub fn span(&self) -> usize {
        self.framing.beats - 1
    }

    /// For a later block, if words differ in their beats: adds what tells it where each ends. At most
    /// `words` lie between. Returns the wires `name_step`, for the block to drive, and `name_last`.
    pub fn ends(&self, top: &mut Graph, name: &str, words: usize) -> [Signal; 2] {
        let [step, last] =
            ["step", "last"].map(|part| Signal::wire(format!("{name}_{part}"), 1, 0));
        let ends = FrameEnds {
            index_bits: bits_for(self.span()),
            queue_bits: bits_for(words - 1),
        };
        (top.instance(format!("{name}_ends"), ends))
            .reads(pins![
                in_valid = self.valid,
                in_last = self.last,
                step = step
            ])
            .drives(pins![last = last]);
        [step, last]
    }
}

/// What a family's blocks give the buffer.
#[derive(Debug, Clone)]
pub struct Corrections {
    /// What is to be added to each stored beat. A code that only detects has none.
    pub errors: Signal,
    pub errors_next: Signal,
    pub errors_valid: Signal,
    pub failed: Signal,
    /// The symbols that change in each codeword.
    pub count: Signal,
    pub verdict_next: Signal,
    pub verdict_valid: Signal,
    /// The fewest clocks from one word to the next. If a word has more beats, it may end early.
    pub period: usize,
}

impl Corrections {
    /// The wires of a block whose first errors are valid in one of these clocks, and its verdict in
    /// the other.
    pub fn wires(
        width: usize,
        counts: usize,
        [errors, verdict]: [usize; 2],
        period: usize,
    ) -> Self {
        Self {
            errors: Signal::wire("errors", width, errors),
            errors_next: Signal::strobe("errors_next", errors - 1),
            errors_valid: Signal::strobe("errors_valid", errors),
            failed: Signal::wire("failed", 1, verdict),
            count: Signal::wire("count", counts, verdict),
            verdict_next: Signal::strobe("verdict_next", verdict - 1),
            verdict_valid: Signal::strobe("verdict_valid", verdict),
            period,
        }
    }
}

/// Corrected words on their way to the output. The status is zero except with `last`.
#[derive(Debug, Clone)]
struct Decoded {
    data: Signal,
    /// What was added to it, if a port needs that.
    errors: Signal,
    keep: Signal,
    valid: Signal,
    last: Signal,
    failed: Signal,
    count: Signal,
    /// For further ports, by their names: what goes with each beat, and more of the status.
    beside: Pins,
    status: Pins,
    /// The sink's answer.
    ready_next: Signal,
    /// The clock of the longest frame's last beat.
    last_clock: usize,
}

impl Decoded {
    fn wires(name: &str, width: usize, verdicts: usize, counts: usize, clock: usize) -> Self {
        let wire = |part: &str, bits| Signal::wire(format!("{name}_{part}"), bits, clock);
        Self {
            data: wire("data", width),
            errors: Signal::none(),
            keep: Signal::none(),
            beside: Pins::new(),
            status: Pins::new(),
            valid: wire("valid", 1),
            last: wire("last", 1),
            failed: wire("failed", verdicts),
            count: wire("count", counts),
            ready_next: wire("ready_next", 1),
            last_clock: clock,
        }
    }
}

/// The address bits of a queue in which a word waits for `clocks`, if one comes in each `period`.
pub fn queue_bits(clocks: usize, period: usize) -> usize {
    bits_for(clocks / period)
}
