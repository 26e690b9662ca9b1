//! Claims of the form "these inputs give those outputs", for all values and any state before.
//!
//! Each runs on polynomials, which is the proof. If that fails, it runs on random bits, to find a
//! counterexample.

use std::collections::HashMap;
use std::time::Instant;

use crate::circuit::{Signal, Simulation};
use crate::flatten::{Flattener, Place, Ports};
use crate::logic::{Logic, Polynomial, noise};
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
    simulation: Simulation<'a, V>,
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
        let lanes = self
            .ports
            .get(port)
            .and_then(|bits| self.simulation.value(*bits.first()?).lanes());
        lanes
            .filter(|lanes| matches!(*lanes, 0 | u64::MAX))
            .map(|lanes| lanes != 0)
            .ok_or(None)
    }

    pub fn expect(&self, port: &str, values: &[V]) -> Result<(), Miss> {
        let signals = self
            .ports
            .get(port)
            .filter(|bits| bits.len() == values.len())
            .ok_or(None)?;
        let difference =
            |(&signal, value): (&Signal, &V)| self.simulation.value(signal).xor(value).lanes();
        signals
            .iter()
            .zip(values)
            .map(difference)
            .find(|&lanes| lanes != Some(0))
            .map_or(Ok(()), Err)
    }
}

impl Prover<'_> {
    /// `top` is in `flat`, with all its inputs free. No product may have more than `DEGREE` variables.
    pub fn conduct<const DEGREE: usize, E: Experiment>(
        &self,
        mut flat: Flattener,
        top: Place,
        experiment: &E,
    ) -> Result<Outcome, Snag> {
        let names = flat.module(top).ports.keys();
        let ports: Ports = names
            .map(|name| Ok((name.clone(), flat.wire(top, name)?)))
            .collect::<Result<_, Snag>>()?;
        let start = Instant::now();
        for pass in 0..experiment.passes() {
            if start.elapsed() > self.limit {
                return Ok(Outcome::TimedOut);
            }
            if run::<Polynomial<DEGREE>>(&flat, &ports, experiment, pass, 0, &mut |_| {}).is_ok() {
                continue;
            }
            for seed in 0..ATTEMPTS {
                if let Err(Some(lanes)) =
                    run::<u64>(&flat, &ports, experiment, pass, seed, &mut |_| {})
                {
                    let mut waveform = Waveform::new(&mut flat, top)?;
                    let record = &mut |simulation: &Simulation<u64>| {
                        waveform.record(simulation, lanes.trailing_zeros())
                    };
                    let _ = run(&flat, &ports, experiment, pass, seed, record);
                    return waveform.refute(&self.design);
                }
            }
            return Err(Snag::Unfit(
                "its outputs are no simple sums of its inputs, yet no sample is wrong".to_owned(),
            ));
        }
        Ok(Outcome::Proved { method: E::METHOD })
    }
}

fn run<V: Logic>(
    flat: &Flattener,
    ports: &Ports,
    experiment: &impl Experiment,
    pass: usize,
    seed: u64,
    record: &mut dyn FnMut(&Simulation<V>),
) -> Result<(), Miss> {
    let simulation = Simulation::new(&flat.circuit);
    experiment.run(
        pass,
        &mut Bench {
            simulation,
            ports,
            driven: HashMap::new(),
            seed,
            record,
        },
    )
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
