//! Schedules a straight-line program onto multipliers and inverters, for a frame every `period`.
//!
//! Time is cut into windows of one period. A frame is in one window at a time, so each window has
//! units of its own, and a register holds a result for one period.

use std::collections::{BTreeMap, BTreeSet};

use rsforge_codec::{Linear, Operation, Program};

use crate::field::PRODUCT_LATENCY;
use crate::graph::Signal;

/// Gates in a row between two registers.
const DEEPEST: usize = 3;
/// The products that a window should be able to start, however short it is.
const BREADTH: usize = 8;

/// The program as registers, units and the expressions between them.
#[derive(Debug, Clone, Default)]
pub struct Datapath {
    /// Results that are kept, in the order of the program.
    pub registers: Vec<Register>,
    pub units: Vec<Unit>,
    /// Each linear map: the map, its output wire and its operand.
    pub maps: Vec<(Linear, Signal, Signal)>,
    /// The results that were asked for, in the clock `latency`.
    pub results: Vec<Signal>,
    pub latency: usize,
}

#[derive(Debug, Clone)]
pub struct Register {
    pub wire: Signal,
    /// The clock, from the start, at whose end it takes `source`.
    pub clock: usize,
    pub source: Signal,
}

/// A multiplier or an inverter, behind registers for its operands.
#[derive(Debug, Clone)]
pub struct Unit {
    pub name: String,
    pub inverts: bool,
    /// The clock of each use, and its operands.
    pub uses: Vec<(usize, Vec<Signal>)>,
}

impl Unit {
    /// The indices of its operands.
    pub fn sides(&self) -> std::ops::Range<usize> {
        0..if self.inverts { 1 } else { 2 }
    }
}

/// What a program's `Input` and `Flag` steps read.
pub struct Inputs {
    pub symbols: Vec<Signal>,
    pub flags: Vec<Signal>,
}

struct Scheduler<'a> {
    program: &'a Program,
    inputs: &'a Inputs,
    period: usize,
    inverse_latency: usize,
    /// For each step: the first clock at which it can be read, and the gates in front of it.
    ready: Vec<(usize, usize)>,
    /// The clocks at whose ends the kept steps are taken.
    kept: BTreeMap<usize, usize>,
    copies: BTreeSet<(usize, usize)>,
    /// Indices into the datapath's units, by window and kind.
    pools: BTreeMap<(usize, bool), Vec<usize>>,
    datapath: Datapath,
}

impl Datapath {
    pub fn new(
        program: &Program,
        inputs: &Inputs,
        results: &[usize],
        period: usize,
        inverse_latency: usize,
    ) -> Self {
        let mut needed = vec![false; program.steps.len()];
        results.iter().for_each(|&step| needed[step] = true);
        for (step, &(operation, _)) in program.steps.iter().enumerate().rev() {
            if needed[step] {
                operands(operation)
                    .into_iter()
                    .for_each(|operand| needed[operand] = true);
            }
        }
        let mut scheduler = Scheduler {
            program,
            inputs,
            period,
            inverse_latency,
            ready: vec![(0, 0); needed.len()],
            kept: BTreeMap::new(),
            copies: BTreeSet::new(),
            pools: BTreeMap::new(),
            datapath: Self::default(),
        };
        (0..needed.len())
            .filter(|&step| needed[step])
            .for_each(|step| scheduler.place(step));
        let latency = scheduler.all_ready(results);
        let results = results
            .iter()
            .map(|&step| scheduler.read(step, latency))
            .collect();
        Self {
            results,
            latency,
            ..scheduler.datapath
        }
    }

    /// The registers of flags, or those of symbols.
    pub fn register_names(&self, flags: bool) -> impl Iterator<Item = &Signal> {
        let wires = self.registers.iter().map(|register| &register.wire);
        wires.filter(move |wire| (wire.bits == 1) == flags)
    }

    pub fn wire_names(&self) -> impl Iterator<Item = &str> {
        let units = self.units.iter().map(|unit| unit.name.as_str());
        units.chain(self.maps.iter().filter_map(|(_, wire, _)| wire.name()))
    }
}

fn operands(operation: Operation) -> Vec<usize> {
    use Operation::*;
    match operation {
        Invert(a) | Map(_, a) | Unit(a) | NonZero(a) | Not(a) => vec![a],
        Add(a, b) | Multiply(a, b) | And(a, b) | Or(a, b) => vec![a, b],
        Select(flag, a, b) => vec![flag, a, b],
        _ => Vec::new(),
    }
}

impl Scheduler<'_> {
    fn all_ready(&self, steps: &[usize]) -> usize {
        steps
            .iter()
            .map(|&step| self.ready[step].0)
            .max()
            .unwrap_or(0)
    }

    fn place(&mut self, step: usize) {
        let operation = self.program.steps[step].0;
        let operands = operands(operation);
        let clock = self.all_ready(&operands);
        let depth = operands
            .iter()
            .map(|&operand| self.ready[operand].1)
            .max()
            .unwrap_or(0);
        match operation {
            Operation::Zero | Operation::True => {}
            Operation::Input(number) => self.keep(step, 0, self.inputs.symbols[number].clone()),
            Operation::Flag(number) => self.keep(step, 0, self.inputs.flags[number].clone()),
            Operation::Multiply(..) | Operation::Invert(_) => self.issue(step, clock, &operands),
            Operation::Map(map, operand) => {
                let (wire, operand) = (self.wire(step, self.name(step)), self.read(operand, clock));
                self.datapath.maps.push((map, wire.clone(), operand));
                self.keep(step, clock, wire);
            }
            Operation::Not(_) | Operation::Unit(_) => self.ready[step] = (clock, depth),
            _ if depth + 1 < DEEPEST => self.ready[step] = (clock, depth + 1),
            _ => {
                let source = self.gate(step, clock);
                self.keep(step, clock, source);
            }
        }
    }

    /// Gives a step to the first unit that is free.
    fn issue(&mut self, step: usize, ready: usize, operands: &[usize]) {
        let inverts = operands.len() == 1;
        for clock in ready.. {
            let units = &mut self.datapath.units;
            let pool = self
                .pools
                .entry((clock / self.period, inverts))
                .or_default();
            let is_free = |&unit: &usize| units[unit].uses.iter().all(|(busy, _)| *busy != clock);
            let unit = match pool.iter().copied().find(is_free) {
                Some(unit) => unit,
                None if pool.len() < BREADTH.div_ceil(self.period) => {
                    let number = units.iter().filter(|unit| unit.inverts == inverts).count();
                    let name =
                        format!("{}{number}", if inverts { "reciprocal" } else { "product" });
                    pool.push(units.len());
                    units.push(Unit {
                        name,
                        inverts,
                        uses: Vec::new(),
                    });
                    units.len() - 1
                }
                None => continue,
            };
            let operands = operands
                .iter()
                .map(|&operand| self.read(operand, clock))
                .collect();
            self.datapath.units[unit].uses.push((clock, operands));
            let latency = 1 + if inverts {
                self.inverse_latency
            } else {
                PRODUCT_LATENCY
            };
            return self.keep(
                step,
                clock + latency,
                self.wire(step, self.datapath.units[unit].name.clone()),
            );
        }
    }

    fn keep(&mut self, step: usize, clock: usize, source: Signal) {
        self.ready[step] = (clock + 1, 0);
        self.kept.insert(step, clock);
        self.add_register(step, 0, source);
    }

    fn add_register(&mut self, step: usize, copy: usize, source: Signal) {
        self.copies.insert((step, copy));
        self.datapath.registers.push(Register {
            wire: self.register(step, copy),
            clock: self.kept[&step] + copy * self.period,
            source,
        });
    }

    fn name(&self, step: usize) -> String {
        format!("{}{step}", self.program.steps[step].1)
    }

    /// A wire for the result of `step`.
    fn wire(&self, step: usize, name: String) -> Signal {
        Signal::wire(name, self.bits(step), 0)
    }

    fn register(&self, step: usize, copy: usize) -> Signal {
        let name = match copy {
            0 => format!("{}_q", self.name(step)),
            _ => format!("{}_q{copy}", self.name(step)),
        };
        self.wire(step, name)
    }

    fn bits(&self, step: usize) -> usize {
        if self.is_flag(step) {
            1
        } else {
            self.inputs.symbols[0].bits
        }
    }

    fn is_flag(&self, step: usize) -> bool {
        use Operation::*;
        match self.program.steps[step].0 {
            Select(_, a, b) => self.is_flag(a) || self.is_flag(b),
            operation => matches!(
                operation,
                True | Flag(_) | NonZero(_) | Not(_) | And(..) | Or(..)
            ),
        }
    }

    /// A step's value in `clock`. One that is needed for longer than a period is handed on.
    fn read(&mut self, step: usize, clock: usize) -> Signal {
        let Some(&taken) = self.kept.get(&step) else {
            return self.gate(step, clock);
        };
        let wanted = (clock - taken - 1) / self.period;
        for copy in 1..=wanted {
            if !self.copies.contains(&(step, copy)) {
                self.add_register(step, copy, self.register(step, copy - 1));
            }
        }
        self.register(step, wanted)
    }

    fn gate(&mut self, step: usize, clock: usize) -> Signal {
        let (operation, zero) = (self.program.steps[step].0, Signal::zeros(self.bits(step)));
        let read = |operand: usize| match self.program.steps[operand].0 {
            Operation::Zero => zero.clone(),
            _ => self.read(operand, clock),
        };
        let x = Vec::from_iter(operands(operation).into_iter().map(read));
        match operation {
            Operation::True => Signal::ones(1),
            Operation::Add(..) => &x[0] ^ &x[1],
            Operation::Unit(_) => x[0].widened(zero.bits),
            Operation::Select(..) => x[0].any().select(&x[1], &x[2]),
            Operation::NonZero(_) => x[0].any(),
            Operation::Not(_) => !&x[0],
            Operation::And(..) => &x[0] & &x[1],
            Operation::Or(..) => &x[0] | &x[1],
            _ => zero,
        }
    }
}
