//! Combinational logic as a graph whose items each have a depth, so that it can be cut into stages.

use std::sync::Arc;

use rsforge_codec::{Field, Symbol};

use super::cells::{Gated, Maps, Ones, Products, Zeros};
use crate::graph::{Clocking, Graph, Item, Module, Pins, Signal, pins};
use crate::network::{Map, Network, RowCost, Timing, Widths, levels, numbered};

/// Its methods add an item that drives a new wire `name`, and return that. Depths count levels of
/// four-input LUTs.
pub struct Logic {
    pub graph: Graph,
    /// One for each item.
    pub depths: Vec<usize>,
    /// The items that are [kept apart](Self::may_keep_apart) in a deep stage.
    pub boundaries: Vec<usize>,
    /// A network that is deeper is made of two items, so that a cut can fall between them.
    deepest: usize,
}

impl Logic {
    pub fn new(name: &'static str, deepest: usize) -> Self {
        Self {
            graph: Graph::new(name, Clocking::None),
            depths: Vec::new(),
            boundaries: Vec::new(),
            deepest,
        }
    }

    pub fn assign(&mut self, name: &str, depth: usize, value: &Signal) -> Signal {
        self.depths.push(depth);
        self.graph.named(name, value)
    }

    /// Marks the last instance as a boundary for synthesis. A random word is hardly ever correctable,
    /// so to ABC much of a deep decoder looks constant, and it takes hours to find that it is not.
    pub fn may_keep_apart(&mut self) {
        let mut items = self.graph.items.iter();
        let last = items.rposition(|item| matches!(item, Item::Instance(_)));
        self.boundaries.extend(last);
    }

    /// Adds an instance with any outputs.
    pub fn add(&mut self, name: &str, depth: usize, cell: Arc<dyn Module>, pins: [Pins; 2]) {
        let [inputs, outputs] = pins;
        self.depths.push(depth);
        self.graph.shared(name, cell).reads(inputs).drives(outputs);
    }

    /// Adds one whose only output is `y`.
    pub fn cell(
        &mut self,
        (name, bits): (&str, usize),
        depth: usize,
        cell: impl Module,
        inputs: Pins,
    ) -> Signal {
        let y = Signal::wire(name, bits, 0);
        let instance = format!("find_{name}");
        self.add(&instance, depth, Arc::new(cell), [inputs, pins![y = y]]);
        y
    }

    /// Symbol by symbol. An `a` of one symbol is the factor of all.
    pub fn products(&mut self, name: &str, field: &Field, a: &Signal, b: &Signal) -> Signal {
        let bits = field.m() as usize;
        let cell = Products {
            bits,
            modulus: field.poly() as usize,
            symbols: b.bits / bits,
        };
        let (a, depth) = (a.repeated(b.bits / a.bits), 1 + levels(2 * bits));
        self.cell((name, b.bits), depth, cell, pins![a = a, b = b])
    }

    /// Puts each symbol through a `map` that is linear over GF(2), from and to some bits.
    pub fn mapped(
        &mut self,
        name: &str,
        [in_bits, out_bits]: [usize; 2],
        x: &Signal,
        map: impl Fn(Symbol) -> Symbol,
    ) -> Signal {
        let columns = Vec::from_iter((0..in_bits).rev().map(|bit| usize::from(map(1 << bit))));
        let operands = |bit| columns.iter().filter(|&&own| own >> bit & 1 == 1).count();
        let depth = levels((0..out_bits).map(operands).fold(0, usize::max));
        let matrix = Vec::from_iter(columns.iter().map(|&own| Signal::number(out_bits, own)));
        let (matrix, symbols) = (Signal::concat(&matrix), x.bits / in_bits);
        let cell = Maps {
            in_bits,
            out_bits,
            symbols,
        };
        let inputs = pins![matrix = matrix, x = x];
        self.cell((name, symbols * out_bits), depth, cell, inputs)
    }

    /// A flag for each group of `bits` in which `a` equals `b`, or is zero if there is no `b`.
    pub fn equal(&mut self, name: &str, bits: usize, a: &Signal, b: &Signal) -> Signal {
        let (symbols, depth) = (a.bits / bits, levels(bits << u8::from(b.exists())));
        let cell = Zeros { bits, symbols };
        self.cell((name, symbols), depth, cell, pins![x = a ^ b])
    }

    pub fn zeros(&mut self, name: &str, bits: usize, x: &Signal) -> Signal {
        self.equal(name, bits, x, &Signal::none())
    }

    /// The symbols that have a flag. The gates join the LUTs behind them.
    pub fn gated(&mut self, name: &str, flags: &Signal, x: &Signal) -> Signal {
        let (bits, symbols) = (x.bits / flags.bits, flags.bits);
        let inputs = pins![flags = flags, x = x];
        self.cell((name, x.bits), 0, Gated { bits, symbols }, inputs)
    }

    pub fn ones(&mut self, name: &str, count_bits: usize, flags: &Signal) -> Signal {
        let places = flags.bits;
        if places == 1 {
            return self.assign(name, 0, &flags.widened(count_bits));
        }
        let (cell, depth) = (Ones { places, count_bits }, 2 * levels(places) + 1);
        self.cell((name, count_bits), depth, cell, pins![flags = flags])
    }

    /// Likewise of many flags, in items that a cut can fall between.
    pub fn long_count(&mut self, name: &str, count_bits: usize, flags: &Signal) -> Signal {
        let flags = self.assign(&format!("{name}_flags"), 1, flags);
        let group = flags.bits.isqrt().max(4);
        let lows = (0..flags.bits).step_by(group).enumerate();
        let mut counts = Vec::from_iter(lows.map(|(number, low)| {
            let part = flags.slice(low, group.min(flags.bits - low));
            self.ones(&format!("{name}_0_{number}"), count_bits, &part)
        }));
        let mut level = 0;
        while counts.len() > 1 {
            level += 1;
            let pairs = counts.chunks(2).enumerate();
            counts = Vec::from_iter(pairs.map(|(number, pair)| match pair {
                [a, b] => self.assign(&format!("{name}_{level}_{number}"), 2, &(a + b)),
                _ => pair[0].clone(),
            }));
        }
        counts.remove(0)
    }

    /// An XOR network, as the module `NAME_net`, from the symbols `x` to as many as `outputs`.
    /// `part` is what a value on input `.1` adds to output `.0`.
    pub fn linear(
        &mut self,
        (name, about): (&str, &str),
        widths: impl Into<Widths>,
        (x, outputs): (&Signal, usize),
        part: &dyn Fn(usize, usize, Symbol) -> Symbol,
    ) -> Signal {
        let bits = widths.into();
        let (inputs, m) = (x.bits / bits.input, bits.output);
        let in_groups = |groups: usize| {
            let about = match groups {
                1 => about.to_owned(),
                _ => {
                    format!("{about} The result is output as {groups} sets of partial sums.")
                }
            };
            let map = Map {
                block: format!("{name}_net"),
                about,
                bits,
                inputs: numbered("x", 0..inputs),
                outputs: numbered("y", 0..groups * outputs),
                part: &|output, input, value| match output / outputs == input * groups / inputs {
                    true => part(output % outputs, input, value),
                    false => 0,
                },
            };
            let [shared, plain] = [RowCost::Tree, RowCost::Unshared]
                .map(|cost| Network::build(map.clone(), |_| cost, Timing::Combinational));
            // A level is worth a third more gates.
            let price =
                |own: &Arc<Network>| (4.0f64 / 3.0).powi(own.levels() as i32) * own.gates() as f64;
            if price(&plain) <= price(&shared) {
                plain
            } else {
                shared
            }
        };
        let mut network = in_groups(1);
        let groups = match network.levels().saturating_sub(self.deepest) {
            0 => 1,
            over => inputs.min(1 << (2 * over.min(2))),
        };
        if groups > 1 {
            network = in_groups(groups);
        }
        let sums = match groups {
            1 => Signal::wire(name, outputs * m, 0),
            _ => Signal::wire(format!("{name}_parts"), groups * outputs * m, 0),
        };
        let pins = [pins![inputs = x], pins![outputs = sums]];
        self.add(&format!("find_{name}"), network.levels(), network, pins);
        if groups == 1 {
            return sums;
        }
        let mut parts = Vec::from_iter((0..groups).map(|group| symbol(&sums, group, outputs * m)));
        while parts.len() > 1 {
            let pair = |pair: &[Signal]| pair.iter().fold(Signal::none(), |a, b| &a ^ b);
            parts = parts.chunks(2).map(pair).collect();
        }
        self.assign(name, levels(groups), &parts[0])
    }
}

/// Symbol `index` of a wire.
pub fn symbol(wire: &Signal, index: usize, bits: usize) -> Signal {
    wire.slice(index * bits, bits)
}
