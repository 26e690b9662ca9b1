//! rust-hdl models of the arithmetic cells, each with the ports of the emitted module of its name.
//!
//! The tests run every model against the codec, and prove it equivalent to the shipped Verilog.
//! `M` is the width of a symbol, and must be that of the field that a model is built with.

mod chien;
mod epibma;
mod joint;
mod multiplier;
mod pivot;
mod products;
mod register;
mod ribm;
mod syndrome;

pub use chien::ChienCell;
pub use epibma::{EpibmaElement, HornerCell};
pub use joint::{GaussElement, TapCell};
pub use multiplier::{GfMatrix, GfMul, GfProduct, GfScale};
pub use pivot::PivotCell;
pub use products::{GfDigitStep, GfGatedProduct, GfSerialProduct};
pub use ribm::{RibmElement, RibmStagedElement};
pub use syndrome::SyndromeCell;

use rust_hdl_core::prelude::{Bits, Signal};

/// A port or wire that carries a field element.
pub type Element<D, const M: usize> = Signal<D, Bits<M>>;

/// The matrix of an operand a, as its columns: column j is a·α^j.
pub type Matrix<D, const M: usize> = [Element<D, M>; M];

fn matrix<D: rust_hdl_core::prelude::Direction, const M: usize>() -> Matrix<D, M> {
    std::array::from_fn(|_| Signal::default())
}
