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
    shortest: usize,
    codec: Codec,
    /// A longer message gets fewer check symbols, so that all codewords are equally long.
    length_sets_parity: bool,
}

impl Shape {
    pub fn of_messages(codec: &Codec, args: &StreamArgs) -> Result<Self> {
        let (codec, model) = (with_given_parity(codec, args)?, codec.model());
        let length_sets_parity = model.variable_parity()
            && !model.variable_length()
            && !args.is_binary()
            && args.parity.is_none();
        let lengths = match length_sets_parity {
            true => model.message_symbols()..=model.frame_symbols() - model.codewords(),
            false => codec.message_lengths(),
        };
        Ok(Self {
            length_sets_parity,
            ..Self::new(codec, "a message", "k", lengths)
        })
    }

    pub fn of_codewords(codec: &Codec, args: &StreamArgs) -> Result<Self> {
        let codec = with_given_parity(codec, args)?;
        let name = match codec.model().puncture() {
            0 => "n",
            _ => "n less the punctured",
        };
        let lengths = codec.frame_lengths();
        Ok(Self {
            takes_erasures: true,
            ..Self::new(codec, "a codeword", name, lengths)
        })
    }

    fn new(codec: Codec, kind: &str, name: &str, lengths: RangeInclusive<usize>) -> Self {
        let (depth, (shortest, longest)) = (codec.model().codewords(), lengths.into_inner());
        let mut rule = match (shortest / depth, longest / depth) {
            (least, most) if least == most => format!("{kind} has {name} = {most} symbols"),
            (least, most) => format!("{kind} has {least} to {most} symbols"),
        };
        if depth > 1 {
            rule += &format!(" and a frame {depth} times as many");
        }
        Self {
            rule,
            longest,
            alphabet: Alphabet::of(codec.model()),
            takes_erasures: false,
            shortest,
            codec,
            length_sets_parity: false,
        }
    }

    pub fn allows(&self, symbols: usize) -> bool {
        (self.shortest..=self.longest).contains(&symbols)
            && symbols.is_multiple_of(self.codec.model().codewords())
    }

    /// The codec for a frame of this many symbols, which it allows.
    pub fn codec(&self, symbols: usize) -> Codec {
        if !self.length_sets_parity {
            return self.codec.clone();
        }
        let fewer = (symbols - self.shortest) / self.codec.model().codewords();
        (self.codec.with_parity(self.codec.parity() - fewer)).expect("some parity is left")
    }
}

fn with_given_parity(codec: &Codec, args: &StreamArgs) -> Result<Codec> {
    let Some(parity) = args.parity else {
        return Ok(codec.clone());
    };
    if !codec.model().variable_parity() {
        return Err(Error::Request(
            "--parity chooses among the check symbols of a code with --variable-parity: add that, \
             or change --k"
                .to_owned(),
        ));
    }
    codec.with_parity(parity as usize).map_err(|error| {
        Error::Request(match error {
            FrameError::Parity { least, most, .. } => {
                format!(
                    "{parity} check symbols are out of range: use --parity from {least} to {most}"
                )
            }
            other => other.to_string(),
        })
    })
}
