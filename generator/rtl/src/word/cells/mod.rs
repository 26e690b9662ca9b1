//! The parts of a word core. All but the two registers are combinational.

use crate::field::{GfMatrix, GfMul};
use crate::graph::{Constant, leaf};

leaf! { StageRegister("stage_register", Template = "word/cells/stage_register.v", Clock) { width: usize } }
leaf! { ValidLine("valid_line", Template = "word/cells/valid_line.v", Reset) { stages: usize } }
leaf! {
    Products("gf_products", Template = "word/cells/products.v", None) {
        bits: usize,
        modulus: usize,
        symbols: usize,
    }
    uses |_| [GfMatrix {}, GfMul {}]
}
leaf! {
    Maps("gf_maps", Template = "word/cells/maps.v", None) {
        in_bits: usize,
        out_bits: usize,
        symbols: usize,
    }
    uses |_| [GfMul {}]
}
leaf! {
    Inverses("gf_inverses", Template = "word/cells/inverses.v", None) {
        bits: usize,
        modulus: usize,
        alpha: usize,
        symbols: usize,
    }
}
leaf! { Zeros("zeros", Template = "word/cells/zeros.v", None) { bits: usize, symbols: usize } }
leaf! { Gated("gated", Template = "word/cells/gated.v", None) { bits: usize, symbols: usize } }
leaf! { Ones("ones", Template = "word/cells/ones.v", None) { places: usize, count_bits: usize } }
leaf! {
    ErasureList("erasure_list", Template = "word/cells/erasure_list.v", None) in degree {
        places: usize,
        located: usize,
        parity: usize,
        locators: Vec<Constant>,
    }
}
leaf! { RootCheck("root_check", Template = "word/cells/root_check.v", None) { parity: usize, degree: usize } }
