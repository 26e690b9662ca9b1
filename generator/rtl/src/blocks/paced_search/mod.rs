//! The Chien search, the error values and the verdict, as one pipeline that the output can stall.
//!
//! Each beat's errors are then added as they are found, and need no memory.

mod sums;

use std::sync::Arc;

use rsforge_codec::{Search, Solution, Symbol};

use super::chien::{ChienCell, Terms, root_lanes};
use super::forney::dual_network;
use super::key_equation::epibma::Held;
use crate::Spec;
use crate::emit::counted;
use crate::field::{GfGatedProduct, Inverse, PRODUCT_LATENCY};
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
leaf! {
    Verdict("verdict", Template = "blocks/paced_search/verdict.v", Clock) {
        lanes: usize,
        words: usize,
        count_bits: usize,
        registers: usize,
    }
}
leaf! {
    Schedule("sweep", Template = "blocks/paced_search/sweep.v", Reset) {
        beats: usize,
        stored_beats: usize,
        sums_offset: usize,
        out_offset: usize,
    }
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
        let (m, count_bits) = (spec.code.field().m() as usize, spec.count_bits());
        let (solved, lanes, places) = (&held.solved, spec.lanes, spec.lanes * words);
        let (network, to_wire) = (sums::network(spec, words, &terms), dual_network(spec));
        let steps = Vec::from_iter(
            terms
                .steps(spec)
                .into_iter()
                .flat_map(|step| vec![step; words]),
        );
        let (start, sums_offset) = (solved.valid.clock, 1 + network.latency());
        // A register stands behind the inverter, as behind the buffer's RAM.
        let out_offset = sums_offset + PRODUCT_LATENCY + inverse.latency + 1;

        let wire = |name: &str, bits, offset| Signal::wire(name, bits, start + offset);
        let [advance, stalled, load, sums_last, first, verdict_next] = [
            "advance",
            "stalled",
            "load",
            "sums_last",
            "count_first",
            "verdict_next",
        ]
        .map(|name| wire(name, 1, 0));
        let [odd_parts, values] =
            ["odd_parts", "values"].map(|name| wire(name, places * m, sums_offset));
        let roots = wire("roots", places, sums_offset + 1);
        let last_offset = out_offset + beats.span();
        let out = Paced {
            errors: wire("errors", places * m, out_offset),
            valid: wire("out_valid", 1, out_offset),
            last: wire("out_last", 1, last_offset),
            failed: wire("out_failed", words, last_offset),
            count: wire("out_count", words * count_bits, last_offset),
            ready_next: wire("out_ready_next", 1, 0),
            fetch: wire("fetch", 1, out_offset - 2),
            give: wire("give", 1, out_offset - 1),
            waiting: wire("waiting", 1, 0),
            period: spec.beats(),
        };

        let schedule = Schedule {
            beats: spec.beats(),
            stored_beats: beats.stored.beats,
            sums_offset,
            out_offset,
        };
        top.decide("search_latency", out_offset);
        top.instance("sweep", schedule)
            .reads(pins![solved_next = held.next, ready_next = out.ready_next])
            .drives(pins![
                advance = advance,
                stalled = stalled,
                load = load,
                waiting = out.waiting,
                sums_last = sums_last,
                count_first = first,
                verdict_next = verdict_next,
                fetch = out.fetch,
                give = out.give,
                out_valid = out.valid,
                out_last = out.last,
            ]);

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
                enable = advance,
                load = load,
                locator = solved.locator,
                evaluator = solved.evaluator,
                last = sums_last,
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
                enable = advance,
                give = out.give,
                odd_parts = odd_parts,
                values = values,
                roots = roots
            ])
            .drives(pins![errors = out.errors]);

        let verdict = Verdict {
            lanes,
            words,
            count_bits,
            registers: inverse.latency,
        };
        top.instance("verdict", verdict)
            .shown(Row::Beside, "counts the roots")
            .reads(pins![
                enable = !&stalled,
                load = load,
                error_count = solved.error_count,
                uncorrectable = solved.uncorrectable,
                flags = roots,
                first = first,
                verdict_next = verdict_next,
            ])
            .drives(pins![count = out.count, failed = out.failed]);

        let mut watch = |block, valid: &str, clocks, wires: &[(&Signal, usize)]| {
            let probe = top.watch(block, &wire(valid, 1, 0), clocks, wires);
            top.stalls(probe, &advance)
        };
        let (stored, at) = (beats.stored.beats, |offset| {
            format!("sweep.stored_q[{offset}]")
        });
        let results = [
            (&solved.locator, m),
            (&solved.evaluator, m),
            (&solved.uncorrectable, 1),
        ];
        let search = Self {
            solver: watch("solver", "sweep.starts", 1, &results),
            sums: watch(
                "chien",
                &at(sums_offset),
                stored,
                &[(&odd_parts, m), (&values, m)],
            ),
            roots: watch("chien", &at(sums_offset + 1), stored, &[(&roots, 1)]),
            errors: watch("forney", "out_valid", stored, &[(&out.errors, m)]),
            verdict: watch(
                "verdict",
                "out_last",
                1,
                &[(&out.failed, 1), (&out.count, count_bits)],
            ),
            shown: stored * lanes,
            terms,
        };
        (search, out)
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
