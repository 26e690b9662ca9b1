//! One choice of lanes and fold, or of stages: what its plan says, and what synthesis found.

use std::fmt;

use rsforge_rtl::{Fold, Options, Plan, RequestError, Spec};
use serde::Serialize;
use serde_json::Value;

use super::limits::Miss;
use crate::Report;

/// One decoder of an exploration.
#[derive(Debug, Clone, Serialize)]
pub struct Candidate {
    #[serde(skip)]
    pub(super) plan: Plan,
    pub(super) lanes: usize,
    pub(super) fold: Fold,
    /// Of a word core.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) stages: Option<usize>,
    pub(super) status: Status,
    pub(super) latency_cycles: usize,
    pub(super) cycles_per_frame: usize,
    pub(super) bits_per_clock: f64,
    pub(super) architecture: Value,
    /// Before placement, if that was looked at first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) yosys_cells: Option<u64>,
    #[serde(flatten)]
    pub(super) figures: Option<Figures>,
    pub(super) misses: Vec<Miss>,
    pub(super) command: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Status {
    Planned,
    /// Below line rate, so worth a run only if nothing else is small enough.
    Reserve,
    Measured,
    /// By Yosys's count, so it was not placed.
    TooLarge,
    TooLate,
    TooSlow,
    TooWide,
}

#[derive(Debug, Clone, Default, Serialize)]
pub(super) struct Figures {
    pub cells: u64,
    pub flip_flops: u64,
    pub rams: u64,
    pub area: Option<f64>,
    pub clock_mhz: Option<f64>,
    pub gbps: Option<f64>,
    pub does_not_fit: Option<String>,
}

impl Candidate {
    pub(super) fn new(
        base: &Spec,
        name: Option<&str>,
        lanes: usize,
        fold: Fold,
    ) -> Result<Self, RequestError> {
        let mut options = base.options();
        (options.lanes, options.fold) = (Some(lanes as u32), Some(fold));
        Self::of(options, name)
    }

    pub(super) fn of(options: Options, name: Option<&str>) -> Result<Self, RequestError> {
        let (fold, spec) = (options.fold.unwrap_or_default(), Spec::new(options)?);
        let plan = Plan::new(&spec, name)?;
        let manifest = plan.outline();
        let bits = spec.frame_symbols() * spec.code().symbol_bits();
        let name = name.map_or_else(String::new, |name| format!(" --name {name}"));
        Ok(Self {
            plan,
            lanes: spec.port_lanes(),
            fold,
            stages: spec.is_word().then(|| spec.stages()),
            status: Status::Planned,
            latency_cycles: manifest.latency_cycles,
            cycles_per_frame: manifest.cycles_per_frame,
            bits_per_clock: (manifest.link.as_ref())
                .map_or(bits as f64 / manifest.cycles_per_frame as f64, |own| {
                    own.bits_per_cycle
                }),
            architecture: manifest.architecture,
            yosys_cells: None,
            figures: None,
            misses: Vec::new(),
            command: format!("rsforge generate {}{name}", spec.flags()),
        })
    }

    pub(super) fn label(&self) -> String {
        let plural = |count: usize| if count == 1 { "" } else { "s" };
        match (self.stages, self.lanes) {
            (Some(stages), _) => format!("{stages} stage{}", plural(stages)),
            (None, lanes) => format!("{lanes} lane{}, fold {}", plural(lanes), self.fold),
        }
    }

    /// The fold that the plan has, whichever was asked for.
    pub(super) fn actual_fold(&self) -> u32 {
        self.architecture["fold"].as_u64().unwrap_or(1) as u32
    }

    pub(super) fn is_closed_form(&self) -> bool {
        self.architecture["solver"] == "closed-form"
    }

    pub(super) fn is_open(&self) -> bool {
        matches!(self.status, Status::Planned | Status::Reserve)
    }

    pub(super) fn cells(&self) -> Option<u64> {
        self.figures
            .as_ref()
            .map(|figures| figures.cells)
            .or(self.yosys_cells)
    }

    /// Its cells and throughput, if it was measured and fits the device.
    /// Throughput is in Gbit/s, or without a clock figure in bits a clock.
    pub(super) fn point(&self) -> Option<(f64, f64)> {
        let figures = self.figures.as_ref()?;
        let throughput = figures.gbps.unwrap_or(self.bits_per_clock);
        (figures.does_not_fit.is_none()).then_some((figures.cells as f64, throughput))
    }

    pub(super) fn fits(&self) -> bool {
        self.point().is_some() && self.misses.is_empty()
    }
}

impl From<&Report> for Figures {
    fn from(report: &Report) -> Self {
        Self {
            cells: report.area.cells,
            flip_flops: report.area.flip_flops,
            rams: report.area.rams,
            area: report.area.area,
            clock_mhz: report.speed.as_ref().map(|speed| speed.clock_mhz),
            gbps: report.speed.as_ref().map(|speed| speed.mbps / 1000.0),
            does_not_fit: report.does_not_fit.clone(),
        }
    }
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} cells", self.cells)?;
        match (&self.does_not_fit, self.clock_mhz.zip(self.gbps)) {
            (Some(_), _) => write!(f, ", too large for the device"),
            (_, Some((mhz, gbps))) => write!(f, ", {gbps:.3} Gbit/s at {mhz:.1} MHz"),
            _ => Ok(()),
        }
    }
}
