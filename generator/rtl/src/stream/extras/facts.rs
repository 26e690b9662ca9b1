//! What is known of a frame at the decoder's input, and waits in a queue until the frame leaves.

use super::cells::{carried, sum, sum_stages};
use crate::graph::{Graph, Signal, leaf, pins};
use crate::stream::Beats;
use crate::{Output, Spec, Status, bits_for};

// The cell that other blocks have inside, with its parameters.
leaf! {
    FactQueue("frame_queue", Template = "stream/cells/frame_queue.v", Reset) {
        width: usize,
        address_bits: usize,
    }
}

/// Those that no port needs do not exist.
pub struct Facts {
    pub is_short: Signal,
    pub is_long: Signal,
    /// If that varies: the symbols of the message.
    pub message: Signal,
    pub erasures: Signal,
    pub corrects: Signal,
}

impl Facts {
    /// The clocks from a frame's last beat being taken until they are queued.
    pub fn latency(spec: &Spec) -> usize {
        match Self::counts_erasures(spec) {
            true => sum_stages(spec.port_lanes()) + 2,
            false => 2,
        }
    }

    fn counts_erasures(spec: &Spec) -> bool {
        spec.erasures && spec.has_status(Status::Erasures)
    }

    /// Gathers them from each `frame`, of which some are `held` at most. Returns those of the oldest,
    /// until it is popped.
    pub fn queue(
        top: &mut Graph,
        spec: &Spec,
        frame: &Beats,
        (held, pop): (usize, &Signal),
    ) -> Self {
        let framing = spec.has_status(Status::Framing);
        let shows_parity = framing && spec.output == Output::Codeword;
        let first = &frame.valid & &frame.first;
        let sampled = top.aligned("cfg_correct_q", &top.port("cfg_correct"), 1);
        let held_since = carried(top, "corrects_frame", &sampled, (&first, 1));
        let arriving = [
            frame.is_short.only_if(framing),
            frame.is_long.only_if(framing),
            frame.message.only_if(shows_parity),
            match sampled.exists() {
                true => frame.first.select(&sampled, &held_since.at(1)),
                false => Signal::none(),
            },
        ];
        let (pushed, ends) = (Self::latency(spec), Signal::strobe("frame_in", 1));
        top.assign(&ends, &(&frame.valid & &frame.last));
        let push = top.aligned("facts_valid", &ends, pushed);
        let word = top.aligned("facts", &Signal::concat(&arriving).at(1), pushed);
        let erasures = count_erasures(top, spec, frame);

        let [is_short, is_long, message, corrects] = arriving;
        let oldest =
            |name: &str, fact: &Signal| Signal::wire(format!("oldest_{name}"), fact.bits, 0);
        let facts = Self {
            is_short: oldest("short", &is_short),
            is_long: oldest("long", &is_long),
            message: oldest("message", &message),
            erasures: oldest("erasures", &erasures),
            corrects: oldest("corrects", &corrects),
        };
        let head = [
            &facts.erasures,
            &facts.is_short,
            &facts.is_long,
            &facts.message,
            &facts.corrects,
        ];
        let (word, head) = (Signal::concat([&erasures, &word]), Signal::concat(head));
        let queue = FactQueue {
            width: word.bits,
            address_bits: bits_for(held - 1),
        };
        (top.instance("fact_queue", queue))
            .reads(pins![push = push, word = word, pop = pop])
            .drives(pins![head = head]);
        facts
    }
}

fn count_erasures(top: &mut Graph, spec: &Spec, frame: &Beats) -> Signal {
    if !Facts::counts_erasures(spec) {
        return Signal::none();
    }
    // The framer flags punctured symbols too, in the padding.
    let flags = &frame.erased & &frame.kept.only_if(spec.puncture > 0);
    let stages = sum_stages(flags.bits);
    let step = top.aligned("flags_valid", &frame.valid, 1 + stages);
    let last = top.aligned("flags_last", &frame.last, 1 + stages);
    let total = Signal::wire("flag_count", spec.erasure_count_bits(), 2 + stages);
    sum(
        top,
        &total,
        &flags,
        (&Signal::ones(1), stages),
        [&step, &last],
    );
    total
}
