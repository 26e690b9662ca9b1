//! One encoder and decoder for every family, which checks each frame that it is given.

mod decoding;
mod error;

use std::ops::RangeInclusive;

pub use decoding::Decoding;
pub use error::FrameError;
use rsforge_codec::Symbol;

use crate::{Model, Options, RequestError};

/// Encodes and decodes frames of any code that [`Options`] can name. No frame makes it panic.
///
/// A frame is a slice of symbols in sending order. With a symbol degree of E, each symbol is E
/// values in a row, while lengths and indices still count symbols.
///
/// ```
/// use rsforge_rtl::Builder;
///
/// let codec = Builder::new().n(7).k(3).codec()?;
/// let mut frame = codec.encode(&[1, 2, 3])?;
/// frame[0] ^= 5;
/// let result = codec.decode(&frame)?;
/// assert_eq!((result.corrected(), result.message()), (Some(1), &[1, 2, 3][..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Codec {
    model: std::sync::Arc<Model>,
    parity: usize,
}

impl Codec {
    /// Applies the preset and the defaults, and checks the result.
    pub fn new(options: Options) -> Result<Self, RequestError> {
        let model = Model::new(options)?;
        Ok(Self {
            parity: model.parity(),
            model: model.into(),
        })
    }

    /// For frames with `parity` check symbols in each codeword. Only a code with a variable parity
    /// allows fewer than n − k. The two codecs share their tables.
    pub fn with_parity(&self, parity: usize) -> Result<Self, FrameError> {
        let allowed = self.model.parities();
        if !allowed.contains(&parity) {
            let (least, most) = (allowed[0], self.model.parity());
            return Err(match allowed.len() > most - least {
                true => FrameError::Parity {
                    parity,
                    least,
                    most,
                },
                false => FrameError::BinaryParity { parity, allowed },
            });
        }
        Ok(Self {
            parity,
            ..self.clone()
        })
    }

    /// The code's sizes and guarantees.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The check symbols of each codeword, with those that are punctured.
    pub fn parity(&self) -> usize {
        self.parity
    }

    /// The symbols that a message may have. Its length is also a multiple of the interleaving depth.
    pub fn message_lengths(&self) -> RangeInclusive<usize> {
        let longest = self.model.frame_symbols() - self.model.sent_parity(self.parity);
        let shortest = if self.model.variable_length() {
            self.model.codewords()
        } else {
            longest
        };
        shortest..=longest
    }

    /// Likewise for an encoded frame.
    pub fn frame_lengths(&self) -> RangeInclusive<usize> {
        let (message, added) = (self.message_lengths(), self.model.sent_parity(self.parity));
        message.start() + added..=message.end() + added
    }

    /// The message, followed by the check symbols that are sent.
    pub fn encode(&self, message: &[Symbol]) -> Result<Vec<Symbol>, FrameError> {
        self.check(message, self.message_lengths())?;
        Ok(self.model.encode(message, self.parity))
    }

    /// A frame with too many errors is no `Err`: its result is not [`ok`](Decoding::ok).
    pub fn decode(&self, frame: &[Symbol]) -> Result<Decoding, FrameError> {
        self.decode_with_erasures(frame, &[])
    }

    /// Likewise, where the symbols at the indices `erased` are unknown. Each counts as corrected
    /// only if its value changes.
    pub fn decode_with_erasures(
        &self,
        frame: &[Symbol],
        erased: &[usize],
    ) -> Result<Decoding, FrameError> {
        let symbols = self.check(frame, self.frame_lengths())?;
        let mut erased = erased.to_vec();
        erased.sort_unstable();
        erased.dedup();
        if let Some(&index) = erased.last().filter(|&&index| index >= symbols) {
            return Err(FrameError::Erasure { index, symbols });
        }
        let mut codeword = frame.to_vec();
        let decoded = self.model.decode(&mut codeword, &erased, self.parity);
        let added = self.model.sent_parity(self.parity) * self.model.symbol_degree();
        Ok(Decoding {
            message_length: codeword.len() - added,
            codeword,
            decoded,
        })
    }

    /// Returns the number of symbols.
    fn check(
        &self,
        values: &[Symbol],
        lengths: RangeInclusive<usize>,
    ) -> Result<usize, FrameError> {
        let (degree, field_size) = (self.model.symbol_degree(), self.model.field_size());
        let (length, step) = (values.len(), degree * self.model.codewords());
        if !length.is_multiple_of(step) || !lengths.contains(&(length / degree)) {
            let (shortest, longest) = (lengths.start() * degree, lengths.end() * degree);
            return Err(FrameError::Length {
                length,
                shortest,
                longest,
                step,
            });
        }
        match values
            .iter()
            .position(|&value| usize::from(value) >= field_size)
        {
            Some(index) => Err(FrameError::Symbol {
                index,
                value: values[index],
                field_size,
            }),
            None => Ok(length / degree),
        }
    }
}
