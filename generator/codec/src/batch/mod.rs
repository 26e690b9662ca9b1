//! The fast model: many frames at once, with one in each lane of a vector.
//!
//! Its results are those of [`Frames`], which stays the reference.

mod decode;
mod encode;
mod matrix;
mod products;
mod simd;
mod solve;
mod transform;
mod transpose;
mod vector;

use std::sync::OnceLock;

use decode::Decoder;
use matrix::Matrix;
use products::Products;
pub use simd::Instructions;
use vector::{LANES, Lane};

use crate::{Code, Family, Frames};

/// The decoder works on all elements of the field. With more than this many for each symbol of a
/// word, the plain model is faster.
const SPARSEST: usize = 16;

/// Encodes and decodes frames of the longest form, with no erasures.
///
/// Frames are bytes: one for a symbol, or above m = 8 two with the low one first. Methods panic on
/// a part of a frame, and may on a symbol that is not of the field.
///
/// ```
/// use rsforge_codec::{Batch, Code, CodeParams, Frames, Instructions};
///
/// let code = Code::new(CodeParams::new(7, 3, 3))?;
/// let batch = Batch::new(Frames::new(&code), Instructions::best()).unwrap();
/// let sent = batch.encode(&[1, 2, 3, 4, 5, 6]);
/// let mut frames = sent.clone();
/// frames[9] ^= 1;
/// assert_eq!(batch.decode(&mut frames), [Some(0), Some(1)]);
/// assert_eq!(frames, sent);
/// # Ok::<(), rsforge_codec::CodeError>(())
/// ```
#[derive(Debug, Clone)]
pub struct Batch {
    code: Code,
    interleave: usize,
    puncture: usize,
    decodes: bool,
    products: Products,
    generator: OnceLock<Matrix>,
    decoder: OnceLock<Decoder>,
}

impl Batch {
    /// Any number of frames up to this takes the same time.
    pub const FRAMES: usize = LANES;

    /// `None` if symbols have more than 10 bits, or only one: see [`Packed`](crate::Packed).
    pub fn new(frames: Frames<'_>, instructions: Instructions) -> Option<Self> {
        let code = frames.code;
        let has_locators = matches!(
            code.params().family,
            Family::ReedSolomon | Family::Generalized { .. }
        );
        let whole = code.located() == code.n() && frames.puncture == 0;
        (2..=<u16 as Lane>::BITS)
            .contains(&code.symbol_bits())
            .then(|| Self {
                code: code.clone(),
                interleave: frames.interleave,
                puncture: frames.puncture,
                decodes: has_locators
                    && whole
                    && code.field().order() <= SPARSEST * code.n()
                    && frames.joint.is_none(),
                products: Products::new(code.field(), instructions),
                generator: OnceLock::new(),
                decoder: OnceLock::new(),
            })
    }

    /// Whether [`decode`](Self::decode) takes these frames: those of a Reed–Solomon or a generalized
    /// code that is not punctured, extended or very short, decoded up to half the distance.
    pub fn decodes(&self) -> bool {
        self.decodes
    }

    /// Each message, followed by the parity that is sent.
    pub fn encode(&self, messages: &[u8]) -> Vec<u8> {
        self.products.instructions.run(
            #[inline(always)]
            || match self.is_wide() {
                false => self.encode_in::<u8>(messages),
                true => self.encode_in::<u16>(messages),
            },
        )
    }

    /// As [`Frames::decode`] on each frame, with all their results in a row.
    ///
    /// # Panics
    /// Unless it [`decodes`](Self::decodes).
    pub fn decode(&self, frames: &mut [u8]) -> Vec<Option<usize>> {
        assert!(self.decodes, "only the plain model decodes this code");
        self.products.instructions.run(
            #[inline(always)]
            || match self.is_wide() {
                false => self.decode_in::<u8>(frames),
                true => self.decode_in::<u16>(frames),
            },
        )
    }

    fn is_wide(&self) -> bool {
        self.code.field().m() > u8::BITS
    }
}
