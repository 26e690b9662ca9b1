//! The data sheet's promises, each broken by a wrapper that knows only a top's ports.

use std::fmt::Write;

use rsforge_cosim::{Bench, Settings};
use rsforge_rtl::Core;
use serde_json::{Value, json};

use crate::support::Sandbox;

const SMALL: &str = "--n 7 --k 5";
const ANY_LENGTH: &str = "--n 7 --k 5 --variable-length --lanes 2";
/// With a `pause` that a test defines, these hold up one port and break no rule of the stream.
const PAUSED_INPUT: &str = "assign s_axis_tready = core_s_axis_tready && !pause;
    assign core_s_axis_tvalid = s_axis_tvalid && !pause;";
const PAUSED_OUTPUT: &str = "assign m_axis_tvalid = core_m_axis_tvalid && !pause;
    assign core_m_axis_tready = m_axis_tready && !pause;";

/// A core with `logic` around one top. That top's ports are `core_PORT` there, and each is wired
/// straight through unless `logic` assigns it. `taken` and `given` tell of a transfer.
fn wrapped(flags: &str, top: &str, logic: &str) -> Sandbox {
    let sandbox = Sandbox::with_core(flags);
    let manifest: Value = serde_json::from_str(&sandbox.read("c.json")).unwrap();
    let (mut header, mut pins, mut wires) = (Vec::new(), Vec::new(), String::new());
    for port in manifest["ports"][top].as_array().unwrap() {
        let [name, direction] = ["name", "direction"].map(|key| port[key].as_str().unwrap());
        let range = format!("[{}:0]", port["bits"].as_u64().unwrap() - 1);
        header.push(format!("{direction} wire {range} {name}"));
        pins.push(format!(".{name}(core_{name})"));
        let (to, from) = match direction {
            "input" => (format!("core_{name}"), name.to_owned()),
            _ => (name.to_owned(), format!("core_{name}")),
        };
        writeln!(wires, "wire {range} core_{name};").unwrap();
        if !logic.contains(&format!("assign {to} =")) {
            writeln!(wires, "assign {to} = {from};").unwrap();
        }
    }
    let (file, module) = (format!("c_{top}.v"), format!("module c_{top}"));
    sandbox.edit(&file, &module, "module c_wrapped");
    let wrapper = format!(
        "{module} ({});\n{wires}c_wrapped core ({});
        wire taken = s_axis_tvalid && s_axis_tready, given = m_axis_tvalid && m_axis_tready;
        {logic}\nendmodule\n",
        header.join(", "),
        pins.join(", ")
    );
    sandbox.write(&file, sandbox.read(&file) + &wrapper);
    sandbox
}

/// Through the library, which can leave out the waveform and so half the time.
#[track_caller]
fn fails(sandbox: &Sandbox, key: &str, expected: &str) {
    let core = Core::read(&sandbox.path(".")).unwrap();
    let mut settings = Settings::default();
    settings.no_waveform = true;
    let bench = Bench::build_with(&core, settings, &|_| {}).unwrap();
    let mismatch = json!(bench.check(1, 0).unwrap().mismatch);
    assert_eq!(mismatch[key], expected, "{mismatch}");
}

/// So that the other tests fail by their logic, and not by the wrapper.
#[test]
fn a_wrapper_that_changes_nothing_passes() {
    let logic = format!("wire pause = 0; {PAUSED_INPUT} {PAUSED_OUTPUT}");
    let sandbox = wrapped(ANY_LENGTH, "decoder", &logic);
    let report = sandbox.run("cosim --rtl . --json").succeeds().json();
    for top in ["encoder", "decoder"] {
        for met in [
            "resets_of_several_clocks",
            "frames_with_an_empty_last_beat",
            "frames_with_a_gap_in_tkeep",
        ] {
            assert!(report[top][met].is_u64(), "{met} in the {top}");
        }
    }
}

#[test]
fn a_port_of_another_width() {
    let sandbox = wrapped(SMALL, "encoder", "");
    let (old, new) = ("[2:0] m_axis_tdata", "[3:0] m_axis_tdata");
    sandbox.edit("c_encoder.v", old, new);
    fails(&sandbox, "what", "the bits of m_axis_tdata");
}

#[test]
fn ready_in_the_clock_after_a_reset() {
    let logic = "reg fresh; always @(posedge clk) fresh <= rst;
        assign s_axis_tready = core_s_axis_tready || fresh;";
    let what = "s_axis_tready in the clock after a reset";
    fails(&wrapped(SMALL, "decoder", logic), "what", what);
}

#[test]
fn ready_a_clock_too_late_after_a_reset() {
    let logic = "reg fresh, pause; always @(posedge clk) {pause, fresh} <= {fresh, rst};";
    let sandbox = wrapped(SMALL, "encoder", &format!("{logic} {PAUSED_INPUT}"));
    fails(&sandbox, "what", "s_axis_tready while the core is idle");
}

#[test]
fn ready_only_once_a_beat_is_offered() {
    let logic = "reg [3:0] quiet; wire pause = &quiet;
        always @(posedge clk) quiet <= rst || s_axis_tvalid ? 0 : quiet + !pause;";
    let sandbox = wrapped(SMALL, "encoder", &format!("{logic} {PAUSED_INPUT}"));
    fails(&sandbox, "what", "s_axis_tready while the core is idle");
}

#[test]
fn valid_during_a_long_reset() {
    let logic = "reg [7:0] held = 0; always @(posedge clk) held <= {held, rst};
        assign m_axis_tvalid = core_m_axis_tvalid || &held;";
    let what = "m_axis_tvalid during a reset";
    fails(&wrapped(SMALL, "encoder", logic), "what", what);
}

#[test]
fn ready_until_the_clock_in_an_asynchronous_reset() {
    let logic = "reg alive = 0; always @(posedge clk) alive <= rst_n;
        assign s_axis_tready = core_s_axis_tready || alive && !rst_n;";
    let sandbox = wrapped("--n 7 --k 5 --reset async-low", "decoder", logic);
    fails(&sandbox, "what", "s_axis_tready while rst_n is low");
}

#[test]
fn a_pause_between_input_beats() {
    let logic = "reg pause; always @(posedge clk) pause <= taken && !rst;";
    let sandbox = wrapped(SMALL, "decoder", &format!("{logic} {PAUSED_INPUT}"));
    fails(&sandbox, "what", "clocks that an input beat is taken late");
}

#[test]
fn a_pause_between_output_beats() {
    let logic = "reg pause; always @(posedge clk) pause <= given && !m_axis_tlast;";
    let sandbox = wrapped(SMALL, "decoder", &format!("{logic} {PAUSED_OUTPUT}"));
    fails(&sandbox, "what", "clocks that the decoder's beat is late");
}

/// Gives the decoder's last beat a clock later if `condition` holds.
fn late_last_beat(condition: &str) -> String {
    format!(
        "reg seen; wire last = core_m_axis_tvalid && core_m_axis_tlast;
        always @(posedge clk) seen <= last && !given;
        wire pause = last && !seen && {condition}; {PAUSED_OUTPUT}"
    )
}

#[test]
fn a_last_beat_that_waits_longer_after_errors() {
    let logic = late_last_beat("core_stat_corrected == 0");
    let sandbox = wrapped("--n 7 --k 5 --output message", "decoder", &logic);
    let what = "clocks until the last beat, which are the same for every frame";
    fails(&sandbox, "what", what);
}

#[test]
fn a_last_beat_that_waits_longer_in_a_short_frame() {
    // The longest frame has one symbol in its last beat.
    let sandbox = wrapped(ANY_LENGTH, "decoder", &late_last_beat("&core_m_axis_tkeep"));
    fails(&sandbox, "scenario", "variable timing");
}

#[test]
fn a_core_that_needs_tlast_now_and_then() {
    let logic = "reg [7:0] beats; assign m_axis_tuser = core_m_axis_tuser || beats[7];
        always @(posedge clk) beats <= rst || taken && s_axis_tlast ? 0 : beats + taken;";
    let sandbox = wrapped(SMALL, "encoder", logic);
    fails(&sandbox, "scenario", "tlast tied low");
}

#[test]
fn tkeep_that_counts_before_the_last_beat() {
    let logic = "assign core_s_axis_tdata = s_axis_tkeep[0] ? s_axis_tdata : 0;";
    let sandbox = wrapped(ANY_LENGTH, "encoder", logic);
    fails(&sandbox, "top", "encoder");
}

#[test]
fn a_gap_in_tkeep_that_is_overlooked() {
    let logic = "assign core_s_axis_tkeep = s_axis_tkeep[0] ? s_axis_tkeep : 0;";
    let sandbox = wrapped(ANY_LENGTH, "decoder", logic);
    fails(&sandbox, "scenario", "frame endings");
}

#[test]
fn an_empty_last_beat_that_marks_its_frame() {
    let logic = "assign core_s_axis_tkeep = s_axis_tkeep[0] ? s_axis_tkeep : 2'b10;";
    let sandbox = wrapped(ANY_LENGTH, "encoder", logic);
    fails(&sandbox, "scenario", "frame endings");
}

#[test]
fn an_encoder_that_gives_up_on_tlast_a_symbol_early() {
    // No good message has more than six symbols, and the port closes behind each.
    let logic = "reg [2:0] beats; assign core_s_axis_tlast = s_axis_tlast || beats == 5;
        always @(posedge clk) beats <= s_axis_tready && !(taken && core_s_axis_tlast) ? beats + taken : 0;";
    let sandbox = wrapped("--n 7 --k 5 --variable-parity", "encoder", logic);
    fails(&sandbox, "scenario", "frame endings");
}

/// Verilator reads zeros there, where other tools read X.
#[test]
fn a_select_that_reaches_past_its_vector() {
    let logic = "assign m_axis_tdata = core_m_axis_tdata[3:0];";
    let run = wrapped(SMALL, "encoder", logic).run("cosim --rtl .");
    run.exits(2).says("SELRANGE");
}
