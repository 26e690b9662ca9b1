//! The sideband, the further status ports and the bypass.

use rsforge_cosim::Bench;
use rsforge_rtl::{Builder, Core, Frame, Status};
use serde_json::Value;

use crate::features::passes;
use crate::prove::{claims, statement};
use crate::support::Sandbox;

const ALL: &str = "--sideband 5 --status bits,errors,erasures,framing --bypass";

#[test]
fn the_ports_are_those_of_the_interface() {
    let names = |flags: &str, top: &str| {
        let sandbox = Sandbox::with_core(&format!("--preset dvb --lanes 2 --erasures {flags}"));
        let manifest: Value = serde_json::from_str(&sandbox.read("c.json")).unwrap();
        let named = |port: &Value| format!("{} {}", port["name"].as_str().unwrap(), port["bits"]);
        Vec::from_iter(manifest["ports"][top].as_array().unwrap().iter().map(named))
    };
    let added = |flags, top| {
        let (plain, mut all) = (names("", top), names(flags, top));
        all.retain(|port| !plain.contains(port));
        all.join(", ")
    };
    assert_eq!(added(ALL, "encoder"), "s_axis_mark 5, m_axis_mark 5");
    for (flags, ports) in [
        ("--status bits", "stat_bits_set 8, stat_bits_cleared 8"),
        ("--status errors", "m_axis_error 16"),
        ("--status erasures", "stat_erasures 8"),
        (
            "--status framing",
            "m_axis_parity 2, stat_short 1, stat_long 1",
        ),
        ("--bypass", "cfg_correct 1"),
    ] {
        assert_eq!(added(flags, "decoder"), ports);
    }
}

#[test]
fn the_verilog_reports_errors_that_were_worked_out_by_hand() {
    let builder = Builder::new()
        .n(7)
        .k(3)
        .bypass(true)
        .output(rsforge_rtl::Output::Message);
    let core = Core::generate(
        builder
            .status([Status::Bits, Status::Errors])
            .plan("c")
            .unwrap(),
    );
    let mut word = core.plan.spec().code().encode(&[0b110, 2, 3]);
    let parity_ones = word[6].count_ones() as usize;
    // The decoder has to set one bit and clear one here, and to clear the last symbol's zeros.
    (word[0], word[6]) = (0b011, 0b111);
    assert!(parity_ones < 3);
    let mut bypassed = Frame::new(word.clone());
    bypassed.is_bypassed = true;
    let bench = Bench::build(&core, &|_| {}).unwrap();
    let results = bench
        .decode_frames(&[Frame::new(word), bypassed])
        .unwrap()
        .unwrap();
    assert_eq!(
        [results[0].symbols[0], results[1].symbols[0]],
        [0b110, 0b011]
    );
    for result in results {
        assert_eq!((result.errors, result.corrected), (vec![0b101, 0, 0], 2));
        assert_eq!(result.flips, [1, 1 + 3 - parity_ones]);
    }
}

#[test]
fn a_word_core_has_them_too() {
    passes(
        "--n 9 --k 5 --interface word --stages 2 --interleave 2 --erasures --output message \
         --sideband 20 --status bits,errors,erasures --bypass --monitor",
    );
}

#[test]
fn each_is_held_to_the_model_by_cosim_and_by_prove() {
    let flags = format!("--n 7 --k 3 --output message {ALL}");
    let sandbox = Sandbox::with_core(&flags);
    let report = sandbox.run("prove --rtl . --json").succeeds().json();
    assert_eq!(report["correction_proved"], true);
    let skipped = Vec::from_iter(claims(&report, "skipped").into_iter().map(statement));
    assert_eq!(skipped, ["the decoder never overflows its queue of marks"]);

    sandbox.edit("c_frame_sum.v", "midway_q <= !last", "midway_q <= 1'b0");
    sandbox.run("cosim --rtl .").exits(1).says("mismatch");
    sandbox.run("prove --rtl .").exits(1).says("refuted");
}

#[test]
#[ignore = "a sweep"]
fn sweep_every_family_and_architecture() {
    let codes = [
        "--preset dvb",
        "--preset kr4 --lanes 16 --output message",
        "--n 20 --k 16 --m 5 --interleave 3",
        "--n 15 --k 14 --byte-align",
        "--n 7 --k 3 --lanes 7 --fold 1 --erasures --output message",
        "--n 31 --k 25 --variable-length --min-length 9 --on-failure passthrough --erasures",
        "--n 15 --k 7 --interleave 2 --algorithm multi-sequence --erasures",
        "--n 15 --k 7 --interleave 3 --algorithm gauss --lanes 3",
        "--n 15 --k 9 --symbol-degree 2 --lanes 2 --output message --erasures",
        "--n 15 --k 2 --algorithm power",
        "--family gabidulin --m 6 --k 2 --erasures --lanes 2",
        "--n 12 --k 8 --m 8 --zero-fill trailing",
    ];
    let fails = |code: &&str| {
        std::panic::catch_unwind(|| passes(&format!("{code} {ALL} --monitor"))).is_err()
    };
    let failed = Vec::from_iter(codes.into_iter().filter(fails));
    assert!(failed.is_empty(), "{failed:#?}");
}

#[test]
fn an_option_that_is_off_leaves_the_verilog_as_it_is() {
    let off =
        Sandbox::with_core("--n 7 --k 3 --sideband 0 --status none --bypass=false --monitor=false");
    assert_eq!(off.tree("."), Sandbox::with_core("--n 7 --k 3").tree("."));
    for module in [
        "line",
        "beat_queue",
        "frame_sum",
        "parity_lanes",
        "skid_part",
        "monitor",
    ] {
        assert!(!off.read("c.f").contains(&format!("c_{module}.v")));
    }
}

#[test]
fn a_config_takes_the_groups_in_any_form() {
    for value in [
        "[\"framing\", \"bits\"]",
        "\"bits,framing\"",
        "Framing, bits, bits",
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("a.toml", format!("n = 7\nk = 3\nstatus = {value}\n"));
        let manifest = sandbox
            .run("generate --config a.toml --out . --json")
            .succeeds()
            .json();
        assert_eq!(
            manifest["options"]["status"],
            serde_json::json!(["bits", "framing"])
        );
        assert!(
            sandbox
                .read("README.md")
                .contains(" --status bits,framing ")
        );
    }
}

#[test]
fn wrong_requests_name_the_cure() {
    for (flags, words) in [
        ("--status bit", "use bits or errors or erasures or framing"),
        ("--sideband 1025", "from 0 to 1024 bits"),
        ("--monitor --monitor-bits 33", "from 4 to 32 bits"),
        ("--monitor-bits 16", "only with --monitor"),
        ("--interface word --status framing", "cannot go together"),
    ] {
        Sandbox::new()
            .run(&format!("generate --n 7 --k 3 {flags}"))
            .exits(2)
            .says(words);
    }
}
