//! The plan's choice among the three decoders, the memory that each needs, and the ePIBMA ones as cores.

use fastrand::Rng;
use serde_json::Value;

use crate::features::works;
use crate::support::{Run, Sandbox};

fn manifest(flags: &str) -> Value {
    let generate = format!("generate {flags} --name c --out core --json");
    Sandbox::new().run(&generate).succeeds().json()
}

#[test]
fn each_request_gets_its_architecture() {
    for (flags, solver, errors, passes) in [
        ("--preset dvb", "epibma", "paced", 1),
        ("--preset dvb --fold 6", "epibma", "paced", 1),
        ("--preset dvb --lanes 8", "epibma", "listed", 1),
        (
            "--preset dvb --lanes 8 --variable-length",
            "epibma",
            "listed",
            1,
        ),
        ("--preset dvb --interleave 3", "epibma", "paced", 3),
        (
            "--preset dvb --interleave 3 --lanes 6",
            "epibma",
            "paced",
            1,
        ),
        ("--preset dvb --algorithm ribm", "ribm", "stored", 1),
        (
            "--preset dvb --algorithm ribm --lanes 8",
            "ribm",
            "stored",
            1,
        ),
        ("--preset dvb --fold 1", "ribm", "stored", 1),
        ("--preset dvb --fold 3 --lanes 8", "ribm", "stored", 1),
        ("--preset dvb --erasures", "ribm", "stored", 1),
        ("--n 18 --k 16 --lanes 18", "closed-form", "stored", 1),
    ] {
        let built = &manifest(flags)["architecture"];
        assert_eq!(
            [&built["solver"], &built["errors"]],
            [solver, errors],
            "{flags}"
        );
        assert_eq!(built["passes"], passes, "{flags}");
    }
}

#[test]
fn epibma_is_refused_with_the_cause_where_it_cannot_be_built() {
    for (flags, cause) in [
        ("--preset dvb --erasures", "no erasures"),
        ("--n 16 --k 10 --extended low", "not extended"),
        ("--family gabidulin --m 6 --k 2", "for Reed-Solomon codes"),
        ("--n 200 --k 190 --m 12", "up to 10 bits"),
        ("--n 200 --k 197", "4 parity symbols"),
        ("--n 15 --k 9", "have to fit in n - 5"),
        (
            "--preset dvb --on-failure passthrough",
            "more than one lane",
        ),
        ("--preset dvb --lanes 8 --fold 2", "from 3 to"),
    ] {
        let generate = format!("generate {flags} --algorithm epibma");
        Sandbox::new()
            .run(&generate)
            .exits(2)
            .says(cause)
            .says("leave --algorithm out");
    }
}

/// As Yosys counts them. It makes no ROM of a table here.
fn ram_bits(sandbox: &Sandbox) -> u64 {
    let files = sandbox.read("c.f").replace('\n', " ");
    let script =
        format!("read_verilog -defer {files}; hierarchy -top c_decoder; tee -q -o stat.txt stat");
    Run::of(sandbox.tool("yosys -q -p").arg(script)).succeeds();
    let stat = sandbox.read("stat.txt");
    let total = stat
        .lines()
        .rfind(|line| line.contains("memory bits"))
        .unwrap();
    total
        .split_whitespace()
        .find_map(|word| word.parse().ok())
        .unwrap()
}

fn has_little_memory(flags: &str, bits_a_beat: u64) {
    let sandbox = Sandbox::with_core(flags);
    let manifest: Value = serde_json::from_str(&sandbox.read("c.json")).unwrap();
    let (bits, delayed) = (
        ram_bits(&sandbox),
        manifest["latency_cycles"].as_u64().unwrap() * bits_a_beat,
    );
    assert!(
        10 * bits <= 13 * delayed && 10 * bits >= 9 * delayed,
        "{flags}: {bits} for {delayed}"
    );
}

#[test]
fn the_rams_hold_little_more_than_the_latency() {
    has_little_memory("--preset dvb", 8);
    has_little_memory("--preset atsc", 8);
    has_little_memory("--preset ccsds-223 --interleave 5", 8);
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_rams_of_wide_cores_hold_little_more_than_the_latency() {
    has_little_memory("--preset g709 --interleave 16 --lanes 16", 128);
    has_little_memory("--preset kp4 --lanes 16", 160);
}

#[test]
fn paced_and_sorted_in_place() {
    works("--n 50 --k 43 --interleave 3 --first-root 5 --reset async-low --algorithm epibma");
}

#[test]
fn paced_side_by_side() {
    works("--n 90 --k 85 --interleave 2 --lanes 4 --output message --algorithm epibma");
}

#[test]
fn listed_by_two_units_in_turn() {
    works("--n 29 --k 18 --lanes 8 --output message --on-failure passthrough --algorithm epibma");
}

#[test]
fn listed_with_variable_length() {
    works("--n 31 --k 23 --lanes 3 --variable-length --reset async-low --algorithm epibma");
}

#[test]
#[ignore = "a sweep"]
fn sweep_a_queue_of_errors_that_is_too_short_misses_line_rate() {
    let sandbox = Sandbox::with_core("--n 60 --k 48 --lanes 6 --algorithm epibma");
    sandbox.edit("c_decoder.v", ".QUEUED_BEATS(7)", ".QUEUED_BEATS(2)");
    let report = sandbox.run("cosim --rtl . --json").exits(1).text();
    assert!(report.contains("late"), "{report}");
}

fn random_flags(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let m = rng.u32(4..=8);
    let n = rng.u32(12..(1 << m).min(140));
    let (r, depth) = (rng.u32(4..n.min(16)), [1, 1, 2, 3][rng.usize(..4)]);
    let lanes = [1, depth, 2 * depth, rng.u32(2..=n / 3)][rng.usize(..4)];
    let mut flags = format!(
        "--n {n} --k {} --m {m} --lanes {lanes} --interleave {depth} --first-root {} --algorithm epibma",
        n - r,
        rng.u32(..(1 << m) - 1)
    );
    for option in [
        " --output message",
        " --on-failure passthrough",
        " --reset async-low",
        " --variable-length",
    ] {
        if rng.u8(..4) == 0 {
            flags += option;
        }
    }
    flags
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_epibma_cores() {
    let is_built = |flags: &String| {
        let sandbox = Sandbox::new();
        let mut generate = sandbox.command(&format!("generate {flags}"));
        generate.output().unwrap().status.success()
    };
    let cores = Vec::from_iter((0..100).map(random_flags).filter(is_built));
    assert!(cores.len() >= 40, "{}", cores.len());
    let fails = |flags: &&String| std::panic::catch_unwind(|| works(flags)).is_err();
    assert_eq!(
        Vec::from_iter(cores.iter().filter(fails)),
        Vec::<&String>::new()
    );
}
