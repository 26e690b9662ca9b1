//! Erasures, interleaving, variable frames, puncturing, extension and the other families, as cores.

use serde_json::Value;

use crate::support::Sandbox;

/// The core is clean, and passes its own bench and `cosim`. Returns its manifest and that report.
pub fn passes(flags: &str) -> (Value, Value) {
    crate::verilog::is_clean(flags);
    let sandbox = Sandbox::new();
    let manifest = sandbox
        .run(&format!("generate {flags} --out core --json"))
        .succeeds()
        .json();
    let report = sandbox.run("cosim --rtl core --json").succeeds().json();
    let is_probed = report["probed_blocks"] != Value::Array(Vec::new());
    let is_plain_logic = manifest["architecture"]["errors"] == "direct";
    assert_eq!(is_probed, !is_plain_logic, "{flags}");
    for figure in [
        "latency_cycles",
        "cycles_per_frame",
        "encoder_latency_cycles",
    ] {
        assert_eq!(report[figure], manifest[figure], "{figure} of {flags}");
    }
    (manifest, report)
}

/// It also keeps line rate, and `cosim` met what its options call for.
pub fn works(flags: &str) {
    let (manifest, report) = passes(flags);
    let options = &manifest["options"];
    let (number, is_on) = (
        |key: &str| options[key].as_u64().unwrap(),
        |key: &str| options[key] == true,
    );
    let (sent, depth) = (number("n") - number("puncture"), number("interleave"));
    let beats = (sent * depth).div_ceil(number("lanes"));
    assert_eq!(report["encoder_cycles_per_frame"], beats, "{flags}");
    if options["fold"] == "auto" && !is_on("variable_length") && number("lanes") <= sent {
        assert_eq!(report["cycles_per_frame"], beats, "line rate of {flags}");
    }
    let bound = sent - number("k");
    let extends = options["extended"] != "none" || options["family"] == "ext5";
    for (point, due) in [
        ("failed_frames", true),
        ("stalls_that_filled_every_buffer", true),
        ("corrected_frames", bound >= 2),
        ("as_many_erasures_as_can_be_corrected", is_on("erasures")),
        ("too_many_erasures", is_on("erasures")),
        ("erased_symbols_that_were_right", is_on("erasures")),
        ("errors_beside_erasures", is_on("erasures") && bound >= 3),
        ("frames_with_good_and_failed_codewords", depth > 1),
        (
            "corrected_errors_in_an_extension_symbol",
            extends && bound >= 2,
        ),
        (
            "shortened_frames",
            is_on("variable_length") && number("k") > 1,
        ),
        ("frames_too_short", is_on("variable_length")),
        ("frames_too_long", is_on("variable_length")),
        (
            "frames_with_less_parity",
            is_on("variable_parity") && bound >= 2,
        ),
        ("parity_counts_out_of_range", is_on("variable_parity")),
    ] {
        assert!(
            !due || report["decoder"][point].is_u64(),
            "no {point} in {flags}"
        );
    }
}

macro_rules! cores {
    ($($(#[$attribute:meta])* $name:ident: $flags:literal,)+) => {
        $(#[test] $(#[$attribute])* fn $name() { works($flags); })+
    };
}

cores! {
    erasures_alone: "--n 20 --k 13 --m 6 --erasures",
    one_erasure: "--n 6 --k 5 --erasures --lanes 4",
    erasures_in_paired_arrays: "--n 26 --k 21 --m 6 --erasures --lanes 11",
    erasures_in_the_dual_basis: "--preset ccsds-239 --n 12 --k 7 --erasures --extended high --lanes 2",
    variable_dual_basis: "--preset ccsds-239 --n 12 --k 8 --variable-length --variable-parity",
    variable_closed_form: "--n 14 --k 12 --variable-length --lanes 3 --output message",
    variable_detection: "--n 5 --k 4 --variable-parity --interleave 2 --lanes 2",
    j83b: "--preset j83b",
    longest_extended: "--n 8 --k 3 --extended low --lanes 7",
    ext5_m5: "--family ext5 --m 5 --erasures",
    #[ignore = "a sweep"] sweep_dvb_erasures: "--preset dvb --erasures",
    #[ignore = "a sweep"] sweep_dvb_euclid: "--preset dvb --algorithm euclid",
    #[ignore = "a sweep"] sweep_ext5_m11: "--family ext5 --m 11 --erasures --lanes 16",
    #[ignore = "a sweep"] sweep_wimax: "--n 52 --k 36 --m 8 --puncture 12 --variable-length",
}

/// Icarus would take minutes over these.
#[test]
#[ignore = "a sweep"]
fn sweep_interleaved_standards() {
    let ccsds = (1..=8).map(|depth| format!("ccsds-223 --interleave {depth}"));
    let others = [
        "ccsds-223 --interleave 5 --lanes 4",
        "g709 --interleave 16",
        "g709 --interleave 16 --lanes 16",
        "kp4 --interleave 2 --lanes 5",
        "kp4 --interleave 2 --lanes 32",
        "kr4 --erasures --lanes 16",
        "uat-uplink --interleave 6",
    ];
    for flags in ccsds.chain(others.map(str::to_owned)) {
        let report = Sandbox::new()
            .run(&format!("cosim --preset {flags} --json"))
            .succeeds()
            .json();
        assert_eq!(
            report["cycles_per_frame"], report["encoder_cycles_per_frame"],
            "{flags}"
        );
    }
}
