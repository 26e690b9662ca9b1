//! The emitted Verilog in other people's tools: Verilator's lint, Icarus Verilog, Yosys and slang.

use fastrand::Rng;

use crate::support::{Run, Sandbox};

/// Verilator also overlooks any signal with "unused" in its name.
const WAIVERS_IN_CODE: [&str; 2] = ["unused", "`verilator"];
const WAIVERS_IN_COMMENTS: [&str; 5] = [
    "lint_off",
    "verilator ",
    "synopsys",
    "pragma",
    "translate_off",
];

/// A core named `fec`, in a folder of its own.
struct Core(Sandbox);

impl Core {
    fn generate(flags: &str) -> Self {
        let sandbox = Sandbox::new();
        sandbox
            .run(&format!("generate {flags} --name fec --out ."))
            .succeeds();
        Self(sandbox)
    }

    fn damaged(self, block: &str, old: &str, new: &str) -> Self {
        self.0.edit(&format!("fec_{block}.v"), old, new);
        self
    }

    fn lint(&self, top: &str) -> Run {
        let arguments = ["--lint-only", "-Wall", "-f", "fec.f", "--top-module", top];
        Run::of(self.0.tool("verilator").args(arguments))
    }

    /// Compiles `sources`, which must raise no warning, and runs them.
    fn simulate(&self, sources: &str) -> Run {
        let arguments = format!("-g2005 -o tb {sources}");
        is_silent(Run::of(self.0.tool("iverilog").args(arguments.split(' '))));
        Run::of(self.0.tool("vvp").args(["-n", "tb"]))
    }

    fn bench(&self) -> Run {
        self.simulate("-c fec.f fec_tb.v")
    }

    fn slang(&self) -> Run {
        self.0
            .write("elaborate.py", include_str!("verilog/elaborate.py"));
        Run::of(&mut self.0.tool("python3 elaborate.py -f fec.f fec_tb.v"))
    }

    /// Fails on a latch, and on a wire with no driver or two.
    fn elaborate(&self) -> Run {
        let files = self.0.read("fec.f").replace('\n', " ");
        let script = format!(
            "read_verilog {files}; hierarchy -check; proc; \
             select -assert-none t:$*latch* t:$sr; check -assert"
        );
        Run::of(self.0.tool("yosys").args(["-q", "-p", &script]))
    }

    /// One module a file, named as the file is; no waiver; and the list has all but the bench.
    fn check_text(&self) {
        let mut sources = self.0.tree(".");
        sources.retain(|file, _| file.ends_with(".v"));
        for (file, text) in &sources {
            let code = text.lines().flat_map(|line| line.split("//").next());
            let words: Vec<&str> = code.flat_map(|line| line.split([' ', ';', '('])).collect();
            let declarations = words.windows(2).filter(|pair| pair[0] == "module");
            let modules: Vec<String> = declarations.map(|pair| format!("{}.v", pair[1])).collect();
            assert_eq!(modules, [file.as_str()]);
            assert!(file.starts_with("fec_"), "{file}");
            assert!(text.starts_with("// SPDX-License-Identifier: "), "{file}");

            let (code, text) = (words.join(" ").to_lowercase(), text.to_lowercase());
            for (place, waivers) in [(code, &WAIVERS_IN_CODE[..]), (text, &WAIVERS_IN_COMMENTS)] {
                let waiver = waivers.iter().find(|waiver| place.contains(**waiver));
                assert_eq!(waiver, None, "{file}");
            }
        }
        let list = self.0.read("fec.f");
        let mut listed: Vec<&str> = list.lines().chain(["fec_tb.v"]).collect();
        listed.sort_unstable();
        assert_eq!(listed, Vec::from_iter(sources.keys()));
    }
}

#[track_caller]
fn is_silent(run: Run) {
    let run = run.succeeds();
    let printed = run.text() + &run.stderr;
    assert!(printed.is_empty(), "{printed}");
}

pub fn is_clean(flags: &str) {
    let core = Core::generate(flags);
    core.check_text();
    is_silent(core.lint("fec_encoder"));
    is_silent(core.lint("fec_decoder"));
    if flags.contains("--monitor") {
        is_silent(core.lint("fec_monitor"));
    }
    is_silent(core.elaborate());
    core.slang().succeeds();
    let printed = core.bench().succeeds().text();
    assert!(printed.starts_with("PASS"), "{printed}");
}

macro_rules! clean {
    ($($name:ident: $flags:literal,)+) => { $(#[test] fn $name() { is_clean($flags); })+ };
}

clean! {
    shortest: "--n 2 --k 1",
    t0_lanes: "--n 12 --k 11 --lanes 5 --output message --on-failure passthrough",
    t0_one_beat: "--n 9 --k 8 --lanes 9 --reset async-low",
    t1: "--n 31 --k 29 --first-root 1",
    t1_odd_parity_lanes: "--n 30 --k 27 --m 6 --lanes 3 --on-failure passthrough",
    t1_one_beat: "--n 18 --k 16 --m 8 --lanes 18 --output message",
    t2: "--preset cd-c1 --reset async-low",
    t2_odd_parity_lanes: "--n 23 --k 18 --m 7 --lanes 4 --root-step 3",
    t2_one_beat: "--n 12 --k 8 --lanes 12 --on-failure passthrough",
    paired_arrays: "--n 24 --k 18 --lanes 14",
    t3_one_beat: "--n 10 --k 4 --lanes 10",
    // Verilator inlines its multipliers, and then warns of names that their functions hide.
    copied_searches: "--family gabidulin --m 6 --n 4 --k 2 --interleave 2 --lanes 8",
    one_message_symbol: "--n 7 --k 1 --field-poly 0xd",
    one_message_symbol_lanes: "--n 8 --k 1 --lanes 3 --output message",
    full_array: "--n 15 --k 9 --fold 1 --output message",
    slow_fold: "--n 20 --k 12 --fold 13 --reset async-low",
    slow_fold_lanes: "--n 21 --k 14 --fold 2 --lanes 7 --output message --on-failure passthrough",
    lanes_divide_n_alone: "--n 24 --k 17 --lanes 4 --first-root 30",
    lanes_divide_k_alone: "--n 26 --k 20 --lanes 5 --reset async-low",
    dvb: "--preset dvb",
    dual_basis: "--preset ccsds-239 --n 40 --k 24 --on-failure passthrough",
    dual_basis_lanes: "--preset ccsds-239 --n 20 --k 16 --lanes 3 --output message",
    m9: "--n 40 --k 34 --m 9 --root-step 2",
    m10_lanes: "--n 44 --k 38 --m 10 --lanes 2",
    m11: "--n 20 --k 13 --m 11 --first-root 5",
    m12: "--n 16 --k 12 --m 12 --lanes 2",
    m13: "--n 30 --k 24 --m 13 --output message",
    m14: "--n 17 --k 14 --m 14 --reset async-low",
    m15: "--n 9 --k 4 --m 15 --first-root 32767",
    m16: "--n 32 --k 26 --m 16 --root-step 7",
}

/// A short code in any field. Lint turns on widths and on which blocks exist, not on the roots.
fn random_shape(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let m = rng.u32(3..=16);
    let n = rng.u32(2..(1 << m).min(33));
    let k = n - rng.u32(1..n.min(10));
    let lanes = [1, rng.u32(1..=n.min(4)), rng.u32(1..=n), n][rng.usize(..4)];
    let fold = rng.u32(1..=8);
    let choices = format!("fold {fold},output message,on-failure passthrough,reset async-low");
    let chosen = choices.split(',').filter(|_| rng.u8(..3) == 0);
    let code = format!("--n {n} --k {k} --m {m} --lanes {lanes}");
    chosen.fold(code, |flags, choice| flags + " --" + choice)
}

#[test]
#[ignore = "a sweep"]
fn sweep_random_codes() {
    let fails = |flags: &String| std::panic::catch_unwind(|| is_clean(flags)).is_err();
    let failed: Vec<String> = (0..80).map(random_shape).filter(fails).collect();
    assert!(failed.is_empty(), "{failed:#?}");
}

#[test]
fn the_bench_fails_a_damaged_core() {
    let ready = ".out_ready(m_axis_tready)";
    for (block, old, new, complaint) in [
        ("gf_mul", ".partial ^ ", ".partial | ", "decoder's beat"),
        ("encoder", ready, ".out_ready(1'b1)", "encoder's beat"),
        ("decoder", "= stat_failed;", "= 1'b0;", "decoder's beat"),
        (
            "decoder",
            "= stat_failed;",
            "= stat_failed | 1'bx;",
            "decoder's beat",
        ),
        (
            "decoder",
            ".s_axis_tvalid(s_axis_tvalid)",
            ".s_axis_tvalid(1'b0)",
            "missing",
        ),
        ("decoder", ".rst(rst)", ".rst(1'b0)", "X on a handshake"),
    ] {
        let core = Core::generate("--n 15 --k 9").damaged(block, old, new);
        let printed = core.bench().exits(1).text();
        let complains = printed.starts_with("FAIL") && printed.contains(complaint);
        assert!(complains, "{block} with `{new}`: {printed}");
    }
}

#[test]
fn slang_fails_a_signal_that_is_used_before_it_is_declared() {
    let late = "wire early = late;\nwire late;\nendmodule";
    let core = Core::generate("--n 7 --k 5").damaged("skid", "endmodule", late);
    core.slang().exits(1).says("used before its declaration");
}

#[test]
fn a_latch_is_noticed() {
    let latch = "reg held; always @* if (rst) held = s_axis_tlast;\nendmodule";
    let core = Core::generate("--n 7 --k 5").damaged("encoder", "endmodule", latch);
    core.lint("fec_encoder").exits(1).says("LATCH");
    core.elaborate().exits(1).says("selection is not empty");
}

#[test]
fn two_cores_work_in_one_design() {
    let outer = Core::generate("--n 9 --k 3 --output message");
    let inner = "--n 15 --k 9 --field-poly 0x19 --first-root 1 --output message --reset async-low";
    outer
        .0
        .run(&format!("generate {inner} --name fec_inner --out ."))
        .succeeds();
    outer
        .0
        .write("top.v", include_str!("verilog/concatenated.v"));
    let run = outer.simulate("-c fec.f -c fec_inner.f top.v").succeeds();
    assert!(run.text().starts_with("PASS"), "{}", run.text());
}

#[test]
fn the_lists_of_a_long_generalized_code_do_not_choke_a_simulator() {
    let list: Vec<String> = (1..2048).map(|value| value.to_string()).collect();
    let list = list.join(",");
    let core = Core::generate(&format!(
        "--family grs --k 2045 --locators {list} --multipliers {list}"
    ));
    is_silent(Run::of(
        core.0
            .tool("iverilog")
            .args(["-g2005", "-t", "null", "-c", "fec.f"]),
    ));
    assert!(core.0.read("README.md").contains(&list));
}
