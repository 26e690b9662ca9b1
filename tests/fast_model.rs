//! Binary files through the fast model, against the same through the plain one.

use fastrand::Rng;
use rsforge_codec::Instructions;

use crate::support::{Run, Sandbox};

fn outcome(flags: &str, model: &str, input: &[u8]) -> (i32, Vec<u8>, String) {
    let sandbox = Sandbox::new();
    let run = Run::fed(
        sandbox
            .command(&format!("{flags} --format bin"))
            .env("RSFORGE_MODEL", model),
        input,
    );
    (run.status, run.stdout, run.stderr)
}

/// Output, messages and exit status are the same. Returns the first and the last.
fn alike(flags: &str, input: &[u8]) -> (i32, Vec<u8>) {
    let plain = outcome(flags, "plain", input);
    for set in Instructions::available() {
        assert!(
            outcome(flags, &set.name(), input) == plain,
            "{flags} with {set:?}"
        );
    }
    (plain.0, plain.1)
}

#[test]
fn every_model_gives_the_same_files() {
    let mut rng = Rng::with_seed(8);
    for (code, m, message_symbols, chance) in [
        (
            "--preset ccsds-223 --interleave 2 --output message",
            8,
            446 * 300,
            0.05,
        ),
        ("--preset kp4", 10, 514 * 150, 0.02),
        ("--n 31 --k 26 --variable-length", 5, 26 * 3000 + 7, 0.05),
    ] {
        let width = if m > 8 { 2 } else { 1 };
        let symbol = |_| rng.u16(..1 << m).to_le_bytes().into_iter().take(width);
        let messages: Vec<u8> = (0..message_symbols).flat_map(symbol).collect();
        let (status, mut frames) = alike(&format!("encode {code}"), &messages);
        assert_eq!(status, 0);
        for byte in frames.iter_mut().step_by(width) {
            *byte ^= if rng.f64() < chance { rng.u8(..32) } else { 0 };
        }
        assert_eq!(alike(&format!("decode {code}"), &frames).0, 1);
        // The frames in front of a bad symbol still come out.
        let last = frames.len() - 1;
        frames[last - 4000] = 0xff;
        let (status, output) = alike(&format!("decode {code}"), &frames[..last]);
        assert!(status == 2 && output.len() > last / 2);
    }
}

#[test]
fn a_model_that_is_not_there_is_refused() {
    let (status, _, said) = outcome("decode --preset dvb", "abacus", &[]);
    assert!(
        status == 2 && said.contains("use plain, portable"),
        "{said}"
    );
}
