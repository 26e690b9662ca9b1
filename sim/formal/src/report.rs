//! What was proved, and what was not.

use std::fmt;
use std::path::PathBuf;

use serde::Serialize;

/// All claims about one core.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The core's name.
    pub name: String,
    /// Every claim that was tried is proved or covered.
    pub passed: bool,
    /// In a fixed order.
    pub claims: Vec<Claim>,
}

/// One statement about the Verilog.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Claim {
    /// `arithmetic`, `stream`, `cover` or `coding`.
    pub group: &'static str,
    /// In words.
    pub statement: String,
    /// What became of it.
    #[serde(flatten)]
    pub outcome: Outcome,
    /// How long that took.
    pub seconds: f64,
}

/// What became of a claim.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[serde(tag = "status", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Outcome {
    /// It holds without any bound, as this method shows.
    Proved { method: &'static str },
    /// The situation arose in this clock after a reset.
    Covered { clock: usize },
    /// The time ran out. It holds in this many clocks from a reset.
    Bounded { depth: usize },
    /// The time ran out with nothing to show.
    TimedOut,
    /// It is false. The waveform is a VCD file, which ends where that shows.
    Refuted { waveform: PathBuf },
    /// The method cannot tell.
    Undecided { reason: String },
    /// It was not tried for such a core.
    Skipped { reason: &'static str },
}

impl Outcome {
    fn word(&self) -> &'static str {
        match self {
            Self::Proved { .. } => "proved",
            Self::Covered { .. } => "covered",
            Self::Bounded { .. } => "BOUNDED",
            Self::TimedOut => "TIMED OUT",
            Self::Refuted { .. } => "REFUTED",
            Self::Undecided { .. } => "UNDECIDED",
            Self::Skipped { .. } => "skipped",
        }
    }
}

impl Report {
    pub(crate) fn new(name: &str, claims: Vec<Claim>) -> Self {
        let passes = |claim: &Claim| {
            matches!(
                claim.outcome,
                Outcome::Proved { .. } | Outcome::Covered { .. } | Outcome::Skipped { .. }
            )
        };
        Self {
            name: name.to_owned(),
            passed: claims.iter().all(passes),
            claims,
        }
    }

    /// As in `31 proved, 6 covered, 1 timed out`.
    pub fn summary(&self) -> String {
        let mut counts: Vec<(&str, usize)> = Vec::new();
        for word in self.claims.iter().map(|claim| claim.outcome.word()) {
            match counts.iter_mut().find(|(seen, _)| *seen == word) {
                Some((_, count)) => *count += 1,
                None => counts.push((word, 1)),
            }
        }
        Vec::from_iter(
            counts
                .iter()
                .map(|(word, count)| format!("{count} {}", word.to_lowercase())),
        )
        .join(", ")
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:<9}  {}", self.outcome.word(), self.statement)?;
        match &self.outcome {
            Outcome::Proved { method } => write!(f, " ({method})"),
            Outcome::Covered { clock } => write!(f, " (in clock {clock})"),
            Outcome::Bounded { depth } => write!(
                f,
                " (timed out; it holds only to a depth of {depth} clocks)"
            ),
            Outcome::TimedOut => Ok(()),
            Outcome::Refuted { waveform } => write!(f, " (see {})", waveform.display()),
            Outcome::Undecided { reason } => write!(f, " ({reason})"),
            Outcome::Skipped { reason } => write!(f, " ({reason})"),
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for claims in self.claims.chunk_by(|a, b| a.group == b.group) {
            writeln!(f, "{}", claims[0].group)?;
            claims
                .iter()
                .try_for_each(|claim| writeln!(f, "  {claim}"))?;
        }
        write!(
            f,
            "{}: {}; {}",
            self.name,
            if self.passed { "passed" } else { "NOT PROVED" },
            self.summary()
        )
    }
}
