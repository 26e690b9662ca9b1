//! The two tops of a CCSDS link.

use super::receiver::dead_repeats;
use super::{MARKER, MARKER_BITS};
use crate::emit::counted;
use crate::graph::{Entries, Graph, Row, Signal, leaf, pins};
use crate::link::gearbox::Flow;
use crate::link::line::{Coded, Starts};
use crate::link::{FrameStore, Parts, Receiver, flags, offered, wire};
use crate::stream::{Axis, Reversal};
use crate::{Ports, bits_for};

const FINDER_LATENCY: usize = 6;
/// From a frame's last beat behind the gearbox to its first at the codec.
const SCREEN_AND_STORE: usize = 4;
/// The beats that the store has beside a frame: for those on their way, and for the wait of an assumed frame.
const SPARE_BEATS: usize = 16;

leaf! {
    Finder("marker_finder", Template = "link/ccsds/finder.v", Reset) { line_bits: usize, errors: usize, marker: Entries }
}
leaf! { Lock("marker_lock", Template = "link/ccsds/lock.v", Reset) { line_bits: usize, place_bits: usize } }
leaf! {
    Randomizing("randomizer", Template = "link/ccsds/randomizer.v", Clock) {
        lanes: usize,
        degree: usize,
        taps: Entries,
        seed: Entries,
    }
}
leaf! {
    Screen("codeblock_screen", Template = "link/ccsds/screen.v", Reset) { bits: usize, repeats: usize, randomized: bool }
}
leaf! {
    Insertion("marker_insertion", Template = "link/ccsds/marker.v", Reset) { bits: usize, last_bits: usize, marker: Entries }
}
leaf! { Mirror("mirror", Template = "link/ccsds/mirror.v", None) { bits: usize } }

/// `bytes` with the randomizer's sequence added, if there is one.
fn randomized(
    parts: Parts<'_>,
    top: &mut Graph,
    bytes: &Signal,
    [step, first]: [&Signal; 2],
) -> Signal {
    let Some(sequence) = parts.line.randomizer.sequence() else {
        return bytes.clone();
    };
    let (sum, degree) = (wire("randomized", bytes.bits), sequence.degree);
    let randomizer = Randomizing {
        lanes: parts.spec.lanes,
        degree,
        taps: Entries::of_numbers(degree, [sequence.taps]),
        seed: Entries::of_numbers(degree, [sequence.seed]),
    };
    (top.instance("randomizer", randomizer)
        .shown(Row::Stream, format!("{} sequence", parts.line.randomizer)))
    .reads(pins![step = step, first = first, x = bytes])
    .drives(pins![y = sum]);
    sum
}

/// Between bytes, whose top bit is first in time, and a gearbox, in which bit 0 is.
fn turned(top: &mut Graph, name: &str, bytes: &Signal) -> Signal {
    let turned = wire(name, bytes.bits);
    (top.instance(format!("order_{name}"), Reversal { bits: bytes.bits }))
        .reads(pins![x = bytes])
        .drives(pins![y = turned]);
    turned
}

pub fn transmitter(parts: Parts<'_>) -> (Graph, usize) {
    let (mut top, _, port) = Axis::top("encoder", parts.spec, &Ports::new(parts.spec).encoder);
    let (cut, line) = (parts.cut(), parts.line.bits);
    let coded = Coded::wires(cut.bits);
    parts.codec(&mut top, false, &coded.pins());

    let pushed = Flow::wires("marked", cut.bits.max(cut.last_bits + MARKER_BITS));
    let [first, load] = flags(["coded_first", "load"]);
    let bytes = randomized(parts, &mut top, &coded.flow.data, [&pushed.valid, &first]);
    let (bits, first) = (
        turned(&mut top, "in_time", &bytes),
        first.only_if(top.reads(&first)),
    );
    let insertion = Insertion {
        bits: cut.bits,
        last_bits: cut.last_bits,
        marker: Entries::of_numbers(MARKER_BITS, [MARKER.reverse_bits() as usize]),
    };
    (top.instance("marker", insertion)
        .shown(Row::Stream, "adds 1ACFFC1D"))
    .reads(pins![
        advance = coded.advance,
        in_valid = coded.flow.valid,
        in_ready = coded.ready,
        in_last = coded.flow.last,
        in_data = bits,
    ])
    .drives(pins![
        first = first,
        load = load,
        out_valid = pushed.valid,
        out_last = pushed.last,
        out_data = pushed.data,
    ]);
    let output = Axis {
        data: wire("line", line),
        ..port.clone()
    };
    let sending = parts.send(&mut top, &output, &coded, (&pushed, &load, 0));
    (top.instance("first_on_top", Mirror { bits: line }))
        .reads(pins![x = output.data])
        .drives(pins![y = port.data]);

    // The marker alone may fill the first beat, a clock before a push could.
    let latency =
        parts.plan.encoder.latency + sending + line.saturating_sub(MARKER_BITS).div_ceil(cut.bits)
            - 1;
    top.about = vec![
        format!("CCSDS transmitter for {}.", parts.spec.title()),
        format!(
            "It accepts messages as the encoder inside does. It outputs an unframed bit stream, {} \
             per beat, most significant bit first: for each message the sync marker, then the \
             codeblock. `m_axis_tlast` marks the beat with a codeblock's last bit.",
            counted(line, "bit")
        ),
    ];
    (top, latency)
}

pub fn receiver(parts: Parts<'_>) -> Receiver {
    let (mut top, input, _) = Axis::top("decoder", parts.spec, &Ports::new(parts.spec).decoder);
    let (cut, [advance, line_valid]) = (parts.cut(), flags(["line_advance", "line_valid"]));
    let (line, place_bits) = (wire("line", parts.line.bits), parts.place_bits());
    let starts = Starts {
        leap: Signal::number(
            place_bits,
            (1 << place_bits) + line.bits - parts.frame_bits(),
        ),
        label: wire("label", 3),
        ..parts.starts()
    };
    find_markers(parts, &mut top, &input, [&line_valid, &line], &starts);
    let aligned = parts.align(&mut top, &advance, [&line_valid, &line], &starts);
    top.assign(&input.ready, &starts.feed);

    let [is_inverted, has_marker, confirms] = [0, 1, 2].map(|bit| aligned.label.slice(bit, 1));
    let received = turned(&mut top, "received", &aligned.flow.data);
    let upright = top.named("upright", &(&received ^ &is_inverted.repeated(cut.bits)));
    let bytes = randomized(
        parts,
        &mut top,
        &upright,
        [&(&advance & &aligned.flow.valid), &aligned.first],
    );
    let (screened, stored) = (
        Flow::wires("screened", cut.bits),
        Flow::wires("stored", cut.bits),
    );
    let [keep_earlier, drop_earlier, keep, drop, codec_ready] = flags([
        "keep_earlier",
        "drop_earlier",
        "keep",
        "drop",
        "codec_ready",
    ]);
    let decisions = pins![
        keep_earlier = keep_earlier,
        drop_earlier = drop_earlier,
        keep = keep,
        drop = drop
    ];
    let screen = Screen {
        bits: cut.bits,
        repeats: dead_repeats(cut.beats),
        randomized: parts.line.randomizer.sequence().is_some(),
    };
    (top.instance("screen", screen)
        .shown(Row::Stream, "keep or drop"))
    .reads(pins![
        advance = advance,
        in_valid = aligned.flow.valid,
        in_first = aligned.first,
        in_last = aligned.flow.last,
        confirms = confirms,
        has_marker = has_marker,
        received = received,
        in_data = bytes,
    ])
    .drives(pins![
        out_valid = screened.valid,
        out_last = screened.last,
        out_data = screened.data
    ])
    .drives(decisions.clone());
    let [from, to] = [&screened, &stored].map(|own| Signal::concat([&own.last, &own.data]));
    let store = FrameStore {
        width: from.bits,
        address_bits: bits_for(cut.beats + SPARE_BEATS - 1),
    };
    (store.add(&mut top).reads(pins![
        in_valid = screened.valid,
        in_data = from,
        out_ready = codec_ready
    ]))
    .reads(decisions)
    .drives(pins![
        has_room = advance,
        out_valid = stored.valid,
        out_data = to
    ]);
    let inner = [
        ("s_axis_tdata", &stored.data),
        ("s_axis_tvalid", &stored.valid),
        ("s_axis_tlast", &stored.last),
        ("s_axis_tready", &codec_ready),
    ];
    parts.codec(&mut top, true, &inner);

    top.about = vec![
        format!(
            "CCSDS receiver for {}. It {}.",
            parts.spec.title(),
            parts.spec.promise()
        ),
        format!(
            "It accepts an unframed bit stream, {} per beat, most significant bit first, at any \
             offset and in either polarity. It outputs the frames that it finds as the decoder \
             inside does. It ignores `s_axis_tlast`.",
            counted(line.bits, "bit")
        ),
    ];
    let slowness = parts.clocks_a_frame() - parts.frame_bits().div_ceil(line.bits);
    Receiver {
        top,
        latency: FINDER_LATENCY
            + aligned.latency
            + slowness
            + SCREEN_AND_STORE
            + parts.plan.decoder.latency,
        frames_to_lock: 2,
    }
}

fn find_markers(
    parts: Parts<'_>,
    top: &mut Graph,
    input: &Axis,
    [valid, line]: [&Signal; 2],
    starts: &Starts,
) {
    let [found, found_exact, found_inverted] = flags(["found", "found_exact", "found_inverted"]);
    let sightings = pins![
        near = wire("near", line.bits),
        inverted = wire("inverted", line.bits),
        found = found,
        found_exact = found_exact,
        found_inverted = found_inverted,
        found_place = starts.jump_place,
    ];
    let finder = Finder {
        line_bits: line.bits,
        errors: parts.line.marker_errors,
        marker: Entries::of_numbers(MARKER_BITS, [MARKER as usize]),
    };
    let offered = offered(top, input);
    (top.instance("finder", finder)
        .shown(Row::Stream, "marker at any bit"))
    .reads(pins![
        advance = starts.feed,
        in_valid = offered,
        in_data = input.data
    ])
    .drives(pins![valid = valid, data = line])
    .drives(sightings.clone());
    let (lock, locked) = (
        Lock {
            line_bits: line.bits,
            place_bits: parts.place_bits(),
        },
        top.port("stat_locked"),
    );
    (top.instance("lock", lock)
        .shown(Row::Stream, "starts frames"))
    .reads(pins![step = &starts.feed & valid, place = starts.place])
    .reads(sightings)
    .drives(pins![
        follow = starts.follow,
        jump = starts.jump,
        cuts = starts.cuts,
        label = starts.label,
        locked = locked
    ]);
}
