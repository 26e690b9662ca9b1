//! The line's end of both tops, which every link has alike: a synchronizer or a framer, and a gearbox.

use super::gearbox::{Cut, Flow, Gearbox, Slack};
use super::{Parts, flags, wire};
use crate::bits_for;
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::stream::{Axis, FrameQueue, Strobe};

leaf! {
    Synchronizer("synchronizer", Template = "link/synchronizer.v", Reset) {
        line_bits: usize,
        frame_bits: usize,
        place_bits: usize,
        beats: usize,
        size: usize,
        limit: usize,
        out_bits: usize,
        out_last_bits: usize,
        stalls: bool,
    }
}
leaf! {
    LineFramer("line_framer", Template = "link/line_framer.v", Reset) {
        line_bits: usize,
        frame_bits: usize,
        wait: usize,
        leads: bool,
    }
    uses |_| [FrameQueue {}]
}

/// The wires between the synchronizer and the link's own block that starts frames.
pub struct Starts {
    /// The line moves on.
    pub feed: Signal,
    pub place: Signal,
    pub follow: Signal,
    pub jump: Signal,
    pub jump_place: Signal,
    pub leap: Signal,
    pub cuts: Signal,
    /// If frames have one.
    pub label: Signal,
}

/// Frames that start at bit 0 of a beat of the codec's width.
pub struct Aligned {
    pub flow: Flow,
    /// If frames have a label: that, and the flag of their first beat.
    pub label: Signal,
    pub first: Signal,
    /// The most clocks from the beat with a frame's first bit on the line to the frame's last beat here.
    pub latency: usize,
}

impl Parts<'_> {
    pub(super) fn cut(&self) -> Cut {
        Cut::frame(self.coded_bits(), self.beat_bits())
    }

    /// Of a place: two frames and some beats, with a sign.
    pub(super) fn place_bits(&self) -> usize {
        bits_for(2 * self.frame_bits() + 8 * self.line.bits) + 1
    }

    pub(super) fn starts(&self) -> Starts {
        let [feed, follow, jump, cuts] = flags(["feed", "follow", "jump", "cuts"]);
        Starts {
            feed,
            place: wire("place", self.place_bits()),
            follow,
            jump,
            jump_place: wire("found_place", bits_for(2 * self.line.bits)),
            leap: wire("leap", self.place_bits()),
            cuts,
            label: Signal::none(),
        }
    }

    /// Adds the synchronizer and its gearbox, which move with `advance`.
    pub(super) fn align(
        &self,
        top: &mut Graph,
        advance: &Signal,
        [valid, data]: [&Signal; 2],
        starts: &Starts,
    ) -> Aligned {
        let (line, cut) = (self.line.bits, self.cut());
        // A short last beat can be ready in the same clock as the one before it, and a frame that
        // comes early can wait for both.
        let stalls = cut.bits < line || cut.last_bits < cut.bits;
        let limit = cut.bits
            + if stalls {
                3 * line + cut.bits.min(line) / 2
            } else {
                line
            };
        let size = limit + if stalls { line } else { 0 };
        let levels = Vec::from_iter(cut.last_bits..=size);
        let mut gearbox = Gearbox::new(Cut::stream(line), cut, [size, limit], &levels);

        let [ready, load, pop, last, first] = flags([
            "aligner_ready",
            "load",
            "aligner_pop",
            "aligner_last",
            "aligner_first",
        ]);
        let load_room = wire("load_room", gearbox.room_bits());
        let load_flags = wire("load_flags", 3);
        let (label, first) = (
            wire("aligner_label", starts.label.bits),
            first.only_if(starts.label.exists()),
        );
        let found = Flow {
            last: Signal::zeros(1),
            ..Flow::wires("synchronized", line)
        };
        let synchronizer = Synchronizer {
            line_bits: line,
            frame_bits: self.frame_bits(),
            place_bits: self.place_bits(),
            beats: cut.beats,
            size,
            limit,
            out_bits: cut.bits,
            out_last_bits: cut.last_bits,
            stalls,
        };
        (top.instance("synchronizer", synchronizer)
            .shown(Row::Stream, "place of a frame"))
        .reads(pins![
            advance = advance,
            valid = valid,
            data = data,
            follow = starts.follow,
            leap = starts.leap,
            jump = starts.jump,
            jump_place = starts.jump_place,
            cuts = starts.cuts,
            label = starts.label,
            out_ready = ready,
            pop = pop,
        ])
        .drives(pins![
            feed = starts.feed,
            place = starts.place,
            out_label = label,
            first = first,
            out_valid = found.valid,
            out_data = found.data,
            load = load,
            load_room = load_room,
            load_flags = load_flags,
            last = last,
        ]);

        let tag = Signal::concat([&label, &first, &last]);
        let aligned = Aligned {
            flow: Flow::wires("aligned", cut.bits),
            label: wire("aligned_label", label.bits),
            first: wire("aligned_first", first.bits),
            latency: (self.frame_bits() + line - 1).div_ceil(line)
                + gearbox.latency()
                + usize::from(stalls),
        };
        let out_tag = Signal::concat([&aligned.label, &aligned.first, &aligned.flow.last]);
        gearbox.tag_bits = tag.bits;
        gearbox
            .add(top, "aligner", advance, [&found, &aligned.flow])
            .reads(pins![
                load = load,
                load_room = load_room,
                load_flags = load_flags,
                hold = Signal::zeros(1),
                last = last,
                tag = tag
            ])
            .drives(pins![in_ready = ready, pop = pop, out_tag = out_tag]);
        aligned
    }
}

/// The wires of the encoder's output, on its way to the line.
pub struct Coded {
    pub flow: Flow,
    pub bad: Signal,
    pub ready: Signal,
    /// The gearbox moves on.
    pub advance: Signal,
}

impl Coded {
    pub fn wires(bits: usize) -> Self {
        let [bad, ready, advance] = flags(["coded_bad", "coded_ready", "line_advance"]);
        Self {
            flow: Flow::wires("coded", bits),
            bad,
            ready,
            advance,
        }
    }

    /// By the names of the codec's ports.
    pub fn pins(&self) -> [(&'static str, &Signal); 5] {
        [
            ("m_axis_tdata", &self.flow.data),
            ("m_axis_tvalid", &self.flow.valid),
            ("m_axis_tlast", &self.flow.last),
            ("m_axis_tuser", &self.bad),
            ("m_axis_tready", &self.ready),
        ]
    }
}

impl Parts<'_> {
    /// Adds the gearbox that takes `pushed` to the line, `wait` clocks after its first beat. A marker is
    /// behind each frame there, and the first comes with `load`. Returns the clocks from a push to the port.
    pub(super) fn send(
        &self,
        top: &mut Graph,
        output: &Axis,
        coded: &Coded,
        (pushed, load, wait): (&Flow, &Signal, usize),
    ) -> usize {
        let (line, lead) = (self.line.bits, self.frame_bits() - self.coded_bits());
        let cut = Cut {
            last_bits: self.cut().last_bits + lead,
            ..self.cut()
        };
        let is_held = lead > 0 || wait > 0;
        // A short last beat leaves a gap, unless there is a beat in reserve.
        let reserve = line * (wait + usize::from(cut.last_bits < line));
        let limit =
            (is_held || cut.bits.max(cut.last_bits) > line).then_some(2 * line - 1 + reserve);
        let mut gearbox = Gearbox::fixed(
            cut,
            Cut::stream(line),
            Slack {
                limit,
                is_held,
                lead,
            },
        );
        gearbox.tag_bits = 2;

        let [has_room, pop, hold, last, bad, sent_bad, ready_next] = flags([
            "gearbox_ready",
            "gearbox_pop",
            "hold",
            "gearbox_last",
            "gearbox_bad",
            "sent_bad",
            "ready_next",
        ]);
        let (sent, latency) = (Flow::wires("sent", line), gearbox.latency() + 1);
        let [load_flags, load_room] = gearbox.load_of(lead);
        gearbox
            .add(top, "line_gearbox", &coded.advance, [pushed, &sent])
            .reads(pins![
                load = load,
                load_room = load_room,
                load_flags = load_flags,
                hold = hold,
                last = Signal::zeros(1),
                tag = Signal::concat([&bad, &last]),
            ])
            .drives(pins![
                in_ready = has_room,
                pop = pop,
                out_tag = Signal::concat([&sent_bad, &sent.last])
            ]);
        top.assign(&coded.ready, &(&coded.advance & &has_room));
        let framer = LineFramer {
            line_bits: line,
            frame_bits: self.frame_bits(),
            wait,
            leads: lead > 0,
        };
        (top.instance("line_framer", framer))
            .reads(pins![
                advance = coded.advance,
                in_valid = coded.flow.valid,
                in_ready = coded.ready,
                in_last = coded.flow.last,
                in_bad = coded.bad,
                pop = pop,
            ])
            .drives(pins![hold = hold, last = last, bad = bad]);
        let payload = [
            (&sent_bad, &output.user),
            (&sent.last, &output.last),
            (&sent.data, &output.data),
        ];
        output.register(top, &sent.valid, &ready_next, &payload);
        (top.instance("delay_line_advance", Strobe { clocks: 1 }))
            .reads(pins![early = ready_next])
            .drives(pins![late = coded.advance]);
        latency
    }
}
