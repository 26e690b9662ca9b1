//! Tries every value of some inputs on a circuit without registers, many at a time.

use std::array;

use crate::circuit::{Circuit, Node, Signal};

/// The values that one pass tries are 2^LANE_BITS.
pub const LANE_BITS: usize = 9;
const WORDS: usize = 1 << (LANE_BITS - 6);

type Lanes = [u64; WORDS];

/// The first number whose bits, as the `variables`, raise `bad`. `Err` if `is_late` ends the search.
pub fn find(
    circuit: &Circuit,
    variables: &[Signal],
    bad: Signal,
    is_late: impl Fn() -> bool,
) -> Result<Option<u64>, ()> {
    let inside = circuit.cone(&[bad], false);
    let is_gate = |node: &Node| matches!(node, Node::And(..) | Node::Xor(..));
    let gates = circuit.nodes.iter().enumerate();
    let gates = Vec::from_iter(gates.filter(|&(index, node)| inside[index] && is_gate(node)));
    let mut values = vec![[0; WORDS]; circuit.nodes.len()];
    for (bit, variable) in variables.iter().enumerate().take(LANE_BITS) {
        let lane = |number: usize| ((number >> bit & 1) as u64) << (number % 64);
        values[variable.node()] =
            array::from_fn(|word| (64 * word..64 * (word + 1)).map(lane).sum());
    }
    let slow = variables.get(LANE_BITS..).unwrap_or_default();
    for pass in 0..1u64 << slow.len() {
        if pass % 256 == 0 && is_late() {
            return Err(());
        }
        for (bit, variable) in slow.iter().enumerate() {
            values[variable.node()] = [(pass >> bit & 1).wrapping_neg(); WORDS];
        }
        for &(index, node) in &gates {
            values[index] = match *node {
                Node::And(a, b) => joined(&values, a, b, |a, b| a & b),
                Node::Xor(a, b) => joined(&values, a, b, |a, b| a ^ b),
                _ => continue,
            };
        }
        let raised = joined(&values, bad, bad, |a, _| a);
        if let Some(word) = raised.iter().position(|&lanes| lanes != 0) {
            let lane = 64 * word as u64 + u64::from(raised[word].trailing_zeros());
            return Ok(Some(pass << LANE_BITS | lane));
        }
    }
    Ok(None)
}

#[inline(always)]
fn joined(values: &[Lanes], a: Signal, b: Signal, gate: impl Fn(u64, u64) -> u64) -> Lanes {
    let flip = |signal: Signal| u64::from(signal.is_inverted()).wrapping_neg();
    let (first, second, flips) = (&values[a.node()], &values[b.node()], (flip(a), flip(b)));
    let mut lanes = [0; WORDS];
    for word in 0..WORDS {
        lanes[word] = gate(first[word] ^ flips.0, second[word] ^ flips.1);
    }
    lanes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_signal_that_one_value_raises_is_found_at_that_value() {
        for wanted in [0, 1, 63, 64, 511, 512, 0x1abc, 0x1fff] {
            let mut circuit = Circuit::new();
            let variables = circuit.inputs(13);
            let literals = (0..).zip(&variables);
            let bad = literals.fold(Signal::HIGH, |all, (bit, &own)| {
                circuit.and(all, if wanted >> bit & 1 == 1 { own } else { !own })
            });
            assert_eq!(find(&circuit, &variables, bad, || false), Ok(Some(wanted)));
            assert_eq!(find(&circuit, &variables, Signal::LOW, || false), Ok(None));
            assert_eq!(find(&circuit, &variables, bad, || true), Err(()));
        }
    }
}
