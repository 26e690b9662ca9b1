//! That a gearbox keeps count of its bits, and can shift to each beat that it pops.

use crate::circuit::Signal;
use crate::flatten::Place;
use crate::subject::{Subject, constant, mask};
use crate::{Outcome, Snag};

/// The synchronizer may load the receiver's first gearbox at any time, with any bits that it holds.
pub const ALIGNER: &str = "aligner";

pub fn counts(mut subject: Subject, instance: &str) -> Result<Outcome, Snag> {
    for wire in ["line_advance", "block_advance"] {
        subject.flat.cut(subject.place, wire);
    }
    let inputs = [
        "in_valid",
        "in_last",
        "load",
        "load_room",
        "load_flags",
        "last",
    ];
    let gearbox = subject.freed(instance, &inputs[..if instance == ALIGNER { 6 } else { 2 }])?;
    if instance == "line_gearbox"
        && subject.size(gearbox, "LIMIT")? < subject.size(gearbox, "SIZE")?
    {
        subject.flat.cut(gearbox, "hold");
    }
    let steering = [
        "advance",
        "in_valid",
        "in_ready",
        "in_last",
        "pop",
        "last",
        "load",
        "load_room",
        "load_flags",
        "room_q",
    ];
    let mut ports = subject.wires(gearbox, &steering)?;
    for port in [
        "size",
        "limit",
        "in_bits",
        "in_last_bits",
        "out_bits",
        "out_last_bits",
    ] {
        ports.push((port, constant(subject.size(gearbox, &port.to_uppercase())?)));
    }
    let size = subject.size(gearbox, "SIZE")?;
    ports.extend([
        ("mask", mask(2 * size)),
        ("can_shift", vec![can_shift(&mut subject, gearbox, size)?]),
    ]);
    let bad = subject.fault("gearbox_monitor", ports, "bad")?;
    subject.by_reachability(bad)
}

/// Whether the gearbox's room is a distance that its stages take apart with nothing left.
fn can_shift(subject: &mut Subject, gearbox: Place, size: usize) -> Result<Signal, Snag> {
    let list = |name: &str| {
        let digits = subject
            .flat
            .module(gearbox)
            .parameter_default_values
            .get(name);
        let number = |digits: &[u8]| {
            digits
                .iter()
                .fold(0, |high, &digit| high << 1 | usize::from(digit == b'1'))
        };
        digits.map_or(Vec::new(), |own| {
            own.as_bytes().rchunks(32).map(number).collect()
        })
    };
    let (shifts, reaches) = (list("SHIFTS"), list("REACHES"));
    let is_reached = |&distance: &usize| {
        let stage = |rest: usize, (&shift, &reach)| {
            (rest <= reach).then(|| rest.checked_sub(shift).unwrap_or(rest))
        };
        shifts.iter().zip(&reaches).try_fold(distance, stage) == Some(0)
    };
    let room = subject.flat.wire(gearbox, "room_q")?;
    let (circuit, mut any) = (&mut subject.flat.circuit, Signal::LOW);
    for distance in (0..=size).filter(is_reached) {
        let bits = (room.iter().enumerate())
            .map(|(bit, &own)| if distance >> bit & 1 == 1 { own } else { !own });
        let is_it = bits.fold(Signal::HIGH, |all, bit| circuit.and(all, bit));
        any = circuit.or(any, is_it);
    }
    Ok(any)
}
