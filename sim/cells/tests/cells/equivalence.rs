//! Every model against the module that a plan emits for its field.

use rsforge_cells::{
    ChienCell, EpibmaElement, GaussElement, GfDigitStep, GfGatedProduct, GfMatrix, GfMul,
    GfProduct, GfScale, GfSerialProduct, HornerCell, PivotCell, RibmElement, RibmStagedElement,
    SyndromeCell, TapCell,
};
use rsforge_codec::Field;
use rsforge_rtl::Plan;

use crate::prover::{Claim, Shipped, Verdict};

/// A claim for each cell. Their constants are dense, and none is the modules' default of α.
pub fn claims<const M: usize>(field: &Field) -> Vec<Claim> {
    let [factor, root, step] = [0xb6d5, 0x6d9b, 0xdb6e].map(|bits| bits & field.order() as u16);
    let mut claims = vec![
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
        Claim::new("gf_digit_step", GfDigitStep::<M, 3>::new(field)).with("DIGIT", 3),
        Claim::new("tap_cell", TapCell::<M>::new(field)),
        Claim::new("gauss_element", GaussElement::<M>::new(field)),
        Claim::new("pivot_cell", PivotCell::<M>::default()),
        Claim::new("chien_cell", ChienCell::<M>::new(field, step)).with("STEP", step),
    ];
    if M <= crate::WIDEST_EPIBMA {
        claims.extend(epibma_claims::<M>(field));
    }
    claims
}

/// Not every field has a code long enough for these cells, so they get theirs as parameters.
fn epibma_claims<const M: usize>(field: &Field) -> Vec<Claim> {
    let (m, poly) = (M as u16, field.poly() as u16);
    let serial = match M % 2 {
        0 => Claim::new("gf_serial_product", GfSerialProduct::<M, 2>::new(field))
            .with("STEPS", m / 2),
        _ => Claim::new("gf_serial_product", GfSerialProduct::<M, 1>::new(field)),
    };
    let claims = [
        serial.with("POLY", poly),
        Claim::new("gf_gated_product", GfGatedProduct::<M>::new(field)).with("POLY", poly),
        Claim::new("horner_cell", HornerCell::<M>::new(field)).with("POLY", poly),
        Claim::new("epibma_element", EpibmaElement::<M>::default()),
    ];
    claims.map(|claim| claim.with("M", m)).into()
}

pub fn check<const M: usize>(plan: &Plan) {
    let field = plan.spec().code().field();
    let shipped = Shipped::new(plan);
    for claim in claims::<M>(field) {
        let verdict = claim.decide(&shipped);
        assert_eq!(verdict, Verdict::Proved, "{} in {field:?}", claim.cell);
    }
}
