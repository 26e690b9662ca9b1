//! `rsforge prove`

use std::sync::Mutex;
use std::time::Duration;

use rsforge_formal::{Claim, Outcome};
use rsforge_rtl::parse_number;

use crate::core_args::CoreArgs;
use crate::error::{Error, Result};
use crate::print;
use crate::progress::Progress;

const AFTER_HELP: &str = "\
The exit status is 0 only if every claim that was tried is proved. A time-out is no pass.

Examples:
  rsforge prove --n 15 --k 11
  rsforge prove --rtl rtl/link --timeout 600 --json";

/// Prove a core's arithmetic, its stream rules and, for a small code, its decoding
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The time for each attempt at a claim
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = parse_seconds, allow_negative_numbers = true)]
    timeout: Duration,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    core: CoreArgs,
}

pub fn parse_seconds(text: &str) -> std::result::Result<Duration, String> {
    // ABC reads its limit as a signed number.
    let seconds = parse_number(text)
        .ok()
        .filter(|seconds| (1..=i32::MAX as u32).contains(seconds));
    let cure = "give a whole number of seconds, 1 or more";
    Ok(Duration::from_secs(seconds.ok_or(cure)?.into()))
}

pub fn run(args: Args) -> Result {
    let (core, progress) = (args.core.core()?, Mutex::new(Progress::start()));
    print::note("running Yosys");
    let show = |claim: &Claim| drop(progress.lock().map(|mut progress| progress.update(claim)));
    let report = rsforge_formal::prove(&core, args.timeout, &show);
    drop(progress);
    let report = report?;
    if args.json {
        print::json(&report)?
    } else {
        print::result(&report)?
    }
    if report.passed {
        return Ok(());
    }
    let ran_out =
        |claim: &Claim| matches!(claim.outcome, Outcome::Bounded { .. } | Outcome::TimedOut);
    let cure = if report.claims.iter().any(ran_out) {
        "; a longer --timeout may prove more"
    } else {
        ""
    };
    Err(Error::Failed(format!(
        "not all is proved: {}{cure}",
        report.summary()
    )))
}

impl From<rsforge_formal::Error> for Error {
    fn from(error: rsforge_formal::Error) -> Self {
        match error {
            rsforge_formal::Error::Tool(error) => Self::Tool(error),
            other => Self::Request(other.to_string()),
        }
    }
}
