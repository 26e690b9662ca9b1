//! The decoder with the least latency for a frame in one beat: the logic of a word core between
//! an input register and the output register. It has no buffer, and stalls as a whole.

use super::{Axis, Decoder};
use crate::emit::counted;
use crate::graph::{Row, Signal, leaf, pins};
use crate::word::{self, Codeword, StageRegister, ValidLine};
use crate::{OnFailure, Ports, Spec};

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
    let pipeline = Codeword::decoder(spec).within(LEVELS);
    let (stages, shown) = (
        pipeline.depths.len(),
        spec.output_symbols() * spec.interleave,
    );
    let wire = |name: &str| {
        let bits = match name {
            "in_data" => input.data.bits,
            "in_erased" => input.user.bits,
            "out_data" => shown * spec.element_bits(),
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

    // What a message does not fill of the beat is zero.
    let data = match wire("out_data") {
        data if data.bits == output.data.bits => output.data.clone(),
        data => {
            let message = Signal::wire("message", data.bits, 0);
            top.assign(&output.data, &message.widened(output.data.bits));
            message
        }
    };
    let payload = [
        (&wire("out_corrected"), &output.corrected),
        (&wire("out_failed"), &output.failed),
        (&wire("out_data"), &data),
    ];
    output.register(&mut top, &valid, &ready_next, &payload);
    top.assign(&output.last, &Signal::ones(1));
    top.assign(&output.user, &output.failed.any());
    top.decide("fold", 1);
    top.about = vec![
        format!("Decoder for {}. It {}.", spec.title(), spec.promise()),
        format!(
            "A frame is one beat, with lane 0 in the low bits. It comes out {} clocks after it went \
             in. There is no buffer: a stalled output stops the whole pipeline.",
            stages + 1
        ),
    ];
    Decoder::of_whole_frames(top, stages + 1)
}
