//! Gabidulin codes, as cores and through the model's commands.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::features::passes;
use crate::joint_cores::random_cores_pass;
use crate::support::Sandbox;

/// The core passes, and `cosim` gave it every rank up to n and a rank of 1 in every symbol.
fn corrects_by_rank(flags: &str) {
    let (manifest, report) = passes(&format!("--family gabidulin {flags}"));
    let (met, options) = (&report["decoder"], &manifest["options"]);
    let number = |key: &str| options[key].as_u64().unwrap();
    let ranks = met["error_weights"].as_array().unwrap();
    for rank in 0..=number("n") - number("k") {
        assert!(ranks.contains(&json!(rank)), "no rank {rank} in {flags}");
    }
    let jointly = options["algorithm"] != "auto" && options["algorithm"] != "ribm";
    for (point, due) in [
        ("errors_of_rank_one_in_every_symbol", true),
        ("failed_frames", true),
        ("output_stalls", true),
        ("resets_between_input_and_output", true),
        ("roots_in_the_shortened_part", number("n") < number("m")),
        ("errors_beside_erasures", options["erasures"] == true),
        ("frames_corrected_past_half_the_distance", jointly),
    ] {
        assert!(met[point].is_u64() || !due, "no {point} in {flags}");
    }
}

macro_rules! cores {
    ($($(#[$attribute:meta])* $name:ident: $flags:literal,)+) => {
        $(#[test] $(#[$attribute])* fn $name() { corrects_by_rank($flags); })+
    };
}

cores! {
    m4_erasures: "--m 4 --k 1 --erasures --reset async-low",
    m8: "--m 8 --k 4",
    m13_short: "--m 13 --k 2 --locators 3,0x1f,0x100,77,0x1234 --lanes 2 --output message",
    a_frame_a_clock: "--m 5 --n 4 --k 2 --lanes 4",
    m16: "--m 16 --k 12 --on-failure passthrough",
    multi_sequence: "--m 6 --n 5 --k 1 --interleave 3 --algorithm multi-sequence --erasures",
    gauss: "--m 5 --k 1 --interleave 3 --lanes 3 --algorithm gauss",
    symbol_degree: "--m 4 --k 1 --symbol-degree 2",
    #[ignore = "a sweep"] sweep_m4_short: "--m 4 --n 3 --k 1",
    #[ignore = "a sweep"] sweep_m8_short: "--m 8 --n 7 --k 2",
    #[ignore = "a sweep"] sweep_m8_multi_sequence: "--m 8 --k 2 --interleave 2 --algorithm multi-sequence",
    #[ignore = "a sweep"] sweep_m8_gauss: "--m 8 --k 2 --interleave 5 --algorithm gauss",
    #[ignore = "a sweep"] sweep_m13: "--m 13 --k 6",
    #[ignore = "a sweep"] sweep_m16_short: "--m 16 --n 11 --k 4 --erasures",
    #[ignore = "a sweep"] sweep_m16_low_rate: "--m 16 --k 2",
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_options() {
    let mut rng = Rng::with_seed(7);
    random_cores_pass(|| {
        let m = rng.usize(3..=7);
        let (n, depth) = (rng.usize(2..=m), rng.usize(1..=3));
        let (k, lanes) = (
            rng.usize(1..n),
            [1, depth, rng.usize(1..=n * depth)][rng.usize(..3)],
        );
        let algorithm = ["ribm", "ribm", "multi-sequence", "gauss"][rng.usize(..4)];
        let mut flags = format!(
            "--family gabidulin --m {m} --n {n} --k {k} --interleave {depth} --lanes {lanes} \
             --algorithm {algorithm}"
        );
        let others = [
            "erasures",
            "symbol-degree 2",
            "fold 2",
            "output message",
            "on-failure passthrough",
            "reset async-low",
        ];
        for option in others.into_iter().filter(|_| rng.u8(..3) == 0) {
            flags += &format!(" --{option}");
        }
        flags
    });
}

#[test]
fn the_rate_is_stated() {
    let generate = |flags: &str| {
        let run = Sandbox::new().run(&format!("generate --family gabidulin {flags} --json"));
        let manifest = run.succeeds().json();
        (
            manifest["cycles_per_frame"].clone(),
            manifest["notes"].to_string(),
        )
    };
    assert_eq!(generate("--m 8 --k 4"), (json!(8), "[]".to_owned()));
    for (flags, cycles, note) in [
        ("--m 8 --k 2 --fold 2", 13, "--fold auto is faster"),
        ("--m 16 --k 2 --erasures", 106, "too many multipliers"),
    ] {
        let (stated, notes) = generate(flags);
        assert!(
            stated == cycles && notes.contains(note),
            "{flags}: {stated}, {notes}"
        );
    }
}

#[test]
fn what_is_no_gabidulin_code_is_refused() {
    for (flags, reason) in [
        ("--k 2 --locators 1,2,4,7", "independent"),
        ("--m 4 --n 5 --k 2", "--n"),
        ("--n 17 --k 2", "--n"),
        ("--k 2", "--n and --k"),
        ("--m 4 --k 2 --locators 1,2,0,8", "locators"),
        ("--m 4 --k 2 --multipliers 1,1,1,1", "--family grs"),
        ("--m 4 --k 2 --puncture 1", "a lower --n"),
        ("--m 4 --k 2 --first-root 1", "--first-root"),
        ("--m 4 --k 2 --variable-length", "of one size"),
        ("--m 8 --k 1 --algorithm power", "have a rank"),
        ("--m 4 --k 2 --algorithm euclid", "twist"),
    ] {
        for command in ["generate", "decode"] {
            let run = Sandbox::new().run(&format!("{command} --family gabidulin {flags}"));
            run.exits(2).says(reason);
        }
    }
}

#[test]
fn decode_reports_the_rank() {
    let run = |command: &str, frame: &str| {
        Sandbox::new().pipe(
            &format!("{command} --family gabidulin --m 8 --k 4 --json"),
            frame,
        )
    };
    let sent = run("encode", "1 2 3 5").succeeds().json()["codeword"].clone();
    let damaged = |error: &dyn Fn(usize) -> u64| {
        let symbols = sent.as_array().unwrap().iter().enumerate();
        Vec::from_iter(symbols.map(|(i, x)| format!("{:x}", x.as_u64().unwrap() ^ error(i))))
    };
    let corrects = |symbols: Vec<String>, rank: u64| {
        let line = run("decode", &symbols.join(" ")).succeeds().json();
        assert_eq!(
            (&line["codeword"], &line["corrected"]),
            (&sent, &Value::from(rank))
        );
    };
    corrects(damaged(&|_| 0x80), 1);
    corrects(damaged(&|i| [0x80, 0x81, 0x01][i % 3]), 2);
    let mut erased = damaged(&|_| 0x80);
    (erased[0], erased[1]) = ("?".to_owned(), "?".to_owned());
    corrects(erased, 3);
    run("decode", &damaged(&|i| [1, 2, 0, 0x80][i % 4]).join(" "))
        .exits(1)
        .says("higher rank than t = 2");
}

#[test]
fn both_schemes_decode_a_punctured_code_alike() {
    let mut rng = Rng::with_seed(7);
    let word = |_| Vec::from_iter((0..4).map(|_| format!("{:x} ", rng.u8(..)))).concat() + "\n";
    let words: String = (0..400).map(word).collect();
    let [first, fifth] = ["multi-sequence", "virtual"].map(|algorithm| {
        let flags = "--family gabidulin --m 4 --k 1 --symbol-degree 2 --json";
        Sandbox::new()
            .pipe(&format!("decode {flags} --algorithm {algorithm}"), &words)
            .exits(1)
            .text()
    });
    assert!(first == fifth && first.contains(r#""corrected": 2"#));
}
