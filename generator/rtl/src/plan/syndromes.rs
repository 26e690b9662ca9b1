//! The syndrome unit: Horner's rule, a beat at a time.

use super::{Constant, Solver};
use crate::Spec;
use crate::network::{Map, Network, RowCost, Timing, numbered};

/// A cell's first LUT also takes its clear signal and the sum of its own bits.
const CELL_OPERANDS: u32 = 2;

#[derive(Debug, Clone)]
pub struct Syndromes {
    /// What a beat adds to each syndrome.
    pub network: Network,
    /// What each sum is multiplied by between beats. A frame of one beat needs no sums.
    pub steps: Vec<Constant>,
    /// The first symbol waits in a register of its own, and the sums start at zero.
    pub holds_first: bool,
}

impl Syndromes {
    /// The network absorbs `origin`, the basis and the spare lanes of the last beat.
    pub fn new(spec: &Spec, origin: usize, timing: Timing, solver: &Solver) -> Self {
        let (code, lanes) = (&spec.code, spec.lanes);
        let field = code.field();
        let beats = code.n().div_ceil(lanes);
        let roots: Vec<_> = (0..code.parity()).map(|j| code.root(j)).collect();
        let offset = origin as i64 - ((beats - 1) * lanes) as i64;
        let holds_first = lanes == 1 && matches!(solver, Solver::Arrays(arrays) if arrays.fold > 1);
        let map = Map {
            block: "syndrome_net".to_owned(),
            about: format!(
                "What one beat adds to each syndrome: s<j> is the sum of d<i> root_j^({offset} - i), \
                 with d<i> in the conventional basis."
            ),
            bits: field.m(),
            inputs: numbered("d", 0..lanes),
            outputs: numbered("s", 0..roots.len())
                .into_iter()
                .chain(holds_first.then(|| "symbol".to_owned()))
                .collect(),
            part: &|j, lane, x| {
                let weight = roots
                    .get(j)
                    .map_or(1, |&root| field.pow(root, offset - lane as i64));
                field.mul(code.to_field(x), weight)
            },
        };
        let (cost, timing) = match (lanes, timing) {
            (1, Timing::Brief) => (RowCost::Beside(CELL_OPERANDS), Timing::Combinational),
            (1, _) => (RowCost::Beside(CELL_OPERANDS), Timing::Terms),
            _ => (RowCost::Tree, timing),
        };
        let network = Network::build(map, |_| cost, timing);
        let step = |&root| Constant::new(field, field.pow(root, lanes as i64));
        Self {
            network,
            holds_first,
            steps: if beats > 1 {
                roots.iter().map(step).collect()
            } else {
                Vec::new()
            },
        }
    }

    /// Clocks from the last beat to the syndromes.
    pub fn latency(&self) -> usize {
        self.network.latency() + usize::from(!self.steps.is_empty())
    }
}
