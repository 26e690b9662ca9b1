//! The XOR-network builder: any GF(2)-linear map from symbols to symbols, as pipelined gates.

mod gates;
mod lookup;
mod mirrored;
mod rom;
mod table;
mod terms;
mod weights;

use std::collections::BTreeSet;
use std::sync::Arc;

use gates::{Layer, LayerKind, Sum};
pub use lookup::Lookup;
pub use rom::Rom;
use rsforge_codec::{Field, Symbol};
pub use terms::RowCost;
use terms::Terms;
pub use weights::Weights;

/// Wider symbols are halved, to keep the search for terms quick.
const WIDEST_SLICE: usize = 10;
/// So many inputs of one bit share their terms.
const SLICE_OF_BITS: usize = 8;
/// The operands that one, two and three levels of four-input LUTs take.
const ONE_LEVEL: usize = 4;
const TWO_LEVELS: usize = 16;
const THREE_LEVELS: usize = 64;
/// Longer sums come out of synthesis a level deeper than they need be, and slow to route.
const SHALLOW: usize = 24;

/// Whether a network may hold registers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Timing {
    Combinational,
    /// Registered outputs, and a register wherever a sum would limit the clock.
    Pipelined,
    /// The same, and in a large network one behind each LUT of the first two levels.
    Dense,
    /// Registered outputs, and no more registers than keep each sum to three levels of LUTs.
    Brief,
    /// As `Pipelined`, with an `enable` port that holds every register.
    Stallable,
    /// Only the terms are registered, so that synthesis cannot undo their sharing. The sums join
    /// the logic behind them.
    Terms,
    /// The same for a feedback loop, with the ports `enable` and `clear`.
    Looped,
}

/// The bits of each input symbol, and of each output symbol.
#[derive(Debug, Clone, Copy)]
pub struct Widths {
    pub input: usize,
    pub output: usize,
}

impl From<u32> for Widths {
    fn from(bits: u32) -> Self {
        [bits as usize; 2].into()
    }
}

impl From<&Field> for Widths {
    fn from(field: &Field) -> Self {
        field.m().into()
    }
}

impl From<[usize; 2]> for Widths {
    fn from([input, output]: [usize; 2]) -> Self {
        Self { input, output }
    }
}

/// What a network computes.
#[derive(Clone)]
pub struct Map<'a> {
    /// The module's name, after the core's.
    pub block: String,
    /// A sentence for the module's header.
    pub about: String,
    pub bits: Widths,
    pub inputs: Vec<String>,
    pub outputs: Vec<String>,
    /// What a value on input `.1` adds to output `.0`. It must be linear over GF(2).
    pub part: &'a dyn Fn(usize, usize, Symbol) -> Symbol,
}

/// A map as layers of gates, ready to be laid out.
#[derive(Debug, Clone)]
pub struct Network {
    block: String,
    about: String,
    inputs: Vec<String>,
    outputs: Vec<String>,
    bits: Widths,
    layers: Vec<Layer>,
    /// If it stands where a table might: the beats of a frame.
    beats: Option<usize>,
    /// The map itself: for each bit of the inputs, what it adds to each output.
    images: Vec<Vec<Symbol>>,
    timing: Timing,
}

/// An input symbol, and the bits that are XORed from its lowest on. Those of one bit run on into the next.
type Term = (usize, u16);

/// The levels of four-input LUTs that bring this many signals down to one.
pub fn levels(operands: usize) -> usize {
    operands.next_power_of_two().ilog2().div_ceil(2) as usize
}

/// `prefix0`, `prefix1` and so on.
pub fn numbered(prefix: &str, numbers: std::ops::Range<usize>) -> Vec<String> {
    numbers.map(|number| format!("{prefix}{number}")).collect()
}

/// Each of `names` once for each of some codewords, as in `s3_of2`.
pub fn of_words(names: Vec<String>, words: usize) -> Vec<String> {
    let each = |name: &String| numbered(&format!("{name}_of"), 0..words);
    match words {
        1 => names,
        _ => names.iter().flat_map(each).collect(),
    }
}

impl Network {
    /// `cost` gives the price of operands for each output.
    pub fn build(map: Map<'_>, cost: impl Fn(usize) -> RowCost, timing: Timing) -> Arc<Self> {
        Arc::new(Self::new(map, cost, timing))
    }

    fn new(map: Map<'_>, cost: impl Fn(usize) -> RowCost, timing: Timing) -> Self {
        let layers = layers(&map, cost, timing);
        Self::of_layers(map, layers, timing)
    }

    fn of_layers(map: Map<'_>, layers: Vec<Layer>, timing: Timing) -> Self {
        let bits = map.bits.input;
        let image = |bit: usize| {
            let part = |output| (map.part)(output, bit / bits, 1 << (bit % bits));
            (0..map.outputs.len()).map(part).collect()
        };
        let images = (0..map.inputs.len() * bits).map(image).collect();
        let Map {
            block,
            about,
            inputs,
            outputs,
            bits,
            ..
        } = map;
        Self {
            block,
            about,
            inputs,
            outputs,
            bits,
            layers,
            beats: None,
            images,
            timing,
        }
    }

    /// A combinational map from one symbol to one.
    pub fn unary(block: &str, about: &str, bits: u32, map: &dyn Fn(Symbol) -> Symbol) -> Arc<Self> {
        let (inputs, outputs) = (vec!["x".to_owned()], vec!["y".to_owned()]);
        let map = Map {
            block: block.to_owned(),
            about: about.to_owned(),
            bits: bits.into(),
            inputs,
            outputs,
            part: &|_, _, x| map(x),
        };
        Self::build(map, |_| RowCost::Beside(0), Timing::Combinational)
    }

    pub fn gates(&self) -> usize {
        self.layers.iter().map(Layer::size).sum()
    }

    /// The levels of LUTs from the inputs to the outputs.
    pub fn levels(&self) -> usize {
        self.layers
            .iter()
            .map(|layer| levels(layer.longest()))
            .sum()
    }

    /// Clocks from the inputs to the outputs.
    pub fn latency(&self) -> usize {
        self.layers.iter().filter(|layer| layer.registered).count()
    }
}

fn layers(map: &Map<'_>, cost: impl Fn(usize) -> RowCost, timing: Timing) -> Vec<Layer> {
    let rows = shared_rows(map, &cost);
    let pipelined = matches!(
        timing,
        Timing::Pipelined | Timing::Dense | Timing::Brief | Timing::Stallable
    );
    let longest = |rows: &[Vec<String>]| rows.iter().map(Vec::len).max().unwrap_or(0);
    let shares = rows.iter().flatten().any(|(_, form)| form.count_ones() > 1);
    let deep = timing != Timing::Brief && shares && rows.iter().any(|row| row.len() > TWO_LEVELS);
    let terms_registered = matches!(timing, Timing::Terms | Timing::Looped) || pipelined && deep;
    let (terms, mut rows) = name_terms(map, &rows, terms_registered);

    let mut layers = Vec::new();
    if !terms.is_empty() {
        layers.push(Layer::new(LayerKind::Terms, terms_registered, terms));
    }
    let longest_stage = if timing == Timing::Brief {
        THREE_LEVELS
    } else {
        SHALLOW
    };
    // With a flip-flop behind each LUT, a placer does not lay a wide bus's registers over so large
    // a network, where their wires would find no room.
    if timing == Timing::Dense && longest(&rows) > THREE_LEVELS {
        layers.extend(["q", "p"].map(|letter| partial_sums(map, &mut rows, letter, |_| ONE_LEVEL)));
    } else if pipelined && longest(&rows) > longest_stage {
        let size = |operands| {
            if operands > TWO_LEVELS * THREE_LEVELS {
                THREE_LEVELS
            } else {
                TWO_LEVELS
            }
        };
        layers.push(partial_sums(map, &mut rows, "p", size));
    }
    let bits = map.bits.output;
    let symbol = |(name, rows): (&String, &[Vec<String>])| {
        let sum = |(bit, row): (usize, &Vec<String>)| Sum::new(bit_name(name, bit), row);
        rows.iter().enumerate().map(sum).collect()
    };
    let groups = map
        .outputs
        .iter()
        .zip(rows.chunks(bits))
        .map(symbol)
        .collect();
    layers.push(Layer::new(LayerKind::Outputs, pipelined, groups));
    layers
}

/// The bits that share terms: an input, the lowest of its bits, and their number.
fn slices(map: &Map<'_>) -> Vec<(usize, usize, usize)> {
    let (bits, inputs) = (map.bits.input, map.inputs.len());
    if bits == 1 {
        let slice = |input: usize| (input, 0, SLICE_OF_BITS.min(inputs - input));
        return (0..inputs).step_by(SLICE_OF_BITS).map(slice).collect();
    }
    let width = bits.div_ceil(bits.div_ceil(WIDEST_SLICE));
    let of_input = |input| {
        let lows = (0..bits).step_by(width);
        lows.map(move |low| (input, low, width.min(bits - low)))
    };
    (0..inputs).flat_map(of_input).collect()
}

/// For each output bit, the terms that sum to it.
fn shared_rows(map: &Map<'_>, cost: &dyn Fn(usize) -> RowCost) -> Vec<Vec<Term>> {
    let bits = map.bits;
    let mut rows = vec![Vec::new(); map.outputs.len() * bits.output];
    for (input, low, width) in slices(map) {
        let forms_of = |output| {
            let image =
                |bit: usize| (map.part)(output, input + bit / bits.input, 1 << (bit % bits.input));
            let images: Vec<Symbol> = (low..low + width).map(image).collect();
            (0..bits.output).map(move |row| {
                images
                    .iter()
                    .rfold(0, |form: u16, y| form << 1 | (y >> row & 1))
            })
        };
        let forms: Vec<u16> = (0..map.outputs.len()).flat_map(forms_of).collect();
        let costs = (0..).map(|row| cost(row / bits.output));
        let terms = Terms::choose(width as u32, forms.iter().copied().zip(costs));
        for (row, form) in rows.iter_mut().zip(forms) {
            let split = terms.split(form).into_iter();
            row.extend(split.map(|term| (input, term << low)));
        }
    }
    rows
}

fn bit_name(symbol: &str, bit: usize) -> String {
    format!("{symbol}_b{bit}")
}

/// The sums of the terms, and the rows as signal names. A term's name lists its bits, in hex.
fn name_terms(
    map: &Map<'_>,
    rows: &[Vec<Term>],
    registered: bool,
) -> (Vec<Vec<Sum>>, Vec<Vec<String>>) {
    let bits_of = |form: u16| (0..u16::BITS).filter(move |bit| form >> bit & 1 == 1);
    let width = map.bits.input;
    let input_bits = |(input, form): Term| {
        let bits = bits_of(form).map(|bit: u32| bit as usize);
        bits.map(move |bit| bit_name(&map.inputs[input + bit / width], bit % width))
    };
    let is_gate = |&(_, form): &Term| registered || form.count_ones() > 1;
    let name = |term: Term| {
        if is_gate(&term) {
            let digits: String = bits_of(term.1)
                .filter_map(|bit| char::from_digit(bit, 16))
                .collect();
            format!("{}_t{digits}", map.inputs[term.0])
        } else {
            input_bits(term).collect()
        }
    };
    let used: BTreeSet<Term> = rows.iter().flatten().copied().filter(is_gate).collect();
    let gate = |&term: &Term| Sum::new(name(term), &Vec::from_iter(input_bits(term)));
    let groups = (0..map.inputs.len())
        .map(|input| {
            used.range((input, 0)..=(input, u16::MAX))
                .map(gate)
                .collect::<Vec<_>>()
        })
        .filter(|gates| !gates.is_empty())
        .collect();
    (
        groups,
        rows.iter()
            .map(|row| row.iter().copied().map(name).collect())
            .collect(),
    )
}

/// Cuts long rows into registered partial sums, which take their operands' place in `rows`.
/// `size` gives the operands of each, from those of its row.
fn partial_sums(
    map: &Map<'_>,
    rows: &mut [Vec<String>],
    letter: &str,
    size: impl Fn(usize) -> usize,
) -> Layer {
    let mut groups = Vec::new();
    for (name, rows) in map.outputs.iter().zip(rows.chunks_mut(map.bits.output)) {
        let mut group = Vec::new();
        for (bit, row) in rows.iter_mut().enumerate() {
            let gate = |(part, operands): (usize, &[String])| {
                Sum::new(format!("{}_{letter}{part}", bit_name(name, bit)), operands)
            };
            let gates: Vec<Sum> = row.chunks(size(row.len())).enumerate().map(gate).collect();
            *row = gates.iter().map(|gate| gate.name.clone()).collect();
            group.extend(gates);
        }
        groups.push(group);
    }
    Layer::new(LayerKind::Partials, true, groups)
}
