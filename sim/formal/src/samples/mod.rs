//! Frames with errors of every weight, run through the gates. This proves nothing, but it refutes a
//! broken core of any size, and reaches the stalls, erasures and short frames that the proofs leave out.

mod frames;
mod traffic;

use std::time::Instant;

pub use frames::{Batch, LANES, Source};
use traffic::{Offer, Pace, Traffic};

use crate::top::Top;
use crate::{Group, Outcome, Prover, Snag, Task};

/// Gates times clocks of one run: a second's worth.
const WORK: usize = 1 << 28;
const MOST_BATCHES: usize = 12;

impl Prover<'_> {
    pub fn samples(&self) -> [Task<'_>; 2] {
        let radius = self.core.plan.spec().radius();
        Top::both(self.core).map(|top| {
            let what = match top.decodes() {
                true => format!(
                    "is right on frames with errors of every weight from 0 to {radius} and past it"
                ),
                false => "is right on random messages".to_owned(),
            };
            let statement = format!("the {} {what}, on time and under stalls", top.side);
            Task::new(Group::Samples, statement, move || self.sample(top))
        })
    }

    fn sample(&self, top: Top) -> Result<Outcome, Snag> {
        let (start, spec) = (Instant::now(), self.core.plan.spec());
        let (mut rig, mut source) = (self.rig(top, &[])?, Source::new(top));
        let affordable = WORK / (rig.flat.circuit.nodes.len() * top.period());
        let count = affordable.clamp(source.weights().div_ceil(LANES), MOST_BATCHES);
        let r = spec.code().parity();
        let whole = Vec::from_iter((0..count).map(|_| source.batch(r, true)));
        let mut others = Vec::new();
        if spec.variable_parity() || spec.variable_length() {
            let choices = spec.parities();
            let parities = choices
                .iter()
                .copied()
                .cycle()
                .take(count.max(choices.len()));
            others.extend(parities.map(|parity| source.batch(parity, false)));
        }
        if !spec.variable_length() {
            others.extend(whole.iter().take(3).map(|batch| source.cut_short(batch)));
        }
        let runs = runs(top, &whole, &others, affordable);
        for (seed, traffic) in (0..).zip(&runs) {
            if start.elapsed() > self.settings.limit {
                return Ok(Outcome::TimedOut);
            }
            if let Some(refuted) = rig.sample(&self.design, seed, |bench| traffic.run(bench))? {
                return Ok(refuted);
            }
        }
        let sent = if runs.len() > 1 { others.len() } else { 0 };
        Ok(Outcome::Tested {
            frames: LANES * (whole.len() + sent),
        })
    }
}

/// The longest codes get only the first run, if their gates allow no more than `affordable` frames.
fn runs<'a>(
    top: Top<'a>,
    whole: &'a [Batch],
    others: &'a [Batch],
    affordable: usize,
) -> Vec<Traffic<'a>> {
    let offer = |batch| Offer {
        batch,
        has_tlast: true,
    };
    let run = |offers, pace, reset_at| Traffic {
        top,
        offers,
        pace,
        reset_at,
    };
    let repeated =
        |count: usize| Vec::from_iter(whole.iter().cycle().take(count.max(whole.len())).map(offer));
    let held = top.frames_held().min(4 * affordable);
    let mut runs = vec![run(repeated(held), Pace::Free, None)];
    if affordable > 0 {
        let has_tlast = top.core.plan.spec().variable_length();
        let pair = |(other, batch)| [offer(other), Offer { batch, has_tlast }];
        let mixed = || Vec::from_iter(others.iter().zip(whole.iter().cycle()).flat_map(pair));
        let few = || Vec::from_iter(whole.iter().cycle().take(3).map(offer));
        runs.extend([
            run(mixed(), Pace::Free, Some(0)),
            run(mixed(), Pace::Random, None),
            run(repeated(held), Pace::Shut(held * top.period()), None),
        ]);
        // While the first frame goes in, while it is solved, and while it comes out.
        let (beats, latency) = (top.beats(&top.symbols_in), top.latency());
        let moments = [beats / 2, (beats + latency) / 2, latency + beats / 2];
        runs.extend(moments.map(|clock| run(few(), Pace::Free, Some(2 + clock))));
    }
    runs
}
