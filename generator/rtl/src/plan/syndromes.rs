//! The syndrome unit: Horner's rule, a beat at a time.

use super::Constant;
use crate::Spec;
use crate::network::{Map, Network, RowCost, Table, Timing, Weights, numbered};

/// A cell's first LUT also takes its clear signal and the sum of its own bits.
const CELL_OPERANDS: u32 = 2;

#[derive(Debug, Clone)]
pub struct Syndromes {
    /// What a beat adds to each syndrome.
    pub network: Weights,
    /// What each sum is multiplied by between beats. A frame of one beat needs no sums.
    pub steps: Vec<Constant>,
    /// The first symbol waits in a register of its own, and the sums start at zero.
    pub holds_first: bool,
}

impl Syndromes {
    /// The network absorbs `origin`, the basis and the spare lanes of the last beat.
    pub fn new(spec: &Spec, origin: usize, timing: Timing, holds_first: bool) -> Self {
        let (code, lanes, beats) = (&spec.code, spec.lanes, spec.beats());
        let (field, listed) = (code.field(), spec.is_listed());
        let roots: Vec<_> = (0..code.parity()).map(|j| code.root(j)).collect();
        let offset = origin as i64 - ((beats - 1) * lanes) as i64;
        let listed_weight = |beat: usize, j, lane| match beat * lanes + lane {
            index if index < spec.padded_symbols() => code.check(j, index, origin),
            _ => 0,
        };
        let weight = |j: usize, lane: usize| match roots.get(j) {
            None => 1,
            Some(_) if listed => listed_weight(0, j, lane),
            Some(&root) => field.pow(root, offset - lane as i64),
        };
        let mut outputs = numbered("s", 0..roots.len());
        outputs.extend(holds_first.then(|| "symbol".to_owned()));
        let sum = if code.has_rank_metric() {
            "times its weight to the 2^j.".to_owned()
        } else if listed {
            "times its multiplier and its locator to the j.".to_owned()
        } else {
            format!("root_j^({offset} - i), with d<i> in the conventional basis.")
        };
        let map = Map {
            block: "syndrome_net".to_owned(),
            about: format!("What one beat adds to each syndrome: s<j> is the sum of d<i> {sum}"),
            bits: field.m(),
            inputs: numbered("d", 0..lanes),
            outputs,
            part: &|j, lane, x| field.mul(code.to_field(x), weight(j, lane)),
        };
        let (cost, timing) = match (lanes, timing) {
            (1, Timing::Brief) => (RowCost::Beside(CELL_OPERANDS), Timing::Combinational),
            (1, _) => (RowCost::Beside(CELL_OPERANDS), Timing::Terms),
            _ => (RowCost::Tree, timing),
        };
        let network = if listed && beats > 1 {
            Weights::Varying(Table::build(&map, beats, &listed_weight, false))
        } else {
            Weights::Fixed(Network::build(map, |_| cost, timing))
        };
        let exponent = if listed { 0 } else { lanes as i64 };
        let step = |&root| Constant::new(field, field.pow(root, exponent));
        Self {
            network,
            holds_first,
            steps: roots
                .iter()
                .filter(|_| beats > 1 || spec.joint.is_some())
                .map(step)
                .collect(),
        }
    }

    /// Clocks from the last beat to the syndromes.
    pub fn latency(&self) -> usize {
        self.network.latency() + usize::from(!self.steps.is_empty())
    }
}
