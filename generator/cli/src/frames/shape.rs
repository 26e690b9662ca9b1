//! What the input's frames must look like.

use std::ops::RangeInclusive;

use rsforge_rtl::{Codec, FrameError};

use super::{Alphabet, StreamArgs};
use crate::error::{Error, Result};

pub struct Shape {
    /// The rule for messages, as in "a message has k = 3 symbols".
    pub rule: String,
    pub longest: usize,
    pub alphabet: Alphabet,
    pub takes_erasures: bool,
    /// The width of a symbol where nothing parts it from the next, as in a dump.
    pub(super) packed_bits: u32,
    /// No code is known, so its limits are only those of memory.
    pub(super) is_open: bool,
    /// There are no frames, so each symbol is passed on as one, whatever the lines are.
    pub(super) is_stream: bool,
    /// The check symbols at a frame's end.
    pub(super) parity: usize,
    shortest: usize,
    /// If not all lengths between the two are allowed: those that are.
    listed: Option<Vec<usize>>,
    /// Every length is a multiple of it.
    depth: usize,
}

impl Shape {
    /// The codec is [that of the arguments](StreamArgs::codec).
    pub fn of_messages(codec: &Codec, args: &StreamArgs) -> Self {
        let model = codec.model();
        if !args.length_sets_parity(codec) {
            return Self::of_plain_messages(codec);
        }
        let length = |&parity: &usize| model.frame_symbols() - model.sent_parity(parity);
        let lengths = Vec::from_iter(model.parities().iter().map(length));
        let mut shape = Self::new(
            codec,
            "a message",
            "k",
            model.message_symbols()..=lengths[0],
        );
        if shape.alphabet.bits() == 1 {
            shape.rule = format!("a message has one of {lengths:?} bits, for t from 1");
            shape.listed = Some(lengths);
        }
        shape
    }

    /// Each gets the codec's parity, whatever its length.
    pub fn of_plain_messages(codec: &Codec) -> Self {
        Self::new(codec, "a message", "k", codec.message_lengths())
    }

    pub fn of_codewords(codec: &Codec) -> Self {
        let name = match codec.model().puncture() {
            0 => "n",
            _ => "n less the punctured",
        };
        Self {
            takes_erasures: true,
            parity: codec.model().sent_parity(codec.parity()),
            ..Self::new(codec, "a codeword", name, codec.frame_lengths())
        }
    }

    /// Frames of some `lengths`, with symbols of up to `bits` bits, which is `packed_bits` in a dump.
    pub fn of_unknown_code(lengths: RangeInclusive<usize>, [bits, packed_bits]: [u32; 2]) -> Self {
        let (shortest, longest) = lengths.into_inner();
        let bound = if shortest < longest { "up to " } else { "" };
        Self {
            rule: format!("a frame has {bound}{longest} symbols"),
            longest,
            alphabet: Alphabet::of_bits(bits),
            takes_erasures: true,
            packed_bits,
            is_open: shortest < longest,
            is_stream: false,
            parity: 0,
            shortest,
            listed: None,
            depth: 1,
        }
    }

    pub fn of_stream(alphabet: Alphabet, rule: &str) -> Self {
        Self {
            rule: rule.to_owned(),
            alphabet,
            takes_erasures: false,
            is_open: true,
            is_stream: true,
            ..Self::of_unknown_code(1..=1, [1, alphabet.bits()])
        }
    }

    fn new(codec: &Codec, kind: &str, name: &str, lengths: RangeInclusive<usize>) -> Self {
        let (depth, (shortest, longest)) = (codec.model().codewords(), lengths.into_inner());
        let alphabet = Alphabet::of(codec.model());
        let unit = if alphabet.bits() == 1 {
            "bits"
        } else {
            "symbols"
        };
        let mut rule = match (shortest / depth, longest / depth) {
            (least, most) if least == most => format!("{kind} has {name} = {most} {unit}"),
            (least, most) => format!("{kind} has {least} to {most} {unit}"),
        };
        if depth > 1 {
            rule += &format!(" and a frame {depth} times as many");
        }
        Self {
            rule,
            longest,
            alphabet,
            takes_erasures: false,
            packed_bits: alphabet.bits(),
            is_open: false,
            is_stream: false,
            parity: 0,
            shortest,
            listed: None,
            depth,
        }
    }

    pub fn allows(&self, symbols: usize) -> bool {
        (self.shortest..=self.longest).contains(&symbols)
            && symbols.is_multiple_of(self.depth)
            && self
                .listed
                .as_ref()
                .is_none_or(|own| own.contains(&symbols))
    }

    pub(super) fn varies(&self) -> bool {
        self.shortest < self.longest
    }
}

impl StreamArgs {
    /// The `codec` with the check symbols of `--parity`.
    pub fn codec(&self, codec: &Codec) -> Result<Codec> {
        let Some(parity) = self.parity else {
            return Ok(codec.clone());
        };
        if !codec.model().variable_parity() {
            return Err(Error::Request(
                "--parity chooses among the check symbols of a code with --variable-parity: add \
                 that, or change --k"
                    .to_owned(),
            ));
        }
        codec.with_parity(parity as usize).map_err(|error| {
            Error::Request(match error {
                FrameError::Parity { least, most, .. } => format!(
                    "{parity} check symbols are out of range: use --parity from {least} to {most}"
                ),
                FrameError::BinaryParity { allowed, .. } => format!(
                    "--parity counts check bits, and no t of this code has {parity}: use one of \
                     {allowed:?}, which are for t from 1"
                ),
                other => other.to_string(),
            })
        })
    }

    /// Whether a longer message gets fewer check symbols, so that all codewords are equally long.
    pub fn length_sets_parity(&self, codec: &Codec) -> bool {
        let model = codec.model();
        let is_left_open = !self.source.is_binary() && self.parity.is_none();
        model.variable_parity() && !model.variable_length() && is_left_open
    }
}
