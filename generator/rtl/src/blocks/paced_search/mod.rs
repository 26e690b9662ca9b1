//! The Chien search, the error values and the verdict, as one pipeline that the output can stall.
//!
//! Each beat's errors are then added as they are found, and need no memory.

mod pace;
mod sums;

use std::sync::Arc;

pub use pace::Pace;
use rsforge_codec::{Search, Solution, Symbol};

use super::chien::{ChienCell, Terms, root_lanes};
use super::forney::dual_network;
use super::key_equation::epibma::Held;
use crate::Spec;
use crate::emit::counted;
use crate::field::{GfGatedProduct, Inverse};
use crate::graph::{Constant, Graph, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::network::Network;
use crate::stream::{Beats, Paced};

leaf! {
    Chien("chien", Template = "blocks/paced_search/chien.v", Clock) in field {
        lanes: usize,
        root_lanes: usize,
        words: usize,
        t: usize,
        network_latency: usize,
        steps: Vec<Constant>,
    }
    with { network: Arc<Network> }
    uses |p| [ChienCell {}, p.network]
}
leaf! {
    Forney("forney", Template = "blocks/paced_search/forney.v", Clock) in field {
        lanes: usize,
        inverse_latency: usize,
        dual_basis: bool,
    }
    with { inverse: Arc<Inverse>, to_wire: Option<Arc<Network>> }
    uses |p| [GfGatedProduct {}, p.inverse, p.to_wire]
}

#[derive(Debug, Clone)]
pub struct PacedSearch {
    terms: Terms,
    /// The symbols of a codeword that the probes see.
    shown: usize,
    solver: ProbeId,
    sums: ProbeId,
    roots: ProbeId,
    errors: ProbeId,
    verdict: ProbeId,
}

impl PacedSearch {
    /// `spec` is for one of the `words` that share each beat.
    pub fn wire(
        top: &mut Graph,
        (spec, words): (&Spec, usize),
        (terms, inverse): (Terms, &Arc<Inverse>),
        beats: &Beats,
        held: &Held,
    ) -> (Self, Paced) {
        let m = spec.code.field().m() as usize;
        let (solved, lanes, places) = (&held.solved, spec.lanes, spec.lanes * words);
        let (network, to_wire) = (sums::network(spec, words, &terms), dual_network(spec));
        let steps = Vec::from_iter(
            terms
                .steps(spec)
                .into_iter()
                .flat_map(|step| vec![step; words]),
        );
        let (start, sums_offset) = (solved.valid.clock, 1 + network.latency());
        // The product and a register behind the inverter take as long as the verdict.
        let offsets = [sums_offset, inverse.latency];
        let pace = Pace::wire(top, (spec, words), (beats, held), offsets);
        let [odd_parts, values] =
            ["odd_parts", "values"].map(|name| Signal::wire(name, places * m, start + sums_offset));
        let roots = Signal::wire("roots", places, start + sums_offset + 1);

        let chien = Chien {
            lanes,
            root_lanes: root_lanes(spec),
            words,
            t: spec.degree(),
            network_latency: network.latency(),
            steps: steps.clone(),
            network,
        };
        top.instance("chien", chien)
            .shown(Row::Arithmetic, counted(places, "place") + " a clock")
            .scales("stepper.scale", &steps)
            .reads(pins![
                enable = pace.advance,
                load = pace.load,
                locator = solved.locator,
                evaluator = solved.evaluator,
                last = pace.sums_last,
            ])
            .drives(pins![odd_parts = odd_parts, values = values, roots = roots]);

        let forney = Forney {
            lanes: places,
            inverse_latency: inverse.latency,
            dual_basis: to_wire.is_some(),
            inverse: inverse.clone(),
            to_wire,
        };
        top.instance("forney", forney)
            .shown(Row::Arithmetic, "error values")
            .reads(pins![
                enable = pace.advance,
                give = pace.out.give,
                odd_parts = odd_parts,
                values = values,
                roots = roots
            ])
            .drives(pins![errors = pace.out.errors]);

        pace.judge(top, solved, &roots);

        let results = [
            (&solved.locator, m),
            (&solved.evaluator, m),
            (&solved.uncorrectable, 1),
        ];
        let search = Self {
            solver: pace.watch_solver(top, &results),
            sums: pace.watch_search(top, &[(&odd_parts, m), (&values, m)]),
            roots: pace.watch_search(top, &[(&roots, 1)]),
            errors: pace.watch_errors(top, "forney", m),
            verdict: pace.watch_verdict(top),
            shown: beats.stored.beats * lanes,
            terms,
        };
        (search, pace.out)
    }

    /// Takes the solver's result and the search's for each word.
    pub fn predict(&self, trace: &mut Trace, spec: &Spec, words: &[(Solution, Search)]) {
        // Value `index` of each word in turn.
        let in_turn = |indices: std::ops::Range<usize>,
                       value: &dyn Fn(&Solution, &Search, usize) -> Symbol| {
            let of_each = |index| {
                words
                    .iter()
                    .map(move |(solution, search)| value(solution, search, index))
            };
            Vec::from_iter(indices.flat_map(of_each))
        };
        let terms = 0..spec.degree() + 1;
        let results = [
            in_turn(terms.clone(), &|solution, _, term| solution.locator[term]),
            in_turn(terms, &|solution, _, term| solution.evaluator[term]),
            in_turn(0..1, &|solution, _, _| solution.errors.is_none().into()),
        ];
        trace.record(self.solver, results.concat());

        let of_beat = |first: usize| {
            [sums::ODD, sums::VALUE].map(|sum| {
                in_turn(first..first + spec.lanes, &|solution, _, index| {
                    sums::value(spec, &self.terms, solution, sum, index)
                })
            })
        };
        trace.record(
            self.sums,
            (0..self.shown)
                .step_by(spec.lanes)
                .flat_map(of_beat)
                .flatten(),
        );
        let symbols = 0..spec.code.n();
        trace.record(
            self.roots,
            in_turn(symbols.clone(), &|_, search, index| {
                search.roots[index].into()
            }),
        );
        trace.record(
            self.errors,
            in_turn(symbols, &|_, search, index| search.errors[index]),
        );
        let status = [
            in_turn(0..1, &|_, search, _| search.corrected.is_none().into()),
            in_turn(0..1, &|_, search, _| {
                search.corrected.unwrap_or(0) as Symbol
            }),
        ];
        trace.record(self.verdict, status.concat());
    }
}
