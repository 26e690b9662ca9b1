//! Error values from a few shared units. A word has at most t roots, so these take them as a list.

mod unit;

use std::sync::Arc;

use super::key_equation::epibma::{Polynomials, multiplier_size};
use super::verdict::{Tally, Tree};
use crate::emit::counted;
use crate::field::Inverse;
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::stream::{Beats, Corrections, Delay, ErrorList};
use crate::{Spec, bits_for};
use unit::Unit;

leaf! {
    RootCount("root_count", Template = "blocks/shared_forney/count.v", Reset) {
        lanes: usize,
        ways: usize,
        beat_bits: usize,
        count_bits: usize,
        tally_stages: usize,
        tally_first: usize,
        tally_group: usize,
    }
    uses |_| [Tally {}, Delay::ANY]
}

/// How many units there are, and how fast.
#[derive(Debug, Clone, Copy)]
pub struct Units {
    /// They take words in turn.
    ways: usize,
    /// The clocks that each has for a root.
    fold: usize,
}

impl Units {
    /// The least that keeps up with t roots in every word.
    pub fn new(spec: &Spec) -> Self {
        let (t, beats) = (spec.degree(), spec.beats());
        let ways = t.div_ceil(beats);
        let cells = (t - 1).div_ceil((beats * ways / t).min(t - 1));
        Self {
            ways,
            fold: (t - 1).div_ceil(cells),
        }
    }

    /// In LUTs, with the lists on either side. A flip-flop counts as a quarter.
    pub fn size(&self, spec: &Spec) -> usize {
        let (m, t, lanes) = (spec.code.field().m() as usize, spec.degree(), spec.lanes);
        let cells = (t - 1).div_ceil(self.fold) + (t / 2).div_ceil(self.fold) + 3;
        let registers = m * (6 * t + 5 * cells + 3 * lanes);
        self.ways
            * (cells * (multiplier_size(spec) + 3 * m) + lanes * (3 * m + 10) + 400 + registers / 4)
    }

    /// The wire that tells the buffer of each beat whether it has a root.
    pub fn flags(spec: &Spec, roots: &Signal) -> Signal {
        Signal::wire(
            "errors",
            1,
            roots.clock + Tree::new(spec, spec.lanes).stages + 1,
        )
    }

    /// `first_next` is a clock before the first of the `swept` flags.
    pub fn wire(
        &self,
        top: &mut Graph,
        (spec, origin): (&Spec, usize),
        (beats, inverse): (&Beats, &Arc<Inverse>),
        (polynomials, roots): (&Polynomials, &Signal),
        (first_next, swept): (&Signal, &Corrections),
    ) -> ErrorList {
        let (ways, lanes, tree) = (self.ways, spec.lanes, Tree::new(spec, spec.lanes));
        let (beat_bits, count_bits) = (bits_for(beats.stored.beats - 1), spec.count_bits());
        let (solved, clock) = (&polynomials.solved, swept.errors.clock);
        let [starts, push, searched] = ["starts", "push", "searched"]
            .map(|name| Signal::wire(format!("unit_{name}"), ways, clock));
        let [late_roots, count, beat] =
            [("roots", lanes), ("count", count_bits), ("beat", beat_bits)]
                .map(|(name, bits)| Signal::wire(format!("unit_{name}"), bits, clock));
        let counter = RootCount {
            lanes,
            ways,
            beat_bits,
            count_bits,
            tally_stages: tree.stages,
            tally_first: tree.first,
            tally_group: tree.group,
        };
        top.instance("root_count", counter)
            .reads(pins![
                solved = solved.valid,
                flags = roots,
                first_next = first_next,
                wanted = swept.errors_valid,
                last = swept.verdict_valid,
            ])
            .drives(pins![
                starts = starts,
                has_roots = swept.errors,
                push = push,
                searched = searched,
                roots = late_roots,
                count = count,
                beat = beat,
            ]);

        let clocks = [solved.valid.clock, swept.verdict_valid.clock];
        let unit = Unit::new((spec, origin), *self, beats, inverse, clocks);
        let last_clock = unit.clock + (spec.degree() - 1) * self.fold;
        let list = ErrorList::wires(top, spec, beats, ways, last_clock);
        for way in 0..ways {
            let own = |all: &Signal| all.slice(way * all.bits / ways, all.bits / ways);
            let name = match ways {
                1 => "forney".to_owned(),
                _ => format!("forney_{way}"),
            };
            let (words, bits) = unit.ram;
            top.shared(name, unit.module.clone())
                .shown(
                    Row::Arithmetic,
                    format!("a root in {}", counted(self.fold, "clock")),
                )
                .stores("list.ram", words, bits)
                .reads(pins![
                    start = own(&starts),
                    locator = unit::odd_terms(spec, &solved.locator),
                    evaluator = solved.evaluator,
                    scale = polynomials.scale,
                    spare = polynomials.spare,
                    push = own(&push),
                    roots = late_roots,
                    count = count,
                    beat = beat,
                    searched = own(&searched),
                ])
                .drives(pins![
                    valid_next = own(&list.valid_next),
                    value = own(&list.values),
                    lane = own(&list.lanes),
                    ends_beat = own(&list.ends_beat),
                ]);
        }
        let (units, pace) = (counted(ways, "unit"), counted(self.fold, "clock"));
        top.fact(
            "error values",
            format!("Forney's formula in {units} shared by all lanes, at {pace} per error"),
        );
        top.decide("value_units", ways);
        list
    }

    pub fn ways(&self) -> usize {
        self.ways
    }
}
