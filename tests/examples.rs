//! The commented configs of the manual, and the designs that are built around a core.

use std::fs;
use std::process::Command;

use crate::support::{Run, Sandbox, checkout};

fn runs(name: &str) {
    let root = checkout();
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

/// A copy of an example's folder as `example`, beside the bench that several share.
pub fn copy_of(example: &str) -> Sandbox {
    let (sandbox, root) = (Sandbox::new(), checkout().join("examples"));
    sandbox.write(
        "fusesoc/chain_tb.v",
        include_str!("../examples/fusesoc/chain_tb.v"),
    );
    for entry in fs::read_dir(root.join(example))
        .unwrap()
        .map(Result::unwrap)
    {
        if entry.path().is_file() {
            let name = format!("example/{}", entry.file_name().display());
            sandbox.write(&name, fs::read(entry.path()).unwrap());
        }
    }
    sandbox
}

pub fn make(sandbox: &Sandbox, arguments: &str) -> Command {
    let mut make = sandbox.tool(&format!("make -C example {arguments}"));
    make.env("RSFORGE", env!("CARGO_BIN_EXE_rsforge"));
    make
}

#[test]
fn the_loopback_lights_up_and_builds() {
    let sandbox = copy_of("loopback");
    let make = |arguments| Run::of(&mut make(&sandbox, arguments));
    assert!(make("lint sim").succeeds().text().contains("PASS"));
    assert!(
        make("sim MOST_ERRORS=9")
            .exits(2)
            .text()
            .contains("the fail light 1")
    );
    make("").succeeds();
    let bitstream = fs::read(sandbox.path("example/build/loopback.bin")).unwrap();
    let preamble = [0x7e, 0xaa, 0x99, 0x7e];
    assert!(bitstream.len() > 130_000 && bitstream.windows(4).any(|bytes| bytes == preamble));
}
