//! The rest of a joint decoder whose errors are at the locator's roots.

use rsforge_codec::Joint;

use super::solver::Solver;
use super::{Columns, Locating, in_turn};
use crate::Spec;
use crate::blocks::chien::{self, ChienCell, Evaluations, Terms};
use crate::blocks::sweep::{self, Expected, Findings, Sweep};
use crate::blocks::verdict::Verdict;
use crate::blocks::{changes, extension, forney};
use crate::emit::counted;
use crate::families::{Decoding, Outcome, Predict, Word};
use crate::field::{GfScale, Inverse};
use crate::graph::{Constant, Graph, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::network::Weights;
use crate::stream::{Beats, Delay};

leaf! {
    ChienRing("chien_ring", Template = "families/joint/chien_ring.v", Clock)
    uses |_| [GfScale {}]
}
leaf! {
    Search("chien", Template = "families/joint/chien.v", Clock) in field {
        lanes: usize,
        root_lanes: usize,
        groups: usize,
        ways: usize,
        moves: usize,
        t: usize,
        locator_latency: usize,
        evaluator_latency: usize,
        extended: bool,
        scale: Constant,
        steps: Vec<Constant>,
    }
    with { network: Weights, evaluator_network: Weights }
    uses |p| [
        p.network,
        p.evaluator_network,
        Delay::ANY,
        (p.ways == 1).then_some(ChienCell {}),
        (p.ways > 1).then_some(ChienRing {}),
    ]
}

#[derive(Debug)]
struct Model {
    locating: Locating,
    polynomials: ProbeId,
    roots: ProbeId,
    sweep: Sweep,
}

pub fn wire(top: &mut Graph, spec: &Spec, joint: &Joint, beats: &Beats) -> Decoding {
    let columns = Columns::new(spec, joint);
    let solver = Solver::new(&columns, Vec::new());
    let locating = columns.locate(top, beats, solver);
    let Locating {
        columns,
        solved,
        period,
        ..
    } = &locating;
    let (word, m) = (&columns.word, spec.code.field().m() as usize);
    let wires = [(&solved.locator, m), (&solved.evaluator, m)];
    let polynomials = top.watch("solver", &solved.valid, 1, &wires);
    let expected = Expected::watch(top, word);

    let (evaluations, new_roots) = search(top, &locating);
    let roots = sweep::watch(top, "chien", beats, solved, (&evaluations.roots, 1));
    let (inverse, verdict) = (Inverse::new(word), Verdict::new(word, word.lanes, true));
    let values = forney::wire(top, word, "values", (&inverse, &verdict), &evaluations);
    let [errors, count] = changes::wire(top, word, solved, &values, columns.ways);
    let found = Findings {
        verdict,
        roots: new_roots,
        sums_last: Signal::none(),
        errors,
        block: "forney",
        count,
    };
    let (sweep, corrections) = Sweep::wire(top, word, (beats, *period), (solved, expected), found);
    let model = Model {
        locating: locating.clone(),
        polynomials,
        roots,
        sweep,
    };
    locating.decoding(corrections, model)
}

/// Also returns the roots as they are counted: once for each column.
fn search(top: &mut Graph, locating: &Locating) -> (Evaluations, Signal) {
    let Locating {
        columns, solved, ..
    } = locating;
    let (word, code, field) = (&columns.word, &columns.word.code, columns.word.code.field());
    let (m, lanes, t, origin) = (
        field.m() as usize,
        word.lanes,
        word.degree(),
        word.middle_lane(),
    );
    let silence = vec![vec![0; code.parity()]; columns.joint.sequence_lengths().len()];
    let terms = Terms::new(word, origin, &columns.joint.solve(&silence, &[], t)[0]);
    let network = terms.network(word, "chien_net", 0..t + 1);
    let evaluator_network = terms.network(word, "evaluator_net", t + 1..2 * t + 1);

    let extended = extension::is_extended(word);
    let scale = if extended {
        let steps = field.pow(code.root(0), ((word.beats() - 1) * lanes) as i64);
        field.inv(field.mul(steps, code.check(0, code.n() - 1, origin)))
    } else {
        1
    };
    let (steps, scale) = (terms.steps(word), Constant::new(field, scale));
    let clock = solved.valid.clock + 1 + network.latency().max(evaluator_network.latency());
    let out = Evaluations {
        numerators: Signal::wire("numerators", lanes * columns.groups * m, clock),
        denominators: Signal::wire("denominators", lanes * m, clock),
        roots_next: Signal::none(),
        roots: Signal::wire("roots", lanes, clock + 1),
    };
    let new_roots = Signal::wire("new_roots", lanes, clock + 1);
    let search = Search {
        lanes,
        root_lanes: chien::root_lanes(word),
        groups: columns.groups,
        ways: columns.ways,
        moves: word.beats(),
        t,
        locator_latency: network.latency(),
        evaluator_latency: evaluator_network.latency(),
        extended,
        scale: scale.clone(),
        steps: steps.clone(),
        network,
        evaluator_network,
    };
    let search = (top.instance("chien", search))
        .shown(Row::Arithmetic, counted(lanes, "place") + " a clock")
        .scales("scale", &steps[..=t])
        .reads(pins![
            load = solved.valid,
            locator = solved.locator,
            evaluator = solved.evaluator,
            length = solved.error_count,
        ])
        .drives(pins![
            numerators = out.numerators,
            denominators = out.denominators,
            roots = out.roots,
            new_roots = new_roots,
        ]);
    for group in 0..columns.groups {
        search
            .scales(
                &format!("{}.stepper.scale", columns.cells(group)),
                &steps[t + 1..],
            )
            .scales(
                &format!("g_group[{group}].scale"),
                std::slice::from_ref(&scale),
            );
    }
    (out, new_roots)
}

impl Predict for Model {
    fn predict(&self, frame: &Word, trace: &mut Trace) -> Outcome {
        let (columns, solutions) = (&self.locating.columns, self.locating.predict(frame, trace));
        let evaluators = in_turn(solutions.iter().map(|own| &own.evaluator[..]));
        trace.record(
            self.polynomials,
            [&solutions[0].locator[..], &evaluators].concat(),
        );

        let (sent, origin) = (columns.word.padded_symbols(), columns.word.middle_lane());
        let search = |solution| columns.joint.search(sent, solution, origin);
        let searches = Vec::from_iter(solutions.iter().map(search));
        let in_each_way = |&root: &bool| vec![root.into(); columns.ways];
        trace.record(self.roots, searches[0].roots.iter().flat_map(in_each_way));

        let errors = in_turn(searches.iter().map(|own| &own.errors[..sent]));
        let (failed, counts) = (searches[0].corrected.is_none(), columns.weights(&errors));
        (self.sweep).predict(trace, solutions[0].errors, &errors, (failed, &counts));
        let counts = counts.into_iter().map(|count| (!failed).then_some(count));
        Outcome {
            errors,
            counts: counts.collect(),
        }
    }
}
