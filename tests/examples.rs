//! The commented configs of the manual.

use std::fs;
use std::path::Path;

use crate::support::Sandbox;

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
