//! The claims about `NAME_monitor`.

use rsforge_rtl::MonitorTrial;

use crate::circuit::Signal;
use crate::experiment::{Bench, Miss};
use crate::logic::Logic;
use crate::stream::is_registered;
use crate::subject::Subject;
use crate::top::Top;
use crate::{Group, Outcome, Prover, Snag, Task};

const TRIALS: u64 = 4;

/// One direction of the bus, by its ports after `s_axil_`.
struct Channel {
    requests: &'static str,
    offers: &'static [&'static str],
    takes: &'static [&'static str],
    /// Its valid, its ready, and then its payload.
    response: &'static [&'static str],
}

static CHANNELS: [Channel; 2] = [
    Channel {
        requests: "write",
        offers: &["awvalid", "wvalid"],
        takes: &["awready", "wready"],
        response: &["bvalid", "bready", "bresp"],
    },
    Channel {
        requests: "read",
        offers: &["arvalid"],
        takes: &["arready"],
        response: &["rvalid", "rready", "rresp", "rdata"],
    },
];

impl Prover<'_> {
    pub fn statistics(&self) -> Vec<Task<'_>> {
        let Some(top) = Top::monitor(self.core) else {
            return Vec::new();
        };
        let sampled = "the monitor is right on random frames and requests".to_owned();
        let mut tasks =
            vec![
            Task::new(Group::Samples, sampled, move || self.try_monitor(top)),
            self.claim(Group::Stream, top, "has no path from an input to an output", is_registered),
            self.claim(
                Group::Arithmetic,
                top,
                "adds to each count until that is full, and loses nothing in a snapshot with clear",
                counts,
            ),
        ];
        tasks.extend(CHANNELS.iter().map(|channel| {
            let what = format!(
                "answers each {} once and soon, whatever its address",
                channel.requests
            );
            self.claim(Group::Stream, top, &what, move |subject| {
                answers(subject, channel)
            })
        }));
        tasks
    }

    fn try_monitor(&self, top: Top) -> Result<Outcome, Snag> {
        let (mut rig, mut frames) = (self.rig(top, &[])?, 0);
        for trial in (0..TRIALS).filter_map(|seed| self.core.plan.monitor_trial(seed)) {
            if let Some(refuted) = rig.sample(&self.design, 0, |bench| play(top, &trial, bench))? {
                return Ok(refuted);
            }
            frames += trial.frames;
        }
        Ok(Outcome::Tested { frames })
    }
}

/// The lanes differ only in the state that they start from.
fn play(top: Top, trial: &MonitorTrial, bench: &mut Bench<u64>) -> Result<(), Miss> {
    let (reset, is_low) = top.reset_port();
    for clock in &trial.clocks {
        bench.drive(reset, &[u64::bit(clock.reset != is_low)]);
        for (port, bits) in trial.inputs.iter().zip(&clock.inputs) {
            bench.drive(
                &port.name,
                &Vec::from_iter(bits.iter().map(|&bit| u64::bit(bit))),
            );
        }
        bench.step();
        for (port, value) in trial.outputs.iter().zip(&clock.outputs) {
            if let Some(value) = value {
                let bits = (0..port.bits).map(|bit| u64::bit(value >> bit & 1 == 1));
                bench.expect(&port.name, &Vec::from_iter(bits))?;
            }
        }
    }
    Ok(())
}

fn answers(mut subject: Subject, channel: &Channel) -> Result<Outcome, Snag> {
    // What it reads does not matter here.
    let bus = subject.flat.child(subject.place, "bus")?;
    subject.flat.cut(bus, "value");
    let mut bits = |ports: &[&str]| {
        let wire = |port| subject.flat.wire(subject.place, &format!("s_axil_{port}"));
        Ok::<_, Snag>(
            ports
                .iter()
                .map(wire)
                .collect::<Result<Vec<_>, _>>()?
                .concat(),
        )
    };
    let (offers, takes, response) = (
        bits(channel.offers)?,
        bits(channel.takes)?,
        bits(channel.response)?,
    );
    let circuit = &mut subject.flat.circuit;
    let (offered, split) = (
        circuit.and(offers[0], offers[offers.len() - 1]),
        circuit.xor(takes[0], takes[takes.len() - 1]),
    );
    let flags = [
        ("offered", offered),
        ("taken", takes[0]),
        ("split", split),
        ("valid", response[0]),
        ("ready", response[1]),
    ];
    let mut ports = Vec::from(flags.map(|(port, flag)| (port, vec![flag])));
    ports.push(("response", response[2..].to_vec()));
    let monitor = subject.monitor("bus_monitor", ports);
    let bad = subject.flat.flag(monitor, "bad")?;
    let bad = subject.once_set_up(bad);
    subject.by_pdr(bad)
}

/// From any state and out of reset, each counter makes the step of a number that stops at all ones. No random run
/// fills one of 32 bits.
fn counts(mut subject: Subject) -> Result<Outcome, Snag> {
    (subject.flat, subject.place) = subject.prover.tied(subject.top, Signal::HIGH);
    let flat = &mut subject.flat;
    let place = flat.child(subject.place, "counters")?;
    for free in ["amounts", "snapshot", "clear"] {
        flat.cut(subject.place, free);
    }
    let counters = flat.module(place).parameter("COUNTERS").unwrap_or(1).max(1);
    let (amounts, copies) = (flat.wire(place, "amounts")?, flat.wire(place, "copies")?);
    let (snapshot, clear) = (flat.flag(place, "snapshot")?, flat.flag(place, "clear")?);
    let mut bad = Signal::LOW;
    let parts = amounts
        .chunks(amounts.len() / counters)
        .zip(copies.chunks(copies.len() / counters));
    for (number, (amount, copy)) in parts.enumerate() {
        let register = |name| format!("g_counter[{number}].{name}");
        let (count, full) = (
            flat.wire(place, &register("count_q"))?,
            flat.flag(place, &register("full_q"))?,
        );
        let circuit = &mut flat.circuit;
        let value = Vec::from_iter(count.iter().map(|&bit| circuit.or(bit, full)));
        let (mut sum, mut carry) = (Vec::new(), Signal::LOW);
        for place in 0..value.len().max(amount.len()) {
            let [a, b] =
                [&value[..], amount].map(|bits| bits.get(place).copied().unwrap_or(Signal::LOW));
            let a = circuit.and(a, !clear);
            let half = circuit.xor(a, b);
            sum.push(circuit.xor(half, carry));
            carry = circuit.select(half, carry, a);
        }
        let overflows = sum[value.len()..]
            .iter()
            .fold(carry, |any, &bit| circuit.or(any, bit));
        for ((&value, &sum), &copy) in value.iter().zip(&sum).zip(copy) {
            let due = [
                (value, circuit.or(sum, overflows)),
                (copy, circuit.select(snapshot, value, copy)),
            ];
            for (now, next) in due {
                let later = circuit.later(now);
                let differs = circuit.xor(later, next);
                bad = circuit.or(bad, differs);
            }
        }
    }
    subject.in_any_state(bad)
}
