//! Each rule that `cosim` holds a core to, broken on its own.

use serde_json::Value;

use crate::damage::Specimen;

const SMALL: &str = "--n 7 --k 5";

/// Drives a port of a module with `logic`, and expects a mismatch that says `words`.
#[track_caller]
pub fn caught(flags: &str, module: &str, port: &str, logic: &str, words: &str) -> Value {
    let core = Specimen::new(flags);
    core.tamper(module, port, logic);
    let mismatch = core.mismatch();
    assert!(
        mismatch.to_string().contains(words),
        "no {words:?} in {mismatch}"
    );
    mismatch
}

#[test]
fn a_core_that_never_answers() {
    caught(
        SMALL,
        "c_decoder",
        "m_axis_tvalid",
        "assign m_axis_tvalid = 1'b0;",
        "the core hangs",
    );
}

#[test]
fn a_core_that_never_listens() {
    caught(
        SMALL,
        "c_buffer",
        "in_ready",
        "assign in_ready = 1'b0;",
        "s_axis_tready",
    );
}

#[test]
fn a_path_from_an_input_to_an_output() {
    let logic = "assign m_axis_tvalid = intact && m_axis_tready;";
    caught(
        SMALL,
        "c_encoder",
        "m_axis_tvalid",
        logic,
        "between two rising edges",
    );
}

#[test]
fn a_beat_that_is_withdrawn_in_a_long_stall() {
    let logic = "reg [4:0] stalled; assign m_axis_tvalid = intact && stalled != 31;
        always @(posedge clk) stalled <= m_axis_tvalid && !m_axis_tready && !rst ? stalled + 1 : 0;";
    caught(
        SMALL,
        "c_decoder",
        "m_axis_tvalid",
        logic,
        "m_axis_tvalid during a stall",
    );
}

#[test]
fn data_that_changes_in_a_stall() {
    let logic = "reg stalled; assign m_axis_tdata = intact ^ stalled;
        always @(posedge clk) stalled <= m_axis_tvalid && !m_axis_tready;";
    caught(
        SMALL,
        "c_decoder",
        "m_axis_tdata",
        logic,
        "the output during a stall",
    );
}

#[test]
fn a_register_with_no_reset() {
    let logic = "reg [2:0] stuck; assign m_axis_tdata = intact ^ ^stuck ^ &stuck;
        always @(posedge clk) stuck <= stuck;";
    caught(SMALL, "c_decoder", "m_axis_tdata", logic, "m_axis_tdata");
}

#[test]
fn state_that_outlives_a_reset() {
    let logic = "reg begun = 0, stale = 0; assign m_axis_tdata = intact ^ stale;
        always @(posedge clk) begin
          if (!rst && m_axis_tvalid && m_axis_tready) begun <= !m_axis_tlast;
          if (rst) stale <= begun;
        end";
    let mismatch = caught(SMALL, "c_decoder", "m_axis_tdata", logic, "m_axis_tdata");
    assert_eq!(mismatch["scenario"], "resets");
}

#[test]
fn a_spare_lane_that_is_not_zero() {
    let logic = "assign m_axis_tdata = intact | {m_axis_tlast, 5'b0};";
    caught(
        "--n 7 --k 5 --lanes 2",
        "c_encoder",
        "m_axis_tdata",
        logic,
        "spare lane 1",
    );
}

#[test]
fn a_call_of_finish() {
    let logic = "assign m_axis_tuser = intact;
        always @(posedge clk) begin $display(\"noise\"); if (m_axis_tlast && !rst) $finish; end";
    caught(SMALL, "c_decoder", "m_axis_tuser", logic, "$finish");
}

#[test]
fn a_combinational_loop() {
    let logic = "wire ring = m_axis_tvalid && intact && !ring; assign m_axis_tuser = ring;";
    caught(SMALL, "c_decoder", "m_axis_tuser", logic, "converge");
}

#[test]
#[ignore = "a sweep"]
fn sweep_an_endless_loop() {
    let logic = "integer i = 0; assign m_axis_tuser = intact ^ i[0];
        always @(posedge clk) while (m_axis_tlast && !rst && $random != 0.5) i = i + 2;";
    caught(SMALL, "c_decoder", "m_axis_tuser", logic, "without end");
}

#[test]
fn a_manifest_with_other_timing() {
    let core = Specimen::new(SMALL);
    let honest: Value = serde_json::from_str(&core.sandbox.read("core/c.json")).unwrap();
    for figure in [
        "latency_cycles",
        "cycles_per_frame",
        "encoder_latency_cycles",
    ] {
        let mut manifest = honest.clone();
        manifest[figure] = (honest[figure].as_u64().unwrap() + 1).into();
        core.sandbox.write("core/c.json", manifest.to_string());
        let mismatch = core.mismatch();
        assert_eq!(mismatch["expected"], manifest[figure].to_string());
        assert_eq!(mismatch["actual"], honest[figure].to_string());
    }
    let text = core
        .sandbox
        .run("cosim --rtl core --seed 9")
        .exits(1)
        .text();
    for words in [
        "FAILED",
        "seed         9",
        "first block  encoder",
        "waveform.vcd",
    ] {
        assert!(text.contains(words), "no {words:?} in {text}");
    }
}
