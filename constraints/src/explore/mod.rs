//! The search for the lanes and the fold that suit a code, a target and some limits.
//!
//! [`Exploration::plan`] chooses the candidates, and needs no tool. [`Exploration::run`]
//! synthesizes those that can matter. `Display` gives the result as text.

mod candidate;
mod chart;
mod choices;
mod limits;
mod ranking;
mod search;
#[cfg(test)]
mod tests;
mod text;

use std::sync::atomic::{AtomicUsize, Ordering};

use rsforge_rtl::{Core, RequestError, Spec};
use serde::Serialize;

pub use self::candidate::Candidate;
use self::candidate::{Figures, Status};
pub use self::chart::is_chart;
use self::limits::Goal;
pub use self::limits::Limits;
use crate::fpga::Extent;
use crate::job::in_parallel;
use crate::{Flow, Side, SynthError, Target};

/// Without a limit, nothing else would end the search short of hours of synthesis.
const LANES_WITHOUT_LIMITS: usize = 16;

/// Which cores to consider.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Scope {
    /// Keep the lanes of the spec.
    pub pin_lanes: bool,
    /// Keep the fold of the spec.
    pub pin_fold: bool,
    /// Keep the stages of a word core.
    pub pin_stages: bool,
    /// The widest core to try.
    pub max_lanes: Option<usize>,
    /// The name of the cores, in place of the default.
    pub name: Option<String>,
}

/// A request that cannot be explored.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ExploreError {
    #[error(transparent)]
    Request(#[from] RequestError),
    #[error("{flag} {value} is out of range: give a number above 0, or leave it out")]
    NotPositive { flag: &'static str, value: f64 },
    #[error(
        "--min-gbps needs a clock figure, and {0} has none, as it is not placed and routed: leave \
         it out to rank by bits a clock, or use --target ice40, ecp5 or asic"
    )]
    NoClock(Target),
    #[error("--lanes {lanes} is above --max-lanes {most}: leave out one of them")]
    AboveMaxLanes { lanes: usize, most: usize },
    #[error("--max-lanes has no meaning for a word core, which takes a whole frame: leave it out")]
    LanesOfWord,
}

/// The decoders of one code on one target, and what is known of each.
#[derive(Debug, Clone, Serialize)]
pub struct Exploration {
    code: String,
    target: Target,
    device: Option<String>,
    cell: Option<String>,
    limits: Limits,
    goal: Goal,
    notes: Vec<String>,
    /// By rising lanes.
    candidates: Vec<Candidate>,
}

impl Exploration {
    /// Chooses the candidates, and rules out those whose latency is too long.
    pub fn plan(
        spec: &Spec,
        target: Target,
        scope: &Scope,
        limits: Limits,
    ) -> Result<Self, ExploreError> {
        limits.check(target)?;
        limits::check_positive("--max-lanes", scope.max_lanes.map(|lanes| lanes as f64))?;
        let (symbols, goal) = (spec.frame_symbols() / spec.symbol_degree(), limits.goal());
        let mut notes = Vec::new();
        let mut widths = choices::widths(spec);
        match (scope.pin_lanes, scope.max_lanes) {
            (_, Some(_)) if spec.is_word() => return Err(ExploreError::LanesOfWord),
            _ if spec.is_word() || spec.link() != rsforge_rtl::Link::None => {
                widths = vec![spec.port_lanes()]
            }
            (true, Some(most)) if spec.port_lanes() > most => {
                let lanes = spec.port_lanes();
                return Err(ExploreError::AboveMaxLanes { lanes, most });
            }
            (true, _) => widths = vec![spec.port_lanes()],
            (false, Some(most)) => widths.retain(|&lanes| lanes <= most),
            (false, None) if goal == Goal::ThroughputPerCell && symbols > LANES_WITHOUT_LIMITS => {
                widths.retain(|&lanes| lanes <= LANES_WITHOUT_LIMITS);
                notes.push(format!(
                    "Without a limit the search ends at {LANES_WITHOUT_LIMITS} lanes; --max-lanes \
                     takes it further."
                ));
            }
            (false, None) => {}
        }
        if !limits::has_clock(target) {
            notes.push(format!(
                "{target} has no clock figure, so throughput is in bits a clock."
            ));
        }
        let by_width = in_parallel(&widths, |&lanes| match spec.is_word() {
            true => choices::of_word(spec, scope, &limits),
            false => choices::of_width(spec, scope, &limits, lanes, lanes == widths[0]),
        });
        let by_width: Vec<_> = by_width.into_iter().collect::<Result<_, _>>()?;
        Ok(Self {
            code: spec.title(),
            target,
            device: None,
            cell: None,
            limits,
            goal,
            notes,
            candidates: by_width.into_iter().flatten().collect(),
        })
    }

    /// Synthesizes candidates, narrowest first, until wider ones cannot be better.
    /// `flow` must be of the planned target. `progress` gets a line for each round and result.
    pub fn run(&mut self, flow: &Flow, progress: impl Fn(&str) + Sync) -> Result<(), SynthError> {
        let (mut device, done) = (None, AtomicUsize::new(0));
        self.search(flow.places(), |round, extent, waiting| {
            let total = done.load(Ordering::Relaxed) + round.len() + waiting;
            let labels: Vec<String> = round.iter().map(|c| c.label()).collect();
            let work = match extent {
                Extent::Area => "sizing",
                Extent::Whole => "synthesizing",
            };
            progress(&format!("{work} {}", labels.join("; ")));
            let results = in_parallel(round, |candidate| {
                let core = Core::generate(candidate.plan.clone());
                let report = flow.measure_to(&core, Side::Decoder, extent)?;
                let (figures, label) = (Figures::from(&report), candidate.label());
                if extent == Extent::Whole {
                    let done = 1 + done.fetch_add(1, Ordering::Relaxed);
                    progress(&format!("[{done} of up to {total}] {label}: {figures}"));
                }
                Ok((figures, (report.device, report.cell)))
            });
            let results: Result<(Vec<_>, Vec<_>), SynthError> = results.into_iter().collect();
            let (figures, mut devices) = results?;
            device = devices.pop();
            Ok::<_, SynthError>(figures)
        })?;
        (self.device, self.cell) = device.unzip();
        for dropped in self
            .candidates
            .iter()
            .filter(|c| c.status == Status::TooLarge)
        {
            flow.forget(&Core::generate(dropped.plan.clone()), Side::Decoder)?;
        }
        Ok(())
    }

    /// Whether there is a candidate that [`Self::run`] would synthesize.
    pub fn needs_synthesis(&self) -> bool {
        self.candidates.iter().any(Candidate::is_open)
    }

    /// The whole result, for scripts.
    pub fn json(&self) -> serde_json::Value {
        let mut json = serde_json::json!(self);
        json["front"] = serde_json::json!(self.front());
        json["best"] = serde_json::json!(self.best());
        json["nearest"] = serde_json::json!(self.nearest());
        json
    }
}
