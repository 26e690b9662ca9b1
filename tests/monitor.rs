//! `--monitor`: error statistics behind AXI4-Lite.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::prove::{claims, statement};
use crate::support::{Run, Sandbox};

/// The decoder and the monitor in one module, joined by the names of their ports.
fn joined(manifest: &Value) -> String {
    let (mut ports, mut instances) = (BTreeMap::new(), String::new());
    for top in ["decoder", "monitor"] {
        let mut pins = Vec::new();
        for port in manifest["ports"][top].as_array().unwrap() {
            let (name, way) = (port["name"].as_str().unwrap(), port["direction"].as_str());
            let top_bit = port["bits"].as_u64().unwrap() - 1;
            (ports.entry(name)).or_insert(format!("{} [{top_bit}:0] {name}", way.unwrap()));
            pins.push(format!(".{name}({name})"));
        }
        instances += &format!("c_{top} {top} ({});\n", pins.join(", "));
    }
    let ports = Vec::from_iter(ports.into_values()).join(", ");
    format!("`timescale 1ns/1ps\nmodule joined ({ports});\n{instances}endmodule\n")
}

fn under_cocotb(sandbox: &Sandbox, build: &str) -> String {
    let makefiles = Run::of(&mut sandbox.tool("cocotb-config --makefiles")).text();
    let mut make = sandbox.tool("make sim SIM=icarus TOPLEVEL=joined MODULE=bench");
    make.args(["-f", &format!("{}/Makefile.sim", makefiles.trim())]);
    make.arg(format!(
        "VERILOG_SOURCES=joined.v {}",
        sandbox.read("c.f").replace('\n', " ")
    ));
    make.args([
        format!("SIM_BUILD={build}"),
        format!("COCOTB_RESULTS_FILE={build}.xml"),
    ]);
    Run::of(&mut make).succeeds().text()
}

#[test]
fn cocotbext_axi_reads_the_errors_that_were_put_in() {
    let sandbox = Sandbox::with_core("--n 12 --k 8 --m 8 --lanes 4 --monitor");
    sandbox.write(
        "joined.v",
        joined(&serde_json::from_str(&sandbox.read("c.json")).unwrap()),
    );
    sandbox.write("bench.py", include_str!("monitor/bench.py"));
    let printed = under_cocotb(&sandbox, "whole");
    assert!(printed.contains("TESTS=3 PASS=3"), "{printed}");

    sandbox.edit(
        "c_monitor_counters.v",
        "count_q & {BITS{!clear}}",
        "count_q",
    );
    let printed = under_cocotb(&sandbox, "broken");
    assert!(printed.contains("TESTS=3 PASS=2 FAIL=1"), "{printed}");

    let program = "#include \"c_monitor.h\"\nint lane[C_MONITOR_LANE(3) == 0x100c ? 1 : -1];\n";
    sandbox.write("user.c", program);
    Run::of(&mut sandbox.tool("cc -std=c99 -Wall -Wextra -Werror -pedantic -c user.c")).succeeds();
}

#[test]
#[ignore = "a sweep"]
fn sweep_a_counter_that_wraps_is_caught_by_cosim_if_it_is_small_and_by_prove_at_any_size() {
    let wraps = |sandbox: &Sandbox| {
        sandbox.edit("c_monitor_counters.v", "(full_q && !clear) ||", "");
    };
    let sandbox = Sandbox::with_core("--n 7 --k 5 --interface word --monitor --monitor-bits 5");
    let report = sandbox.run("cosim --rtl . --json").succeeds().json();
    assert!(report["monitor_clocks"].as_u64().unwrap() > 10_000);
    wraps(&sandbox);
    let report = sandbox.run("cosim --rtl . --json").exits(1).json();
    assert_eq!(report["mismatch"]["top"], "monitor");

    let sandbox = Sandbox::with_core("--n 7 --k 5 --interface word --monitor --reset async-low");
    let of_monitor = |report: &Value, status| {
        let statements = claims(report, status).into_iter().map(statement);
        statements
            .filter(|own| own.contains("monitor"))
            .collect::<Vec<_>>()
            .join("\n")
    };
    let report = sandbox.run("prove --rtl . --json").succeeds().json();
    assert_eq!(of_monitor(&report, "proved").lines().count(), 4);
    wraps(&sandbox);
    sandbox.edit(
        "c_monitor_bus.v",
        "<= read_q[2] ||",
        "<= (read_q[2] && |chosen_q) ||",
    );
    let report = sandbox.run("prove --rtl . --json").exits(1).json();
    assert!(of_monitor(&report, "undecided").contains("until that is full"));
    let refuted = of_monitor(&report, "refuted");
    assert!(refuted.contains("answers each read") && refuted.contains("random frames"));
}

#[test]
fn the_data_sheet_has_the_map_and_the_command_that_gives_the_core_again() {
    let sandbox = Sandbox::with_core("--preset kr4 --lanes 4 --monitor");
    let sheet = sandbox.read("README.md");
    for words in [
        "rsforge generate --preset kr4 --lanes 4 --monitor --name c",
        "| 0x0030 | `CORRECTED_SYMBOLS` |",
        "for e = 0 to 7",
        "for i = 0 to 3",
        "8 for each failed codeword",
    ] {
        assert!(sheet.contains(words), "{words}");
    }
}
