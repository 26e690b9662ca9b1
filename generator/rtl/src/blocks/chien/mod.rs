//! The Chien search: a register for each coefficient, and a network that sums them for each lane.

mod locator;
mod terms;

pub use locator::{RootSearch, Roots};
use rsforge_codec::{Solution, Symbol};
pub use terms::Terms;

use super::key_equation::Solved;
use super::sweep;
use crate::Spec;
use crate::emit::counted;
use crate::field::GfScale;
use crate::graph::{Constant, Graph, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::network::Weights;
use crate::stream::Beats;

leaf! { ChienCell("chien_cell", Template = "blocks/chien/cell.v", Clock) uses |_| [GfScale {}] }
leaf! {
    Search("chien", Template = "blocks/chien/chien.v", Clock) in field {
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

/// What a search gives for each beat.
#[derive(Debug, Clone)]
pub struct Evaluations {
    pub numerators: Signal,
    /// Unless the solver has divided already.
    pub denominators: Signal,
    /// If the search has them: the roots, as logic gives them from the sums.
    pub roots_next: Signal,
    /// A clock later.
    pub roots: Signal,
}

/// The lanes of a word's last beat in which a root counts.
pub fn root_lanes(spec: &Spec) -> usize {
    (spec.padded_symbols() - 1) % spec.lanes + 1
        - (spec.padded_symbols().saturating_sub(spec.code.located()))
}

#[derive(Debug, Clone)]
pub struct Chien {
    pub evaluations: Evaluations,
    /// If it needs them, for the sweep to drive: that the sums are those of the last beat,
    pub last: Signal,
    /// and for the reach: the lanes in which a root counts.
    pub allowed: Signal,
    terms: Terms,
    /// The symbols that the probes see of a word.
    shown: usize,
    denominators: Option<ProbeId>,
    numerators: ProbeId,
    roots: ProbeId,
}

impl Chien {
    pub fn wire(
        top: &mut Graph,
        spec: &Spec,
        terms: Terms,
        beats: &Beats,
        solved: &Solved,
    ) -> Self {
        let (m, lanes, t) = (spec.code.field().m() as usize, spec.lanes, spec.degree());
        let (network, steps) = (
            terms.network(spec, "chien_net", 0..2 * t + 1),
            terms.steps(spec),
        );
        let clock = solved.valid.clock + 1 + network.latency();
        let out = Evaluations {
            numerators: Signal::wire("numerators", lanes * m, clock),
            denominators: Signal::wire("denominators", lanes * m, clock).only_if(!terms.divided),
            roots_next: Signal::wire("roots_next", lanes, clock).only_if(!terms.divided),
            roots: Signal::wire("roots", lanes, clock + 1),
        };
        let allowed = Signal::wire("allowed", lanes, clock).only_if(beats.kept.exists());
        let root_lanes = if allowed.exists() {
            lanes
        } else {
            root_lanes(spec)
        };
        let last = Signal::wire("sums_last", 1, clock);
        let search = Search {
            lanes,
            root_lanes,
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
                // A word of one beat is never stepped.
                load = solved
                    .valid
                    .only_if(beats.span() > 0)
                    .or_else(Signal::ones(1)),
                locator = solved.locator,
                evaluator = solved.evaluator,
                last = last.or_else(Signal::zeros(1)),
                allowed = allowed.or_else(Signal::ones(lanes)),
            ])
            .drives(pins![
                numerators = out.numerators,
                denominators = out.denominators,
                roots_next = out.roots_next,
                roots = out.roots,
            ]);
        let mut watch = |wire, bits| sweep::watch(top, "chien", beats, solved, (wire, bits));
        Self {
            denominators: (!terms.divided).then(|| watch(&out.denominators, m)),
            numerators: watch(&out.numerators, m),
            roots: watch(&out.roots, 1),
            shown: beats.stored.beats * lanes,
            evaluations: out.clone(),
            last,
            allowed,
            terms,
        }
    }

    pub fn predict(&self, trace: &mut Trace, spec: &Spec, solution: &Solution, roots: &[bool]) {
        let (code, t) = (&spec.code, spec.degree());
        let cells = [&solution.locator[..], &solution.evaluator].concat();
        let sums = |summed: Vec<usize>| -> Vec<Symbol> {
            let term = |cell: usize, index| {
                let weight = self.terms.weight(spec, cell, index);
                code.field().mul(cells[cell], weight)
            };
            let sum = |index| summed.iter().fold(0, |sum, &cell| sum ^ term(cell, index));
            (0..self.shown).map(sum).collect()
        };
        let numerators = sums((t + 1..=2 * t).collect());
        if let Some(denominators) = self.denominators {
            trace.record(denominators, sums((1..=t).step_by(2).collect()));
            trace.record(self.numerators, numerators);
        } else {
            trace.record(self.numerators, numerators.iter().map(|&x| code.to_wire(x)));
        }
        trace.record(self.roots, roots.iter().map(|&root| root.into()));
    }
}
