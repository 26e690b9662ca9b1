//! The stages of a gearbox's shifter. A fixed ratio needs few distances, and so fewer stages than
//! their binary digits.

use std::collections::BTreeSet;

/// LUTs for the comparison and the subtraction of a distance that is no power of two.
const ARITHMETIC: usize = 24;

/// One stage: it moves by `shift` if the distance is that large, and the longest is `reach`.
#[derive(Debug, Clone, Copy)]
pub struct Stage {
    pub shift: usize,
    pub reach: usize,
}

fn longest(distances: &BTreeSet<usize>) -> usize {
    distances.last().copied().unwrap_or(0)
}

fn behind(distances: &BTreeSet<usize>, shift: usize) -> BTreeSet<usize> {
    let rest = |&distance: &usize| distance.checked_sub(shift).unwrap_or(distance);
    distances.iter().map(rest).collect()
}

fn stages_by(
    mut distances: BTreeSet<usize>,
    choose: impl Fn(&BTreeSet<usize>) -> usize,
) -> Vec<Stage> {
    let mut stages = Vec::new();
    while let reach @ 1.. = longest(&distances) {
        let shift = choose(&distances);
        stages.push(Stage { shift, reach });
        distances = behind(&distances, shift);
    }
    stages
}

/// The cheaper of two ways to reach all `distances` with a window of `width` bits.
pub fn stages(distances: &BTreeSet<usize>, width: usize) -> Vec<Stage> {
    let binary = stages_by((0..=longest(distances)).collect(), |own| {
        1 << longest(own).ilog2()
    });
    let sparse = stages_by(distances.clone(), |own| {
        // A longer shift would pass over bits that nothing reads.
        let options = (1..=longest(own)).map(|shift| (shift, behind(own, shift)));
        let options = options.filter(|(shift, rest)| *shift <= width + longest(rest));
        let best = options.min_by_key(|(_, rest)| (rest.len(), longest(rest)));
        best.map_or(1, |(shift, _)| shift)
    });
    let luts = |stages: &Vec<Stage>| {
        let arithmetic = |shift: usize| usize::from(!shift.is_power_of_two()) * ARITHMETIC;
        let stage = |own: &Stage| width + (own.reach - own.shift) + arithmetic(own.shift);
        stages.iter().map(stage).sum::<usize>()
    };
    std::cmp::min_by_key(binary, sparse, luts)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn twenty_groups_in_beats_of_160_bits_take_five_stages() {
        let distances = BTreeSet::from_iter((0..20).map(|group| 257 * group % 160));
        let found = stages(&distances, 257);
        assert_eq!(found.len(), 5, "{found:?}");
        let rest = (found.iter()).fold(distances, |own, stage| behind(&own, stage.shift));
        assert_eq!(rest, BTreeSet::from([0]));
    }
}
