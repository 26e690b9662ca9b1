//! What the user demands of a decoder, and by how much one misses it.

use std::fmt;

use serde::Serialize;

use super::{Candidate, ExploreError};
use crate::Target;
use crate::target::Family;

/// What a decoder must achieve.
#[derive(Debug, Clone, Copy, Default, Serialize)]
#[non_exhaustive]
pub struct Limits {
    /// Coded Gbit/s.
    pub min_gbps: Option<f64>,
    /// Clocks.
    pub max_latency: Option<usize>,
    /// The target's cells.
    pub max_cells: Option<u64>,
}

/// What makes one decoder the best of those within the limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Goal {
    FewestCells,
    Throughput,
    ThroughputPerCell,
}

/// A limit that a decoder misses.
#[derive(Debug, Clone, Copy, Serialize)]
pub(super) struct Miss {
    pub limit: Limit,
    pub wanted: f64,
    pub actual: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Limit {
    MinGbps,
    MaxLatency,
    MaxCells,
}

impl Limits {
    pub(super) fn check(&self, target: Target) -> Result<(), ExploreError> {
        check_positive("--min-gbps", self.min_gbps)?;
        check_positive("--max-latency", self.max_latency.map(|most| most as f64))?;
        check_positive("--max-cells", self.max_cells.map(|most| most as f64))?;
        if self.min_gbps.is_some() && !has_clock(target) {
            return Err(ExploreError::NoClock(target));
        }
        Ok(())
    }

    pub(super) fn goal(&self) -> Goal {
        match (self.min_gbps, self.max_latency, self.max_cells) {
            (None, None, None) => Goal::ThroughputPerCell,
            (None, None, Some(_)) => Goal::Throughput,
            _ => Goal::FewestCells,
        }
    }

    pub(super) fn allow_latency(&self, cycles: usize) -> bool {
        self.max_latency.is_none_or(|most| cycles <= most)
    }

    /// Those that are known: before synthesis, only that of the latency.
    pub(super) fn missed_by(&self, candidate: &Candidate) -> Vec<Miss> {
        let figures = candidate.figures.as_ref();
        let gbps = figures.and_then(|figures| figures.gbps);
        let cells = figures.map(|figures| figures.cells as f64);
        let latency = Some(candidate.latency_cycles as f64);
        let max_latency = self.max_latency.map(|most| most as f64);
        let max_cells = self.max_cells.map(|most| most as f64);
        let compare = |limit, wanted: Option<f64>, actual: Option<f64>| {
            Some(Miss {
                limit,
                wanted: wanted?,
                actual: actual?,
            })
        };
        [
            compare(Limit::MinGbps, self.min_gbps, gbps),
            compare(Limit::MaxLatency, max_latency, latency),
            compare(Limit::MaxCells, max_cells, cells),
        ]
        .into_iter()
        .flatten()
        .filter(|miss| miss.factor() > 1.0)
        .collect()
    }
}

impl Miss {
    /// How many times better the decoder would have to be.
    pub fn factor(&self) -> f64 {
        match self.limit {
            Limit::MinGbps => self.wanted / self.actual,
            Limit::MaxLatency | Limit::MaxCells => self.actual / self.wanted,
        }
    }
}

impl fmt::Display for Miss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (wanted, actual) = (self.wanted, self.actual);
        let gap = (actual - wanted).abs();
        match self.limit {
            Limit::MinGbps => write!(f, "{actual:.3} Gbit/s: {gap:.3} under --min-gbps"),
            Limit::MaxLatency => write!(f, "latency {actual}: {gap} over --max-latency"),
            Limit::MaxCells => write!(f, "{actual} cells: {gap} over --max-cells"),
        }?;
        write!(f, " {wanted} ({:.1}%)", 100.0 * gap / wanted)
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::FewestCells => "the fewest cells within the limits",
            Self::Throughput => "the highest throughput within the limits",
            Self::ThroughputPerCell => "the highest throughput per cell",
        })
    }
}

pub(super) fn check_positive(flag: &'static str, value: Option<f64>) -> Result<(), ExploreError> {
    match value {
        Some(value) if !(value.is_finite() && value > 0.0) => {
            Err(ExploreError::NotPositive { flag, value })
        }
        _ => Ok(()),
    }
}

pub(super) fn has_clock(target: Target) -> bool {
    Family::of(target).is_none_or(|family| family.placer.is_some())
}
