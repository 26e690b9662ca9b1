//! The encoder of frames that vary. A codeword is the generator polynomial times the quotient of the
//! message, and that quotient ends where the message does. So no lane ever has to move.

use std::sync::Arc;

use rsforge_codec::{Basis, Code, Symbol};

use crate::Spec;
use crate::blocks::choices::Choices;
use crate::field::{GfMatrix, GfMul};
use crate::graph::{Entries, Module, leaf};
use crate::network::{Map, Network, Rom, RowCost, Timing, numbered};

leaf! {
    AnyLength("divider", Template = "blocks/divider/variable_length.v", Reset) in symbols {
        lanes: usize,
        parity: usize,
        depth: usize,
        dual_basis: bool,
    }
    with { networks: Vec<Arc<Network>> }
    uses |p| [p.networks]
}
leaf! {
    AnyParity("divider", Template = "blocks/divider/variable_parity.v", Reset) in field {
        lanes: usize,
        parity: usize,
        depth: usize,
        dual_basis: bool,
    }
    with { conversions: Vec<Arc<Network>>, choices: Arc<Rom> }
    uses |p| [p.conversions, p.choices, GfMatrix {}, GfMul {}]
}
leaf! {
    AnyBinaryParity("divider", Template = "blocks/divider/variable_binary.v", Reset) {
        lanes: usize,
        cells: usize,
        parity_bits: usize,
        choices: usize,
        parities: Entries,
        polynomials: Entries,
    }
    uses |_| [Choices::new([1, 1], [(1, 1)])]
}

fn binary(spec: &Spec) -> AnyBinaryParity {
    let (lanes, depth, parities) = (spec.lanes, spec.interleave, spec.parities());
    let cells = spec.code.parity() * depth;
    let entry = |&parity: &usize| {
        let choice = Choice::new(spec, parity);
        let generator =
            (1..=cells).map(|at| at % depth == 0 && choice.generator[at / depth - 1] != 0);
        let inverse = (0..lanes).map(|at| at % depth == 0 && choice.inverse[at / depth] != 0);
        generator.chain(inverse).collect()
    };
    AnyBinaryParity {
        lanes,
        cells,
        parity_bits: spec.parity_bits(),
        choices: parities.len(),
        polynomials: Entries(parities.iter().map(entry).collect()),
        parities: Entries::of_numbers(spec.parity_bits(), parities),
    }
}

pub fn module(spec: &Spec) -> Arc<dyn Module> {
    let (code, parity) = (&spec.code, spec.code.parity());
    let (lanes, depth) = (spec.lanes, spec.interleave);
    let dual_basis = code.params().basis == Basis::Dual;
    let convert = |block: &str, about: &str, map: fn(&Code, Symbol) -> Symbol| {
        Network::unary(block, about, code.field().m(), &|x| map(code, x))
    };
    let mut conversions = Vec::new();
    if dual_basis {
        conversions.extend([
            convert(
                "from_dual_net",
                "Converts x from the CCSDS dual basis to the conventional one.",
                Code::to_field,
            ),
            convert(
                "to_dual_net",
                "Converts x from the conventional basis to the CCSDS dual one.",
                Code::to_wire,
            ),
        ]);
    }
    if !spec.variable_parity {
        let networks = [conversions, networks(spec, &Choice::new(spec, parity))].concat();
        return Arc::new(AnyLength {
            lanes,
            parity,
            depth,
            dual_basis,
            networks,
        });
    }
    if spec.is_binary() {
        return Arc::new(binary(spec));
    }
    let word = |parity| {
        let choice = Choice::new(spec, parity);
        [choice.generator, choice.inverse].concat()
    };
    let choices = Arc::new(Rom {
        name: "generator_table",
        about: "For each number of check symbols: the generator polynomial g, then the series of 1 / g.",
        first: spec.puncture + 1,
        words: (spec.puncture + 1..=parity).map(word).collect(),
    });
    Arc::new(AnyParity {
        lanes,
        parity,
        depth,
        dual_basis,
        conversions,
        choices,
    })
}

/// The weights for one number of check symbols.
struct Choice {
    /// The generator polynomial below its leading one, from the top and filled with zeros.
    generator: Vec<Symbol>,
    /// The series of its inverse, from the leading one, as far as a beat reaches.
    inverse: Vec<Symbol>,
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
        Self { generator, inverse }
    }
}

/// From a beat to its quotient, and from that to the codeword.
fn networks(spec: &Spec, choice: &Choice) -> Vec<Arc<Network>> {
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
            bits: [spec.element_bits(); 2].into(),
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
    vec![
        filter(
            "quotient_net",
            "The quotient y = x / g, for the generator polynomial g. Highest terms come first.",
            lanes,
            &choice.inverse,
        ),
        filter(
            "multiple_net",
            "y = x * (the generator polynomial without its leading 1). Highest terms come first.",
            lanes + spec.code.parity() * depth,
            &[&[0], &choice.generator[..]].concat(),
        ),
    ]
}
