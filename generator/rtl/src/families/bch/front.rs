//! From the beats of a binary word to what the solver starts from.

use rsforge_codec::ParityMask;

use crate::Spec;
use crate::blocks::chien::root_lanes;
use crate::blocks::syndromes::{Layout, Sums, Syndromes};
use crate::blocks::{catch_up, choices};
use crate::graph::{Graph, Signal, pins};
use crate::network::{Map, Network, RowCost, Timing, numbered};
use crate::stream::Beats;
use crate::word::StageRegister;

/// The odd syndromes, the sum of all bits, and the word's t. A word has `least` beats or more.
pub fn wire(top: &mut Graph, spec: &Spec, beats: &Beats, least: usize) -> Sums {
    let (code, origin) = (&spec.code, spec.middle_lane());
    let syndromes = Syndromes::new(spec, Layout::new(origin));
    let weigher = code.checks_weight().then(|| weigher(spec.lanes));
    let weighing = weigher.as_ref().map_or(0, |own| own.latency() + 1);
    // As if the first beat were also the last.
    let summed = beats.valid.clock + syndromes.latency(spec).max(weighing);
    let ends_early = least < spec.beats();
    let catching = if ends_early { catch_up::LATENCY } else { 0 };
    let late = Sums::new(top, spec, code.t(), summed + beats.span() + catching);
    let mut sums = match ends_early {
        true => late.earlier(catching),
        false => late.clone(),
    };

    // In a word of a fixed length, the mask adds a constant to each sum.
    let (mut bits, mut blank) = (beats.data.clone(), vec![0; code.n()]);
    if spec.variable_length && code.parity_mask() == ParityMask::Erased {
        bits = top.named("unmasked_beat", &(&bits ^ &beats.kept));
        blank.clear();
    }
    let offsets = code.syndromes(&blank, origin);
    let has_offsets = offsets.iter().any(|&own| own != 0);
    let addend = Signal::of_symbols(code.field().m() as usize, &offsets).only_if(has_offsets);
    let (body, steps) = (located(top, spec, beats, &bits), syndromes.steps.clone());
    syndromes.wire(top, spec, (beats, &body, &addend), &sums);

    if let Some(weigher) = weigher {
        let is_odd = weigh(top, weigher, beats, &bits);
        let is_odd = if code.has_odd_errors(&blank) {
            !&is_odd
        } else {
            is_odd
        };
        sums.is_odd = top.aligned("is_odd", &is_odd, summed);
    }
    if beats.parity.exists() {
        let most = choices::errors(top, spec, &beats.parity);
        sums.max_roots = top.aligned("max_roots", &most, summed);
    }
    match ends_early {
        true => catch_up::wire(top, spec, (beats, least), &steps, [&sums, &late]),
        false => sums,
    }
}

/// The `bits` without any overall parity bit, which is in no syndrome.
fn located(top: &mut Graph, spec: &Spec, beats: &Beats, bits: &Signal) -> Signal {
    if spec.code.located() == spec.code.n() {
        return bits.clone();
    }
    let lane = root_lanes(spec);
    let [below, above] = [lane, spec.lanes - 1 - lane].map(Signal::ones);
    let wanted = Signal::concat([&above, &!&beats.last, &below]);
    top.named("located_beat", &(bits & &wanted))
}

fn weigher(lanes: usize) -> std::sync::Arc<Network> {
    let map = Map {
        block: "weight_net".to_owned(),
        about: "The XOR of a beat's bits.".to_owned(),
        bits: 1.into(),
        inputs: numbered("d", 0..lanes),
        outputs: vec!["sum".to_owned()],
        part: &|_, _, bit| bit,
    };
    Network::build(map, |_| RowCost::Tree, Timing::Pipelined)
}

/// The sum of a word's `bits` so far.
fn weigh(
    top: &mut Graph,
    weigher: std::sync::Arc<Network>,
    beats: &Beats,
    bits: &Signal,
) -> Signal {
    let clock = bits.clock + weigher.latency();
    let in_beat = Signal::wire("beat_is_odd", 1, clock);
    (top.shared("weigh_beat", weigher))
        .reads(pins![inputs = bits])
        .drives(pins![outputs = in_beat]);
    let valid = top.aligned("weighed_valid", &beats.valid, clock);
    let first = top.aligned("weighed_first", &beats.first, clock);
    let total = Signal::wire("bits_are_odd", 1, clock + 1);
    (top.instance("weigh_word", StageRegister { width: 1 }))
        .reads(pins![enable = valid, d = &in_beat ^ &(&total & &!&first)])
        .drives(pins![q = total]);
    total
}
