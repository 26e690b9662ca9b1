//! `rsforge prove`

use std::sync::Mutex;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use rsforge_formal::{Claim, Group, Outcome, Settings};
use rsforge_rtl::parse_number;

use crate::core_args::CoreArgs;
use crate::error::{Error, Result};
use crate::print;
use crate::progress::Progress;

const AFTER_HELP: &str = "\
The exit status is 0 only if every claim that was tried holds. A time-out is no pass.
The report's last line says whether correction was proved, or only tested.

Examples:
  rsforge prove --n 15 --k 11 --require coding
  rsforge prove --rtl rtl/link --timeout 600 --json";

/// Prove a core's arithmetic, its stream rules and, for a small code, its decoding
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// The time for each attempt at a claim
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = parse_seconds, allow_negative_numbers = true)]
    timeout: Duration,
    /// Fail if a claim of these groups is skipped
    #[arg(long, value_name = "GROUP", value_delimiter = ',', ignore_case = true, value_parser = group_parser())]
    require: Vec<Group>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    core: CoreArgs,
}

fn group_parser() -> impl TypedValueParser<Value = Group> {
    PossibleValuesParser::new(Group::ALL.map(Group::name)).try_map(|word| {
        let is_named = |group: &Group| group.name().eq_ignore_ascii_case(&word);
        Group::ALL.into_iter().find(is_named).ok_or("no such group")
    })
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
    let mut settings = Settings::new(args.timeout);
    settings.required = args.require;
    let report = rsforge_formal::prove_with(&core, &settings, &show);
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
        "; a longer --timeout may prove more".to_owned()
    } else if !report.unmet.is_empty() {
        format!(
            "; --require {} allows no skipped claim",
            report.unmet.join(",")
        )
    } else {
        String::new()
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
