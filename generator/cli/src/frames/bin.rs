//! `--format bin`: as many bytes a symbol as its bits need, low byte first. Symbols of one bit are
//! packed instead, the first on top, and zeros fill a frame's last byte.

use rsforge_codec::{Batch, Symbol, pack, unpack};

use super::{Alphabet, Convert, Flow, Frame, Halt, PIECE_BYTES, Parser, Place, Shape, Sink};

/// 64 frames of 64 codewords of the fast model's widest field.
const LARGEST_BATCH: usize = 8 << 20;

/// Whether no symbol of one or two bytes has a bit too many.
fn fit(bytes: &[u8], alphabet: Alphabet) -> bool {
    match alphabet.bits() {
        1 | 8 => true,
        bits @ ..8 => bytes.iter().fold(0, |all, byte| all | byte) >> bits == 0,
        bits @ ..16 => {
            let symbols = bytes
                .as_chunks()
                .0
                .iter()
                .map(|&pair| u16::from_le_bytes(pair));
            symbols.fold(0, |all, symbol| all | symbol) >> bits == 0
        }
        _ => false,
    }
}

fn symbol_bytes(alphabet: Alphabet) -> usize {
    alphabet.bits().div_ceil(8) as usize
}

impl Alphabet {
    /// A frame's bytes.
    pub fn bytes(self, coordinates: &[Symbol]) -> Vec<u8> {
        let width = symbol_bytes(self);
        match (self.bits(), self.degree) {
            (1, _) => pack(coordinates),
            (..=8, 1) => coordinates.iter().map(|&own| own as u8).collect(),
            (_, 1) => coordinates
                .iter()
                .flat_map(|own| own.to_le_bytes())
                .collect(),
            _ => {
                let bytes = |number: u128| number.to_le_bytes().into_iter().take(width);
                self.numbers(coordinates).flat_map(bytes).collect()
            }
        }
    }

    /// The coordinates of so many `symbols` in `bytes`, or which is no symbol and why.
    pub fn coordinates(self, bytes: &[u8], symbols: usize) -> Result<Vec<Symbol>, (usize, String)> {
        let width = symbol_bytes(self);
        if self.bits() == 1 {
            return Ok(unpack(bytes, symbols));
        }
        if (self.degree, width) == (1, 1) && bytes.iter().max() <= Some(&(self.largest() as u8)) {
            return Ok(bytes.iter().map(|&own| own.into()).collect());
        }
        let mut coordinates = Vec::with_capacity(symbols * self.degree);
        for (index, symbol) in bytes.chunks_exact(width).enumerate() {
            let value = (symbol.iter()).rfold(0, |high, &byte| high << 8 | u128::from(byte));
            self.push(value, &mut coordinates)
                .map_err(|fault| (index, fault))?;
        }
        Ok(coordinates)
    }
}

impl Shape {
    /// Of the longest frame.
    pub fn frame_bytes(&self) -> usize {
        match self.alphabet.bits() {
            1 => self.longest.div_ceil(8),
            _ => self.longest * symbol_bytes(self.alphabet),
        }
    }

    /// The symbols of a frame of so many `bytes`. A short one of bits has a message of whole bytes.
    pub fn symbols_in(&self, bytes: usize) -> Option<usize> {
        let width = symbol_bytes(self.alphabet);
        let symbols = match self.alphabet.bits() {
            1 if bytes == self.frame_bytes() => self.longest,
            1 => (8 * bytes).saturating_sub(self.parity.next_multiple_of(8) - self.parity),
            _ => bytes / width,
        };
        (bytes.is_multiple_of(width) && self.allows(symbols)).then_some(symbols)
    }
}

pub(super) struct BinParser<'a> {
    shape: &'a Shape,
    /// The bytes of the frame that is not complete yet.
    pending: Vec<u8>,
    frames: u64,
}

impl<'a> BinParser<'a> {
    pub fn new(shape: &'a Shape) -> Self {
        Self {
            shape,
            pending: Vec::new(),
            frames: 0,
        }
    }

    /// Takes whole frames, or one that is short.
    fn convert(&mut self, frames: &mut [u8], convert: &mut dyn Convert, sink: &mut Sink) -> Flow {
        let alphabet = self.shape.alphabet;
        let frame_bytes = self.shape.frame_bytes();
        if frames.len() >= frame_bytes
            && fit(frames, alphabet)
            && convert
                .many(frames, self.frames, sink)
                .map_err(Halt::Unwritable)?
        {
            self.frames += (frames.len() / frame_bytes) as u64;
            return Ok(());
        }
        let mut frame = Frame::default();
        for bytes in frames.chunks(frame_bytes) {
            self.frames += 1;
            let place = Place::Frame(self.frames);
            let symbols = self.shape.symbols_in(bytes.len()).unwrap_or_default();
            frame.coordinates =
                alphabet
                    .coordinates(bytes, symbols)
                    .map_err(|(index, fault)| {
                        Halt::BadFrame(format!("{place}, symbol {}: {fault}", index + 1))
                    })?;
            convert
                .one(&mut frame, place, sink)
                .map_err(Halt::Unwritable)?;
        }
        Ok(())
    }
}

impl Parser for BinParser<'_> {
    /// Every frame is the longest. Only the last may be shorter, if the code allows that.
    fn push(&mut self, bytes: &mut [u8], convert: &mut dyn Convert, sink: &mut Sink) -> Flow {
        let shape = self.shape;
        let (frame_bytes, rest) = (shape.frame_bytes(), self.pending.len());
        if bytes.is_empty() && rest > 0 && shape.symbols_in(rest).is_none() {
            return Err(Halt::BadFrame(format!(
                "{}: the input ends after {rest} of its {frame_bytes} bytes, as {}: pad it to \
                 whole frames, or check the code and --format",
                Place::Frame(self.frames + 1),
                shape.rule,
            )));
        }
        if rest == 0 && bytes.len().is_multiple_of(frame_bytes) {
            return self.convert(bytes, convert, sink);
        }
        let mut pending = std::mem::take(&mut self.pending);
        pending.extend_from_slice(bytes);
        let whole = if bytes.is_empty() {
            rest
        } else {
            pending.len() / frame_bytes * frame_bytes
        };
        self.pending = pending.split_off(whole);
        self.convert(&mut pending, convert, sink)
    }

    /// Whole batches, where frames are small enough for those.
    fn wanted(&self) -> usize {
        let batch = Batch::FRAMES * self.shape.frame_bytes();
        match batch <= LARGEST_BATCH {
            true => batch * (4 * PIECE_BYTES / batch).max(1) - self.pending.len(),
            false => PIECE_BYTES,
        }
    }
}
