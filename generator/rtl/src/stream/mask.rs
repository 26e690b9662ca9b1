//! The encoder's part in `--parity-mask`: inverters on either side of the divider.
//!
//! A word under the mask for erased pages is the inverse of the plain codeword of the inverted message.
//! That holds for any length and any t, so no constant has to be stored.

use rsforge_codec::ParityMask;

use super::Framing;
use super::extras::FixedParity;
use crate::Spec;
use crate::graph::{Graph, Pins, Signal, pins};

/// The lanes in use, in a beat that `ends` a stream or in another.
fn in_use(framing: &Framing, lanes: usize, ends: &Signal) -> Signal {
    match framing.last_lanes {
        used if used < lanes => {
            ends.select(&Signal::ones(used).widened(lanes), &Signal::ones(lanes))
        }
        _ => Signal::ones(lanes),
    }
}

/// Changes the `beat` among the wires `between` the framer and the divider.
pub fn before_divider(top: &mut Graph, spec: &Spec, message: &Framing, between: &mut Pins) {
    if spec.code.parity_mask() != ParityMask::Erased {
        return;
    }
    let wire = |name: &str| {
        let found = between.iter().position(|pin| pin.0 == name);
        found.expect("the framer has it")
    };
    let [beat, parity] = ["beat", "parity"].map(wire);
    let lanes = match spec.is_variable() {
        true => between[wire("message")].1.clone(),
        false => {
            (!&between[parity].1).gates(&in_use(message, spec.lanes, &between[wire("mixed")].1))
        }
    };
    between[beat].1 = top.named("inverted_beat", &(&between[beat].1 ^ &lanes));
}

/// The beats that are sent, for those that are `coded`. Each moves on with `step`.
pub fn behind_divider(
    top: &mut Graph,
    spec: &Spec,
    frame: &Framing,
    [coded, keep, last, step]: [&Signal; 4],
) -> Signal {
    let (lanes, message) = (spec.lanes, spec.code.k() * spec.interleave);
    let inverted = match spec.code.parity_mask() {
        ParityMask::Erased => Signal::none(),
        ParityMask::Invert => {
            let marks = Signal::wire("behind_message", lanes, coded.clock);
            (top.instance("parity_lanes", FixedParity { lanes, message }))
                .reads(pins![step = step, last = last])
                .drives(pins![marks = marks]);
            marks
        }
        _ => return coded.clone(),
    };
    let inverted = &inverted & &keep.or_else(in_use(frame, lanes, last));
    top.named("masked", &(coded ^ &inverted))
}
