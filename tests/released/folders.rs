//! Whole core folders of a release: `generate` over them, and their RAMs swapped with today's.
//! `commands` takes them through `cosim`, `prove` and `synth`.

use serde::{Deserialize, Serialize};

use super::record::Recorder;
use super::release::Release;
use crate::support::{Run, Sandbox};

const FILE: &str = "folders.jsonl";

#[derive(Serialize, Deserialize)]
struct Folder {
    name: String,
    flags: String,
}

fn generate(name: &str, flags: &str, parent: &str) -> String {
    format!("generate {flags} --name {name} --out {parent}/{name}")
}

pub fn record(recorder: &Recorder) {
    let folder = |(name, flags): (&String, &String)| {
        recorder.run(&generate(name, flags, "folders")).succeeds();
        let (name, flags) = (name.clone(), flags.clone());
        Folder { name, flags }
    };
    recorder.save(FILE, recorder.cases.folders.iter().map(folder));

    // A check that passed every old folder unseen would pass this one too.
    recorder
        .run(&generate("broken", "--n 3 --k 2", "folders"))
        .succeeds();
    let top = "folders/broken/broken_decoder.v";
    recorder.sandbox.edit(top, "(m_axis_tready)", "(1'b1)");
}

#[test]
fn generate_replaces_all_of_an_old_core_and_keeps_the_users_files() {
    for release in Release::all() {
        for other_flags in [None, Some("--n 3 --k 2")] {
            let sandbox = release.unpack();
            for Folder { name, flags } in release.records(FILE) {
                let [over, fresh] = ["folders", "fresh"].map(|parent| {
                    sandbox.write(&format!("{parent}/{name}/{name}_mine.v"), "// mine");
                    let flags = other_flags.unwrap_or(&flags);
                    sandbox.run(&generate(&name, flags, parent)).succeeds();
                    sandbox.tree(&format!("{parent}/{name}"))
                });
                assert_eq!(over[&format!("{name}_mine.v")], "// mine");
                assert_eq!(Vec::from_iter(over.keys()), Vec::from_iter(fresh.keys()));
                assert!(over == fresh, "{name} of {} is not all new", release.name);
            }
        }
    }
}

#[track_caller]
fn bench_passes(sandbox: &Sandbox, folder: &str, name: &str) {
    let run = |line: &str| Run::of(sandbox.tool(line).current_dir(sandbox.path(folder))).succeeds();
    // Icarus only warns of a parameter that a module lacks, and of a port of another width.
    let warnings = run(&format!("iverilog -g2005 -o tb -c {name}.f {name}_tb.v")).stderr;
    assert_eq!(warnings, "", "{folder}");
    let printed = run("vvp -n tb").text();
    assert!(
        printed.contains("PASS") && !printed.contains("FAIL"),
        "{folder}: {printed}"
    );
}

/// A user's macro stands for the old RAM. The other way round, the parameters keep their meanings.
#[test]
fn the_old_ram_works_in_the_new_core_and_the_new_in_the_old() {
    for release in Release::all() {
        let sandbox = release.unpack();
        for Folder { name, flags } in release.records(FILE) {
            sandbox.run(&generate(&name, &flags, "fresh")).succeeds();
            let folders = ["folders", "fresh"].map(|parent| format!("{parent}/{name}"));
            let ram = |folder: &String| format!("{folder}/{name}_ram.v");
            let texts = folders.each_ref().map(|folder| sandbox.read(&ram(folder)));
            for (folder, text) in folders.iter().zip(texts.iter().rev()) {
                sandbox.write(&ram(folder), text);
                bench_passes(&sandbox, folder, &name);
            }
        }
    }
}
