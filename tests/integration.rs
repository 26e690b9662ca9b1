//! A core in its user's flow: FuseSoC, constraints, and lanes of whole bytes.

use serde_json::Value;

use crate::damage::Specimen;
use crate::features::passes;
use crate::support::{Run, Sandbox};
use crate::synth::OSU018;

const EVERY_PORT: &str = "--n 7 --k 3 --lanes 2 --erasures --variable-length --variable-parity";

fn fusesoc(sandbox: &Sandbox, target: &str, core: &str) -> Run {
    let mut command = sandbox.tool(&format!(
        "fusesoc --cores-root . run --target {target} {core}"
    ));
    for variable in ["XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"] {
        command.env(variable, sandbox.path("home"));
    }
    Run::of(&mut command)
}

#[test]
fn every_fusesoc_target_works() {
    let sandbox = Sandbox::with_core("--n 7 --k 5 --reset async-low");
    let run = |target| fusesoc(&sandbox, target, "rsforge:fec:c");
    assert!(run("sim").succeeds().text().contains("PASS"));
    for target in ["lint", "lint_encoder"] {
        run(target).succeeds();
    }
    for target in ["synth", "synth_encoder"] {
        assert!(run(target).succeeds().text().contains("SB_LUT4"));
    }
    sandbox.edit(
        "c_decoder.v",
        ".out_ready(m_axis_tready)",
        ".out_ready(1'b1)",
    );
    run("sim").exits(1);
    run("lint").exits(1);
}

#[test]
fn another_fusesoc_core_can_depend_on_it() {
    let sandbox = Sandbox::with_core("--n 7 --k 5");
    sandbox.write(
        "user/board.core",
        "CAPI=2:\nname: ::board:0\nfilesets: {fec: {depend: ['rsforge:fec:c']}}\n\
         targets: {lint: {filesets: [fec], toplevel: c_decoder, flow: lint, flow_options: {tool: verilator}}}\n",
    );
    fusesoc(&sandbox, "lint", "board").succeeds();
}

#[test]
fn the_constraints_cover_every_port_of_both_tops() {
    let sandbox = Sandbox::with_core(EVERY_PORT);
    for top in ["c_encoder", "c_decoder"] {
        let files = sandbox.read("c.f").replace('\n', " ");
        let script = format!(
            "read_verilog {files}; synth -flatten -noabc -top {top}; dfflibmap -liberty {OSU018}; \
             abc -liberty {OSU018}; delete t:$scopeinfo; splitnets; opt_clean -purge; write_verilog -noattr gates.v"
        );
        Run::of(sandbox.tool("yosys -q -p").arg(script)).succeeds();
        let complaints = |constraints: &str| {
            let script = format!(
                "read_liberty {OSU018}\nread_verilog gates.v\nlink_design {top}\nread_sdc {constraints}\ncheck_setup -verbose\n"
            );
            sandbox.write("check.tcl", script);
            let run = Run::of(&mut sandbox.tool("sta -no_splash -exit check.tcl")).succeeds();
            run.text() + &run.stderr
        };
        assert_eq!(complaints("c.sdc") + &complaints("c.xdc"), "");
        sandbox.write(
            "less.sdc",
            sandbox.read("c.sdc").replace(" cfg_parity*", ""),
        );
        assert!(complaints("less.sdc").contains("cfg_parity"));
    }
}

fn data_bits(manifest: &Value) -> Vec<&Value> {
    let ports = ["encoder", "decoder"]
        .into_iter()
        .flat_map(|top| manifest["ports"][top].as_array().unwrap());
    let data = ports.filter(|port| port["name"].as_str().unwrap().ends_with("tdata"));
    data.map(|port| &port["bits"]).collect()
}

#[test]
fn lanes_are_padded_to_whole_bytes() {
    for (flags, bits) in [
        ("--n 12 --k 8 --m 10 --lanes 3", 48),
        (EVERY_PORT, 16),
        ("--n 7 --k 2 --symbol-degree 3 --lanes 2", 32),
        ("--n 7 --k 5", 8),
    ] {
        let (manifest, _) = passes(&format!("{flags} --byte-align"));
        assert_eq!(data_bits(&manifest), [bits; 4], "{flags}");
    }
    let whole = Sandbox::with_core("--n 7 --k 5 --m 8 --byte-align");
    assert!(!whole.read("c.f").contains("padding"));
}

/// The bench's vectors share their layout with `cosim`, so this spells the layout out.
#[test]
fn a_symbol_is_in_the_low_bits_of_its_lane() {
    let first_beat = |flags: &str| {
        let vectors = Sandbox::with_core(&format!("--n 12 --k 8 --m 10 --lanes 2 {flags}"))
            .read("c_encoder_stimulus.hex");
        u64::from_str_radix(vectors.lines().next().unwrap(), 16).unwrap()
    };
    let packed = first_beat("");
    assert_eq!(
        first_beat("--byte-align"),
        packed & 0x3ff | packed >> 10 << 16
    );
}

#[test]
fn cosim_fails_padding_that_is_used_or_set() {
    for (port, logic, what) in [
        (
            "symbols_in",
            "assign symbols_in = intact ^ padded_in[7];",
            "lane 0",
        ),
        (
            "padded_out",
            "assign padded_out = intact | 8'h40;",
            "padding bit 6",
        ),
    ] {
        let core = Specimen::new("--n 7 --k 5 --byte-align");
        core.tamper("c_padding", port, logic);
        assert_eq!(core.mismatch()["what"], format!("m_axis_tdata, {what}"));
    }
}
