//! From a frame's beats to its sequences of syndromes, and its list of erased columns.

use std::sync::Arc;

use rsforge_codec::{Basis, Method};

use super::Columns;
use crate::bits_for;
use crate::blocks::erasures::{self, Flags};
use crate::blocks::syndromes::{Layout, Sums, SyndromeCell, Syndromes};
use crate::blocks::{chien, extension, forney};
use crate::emit::{Comment, counted};
use crate::field::{GfProduct, GfScale, PRODUCT_LATENCY};
use crate::graph::{Constant, Graph, Row, Signal, leaf, pins};
use crate::network::{Network, Rom, Weights};
use crate::stream::{Beats, Counter, Delay, Index, Strobe};

leaf! {
    Position("columns", Template = "families/joint/columns.v", Reset)
    { lanes: usize, ways: usize, flags: usize }
    uses |_| [Counter::ANY]
}
leaf! {
    Powers("powers", Template = "families/joint/powers.v", Clock) in field {
        lanes: usize,
        powers: usize,
        beats: usize,
        dual_basis: bool,
    }
    with { weights: Arc<Rom>, conversions: Vec<Arc<Network>> }
    uses |p| [p.weights, p.conversions, Delay::ANY, GfProduct {}]
}
leaf! {
    Tail("tail", Template = "families/joint/tail.v", Clock) in field {
        lanes: usize,
        groups: usize,
        words: usize,
        parity: usize,
        lane: usize,
    }
    with { network: Arc<Network> }
    uses |p| [p.network]
}
leaf! {
    SyndromeRing("syndrome_ring", Template = "families/joint/syndrome_ring.v", Clock)
    uses |_| [GfScale {}]
}
leaf! {
    Sequences("syndromes", Template = "families/joint/syndromes.v", Reset) in field {
        lanes: usize,
        groups: usize,
        ways: usize,
        parity: usize,
        moves: usize,
        network_latency: usize,
        skew: usize,
        steps: Vec<Constant>,
    }
    with { about: Comment, network: Weights }
    uses |p| [
        Strobe::ANY,
        Delay::ANY,
        p.network,
        (p.ways == 1).then_some(SyndromeCell {}),
        (p.ways > 1).then_some(SyndromeRing {}),
    ]
}

/// Where the beat stands among the frame's columns.
struct Place {
    /// The columns are complete with it.
    step: Signal,
    first: Signal,
    last: Signal,
    index: Signal,
    erased: Signal,
}

pub fn wire(top: &mut Graph, columns: &Columns, beats: &Beats) -> Sums {
    let (word, origin) = (&columns.word, columns.word.middle_lane());
    let (parity, sequences) = (word.code.parity(), columns.joint.sequence_lengths().len());
    let place = place(top, columns, beats);
    let mut body = powers(top, columns, &beats.data, &place.index);

    let Syndromes {
        network,
        steps,
        about,
        ..
    } = Syndromes::new(word, Layout::new(origin));
    let summing = network.latency() + 1;
    let listing = erasures::occur(word).then(|| erasures::latency(word, place.erased.exists()));
    let latency = (body.clock - beats.valid.clock + summing).max(listing.unwrap_or(0));
    let sums = Sums::new(
        top,
        word,
        sequences * parity,
        beats.valid.clock + beats.span() + latency,
    );

    let (is_extended, lane) = (extension::is_extended(word), chien::root_lanes(word));
    let addend =
        Signal::wire("tail_syndrome", sums.syndrome.bits, sums.valid.clock).only_if(is_extended);
    if is_extended {
        let tail = Tail {
            lanes: word.lanes,
            groups: columns.groups,
            words: columns.joint.rows(),
            parity,
            lane,
            network: extension::tail_network(word, origin),
        };
        body = Signal::wire("body", body.bits, body.clock);
        top.instance("tail", tail)
            .reads(pins![
                beat = beats.data,
                valid = beats.valid,
                last_columns = place.last
            ])
            .drives(pins![body = body, addend = addend]);
    }

    let clock = beats.valid.clock + latency - summing;
    let inputs = pins![
        beat = top.aligned("late_beat", &body, clock),
        valid = top.aligned("late_valid", &beats.valid, clock),
        first = top.aligned("late_first", &place.first, clock),
        index = (top.aligned("late_index", &place.index, clock)).only_if(network.varies()),
        last = top.aligned("late_last", &beats.last, clock),
        bad_frame_in = top.aligned("late_bad_frame", &beats.bad_frame, clock),
    ];
    let (syndrome, groups) = (sums.without(top, &addend), sequences / columns.ways);
    let unit = Sequences {
        lanes: word.lanes,
        groups,
        ways: columns.ways,
        parity,
        moves: word.beats(),
        network_latency: network.latency(),
        skew: columns.skew(),
        steps: steps.clone(),
        about,
        network,
    };
    let unit = (top.instance("syndromes", unit))
        .shown(Row::Arithmetic, counted(sequences * parity, "sum"))
        .reads(inputs)
        .drives(pins![
            syndrome = syndrome,
            done = sums.valid,
            bad_frame_out = sums.bad_frame
        ]);
    for group in 0..groups {
        unit.scales(&format!("{}.horner.scale", columns.cells(group)), &steps);
    }
    if listing.is_none() {
        return sums;
    }

    let (all, in_last) = (
        Signal::ones(word.lanes),
        Signal::ones(lane).widened(word.lanes),
    );
    let flags = Flags {
        erased: place.erased,
        located: place.last.select(&in_last, &all).only_if(is_extended),
        parity: Signal::none(),
        valid: place.step,
        first: place.first,
    };
    erasures::wire(top, word, origin, &flags, (latency, true), &sums)
}

impl Columns {
    /// The path of the block that holds a group's registers, in the syndromes and in the search.
    pub(super) fn cells(&self, group: usize) -> String {
        let kind = if self.ways > 1 { "g_ring" } else { "g_cells" };
        format!("g_group[{group}].{kind}")
    }
}

fn place(top: &mut Graph, columns: &Columns, beats: &Beats) -> Place {
    let (lanes, ways, moves) = (columns.word.lanes, columns.ways, columns.word.beats());
    let wire = |name: &str, bits| Signal::wire(name, bits, beats.valid.clock);
    let mut place = Place {
        step: wire("columns_end", 1),
        first: wire("first_columns", 1),
        last: beats.last.clone(),
        index: wire("column_index", bits_for(moves - 1)),
        erased: wire("columns_erased", lanes).only_if(beats.erased.exists()),
    };
    let flags = columns.groups / columns.frame.symbol_degree;
    top.instance("columns", Position { lanes, ways, flags })
        .reads(pins![
            valid = beats.valid,
            last = beats.last,
            flags = beats.erased
        ])
        .drives(pins![
            erased = place.erased,
            step = place.step,
            first = place.first
        ]);
    let bits = place.index.bits;
    top.instance("column_number", Index { bits })
        .reads(pins![first = place.first, step = place.step])
        .drives(pins![index = place.index]);
    if ways > 1 {
        place.last = wire("last_columns", 1);
        top.instance("column_count", Counter { period: moves })
            .reads(pins![step = place.step])
            .drives(pins![last = place.last]);
    }
    place
}

/// The `beat` with its powers, if the decoder takes any.
fn powers(top: &mut Graph, columns: &Columns, beat: &Signal, index: &Signal) -> Signal {
    let (word, code) = (&columns.word, &columns.word.code);
    let Method::Power(order @ 2..) = columns.joint.method() else {
        return beat.clone();
    };
    let weight = |index| columns.joint.power_weight(index, word.middle_lane());
    let mut weights = Vec::from_iter((0..word.padded_symbols()).map(weight));
    weights.resize(word.beats() * word.lanes, 0);
    let dual_basis = code.params().basis == Basis::Dual;
    let about = "Converts x from the CCSDS dual basis to the conventional one.";
    let to_field = dual_basis.then(|| {
        Network::unary("conventional_net", about, code.field().m(), &|x| {
            code.to_field(x)
        })
    });
    let powers = Powers {
        lanes: word.lanes,
        powers: order,
        beats: word.beats(),
        dual_basis,
        weights: Arc::new(Rom {
            name: "weight_table",
            about: "For each beat, the weight u of each lane, for power decoding.",
            first: 0,
            words: weights.chunks(word.lanes).map(<[_]>::to_vec).collect(),
        }),
        conversions: to_field
            .into_iter()
            .chain(forney::dual_network(word))
            .collect(),
    };
    let clock = beat.clock + 1 + PRODUCT_LATENCY * order;
    let body = Signal::wire("body", order * beat.bits, clock);
    top.instance("raise", powers)
        .shown(Row::Arithmetic, format!("powers 1 to {order}"))
        .reads(pins![index = index, beat = beat])
        .drives(pins![powers = body]);
    body
}
