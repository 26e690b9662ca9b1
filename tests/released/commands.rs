//! Command lines still end with the same exit status, and their JSON keeps its keys and their types.
//! Those that need outside tools work on the core folders that the release wrote.

use std::collections::BTreeSet;

use rsforge_formal::Outcome;
use rsforge_mutation::Fate;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::record::Recorder;
use super::release::{Release, changes};

const FILE: &str = "commands.jsonl";

/// The topic whose values are held, and not only their keys.
const VALUES: &str = "values";
/// Objects whose keys are data: the names of cells and of files.
const MAPS: [&str; 2] = ["primitives", "files"];
/// Statuses that a better core or a better proof may no longer meet.
const INCIDENTAL: [&str; 9] = [
    "skipped",
    "bounded",
    "timed-out",
    "undecided",
    "survived",
    "equivalent",
    "reserve",
    "too-slow",
    "too-wide",
];

#[derive(Serialize, Deserialize)]
struct Answer {
    topic: String,
    line: String,
    status: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    value: Option<Value>,
    keys: BTreeSet<String>,
}

/// Each key's path, and that again with its type unless it is null: `.claims[proved].method string`.
pub fn keys(value: &Value) -> BTreeSet<String> {
    fn walk(path: &str, value: &Value, found: &mut BTreeSet<String>) {
        let kind = match value {
            Value::Null => "",
            Value::Bool(_) => " boolean",
            Value::Number(_) => " number",
            Value::String(_) => " string",
            Value::Array(items) => {
                // A list of plain values, such as notes, may be empty in another release.
                for item in items.iter().filter(|item| item.is_object()) {
                    let status = item["status"].as_str().unwrap_or_default();
                    if !INCIDENTAL.contains(&status) {
                        walk(&format!("{path}[{status}]"), item, found);
                    }
                }
                " list"
            }
            Value::Object(entries) => {
                let is_map = MAPS.iter().any(|map| path.ends_with(&format!(".{map}")));
                for (key, value) in entries {
                    walk(
                        &format!("{path}.{}", if is_map { "*" } else { key }),
                        value,
                        found,
                    );
                }
                " object"
            }
        };
        found.insert(format!("{path}{kind}"));
    }
    let mut found = BTreeSet::new();
    walk("", value, &mut found);
    found
}

/// The keys that `new` lacks. One that was null may have any type.
pub fn lost_keys(place: &str, old: &BTreeSet<String>, new: &Value) -> Vec<String> {
    let new = keys(new);
    let untyped = BTreeSet::from_iter(new.iter().filter_map(|key| key.split(' ').next()));
    old.iter()
        .filter(|&key| !new.contains(key) && !untyped.contains(key.as_str()))
        .map(|key| format!("{place} lacks `{key}`"))
        .collect()
}

fn arguments_and_input(line: &str) -> (&str, &str) {
    line.split_once(" < ").unwrap_or((line, ""))
}

pub fn record(recorder: &Recorder) {
    let mut answers = Vec::new();
    for (topic, lines) in &recorder.cases.commands {
        for line in lines {
            let (arguments, input) = arguments_and_input(line);
            let run = recorder.pipe(arguments, input);
            let json = run.json();
            let passed = !line.contains("broken");
            assert!(
                topic == VALUES || run.status == i32::from(!passed),
                "{line}: {json}"
            );
            answers.push(Answer {
                topic: topic.clone(),
                line: line.clone(),
                status: run.status,
                keys: keys(&json),
                value: (topic == VALUES).then_some(json),
            });
        }
    }
    recorder.save(FILE, answers);
}

fn check(topic: &str) {
    for release in Release::all() {
        let (sandbox, mut broken) = (release.unpack(), Vec::new());
        let mut answers: Vec<Answer> = release.records(FILE);
        answers.retain(|answer| answer.topic == topic);
        assert!(!answers.is_empty(), "{} has no {topic}", release.name);
        for old in answers {
            let (arguments, input) = arguments_and_input(&old.line);
            let new = sandbox.pipe(arguments, input).exits(old.status).json();
            let place = format!("`{}`", old.line);
            broken.extend(lost_keys(&place, &old.keys, &new));
            broken.extend(old.value.iter().flat_map(|old| changes(&place, old, &new)));
        }
        release.is_kept(&broken);
    }
}

#[test]
fn encode_and_decode_give_the_same_values() {
    check(VALUES);
}

#[test]
fn the_commands_without_tools_keep_their_keys() {
    check("model");
}

#[test]
fn cosim_judges_old_folders_and_keeps_its_keys() {
    check("cosim");
}

#[test]
fn prove_judges_old_folders_and_keeps_its_keys() {
    check("prove");
}

#[test]
fn synth_measures_old_folders_and_keeps_its_keys_as_explore_does() {
    check("synth");
}

#[test]
fn mutate_keeps_its_keys() {
    check("mutate");
}

#[test]
#[ignore = "a sweep"]
fn sweep_of_the_other_folders_and_targets() {
    check("sweep");
}

/// No short run is sure to meet these.
#[test]
fn the_incidental_statuses_of_claims_and_mutants_keep_their_keys() {
    let new = json!({
        "bounded": Outcome::Bounded { depth: 3 },
        "timed_out": Outcome::TimedOut,
        "undecided": Outcome::Undecided { reason: "why".to_owned() },
        "skipped": Outcome::Skipped { reason: "why" },
        "equivalent": Fate::Equivalent,
        "survived": Fate::Survived,
        "unsettled": Fate::Undecided,
    });
    let old = json!({
        "bounded": {"status": "bounded", "depth": 3},
        "timed_out": {"status": "timed-out"},
        "undecided": {"status": "undecided", "reason": "why"},
        "skipped": {"status": "skipped", "reason": "why"},
        "equivalent": {"status": "equivalent"},
        "survived": {"status": "survived"},
        "unsettled": {"status": "undecided"},
    });
    assert_eq!(changes("", &old, &new), [""; 0]);
}

#[test]
fn keys_may_be_added_and_values_may_change_but_no_key_may_go_or_change_its_type() {
    let old = keys(&json!({"a": 1, "b": null, "c": [{"status": "proved", "d": ""}]}));
    let lost = |new| lost_keys("", &old, &new).len();
    assert_eq!(
        lost(json!({"a": 2, "b": 3, "c": [{"status": "proved", "d": "x", "e": 4}]})),
        0
    );
    assert_eq!(lost(json!({"a": "1", "c": [{"status": "proved"}]})), 3);
    assert_eq!(
        lost(json!({"a": 1, "b": null, "c": [{"status": "skipped", "d": ""}]})),
        3
    );
}
