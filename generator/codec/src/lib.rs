//! The bit-accurate Reed–Solomon and BCH model: fields, codes, encoder and decoder.
//!
//! ```
//! use rsforge_codec::{Code, CodeParams};
//!
//! let code = Code::new(CodeParams::new(15, 11, 4))?;
//! let sent = code.encode(&[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
//! let mut word = sent.clone();
//! word[3] ^= 9;
//! assert_eq!(code.decode(&mut word), Some(1));
//! assert_eq!(word, sent);
//! # Ok::<(), rsforge_codec::CodeError>(())
//! ```

mod arithmetic;
mod basis;
mod batch;
mod bch;
mod code;
mod decode;
mod encode;
mod epibma;
mod error;
mod euclid;
mod ext5;
mod family;
mod field;
mod frames;
mod joint;
#[cfg(test)]
mod linear;
mod modulus;
mod polynomial;
mod prime;
mod program;
mod rank;
mod software;
mod solver;
mod tower;

pub use basis::Basis;
pub use batch::{Batch, Instructions};
pub use bch::{Bch, BchSizes, BinaryArray, Packed, ParityMask, pack, unpack};
pub use code::{Code, CodeParams};
pub use decode::Search;
pub use epibma::Epibma;
pub use error::CodeError;
pub use ext5::Ext5;
pub use family::{Extension, Family};
pub use field::{Field, Symbol};
pub use frames::Frames;
pub use joint::{Joint, Method};
pub use program::{Linear, Operation, Program};
pub use software::{Decoded, Decoder, SoftwareCodec};
pub use solver::{Algorithm, Solution};
