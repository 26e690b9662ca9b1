//! `--link`: what both formats share.

mod ccsds;
mod ethernet;

use serde_json::Value;

use crate::support::Sandbox;

/// The core is clean, and passes its own bench and `cosim`, which met these `points` in the receiver.
/// Returns its manifest.
fn works(flags: &str, points: &[&str]) -> Value {
    crate::verilog::is_clean(flags);
    let sandbox = Sandbox::with_core(flags);
    let report = sandbox.run("cosim --rtl . --json").succeeds().json();
    for point in points {
        assert!(
            report["decoder"][point].is_u64(),
            "no {point} in {flags}: {report}"
        );
    }
    serde_json::from_str(&sandbox.read("c.json")).unwrap()
}

/// A line as `--format bits` has it.
fn digits(line: &[bool]) -> String {
    line.iter()
        .map(|&bit| if bit { "1 " } else { "0 " })
        .collect()
}

fn bits_of_digits(text: &str) -> Vec<bool> {
    text.chars()
        .filter(|own| !own.is_whitespace())
        .map(|own| own == '1')
        .collect()
}

#[test]
fn what_cannot_be_built_is_refused_with_the_cure() {
    for (flags, words) in [
        ("--preset dvb --line-bits 8", "--link"),
        (
            "--preset kr4 --link 64b66b --randomizer long",
            "--link ccsds",
        ),
        (
            "--preset ccsds-223 --link ccsds --markers none",
            "--link 64b66b",
        ),
        ("--preset kr4 --link ccsds", "--preset ccsds-223"),
        ("--preset dvb --link 64b66b", "--preset kr4 or kp4"),
        (
            "--preset ccsds-223 --link ccsds --line-bits 65",
            "from 1 to 64",
        ),
        (
            "--preset ccsds-223 --link ccsds --line-bits 0",
            "from 1 to 64",
        ),
        (
            "--preset ccsds-223 --link ccsds --marker-errors 11",
            "from 0 to 10",
        ),
        (
            "--preset kp4 --link 64b66b --line-bits 128",
            "64, 66, 80 or 160",
        ),
        ("--preset kr4 --link 64b66b --lanes 2", "leave --lanes out"),
        (
            "--preset kr4 --link 64b66b --interleave 2",
            "--interleave cannot go together",
        ),
        (
            "--preset ccsds-223 --link ccsds --erasures",
            "--erasures cannot go together",
        ),
        (
            "--preset ccsds-223 --link ccsds --interface word",
            "--interface word cannot go together",
        ),
    ] {
        let sandbox = Sandbox::new();
        sandbox
            .run(&format!("generate {flags} --out core"))
            .exits(2)
            .says(words);
        assert!(sandbox.tree(".").is_empty(), "{flags}");
    }
}
