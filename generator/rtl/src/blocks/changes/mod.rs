//! Counts the symbols that change, where that is not the number of roots.

use super::key_equation::Solved;
use super::verdict::{Tally, Tree};
use crate::Spec;
use crate::graph::{Graph, Row, Signal, leaf, pins};
use crate::stream::{Delay, Timer};

leaf! {
    Changes("changes", Template = "blocks/changes/changes.v", Reset) {
        symbol_bits: usize,
        lanes: usize,
        groups: usize,
        ways: usize,
        count_bits: usize,
        values_offset: usize,
        tally_stages: usize,
        tally_first: usize,
        tally_group: usize,
    }
    uses |p| [Timer {}, (p.tally_stages > 0).then_some(Tally {}), Delay::ANY]
}

/// Returns the `values` as they come out, and the counts of all codewords. Each has a beat's turn in
/// every `ways`.
pub fn wire(
    top: &mut Graph,
    spec: &Spec,
    solved: &Solved,
    values: &Signal,
    ways: usize,
) -> [Signal; 2] {
    let (tree, symbol_bits) = (Tree::new(spec, spec.lanes), spec.symbol_bits());
    let groups = values.bits / spec.lanes / symbol_bits;
    let clock = values.clock + tree.stages + 2;
    let errors = Signal::wire("errors", values.bits, clock);
    let count = Signal::wire("count", ways * groups * spec.count_bits(), clock);
    let changes = Changes {
        symbol_bits,
        lanes: spec.lanes,
        groups,
        ways,
        count_bits: spec.count_bits(),
        values_offset: values.clock - solved.valid.clock,
        tally_stages: tree.stages,
        tally_first: tree.first,
        tally_group: tree.group,
    };
    top.instance("changes", changes)
        .shown(Row::Arithmetic, "counts them")
        .reads(pins![locator_valid = solved.valid, values = values])
        .drives(pins![errors = errors, count = count]);
    [errors, count]
}
