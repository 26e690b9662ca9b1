//! The symbols that extend a code. They have no locator, and take part in one check each.

use std::sync::Arc;

use super::key_equation::Solved;
use super::syndromes::{Sums, SyndromeCell};
use crate::Spec;
use crate::graph::{Constant, Graph, Row, Signal, leaf, pins};
use crate::network::{Map, Network, RowCost, Timing, Weights, numbered};
use crate::stream::{Beats, Delay, FrameQueue, Index, Timer, queue_bits};

leaf! {
    Located("located", Template = "blocks/extension/located.v", Clock)
    { lanes: usize, body: usize, tail: usize }
    uses |_| [Index::ANY]
}
leaf! {
    Tail("tail", Template = "blocks/extension/tail.v", Clock) in field {
        lanes: usize,
        parity: usize,
        body: usize,
        tail: usize,
        latency: usize,
    }
    with { located: Located, network: Arc<Network> }
    uses |p| [p.located, p.network, Delay::ANY]
}
leaf! {
    Extension("extension", Template = "blocks/extension/extension.v", Reset) in field {
        lanes: usize,
        t: usize,
        count_bits: usize,
        beats: usize,
        lane: usize,
        values_offset: usize,
        network_latency: usize,
        queue_bits: usize,
        step: Constant,
    }
    with {
        /// What a beat's errors add to the first syndrome.
        sum: Weights,
        /// From the rest of that syndrome to the error.
        value: Arc<Network>,
    }
    uses |p| [p.sum, p.value, SyndromeCell {}, Timer {}, FrameQueue {}, Delay::ANY]
}

impl Located {
    pub fn new(spec: &Spec) -> Self {
        let (lanes, body) = (spec.lanes, spec.code.located());
        Self {
            lanes,
            body,
            tail: spec.code.n() - body,
        }
    }
}

pub fn is_extended(spec: &Spec) -> bool {
    spec.code.located() < spec.code.n()
}

/// What those symbols add to the syndromes.
pub fn tail_network(spec: &Spec, origin: usize) -> Arc<Network> {
    let (code, field) = (&spec.code, spec.code.field());
    let weight = |row, place| code.check(row, code.located() + place, origin);
    let map = Map {
        block: "tail_net".to_owned(),
        about: "The contribution of the extension symbols to each syndrome.".to_owned(),
        bits: field.m().into(),
        inputs: numbered("d", 0..code.n() - code.located()),
        outputs: numbered("s", 0..code.parity()),
        part: &|row, place, x| field.mul(code.to_field(x), weight(row, place)),
    };
    Network::build(map, |_| RowCost::Beside(1), Timing::Combinational)
}

/// A word's beats, apart from the symbols that extend its code.
pub struct Split {
    pub body: Signal,
    /// The lanes that have a locator.
    pub located: Signal,
    /// With the syndromes: what the other symbols add to them, and which of those are erased.
    pub addend: Signal,
    pub erased_rows: Signal,
}

/// Takes those symbols out of the `beats`, if the code has any.
pub fn split(
    top: &mut Graph,
    spec: &Spec,
    origin: usize,
    beats: &Beats,
    (sums, wants_rows): (&Sums, bool),
) -> Split {
    let (located, clock) = (Located::new(spec), sums.valid.clock);
    let wire = |name: &str, bits, clock| Signal::wire(name, bits, clock).only_if(is_extended(spec));
    let has_rows = wants_rows && beats.erased.exists();
    let split = Split {
        body: wire("body", beats.data.bits, 1).or_else(beats.data.clone()),
        located: wire("located", spec.lanes, 1),
        addend: wire("tail_syndrome", sums.syndrome.bits, clock),
        erased_rows: wire("erased_rows", located.tail, clock).only_if(has_rows),
    };
    if is_extended(spec) {
        let tail = Tail {
            lanes: spec.lanes,
            parity: spec.code.parity(),
            body: located.body,
            tail: located.tail,
            latency: clock - beats.span() - beats.valid.clock,
            network: tail_network(spec, origin),
            located,
        };
        top.instance("tail", tail)
            .reads(pins![
                beat = beats.data,
                valid = beats.valid,
                first = beats.first,
                erased = beats.erased.only_if(has_rows),
            ])
            .drives(pins![
                body = split.body,
                located = split.located,
                addend = split.addend,
                erased_rows = split.erased_rows,
            ]);
    }
    split
}

/// Finds the error in a singly extended code's last symbol: what the others, which are `values`,
/// leave of the first syndrome. Returns all errors, and the roots that the search is to find.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    (origin, period): (usize, usize),
    (sums, solved): (&Sums, &Solved),
    values: &Signal,
) -> (Signal, Signal) {
    let (code, field, root) = (&spec.code, spec.code.field(), spec.code.root(0));
    let (m, lanes, beats) = (field.m() as usize, spec.lanes, spec.beats());
    let offset = origin as i64 - ((beats - 1) * lanes) as i64;
    let weight = |_, _, lane: usize| field.pow(root, offset - lane as i64);
    let map = Map {
        block: "extension_sum_net".to_owned(),
        about: format!(
            "One beat's errors' share of the first syndrome: the sum of e<i> root^({offset} - i)."
        ),
        bits: field.m().into(),
        inputs: numbered("e", 0..lanes),
        outputs: vec!["s".to_owned()],
        part: &|_, lane, x| field.mul(code.to_field(x), weight(0, 0, lane)),
    };
    let sum = Weights::build(
        spec,
        map,
        beats,
        &weight,
        |_| RowCost::Tree,
        Timing::Pipelined,
    );
    let scale = field.inv(code.check(0, code.n() - 1, origin));
    let about = "y is the error in the extension symbol that adds x to the first syndrome.";
    let value = |x| code.to_wire(field.mul(x, scale));

    // The network, Horner's register and the output's.
    let summed = values.clock + sum.latency();
    let errors = Signal::wire("all_values", values.bits, summed + 2);
    let root_count = Signal::wire("root_count", spec.count_bits(), solved.error_count.clock);
    let step = Constant::new(field, field.pow(root, lanes as i64));
    let extension = Extension {
        lanes,
        t: spec.degree(),
        count_bits: spec.count_bits(),
        beats,
        lane: (code.n() - 1) % lanes,
        values_offset: values.clock - solved.valid.clock,
        network_latency: sum.latency(),
        queue_bits: queue_bits(summed + beats - sums.valid.clock, period),
        step: step.clone(),
        sum,
        value: Network::unary("extension_value_net", about, field.m(), &value),
    };
    top.instance("extension", extension)
        .shown(Row::Arithmetic, "the last symbol")
        .scales("horner.scale", &[step])
        .reads(pins![
            syndrome_valid = sums.valid,
            first_syndrome = sums.syndrome.slice(0, m),
            locator_valid = solved.valid,
            locator = solved.locator.slice(m, solved.locator.bits - m),
            length = solved.error_count,
            values = values,
        ])
        .drives(pins![root_count = root_count, errors = errors]);
    (errors, root_count)
}
