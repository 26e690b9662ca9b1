//! `rsforge explore`

use std::path::PathBuf;

use rsforge_rtl::parse_number;
use rsforge_synth::explore::{Exploration, Limits, Scope};
use rsforge_synth::{Flow, Target};
use serde_json::json;

use super::synth::FlowArgs;
use crate::code_args::CodeArgs;
use crate::error::{Error, Result};
use crate::output_file::OutputFile;
use crate::print;

const AFTER_HELP: &str = "\
The best decoder has the fewest cells within the limits. With --max-cells alone it has the highest
throughput, and with no limit the highest throughput per cell. --lanes or --fold pins that choice.
With --interface word it tries numbers of stages, unless --stages pins that.
Results are cached, so an interrupted run goes on where it stopped.

Examples:
  rsforge explore --preset dvb --target ice40 --max-cells 3000
  rsforge explore --preset kr4 --target ecp5 --min-gbps 25.78
  rsforge explore --preset dvb --target ice40 --max-latency 250 --list
  rsforge explore --n 18 --k 16 --m 8 --interface word --target ecp5 --max-latency 3";

/// Synthesize decoders of several lanes and folds, and show the best trade-offs
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The technology: ice40, ecp5, xc7 (no clock figure) or asic
    #[arg(long)]
    target: Target,
    /// The least throughput, in coded Gbit/s
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    min_gbps: Option<f64>,
    /// The longest latency, in clocks
    #[arg(long, value_name = "N", value_parser = parse_number, allow_negative_numbers = true)]
    max_latency: Option<u32>,
    /// The most cells, as synth counts them
    #[arg(long, value_name = "N", value_parser = parse_number, allow_negative_numbers = true)]
    max_cells: Option<u32>,
    /// The most lanes to try [default: what the limits need, or 16 without any]
    #[arg(long, value_name = "P", value_parser = parse_number, allow_negative_numbers = true)]
    max_lanes: Option<u32>,
    /// List the candidates, and synthesize nothing
    #[arg(long)]
    list: bool,
    /// The file to draw the Pareto front in [default: rs_N_K-TARGET.svg]
    #[arg(long, value_name = "FILE", conflicts_with = "list")]
    svg: Option<PathBuf>,
    #[command(flatten)]
    flow: FlowArgs,
    /// The start of every module's name [default: rs_N_K]
    #[arg(long)]
    name: Option<String>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(args: Args) -> Result {
    let (mut exploration, name) = plan(&args)?;
    if args.list {
        return if args.json {
            print::json(&exploration)
        } else {
            print::result(exploration.listing())
        };
    }
    let file = match args.svg {
        Some(path) => OutputFile::named(path, "--svg"),
        None => OutputFile::default_chart(format!("{name}-{}.svg", args.target).into()),
    };
    if exploration.needs_synthesis() {
        file.check()?;
        let flow = Flow::new(args.target, &args.flow.settings(), |news| {
            print::note(format_args!("  {news}"));
        })?;
        exploration.run(&flow, |news| print::note(news))?;
    }

    // The figures are printed even if the chart cannot be written.
    let drawn = exploration.chart().map(|chart| file.write(&chart));
    let svg = matches!(drawn, Some(Ok(()))).then(|| file.path().display().to_string());
    if args.json {
        let mut report = exploration.json();
        report["svg"] = json!(svg);
        print::json(&report)?;
    } else {
        let chart = svg.map(|path| format!("\nChart: {path}"));
        print::result(format_args!("{exploration}{}", chart.unwrap_or_default()))?;
    }
    drawn.transpose()?;
    let nothing = "no decoder that was tried is within the limits and fits the device";
    (exploration.best().map(drop)).ok_or_else(|| Error::Failed(nothing.to_owned()))
}

/// The candidates, and the name for their chart.
fn plan(args: &Args) -> Result<(Exploration, String)> {
    let (spec, config) = args.code.resolve()?;
    let (flags, keys) = (args.code.given(), config.code.options());
    let given = |flag: &str| flags.iter().any(|given| given == flag);
    let mut scope = Scope::default();
    scope.pin_lanes = given("--lanes") || keys.lanes.is_some();
    scope.pin_fold = given("--fold") || keys.fold.is_some();
    scope.pin_stages = given("--stages") || keys.stages.is_some();
    scope.max_lanes = args.max_lanes.map(|lanes| lanes as usize);
    scope.name = args.name.clone().or(config.name);
    let mut limits = Limits::default();
    limits.min_gbps = args.min_gbps;
    limits.max_latency = args.max_latency.map(|clocks| clocks as usize);
    limits.max_cells = args.max_cells.map(u64::from);
    print::note("planning the candidates");
    let exploration = Exploration::plan(&spec, args.target, &scope, limits)
        .map_err(|wrong| Error::Request(wrong.to_string()))?;
    let (family, n, k) = (spec.family(), spec.code().n(), spec.code().k());
    Ok((
        exploration,
        scope.name.unwrap_or(format!("{family}_{n}_{k}")),
    ))
}
