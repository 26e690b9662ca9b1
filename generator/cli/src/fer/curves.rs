//! Curves that are written as flags: those of `--versus`, and those of the papers' experiments.

use clap::Parser;
use rsforge_channel::{Channel, Curve, Inner, Request};
use rsforge_rtl::{Options, Preset};

use super::parse_points;
use crate::code_flags::CodeFlags;
use crate::error::{Error, Result};

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Changes {
    #[command(flatten)]
    code: CodeFlags,
    #[arg(long)]
    inner: Option<Inner>,
}

/// `base`, with these flags over it. A preset among them also overrides the sizes of `base`.
pub fn changed(base: &Curve, flags: &str) -> Result<Curve> {
    let changes = Changes::try_parse_from(flags.split_whitespace()).map_err(|error| {
        let text = error.to_string();
        let fault = text.lines().next().unwrap_or_default().trim_start_matches("error: ");
        Error::Request(format!("--versus {flags:?}: {fault}; give it a code's flags in one word, as in --versus '--k 200'"))
    })?;
    let options = changes.code.options();
    let preset = options.preset.as_deref().map(Preset::named).transpose()?;
    let mut curve = base.clone();
    curve.options = options
        .over(preset.map_or_else(Options::default, Preset::options))
        .over(curve.options);
    curve.inner = changes.inner.unwrap_or(curve.inner);
    Ok(curve)
}

/// Those of Kurzweil, Seidl and Huber.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Experiment {
    /// A polar code under gauss at depth 16, against DVB's convolutional code at depth 12
    Concatenation,
    /// The bound over the inner code's error rate, for gauss and multi-sequence at several depths
    Depths,
}

impl Experiment {
    pub fn request(self) -> Result<Request> {
        let (flags, channel, at, frames) = match self {
            Self::Concatenation => {
                let chains = [
                    "16 --algorithm gauss --inner polar",
                    "12 --inner convolutional",
                ];
                (
                    chains.map(str::to_owned).to_vec(),
                    Channel::Awgn,
                    "2.1:3.2:0.1",
                    20_000,
                )
            }
            Self::Depths => {
                let both =
                    |depth| ["gauss", "multi-sequence"].map(|a| format!("{depth} --algorithm {a}"));
                (
                    [4, 8, 12, 16].map(both).concat(),
                    Channel::Column,
                    "0.001,0.002,0.005,0.01,0.02,0.05,0.1",
                    0,
                )
            }
        };
        let curve = |flags| {
            changed(
                &Curve::default(),
                &format!("--preset dvb --interleave {flags}"),
            )
        };
        let curves = flags.iter().map(curve).collect::<Result<_>>()?;
        let mut request = Request::new(curves, channel, parse_points(at).map_err(Error::Request)?);
        (request.frames, request.errors) = (frames, Some(100));
        Ok(request)
    }
}
