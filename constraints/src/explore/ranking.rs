//! The Pareto front, the best fit, and the nearest miss.

use super::candidate::Status;
use super::limits::{Goal, Miss};
use super::{Candidate, Exploration};

impl Exploration {
    /// Those that fit the device, and that no other beats in cells, throughput and latency at once.
    /// By rising cells.
    pub(super) fn front(&self) -> Vec<&Candidate> {
        let beats = |a: &[f64; 3], b: &[f64; 3]| a != b && a.iter().zip(b).all(|(a, b)| a <= b);
        let all: Vec<_> = (self.candidates.iter())
            .filter_map(|c| Some((c, costs(c)?)))
            .collect();
        let mut front: Vec<_> = (all.iter())
            .filter(|(_, own)| !all.iter().any(|(_, other)| beats(other, own)))
            .map(|&(candidate, _)| candidate)
            .collect();
        front.sort_by_key(|candidate| candidate.cells());
        front
    }

    /// The best of the measured decoders within the limits.
    pub fn best(&self) -> Option<&Candidate> {
        let fitting = self.front().into_iter().filter(|c| c.fits());
        least(fitting, |candidate| {
            let (cells, throughput) = candidate.point().unwrap_or_default();
            match self.goal {
                Goal::FewestCells => cells,
                Goal::Throughput => -throughput,
                Goal::ThroughputPerCell => -throughput / cells,
            }
        })
    }

    /// If nothing fits: the measured decoder whose worst miss is the least, and one that its
    /// latency ruled out, if that may be nearer.
    pub(super) fn nearest(&self) -> Vec<&Candidate> {
        if self.best().is_some() {
            return Vec::new();
        }
        let worst = |c: &Candidate| c.misses.iter().map(Miss::factor).fold(1.0, f64::max);
        let placed = least(self.front().into_iter(), worst);
        let smallest = || self.measured().min_by_key(|candidate| candidate.cells());
        let late = (self.candidates.iter()).filter(|c| c.status == Status::TooLate);
        let late = least(late, worst).filter(|late| placed.is_none_or(|c| worst(late) < worst(c)));
        placed.or_else(smallest).into_iter().chain(late).collect()
    }
}

/// Less is better in each.
fn costs(candidate: &Candidate) -> Option<[f64; 3]> {
    let (cells, throughput) = candidate.point()?;
    Some([cells, -throughput, candidate.latency_cycles as f64])
}

fn least<'a>(
    candidates: impl Iterator<Item = &'a Candidate>,
    cost: impl Fn(&Candidate) -> f64,
) -> Option<&'a Candidate> {
    candidates.min_by(|a, b| cost(a).total_cmp(&cost(b)))
}
