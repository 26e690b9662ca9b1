//! The syndrome unit: Horner's rule, a beat at a time.

use rsforge_codec::Symbol;

use crate::Spec;
use crate::emit::{Comment, counted};
use crate::field::GfScale;
use crate::graph::{Constant, Graph, ProbeId, Row, Signal, Trace, leaf, pins};
use crate::network::{Map, RowCost, Timing, Weights, numbered, of_words};
use crate::stream::{Beats, Delay, Index, Strobe};

/// A cell's first LUT also takes its clear signal and the sum of its own bits.
const CELL_OPERANDS: u32 = 2;

leaf! {
    SyndromeCell("syndrome_cell", Template = "blocks/syndromes/cell.v", Clock)
    uses |_| [GfScale {}]
}
leaf! {
    Horner("syndromes", Template = "blocks/syndromes/syndromes.v", Reset) in field {
        symbol_bits: usize,
        lanes: usize,
        parity: usize,
        beats: usize,
        network_latency: usize,
        holds_first: bool,
        words: usize,
        steps: Vec<Constant>,
    }
    with { about: Comment, network: Weights }
    uses |p| [p.network, p.network.varies().then_some(Index::ANY), SyndromeCell {}, Strobe::ANY, Delay::ANY]
}
leaf! {
    OneBeat("syndromes", Template = "blocks/syndromes/one_beat.v", Reset) in field {
        symbol_bits: usize,
        lanes: usize,
        parity: usize,
        beats: usize,
        network_latency: usize,
    }
    with { about: Comment, network: Weights }
    uses |p| [p.network, Strobe::ANY, Delay::ANY]
}

/// What a solver starts from.
#[derive(Debug, Clone)]
pub struct Sums {
    pub syndrome: Signal,
    pub valid: Signal,
    /// A clock before that.
    pub next: Signal,
    /// The word fails, whatever its syndromes.
    pub bad_frame: Signal,
    /// Their list, if a word can have any.
    pub erasures: Signal,
    /// With that: the roots that a word at the limit has.
    pub max_roots: Signal,
    /// If a binary code checks that: the word has an odd number of errors.
    pub is_odd: Signal,
    pub probe: ProbeId,
}

impl Sums {
    /// The wires of this many syndromes, and the probe on them.
    pub fn new(top: &mut Graph, spec: &Spec, syndromes: usize, clock: usize) -> Self {
        let m = spec.code.field().m() as usize;
        let syndrome = Signal::wire("syndrome", syndromes * m, clock);
        let valid = Signal::strobe("syndrome_valid", clock);
        Self {
            probe: top.watch("syndromes", &valid, 1, &[(&syndrome, m)]),
            next: Signal::strobe("syndrome_next", clock - 1),
            bad_frame: Signal::wire("syndrome_bad_frame", 1, clock),
            erasures: Signal::none(),
            max_roots: Signal::none(),
            is_odd: Signal::none(),
            syndrome,
            valid,
        }
    }

    /// Wires of the same kinds, `clocks` earlier.
    pub fn earlier(&self, clocks: usize) -> Self {
        let clock = self.valid.clock - clocks;
        Self {
            syndrome: Signal::wire("early_syndrome", self.syndrome.bits, clock),
            valid: Signal::strobe("early_valid", clock),
            next: Signal::strobe("early_next", clock - 1),
            bad_frame: Signal::wire("early_bad_frame", 1, clock),
            ..self.clone()
        }
    }

    /// The wire for the unit's own sums. The `addend`, if there is one, makes them the syndromes.
    pub fn without(&self, top: &mut Graph, addend: &Signal) -> Signal {
        if !addend.exists() {
            return self.syndrome.clone();
        }
        let own = Signal::wire("body_syndrome", addend.bits, self.syndrome.clock);
        top.assign(&self.syndrome, &(&own ^ addend));
        own
    }

    pub fn predict(&self, trace: &mut Trace, syndromes: &[Symbol]) {
        trace.record(self.probe, syndromes.iter().copied());
    }
}

/// What a decoder asks of its syndrome unit.
#[derive(Debug, Clone, Copy)]
pub struct Layout {
    /// The symbol that has the locator 1.
    pub origin: usize,
    /// The first symbol waits in a register of its own, and the sums start at zero.
    pub holds_first: bool,
    /// The codewords that share each beat, a symbol of each in turn.
    pub words: usize,
    /// The origin is the middle of the last beat, so that the lanes' weights come in inverse pairs.
    pub is_mirrored: bool,
}

impl Layout {
    pub fn new(origin: usize) -> Self {
        Self {
            origin,
            holds_first: false,
            words: 1,
            is_mirrored: false,
        }
    }

    pub fn mirrored(spec: &Spec) -> Self {
        Self {
            is_mirrored: true,
            ..Self::new((spec.beats() - 1) * spec.lanes + spec.middle_lane())
        }
    }
}

#[derive(Debug, Clone)]
pub struct Syndromes {
    /// What a beat adds to each syndrome.
    pub network: Weights,
    /// What each sum is multiplied by between beats.
    pub steps: Vec<Constant>,
    pub about: Comment,
    pub layout: Layout,
}

impl Syndromes {
    /// The network absorbs the origin, the basis and the spare lanes of the last beat.
    pub fn new(spec: &Spec, layout: Layout) -> Self {
        let (code, lanes, beats) = (&spec.code, spec.lanes, spec.beats());
        let (field, listed) = (code.field(), spec.code.is_listed());
        let Layout { origin, words, .. } = layout;
        let roots: Vec<_> = (0..code.syndrome_count()).map(|j| code.root(j)).collect();
        let offset = origin as i64 - ((beats - 1) * lanes) as i64;
        let listed_weight = |beat: usize, j, lane| match beat * lanes + lane {
            index if index < spec.padded_symbols() => code.check(j, index, origin),
            _ => 0,
        };
        let weight = |j: usize, lane: usize| match roots.get(j) {
            None => 1,
            Some(_) if listed => listed_weight(0, j, lane),
            Some(&root) => field.pow(root, offset - lane as i64),
        };
        let mut outputs = of_words(numbered("s", 0..roots.len()), words);
        outputs.extend(of_words(
            Vec::from_iter(layout.holds_first.then(|| "symbol".to_owned())),
            words,
        ));
        let sum = match listed {
            true => "its weight in check j.".to_owned(),
            false => format!("root_j^({offset} - i), with d<i> in the conventional basis."),
        };
        let map = Map {
            block: "syndrome_net".to_owned(),
            about: format!(
                "One beat's contribution to each syndrome: s<j> is the sum of d<i> times {sum}"
            ),
            bits: [spec.element_bits(), field.m() as usize].into(),
            inputs: of_words(numbered("d", 0..lanes), words),
            outputs,
            part: &|output, input, x| match output % words == input % words {
                true => field.mul(code.to_field(x), weight(output / words, input / words)),
                false => 0,
            },
        };
        let (cost, timing) = match (lanes, spec.timing()) {
            (1, Timing::Brief) => (RowCost::Beside(CELL_OPERANDS), Timing::Combinational),
            (1, _) => (RowCost::Beside(CELL_OPERANDS), Timing::Terms),
            (_, timing) => (RowCost::Tree, timing),
        };
        let network = if layout.is_mirrored {
            let ratios = Vec::from_iter((0..lanes).map(|lane| code.beta(offset - lane as i64)));
            Weights::geometric(spec, map, &ratios)
        } else {
            Weights::build(spec, map, beats, &listed_weight, |_| cost, timing)
        };
        let exponent = if listed { 0 } else { lanes as i64 };
        let step = |&root| vec![Constant::new(field, field.pow(root, exponent)); words];
        Self {
            network,
            steps: roots.iter().flat_map(step).collect(),
            about: Comment(spec.definition().about_syndromes(spec, origin)),
            layout,
        }
    }

    /// Clocks from a word's last beat to its syndromes.
    pub fn latency(&self, spec: &Spec) -> usize {
        self.network.latency() + usize::from(spec.beats() > 1)
    }

    /// Drives `sums` from `body`, which is the `beats` without any symbols that add `addend`.
    pub fn wire(
        self,
        top: &mut Graph,
        spec: &Spec,
        (beats, body, addend): (&Beats, &Signal, &Signal),
        sums: &Sums,
    ) {
        // The beats wait here for a list of erasures that takes longer.
        let clock = sums.valid.clock - beats.span() - self.latency(spec);
        let inputs = pins![
            beat = top.aligned("late_beat", body, clock),
            valid = top.aligned("late_valid", &beats.valid, clock),
            first = (top.aligned("late_first", &beats.first, clock)).only_if(beats.span() > 0),
            last = top.aligned("late_last", &beats.last, clock),
            bad_frame_in = top.aligned("late_bad_frame", &beats.bad_frame, clock),
        ];
        let syndrome = sums.without(top, addend);
        let Self {
            network,
            steps,
            about,
            layout,
        } = self;
        let (lanes, parity, beats) = (spec.lanes, spec.code.syndrome_count(), spec.beats());
        let (symbol_bits, network_latency) = (spec.element_bits(), network.latency());
        let unit = if beats == 1 {
            let unit = OneBeat {
                symbol_bits,
                lanes,
                parity,
                beats,
                network_latency,
                about,
                network,
            };
            top.instance("syndromes", unit)
        } else {
            let unit = Horner {
                symbol_bits,
                lanes,
                parity,
                beats,
                network_latency,
                holds_first: layout.holds_first,
                words: layout.words,
                steps: steps.clone(),
                about,
                network,
            };
            top.instance("syndromes", unit)
                .scales("horner.scale", &steps)
        };
        unit.shown(Row::Arithmetic, counted(steps.len(), "sum"))
            .reads(inputs)
            .drives(pins![
                syndrome = syndrome,
                done_next = sums.next,
                done = sums.valid,
                bad_frame_out = sums.bad_frame,
            ]);
    }
}
