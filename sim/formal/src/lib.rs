//! Proofs about a core's Verilog. Yosys turns it into gates. ABC then proves what must hold for all
//! time, and symbolic simulation what the gates compute.
//!
//! ```no_run
//! # fn check(core: &rsforge_rtl::Core) -> Result<(), rsforge_formal::Error> {
//! let limit = std::time::Duration::from_secs(60);
//! assert!(rsforge_formal::prove(core, limit, &|claim| eprintln!("{claim:?}"))?.passed);
//! # Ok(())
//! # }
//! ```

mod abc;
mod adjoint;
mod arithmetic;
mod circuit;
mod correction;
mod delay_line;
mod design;
mod equivalence;
mod experiment;
mod flatten;
mod linear;
mod link;
mod logic;
mod memories;
mod passage;
mod patterns;
mod ram;
mod report;
mod revision;
mod samples;
mod simulation;
mod sorters;
mod source;
mod stages;
mod statistics;
mod stream;
mod subject;
mod top;
mod twins;
mod waveform;
mod wiring;
mod word;

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

pub use equivalence::{Comparison, Reference};
pub use report::{Claim, Group, Outcome, Report};
use rsforge_rtl::Core;
use rsforge_tools::{Tool, ToolError, parallel};

use design::{Design, Purpose};
use revision::Insides;

/// Why a claim that rests on this version's plan is skipped.
const FOREIGN_PLAN: &str = "another version of rsforge planned it";

/// Why nothing could be proved.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    #[error(transparent)]
    Tool(#[from] ToolError),
    #[error("Yosys rejects the core's Verilog: {reason}\nmend it, or generate the core again; the log is {}", log.display())]
    Verilog { reason: String, log: PathBuf },
    #[error("the core's Verilog is miswired, so nothing can be proved of it: {}\nmend it, or generate the core again", faults.join("; "))]
    Wiring { faults: Vec<String> },
    #[error(
        "the manifest's {key} is {given}, where its options give {planned}: set it to the Verilog's figure, which `rsforge cosim` checks"
    )]
    Timing {
        key: &'static str,
        given: usize,
        planned: usize,
    },
}

/// How to go about the claims.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Settings {
    /// For each attempt at a claim.
    pub limit: Duration,
    /// In these groups, a claim that is skipped does not pass.
    pub required: Vec<Group>,
    /// Begin no further claim once one is refuted. The report then lacks those.
    pub stop_when_refuted: bool,
}

impl Settings {
    /// Every claim is tried for up to `limit`, and any may be skipped.
    pub fn new(limit: Duration) -> Self {
        Self {
            limit,
            required: Vec::new(),
            stop_when_refuted: false,
        }
    }
}

/// What the proofs of one core share.
struct Prover<'a> {
    core: &'a Core,
    design: Design,
    insides: Insides,
    settings: &'a Settings,
}

/// A claim that has yet to be decided.
struct Task<'a> {
    group: Group,
    statement: String,
    decide: Box<dyn Fn() -> Result<Outcome, Snag> + Sync + 'a>,
}

/// What ends the work on a claim.
enum Snag {
    Tool(ToolError),
    /// The Verilog has something that the proofs cannot follow, or lacks what they look at.
    Unfit(String),
}

impl From<ToolError> for Snag {
    fn from(error: ToolError) -> Self {
        Self::Tool(error)
    }
}

impl<'a> Task<'a> {
    fn new(
        group: Group,
        statement: String,
        decide: impl Fn() -> Result<Outcome, Snag> + Sync + 'a,
    ) -> Self {
        Self {
            group,
            statement,
            decide: Box::new(decide),
        }
    }

    fn settled(group: Group, statement: String, outcome: Outcome) -> Self {
        Self::new(group, statement, move || Ok(outcome.clone()))
    }

    fn claim(&self) -> Result<Claim, ToolError> {
        let start = std::time::Instant::now();
        let outcome = match (self.decide)() {
            Ok(outcome) => outcome,
            Err(Snag::Unfit(reason)) => Outcome::Undecided { reason },
            Err(Snag::Tool(error)) => return Err(error),
        };
        Ok(Claim {
            group: self.group.name(),
            statement: self.statement.clone(),
            outcome,
            seconds: start.elapsed().as_secs_f64(),
        })
    }
}

/// Tries every claim for up to `limit`, on all processors, and shows each to `progress` as it ends.
pub fn prove(
    core: &Core,
    limit: Duration,
    progress: &(dyn Fn(&Claim) + Sync),
) -> Result<Report, Error> {
    prove_with(core, &Settings::new(limit), progress)
}

/// Likewise, with other than the default settings.
pub fn prove_with(
    core: &Core,
    settings: &Settings,
    progress: &(dyn Fn(&Claim) + Sync),
) -> Result<Report, Error> {
    Tool::ABC.locate()?;
    // With a link, all claims but the link's own are about the codec inside.
    let codec = core.codec();
    let subjects = Vec::from_iter(codec.iter().chain([core]));
    let provers = parallel::try_map(subjects.len(), |number| {
        check_timing(subjects[number])?;
        Ok::<_, Error>(Prover {
            core: subjects[number],
            design: Design::elaborate(subjects[number], Purpose::Proofs)?,
            insides: Insides::of(subjects[number]),
            settings,
        })
    })?;
    let prover = &provers[0];
    // What finds a fault soonest comes first.
    let (others, correction) = match core.plan.spec().is_word() {
        true => prover.word_claims(),
        false => prover.stream_claims(),
    };
    let tasks = Vec::from_iter(
        [prover.source()]
            .into_iter()
            .chain(provers[1..].iter().flat_map(Prover::link_claims))
            .chain(others)
            .chain(prover.statistics()),
    );
    let stopped = AtomicBool::new(false);
    let claims = parallel::try_map(tasks.len(), |number| {
        if stopped.load(Relaxed) {
            return Ok::<_, ToolError>(None);
        }
        let claim = tasks[number].claim()?;
        let is_refuted = matches!(claim.outcome, Outcome::Refuted { .. });
        stopped.fetch_or(is_refuted && settings.stop_when_refuted, Relaxed);
        progress(&claim);
        Ok(Some(claim))
    })?;
    let claims = claims.into_iter().flatten().collect();
    Ok(Report::new(core, claims, &correction, &settings.required))
}

impl Prover<'_> {
    /// With the statement of the claim that the decoder corrects.
    fn stream_claims(&self) -> (Vec<Task<'_>>, String) {
        let mut tasks = Vec::from(self.samples());
        tasks.extend(self.arithmetic());
        tasks.extend(self.linear_maps());
        let [corrects, every_word] = self.correction();
        let statement = corrects.statement.clone();
        tasks.extend([corrects, every_word]);
        tasks.extend(self.streams());
        (tasks, statement)
    }
}

/// The length of every run follows from these figures, so an absurd one would never end.
fn check_timing(core: &Core) -> Result<(), Error> {
    let (given, planned) = (&core.manifest, core.plan.outline());
    for (key, given, planned) in [
        (
            "latency_cycles",
            given.latency_cycles,
            planned.latency_cycles,
        ),
        (
            "encoder_latency_cycles",
            given.encoder_latency_cycles,
            planned.encoder_latency_cycles,
        ),
        (
            "cycles_per_frame",
            given.cycles_per_frame,
            planned.cycles_per_frame,
        ),
    ] {
        if given > 8 * planned + 256 {
            return Err(Error::Timing {
                key,
                given,
                planned,
            });
        }
    }
    Ok(())
}
