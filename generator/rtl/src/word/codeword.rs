//! The encoder and the decoder of one codeword, from their ports to their pipelines.

use rsforge_codec::Symbol;

use super::logic::Logic;
use super::stages::Pipeline;
use crate::graph::{Pins, Signal};
use crate::{Direction, Spec, Status};

/// A network may be cut down to this many levels.
const SHALLOWEST: usize = 2;

#[derive(Clone, Copy)]
pub struct Codeword<'a> {
    spec: &'a Spec,
    /// Its module's name.
    name: &'static str,
    describe: fn(&mut Logic, &Spec) -> Vec<(&'static str, Signal)>,
}

impl<'a> Codeword<'a> {
    pub fn encoder(spec: &'a Spec) -> Self {
        Self {
            spec,
            name: "codeword_encoder",
            describe: encode,
        }
    }

    pub fn decoder(spec: &'a Spec) -> Self {
        Self {
            spec,
            name: "codeword_decoder",
            describe: decode,
        }
    }

    /// In this many `stages`, each with its register. Without any it is logic alone.
    pub fn registered(self, stages: usize) -> Pipeline {
        self.cut(|_| stages.max(1), |_| stages)
    }

    /// In as few stages as keep to some `levels`. The last has no register.
    pub fn within(self, levels: usize) -> Pipeline {
        self.cut(|depth| depth.div_ceil(levels), |stages| stages - 1)
    }

    fn cut(self, stages: impl Fn(usize) -> usize, cuts: impl Fn(usize) -> usize) -> Pipeline {
        let build = |deepest| {
            let mut logic = Logic::new(self.name, deepest);
            let outputs = (self.describe)(&mut logic, self.spec);
            (logic, outputs)
        };
        let (mut logic, mut outputs) = build(usize::MAX);
        let depth = logic.depth();
        let stages = stages(depth);
        let even = depth.div_ceil(stages).max(SHALLOWEST);
        if logic.depths.iter().any(|&own| own > even) {
            (logic, outputs) = build(even);
        }
        logic.cut(&outputs, stages, cuts(stages))
    }
}

fn input(logic: &mut Logic, name: &str, bits: usize) -> Signal {
    let port = Signal::wire(name, bits, 0);
    (logic.graph.ports).extend(port.exists().then(|| (Direction::Input, port.clone())));
    port
}

fn encode(logic: &mut Logic, spec: &Spec) -> Vec<(&'static str, Signal)> {
    let (code, m) = (&spec.code, spec.element_bits());
    let message = input(logic, "in_data", code.k() * m);
    let rows = code.generator_matrix();
    let part = |output: usize, input: usize, x: Symbol| {
        let bits = (0..m).filter(|bit| x >> bit & 1 == 1);
        bits.fold(0, |sum, bit| sum ^ rows[input * m + bit][code.k() + output])
    };
    let about = "The check symbols y<j> of the message x<i>.";
    let sent = (&message, code.parity() - spec.puncture);
    let mut parity = logic.linear(("parity", about), [m, m], sent, &part);
    let mask = code.encode(&vec![0; code.k()]).split_off(code.k());
    if mask.iter().any(|&symbol| symbol != 0) {
        parity = logic.assign(
            "masked_parity",
            0,
            &(&parity ^ &Signal::of_symbols(m, &mask)),
        );
    }
    vec![("out_data", Signal::concat([&parity, &message]))]
}

fn decode(logic: &mut Logic, spec: &Spec) -> Vec<(&'static str, Signal)> {
    let (n, m) = (spec.padded_symbols(), spec.element_bits());
    let given = spec.output_symbols() * m;
    // The parity's bits count too.
    let shown = if spec.has_status(Status::Bits) {
        n
    } else {
        given / m
    };
    let word = input(logic, "in_data", n * m);
    let erased = input(logic, "in_erased", if spec.erasures { n } else { 0 });
    let solver = spec.definition().word_solver();
    let ([solver, about], found) = solver.solve(logic, spec, (&word, &erased), shown);
    logic.graph.decide("solver", solver);
    logic.graph.fact("key-equation solver", about.to_owned());
    let mut data = word.slice(0, given);
    let mut added = found.errors.clone();
    if spec.shows_errors() {
        added = logic.assign("pattern", 0, &added.or_else(Signal::zeros(shown * m)));
    }
    let mut outputs = extras(logic, spec, (&word, &erased), &added);
    if added.bits > given {
        added = added.slice(0, given);
    }
    if spec.bypass() {
        added = input(logic, "cfg_correct", 1).gates(&added);
    }
    if added.exists() {
        data = logic.assign("corrected_data", 1, &(&data ^ &added));
    }
    outputs.splice(
        ..0,
        [
            ("out_data", data),
            ("out_failed", found.failed),
            (
                "out_corrected",
                found.corrected.widened(spec.count_port_bits()),
            ),
        ],
    );
    outputs
}

/// The further status ports of a `word` with these `errors`.
fn extras(
    logic: &mut Logic,
    spec: &Spec,
    (word, erased): (&Signal, &Signal),
    errors: &Signal,
) -> Pins {
    let mut outputs = Pins::new();
    if spec.has_status(Status::Errors) {
        let given = spec.output_symbols() * spec.element_bits();
        outputs.push(("out_error", errors.slice(0, given)));
    }
    if spec.has_status(Status::Bits) {
        for (port, name, flags) in [
            ("out_bits_set", "bits_set", errors & &!word),
            ("out_bits_cleared", "bits_cleared", errors & word),
        ] {
            outputs.push((port, logic.long_count(name, spec.flip_count_bits(), &flags)));
        }
    }
    if spec.has_status(Status::Erasures) {
        let count = match (spec.erasure_count_bits(), erased.exists()) {
            (bits, true) => logic.long_count("flag_count", bits, erased),
            (bits, false) => Signal::zeros(bits),
        };
        outputs.push(("out_erasures", count));
    }
    outputs
}
