//! Parity from the syndromes of the message. It has no wide loop, and pays with a long delay line.

use std::sync::Arc;

use crate::Spec;
use crate::blocks::syndromes::{Layout, SyndromeCell, Syndromes};
use crate::graph::{Constant, leaf};
use crate::network::{Map, Network, RowCost, Timing, Weights, numbered};

/// A division with so many bits in its loop misses the clock of 25G Ethernet on an FPGA.
const SLOW_LOOP_BITS: usize = 128;

leaf! {
    Interpolating("divider", Template = "blocks/divider/interpolating.v", Reset) in field {
        lanes: usize,
        last_lanes: usize,
        beats: usize,
        parity: usize,
        syndrome_latency: usize,
        sum_latency: usize,
        tap_latency: usize,
        steps: Vec<Constant>,
        roots: Vec<Constant>,
    }
    with { evaluation: Weights, lagrange: Arc<Network>, taps: Arc<Network> }
    uses |p| [p.evaluation, SyndromeCell {}, p.lagrange, p.taps]
}

impl Interpolating {
    /// If a division would be slow, and the frames are single, whole codewords that are long enough.
    pub fn new(spec: &Spec) -> Option<Self> {
        let (code, field, r) = (&spec.code, spec.code.field(), spec.code.parity());
        let is_needed = !spec.is_variable()
            && spec.frame_symbols() == code.located()
            && spec.lanes.min(r) * spec.element_bits() >= SLOW_LOOP_BITS;
        let generator = code
            .generator()
            .filter(|own| is_needed && own.len() == r + 1 && r <= spec.beats())?;
        let layout = Layout::mirrored(spec);
        let Syndromes { network, steps, .. } = Syndromes::new(spec, layout);
        let roots = Vec::from_iter((0..r).map(|j| code.root(j)));
        // The sums count places from the origin, and the formula from the codeword's end.
        let weight = |j: usize| {
            let others = roots.iter().filter(|&&own| own != roots[j]);
            let slope = others.fold(1, |product, own| field.mul(product, own ^ roots[j]));
            field.mul(
                field.pow(roots[j], code.n() as i64 - 1 - layout.origin as i64),
                field.inv(slope),
            )
        };
        let weights = Vec::from_iter((0..r).map(weight));
        let build = |map| Network::build(map, |_| RowCost::Tree, Timing::Stallable);
        let to_sum = |_, j: usize, x| field.mul(x, weights[j]);
        let lagrange = build(Map {
            block: "lagrange_net".to_owned(),
            about: "The sum of s<j> / g'(root_j), each also times the power of root_j that its syndrome lacks.".to_owned(),
            bits: field.into(),
            inputs: numbered("s", 0..r),
            outputs: vec!["sum".to_owned()],
            part: &to_sum,
        });
        let to_tap = |i: usize, _, x| code.to_wire(field.mul(x, generator[i]));
        let taps = build(Map {
            block: "taps_net".to_owned(),
            about: "p<i> is x times coefficient i of the generator polynomial, from the highest."
                .to_owned(),
            bits: field.into(),
            inputs: vec!["x".to_owned()],
            outputs: numbered("p", 0..r),
            part: &to_tap,
        });
        Some(Self {
            lanes: spec.lanes,
            last_lanes: code.n() - (spec.beats() - 1) * spec.lanes,
            beats: spec.beats(),
            parity: r,
            syndrome_latency: network.latency(),
            sum_latency: lagrange.latency(),
            tap_latency: taps.latency(),
            steps,
            roots: roots
                .iter()
                .map(|&root| Constant::new(field, root))
                .collect(),
            evaluation: network.stallable("evaluation_net")?,
            lagrange,
            taps,
        })
    }

    pub fn latency(&self) -> usize {
        self.syndrome_latency + self.sum_latency + self.tap_latency + self.parity + 3
    }

    /// Each constant multiplier's path, and its factors.
    pub fn scales(&self) -> [(&'static str, Vec<Constant>); 2] {
        [
            ("horner.scale", self.steps.clone()),
            ("step", self.roots.clone()),
        ]
    }
}
