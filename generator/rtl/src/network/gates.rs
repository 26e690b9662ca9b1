//! A network as a module: its sums, cut into gates of one LUT each.

use std::collections::{BTreeSet, VecDeque};

use askama::Template;

use super::{Network, Timing, bit_name};
use crate::LinearModule;
use crate::emit::{Comment, Style, listed, render};
use crate::graph::{Clocking, Connected, Module, Parameter, Signal, Used};

/// Also as many as Icarus Verilog takes in one step.
const GATE_INPUTS: usize = 4;

#[derive(Debug, Clone)]
pub struct Sum {
    pub name: String,
    /// As a gate lists them. A wide core has too many for each to be a string of its own.
    operands: String,
}

impl Sum {
    pub fn new(name: String, operands: &[String]) -> Self {
        let operands = operands.join(", ");
        Self { name, operands }
    }
}

/// Sums that do not depend on one another.
#[derive(Debug, Clone)]
pub struct Layer {
    kind: LayerKind,
    pub registered: bool,
    /// Those of each input or output symbol.
    groups: Vec<Vec<Sum>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LayerKind {
    Terms,
    Partials,
    /// The outputs of a network that another follows, with what they are.
    Stage(&'static str),
    Outputs,
}

/// The sums of one symbol, as gates.
#[derive(Default)]
struct Group<'a> {
    gates: Vec<Sum>,
    /// Each sum's name, and the wire that has its value.
    results: Vec<(&'a str, String)>,
}

impl Layer {
    pub fn new(kind: LayerKind, registered: bool, groups: Vec<Vec<Sum>>) -> Self {
        Self {
            kind,
            registered,
            groups,
        }
    }

    /// Makes the outputs of some layers the inputs of more.
    pub fn end_stage(layers: &mut [Self], about: &'static str) {
        if let Some(last) = layers.last_mut() {
            last.kind = LayerKind::Stage(about);
        }
    }

    /// The number of its gates, once synthesis has merged equal sums.
    pub fn size(&self) -> usize {
        let sums = BTreeSet::from_iter(self.groups.iter().flatten().map(|sum| &sum.operands));
        let gates = |operands: &String| operands.matches(',').count().div_ceil(GATE_INPUTS - 1);
        sums.into_iter().map(gates).sum()
    }

    /// The operands of its longest sum.
    pub fn longest(&self) -> usize {
        let operands = |sum: &Sum| sum.operands.matches(',').count() + 1;
        self.groups
            .iter()
            .flatten()
            .map(operands)
            .fold(1, usize::max)
    }

    /// Whether each sum has a register of its own name.
    fn has_registers(&self) -> bool {
        self.registered && self.kind != LayerKind::Outputs
    }

    fn about(&self) -> &'static str {
        match self.kind {
            LayerKind::Terms => {
                "Shared XOR terms. A name ends in the bits that it adds, one hex digit each."
            }
            LayerKind::Partials => "Partial sums.",
            LayerKind::Stage(about) => about,
            LayerKind::Outputs => "The sums.",
        }
    }

    fn gates(&self) -> impl Iterator<Item = Group<'_>> {
        let group = |sums| {
            let mut group = Group::default();
            <[Sum]>::iter(sums).for_each(|sum| group.add(sum, self.has_registers()));
            group
        };
        self.groups.iter().map(Vec::as_slice).map(group)
    }
}

impl<'a> Group<'a> {
    /// A gate's result goes behind the other operands, which gives a tree and not a chain.
    fn add(&mut self, sum: &'a Sum, has_register: bool) {
        let operands = sum.operands.split_terminator(", ").map(str::to_owned);
        let (mut left, first) = (VecDeque::from_iter(operands), self.gates.len());
        while left.len() > 1 {
            let operands = Vec::from_iter(left.drain(..left.len().min(GATE_INPUTS)));
            let name = match (left.is_empty(), has_register) {
                (true, false) => sum.name.clone(),
                (true, true) => format!("{}_d", sum.name),
                (false, _) => format!("{}_x{}", sum.name, self.gates.len() - first),
            };
            left.push_back(name.clone());
            self.gates.push(Sum::new(name, &operands));
        }
        let value = left.pop_front();
        let value = value.unwrap_or_else(|| Signal::zeros(1).to_string());
        self.results.push((&sum.name, value));
    }

    fn wires(&self) -> impl Iterator<Item = &String> {
        self.gates.iter().map(|gate| &gate.name)
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        self.results.iter().map(|result| result.0)
    }

    fn values(&self) -> impl DoubleEndedIterator<Item = &String> {
        self.results.iter().map(|result| &result.1)
    }
}

#[derive(Template)]
#[template(path = "network/network.v")]
struct Text<'a> {
    style: Style<'a>,
    about: Comment,
    net: &'a Network,
    has_enable: bool,
    has_clear: bool,
    /// Each input's bits by their names, with their places in the port.
    inputs: Vec<Vec<(String, usize)>>,
}

impl Text<'_> {
    /// Each output by its name.
    fn sums(&self) -> impl Iterator<Item = (&String, Group<'_>)> {
        let groups = self.net.layers.last().into_iter().flat_map(Layer::gates);
        self.net.outputs.iter().zip(groups)
    }

    fn has_output_register(&self) -> bool {
        self.net.layers.last().is_some_and(|last| last.registered)
    }
}

impl Module for Network {
    fn name(&self) -> &str {
        &self.block
    }

    fn clocking(&self) -> Clocking {
        match self.latency() {
            0 => Clocking::None,
            _ => Clocking::Clock,
        }
    }

    fn parameters(&self) -> Vec<Parameter> {
        let mut parameters = vec![
            Parameter::polynomial(),
            Parameter::new("inputs", self.inputs.len()),
            Parameter::new("outputs", self.outputs.len()),
            Parameter::new("latency", self.latency()),
        ];
        parameters.extend(self.beats.map(|beats| Parameter::new("beats", beats)));
        parameters
    }

    fn parts(&self) -> Vec<Used> {
        Vec::new()
    }

    fn text(&self, style: Style<'_>, _: &Connected) -> String {
        let bits = |(number, symbol): (usize, &String)| {
            let bit = |bit| (bit_name(symbol, bit), number * self.bits.input + bit);
            (0..self.bits.input).map(bit).collect()
        };
        render(&Text {
            style,
            about: Comment(self.about.clone()),
            net: self,
            has_enable: matches!(self.timing, Timing::Stallable | Timing::Looped),
            has_clear: self.timing == Timing::Looped,
            inputs: self.inputs.iter().enumerate().map(bits).collect(),
        })
    }

    fn is_fixed(&self) -> bool {
        true
    }

    fn definition(&self) -> Option<LinearModule> {
        Some(LinearModule {
            latency: self.latency(),
            bits: self.bits.output,
            images: vec![self.images.clone()],
        })
    }
}
