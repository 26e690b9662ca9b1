//! `rsforge synth`, checked against the same tools run by hand.

mod bench;
mod blocks;
mod libraries;
#[cfg(unix)]
mod tools;

use std::path::PathBuf;
use std::{env, fs};

use rsforge_tools::Tool;

use self::bench::{Bench, CACHE, assert_near, check_consistency, clock, count, figure, number};
use crate::support::Run;

const TINY: &str = "--n 7 --k 3";
const ICE40: &str = "--hx8k --package ct256 --json net.json --freq 100 --timing-allow-fail";
pub const OSU018: &str = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";

#[test]
fn ice40_gives_the_figures_of_the_published_commands() {
    let bench = Bench::new(TINY);
    let both = bench.synth("--target ice40 --json").succeeds().json();
    check_consistency(&both["encoder"], 3.0);
    let report = &both["decoder"];
    check_consistency(report, 3.0);

    let log = bench.map("synth_ice40 -top t_decoder");
    assert_eq!(number(&report["flip_flops"]), count(&log, &["SB_DFF"]));
    let mut clocks = ["1", "2", "3"].map(|seed| {
        let log = bench.by_hand("nextpnr-ice40", ICE40.split(' ').chain(["--seed", seed]));
        assert_eq!(number(&report["cells"]), figure(&log, "ICESTORM_LC:  "));
        assert_eq!(number(&report["rams"]), figure(&log, "ICESTORM_RAM:  "));
        clock(&log)
    });
    clocks.sort_by(f64::total_cmp);
    assert_eq!(number(&report["clock_mhz"]), clocks[1]);
    let mut blocks = report["blocks"].as_array().unwrap().iter();
    let syndromes = blocks.find(|share| share["block"] == "syndromes").unwrap();
    assert!(number(&syndromes["flip_flops"]) >= 4.0 * 3.0, "{syndromes}");

    let logs = PathBuf::from(report["logs"].as_str().unwrap());
    assert!(
        logs.join(report["nextpnr_report"].as_str().unwrap())
            .is_file()
    );
    assert!(!logs.join("net.json").exists() && !logs.join("netlist.json").exists());
    let again = bench
        .synth("--target ice40")
        .succeeds()
        .says("found in the cache");
    assert!(!again.stderr.contains("started"), "{}", again.stderr);
    assert!(again.text().contains(&format!("{:.2} MHz", clocks[1])));
}

#[test]
fn ecp5_gives_the_figures_of_the_published_commands() {
    let bench = Bench::new("--n 7 --k 5 --lanes 2");
    let nextpnr = Tool::NEXTPNR_ECP5.locate().unwrap();
    let mut path: Vec<PathBuf> = env::split_paths(&env::var_os("PATH").unwrap()).collect();
    path.push(nextpnr.parent().unwrap().to_owned());
    let mut command = bench.command("--target ecp5 --top decoder --json");
    let both = Run::of(command.env("PATH", env::join_paths(path).unwrap()))
        .succeeds()
        .json();
    assert!(both.get("encoder").is_none());
    let report = &both["decoder"];
    // Seven symbols take four beats of two.
    check_consistency(report, 21.0 / 4.0);
    assert_near(
        number(&report["bus_mbps"]),
        6.0 * number(&report["clock_mhz"]),
    );

    bench.map("synth_ecp5 -nowidelut -top t_decoder");
    let arguments = "--85k --package CABGA381 --speed 8 --out-of-context --json net.json \
                     --freq 200 --timing-allow-fail";
    let log = bench.by_hand(Tool::NEXTPNR_ECP5.name(), arguments.split(' '));
    assert_eq!(number(&report["cells"]), figure(&log, "TRELLIS_COMB:  "));
    assert_eq!(number(&report["flip_flops"]), figure(&log, "TRELLIS_FF:  "));
    assert_eq!(number(&report["clock_mhz"]), clock(&log));
}

#[test]
fn xc7_counts_every_lut_and_has_no_clock() {
    let bench = Bench::new(TINY);
    let report = &bench
        .synth("--target xc7 --top decoder --json")
        .succeeds()
        .json()["decoder"];
    let log = bench.yosys("synth_xilinx -flatten -family xc7 -top t_decoder; stat");
    let luts = count(&log, &["LUT", "INV", "SRL"]) + 4.0 * count(&log, &["RAM32M", "RAM64M"]);
    assert_eq!(number(&report["cells"]), luts);
    assert_eq!(number(&report["flip_flops"]), count(&log, &["FD"]));
    assert!(report.get("clock_mhz").is_none());
    let text = bench.synth("--target xc7 --top decoder").succeeds().text();
    assert!(text.contains("there is no clock figure"), "{text}");
}

#[test]
fn no_place_gives_the_area_from_yosys_alone() {
    let bench = Bench::new("--n 7 --k 5");
    let run = bench
        .synth("--target ecp5 --top encoder --no-place --json")
        .succeeds();
    let report = &run.json()["encoder"];
    let log = bench.map("synth_ecp5 -nowidelut -top t_encoder");
    assert_eq!(
        number(&report["cells"]),
        count(&log, &["LUT4"]) + 2.0 * count(&log, &["CCU2C"])
    );
    assert!(report.get("clock_mhz").is_none() && !run.stderr.contains("nextpnr"));
    assert_eq!(report["tools"].as_array().unwrap().len(), 1);
    bench
        .synth("--target ice40 --no-place --seeds 2")
        .exits(2)
        .says("--no-place");
    bench
        .synth("--target ice40 --black-box-ram")
        .exits(2)
        .says("--target asic");
}

#[test]
fn asic_gives_logic_and_memory_apart() {
    let bench = Bench::new("--n 7 --k 5");
    let [whole, boxed] = ["--no-place", "--black-box-ram"].map(|flag| {
        let run = bench.synth(&format!("--target asic --top decoder --json {flag}"));
        run.succeeds().json()["decoder"].take()
    });
    // NAND2X1 of osu018.
    assert_near(number(&boxed["logic_nand2"]), number(&boxed["area"]) / 24.0);
    assert_eq!(whole["logic_nand2"], boxed["logic_nand2"]);
    assert!(whole.get("clock_mhz").is_none() && number(&boxed["clock_mhz"]) > 0.0);

    let log = bench.yosys("hierarchy -top t_decoder; proc; flatten; stat");
    let bits = figure(&log, "memory bits:");
    assert_eq!(
        [&whole, &boxed].map(|report| number(&report["memory_bits"])),
        [bits; 2]
    );
    assert_eq!(
        [&whole, &boxed].map(|report| number(&report["rams"])),
        [0.0, 3.0]
    );
    assert!(number(&whole["flip_flops"]) >= number(&boxed["flip_flops"]) + bits);
}

#[test]
fn asic_gives_the_area_and_the_slack_that_the_tools_print() {
    let bench = Bench::new("--n 7 --k 3 --reset async-low");
    let library = "my cells; \"x\".lib";
    bench.0.write(library, fs::read(OSU018).unwrap());
    let mut command = bench.command("--target asic --json");
    let both = Run::of(command.args(["--liberty", library]))
        .succeeds()
        .json();
    for report in [&both["encoder"], &both["decoder"]] {
        check_consistency(report, 3.0);
        let logs = PathBuf::from(report["logs"].as_str().unwrap());
        let [yosys, sta] =
            ["yosys.log", "sta.log"].map(|log| fs::read_to_string(logs.join(log)).unwrap());
        assert_eq!(number(&report["area"]), figure(&yosys, "coder':"));
        assert_eq!(number(&report["flip_flops"]), count(&yosys, &["DFF"]));
        let (before_slack, _) = sta.rsplit_once("   slack").unwrap();
        assert_near(
            1000.0 / number(&report["clock_mhz"]),
            1.0 - figure(before_slack, " "),
        );
    }
    // The default library is the same one.
    let text = bench
        .synth("--target asic")
        .succeeds()
        .says("found in the cache")
        .text();
    assert!(
        text.contains("Memories are built from flip-flops"),
        "{text}"
    );
}

#[test]
fn no_core_has_a_latch() {
    let latches = |bench: &Bench, top: &str| {
        let script = format!("hierarchy -top {top}; proc; flatten; select -count t:*latch*");
        let log = bench.yosys(&script);
        let (before, _) = log.rsplit_once(" objects.").unwrap();
        figure(before, "\n")
    };
    for code in [
        TINY,
        "--n 15 --k 10 --fold 1 --output message --reset async-low",
        "--n 15 --k 9 --lanes 4 --on-failure passthrough",
        "--n 10 --k 8 --lanes 10",
    ] {
        let bench = Bench::new(code);
        assert_eq!(
            latches(&bench, "t_encoder") + latches(&bench, "t_decoder"),
            0.0,
            "{code}"
        );
    }
    let bench = Bench::new(TINY);
    bench.replace_encoder("always @* if (clk) y = a;");
    assert_eq!(latches(&bench, "t_encoder"), 1.0);
}

#[test]
fn a_design_that_does_not_fit_says_what_it_needs() {
    let bench = Bench::new(TINY);
    bench.replace_encoder(
        "reg [15:0] memory [0:10239];
        always @(posedge clk) if (a[15]) memory[a[13:0]] <= y; else y <= memory[a[13:0]];",
    );
    let run = bench.synth("--target ice40 --top encoder --json").exits(1);
    let report = &run
        .says("t_encoder does not fit")
        .says("40 ICESTORM_RAM where the device has 32")
        .json()["encoder"];
    assert_eq!(report["rams"], 40);
    assert!(number(&report["cells"]) > 0.0 && report.get("clock_mhz").is_none());
    let text = bench.synth("--target ice40 --top encoder").exits(1).text();
    assert!(text.contains("DOES NOT FIT"), "{text}");
}

#[test]
fn a_core_with_more_ports_than_pins_is_placed_with_the_same_cells() {
    let bench = Bench::new("--n 14 --k 13 --m 8 --lanes 14");
    let report = &bench
        .synth("--target ice40 --top encoder --seeds 1 --json")
        .succeeds()
        .json()["encoder"];
    check_consistency(report, 112.0);
    assert!(report["notes"][0].as_str().unwrap().contains("206 pins"));
    bench.map("synth_ice40 -top t_encoder");
    let log = bench.by_hand("nextpnr-ice40", ICE40.split(' ').chain(["--pack-only"]));
    assert!(figure(&log, "SB_IO:  ") > 206.0);
    assert_eq!(number(&report["cells"]), figure(&log, "ICESTORM_LC:  "));
}

#[test]
fn work_is_shared_between_processes_and_redone_only_where_it_is_lost_or_stale() {
    let bench = Bench::new(TINY);
    let synth = || bench.synth("--target ice40 --top encoder --seeds 2 --json");
    let (one, other) = std::thread::scope(|scope| {
        let other = scope.spawn(synth);
        (synth().succeeds(), other.join().unwrap().succeeds())
    });
    assert_eq!(one.json(), other.json());
    assert_eq!(
        [&one, &other]
            .iter()
            .filter(|run| run.stderr.contains("started"))
            .count(),
        1
    );

    let logs = PathBuf::from(one.json()["encoder"]["logs"].as_str().unwrap());
    fs::write(logs.join("nextpnr-seed2.json"), "{\"cel").unwrap();
    let resumed = synth().succeeds().says("seed 2 started");
    assert!(!resumed.stderr.contains("seed 1"), "{}", resumed.stderr);
    assert_eq!(resumed.json(), one.json());

    bench.replace_encoder("not Verilog");
    synth()
        .exits(2)
        .says("Yosys rejects")
        .says("t_encoder.v:3")
        .says("yosys.log");
}

#[test]
fn a_wrong_request_is_refused_by_name() {
    let bench = Bench::new(TINY);
    bench
        .0
        .write("cut.lib", &fs::read(OSU018).unwrap()[..50_000]);
    bench.0.write("packed.lib.gz", [0x1f, 0x8b, 8, 0]);
    bench.0.write("empty.lib", "");
    let library = fs::read_to_string(OSU018).unwrap();
    bench
        .0
        .write("garbled.lib", library.replace("\"(A B)\"", "\"(A ? B\""));
    for (arguments, words) in [
        ("--target ice41", "use ice40, ecp5, xc7 or asic"),
        ("--target xc7 --seeds 2", "--seeds does not apply"),
        ("--target ice40 --seeds 0", "use --seeds from 1"),
        (
            "--target ice40 --liberty cut.lib",
            "--liberty does not apply",
        ),
        (
            "--target asic --liberty absent.lib",
            "cannot use absent.lib",
        ),
        ("--target asic --liberty cut.lib", "still open"),
        ("--target asic --liberty packed.lib.gz", "uncompressed"),
        ("--target asic --liberty empty.lib", "no `library`"),
        (
            "--target asic --liberty garbled.lib",
            "cell AND2X1 is no Boolean",
        ),
        ("--target xc7 --dont-use AND*", "--dont-use does not apply"),
        ("--target asic --dont-use AND2", "matches no cell"),
        ("--target asic --dont-use INV*", "has no inverter"),
    ] {
        bench.synth(arguments).exits(2).says(words);
    }
    assert!(!bench.0.path(CACHE).exists());
}
