//! `--interface word`: a whole frame at once, through logic alone or some stages.

use fastrand::Rng;
use serde_json::Value;

use crate::cosim_faults::caught;
use crate::cosim_words::every_word;
use crate::features::passes;
use crate::prove::{claims, statement};
use crate::prove_faults::refutes;
use crate::support::{Run, Sandbox};

const STAGED: &str = "--n 7 --k 3 --interface word --stages 2";

/// It is clean and exact, and `cosim` has stalled and reset its pipeline.
fn works(code: &str, stages: usize) {
    let flags = format!("{code} --interface word --stages {stages}");
    let (manifest, report) = passes(&flags);
    for figure in ["latency_cycles", "encoder_latency_cycles"] {
        assert_eq!(manifest[figure], stages, "{flags}");
    }
    let met = |point: &str| report["decoder"][point].is_u64();
    assert!(met("failed_frames"), "{flags}");
    assert!(stages == 0 || met("output_stalls"), "{flags}: {report}");
    assert!(
        stages == 0 || met("resets_between_input_and_output"),
        "{flags}: {report}"
    );
}

#[test]
fn one_error_of_a_listed_code() {
    works("--preset pcie6 --output message", 1);
}

#[test]
fn two_errors_in_interleaved_extended_words() {
    works(
        "--n 16 --k 11 --extended high --interleave 2 --reset async-low",
        3,
    );
}

#[test]
fn errors_and_erasures_in_logic_alone() {
    works(
        "--n 12 --k 5 --m 6 --erasures --puncture 1 --first-root 9",
        0,
    );
}

fn random_core(seed: u64) -> (String, usize) {
    let mut rng = Rng::with_seed(seed);
    let m = [rng.u32(3..=8), rng.u32(3..=16)][rng.usize(..2)];
    let n = rng.u32(3..(1 << m).min(20));
    let r = rng.u32(1..n.min(if m > 8 { 6 } else { 9 }));
    let mut code = format!("--k {} --m {m}", n - r);
    code += &match rng.u8(..5) {
        0 => {
            let list = |numbers: Vec<u32>| format!("{numbers:?}").replace([' ', '[', ']'], "");
            let locators = list(rng.choose_multiple(1..1 << m, n as usize));
            let multipliers = list((0..n).map(|_| rng.u32(1..1 << m)).collect());
            format!(" --family grs --locators {locators} --multipliers {multipliers}")
        }
        1 if r > 1 => format!(" --n {n} --extended {}", ["low", "high"][rng.usize(..2)]),
        2 => format!(" --n {n} --puncture {}", rng.u32(..r)),
        _ => format!(" --n {n} --first-root {} --root-step 2", rng.u32(..7)),
    };
    for option in [
        "erasures",
        "interleave 2",
        "output message",
        "reset async-low",
    ] {
        if rng.u8(..3) == 0 {
            code += &format!(" --{option}");
        }
    }
    (code, rng.usize(..8))
}

fn random_cores_work(seeds: std::ops::Range<u64>) {
    let fails = |(code, stages): &(String, usize)| {
        std::panic::catch_unwind(|| works(code, *stages)).is_err()
    };
    let failed = Vec::from_iter(seeds.map(random_core).filter(fails));
    assert!(failed.is_empty(), "{failed:#?}");
}

#[test]
fn random_codes_at_random_stages() {
    random_cores_work(0..3);
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_codes_at_random_stages() {
    random_cores_work(3..60);
}

#[test]
fn every_word_of_a_tiny_code() {
    every_word(5, 1, "--interface word --stages 1");
}

#[test]
#[ignore = "a sweep"]
fn sweep_every_word_for_each_solver() {
    every_word(6, 4, "--interface word");
    every_word(6, 3, "--interface word --stages 2 --first-root 3");
    every_word(7, 2, "--interface word --stages 3");
    every_word(7, 1, "--interface word --stages 5");
}

#[test]
fn without_stages_there_is_no_clock_and_no_register() {
    let sandbox = Sandbox::with_core("--n 10 --k 8 --m 8 --interface word --erasures");
    let manifest: Value = serde_json::from_str(&sandbox.read("c.json")).unwrap();
    let ports = |top: &str| {
        let ports = manifest["ports"][top].as_array().unwrap().iter();
        let named = |port: &Value| format!("{} {}", port["name"].as_str().unwrap(), port["bits"]);
        Vec::from_iter(ports.map(named)).join(", ")
    };
    assert_eq!(ports("encoder"), "in_data 64, out_data 80");
    assert_eq!(
        ports("decoder"),
        "in_data 80, in_erased 10, out_data 80, out_failed 1, out_corrected 2"
    );
    let files = sandbox.read("c.f").replace('\n', " ");
    let script = format!(
        "read_verilog {files}; hierarchy; proc; select -assert-none t:$dff t:$adff t:$mem*"
    );
    Run::of(sandbox.tool("yosys -q -p").arg(script)).succeeds();
}

#[test]
fn cosim_catches_a_broken_pipeline() {
    let late = "reg own; always @(posedge clk) own <= intact && !rst; assign late = own;";
    caught(STAGED, "c_valid_line", "late", late, "out_valid");
    caught(
        STAGED,
        "c_decoder",
        "out_failed",
        "assign out_failed = 1'b0;",
        "out_failed",
    );
    let restless = "reg [WIDTH-1:0] own; always @(posedge clk) own <= d; assign q = own;";
    caught(STAGED, "c_stage_register", "q", restless, "out_");
}

#[test]
fn the_bench_fails_a_broken_core() {
    let sandbox = Sandbox::with_core(STAGED);
    sandbox.edit("c_stage_register.v", "if (enable) ", "");
    Run::of(&mut sandbox.tool("iverilog -g2005 -o tb -c c.f c_tb.v")).succeeds();
    let printed = Run::of(&mut sandbox.tool("vvp -n tb")).exits(1).text();
    assert!(printed.starts_with("FAIL"), "{printed}");
}

fn correction_is_proved(flags: &str) {
    let prove = format!("prove {flags} --interface word --json");
    let report = Sandbox::new().run(&prove).succeeds().json();
    assert_eq!(report["correction_proved"], true, "{flags}");
    let skipped = claims(&report, "skipped");
    let is_of_failures = |claim: &&Value| statement(claim).contains("any word");
    assert!(skipped.iter().all(is_of_failures), "{flags}");
}

#[test]
fn correction_is_proved_at_the_sizes_of_memories() {
    correction_is_proved("--n 18 --k 16 --m 8");
    correction_is_proved("--n 36 --k 32 --m 8 --stages 4");
}

#[test]
#[ignore = "a sweep"]
fn sweep_correction_is_proved_of_other_codes() {
    correction_is_proved("--n 19 --k 17 --m 16 --stages 1");
    correction_is_proved("--preset pcie6 --interleave 3 --stages 2");
    correction_is_proved("--n 8 --k 2 --extended low --erasures --stages 5");
}

#[test]
fn a_decoder_that_is_wrong_for_one_error_alone_is_refuted() {
    // The random words would hardly meet it, so it takes the proof.
    let rare = "assign out_failed = failed || syndromes[7:0] == 8'ha5 && fits[17];";
    let edit = ("decoder", "assign out_failed = failed;", rare);
    refutes(
        "--n 18 --k 16 --m 8 --interface word",
        &[edit],
        &["every pattern"],
    );
}

#[test]
fn a_pipeline_that_ignores_its_enable_or_its_reset_is_refuted() {
    let edits = [
        ("stage_register", "if (enable) ", ""),
        ("valid_line", "if (rst)", "if (rst && enable)"),
    ];
    refutes(STAGED, &edits, &["decoder is right on", "a reset drops"]);
}

#[test]
fn a_decoder_that_depends_on_the_codeword_is_not_proved() {
    let sandbox = Sandbox::with_core("--n 18 --k 16 --m 8 --interface word");
    let rare = "= failed || &in_data[63:0];";
    sandbox.edit("c_decoder.v", "= failed;", rare);
    let report = sandbox.run("prove --rtl . --json").exits(1).json();
    assert_eq!(report["correction_proved"], false);
}

#[test]
fn synth_times_it_between_registers_that_it_does_not_count() {
    let synth = |more: &str| {
        let line = format!(
            "synth --n 7 --k 5 --interface word --target ice40 --top decoder --json {more}"
        );
        Sandbox::new().run(&line).succeeds().json()["decoder"].take()
    };
    let (timed, alone) = (synth("--seeds 1"), synth("--no-place"));
    assert!(timed["clock_mhz"].as_f64().unwrap() > 0.0);
    assert_eq!([&timed["flip_flops"], &timed["rams"]], [0, 0]);
    // Its ports have 45 bits.
    let [with, without] = [&timed, &alone].map(|report| report["cells"].as_u64().unwrap());
    assert!(with.abs_diff(without) < 10, "{with} and {without}");
}

#[test]
fn explore_sweeps_the_stages() {
    let stages = |more: &str| {
        let line =
            format!("explore --n 36 --k 32 --interface word --target ecp5 --list --json {more}");
        let report = Sandbox::new().run(&line).succeeds().json();
        let all = report["candidates"].as_array().unwrap().iter();
        let tried = all.filter(|core| core["status"] == "planned");
        Vec::from_iter(tried.map(|core| core["stages"].as_u64().unwrap()))
    };
    assert!(stages("").starts_with(&[0, 1, 2, 3, 4]));
    assert_eq!(stages("--max-latency 2"), [0, 1, 2]);
    assert_eq!(stages("--stages 5"), [5]);
}

#[test]
fn the_data_sheet_gives_the_share_of_miscorrections() {
    // Two errors give 255 pairs of values for each of the 16 other places, of 255 * 255.
    let sheet = Sandbox::with_core("--n 18 --k 16 --m 8 --interface word").read("README.md");
    let row = format!("| 2 | {:.3}% |", 100.0 * 16.0 / 255.0);
    assert!(
        sheet.contains(&row) && sheet.contains("\n| 3 | "),
        "{sheet}"
    );
}

#[test]
fn wrong_requests_name_the_cure() {
    for (flags, words) in [
        ("--n 18 --k 16 --stages 2", "only with --interface word"),
        ("--n 18 --k 16 --interface word --stages 65", "0 to 64"),
        ("--n 18 --k 16 --interface word --lanes 4", "--lanes"),
        ("--n 18 --k 16 --interface word --fold 1", "--fold"),
        (
            "--n 18 --k 16 --interface word --variable-length",
            "one size",
        ),
        ("--family ext5 --m 3 --interface word", "rs, grs and bch"),
        ("--preset kp4 --interface word", "the limits are"),
        ("--n 65535 --k 65279 --interface word", "the limits are"),
    ] {
        let sandbox = Sandbox::new();
        sandbox
            .run(&format!("generate {flags}"))
            .exits(2)
            .says(words);
        assert!(sandbox.tree(".").is_empty());
    }
    for (n, k) in [(40, 32), (72, 64)] {
        Sandbox::with_core(&format!(
            "--n {n} --k {k} --m 8 --interface word --erasures"
        ));
    }
}

#[test]
#[ignore = "a sweep"]
fn sweep_a_deep_stage_is_synthesized_in_parts_and_counted_whole() {
    let sandbox = Sandbox::with_core("--n 12 --k 8 --m 6 --interface word");
    assert!(sandbox.read("c_decoder.v").contains("keep_hierarchy"));
    for target in ["ice40", "ecp5", "xc7", "asic"] {
        let synth = format!("synth --rtl . --target {target} --top decoder --json");
        let report = sandbox.run(&synth).succeeds().json()["decoder"].take();
        let mut primitives = report["primitives"].as_object().unwrap().keys();
        assert!(primitives.all(|name| !name.contains("c_")), "{report}");
    }
    for gates in ["", "--target ice40"] {
        sandbox
            .run(&format!("cosim --rtl . --netlist {gates}"))
            .succeeds();
    }
}
