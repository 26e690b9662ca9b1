//! The search for the roots alone, where other blocks find the error values.

use rsforge_codec::Symbol;

use super::{ChienCell, root_lanes};
use crate::Spec;
use crate::blocks::key_equation::Solved;
use crate::blocks::sweep;
use crate::emit::counted;
use crate::graph::{Constant, Graph, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::network::{Map, Weights, numbered};
use crate::stream::Beats;

leaf! {
    Search("chien", Template = "blocks/chien/locator.v", Clock) in field {
        lanes: usize,
        root_lanes: usize,
        beats: usize,
        t: usize,
        network_latency: usize,
        steps: Vec<Constant>,
    }
    with { network: Weights }
    uses |p| [ChienCell {}, p.network]
}

#[derive(Debug, Clone)]
pub struct Roots {
    pub roots: Signal,
    /// As those of [`Chien`](super::Chien).
    pub last: Signal,
    pub allowed: Signal,
    probe: ProbeId,
}

impl Roots {
    /// Symbol `origin` has the locator 1.
    pub fn wire(
        top: &mut Graph,
        spec: &Spec,
        origin: usize,
        beats: &Beats,
        solved: &Solved,
    ) -> Self {
        let (code, lanes, t) = (&spec.code, spec.lanes, spec.degree());
        let field = code.field();
        // Term j goes with x^(j - t/2), so that the terms come in inverse pairs. The order is odd.
        let half = field.order().div_ceil(2) as i64;
        let ratios = Vec::from_iter((0..=t).map(|j| code.beta(j as i64 - t as i64 * half)));
        let part = |lane: usize, term: usize, x: Symbol| {
            field.mul(x, field.pow(ratios[term], lane as i64 - origin as i64))
        };
        let map = Map {
            block: "chien_net".to_owned(),
            about: format!(
                "The sums of the Chien search. For lane i, the locator's term l<j> is moved on by \
                 i - {origin} positions."
            ),
            bits: field.m(),
            inputs: numbered("l", 0..t + 1),
            outputs: numbered("sum", 0..lanes),
            part: &part,
        };
        let network = Weights::geometric(spec, map, &ratios);
        let step = |&ratio| Constant::new(field, field.pow(ratio, lanes as i64));
        let steps = Vec::from_iter(ratios.iter().map(step));

        let clock = solved.valid.clock + 1 + network.latency();
        let roots = Signal::wire("roots", lanes, clock + 1);
        let last = Signal::wire("sums_last", 1, clock);
        let allowed = Signal::wire("allowed", lanes, clock).only_if(beats.kept.exists());
        let search = Search {
            lanes,
            root_lanes: if allowed.exists() {
                lanes
            } else {
                root_lanes(spec)
            },
            beats: spec.beats(),
            t,
            network_latency: network.latency(),
            steps: steps.clone(),
            network,
        };
        top.instance("chien", search)
            .shown(Row::Arithmetic, counted(lanes, "place") + " a clock")
            .scales("stepper.scale", &steps)
            .reads(pins![
                load = solved.valid,
                locator = solved.locator,
                last = last,
                allowed = allowed.or_else(Signal::ones(lanes)),
            ])
            .drives(pins![roots = roots]);
        Self {
            probe: sweep::watch(top, "chien", beats, solved, (&roots, 1)),
            roots,
            last,
            allowed,
        }
    }

    pub fn predict(&self, trace: &mut Trace, roots: &[bool]) {
        trace.record(self.probe, roots.iter().map(|&root| root.into()));
    }
}
