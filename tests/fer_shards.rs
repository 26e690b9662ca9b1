//! `fer` in parts: shards and their merge, and runs that are interrupted.

use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use serde_json::Value;

use crate::support::{Run, Sandbox};

const FER: &str = "fer --n 31 --k 25 --channel symbol --at 0.02,0.05,0.2 --frames 5001 --json";

fn shard(sandbox: &Sandbox, file: &str, flags: &str) {
    sandbox.write(
        file,
        sandbox.run(&format!("{FER} {flags}")).succeeds().stdout,
    );
}

#[test]
fn shards_under_gnu_parallel_merge_into_the_single_run() {
    let inner = "fer --n 15 --k 11 --inner convolutional --channel awgn --at 2,4 --frames 999 --errors 40 --json";
    for fer in [FER, &format!("{FER} --errors 100"), inner] {
        let sandbox = Sandbox::new();
        let job = format!(r#""$RSFORGE" {fer} --threads 1 --shard {{}}/3 > {{}}.json"#);
        let mut parallel = Command::new("parallel");
        parallel
            .args(["--halt", "now,fail=1", &job, ":::", "1", "2", "3"])
            .current_dir(sandbox.path("."));
        parallel
            .env("RSFORGE", env!("CARGO_BIN_EXE_rsforge"))
            .env("HOME", sandbox.path("."));
        Run::of(&mut parallel).succeeds();
        let merged = sandbox
            .run("fer --merge 3.json 1.json 2.json --json")
            .succeeds();
        assert_eq!(merged.text(), sandbox.run(fer).succeeds().text());
    }
}

#[test]
fn shards_that_do_not_make_one_run_are_refused() {
    let sandbox = Sandbox::new();
    for (file, flags) in [
        ("1", "1/2"),
        ("2", "2/2"),
        ("0", "0/2"),
        ("third", "2/3"),
        ("seed", "2/2 --seed 5"),
        ("code", "2/2 --first-root 1"),
    ] {
        shard(&sandbox, file, &format!("--shard {flags}"));
    }
    let text = sandbox.read("2");
    let edited = |pointer: &str, value: Value| {
        let mut report: Value = serde_json::from_str(&text).unwrap();
        *report.pointer_mut(pointer).unwrap() = value;
        report.to_string()
    };
    sandbox.write("cut", &text[..text.len() / 2]);
    sandbox.write("empty", "");
    sandbox.write(
        "counts",
        edited("/state/tallies/1/counts/failures", 1.into()),
    );
    sandbox.write("points", edited("/points/1/failures", 1.into()));
    sandbox.write("later", edited("/format", 2.into()));
    for (files, fault) in [
        ("1", "shard 2/2 is missing"),
        ("1 2 0", "both are shard 2/2"),
        ("1 third", "overlap"),
        ("1 seed", "in --seed"),
        ("1 code", "in the code"),
        ("1 cut", "cut: it is not a whole report"),
        ("1 empty", "not a whole report"),
        ("1 counts", "damaged"),
        ("1 points", "damaged"),
        ("1 later", "format 2"),
        ("1 absent", "cannot merge absent"),
        ("1 2 --n 31", "--n cannot go with"),
    ] {
        sandbox
            .run(&format!("fer --merge {files}"))
            .exits(2)
            .says(fault);
    }
    // As Windows PowerShell saves what a program prints.
    let wide = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    sandbox.write(
        "wide",
        Vec::from_iter(wide.encode_utf16().flat_map(u16::to_le_bytes)),
    );
    sandbox.run("fer --merge 1 wide").succeeds();
}

#[test]
fn an_interrupted_run_keeps_its_counts() {
    let sandbox = Sandbox::new();
    // The second point cannot end, and is reached only after the first.
    let fer = "fer --n 15 --k 9 --channel weight --at 4,1 --errors 1000 --frames 1e15 --json";
    let saved = || {
        let file = fs::read_dir(sandbox.path("cache/fer"))
            .ok()?
            .flatten()
            .find(|file| file.path().is_file())?;
        serde_json::from_slice::<Value>(&fs::read(file.path()).ok()?).ok()?["points"][1]["frames"]
            .as_u64()
    };
    let interrupt = |signal: &str, after: u64| {
        let mut command = sandbox.command(&format!("{fer} --threads 1"));
        command
            .env("RSFORGE_CACHE", sandbox.path("cache"))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let child = command.spawn().unwrap();
        let counted = (0..1200).any(|_| {
            thread::sleep(Duration::from_millis(50));
            saved() > Some(after)
        });
        Run::of(Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]))
            .succeeds();
        let output = child.wait_with_output().unwrap();
        assert!(counted, "{output:?}");
        output
    };
    interrupt("KILL", 0);
    let before = saved().unwrap();
    let output = interrupt("INT", before);
    assert_eq!(output.status.code(), Some(130));
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(
        said.contains(&format!(
            "going on from point 2 of 2, at 1: 0 errors in {before} of"
        )),
        "{said}"
    );
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(
        (&report["complete"], report["points"][1]["frames"].as_u64()),
        (&false.into(), saved())
    );
    let undisturbed = sandbox.run(&fer.replace("4,1", "4")).succeeds().json();
    assert_eq!(report["points"][0], undisturbed["points"][0]);
    sandbox.write("part", output.stdout);
    sandbox
        .run("fer --merge part")
        .exits(2)
        .says("was interrupted");
}

#[test]
fn an_output_replaces_neither_a_shard_nor_the_other_output() {
    let (sandbox, request) = (
        Sandbox::new(),
        "fer --n 7 --k 3 --channel symbol --at 0.1 --frames 100",
    );
    let shard = sandbox.run(&format!("{request} --json")).succeeds().text();
    sandbox.write("1.json", &shard);
    sandbox
        .run("fer --merge 1.json --csv ./1.json")
        .exits(2)
        .says("named twice");
    assert_eq!(sandbox.read("1.json"), shard);
    sandbox
        .run(&format!("{request} --csv x --svg x"))
        .exits(2)
        .says("named twice");
}
