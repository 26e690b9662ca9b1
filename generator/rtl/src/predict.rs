//! What the cores of a plan do with a frame, inside and out, bit for bit.

use rsforge_codec::Symbol;

use crate::families::{Outcome, Word};
use crate::graph::Trace;
use crate::{OnFailure, Output, Plan, Probe, Spec};

/// A frame as it goes into a core, up to its `tlast`. It may be too short or too long.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// Its symbols.
    pub symbols: Vec<Symbol>,
    /// The indices at which `s_axis_tuser` is set, rising.
    pub erased: Vec<usize>,
    /// `cfg_parity`, if it is not n − k.
    pub parity: Option<usize>,
}

impl Frame {
    /// A frame with no erasures and all its parity.
    pub fn new(symbols: Vec<Symbol>) -> Self {
        Self {
            symbols,
            ..Self::default()
        }
    }
}

/// A core's work on one frame.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prediction {
    /// For each of [`Plan::probes`], for each clock that it is valid: the values of its fields.
    pub events: Vec<Vec<Vec<u16>>>,
    /// The symbols that come out, also of a frame that failed.
    pub output: Vec<Symbol>,
    /// `m_axis_tuser`.
    pub failed: bool,
    /// The symbols that the decoder changed, in all codewords that it did not fail.
    pub corrected: usize,
    /// For each codeword: its `stat_corrected`, or `None` if its `stat_failed` is set.
    pub codewords: Vec<Option<usize>>,
}

impl Spec {
    /// The check symbols that a core gives each codeword of `frame`, and whether that was the choice.
    pub fn parity_of(&self, frame: &Frame) -> (usize, bool) {
        let most = self.code.parity();
        match frame.parity.unwrap_or(most) {
            parity if (self.puncture + 1..=most).contains(&parity) => (parity, true),
            _ => (most, false),
        }
    }

    /// What a decoder of plain logic makes of a codeword: one that fails stays as it is.
    fn decode_alone(&self, word: &Word) -> Outcome {
        let (mut frames, mut decoded) = (self.frames(), word.symbols.clone());
        frames.interleave = 1;
        let counts = match word.bad {
            true => vec![None],
            false => frames.decode(&mut decoded, &word.erased, word.parity),
        };
        let errors = decoded.iter().zip(&word.symbols).map(|(a, b)| a ^ b);
        Outcome {
            errors: errors.collect(),
            counts,
        }
    }
}

impl Plan {
    /// The decoder's probes, in the order in which data flows through them.
    pub fn probes(&self) -> Vec<Probe> {
        let watches = self.decoder.top.watches.iter();
        watches.map(|watch| watch.probe.clone()).collect()
    }

    /// The work on `received`. A frame that an early `tlast` has `truncated` comes filled with zeros.
    ///
    /// # Panics
    /// If a symbol is not of the field.
    pub fn predict(&self, received: &[Symbol], truncated: bool) -> Prediction {
        self.decoded(&Frame::new(received.to_vec()), truncated)
    }

    /// The decoder's work on a frame. It panics likewise.
    pub fn predict_decoder(&self, frame: &Frame) -> Prediction {
        self.decoded(frame, false)
    }

    /// The encoder's.
    pub fn predict_encoder(&self, frame: &Frame) -> Prediction {
        let (spec, depth, given) = (&self.spec, self.spec.interleave, frame.symbols.len());
        let (parity, chosen) = spec.parity_of(frame);
        let longest = (spec.code.n() - parity) * depth;
        let length = if spec.variable_length {
            given.min(longest)
        } else {
            longest
        };
        // Zeros in front change no parity, and make whole codewords of any message.
        let lead = length.max(1).next_multiple_of(depth) - length;
        let mut message = [&vec![0; lead], &frame.symbols[..]].concat();
        message.resize(lead + length, 0);
        Prediction {
            events: Vec::new(),
            output: spec.frames().encode(&message, parity).split_off(lead),
            failed: !chosen || given != length || lead > 0,
            corrected: 0,
            codewords: Vec::new(),
        }
    }

    /// The symbols of `frame` that the decoder takes for its length.
    fn length_of(&self, frame: &Frame) -> usize {
        let longest = self.spec.frame_symbols();
        if self.spec.variable_length {
            frame.symbols.len().min(longest)
        } else {
            longest
        }
    }

    /// The words that the family's blocks get of the frame, as the framer pads and marks them.
    fn words(&self, frame: &Frame, marked: bool, passes: usize) -> Vec<Word> {
        let (spec, depth, length) = (&self.spec, self.spec.interleave, self.length_of(frame));
        let (parity, chosen) = spec.parity_of(frame);
        let whole = length.is_multiple_of(depth) && length > spec.frames().sent_parity(parity);
        let bad = marked || !chosen || !whole || frame.symbols.len() != length;
        let mut symbols = frame.symbols.clone();
        symbols.resize(length, 0);
        symbols.resize(spec.padded_symbols() * depth, 0);
        let punctured = (length..symbols.len()).take(spec.puncture * depth);
        let flagged = frame.erased.iter().copied().filter(|&index| index < length);
        let flagged: Vec<usize> = flagged.chain(punctured).collect();
        let depth = passes;
        let word = |number: usize| Word {
            symbols: symbols[number..].iter().step_by(depth).copied().collect(),
            erased: flagged
                .iter()
                .filter(|&index| index % depth == number)
                .map(|index| index / depth)
                .collect(),
            sent: (length + depth - 1 - number) / depth,
            parity,
            bad,
        };
        (0..depth).map(word).collect()
    }

    fn decoded(&self, frame: &Frame, marked: bool) -> Prediction {
        let (spec, decoder, length) = (&self.spec, &self.decoder, self.length_of(frame));
        let (mut trace, mut codewords) = (Trace::new(&decoder.top), Vec::new());
        let (mut errors, insides) = (vec![0; length.max(1)], decoder.insides.as_ref());
        let passes = insides.map_or(spec.interleave, |own| own.passes);
        for (number, word) in self.words(frame, marked, passes).iter().enumerate() {
            let outcome = match insides {
                Some(own) => {
                    trace.record(own.framer, word.symbols.iter().copied());
                    own.decoding.model.predict(word, &mut trace)
                }
                None => spec.decode_alone(word),
            };
            let places = errors.iter_mut().skip(number).step_by(passes);
            places
                .zip(outcome.errors)
                .for_each(|(place, error)| *place = error);
            codewords.extend(outcome.counts);
        }
        let failed = codewords.contains(&None);
        let mut output = frame.symbols.clone();
        output.resize(errors.len(), 0);
        if failed && spec.on_failure == OnFailure::Passthrough {
            codewords.iter_mut().flatten().for_each(|count| *count = 0);
        } else {
            output
                .iter_mut()
                .zip(errors)
                .for_each(|(symbol, error)| *symbol ^= error);
        }
        if spec.output == Output::Message {
            let sent_parity = spec.frames().sent_parity(spec.parity_of(frame).0);
            output.truncate(length.saturating_sub(sent_parity).max(1));
        }
        Prediction {
            events: trace.events,
            output,
            failed,
            corrected: codewords.iter().flatten().sum(),
            codewords,
        }
    }
}
