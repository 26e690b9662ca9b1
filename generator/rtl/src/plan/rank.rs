//! What follows the solver of a Gabidulin code: the locator's root space, then the error's values.

use rsforge_codec::{Code, Symbol};

use super::{Columns, Constant, Inverse};
use crate::network::{Map, Network, RowCost, Timing, numbered};
use crate::{Algorithm, Fold, Spec};

/// The elimination stages that all value solvers may have together. Each has two multipliers.
const MOST_STAGES: usize = 32;

#[derive(Debug, Clone)]
pub struct RankSearch {
    /// The solver's locator is the model's, squared this many times.
    pub offset: usize,
    /// What each of its terms is multiplied by, from one power of α to the next.
    pub steps: Vec<Constant>,
    /// Copies of the search for the root space, and its latency.
    pub searches: usize,
    pub searching: usize,
    /// Copies of the solver for the values, its latency, and the fewest clocks between its frames.
    pub solvers: usize,
    pub solving: usize,
    pub solver_period: usize,
    /// A codeword's error may have a lower rank than the root space.
    pub counts_ranks: bool,
    pub networks: Vec<Network>,
    /// For each element, its coordinates in a basis that begins with the first check's weights.
    pub coordinates: Vec<Symbol>,
}

impl RankSearch {
    pub fn is_needed(spec: &Spec) -> bool {
        spec.code.has_rank_metric() && spec.degree() > 0
    }

    fn solver_period(spec: &Spec) -> usize {
        let words = spec.joint().map_or(1, |joint| joint.rows());
        spec.degree() * (spec.degree() + words) + 1
    }

    /// The clocks that a frame takes, if the blocks in front need `least`.
    pub fn period(spec: &Spec, least: usize) -> usize {
        let values = Self::solver_period(spec);
        let fastest = least.max(values.div_ceil(MOST_STAGES / spec.degree()));
        // With one copy of everything there is nothing left to fold.
        let slowest = fastest.max(values).max(spec.code.field().m() as usize);
        match spec.fold {
            Fold::Auto => fastest,
            Fold::Cells(fold) => slowest.min(fastest * fold as usize),
        }
    }

    pub fn new(spec: &Spec, columns: &Columns, inverse: &Inverse, period: usize) -> Self {
        let (code, field, degree) = (&spec.code, spec.code.field(), spec.degree());
        let (m, solver_period) = (field.m() as usize, Self::solver_period(spec));
        let offset = if spec.algorithm == Algorithm::Gauss {
            code.parity()
        } else {
            0
        };
        let step = |j| Constant::new(field, squared(code, 2, offset as isize - j as isize));
        let counts_ranks = spec.erasures || columns.codewords() > 1;
        let counting = if counts_ranks { degree + 1 } else { 0 };

        let roots = spanned(code);
        let mut coordinates = vec![0; roots.len()];
        for (row, &root) in roots.iter().enumerate() {
            coordinates[usize::from(root)] = row as Symbol;
        }
        let lookup = |block: &str, about: &str, table: &[Symbol]| {
            Network::unary(block.to_owned(), about.to_owned(), field.m(), &|x| {
                table[usize::from(x)]
            })
        };
        let about_rows =
            "y is x in a basis that begins with the symbols' weights in the first check.";
        let about_roots =
            "y is the sum of the first check's weights for the symbols whose bits x has.";
        let networks = vec![
            lookup("row_net", about_rows, &coordinates),
            lookup("root_net", about_roots, &roots),
            twist_network(code),
        ];
        Self {
            offset,
            steps: (0..=degree).map(step).collect(),
            searches: m.div_ceil(period),
            searching: 2 * m + 3,
            solvers: solver_period.div_ceil(period),
            solving: solver_period + 3 * degree + inverse.latency + 3 + counting,
            solver_period,
            counts_ranks,
            networks,
            coordinates,
        }
    }

    /// Clocks from the locator to the values.
    pub fn latency(&self) -> usize {
        self.searching + self.solving
    }
}

/// `x`, squared this many times. A negative number takes square roots.
pub fn squared(code: &Code, x: Symbol, times: isize) -> Symbol {
    let field = code.field();
    field.pow(x, 1 << times.rem_euclid(field.m() as isize))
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

fn twist_network(code: &Code) -> Network {
    let map = Map {
        block: "twist_net".to_owned(),
        about: "u<j> is s<j> after j square roots.".to_owned(),
        bits: code.field().m(),
        inputs: numbered("s", 0..code.parity()),
        outputs: numbered("u", 0..code.parity()),
        part: &|output, input, x| {
            if output == input {
                squared(code, x, -(input as isize))
            } else {
                0
            }
        },
    };
    Network::build(map, |_| RowCost::Beside(0), Timing::Combinational)
}
