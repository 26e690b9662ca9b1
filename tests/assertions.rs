//! The assertions that ship with a core, bound to its tops in its own bench.

use crate::support::{Run, Sandbox};

/// Icarus Verilog has no `bind`, so the checkers go inside the tops.
fn run_bench(sandbox: &Sandbox) -> String {
    for top in ["encoder", "decoder"] {
        let checker = format!("c_{top}_assertions assertions (.*);\nendmodule");
        sandbox.edit(&format!("c_{top}.v"), "endmodule", &checker);
    }
    let compile = "iverilog -g2012 -o tb -c c.f c_assertions.sv c_tb.v";
    Run::of(&mut sandbox.tool(compile)).succeeds();
    Run::of(&mut sandbox.tool("vvp -n tb")).text()
}

#[test]
fn a_good_core_keeps_them() {
    for flags in [
        "--n 15 --k 9",
        "--n 15 --k 9 --lanes 4 --output message --reset async-low --fold 9",
        "--n 15 --k 9 --variable-parity --lanes 2 --interleave 2 --puncture 1",
        "--n 15 --k 11 --variable-length --erasures",
    ] {
        let sandbox = Sandbox::with_core(flags);
        assert!(!sandbox.read("c.f").contains("assertions"));
        let binds =
            ["encoder", "decoder"].map(|top| format!("bind c_{top} c_{top}_assertions a (.*);\n"));
        sandbox.write("binds.sv", binds.concat());
        for top in ["encoder", "decoder"] {
            let lint = format!(
                "verilator --lint-only --assert -f c.f c_assertions.sv binds.sv --top-module c_{top}"
            );
            Run::of(&mut sandbox.tool(&lint)).succeeds();
        }
        let printed = run_bench(&sandbox);
        assert!(printed.starts_with("PASS"), "{flags}: {printed}");
    }
}

#[test]
fn each_is_raised_by_a_broken_core() {
    for (block, old, new, complaint) in [
        (
            "encoder",
            "(m_axis_tready)",
            "(1'b1)",
            "changed before it was taken",
        ),
        (
            "buffer",
            "= last[READ_LATENCY];",
            "= 1'b1 || last[READ_LATENCY];",
            "wrong length",
        ),
        (
            "buffer",
            "= valid[READ_LATENCY];",
            "= 1'b0;",
            "does not come out",
        ),
    ] {
        let sandbox = Sandbox::with_core("--n 7 --k 5");
        sandbox.edit(&format!("c_{block}.v"), old, new);
        // The bench would stop at the first wrong beat, in the same clock as the assertion.
        sandbox.edit("c_tb.v", "$fatal(1);", "if (clocks > 300) $finish;");
        let printed = run_bench(&sandbox);
        assert!(printed.contains(complaint), "{new}: {printed}");
    }
}
