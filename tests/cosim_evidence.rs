//! `cosim --coverage` and `cosim --netlist`.

use crate::support::Sandbox;

#[test]
fn coverage_shows_what_never_runs_or_moves() {
    let sandbox = Sandbox::with_core("--n 7 --k 3");
    let dead = "reg stuck, moving;\nwire one = 1'b1;\nalways @(posedge clk) begin\nmoving <= in_valid;\n\
        if (rst && !out_ready && out_ready)\nstuck <= 1'b1;\nend\nendmodule";
    sandbox.edit("c_skid.v", "endmodule", dead);
    let report = sandbox
        .run("cosim --rtl . --coverage --json")
        .succeeds()
        .json();
    let coverage = &report["coverage"];
    let missed = coverage["files"]["c_skid.v"]["missed"].as_array().unwrap();
    let missed = Vec::from_iter(
        missed
            .iter()
            .map(|point| point.as_str().unwrap().rsplit(' ').next().unwrap()),
    );
    assert_eq!(missed, ["stuck", "one", "if"]);
    // The wires of a feature that a parameter turns off are constant.
    for (kind, percent) in [("line", 90), ("toggle", 80)] {
        let [covered, total] =
            ["covered", "total"].map(|key| coverage[kind][key].as_u64().unwrap());
        assert!(
            covered < total && 100 * covered > percent * total && total > 50,
            "{coverage}"
        );
    }
    let text = sandbox.run("cosim --rtl . --coverage").succeeds().text();
    assert!(
        text.contains("toggles") && text.contains("c_skid.v"),
        "{text}"
    );
    sandbox
        .run("cosim --rtl . --coverage --netlist")
        .exits(2)
        .says("--netlist");
}

fn gates_pass(flags: &str) {
    let report = Sandbox::new()
        .run(&format!("cosim {flags} --netlist --json"))
        .succeeds()
        .json();
    assert_eq!(
        (&report["netlist"], &report["passed"]),
        (&true.into(), &true.into())
    );
    assert!(
        report["decoder"]["corrected_frames"].as_u64() > Some(10),
        "{report}"
    );
}

#[test]
fn the_gates_of_a_core_pass() {
    gates_pass("--n 7 --k 3 --lanes 2 --erasures --interleave 2 --reset async-low");
}

#[test]
#[ignore = "a sweep"]
fn sweep_gates() {
    [
        "--preset dvb",
        "--n 40 --k 34 --m 10 --lanes 8 --byte-align",
        "--n 20 --k 12 --m 13 --variable-length --variable-parity --algorithm euclid",
        "--n 15 --k 9 --interleave 4 --algorithm gauss",
        "--n 15 --k 2 --algorithm power",
        "--family gabidulin --m 8 --k 4",
        "--family ext5 --m 3 --erasures",
    ]
    .into_iter()
    .for_each(gates_pass);
}

#[test]
fn only_the_gates_show_what_synthesis_reads_differently() {
    let sandbox = Sandbox::with_core("--n 7 --k 5");
    let hidden = "= stat_failed\n// synthesis translate_off\n| stat_failed\n// synthesis translate_on\n& 1'b0;";
    sandbox.edit("c_decoder.v", "= stat_failed;", hidden);
    sandbox.run("cosim --rtl .").succeeds();
    let report = sandbox
        .run("cosim --rtl . --netlist --json")
        .exits(1)
        .json();
    assert_eq!(report["mismatch"]["what"], "m_axis_tuser");
    assert!(report["mismatch"]["waveform"].is_string());

    sandbox.edit("c_decoder.v", "endmodule", "wire;\nendmodule");
    sandbox
        .run("cosim --rtl . --netlist")
        .exits(2)
        .says("Yosys rejects");
}
