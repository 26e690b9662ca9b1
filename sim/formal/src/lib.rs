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
mod arithmetic;
mod circuit;
mod correction;
mod design;
mod equivalence;
mod experiment;
mod flatten;
mod logic;
mod memories;
mod patterns;
mod report;
mod stages;
mod stream;
mod subject;
mod top;
mod waveform;

use std::path::PathBuf;
use std::time::Duration;

pub use equivalence::{Comparison, Reference};
pub use report::{Claim, Outcome, Report};
use rsforge_rtl::Core;
use rsforge_tools::{Tool, ToolError, parallel};

use design::Design;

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
    #[error(
        "the manifest's {key} is {given}, where its options give {planned}: set it to the Verilog's figure, which `rsforge cosim` checks"
    )]
    Timing {
        key: &'static str,
        given: usize,
        planned: usize,
    },
}

/// What the proofs of one core share.
struct Prover<'a> {
    core: &'a Core,
    design: Design,
    /// For each claim.
    limit: Duration,
}

/// A claim that has yet to be decided.
struct Task<'a> {
    group: &'static str,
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
        group: &'static str,
        statement: String,
        decide: impl Fn() -> Result<Outcome, Snag> + Sync + 'a,
    ) -> Self {
        Self {
            group,
            statement,
            decide: Box::new(decide),
        }
    }
}

/// Tries every claim for up to `limit`, on all processors, and shows each to `progress` as it ends.
pub fn prove(
    core: &Core,
    limit: Duration,
    progress: &(dyn Fn(&Claim) + Sync),
) -> Result<Report, Error> {
    Tool::ABC.locate()?;
    check_timing(core)?;
    let design = Design::elaborate(core, correction::obstacle(core).is_none())?;
    let prover = Prover {
        core,
        design,
        limit,
    };
    let mut tasks = prover.arithmetic();
    tasks.extend(prover.streams());
    tasks.extend(prover.coding());
    let claims = parallel::try_map(tasks.len(), |number| {
        let (task, start) = (&tasks[number], std::time::Instant::now());
        let outcome = match (task.decide)() {
            Ok(outcome) => outcome,
            Err(Snag::Unfit(reason)) => Outcome::Undecided { reason },
            Err(Snag::Tool(error)) => return Err(error),
        };
        let seconds = start.elapsed().as_secs_f64();
        let claim = Claim {
            group: task.group,
            statement: task.statement.clone(),
            outcome,
            seconds,
        };
        progress(&claim);
        Ok(claim)
    })?;
    Ok(Report::new(core.plan.name(), claims))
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
