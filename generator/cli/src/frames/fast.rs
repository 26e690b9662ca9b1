//! The fast models, on the bytes of `--format bin`.

use rsforge_codec::{Batch, Instructions, Packed};
use rsforge_rtl::Codec;

pub struct Fast {
    codec: Codec,
    /// A binary code has none, and works on packed bits.
    batch: Option<Box<Batch>>,
}

/// Clears what follows the first `bits`, in their last byte.
fn fill_with_zeros(bytes: &mut [u8], bits: usize) {
    bytes[(bits - 1) / 8] &= 0xff << (bits.next_multiple_of(8) - bits);
}

impl Fast {
    /// If the code has a fast model, and the codec has all its parity.
    pub fn new(codec: &Codec, instructions: Instructions) -> Option<Self> {
        let model = Some(codec.model()).filter(|own| own.parity() == codec.parity())?;
        let batch = match model.packed() {
            Some(_) => None,
            None => Some(Box::new(model.batch(instructions)?)),
        };
        Some(Self {
            codec: codec.clone(),
            batch,
        })
    }

    pub fn decodes(&self) -> bool {
        self.batch.as_ref().is_none_or(|batch| batch.decodes())
    }

    fn packed(&self) -> &Packed {
        self.codec.model().packed().expect("it has no batch")
    }

    pub fn encode(&self, messages: &[u8]) -> Vec<u8> {
        if let Some(batch) = &self.batch {
            return batch.encode(messages);
        }
        let (packed, model) = (self.packed(), self.codec.model());
        let [k, n] = [model.message_symbols(), model.frame_symbols()].map(|bits| bits.div_ceil(8));
        let mut words = vec![0; messages.len() / k * n];
        for (word, message) in words.chunks_mut(n).zip(messages.chunks(k)) {
            word[..k].copy_from_slice(message);
            packed.encode(word);
        }
        words
    }

    /// Corrects the frames in place, and returns what became of each of their codewords.
    pub fn decode(&self, frames: &mut [u8]) -> Vec<Option<usize>> {
        if let Some(batch) = &self.batch {
            return batch.decode(frames);
        }
        let (packed, bits) = (self.packed(), self.codec.model().frame_symbols());
        let decode = |word: &mut [u8]| {
            fill_with_zeros(word, bits);
            packed.decode(word)
        };
        frames.chunks_mut(bits.div_ceil(8)).map(decode).collect()
    }

    /// The bytes of a frame's message.
    pub fn message<'f>(&self, frame: &'f mut [u8]) -> &'f [u8] {
        let model = self.codec.model();
        let (k, n) = (model.message_symbols(), model.frame_symbols());
        if self.batch.is_some() {
            return &frame[..frame.len() / n * k];
        }
        fill_with_zeros(frame, k);
        &frame[..k.div_ceil(8)]
    }
}
