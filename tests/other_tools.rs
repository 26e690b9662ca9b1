//! The flags that the manual gives for other libraries' defaults, against those libraries.

use fastrand::Rng;

use crate::libfec::Libfec;
use crate::support::{Run, Sandbox};
use crate::words::{self, Params, random_word};

/// The `flags`, once they are known to stand in the manual's row for `tool`.
fn from_the_manual(tool: &str, flags: &'static str) -> &'static str {
    let mut rows = include_str!("../docs/other-tools.md").lines();
    let is_there = rows.any(|row| row.contains(tool) && row.contains(&format!("`{flags}`")));
    assert!(
        is_there,
        "docs/other-tools.md has no row for {tool} with {flags}"
    );
    flags
}

fn agrees(tool: &str, flags: &str, symbols: usize, m: u32) {
    let message = random_word(symbols, m, &mut Rng::with_seed(1));
    let input = String::from_iter(message.iter().map(|symbol| format!("{symbol} "))) + "\n";
    let sandbox = Sandbox::new();
    sandbox.write("encode.py", include_str!("other_tools/encode.py"));
    let mut python = sandbox.tool(&format!("python3 encode.py {tool}"));
    // Compiling its arithmetic would take galois longer than doing it.
    let theirs = Run::fed(python.env("NUMBA_DISABLE_JIT", "1"), input.as_bytes()).succeeds();
    let ours = sandbox
        .pipe(&format!("encode {flags} --format dec"), input)
        .succeeds();
    assert_eq!(ours.text(), theirs.text(), "{tool}");
}

#[test]
fn reedsolo() {
    agrees(
        "reedsolo",
        from_the_manual("RSCodec()", "--n 255 --k 245 --variable-length"),
        77,
        8,
    );
}

#[test]
fn galois() {
    let flags = from_the_manual("galois.ReedSolomon", "--first-root 1");
    agrees(
        "galois 127 117",
        &format!("--n 127 --k 117 {flags}"),
        117,
        7,
    );
    agrees(
        "galois 255 223",
        &format!("--n 132 --k 100 {flags}"),
        100,
        8,
    );
}

#[test]
fn libfec() {
    let (libfec, message) = (
        Libfec::build(),
        [random_word(223, 8, &mut Rng::with_seed(2))],
    );
    for (function, basis, flags) in [
        (
            "encode_rs_8",
            "conventional",
            "--preset ccsds-223 --basis conventional",
        ),
        ("encode_rs_ccsds", "dual", "--preset ccsds-223"),
    ] {
        let job = if basis == "dual" { "encode" } else { function };
        let theirs = libfec.run(job, &Params::ccsds(basis), &message);
        assert_eq!(
            words::encode(from_the_manual(function, flags), &message),
            theirs
        );
    }
}
