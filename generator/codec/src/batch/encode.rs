//! The parity of many messages, as their product with the generator matrix.

use super::Batch;
use super::matrix::{Matrix, outputs};
use super::products::Job;
use super::transpose::Places;
use super::vector::{LANES, Lane};

impl Batch {
    #[inline(always)]
    pub(super) fn encode_in<L: Lane>(&self, messages: &[u8]) -> Vec<u8> {
        let (code, depth, width) = (&self.code, self.interleave, size_of::<L>());
        let sent = code.parity() - self.puncture;
        let generator = self.generator.get_or_init(|| {
            let units = code.unit_parities(code.k());
            Matrix::new(sent, code.k(), |row, column| {
                units[code.k() - 1 - column][row]
            })
        });
        let (mut places, mut parity) = (Places::<L>::new(code.k() * depth), outputs(sent));
        let message_bytes = places.frame_bytes();
        let frame_bytes = message_bytes + sent * depth * width;
        let mut all = vec![0; messages.len() / message_bytes * frame_bytes];
        for (messages, frames) in messages
            .chunks(LANES * message_bytes)
            .zip(all.chunks_mut(LANES * frame_bytes))
        {
            places.load(code, messages);
            for (frame, message) in frames
                .chunks_mut(frame_bytes)
                .zip(messages.chunks(message_bytes))
            {
                frame[..message_bytes].copy_from_slice(message);
            }
            for number in 0..depth {
                self.products.run(
                    Job::Apply(generator, places.codeword(number, depth)),
                    &mut parity,
                );
                for (lane, frame) in (0..LANES).zip(frames.chunks_mut(frame_bytes)) {
                    let own = frame[message_bytes + number * width..].chunks_mut(depth * width);
                    for (bytes, symbols) in own.zip(&parity) {
                        L::of(code.to_wire(symbols.0[lane].symbol())).write(bytes);
                    }
                }
            }
        }
        all
    }
}
