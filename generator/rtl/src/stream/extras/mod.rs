//! The sideband, the further status ports and the bypass: a short pipeline behind any decoder.
//!
//! It sees each frame whole and in the order of the ports, with its errors beside it. What it needs
//! from the input comes past the decoder in queues, so no other block knows of these ports.

mod cells;
mod facts;

pub use cells::{FixedParity, carried};
use cells::{VariableParity, queued, sum, sum_stages};
use facts::Facts;

use super::{Axis, Beats, Decoded, Strobe};
use crate::graph::{Graph, Row, Signal, pins};
use crate::word::ValidLine;
use crate::{OnFailure, Output, Spec, Status};

/// Drives `advance`, which is high in the clocks that follow one with `ready_next`.
pub fn advance(top: &mut Graph, ready_next: &Signal) -> Signal {
    let advance = Signal::wire("extras_advance", 1, 0);
    (top.instance("extras_pace", Strobe { clocks: 1 }))
        .reads(pins![early = ready_next])
        .drives(pins![late = advance]);
    advance
}

/// The mark of the last beat that a framer has taken.
fn framed_mark(top: &mut Graph, takes: &Signal) -> Signal {
    carried(top, "beat_mark", &top.port("s_axis_mark"), (takes, 1))
}

/// The mark of the beat that is some `stages` behind the encoder's framer.
pub fn encoder_mark(
    top: &mut Graph,
    takes: &Signal,
    (advance, stages): (&Signal, usize),
) -> Signal {
    let mark = framed_mark(top, takes);
    carried(top, "coded_mark", &mark, (advance, stages))
}

impl Decoded {
    /// The same beats, some `stages` later.
    fn later(&self, top: &mut Graph, name: &str, (enable, stages): (&Signal, usize)) -> Self {
        if stages == 0 {
            return self.clone();
        }
        let valid = Signal::wire(format!("{name}_valid"), 1, self.valid.clock + stages);
        (top.instance(name, ValidLine { stages }))
            .reads(pins![enable = enable, early = self.valid])
            .drives(pins![late = valid]);
        let mut carry =
            |part: &str, early| carried(top, &format!("{name}_{part}"), early, (enable, stages));
        Self {
            data: carry("data", &self.data),
            errors: carry("errors", &self.errors),
            last: carry("last", &self.last),
            failed: carry("failed", &self.failed),
            count: carry("count", &self.count),
            valid,
            last_clock: self.last_clock + stages,
            ..self.clone()
        }
    }
}

/// The stages in front of the last: those of the bits' count, and more if a frame's facts come late.
fn early_stages(spec: &Spec, frame: &Beats, whole: &Decoded) -> usize {
    let counting = match spec.has_status(Status::Bits) {
        true => sum_stages(whole.data.bits),
        false => 0,
    };
    // A short frame that waits for its verdict may leave that much sooner.
    let sooner = match spec.on_failure {
        OnFailure::Passthrough => frame.framing.beats - frame.framing.least,
        OnFailure::Flag => 0,
    };
    let known = 1 + frame.span() + Facts::latency(spec) + sooner;
    counting.max(known.saturating_sub(whole.valid.clock))
}

/// Takes each `frame` as the framer gives it, and later `whole`, with at most `held` beats between
/// the two. Returns the output, and the beats that lie in front of that.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    input: &Axis,
    (frame, held): (&Beats, usize),
    whole: &Decoded,
) -> (Decoded, usize) {
    let advance = advance(top, &whole.ready_next);
    let stages = early_stages(spec, frame, whole);
    let held = held + stages + 2;
    let whole = without_punctured(top, spec, (frame, held), whole, &advance);
    let before = whole.later(top, "counting", (&advance, stages.saturating_sub(1)));
    let near = before.later(top, "counted", (&advance, stages.min(1)));
    let step = step(top, &advance, [&before, &near]);
    let mut out = near.later(top, "extras", (&advance, 1));
    top.show("extras", Row::Stream, "marks and status".to_owned());
    let last_stage =
        |top: &mut Graph, name, early: &Signal| carried(top, name, early, (&advance, 1));

    let mark = framed_mark(top, &(&input.valid & &input.ready));
    // A block RAM's output is slow, so a register follows it if there is a stage for that.
    let mark = queued(
        top,
        "mark",
        &mark,
        [&frame.valid, &advance, &before.valid],
        held,
    );
    let mark = carried(top, "extras_mark", &mark, (&advance, stages.min(1)));
    out.beside.push(("m_axis_mark", mark));

    let frames = held.div_ceil(frame.framing.least);
    let facts = Facts::queue(top, spec, frame, (frames, &(&step & &near.last)));
    for (port, name, fact) in [
        ("stat_short", "extras_short", &facts.is_short),
        ("stat_long", "extras_long", &facts.is_long),
        ("stat_erasures", "extras_erasures", &facts.erasures),
    ] {
        match fact.exists() {
            true => (out.status).push((port, last_stage(top, name, &near.last.gates(fact)))),
            false => tie_low(top, port),
        }
    }
    if spec.has_status(Status::Bits) {
        let passes = last_stage(top, "extras_passed", &(&near.last & &!&near.failed.any()));
        for (port, name, flags) in [
            ("stat_bits_set", "bits_set", &whole.errors & &whole.data),
            (
                "stat_bits_cleared",
                "bits_cleared",
                &whole.errors & &!&whole.data,
            ),
        ] {
            let total = Signal::wire(name, spec.flip_count_bits(), out.valid.clock);
            sum(top, &total, &flags, (&advance, stages), [&step, &near.last]);
            out.status.push((port, passes.gates(&total)));
        }
    }
    if spec.has_status(Status::Framing) && spec.output == Output::Codeword {
        let marks = parity_lanes(top, spec, frame, &facts, [&step, &near.last]);
        (out.beside).push(("m_axis_parity", last_stage(top, "extras_parity", &marks)));
    } else {
        tie_low(top, "m_axis_parity");
    }
    if spec.bypass() {
        let bypasses = last_stage(top, "extras_bypass", &!&facts.corrects);
        out.data = top.named("chosen_data", &(&out.data ^ &bypasses.gates(&out.errors)));
    }
    let errors = out.errors.only_if(spec.has_status(Status::Errors));
    out.beside.push(("m_axis_error", errors));
    out.beside.retain(|(_, signal)| signal.exists());
    (out, held)
}

/// High when the beat `near` the last stage goes into it. `before` is a stage earlier, or the same.
fn step(top: &mut Graph, advance: &Signal, [before, near]: [&Decoded; 2]) -> Signal {
    if before.valid.clock == near.valid.clock {
        return top.named("extras_step", &(advance & &near.valid));
    }
    // It enables many flip-flops, so it comes from one of its own.
    let step = Signal::wire("extras_step", 1, near.valid.clock);
    let steps_next = &near.ready_next & &advance.select(&before.valid, &near.valid);
    (top.instance("extras_stepper", Strobe { clocks: 1 }))
        .reads(pins![early = steps_next])
        .drives(pins![late = step]);
    step
}

fn tie_low(top: &mut Graph, port: &str) {
    let port = top.port(port);
    if port.exists() {
        top.assign(&port, &Signal::zeros(port.bits));
    }
}

/// In a frame of any length the decoder restores the punctured symbols, in the padding. They are no errors.
fn without_punctured(
    top: &mut Graph,
    spec: &Spec,
    (frame, held): (&Beats, usize),
    whole: &Decoded,
    advance: &Signal,
) -> Decoded {
    if !(spec.has_status(Status::Bits) && spec.variable_length && spec.puncture > 0) {
        return whole.clone();
    }
    let controls = [&frame.valid, advance, &whole.valid];
    let kept = queued(top, "kept", &frame.kept, controls, held);
    let mut out = whole.later(top, "padded", (advance, 1));
    out.errors = super::trim::in_lanes(top, "sent_errors", &kept, &out.errors);
    out
}

/// A flag for each lane of the beat that takes this `step`: it holds a check symbol.
fn parity_lanes(
    top: &mut Graph,
    spec: &Spec,
    frame: &Beats,
    facts: &Facts,
    [step, last]: [&Signal; 2],
) -> Signal {
    let lanes = spec.port_lanes();
    let marks = Signal::wire("behind_message", lanes, step.clock);
    let instance = if facts.message.exists() {
        let length_bits = facts.message.bits;
        top.instance("parity_lanes", VariableParity { lanes, length_bits })
    } else {
        let message = spec.code.k() * spec.codewords();
        top.instance("parity_lanes", FixedParity { lanes, message })
    };
    instance
        .reads(pins![message = facts.message, step = step, last = last])
        .drives(pins![marks = marks]);
    match frame.framing.last_lanes / spec.symbol_degree {
        used if used < lanes => last.select(&marks.slice(0, used).widened(lanes), &marks),
        _ => marks,
    }
}
