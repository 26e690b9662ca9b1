//! Cell libraries other than the default: with cells not to use, and in picoseconds.

use std::fs;

use serde_json::{Value, json};

use super::bench::{Bench, assert_near, figure, number};
use super::{OSU018, TINY};
use crate::support::{Run, Sandbox};

fn osu018_with(edits: &[(&str, &str)]) -> String {
    let library = fs::read_to_string(OSU018).unwrap();
    edits.iter().fold(library, |library, (old, new)| {
        assert!(library.contains(old), "{old}");
        library.replace(old, new)
    })
}

fn encoder(bench: &Bench, flags: &str) -> Value {
    let run = bench.synth(&format!("--target asic --top encoder --json {flags}"));
    run.succeeds().json()["encoder"].take()
}

#[test]
fn cells_not_to_use_are_not_used() {
    const POWER: &str = "sky130_fd_sc_hd__lpflow_nand_1";
    let bench = Bench::new(TINY);
    let library = osu018_with(&[
        ("cell (NAND2X1) {", &format!("cell ({POWER}) {{")),
        ("cell (OAI21X1) {", "cell (OAI21X1) { dont_use : true;"),
    ]);
    bench.0.write("my.lib", library);
    let uses = |report: &Value, cells: [&str; 3]| {
        cells.map(|cell| report["primitives"].get(cell).is_some())
    };
    let plain = encoder(&bench, "");
    assert_eq!(uses(&plain, ["NAND2X1", "OAI21X1", "NOR2X1"]), [true; 3]);
    for (flags, used, left_out) in [
        ("", [false, false, true], json!(["OAI21X1", POWER])),
        (
            "--no-default-dont-use --dont-use NOR2*",
            [true, false, false],
            json!(["NOR2X1", "OAI21X1"]),
        ),
    ] {
        let report = encoder(&bench, &format!("--liberty my.lib {flags}"));
        assert_eq!(uses(&report, [POWER, "OAI21X1", "NOR2X1"]), used, "{flags}");
        assert_eq!(report["dont_use"], left_out);
    }
}

#[test]
fn leaving_out_the_only_flip_flop_with_a_reset_is_a_wrong_request() {
    Bench::new("--n 7 --k 3 --reset async-low")
        .synth("--target asic --top encoder --dont-use DFFSR")
        .exits(2)
        .says("has no flip-flop of a kind that the core needs");
}

/// The default library with every time a thousand times the number, in a thousandth of the unit.
fn osu018_in_picoseconds() -> String {
    let library = osu018_with(&[("time_unit : \"1ns\"", "time_unit : \"1ps\"")]);
    let scaled = |line: &str| {
        let (before, rest) = line.split_once('"')?;
        let (numbers, after) = rest.rsplit_once('"')?;
        let times = |number: &str| Some((number.trim().parse::<f64>().ok()? * 1e3).to_string());
        let numbers: Option<Vec<_>> = numbers.split(',').map(times).collect();
        Some(format!("{before}\"{}\"{after}", numbers?.join(", ")))
    };
    // In a table of delays, the first index is a load. In one of constraints, it is a time too.
    let (mut table, mut text) = ("", String::new());
    for line in library.lines() {
        if line.ends_with('{') {
            table = line;
        }
        let is_time = !table.contains("power") && !table.contains("lu_table_template");
        let is_load = line.contains("index_1") && !table.contains("constraint");
        let line = (is_time && !is_load)
            .then(|| scaled(line))
            .flatten()
            .unwrap_or(line.to_owned());
        text += &(line + "\n");
    }
    text
}

#[test]
fn a_library_in_picoseconds_gives_the_same_clock() {
    let bench = Bench::new(TINY);
    bench.0.write("ps.lib", osu018_in_picoseconds());
    let clock = |flags| number(&encoder(&bench, flags)["clock_mhz"]);
    assert_near(clock("--liberty ps.lib"), clock(""));
}

#[test]
fn the_cores_constraints_mean_10_ns_in_any_library() {
    let sandbox = Sandbox::with_core(TINY);
    sandbox.write("ns.lib", osu018_with(&[]));
    sandbox.write("ps.lib", osu018_in_picoseconds());
    sandbox.write(
        "gates.v",
        "module top(clk, rst, s_axis_tdata, s_axis_tvalid, s_axis_tlast, m_axis_tready, q);
        input clk, rst, s_axis_tdata, s_axis_tvalid, s_axis_tlast, m_axis_tready; output q;
        DFFPOSX1 r (.CLK(clk), .D(rst), .Q(q)); endmodule",
    );
    for library in ["ns.lib", "ps.lib"] {
        let script = format!(
            "read_liberty {library}\nread_verilog gates.v\nlink_design top\nread_sdc c.sdc\n\
             set_cmd_units -time ns\nreport_checks -from rst\n"
        );
        sandbox.write("check.tcl", script);
        let log = Run::of(&mut sandbox.tool("sta -no_splash -exit check.tcl")).text();
        let time = |label: &str| {
            let line = log.lines().rfind(|line| line.contains(label));
            figure(&format!(":{}", line.expect(&log)), ":")
        };
        let times = [time("clock clk (rise edge)"), time("input external delay")];
        assert_eq!(times, [10.0, 2.0], "{log}");
    }
}
