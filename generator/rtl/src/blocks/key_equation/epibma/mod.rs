//! The ePIBMA solver, with one multiplier a cell: a row of arrays for wide cores, or one folded ring.

mod ring;
mod row;

pub use ring::{Held, Ring};
pub use row::{Polynomials, Row};

use crate::Spec;
use crate::emit::counted;
use crate::graph::Graph;

/// The LUTs of a multiplier that has its matrix, with the addition behind it.
pub fn multiplier_size(spec: &Spec) -> usize {
    let m = spec.code.field().m() as usize;
    m * (2 * m).div_ceil(3)
}

/// Tells the manifest and the data sheet.
fn describe(top: &mut Graph, [fold, arrays, elements]: [usize; 3]) {
    let (all, each) = (
        counted(arrays, "array"),
        counted(elements, "processing element"),
    );
    let name = "ePIBMA (enhanced parallel inversionless Berlekamp–Massey)";
    let folding = super::folding(fold);
    top.fact(
        "key-equation solver",
        format!("{name}: {all} of {each}, {folding}"),
    );
    super::decide(top, "epibma", [fold, arrays, elements]);
}
