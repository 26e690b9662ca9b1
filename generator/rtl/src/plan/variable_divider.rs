//! The encoder of frames that vary. A codeword is the generator polynomial times the quotient of the
//! message, and that quotient ends where the message does. So no lane ever has to move.

use rsforge_codec::{Basis, Code, Symbol};

use crate::Spec;
use crate::network::{Map, Network, RowCost, Timing, numbered};

#[derive(Debug, Clone)]
pub struct VariableDivider {
    /// With a fixed parity: from a beat to its quotient, and from that to the codeword.
    pub networks: Option<[Network; 2]>,
    /// Otherwise their weights, for each number of check symbols that may be chosen.
    pub choices: Vec<Choice>,
    /// Into the field's basis, and back.
    pub conversions: Option<[Network; 2]>,
}

#[derive(Debug, Clone)]
pub struct Choice {
    pub parity: usize,
    /// The generator polynomial below its leading one, from the top and filled with zeros.
    pub generator: Vec<Symbol>,
    /// The series of its inverse, from the leading one, as far as a beat reaches.
    pub inverse: Vec<Symbol>,
}

impl Choice {
    fn new(spec: &Spec, parity: usize) -> Self {
        let code = spec
            .code
            .resized(spec.code.n(), parity)
            .expect("it has fewer of the same roots");
        let (mut remainder, mut generator) = (vec![0; parity], Vec::new());
        let term = |place: usize| {
            let element = Symbol::from(place == 0);
            let quotient = element ^ remainder[0];
            code.divide_step(&mut remainder, element);
            if place == 0 {
                generator.clone_from(&remainder);
            }
            quotient
        };
        let inverse = (0..spec.lanes.div_ceil(spec.interleave))
            .map(term)
            .collect();
        generator.resize(spec.code.parity(), 0);
        Self {
            parity,
            generator,
            inverse,
        }
    }
}

impl VariableDivider {
    pub fn new(spec: &Spec) -> Self {
        let (code, most) = (&spec.code, spec.code.parity());
        let convert = |block: &str, about: &str, map: fn(&Code, Symbol) -> Symbol| {
            Network::unary(block.to_owned(), about.to_owned(), code.field().m(), &|x| {
                map(code, x)
            })
        };
        let conversions = (code.params().basis == Basis::Dual).then(|| {
            [
                convert(
                    "from_dual_net",
                    "x is y in the dual basis of CCSDS.",
                    Code::to_field,
                ),
                convert(
                    "to_dual_net",
                    "y is x in the dual basis of CCSDS.",
                    Code::to_wire,
                ),
            ]
        });
        let choices = (spec.puncture + 1..=most).filter(|_| spec.variable_parity);
        Self {
            networks: (!spec.variable_parity).then(|| networks(spec, &Choice::new(spec, most))),
            choices: choices.map(|parity| Choice::new(spec, parity)).collect(),
            conversions,
        }
    }
}

fn networks(spec: &Spec, choice: &Choice) -> [Network; 2] {
    let (field, lanes, depth) = (spec.code.field(), spec.lanes, spec.interleave);
    let filter = |block: &str, about: &str, outputs: usize, taps: &[Symbol]| {
        let part = |output: usize, input: usize, x| {
            let distance = output
                .checked_sub(input)
                .filter(|distance| distance.is_multiple_of(depth));
            let tap = distance.and_then(|distance| taps.get(distance / depth));
            tap.map_or(0, |&tap| field.mul(x, tap))
        };
        let map = Map {
            block: block.to_owned(),
            about: about.to_owned(),
            bits: field.m(),
            inputs: numbered("x", 0..lanes),
            outputs: numbered("y", 0..outputs),
            part: &part,
        };
        let cost = if lanes == 1 {
            RowCost::Beside(1)
        } else {
            RowCost::Tree
        };
        Network::build(map, |_| cost, Timing::Combinational)
    };
    [
        filter(
            "quotient_net",
            "y is x over the generator polynomial, from the highest terms.",
            lanes,
            &choice.inverse,
        ),
        filter(
            "multiple_net",
            "y is x times the generator polynomial below its leading one, from the highest terms.",
            lanes + spec.code.parity() * depth,
            &[&[0], &choice.generator[..]].concat(),
        ),
    ]
}
