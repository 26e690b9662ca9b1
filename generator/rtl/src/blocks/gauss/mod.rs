//! A stage of a systolic array for Gauss-Jordan elimination. Templates chain it by `chain.v`.

use crate::field::{GfDot, GfMatrix};
use crate::graph::leaf;
use crate::stream::Delay;

/// Clocks through a stage.
pub const STAGE_LATENCY: usize = 3;

leaf! {
    GaussElement("gauss_element", Template = "blocks/gauss/element.v", Clock)
    uses |_| [GfMatrix {}, GfDot {}]
}
leaf! {
    GaussStage("gauss_stage", Template = "blocks/gauss/stage.v", Clock)
    uses |_| [GaussElement {}, Delay::ANY]
}
