//! The decoder's top: the stream's blocks around those of a family.

use super::axis::in_time_order;
use super::{Axis, Beats, Decoded, Framing, buffer, direct, extras, framer, interleaving, trim};
use crate::emit::counted;
use crate::families::Decoding;
use crate::graph::{Graph, ProbeId, Signal};
use crate::{Direction, OnFailure, Output, Ports, Spec};

/// More beats than the registers between a buffer's RAM and its output can hold.
const BEHIND_BUFFER: usize = 16;

#[derive(Debug, Clone)]
pub struct Decoder {
    pub top: Graph,
    /// Unless it is plain logic on a whole frame.
    pub insides: Option<Insides>,
    /// The beats of the longest frame at the input port.
    pub port_beats: usize,
    /// The clocks from one frame to the next.
    pub period: usize,
    /// From the edge that takes a frame's first beat to the one that gives it.
    pub latency: usize,
    /// Likewise to the edge that gives the last beat of the longest frame.
    pub last_out: usize,
    /// Whether frames are cut to their lengths on their way out.
    pub trims: bool,
    /// Where it differs from what its user may expect.
    pub notes: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct Insides {
    /// The family's part.
    pub decoding: Decoding,
    /// The times that a frame goes through that.
    pub passes: usize,
    /// On the beats that it takes.
    pub framer: ProbeId,
}

impl Spec {
    /// A sentence on the order of a beat's symbols.
    pub(crate) fn about_lanes(&self) -> &'static str {
        match self.lane_of(0) {
            0 => "Lane 0 is in the low bits and first in time.",
            _ => "The low byte of a beat is first in time, most significant bit first.",
        }
    }

    /// The request for a family's blocks, which take words of one length. A frame goes through them
    /// in some `passes`.
    pub(crate) fn for_words(&self, passes: usize) -> Self {
        let mut inner = self.before_extras();
        if passes > 1 {
            let symbols = self.padded_symbols();
            let beats = (symbols * passes).div_ceil(self.lanes) / passes;
            inner.lanes = symbols.div_ceil(beats.max(1));
            (inner.interleave, inner.on_failure) = (1, OnFailure::Flag);
        }
        if self.is_variable() {
            inner.output = Output::Codeword;
        }
        inner
    }
}

impl Decoder {
    /// One that takes a frame on every clock, and has no blocks to look into.
    pub fn of_whole_frames(top: Graph, latency: usize) -> Self {
        Self {
            top,
            insides: None,
            port_beats: 1,
            period: 1,
            latency,
            last_out: latency,
            trims: false,
            notes: Vec::new(),
        }
    }

    pub fn new(spec: &Spec) -> Self {
        if direct::serves(spec) {
            return direct::decoder(spec);
        }
        let (mut top, input, output) = Axis::top("decoder", spec, &Ports::new(spec).decoder);
        let passes = match spec.definition().takes_whole_frames(spec) {
            true => 1,
            false => spec.interleave,
        };
        top.decide("passes", passes);
        let inner = spec.for_words(passes);
        let in_beats = |symbols: usize| Framing::new(symbols * inner.interleave, inner.lanes, 0);
        let [framing, stored] = [inner.padded_symbols(), inner.output_symbols()].map(in_beats);
        let mut beats = Beats {
            passes,
            ..Beats::new("beat", &inner, framing, stored)
        };
        let wire = [(&beats.data, spec.element_bits())];
        let framer = top.watch("framer", &beats.valid, beats.framing.beats, &wire);

        // The family comes first, as it decides on the period and on what a beat has to bring.
        let decoding = spec.definition().decoder(&mut top, &inner, &beats);
        let period = decoding.found.period();
        beats.framing.steps = period.max(beats.framing.beats);
        beats.framing.least = period.min(beats.framing.beats);
        beats.stored.least = period.min(beats.stored.beats);
        if period < beats.framing.beats {
            top.decide("least_beats", period);
        }
        if passes > 1 {
            let lanes = counted(inner.lanes, "symbol");
            top.fact(
                "interleaved codewords",
                format!("decoded one after another by the same logic, at {lanes} per clock"),
            );
        }
        let (frame, mut held, sorting) = match passes {
            1 => (beats.clone(), 0, 0),
            _ => top.prepend(|top| interleaving::deinterleave(top, spec, &beats)),
        };

        // Each symbol waits for all verdicts in both forms, if either may be wanted.
        let needs_both = spec.on_failure == OnFailure::Passthrough || spec.shows_errors();
        let both_forms = passes > 1 && needs_both;
        let (mut out, depth) = buffer::wire(&mut top, &inner, &beats, &decoding.found, both_forms);
        held += depth / beats.stored.least / passes;
        let mut held_beats = depth + BEHIND_BUFFER;
        if passes > 1 {
            let (sorted, slots) = interleaving::interleave(&mut top, spec, (&beats, sorting), &out);
            (out, held) = (sorted, held + slots);
            held_beats = (held + trim::in_registers(&frame)) * frame.framing.beats;
        }
        let out = finish(
            &mut top,
            spec,
            (&input, &output),
            (&frame, held, held_beats),
            out,
        );
        top.prepend(|top| framer::for_decoder(top, spec, &input, &frame, &trim::length(spec)));

        let mut decoder = Self {
            top: top.pruned(),
            insides: None,
            port_beats: spec.frame_symbols().div_ceil(spec.lanes),
            period: frame.framing.steps,
            latency: out.valid.clock + 1,
            last_out: out.last_clock + 1,
            trims: trim::is_needed(spec),
            notes: Vec::new(),
        };
        decoder.notes = decoder.notes(spec, &decoding, &frame, &beats);
        decoder.top.about = decoder.about(spec);
        decoder.insides = Some(Insides {
            decoding,
            passes,
            framer,
        });
        decoder
    }

    fn notes(&self, spec: &Spec, decoding: &Decoding, frame: &Beats, beats: &Beats) -> Vec<String> {
        let (period, port) = (self.period, self.port_beats);
        let slow = format!("keep line rate: a frame takes {period} clocks instead of {port}");
        let rate = if beats.framing.steps > beats.framing.beats {
            let (cause, cure) = &decoding.slowness;
            Some(format!("{cause} the decoder does not {slow}{cure}"))
        } else if period > frame.framing.beats {
            Some(format!(
                "the decoder takes at most one codeword a clock, so it does not {slow}; {} lanes \
                 or fewer keep it",
                beats.data.bits / spec.element_bits()
            ))
        } else {
            let (least, (cause, cure)) = (beats.framing.least, &decoding.slowness);
            let short = spec.least_beats() < spec.beats();
            match short && least > spec.least_beats() {
                true => Some(format!(
                    "{cause} a frame takes {least} clocks or more, which is longer than one of \
                     --min-length{cure}"
                )),
                false => (spec.variable_length && !short).then(|| {
                    format!("the decoder takes {period} clocks for a frame of any length")
                }),
            }
        };
        rate.into_iter().chain(decoding.notes.clone()).collect()
    }

    fn about(&self, spec: &Spec) -> Vec<String> {
        let shown = self.top.instances().filter(|own| own.caption.is_some());
        let blocks = Vec::from_iter(shown.map(|own| own.name.as_str()));
        let mut about = vec![
            format!("Decoder for {}. It {}.", spec.title(), spec.promise()),
            format!("Its blocks, in order: {}.", blocks.join(", ")),
        ];
        if spec.codewords() > 1 {
            let depth = spec.codewords();
            about.push(format!(
                "A frame is {depth} interleaved codewords: symbol i belongs to codeword i mod {depth}."
            ));
        }
        about.push(format!(
            "Without stalls, each block between the framer (the input register) and the buffer \
             (the data FIFO) runs a fixed number of clocks behind the previous one. A frame then \
             takes {} clocks, and the latency from its first input beat to its first output beat \
             is {} clocks. A stalled output fills the buffer, and a full buffer deasserts \
             `s_axis_tready`.",
            self.period, self.latency
        ));
        about.push(format!(
            "{} `m_axis_tuser` and `stat_*` are zero except with `m_axis_tlast`.",
            spec.about_lanes()
        ));
        about
    }
}

/// Adds what lies between the decoded frames and the output, and returns them as they reach its
/// register. Between each `frame` and `out` lie at most `held` whole ones, and `beats` in all.
pub(super) fn finish(
    top: &mut Graph,
    spec: &Spec,
    (input, output): (&Axis, &Axis),
    (frame, mut held, beats): (&Beats, usize, usize),
    mut out: Decoded,
) -> Decoded {
    if spec.has_extras() {
        let (annotated, more) = extras::wire(top, spec, input, (frame, beats), &out);
        (out, held) = (
            annotated,
            held + (more - beats).div_ceil(frame.framing.least),
        );
    }
    if trim::is_needed(spec) {
        out = trim::wire(top, spec, frame, held, &out);
    }
    give(top, spec, output, &out);
    out
}

/// Puts the decoded frames on the output port.
fn give(top: &mut Graph, spec: &Spec, output: &Axis, out: &Decoded) {
    let (codewords, is_wide) = (spec.codewords(), out.count.bits == output.corrected.bits);
    let corrected = match is_wide {
        true => output.corrected.clone(),
        false => Signal::wire("corrected", out.count.bits, 0),
    };
    let has_one_verdict = out.failed.bits < codewords;
    let failed = if has_one_verdict {
        &output.user
    } else {
        &output.failed
    };
    for (name, further) in [("skid_beside", &out.beside), ("skid_status", &out.status)] {
        let ports = Vec::from_iter(further.iter().map(|(port, _)| unpadded(top, spec, port)));
        let sides = [
            Signal::concat(further.iter().map(|own| &own.1)),
            Signal::concat(&ports),
        ];
        output.register_beside(top, name, &out.valid, sides.each_ref());
    }
    let keep = out.keep.only_if(output.keep.exists());
    let payload = [
        (&out.count, &corrected),
        (&out.failed, failed),
        (&out.last, &output.last),
        (&keep, &output.keep),
        (&out.data, &output.data),
    ];
    output.register(top, &out.valid, &out.ready_next, &payload);

    if has_one_verdict {
        top.assign(&output.failed, &output.user.repeated(codewords));
    } else {
        top.assign(&output.user, &output.failed.any());
    }
    if output.keep.exists() && !out.keep.exists() {
        let used = (spec.frame_symbols() - 1) % spec.lanes + 1;
        let (all, in_last) = (Signal::ones(spec.lanes), Signal::ones(used));
        top.assign(
            &output.keep,
            &output.last.select(&in_last.widened(spec.lanes), &all),
        );
    }
    if !is_wide {
        let bits = corrected.bits / codewords;
        let count = |word| {
            corrected
                .slice(word * bits, bits)
                .widened(spec.count_port_bits())
        };
        let counts = Vec::from_iter((0..codewords).rev().map(count));
        top.assign(&output.corrected, &Signal::concat(&counts));
    }
}

/// What drives a further port. With `--byte-align` the errors go through a wire without the padding.
fn unpadded(top: &mut Graph, spec: &Spec, name: &str) -> Signal {
    let mut port = top.port(name);
    if matches!(name, "m_axis_error" | "m_axis_parity") {
        port = in_time_order(top, spec, &port, Direction::Output);
    }
    if name != "m_axis_error" || !spec.pads_lanes() {
        return port;
    }
    let (bits, lanes) = (spec.symbol_bits(), spec.port_lanes());
    let errors = Signal::wire("errors_out", lanes * bits, 0);
    let lane = |lane| errors.slice(lane * bits, bits).widened(spec.lane_bits());
    top.assign(
        &port,
        &Signal::concat(&Vec::from_iter((0..lanes).rev().map(lane))),
    );
    errors
}
