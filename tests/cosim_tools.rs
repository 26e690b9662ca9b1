//! A tool that breaks under `cosim` is named, and the core is not blamed.

use std::os::unix::fs::PermissionsExt;
use std::{env, fs};

use crate::support::{Run, Sandbox};

/// Runs the binary with a `program` that runs the shell's `prelude` before it becomes the real one.
pub fn run_with(sandbox: &Sandbox, program: &str, prelude: &str, arguments: &str) -> Run {
    let (folder, file) = (sandbox.path(program), format!("{program}/{program}"));
    let script = format!("#!/bin/sh\nPATH=${{PATH#*:}}\n{prelude}\nexec {program} \"$@\"\n");
    sandbox.write(&file, script);
    fs::set_permissions(sandbox.path(&file), fs::Permissions::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", folder.display(), env::var("PATH").unwrap());
    Run::of(sandbox.command(arguments).env("PATH", path))
}

#[track_caller]
fn is_blamed(run: Run, program: &str) {
    let run = run.exits(3).says(&format!("{program} failed"));
    assert!(!run.stderr.contains("rejects"), "{}", run.stderr);
    let log = run.stderr.trim_end().rsplit("its log is ").next().unwrap();
    assert!(fs::exists(log).unwrap(), "{}", run.stderr);
}

/// `program` runs `fault` if its arguments match `pattern`. No other test has this core, so it is
/// never in the cache.
#[track_caller]
fn breaks(program: &str, pattern: &str, fault: &str, flags: &str) {
    let prelude = format!("case \"$*\" in {pattern}) {fault};; esac");
    let arguments = format!("cosim --n 3 --k 2 --name unbuilt {flags}");
    is_blamed(
        run_with(&Sandbox::new(), program, &prelude, &arguments),
        program,
    );
}

#[test]
fn yosys() {
    for (pattern, fault) in [
        ("*", "exit 1"),
        ("-s*", "echo 'ERROR: ABC: execution failed'; exit 1"),
        ("*.ys*", "echo 'ERROR: Command syntax error'; exit 1"),
        ("-s*", "exit 0"),
    ] {
        breaks("yosys", pattern, fault, "--netlist --target ice40");
    }
}

#[test]
fn verilator() {
    let error = |text: &str| format!("echo '%Error: {text}'; exit 1");
    let internal = error("Internal Error: rtl/unbuilt_encoder.v:3:1: ../V3Gate.cpp:9: no scope");
    breaks("verilator", "--cc*", &internal, "");
    let of_gates = error("rtl/unbuilt_encoder_gates.v:3:1: syntax error");
    breaks("verilator", "--cc*", &of_gates, "--netlist");
}

#[test]
fn the_compiler() {
    let error = "echo 'rtl/unbuilt_encoder.v:3: error: out of memory'; exit 1";
    breaks("g++", "*unit0.cpp*", error, "");
}

#[test]
fn the_simulator() {
    let sandbox = Sandbox::with_core("--n 3 --k 2");
    // As if the system had ended it.
    let end = "always @(posedge clk) if (!rst) $c(\"std::_Exit(9);\");\nendmodule";
    sandbox.edit("c_encoder.v", "endmodule", end);
    is_blamed(sandbox.run("cosim --rtl ."), "the simulator");
}
