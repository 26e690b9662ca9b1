//! What the decoders of one word at a time have in common, up to their solver's result.

use rsforge_codec::{Solution, Symbol};

use super::Word;
use crate::Spec;
use crate::blocks::erasures::{self, Flags};
use crate::blocks::key_equation::Solver;
use crate::blocks::syndromes::{Sums, Syndromes};
use crate::blocks::{catch_up, extension};
use crate::graph::{Graph, Signal, Trace};
use crate::stream::Beats;

/// How a solver takes a word's erasures.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Erased {
    /// As a list of all, in which a symbol that extends the code has the locator zero.
    Listed,
    /// As the bare locators of those that have one, and a flag for each of the others.
    Apart,
}

/// Adds the syndrome unit, and beside it any list of erasures. Also returns the flags that are apart.
pub fn front(
    top: &mut Graph,
    spec: &Spec,
    syndromes: Syndromes,
    beats: &Beats,
    erased: Erased,
) -> (Sums, Signal) {
    let clock = beats.valid.clock + beats.span() + latency(spec, &syndromes, beats);
    let sums = Sums::new(top, spec, syndromes.steps.len(), clock);
    summed(top, spec, syndromes, (beats, erased), sums)
}

/// Likewise for words that end early, behind `least` of their beats or more.
pub fn front_of_short_words(
    top: &mut Graph,
    spec: &Spec,
    syndromes: Syndromes,
    (beats, least): (&Beats, usize),
) -> Sums {
    let latency = latency(spec, &syndromes, beats) + catch_up::LATENCY;
    let (steps, clock) = (
        syndromes.steps.clone(),
        beats.valid.clock + beats.span() + latency,
    );
    let late = Sums::new(top, spec, steps.len(), clock);
    let early = late.earlier(catch_up::LATENCY);
    let (early, _) = summed(top, spec, syndromes, (beats, Erased::Listed), early);
    catch_up::wire(top, spec, (beats, least), &steps, [&early, &late])
}

/// Clocks from a word's last beat to its syndromes and its list.
fn latency(spec: &Spec, syndromes: &Syndromes, beats: &Beats) -> usize {
    let listing = erasures::occur(spec).then(|| erasures::latency(spec, beats.erased.exists()));
    syndromes.latency(spec).max(listing.unwrap_or(0))
}

fn summed(
    top: &mut Graph,
    spec: &Spec,
    syndromes: Syndromes,
    (beats, erased): (&Beats, Erased),
    sums: Sums,
) -> (Sums, Signal) {
    let (origin, latency) = (syndromes.layout.origin, latency(spec, &syndromes, beats));
    let is_apart = erased == Erased::Apart;
    let split = extension::split(top, spec, origin, beats, (&sums, is_apart));
    syndromes.wire(top, spec, (beats, &split.body, &split.addend), &sums);
    if !erasures::occur(spec) {
        return (sums, split.erased_rows);
    }
    let flags = Flags {
        erased: &beats.erased & &split.located.only_if(is_apart),
        located: split.located.only_if(!is_apart),
        parity: beats.parity.clone(),
        valid: beats.valid.clone(),
        first: beats.first.clone(),
    };
    let sums = erasures::wire(top, spec, origin, &flags, (latency, !is_apart), &sums);
    (sums, split.erased_rows)
}

/// The syndromes that the front gives.
pub fn syndromes(
    trace: &mut Trace,
    spec: &Spec,
    origin: usize,
    sums: &Sums,
    word: &Word,
) -> Vec<Symbol> {
    let mut whole = word.symbols.clone();
    whole.resize(spec.code.n(), 0);
    let syndromes = spec.code.syndromes(&whole, origin);
    sums.predict(trace, &syndromes);
    syndromes
}

/// What `solver` makes of them. Its number of errors is that of the roots that are searched for.
pub fn solution(
    spec: &Spec,
    origin: usize,
    solver: &Solver,
    word: &Word,
    syndromes: &[Symbol],
) -> Solution {
    let code = &spec.code;
    let skipped = code.parity() - word.parity;
    let erased = (word.symbols.len()..code.n()).chain(word.erased.iter().copied());
    let mut erasures = vec![0; skipped];
    erasures.extend(erased.map(|index| code.locator(index, origin)));
    let mut solution = solver.solve(spec, syndromes, &erasures);
    // What was never sent is in the locator, and is not searched for.
    let length = solution.errors.filter(|_| !word.bad);
    solution.errors = length.map(|length| length - skipped - spec.puncture);
    solution
}

/// For [`Decoding::slowness`](super::Decoding::slowness), where `--fold` is the cause.
pub fn folded(spec: &Spec, without: &str) -> (String, String) {
    (
        format!("with --fold {}", spec.fold),
        format!("; --fold auto {without}"),
    )
}
