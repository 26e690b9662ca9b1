//! Measures the cores that `tables.toml` lists, and writes their rows into the docs.

mod columns;
mod page;

use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Mutex;
use std::{fs, thread};

use clap::Parser;
use rsforge_rtl::{Core, Options, Plan, Spec};
use rsforge_synth::{Flow, Settings, Side, Target};
use serde::Deserialize;

use crate::columns::{Figures, Peer, XC7_LUTS, column};
use crate::page::Layout;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

/// Measure cores and write the tables of results in the docs
#[derive(Parser)]
struct Args {
    /// The tables whose names start so: serial, word, wide, asic and others of tables.toml [default: all]
    tables: Vec<String>,
    /// Only the rows whose label is this text, or else holds it; the others keep their figures
    #[arg(long, value_name = "TEXT")]
    only: Vec<String>,
    /// The folder of the pages
    #[arg(long, value_name = "DIR", default_value = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs"))]
    docs: PathBuf,
}

#[derive(Deserialize)]
struct Tables {
    table: Vec<Table>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Table {
    name: String,
    page: String,
    target: Target,
    side: Side,
    #[serde(default)]
    no_place: bool,
    /// Placements, of which the median counts, if not the target's own number.
    seeds: Option<u32>,
    columns: Vec<String>,
    rows: Vec<Row>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Row {
    label: String,
    code: Options,
    peer: Option<Peer>,
}

fn tables() -> Result<Vec<Table>> {
    Ok(toml::from_str::<Tables>(include_str!("tables.toml"))?.table)
}

fn say(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

fn main() -> ExitCode {
    match run(&Args::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            say(&format!("error: {error}"));
            ExitCode::FAILURE
        }
    }
}

fn run(args: &Args) -> Result<()> {
    let mut tables = tables()?;
    let names: Vec<&str> = tables.iter().map(|table| table.name.as_str()).collect();
    if let Some(unknown) = args
        .tables
        .iter()
        .find(|&w| !names.iter().any(|name| name.starts_with(w)))
    {
        return Err(format!("there is no table {unknown:?}: use {}", names.join(", ")).into());
    }
    tables.retain(|table| {
        args.tables.is_empty() || args.tables.iter().any(|w| table.name.starts_with(w))
    });
    let all = || {
        tables
            .iter()
            .flat_map(|table| table.rows.iter().map(move |row| (table, row)))
    };
    let selects = |text: &String, label: &str| match all().any(|(_, row)| row.label == *text) {
        true => label == text,
        false => label.contains(text),
    };
    let rows: Vec<(&Table, &Row)> = all()
        .filter(|(_, row)| args.only.is_empty() || args.only.iter().any(|t| selects(t, &row.label)))
        .collect();
    if rows.is_empty() {
        return Err("no row's label holds the text of --only: see tables.toml".into());
    }
    fs::create_dir_all(&args.docs)?;

    // Each row is written as it arrives, so that a failure or an interruption costs no other.
    let pages = Mutex::new(args.docs.as_path());
    let refresh = |table: &Table, row: &Row| -> Result<()> {
        let cells = table.measure(row)?;
        let _ = writeln!(io::stdout(), "{}: {}", table.name, cells.join(" | "));
        table.write(&pages.lock().expect("no writer panics"), &cells)
    };
    let failures = thread::scope(|scope| {
        let threads: Vec<_> = (rows.iter())
            .map(|(table, row)| {
                scope.spawn(|| {
                    refresh(table, row).inspect_err(|e| say(&format!("{}: {e}", row.label)))
                })
            })
            .collect();
        threads
            .into_iter()
            .map(|thread| thread.join())
            .filter(|end| !matches!(end, Ok(Ok(()))))
            .count()
    });
    match failures {
        0 => Ok(()),
        _ => Err(format!("{failures} of {} rows were not refreshed", rows.len()).into()),
    }
}

impl Table {
    /// The row's label and figures.
    fn measure(&self, row: &Row) -> Result<Vec<String>> {
        let core = Core::generate(Plan::new(&Spec::new(row.code.clone())?, None)?);
        let mut settings = Settings::default();
        settings.black_box_ram = self.target == Target::Asic;
        (settings.no_place, settings.seeds) = (self.no_place, self.seeds);
        let on = |target| Flow::new(target, &settings, say)?.measure(&core, self.side);
        let report = on(self.target)?;
        let needs_xc7 = self.columns.iter().any(|heading| heading == XC7_LUTS);
        let xc7 = needs_xc7.then(|| on(Target::Xc7)).transpose()?;
        let figures = Figures {
            core: &core,
            report: &report,
            xc7: xc7.as_ref(),
            peer: row.peer.as_ref(),
        };
        let mut cells = vec![row.label.clone()];
        for heading in &self.columns {
            cells.push(column(heading)
                .ok_or(format!("there is no column {heading:?}"))?(
                &figures
            ));
        }
        Ok(cells)
    }

    fn write(&self, docs: &Path, cells: &[String]) -> Result<()> {
        let has_peers = self.rows.iter().any(|row| row.peer.is_some());
        let first = if has_peers {
            "code; the peer in brackets"
        } else {
            "code"
        };
        let layout = Layout {
            name: &self.name,
            headings: [first]
                .into_iter()
                .chain(self.columns.iter().map(String::as_str))
                .collect(),
            labels: self.rows.iter().map(|row| row.label.as_str()).collect(),
        };
        let path = docs.join(&self.page);
        let page = if path.exists() {
            fs::read_to_string(&path)?
        } else {
            String::new()
        };
        let partial = path.with_extension(format!("{}.partial", std::process::id()));
        fs::write(&partial, layout.with_row(&page, cells)?)?;
        Ok(fs::rename(partial, path)?)
    }
}

#[test]
fn every_row_is_a_valid_code_and_every_column_is_known() {
    for table in tables().unwrap() {
        for heading in &table.columns {
            assert!(column(heading).is_some(), "{heading}");
        }
        for row in table.rows {
            assert!(Spec::new(row.code).is_ok(), "{}", row.label);
        }
    }
}
