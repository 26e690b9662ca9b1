//! Registers of an original and of its edit that seem always to hold the same bit.
//!
//! With each pair made one register, all logic that the edit does not reach is there once. What is
//! left to show is that the two of a pair would take the same next value. By induction over the
//! clocks they are then equal, and the merged circuit does what the whole one does.

use std::collections::{BTreeMap, HashMap};

use crate::circuit::{Circuit, Node, Signal};
use crate::logic::noise;
use crate::simulation::Simulation;

/// A hash of each register's values so far.
pub struct Histories {
    /// Those of the original, then those of the edit, each with its node.
    halves: [Vec<(usize, u64)>; 2],
}

impl Histories {
    /// `outputs` are those of the original and of the edit.
    pub fn new(circuit: &Circuit, outputs: &[Vec<Signal>; 2]) -> Self {
        let [old, new] = outputs.each_ref().map(|ends| circuit.cone(ends, true));
        let registers = |(own, other): (&[bool], &[bool])| {
            let is_register = |&node: &usize| matches!(circuit.nodes[node], Node::Register { .. });
            let nodes = (0..own.len()).filter(|&node| own[node] && !other[node]);
            nodes.filter(is_register).map(|node| (node, 0)).collect()
        };
        Self {
            halves: [(&old[..], &new[..]), (&new, &old)].map(registers),
        }
    }

    pub fn record(&mut self, simulation: &Simulation<u64>) {
        for (node, hash) in self.halves.iter_mut().flatten() {
            *hash = noise(&[*hash, simulation.values[*node]]);
        }
    }

    /// Registers of one history pair up in the order in which they were built.
    pub fn twins(&self) -> Twins {
        let mut alike: HashMap<u64, [Vec<usize>; 2]> = HashMap::new();
        for (half, registers) in self.halves.iter().enumerate() {
            for &(node, hash) in registers {
                alike.entry(hash).or_default()[half].push(node);
            }
        }
        let pairs = |[old, new]: [Vec<usize>; 2]| new.into_iter().zip(old);
        Twins(alike.into_values().flat_map(pairs).collect())
    }
}

/// The original's register for each of the edit's that has a twin.
pub struct Twins(BTreeMap<usize, usize>);

impl Twins {
    /// A signal of the merged circuit. If it is never high, `differs` is never high either.
    pub fn merge(&self, circuit: &mut Circuit, differs: Signal) -> Signal {
        let next = |register: usize| match circuit.nodes[register] {
            Node::Register { next, .. } => next,
            _ => unreachable!("twins are registers"),
        };
        let pairs = Vec::from_iter(self.0.iter().map(|(&new, &old)| (next(new), next(old))));
        let bad = pairs.into_iter().fold(differs, |bad, (new, old)| {
            let unlike = circuit.xor(new, old);
            circuit.or(bad, unlike)
        });
        circuit.copy_replacing(bad, &self.0)
    }

    /// Gives up the pairs that differ in this clock, and says whether there were any.
    pub fn separate(&mut self, simulation: &Simulation<u64>) -> bool {
        let before = self.0.len();
        self.0
            .retain(|&new, old| simulation.values[new] == simulation.values[*old]);
        self.0.len() < before
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two registers that take `a` and `a & !rare`, where `rare` was never seen high.
    #[test]
    fn a_pair_that_only_seemed_equal_leaves_its_difference_to_be_found() {
        for (edit_matters, remains) in [(false, false), (true, true)] {
            let mut circuit = Circuit::new();
            let [a, rare] = [(); 2].map(|()| circuit.add(Node::Input));
            let edited = circuit.and(a, if edit_matters { !rare } else { a });
            let [old, new] = [a, edited].map(|next| {
                let cleared = true;
                circuit.add(Node::Register { next, cleared })
            });
            let differs = circuit.xor(old, new);
            let mut histories = Histories::new(&circuit, &[vec![old], vec![new]]);
            let mut simulation = Simulation::<u64>::new(&circuit);
            for clock in 0..4 {
                simulation.step(|node| u64::from(node == a.node()) << clock);
                histories.record(&simulation);
            }
            let twins = histories.twins();
            assert_eq!(twins.0.len(), 1);
            assert_eq!(twins.merge(&mut circuit, differs) != Signal::LOW, remains);
        }
    }
}
