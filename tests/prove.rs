//! `rsforge prove`

use std::fs;

use serde_json::Value;

use crate::support::{Run, Sandbox};

fn claims<'a>(report: &'a Value, status: &str) -> Vec<&'a Value> {
    report["claims"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|claim| claim["status"] == status)
        .collect()
}

/// Nothing is bounded or undecided. Returns the claims that were skipped.
fn is_proved(flags: &str) -> usize {
    let report = Sandbox::new()
        .run(&format!("prove {flags} --json"))
        .succeeds()
        .json();
    for group in ["arithmetic", "stream", "coding"] {
        assert!(
            claims(&report, "proved")
                .iter()
                .any(|claim| claim["group"] == group),
            "{group} of {flags}"
        );
    }
    assert_eq!(claims(&report, "covered").len(), 6, "{flags}");
    claims(&report, "skipped").len()
}

#[test]
fn all_of_rs_7_3() {
    assert_eq!(is_proved("--n 7 --k 3"), 0);
}

#[test]
fn all_of_rs_15_11() {
    assert_eq!(is_proved("--n 15 --k 11"), 0);
}

#[test]
fn all_of_a_core_with_lanes_and_padding() {
    assert_eq!(
        is_proved("--n 7 --k 4 --lanes 3 --byte-align --output message --reset async-low"),
        0
    );
}

#[test]
#[ignore = "a sweep"]
fn sweep_other_cores() {
    for flags in [
        "--preset dvb",
        "--n 7 --k 3 --erasures --interleave 2",
        "--preset dvb --variable-length",
        "--n 20 --k 14 --m 16",
        "--n 7 --k 2 --interleave 2 --algorithm multi-sequence",
        "--n 15 --k 3 --algorithm power",
        "--family gabidulin --m 4 --k 2",
        "--family grs --k 2 --locators 1,2,3,5,7,6",
    ] {
        is_proved(flags);
    }
}

/// Each of `words` is in a claim that is refuted, with a waveform.
fn refutes(edits: &[(&str, &str, &str)], words: &[&str]) {
    let sandbox = Sandbox::with_core("--n 7 --k 3 --fold 2");
    for (block, old, new) in edits {
        sandbox.edit(&format!("c_{block}.v"), old, new);
    }
    let report = sandbox
        .run("prove --rtl . --timeout 20 --json")
        .exits(1)
        .says("refuted")
        .json();
    for words in words {
        let refuted = claims(&report, "refuted");
        let claim = refuted
            .iter()
            .find(|claim| claim["statement"].as_str().unwrap().contains(words));
        let waveform = &claim.unwrap_or_else(|| panic!("{words} in {report:#}"))["waveform"];
        assert!(
            fs::read_to_string(waveform.as_str().unwrap())
                .unwrap()
                .contains("$enddefinitions")
        );
    }
}

#[test]
fn a_multiplier_that_is_wrong_for_one_operand_is_refuted() {
    let edit = (
        "gf_mul",
        "= row_sums(matrix, b);",
        "= row_sums(matrix, b) ^ (b == 5);",
    );
    refutes(&[edit], &["gf_mul", "corrects"]);
}

#[test]
fn a_decoder_that_marks_nothing_bad_is_refuted() {
    refutes(
        &[("decoder", "= stat_failed;", "= 1'b0;")],
        &["marks the same ones bad"],
    );
}

#[test]
fn a_sink_that_is_ignored_and_a_buffer_that_overflows_are_refuted() {
    let edits = [
        ("encoder", ".out_ready(m_axis_tready)", ".out_ready(1'b1)"),
        ("buffer", "EMPTY = LIMIT - 1", "EMPTY = LIMIT + 3"),
    ];
    refutes(&edits, &["encoder holds a beat", "overflows"]);
}

#[test]
fn the_queue_of_lengths_is_proved_and_a_smaller_one_refuted() {
    let sandbox = Sandbox::with_core("--n 5 --k 3 --variable-length");
    // An edit may bring a range that no generated core has.
    sandbox.edit(
        "c_skid.v",
        "endmodule",
        "(* keep *) wire [0:-1] odd = 0;\nendmodule",
    );
    sandbox.run("prove --rtl .").succeeds();
    sandbox.edit("c_trim.v", "(QUEUE_BITS))", "(1))");
    let report = sandbox.run("prove --rtl . --json").exits(1).json();
    let refuted = claims(&report, "refuted");
    assert!(refuted.iter().any(|claim| {
        claim["statement"]
            .as_str()
            .unwrap()
            .contains("trim.lengths")
    }));
}

#[test]
fn a_time_out_is_no_pass() {
    let sandbox = Sandbox::with_core("--n 3 --k 2");
    // It drops a beat after 2^40 clocks.
    let late =
        "reg [39:0] age; always @(posedge clk) age <= rst ? 0 : age + 1;\n  wire ready_next;";
    sandbox.edit("c_encoder.v", "wire ready_next;", late);
    sandbox.edit("c_encoder.v", "(m_axis_tready)", "(m_axis_tready || &age)");
    let text = sandbox
        .run("prove --rtl . --timeout 1")
        .exits(1)
        .says("a longer --timeout")
        .text();
    let line = text
        .lines()
        .find(|line| line.contains("encoder holds a beat"))
        .unwrap();
    assert!(
        line.contains("BOUNDED") || line.contains("TIMED OUT"),
        "{text}"
    );
    assert!(text.contains("NOT PROVED"), "{text}");
}

#[test]
fn wrong_requests_and_missing_tools_are_named() {
    let sandbox = Sandbox::with_core("--n 3 --k 2");
    sandbox
        .run("prove --rtl . --timeout 0")
        .exits(2)
        .says("1 or more");
    Run::of(sandbox.command("prove --rtl .").env("PATH", ""))
        .exits(3)
        .says("apt-get install yosys");
    sandbox.edit("c_skid.v", "endmodule", "wire;\nendmodule");
    sandbox.run("prove --rtl .").exits(2).says("Yosys rejects");
    sandbox.edit(
        "c.json",
        "\"latency_cycles\": ",
        "\"latency_cycles\": 9999999",
    );
    sandbox
        .run("prove --rtl .")
        .exits(2)
        .says("the manifest's latency_cycles");
}
