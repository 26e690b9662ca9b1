//! A top under any inputs, and the ways to show that a signal in it is never high.

use crate::abc::{self, Answer, Engine};
use crate::circuit::Signal;
use crate::flatten::{Flattener, Place, Ports};
use crate::simulation::Simulation;
use crate::top::{Inputs, Top};
use crate::waveform::Waveform;
use crate::{Outcome, Prover, Snag};

/// Gates times clocks of a random run: some seconds' worth.
const MOST_SAMPLES: usize = 1 << 29;
/// The clocks that a step of induction may look back on.
const INDUCTION_DEPTH: usize = 4;

pub struct Subject<'a> {
    pub prover: &'a Prover<'a>,
    pub flat: Flattener<'a>,
    pub top: Top<'a>,
    pub place: Place,
    pub inputs: Inputs,
}

impl<'a> Subject<'a> {
    pub fn new(prover: &'a Prover<'a>, top: Top<'a>) -> Self {
        let mut flat = Flattener::new();
        flat.black_box = Some(format!("{}_ram", prover.core.plan.name()));
        let inputs = top.free_inputs(&mut flat.circuit);
        let place = flat.add_part(&prover.design, top.side, inputs.ports.clone());
        // Where a variable frame is cut matters to no claim, and would bring in the queue's data.
        if let Ok(trim) = flat.child(place, "trim") {
            flat.cut(trim, "ends");
        }
        // So would a list of errors bring in all the arithmetic. It may have an entry at any time.
        if let Ok(errors) = flat.child(place, "list") {
            for name in flat.children(errors) {
                if let Ok(list) = flat.child(errors, name) {
                    flat.cut(list, "listed");
                }
            }
        }
        Self {
            prover,
            flat,
            top,
            place,
            inputs,
        }
    }

    /// Lets the decoder's buffer have room, errors and verdicts at any times. What holds then also
    /// holds of the real one, and the blocks on its two sides no longer depend on each other.
    pub fn without_buffer(mut self) -> Result<Self, Snag> {
        let buffer = self.flat.child(self.place, "buffer")?;
        self.free_sorters();
        let flags = match self.prover.insides.is_paced {
            // The solver's part in closing the input has to stay.
            true => vec!["has_room"],
            false => vec![
                self.prover.insides.buffer_ready,
                "errors_ready",
                "verdict_ready",
            ],
        };
        flags.iter().for_each(|wire| self.flat.cut(buffer, wire));
        Ok(self)
    }

    /// Lets a paced search take the solver's result at any time, or else have one at any time. That
    /// parts the blocks in front of it from those behind.
    pub fn apart_at_search(mut self, is_in_front: bool) -> Result<Self, Snag> {
        if self.prover.insides.is_paced {
            let sweep = self.flat.child(self.place, "sweep")?;
            let free: &[&str] = if is_in_front {
                &["load", "stalled"]
            } else {
                &["solved_q"]
            };
            free.iter().for_each(|wire| self.flat.cut(sweep, wire));
        }
        Ok(self)
    }

    /// Whether all of these wires of an instance are high.
    pub fn all(&mut self, place: Place, wires: &[&str]) -> Result<Signal, Snag> {
        wires.iter().try_fold(Signal::HIGH, |all, wire| {
            let flag = self.flat.flag(place, wire)?;
            Ok(self.flat.circuit.and(all, flag))
        })
    }

    /// Connects one of the monitors.
    pub fn monitor(&mut self, name: &str, ports: Vec<(&str, Vec<Signal>)>) -> Place {
        let ports = ports.into_iter().chain([("rst", vec![self.inputs.reset])]);
        let ports: Ports = ports.map(|(name, bits)| (name.to_owned(), bits)).collect();
        self.flat.add_part(&self.prover.design, name, ports)
    }

    /// The first clock, and its lanes, in which random runs of some frames' time raise `signal`.
    pub fn sample(&self, signal: Signal, rounds: usize) -> Option<(usize, u64)> {
        let mut simulation = Simulation::<u64>::new(&self.flat.circuit);
        let clocks = rounds * (self.top.patience + self.top.beats(&self.top.symbols_out));
        (0..clocks.min(MOST_SAMPLES / self.flat.circuit.nodes.len())).find_map(|clock| {
            simulation.step(|node| self.inputs.sample(node, clock));
            Some((clock, simulation.value(signal))).filter(|&(_, lanes)| lanes != 0)
        })
    }

    pub fn by_pdr(&mut self, bad: Signal) -> Result<Outcome, Snag> {
        Ok(self
            .search(bad, Engine::Pdr)?
            .unwrap_or(Outcome::Proved { method: "PDR" }))
    }

    /// For control logic, where PDR would take a hundred times as long.
    pub fn by_reachability(&mut self, bad: Signal) -> Result<Outcome, Snag> {
        match self.search(bad, Engine::Reach)? {
            None => Ok(Outcome::Proved {
                method: "reachability",
            }),
            Some(Outcome::TimedOut) => self.by_pdr(bad),
            Some(outcome) => Ok(outcome),
        }
    }

    /// `excluded` is never high, as another claim shows.
    pub fn by_induction(&mut self, bad: Signal, excluded: Signal) -> Result<Outcome, Snag> {
        match self.search(bad, Engine::Bounded(INDUCTION_DEPTH + 2))? {
            Some(Outcome::Bounded { depth }) if depth >= INDUCTION_DEPTH => {}
            Some(outcome) => return Ok(outcome),
            None => {}
        }
        let circuit = &mut self.flat.circuit;
        let (sound, mut breaks) = (circuit.and(!bad, !excluded), circuit.and(bad, !excluded));
        for _ in 0..INDUCTION_DEPTH {
            let later = circuit.later(breaks);
            breaks = circuit.and(sound, later);
        }
        match self.ask(breaks, Engine::AnyState)? {
            Answer::Never => Ok(Outcome::Proved {
                method: "induction",
            }),
            Answer::Unknown(_) => Ok(Outcome::Bounded {
                depth: INDUCTION_DEPTH,
            }),
            Answer::Trace(..) => Err(Snag::Unfit(
                "the step of the induction fails, yet no run refutes it".to_owned(),
            )),
        }
    }

    /// For a `bad` that looks ahead, and so has no run to show.
    pub fn in_any_state(&self, bad: Signal) -> Result<Outcome, Snag> {
        match self.ask(bad, Engine::AnyState)? {
            Answer::Never => Ok(Outcome::Proved {
                method: "every state",
            }),
            Answer::Unknown(_) => Ok(Outcome::TimedOut),
            Answer::Trace(..) => Err(Snag::Unfit("from some state it does not".to_owned())),
        }
    }

    fn ask(&self, signal: Signal, engine: Engine) -> Result<Answer, Snag> {
        Ok(abc::ask(
            &self.prover.design,
            &self.flat.circuit,
            signal,
            engine,
            self.prover.settings.limit,
        )?)
    }

    /// `None` if no run raises `bad`. Random runs find a deep fault sooner than the solver does.
    fn search(&mut self, bad: Signal, engine: Engine) -> Result<Option<Outcome>, Snag> {
        if let Some((last, lanes)) = self.sample(bad, 16) {
            return self
                .replay(bad, last, lanes.trailing_zeros(), Inputs::sample)
                .map(Some);
        }
        Ok(match self.ask(bad, engine)? {
            Answer::Never => None,
            Answer::Unknown(0) => Some(Outcome::TimedOut),
            Answer::Unknown(depth) => Some(Outcome::Bounded { depth }),
            Answer::Trace(trace, last) => {
                Some(self.replay(bad, last, 0, |_, node, clock| trace.value(node, clock))?)
            }
        })
    }

    fn replay(
        &mut self,
        bad: Signal,
        last: usize,
        lane: u32,
        free: impl Fn(&Inputs, usize, usize) -> u64,
    ) -> Result<Outcome, Snag> {
        let mut waveform = Waveform::new(&mut self.flat, self.place)?;
        let mut simulation = Simulation::new(&self.flat.circuit);
        for clock in 0..=last {
            simulation.step(|node| free(&self.inputs, node, clock));
            waveform.record(&simulation, lane);
        }
        if simulation.value(bad) >> lane & 1 == 0 {
            return Err(Snag::Unfit(
                "ABC refutes it, with a run that does not show that".to_owned(),
            ));
        }
        waveform.refute(&self.prover.design)
    }
}

/// For a monitor's port of up to 24 bits.
pub fn constant(number: usize) -> Vec<Signal> {
    (0..24)
        .map(|bit| {
            if number >> bit & 1 == 1 {
                Signal::HIGH
            } else {
                Signal::LOW
            }
        })
        .collect()
}

/// For such a port: the bits of a counter that goes up to `most`.
pub fn mask(most: usize) -> Vec<Signal> {
    constant((most + 1).next_power_of_two() - 1)
}
