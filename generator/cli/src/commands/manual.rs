//! `rsforge completions` and `rsforge man`, both made from the definitions of `--help`.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Arg, Command};
use clap_complete::Shell;
use clap_mangen::Man;
use rsforge_channel::Channel;
use rsforge_rtl::Preset;

use crate::error::{Error, Result};
use crate::output_file::OutputFile;
use crate::print;

/// Print a shell's script for completing commands, options and presets
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(rsforge completions bash)")]
pub struct CompletionsArgs {
    /// The shell
    #[arg(ignore_case = true)]
    shell: Shell,
}

/// Print the man page, or write those of all commands
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  rsforge man generate | man -l -\n  rsforge man --out ~/.local/share/man/man1"
)]
pub struct ManArgs {
    /// Print this command's page
    #[arg(conflicts_with = "out")]
    command: Option<String>,
    /// Write rsforge.1, and rsforge-COMMAND.1 for each command, into this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn completions(args: CompletionsArgs, root: Command) -> Result {
    let mut root = root.mut_subcommands(|command| command.mut_args(with_words));
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut root, "rsforge", &mut script);
    print::result(String::from_utf8_lossy(&script))
}

/// Our parsers take more spellings than clap's lists do, so only here is it told their words.
fn with_words(arg: Arg) -> Arg {
    let pattern = arg
        .get_value_names()
        .and_then(<[_]>::first)
        .map(ToString::to_string)
        .unwrap_or_default();
    let words: Vec<String> = match arg.get_long() {
        Some("preset") => Preset::all()
            .iter()
            .map(|preset| preset.name.to_owned())
            .collect(),
        Some("algorithm") => choices::<rsforge_rtl::Algorithm>(),
        Some("channel") => choices::<Channel>(),
        Some("target") => choices::<rsforge_synth::Target>(),
        _ if pattern.contains('|') => pattern
            .split('|')
            .filter(|word| word.len() > 1)
            .map(str::to_owned)
            .collect(),
        _ => return arg,
    };
    arg.value_parser(PossibleValuesParser::new(words))
}

/// The words that a parser's refusal offers, as in `use a, b or c`.
fn choices<T: std::str::FromStr<Err: ToString>>() -> Vec<String> {
    let refusal = "?"
        .parse::<T>()
        .err()
        .map(|cure| cure.to_string())
        .unwrap_or_default();
    let words = refusal
        .split([' ', ','])
        .filter(|word| word.parse::<T>().is_ok());
    words.map(str::to_owned).collect()
}

pub fn man(args: ManArgs, root: Command) -> Result {
    let mut root = root.disable_help_subcommand(true);
    root.build();
    let Some(folder) = args.out else {
        let command = args.command.map_or(Ok(&root), |name| {
            root.find_subcommand(&name).ok_or_else(|| {
                Error::Request(format!(
                    "there is no command {name:?}: `rsforge --help` lists them"
                ))
            })
        });
        return print::result(page(command?).1);
    };
    // A folder that cannot be made shows when the first file is checked.
    let _ = std::fs::create_dir_all(&folder);
    let pages = [&root].into_iter().chain(root.get_subcommands()).map(page);
    let files = Vec::from_iter(
        pages.map(|(name, text)| (OutputFile::named(folder.join(name), "--out"), text)),
    );
    files.iter().try_for_each(|(file, _)| file.check())?;
    files.iter().try_for_each(|(file, text)| file.write(text))?;
    print::result(format_args!(
        "wrote {} pages to {}",
        files.len(),
        folder.display()
    ))
}

/// Its file's name, and its text.
fn page(command: &Command) -> (String, String) {
    let (man, mut text) = (
        Man::new(command.clone()).source(concat!("rsforge ", env!("CARGO_PKG_VERSION"))),
        Vec::new(),
    );
    man.render(&mut text).expect("a vector takes any write");
    (
        man.get_filename(),
        String::from_utf8_lossy(&text).replace("\n.SH EXTRA\n", "\n.SH NOTES\n.nf\n"),
    )
}
