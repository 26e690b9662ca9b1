//! A release's shards of `fer` still merge, with each other and with today's.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::record::Recorder;
use super::release::{Release, changes};

const FILE: &str = "shards.jsonl";

/// A run of `fer`, and the folder of the archive that has its reports.
#[derive(Serialize, Deserialize)]
struct Case {
    flags: String,
    kept: String,
}

/// What was counted at each point of each curve. The analytic figures may be corrected.
fn counts(report: &Value) -> Value {
    let curves = report["curves"].as_array().unwrap().iter();
    curves
        .flat_map(|curve| curve["points"].as_array().unwrap())
        .map(|point| json!(["at", "frames", "failures", "miscorrections"].map(|key| &point[key])))
        .collect()
}

pub fn record(recorder: &Recorder) {
    let case = |(number, flags): (usize, &String)| {
        let kept = format!("shards/{number}");
        for (file, shard) in [("whole", "1/1"), ("1", "1/2"), ("2", "2/2")] {
            let run = recorder
                .run(&format!("fer {flags} --shard {shard} --json"))
                .succeeds();
            let fer = run.json()["points"][0]["fer"].as_f64();
            assert!(
                fer > Some(0.0),
                "shard {shard} of `{flags}` has no error to count"
            );
            recorder
                .sandbox
                .write(&format!("{kept}/{file}.json"), run.stdout);
        }
        let flags = flags.clone();
        Case { flags, kept }
    };
    recorder.save(FILE, recorder.cases.shards.iter().enumerate().map(case));
}

#[test]
fn old_shards_merge_alone_and_with_new_ones_into_the_old_whole_run() {
    for release in Release::all() {
        let (sandbox, mut broken) = (release.unpack(), Vec::new());
        for Case { flags, kept } in release.records(FILE) {
            let whole = serde_json::from_str(&sandbox.read(&format!("{kept}/whole.json"))).unwrap();
            let new = sandbox
                .run(&format!("fer {flags} --shard 2/2 --json"))
                .succeeds();
            sandbox.write(&format!("{kept}/new.json"), new.stdout);
            for parts in [&["whole"][..], &["1", "2"], &["1", "new"], &["new", "1"]] {
                let files = Vec::from_iter(parts.iter().map(|part| format!("{kept}/{part}.json")));
                let merge = format!("fer --merge {} --json", files.join(" "));
                let merged = sandbox.run(&merge).succeeds().json();
                let place = format!("the merge of {parts:?} of `{flags}`");
                broken.extend(changes(&place, &counts(&whole), &counts(&merged)));
            }
        }
        release.is_kept(&broken);
    }
}
