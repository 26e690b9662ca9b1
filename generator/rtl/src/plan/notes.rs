//! Where a core differs from what its user may expect.

use super::{Plan, RankSearch, Solver};
use crate::{Fold, Spec};

impl Plan {
    /// Where the core differs from what its user may expect.
    pub fn notes(&self) -> Vec<String> {
        self.rate_note()
            .into_iter()
            .chain(self.radius_note())
            .chain(self.fold_notes())
            .collect()
    }

    fn radius_note(&self) -> Option<String> {
        let (radius, t) = (self.spec.radius(), self.spec.t());
        (radius < t).then(|| format!(
            "the radius of {} is {radius} here, below the default decoder's t = {t}; it gains from --interleave {} on",
            self.spec.algorithm, (t + 1).div_ceil(self.spec.symbol_degree)
        ))
    }

    fn rate_note(&self) -> Option<String> {
        let (inner, cycles) = (&self.decoder.framing, self.shell.framing.steps);
        let beats = self.shell.port.beats;
        if inner.steps > inner.beats && self.spec.joint.is_some() {
            Some(format!(
                "the {} solver takes one term of one sequence at a time, so the decoder does not \
                 keep line rate: a frame takes {cycles} clocks instead of {beats}",
                self.spec.algorithm
            ))
        } else if inner.steps > inner.beats && self.is_fastest_by_rank() {
            Some(format!(
                "finding the error's values at line rate would take too many multipliers, so the \
         decoder does not keep line rate: a frame takes {cycles} clocks instead of {beats}"
            ))
        } else if inner.steps > inner.beats {
            Some(format!(
                "with --fold {} the decoder does not keep line rate: a frame takes {cycles} \
                 clocks instead of {beats}; --fold auto {}",
                self.spec.fold,
                if self.decoder.rank.is_some() {
                    "is faster"
                } else {
                    "keeps it"
                }
            ))
        } else if cycles > self.shell.framing.beats {
            Some(format!(
                "the decoder takes at most one codeword a clock, so it does not keep line rate: a \
                 frame takes {cycles} clocks instead of {beats}; {} lanes or fewer keep it",
                self.decoder.spec.lanes
            ))
        } else {
            let note = format!("the decoder takes {cycles} clocks for a frame of any length");
            self.spec.variable_length.then_some(note)
        }
    }

    /// Whether it decodes a Gabidulin code, and no fold has slowed it down.
    fn is_fastest_by_rank(&self) -> bool {
        let decoder = &self.decoder;
        let unfolded = Spec {
            fold: Fold::Auto,
            ..decoder.spec.clone()
        };
        decoder.rank.is_some()
            && RankSearch::period(&unfolded, decoder.framing.beats) == decoder.framing.steps
    }

    fn fold_notes(&self) -> Vec<String> {
        let (Fold::Cells(asked), decoder) = (self.spec.fold, &self.decoder) else {
            return Vec::new();
        };
        let Solver::Arrays(arrays) = &decoder.solver else {
            let cause = match decoder.solver {
                Solver::Program(_) => {
                    "this code's solver shares its multipliers as line rate allows"
                }
                Solver::Joint(_) => "this solver has one size",
                _ => "this code only detects errors",
            };
            return vec![format!("{cause}, so it has no array to fold")];
        };
        let mut notes = Vec::new();
        if decoder.rank.is_some() {
            return notes;
        }
        if arrays.fold != asked as usize {
            notes.push(format!(
                "the solver is folded by {}, which is as small as by {asked}, and faster",
                arrays.fold
            ));
        }
        let automatic = Spec {
            fold: Fold::Auto,
            ..decoder.spec.clone()
        };
        if !Solver::new(&automatic, &decoder.inverse).iterates() {
            notes.push(
                "--fold auto would solve this code in closed form, with no array and no inverter in each lane".to_owned(),
            );
        }
        notes
    }
}
