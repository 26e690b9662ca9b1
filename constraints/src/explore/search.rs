//! The order of synthesis, and when to stop.
//!
//! It goes in rounds, each decided by the results of those before it and by nothing else. So a
//! repeated search asks for the same cores, and finds them all in the cache.

use super::candidate::{Figures, Status};
use super::limits::{Goal, Limit, Miss};
use super::{Candidate, Exploration};
use crate::fpga::Extent;

/// More would keep more processors busy, but run further past the widest core that matters.
const WIDTHS_A_ROUND: usize = 2;
/// Likewise, and more would place cores that a smaller one has just made needless.
const PLACED_AT_ONCE: usize = 2;
/// No core is expected to beat the fastest clock so far by more than this factor.
const CLOCK_HEADROOM: f64 = 1.25;

impl Exploration {
    /// `measure` gets some candidates, how far to go with them, and the number of those that may follow.
    ///
    /// Where it `places`, that takes far longer than Yosys. So under any limit a round is sized first,
    /// and then placed from the smallest up, while a candidate can still be the best.
    pub(super) fn search<E>(
        &mut self,
        places: bool,
        mut measure: impl FnMut(&[&Candidate], Extent, usize) -> Result<Vec<Figures>, E>,
    ) -> Result<(), E> {
        let sizes_first = places && self.goal != Goal::ThroughputPerCell;
        let mut run = |search: &Self, indices: &[usize], extent| {
            let open = |(index, own): &(usize, &Candidate)| {
                (own.is_open() || own.status == Status::TooSlow) && !indices.contains(index)
            };
            let chosen = Vec::from_iter(indices.iter().map(|&index| &search.candidates[index]));
            measure(
                &chosen,
                extent,
                search.candidates.iter().enumerate().filter(open).count(),
            )
        };
        loop {
            let mut round = self.next_round();
            if round.is_empty() {
                let Some(index) = self.may_be_nearest() else {
                    return Ok(());
                };
                self.record(&[index], run(self, &[index], Extent::Whole)?);
                continue;
            }
            if sizes_first {
                for (&index, figures) in round.iter().zip(run(self, &round, Extent::Area)?) {
                    self.candidates[index].yosys_cells = Some(figures.cells);
                }
                round.sort_by_key(|&index| self.candidates[index].yosys_cells);
            }
            for some in round.chunks(if sizes_first {
                PLACED_AT_ONCE
            } else {
                round.len()
            }) {
                let (hopeless, others): (Vec<usize>, Vec<_>) =
                    some.iter().partition(|&&index| self.is_hopeless(index));
                hopeless
                    .into_iter()
                    .for_each(|index| self.candidates[index].status = Status::TooLarge);
                if !others.is_empty() {
                    self.record(&others, run(self, &others, Extent::Whole)?);
                }
            }
            self.pass_over_the_slow();
            self.stop_widening();
        }
    }

    fn record(&mut self, indices: &[usize], results: Vec<Figures>) {
        for (&index, figures) in indices.iter().zip(results) {
            let candidate = &mut self.candidates[index];
            (candidate.status, candidate.figures) = (Status::Measured, Some(figures));
            candidate.misses = self.limits.missed_by(candidate);
        }
    }

    /// The cells of the best fit, if the fewest are wanted.
    fn cells_to_beat(&self) -> Option<u64> {
        self.best()
            .filter(|_| self.goal == Goal::FewestCells)?
            .cells()
    }

    /// Placement only adds cells to Yosys's count.
    fn is_hopeless(&self, index: usize) -> bool {
        let most = [self.limits.max_cells, self.cells_to_beat()]
            .into_iter()
            .flatten()
            .min();
        let cells = self.candidates[index].yosys_cells;
        cells.zip(most).is_some_and(|(cells, most)| cells > most)
    }

    /// If nothing fits: the smallest that was not placed, unless its cells alone put it further off
    /// than one that was.
    fn may_be_nearest(&self) -> Option<usize> {
        let most = self.limits.max_cells.filter(|_| self.best().is_none())? as f64;
        let worst = |c: &&Candidate| c.misses.iter().map(Miss::factor).fold(1.0, f64::max);
        let nearest = self.front().iter().map(worst).fold(f64::INFINITY, f64::min);
        let dropped =
            (self.candidates.iter().enumerate()).filter(|(_, c)| c.status == Status::TooLarge);
        let (cells, index) = dropped
            .filter_map(|(index, c)| Some((c.cells()?, index)))
            .min()?;
        let overflows = self.measured().any(|c| c.point().is_none());
        (cells as f64 / most < nearest && !overflows).then_some(index)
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
        let to_beat = self.cells_to_beat();
        let mut before = None;
        for width in self.candidates.chunk_by(|a, b| a.lanes == b.lanes) {
            let Some(least) = width.iter().filter_map(Candidate::cells).min() else {
                continue;
            };
            // Under a latency limit, more lanes can allow a deeper fold, and so a smaller core.
            let grows = width[0].cells().is_some() || before.is_some_and(|cells| least > cells);
            let too_large = (width.iter().filter(|c| c.cells().is_some())).all(is_too_large);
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
