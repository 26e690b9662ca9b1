//! Runs a circuit, clock by clock.

use crate::circuit::{Circuit, Node, Signal};
use crate::logic::Logic;
use crate::ram::{Content, ReadPort};

/// The value of every node in one clock.
pub struct Simulation<'a, V> {
    circuit: &'a Circuit,
    pub values: Vec<V>,
    /// Each register's node, and what it takes.
    registers: Vec<(usize, Signal)>,
    /// The RAMs' read ports in the order of their nodes, each with its RAM's number.
    reads: Vec<(usize, &'a ReadPort)>,
    contents: Vec<Content<V>>,
    pub clock: usize,
}

impl<'a, V: Logic> Simulation<'a, V> {
    pub fn new(circuit: &'a Circuit) -> Self {
        let register = |(index, node): (usize, &Node)| match *node {
            Node::Register { next, .. } => Some((index, next)),
            _ => None,
        };
        let rams = circuit.rams.iter().enumerate();
        let mut reads = Vec::from_iter(
            rams.flat_map(|(number, ram)| ram.reads.iter().map(move |port| (number, port))),
        );
        reads.sort_by_key(|(_, port)| port.data.start);
        Self {
            circuit,
            values: vec![V::constant(0); circuit.nodes.len()],
            registers: circuit
                .nodes
                .iter()
                .enumerate()
                .filter_map(register)
                .collect(),
            reads,
            contents: circuit.rams.iter().map(|_| Content::new()).collect(),
            clock: 0,
        }
    }

    pub fn value(&self, signal: Signal) -> V {
        value_in(&self.values, signal)
    }

    /// Goes to the next clock. `free` gives each input, in the first clock each register, and what a
    /// RAM gives where it is not known to hold anything.
    pub fn step(&mut self, mut free: impl FnMut(usize) -> V) {
        let circuit = self.circuit;
        if self.clock > 0 {
            for (content, ram) in self.contents.iter_mut().zip(&circuit.rams) {
                content.write(ram, |signal| value_in(&self.values, signal));
            }
            let taken = Vec::from_iter(self.registers.iter().map(|&(_, next)| self.value(next)));
            for (&(index, _), value) in self.registers.iter().zip(taken) {
                self.values[index] = value;
            }
        }
        let mut start = 0;
        for number in 0..self.reads.len() {
            let (ram, port) = self.reads[number];
            self.settle(start..port.data.end, &mut free);
            let (before, data) = self.values[..port.data.end].split_at_mut(port.data.start);
            self.contents[ram].read(
                &circuit.rams[ram],
                port,
                |signal| value_in(before, signal),
                data,
            );
            start = port.data.end;
        }
        self.settle(start..circuit.nodes.len(), &mut free);
        self.clock += 1;
    }

    fn settle(&mut self, nodes: std::ops::Range<usize>, free: &mut impl FnMut(usize) -> V) {
        for index in nodes {
            self.values[index] = match self.circuit.nodes[index] {
                Node::And(a, b) => self.value(a).and(&self.value(b)),
                Node::Xor(a, b) => self.value(a).xor(&self.value(b)),
                Node::Register { .. } if self.clock > 0 => continue,
                Node::Zero | Node::Register { cleared: true, .. } => V::constant(0),
                Node::Input | Node::Register { .. } => free(index),
            };
        }
    }
}

fn value_in<V: Logic>(values: &[V], signal: Signal) -> V {
    let value = &values[signal.node()];
    if signal.is_inverted() {
        value.not()
    } else {
        value.clone()
    }
}
