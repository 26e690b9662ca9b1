//! What the cores of a plan do with a frame, inside and out, bit for bit.

use std::ops::Range;

use rsforge_codec::{ParityMask, Symbol};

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
    /// The check symbols that `cfg_parity` chooses, if those are not n − k.
    pub parity: Option<usize>,
    /// `s_axis_mark` of each beat, in pieces of 16 bits from the lowest. What is left out is zero.
    pub marks: Vec<Vec<u16>>,
    /// `cfg_correct` is low.
    pub is_bypassed: bool,
    /// Its last beat comes without `tlast`.
    pub lacks_tlast: bool,
    /// In that beat, `tkeep` has a gap behind the symbols.
    pub has_gap: bool,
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
    /// What the sideband and the further status ports show, if the core has any.
    pub extras: ExtraPorts,
}

/// What a core shows of a frame beside its data and its verdict. The counts are for each codeword.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExtraPorts {
    /// The marks of the beats that were taken. Further beats repeat the last.
    pub marks: Vec<Vec<u16>>,
    /// What correction adds to each symbol that comes out.
    pub errors: Vec<Symbol>,
    /// The bits that it turns from 0 to 1, parity included.
    pub bits_set: Vec<usize>,
    /// Those that it turns from 1 to 0.
    pub bits_cleared: Vec<usize>,
    /// The symbols that came with an erasure flag.
    pub erasures: Vec<usize>,
    /// `stat_short`.
    pub is_short: bool,
    /// `stat_long`.
    pub is_long: bool,
    /// The indices of the check symbols that come out.
    pub parity: Range<usize>,
}

impl Spec {
    /// The numbers of check symbols that a frame may have, rising.
    pub fn parities(&self) -> Vec<usize> {
        let mut all = self.code.parities();
        all.dedup();
        all.split_off(if self.variable_parity {
            self.puncture
        } else {
            all.len() - 1
        })
    }

    /// The `cfg_parity` that chooses this many check symbols: that number, or for a binary code
    /// its t. For a number that the code does not have, it is out of range.
    pub fn cfg_parity(&self, parity: usize) -> usize {
        match self.is_binary() {
            true if self.code.parities().contains(&parity) => self.code.t_with(parity),
            true if parity > self.code.parity() => {
                let beyond = self.code.t() + parity - self.code.parity();
                Some(beyond.min((1 << self.count_port_bits()) - 1))
                    .filter(|&t| t > self.code.t())
                    .unwrap_or(0)
            }
            true => 0,
            false => parity,
        }
    }

    /// The check symbols that a core gives each codeword of `frame`, and whether that was the choice.
    pub fn parity_of(&self, frame: &Frame) -> (usize, bool) {
        let most = self.code.parity();
        match frame.parity.unwrap_or(most) {
            parity if parity == most || self.code.parities()[self.puncture..].contains(&parity) => {
                (parity, true)
            }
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
        let watches = self.tops()[1].watches.iter();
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
        self.decoded(frame, frame.has_gap)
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
        // These in front change no parity, and make whole codewords of any message.
        let neutral = Symbol::from(spec.code.parity_mask() == ParityMask::Erased);
        let lead = length.max(1).next_multiple_of(depth) - length;
        let mut message = [&vec![neutral; lead], &frame.symbols[..]].concat();
        message.resize(lead + length, 0);
        let mut marks = frame.marks.clone();
        if spec.variable_length {
            marks.truncate(longest.div_ceil(spec.lanes));
        }
        Prediction {
            events: Vec::new(),
            output: spec.frames().encode(&message, parity).split_off(lead),
            failed: !chosen || given != length || lead > 0 || frame.has_gap,
            corrected: 0,
            codewords: Vec::new(),
            extras: ExtraPorts {
                marks,
                ..ExtraPorts::default()
            },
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
            errors.fill(0);
        }
        let message = length.saturating_sub(spec.frames().sent_parity(spec.parity_of(frame).0));
        let mut extras = ExtraPorts::default();
        if spec.has_extras() {
            extras = self.extra_ports(frame, (&output, &errors), failed);
            extras.is_short = match spec.variable_length {
                true => message == 0,
                false => marked || frame.symbols.len() < length,
            };
            extras.parity = message..output.len();
        }
        if !(frame.is_bypassed && spec.bypass()) {
            (output.iter_mut().zip(errors)).for_each(|(symbol, error)| *symbol ^= error);
        }
        if spec.output == Output::Message {
            output.truncate(message.max(1));
            extras.errors.truncate(output.len());
            extras.parity = 0..0;
        }
        Prediction {
            events: trace.events,
            output,
            failed,
            corrected: codewords.iter().flatten().sum(),
            codewords,
            extras,
        }
    }

    /// `received` are the symbols that the decoder takes of `frame`, and `errors` what it finds in each.
    fn extra_ports(
        &self,
        frame: &Frame,
        (received, errors): (&[Symbol], &[Symbol]),
        failed: bool,
    ) -> ExtraPorts {
        let (spec, degree) = (&self.spec, self.spec.symbol_degree);
        let codeword_of = |index: usize| index / degree % spec.codewords();
        let [mut bits_set, mut bits_cleared, mut erasures] =
            [(); 3].map(|()| vec![0; spec.codewords()]);
        // A word core's failed codeword has no errors, and the others count.
        if !failed || spec.is_word() {
            for (index, (symbol, error)) in received.iter().zip(errors).enumerate() {
                bits_set[codeword_of(index)] += (error & !symbol).count_ones() as usize;
                bits_cleared[codeword_of(index)] += (error & symbol).count_ones() as usize;
            }
        }
        let taken = self.length_of(frame).min(frame.symbols.len());
        let flagged = frame
            .erased
            .iter()
            .filter(|&&index| index < taken && spec.erasures);
        for symbol in Vec::from_iter(flagged).chunk_by(|a, b| *a / degree == *b / degree) {
            erasures[codeword_of(*symbol[0])] += 1;
        }
        ExtraPorts {
            marks: frame.marks.clone(),
            errors: errors.to_vec(),
            bits_set,
            bits_cleared,
            erasures,
            is_long: match spec.variable_length {
                true => frame.symbols.len() > spec.frame_symbols(),
                false => frame.lacks_tlast,
            },
            ..ExtraPorts::default()
        }
    }
}
