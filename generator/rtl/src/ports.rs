//! The ports of the top modules.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::{BitOrder, Frame, Prediction, Reset, Spec, Status, bits_for, link, monitor};

/// The bits of a value. A wider number is several, the lowest first.
const PIECE: usize = 16;

/// Which way a port points.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// Into the core.
    Input,
    /// Out of it.
    Output,
}

/// A port of a top module.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Port {
    /// Its name in Verilog.
    pub name: String,
    /// Which way it points.
    pub direction: Direction,
    /// Its width.
    pub bits: usize,
}

/// The ports of the tops, in the order of their declarations.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ports {
    /// Those of `NAME_encoder`.
    pub encoder: Vec<Port>,
    /// Those of `NAME_decoder`.
    pub decoder: Vec<Port>,
    /// Those of `NAME_monitor`, if there is one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub monitor: Vec<Port>,
}

impl Reset {
    pub(crate) fn port(self) -> &'static str {
        match self {
            Self::Sync => "rst",
            Self::AsyncLow => "rst_n",
        }
    }
}

impl Spec {
    /// The bits that an element of a word has on the wire.
    pub(crate) fn element_bits(&self) -> usize {
        self.code.symbol_bits()
    }

    /// Those of a symbol on a port.
    pub(crate) fn symbol_bits(&self) -> usize {
        self.symbol_degree * self.element_bits()
    }

    /// Bits of a number of check symbols.
    pub(crate) fn parity_bits(&self) -> usize {
        bits_for(self.code.parity())
    }

    /// Bits of `cfg_parity`, and of a codeword's `stat_corrected`.
    pub(crate) fn count_port_bits(&self) -> usize {
        bits_for(self.code.syndrome_count())
    }

    /// The place in a port of a beat's symbol `index`, counted in time.
    pub(crate) fn lane_of(&self, index: usize) -> usize {
        let low = index / 8 * 8;
        match self.bit_order {
            BitOrder::LsbFirst => index,
            BitOrder::MsbFirst => (low + 8).min(self.lanes) - 1 - (index - low),
        }
    }

    /// Bits of a number of symbols in a frame, with room for a beat more.
    pub(crate) fn length_bits(&self) -> usize {
        bits_for((self.code.n() + 1) * self.interleave + self.lanes)
    }

    /// Those of its lane, with any padding.
    pub(crate) fn lane_bits(&self) -> usize {
        self.symbol_bits()
            .next_multiple_of(if self.byte_align { 8 } else { 1 })
    }

    pub(crate) fn pads_lanes(&self) -> bool {
        self.lane_bits() > self.symbol_bits()
    }
}

impl Ports {
    pub(crate) fn new(spec: &Spec) -> Self {
        let present = |ports: Vec<Listed>| {
            let port = |(name, direction, bits): Listed| Port {
                name: name.to_owned(),
                direction,
                bits,
            };
            let ports = ports.into_iter().map(port);
            Vec::from_iter(ports.filter(|port| port.bits > 0))
        };
        let [encoder, decoder] = [false, true].map(|decodes| match spec.is_word() {
            true => present(of_word_top(spec, decodes)),
            false => present(link::around(spec, decodes, of_stream_top(spec, decodes))),
        });
        Self {
            monitor: monitor::ports(spec, &decoder),
            encoder,
            decoder,
        }
    }

    /// Each top that the core has, by the end of its module's name.
    pub fn tops(&self) -> Vec<(&'static str, &[Port])> {
        let tops = [
            ("encoder", &self.encoder[..]),
            ("decoder", &self.decoder),
            ("monitor", &self.monitor),
        ];
        Vec::from_iter(tops.into_iter().filter(|top| !top.1.is_empty()))
    }
}

impl Port {
    /// Whether it is part of a beat, and not a clock, a reset, a handshake or the state of a lock.
    pub fn is_payload(&self) -> bool {
        let ends = ["valid", "ready", "enable", "locked"];
        let is_handshake = ends.iter().any(|end| self.name.ends_with(end));
        !is_handshake && !self.is_control()
    }

    /// Whether it is the clock or the reset.
    pub fn is_control(&self) -> bool {
        ["clk", "rst", "rst_n"].contains(&&*self.name)
    }

    /// Whether it has a symbol in each lane of a beat.
    pub fn has_lanes(&self) -> bool {
        self.name.ends_with("tdata") || self.name == "m_axis_error"
    }

    /// Whether it is one number, which may be wider than a value.
    fn is_in_pieces(&self) -> bool {
        self.name.ends_with("_mark")
            || self.name.starts_with("stat_bits")
            || self.name == "stat_erasures"
    }

    fn pieces(&self, number: usize) -> Vec<u16> {
        let lows = (0..self.bits).step_by(PIECE);
        lows.map(|low| (number >> low) as u16).collect()
    }

    /// A frame's further beats repeat the last of its `marks`.
    fn mark(&self, marks: &[Vec<u16>], beat: usize) -> Vec<u16> {
        let mut mark = marks
            .get(beat)
            .or(marks.last())
            .cloned()
            .unwrap_or_default();
        mark.resize(self.bits.div_ceil(PIECE), 0);
        let top = mark.len() - 1;
        mark[top] &= u16::MAX >> (mark.len() * PIECE - self.bits);
        mark
    }

    /// The bits that hold value `index` of this port's `count`. Any others are padding.
    pub fn place(&self, spec: &Spec, index: usize, count: usize) -> Range<usize> {
        let is_by_lane = self.name.ends_with("tkeep") || self.name == "m_axis_parity";
        let index = match self.has_lanes() || is_by_lane {
            true => spec.lane_of(index),
            false => index,
        };
        let (start, width) = if self.has_lanes() {
            let (degree, m) = (spec.symbol_degree, spec.element_bits());
            (index / degree * spec.lane_bits() + index % degree * m, m)
        } else if self.is_in_pieces() {
            (index * PIECE, PIECE.min(self.bits - index * PIECE))
        } else {
            (index * self.bits / count, self.bits / count)
        };
        start..start + width
    }

    /// The bits of `--byte-align`'s padding: ignored going in, and zero coming out.
    pub fn padding(&self, spec: &Spec) -> impl Iterator<Item = usize> + use<> {
        let (used, lane) = (spec.symbol_bits(), spec.lane_bits());
        let pads = spec.pads_lanes() && self.has_lanes();
        (0..if pads { self.bits } else { 0 }).filter(move |bit| bit % lane >= used)
    }

    /// What this payload input carries in `beat` of `frame`, as values for [`Port::place`].
    pub fn driven(&self, spec: &Spec, frame: &Frame, beat: usize) -> Vec<u16> {
        match &*self.name {
            "cfg_parity" => {
                vec![spec.cfg_parity(frame.parity.unwrap_or(spec.code.parity())) as u16]
            }
            "cfg_correct" => vec![(!frame.is_bypassed).into()],
            "s_axis_mark" | "in_mark" => self.mark(&frame.marks, beat),
            "in_data" => frame.symbols.clone(),
            "s_axis_tuser" | "in_erased" => {
                let erased = |index| frame.erased.binary_search(&index).is_ok().into();
                let flags = lanes(spec, beat, erased);
                let symbols = flags.chunks(spec.symbol_degree);
                symbols.map(|flags| flags.contains(&1).into()).collect()
            }
            _ => self.of_stream(spec, &frame.symbols, beat),
        }
    }

    /// Likewise what this payload output gives.
    pub fn given(&self, spec: &Spec, response: &Prediction, beat: usize) -> Vec<u16> {
        let last = (beat + 1) * spec.lanes >= response.output.len();
        let codewords = response.codewords.iter();
        let extras = &response.extras;
        let counts = |counts: &[usize]| match self.is_in_pieces() {
            true => self.pieces(counts.iter().sum()),
            false => counts.iter().map(|&count| count as u16).collect(),
        };
        let status = match &*self.name {
            "m_axis_mark" | "out_mark" => return self.mark(&extras.marks, beat),
            "m_axis_error" => {
                return lanes(spec, beat, |i| extras.errors.get(i).copied().unwrap_or(0));
            }
            "m_axis_parity" => {
                let flags = lanes(spec, beat, |index| extras.parity.contains(&index).into());
                return flags.into_iter().step_by(spec.symbol_degree).collect();
            }
            "out_error" => extras.errors.clone(),
            "stat_bits_set" | "out_bits_set" => counts(&extras.bits_set),
            "stat_bits_cleared" | "out_bits_cleared" => counts(&extras.bits_cleared),
            "stat_erasures" | "out_erasures" => counts(&extras.erasures),
            "stat_short" => vec![extras.is_short.into()],
            "stat_long" => vec![extras.is_long.into()],
            "m_axis_tuser" => vec![response.failed.into()],
            "out_data" => response.output.clone(),
            "stat_failed" | "out_failed" => codewords.map(|count| count.is_none().into()).collect(),
            "stat_corrected" | "out_corrected" => {
                codewords.map(|count| count.unwrap_or(0) as u16).collect()
            }
            _ => return self.of_stream(spec, &response.output, beat),
        };
        if last { status } else { vec![0; status.len()] }
    }

    fn of_stream(&self, spec: &Spec, symbols: &[u16], beat: usize) -> Vec<u16> {
        match self.name.rsplit('_').next() {
            Some("tdata") => lanes(spec, beat, |index| symbols.get(index).copied().unwrap_or(0)),
            Some("tkeep") => lanes(spec, beat, |index| (index < symbols.len()).into()),
            _ => vec![((beat + 1) * spec.lanes >= symbols.len()).into()],
        }
    }
}

/// The bits of a beat on some `ports`, of which the first is lowest, from the `values` of each.
pub(crate) fn packed(spec: &Spec, ports: &[Port], values: impl Fn(&Port) -> Vec<u16>) -> Vec<bool> {
    let bits_of = |port: &Port| {
        let (values, mut bits) = (values(port), vec![false; port.bits]);
        for (index, value) in values.iter().enumerate() {
            for (bit, place) in port.place(spec, index, values.len()).enumerate() {
                bits[place] = value >> bit & 1 == 1;
            }
        }
        bits
    };
    ports.iter().flat_map(bits_of).collect()
}

/// Those of a top's `ports` that carry its beats in this `direction`.
pub(crate) fn payload(ports: &[Port], direction: Direction) -> Vec<Port> {
    let is_chosen = |port: &&Port| port.is_payload() && port.direction == direction;
    ports.iter().filter(is_chosen).cloned().collect()
}

fn lanes(spec: &Spec, beat: usize, value: impl Fn(usize) -> u16) -> Vec<u16> {
    (beat * spec.lanes..).take(spec.lanes).map(value).collect()
}

/// A port's name, direction and bits. It has none if the core lacks it.
pub(crate) type Listed = (&'static str, Direction, usize);

fn only(present: bool, bits: usize) -> usize {
    if present { bits } else { 0 }
}

fn of_word_top(spec: &Spec, decodes: bool) -> Vec<Listed> {
    use Direction::{Input, Output};
    let (words, control) = (spec.interleave, only(spec.stages > 0, 1));
    let [taken, given] = match decodes {
        true => [spec.padded_symbols(), spec.output_symbols()],
        false => [spec.code.k(), spec.padded_symbols()],
    };
    let bits = |symbols: usize| symbols * words * spec.symbol_bits();
    let of = |group, bits| only(decodes && spec.has_status(group), bits);
    let flips = of(Status::Bits, words * spec.flip_count_bits());
    let erasures = of(Status::Erasures, words * spec.erasure_count_bits());
    vec![
        ("clk", Input, control),
        (spec.reset.port(), Input, control),
        ("enable", Input, control),
        ("in_valid", Input, control),
        ("in_data", Input, bits(taken)),
        (
            "in_erased",
            Input,
            only(decodes && spec.erasures, taken * words),
        ),
        ("in_mark", Input, spec.sideband()),
        ("cfg_correct", Input, only(decodes && spec.bypass(), 1)),
        ("out_valid", Output, control),
        ("out_data", Output, bits(given)),
        ("out_failed", Output, only(decodes, words)),
        (
            "out_corrected",
            Output,
            only(decodes, words * spec.count_port_bits()),
        ),
        ("out_mark", Output, spec.sideband()),
        ("out_error", Output, of(Status::Errors, bits(given))),
        ("out_bits_set", Output, flips),
        ("out_bits_cleared", Output, flips),
        ("out_erasures", Output, erasures),
    ]
}

pub(crate) fn of_stream_top(spec: &Spec, decodes: bool) -> Vec<Listed> {
    use Direction::{Input, Output};
    let (lanes, count) = (spec.lanes, spec.count_port_bits());
    let beat = spec.port_lanes() * spec.lane_bits();
    let keep = only(spec.is_variable() && lanes > 1, lanes);
    let of = |group, bits| only(decodes && spec.has_status(group), bits);
    let flips = of(Status::Bits, spec.flip_count_bits());
    let erasures = of(Status::Erasures, spec.erasure_count_bits());
    vec![
        ("clk", Input, 1),
        (spec.reset.port(), Input, 1),
        ("cfg_parity", Input, only(spec.variable_parity, count)),
        ("cfg_correct", Input, only(decodes && spec.bypass(), 1)),
        ("s_axis_tdata", Input, beat),
        ("s_axis_tkeep", Input, keep),
        (
            "s_axis_tuser",
            Input,
            only(decodes && spec.erasures, spec.port_lanes()),
        ),
        ("s_axis_tvalid", Input, 1),
        ("s_axis_tready", Output, 1),
        ("s_axis_tlast", Input, 1),
        ("s_axis_mark", Input, spec.sideband()),
        ("m_axis_tdata", Output, beat),
        ("m_axis_tkeep", Output, keep),
        ("m_axis_tvalid", Output, 1),
        ("m_axis_tready", Input, 1),
        ("m_axis_tlast", Output, 1),
        ("m_axis_tuser", Output, 1),
        ("m_axis_mark", Output, spec.sideband()),
        ("m_axis_error", Output, of(Status::Errors, beat)),
        (
            "m_axis_parity",
            Output,
            of(Status::Framing, spec.port_lanes()),
        ),
        ("stat_failed", Output, only(decodes, spec.codewords())),
        (
            "stat_corrected",
            Output,
            only(decodes, spec.codewords() * count),
        ),
        ("stat_bits_set", Output, flips),
        ("stat_bits_cleared", Output, flips),
        ("stat_erasures", Output, erasures),
        ("stat_short", Output, of(Status::Framing, 1)),
        ("stat_long", Output, of(Status::Framing, 1)),
    ]
}
