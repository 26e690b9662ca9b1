//! A word core's top without its registers: its result as a function of one word.

use std::ops::Range;

use rsforge_rtl::{Direction, Port};

use crate::circuit::{Circuit, Node, Signal};
use crate::flatten::{Flattener, Place, Ports};
use crate::top::Top;
use crate::{Prover, Snag};

pub struct Function<'a> {
    top: Top<'a>,
    circuit: Circuit,
    /// The payload's ports.
    ports: Ports,
}

/// The signals of one codeword. Those that the top lacks are empty.
#[derive(Clone, Default)]
pub struct Codeword {
    pub data: Vec<Signal>,
    pub erased: Vec<Signal>,
    pub result: Vec<Signal>,
    pub failed: Vec<Signal>,
    pub corrected: Vec<Signal>,
}

/// Which of some variables a signal adds up, a bit for each. An empty one has none.
pub type Sum = Vec<u64>;

impl Prover<'_> {
    /// A top out of reset, whose `enable` is tied to this.
    pub fn tied(&self, top: Top, enable: Signal) -> (Flattener<'_>, Place) {
        let (reset, is_low) = top.reset_port();
        let released = if is_low { Signal::HIGH } else { Signal::LOW };
        let ports = [(reset, released), ("enable", enable)];
        let mut flat = Flattener::new();
        let ports = ports.map(|(name, value)| (name.to_owned(), vec![value]));
        let place = flat.add_part(&self.design, top.side, ports.into());
        (flat, place)
    }
}

impl<'a> Function<'a> {
    /// It is unfit unless, with `enable` high, the outputs follow from the word that went in exactly
    /// as many clocks before as there are stages, and from nothing else.
    pub fn new(prover: &Prover, top: Top<'a>) -> Result<Self, Snag> {
        let (mut flat, place) = prover.tied(top, Signal::HIGH);
        let payload = Vec::from_iter(top.ports().iter().filter(|port| port.is_payload()));
        let wires = payload.iter().map(|port| flat.wire(place, &port.name));
        let wires = wires.collect::<Result<Vec<_>, _>>()?;
        let (old, mut circuit, mut ports) = (&flat.circuit, Circuit::new(), Ports::new());
        let mut values = vec![None; old.nodes.len()];
        let is_input = |port: &Port| port.direction == Direction::Input;
        for (port, bits) in payload.iter().zip(&wires).filter(|own| is_input(own.0)) {
            let own = circuit.inputs(bits.len());
            (bits.iter().zip(&own)).for_each(|(bit, &own)| values[bit.node()] = Some(own));
            ports.insert(port.name.clone(), own);
        }
        settle(old, &mut values, &mut circuit);
        for _ in 0..top.core.plan.spec().stages() {
            let taken = |node: &Node| match *node {
                Node::Register { next, .. } => value_of(&values, next),
                _ => None,
            };
            values = old.nodes.iter().map(taken).collect();
            settle(old, &mut values, &mut circuit);
        }
        for (port, bits) in payload.iter().zip(&wires).filter(|own| !is_input(own.0)) {
            let own: Option<_> = bits.iter().map(|&bit| value_of(&values, bit)).collect();
            let fault = || format!("{} depends on more than its own word", port.name);
            ports.insert(port.name.clone(), own.ok_or_else(|| Snag::Unfit(fault()))?);
        }
        Ok(Self {
            top,
            circuit,
            ports,
        })
    }

    pub fn gates(&self) -> usize {
        self.circuit.nodes.len()
    }

    /// The places in a port of the bits of codeword `number`.
    pub fn places(&self, port: &str, number: usize) -> impl Iterator<Item = usize> + use<> {
        let spec = self.top.core.plan.spec();
        let (bits, depth) = (self.ports.get(port).map_or(0, Vec::len), spec.interleave());
        let unit = match port {
            "in_data" | "out_data" => spec.code().symbol_bits(),
            "out_corrected" => (bits / depth).max(1),
            _ => 1,
        };
        (0..bits).filter(move |bit| bit / unit % depth == number)
    }

    pub fn codeword(&self, number: usize) -> Codeword {
        let of = |port| Vec::from_iter(self.places(port, number).map(|bit| self.ports[port][bit]));
        Codeword {
            data: of("in_data"),
            erased: of("in_erased"),
            result: of("out_data"),
            failed: of("out_failed"),
            corrected: of("out_corrected"),
        }
    }

    /// Copies a codeword's logic into `circuit`, with the inputs of `given`. The result has those too.
    pub fn apply(
        &self,
        own: &Codeword,
        given: Codeword,
        circuit: &mut Circuit,
    ) -> Result<Codeword, Snag> {
        let mut values = vec![None; self.gates()];
        for corrects in self.ports.get("cfg_correct").into_iter().flatten() {
            values[corrects.node()] = Some(Signal::HIGH);
        }
        let inputs = own.data.iter().chain(&own.erased);
        for (input, &value) in inputs.zip(given.data.iter().chain(&given.erased)) {
            values[input.node()] = Some(value);
        }
        settle(&self.circuit, &mut values, circuit);
        let copied = |bits: &[Signal]| {
            let copies: Option<_> = bits.iter().map(|&bit| value_of(&values, bit)).collect();
            copies.ok_or(Snag::Unfit(
                "one codeword's result depends on another".to_owned(),
            ))
        };
        Ok(Codeword {
            result: copied(&own.result)?,
            failed: copied(&own.failed)?,
            corrected: copied(&own.corrected)?,
            ..given
        })
    }

    /// If these `sums` are added to the `inputs`: what that adds to each node, unless it may do
    /// more than add. That is so wherever it reaches an AND.
    pub fn sums(&self, inputs: &[Signal], sums: &[Sum]) -> Vec<Option<Sum>> {
        let mut all = vec![Some(Sum::new()); self.gates()];
        for (input, sum) in inputs.iter().zip(sums) {
            all[input.node()] = Some(sum.clone());
        }
        for (index, node) in self.circuit.nodes.iter().enumerate() {
            let operands =
                |a: Signal, b: Signal| all[a.node()].as_ref().zip(all[b.node()].as_ref());
            all[index] = match *node {
                Node::Xor(a, b) => operands(a, b).map(|(a, b)| added(a, b)),
                Node::And(a, b) => operands(a, b)
                    .filter(|(a, b)| a.is_empty() && b.is_empty())
                    .map(|_| Sum::new()),
                _ => continue,
            };
        }
        all
    }
}

/// The sum of those of the `variables` that `is_in` picks.
pub fn sum_of(variables: Range<usize>, is_in: impl Fn(usize) -> bool) -> Sum {
    let mut sum = vec![0; variables.end.div_ceil(64)];
    for variable in variables.filter(|&variable| is_in(variable)) {
        sum[variable / 64] |= 1 << (variable % 64);
    }
    added(&sum, &[])
}

/// It ends on a word that is not zero, so that equal sums are equal vectors.
fn added(a: &[u64], b: &[u64]) -> Sum {
    let word = |sum: &[u64], index: usize| sum.get(index).copied().unwrap_or(0);
    let mut sum = Vec::from_iter((0..a.len().max(b.len())).map(|i| word(a, i) ^ word(b, i)));
    sum.truncate(
        sum.iter()
            .rposition(|&own| own != 0)
            .map_or(0, |last| last + 1),
    );
    sum
}

fn value_of(values: &[Option<Signal>], signal: Signal) -> Option<Signal> {
    values[signal.node()].map(|value| if signal.is_inverted() { !value } else { value })
}

/// Gives each gate of `old` its copy in `new`, as far as its operands have `values`.
fn settle(old: &Circuit, values: &mut [Option<Signal>], new: &mut Circuit) {
    for (index, node) in old.nodes.iter().enumerate() {
        let operands = |a, b| (value_of(values, a), value_of(values, b));
        values[index] = match *node {
            Node::Zero => Some(Signal::LOW),
            Node::And(a, b) => match operands(a, b) {
                (Some(Signal::LOW), _) | (_, Some(Signal::LOW)) => Some(Signal::LOW),
                (a, b) => a.zip(b).map(|(a, b)| new.and(a, b)),
            },
            Node::Xor(a, b) => {
                let (a, b) = operands(a, b);
                a.zip(b).map(|(a, b)| new.xor(a, b))
            }
            Node::Input | Node::Register { .. } => continue,
        };
    }
}
