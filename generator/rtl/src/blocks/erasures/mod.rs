//! The list of a word's erasures.

mod locators;

use std::sync::Arc;

pub use locators::Locators;

use super::syndromes::Sums;
use crate::graph::{Constant, Graph, Module, Row, Signal, leaf, pins};
use crate::stream::{Delay, Lowest, Strobe};
use crate::{Spec, bits_for};

leaf! { Merge("merge", Template = "blocks/erasures/merge.v", None) }
leaf! {
    Flagged("erasures", Template = "blocks/erasures/flagged.v", Reset) in field {
        lanes: usize,
        capacity: usize,
        entry_bits: usize,
        count_bits: usize,
        latency: usize,
        puncture: usize,
        given: usize,
        locators: Vec<Constant>,
    }
    with { of_lanes: Arc<dyn Module> }
    uses |p| [p.of_lanes, Merge {}, Lowest {}, Strobe::ANY, Delay::ANY]
}
leaf! {
    /// The list of a decoder that takes no flags: it holds only what is never sent.
    Unflagged("erasures", Template = "blocks/erasures/unflagged.v", Reset) in degree {
        capacity: usize,
        entry_bits: usize,
        count_bits: usize,
        latency: usize,
        puncture: usize,
        given: usize,
        locators: Vec<Constant>,
    }
    uses |_| [Lowest {}, Strobe::ANY, Delay::ANY]
}

/// What the list is made from, in the clock of a beat.
pub struct Flags {
    /// If beats bring any.
    pub erased: Signal,
    /// If some symbols have no locator: the lanes that have one.
    pub located: Signal,
    /// If that varies: the syndromes that the word has.
    pub parity: Signal,
    pub valid: Signal,
    pub first: Signal,
}

/// Whether a solver has any erasures to deal with. A syndrome that a frame lacks is one.
pub fn occur(spec: &Spec) -> bool {
    spec.erasures || spec.puncture > 0 || (spec.variable_parity && spec.code.parity() > 1)
}

/// The fewest clocks from a word's last beat to its list. Each level of the tree takes one.
pub fn latency(spec: &Spec, has_flags: bool) -> usize {
    match spec.lanes.next_power_of_two().ilog2() as usize {
        levels if has_flags && levels > 0 => levels + 2,
        _ => 1,
    }
}

/// Adds the list to `sums`, `latency` clocks behind a word's last beat. With `marked`, each entry has
/// a bit above its locator that says it is in use.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    origin: usize,
    flags: &Flags,
    (latency, marked): (usize, bool),
    sums: &Sums,
) -> Sums {
    let (code, field, lanes) = (&spec.code, spec.code.field(), spec.lanes);
    let (capacity, count_bits, puncture) = (code.distance() - 1, spec.count_bits(), spec.puncture);
    let entry_bits = field.m() as usize + usize::from(marked);
    let locator = |index| Constant::new(field, code.locator(index, origin));
    let mut locators = Vec::from_iter((spec.padded_symbols()..code.n()).rev().map(locator));
    let given = locators.len();
    // A parameter cannot be empty.
    locators.resize(given.max(1), Constant::new(field, 1));

    let list = if flags.erased.exists() {
        let of_lanes = Locators::new(spec, origin);
        let list = Flagged {
            lanes,
            capacity,
            entry_bits,
            count_bits,
            latency,
            puncture,
            given,
            locators,
            of_lanes: of_lanes.module.clone(),
        };
        let list = top.instance("erasures", list);
        of_lanes.define(list);
        list.reads(pins![
            erased = flags.erased,
            located = flags.located.or_else(Signal::ones(lanes)),
        ])
    } else {
        let list = Unflagged {
            capacity,
            entry_bits,
            count_bits,
            latency,
            puncture,
            given,
            locators,
        };
        top.instance("erasures", list)
    };
    let wire = |name: &str, bits| Signal::wire(name, bits, sums.valid.clock);
    let overflow = wire("too_many_erasures", 1);
    let sums = Sums {
        erasures: wire("erasure_list", capacity * entry_bits),
        max_roots: wire("max_roots", count_bits),
        bad_frame: &sums.bad_frame | &overflow,
        ..sums.clone()
    };
    list.shown(Row::Beside, "their locators")
        .reads(pins![
            parity = flags
                .parity
                .or_else(Signal::number(bits_for(capacity), capacity)),
            valid = flags.valid,
            first = flags.first,
        ])
        .drives(pins![
            list = sums.erasures,
            max_roots = sums.max_roots,
            overflow = overflow
        ]);
    sums
}
