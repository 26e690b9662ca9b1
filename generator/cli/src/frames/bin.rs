//! `--format bin`: a byte a symbol, or two above 8 bits, low byte first.

use rsforge_codec::Symbol;

use super::{Flow, Frame, Halt, OnFrame, Parser, Place, Shape};

fn symbol_bytes(bits: u32) -> usize {
    bits.div_ceil(8) as usize
}

pub(super) fn bytes(symbols: &[Symbol], bits: u32) -> Vec<u8> {
    match symbol_bytes(bits) {
        1 => symbols.iter().map(|&symbol| symbol as u8).collect(),
        _ => symbols
            .iter()
            .flat_map(|symbol| symbol.to_le_bytes())
            .collect(),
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
}

impl Parser for BinParser<'_> {
    /// Every frame is the longest. Only the last may be shorter, if the code allows that.
    fn push(&mut self, bytes: &[u8], on_frame: &mut OnFrame) -> Flow {
        let (shape, width) = (self.shape, symbol_bytes(self.shape.bits));
        let (frame_bytes, rest) = (shape.longest * width, self.pending.len());
        let ends_well = rest.is_multiple_of(width) && shape.allows(rest / width);
        if bytes.is_empty() && rest > 0 && !ends_well {
            return Err(Halt::BadFrame(format!(
                "{}: the input ends after {rest} of its {frame_bytes} bytes, as {}: pad it to \
                 whole frames, or check the code and --format",
                Place::Frame(self.frames + 1),
                shape.rule,
            )));
        }
        self.pending.extend(bytes);
        let whole = if bytes.is_empty() {
            rest
        } else {
            self.pending.len() / frame_bytes * frame_bytes
        };
        let mut frame = Frame::default();
        for bytes in self.pending[..whole].chunks(frame_bytes) {
            self.frames += 1;
            let place = Place::Frame(self.frames);
            frame.symbols.clear();
            for (index, symbol) in bytes.chunks_exact(width).enumerate() {
                let value = symbol
                    .iter()
                    .rfold(0, |high, &byte| high << 8 | u128::from(byte));
                frame.symbols.push(shape.check(value).map_err(|fault| {
                    Halt::BadFrame(format!("{place}, symbol {}: {fault}", index + 1))
                })?);
            }
            on_frame(&mut frame, place)?;
        }
        self.pending.drain(..whole);
        Ok(())
    }
}
