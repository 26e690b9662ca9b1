//! The blocks are parameterized Verilog: one text for many codes, and no override that goes wrong.

use std::collections::BTreeSet;

use crate::support::{Run, Sandbox};

/// The modules of a core, from its list.
fn modules(sandbox: &Sandbox) -> BTreeSet<String> {
    let module = |file: &str| file["c_".len()..file.len() - ".v".len()].to_owned();
    sandbox.read("c.f").lines().map(module).collect()
}

/// Those that its data sheet calls parameterized.
fn parameterized(sandbox: &Sandbox) -> BTreeSet<String> {
    let sheet = sandbox.read("README.md");
    let line = sheet
        .lines()
        .find(|line| line.contains("**Parameterized**"));
    let names = line.unwrap().split('`').skip(1).step_by(2);
    names.map(str::to_owned).collect()
}

/// A module's words, without its comments and the defaults of its parameters.
fn essence(sandbox: &Sandbox, module: &str) -> String {
    let text = sandbox.read(&format!("c_{module}.v"));
    let code = Vec::from_iter(text.lines().flat_map(|line| line.split("//").next())).join(" ");
    let (header, rest) = code.split_once(") (").unwrap();
    let names = header
        .split("parameter")
        .flat_map(|own| own.split('=').next());
    let words = names.chain([rest]).flat_map(str::split_whitespace);
    Vec::from_iter(words).join(" ")
}

#[test]
fn two_codes_of_one_architecture_have_the_same_blocks() {
    for pair in [
        ["--preset dvb", "--preset kp4"],
        [
            "--preset kr4 --lanes 16",
            "--n 200 --k 190 --lanes 9 --algorithm epibma",
        ],
        [
            "--n 63 --k 51 --algorithm ribm",
            "--n 100 --k 80 --algorithm ribm",
        ],
        [
            "--n 17 --k 11 --erasures --interleave 3",
            "--n 60 --k 50 --erasures --interleave 5",
        ],
        [
            "--n 15 --k 9 --variable-length --variable-parity --lanes 2 --algorithm euclid",
            "--n 40 --k 30 --variable-length --variable-parity --lanes 3 --algorithm euclid",
        ],
        [
            "--n 16 --k 10 --extended low",
            "--n 32 --k 22 --extended high",
        ],
        [
            "--n 15 --k 2 --algorithm power",
            "--n 31 --k 4 --algorithm power",
        ],
        [
            "--family gabidulin --m 6 --k 2",
            "--family gabidulin --m 9 --n 8 --k 2",
        ],
    ] {
        let [a, b] = pair.map(Sandbox::with_core);
        let blocks = parameterized(&a);
        assert_eq!(blocks, parameterized(&b), "{pair:?}");
        for module in modules(&a) {
            let is_written_for_it = ["encoder", "decoder", "gf_inverse"].contains(&&*module)
                || module.ends_with("_net")
                || module.ends_with("_table")
                || (module == "forney" && blocks.contains("horner"));
            assert_ne!(is_written_for_it, blocks.contains(&module), "{module}");
            if !is_written_for_it {
                assert_eq!(essence(&a, &module), essence(&b, &module), "{pair:?}");
            }
        }
    }
}

/// The parameters come from the top, and not from the defaults.
#[test]
fn a_core_works_with_the_blocks_of_another_code() {
    let (core, donor) = ("--n 31 --k 21", "--preset dvb");
    let [core, donor] = [core, donor].map(|flags| Sandbox::with_core(&format!("{flags} --fold 3")));
    for module in parameterized(&core) {
        let file = format!("c_{module}.v");
        core.write(&file, donor.read(&file));
    }
    Run::of(&mut core.tool("iverilog -g2005 -o tb -c c.f c_tb.v")).succeeds();
    let printed = Run::of(&mut core.tool("vvp -n tb")).succeeds().text();
    assert!(printed.starts_with("PASS"), "{printed}");
}

/// What Verilator, Icarus Verilog and Yosys say of `instance`, and whether they take it.
fn elaborations(sandbox: &Sandbox, instance: &str) -> [(bool, String); 3] {
    sandbox.write(
        "top.v",
        format!("module top; {instance} block (); endmodule\n"),
    );
    let files = sandbox.read("c.f").replace('\n', " ");
    let mut yosys = sandbox.tool("yosys -q -p");
    yosys.arg(format!(
        "read_verilog -defer {files} top.v; hierarchy -check -top top"
    ));
    [
        sandbox.tool("verilator --lint-only -Wno-PINMISSING --top-module top -f c.f top.v"),
        sandbox.tool("iverilog -g2005 -t null -s top -c c.f top.v"),
        yosys,
    ]
    .map(|mut tool| {
        let output = tool.output().unwrap();
        let printed = [output.stdout, output.stderr].concat();
        (
            output.status.success(),
            String::from_utf8_lossy(&printed).into_owned(),
        )
    })
}

#[test]
fn an_override_works_or_stops_elaboration_with_its_reason() {
    let sandbox = Sandbox::with_core("--n 31 --k 25");
    for instance in [
        "c_solver #(.PARITY(8), .T(4), .COUNT_BITS(3))",
        "c_solver #(.M(8), .POLY('h11d))",
        "c_forney #(.LANES(4))",
        "c_buffer #(.WIDTH(32), .ERRORS_WIDTH(32))",
    ] {
        for (passed, printed) in elaborations(&sandbox, instance) {
            assert!(passed, "{instance}: {printed}");
        }
    }
    for (instance, reason) in [
        ("c_solver #(.M(6))", "POLY_must_have_the_degree_M"),
        ("c_solver #(.PARITY(4))", "T_must_be_half_of_PARITY"),
        (
            "c_solver #(.COUNT_BITS(3))",
            "COUNT_BITS_must_be_those_of_T",
        ),
        (
            "c_syndromes #(.LANES(2))",
            "INPUTS_of_syndrome_net_is_fixed_at_generation",
        ),
        (
            "c_syndromes #(.BEATS(20))",
            "BEATS_of_syndrome_net_is_fixed_at_generation",
        ),
        (
            "c_chien #(.POLY('h29))",
            "POLY_of_chien_net_is_fixed_at_generation",
        ),
        (
            "c_forney #(.INVERSE_LATENCY(2))",
            "LATENCY_of_gf_inverse_is_fixed_at_generation",
        ),
        ("c_buffer #(.LIMIT(1000))", "LIMIT_must_leave_3_WORDS"),
        ("c_decoder_framer #(.STEPS(30))", "BEATS_must_be_1_to_STEPS"),
    ] {
        for (passed, printed) in elaborations(&sandbox, instance) {
            assert!(!passed && printed.contains(reason), "{instance}: {printed}");
        }
    }
}

#[test]
fn each_listed_module_is_instantiated() {
    for flags in [
        "--n 15 --k 9",
        "--n 63 --k 55 --interleave 2",
        "--n 15 --k 9 --lanes 3 --algorithm epibma",
        "--n 15 --k 13 --variable-length",
        "--n 15 --k 9 --fold 1 --puncture 1",
        "--n 15 --k 9 --lanes 3 --erasures --interleave 2",
        "--family ext5 --m 3",
        "--n 7 --k 2 --interleave 3 --algorithm multi-sequence",
        "--family gabidulin --m 4 --k 2 --interleave 2 --lanes 2 --algorithm gauss",
    ] {
        let sandbox = Sandbox::with_core(flags);
        sandbox.write(
            "top.v",
            "module top; c_encoder e (); c_decoder d (); endmodule\n",
        );
        let files = sandbox.read("c.f").replace('\n', " ");
        let script =
            format!("read_verilog -defer {files} top.v; hierarchy -top top; tee -o used ls");
        Run::of(sandbox.tool("yosys -q -p").arg(script)).succeeds();
        let used = sandbox.read("used");
        let words = used.split(|c: char| c == '\\' || c.is_whitespace());
        let used = words.filter_map(|word| Some(word.strip_prefix("c_")?.to_owned()));
        let mut used = BTreeSet::from_iter(used);
        // Every core lists it, even one that multiplies only by constants.
        used.insert("gf_mul".to_owned());
        assert_eq!(used, modules(&sandbox), "{flags}");
    }
}
