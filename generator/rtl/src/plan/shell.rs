//! What stands between the decoder's ports and the blocks that decode one codeword of fixed length.
//!
//! A variable frame is padded with zeros, which keeps a codeword a codeword, and cut again on its way
//! out. An interleaved frame is sorted into its codewords, which are decoded one after another.
//! A joint decoder takes it as it comes.

use super::transposer::{self, Transposer, Walk};
use super::{Decoder, Erasures, Framing, bits_for};
use crate::{Algorithm, Extended, Fold, OnFailure, Output, Spec};

#[derive(Debug, Clone)]
pub struct Shell {
    /// The frame as the framer passes it on, with any padding.
    pub framing: Framing,
    /// The longest frame as it comes in.
    pub port: Framing,
    /// Into the codewords' order, and back.
    pub transposers: Option<[Transposer; 2]>,
    /// If frames are cut on their way out: the address bits of the queue of their lengths.
    pub lengths_bits: Option<usize>,
    pub latency: usize,
    /// Likewise to the edge that gives the last beat of the longest frame.
    pub last_out: usize,
}

impl Shell {
    /// The request for the blocks inside.
    pub fn inner(spec: &Spec) -> Spec {
        let mut inner = spec.clone();
        if let Some(joint) = spec.joint() {
            inner.lanes = spec.lanes.div_ceil(spec.interleave);
            (inner.interleave, inner.fold) = (1, Fold::Auto);
            inner.code = joint.code().clone();
            return inner;
        }
        if spec.interleave > 1 {
            let symbols = spec.padded_symbols();
            let beats = (symbols * spec.interleave).div_ceil(spec.lanes) / spec.interleave;
            inner.lanes = symbols.div_ceil(beats.max(1));
            (inner.interleave, inner.on_failure) = (1, OnFailure::Flag);
        }
        if spec.is_variable() {
            inner.output = Output::Codeword;
        }
        // What a solver can pass over has to come first, and Euclid begins at the highest syndrome.
        let mirrors = match spec.extended {
            Extended::None => spec.variable_parity || spec.algorithm == Algorithm::Euclid,
            end => end == Extended::High,
        };
        if mirrors {
            inner.code = spec.code.mirrored();
        }
        inner
    }

    pub fn new(spec: &Spec, decoder: &Decoder) -> Self {
        // The times that a frame goes through the decoder's blocks.
        let (depth, lanes) = (spec.interleave / decoder.columns.words(), spec.lanes);
        let framing = Framing::new(
            spec.padded_symbols() * spec.interleave,
            lanes,
            decoder.framing.steps * depth,
        );
        let transposers = (depth > 1).then(|| transposers(spec, decoder));
        let (mut latency, mut last_out) = (decoder.latency, decoder.last_out + 1);
        let mut held = decoder.buffer.depth() / decoder.buffer.framing.beats / depth;
        if let Some([first, second]) = &transposers {
            let codewords = (depth - 1) * decoder.framing.steps + decoder.last_out;
            latency = framing.beats + 2 * transposer::LATENCY + codewords;
            last_out = latency + second.read.beats() - 1;
            held += first.slots + second.slots;
        }
        let trims =
            spec.variable_length || (spec.variable_parity && spec.output == Output::Message);
        if trims {
            let shown = match spec.output {
                Output::Message => spec.code.k() * depth,
                _ => spec.frame_symbols(),
            };
            // A frame's last beat waits for its verdict, which is behind the padding.
            latency += if shown <= lanes { framing.beats } else { 1 };
            last_out += 1;
        }
        // Each register that the buffer's RAM does not count may hold the end of another frame.
        let in_registers = 2 + (2 * transposer::LATENCY + 8) / framing.beats;
        Self {
            port: Framing::new(spec.frame_symbols(), lanes, 0),
            lengths_bits: trims.then(|| bits_for(held + in_registers)),
            framing,
            transposers,
            latency,
            last_out,
        }
    }

    /// The forms in which the buffer gives each symbol.
    pub fn forms(&self) -> usize {
        self.transposers
            .as_ref()
            .map_or(1, |[_, second]| second.planes.len())
    }
}

fn transposers(spec: &Spec, decoder: &Decoder) -> [Transposer; 2] {
    let (inner, m) = (&decoder.spec, spec.code.field().m() as usize);
    let by_frame = |symbols: usize| Walk {
        lanes: spec.lanes,
        passes: 1,
        framing: Framing::new(symbols * spec.interleave, spec.lanes, 0),
    };
    let by_codeword = |framing: &Framing| Walk {
        lanes: inner.lanes,
        passes: spec.interleave,
        framing: framing.clone(),
    };
    let flags =
        usize::from(Erasures::are_flagged(spec)) + usize::from(decoder.reach_bits.is_some());
    let parity_bits = if decoder.takes_parity() {
        bits_for(spec.code.parity())
    } else {
        0
    };
    let first = Transposer::new(
        "deinterleaver",
        by_frame(spec.padded_symbols()),
        by_codeword(&decoder.framing),
        [vec![m], vec![1; flags]].concat(),
        1 + parity_bits,
    );
    // A failed frame leaves as it came, so each symbol waits in both forms for all verdicts.
    let forms = 1 + usize::from(spec.on_failure == OnFailure::Passthrough);
    let second = Transposer::new(
        "interleaver",
        by_codeword(&decoder.buffer.framing),
        by_frame(inner.output_symbols()),
        vec![m; forms],
        1 + decoder.count_bits,
    );
    [first, second]
}
