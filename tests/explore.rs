//! `rsforge explore`. The rules of its search are tested in the synth crate, without the tools.

use serde_json::Value;

use crate::support::{Run, Sandbox};

const TINY: &str = "--n 7 --k 3";

fn candidates(report: &Value) -> &[Value] {
    report["candidates"].as_array().unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

/// Runs `explore` where no outside tool can be found.
fn without_tools(sandbox: &Sandbox, arguments: &str) -> Run {
    let mut command = sandbox.command(&format!("explore {arguments}"));
    Run::of(command.env("PATH", ""))
}

#[test]
fn the_best_fit_is_the_core_that_its_command_generates() {
    let sandbox = Sandbox::new();
    let explore = |more: &str| {
        let fixed = "--target ice40 --seeds 1 --max-lanes 2 --fold auto";
        sandbox.run(&format!("explore {TINY} {fixed} {more}"))
    };
    let report = explore("--json").succeeds().says("[2 of up to 2]").json();
    let [narrow, wide] = candidates(&report) else {
        panic!("{report}");
    };
    let per_cell = |core: &Value| number(&core["gbps"]) / number(&core["cells"]);
    let best = &report["best"];
    assert_eq!(per_cell(best), per_cell(narrow).max(per_cell(wide)));
    assert_eq!(report["front"], report["candidates"]);
    let chart = sandbox.read("rs_7_3-ice40.svg");
    assert!(chart.contains("2 lanes, fold auto") && chart.ends_with("</svg>\n"));

    let generate = best["command"].as_str().unwrap().strip_prefix("rsforge ");
    let generate = format!("{} --out core --json", generate.unwrap());
    let manifest = sandbox.run(&generate).succeeds().json();
    assert_eq!(manifest["latency_cycles"], best["latency_cycles"]);
    let synth = sandbox.run("synth --rtl core --target ice40 --seeds 1 --top decoder --json");
    let synth = synth.succeeds().says("found in the cache").json();
    assert_eq!(synth["decoder"]["cells"], best["cells"]);
    assert_eq!(synth["decoder"]["clock_mhz"], best["clock_mhz"]);

    let between = number(&narrow["gbps"]).midpoint(number(&wide["gbps"]));
    let small = format!("--max-cells {}", narrow["cells"]);
    for (limit, expected) in [(&small, narrow), (&format!("--min-gbps {between}"), wide)] {
        let again = explore(&format!("{limit} --json")).succeeds();
        assert!(!again.stderr.contains("started"), "{}", again.stderr);
        assert_eq!(again.json()["best"]["command"], expected["command"]);
    }

    sandbox.write("named.svg", "an old drawing");
    let limit = number(&narrow["cells"]) - 7.0;
    let text = explore(&format!("--max-cells {limit} --svg named.svg"));
    let text = text.exits(1).text();
    assert!(text.contains("Nearest:\n  1 lane, fold auto\n"), "{text}");
    assert!(text.contains("cells: 7 over --max-cells"), "{text}");
    assert!(sandbox.read("named.svg").contains("Nothing fits"));
}

#[test]
fn xc7_is_ranked_by_bits_a_clock() {
    let explore = format!("explore {TINY} --target xc7 --lanes 1 --fold auto");
    let text = Sandbox::new().run(&explore).succeeds().text();
    assert!(text.contains("bits/clock") && !text.contains("Gbit/s"));
    assert!(text.contains("  3.000  "), "{text}");
    assert!(text.contains("rsforge generate --n 7 --k 3\n"), "{text}");
}

#[test]
fn the_list_has_no_duplicates_and_keeps_what_is_pinned() {
    let sandbox = Sandbox::new();
    let list = |more: &str| {
        let arguments = format!("--n 15 --k 9 --target ecp5 --list --json {more}");
        candidates(&without_tools(&sandbox, &arguments).succeeds().json()).to_vec()
    };
    let all = list("");
    let mut lanes: Vec<f64> = all.iter().map(|core| number(&core["lanes"])).collect();
    lanes.dedup();
    assert_eq!(lanes, [1.0, 2.0, 3.0, 4.0, 5.0, 8.0, 15.0]);
    for (index, core) in all.iter().enumerate() {
        let same = |other: &Value| ["lanes", "architecture"].map(|key| core[key] == other[key]);
        assert!(all[..index].iter().all(|other| same(other) != [true; 2]));
    }
    let folds: Vec<Value> = (list("--fold 2 --max-lanes 3").iter())
        .map(|core| core["fold"].clone())
        .collect();
    assert_eq!(folds, [2, 2, 2]);
    sandbox.write("link.toml", "lanes = 6\nname = \"link\"");
    for core in list("--config link.toml") {
        assert_eq!(core["lanes"], 6);
        assert!(core["command"].as_str().unwrap().ends_with("--name link"));
    }
}

#[test]
fn a_latency_out_of_reach_is_answered_without_synthesis() {
    let sandbox = Sandbox::new();
    let arguments = format!("{TINY} --target ice40 --max-latency 2 --json");
    let report = without_tools(&sandbox, &arguments).exits(1).json();
    let latencies = (candidates(&report).iter()).map(|core| number(&core["latency_cycles"]));
    let miss = &report["nearest"][0]["misses"][0];
    assert_eq!(miss["actual"].as_f64(), latencies.reduce(f64::min));
    assert!(report["best"].is_null() && sandbox.tree(".").is_empty());
}

#[test]
fn wrong_requests_are_refused_before_any_tool_is_needed() {
    let sandbox = Sandbox::new();
    sandbox.write("rs_7_3-ice40.svg", "<svg>mine</svg>");
    let before = sandbox.tree(".");
    for (arguments, words) in [
        ("ice40 --min-gbps -1", "above 0"),
        ("ice40 --min-gbps NaN", "above 0"),
        ("ice40 --min-gbps inf", "above 0"),
        ("ice40 --max-latency -1", "whole number"),
        ("ice40 --max-cells 0", "above 0"),
        ("ice40 --max-lanes 0", "above 0"),
        ("ice40 --lanes 4 --max-lanes 2", "above --max-lanes"),
        ("xc7 --min-gbps 1", "needs a clock figure"),
        ("ice40", "explore did not draw it"),
        ("ice40 --svg .", "not a plain file"),
        ("ice40 --svg absent/a.svg", "folder does not exist"),
    ] {
        let run = without_tools(&sandbox, &format!("{TINY} --target {arguments}"));
        run.exits(2).says(words);
    }
    let run = without_tools(&sandbox, &format!("{TINY} --target xc7"));
    run.exits(3).says("yosys");
    assert_eq!(sandbox.tree("."), before);
}
