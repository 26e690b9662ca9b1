//! `--format bin`: a byte a symbol, or two above 8 bits, low byte first.

use rsforge_codec::Symbol;

use super::{Flow, Halt, OnFrame, Parser, Place, Shape};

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

pub(super) struct BinParser {
    shape: Shape,
    /// The bytes of the frame that is not complete yet.
    pending: Vec<u8>,
    frames: u64,
}

impl BinParser {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            pending: Vec::new(),
            frames: 0,
        }
    }
}

impl Parser for BinParser {
    fn push(&mut self, bytes: &[u8], on_frame: &mut OnFrame) -> Flow {
        let Shape {
            rule,
            symbols,
            bits,
        } = self.shape;
        let width = symbol_bytes(bits);
        let frame_bytes = symbols * width;
        if bytes.is_empty() && !self.pending.is_empty() {
            return Err(Halt::BadFrame(format!(
                "{}: the input ends after {} of its {frame_bytes} bytes, as {rule} = {symbols} \
                 symbols: pad it to whole frames, or check the code and --format",
                Place::Frame(self.frames + 1),
                self.pending.len(),
            )));
        }
        self.pending.extend(bytes);
        let mut frame = vec![0; symbols];
        for whole in self.pending.chunks_exact(frame_bytes) {
            self.frames += 1;
            let place = Place::Frame(self.frames);
            for (index, symbol) in whole.chunks_exact(width).enumerate() {
                let value = symbol
                    .iter()
                    .rfold(0, |high, &byte| high << 8 | u128::from(byte));
                frame[index] = self.shape.check(value).map_err(|fault| {
                    Halt::BadFrame(format!("{place}, symbol {}: {fault}", index + 1))
                })?;
            }
            on_frame(&mut frame, place)?;
        }
        self.pending
            .drain(..self.pending.len() / frame_bytes * frame_bytes);
        Ok(())
    }
}
