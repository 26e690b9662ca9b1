//! Random words through a word core's gates. This proves nothing, but refutes a broken core of any size.

use std::collections::VecDeque;

use fastrand::Rng;
use rsforge_rtl::Direction;

use crate::experiment::{Bench, Miss};
use crate::logic::Logic;
use crate::samples::{Batch, LANES, Source};
use crate::top::Top;
use crate::{Group, Outcome, Prover, Task};

const BATCHES: usize = 48;

impl Prover<'_> {
    pub fn word_samples(&self) -> [Task<'_>; 2] {
        Top::both(self.core).map(|top| {
            let what = match top.decodes() {
                true => "words with errors of every weight up to the bound and past it",
                false => "random messages",
            };
            let statement = format!("the {} is right on {what}", top.side);
            Task::new(Group::Samples, statement, move || {
                let (mut source, parity) =
                    (Source::new(top), self.core.plan.spec().code().parity());
                let batches = Vec::from_iter((0..BATCHES).map(|_| source.batch(parity, true)));
                let mut rig = self.rig(top, &[])?;
                let refuted = rig.sample(&self.design, 0, |bench| play(top, &batches, bench))?;
                Ok(refuted.unwrap_or(Outcome::Tested {
                    frames: BATCHES * LANES,
                }))
            })
        })
    }
}

/// `enable` and `in_valid` are high in most clocks.
fn play(top: Top, batches: &[Batch], bench: &mut Bench<u64>) -> Result<(), Miss> {
    let (spec, (reset, is_low)) = (top.core.plan.spec(), top.reset_port());
    bench.drive(reset, &[u64::bit(!is_low)]);
    bench.step();
    let mut stages = VecDeque::from(vec![None; spec.stages()]);
    let (mut rng, mut unsent) = (Rng::with_seed(1), batches);
    while !unsent.is_empty() || stages.iter().any(Option::is_some) {
        let (enable, offered) = (rng.u8(..4) > 0, unsent.first().filter(|_| rng.u8(..4) > 0));
        for (port, value) in [
            (reset, is_low),
            ("enable", enable),
            ("in_valid", offered.is_some()),
        ] {
            bench.drive(port, &[u64::bit(value)]);
        }
        if let Some(batch) = offered {
            for port in top.payload(Direction::Input) {
                let values = batch.frames.iter().map(|own| port.driven(spec, own, 0));
                bench.drive(&port.name, &top.by_lanes(port, &Vec::from_iter(values)));
            }
        }
        bench.step();
        let due: Option<&Batch> = stages.front().copied().unwrap_or(offered);
        if spec.stages() > 0 && bench.flag("out_valid")? != due.is_some() {
            return Err(Some(!0));
        }
        if let Some(batch) = due {
            for port in top.payload(Direction::Output) {
                let values = batch.results.iter().map(|own| port.given(spec, own, 0));
                bench.expect(&port.name, &top.by_lanes(port, &Vec::from_iter(values)))?;
            }
        }
        if enable {
            stages.push_back(offered);
            stages.pop_front();
            unsent = &unsent[usize::from(offered.is_some())..];
        }
    }
    Ok(())
}
