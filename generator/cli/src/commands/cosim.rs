//! `rsforge cosim`

use std::fmt::Write;
use std::sync::Mutex;

use rsforge_cosim::{Activity, Bench, CodeCoverage, Coverage, Fpga, Mismatch, Report, Settings};
use rsforge_rtl::Core;

use crate::core_args::CoreArgs;
use crate::error::{Error, Result};
use crate::print;
use crate::progress::Progress;

const EXAMPLES: &str = "\
Examples:
  rsforge cosim --preset dvb
  rsforge cosim --preset kr4 --lanes 16 --seed 7 --frames 10000
  rsforge cosim --rtl rtl/link --coverage --json
  rsforge cosim --rtl rtl/link --netlist
  rsforge cosim --preset dvb --netlist --target ice40";

/// Check a core's Verilog against the model under Verilator, beat by beat
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Chooses the data, errors, stalls and initial states; the same seed gives the same run
    #[arg(long, value_name = "S", default_value = "1", value_parser = rsforge_rtl::parse_number)]
    seed: u32,
    /// Further random frames for each top, after the fixed scenarios
    #[arg(long, value_name = "N", default_value = "0", value_parser = rsforge_rtl::parse_number)]
    frames: u32,
    /// Also report Verilator's line and toggle coverage
    #[arg(long, conflicts_with = "netlist")]
    coverage: bool,
    /// Synthesize the core with Yosys, and run the checks on its gates
    #[arg(long)]
    netlist: bool,
    /// With --netlist: simulate the cells that `synth` counts for ice40 or ecp5 [default: generic
    /// gates]
    #[arg(long, requires = "netlist")]
    target: Option<Fpga>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    core: CoreArgs,
}

pub fn run(args: Args) -> Result {
    let core = args.core.core()?;
    let report = check(&core, &args)?;
    match &report.mismatch {
        _ if args.json => print::json(&report)?,
        Some(mismatch) => print::result(failure(&report, mismatch))?,
        None => print::result(success(&report, &core))?,
    }
    report.mismatch.map_or(Ok(()), |mismatch| {
        Err(Error::Failed(format!(
            "mismatch with --seed {}; the first block that differs is the {}",
            report.seed, mismatch.block
        )))
    })
}

fn check(core: &Core, args: &Args) -> std::result::Result<Report, rsforge_cosim::Error> {
    let progress = Mutex::new(Progress::start());
    let show = |activity: Activity| match (progress.lock(), activity) {
        (Ok(mut progress), Activity::Step(text)) => progress.step(text),
        (Ok(mut progress), Activity::Scenario(text)) => progress.update(text),
        (Err(_), _) => {}
    };
    let mut settings = Settings::default();
    (settings.coverage, settings.netlist) = (args.coverage, args.netlist);
    settings.target = args.target;
    Bench::build_with(core, settings, &show)?.check(args.seed.into(), args.frames as usize)
}

fn failure(report: &Report, mismatch: &Mismatch) -> String {
    let mut place = format!("clock {}", mismatch.cycle);
    if let (Some(frame), Some(beat)) = (mismatch.frame, mismatch.beat) {
        let _ = write!(place, ", frame {frame}, beat {beat}");
    }
    let waveform = mismatch.waveform.as_ref();
    let rows = [
        ("seed", report.seed.to_string()),
        (
            "scenario",
            format!("{}, {}", mismatch.top, mismatch.scenario),
        ),
        ("at", place),
        ("first block", mismatch.block.to_owned()),
        ("what", mismatch.what.clone()),
        ("expected", mismatch.expected.clone()),
        ("actual", mismatch.actual.clone()),
        (
            "waveform",
            waveform.map_or("none".to_owned(), |path| path.display().to_string()),
        ),
    ];
    let rows = rows.map(|(label, value)| format!("  {label:<12} {value}\n"));
    format!("{}: FAILED\n{}", report.name, rows.concat())
}

fn success(report: &Report, core: &Core) -> String {
    let mut text = format!(
        "{}: passed {} scenarios with seed {}\n",
        report.name, report.scenarios, report.seed
    );
    let mut row = |label: &str, cells: [String; 2]| {
        let _ = writeln!(text, "{label:<40} {:>9} {:>9}", cells[0], cells[1]);
    };
    let figure = |value: Option<usize>| value.map_or("-".to_owned(), |value| value.to_string());
    let spec = core.plan.spec();
    let rate = |cycles: Option<usize>| {
        cycles.map_or("-".to_owned(), |cycles| {
            format!(
                "{:.2}",
                (spec.frame_symbols() / spec.symbol_degree()) as f64 / cycles as f64
            )
        })
    };
    let cycles = [report.encoder_cycles_per_frame, report.cycles_per_frame];
    let heading = ["encoder", "decoder"].map(str::to_owned);
    row("", Default::default());
    row("measured", heading.clone());
    row(
        "  latency in clocks",
        [report.encoder_latency_cycles, report.latency_cycles].map(figure),
    );
    if report.lock_cycles.is_some() {
        row("  clocks to lock", [None, report.lock_cycles].map(figure));
    }
    row("  clocks a frame", cycles.map(figure));
    row("  codeword symbols a clock", cycles.map(rate));
    row("", Default::default());
    row("covered", heading);
    for (label, count) in report.decoder.counts() {
        let encoder = report.encoder.counts().find(|&(other, _)| other == label);
        let encoder = encoder.map_or("-".to_owned(), |(_, count)| count.to_string());
        row(&format!("  {label}"), [encoder, count.to_string()]);
    }
    let inside = match &report.probed_blocks[..] {
        [] if report.netlist => "nothing, as these are its synthesized gates".to_owned(),
        [] if core
            .plan
            .codec()
            .as_ref()
            .unwrap_or(&core.plan)
            .probes()
            .is_empty() =>
        {
            "nothing, as it is plain logic".to_owned()
        }
        [] => {
            "nothing, as the decoder's signals are not those that this version generates".to_owned()
        }
        blocks => blocks.join(", "),
    };
    let weights = weights(&report.decoder);
    let _ = write!(
        text,
        "\nerror weights, with t = {}: {weights}\ncompared inside: {inside}",
        spec.t()
    );
    if let Some(clocks) = report.monitor_clocks {
        let _ = write!(text, "\nthe monitor: compared in {clocks} clocks");
    }
    if let Some(target) = report.target {
        for (top, cells) in &report.cells {
            let counts = Vec::from_iter(cells.iter().map(|(cell, n)| format!("{n} {cell}")));
            let _ = write!(text, "\n{target} cells of the {top}: {}", counts.join(", "));
        }
    }
    text.extend(report.coverage.as_ref().map(code_coverage));
    text.lines()
        .map(|line| format!("{}\n", line.trim_end()))
        .collect()
}

fn code_coverage(coverage: &CodeCoverage) -> String {
    let files = coverage
        .files
        .iter()
        .map(|(name, file)| (&**name, file.line, file.toggle));
    let mut text = format!("\n\n{:<40} {:>16} {:>20}\n", "coverage", "lines", "toggles");
    for (name, line, toggle) in files.chain([("all", coverage.line, coverage.toggle)]) {
        let _ = writeln!(text, "  {name:<38} {line:>16} {toggle:>20}");
    }
    text + "--json lists the points that were missed"
}

/// As in `0 to 19, and 12 more up to 204`.
fn weights(coverage: &Coverage) -> String {
    let all: Vec<usize> = coverage.error_weights().collect();
    let dense = all
        .iter()
        .enumerate()
        .take_while(|&(i, &weight)| i == weight)
        .count();
    let mut text = format!("0 to {}", dense.saturating_sub(1));
    if let [.., heaviest] = all[dense..] {
        let _ = write!(text, ", and {} more up to {heaviest}", all.len() - dense);
    }
    text
}

impl From<rsforge_cosim::Error> for Error {
    fn from(error: rsforge_cosim::Error) -> Self {
        match error {
            rsforge_cosim::Error::Tool(error) => Self::Tool(error),
            other => Self::Request(other.to_string()),
        }
    }
}
