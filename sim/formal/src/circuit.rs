//! A flat circuit of ANDs, XORs and flip-flops on one clock.

use std::collections::{BTreeMap, HashMap};
use std::ops::Not;

use crate::ram::Ram;

/// A node, or its inverse.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Signal(u32);

impl Signal {
    pub const LOW: Self = Self(0);
    pub const HIGH: Self = Self(1);

    pub fn node(self) -> usize {
        self.0 as usize / 2
    }

    pub fn is_inverted(self) -> bool {
        self.0 % 2 == 1
    }

    fn inverted_if(self, condition: bool) -> Self {
        Self(self.0 ^ u32::from(condition))
    }
}

impl Not for Signal {
    type Output = Self;

    fn not(self) -> Self {
        self.inverted_if(true)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Node {
    Zero,
    /// It may have any value in each clock.
    Input,
    /// It takes `next` at each edge. It starts as zero if `cleared`, and otherwise as anything.
    Register {
        next: Signal,
        cleared: bool,
    },
    And(Signal, Signal),
    Xor(Signal, Signal),
}

/// A gate comes after its operands, and no gate is there twice.
pub struct Circuit {
    pub nodes: Vec<Node>,
    /// What they give are inputs, which only a simulation fills in.
    pub rams: Vec<Ram>,
    gates: HashMap<Node, Signal>,
}

impl Circuit {
    pub fn new() -> Self {
        Self {
            nodes: vec![Node::Zero],
            rams: Vec::new(),
            gates: HashMap::new(),
        }
    }

    pub fn add(&mut self, node: Node) -> Signal {
        self.nodes.push(node);
        Signal(2 * (self.nodes.len() as u32 - 1))
    }

    fn gate(&mut self, node: Node) -> Signal {
        let signal = self
            .gates
            .get(&node)
            .copied()
            .unwrap_or_else(|| self.add(node));
        *self.gates.entry(node).or_insert(signal)
    }

    pub fn inputs(&mut self, bits: usize) -> Vec<Signal> {
        (0..bits).map(|_| self.add(Node::Input)).collect()
    }

    pub fn and(&mut self, a: Signal, b: Signal) -> Signal {
        match (a.min(b), a.max(b)) {
            (Signal::HIGH, other) => other,
            (low, high) if low == Signal::LOW || low == !high => Signal::LOW,
            (low, high) if low == high => low,
            // (p | q) & !(p & q) is a sum, and the proofs of linearity have to see it as one.
            (low, high) => match (self.nand_operands(low), self.nand_operands(high)) {
                (Some((p, q)), Some(others)) if others == (!p, !q) => self.xor(p, q),
                _ => self.gate(Node::And(low, high)),
            },
        }
    }

    fn nand_operands(&self, signal: Signal) -> Option<(Signal, Signal)> {
        match self.nodes[signal.node()] {
            Node::And(a, b) if signal.is_inverted() => Some((a, b)),
            _ => None,
        }
    }

    pub fn or(&mut self, a: Signal, b: Signal) -> Signal {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Signal, b: Signal) -> Signal {
        let [low, high] = [a.min(b), a.max(b)].map(|x| x.inverted_if(x.is_inverted()));
        let plain = match low {
            Signal::LOW => high,
            _ if low == high => Signal::LOW,
            _ => self.gate(Node::Xor(low, high)),
        };
        plain.inverted_if(a.is_inverted() != b.is_inverted())
    }

    pub fn select(&mut self, choice: Signal, yes: Signal, no: Signal) -> Signal {
        if yes == no {
            return yes;
        }
        let (yes, no) = (self.and(choice, yes), self.and(!choice, no));
        self.or(yes, no)
    }

    /// What `signal` will be a clock later, whatever the inputs are then.
    pub fn later(&mut self, signal: Signal) -> Signal {
        let inside = self.cone(&[signal], false);
        let mut moved = vec![Signal::LOW; inside.len()];
        for index in (0..inside.len()).filter(|&index| inside[index]) {
            let then = |x: Signal| moved[x.node()].inverted_if(x.is_inverted());
            moved[index] = match self.nodes[index] {
                Node::Zero => Signal::LOW,
                Node::Input => self.add(Node::Input),
                Node::Register { next, .. } => next,
                Node::And(a, b) => self.and(then(a), then(b)),
                Node::Xor(a, b) => self.xor(then(a), then(b)),
            };
        }
        moved[signal.node()].inverted_if(signal.is_inverted())
    }

    /// Copies `signal` with all that it ever depends on but the inputs. In the copy, each register
    /// that is a key of `stand_ins` gives way to its value, which must be no key.
    pub fn copy_replacing(&mut self, signal: Signal, stand_ins: &BTreeMap<usize, usize>) -> Signal {
        let plain = |node: usize| Signal(2 * node as u32);
        let ends = Vec::from_iter(stand_ins.values().map(|&node| plain(node)).chain([signal]));
        let inside = self.cone(&ends, true);
        let nodes = || (0..inside.len()).filter(|&index| inside[index]);
        let mut copies = Vec::from_iter((0..inside.len()).map(plain));
        let first_copy = self.nodes.len();
        for index in nodes().filter(|index| !stand_ins.contains_key(index)) {
            if let register @ Node::Register { .. } = self.nodes[index] {
                copies[index] = self.add(register);
            }
        }
        let registers = first_copy..self.nodes.len();
        for (&replaced, &stand_in) in stand_ins {
            copies[replaced] = copies[stand_in];
        }
        let copy = |copies: &[Signal], x: Signal| copies[x.node()].inverted_if(x.is_inverted());
        for index in nodes() {
            copies[index] = match self.nodes[index] {
                Node::And(a, b) => self.and(copy(&copies, a), copy(&copies, b)),
                Node::Xor(a, b) => self.xor(copy(&copies, a), copy(&copies, b)),
                _ => continue,
            };
        }
        for node in &mut self.nodes[registers] {
            if let Node::Register { next, .. } = node {
                *next = copy(&copies, *next);
            }
        }
        copy(&copies, signal)
    }

    /// The nodes that `ends` depend on, in the same clock or, `over_time`, in any.
    pub fn cone(&self, ends: &[Signal], over_time: bool) -> Vec<bool> {
        let (mut inside, mut open) = (vec![false; self.nodes.len()], ends.to_vec());
        while let Some(signal) = open.pop() {
            match self.nodes[signal.node()] {
                _ if std::mem::replace(&mut inside[signal.node()], true) => {}
                Node::And(a, b) | Node::Xor(a, b) => open.extend([a, b]),
                Node::Register { next, .. } if over_time => open.push(next),
                _ => {}
            }
        }
        inside
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_that_is_written_with_and_and_or_is_a_sum() {
        let mut circuit = Circuit::new();
        let [a, b] = [(); 2].map(|()| circuit.add(Node::Input));
        for (p, q) in [(a, b), (!a, b), (b, !a), (!a, !b)] {
            let (either, both, sum) = (circuit.or(p, q), circuit.and(p, q), circuit.xor(p, q));
            assert_eq!(circuit.and(either, !both), sum);
            for other in [circuit.and(either, both), circuit.and(!either, !both)] {
                assert_ne!(other.node(), sum.node());
            }
        }
    }
}
