//! The `rsforge` command, for the packages that bring it to other languages.
//!
//! A Rust program wants the crate `rsforge-rtl` instead.

mod code_args;
mod code_flags;
mod commands;
mod config;
mod core_args;
mod error;
mod fer;
mod folder;
mod frames;
pub mod host;
mod instructions;
mod link;
mod output_file;
mod print;
mod progress;
mod text;

use std::ffi::OsString;

use clap::{CommandFactory, Parser, Subcommand};

const AFTER_HELP: &str = "\
Examples:
  rsforge generate --preset dvb
  rsforge generate --n 255 --k 223 --lanes 16 --name link --out rtl/link
  rsforge cosim --rtl rtl/link
  rsforge synth --preset dvb --target ice40
  rsforge identify capture.hex
  rsforge doctor
  echo 1 2 3 | rsforge encode --n 7 --k 3

Exit status:
  0  fine
  1  a check failed, or a frame was uncorrectable
  2  a wrong request or input
  3  an outside tool is missing or broke";

/// Reed-Solomon and BCH encoders and decoders in Verilog: generate, co-simulate, synthesize.
#[derive(Parser)]
#[command(name = "rsforge", bin_name = "rsforge", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Generate(commands::generate::Args),
    Synth(commands::synth::Args),
    Explore(commands::explore::Args),
    Cosim(commands::cosim::Args),
    Prove(commands::prove::Args),
    Mutate(commands::mutate::Args),
    Encode(commands::encode::Args),
    Decode(commands::decode::Args),
    Identify(commands::identify::Args),
    Fer(commands::fer::Args),
    Presets(commands::presets::Args),
    Doctor(commands::doctor::Args),
    Completions(commands::manual::CompletionsArgs),
    Man(commands::manual::ManArgs),
}

/// Runs a command line, which starts with the program's name. Returns the exit status.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let command = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli.command,
        Err(help_or_error) => {
            let _ = help_or_error.print();
            return help_or_error.exit_code() as u8;
        }
    };
    let outcome = match command {
        Command::Generate(args) => commands::generate::run(args),
        Command::Synth(args) => commands::synth::run(args),
        Command::Explore(args) => commands::explore::run(args),
        Command::Cosim(args) => commands::cosim::run(args),
        Command::Prove(args) => commands::prove::run(args),
        Command::Mutate(args) => commands::mutate::run(args),
        Command::Encode(args) => commands::encode::run(args),
        Command::Decode(args) => commands::decode::run(args),
        Command::Identify(args) => commands::identify::run(args),
        Command::Fer(args) => commands::fer::run(args),
        Command::Presets(args) => commands::presets::run(args),
        Command::Doctor(args) => commands::doctor::run(args),
        Command::Completions(args) => commands::manual::completions(args, Cli::command()),
        Command::Man(args) => commands::manual::man(args, Cli::command()),
    };
    match outcome {
        Ok(()) => 0,
        Err(error) => {
            print::note(format_args!("error: {error}"));
            error.exit_status()
        }
    }
}
