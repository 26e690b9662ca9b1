//! Tests the test: changes a core's Verilog in one place, and sees whether `cosim` or
//! `prove` notices.
//!
//! ```no_run
//! # fn check(cores: &[rsforge_rtl::Core]) -> Result<(), rsforge_mutation::Error> {
//! let report = rsforge_mutation::mutate(cores, rsforge_mutation::Settings::default(), &|_| {})?;
//! println!("{report}");
//! # Ok(())
//! # }
//! ```

mod dormant;
mod edits;
mod report;
mod subject;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

pub use report::{Fate, Mutant, Report};
use rsforge_rtl::Core;
use rsforge_tools::{Tool, ToolError, parallel};
use subject::Subject;

/// The changes that are set aside for each mutant, in case Verilator rejects its first.
const SPARES: usize = 4;

/// The command that is put to the test.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Checker {
    /// It has to find a mismatch.
    Cosim,
    /// It has to refute a claim.
    Prove,
}

impl Checker {
    /// The command's name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cosim => "cosim",
            Self::Prove => "prove",
        }
    }

    /// The share of the mutants, in percent, that it has to catch.
    pub fn goal(self) -> usize {
        match self {
            Self::Cosim => 98,
            Self::Prove => 90,
        }
    }
}

/// How much to try.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Settings {
    /// Of mutants, in all cores together.
    pub count: usize,
    /// Chooses the mutants, and is that of `cosim`.
    pub seed: u64,
    /// For each proof that a top has not changed.
    pub limit: Duration,
    /// Which command has to catch them. Both get the same mutants.
    pub checker: Checker,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            count: 320,
            seed: 1,
            limit: Duration::from_secs(30),
            checker: Checker::Cosim,
        }
    }
}

/// Why no mutant could be judged.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    #[error(transparent)]
    Tool(#[from] ToolError),
    #[error("{0}")]
    Verilog(String),
    #[error(
        "{name} fails cosim as it is, so it would fail with any change: run `rsforge cosim` on it, and mend it first"
    )]
    AlreadyFails { name: String },
    #[error(
        "{name} is refuted as it is, so it would be with any change: run `rsforge prove` on it, and mend it first"
    )]
    AlreadyRefuted { name: String },
}

impl From<rsforge_formal::Error> for Error {
    fn from(error: rsforge_formal::Error) -> Self {
        match error {
            rsforge_formal::Error::Tool(error) => Self::Tool(error),
            other => Self::Verilog(other.to_string()),
        }
    }
}

impl From<rsforge_cosim::Error> for Error {
    fn from(error: rsforge_cosim::Error) -> Self {
        match error {
            rsforge_cosim::Error::Tool(error) => Self::Tool(error),
            other => Self::Verilog(other.to_string()),
        }
    }
}

/// The cores take turns, on all processors. `progress` is told how many mutants are done.
pub fn mutate(
    cores: &[Core],
    settings: Settings,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Report, Error> {
    Tool::ABC.locate()?;
    let subjects = parallel::try_map(cores.len(), |number| Subject::new(&cores[number], settings))?;
    let most = subjects
        .iter()
        .map(|subject| subject.edits.len())
        .max()
        .unwrap_or(0);
    let rounds = settings.count.div_ceil(cores.len().max(1)).min(most);
    let done = AtomicUsize::new(0);
    let mutants = parallel::try_map(settings.count.min(rounds * cores.len()), |number| {
        let subject = &subjects[number % cores.len()];
        let edits = subject
            .edits
            .iter()
            .skip(number / cores.len())
            .step_by(rounds);
        let mut tried = edits
            .take(SPARES)
            .filter_map(|(file, edit)| subject.judge(*file, edit).transpose());
        let mutant = tried.next().transpose();
        progress(done.fetch_add(1, Relaxed) + 1);
        mutant
    })?;
    Ok(Report::new(
        settings,
        mutants.into_iter().flatten().collect(),
    ))
}
