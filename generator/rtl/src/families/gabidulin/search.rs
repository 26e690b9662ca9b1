//! What follows the solver: the locator's root space, the error's values, and their product.

use std::sync::Arc;

use rsforge_codec::{Code, Solution, Symbol};

use super::solver::squared;
use crate::blocks::chien::ChienCell;
use crate::blocks::gauss::{GaussStage, STAGE_LATENCY};
use crate::blocks::key_equation::Solved;
use crate::blocks::syndromes::Sums;
use crate::emit::counted;
use crate::families::Outcome;
use crate::families::joint::in_turn;
use crate::field::{GfProduct, GfSum, Inverse, squarer};
use crate::graph::{Constant, Graph, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::network::Network;
use crate::stream::{
    Beats, Corrections, Counter, FrameQueue, Strobe, Timer, Turns, Window, queue_bits,
};
use crate::{Algorithm, Fold, Spec};

/// The elimination stages that all value solvers may have together. Each has two multipliers.
const MOST_STAGES: usize = 32;

leaf! { PivotCell("pivot_cell", Template = "families/gabidulin/pivot_cell.v", Clock) }
leaf! { RankCount("rank_count", Template = "families/gabidulin/rank_count.v", Clock) }
leaf! {
    RootSpace("root_space", Template = "families/gabidulin/root_space.v", Reset)
    with { rows: Arc<Network> }
    uses |p| [GfSum {}, ChienCell {}, PivotCell {}, p.rows]
}
leaf! {
    RootSearch("root_search", Template = "families/gabidulin/root_search.v", Reset) in field {
        n: usize,
        t: usize,
        count_bits: usize,
        copies: usize,
        queue_bits: usize,
        steps: Vec<Constant>,
    }
    with { space: RootSpace }
    uses |p| [Turns {}, p.space, Strobe::ANY, FrameQueue {}]
}
leaf! {
    ValueSolver("value_solver", Template = "families/gabidulin/value_solver.v", Reset)
    with { networks: Vec<Arc<Network>>, inverse: Arc<Inverse> }
    uses |p| [Window {}, Counter::ANY, p.networks, GaussStage {}, p.inverse, GfProduct {}]
}
leaf! {
    ErrorValues("error_values", Template = "families/gabidulin/error_values.v", Reset) in field {
        n: usize,
        t: usize,
        words: usize,
        degree: usize,
        count_bits: usize,
        counts_ranks: bool,
        inverse_latency: usize,
        copies: usize,
        syndrome_queue_bits: usize,
        queue_bits: usize,
    }
    with { solver: ValueSolver }
    uses |p| [FrameQueue {}, Turns {}, p.counts_ranks.then_some(RankCount {}), p.solver]
}
leaf! {
    Corrector("corrector", Template = "families/gabidulin/corrector.v", Reset) in degree {
        n: usize,
        t: usize,
        lanes: usize,
        groups: usize,
        ways: usize,
        count_width: usize,
        beats: usize,
    }
    uses |_| [Timer {}, GfSum {}]
}

/// The words that share a locator.
fn words(spec: &Spec) -> usize {
    spec.joint().map_or(1, |joint| joint.rows())
}

/// The fewest clocks between two frames in a solver of the values.
fn solver_period(spec: &Spec) -> usize {
    spec.degree() * (spec.degree() + words(spec)) + 1
}

/// The clocks that a frame takes, if the blocks in front need `least`.
pub fn period(spec: &Spec, least: usize, fold: Fold) -> usize {
    let values = solver_period(spec);
    let fastest = least.max(values.div_ceil(MOST_STAGES / spec.degree()));
    // With one copy of everything there is nothing left to fold.
    let slowest = fastest.max(values).max(spec.code.field().m() as usize);
    match fold {
        Fold::Auto => fastest,
        Fold::Cells(fold) => slowest.min(fastest * fold as usize),
    }
}

/// The solver's locator is the model's, squared this many times.
fn offset(spec: &Spec) -> isize {
    match spec.algorithm {
        Algorithm::Gauss => spec.code.parity() as isize,
        _ => 0,
    }
}

/// All elements, by their coordinates in a basis that begins with the first check's weights.
fn spanned(code: &Code) -> Vec<Symbol> {
    let weights = (0..code.n()).map(|index| code.check(0, index, 0));
    let mut sums = vec![0];
    for element in weights.chain((0..code.field().m()).map(|bit| 1 << bit)) {
        if !sums.contains(&element) {
            sums.extend(Vec::from_iter(sums.iter().map(|sum| sum ^ element)));
        }
    }
    sums
}

fn lookup(code: &Code, block: &str, about: &str, table: &[Symbol]) -> Arc<Network> {
    Network::unary(block, about, code.field().m(), &|x| table[usize::from(x)])
}

/// The error's rows: a basis of the root space.
struct Rows {
    valid: Signal,
    basis: Signal,
    dimension: Signal,
    failed: Signal,
}

#[derive(Debug)]
pub struct Search {
    /// For each element, its coordinates in that basis.
    coordinates: Vec<Symbol>,
    locator: ProbeId,
    expected: ProbeId,
    basis: ProbeId,
    verdict: ProbeId,
    errors: ProbeId,
}

impl Search {
    /// `spec` is for one of the words.
    pub fn wire(
        top: &mut Graph,
        spec: &Spec,
        (beats, period): (&Beats, usize),
        (sums, solved): (&Sums, &Solved),
    ) -> (Self, Corrections) {
        let (m, bits) = (spec.code.field().m() as usize, spec.count_bits());
        let roots = spanned(&spec.code);
        let mut coordinates = vec![0; roots.len()];
        for (row, &root) in roots.iter().enumerate() {
            coordinates[usize::from(root)] = row as Symbol;
        }
        let rows = find_rows(top, spec, period, solved, &coordinates);
        let out = correct(top, spec, (beats, period), (sums, &rows), &roots);
        top.decide("search_latency", out.errors.clock - solved.valid.clock);

        let started = Signal::strobe("root_search.started", solved.error_count.clock);
        let expected = [(&solved.uncorrectable, 1), (&solved.error_count, bits)];
        let basis = [(&rows.basis, spec.code.n()), (&rows.failed, 1)];
        let verdict = [(&out.failed, 1), (&out.count, bits)];
        let search = Self {
            coordinates,
            locator: top.watch("solver", &solved.valid, 1, &[(&solved.locator, m)]),
            expected: top.watch("solver", &started, 1, &expected),
            basis: top.watch("root_search", &rows.valid, 1, &basis),
            verdict: top.watch("error_values", &out.verdict_valid, 1, &verdict),
            errors: top.watch(
                "corrector",
                &out.errors_valid,
                beats.stored.beats,
                &[(&out.errors, m)],
            ),
        };
        (search, out)
    }

    /// There is a solution for each word. `ranks` gives each codeword's, from all errors.
    pub fn predict(
        &self,
        trace: &mut Trace,
        spec: &Spec,
        solutions: &[Solution],
        ranks: impl Fn(&[Symbol]) -> Vec<usize>,
    ) -> Outcome {
        let (code, common) = (&spec.code, &solutions[0]);
        let given = |&tap: &Symbol| squared(code, tap, offset(spec));
        trace.record(self.locator, common.locator.iter().map(given));
        let expected = common.errors.unwrap_or(0) as u16;
        trace.record(self.expected, [common.errors.is_none().into(), expected]);

        let search = |solution| code.search(solution, spec.middle_lane());
        let searches = Vec::from_iter(solutions.iter().map(search));
        let failed = searches[0].corrected.is_none();
        let roots = code.root_space(&common.locator).into_iter();
        let rows = roots.map(|root| self.coordinates[usize::from(root)]);
        let mut list = vec![0; spec.degree()];
        list.extend(rows.filter(|&row| u32::from(row) >> code.n() == 0));
        let newest = list.split_off(list.len() - spec.degree());
        trace.record(self.basis, newest.into_iter().chain([failed.into()]));

        let errors = in_turn(searches.iter().map(|own| &own.errors[..]));
        let ranks = ranks(&errors);
        let counts = ranks.iter().map(|&rank| rank as u16);
        trace.record(self.verdict, [failed.into()].into_iter().chain(counts));
        trace.record(self.errors, errors.iter().copied());
        let counts = ranks.into_iter().map(|rank| (!failed).then_some(rank));
        Outcome {
            errors,
            counts: counts.collect(),
        }
    }
}

fn find_rows(
    top: &mut Graph,
    spec: &Spec,
    period: usize,
    solved: &Solved,
    coordinates: &[Symbol],
) -> Rows {
    let (code, t) = (&spec.code, spec.degree());
    let (m, n) = (code.field().m() as usize, code.n());
    let (copies, latency) = (m.div_ceil(period), 2 * m + 3);
    let clock = solved.valid.clock + latency;
    let rows = Rows {
        valid: Signal::strobe("basis_valid", clock),
        basis: Signal::wire("basis", t * n, clock),
        dimension: Signal::wire("dimension", spec.count_bits(), clock),
        failed: Signal::wire("roots_failed", 1, clock),
    };
    let step = |j| Constant::new(code.field(), squared(code, 2, offset(spec) - j as isize));
    let steps = Vec::from_iter((0..=t).map(step));
    let about = "Converts x to a basis that begins with the symbols' weights in the first check.";
    let search = RootSearch {
        n,
        t,
        count_bits: spec.count_bits(),
        copies,
        queue_bits: queue_bits(latency, period),
        steps: steps.clone(),
        space: RootSpace {
            rows: lookup(code, "row_net", about, coordinates),
        },
    };
    top.decide("root_searches", copies);
    top.fact(
        "root space search",
        format!("{} of {m} pivot cells over GF(2)", counted(copies, "row")),
    );
    let search = (top.instance("root_search", search))
        .shown(Row::Arithmetic, counted(copies, "row"))
        .reads(pins![
            start = solved.valid,
            locator = solved.locator,
            error_count = solved.error_count,
            uncorrectable = solved.uncorrectable,
        ])
        .drives(pins![
            done = rows.valid,
            basis = rows.basis,
            dimension = rows.dimension,
            failed = rows.failed,
        ]);
    for copy in 0..copies {
        search.scales(&format!("g_copy[{copy}].search.stepper.scale"), &steps);
    }
    rows
}

/// Finds the value of each of the `rows`, and multiplies the error out.
fn correct(
    top: &mut Graph,
    spec: &Spec,
    (beats, period): (&Beats, usize),
    (sums, rows): (&Sums, &Rows),
    roots: &[Symbol],
) -> Corrections {
    let (code, t, words, inverse) = (&spec.code, spec.degree(), words(spec), Inverse::new(spec));
    let (m, n, codewords) = (
        code.field().m() as usize,
        code.n(),
        words / spec.symbol_degree,
    );
    let (copies, counts_ranks) = (
        solver_period(spec).div_ceil(period),
        spec.erasures || codewords > 1,
    );
    let counting = if counts_ranks { t + 1 } else { 0 };
    let latency = solver_period(spec) + STAGE_LATENCY * t + inverse.latency + 3 + counting;

    let (clock, count_width) = (rows.valid.clock + latency, codewords * spec.count_bits());
    // The verdict takes a clock, and the errors two.
    let out = Corrections::wires(beats.data.bits, count_width, [clock + 2, clock + 1], period);
    let wire = |name: &str, bits| Signal::wire(name, bits, clock);
    let (basis, values) = (wire("late_basis", t * n), wire("values", t * words * m));
    let (ranks, failed) = (wire("ranks", count_width), wire("late_roots_failed", 1));
    let about = "y is the sum, over the set bits i of x, of symbol i's weight in the first check.";
    let networks = vec![
        lookup(code, "root_net", about, roots),
        squarer(code.field(), 1),
    ];
    let solvers = ErrorValues {
        n,
        t,
        words,
        degree: spec.symbol_degree,
        count_bits: spec.count_bits(),
        counts_ranks,
        inverse_latency: inverse.latency,
        copies,
        syndrome_queue_bits: queue_bits(rows.valid.clock - sums.valid.clock, period),
        queue_bits: queue_bits(latency, period),
        solver: ValueSolver {
            networks,
            inverse: inverse.clone(),
        },
    };
    let arrays = counted(copies, "elimination array");
    top.decide("value_solvers", copies);
    top.fact(
        "error values",
        format!("{arrays} of {}", counted(t, "stage")),
    );
    inverse.describe(top, copies);
    top.instance("error_values", solvers)
        .shown(Row::Arithmetic, counted(copies, "array"))
        .reads(pins![
            syndrome_valid = sums.valid,
            syndrome = sums.syndrome.slice(0, values.bits),
            start = rows.valid,
            rows_in = rows.basis,
            dimension = rows.dimension,
            failed_in = rows.failed,
        ])
        .drives(pins![
            done = out.verdict_next,
            rows_out = basis,
            values = values,
            ranks = ranks,
            failed_out = failed,
        ]);

    let groups = beats.data.bits / m / spec.lanes;
    let corrector = Corrector {
        n,
        t,
        lanes: spec.lanes,
        groups,
        ways: words / groups,
        count_width,
        beats: beats.stored.beats,
    };
    top.instance("corrector", corrector)
        .shown(Row::Arithmetic, counted(spec.lanes, "place") + " a clock")
        .reads(pins![
            load = out.verdict_next,
            basis = basis,
            values = values,
            ranks = ranks,
            failed_in = failed,
        ])
        .drives(pins![
            errors_next = out.errors_next,
            errors_valid = out.errors_valid,
            errors = out.errors,
            verdict_valid = out.verdict_valid,
            failed = out.failed,
            count = out.count,
        ]);
    out
}
