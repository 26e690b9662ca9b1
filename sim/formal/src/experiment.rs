//! Claims of the form "these inputs give those outputs", for all values and any state before.
//!
//! Each runs on polynomials, which is the proof. If that fails, it runs on random bits, to find a
//! counterexample.

use std::collections::HashMap;
use std::time::Instant;

use crate::circuit::Signal;
use crate::design::Design;
use crate::flatten::{Flattener, Place, Ports};
use crate::logic::{Logic, Polynomial, noise};
use crate::simulation::Simulation;
use crate::waveform::Waveform;
use crate::{Outcome, Prover, Snag};

/// Runs of 64 samples in search of a counterexample.
const ATTEMPTS: u64 = 16;

/// The lanes in which an output is wrong, or `None` if that cannot be told.
pub type Miss = Option<u64>;

pub trait Experiment {
    const METHOD: &'static str;

    /// Each takes its own 64 cases, one in a lane.
    fn passes(&self) -> usize;

    fn run<V: Logic>(&self, pass: usize, bench: &mut Bench<V>) -> Result<(), Miss>;
}

/// A module under test.
pub struct Bench<'a, V> {
    pub simulation: Simulation<'a, V>,
    ports: &'a Ports,
    driven: HashMap<usize, V>,
    seed: u64,
    record: &'a mut dyn FnMut(&Simulation<V>),
}

impl<V: Logic> Bench<'_, V> {
    pub fn variables(&self, first: usize, count: usize) -> Vec<V> {
        (first..first + count)
            .map(|number| V::variable(number, self.seed))
            .collect()
    }

    /// For the next clock. The port's further bits are zero. A port that is not there is ignored.
    pub fn drive(&mut self, port: &str, values: &[V]) {
        for (index, signal) in self.ports.get(port).into_iter().flatten().enumerate() {
            self.driven.insert(
                signal.node(),
                values.get(index).cloned().unwrap_or(V::constant(0)),
            );
        }
    }

    /// Leaves these bits of a port unknown, though it was driven.
    pub fn release(&mut self, port: &str, bits: impl Iterator<Item = usize>) {
        for bit in bits {
            self.driven.remove(&self.ports[port][bit].node());
        }
    }

    /// A clock, in which the inputs that were not driven are unknown.
    pub fn step(&mut self) {
        let (clock, driven) = (self.simulation.clock as u64, &mut self.driven);
        let unknown = |node| V::unknown(noise(&[self.seed, clock, node as u64]));
        self.simulation
            .step(|node| driven.remove(&node).unwrap_or_else(|| unknown(node)));
        (self.record)(&self.simulation);
    }

    /// A control output, which must be the same in all lanes.
    pub fn flag(&self, port: &str) -> Result<bool, Miss> {
        let signal = *self.signals(port)?.first().ok_or(None)?;
        match self.simulation.value(signal).lanes().ok_or(None)? {
            lanes @ (0 | u64::MAX) => Ok(lanes != 0),
            // It follows the data. The fewer lanes are more likely the wrong ones.
            lanes => Err(Some(if lanes.count_ones() < 32 {
                lanes
            } else {
                !lanes
            })),
        }
    }

    pub fn signals(&self, port: &str) -> Result<&[Signal], Miss> {
        self.ports.get(port).map(Vec::as_slice).ok_or(None)
    }

    pub fn expect(&self, port: &str, values: &[V]) -> Result<(), Miss> {
        self.compare(self.signals(port)?, values, !0)
    }

    /// Holds signals to their values in some lanes.
    pub fn compare(&self, signals: &[Signal], values: &[V], lanes: u64) -> Result<(), Miss> {
        if signals.len() != values.len() {
            return Err(None);
        }
        let difference = |(&signal, value): (&Signal, &V)| {
            let unlike = self.simulation.value(signal).xor(value);
            unlike.lanes().map(|unlike| unlike & lanes)
        };
        (signals.iter().zip(values).map(difference))
            .find(|&lanes| lanes != Some(0))
            .map_or(Ok(()), Err)
    }
}

/// A module with all its inputs free, and the wires that an experiment sees.
pub struct Rig<'a> {
    pub flat: Flattener<'a>,
    place: Place,
    ports: Ports,
}

impl<'a> Rig<'a> {
    /// It has the inputs, and `wires`. With none of those, it has all outputs.
    pub fn new(mut flat: Flattener<'a>, place: Place, wires: &[&str]) -> Result<Self, Snag> {
        let ports = flat.module(place).ports.iter();
        let ports = ports.filter(|(_, port)| wires.is_empty() || port.direction == "input");
        let names = ports
            .map(|(name, _)| name.as_str())
            .chain(wires.iter().copied());
        let ports: Ports = names
            .map(|name| Ok((name.to_owned(), flat.wire(place, name)?)))
            .collect::<Result<_, Snag>>()?;
        Ok(Self { flat, place, ports })
    }

    /// `record` sees each clock.
    pub fn bench<'b, V: Logic>(
        &'b self,
        seed: u64,
        record: &'b mut dyn FnMut(&Simulation<V>),
    ) -> Bench<'b, V> {
        Bench {
            simulation: Simulation::new(&self.flat.circuit),
            ports: &self.ports,
            driven: HashMap::new(),
            seed,
            record,
        }
    }

    /// Makes a run on bits. If it goes wrong, the result is its refutation.
    pub fn sample(
        &mut self,
        design: &Design,
        seed: u64,
        run: impl Fn(&mut Bench<u64>) -> Result<(), Miss>,
    ) -> Result<Option<Outcome>, Snag> {
        let lanes = match run(&mut self.bench(seed, &mut |_| {})) {
            Ok(()) => return Ok(None),
            Err(Some(lanes)) => lanes,
            Err(None) => return Err(Snag::Unfit("its ports are not as planned".to_owned())),
        };
        let mut waveform = Waveform::new(&mut self.flat, self.place)?;
        let record =
            &mut |simulation: &Simulation<u64>| waveform.record(simulation, lanes.trailing_zeros());
        let _ = run(&mut self.bench(seed, record));
        waveform.refute(design).map(Some)
    }

    /// Seeks a counterexample to what a proof has failed on.
    pub fn refute(
        &mut self,
        design: &Design,
        run: impl Fn(&mut Bench<u64>) -> Result<(), Miss>,
    ) -> Result<Outcome, Snag> {
        let mut attempts =
            (0..ATTEMPTS).filter_map(|seed| self.sample(design, seed, &run).transpose());
        let reason = "its outputs are no simple sums of its inputs, yet no sample is wrong";
        attempts
            .next()
            .unwrap_or(Err(Snag::Unfit(reason.to_owned())))
    }
}

impl Prover<'_> {
    /// No product may have more than `DEGREE` variables.
    pub fn conduct<const DEGREE: usize, E: Experiment>(
        &self,
        mut rig: Rig,
        experiment: &E,
    ) -> Result<Outcome, Snag> {
        let start = Instant::now();
        for pass in 0..experiment.passes() {
            if start.elapsed() > self.settings.limit {
                return Ok(Outcome::TimedOut);
            }
            let proof = experiment.run::<Polynomial<DEGREE>>(pass, &mut rig.bench(0, &mut |_| {}));
            if proof.is_err() {
                return rig.refute(&self.design, |bench| experiment.run(pass, bench));
            }
        }
        Ok(Outcome::Proved { method: E::METHOD })
    }
}

/// The low `bits` of the number that each lane has.
pub fn by_lane<V: Logic>(bits: usize, number: impl Fn(usize) -> usize) -> Vec<V> {
    let numbers: [usize; 64] = std::array::from_fn(number);
    let lanes = |bit: usize| {
        numbers
            .iter()
            .rfold(0, |high, number| high << 1 | (number >> bit & 1) as u64)
    };
    (0..bits).map(|bit| V::constant(lanes(bit))).collect()
}
