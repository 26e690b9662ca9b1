//! `rsforge mutate`

use std::time::Duration;

use rsforge_formal::{Comparison, Reference};
use rsforge_rtl::Core;
use serde_json::Value;

use crate::support::{Run, Sandbox};

/// A core in which only `line`, in a file of its own, has anything to change.
fn with_one_line(line: &str) -> Sandbox {
    let sandbox = Sandbox::with_core("--n 3 --k 2");
    sandbox.edit(
        "c_decoder.v",
        "assign m_axis_tuser = stat_failed;",
        "c_mark mark (clk, rst, stat_failed, m_axis_tuser);",
    );
    // Lines that start so are left alone.
    let rest: String = sandbox
        .read("c.f")
        .lines()
        .map(|file| sandbox.read(file))
        .collect();
    let rest = rest
        .lines()
        .filter(|line| !line.starts_with('`'))
        .flat_map(|line| line.split("//").next());
    sandbox.write(
        "rest.v",
        format!("`default_nettype none {}", Vec::from_iter(rest).join(" ")),
    );
    sandbox.write(
        "mark.v",
        format!("module c_mark (input wire clk, rst, bad, output wire mark);\n{line}\nendmodule\n"),
    );
    sandbox.write("c.f", "rest.v\nmark.v\n");
    sandbox
}

fn statuses(report: &Value) -> Vec<String> {
    let mutants = report["mutants"].as_array().unwrap().iter();
    let mut lines = Vec::from_iter(
        mutants.map(|mutant| format!("{} {}", mutant["after"], mutant["status"]).replace('"', "")),
    );
    lines.sort();
    lines
}

#[test]
fn mutants_are_caught_or_proved_equivalent() {
    let sandbox = with_one_line("assign mark = !(~bad) && bad;");
    let report = sandbox.run("mutate --rtl . --json").succeeds().json();
    assert_eq!(
        statuses(&report),
        [
            "assign mark = !(bad) && bad; caught",
            "assign mark = !(~bad) || bad; equivalent",
            "assign mark = (~bad) && bad; caught"
        ]
    );
}

#[test]
#[ignore = "a sweep"]
fn sweep_a_change_that_cosim_cannot_reach_is_listed_and_fails() {
    let counter = "`default_nettype none reg [29:0] age; always @(posedge clk) age <= rst ? 0 : age + 1; wire old = &age;";
    let sandbox = with_one_line(&format!("{counter}\nassign mark = bad ^ old;"));
    let text = sandbox
        .run("mutate --rtl . --timeout 1")
        .exits(1)
        .says("goal 98%")
        .text();
    assert!(
        text.contains("mark.v, line 3\n  - assign mark = bad ^ old;\n  + assign mark = bad | old;"),
        "{text}"
    );
    assert!(text.contains("1 caught, 0 proved equivalent"), "{text}");
}

#[test]
fn prove_is_given_the_same_mutants() {
    let sandbox = with_one_line("assign mark = !(~bad) && bad;");
    let run = sandbox.run("mutate --rtl . --checker prove --json");
    assert_eq!(
        statuses(&run.succeeds().json()),
        [
            "assign mark = !(bad) && bad; refuted",
            "assign mark = !(~bad) || bad; equivalent",
            "assign mark = (~bad) && bad; refuted"
        ]
    );
}

#[test]
fn a_good_core_passes_whose_miters_are_constant() {
    let run = Sandbox::new().run("mutate --n 7 --k 5 --count 8 --json");
    let report = run.succeeds().json();
    assert!(
        report["equivalent"] != 0 && report["undecided"] == 0,
        "{report:#}"
    );
}

/// Neither edit shows in a random run, and behind each stand both copies of the buffer.
#[test]
#[ignore = "a sweep"]
fn sweep_a_harmless_edit_in_front_of_the_buffer_is_told_from_a_rare_fault() {
    let rare = "reg [8:0] resets_q; always @(posedge clk) resets_q <= {resets_q[7:0], rst};\n\
        assign errors_valid = resets_q == 9'b101010100 ||";
    for (old, new, expected) in [
        ("BEATS ? 0", "BEATS ? 1", Comparison::Equivalent),
        ("assign errors_valid  =", rare, Comparison::Different),
    ] {
        let sandbox = Sandbox::with_core("--n 15 --k 9");
        let original = Core::read(&sandbox.path(".")).unwrap();
        sandbox.edit("c_sweep.v", old, new);
        let edited = Core::read(&sandbox.path(".")).unwrap();
        let reference = Reference::new(&original).unwrap();
        let comparison = reference.compare(&edited, Duration::from_secs(30));
        assert_eq!(comparison.unwrap(), expected, "{new}");
    }
}

#[test]
fn a_mutant_on_which_yosys_aborts_is_undecided_and_the_run_goes_on() {
    let sandbox = with_one_line("assign mark = !(~bad) && bad;");
    let aborts = "#!/bin/sh\ngrep -qs '|| bad;' rtl/*mark.v && kill -ABRT $$\nPATH=${PATH#*:} exec yosys \"$@\"\n";
    sandbox.write("bin/yosys", aborts);
    Run::of(&mut sandbox.tool("chmod +x bin/yosys")).succeeds();
    let path = format!(
        "{}:{}",
        sandbox.path("bin").display(),
        std::env::var("PATH").unwrap()
    );
    let run = Run::of(sandbox.command("mutate --rtl . --json").env("PATH", path));
    let report = run.exits(1).json();
    assert!(
        report["caught"] == 2 && report["undecided"] == 1,
        "{report:#}"
    );
    let mut mutants = report["mutants"].as_array().unwrap().iter();
    let reason = mutants.find_map(|mutant| mutant["reason"].as_str());
    assert!(
        reason.is_some_and(|reason| reason.contains("yosys")),
        "{report:#}"
    );
}

#[test]
fn a_broken_core_and_no_mutants_are_refused() {
    let sandbox = with_one_line("assign mark = !bad;");
    sandbox
        .run("mutate --rtl .")
        .exits(2)
        .says("fails cosim as it is");
    sandbox.run("mutate --count 0").exits(2).says("--count");
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_built_in_cores() {
    let report = Sandbox::new().run("mutate --json").succeeds().json();
    assert!(statuses(&report).len() >= 300);
}

#[test]
#[ignore = "a sweep"]
fn sweep_prove_on_the_mutants_of_dvb() {
    Sandbox::new()
        .run("mutate --preset dvb --checker prove --count 100")
        .succeeds();
}
