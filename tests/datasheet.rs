//! What the data sheet says and draws, against the Verilog.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{Run, Sandbox};

/// Between them they have each block, and each reason for a late last beat.
const CORES: [&str; 11] = [
    "--n 15 --k 9",
    "--n 12 --k 11 --lanes 4 --on-failure passthrough",
    "--n 15 --k 9 --output message --fold 13",
    "--n 8 --k 4 --extended low --lanes 2 --interleave 3 --on-failure passthrough",
    "--n 14 --k 8 --lanes 2 --variable-length --erasures --output message",
    "--n 7 --k 3 --variable-length --variable-parity --interleave 2 --puncture 1",
    "--n 7 --k 1 --variable-parity --output message",
    "--family ext5 --m 3 --erasures",
    "--n 15 --k 2 --algorithm power --output message",
    "--n 7 --k 2 --interleave 3 --algorithm gauss --lanes 3",
    "--family gabidulin --m 6 --k 2 --output message",
];

/// The texts of a drawing that have this class.
fn texts(svg: &str, class: &str) -> Vec<String> {
    let start = format!("<text class=\"{class}\"");
    svg.split(&start)
        .skip(1)
        .map(|rest| rest.split(['>', '<']).nth(1).unwrap().to_owned())
        .collect()
}

fn simulate(sandbox: &Sandbox, files: &str) -> String {
    Run::of(&mut sandbox.tool(&format!("iverilog -g2005 -o tb -c c.f {files}"))).succeeds();
    Run::of(&mut sandbox.tool("vvp -n tb")).succeeds().text()
}

/// The instantiation template, in a bench that sends one frame to the encoder and two to the decoder.
/// It prints the clocks of the first and the last beats, but for two that the drawing leaves out.
fn timing_bench(sandbox: &Sandbox) -> String {
    let manifest: Value = serde_json::from_str(&sandbox.read("c.json")).unwrap();
    let option = |key: &str| manifest["options"][key].as_u64().unwrap();
    let mut text = format!(
        "`default_nettype none\nmodule bench;\nreg clk = 0, rst = 1;\ninteger now = -3;\n{}",
        sandbox.read("c.veo")
    );
    for (top, symbols, frames) in [
        ("encoder", option("k"), 1),
        ("decoder", option("n") - option("puncture"), 2),
    ] {
        let beats = (symbols * option("interleave")).div_ceil(option("lanes"));
        text += &format!("integer {top}_in = 0, {top}_out = 0;\n");
        for port in &manifest["ports"][top].as_array().unwrap()[2..] {
            let name = port["name"].as_str().unwrap();
            let value = match name {
                _ if port["direction"] == "output" => continue,
                "s_axis_tvalid" => format!("now >= 0 && {top}_in < {}", frames * beats),
                "s_axis_tlast" => format!("({top}_in + 1) % {beats} == 0"),
                "cfg_parity" => (option("n") - option("k")).to_string(),
                "s_axis_tuser" => "0".to_owned(),
                _ => "~0".to_owned(),
            };
            text += &format!("assign {top}_{name} = {value};\n");
        }
        text += &"always @(posedge clk) if (!rst) begin
              if (TOP_s_axis_tvalid && TOP_s_axis_tready) begin
                TOP_in <= TOP_in + 1;
                if (TOP_in % BEATS == 0 || TOP_in == BEATS - 1) $display(\"TOP %0d\", now);
              end
              if (TOP_m_axis_tvalid) begin
                TOP_out <= TOP_out + 1;
                if (TOP_out == 0 || TOP_m_axis_tlast) $display(\"TOP %0d\", now);
              end
            end\n"
            .replace("TOP", top)
            .replace("BEATS", &beats.to_string());
    }
    text + "always #1 clk = !clk;\nalways @(posedge clk) {rst, now} <= {1'b0, now + 32'd1};\ninitial #1500 $finish;\nendmodule\n"
}

#[test]
fn the_timing_diagram_marks_the_clocks_that_a_simulation_shows() {
    for flags in CORES {
        let sandbox = Sandbox::with_core(flags);
        sandbox.write("bench.v", timing_bench(&sandbox));
        let printed = simulate(&sandbox, "bench.v");
        for top in ["encoder", "decoder"] {
            let seen: BTreeSet<_> = printed
                .lines()
                .filter_map(|line| Some(line.strip_prefix(top)?.trim().to_owned()))
                .collect();
            assert_eq!(
                BTreeSet::from_iter(texts(&sandbox.read("c_timing.svg"), top)),
                seen,
                "{top} of {flags}"
            );
        }
    }
}

#[test]
fn each_box_of_the_block_diagram_is_an_instance() {
    for flags in CORES {
        let sandbox = Sandbox::with_core(flags);
        let boxes = texts(&sandbox.read("c_blocks.svg"), "instance");
        assert!(boxes.len() >= 9, "{flags}");
        for (number, name) in boxes.iter().enumerate() {
            let top = sandbox.read(if number < 3 {
                "c_encoder.v"
            } else {
                "c_decoder.v"
            });
            assert!(top.contains(&format!(" {name} (")), "{name} of {flags}");
        }
    }
}

fn with_macro(flags: &str) -> Sandbox {
    let sandbox = Sandbox::with_core(flags);
    sandbox.write("c_ram.v", include_str!("verilog/macro_ram.v"));
    sandbox
}

#[test]
fn the_table_of_rams_has_each_instance_and_its_size() {
    for flags in CORES {
        let sandbox = with_macro(flags);
        let without_bank = |row: &str| row.split(['[', ']']).step_by(2).collect::<String>();
        let (printed, sheet) = (
            simulate(&sandbox, ""),
            sandbox.read("README.md").replace('`', ""),
        );
        let instances = printed
            .lines()
            .map(|line| without_bank(&line.replace("c_decoder.", "| ")));
        let rows = sheet
            .lines()
            .filter(|line| line.contains("ram | "))
            .map(without_bank);
        assert_eq!(
            BTreeSet::from_iter(rows),
            BTreeSet::from_iter(instances),
            "{flags}"
        );
    }
}

#[test]
fn a_macro_needs_what_the_data_sheet_says_and_no_more() {
    for flags in [
        "--n 15 --k 9 --output message",
        "--n 7 --k 3 --interleave 2 --lanes 3",
    ] {
        let sandbox = with_macro(flags);
        sandbox.run("cosim --rtl .").succeeds();
    }
    let sandbox = with_macro("--n 7 --k 5");
    sandbox.edit("c_ram.v", "if (read) ", "");
    sandbox.run("cosim --rtl .").exits(1);
}
