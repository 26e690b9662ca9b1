//! The matrix of a run that is linear in its variables, in a time that grows only with its length.
//!
//! A run on [`Form`]s shows that no gate multiplies two variables, and a [`Tape`] notes which gates
//! held sums of them. Going back through those gates then tells which variables each output adds.

use std::rc::Rc;

use rsforge_codec::Symbol;

use crate::circuit::{Circuit, Node, Signal};
use crate::logic::Logic;
use crate::simulation::Simulation;

/// The output symbols that one way back serves.
pub const SYMBOLS: usize = 16;
/// For each of them, the bits that something adds to.
pub type Column = [Symbol; SYMBOLS];

/// What a node holds. The lowest bit is its value when all variables are zero. The others say what
/// kind it is, or from `FIRST_VARIABLE` on, which variable it is a copy of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Form(u32);

const CONSTANT: u32 = 0;
const UNKNOWN: u32 = 1;
const SUM: u32 = 2;
const FIRST_VARIABLE: u32 = 3;

impl Form {
    fn kind(self) -> u32 {
        self.0 >> 1
    }

    /// Whether it is a sum of variables with no constant.
    pub fn is_linear(self) -> bool {
        self.kind() != UNKNOWN && self.0 & 1 == 0
    }

    fn copied(self) -> Option<usize> {
        (self.kind().checked_sub(FIRST_VARIABLE)).map(|number| number as usize)
    }
}

impl Logic for Form {
    fn constant(lanes: u64) -> Self {
        Self(u32::from(lanes != 0))
    }

    fn variable(number: usize, _: u64) -> Self {
        Self((FIRST_VARIABLE + number as u32) << 1)
    }

    fn unknown(_: u64) -> Self {
        Self(UNKNOWN << 1)
    }

    fn and(&self, other: &Self) -> Self {
        match (self.0, other.0) {
            (0, _) | (_, 0) => Self(0),
            (1, kept) | (kept, 1) => Self(kept),
            _ => Self::unknown(0),
        }
    }

    fn xor(&self, other: &Self) -> Self {
        let kind = match (self.kind(), other.kind()) {
            (CONSTANT, kept) | (kept, CONSTANT) => kept,
            (UNKNOWN, _) | (_, UNKNOWN) => UNKNOWN,
            _ => SUM,
        };
        Self(kind << 1 | (self.0 ^ other.0) & 1)
    }

    fn lanes(&self) -> Option<u64> {
        (self.kind() == CONSTANT).then_some(u64::from(self.0).wrapping_neg())
    }
}

/// One clock of a run.
struct Clock {
    /// The nodes that hold sums, rising. Most clocks have the same ones as the clock before.
    sums: Rc<[u32]>,
    /// The copies of variables that those read: each one's node, and its variable.
    copies: Vec<(u32, u32)>,
}

/// A bit of an output symbol, as the run gave it.
pub struct Output {
    pub symbol: usize,
    pub bit: usize,
    pub clock: usize,
    pub signal: Signal,
    pub form: Form,
}

pub struct Tape<'a> {
    circuit: &'a Circuit,
    clocks: Vec<Clock>,
}

impl<'a> Tape<'a> {
    pub fn new(circuit: &'a Circuit) -> Self {
        Self {
            circuit,
            clocks: Vec::new(),
        }
    }

    /// Adds a clock.
    pub fn record(&mut self, simulation: &Simulation<Form>) {
        let forms = &simulation.values;
        let (mut sums, mut copies) = (Vec::new(), Vec::new());
        for index in (0..forms.len()).filter(|&index| forms[index].kind() == SUM) {
            sums.push(index as u32);
            if let Node::Xor(a, b) = self.circuit.nodes[index] {
                let copy = |node: usize| Some((node as u32, forms[node].copied()? as u32));
                copies.extend([a.node(), b.node()].into_iter().filter_map(copy));
            }
        }
        copies.sort_unstable();
        copies.dedup();
        copies.shrink_to_fit();
        let recent = self
            .clocks
            .iter()
            .rev()
            .take(4)
            .find(|clock| *clock.sums == *sums);
        let sums = recent.map_or_else(|| sums.into(), |clock| clock.sums.clone());
        self.clocks.push(Clock { sums, copies });
    }

    /// What each of the variables adds to `outputs`, which are in the order of their clocks and
    /// have their symbols' places in a column. `None` if a sum has gone through a RAM.
    pub fn columns(&self, outputs: &[&Output], variables: usize) -> Option<Vec<Column>> {
        let mut columns = vec![Column::default(); variables];
        // What each node adds to the outputs in this clock, and what the registers do in the next.
        let mut added = vec![Column::default(); self.circuit.nodes.len()];
        let mut carried: Vec<(usize, Column)> = Vec::new();
        let mut outputs = outputs.iter().rev().peekable();
        for (number, clock) in self.clocks.iter().enumerate().rev() {
            while let Some(output) = outputs.next_if(|output| output.clock == number) {
                let column = match output.form.copied() {
                    Some(variable) => &mut columns[variable],
                    None if output.form.kind() == SUM => &mut added[output.signal.node()],
                    None => continue,
                };
                column[output.symbol % SYMBOLS] ^= 1 << output.bit;
            }
            for (node, column) in carried.drain(..) {
                add(&mut added[node], &column);
            }
            if !self.go_back(clock, &mut added, &mut carried) {
                return None;
            }
            for &(node, variable) in &clock.copies {
                add(&mut columns[variable as usize], &added[node as usize]);
            }
            added.fill(Column::default());
        }
        Some(columns)
    }

    /// Passes what each sum adds on to its operands. An AND's other one is a constant, which goes nowhere.
    fn go_back(
        &self,
        clock: &Clock,
        added: &mut [Column],
        carried: &mut Vec<(usize, Column)>,
    ) -> bool {
        for &node in clock.sums.iter().rev() {
            let column = added[node as usize];
            match self.circuit.nodes[node as usize] {
                _ if column == Column::default() => {}
                Node::And(a, b) | Node::Xor(a, b) => {
                    add(&mut added[a.node()], &column);
                    add(&mut added[b.node()], &column);
                }
                Node::Register { next, .. } => carried.push((next.node(), column)),
                Node::Input | Node::Zero => return false,
            }
        }
        true
    }
}

fn add(sum: &mut Column, term: &Column) {
    sum.iter_mut()
        .zip(term)
        .for_each(|(sum, term)| *sum ^= term);
}
