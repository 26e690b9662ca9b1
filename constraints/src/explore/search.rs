//! The order of synthesis, and when to stop.
//!
//! It goes in rounds, each decided by the results of those before it and by nothing else. So a
//! repeated search asks for the same cores, and finds them all in the cache.

use super::candidate::{Figures, Status};
use super::limits::{Goal, Limit};
use super::{Candidate, Exploration};

/// More would keep more processors busy, but run further past the widest core that matters.
const WIDTHS_A_ROUND: usize = 2;
/// No core is expected to beat the fastest clock so far by more than this factor.
const CLOCK_HEADROOM: f64 = 1.25;

impl Exploration {
    /// `measure` gets a round's candidates, and the number of those that may follow.
    pub(super) fn search<E>(
        &mut self,
        mut measure: impl FnMut(&[&Candidate], usize) -> Result<Vec<Figures>, E>,
    ) -> Result<(), E> {
        loop {
            let round = self.next_round();
            if round.is_empty() {
                return Ok(());
            }
            let chosen: Vec<_> = round.iter().map(|&i| &self.candidates[i]).collect();
            let open = |&i: &usize| {
                let candidate = &self.candidates[i];
                (candidate.is_open() || candidate.status == Status::TooSlow) && !round.contains(&i)
            };
            let results = measure(&chosen, (0..self.candidates.len()).filter(open).count())?;
            for (index, figures) in round.into_iter().zip(results) {
                let candidate = &mut self.candidates[index];
                (candidate.status, candidate.figures) = (Status::Measured, Some(figures));
                candidate.misses = self.limits.missed_by(candidate);
            }
            self.pass_over_the_slow();
            self.stop_widening();
        }
    }

    fn next_round(&self) -> Vec<usize> {
        let planned = self.narrowest(|c| c.status == Status::Planned);
        if !planned.is_empty() || self.best().is_some() {
            return planned;
        }
        // Nothing fits. What was passed over may still fit, or come nearest.
        let small_enough = self.measured().filter(|c| !is_too_large(c));
        match small_enough.map(|c| c.lanes).max() {
            Some(widest) => self.narrowest(|c| c.status == Status::TooSlow && c.lanes > widest),
            None => self.narrowest(|c| matches!(c.status, Status::Reserve | Status::TooSlow)),
        }
    }

    /// The indices of the wanted candidates of the first few widths that have any.
    fn narrowest(&self, wanted: impl Fn(&Candidate) -> bool) -> Vec<usize> {
        let indices = (0..self.candidates.len()).filter(|&i| wanted(&self.candidates[i]));
        let indices: Vec<usize> = indices.collect();
        let widths =
            indices.chunk_by(|&a, &b| self.candidates[a].lanes == self.candidates[b].lanes);
        widths.take(WIDTHS_A_ROUND).flatten().copied().collect()
    }

    /// One core of each power of two stays, to find the device's limit before a far wider one runs.
    fn pass_over_the_slow(&mut self) {
        let clocks = self
            .measured()
            .filter_map(|c| c.figures.as_ref()?.clock_mhz);
        let (Some(fastest), Some(gbps)) = (clocks.reduce(f64::max), self.limits.min_gbps) else {
            return;
        };
        for width in self.candidates.chunk_by_mut(|a, b| a.lanes == b.lanes) {
            let spared = usize::from(width[0].lanes.is_power_of_two());
            let planned = width.iter_mut().filter(|c| c.status == Status::Planned);
            for candidate in planned.skip(spared) {
                if candidate.bits_per_clock * fastest * CLOCK_HEADROOM < gbps * 1000.0 {
                    candidate.status = Status::TooSlow;
                }
            }
        }
    }

    fn stop_widening(&mut self) {
        let Some(last) = self.last_useful_width() else {
            return;
        };
        for candidate in &mut self.candidates {
            let waits = matches!(candidate.status, Status::Planned | Status::TooSlow);
            if waits && candidate.lanes > last {
                candidate.status = Status::TooWide;
            }
        }
    }

    /// The first width whose smallest core is too large, or no smaller than the best fit.
    fn last_useful_width(&self) -> Option<usize> {
        let to_beat = self.best().filter(|_| self.goal == Goal::FewestCells);
        let to_beat = to_beat.and_then(Candidate::cells);
        let mut before = None;
        for width in self.candidates.chunk_by(|a, b| a.lanes == b.lanes) {
            let Some(least) = width.iter().filter_map(Candidate::cells).min() else {
                continue;
            };
            // Under a latency limit, more lanes can allow a deeper fold, and so a smaller core.
            let grows = width[0].figures.is_some() || before.is_some_and(|cells| least > cells);
            let too_large = (width.iter().filter(|c| c.figures.is_some())).all(is_too_large);
            if grows && (too_large || to_beat.is_some_and(|cells| least >= cells)) {
                return Some(width[0].lanes);
            }
            before = Some(least);
        }
        None
    }

    pub(super) fn measured(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates.iter().filter(|c| c.figures.is_some())
    }
}

fn is_too_large(measured: &Candidate) -> bool {
    measured.point().is_none() || (measured.misses.iter()).any(|m| m.limit == Limit::MaxCells)
}
