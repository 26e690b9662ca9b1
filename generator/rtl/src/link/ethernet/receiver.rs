//! The top from the line to blocks.

use super::hash::Finder;
use super::lock::PATIENCE;
use super::transcode::{COMPARED_BITS, type_with};
use super::{
    BLOCK_BITS, GROUP_BITS, GROUPS, MARKER_PERIOD, MESSAGE_BITS, SYMBOL_BITS, about_blocks, marker,
};
use crate::graph::{Entries, Graph, Row, Signal, leaf, pins};
use crate::link::gearbox::{Cut, Flow, Gearbox, Slack};
use crate::link::line::{Aligned, Starts};
use crate::link::{FrameStore, Parts, Receiver, flags, offered, wire};
use crate::stream::{Axis, FrameQueue};
use crate::{Ports, bits_for};

/// From a codeword's end to the search for a marker. The gearbox has given all of it by then.
pub const PAUSE_BEATS: usize = 4;
/// More clocks than the receiver's blocks add between a codeword's last beat and its verdict.
const AROUND_CODEC: usize = 40;
/// The untranscoder, the store and the output register.
const BEHIND_LOCK: usize = 3 + 3 + 1;

leaf! { Untranscoder("untranscoder", Template = "link/ethernet/untranscoder.v", Reset) { types: Entries } }
leaf! {
    Search("codeword_search", Template = "link/ethernet/search.v", Reset) {
        line_bits: usize,
        frame_bits: usize,
        place_bits: usize,
        delay: usize,
        pause_bits: usize,
        markers: bool,
    }
}
leaf! {
    CodewordLock("codeword_lock", Template = "link/ethernet/lock.v", Reset) {
        delay: usize,
        patience: usize,
        count_bits: usize,
        markers: bool,
    }
}
leaf! { Remover("alignment_remover", Template = "link/ethernet/remover.v", Reset) { period: usize, marker: Entries } }
leaf! {
    BlockOutput("block_output", Template = "link/ethernet/output.v", Reset) { blocks: usize, count_bits: usize }
    uses |_| [FrameQueue {}]
}

/// From the decoder's last beat going in to its last coming out.
fn decoding_latency(parts: Parts<'_>) -> usize {
    parts.plan.decoder.last_out + 1 - parts.plan.decoder.port_beats
}

/// The codewords from one that the lock has judged to the one whose start takes the order.
pub fn delay(parts: Parts<'_>) -> usize {
    (decoding_latency(parts) + AROUND_CODEC).div_ceil(parts.frame_bits() / parts.line.bits) + 2
}

pub fn top(parts: Parts<'_>) -> Receiver {
    let (mut top, input, output) =
        Axis::top("decoder", parts.spec, &Ports::new(parts.spec).decoder);
    let (has_markers, delay, count_bits) = (
        parts.line.has_markers(),
        delay(parts),
        output.corrected.bits,
    );
    let [line_advance, advance, ordered] = flags(["line_advance", "block_advance", "ordered"]);
    let order = wire("order", 2);
    let aligned = find_codewords(parts, &mut top, &input, &line_advance, [&ordered, &order]);

    let message = Flow::wires("message", parts.beat_bits());
    let [ready, message_bad, message_failed] =
        flags(["message_ready", "message_bad", "message_failed"]);
    let message_corrected = wire("message_corrected", count_bits);
    let inner = [
        ("s_axis_tdata", &aligned.flow.data),
        ("s_axis_tvalid", &aligned.flow.valid),
        ("s_axis_tlast", &aligned.flow.last),
        ("s_axis_tready", &line_advance),
        ("m_axis_tdata", &message.data),
        ("m_axis_tvalid", &message.valid),
        ("m_axis_tlast", &message.last),
        ("m_axis_tready", &ready),
        ("m_axis_tuser", &message_bad),
        ("stat_failed", &message_failed),
        ("stat_corrected", &message_corrected),
    ];
    parts.codec(&mut top, true, &inner);

    // The last group takes the spare lanes of the last beat with it.
    let spare = MESSAGE_BITS.next_multiple_of(message.data.bits) - MESSAGE_BITS;
    let cut = Cut {
        bits: GROUP_BITS,
        last_bits: GROUP_BITS + spare,
        beats: GROUPS,
    };
    let gearbox = Gearbox::fixed(Cut::stream(message.data.bits), cut, Slack::default());
    let (mut groups, cutting) = (Flow::wires("group", GROUP_BITS), gearbox.latency());
    let has_room = gearbox.add_framed(
        &mut top,
        ("group_gearbox", GROUPS),
        &advance,
        [&message, &groups],
    );
    top.assign(&ready, &(&advance & &has_room));

    let [is_ignoring, mut lost_group, is_blind, is_kept, failed] =
        flags(["is_ignoring", "lost_group", "is_blind", "is_kept", "failed"]);
    if has_markers {
        let others = Flow::wires("data_group", GROUP_BITS);
        let remover = Remover {
            period: MARKER_PERIOD,
            marker: Entries(vec![marker()[..COMPARED_BITS].to_vec()]),
        };
        (top.instance("remover", remover)
            .shown(Row::Stream, "drops markers"))
        .reads(pins![
            advance = advance,
            restart = is_ignoring,
            in_valid = groups.valid,
            in_last = groups.last,
            in_group = groups.data,
        ])
        .drives(pins![
            valid = others.valid,
            last = others.last,
            group = others.data,
            lost_group = lost_group
        ]);
        groups = others;
    } else {
        lost_group = Signal::zeros(1);
    }
    let (corrected, locked) = (wire("corrected", count_bits), top.port("stat_locked"));
    let lock = CodewordLock {
        delay,
        patience: PATIENCE,
        count_bits,
        markers: has_markers,
    };
    (top.instance("lock", lock)
        .shown(Row::Stream, "counts failures"))
    .reads(pins![
        takes = &ready & &message.valid,
        takes_last = message.last,
        symbol = message.data.slice(0, SYMBOL_BITS),
        in_failed = &message_bad | &message_failed,
        in_corrected = message_corrected,
        passes = &advance & &groups.valid,
        passes_last = groups.last,
        lost_group = lost_group,
    ])
    .drives(pins![
        is_blind = is_blind,
        is_ignoring = is_ignoring.only_if(has_markers),
        is_kept = is_kept,
        failed = failed,
        corrected = corrected,
        ordered = ordered,
        order = order,
        locked = locked,
    ]);
    give_blocks(
        parts,
        &mut top,
        &output,
        (&advance, &groups),
        [&is_blind, &is_kept, &failed, &corrected],
    );

    top.about = vec![
        format!("64b/66b receiver for {}. It {}.", parts.spec.title(), parts.spec.promise()),
        about_blocks(parts),
        "It outputs nothing until it is locked. Every block of a failed codeword has the sync header 11.".to_owned(),
    ];
    let (slowness, jitter) = (
        parts.clocks_a_frame() - parts.frame_bits().div_ceil(parts.line.bits),
        1,
    );
    let for_markers = if has_markers { Finder::LATENCY + 1 } else { 0 };
    Receiver {
        top,
        latency: aligned.latency
            + slowness
            + decoding_latency(parts)
            + cutting
            + for_markers
            + BEHIND_LOCK
            + jitter,
        // A search may just have passed the place. One that slips tries a bit in each codeword, and
        // may twice take a word that is a whole symbol off for a good one.
        frames_to_lock: match has_markers {
            true => MARKER_PERIOD + 2 * (delay + PATIENCE),
            false => parts.frame_bits() + 4 * (2 * delay + PATIENCE),
        },
    }
}

/// Adds what lies between the line and the codec.
fn find_codewords(
    parts: Parts<'_>,
    top: &mut Graph,
    input: &Axis,
    advance: &Signal,
    [ordered, order]: [&Signal; 2],
) -> Aligned {
    let (line_bits, markers) = (parts.line.bits, parts.line.has_markers());
    let mut starts = Starts {
        cuts: Signal::zeros(1),
        ..parts.starts()
    };
    let [is_open, mut found] = flags(["is_open", "found"]);
    let offered = offered(top, input);
    top.assign(&input.ready, &(&starts.feed & &is_open));
    let mut line = [
        top.named("admitted", &(&offered & &is_open)),
        input.data.clone(),
    ];
    if markers {
        let later = [wire("line_valid", 1), wire("line", line_bits)];
        (top.instance("finder", Finder::new(line_bits))
            .shown(Row::Stream, "marker at any bit"))
        .reads(pins![
            advance = starts.feed,
            in_valid = line[0],
            in_data = line[1]
        ])
        .drives(pins![
            valid = later[0],
            data = later[1],
            found = found,
            found_place = starts.jump_place
        ]);
        line = later;
    } else {
        (found, starts.jump_place) = (Signal::zeros(1), Signal::zeros(starts.jump_place.bits));
    }
    let search = Search {
        line_bits,
        frame_bits: parts.frame_bits(),
        place_bits: starts.place.bits,
        delay: delay(parts),
        pause_bits: PAUSE_BEATS * line_bits,
        markers,
    };
    (top.instance("search", search)
        .shown(Row::Stream, "starts codewords"))
    .reads(pins![
        step = &starts.feed & &line[0],
        place = starts.place,
        found = found,
        ordered = ordered,
        order = order
    ])
    .drives(pins![
        is_open = is_open,
        follow = starts.follow,
        jump = starts.jump,
        leap = starts.leap
    ]);
    parts.align(top, advance, line.each_ref(), &starts)
}

/// Adds what lies between the groups and the output.
fn give_blocks(
    parts: Parts<'_>,
    top: &mut Graph,
    output: &Axis,
    (advance, groups): (&Signal, &Flow),
    lock: [&Signal; 4],
) {
    let [is_blind, is_kept, failed, corrected] = lock;
    let [blocks, stored] = ["blocks", "stored"].map(|name| Flow::wires(name, 4 * BLOCK_BITS));
    let types = Entries::of_numbers(
        4,
        (0..16).map(|low| type_with(low).map_or(0, |own| usize::from(own >> 4))),
    );
    (top.instance("untranscoder", Untranscoder { types })
        .shown(Row::Stream, "257 to 264 bits"))
    .reads(pins![
        advance = advance,
        in_valid = groups.valid,
        in_last = groups.last,
        is_blind = is_blind,
        group = groups.data
    ])
    .drives(pins![
        valid = blocks.valid,
        last = blocks.last,
        blocks = blocks.data
    ]);
    let [from, to] = [&blocks, &stored].map(|own| Signal::concat([&own.last, &own.data]));
    let (keep, low, ready) = (
        top.named("keep", &(&blocks.last & is_kept)),
        Signal::zeros(1),
        wire("stored_ready", 1),
    );
    let store = FrameStore {
        width: from.bits,
        address_bits: bits_for(2 * GROUPS),
    };
    (store.add(top))
        .reads(pins![
            in_valid = blocks.valid,
            in_data = from,
            keep_earlier = low,
            drop_earlier = low,
            keep = keep,
            drop = &blocks.last & &!is_kept,
            out_ready = ready,
        ])
        .drives(pins![
            has_room = advance,
            out_valid = stored.valid,
            out_data = to
        ]);
    let register = BlockOutput {
        blocks: parts.line.blocks(),
        count_bits: corrected.bits,
    };
    (top.instance("block_output", register)
        .shown(Row::Stream, "output register"))
    .reads(pins![
        keeps = &(advance & &blocks.valid) & &keep,
        failed = failed,
        corrected = corrected,
        in_valid = stored.valid,
        in_last = stored.last,
        in_blocks = stored.data,
        m_axis_tready = output.ready,
    ])
    .drives(pins![
        in_ready = ready,
        m_axis_tdata = output.data,
        m_axis_tvalid = output.valid,
        m_axis_tlast = output.last,
        m_axis_tuser = output.user,
        stat_corrected = output.corrected,
    ]);
    top.assign(&output.failed, &output.user);
}
