//! `NAME.json`: what a core is, for scripts and for `--rtl`.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::link::LinkFigures;
use crate::{Options, Plan, Ports, name};

const FORMAT: u32 = 1;
/// Of the names and the layouts inside a core. A manifest without it is of revision 1.
const REVISION: u32 = 3;

/// The description of a generated core.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Manifest {
    /// The version of this layout.
    pub format: u32,
    /// The program and version that wrote it.
    pub generator: String,
    /// The prefix of every module.
    pub name: String,
    /// Every option, with the defaults filled in.
    pub options: Options,
    /// g(x), highest coefficient first, if the family is Reed–Solomon or BCH.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub generator_polynomial: Option<Vec<u16>>,
    /// Clocks between the decoder's frames when nothing stalls.
    pub cycles_per_frame: usize,
    /// From the edge at which the decoder takes a frame's first beat to the one at which it gives it.
    pub latency_cycles: usize,
    /// The same for the encoder.
    pub encoder_latency_cycles: usize,
    /// With a link: its own figures, and those of the codec inside. The three above are then the
    /// most that the tops take.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub link: Option<LinkFigures>,
    /// The main decisions of the plan.
    pub architecture: Value,
    /// The ports of both tops.
    pub ports: Ports,
    /// Every file that was written, this one included.
    pub files: Vec<String>,
}

/// The three figures of a [`Manifest`] that have these names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Timing {
    pub cycles_per_frame: usize,
    pub latency_cycles: usize,
    pub encoder_latency_cycles: usize,
}

impl Timing {
    pub(crate) fn of_codec(plan: &Plan) -> Self {
        Self {
            cycles_per_frame: plan.decoder.period,
            latency_cycles: plan.decoder.latency,
            encoder_latency_cycles: plan.encoder.latency,
        }
    }
}

impl Manifest {
    /// Reads a manifest. The error says what is wrong with it.
    pub fn parse(text: &str) -> Result<Self, String> {
        let value: Value = serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|cause| format!("it is not JSON: {cause}"))?;
        match value.get("format").and_then(Value::as_u64) {
            Some(format) if format == u64::from(FORMAT) => {}
            Some(format) => {
                return Err(format!(
                    "it has format {format}, and this rsforge reads format {FORMAT}"
                ));
            }
            None => return Err("it has no `format` number".to_owned()),
        }
        let manifest: Self = serde_json::from_value(value).map_err(|cause| cause.to_string())?;
        name::check(&manifest.name).map_err(|cause| cause.to_string())?;
        match manifest.files.iter().find(|file| !is_plain_file_name(file)) {
            Some(file) => Err(format!("it lists {file:?}, which is not a plain file name")),
            None => Ok(manifest),
        }
    }

    /// The revision of the names and the layouts inside the core, which the proofs look at.
    pub fn revision(&self) -> u64 {
        self.architecture["revision"].as_u64().unwrap_or(1)
    }

    pub(crate) fn new(plan: &Plan, files: Vec<String>) -> Self {
        let timing = plan
            .linked
            .as_ref()
            .map_or(Timing::of_codec(plan), |own| own.timing);
        Self {
            format: FORMAT,
            generator: GENERATOR.to_owned(),
            name: plan.name.clone(),
            options: plan.spec.options(),
            generator_polynomial: plan.spec.generator(),
            cycles_per_frame: timing.cycles_per_frame,
            latency_cycles: timing.latency_cycles,
            encoder_latency_cycles: timing.encoder_latency_cycles,
            link: plan.linked.as_ref().map(|own| own.figures.clone()),
            architecture: architecture(plan),
            ports: Ports::new(&plan.spec),
            files,
        }
    }
}

pub(crate) const GENERATOR: &str = concat!("rsforge ", env!("CARGO_PKG_VERSION"));

/// A name that can neither leave its folder nor be taken for an option or a command.
pub(crate) fn is_plain_file_name(name: &str) -> bool {
    let word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    name.starts_with(word) && name.chars().all(|c| word(c) || c == '.' || c == '-')
}

pub(crate) fn architecture(plan: &Plan) -> Value {
    let mut architecture = plan.decoder.top.decisions.clone();
    let origin = plan.syndromes().origin;
    architecture.insert("locator_origin".into(), origin.into());
    architecture.insert("revision".into(), REVISION.into());
    architecture.into()
}
