//! Cores of many codes under Verilator.

use serde_json::Value;

use crate::support::Sandbox;

/// Runs `cosim`, and checks that the report's coverage and timing are what this core allows.
pub fn passes(flags: &str) -> Value {
    let sandbox = Sandbox::new();
    sandbox
        .run(&format!("generate {flags} --name core --out core"))
        .succeeds();
    let manifest: Value = serde_json::from_str(&sandbox.read("core/core.json")).unwrap();
    let report = sandbox
        .run(&format!("cosim {flags} --json"))
        .succeeds()
        .json();
    assert_eq!(report["passed"], true, "{flags}");
    assert_ne!(report["probed_blocks"], Value::Array(Vec::new()), "{flags}");
    for figure in [
        "latency_cycles",
        "cycles_per_frame",
        "encoder_latency_cycles",
    ] {
        assert_eq!(report[figure], manifest[figure], "{figure} of {flags}");
    }
    let option = |key: &str| manifest["options"][key].as_u64().unwrap();
    let (n, k, lanes) = (option("n"), option("k"), option("lanes"));
    assert_eq!(
        report["encoder_cycles_per_frame"],
        n.div_ceil(lanes),
        "{flags}"
    );
    if manifest["options"]["fold"] == "auto" {
        assert_eq!(
            report["cycles_per_frame"],
            n.div_ceil(lanes),
            "line rate of {flags}"
        );
    }
    let t = (n - k) / 2;
    let weights = report["decoder"]["error_weights"].as_array().unwrap();
    assert!(
        (0..=n.min(t + 3)).all(|weight| weights.contains(&weight.into())),
        "{flags}: {weights:?}"
    );
    let decoder = [
        ("failed_frames", true),
        ("errors_at_the_first_symbol", true),
        ("errors_at_the_last_symbol", true),
        ("errors_in_parity_alone", true),
        ("resets_between_input_and_output", true),
        ("corrected_frames", t >= 1),
        ("frames_decoded_to_another_codeword", true),
        (
            "roots_in_the_shortened_part",
            t >= 1 && n + 1 < 1 << option("m"),
        ),
        ("zero_discrepancies_in_corrected_frames", t >= 2),
        ("repeated_roots", t >= 2),
        ("wrong_spare_syndromes", (n - k) % 2 == 1),
    ];
    let stream = |symbols: u64| {
        [
            ("frames_back_to_back", true),
            ("frames_without_tlast", true),
            ("stalls_that_filled_every_buffer", true),
            ("resets_during_a_stall", true),
            ("random_initial_states", true),
            ("frames_with_early_tlast", symbols > lanes),
            ("resets_during_input", symbols > lanes),
            (
                "frames_with_noise_in_spare_lanes",
                !symbols.is_multiple_of(lanes),
            ),
        ]
    };
    for (top, points) in [
        ("decoder", &decoder[..]),
        ("decoder", &stream(n)),
        ("encoder", &stream(k)),
    ] {
        for &(point, possible) in points {
            assert_eq!(
                report[top][point].is_u64(),
                possible,
                "{point} in the {top} of {flags}"
            );
        }
    }
    report
}

/// A test for each core, so that they run side by side and fail by name.
macro_rules! cores {
    ($($(#[$attribute:meta])* $name:ident: $flags:literal,)+) => {
        $(#[test] $(#[$attribute])* fn $name() { $crate::cosim::passes($flags); })+
    };
}
pub(crate) use cores;

cores! {
    shortest: "--n 2 --k 1",
    one_message_symbol: "--n 7 --k 1",
    three_symbols_passthrough: "--n 3 --k 1 --on-failure passthrough",
    m3_first_root_1: "--n 7 --k 3 --first-root 1",
    m3_other_polynomial_odd_parity: "--n 6 --k 3 --field-poly 0xd --reset async-low",
    m4_full_array: "--n 15 --k 9 --fold 1",
    m4_low_rate_message: "--n 15 --k 2 --output message",
    m4_one_check_symbol: "--n 12 --k 11 --output message --on-failure passthrough",
    m4_five_check_symbols: "--n 13 --k 8 --root-step 7 --first-root 14",
    m5_slow_fold: "--n 20 --k 12 --fold 13",
    m5_odd_parity_passthrough: "--n 31 --k 24 --first-root 30 --on-failure passthrough",
    m5_slow_fold_message: "--n 14 --k 4 --m 5 --fold 3 --output message --reset async-low",
    m6_low_rate: "--n 40 --k 12 --first-root 3",
    m6_fold_2: "--n 63 --k 55 --fold 2 --field-poly 0x67 --root-step 5",
    m7_odd_parity: "--n 127 --k 122 --first-root 1",
    m7_fold_5: "--n 100 --k 89 --fold 5 --output message",
    m8_dvb: "--preset dvb",
    m8_dual_basis: "--preset ccsds-239 --n 80 --k 64 --output message --on-failure passthrough",
    m8_cd: "--preset cd-c1 --reset async-low",
    m8_uat: "--preset uat-short",
    m8_one_error: "--n 255 --k 253",
    m9_shortened: "--n 90 --k 84 --m 9 --root-step 2",
    m10_kr4: "--preset kr4",
    m10_three_check_symbols: "--n 24 --k 21 --m 10 --first-root 1000",
    m11: "--n 60 --k 53 --m 11 --root-step 3 --first-root 5",
    m12: "--n 33 --k 29 --m 12 --on-failure passthrough",
    m13: "--n 50 --k 44 --m 13 --reset async-low",
    m14: "--n 17 --k 15 --m 14 --output message",
    m15: "--n 70 --k 63 --m 15 --first-root 32767",
    m16: "--n 48 --k 42 --m 16 --root-step 7",
    m16_long: "--n 1500 --k 1496 --m 16",
    // A closed form's locator can be all zeros. At these lengths its n roots wrap to a count of one.
    zero_locator_of_one_error: "--n 9 --k 6 --m 5",
    zero_locator_of_two_errors: "--n 5 --k 1 --m 4 --lanes 5",
    #[ignore = "a sweep"] sweep_longest: "--n 65535 --k 65503",
    #[ignore = "a sweep"] sweep_most_parity: "--n 1023 --k 767",
}

#[test]
#[ignore = "a sweep"]
fn sweep_presets() {
    let presets = Sandbox::new().run("presets --json").succeeds().json();
    let presets = presets.as_array().unwrap();
    assert!(presets.len() > 20);
    for preset in presets {
        // The extended code is among the features.
        if preset["extended"] == "none" {
            passes(&format!("--preset {}", preset["name"].as_str().unwrap()));
        }
    }
}
