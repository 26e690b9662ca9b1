//! The decoder with the least latency for a frame in one beat: the logic of a word core between
//! an input register and the output register. It has no buffer, and stalls as a whole.

use super::decoder::finish;
use super::{Axis, Beats, Decoded, Decoder, Framing};
use crate::emit::counted;
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::word::{self, Codeword, StageRegister, ValidLine};
use crate::{OnFailure, Ports, Spec, Status};

/// The levels of LUTs in a stage: about those of the full RiBM array.
const LEVELS: usize = 8;

leaf! { Intake("intake", Template = "stream/intake.v", Reset) }

pub fn serves(spec: &Spec) -> bool {
    let has_own_verdicts = spec.interleave == 1 || spec.on_failure == OnFailure::Flag;
    spec.wants_least_latency()
        && spec.lanes == spec.frame_symbols()
        && spec.definition().has_word_cores()
        && has_own_verdicts
        && !spec.is_variable()
        && word::check(spec).is_ok()
}

pub fn decoder(spec: &Spec) -> Decoder {
    let (mut top, input, output) = Axis::top("decoder", spec, &Ports::new(spec).decoder);
    let mut inner = spec.before_extras();
    (inner.extras.status).extend(spec.shows_errors().then_some(Status::Errors));
    let pipeline = Codeword::decoder(&inner).within(LEVELS);
    let (stages, shown) = (
        pipeline.depths.len(),
        inner.output_symbols() * spec.interleave,
    );
    let wire = |name: &str| {
        let bits = match name {
            "in_data" => input.data.bits,
            "in_erased" => input.user.bits,
            "out_data" | "out_error" => shown * spec.element_bits(),
            "out_failed" => output.failed.bits,
            "out_corrected" => output.corrected.bits,
            _ => 1,
        };
        Signal::wire(name, bits, 0)
    };
    let [enable, ready_next, offered, valid] =
        ["enable", "ready_next", "in_valid", "out_valid"].map(wire);
    (top.instance("intake", Intake {}))
        .reads(pins![
            ready_next = ready_next,
            s_axis_tvalid = input.valid,
            s_axis_tlast = input.last
        ])
        .drives(pins![
            s_axis_tready = input.ready,
            enable = enable,
            valid = offered
        ]);
    let d = Signal::concat([&input.user, &input.data]);
    let q = Signal::concat([&wire("in_erased"), &wire("in_data")]);
    (top.instance("framer", StageRegister { width: d.bits }))
        .shown(Row::Stream, "input register")
        .reads(pins![enable = enable, d = d])
        .drives(pins![q = q]);
    (top.instance("valid_line", ValidLine { stages }))
        .reads(pins![enable = enable, early = offered])
        .drives(pins![late = valid]);
    word::side_by_side(&mut top, spec, pipeline, wire);
    top.show("codeword0", Row::Stream, counted(stages, "stage"));

    let out = Decoded {
        errors: wire("out_error").only_if(spec.shows_errors()),
        last: Signal::ones(1),
        failed: wire("out_failed"),
        count: wire("out_corrected"),
        ready_next,
        ..Decoded::wires("out", wire("out_data").bits, 0, 0, stages)
    };
    let latency = if spec.has_extras() {
        let frame = as_framed(&mut top, spec, &input);
        let held = (&frame, stages, stages + 1);
        let out = finish(&mut top, spec, (&input, &output), held, out);
        top = top.pruned();
        out.valid.clock + 1
    } else {
        give(&mut top, &output, &out);
        stages + 1
    };
    top.decide("fold", 1);
    top.about = vec![
        format!("Decoder for {}. It {}.", spec.title(), spec.promise()),
        format!(
            "A frame is one beat. The latency is {latency} clocks. There is no FIFO: a stalled \
             output stops the whole pipeline. {}",
            spec.about_lanes()
        ),
    ];
    Decoder::of_whole_frames(top, latency)
}

/// What a framer would say of each frame.
fn as_framed(top: &mut Graph, spec: &Spec, input: &Axis) -> Beats {
    let framing = Framing::new(spec.frame_symbols(), spec.lanes, 0);
    let taken = Signal::strobe("taken", 0);
    top.assign(&taken, &(&input.valid & &input.ready));
    Beats {
        valid: top.aligned("frame_valid", &taken, 1),
        last: Signal::ones(1).at(1),
        erased: top.aligned("frame_erased", &input.user, 1),
        is_short: Signal::zeros(1).at(1),
        is_long: top.aligned("frame_long", &!&input.last, 1),
        ..Beats::new("frame", spec, framing.clone(), framing)
    }
}

fn give(top: &mut Graph, output: &Axis, out: &Decoded) {
    // What a message does not fill of the beat is zero.
    let mut data = output.data.clone();
    if out.data.bits < data.bits {
        data = Signal::wire("message", out.data.bits, 0);
        top.assign(&output.data, &data.widened(output.data.bits));
    }
    let payload = [
        (&out.count, &output.corrected),
        (&out.failed, &output.failed),
        (&out.data, &data),
    ];
    output.register(top, &out.valid, &out.ready_next, &payload);
    top.assign(&output.last, &out.last);
    top.assign(&output.user, &output.failed.any());
}
