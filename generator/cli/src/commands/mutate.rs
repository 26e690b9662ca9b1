//! `rsforge mutate`

use std::sync::Mutex;

use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use rsforge_mutation::{Checker, Settings};
use rsforge_rtl::{Core, Plan, Spec, parse_number};

use crate::commands::prove::parse_seconds;
use crate::config::Config;
use crate::core_args::CoreArgs;
use crate::error::{Error, Result};
use crate::print;
use crate::progress::Progress;

const AFTER_HELP: &str = "\
Without a code or --rtl, it takes ten small cores that have most kinds of block between them.
The exit status is 0 if cosim catches 98% of the mutants that are not proved to change nothing,
or with --checker prove, if prove refutes 90% of them.

Examples:
  rsforge mutate
  rsforge mutate --n 15 --k 11 --count 50 --seed 7 --json
  rsforge mutate --preset dvb --checker prove";

/// Each with its name.
const CORES: [(&str, &str); 10] = [
    ("serial", "--n 15 --k 9"),
    ("wide", "--n 14 --k 8 --lanes 3 --output message"),
    ("one_beat", "--n 7 --k 3 --lanes 7 --on-failure passthrough"),
    ("erasures", "--n 7 --k 3 --erasures --interleave 2"),
    (
        "variable",
        "--n 7 --k 3 --variable-length --variable-parity --lanes 2",
    ),
    (
        "euclid",
        "--n 8 --k 4 --algorithm euclid --extended high --reset async-low",
    ),
    (
        "joint",
        "--n 7 --k 2 --interleave 2 --algorithm multi-sequence",
    ),
    ("rank", "--family gabidulin --m 4 --k 2"),
    ("paced", "--n 45 --k 39 --algorithm epibma"),
    ("listed", "--n 15 --k 9 --lanes 3 --algorithm epibma"),
];

/// Test cosim or prove itself, on cores whose Verilog is changed in one place
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// Mutants, in all cores together
    #[arg(long, value_name = "N", default_value_t = Settings::default().count as u32, value_parser = parse_number, allow_negative_numbers = true)]
    count: u32,
    /// Chooses the mutants and the stimulus; the same seed gives the same run
    #[arg(long, value_name = "S", default_value = "1", value_parser = parse_number, allow_negative_numbers = true)]
    seed: u32,
    /// The time for each proof that a mutant changes nothing
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = parse_seconds, allow_negative_numbers = true)]
    timeout: std::time::Duration,
    /// The command that has to catch the mutants
    #[arg(long, value_name = "COMMAND", default_value = "cosim", value_parser = checker_parser())]
    checker: Checker,
    /// Print the report as JSON, with every mutant
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    core: CoreArgs,
}

fn checker_parser() -> impl TypedValueParser<Value = Checker> {
    PossibleValuesParser::new(["cosim", "prove"]).map(|word| match &*word {
        "prove" => Checker::Prove,
        _ => Checker::Cosim,
    })
}

pub fn run(args: Args) -> Result {
    if args.count == 0 {
        return Err(Error::Request(
            "--count is 0: ask for a mutant or more".to_owned(),
        ));
    }
    let cores = match args.core.is_given() {
        true => vec![args.core.core()?],
        false => CORES.into_iter().map(built_in).collect::<Result<_>>()?,
    };
    let mut settings = Settings::default();
    (settings.count, settings.seed, settings.limit) =
        (args.count as usize, args.seed.into(), args.timeout);
    settings.checker = args.checker;
    print::note("checking the cores as they are");
    let progress = Mutex::new(Progress::start());
    let show =
        |done| {
            drop(progress.lock().map(|mut progress| {
                progress.update(format_args!("{done} of {} mutants", args.count))
            }))
        };
    let report = rsforge_mutation::mutate(&cores, settings, &show);
    drop(progress);
    let report = report.map_err(|error| match error {
        rsforge_mutation::Error::Tool(error) => Error::Tool(error),
        other => Error::Request(other.to_string()),
    })?;
    if args.json {
        print::json(&report)?
    } else {
        print::result(&report)?
    }
    report
        .passed
        .then_some(())
        .ok_or_else(|| Error::Failed(report.summary()))
}

fn built_in((name, flags): (&str, &str)) -> Result<Core> {
    let line = Config::parse_from(flags.split(' '));
    Ok(Core::generate(Plan::new(
        &Spec::new(line.code.options())?,
        Some(name),
    )?))
}
