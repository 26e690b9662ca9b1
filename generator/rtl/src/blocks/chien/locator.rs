//! The search for the roots alone, where other blocks find the error values or they are all 1.

use rsforge_codec::Symbol;

use super::{ChienCell, root_lanes};
use crate::Spec;
use crate::blocks::key_equation::Solved;
use crate::blocks::sweep;
use crate::emit::counted;
use crate::graph::{Constant, Graph, Instance, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::network::{Map, RowCost, Timing, Weights, numbered};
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

/// Its constants, before it is wired.
pub struct RootSearch {
    network: Weights,
    steps: Vec<Constant>,
}

impl RootSearch {
    /// Symbol `origin` has the locator 1. One that `is_stallable` needs the port `enable`.
    pub fn new(spec: &Spec, origin: usize, is_stallable: bool) -> Self {
        let (code, lanes, t) = (&spec.code, spec.lanes, spec.degree() as i64);
        let field = code.field();
        // Term j goes with x^(j - t/2), so that the terms come in inverse pairs. The order is odd.
        // A binary code's large field keeps small whole powers sparse, which is worth a lone term.
        let middle = match spec.is_binary() {
            true => t / 2,
            false => t * field.order().div_ceil(2) as i64,
        };
        let ratios = Vec::from_iter((0..=t).map(|j| code.beta(j - middle)));
        let part = |lane: usize, term: usize, x: Symbol| {
            field.mul(x, field.pow(ratios[term], lane as i64 - origin as i64))
        };
        let map = Map {
            block: "chien_net".to_owned(),
            about: format!(
                "Chien search sums. Lane i adds the error locator's terms l<j>, each advanced by i \
                 - {origin} positions."
            ),
            bits: field.into(),
            inputs: numbered("l", 0..ratios.len()),
            outputs: numbered("sum", 0..lanes),
            part: &part,
        };
        let (beats, cost) = (spec.beats(), |_| RowCost::Tree);
        let step = |&ratio| Constant::new(field, field.pow(ratio, lanes as i64));
        Self {
            network: match is_stallable {
                true => Weights::build(spec, map, beats, &|_, _, _| 0, cost, Timing::Stallable),
                false => Weights::geometric(spec, map, &ratios),
            },
            steps: ratios.iter().map(step).collect(),
        }
    }

    /// The clocks from the load to the sums. The roots take one more.
    pub fn sums_offset(&self) -> usize {
        1 + self.network.latency()
    }

    /// Adds it, for the caller to connect its `load` and its `last`. Also returns the roots.
    pub fn wire<'a>(
        self,
        top: &'a mut Graph,
        spec: &Spec,
        solved: &Solved,
        allowed: &Signal,
    ) -> (&'a mut Instance, Signal) {
        let (lanes, steps) = (spec.lanes, self.steps.clone());
        let roots = Signal::wire("roots", lanes, solved.valid.clock + self.sums_offset() + 1);
        let search = Search {
            lanes,
            root_lanes: match allowed.exists() {
                true => lanes,
                false => root_lanes(spec),
            },
            beats: spec.beats(),
            t: spec.degree(),
            network_latency: self.network.latency(),
            steps: self.steps,
            network: self.network,
        };
        let instance = (top.instance("chien", search))
            .shown(Row::Arithmetic, counted(lanes, "place") + " a clock")
            .scales("stepper.scale", &steps)
            .reads(pins![
                locator = solved.locator,
                last_is_wrong = solved.last_is_wrong,
                allowed = allowed.or_else(Signal::ones(lanes)),
            ])
            .drives(pins![roots = roots]);
        (instance, roots)
    }
}

/// Such a search that never waits.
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
        let search = RootSearch::new(spec, origin, false);
        let clock = solved.valid.clock + search.sums_offset();
        let last = Signal::wire("sums_last", 1, clock);
        let allowed = Signal::wire("allowed", spec.lanes, clock).only_if(beats.kept.exists());
        let (instance, roots) = search.wire(top, spec, solved, &allowed);
        instance.reads(pins![load = solved.valid, last = last]);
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
