//! The cores that decode past half the distance.

use fastrand::Rng;

use crate::features::passes;
use crate::support::Sandbox;

/// The core passes, and `cosim` took it to its radius and past it.
fn reaches(flags: &str) {
    let (manifest, report) = passes(flags);
    let rows = ["interleave", "symbol_degree"].map(|key| manifest["options"][key].as_u64());
    for (point, due) in [
        ("frames_corrected_past_half_the_distance", true),
        ("frames_past_the_radius", true),
        ("linearly_dependent_errors", rows != [Some(1); 2]),
    ] {
        let met = report["decoder"][point].is_u64();
        assert!(met || !due, "no {point} in {flags}");
    }
}

macro_rules! cores {
    ($($(#[$attribute:meta])* $name:ident: $flags:literal,)+) => {
        $(#[test] $(#[$attribute])* fn $name() { reaches($flags); })+
    };
}

cores! {
    multi_sequence: "--n 13 --k 7 --interleave 2 --algorithm multi-sequence --first-root 3",
    erased_columns: "--n 15 --k 7 --interleave 3 --lanes 3 --algorithm multi-sequence --erasures --puncture 1",
    gauss: "--n 14 --k 8 --interleave 4 --lanes 4 --algorithm gauss --output message",
    extended_gauss: "--n 8 --k 3 --interleave 4 --algorithm gauss --extended low --reset async-low",
    erased_extension: "--n 8 --k 3 --interleave 2 --algorithm multi-sequence --extended high --erasures",
    symbol_degree: "--n 7 --k 3 --symbol-degree 3 --lanes 2 --erasures --on-failure passthrough",
    power: "--n 14 --k 2 --algorithm power --first-root 5 --root-step 2",
    #[ignore = "a sweep"] sweep_jt65: "--preset jt65 --algorithm power",
    #[ignore = "a sweep"] sweep_dvb_multi_sequence: "--preset dvb --interleave 3 --algorithm multi-sequence",
    #[ignore = "a sweep"] sweep_dvb_wide_multi_sequence: "--preset dvb --interleave 3 --lanes 3 --algorithm multi-sequence",
    #[ignore = "a sweep"] sweep_dvb_gauss: "--preset dvb --interleave 16 --algorithm gauss",
    #[ignore = "a sweep"] sweep_dvb_wide_gauss: "--preset dvb --interleave 16 --lanes 16 --algorithm gauss",
    #[ignore = "a sweep"] sweep_dual_basis: "--preset ccsds-239 --n 20 --k 3 --algorithm power --erasures",
}

/// A small code with a joint decoder and any options. Some of these are refused.
fn random_flags(rng: &mut Rng) -> String {
    let m = rng.u32(3..=5);
    let n = rng.usize(4..(1usize << m).min(20));
    let algorithm = ["multi-sequence", "gauss", "power"][rng.usize(..3)];
    let (k, depth, degree) = match algorithm {
        "power" => (rng.usize(1..=(n / 4).max(1)), 1, 1),
        _ => (
            n - rng.usize(2..n.min(9)),
            rng.usize(1..=4),
            rng.usize(..4).max(1),
        ),
    };
    let lanes = [1, depth, depth * rng.usize(1..n - 1), depth.min(2)][rng.usize(..4)];
    let mut flags = format!(
        "--n {n} --k {k} --m {m} --algorithm {algorithm} --interleave {depth} \
         --symbol-degree {degree} --lanes {lanes}"
    );
    let list = |values: Vec<u32>| format!("{values:?}").replace([' ', '[', ']'], "");
    flags += &match rng.u8(..5) {
        0 => format!(
            " --family grs --locators {} --multipliers {}",
            list(rng.choose_multiple(1..1 << m, n)),
            list((0..n).map(|_| rng.u32(1..1 << m)).collect())
        ),
        1 => format!(" --extended {}", ["low", "high"][rng.usize(..2)]),
        _ => format!(
            " --first-root {} --root-step {}",
            rng.u32(..7),
            1 << rng.u32(..3)
        ),
    };
    let others = [
        "erasures",
        "puncture 1",
        "output message",
        "on-failure passthrough",
        "reset async-low",
    ];
    for option in others.into_iter().filter(|_| rng.u8(..4) == 0) {
        flags += &format!(" --{option}");
    }
    flags
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_options() {
    let mut rng = Rng::with_seed(6);
    random_cores_pass(|| random_flags(&mut rng));
}

/// Tries the first 60 of these flags that are not refused.
pub fn random_cores_pass(flags: impl FnMut() -> String) {
    let is_built = |flags: &String| match Sandbox::new().run(&format!("generate {flags}")) {
        run if run.status == 0 => true,
        run => run.exits(2).status == 0,
    };
    let cores = std::iter::repeat_with(flags).filter(is_built);
    let fails = |flags: &String| std::panic::catch_unwind(|| passes(flags)).is_err();
    let failed: Vec<String> = cores.take(60).filter(fails).collect();
    assert!(failed.is_empty(), "{failed:#?}");
}

#[test]
fn dvb_keeps_line_rate_and_its_data_sheet_gives_the_odds() {
    for (options, beats, row, warning) in [
        (
            "3 --algorithm multi-sequence",
            612,
            "| 12 | 3.9e-3 |",
            "Up to 8 bad columns are always",
        ),
        (
            "3 --algorithm multi-sequence --lanes 3",
            204,
            "| 0 to 8 | 0 |",
            "scattered",
        ),
        (
            "16 --algorithm gauss",
            3264,
            "| 15 | 1.5e-5 |",
            "can do worse than a conventional decoder",
        ),
    ] {
        let sandbox = Sandbox::new();
        let command = format!("generate --preset dvb --interleave {options} --out core --json");
        let manifest = sandbox.run(&command).succeeds().json();
        assert_eq!(manifest["cycles_per_frame"], beats, "{options}");
        let sheet = sandbox.read("core/README.md");
        assert!(sheet.contains(row) && sheet.contains(warning), "{sheet}");
    }
}

#[test]
fn what_the_hardware_lacks_is_refused_or_noted() {
    let run = |options: &str| {
        Sandbox::new().run(&format!("generate --n 15 --k 9 --interleave 4 {options}"))
    };
    run("--algorithm gauss --lanes 3")
        .exits(2)
        .says("a divisor or a multiple of 4");
    run("--algorithm gauss --erasures")
        .exits(2)
        .says("multi-sequence and the model do");
    run("--algorithm gauss --lanes 4")
        .succeeds()
        .says("does not keep line rate");
}

#[test]
fn a_radius_below_that_of_the_default_decoder_is_noted() {
    let generate = |depth| {
        Sandbox::new()
            .run(&format!(
                "generate --n 15 --k 9 --algorithm gauss --interleave {depth}"
            ))
            .succeeds()
    };
    generate(2).says("below the default decoder's t = 3; it gains from --interleave 4 on");
    assert!(!generate(3).stderr.contains("radius"));
}
