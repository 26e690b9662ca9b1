//! What became of the mutants.

use std::fmt;

use serde::Serialize;

use crate::{Checker, Settings};

/// All mutants of a run.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The checker caught its [share](Checker::goal) of those that are not equivalent.
    pub passed: bool,
    /// The command that was put to the test.
    pub checker: Checker,
    /// The seed that gives them again.
    pub seed: u64,
    /// How many met [`Fate::Caught`] or [`Fate::Refuted`].
    pub caught: usize,
    /// Likewise.
    pub equivalent: usize,
    /// Likewise.
    pub survived: usize,
    /// Likewise.
    pub undecided: usize,
    /// Each of them.
    pub mutants: Vec<Mutant>,
}

/// A core with one change.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Mutant {
    /// The file's name.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// That line as it was.
    pub before: String,
    /// And as it became.
    pub after: String,
    /// What became of it.
    #[serde(flatten)]
    pub fate: Fate,
    /// Why it is [undecided](Fate::Undecided).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
}

/// What became of a mutant.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Fate {
    /// `cosim` found a mismatch.
    Caught {
        scenario: &'static str,
        block: &'static str,
    },
    /// It passed, and its ports are proved to do what the original's do.
    Equivalent,
    /// It passed, though some inputs tell it from the original.
    Survived,
    /// Neither could be shown, or a tool failed on it. It counts as a survivor.
    Undecided,
    /// `prove` refuted this claim, or refused the Verilog with these words.
    Refuted { claim: String },
}

impl Report {
    pub(crate) fn new(Settings { seed, checker, .. }: Settings, mutants: Vec<Mutant>) -> Self {
        let count = |fate| mutants.iter().filter(|mutant| mutant.fate == fate).count();
        let [equivalent, survived, undecided] =
            [Fate::Equivalent, Fate::Survived, Fate::Undecided].map(count);
        let changed = mutants.len() - equivalent;
        let caught = changed - survived - undecided;
        Self {
            passed: caught > 0 && 100 * caught >= checker.goal() * changed,
            checker,
            seed,
            caught,
            equivalent,
            survived,
            undecided,
            mutants,
        }
    }

    /// As in `cosim caught 280 of the 283 mutants that may change behaviour (98.9%, goal 98%)`.
    pub fn summary(&self) -> String {
        let changed = self.mutants.len() - self.equivalent;
        let permille = 1000 * self.caught / changed.max(1);
        format!(
            "{} caught {} of the {changed} mutants that may change behaviour ({}.{}%, goal {}%)",
            self.checker.name(),
            self.caught,
            permille / 10,
            permille % 10,
            self.checker.goal()
        )
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Mutant {
            file,
            line,
            before,
            after,
            fate,
            reason,
        } in &self.mutants
        {
            let word = match fate {
                Fate::Survived => "survived",
                Fate::Undecided => "undecided",
                _ => continue,
            };
            writeln!(f, "{word}: {file}, line {line}\n  - {before}\n  + {after}")?;
            if let Some(reason) = reason {
                writeln!(f, "  {reason}")?;
            }
        }
        let Self {
            seed,
            caught,
            equivalent,
            survived,
            undecided,
            ..
        } = self;
        writeln!(
            f,
            "{} mutants with seed {seed}: {caught} caught, {equivalent} proved equivalent, {survived} survived, {undecided} undecided",
            self.mutants.len()
        )?;
        f.write_str(&self.summary())
    }
}
