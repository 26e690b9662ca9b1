//! The codes and decoders that have no hardware: prime fields, interpolation, and Scheme V.

mod conjugates;
mod decode;
mod decoder;
mod grs;
mod guruswami_sudan;
mod interpolation;
mod modified_gs;
mod prime_code;
mod roots;
mod syndromes;
#[cfg(test)]
mod tests;

use conjugates::LargeCode;
pub use decode::Decoded;
pub use decoder::Decoder;
use grs::Grs;

use crate::prime::PrimeField;
use crate::{Code, CodeError, CodeParams, Field, Method, Symbol};

/// The products in the field that one frame may take: a few seconds' worth.
const MOST_WORK: f64 = (1u64 << 30) as f64;

/// An encoder and a decoder for frames that are laid out as [`Frames`](crate::Frames) are.
///
/// Its methods panic on a frame of the wrong length, or a symbol that is not of the field.
#[derive(Debug, Clone)]
pub struct SoftwareCodec {
    over: Over,
    decoder: Decoder,
    n: usize,
    k: usize,
    rows: usize,
    puncture: usize,
}

#[derive(Debug, Clone)]
enum Over {
    Binary(Code, Grs<Field>),
    Tower(Code, LargeCode),
    Prime(Grs<PrimeField>),
}

impl SoftwareCodec {
    /// Frames of `rows` words of `code`, whose last `puncture` symbols are not sent.
    ///
    /// # Panics
    /// For a five-times-extended code, for a rank-metric code but with Scheme V, if no parity is sent, if the decoder takes one word and
    /// there are more, or if its order or degree is out of range.
    pub fn binary(
        code: Code,
        decoder: Decoder,
        rows: usize,
        puncture: usize,
    ) -> Result<Self, CodeError> {
        let (n, k, field) = (code.n(), code.k(), code.field().clone());
        let over = if let Decoder::Virtual(degree) = decoder {
            assert!(rows.is_multiple_of(degree));
            if conjugates::work(n, n - k, field.m(), degree, rows) > MOST_WORK {
                return Err(CodeError::SlowConjugates);
            }
            let large = LargeCode::new(&code, degree);
            Over::Tower(code, large)
        } else {
            let grs = Grs::of(&code, field);
            Over::Binary(code, grs)
        };
        Self {
            over,
            decoder,
            n,
            k,
            rows,
            puncture,
        }
        .checked(2)
    }

    /// Checks that `params` name a code over GF(`prime`), as [`SoftwareCodec::prime`] does.
    pub fn check_prime(prime: u32, params: &CodeParams) -> Result<(), CodeError> {
        prime_code::new(prime, params).map(drop)
    }

    /// Such frames over GF(`prime`), with its smallest primitive root as α. Of `params`, the width,
    /// the polynomial and the basis are not read.
    ///
    /// # Panics
    /// As [`SoftwareCodec::binary`] does, and for Scheme V.
    pub fn prime(
        prime: u32,
        params: &CodeParams,
        decoder: Decoder,
        rows: usize,
        puncture: usize,
    ) -> Result<Self, CodeError> {
        assert!(!matches!(decoder, Decoder::Virtual(_)));
        let (over, n, k) = (
            Over::Prime(prime_code::new(prime, params)?),
            params.n,
            params.k,
        );
        Self {
            over,
            decoder,
            n,
            k,
            rows,
            puncture,
        }
        .checked(prime as usize)
    }

    fn checked(self, characteristic: usize) -> Result<Self, CodeError> {
        assert!(self.puncture < self.n - self.k, "some parity is sent");
        let single = self.lists() || matches!(self.decoder.method(), Some(Method::Power(_)));
        assert!(self.rows == 1 || self.rows > 1 && !single);
        let sent = self.n - self.puncture;
        self.decoder.check(self.n, sent, self.k, characteristic)?;
        Ok(self)
    }

    /// How it decodes.
    pub fn decoder(&self) -> Decoder {
        self.decoder
    }

    /// The most bad columns that it corrects beside `erased` ones, which are no more than the
    /// parity that is sent.
    pub fn radius(&self, erased: usize) -> usize {
        (self.decoder).radius(self.n, self.k, self.rows, self.puncture + erased)
    }

    /// The message, followed by the parity that is sent.
    pub fn encode(&self, message: &[Symbol]) -> Vec<Symbol> {
        let encode = |row: Vec<Symbol>| match &self.over {
            Over::Binary(code, _) | Over::Tower(code, _) => code.encode(&row),
            Over::Prime(grs) => grs.encode(&row),
        };
        let codewords: Vec<_> = self.rows_of(message).map(encode).collect();
        self.frame_of(&codewords)
    }

    fn lists(&self) -> bool {
        matches!(self.decoder, Decoder::GuruswamiSudan(_))
    }

    fn rows_of(&self, frame: &[Symbol]) -> impl Iterator<Item = Vec<Symbol>> {
        (0..self.rows).map(|number| frame[number..].iter().step_by(self.rows).copied().collect())
    }

    fn frame_of(&self, rows: &[Vec<Symbol>]) -> Vec<Symbol> {
        let column = |i| rows.iter().map(move |row: &Vec<Symbol>| row[i]);
        (0..self.n - self.puncture).flat_map(column).collect()
    }
}
