//! A release's folder: the answers that it gave, and an archive of the files that it wrote.

use std::fs;
use std::path::PathBuf;

use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::support::{Run, Sandbox, checkout};

pub const ARCHIVE: &str = "files.tar.gz";

pub fn root() -> PathBuf {
    checkout().join("tests/released")
}

pub struct Release {
    pub name: String,
    folder: PathBuf,
}

impl Release {
    /// Every release that was recorded.
    pub fn all() -> Vec<Self> {
        let entries = fs::read_dir(root()).unwrap().map(Result::unwrap);
        let all: Vec<Self> = entries
            .filter(|entry| entry.path().join(ARCHIVE).exists())
            .map(|entry| Self {
                name: entry.file_name().into_string().unwrap(),
                folder: entry.path(),
            })
            .collect();
        assert!(!all.is_empty(), "tests/released has no release");
        all
    }

    /// The records of a file that has one on each line.
    pub fn records<T: DeserializeOwned>(&self, file: &str) -> Vec<T> {
        let text = fs::read_to_string(self.folder.join(file)).unwrap();
        assert!(!text.is_empty(), "{file} of {} is empty", self.name);
        let parse = |line| serde_json::from_str(line).unwrap();
        text.lines().map(parse).collect()
    }

    /// A sandbox with the release's files in it.
    pub fn unpack(&self) -> Sandbox {
        let sandbox = Sandbox::new();
        Run::of(sandbox.tool("tar -xzf").arg(self.folder.join(ARCHIVE))).succeeds();
        sandbox
    }

    /// Fails with all the promises that were broken, if there are any.
    #[track_caller]
    pub fn is_kept(&self, broken: &[String]) {
        assert!(
            broken.is_empty(),
            "this breaks what release {} promised (see docs/compatibility.md):\n  {}",
            self.name,
            broken.join("\n  ")
        );
    }
}

/// Where `new` lacks a value of `old`, or has another. Objects may gain keys.
pub fn changes(place: &str, old: &Value, new: &Value) -> Vec<String> {
    match old {
        Value::Object(keys) if new.is_object() => keys
            .iter()
            .flat_map(|(key, old)| match new.get(key) {
                Some(new) => changes(&format!("{place} .{key}"), old, new),
                None => vec![format!("{place} .{key} is gone")],
            })
            .collect(),
        _ if old == new => Vec::new(),
        _ => vec![format!("{place} was {old}, and is {new}")],
    }
}

#[test]
fn an_added_key_is_no_change_but_a_lost_or_altered_one_is() {
    use serde_json::json;
    let old = json!({"a": {"b": 1, "c": null}});
    let count = |new| changes("", &old, &new).len();
    assert_eq!(count(json!({"a": {"b": 1, "c": null, "d": 2}})), 0);
    assert_eq!(count(json!({"a": {"b": 2}})), 2);
    assert_eq!(count(json!({"a": []})), 1);
}
