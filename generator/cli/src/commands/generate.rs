//! `rsforge generate`

use std::path::{Path, PathBuf};

use rsforge_rtl::{Manifest, Plan, Spec};
use serde::Serialize;

use crate::code_args::CodeArgs;
use crate::error::Result;
use crate::{folder, print};

const EXAMPLES: &str = "\
Only files that rsforge wrote are replaced, and a failure leaves the folder as it was.

Examples:
  rsforge generate --preset dvb
  rsforge generate --preset kp4 --lanes 16 --name fec --out rtl/fec
  rsforge generate --n 255 --k 223 --first-root 1 --on-failure passthrough
  rsforge generate --n 18 --k 16 --m 8 --interface word --stages 2
  rsforge generate --config link.toml";

/// Write an encoder and a decoder in Verilog, with a data sheet and a test bench
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The start of every module's name [default: rs_N_K]
    #[arg(long)]
    name: Option<String>,
    /// The folder to write to [default: rtl-out/NAME]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print the core's manifest as JSON, with the folder and any notes
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    code: CodeArgs,
}

#[derive(Serialize)]
pub struct Report {
    out: String,
    notes: Vec<String>,
    #[serde(flatten)]
    manifest: Manifest,
}

/// Writes the core. A name and a folder that are left out are the config's.
pub fn write(
    code: &CodeArgs,
    name: Option<String>,
    out: Option<PathBuf>,
) -> Result<(Spec, Report)> {
    let (spec, config) = code.resolve()?;
    let plan = Plan::new(&spec, name.or(config.name).as_deref())?;
    let out = out.or(config.out);
    let out = out.unwrap_or_else(|| Path::new("rtl-out").join(plan.name()));
    let (files, manifest) = plan.package();
    let mut notes = plan.notes();
    notes.extend(folder::install(&out, plan.name(), &files)?);
    let out = out.display().to_string();
    Ok((
        spec,
        Report {
            out,
            notes,
            manifest,
        },
    ))
}

pub fn run(args: Args) -> Result {
    let (spec, report) = write(&args.code, args.name, args.out)?;
    if args.json {
        print::json(&report)?;
    } else {
        print::result(summary(&spec, &report))?;
    }
    for note in &report.notes {
        print::note(format_args!("note: {note}"));
    }
    Ok(())
}

fn summary(spec: &Spec, Report { out, manifest, .. }: &Report) -> String {
    let Manifest {
        name,
        cycles_per_frame,
        latency_cycles,
        ..
    } = manifest;
    let beats = spec.frame_symbols().div_ceil(spec.lanes());
    let link = manifest.link.as_ref();
    let rate = if link.map_or(*cycles_per_frame == beats, |own| own.keeps_line_rate) {
        "line rate"
    } else {
        "below line rate"
    };
    let radius = spec
        .joint()
        .map(|_| format!(", radius = {}", spec.radius()));
    let radius = radius.unwrap_or_default();
    let width = match spec.is_word() {
        true => format!("a word core, stages = {}", spec.stages()),
        false => format!("lanes = {}", spec.port_lanes()),
    };
    let link = link.map_or_else(String::new, |own| {
        let (kind, bits) = (spec.link(), manifest.options.line_bits.unwrap_or_default());
        format!(
            "link     {kind}, {bits} line bits a beat; clocks to lock: at most {}\n  ",
            own.lock_cycles
        )
    });
    format!(
        "wrote {files} files to {out}\n  \
         code     {title}, t = {t}{radius}, {width}\n  \
         tops     {name}_encoder, {name}_decoder; {name}.f lists the design files\n  \
         decoder  {rate}; clocks a frame: {cycles_per_frame}, latency: {latency_cycles}\n  \
         {link}README.md is the data sheet",
        files = manifest.files.len(),
        title = spec.title(),
        t = spec.t(),
    )
}
