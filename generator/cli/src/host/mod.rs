//! What the Python package and the C library are made of. Each `Err` is the text that a user is shown.

mod coder;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::Parser;
pub use coder::{Coder, Outcome, Role, Word};
use rsforge_rtl::Codec;

use crate::code_args::CodeArgs;
use crate::commands::generate;
use crate::config::flag_named;
use crate::frames::Form;

/// The keys of a config, and `config` for a file of them.
#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
pub struct Request {
    #[command(flatten)]
    code: CodeArgs,
    #[arg(long)]
    name: Option<String>,
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    form: Form,
}

impl Request {
    /// From words as on a command line.
    pub fn of_flags(words: impl IntoIterator<Item = OsString>) -> Result<Self, String> {
        Self::try_parse_from(words).map_err(|error| {
            let text = error.to_string();
            let cause = text.trim_start_matches("error: ").split("\n\n");
            let lines =
                cause.take_while(|own| !own.starts_with("Usage") && !own.starts_with("For more"));
            Vec::from_iter(lines).join("\n").trim_end().to_owned()
        })
    }

    /// From keys, and their values as a flag would have them.
    pub fn of_keys(entries: Vec<(String, OsString)>) -> Result<Self, String> {
        let word = |(key, value): (String, OsString)| {
            let flag = if key == "config" {
                key
            } else {
                flag_named(&key)?
            };
            Ok(OsString::from_iter([format!("--{flag}=").into(), value]))
        };
        Self::of_flags(
            entries
                .into_iter()
                .map(word)
                .collect::<Result<Vec<_>, String>>()?,
        )
    }

    /// The code in software. Of a core with a link, it is the codec inside.
    pub fn coder(&self) -> Result<Coder, String> {
        let (options, config) = self.code.options().map_err(text)?;
        let order = self.form.over(config.files).order.unwrap_or_default();
        Coder::new(Codec::new(options).map_err(text)?, order)
    }

    /// Does what `rsforge generate --json` does, and returns what that prints.
    pub fn generate(self) -> Result<String, String> {
        let (_, report) = generate::write(&self.code, self.name, self.out).map_err(text)?;
        serde_json::to_string(&report).map_err(text)
    }
}

fn text(error: impl ToString) -> String {
    error.to_string()
}
