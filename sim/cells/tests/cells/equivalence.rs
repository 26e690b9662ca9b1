//! Every model against the module that a plan emits for its field.

use rsforge_cells::{
    ChienCell, GaussElement, GfMatrix, GfMul, GfProduct, GfScale, PivotCell, RibmElement,
    RibmStagedElement, SyndromeCell, TapCell,
};
use rsforge_codec::Field;
use rsforge_rtl::Plan;

use crate::prover::{Claim, Shipped, Verdict};

/// A claim for each cell. Their constants are dense, and none is the modules' default of α.
pub fn claims<const M: usize>(field: &Field) -> [Claim; 14] {
    let [factor, root, step] = [0xb6d5, 0x6d9b, 0xdb6e].map(|bits| bits & field.order() as u16);
    [
        Claim::new("gf_matrix", GfMatrix::<M>::new(field)),
        Claim::new("gf_mul", GfMul::<M>::default()),
        Claim::new("gf_product", GfProduct::<M>::new(field)),
        Claim::new("gf_scale", GfScale::<M>::new(field, factor)).with("FACTOR", factor),
        Claim::new("syndrome_cell", SyndromeCell::<M>::new(field, root, true)).with("STEP", root),
        Claim::new("syndrome_cell", SyndromeCell::<M>::new(field, root, false))
            .with("STEP", root)
            .with("FIRST_TERM", 0),
        Claim::new("gf_product", GfProduct::<M>::new(field)).with("GROUP", 3),
        Claim::new("ribm_staged_element", RibmStagedElement::<M>::default()).with("GROUP", 3),
        Claim::new("ribm_staged_element", RibmStagedElement::<M>::default()).with("GROUP", 8),
        Claim::new("ribm_element", RibmElement::<M>::default()),
        Claim::new("tap_cell", TapCell::<M>::new(field)),
        Claim::new("gauss_element", GaussElement::<M>::new(field)),
        Claim::new("pivot_cell", PivotCell::<M>::default()),
        Claim::new("chien_cell", ChienCell::<M>::new(field, step)).with("STEP", step),
    ]
}

pub fn check<const M: usize>(plan: &Plan) {
    let field = plan.spec().code().field();
    let shipped = Shipped::new(plan);
    for claim in claims::<M>(field) {
        let verdict = claim.decide(&shipped);
        assert_eq!(verdict, Verdict::Proved, "{} in {field:?}", claim.cell);
    }
}
