//! The proofs can fail. Each case departs in one place from a claim that is proved in GF(2^4).

use crate::equivalence::claims;
use crate::plan;
use crate::prover::{Claim, Shipped, Verdict};

const POLY: u32 = 0x13;

fn claim(cell: &str) -> Claim {
    let all = claims::<4>(plan(POLY).spec().code().field());
    all.into_iter().find(|claim| claim.cell == cell).unwrap()
}

fn shipped() -> Shipped {
    Shipped::new(&plan(POLY))
}

#[test]
fn a_damaged_cell_is_refuted() {
    for (cell, old, new) in [
        ("gf_matrix", "column[M-1]", "column[M-2]"),
        ("gf_mul", ".partial ^ ", ".partial | "),
        ("gf_product", ".b(b_q)", ".b(b)"),
        (
            "gf_scale",
            "product_of(x,",
            "product_of(&x ? {M{1'b0}} : x,",
        ),
        ("syndrome_cell", "if (enable)", "if (enable || first)"),
        ("ribm_element", "swap ?", "!swap ?"),
        (
            "ribm_staged_element",
            ".value(delta_in)",
            ".value(theta_in)",
        ),
        (
            "epibma_element",
            "swap ? delta_above : theta",
            "swap ? theta : delta_above",
        ),
        ("horner_cell", "start_value : sum", "start_value : product"),
        ("gf_gated_product", "place = M;", "place = M + 1;"),
        ("gf_serial_product", "digits_q << DIGIT", "digits_q << 1"),
        ("gf_digit_step", "unreduced[M+i]", "unreduced[M]"),
        ("chien_cell", ".x(term)", ".x(coefficient)"),
    ] {
        let verdict = claim(cell).decide(&shipped().damaged(cell, old, new));
        assert_eq!(verdict, Verdict::Refuted, "{cell} with `{new}`");
    }
}

#[test]
fn a_wrong_constant_is_refuted() {
    for cell in ["gf_scale", "syndrome_cell", "chien_cell"] {
        let mut claim = claim(cell);
        claim.parameters[0].1 ^= 1;
        let verdict = claim.decide(&shipped());
        assert_eq!(verdict, Verdict::Refuted, "{cell}");
    }
}

#[test]
fn another_field_is_refuted() {
    let verdict = claim("gf_product").decide(&Shipped::new(&plan(0x19)));
    assert_eq!(verdict, Verdict::Refuted);
}

#[test]
fn the_other_clock_edge_is_noticed() {
    let damaged = shipped().damaged("chien_cell", "posedge", "negedge");
    assert_eq!(claim("chien_cell").decide(&damaged), Verdict::Misclocked);
}

/// As when rust-hdl copies the name of a const generic into its Verilog.
#[test]
#[should_panic(expected = "check -assert")]
fn a_model_with_an_undriven_wire_is_refused() {
    let mut claim = claim("gf_mul");
    claim.model = claim.model.replace("b[3]", "b[M - 1]");
    claim.decide(&shipped());
}
