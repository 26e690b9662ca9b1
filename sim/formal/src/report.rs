//! What was proved, and what was not.

use std::fmt;
use std::path::PathBuf;

use rsforge_rtl::Core;
use serde::Serialize;

/// A kind of claim.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Group {
    /// That the gates mean what the Verilog does.
    Source,
    /// Multipliers, inverters and XOR networks.
    Arithmetic,
    /// Handshakes, frames and buffers, for all time.
    Stream,
    /// That the situations of the stream claims can arise.
    Cover,
    /// Encoding, syndromes and correction, for every word.
    Coding,
    /// Random frames through the gates.
    Samples,
}

impl Group {
    /// In the order of a report.
    pub const ALL: [Self; 6] = [
        Self::Source,
        Self::Arithmetic,
        Self::Stream,
        Self::Cover,
        Self::Coding,
        Self::Samples,
    ];

    /// As in [`Claim::group`].
    pub fn name(self) -> &'static str {
        match self {
            Self::Source => "source",
            Self::Arithmetic => "arithmetic",
            Self::Stream => "stream",
            Self::Cover => "cover",
            Self::Coding => "coding",
            Self::Samples => "samples",
        }
    }
}

/// All claims about one core.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The core's name.
    pub name: String,
    /// Every claim that was tried holds, and none was skipped that was required.
    pub passed: bool,
    /// The decoder is proved to correct every pattern of up to t errors, and nothing speaks against it.
    pub correction_proved: bool,
    /// That in words, with the reason if it is not.
    pub correction: String,
    /// The required groups in which a claim was skipped.
    pub unmet: Vec<&'static str>,
    /// In a fixed order.
    pub claims: Vec<Claim>,
}

/// One statement about the Verilog.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Claim {
    /// The name of its [`Group`].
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
    /// It held on this many different frames, which is no proof.
    Tested { frames: usize },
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
            Self::Tested { .. } => "tested",
        }
    }

    /// Whether the claim held as far as it was tried, if it was.
    pub fn passes(&self) -> bool {
        matches!(
            self,
            Self::Proved { .. } | Self::Covered { .. } | Self::Skipped { .. } | Self::Tested { .. }
        )
    }
}

impl Report {
    /// `correction` is the statement of the claim that the decoder corrects.
    pub(crate) fn new(
        core: &Core,
        mut claims: Vec<Claim>,
        correction: &str,
        required: &[Group],
    ) -> Self {
        claims.sort_by_key(|claim| {
            Group::ALL
                .iter()
                .position(|group| group.name() == claim.group)
        });
        let is_unmet = |name: &&str| {
            let mut own = claims.iter().filter(|claim| claim.group == *name);
            own.any(|claim| matches!(claim.outcome, Outcome::Skipped { .. }))
        };
        let required = Group::ALL
            .into_iter()
            .filter(|group| required.contains(group));
        let unmet = Vec::from_iter(required.map(Group::name).filter(is_unmet));
        let spec = core.plan.spec();
        let scope = match spec.erasures() || spec.variable_length() || spec.variable_parity() {
            true if spec.is_word() => ", without erasures",
            true => ", in the longest frame and without erasures",
            false => "",
        };
        let doubt = doubt(&claims, correction);
        Self {
            name: core.plan.name().to_owned(),
            passed: unmet.is_empty() && claims.iter().all(|claim| claim.outcome.passes()),
            correction_proved: doubt.is_none(),
            correction: match doubt {
                None => format!(
                    "Correction was proved, for every error up to t = {}{scope}.",
                    spec.t()
                ),
                Some(doubt) => format!("Correction was not proved: {doubt}."),
            },
            unmet,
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

/// Why correction does not count as proved.
fn doubt(claims: &[Claim], correction: &str) -> Option<String> {
    let outcome = |is_meant: &dyn Fn(&Claim) -> bool| {
        let claim = claims.iter().rfind(|claim| is_meant(claim));
        claim.map(|claim| &claim.outcome)
    };
    let is_sampled = |claim: &Claim| claim.group == Group::Samples.name();
    let is_misread = |claim: &Claim| claim.group == Group::Source.name() && !claim.outcome.passes();
    let doubt = match (
        outcome(&|claim| claim.statement == correction),
        outcome(&is_sampled),
    ) {
        _ if outcome(&|claim| matches!(claim.outcome, Outcome::Refuted { .. })).is_some() => {
            "the core is broken"
        }
        _ if outcome(&is_misread).is_some() => "the gates may not be what the Verilog means",
        (Some(Outcome::Proved { .. }), _) => return None,
        (Some(Outcome::Skipped { .. }), Some(Outcome::Tested { frames })) => {
            return Some(format!(
                "the proof is not tried for such a core, which was only tested on {frames} frames"
            ));
        }
        (Some(Outcome::TimedOut), _) => "the time ran out",
        _ => "the proof does not apply to this Verilog",
    };
    Some(doubt.to_owned())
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
            Outcome::Tested { frames } => write!(f, " ({frames} frames)"),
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
            "{}: {}; {}. {}",
            self.name,
            if self.passed { "passed" } else { "NOT PROVED" },
            self.summary(),
            self.correction
        )
    }
}
