//! The two tops of a word core: the logic of each codeword, and a line for `in_valid` beside it.

use std::sync::Arc;

use super::stages::Pipeline;
use super::{Codeword, ValidLine};
use crate::emit::counted;
use crate::graph::{Clocking, Graph, Module, Signal, pins};
use crate::stream::{Decoder, Encoder, Framing, carried};
use crate::{Direction, Port, Ports, Spec};

pub fn encoder(spec: &Spec) -> Encoder {
    let pipeline = Codeword::encoder(spec).registered(spec.stages);
    let about = format!(
        "Systematic encoder for {}. `out_data` is `in_data` with the check symbols above it.",
        spec.title()
    );
    Encoder {
        top: top(
            "encoder",
            spec,
            &Ports::new(spec).encoder,
            (pipeline, about),
        ),
        framing: Framing::new(spec.code.k() * spec.interleave, spec.lanes, 1),
        latency: spec.stages,
    }
}

pub fn decoder(spec: &Spec) -> Decoder {
    let pipeline = Codeword::decoder(spec).registered(spec.stages);
    let idle = pipeline.depths.iter().filter(|&&depth| depth == 0).count();
    let about = format!(
        "Decoder for {}. It {}. An uncorrectable codeword is output unchanged.",
        spec.title(),
        spec.promise()
    );
    let top = top(
        "decoder",
        spec,
        &Ports::new(spec).decoder,
        (pipeline, about),
    );
    let mut decoder = Decoder::of_whole_frames(top, spec.stages);
    if idle > 0 {
        decoder.notes.push(format!(
            "the decoder's logic cannot be cut finer than into {}, so more only delay it",
            counted(spec.stages - idle, "stage")
        ));
    }
    decoder
}

fn top(name: &'static str, spec: &Spec, ports: &[Port], own: (Pipeline, String)) -> Graph {
    let (pipeline, about) = own;
    let empty = Graph::top(name, Clocking::None, ports);
    let (mut top, port) = (empty.clone(), |name: &str| empty.port(name));
    if spec.interleave == 1 {
        top.items.clone_from(&pipeline.graph.items);
        describe(&mut top, &pipeline);
    } else {
        side_by_side(&mut top, spec, pipeline, port);
    }
    if spec.sideband() > 0 {
        let mark = carried(
            &mut top,
            "mark",
            &port("in_mark"),
            (&port("enable"), spec.stages),
        );
        top.assign(&port("out_mark"), &mark);
    }
    let timing = match spec.stages {
        0 => "It is combinational, with no clock.".to_owned(),
        stages => {
            top.clocking = Clocking::Reset;
            (top.instance("valid_line", ValidLine { stages }))
                .reads(pins![enable = port("enable"), early = port("in_valid")])
                .drives(pins![late = port("out_valid")]);
            format!(
                "It accepts a word on each clock with `enable`, and outputs the result {} later. A \
                 wire such as `x_q2` is `x` after the register of stage 2.",
                counted(stages, "such clock")
            )
        }
    };
    top.about = vec![about, format!("Symbol 0 is in the low bits. {timing}")];
    top
}

/// Adds the `pipeline` once for each codeword of a frame. `wire` gives the frame's wire for each of
/// its ports.
pub fn side_by_side(
    top: &mut Graph,
    spec: &Spec,
    mut pipeline: Pipeline,
    wire: impl Fn(&str) -> Signal,
) {
    describe(top, &pipeline);
    let about =
        "Logic for one codeword. A wire such as `x_q2` is `x` after the register of stage 2.";
    pipeline.graph.about = vec![about.to_owned()];
    let ports = pipeline.graph.ports.clone();
    let (module, depth): (Arc<dyn Module>, _) = (Arc::new(pipeline.graph), spec.interleave);
    for number in 0..depth {
        let instance = top.shared(format!("codeword{number}"), module.clone());
        for (direction, port) in &ports {
            let (name, unit) = match port.name() {
                Some("enable") => ("enable", 0),
                Some("cfg_correct") => ("cfg_correct", 0),
                Some("out_error") => ("out_error", spec.element_bits()),
                Some("out_bits_set") => ("out_bits_set", port.bits),
                Some("out_bits_cleared") => ("out_bits_cleared", port.bits),
                Some("out_erasures") => ("out_erasures", port.bits),
                Some("in_data") => ("in_data", spec.element_bits()),
                Some("in_erased") => ("in_erased", 1),
                Some("out_data") => ("out_data", spec.element_bits()),
                Some("out_failed") => ("out_failed", 1),
                _ => ("out_corrected", port.bits),
            };
            let mut own = wire(name);
            if depth > 1 && unit > 0 {
                let lows = (number * unit..own.bits).step_by(depth * unit).rev();
                own = Signal::concat(&Vec::from_iter(lows.map(|low| own.slice(low, unit))));
            }
            match direction {
                Direction::Input => instance.reads(vec![(name, own)]),
                Direction::Output => instance.drives(vec![(name, own)]),
            };
        }
    }
}

/// Tells the manifest and the data sheet.
fn describe(top: &mut Graph, pipeline: &Pipeline) {
    let list = |numbers: &[usize]| Vec::from_iter(numbers.iter().map(usize::to_string)).join(", ");
    top.facts.clone_from(&pipeline.graph.facts);
    top.decisions.clone_from(&pipeline.graph.decisions);
    top.decide("errors", "direct");
    top.decide("stage_levels", pipeline.depths.clone());
    top.fact("estimated LUT levels per stage", list(&pipeline.depths));
    if !pipeline.registers.is_empty() {
        let bits = list(&pipeline.registers);
        top.fact(
            "register bits per codeword in each stage, before synthesis",
            bits,
        );
    }
}
