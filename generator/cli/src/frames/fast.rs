//! The fast models, on the bytes of `--format bin`.

use rsforge_codec::{Batch, Instructions, Packed};
use rsforge_rtl::Model;

pub struct Fast<'a> {
    model: &'a Model,
    engine: Engine<'a>,
}

enum Engine<'a> {
    Symbols(Box<Batch>),
    Bits(&'a Packed),
}

/// Clears what follows the first `bits`, in their last byte.
fn fill_with_zeros(bytes: &mut [u8], bits: usize) {
    bytes[(bits - 1) / 8] &= 0xff << (bits.next_multiple_of(8) - bits);
}

impl<'a> Fast<'a> {
    pub fn new(model: &'a Model, instructions: Instructions) -> Option<Self> {
        let engine = match model.packed() {
            Some(packed) => Engine::Bits(packed),
            None => Engine::Symbols(Box::new(model.batch(instructions)?)),
        };
        Some(Self { model, engine })
    }

    pub fn decodes(&self) -> bool {
        !matches!(&self.engine, Engine::Symbols(batch) if !batch.decodes())
    }

    pub fn encode(&self, messages: &[u8]) -> Vec<u8> {
        let packed = match &self.engine {
            Engine::Symbols(batch) => return batch.encode(messages),
            Engine::Bits(packed) => packed,
        };
        let [k, n] =
            [self.model.message_symbols(), self.model.frame_symbols()].map(|bits| bits.div_ceil(8));
        let mut words = vec![0; messages.len() / k * n];
        for (word, message) in words.chunks_mut(n).zip(messages.chunks(k)) {
            word[..k].copy_from_slice(message);
            packed.encode(word);
        }
        words
    }

    /// Corrects the frames in place, and returns what became of each of their codewords.
    pub fn decode(&self, frames: &mut [u8]) -> Vec<Option<usize>> {
        let (packed, bits) = match &self.engine {
            Engine::Symbols(batch) => return batch.decode(frames),
            Engine::Bits(packed) => (packed, self.model.frame_symbols()),
        };
        let decode = |word: &mut [u8]| {
            fill_with_zeros(word, bits);
            packed.decode(word)
        };
        frames.chunks_mut(bits.div_ceil(8)).map(decode).collect()
    }

    /// The bytes of a frame's message.
    pub fn message<'f>(&self, frame: &'f mut [u8]) -> &'f [u8] {
        let (k, n) = (self.model.message_symbols(), self.model.frame_symbols());
        if let Engine::Symbols(_) = self.engine {
            return &frame[..frame.len() / n * k];
        }
        fill_with_zeros(frame, k);
        &frame[..k.div_ceil(8)]
    }
}
