//! `rsforge prove` on broken cores

use std::fs;

use crate::prove::{claims, statement};
use crate::support::Sandbox;

/// Its correction is proved, and that of `LARGE` is only tested.
const SMALL: &str = "--n 7 --k 3 --fold 2";
const LARGE: &str = "--n 15 --k 7";

/// Each of `words` is in a claim that is refuted, with a waveform.
pub fn refutes(flags: &str, edits: &[(&str, &str, &str)], words: &[&str]) {
    let sandbox = Sandbox::with_core(flags);
    for (block, old, new) in edits {
        sandbox.edit(&format!("c_{block}.v"), old, new);
    }
    let report = sandbox
        .run("prove --rtl . --timeout 20 --json")
        .exits(1)
        .says("refuted")
        .json();
    assert_eq!(report["correction_proved"], false);
    for words in words {
        let refuted = claims(&report, "refuted");
        let claim = refuted
            .iter()
            .find(|claim| statement(claim).contains(words));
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
    let edit = ("gf_mul", "- 2].partial;", "- 2].partial ^ (b == 5);");
    refutes(SMALL, &[edit], &["gf_mul", "corrects"]);
}

#[test]
fn a_decoder_that_marks_nothing_bad_is_refuted() {
    refutes(
        SMALL,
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
    refutes(SMALL, &edits, &["encoder holds a beat", "overflows"]);
}

#[test]
fn a_paced_decoder_that_overruns_its_solver_or_its_buffer_is_refuted() {
    let edits = [
        ("buffer", "has_room && !waiting", "has_room"),
        ("buffer", "EMPTY = LIMIT - 1", "EMPTY = LIMIT + 4"),
        ("gf_serial_product", "digit[place]", "digit[0]"),
    ];
    let words = [
        "while it has another",
        "overflows that buffer",
        "gf_serial_product",
    ];
    refutes("--n 36 --k 32 --algorithm epibma", &edits, &words);
}

#[test]
#[ignore = "a sweep"]
fn sweep_a_sorter_and_a_list_that_overflow_and_a_wrong_table_are_refuted() {
    let edit = ("deinterleaver", "EMPTY = LIMIT - 1", "EMPTY = LIMIT + 4");
    refutes(
        "--n 16 --k 14 --interleave 2",
        &[edit],
        &["overflows deinterleaver"],
    );
    let edits = [
        (
            "error_list",
            "commits = whole_q && !full_q",
            "commits = whole_q",
        ),
        ("place_table", "'d1: read_q", "'d7: read_q"),
    ];
    refutes(
        "--n 7 --k 3 --lanes 2 --algorithm epibma",
        &edits,
        &["overflows list", "place_table"],
    );
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_queue_of_lengths_is_proved_and_a_smaller_one_refuted() {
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
    assert!(
        refuted
            .iter()
            .any(|claim| { statement(claim).contains("trim.lengths") })
    );
}

/// The step of a syndrome, in a field of `m` bits.
fn a_wrong_step_is_refuted(flags: &str, m: u32) {
    let digits = m.div_ceil(4) as usize;
    let [old, new] = [2, 7].map(|step| format!("{m}'h{step:0digits$x},"));
    let words = [
        "as the code has it at syndromes",
        "syndromes of every word",
        "every weight",
    ];
    refutes(flags, &[("decoder", &old, &new)], &words);
}

#[test]
fn a_constant_is_held_to_the_code() {
    a_wrong_step_is_refuted(LARGE, 4);
}

#[test]
#[ignore = "a sweep"]
fn sweep_a_wrong_constant_in_large_cores() {
    a_wrong_step_is_refuted("--preset dvb", 8);
    a_wrong_step_is_refuted("--preset kp4", 10);
}

#[test]
fn a_decoder_that_fails_only_at_the_full_weight_is_refuted() {
    let edit = (
        "decoder",
        ".errors_valid(errors_valid), .failed(failed)",
        ".errors_valid(errors_valid), .failed(failed || count == 4)",
    );
    refutes(LARGE, &[edit], &["every weight"]);
}

/// The decoder of a tiny core, with `lines` added at its end.
fn with_lines(lines: &str) -> Sandbox {
    let sandbox = Sandbox::with_core("--n 3 --k 1 --fold 1");
    sandbox.edit("c_decoder.v", "endmodule", &format!("{lines}\nendmodule"));
    sandbox
}

#[test]
fn what_yosys_would_drop_is_refused() {
    let drivers = "more than one driver";
    for (lines, words) in [
        (
            "c_gf_scale #(.FACTOR(3'h3)) aaa (.x(beat), .scaled(errors));",
            drivers,
        ),
        (
            "c_gf_scale #(.FACTOR(3'h3)) zzz (.x(beat), .scaled(errors));",
            drivers,
        ),
        ("assign errors = beat;", drivers),
        ("assign errors[1] = 1'b0;", drivers),
        ("assign s_axis_tlast = beat_last;", drivers),
        (
            "reg q; always @(posedge clk) q <= beat_last; always @(posedge clk) q <= rst;",
            drivers,
        ),
        ("assign skid.in_valid = 1'b0;", "skid.in_valid"),
        ("endmodule module c_skid;", "c_skid"),
    ] {
        with_lines(lines).run("prove --rtl .").exits(2).says(words);
    }
}

#[test]
fn a_port_that_is_not_the_manifests_is_refused() {
    let sandbox = with_lines("");
    sandbox.edit(
        "c_encoder.v",
        "[2:0]    m_axis_tdata",
        "[3:0]    m_axis_tdata",
    );
    sandbox
        .run("prove --rtl .")
        .exits(2)
        .says("3-bit output m_axis_tdata");
}

#[test]
fn what_a_simulator_reads_differently_is_no_pass() {
    let hidden = with_lines("`ifndef SYNTHESIS\nassign errors = beat;\n`endif");
    let report = hidden.run("prove --rtl . --json").exits(1).json();
    assert_eq!(report["correction_proved"], false);
    let reason = claims(&report, "undecided")[0]["reason"].to_string();
    assert!(
        reason.contains("c_decoder.v, line") && reason.contains("SYNTHESIS"),
        "{reason}"
    );
}

#[test]
fn another_clock_and_a_net_with_no_driver_are_no_pass() {
    for (old, new) in [
        (" forney (\n    .clk(clk)", " forney (\n    .clk(!clk)"),
        (".beat_valid(beat_valid)", ".beat_valid()"),
    ] {
        let sandbox = with_lines("");
        sandbox.edit("c_decoder.v", old, new);
        let report = sandbox.run("prove --rtl . --json").exits(1).json();
        assert_eq!(report["correction_proved"], false, "{new}");
    }
}
