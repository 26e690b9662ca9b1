//! `cosim --netlist --target`: an FPGA's cells.

use serde_json::Value;

use crate::cosim_tools::run_with;
use crate::support::Sandbox;

/// About the smallest core whose buffer is in block RAM on both FPGAs.
const CORE: &str = "--n 200 --k 199";

fn cells_pass(flags: &str, target: &str) -> Value {
    let arguments = format!("cosim {flags} --netlist --target {target} --json");
    let report = Sandbox::new().run(&arguments).succeeds().json();
    assert_eq!(report["target"], target);
    assert!(report["decoder"]["frames"].as_u64() > Some(50), "{report}");
    report["cells"].clone()
}

/// Has Yosys end its synthesis with a `command` that spoils the netlist.
fn spoiled_cells_fail(target: &str, command: &str) {
    // Another version keeps this netlist apart in the cache.
    let prelude = format!(
        "case $1 in -V) echo '{command}';; -s) sed -i '/net.json/a {command}' \"$2\";; esac"
    );
    let arguments = format!("cosim {CORE} --netlist --target {target} --json");
    let run = run_with(&Sandbox::new(), "yosys", &prelude, &arguments);
    assert_eq!(run.exits(1).json()["mismatch"]["top"], "decoder");
}

#[test]
fn the_cells_of_an_ice40_pass_and_are_those_that_synth_counts() {
    let cells = cells_pass(CORE, "ice40");
    let arguments = format!("synth {CORE} --target ice40 --seeds 1 --top decoder --json");
    let synth = &Sandbox::new().run(&arguments).succeeds().json()["decoder"];
    assert!(cells["decoder"]["SB_RAM40_4K"].is_u64(), "{cells}");
    assert_eq!(cells["decoder"], synth["primitives"]);
}

#[test]
fn the_cells_of_an_ecp5_pass() {
    let cells = cells_pass(&format!("{CORE} --reset async-low"), "ecp5");
    assert!(cells["decoder"]["DP16KD"].is_u64(), "{cells}");
}

#[test]
fn an_ice40_block_ram_in_a_wrong_mode_fails() {
    spoiled_cells_fail("ice40", "setparam -set READ_MODE 3 t:SB_RAM40_4K");
}

#[test]
#[ignore = "a sweep"]
fn sweep_an_ecp5_block_ram_in_a_wrong_mode_fails() {
    spoiled_cells_fail("ecp5", "setparam -set DATA_WIDTH_B 2 t:DP16KD");
}

#[test]
#[ignore = "a sweep"]
fn sweep_fpga_cells() {
    for target in ["ice40", "ecp5"] {
        for flags in [
            "--preset dvb",
            "--n 15 --k 11 --lanes 2 --variable-length --interleave 2 --reset async-low",
        ] {
            cells_pass(flags, target);
        }
    }
}

#[test]
fn a_target_needs_netlist_and_models() {
    let run = |flags| Sandbox::new().run(&format!("cosim {CORE} {flags}"));
    run("--target ice40").exits(2).says("--netlist");
    run("--netlist --target xc7").exits(2).says("ice40 or ecp5");
}
