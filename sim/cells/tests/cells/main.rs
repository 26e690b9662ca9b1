//! Each model against the codec, then against the shipped Verilog, in fields of 3 to 16 bits.

mod epibma;
mod equivalence;
mod prover;
mod refutation;
mod simulation;

use rsforge_rtl::{Options, Plan, Spec};

/// No core with wider symbols has the cells of ePIBMA.
const WIDEST_EPIBMA: usize = 10;

/// A core that has every cell, in the field of `poly`.
fn plan(poly: u32) -> Plan {
    let m = poly.ilog2();
    let n = ((1 << m) - 1).min(20);
    let mut options = Options::default();
    (options.n, options.k, options.m) = (Some(n), Some(n - 6), Some(m));
    options.field_poly = Some(poly);
    options.first_root = Some(m);
    Plan::new(&Spec::new(options).unwrap(), Some(prover::CORE)).unwrap()
}

/// Two tests a width. The first polynomial of each is the default.
macro_rules! fields {
    ($($(#[$mark:meta])? $name:ident: $m:literal, $polys:expr;)+) => {$(
        mod $name {
            #[test]
            $(#[$mark])?
            fn models_compute_as_the_codec_does() {
                for poly in $polys {
                    crate::simulation::check::<$m>(crate::plan(poly).spec().code());
                }
            }

            #[test]
            $(#[$mark])?
            fn models_are_equivalent_to_the_verilog() {
                for poly in $polys {
                    crate::equivalence::check::<$m>(&crate::plan(poly));
                }
            }
        }
    )+};
}

fields! {
    m3: 3, [0xb, 0xd];
    m4: 4, [0x13, 0x19];
    #[ignore = "long"] sweep_m5: 5, [0x25, 0x3d];
    #[ignore = "long"] sweep_m6: 6, [0x43, 0x67];
    #[ignore = "long"] sweep_m7: 7, [0x89, 0x83];
    m8: 8, [0x11d, 0x187];
    #[ignore = "long"] sweep_m9: 9, [0x211, 0x259];
    m10: 10, [0x409];
    #[ignore = "long"] sweep_m11: 11, [0x805];
    #[ignore = "long"] sweep_m12: 12, [0x1053, 0x1069];
    #[ignore = "long"] sweep_m13: 13, [0x201b];
    #[ignore = "long"] sweep_m14: 14, [0x4443];
    #[ignore = "long"] sweep_m15: 15, [0x8003];
    #[ignore = "long"] sweep_m16: 16, [0x1100b];
}
