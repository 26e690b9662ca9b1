//! The library, from C and from SystemVerilog.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

const PACKAGE: &str = env!("CARGO_MANIFEST_DIR");

/// Cargo builds it beside this test.
fn library() -> PathBuf {
    std::env::current_exe()
        .unwrap()
        .parent()
        .unwrap()
        .to_owned()
}

/// Whether it succeeded, and all that it printed.
fn run(command: &mut Command) -> (bool, String) {
    let output = command.output().unwrap();
    let printed = [output.stdout, output.stderr].concat();
    (
        output.status.success(),
        String::from_utf8_lossy(&printed).into_owned(),
    )
}

#[test]
fn the_c_interface_agrees_with_libfec() {
    let work = TempDir::new().unwrap();
    let (program, library) = (work.path().join("model"), library());
    let mut compiler = Command::new("cc");
    compiler.args(
        "-std=c99 -Wall -Wextra -Werror -I. tests/model.c -lfec -lrsforge_model -o".split(' '),
    );
    compiler
        .arg(&program)
        .arg("-L")
        .arg(&library)
        .current_dir(PACKAGE);
    for command in [
        &mut compiler,
        Command::new(&program).env("LD_LIBRARY_PATH", &library),
    ] {
        assert_eq!(run(command), (true, String::new()));
    }
}

#[test]
fn the_dpi_scoreboard_passes_a_core_and_fails_with_another_code() {
    let (work, package) = (TempDir::new().unwrap(), Path::new(PACKAGE));
    let path = |name| work.path().join(name);
    for name in ["Makefile", "fec.toml", "scoreboard.sv"] {
        fs::copy(package.join("../../examples/dpi").join(name), path(name)).unwrap();
    }
    let flags = ["rsforge", "generate", "--name=fec", "--config"].map(PathBuf::from);
    let places = [path("fec.toml"), "--out".into(), path("build/rtl")];
    assert_eq!(
        rsforge::run(flags.into_iter().chain(places).map(Into::into)),
        0
    );
    let mut make = Command::new("make");
    make.env("LIBRARY", library())
        .env("PACKAGE", package.join("rsforge_pkg.sv"));
    let (_, printed) = run(make.current_dir(&work));
    assert!(printed.contains("PASS: 200 frames"), "{printed}");

    for (config, words) in [
        ("n = 40\nk = 32\nm = 8\nfirst-root = 1", "and the model"),
        ("n = 40", "rsforge: "),
    ] {
        fs::write(path("fec.toml"), config).unwrap();
        let (passes, printed) = run(Command::new(path("build/sim/Vscoreboard")).current_dir(&work));
        assert!(!passes && printed.contains(words), "{printed}");
    }
}
