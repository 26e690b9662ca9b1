//! The two linear maps of a core, on whole frames: its encoder, and its decoder's syndromes.

use std::time::Instant;

use rsforge_codec::Symbol;
use rsforge_rtl::Syndromes;

use crate::adjoint::{Form, Output, SYMBOLS, Tape};
use crate::circuit::Signal;
use crate::experiment::{Bench, Miss, Rig, by_lane};
use crate::logic::Logic;
use crate::passage::Passage;
use crate::simulation::Simulation;
use crate::top::Top;
use crate::{FOREIGN_PLAN, Group, Outcome, Prover, Snag, Task};

/// Of the symbols in the code's generator matrix, and of a frame's bits times its symbols.
const MOST_ENTRIES: usize = 1 << 25;
const MOST_COMPARISONS: usize = 1 << 30;

/// Is shown each symbol of the result: its number, and its signals in the present clock.
type Observer<'a, V> = &'a mut dyn FnMut(&Bench<V>, usize, &[Signal]) -> Result<(), Miss>;

/// A map from the bits of a frame to some symbols.
trait Map {
    fn passage(&self) -> &Passage<'_>;

    /// Of an output symbol.
    fn bits(&self) -> usize;

    /// The outputs for a frame of zeros. They are zeros too, unless the code has a mask.
    fn offsets(&self) -> Vec<Symbol>;

    /// What `bit` of the frame's symbol `input` adds to symbol `output`, by the code's definition.
    fn weight(&self, input: usize, bit: usize, output: usize) -> Symbol;

    fn run<V: Logic>(
        &self,
        bench: &mut Bench<V>,
        data: &[V],
        observe: Observer<V>,
    ) -> Result<(), Miss>;
}

struct Encoding<'a> {
    passage: Passage<'a>,
    generator: Vec<Vec<Symbol>>,
}

struct Summing<'a> {
    passage: Passage<'a>,
    unit: Syndromes<'a>,
}

impl Prover<'_> {
    pub fn linear_maps(&self) -> Vec<Task<'_>> {
        let (core, [encoder, decoder]) = (self.core, Top::both(self.core));
        let encodes = "the encoder gives the codeword of every message";
        let sums = "the decoder's syndromes of every word are the code's";
        let mut tasks = vec![
            Task::new(Group::Coding, encodes.to_owned(), move || {
                let code = core.plan.spec().code();
                let m = code.symbol_bits();
                if code.k() * m * code.n() > MOST_ENTRIES
                    || encoder.symbols_in * m * encoder.symbols_out > MOST_COMPARISONS
                {
                    let reason = "it is for frames of up to some thousand symbols";
                    return Ok(Outcome::Skipped { reason });
                }
                let (passage, generator) = (Passage::new(encoder), code.generator_matrix());
                self.decide(self.rig(encoder, &[])?, &Encoding { passage, generator })
            }),
            Task::new(Group::Coding, sums.to_owned(), move || {
                if !core.matches_plan() {
                    let reason = FOREIGN_PLAN;
                    return Ok(Outcome::Skipped { reason });
                }
                let (passage, unit) = (Passage::new(decoder), core.plan.syndromes());
                let rig = self.rig(decoder, &["s_axis_tready", unit.valid, unit.signal])?;
                self.decide(rig, &Summing { passage, unit })
            }),
        ];
        // A decoder of plain logic has no clock in which it shows them.
        tasks.truncate(if self.insides.is_direct { 1 } else { 2 });
        tasks
    }

    fn decide(&self, mut rig: Rig, map: &impl Map) -> Result<Outcome, Snag> {
        if let Some(outcome) = self.prove_linear(&rig, map) {
            return Ok(outcome);
        }
        let ((m, bits), offsets) = (sizes(map), map.offsets());
        rig.refute(&self.design, |bench| {
            let data = bench.variables(0, bits);
            map.run(bench, &data, &mut |bench, output, signals| {
                let mut wanted = by_lane::<u64>(map.bits(), |_| offsets[output].into());
                for (number, lanes) in data.iter().enumerate() {
                    let weight = map.weight(number / m, number % m, output);
                    (0..map.bits())
                        .filter(|bit| weight >> bit & 1 == 1)
                        .for_each(|bit| wanted[bit] ^= lanes);
                }
                bench.compare(signals, &wanted, !0)
            })
        })
    }

    /// `None` if the proof fails.
    fn prove_linear(&self, rig: &Rig, map: &impl Map) -> Option<Outcome> {
        let (start, (m, bits)) = (Instant::now(), sizes(map));
        let (mut tape, mut outputs) = (Tape::new(&rig.flat.circuit), Vec::new());
        let record = &mut |simulation: &Simulation<Form>| tape.record(simulation);
        let mut bench = rig.bench::<Form>(0, record);
        let data = bench.variables(0, bits);
        let offsets = map.offsets();
        let observe = &mut |bench: &Bench<Form>, symbol: usize, signals: &[Signal]| {
            let without_offset = |(bit, &own): (usize, &Signal)| match offsets[symbol] >> bit & 1 {
                0 => (bit, own),
                _ => (bit, !own),
            };
            let signals = signals.iter().enumerate().map(without_offset);
            outputs.extend(signals.map(|(bit, signal)| Output {
                symbol,
                bit,
                clock: bench.simulation.clock - 1,
                signal,
                form: bench.simulation.value(signal),
            }));
            Ok(())
        };
        map.run(&mut bench, &data, observe).ok()?;
        outputs
            .iter()
            .all(|output| output.form.is_linear())
            .then_some(())?;
        let symbols = outputs.len() / map.bits();
        for first in (0..symbols).step_by(SYMBOLS) {
            if start.elapsed() > self.settings.limit {
                return Some(Outcome::TimedOut);
            }
            let own = first..symbols.min(first + SYMBOLS);
            let outputs =
                Vec::from_iter(outputs.iter().filter(|output| own.contains(&output.symbol)));
            let is_right = |(number, column): (usize, &[Symbol; SYMBOLS])| {
                (own.clone().zip(column))
                    .all(|(output, &found)| found == map.weight(number / m, number % m, output))
            };
            let columns = tape.columns(&outputs, bits)?;
            columns.iter().enumerate().all(is_right).then_some(())?;
        }
        Some(Outcome::Proved {
            method: "its matrix",
        })
    }
}

/// The bits of a symbol, and of a frame going in.
fn sizes(map: &impl Map) -> (usize, usize) {
    let top = map.passage().top;
    let m = top.core.plan.spec().code().symbol_bits();
    (m, m * top.symbols_in)
}

impl Map for Encoding<'_> {
    fn passage(&self) -> &Passage<'_> {
        &self.passage
    }

    fn bits(&self) -> usize {
        sizes(self).0
    }

    fn offsets(&self) -> Vec<Symbol> {
        let (top, spec) = (self.passage.top, self.passage.top.core.plan.spec());
        (spec.frames()).encode(&vec![0; top.symbols_in], spec.code().parity())
    }

    fn weight(&self, input: usize, bit: usize, output: usize) -> Symbol {
        let spec = self.passage.top.core.plan.spec();
        let (depth, m) = (spec.interleave(), spec.code().symbol_bits());
        match input % depth == output % depth {
            true => self.generator[input / depth * m + bit][output / depth],
            false => 0,
        }
    }

    fn run<V: Logic>(
        &self,
        bench: &mut Bench<V>,
        data: &[V],
        observe: Observer<V>,
    ) -> Result<(), Miss> {
        let (top, spec) = (self.passage.top, self.passage.top.core.plan.spec());
        self.passage.through(bench, data, |bench, port, beat| {
            let mut signals = bench.signals(&port.name)?.to_vec();
            let lanes = if port.name == "m_axis_tdata" {
                spec.lanes()
            } else {
                0
            };
            let mut others = self.passage.output(port, beat, &[]);
            for (lane, symbol) in (0..lanes).zip(beat * lanes..top.symbols_out) {
                let place = port.place(spec, lane, lanes);
                observe(bench, symbol, &signals[place.clone()])?;
                signals[place.clone()].fill(Signal::LOW);
                others[place].fill(V::bit(false));
            }
            // All else is as in a frame of zeros.
            bench.compare(&signals, &others, !0)
        })
    }
}

impl Map for Summing<'_> {
    fn passage(&self) -> &Passage<'_> {
        &self.passage
    }

    fn bits(&self) -> usize {
        self.unit.code.field().m() as usize
    }

    fn offsets(&self) -> Vec<Symbol> {
        let (code, depth) = (
            self.unit.code,
            self.passage.top.core.plan.spec().interleave(),
        );
        code.syndromes(&vec![0; code.n()], self.unit.origin)
            .repeat(depth)
    }

    /// The outputs are the syndromes of the first codeword, then those of the next.
    fn weight(&self, input: usize, bit: usize, output: usize) -> Symbol {
        let (code, depth) = (
            self.unit.code,
            self.passage.top.core.plan.spec().interleave(),
        );
        if input % depth != output / code.syndrome_count() {
            return 0;
        }
        let check = code.check(
            output % code.syndrome_count(),
            input / depth,
            self.unit.origin,
        );
        code.field().mul(code.to_field(1 << bit), check)
    }

    fn run<V: Logic>(
        &self,
        bench: &mut Bench<V>,
        data: &[V],
        observe: Observer<V>,
    ) -> Result<(), Miss> {
        let (unit, depth) = (&self.unit, self.passage.top.core.plan.spec().interleave());
        let (r, m) = (unit.code.syndrome_count(), self.bits());
        let (results, mut seen) = (depth.div_ceil(unit.words), 0);
        if bench.signals(unit.signal)?.len() != r * unit.words * m {
            return Err(None);
        }
        self.passage.send(bench, data, |bench| {
            if !bench.flag(unit.valid)? {
                return Ok(false);
            }
            seen += 1;
            // The frame in front has as many results.
            let first = (seen - 1usize)
                .checked_sub(results)
                .map_or(depth, |result| result * unit.words);
            for (place, signals) in bench.signals(unit.signal)?.chunks(m).enumerate() {
                let (word, row) = (first + place % unit.words, place / unit.words);
                if word < depth {
                    observe(bench, word * r + row, signals)?;
                }
            }
            Ok(seen == 2 * results)
        })
    }
}
