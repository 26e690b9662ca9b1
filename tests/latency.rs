//! Stream decoders that finish sooner: `--fold 1` on a frame a beat, and `--min-length`.

use fastrand::Rng;
use serde_json::Value;

use crate::features::passes;
use crate::prove::{claims, statement};
use crate::support::Sandbox;

#[test]
fn a_frame_a_beat_at_a_fold_of_one_needs_no_buffer() {
    let (manifest, _) = passes("--n 12 --k 8 --lanes 12 --fold 1 --output message");
    assert_eq!(manifest["architecture"]["errors"], "direct");
    assert_eq!(manifest["cycles_per_frame"], 1);
}

/// `cosim` holds each frame to the manifest's least beats, or to its own if those are more.
fn takes_only_its_own_beats(code: &str, length: usize) {
    let flags = format!("{code} --variable-length --min-length {length}");
    let (manifest, _) = passes(&flags);
    let (options, built) = (&manifest["options"], &manifest["architecture"]);
    let least = (length as u64).div_ceil(options["lanes"].as_u64().unwrap());
    let taken = built["least_beats"].as_u64();
    let taken = taken.or(manifest["cycles_per_frame"].as_u64());
    assert_eq!(taken, Some(least), "{flags}");
}

#[test]
fn short_frames_take_only_their_own_beats() {
    takes_only_its_own_beats("--n 31 --k 25", 9);
}

#[test]
fn short_frames_with_lanes_erasures_and_less_parity() {
    takes_only_its_own_beats("--n 26 --k 22 --lanes 3 --erasures --variable-parity", 7);
}

#[test]
fn a_wide_decoder_takes_a_frame_of_one_beat_on_every_clock() {
    let flags = "--n 28 --k 21 --lanes 18 --erasures --variable-length --min-length 12";
    let manifest: Value = serde_json::from_str(&Sandbox::with_core(flags).read("c.json")).unwrap();
    assert_eq!(manifest["architecture"]["least_beats"], 1);
}

#[test]
#[ignore = "a sweep"]
fn sweep_short_frames_of_g709() {
    takes_only_its_own_beats("--n 255 --k 239", 64);
}

fn random_code(seed: u64) -> (String, usize) {
    let mut rng = Rng::with_seed(seed);
    let n = rng.usize(6..40);
    let lanes = [1, rng.usize(1..=4), rng.usize(1..=n)][rng.usize(..3)];
    let mut code = format!("--n {n} --k {} --lanes {lanes}", n - rng.usize(1..n.min(8)));
    for option in [
        "erasures",
        "variable-parity",
        "output message",
        "on-failure passthrough",
        "reset async-low",
        ["fold 1", "algorithm euclid"][rng.usize(..2)],
    ] {
        if rng.u8(..4) == 0 {
            code += &format!(" --{option}");
        }
    }
    (code, rng.usize(1..=n))
}

#[test]
#[ignore = "a sweep"]
fn sweep_short_frames_of_random_codes() {
    let fails = |(code, length): &(String, usize)| {
        std::panic::catch_unwind(|| takes_only_its_own_beats(code, *length)).is_err()
    };
    let failed = Vec::from_iter((0..40).map(random_code).filter(fails));
    assert!(failed.is_empty(), "{failed:#?}");
}

#[test]
fn a_short_frame_that_stalls_the_input_is_caught() {
    let sandbox = Sandbox::with_core("--n 15 --k 13 --variable-length --min-length 5");
    sandbox.edit("c_decoder.v", ".LEAST_BEATS(5)", ".LEAST_BEATS(6)");
    sandbox.run("cosim --rtl .").exits(1);
}

#[test]
fn prove_says_what_it_leaves_to_its_samples_and_those_refute_a_short_queue() {
    let sandbox = Sandbox::with_core("--n 7 --k 5 --variable-length --min-length 3");
    let report = sandbox.run("prove --rtl . --json").succeeds().json();
    let skipped = Vec::from_iter(claims(&report, "skipped").into_iter().map(statement));
    assert!(matches!(skipped[..], [own] if own.contains("behind its framer")));
    sandbox.edit("c_frame_ends.v", "(QUEUE_BITS))", "(1))");
    sandbox.run("prove --rtl .").exits(1).says("refuted");
}

#[test]
fn wrong_lengths_name_the_cure() {
    for (flags, words) in [
        ("--min-length 64", "only with --variable-length"),
        ("--variable-length --min-length 0", "from 1 to n = 255"),
        ("--variable-length --min-length 256", "from 1 to n = 255"),
        ("--variable-length --min-length 2", "--min-length 4 or more"),
        (
            "--variable-length --min-length 64 --interleave 2",
            "--interleave",
        ),
        (
            "--variable-length --min-length 64 --puncture 2",
            "--puncture",
        ),
    ] {
        let generate = format!("generate --n 255 --k 239 {flags}");
        Sandbox::new().run(&generate).exits(2).says(words);
    }
}
