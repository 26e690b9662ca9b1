//! Tests the test: changes a core's Verilog in one place, and sees whether `cosim` notices.
//!
//! ```no_run
//! # fn check(cores: &[rsforge_rtl::Core]) -> Result<(), rsforge_mutation::Error> {
//! let report = rsforge_mutation::mutate(cores, rsforge_mutation::Settings::default(), &|_| {})?;
//! println!("{report}");
//! # Ok(())
//! # }
//! ```

mod edits;
mod report;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use edits::Edit;
use fastrand::Rng;
pub use report::{Fate, Mutant, Report};
use rsforge_cosim::Bench;
use rsforge_formal::{Comparison, Reference};
use rsforge_rtl::Core;
use rsforge_tools::{Tool, ToolError, parallel};

/// The changes that are set aside for each mutant, in case Verilator rejects its first.
const SPARES: usize = 4;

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
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            count: 320,
            seed: 1,
            limit: Duration::from_secs(30),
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
}

impl From<rsforge_cosim::Error> for Error {
    fn from(error: rsforge_cosim::Error) -> Self {
        match error {
            rsforge_cosim::Error::Tool(error) => Self::Tool(error),
            other => Self::Verilog(other.to_string()),
        }
    }
}

/// A core that passes, and its changes in the order in which they are tried.
struct Subject<'a> {
    core: &'a Core,
    reference: Reference<'a>,
    /// Each with the number of its file.
    edits: Vec<(usize, Edit)>,
}

/// The cores take turns, on all processors. `progress` is told how many mutants are done.
pub fn mutate(
    cores: &[Core],
    settings: Settings,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Report, Error> {
    Tool::ABC.locate()?;
    let subjects = parallel::try_map(cores.len(), |number| {
        Subject::new(&cores[number], settings.seed)
    })?;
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
            .filter_map(|(file, edit)| subject.judge(*file, edit, settings).transpose());
        let mutant = tried.next().transpose();
        progress(done.fetch_add(1, Relaxed) + 1);
        mutant
    })?;
    Ok(Report::new(
        settings.seed,
        mutants.into_iter().flatten().collect(),
    ))
}

impl<'a> Subject<'a> {
    fn new(core: &'a Core, seed: u64) -> Result<Self, Error> {
        if check(core, seed)?.is_some() {
            return Err(Error::AlreadyFails {
                name: core.plan.name().to_owned(),
            });
        }
        let reference = Reference::new(core).map_err(|error| match error {
            rsforge_formal::Error::Tool(error) => Error::Tool(error),
            other => Error::Verilog(other.to_string()),
        })?;
        // The files take turns too. Otherwise most changes would fall in the long XOR networks.
        let (mut rng, mut edits) = (Rng::with_seed(seed), Vec::new());
        for (number, file) in core.sources.iter().enumerate() {
            let mut own = edits::of_file(&file.text);
            rng.shuffle(&mut own);
            edits.extend(
                own.into_iter()
                    .enumerate()
                    .map(|(turn, edit)| ((turn, rng.u32(..)), number, edit)),
            );
        }
        edits.sort_by_key(|&(order, ..)| order);
        let edits = edits
            .into_iter()
            .map(|(_, file, edit)| (file, edit))
            .collect();
        Ok(Self {
            core,
            reference,
            edits,
        })
    }

    /// `None` if the change is no Verilog.
    fn judge(&self, file: usize, edit: &Edit, settings: Settings) -> Result<Option<Mutant>, Error> {
        let (mut edited, original) = (self.core.clone(), &self.core.sources[file]);
        edited.sources[file].text = edit.apply(&original.text);
        let fate = match check(&edited, settings.seed) {
            Err(rsforge_cosim::Error::Tool(
                error @ (ToolError::Missing { .. } | ToolError::Workspace { .. }),
            )) => return Err(error.into()),
            // Verilator or the compiler rejects what it did not in the original.
            Err(_) => return Ok(None),
            Ok(Some(mismatch)) => Fate::Caught {
                scenario: mismatch.scenario,
                block: mismatch.block,
            },
            Ok(None) => match self.reference.compare(&edited, settings.limit)? {
                Comparison::Equivalent => Fate::Equivalent,
                Comparison::Different => Fate::Survived,
                _ => Fate::Undecided,
            },
        };
        let line = |text: &str| {
            text.lines()
                .nth(edit.line)
                .unwrap_or_default()
                .trim()
                .to_owned()
        };
        Ok(Some(Mutant {
            file: original.name.clone(),
            line: edit.line + 1,
            before: line(&original.text),
            after: line(&edited.sources[file].text),
            fate,
        }))
    }
}

fn check(core: &Core, seed: u64) -> Result<Option<rsforge_cosim::Mismatch>, rsforge_cosim::Error> {
    let mut settings = rsforge_cosim::Settings::default();
    settings.no_waveform = true;
    Ok(Bench::build_with(core, settings, &|_| {})?
        .check(seed, 0)?
        .mismatch)
}
