//! Cuts logic into pipeline stages: as even as they can be, and then with few flip-flops.

use std::collections::{BTreeMap, BTreeSet};

use super::cells::StageRegister;
use super::logic::Logic;
use crate::Direction;
use crate::graph::{Clocking, Graph, Instance, Item, Signal, pins, wire_names};

/// The levels of LUTs up to which a stage synthesizes quickly as a whole.
const DEEPEST_FLAT: usize = 12;

/// Logic with its registers, which all have the port `enable`.
pub struct Pipeline {
    pub graph: Graph,
    /// The levels of LUTs in each stage, as the plan estimates them.
    pub depths: Vec<usize>,
    /// The bits of each register.
    pub registers: Vec<usize>,
}

/// Which item reads what. The ports' outputs count as a last item.
struct Flow<'a> {
    depths: &'a [usize],
    /// For each item, those that drive its inputs.
    sources: Vec<Vec<usize>>,
    wires: BTreeMap<&'a str, Wire<'a>>,
}

struct Wire<'a> {
    signal: &'a Signal,
    /// An input port has none.
    driver: Option<usize>,
    /// For each bit, the items that read it.
    readers: Vec<BTreeSet<usize>>,
}

impl Logic {
    /// The levels from its inputs to its outputs.
    pub fn depth(&self) -> usize {
        let flow = Flow::new(self, &[]);
        flow.stage_depths(&vec![0; self.depths.len()], 1)[0]
    }

    /// A register follows each of the first `cuts` of the `stages`. The wires `outputs` become ports.
    pub fn cut(&self, outputs: &[(&str, Signal)], stages: usize, cuts: usize) -> Pipeline {
        let flow = Flow::new(self, outputs);
        let mut stage_of = flow.schedule(stages, cuts);
        let depths = flow.stage_depths(&stage_of, stages);
        stage_of.push(cuts);

        let mut graph = Graph {
            items: Vec::new(),
            ..self.graph.clone()
        };
        let (enable, mut registers) = (Signal::wire("enable", 1, 0), Vec::new());
        if cuts > 0 {
            graph.clocking = Clocking::Clock;
            graph.ports.insert(0, (Direction::Input, enable.clone()));
        }
        for stage in 0..=cuts {
            let in_stage = |signal: &Signal| flow.in_stage(signal, stage, &stage_of);
            let is_deep = depths.get(stage).is_some_and(|&depth| depth > DEEPEST_FLAT);
            let items = self.graph.items.iter().enumerate();
            for (number, item) in items.filter(|&(number, _)| stage_of[number] == stage) {
                let is_apart = self.boundaries.contains(&number) && is_deep;
                graph.items.push(with_inputs(item, in_stage, is_apart));
            }
            if stage == cuts {
                for (name, value) in outputs {
                    let port = Signal::wire(*name, value.bits, 0);
                    graph.assign(&port, &in_stage(value));
                    graph.ports.push((Direction::Output, port));
                }
                break;
            }
            let (mut d, mut q) = (Vec::new(), Vec::new());
            for wire in flow.wires.values() {
                let bits = wire.crossing(stage + 1, &stage_of);
                let runs = bits.chunk_by(|low, high| low + 1 == *high).rev();
                d.extend(runs.map(|run| in_stage(&wire.signal.slice(run[0], run.len()))));
                q.push(wire.registered(stage + 1, bits.len()));
            }
            let (d, q) = (Signal::concat(&d), Signal::concat(&q));
            registers.push(d.bits);
            (graph.instance(
                format!("stage{}", stage + 1),
                StageRegister { width: d.bits },
            ))
            .reads(pins![enable = enable, d = d])
            .drives(pins![q = q]);
        }
        Pipeline {
            graph,
            depths,
            registers,
        }
    }
}

fn with_inputs(item: &Item, change: impl Fn(&Signal) -> Signal, is_kept_apart: bool) -> Item {
    match item {
        Item::Assign { target, value } => Item::Assign {
            target: target.clone(),
            value: change(value),
        },
        Item::Instance(instance) => {
            let inputs = instance.inputs.iter();
            Item::Instance(Instance {
                inputs: inputs.map(|(port, own)| (*port, change(own))).collect(),
                is_kept_apart,
                ..instance.clone()
            })
        }
    }
}

impl<'a> Flow<'a> {
    fn new(logic: &'a Logic, outputs: &'a [(&str, Signal)]) -> Self {
        let items = &logic.graph.items;
        let ports = logic.graph.ports.iter().map(|(_, port)| (port, None));
        let driven = items.iter().enumerate().flat_map(|(number, item)| {
            let wires = item.outputs().into_iter().flat_map(Signal::wires);
            wires.map(move |wire| (wire, Some(number)))
        });
        let wire = |(signal, driver): (&'a Signal, _)| {
            let readers = vec![BTreeSet::new(); signal.bits];
            let wire = Wire {
                signal,
                driver,
                readers,
            };
            Some((signal.name()?, wire))
        };
        let mut wires = BTreeMap::from_iter(ports.chain(driven).filter_map(wire));
        let ends = outputs.iter().map(|(_, value)| value).collect();
        for (number, inputs) in items.iter().map(Item::inputs).chain([ends]).enumerate() {
            for (name, bits) in inputs.into_iter().flat_map(Signal::parts) {
                let wire = wires.get_mut(name).expect("every wire has a driver");
                for readers in &mut wire.readers[bits] {
                    readers.insert(number);
                }
            }
        }
        let sources = |item: &Item| {
            let names = wire_names(item.inputs()).into_iter();
            names.filter_map(|name| wires[name].driver).collect()
        };
        Self {
            depths: &logic.depths,
            sources: items.iter().map(sources).collect(),
            wires,
        }
    }

    /// The most levels in each stage. The deepest is as shallow as it can be, and then the others.
    fn even_limits(&self, stages: usize) -> Vec<usize> {
        let anywhere = vec![0; self.depths.len()];
        let fits = |limits: &[usize]| self.placed(limits, &anywhere).is_some();
        let deepest = (1..).find(|&limit| fits(&vec![limit; stages]));
        let deepest = deepest.expect("all fits into one stage that is deep enough");
        let mut limits = vec![deepest; stages];
        for lower in (0..deepest).rev() {
            for stage in 0..stages {
                let before = std::mem::replace(&mut limits[stage], lower);
                if before > lower + 1 || !fits(&limits) {
                    limits[stage] = before;
                }
            }
        }
        limits
    }

    /// The stage of each item.
    fn schedule(&self, stages: usize, cuts: usize) -> Vec<usize> {
        let limits = self.even_limits(stages);
        let placed = self.placed(&limits, &vec![0; self.depths.len()]);
        let mut stage_of = placed.expect("the limits are those that it fits");
        // Each item is as early as it can be. A later stage, with all that follows, may save registers.
        let mut bits = self.register_bits(&stage_of, cuts);
        loop {
            let before = bits;
            for item in (0..stage_of.len()).rev() {
                for stage in stage_of[item] + 1..stages {
                    let mut earliest = stage_of.clone();
                    earliest[item] = stage;
                    let Some(later) = self.placed(&limits, &earliest) else {
                        break;
                    };
                    let own_bits = self.register_bits(&later, cuts);
                    if own_bits < bits {
                        (stage_of, bits) = (later, own_bits);
                    }
                }
            }
            if bits == before {
                return stage_of;
            }
        }
    }

    /// The first stage of each item from `earliest` on, if all can keep to the stages' `limits`.
    fn placed(&self, limits: &[usize], earliest: &[usize]) -> Option<Vec<usize>> {
        let mut ends: Vec<(usize, usize)> = Vec::new();
        for ((sources, depth), &earliest) in self.sources.iter().zip(self.depths).zip(earliest) {
            let starts = sources.iter().map(|&source| ends[source]);
            let (mut stage, mut level) = starts.fold((earliest, 0), Ord::max);
            while level + depth > *limits.get(stage)? {
                (stage, level) = (stage + 1, 0);
            }
            ends.push((stage, level + depth));
        }
        Some(ends.into_iter().map(|(stage, _)| stage).collect())
    }

    fn stage_depths(&self, stage_of: &[usize], stages: usize) -> Vec<usize> {
        let (mut ends, mut depths) = (Vec::new(), vec![0; stages]);
        for ((sources, depth), &stage) in self.sources.iter().zip(self.depths).zip(stage_of) {
            let beside = sources.iter().filter(|&&source| stage_of[source] == stage);
            let end = depth + beside.map(|&source| ends[source]).fold(0, usize::max);
            ends.push(end);
            depths[stage] = end.max(depths[stage]);
        }
        depths
    }

    fn register_bits(&self, stage_of: &[usize], cuts: usize) -> usize {
        let stage = |&item: &usize| stage_of.get(item).copied().unwrap_or(cuts);
        let of_wire = |wire: &Wire| {
            let first = wire.driver.as_ref().map_or(0, stage);
            let of_run = |run: &[BTreeSet<usize>]| {
                run.len() * (run[0].iter().map(stage).fold(first, usize::max) - first)
            };
            wire.readers
                .chunk_by(|a, b| a == b)
                .map(of_run)
                .sum::<usize>()
        };
        self.wires.values().map(of_wire).sum()
    }

    /// `signal` as `stage` sees it: each wire from an earlier stage comes out of a register.
    fn in_stage(&self, signal: &Signal, stage: usize, stage_of: &[usize]) -> Signal {
        signal.with_parts(&|name, bits| {
            let wire = &self.wires[name];
            match wire.crossing(stage, stage_of) {
                kept if kept.is_empty() => wire.signal.slice(bits.start, bits.len()),
                kept => {
                    let low = kept.partition_point(|&bit| bit < bits.start);
                    wire.registered(stage, kept.len()).slice(low, bits.len())
                }
            }
        })
    }
}

impl Wire<'_> {
    /// Its bits that the register in front of `stage` holds.
    fn crossing(&self, stage: usize, stage_of: &[usize]) -> Vec<usize> {
        let is_earlier = self.driver.map_or(0, |item| stage_of[item]) < stage;
        let is_read = |&bit: &usize| self.readers[bit].iter().any(|&own| stage_of[own] >= stage);
        let bits = 0..if is_earlier { self.signal.bits } else { 0 };
        bits.filter(is_read).collect()
    }

    fn registered(&self, stage: usize, bits: usize) -> Signal {
        Signal::wire(format!("{}_q{stage}", self.signal), bits, 0)
    }
}
