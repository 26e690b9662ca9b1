//! A random run of the monitor, with what the model gives in each clock. `cosim` and `prove` play it.

use std::collections::{BTreeMap, VecDeque};

use fastrand::Rng;

use super::Taps;
use super::map::{self, ADDRESS_BITS, Shape};
use super::model::{Beat, Master, Model, Write};
use crate::{Direction, Plan, Port, Spec};

/// Of a run. Each has its own pace, and ends once a snapshot has been read.
const ROUNDS: usize = 12;
const REQUESTS_A_ROUND: usize = 48;

/// A run of `NAME_monitor` from power-up.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct MonitorTrial {
    /// Without the clock and the reset.
    pub inputs: Vec<Port>,
    /// All of them.
    pub outputs: Vec<Port>,
    /// The first has a reset.
    pub clocks: Vec<MonitorClock>,
    /// That end in them.
    pub frames: usize,
}

/// The ports just before a rising edge.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct MonitorClock {
    /// The reset is active.
    pub reset: bool,
    /// The bits of each input, from the lowest.
    pub inputs: Vec<Vec<bool>>,
    /// The value of each output, if it has to have one.
    pub outputs: Vec<Option<u32>>,
}

struct Run<'a> {
    spec: &'a Spec,
    shape: Shape,
    rng: Rng,
    model: Model,
    trial: MonitorTrial,
    /// The inputs that have a meaning in this clock. The others get noise.
    driven: BTreeMap<&'static str, Vec<bool>>,
    /// Of the frame that is coming out.
    beats_left: usize,
    /// The chance, in eighths, that the decoder or the master is willing in a clock.
    pace: [u8; 2],
    writes: VecDeque<Write>,
    reads: VecDeque<usize>,
    /// Whether the next write's address and its data, and the next read, are on offer.
    offered: [bool; 3],
}

impl Plan {
    /// `None` if the core has no monitor.
    pub fn monitor_trial(&self, seed: u64) -> Option<MonitorTrial> {
        let shape = Shape::of(&self.spec)?;
        let ports = self
            .ports()
            .monitor
            .into_iter()
            .filter(|port| !port.is_control());
        let (inputs, outputs) = ports.partition(|port| port.direction == Direction::Input);
        let mut run = Run {
            spec: &self.spec,
            shape,
            rng: Rng::with_seed(seed),
            model: Model::new(shape),
            trial: MonitorTrial {
                inputs,
                outputs,
                clocks: Vec::new(),
                frames: 0,
            },
            driven: BTreeMap::new(),
            beats_left: 0,
            pace: [8, 8],
            writes: VecDeque::new(),
            reads: VecDeque::new(),
            offered: [false; 3],
        };
        run.reset();
        (0..ROUNDS).for_each(|round| run.round(round));
        Some(run.trial)
    }
}

impl Run<'_> {
    fn round(&mut self, number: usize) {
        self.pace = [[8, 8], [5, 3], [8, 1], [2, 6]][number % 4];
        self.add_requests();
        if number % 3 == 2 {
            (0..self.rng.usize(20..40)).for_each(|_| self.clock());
            self.reset();
        } else {
            self.drain();
        }
        // Long enough for small counters to fill.
        (0..self.rng.usize(..300) * (number % 2)).for_each(|_| self.clock());
        if number % 6 != 2 {
            let data = 1 | self.rng.u32(..2) << 1;
            self.writes.push_back(Write {
                address: map::CONTROL,
                data,
                strobes: 15,
            });
            self.drain();
        }
        self.reads.extend(map::SETTINGS.iter().map(|own| own.0));
        self.reads.extend(self.shape.counter_addresses());
        self.drain();
    }

    fn drain(&mut self) {
        let has_work = |run: &Self| !run.writes.is_empty() || !run.reads.is_empty();
        while has_work(self) || self.model.written.is_some() || self.model.read.is_some() {
            self.clock();
        }
    }

    fn add_requests(&mut self) {
        let settings = map::SETTINGS.iter().map(|own| own.0);
        let mapped = Vec::from_iter(settings.chain(self.shape.counter_addresses()));
        let usual = self.shape.codewords * self.shape.penalty;
        for _ in 0..REQUESTS_A_ROUND {
            let rng = &mut self.rng;
            let some = mapped[rng.usize(..mapped.len())];
            let address = match rng.u8(..12) {
                0..=3 => map::ALARM,
                4 => [map::CONTROL, map::WINDOW, map::THRESHOLD][rng.usize(..3)],
                5 => rng.usize(..6) * 4,
                6 => (some + 4) % (1 << ADDRESS_BITS),
                7 => some ^ 1 << rng.usize(..ADDRESS_BITS),
                _ => some,
            };
            let data = match address {
                map::WINDOW if rng.u8(..4) > 0 => rng.u32(..6),
                map::THRESHOLD if rng.u8(..4) > 0 => rng.u32(..3 * usual as u32),
                _ => rng.u32(..),
            };
            let strobes = if rng.u8(..4) > 0 { 15 } else { rng.u32(..16) };
            match rng.bool() {
                true => self.writes.push_back(Write {
                    address,
                    data,
                    strobes,
                }),
                false => self.reads.push_back(address),
            }
        }
        // So that the alarm is live in most rounds, from a time of its own.
        for (address, most) in [(map::WINDOW, 6), (map::THRESHOLD, 2 * usual as u32)] {
            let (place, data) = (
                self.rng.usize(..=self.writes.len() / 4),
                self.rng.u32(1..most),
            );
            self.writes.insert(
                place,
                Write {
                    address,
                    data,
                    strobes: 15,
                },
            );
        }
    }

    fn reset(&mut self) {
        (self.offered, self.beats_left) = ([false; 3], 0);
        self.writes.clear();
        self.reads.clear();
        self.model = Model::new(self.shape);
        self.record(true, vec![None; self.trial.outputs.len()]);
    }

    fn clock(&mut self) {
        let outputs = Vec::from_iter(
            self.trial
                .outputs
                .iter()
                .map(|port| self.output(&port.name)),
        );
        let (beat, master) = (self.beat(), self.master());
        if self.model.takes_write() {
            self.writes.pop_front();
            self.offered[..2].fill(false);
        }
        if self.model.takes_read() {
            self.reads.pop_front();
            self.offered[2] = false;
        }
        self.model.step(beat.as_ref(), &master);
        self.record(false, outputs);
    }

    fn output(&self, name: &str) -> Option<u32> {
        let (model, slave_error) = (&self.model, |failed| 2 * u32::from(failed));
        match name.trim_start_matches("s_axil_") {
            "awready" | "wready" => Some(model.takes_write().into()),
            "arready" => Some(model.takes_read().into()),
            "bvalid" => Some(model.written.is_some().into()),
            "bresp" => model.written.map(slave_error),
            "rvalid" => Some(model.read.is_some().into()),
            "rresp" => model.read.map(|value| slave_error(value.is_none())),
            "rdata" => model.read.map(Option::unwrap_or_default),
            _ => Some(model.alarm.into()),
        }
    }

    fn record(&mut self, reset: bool, outputs: Vec<Option<u32>>) {
        let (mut driven, rng) = (std::mem::take(&mut self.driven), &mut self.rng);
        let input = |port: &Port| {
            let own = driven.remove(&*port.name);
            own.unwrap_or_else(|| (0..port.bits).map(|_| rng.bool()).collect())
        };
        let inputs = self.trial.inputs.iter().map(input).collect();
        (self.trial.clocks).push(MonitorClock {
            reset,
            inputs,
            outputs,
        });
    }

    fn bits(&self, name: &str) -> usize {
        let port = self.trial.inputs.iter().find(|port| port.name == name);
        port.map_or(0, |port| port.bits)
    }

    /// The port holds these `numbers`, each in an equal share of its bits.
    fn drive(&mut self, name: &'static str, numbers: &[usize]) {
        let bits = self.bits(name) / numbers.len();
        let all = numbers
            .iter()
            .flat_map(|&number| (0..bits).map(move |bit| number >> bit & 1 == 1));
        self.driven.insert(name, all.collect());
    }

    fn is_willing(&mut self, who: usize) -> bool {
        self.rng.u8(..8) < self.pace[who]
    }

    fn beat(&mut self) -> Option<Beat> {
        let (taps, shape) = (Taps::of(self.spec), self.shape);
        let [valid, ready] = [0; 2].map(|who| self.is_willing(who));
        self.drive(taps.valid, &[valid.into()]);
        self.drive(taps.ready, &[ready.into()]);
        if !(valid && ready) {
            return None;
        }
        // Most frames are short, so that a run has many.
        if self.beats_left == 0 {
            self.beats_left = match self.rng.usize(..8 + shape.beats / 2) {
                0 => shape.beats,
                _ => self.rng.usize(1..=shape.beats.min(3)),
            };
        }
        self.beats_left -= 1;
        let [errors, failed, corrected, set, cleared] = taps.payload;
        let lane_bits = self.bits(errors) / shape.lanes;
        let wrong = Vec::from_iter((0..shape.lanes).map(|_| self.rng.u8(..3) > 0));
        let mut pattern = Vec::new();
        for &is_wrong in &wrong {
            // One bit alone, or two.
            let first = self.rng.usize(..lane_bits);
            let second = if self.rng.bool() {
                first
            } else {
                self.rng.usize(..lane_bits)
            };
            pattern.extend((0..lane_bits).map(|bit| is_wrong && [first, second].contains(&bit)));
        }
        self.driven.insert(errors, pattern);
        taps.last
            .inspect(|last| self.drive(last, &[(self.beats_left == 0).into()]));
        if self.beats_left > 0 {
            return Some(Beat {
                wrong,
                status: None,
            });
        }

        self.trial.frames += 1;
        let rng = &mut self.rng;
        let count = |_| (rng.usize(..4 * shape.codewords) > 0).then(|| rng.usize(..shape.bins));
        let codewords = Vec::from_iter((0..shape.codewords).map(count));
        self.drive(
            failed,
            &Vec::from_iter(codewords.iter().map(|own| own.is_none().into())),
        );
        self.drive(
            corrected,
            &Vec::from_iter(codewords.iter().map(|own| own.unwrap_or(0))),
        );
        let (flip_bits, mut flips) = (self.spec.flip_count_bits(), 0);
        for port in [set, cleared] {
            let fields = 0..self.bits(port) / flip_bits;
            let counts = Vec::from_iter(
                fields.map(|_| self.rng.usize(..1 << flip_bits) >> self.rng.usize(..flip_bits)),
            );
            flips += counts.iter().sum::<usize>();
            self.drive(port, &counts);
        }
        Some(Beat {
            wrong,
            status: Some((codewords, flips)),
        })
    }

    fn master(&mut self) -> Master {
        let (write, read) = (self.writes.front().copied(), self.reads.front().copied());
        let valids = ["s_axil_awvalid", "s_axil_wvalid", "s_axil_arvalid"];
        for (channel, has_work) in [write.is_some(), write.is_some(), read.is_some()]
            .into_iter()
            .enumerate()
        {
            self.offered[channel] |= has_work && self.is_willing(1);
            self.drive(valids[channel], &[self.offered[channel].into()]);
        }
        let [address, data, reading] = self.offered;
        if let Some(write) = write.filter(|_| address) {
            self.drive("s_axil_awaddr", &[write.address]);
        }
        if let Some(write) = write.filter(|_| data) {
            self.drive("s_axil_wdata", &[write.data as usize]);
            self.drive("s_axil_wstrb", &[write.strobes as usize]);
        }
        let read = read.filter(|_| reading);
        read.inspect(|&address| self.drive("s_axil_araddr", &[address]));
        let [takes_written, takes_read] = [1; 2].map(|who| self.is_willing(who));
        self.drive("s_axil_bready", &[takes_written.into()]);
        self.drive("s_axil_rready", &[takes_read.into()]);
        Master {
            write: write.filter(|_| address && data),
            read,
            takes_written,
            takes_read,
        }
    }
}
