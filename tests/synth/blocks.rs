//! The figures by block, against the registers that the Verilog declares.

use std::collections::BTreeMap;

use serde_json::Value;

use super::bench::{Bench, number};

fn flip_flops(report: &Value) -> BTreeMap<&str, f64> {
    (report["blocks"].as_array().unwrap().iter())
        .map(|share| {
            (
                share["block"].as_str().unwrap(),
                number(&share["flip_flops"]),
            )
        })
        .filter(|&(_, count)| count > 0.0)
        .collect()
}

/// Each net has a name in two blocks, and the reader's looks more like a register's. `twin` has a
/// copy of a register of `source`.
const CHAIN: &str = "
    wire [7:0] wide;
    wire [2:0] narrow;
    wire copy;
    reg own;
    outer source (clk, a[7:0], wide);
    stage #(3) middle (clk, wide[2:0] ^ wide[5:3], narrow);
    stage #(1) twin (clk, a[0], copy);
    always @(posedge clk) own <= ^{narrow, wide[7:6], copy};
    always @* y = {own, narrow};
endmodule
module outer(input clk, input [7:0] i, output [7:0] o);
    stage #(8) inner (clk, i, o);
endmodule
module stage #(parameter W = 1) (input clk, input [W-1:0] in_q, output reg [W-1:0] out);
    always @(posedge clk) out <= in_q;";

#[test]
fn a_register_is_in_the_block_that_declares_it_on_every_target() {
    let bench = Bench::new(super::TINY);
    bench.replace_encoder(CHAIN);
    for target in ["ice40 --seeds 1", "xc7", "asic"] {
        let run = bench.synth(&format!("--target {target} --top encoder --json"));
        assert_eq!(
            flip_flops(&run.succeeds().json()["encoder"]),
            [("(top)", 1.0), ("middle", 3.0), ("source", 8.0)].into(),
            "{target}"
        );
    }
}

/// The framer declares a beat of 8 bits, 6 flags, and a counter of 8 bits with its `last`.
fn the_framer_has_23_flip_flops(code: &str, target: &str) {
    let run = Bench::new(code).synth(&format!("--target {target} --top decoder --json"));
    let report = &run.succeeds().json()["decoder"];
    let blocks = flip_flops(report);
    assert_eq!(blocks["framer"], 23.0, "{target}: {blocks:?}");
    assert!(
        blocks.keys().all(|block| !block.starts_with('(')),
        "{blocks:?}"
    );
}

#[test]
fn dvbs_framer_in_front_of_a_small_decoder() {
    the_framer_has_23_flip_flops("--n 204 --k 202", "ice40 --seeds 1");
}

#[test]
#[ignore = "a sweep"]
fn sweep_dvbs_framer() {
    for target in ["ice40 --seeds 1", "ecp5", "asic"] {
        the_framer_has_23_flip_flops("--preset dvb", target);
    }
}
