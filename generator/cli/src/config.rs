//! Config files. Each key is read as the flag of its name, so the two cannot drift apart.

use std::error::Error as _;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::{CommandFactory, Parser};
use rsforge_rtl::nearest;
use toml::de::{DeTable, DeValue};

use crate::code_flags::{CodeFlags, LISTS};
use crate::error::{Error, Result};
use crate::frames::Form;
use crate::text::TextDecoder;

const MOST_BYTES: u64 = 4 << 20;
const SYNTAX: &str = "write one key a line, as in n = 204 or preset = \"dvb\"";

#[derive(Parser, Default)]
#[command(no_binary_name = true, disable_help_flag = true)]
pub struct Config {
    #[command(flatten)]
    pub code: CodeFlags,
    #[arg(long)]
    pub name: Option<String>,
    #[arg(long)]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub files: Form,
}

/// What is wrong, and the offset in the text where it is.
type Fault = (usize, String);

impl Config {
    pub fn read(path: &Path) -> Result<Self> {
        let unreadable = |cause: String| {
            let path = path.display();
            Error::Request(format!(
                "cannot read the config {path}: {cause}; give --config a TOML file"
            ))
        };
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MOST_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|cause| unreadable(cause.to_string()))?;
        if bytes.len() as u64 > MOST_BYTES {
            return Err(unreadable(format!("it is over {} MB", MOST_BYTES >> 20)));
        }
        let text = TextDecoder::default().push(&bytes, true);
        let text: String = text
            .lines()
            .map(|line| quote_bare_value(line) + "\n")
            .collect();
        Self::parse(&text).map_err(|(offset, fault)| {
            let line = 1 + text
                .bytes()
                .take(offset)
                .filter(|&byte| byte == b'\n')
                .count();
            Error::Request(format!("{}, line {line}: {fault}", path.display()))
        })
    }

    fn parse(text: &str) -> std::result::Result<Self, Fault> {
        let table = DeTable::parse(text).map_err(|error| {
            let offset = error.span().map_or(0, |span| span.start);
            (offset, format!("{}: {SYNTAX}", error.message()))
        })?;
        let mut entries: Vec<_> = table.get_ref().iter().collect();
        entries.sort_by_key(|(key, _)| key.span().start);
        let mut config = Self::default();
        let mut seen = Vec::new();
        for (key, value) in entries {
            let at_key = |fault| (key.span().start, fault);
            let key = key.get_ref();
            if value.get_ref().is_table() {
                return Err(at_key(format!(
                    "{key:?} is a table, and a config has none: {SYNTAX}"
                )));
            }
            let flag = flag_named(key).map_err(at_key)?;
            if seen.contains(&flag) {
                return Err(at_key(format!("`{flag}` is given twice: remove one")));
            }
            let written = text.get(value.span()).unwrap_or_default();
            config
                .set(&flag, value.get_ref(), written)
                .map_err(|cure| at_key(format!("{written} is no value for `{flag}`: {cure}")))?;
            seen.push(flag);
        }
        Ok(config)
    }

    fn set(
        &mut self,
        flag: &str,
        value: &DeValue,
        written: &str,
    ) -> std::result::Result<(), String> {
        let value = match value {
            DeValue::Array(values) if LISTS.contains(&flag) => {
                let values = values.iter().map(|value| text_of(value.get_ref(), "?"));
                values
                    .collect::<std::result::Result<Vec<_>, _>>()?
                    .join(",")
            }
            _ => text_of(value, written)?,
        };
        self.try_update_from([format!("--{flag}={value}")])
            .map_err(|error| {
                error
                    .source()
                    .map_or("give it one".to_owned(), ToString::to_string)
            })
    }
}

/// A value as a flag would have it.
fn text_of(value: &DeValue, written: &str) -> std::result::Result<String, String> {
    match value {
        DeValue::String(text) if text.contains(char::REPLACEMENT_CHARACTER) => {
            Err("save the file as UTF-8".to_owned())
        }
        DeValue::String(text) => Ok(text.trim().to_owned()),
        DeValue::Integer(number) => Ok(u64::from_str_radix(number.as_str(), number.radix())
            .map_or_else(|_| written.to_owned(), |number| number.to_string())),
        DeValue::Array(_) => Err("give one value, without brackets".to_owned()),
        _ => Ok(written.to_owned()),
    }
}

/// The flag that a key stands for.
pub fn flag_named(key: &str) -> std::result::Result<String, String> {
    let flag = key.to_ascii_lowercase().replace('_', "-");
    let flag = flag.trim().trim_start_matches('-');
    let command = Config::command();
    let known: Vec<&str> = command
        .get_arguments()
        .filter_map(clap::Arg::get_long)
        .collect();
    if known.contains(&flag) {
        return Ok(flag.to_owned());
    }
    let hint = nearest(flag, known.iter().copied())
        .map_or_else(String::new, |near| format!("did you mean `{near}`? "));
    Err(format!(
        "there is no key {key:?}: {hint}the keys are {}",
        known.join(", ")
    ))
}

/// TOML refuses `0X11D`, `007`, a word or a polynomial without quotes and a list without brackets, yet each has only one meaning.
fn quote_bare_value(line: &str) -> String {
    let setting = line.split('#').next().unwrap_or_default();
    let is_bare = |value: &str| {
        let plain = |c: char| c.is_ascii_alphanumeric() || "-_./".contains(c);
        let is_list = value.contains(',')
            && value
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || ", ".contains(c));
        let is_polynomial = value.starts_with(|c: char| c.is_ascii_alphanumeric())
            && value.contains(['+', '\''])
            && value
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "^*+'_ ".contains(c));
        !value.is_empty()
            && (is_list || is_polynomial || value.chars().all(plain))
            && DeValue::parse(value).is_err()
    };
    match setting.split_once('=') {
        Some((key, value)) if is_bare(value.trim()) => format!("{key}= \"{}\"", value.trim()),
        _ => line.to_owned(),
    }
}
