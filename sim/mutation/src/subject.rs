//! One core, its changes, and what becomes of each.

use fastrand::Rng;
use rsforge_cosim::{Bench, Mismatch};
use rsforge_formal::{Comparison, Outcome, Reference};
use rsforge_rtl::Core;
use rsforge_tools::ToolError;

use crate::edits::{self, Edit};
use crate::{Checker, Error, Fate, Mutant, Settings, dormant};

/// A core that passes.
pub struct Subject<'a> {
    core: &'a Core,
    reference: Reference<'a>,
    settings: Settings,
    /// In the order in which they are tried, each with the number of its file.
    pub edits: Vec<(usize, Edit)>,
}

/// A fate, with the reason if it is undecided.
type Verdict = (Fate, Option<String>);

impl<'a> Subject<'a> {
    pub fn new(core: &'a Core, settings: Settings) -> Result<Self, Error> {
        let name = core.plan.name().to_owned();
        if simulate(core, settings.seed)?.is_some() {
            return Err(Error::AlreadyFails { name });
        }
        if settings.checker == Checker::Prove && refute(core, settings)?.is_some() {
            return Err(Error::AlreadyRefuted { name });
        }
        // The files take turns too. Otherwise most changes would fall in the long XOR networks.
        let (mut rng, mut edits) = (Rng::with_seed(settings.seed), Vec::new());
        let (reference, dormant) = (Reference::new(core)?, dormant::lines(core)?);
        for (number, file) in core.sources.iter().enumerate() {
            let mut own = edits::of_file(&file.text);
            own.retain(|edit| !dormant[number].contains(&edit.line));
            rng.shuffle(&mut own);
            let turns = own.into_iter().enumerate();
            edits.extend(turns.map(|(turn, edit)| ((turn, rng.u32(..)), number, edit)));
        }
        edits.sort_by_key(|&(order, ..)| order);
        Ok(Self {
            core,
            reference,
            settings,
            edits: Vec::from_iter(edits.into_iter().map(|(_, file, edit)| (file, edit))),
        })
    }

    /// `None` if the change is no Verilog.
    pub fn judge(&self, file: usize, edit: &Edit) -> Result<Option<Mutant>, Error> {
        let (mut edited, original) = (self.core.clone(), &self.core.sources[file]);
        edited.sources[file].text = edit.apply(&original.text);
        let verdict = match simulate(&edited, self.settings.seed) {
            Ok(mismatch) => self.verdict(&edited, mismatch),
            Err(rsforge_cosim::Error::Tool(error)) => Err(error),
            Err(_) => return Ok(None),
        };
        let (fate, reason) = match verdict {
            // The tool took the original, so only this mutant is lost.
            Err(error @ ToolError::Failed { .. }) => (Fate::Undecided, Some(first_line(&error))),
            other => other?,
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
            reason,
        }))
    }

    /// `mismatch` is what `cosim` found. With one, the mutant is known to differ.
    fn verdict(&self, edited: &Core, mismatch: Option<Mismatch>) -> Result<Verdict, ToolError> {
        let checker = self.settings.checker;
        let (comparison, reason) = match mismatch {
            Some(Mismatch {
                scenario, block, ..
            }) if checker == Checker::Cosim => {
                return Ok((Fate::Caught { scenario, block }, None));
            }
            Some(_) => (Comparison::Different, None),
            None => self.reference.examine(edited, self.settings.limit)?,
        };
        if comparison == Comparison::Equivalent {
            return Ok((Fate::Equivalent, None));
        }
        let refutation = match checker {
            Checker::Cosim => None,
            Checker::Prove => refute(edited, self.settings)?,
        };
        Ok(match (refutation, comparison) {
            (Some(claim), _) => (Fate::Refuted { claim }, None),
            (None, Comparison::Different) => (Fate::Survived, None),
            (None, _) => (Fate::Undecided, reason),
        })
    }
}

fn simulate(core: &Core, seed: u64) -> Result<Option<Mismatch>, rsforge_cosim::Error> {
    let mut settings = rsforge_cosim::Settings::default();
    settings.no_waveform = true;
    Ok(Bench::build_with(core, settings, &|_| {})?
        .check(seed, 0)?
        .mismatch)
}

/// The first claim that `prove` refutes, or else why it refuses the Verilog.
fn refute(core: &Core, settings: Settings) -> Result<Option<String>, ToolError> {
    let mut own = rsforge_formal::Settings::new(settings.limit);
    own.stop_when_refuted = true;
    let mut claims = match rsforge_formal::prove_with(core, &own, &|_| {}) {
        Ok(report) => report.claims.into_iter(),
        Err(rsforge_formal::Error::Tool(error)) => return Err(error),
        Err(error) => return Ok(Some(first_line(&error))),
    };
    let refuted = claims.find(|claim| matches!(claim.outcome, Outcome::Refuted { .. }));
    Ok(refuted.map(|claim| claim.statement))
}

fn first_line(error: &impl ToString) -> String {
    error
        .to_string()
        .lines()
        .next()
        .unwrap_or_default()
        .to_owned()
}
