//! One unit: from the roots of a word to a list of its errors.

use std::sync::Arc;

use super::Units;
use crate::blocks::forney::dual_network;
use crate::field::{GfMatrix, GfMul, Inverse, product, squarer};
use crate::graph::{Clocking, Graph, Module, Signal, leaf, pins};
use crate::network::Lookup;
use crate::stream::{Beats, Delay, Hold, Ram, Strobe};
use crate::{Direction, Spec, TableModule, bits_for};

/// Clocks from a word's last roots to the first of its places.
const LISTING: usize = 6;

leaf! {
    RootList("root_list", Template = "blocks/shared_forney/roots.v", Reset) {
        lanes: usize,
        beat_bits: usize,
        count_bits: usize,
        fold: usize,
        address_bits: usize,
    }
    uses |_| [Ram {}, Strobe::ANY, Delay::ANY]
}
leaf! {
    HornerCell("horner_cell", Template = "blocks/shared_forney/horner_cell.v", Clock)
    uses |_| [GfMatrix {}, GfMul {}]
}
leaf! {
    Horner("horner", Template = "blocks/shared_forney/horner.v", Clock) in field {
        terms: usize,
        fold: usize,
        jump_bits: usize,
    }
    uses |_| [HornerCell {}]
}

pub struct Unit {
    pub module: Arc<dyn Module>,
    /// Of a word's first error.
    pub clock: usize,
    /// The words of its queue of roots, and their bits.
    pub ram: (usize, usize),
}

/// The locator's coefficients of odd degree.
pub fn odd_terms(spec: &Spec, locator: &Signal) -> Signal {
    let m = spec.code.field().m() as usize;
    let odd = (1..=spec.degree())
        .step_by(2)
        .map(|term| locator.slice(term * m, m));
    Signal::concat(Vec::from_iter(odd).iter().rev())
}

/// For each place, the three powers of its x that the formula has.
fn places(spec: &Spec, origin: usize, beats: usize) -> Lookup {
    let (code, t, lanes) = (&spec.code, spec.degree() as i64, spec.lanes);
    let lane_bits = bits_for(lanes - 1);
    let exponents = [1, 1 - t, 2 - t - i64::from(code.params().first_root)];
    let word = |index: usize| {
        let power = |exponent: i64| code.field().pow(code.locator(index, origin), -exponent);
        (
            (index / lanes) << lane_bits | (index % lanes),
            exponents.map(power).to_vec(),
        )
    };
    let [_, jump, factor] = exponents;
    Lookup {
        name: "place_table",
        about: format!(
            "For each beat and lane: x, x^{jump} and x^{factor}, where x is the inverse of that \
             position's locator."
        ),
        table: TableModule {
            latency: Lookup::LATENCY,
            address_bits: bits_for(beats - 1) + lane_bits,
            words: (0..code.n().min(beats * lanes)).map(word).collect(),
        },
    }
}

/// The polynomials of a word as the points arrive, and what those have in common.
struct Evaluation {
    load: Signal,
    valid: Signal,
    jump: Signal,
    fold: usize,
}

impl Evaluation {
    /// The value of `coefficients` at `point`, on the wire `name`. One step takes `other_point`.
    fn value(
        &self,
        graph: &mut Graph,
        name: &str,
        coefficients: &Signal,
        [point, other_point]: [&Signal; 2],
    ) -> Signal {
        let (m, terms) = (point.bits, coefficients.bits / point.bits);
        // A constant is taken as a line with no slope.
        let (terms, fold) = (terms.max(2), self.fold.min(terms.max(2) - 1));
        let value = Signal::wire(
            name,
            m,
            point.clock + (terms - 1).next_multiple_of(fold) + 2,
        );
        let jump_bits = self.jump.bits;
        graph
            .instance(
                format!("evaluate_{name}"),
                Horner {
                    terms,
                    fold,
                    jump_bits,
                },
            )
            .reads(pins![
                load = self.load,
                coefficients = coefficients.widened(terms * m),
                jump = self.jump,
                valid = self.valid,
                point = point,
                other_point = other_point,
            ])
            .drives(pins![value = value]);
        value
    }
}

fn about(spec: &Spec, units: Units) -> Vec<String> {
    let (t, first_root) = (
        spec.degree() as i64,
        i64::from(spec.code.params().first_root),
    );
    vec![
        format!(
            "Error-value unit, shared by all lanes, using Horiguchi and Koetter's form of Forney's \
             formula. It accepts a codeword every {} clocks, and one of its roots every {}.",
            units.ways * spec.beats(),
            units.fold
        ),
        format!(
            "At a root x the error is 1 / (scale * x^{} * odd * theta). `odd` is the error \
             locator's derivative, a polynomial in x^2. `theta` is the solver's evaluator, stored \
             rotated: each term above number `spare` really has a degree {t} lower. So one step of \
             Horner's rule multiplies by x^{} instead of x.",
            2 - t - first_root,
            1 - t
        ),
    ]
}

impl Unit {
    /// A word's polynomials come in the first of these clocks, and its last roots in the second.
    pub fn new(
        (spec, origin): (&Spec, usize),
        units: Units,
        beats: &Beats,
        inverse: &Arc<Inverse>,
        [solved, searched]: [usize; 2],
    ) -> Self {
        let (field, t, lanes) = (spec.code.field(), spec.degree(), spec.lanes);
        let (m, count_bits, stored) = (field.m() as usize, spec.count_bits(), beats.stored.beats);
        let (beat_bits, lane_bits) = (bits_for(stored - 1), bits_for(lanes - 1));
        let mut graph = Graph::new("forney", Clocking::Reset);
        graph.about = about(spec, units);
        let mut input = |name: &str, bits| {
            let port = Signal::wire(name, bits, solved);
            graph.ports.push((Direction::Input, port.clone()));
            port
        };
        let start = input("start", 1);
        let parts = [
            ("locator", t.div_ceil(2) * m),
            ("evaluator", t * m),
            ("scale", m),
            ("spare", count_bits),
        ];
        let polynomials = parts.map(|(name, bits)| input(name, bits));
        let found = [
            ("push", 1),
            ("roots", lanes),
            ("count", count_bits),
            ("beat", beat_bits),
            ("searched", 1),
        ];
        let found = Vec::from_iter(found.map(|(name, bits)| (name, input(name, bits))));

        let listed = Signal::strobe("listed", searched + LISTING);
        let place = Signal::wire("place", beat_bits + lane_bits, listed.clock);
        let is_last = Signal::wire("is_last", 1, listed.clock);
        let list = RootList {
            lanes,
            beat_bits,
            count_bits,
            fold: units.fold,
            address_bits: bits_for(2 * t.min(stored) - 1),
        };
        let ram = (1 << list.address_bits, beat_bits + count_bits + lanes);
        (graph.instance("list", list).reads(found)).drives(pins![
            valid = listed,
            place = place,
            ends_beat = is_last
        ]);

        let clock = listed.clock + Lookup::LATENCY;
        let [x, x_jump, factor] =
            ["x", "x_jump", "factor"].map(|name| Signal::wire(name, m, clock));
        (graph.instance("powers", places(spec, origin, stored)))
            .reads(pins![address = place])
            .drives(pins![word = Signal::concat([&factor, &x_jump, &x])]);

        let held = parts.map(|(name, bits)| Signal::wire(format!("held_{name}"), bits, clock));
        let load = Signal::strobe("load", clock);
        let hold = Hold {
            width: held.iter().map(|part| part.bits).sum(),
            clocks: clock - solved,
            stay: t,
            period: units.ways * spec.beats(),
        };
        (graph.instance("hold", hold))
            .reads(pins![start = start, early = Signal::concat(&polynomials)])
            .drives(pins![done = load, late = Signal::concat(&held)]);
        let [locator, evaluator, scale, jump] = held;

        let evaluation = Evaluation {
            valid: graph.aligned("has_point", &listed, clock),
            load,
            jump,
            fold: units.fold,
        };
        let x_squared = Signal::wire("x_squared", m, clock);
        (graph.shared("square", squarer(field, 1)))
            .reads(pins![inputs = x])
            .drives(pins![outputs = x_squared]);
        let slope = Signal::concat([&scale, &Signal::zeros(m)]);
        let scaled = evaluation.value(&mut graph, "scaled", &slope, [&factor, &factor]);
        let odd = evaluation.value(&mut graph, "odd", &locator, [&x_squared, &x_squared]);
        let theta = evaluation.value(&mut graph, "theta", &evaluator, [&x, &x_jump]);
        let scaled_odd = product(&mut graph, "scaled_odd", &scaled, &odd);
        let denominator = product(&mut graph, "denominator", &scaled_odd, &theta);

        let mut error = Signal::wire("error", m, denominator.clock + inverse.latency);
        (graph.shared("invert", inverse.clone()))
            .reads(pins![enable = Signal::ones(1), x = denominator])
            .drives(pins![inverse = error]);
        if let Some(network) = dual_network(spec) {
            let on_wire = Signal::wire("dual_error", m, error.clock);
            (graph.shared("convert", network))
                .reads(pins![inputs = error])
                .drives(pins![outputs = on_wire]);
            error = on_wire;
        }

        let clock = error.clock;
        let outputs = [
            (
                "valid_next",
                graph.aligned("late_listed", &evaluation.valid, clock - 1),
            ),
            ("value", error),
            (
                "lane",
                graph.aligned("late_lane", &place.slice(0, lane_bits), clock),
            ),
            ("ends_beat", graph.aligned("late_is_last", &is_last, clock)),
        ];
        for (name, value) in outputs {
            let port = graph.named(name, &value);
            graph.ports.push((Direction::Output, port));
        }
        Self {
            module: Arc::new(graph),
            clock,
            ram,
        }
    }
}
