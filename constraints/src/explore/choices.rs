//! The lanes and folds that are worth a synthesis. They are few, as a wide core takes minutes.

use std::collections::BTreeSet;

use rsforge_rtl::{Fold, RequestError, Spec};
use serde_json::Value;

use super::candidate::Status;
use super::{Candidate, Limits, Scope};

const MOST_LANES: usize = 256;
const STAGES: [usize; 11] = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32];

/// The lanes to try, rising. A joint decoder takes whole columns, or equal parts of one.
pub(super) fn widths(spec: &Spec) -> Vec<usize> {
    if spec.joint().is_none() {
        let mut counts = lane_counts(spec.frame_symbols());
        // Only single bits come so many to a beat.
        let widest = 2 * MOST_LANES;
        counts.extend((spec.is_binary() && widest <= spec.frame_symbols()).then_some(widest));
        return counts;
    }
    let depth = spec.codewords();
    let parts = (1..depth).filter(|&lanes| depth.is_multiple_of(lanes));
    let columns = lane_counts(spec.frame_symbols() / spec.interleave()).into_iter();
    let all = parts.chain(columns.map(|columns| columns * depth));
    all.filter(|lanes| lanes * spec.symbol_degree() <= MOST_LANES)
        .collect()
}

/// The powers of two, which suit a bus, and the divisors of n, which waste no lane. Rising.
pub(super) fn lane_counts(n: usize) -> Vec<usize> {
    let mut counts: Vec<usize> = Vec::new();
    let mut last_divisor = 0;
    for lanes in 1..=n.min(MOST_LANES) {
        // A length such as 240 has too many divisors to try them all.
        let spaced_divisor = n.is_multiple_of(lanes) && 3 * lanes >= 4 * last_divisor;
        let saves_a_beat = (counts.last()).is_none_or(|&last| n.div_ceil(lanes) < n.div_ceil(last));
        if saves_a_beat && (spaced_divisor || lanes.is_power_of_two()) {
            counts.push(lanes);
            if !lanes.is_power_of_two() {
                last_divisor = lanes;
            }
        }
    }
    counts
}

/// The candidates for a word core. More stages count only if they make the deepest shallower.
pub(super) fn of_word(
    spec: &Spec,
    scope: &Scope,
    limits: &Limits,
) -> Result<Vec<Candidate>, RequestError> {
    let mut counts = match scope.pin_stages {
        true => BTreeSet::from([spec.stages()]),
        false => BTreeSet::from(STAGES),
    };
    // The most that are in time give the fastest clock.
    let most = limits
        .max_latency
        .filter(|most| (1..STAGES[10]).contains(most));
    counts.extend(most.filter(|_| !scope.pin_stages));
    let (mut candidates, mut shallowest) = (Vec::new(), u64::MAX);
    for stages in counts {
        let mut options = spec.options();
        options.stages = Some(stages as u32);
        let mut candidate = Candidate::of(options, scope.name.as_deref())?;
        let levels = candidate.architecture["stage_levels"]
            .as_array()
            .into_iter();
        let deepest = levels.flatten().filter_map(Value::as_u64).fold(0, u64::max);
        if stages <= 1 || deepest < shallowest {
            candidate.hold_to(limits);
            candidates.push(candidate);
        }
        shallowest = shallowest.min(deepest);
    }
    Ok(candidates)
}

impl Candidate {
    /// Notes the limits that its plan alone misses.
    fn hold_to(&mut self, limits: &Limits) {
        self.misses = limits.missed_by(self);
        if !limits.allow_latency(self.latency_cycles) {
            self.status = Status::TooLate;
        }
    }
}

/// The candidates with this many lanes. Of those at line rate, the smallest solver comes first.
pub(super) fn of_width(
    spec: &Spec,
    scope: &Scope,
    limits: &Limits,
    lanes: usize,
    narrowest: bool,
) -> Result<Vec<Candidate>, RequestError> {
    let with = |fold| Candidate::new(spec, scope.name.as_deref(), lanes, fold);
    let in_time = |candidate: &Candidate| limits.allow_latency(candidate.latency_cycles);
    let mut choices = Vec::new();
    if scope.pin_fold {
        choices.push(with(spec.options().fold.unwrap_or_default())?);
    } else {
        let auto = with(Fold::Auto)?;
        let auto_fold = auto.actual_fold();
        // Planning a wide core takes seconds, so a sure duplicate is not planned.
        let full = if auto_fold == 1 && !auto.is_closed_form() && in_time(&auto) {
            auto.clone()
        } else {
            with(Fold::Cells(1))?
        };
        // Latency rises with the fold, so bisection finds the deepest one that is in time.
        let mut between = None;
        let (mut good, mut late) = (1, auto_fold);
        while !in_time(&auto) && in_time(&full) && late - good > 1 {
            let fold = good.midpoint(late);
            let middle = with(Fold::Cells(fold))?;
            if in_time(&middle) {
                (good, between) = (fold, Some(middle));
            } else {
                late = fold;
            }
        }
        // The same solver under its plainest name.
        let between = between.map(|deepest| with(Fold::Cells(deepest.actual_fold())));
        choices.push(auto);
        choices.extend(between.transpose()?);
        choices.push(full);
        // A wider core below line rate would only be a larger form of a narrower one.
        if narrowest {
            let deepest = (spec.code().syndrome_count() + spec.code().t()) as u32;
            for fold in [2 * auto_fold, 4 * auto_fold, deepest] {
                let mut reserve = with(Fold::Cells(fold.min(deepest)))?;
                reserve.status = Status::Reserve;
                choices.push(reserve);
            }
        }
    }

    let mut distinct: Vec<Candidate> = Vec::new();
    for mut choice in choices {
        choice.hold_to(limits);
        match (distinct.iter_mut()).find(|twin| twin.architecture == choice.architecture) {
            None => distinct.push(choice),
            // Twins can still differ by a few pipeline registers.
            Some(twin) if !in_time(twin) && choice.latency_cycles < twin.latency_cycles => {
                *twin = choice;
            }
            Some(_) => {}
        }
    }
    Ok(distinct)
}
