//! The key-equation solver of a binary code: a row of arrays that share its t iterations, or for
//! t = 2 a closed form. All give the same locator.

use std::sync::Arc;

use rsforge_codec::BinaryArray;

use crate::blocks::key_equation::epibma::Held;
use crate::blocks::key_equation::{Solved, decide};
use crate::blocks::syndromes::Sums;
use crate::emit::counted;
use crate::field::GfDigitStep;
use crate::graph::{Graph, Module, Signal, leaf, pins};
use crate::network::{Map, Network, RowCost, Timing, levels};
use crate::stream::{Counter, Lowest, Strobe, Timer};
use crate::{Fold, Spec};

leaf! {
    Folded("bch_array", Template = "families/bch/solver/folded.v", Reset)
    uses |_| [GfDigitStep {}, Counter::ANY]
}
leaf! {
    Unrolled("bch_iteration", Template = "families/bch/solver/unrolled.v", Reset)
    uses |_| [GfDigitStep {}]
}
leaf! {
    Solver("solver", Template = "families/bch/solver/solver.v", Reset) in field {
        t: usize,
        iterations: usize,
        fold: usize,
        steps: usize,
        varies: bool,
        checks_weight: bool,
        has_overall_parity: bool,
    }
    with { array: Arc<dyn Module>, squares: Option<Arc<Network>> }
    uses |p| [p.array, p.squares, Lowest {}, Strobe::ANY]
}

leaf! {
    TwoErrors("solver", Template = "families/bch/solver/two_errors.v", Reset) in field {
        t: usize,
        steps: usize,
        checks_weight: bool,
        has_overall_parity: bool,
    }
    with { squares: Arc<Network> }
    uses |p| [p.squares, GfDigitStep {}, Timer {}]
}

#[derive(Debug, Clone, Copy)]
pub struct Schedule {
    t: usize,
    /// Of each array but the last.
    iterations: usize,
    /// The cells that share an element.
    fold: usize,
    /// The clocks of a product. With none, an iteration is logic in front of a register.
    steps: usize,
    /// One product takes the place of both iterations.
    is_closed_form: bool,
}

impl Schedule {
    /// The smallest that takes a word in each `period`.
    pub fn at_line_rate(spec: &Spec, period: usize) -> Self {
        let folded = Self::folded(spec, period, 1).filter(|_| period > 2);
        folded.unwrap_or(Self::unrolled(spec))
    }

    /// The smallest single array that is done in some `clocks`, and then keeps its result.
    pub fn of_one_array(spec: &Spec, clocks: usize) -> Option<Self> {
        match spec.t() {
            1 => (clocks > 0).then_some(Self::unrolled(spec)),
            t => Self::folded(spec, clocks, t),
        }
    }

    fn unrolled(spec: &Spec) -> Self {
        Self {
            t: spec.t(),
            iterations: 1,
            fold: 1,
            steps: 0,
            is_closed_form: false,
        }
    }

    /// An array has some `clocks` for its load and for `least` iterations or more. With t = 1 it
    /// would only copy the syndrome.
    fn folded(spec: &Spec, clocks: usize, least: usize) -> Option<Self> {
        let (t, m) = (spec.t(), spec.code.field().m() as usize);
        let cells = BinaryArray::new(t).cells();
        let most_steps = if spec.fold == Fold::Cells(1) { 1 } else { m };
        let most_fold = match spec.fold {
            Fold::Cells(fold) => cells.min(fold as usize),
            Fold::Auto => cells,
        };
        if t == 2 {
            let steps = most_steps.min(clocks.saturating_sub(1));
            return (steps > 0).then(|| Self {
                iterations: t,
                steps: m.div_ceil(m.div_ceil(steps)),
                is_closed_form: true,
                ..Self::unrolled(spec)
            });
        }
        let all = (least..=t).flat_map(|iterations| {
            let budget = clocks.saturating_sub(1) / iterations;
            (1..=most_steps.min(budget)).map(move |steps| Self {
                t,
                iterations,
                fold: cells.div_ceil(cells.div_ceil(most_fold.min(budget / steps))),
                steps: m.div_ceil(m.div_ceil(steps)),
                is_closed_form: false,
            })
        });
        // A fold that was asked for comes before the size.
        let rank = |own: &Self| {
            let shortfall = if spec.fold == Fold::Auto {
                0
            } else {
                most_fold - own.fold
            };
            (shortfall, own.cost(m))
        };
        all.filter(|_| t > 1).min_by_key(rank)
    }

    fn arrays(&self) -> usize {
        self.t.div_ceil(self.iterations)
    }

    fn elements(&self) -> usize {
        BinaryArray::new(self.t).cells().div_ceil(self.fold)
    }

    /// Its logic cells, and a share more for each level of LUTs in its multipliers.
    fn cost(&self, m: usize) -> usize {
        let digit = m.div_ceil(self.steps);
        let element = m * (1 + digit + digit.div_ceil(3)) + self.fold * (2 * m + 1);
        let size = self.arrays() * (self.elements() * element + 4 * m + 20);
        size * (4 + levels(4 * digit + 2))
    }

    fn latency(&self) -> usize {
        let products = if self.is_closed_form {
            1
        } else {
            self.t * self.fold
        };
        products * self.steps + self.arrays()
    }

    /// Where it is not what `--fold` asks for.
    pub fn note(&self, spec: &Spec) -> Option<String> {
        let is_other = |fold| fold as usize != self.fold;
        matches!(spec.fold, Fold::Cells(fold) if is_other(fold)).then(|| {
            format!(
                "the solver is folded by {}, the nearest to {} that suits its cells and keeps line rate",
                self.fold, spec.fold
            )
        })
    }

    /// All of the result comes with its `valid`. That of a single array stays until its next word.
    pub fn wire(&self, top: &mut Graph, spec: &Spec, sums: &Sums) -> Held {
        let (code, latency) = (&spec.code, self.latency());
        let has_overall_parity = code.located() < code.n();
        let (plain, clock) = (
            Solved::wires(spec, sums, latency, 0),
            sums.valid.clock + latency,
        );
        let solved = Solved {
            last_is_wrong: Signal::wire("last_is_wrong", 1, clock).only_if(has_overall_parity),
            error_count: plain.error_count.at(clock),
            uncorrectable: plain.uncorrectable.at(clock),
            ..plain
        };
        let next = Signal::strobe("solved_next", clock - 1);
        (solved.wire(top, self.module(spec), sums))
            .reads(pins![
                start_next = sums.next,
                is_odd = sums.is_odd.or_else(Signal::zeros(1)),
                max_roots = (sums.max_roots).or_else(Signal::number(spec.count_bits(), self.t)),
            ])
            .drives(pins![
                done_next = next,
                last_is_wrong = solved.last_is_wrong
            ]);
        self.describe(top);
        Held { solved, next }
    }

    fn module(&self, spec: &Spec) -> Arc<dyn Module> {
        let (t, steps, checks_weight) = (self.t, self.steps, spec.code.checks_weight());
        let has_overall_parity = spec.code.located() < spec.code.n();
        if self.is_closed_form {
            return Arc::new(TwoErrors {
                t,
                steps,
                checks_weight,
                has_overall_parity,
                squares: squares(spec),
            });
        }
        Arc::new(Solver {
            t,
            iterations: self.iterations,
            fold: self.fold,
            steps,
            varies: spec.variable_parity,
            checks_weight,
            has_overall_parity,
            array: match steps {
                0 => Arc::new(Unrolled {}),
                _ => Arc::new(Folded {}),
            },
            squares: (t > 1).then(|| squares(spec)),
        })
    }

    fn describe(&self, top: &mut Graph) {
        top.decide("clocks_per_product", self.steps.max(1));
        if self.is_closed_form {
            decide(top, "closed-form", [1, 0, 0]);
            let clocks = counted(self.steps, "clock");
            top.fact(
                "key-equation solver",
                format!("a closed form, whose one multiplication takes {clocks}"),
            );
            return;
        }
        decide(
            top,
            "binary-bm",
            [self.fold, self.arrays(), self.elements()],
        );
        let text = format!(
            "Berlekamp–Massey for a binary code, in {}: {} of {}, each updating {}; a multiplication \
             takes {}",
            counted(self.t, "iteration"),
            counted(self.arrays(), "array"),
            counted(self.elements(), "processing element"),
            counted(self.fold, "coefficient"),
            counted(self.steps.max(1), "clock"),
        );
        top.fact("key-equation solver", text);
    }
}

/// From the odd syndromes to the even ones that the solver needs.
fn squares(spec: &Spec) -> Arc<Network> {
    let (field, t) = (spec.code.field(), spec.t());
    let part = |output, input, x| match BinaryArray::even_syndrome(output) {
        (odd, squarings) if odd == input => field.pow(x, 1 << squarings),
        _ => 0,
    };
    let named = |first: usize, count| (0..count).map(|j| format!("s{}", first + 2 * j)).collect();
    let map = Map {
        block: "squares_net".to_owned(),
        about: "The even syndromes from the odd ones: s<2j> is the square of s<j>.".to_owned(),
        bits: field.into(),
        inputs: named(1, t / 2),
        outputs: named(2, t - 1),
        part: &part,
    };
    // Each sum joins a cell's multiplexer.
    Network::build(map, |_| RowCost::Beside(2), Timing::Combinational)
}
