//! The top from blocks to the line.

use super::{BLOCK_BITS, GROUP_BITS, GROUPS, MARKER_PERIOD, MESSAGE_BITS, about_blocks, marker};
use crate::Ports;
use crate::graph::{Entries, Graph, Row, Signal, leaf, pins};
use crate::link::gearbox::{Cut, Flow, Gearbox, Slack};
use crate::link::line::Coded;
use crate::link::{Parts, flags, offered, wire};
use crate::stream::{Axis, Counter, Skid, Strobe};

leaf! {
    BlockInput("block_input", Template = "link/ethernet/input.v", Reset) { blocks: usize, marker_period: usize }
    uses |_| [Counter::ANY]
}
leaf! { Transcoder("transcoder", Template = "link/ethernet/transcoder.v", Reset) { marker: Entries } }

/// Adds a skid buffer between two streams, each of `valid`, `data` and `ready`. The first one's `ready`
/// then comes from a register of its own: one for the whole transmitter would enable too many others.
fn decouple(top: &mut Graph, name: &str, [from, to]: [(&Signal, &Signal, &Signal); 2]) {
    let ready_next = wire(&format!("{name}_ready_next"), 1);
    (top.instance(name, Skid { width: from.1.bits }))
        .reads(pins![in_valid = from.0, in_data = from.1, out_ready = to.2])
        .drives(pins![
            ready_next = ready_next,
            out_valid = to.0,
            out_data = to.1
        ]);
    (top.instance(format!("{name}_ready"), Strobe { clocks: 1 }))
        .reads(pins![early = ready_next])
        .drives(pins![late = from.2]);
}

pub fn top(parts: Parts<'_>) -> (Graph, usize) {
    let (mut top, input, output) =
        Axis::top("encoder", parts.spec, &Ports::new(parts.spec).encoder);
    let (blocks, has_markers) = (parts.line.blocks(), parts.line.has_markers());
    let [feed, advance, gathered, is_marker] =
        flags(["feed", "block_advance", "blocks_valid", "is_marker"]);
    let [ready, held_ready, codec_ready] = flags(["group_ready", "held_ready", "codec_ready"]);
    let four = wire("blocks", 4 * BLOCK_BITS);
    let marker_period = if has_markers {
        MARKER_PERIOD * GROUPS
    } else {
        0
    };
    let offered = offered(&mut top, &input);
    (top.instance(
        "block_input",
        BlockInput {
            blocks,
            marker_period,
        },
    )
    .shown(Row::Stream, "groups of four"))
    .reads(pins![
        advance = feed,
        s_axis_tdata = input.data,
        s_axis_tvalid = offered
    ])
    .drives(pins![
        s_axis_tready = input.ready,
        valid = gathered,
        is_marker = is_marker,
        blocks = four
    ]);
    let groups = Flow {
        last: Signal::zeros(1),
        ..Flow::wires("group", GROUP_BITS)
    };
    (top.instance(
        "transcoder",
        Transcoder {
            marker: Entries(vec![marker()]),
        },
    )
    .shown(Row::Stream, "264 to 257 bits"))
    .reads(pins![
        in_valid = gathered,
        is_marker = is_marker,
        blocks = four,
        ready = ready
    ])
    .drives(pins![
        advance = feed,
        valid = groups.valid,
        group = groups.data
    ]);

    // A block a clock brings the message more slowly than the line takes it, and goes on during the
    // parity. So the line's gearbox gathers a reserve of that size before the line starts.
    let wait = if blocks == 1 { 4 } else { 0 };
    let cut = Cut::frame(MESSAGE_BITS, parts.beat_bits());
    let slack = Slack {
        limit: Some(2 * cut.bits - 1),
        ..Slack::default()
    };
    let (gearbox, message) = (
        Gearbox::fixed(Cut::stream(GROUP_BITS), cut, slack),
        Flow::wires("message", cut.bits),
    );
    let to_codec = if has_markers { 1 } else { 4 / blocks } + 4 + gearbox.latency();
    let held = Flow {
        last: Signal::zeros(1),
        ..Flow::wires("held_group", GROUP_BITS)
    };
    decouple(
        &mut top,
        "group_skid",
        [
            (&groups.valid, &groups.data, &ready),
            (&held.valid, &held.data, &held_ready),
        ],
    );
    let cut_up = Flow::wires("cut", cut.bits);
    let has_room = gearbox.add_framed(
        &mut top,
        ("group_gearbox", cut.beats),
        &advance,
        [&held, &cut_up],
    );
    top.assign(&held_ready, &(&advance & &has_room));
    let [from, to] = [&cut_up, &message].map(|own| Signal::concat([&own.last, &own.data]));
    decouple(
        &mut top,
        "message_skid",
        [
            (&cut_up.valid, &from, &advance),
            (&message.valid, &to, &codec_ready),
        ],
    );
    let coded = Coded::wires(cut.bits);
    let inner = [
        ("s_axis_tdata", &message.data),
        ("s_axis_tvalid", &message.valid),
        ("s_axis_tlast", &message.last),
        ("s_axis_tready", &codec_ready),
    ];
    parts.codec(&mut top, false, &[&inner[..], &coded.pins()].concat());
    let sending = parts.send(
        &mut top,
        &output,
        &coded,
        (&coded.flow, &Signal::zeros(1), wait),
    );
    top.about = vec![
        format!("64b/66b transmitter for {}.", parts.spec.title()),
        about_blocks(parts),
    ];
    (top, to_codec + parts.plan.encoder.latency + wait + sending)
}
