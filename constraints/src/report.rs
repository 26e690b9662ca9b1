//! The figures of one top on one target.

use std::fmt;
use std::path::PathBuf;

use rsforge_rtl::Core;
use serde::{Deserialize, Serialize};

use crate::timing::Timing;
use crate::{Area, CriticalPath, Placement, Target};

/// One of a core's two tops.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Side {
    Encoder,
    Decoder,
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Encoder => "encoder",
            Self::Decoder => "decoder",
        })
    }
}

/// What one top costs and achieves. `Display` gives it as text.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The module that was measured.
    pub top: String,
    /// Which of the two it is.
    #[serde(skip)]
    pub side: Side,
    /// The technology.
    pub target: Target,
    /// The part, or the name of the cell library.
    pub device: String,
    /// What [`Area::cells`] counts.
    pub cell: String,
    /// The size of what [`Area::rams`] counts.
    pub ram: Option<String>,
    /// What it needs against what the device has, if that is too much.
    pub does_not_fit: Option<String>,
    /// Its size, also if it does not fit.
    #[serde(flatten)]
    pub area: Area,
    /// Absent if it does not fit, or if the target has no timing.
    #[serde(flatten)]
    pub speed: Option<Speed>,
    /// The clock that each seed gave.
    pub placements: Vec<Placement>,
    /// What a reader of the figures must know.
    pub notes: Vec<String>,
    /// For an ASIC, the library's cells that were left out.
    pub dont_use: Vec<String>,
    /// The tools' versions.
    pub tools: Vec<String>,
    /// The folder that holds the tools' logs.
    #[serde(serialize_with = "lossy")]
    pub logs: PathBuf,
    /// The file in `logs` with nextpnr's report on the median placement.
    pub nextpnr_report: Option<String>,
}

/// JSON has no way to write a path that is not Unicode.
fn lossy<S: serde::Serializer>(path: &std::path::Path, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&path.display())
}

/// The clock, and what follows from it.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Speed {
    /// The fastest clock; of several placements, the median.
    pub clock_mhz: f64,
    /// Coded Mbit/s, parity included: a frame's bits over the time that a frame takes.
    pub mbps: f64,
    /// The width of the data bus times the clock. Spare lanes and idle clocks put it above `mbps`.
    pub bus_mbps: f64,
    /// `mbps` over [`Area::cells`].
    pub mbps_per_cell: f64,
    /// `mbps` over [`Area::area`].
    pub mbps_per_area: Option<f64>,
    /// The path that sets the clock.
    pub critical_path: CriticalPath,
}

/// What a flow found out, which does not depend on the code.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub device: String,
    pub cell: String,
    pub ram: Option<String>,
    pub does_not_fit: Option<String>,
    pub area: Area,
    pub timing: Option<Timing>,
    pub placements: Vec<Placement>,
    pub notes: Vec<String>,
    pub dont_use: Vec<String>,
    pub nextpnr_report: Option<String>,
}

impl Speed {
    pub(crate) fn new(core: &Core, side: Side, area: &Area, timing: Timing) -> Self {
        let spec = core.plan.spec();
        let (n, m) = (spec.frame_symbols(), spec.code().symbol_bits());
        let cycles_per_frame = match side {
            Side::Encoder => n.div_ceil(spec.lanes()),
            Side::Decoder => core.manifest.cycles_per_frame,
        };
        let (link, line_bits) = (core.manifest.link.as_ref(), spec.options().line_bits);
        let bits = link.map_or((n * m) as f64 / cycles_per_frame as f64, |own| {
            own.bits_per_cycle
        });
        let bus_bits = line_bits.map_or(spec.lanes() * m, |bits| bits as usize);
        let mbps = bits * timing.clock_mhz;
        Self {
            clock_mhz: timing.clock_mhz,
            mbps,
            bus_mbps: bus_bits as f64 * timing.clock_mhz,
            mbps_per_cell: mbps / area.cells as f64,
            mbps_per_area: area.area.map(|area| mbps / area),
            critical_path: timing.path,
        }
    }
}
