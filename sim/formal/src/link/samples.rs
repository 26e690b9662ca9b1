//! A link's trial, run through the gates of one top. The lanes differ in the state that they start from.

use rsforge_rtl::Direction;
use rsforge_rtl::link::Beat;

use crate::experiment::{Bench, Miss};
use crate::logic::{Logic, noise};
use crate::top::Top;
use crate::{Outcome, Prover, Snag};

/// The first has no stalls.
const TRIALS: u64 = 3;

impl Prover<'_> {
    pub fn sample_link(&self, top: Top) -> Result<Outcome, Snag> {
        let model = self.core.plan.link_model().expect("it has a link");
        let (mut rig, mut frames) = (self.rig(top, &[])?, 0);
        for seed in 0..TRIALS {
            let mut numbers = (0..).map(|count| noise(&[seed, count]));
            let (sent, received) = model.trial(&mut || numbers.next().unwrap_or(0));
            frames += sent.frames.len();
            let beats = match top.decodes() {
                true => [received.input.clone(), received.output()],
                false => [sent.input, sent.output],
            };
            if let Some(refuted) =
                rig.sample(&self.design, seed, |bench| play(top, &beats, seed, bench))?
            {
                return Ok(refuted);
            }
        }
        Ok(Outcome::Tested { frames })
    }
}

/// Each of a top's ports in this `direction`, with its part of the `beat`.
fn by_ports<'a>(top: Top<'a>, direction: Direction, beat: &Beat) -> Vec<(&'a str, Vec<u64>)> {
    let mut bits = beat.iter().map(|&bit| u64::bit(bit));
    let ports = top.payload(direction);
    ports
        .map(|port| (&*port.name, bits.by_ref().take(port.bits).collect()))
        .collect()
}

fn play(
    top: Top,
    [input, output]: &[Vec<Beat>; 2],
    seed: u64,
    bench: &mut Bench<u64>,
) -> Result<(), Miss> {
    let (reset, is_low) = top.reset_port();
    bench.drive(reset, &[u64::bit(!is_low)]);
    bench.step();
    let (mut taken, mut given, mut offers) = (0, 0, false);
    for clock in 0..(4 * (input.len() + output.len() + top.patience)) as u64 {
        let is_willing = |side| seed == 0 || !noise(&[seed, clock, side]).is_multiple_of(4);
        offers = taken < input.len() && (offers || is_willing(0));
        for (port, value) in [
            (reset, is_low),
            ("s_axis_tvalid", offers),
            ("m_axis_tready", is_willing(1)),
        ] {
            bench.drive(port, &[u64::bit(value)]);
        }
        if offers {
            (by_ports(top, Direction::Input, &input[taken]).iter())
                .for_each(|(port, bits)| bench.drive(port, bits));
        }
        bench.step();
        if offers && bench.flag("s_axis_tready")? {
            (taken, offers) = (taken + 1, false);
        }
        if bench.flag("m_axis_tvalid")? {
            let due = by_ports(top, Direction::Output, &output[given]);
            due.iter()
                .try_for_each(|(port, bits)| bench.expect(port, bits))?;
            given += usize::from(is_willing(1));
        }
        if given == output.len() {
            return Ok(());
        }
    }
    Err(Some(!0))
}
