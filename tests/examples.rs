//! The commented configs of the manual, and the designs that are built around a core.

use std::fs;
use std::path::Path;

use crate::support::{Run, Sandbox};

fn runs(name: &str) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let sandbox = Sandbox::new();
    sandbox.write(
        "core.toml",
        fs::read(root.join(format!("examples/{name}.toml"))).unwrap(),
    );
    let generated = sandbox
        .run("generate --config core.toml --out core")
        .succeeds();
    assert!(
        generated.text().contains("decoder  line rate"),
        "{}",
        generated.text()
    );
    assert_eq!(
        sandbox.run("cosim --rtl core --json").succeeds().json()["passed"],
        true
    );
    let manual = fs::read_to_string(root.join("docs/features.md")).unwrap();
    assert!(manual.contains(&format!("(../examples/{name}.toml)")));
}

#[test]
fn satellite() {
    runs("satellite");
}

#[test]
fn ethernet() {
    runs("ethernet");
}

#[test]
fn storage() {
    runs("storage");
}

#[test]
fn memory() {
    runs("memory");
}

#[test]
fn word_cores_for_memories() {
    ["ddr5", "chipkill", "wide_symbols"]
        .into_iter()
        .for_each(runs);
}

/// A copy of an example's folder.
fn copy_of(example: &str) -> Sandbox {
    let (sandbox, root) = (
        Sandbox::new(),
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples"),
    );
    for entry in fs::read_dir(root.join(example))
        .unwrap()
        .map(Result::unwrap)
    {
        if entry.path().is_file() {
            sandbox.write(
                entry.file_name().to_str().unwrap(),
                fs::read(entry.path()).unwrap(),
            );
        }
    }
    sandbox
}

fn make(sandbox: &Sandbox, arguments: &str) -> Run {
    Run::of(
        sandbox
            .tool(&format!("make {arguments}"))
            .env("RSFORGE", env!("CARGO_BIN_EXE_rsforge")),
    )
}

#[test]
fn cocotb_agrees_with_reedsolo() {
    let sandbox = copy_of("cocotb");
    let printed = make(&sandbox, "").succeeds().text();
    assert_eq!(printed.matches("TESTS=1 PASS=1").count(), 2, "{printed}");
    sandbox
        .run("generate --preset dvb --first-root 1 --name link --out build/rtl")
        .succeeds();
    let printed = make(&sandbox, "-k").exits(2).text();
    assert_eq!(
        printed.matches("TESTS=1 PASS=0 FAIL=1").count(),
        2,
        "{printed}"
    );
}

#[test]
fn the_loopback_lights_up_and_builds() {
    let sandbox = copy_of("loopback");
    assert!(
        make(&sandbox, "lint sim")
            .succeeds()
            .text()
            .contains("PASS")
    );
    assert!(
        make(&sandbox, "sim MOST_ERRORS=9")
            .exits(2)
            .text()
            .contains("the fail light 1")
    );
    make(&sandbox, "").succeeds();
    let bitstream = fs::read(sandbox.path("build/loopback.bin")).unwrap();
    let preamble = [0x7e, 0xaa, 0x99, 0x7e];
    assert!(bitstream.len() > 130_000 && bitstream.windows(4).any(|bytes| bytes == preamble));
}
