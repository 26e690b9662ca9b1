//! `cosim` as a command: its report, its cache, edited cores and missing tools.

use std::{fs, thread};

use serde_json::Value;

use crate::damage::Specimen;
use crate::support::{Run, Sandbox};

const SMALL: &str = "--n 7 --k 3 --first-root 1";

#[test]
fn a_seed_gives_the_same_run_from_the_cache() {
    let sandbox = Sandbox::new();
    let run = |flags: &str| {
        sandbox
            .run(&format!("cosim {SMALL} --json {flags}"))
            .succeeds()
            .json()
    };
    let (first, again) = (run("--seed 3"), run("--seed 3"));
    assert_eq!(again["cached"], true);
    assert_eq!(first["decoder"], again["decoder"]);
    assert_ne!(first["decoder"], run("--seed 4")["decoder"]);
    let longer = run("--seed 3 --frames 20000");
    for top in ["encoder", "decoder"] {
        assert_eq!(
            longer[top]["frames"],
            first[top]["frames"].as_u64().unwrap() + 20_000
        );
    }
    let text = sandbox
        .run(&format!("cosim {SMALL}"))
        .succeeds()
        .says("simulating")
        .text();
    for words in [
        "rs_7_3: passed",
        "latency in clocks",
        "zero discrepancies",
        "t = 2: 0 to 7",
    ] {
        assert!(text.contains(words), "no {words:?} in {text}");
    }
}

#[test]
fn two_runs_share_a_new_cache_with_an_odd_path() {
    let sandbox = Sandbox::new();
    let folder = "a b'\"; $(x) #";
    Run::of(
        sandbox
            .command(&format!("generate {SMALL} --out"))
            .arg(folder),
    )
    .succeeds();
    let run = || {
        let mut command = sandbox.command("cosim --rtl");
        Run::of(
            command
                .arg(folder)
                .env("RSFORGE_CACHE", format!("cache {folder}")),
        )
        .succeeds()
    };
    thread::scope(|scope| {
        scope.spawn(run);
        run();
    });
    let entries =
        |name| fs::read_dir(sandbox.path(&format!("cache {folder}/cosim/{name}"))).unwrap();
    assert_eq!(
        (entries("simulators").count(), entries("scratch").count()),
        (1, 0)
    );
    // On macOS a reference to it fails the link.
    let objects = entries("runtimes").map(|entry| entry.unwrap().path().join("part.o"));
    let objects = Vec::from_iter(objects.flat_map(fs::read).flatten());
    let symbols = String::from_utf8_lossy(&objects);
    assert!(symbols.contains("VerilatedContext") && !symbols.contains("sc_time_stamp"));
}

#[test]
fn a_missing_tool_is_named_with_its_cure() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&format!("cosim {SMALL}"));
    command.env("PATH", sandbox.path("empty"));
    Run::of(&mut command)
        .exits(3)
        .says("apt-get install verilator");
}

#[test]
fn a_broken_tool_leaves_its_log() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&format!("cosim {SMALL}"));
    command.env("VERILATOR_ROOT", sandbox.path("empty"));
    let run = Run::of(&mut command).exits(3).says("verilator failed");
    let log = run.stderr.trim_end().rsplit("its log is ").next().unwrap();
    assert!(!fs::read(log).unwrap().is_empty());
}

#[test]
fn verilog_that_does_not_compile_is_wrong_input() {
    let core = Specimen::new(SMALL);
    core.tamper("c_decoder", "m_axis_tuser", "assign assign;");
    core.sandbox
        .run("cosim --rtl core")
        .exits(2)
        .says("c_decoder.v:")
        .says("syntax error");
}

fn passes_by_its_ports(core: &Specimen) {
    let report = core
        .sandbox
        .run("cosim --rtl core --json")
        .succeeds()
        .json();
    assert_eq!(report["probed_blocks"], Value::Array(Vec::new()));
    assert!(report["decoder"]["failed_frames"].as_u64().unwrap() > 0);
}

#[test]
fn a_core_with_other_insides_is_checked_at_its_ports() {
    let core = Specimen::new(SMALL);
    let decoder = core.sandbox.read("core/c_decoder.v");
    let renamed = decoder.replace("c_decoder (", "c_inner (");
    let header = &decoder[..decoder.find("\n);").unwrap()];
    core.sandbox.write(
        "core/c_decoder.v",
        format!("{header}\n);\nc_inner inner (.*);\nendmodule\n{renamed}"),
    );
    passes_by_its_ports(&core);

    let core = Specimen::new(SMALL);
    let mut manifest: Value = serde_json::from_str(&core.sandbox.read("core/c.json")).unwrap();
    manifest["architecture"]["solver"] = "of another version".into();
    core.sandbox.write("core/c.json", manifest.to_string());
    core.tamper(
        "c_decoder",
        "m_axis_tdata",
        "assign m_axis_tdata = intact ^ m_axis_tuser;",
    );
    passes_by_its_ports(&core);
    core.tamper(
        "c_decoder",
        "m_axis_tdata",
        "assign m_axis_tdata = intact ^ m_axis_tlast;",
    );
    assert_eq!(core.mismatch()["block"], "decoder");
}
