//! `rsforge synth`

use std::path::{Path, PathBuf};

use rsforge_rtl::{Core, parse_number};
use rsforge_synth::{Flow, Report, Settings, Side, SynthError, Target};
use rsforge_tools::ToolError;
use serde_json::{Map, json};

use crate::core_args::CoreArgs;
use crate::error::{Error, Result};
use crate::print;

/// Synthesize a core, and report its area, clock and throughput
#[derive(clap::Args)]
pub struct Args {
    /// The technology: ice40, ecp5, xc7 (area only) or asic
    #[arg(long)]
    target: Target,
    /// Which of the core's tops to measure
    #[arg(long, value_enum, ignore_case = true, default_value = "both")]
    top: Tops,
    #[command(flatten)]
    flow: FlowArgs,
    /// Give the area from Yosys alone, with no placement and no clock figure
    #[arg(long)]
    no_place: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    core: CoreArgs,
}

// What `explore` takes too.
#[derive(clap::Args)]
pub struct FlowArgs {
    /// Place with the seeds 1 to N and report the median clock [default: 3 for ice40, one
    /// placement with nextpnr's own seed for ecp5]
    #[arg(long, value_name = "N", value_parser = parse_number)]
    seeds: Option<u32>,
    /// The cell library for asic [default: osu018, from Debian's qflow-tech-osu018]
    #[arg(long, value_name = "FILE")]
    liberty: Option<PathBuf>,
    /// For asic: leave out the cells whose names match this glob; may be repeated
    #[arg(long, value_name = "PATTERN")]
    dont_use: Vec<String>,
    /// For asic: allow the power-gating, probe, spare and delay cells, which are left out by default
    #[arg(long)]
    no_default_dont_use: bool,
    /// For asic: leave NAME_ram as a black box, in place of building it from flip-flops
    #[arg(long)]
    black_box_ram: bool,
}

impl FlowArgs {
    pub fn settings(self) -> Settings {
        let mut settings = Settings::default();
        settings.seeds = self.seeds;
        settings.liberty = self.liberty;
        settings.dont_use = self.dont_use;
        settings.no_default_dont_use = self.no_default_dont_use;
        settings.black_box_ram = self.black_box_ram;
        settings
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Tops {
    Encoder,
    Decoder,
    Both,
}

pub fn run(args: Args) -> Result {
    let core = args.core.core()?;
    let mut settings = args.flow.settings();
    settings.no_place = args.no_place;
    let flow = Flow::new(args.target, &settings, |news| print::note(news))?;
    let (encoder, decoder) = ((&core, Side::Encoder), (&core, Side::Decoder));
    let tops = match args.top {
        Tops::Encoder => vec![encoder],
        Tops::Decoder => vec![decoder],
        Tops::Both => vec![encoder, decoder],
    };
    let reports = flow.measure_all(&tops).map_err(|error| match &error {
        SynthError::Tool(ToolError::Failed { log, .. }) if args.core.is_on_disk() => {
            rejected(&flow, &tops, log).unwrap_or_else(|| error.into())
        }
        _ => error.into(),
    })?;

    if args.json {
        let by_side = reports
            .iter()
            .map(|report| (report.side.to_string(), json!(report)));
        print::json(&by_side.collect::<Map<_, _>>())?;
    } else {
        let texts: Vec<String> = reports.iter().map(Report::to_string).collect();
        print::result(texts.join("\n\n"))?;
    }
    let misfits: Vec<String> = reports.iter().filter_map(misfit).collect();
    if misfits.is_empty() {
        return Ok(());
    }
    Err(Error::Failed(misfits.join("\n")))
}

/// The error for a failure that the Verilog caused, and not a tool.
fn rejected(flow: &Flow, tops: &[(&Core, Side)], log: &Path) -> Option<Error> {
    let reason = (tops.iter()).find_map(|&(core, side)| flow.rejection(core, side))?;
    Some(Error::Request(format!(
        "Yosys rejects the core's Verilog: {reason}\nmend it, or generate the core again; the \
         log is {}",
        log.display()
    )))
}

fn misfit(report: &Report) -> Option<String> {
    let why = report.does_not_fit.as_ref()?;
    Some(format!(
        "{} does not fit the {}: {why}",
        report.top, report.device
    ))
}

impl From<SynthError> for Error {
    fn from(error: SynthError) -> Self {
        match error {
            SynthError::Tool(error) => Self::Tool(error),
            wrong => Self::Request(wrong.to_string()),
        }
    }
}
