//! `rsforge fer`

use std::path::PathBuf;

use rsforge_channel::{Channel, Curve, Inner, Request, Run, Shard};
use rsforge_rtl::parse_number;

use crate::code_args::CodeArgs;
use crate::error::{Error, Result};
use crate::fer::{self, Experiment, Points, parse_count, parse_points};
use crate::output_file::{OutputFile, resolve};
use crate::print;

const AFTER_HELP: &str = "\
Without --frames and --errors, a point ends after 100000 frames or 100 errors. An interrupted run
prints what it has counted, and the same command goes on from there.

Examples:
  rsforge fer --preset dvb --channel symbol --at 0.01,0.02,0.03
  rsforge fer --preset nand-512-8 --channel bit --at 5e-4,1e-3,2e-3
  rsforge fer --preset kp4 --versus '--preset kr4' --channel awgn --at 6:9:0.25 --svg ethernet.svg
  rsforge fer --preset dvb --channel symbol --at 0.005 --frames 1e9 --shard 3/8 --json > 3.json
  rsforge fer --merge *.json --csv dvb.csv
  rsforge fer --experiment concatenation --svg polar.svg";

/// With only --errors, a point that has none must still end.
const MOST_FRAMES: u64 = 1_000_000_000;
const ENOUGH_ERRORS: u64 = 100;

/// Simulate frame error rates, beside the analytic ones
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// weight: exactly X bad columns, or rank X. bit, symbol, column: each is wrong with probability X.
    /// burst: X wrong symbols in a row. erasure: each symbol with probability X. awgn: BPSK at
    /// Eb/N0 = X dB
    #[arg(long, value_name = "C", required_unless_present_any = ["merge", "experiment"])]
    channel: Option<Channel>,
    /// The values of X; FIRST:LAST:STEP stands for several
    #[arg(long, value_name = "X,Y,...", value_parser = parse_points, allow_hyphen_values = true, required_unless_present_any = ["merge", "experiment"])]
    at: Option<Points>,
    /// End a point after this many frames; 0 gives theory alone
    #[arg(long, value_name = "N", value_parser = parse_count, allow_negative_numbers = true)]
    frames: Option<u64>,
    /// End a point once it has this many failures and miscorrections
    #[arg(long, value_name = "N", value_parser = parse_count, allow_negative_numbers = true)]
    errors: Option<u64>,
    /// Chooses messages and noise; the same seed gives the same counts [default: 1]
    #[arg(long, value_name = "S", value_parser = parse_count, allow_negative_numbers = true)]
    seed: Option<u64>,
    /// With awgn: an inner code of rate 1/2 [default: none]
    #[arg(long, value_name = "polar|convolutional|none")]
    inner: Option<Inner>,
    /// One more curve: the same code, changed by these flags; may be repeated
    #[arg(long, value_name = "'FLAGS'", allow_hyphen_values = true)]
    versus: Vec<String>,
    /// A paper's curves, in place of a code and a channel
    #[arg(long, value_enum, ignore_case = true, conflicts_with_all = ["channel", "inner", "versus"])]
    experiment: Option<Experiment>,
    /// Simulate only part I of N, for --merge
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Simulate nothing, and join what --json gave for all shards of a run
    #[arg(long, value_name = "FILE", num_args = 1.., conflicts_with_all = ["channel", "at", "frames", "errors", "seed", "inner", "versus", "experiment", "shard"])]
    merge: Vec<PathBuf>,
    /// They do not change the counts [default: one for each core]
    #[arg(long, value_name = "N", value_parser = parse_number, allow_negative_numbers = true)]
    threads: Option<u32>,
    /// Also draw the curves in this file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Also write the points to this file
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Print JSON in place of the table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    code: CodeArgs,
}

pub fn run(args: Args) -> Result {
    if let (Some(flag), true) = (
        args.code.given().first(),
        args.experiment.is_some() || !args.merge.is_empty(),
    ) {
        return Err(Error::Request(format!(
            "{flag} cannot go with --merge or --experiment, which bring their own codes: leave it out"
        )));
    }
    let file =
        |path: &Option<PathBuf>, flag| path.clone().map(|path| OutputFile::named(path, flag));
    let (svg, csv) = (file(&args.svg, "--svg"), file(&args.csv, "--csv"));
    svg.iter().chain(&csv).try_for_each(OutputFile::check)?;
    refuse_clashes(&args)?;
    let run = if args.merge.is_empty() {
        let run = Run::new(request(&args)?, args.shard.unwrap_or(Shard::WHOLE))?;
        fer::simulate(run, args.threads)?
    } else {
        fer::merge(&args.merge)?
    };
    // The figures are printed even if a file cannot be written, and the other way round.
    let printed = if args.json {
        print::json(&run.json())
    } else {
        print::result(&run)
    };
    let written = [
        svg.map(|file| file.write(&run.svg())),
        csv.map(|file| file.write(&run.csv())),
    ];
    written
        .into_iter()
        .flatten()
        .chain([printed])
        .collect::<Result>()?;
    if !run.is_complete() {
        return Err(Error::Interrupted);
    }
    fer::forget(&run);
    Ok(())
}

/// An output would replace a shard, or the other output.
fn refuse_clashes(args: &Args) -> Result {
    let place = |path: &PathBuf| resolve(path).ok();
    let mut taken = Vec::from_iter(args.merge.iter().map(place));
    for path in args.svg.iter().chain(&args.csv) {
        if taken.contains(&place(path)) {
            return Err(Error::Request(format!(
                "{} is named twice, and would be overwritten: give --svg and --csv files of their own",
                path.display()
            )));
        }
        taken.push(place(path));
    }
    Ok(())
}

fn request(args: &Args) -> Result<Request> {
    let mut request = match (args.experiment, args.channel) {
        (Some(experiment), _) => experiment.request()?,
        (None, channel) => {
            let mut first = Curve::default();
            (first.options, first.inner) = (args.code.options()?.0, args.inner.unwrap_or_default());
            let others = args.versus.iter().map(|flags| fer::changed(&first, flags));
            let curves = [Ok(first.clone())]
                .into_iter()
                .chain(others)
                .collect::<Result<_>>()?;
            let mut request = Request::new(curves, channel.expect("clap requires it"), Vec::new());
            request.errors = Some(ENOUGH_ERRORS);
            request
        }
    };
    if args.frames.is_some() || args.errors.is_some() {
        (request.frames, request.errors) = (args.frames.unwrap_or(MOST_FRAMES), args.errors);
    }
    request.at = args.at.clone().unwrap_or(request.at);
    request.seed = args.seed.unwrap_or(request.seed);
    Ok(request)
}
