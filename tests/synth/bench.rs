//! A core to synthesize, the tools run by hand, and the reading of their logs.

use std::path::PathBuf;
use std::process::Command;

use rsforge_tools::Tool;
use serde_json::Value;

use crate::support::{Run, Sandbox};

/// Every test works below names that would break a script or a shell.
const CORE: &str = "-my core; 'a' \"b\" $c";
pub const CACHE: &str = "my cache; 'a' \"b\" $c";

/// A generated core named `t`, and an empty cache.
pub struct Bench(pub Sandbox);

impl Bench {
    pub fn new(code: &str) -> Self {
        let sandbox = Sandbox::new();
        let mut generate = sandbox.command(&format!("generate {code} --name t"));
        Run::of(generate.arg(format!("--out={CORE}"))).succeeds();
        Self(sandbox)
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = self.0.command(&format!("synth {arguments}"));
        command
            .arg(format!("--rtl={CORE}"))
            .env("RSFORGE_CACHE", self.0.path(CACHE));
        command
    }

    pub fn synth(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// All that a tool prints when it is run in the core's folder.
    pub fn by_hand<'a>(
        &self,
        program: &'static str,
        arguments: impl IntoIterator<Item = &'a str>,
    ) -> String {
        let mut command = Command::new(locate(program));
        let run = Run::of(command.args(arguments).current_dir(self.0.path(CORE))).succeeds();
        run.text() + &run.stderr
    }

    pub fn yosys(&self, script: &str) -> String {
        let files = self.0.read(&format!("{CORE}/t.f"));
        self.by_hand("yosys", ["-p", script].into_iter().chain(files.lines()))
    }

    /// The published commands for an FPGA, up to `net.json`.
    pub fn map(&self, synth: &str) -> String {
        self.yosys(&format!(
            "{synth}; delete t:$scopeinfo; write_json net.json"
        ))
    }

    pub fn replace_encoder(&self, body: &str) {
        let ports = "input clk, input [15:0] a, output reg [15:0] y";
        let module = format!("module t_encoder({ports});\n{body}\nendmodule\n");
        self.0.write(&format!("{CORE}/t_encoder.v"), module);
    }
}

pub fn locate(program: &'static str) -> PathBuf {
    Tool::new(program, "tests/run").locate().unwrap()
}

/// The number behind the last `label` in a log.
pub fn figure(log: &str, label: &str) -> f64 {
    let (_, rest) = log
        .rsplit_once(label)
        .unwrap_or_else(|| panic!("no {label:?} in {log}"));
    let word = rest.trim_start().split(['/', ' ', '\n']).next().unwrap();
    word.parse().unwrap()
}

pub fn clock(log: &str) -> f64 {
    let mut lines = log.lines().filter(|line| line.contains("Max frequency"));
    figure(lines.next_back().unwrap(), "':")
}

/// How many primitives whose names start so Yosys's last statistics list.
pub fn count(log: &str, prefixes: &[&str]) -> f64 {
    let (_, table) = log.rsplit_once("\n=== ").unwrap();
    let row = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        // Older versions put the name first. Newer ones put it last, behind the area if any.
        [name, count] if count.parse::<u32>().is_ok() => {
            Some((name.to_owned(), count.parse().ok()?))
        }
        [count, name] | [count, _, name] => Some((name.to_owned(), count.parse::<f64>().ok()?)),
        _ => None,
    };
    (table.lines().filter_map(row))
        .filter(|(name, _)| prefixes.iter().any(|prefix| name.starts_with(prefix)))
        .map(|(_, count)| count)
        .sum()
}

pub fn number(value: &Value) -> f64 {
    value
        .as_f64()
        .unwrap_or_else(|| panic!("{value} is no number"))
}

fn sum(list: &Value, key: &str) -> f64 {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| number(&item[key]))
        .sum()
}

#[track_caller]
pub fn assert_near(value: f64, expected: f64) {
    assert!(
        (value / expected - 1.0).abs() < 0.03,
        "{value} is not {expected}"
    );
}

/// The figures of a timed report must agree with each other.
pub fn check_consistency(report: &Value, bits_a_clock: f64) {
    let (mhz, path) = (number(&report["clock_mhz"]), &report["critical_path"]);
    assert_near(number(&report["mbps"]), bits_a_clock * mhz);
    assert_near(
        number(&report["mbps_per_cell"]),
        bits_a_clock * mhz / number(&report["cells"]),
    );
    assert_near(
        number(&path["logic_ns"]) + number(&path["routing_ns"]),
        1000.0 / mhz,
    );
    assert_near(sum(&path["blocks"], "ns"), 1000.0 / mhz);
    for key in ["cells", "flip_flops", "rams"] {
        assert_eq!(sum(&report["blocks"], key), number(&report[key]), "{key}");
    }
    let blocks = report["blocks"].as_array().unwrap();
    for end in ["from", "to"] {
        let block = &path[end]["block"];
        assert!(
            blocks.iter().any(|share| share["block"] == *block),
            "{path}"
        );
    }
    let homeless = blocks
        .iter()
        .filter(|share| share["block"].as_str().unwrap().starts_with('('));
    let homeless: f64 = homeless.map(|share| number(&share["flip_flops"])).sum();
    assert!(homeless < 0.1 * number(&report["flip_flops"]), "{blocks:?}");
}
