//! Holds this commit to what earlier releases offered and wrote. See docs/compatibility.md.

mod commands;
mod cores;
mod flags;
mod folders;
mod record;
mod release;
mod shards;

use rsforge_rtl::{Core, Manifest};
use serde_json::{Value, json};

use crate::support::Sandbox;

const FORMAT_1: &str = include_str!("format_1.json");

#[test]
fn a_manifest_from_before_the_features_keeps_its_options_and_ports() {
    let old: Value = serde_json::from_str(FORMAT_1).unwrap();
    assert_eq!(json!(Manifest::parse(FORMAT_1).unwrap()), old);

    // As a config, its options give a core with all of its keys, and the same ports.
    let sandbox = Sandbox::new();
    sandbox.write("old.toml", toml::to_string(&old["options"]).unwrap());
    let command = "generate --config old.toml --name memory_36_32 --out core --json";
    let new = sandbox.run(command).succeeds().json();
    assert_eq!(new["ports"], old["ports"]);
    for (key, value) in old["options"].as_object().unwrap() {
        assert_eq!(&new["options"][key], value, "{key}");
    }
    for key in old["architecture"].as_object().unwrap().keys() {
        assert!(!new["architecture"][key].is_null(), "{key}");
    }

    // Its insides are not this release's, so only its ports may be checked.
    sandbox.write("core/memory_36_32.json", FORMAT_1);
    assert!(!Core::read(&sandbox.path("core")).unwrap().matches_plan());
}
