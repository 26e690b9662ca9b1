//! The scenarios. Each is a run from power-up, and depends only on the seed and its number.

mod binary;
mod columns;
mod crafted;
mod endings;
mod errata;
mod frames;
mod pace;
mod rank;
mod scenarios;
mod variable;

use fastrand::Rng;
pub(crate) use pace::Pace;
use rsforge_codec::Code;
use rsforge_rtl::Core;

use crate::layout::Side;
use crate::script::{End, Ending, Fill, Frame, Phase, Script, wish};
use crate::shape::Shape;

/// The symbols or clocks, whichever are more, that an ordinary scenario spends.
const BUDGET: usize = 8_000;
/// Those of a scenario of further random frames. It bounds the memory that they take.
const RANDOM_BUDGET: usize = 100_000;

const MONITOR_TRIALS: usize = 4;

type Make = fn(&mut Stimulus);

/// The state of one scenario while it is being made.
struct Stimulus<'a> {
    code: &'a Code,
    side: Side,
    shape: Shape<'a>,
    /// Frames keep to the longest form, whose timing the manifest gives.
    steady: bool,
    /// The errors of rows that are decoded together are multiples of one another.
    proportional: bool,
    rng: Rng,
    fill: Fill,
    phases: Vec<Phase>,
}

impl<'a> Stimulus<'a> {
    fn new(core: &'a Core, side: Side, seed: u64) -> Self {
        Self {
            code: core.plan.spec().code(),
            side,
            shape: Shape::new(core, side),
            steady: false,
            proportional: false,
            rng: Rng::with_seed(seed),
            fill: Fill::Random,
            phases: Vec::new(),
        }
    }

    /// The symbols that are sent of the longest codeword.
    fn n(&self) -> usize {
        self.code.n() - self.shape.spec.frames().puncture
    }

    /// The most that 2e + x may be in it.
    fn bound(&self) -> usize {
        self.code.distance() - 1 - self.shape.spec.frames().puncture
    }

    /// The most errors that the decoder corrects.
    fn t(&self) -> usize {
        self.shape.spec.radius()
    }

    /// The same beside `erasures`, where 2e + x may be up to `bound`.
    fn t_beside(&self, erasures: usize, bound: usize) -> usize {
        match self.shape.spec.joint() {
            Some(joint) => joint.radius(self.code.parity() - bound + erasures),
            None => bound.saturating_sub(erasures) / 2,
        }
    }

    /// How many things of `frames` frames each the budget allows, from one to `most`.
    fn afford(&self, frames: usize, most: usize) -> usize {
        (BUDGET / (frames * cost(self.shape))).clamp(1, most)
    }

    /// Sends frames, and waits until they are out.
    fn send(&mut self, frames: Vec<Frame>, pace: Pace) {
        let pattern = pace.pattern(&mut self.rng);
        self.phases.push(Phase {
            frames,
            pattern,
            end: End::Drained { linger: 0 },
            timed: false,
        });
    }

    /// Sends frames with no stall, then leaves the core until it has had time to come to rest.
    fn send_timed(&mut self, frames: Vec<Frame>) {
        // In the clock after a reset the core is not ready, and with --output message it still
        // has the parity to drop when the last beat has left.
        let linger = self.shape.period() - self.shape.beats_out() + self.rng.usize(8..16);
        let pattern = Pace::Free.pattern(&mut self.rng);
        self.phases.push(Phase {
            frames,
            pattern,
            end: End::Drained { linger },
            timed: true,
        });
    }

    /// Sends frames for `clocks`, then resets for one.
    fn interrupt(&mut self, frames: Vec<Frame>, pace: Pace, clocks: usize) {
        let steps = pace.pattern(&mut self.rng).into_iter().cycle();
        let mut pattern: Vec<u32> = steps.take(clocks).collect();
        pattern.push(wish::RESET | self.rng.u32(..) & (wish::OFFER | wish::ACCEPT));
        self.phases.push(Phase {
            frames,
            pattern,
            end: End::Cut,
            timed: false,
        });
    }

    /// Holds the reset for `clocks`, with beats on offer.
    fn hold_reset(&mut self, clocks: usize) {
        let frames = self.frames(1);
        let step = |_| wish::RESET | self.rng.u32(..) & (wish::OFFER | wish::ACCEPT);
        let pattern = (0..clocks).map(step).collect();
        self.phases.push(Phase {
            frames,
            pattern,
            end: End::Cut,
            timed: false,
        });
    }

    /// Sends nothing, for as long as a frame that should not exist would need to come out.
    fn idle(&mut self) {
        let end = End::Drained {
            linger: self.shape.transit(),
        };
        self.phases.push(Phase {
            frames: Vec::new(),
            pattern: vec![wish::ACCEPT],
            end,
            timed: false,
        });
    }

    fn script(mut self, make: impl FnOnce(&mut Self)) -> Script {
        let offered = self.frames(1);
        self.interrupt(offered, Pace::Free, 0);
        make(&mut self);
        self.idle();
        for frame in self.phases.iter_mut().flat_map(|phase| &mut phase.frames) {
            frame.input.lacks_tlast = frame.ending == Ending::Unmarked;
            frame.input.has_gap = frame.has_gap();
        }
        Script {
            side: self.side,
            fill: self.fill,
            seed: self.rng.u64(..),
            phases: self.phases,
            trial: None,
            runs: Vec::new(),
        }
    }

    /// Likewise, with random marks, and with some frames bypassed.
    fn marked_script(self, make: impl FnOnce(&mut Self)) -> Script {
        let (shape, mut script) = (self.shape, self.script(make));
        let (mut rng, pieces) = (
            Rng::with_seed(script.seed),
            shape.spec.sideband().div_ceil(16),
        );
        for frame in script.phases.iter_mut().flat_map(|phase| &mut phase.frames) {
            let beats = if pieces > 0 {
                frame.beats(shape.lanes)
            } else {
                0
            };
            let mut mark = |_| Vec::from_iter((0..pieces).map(|_| rng.u16(..)));
            frame.input.marks = (0..beats).map(&mut mark).collect();
            frame.input.is_bypassed = rng.u8(..4) == 0;
        }
        script
    }
}

fn cost(shape: Shape) -> usize {
    // A wide core does much in a clock, but less than as many serial clocks.
    shape.period().max(shape.spec.frame_symbols() / 8)
}

/// Scenarios by their numbers.
pub(crate) trait Scenarios: Sync {
    fn len(&self) -> usize;

    /// The name and the script of one.
    fn scenario(&self, number: usize) -> (&'static str, Script);
}

/// All scenarios of a codec's check.
pub(crate) struct Suite<'a> {
    core: &'a Core,
    seed: u64,
    fixed: Vec<(&'static str, Side, Make)>,
    /// The runs of the monitor, which follow those.
    trials: usize,
    random_frames: usize,
    frames_a_run: usize,
}

impl<'a> Suite<'a> {
    pub fn new(core: &'a Core, seed: u64, random_frames: usize) -> Self {
        let decoder = Stimulus::new(core, Side::Decoder, seed);
        let frames_a_run =
            RANDOM_BUDGET.div_ceil(decoder.shape.symbols_in.max(decoder.shape.period()));
        Self {
            core,
            seed,
            fixed: scenarios::list(core.plan.spec(), decoder.afford(2, 12)),
            trials: if core.plan.ports().monitor.is_empty() {
                0
            } else {
                MONITOR_TRIALS
            },
            random_frames,
            frames_a_run,
        }
    }
}

impl Scenarios for Suite<'_> {
    fn len(&self) -> usize {
        self.fixed.len() + self.trials + 2 * self.random_frames.div_ceil(self.frames_a_run)
    }

    fn scenario(&self, number: usize) -> (&'static str, Script) {
        let seed = Rng::with_seed(self.seed)
            .u64(..)
            .wrapping_add(number as u64);
        let stimulus = |side| Stimulus::new(self.core, side, Rng::with_seed(seed).u64(..));
        if let Some(&(name, side, make)) = self.fixed.get(number) {
            return (name, stimulus(side).marked_script(make));
        }
        let Some(further) = (number - self.fixed.len()).checked_sub(self.trials) else {
            let script = Script {
                side: Side::Decoder,
                fill: [Fill::Random, Fill::Ones][number % 2],
                seed,
                phases: Vec::new(),
                trial: self.core.plan.monitor_trial(seed),
                runs: Vec::new(),
            };
            return ("frames and requests", script);
        };
        let frames = self
            .frames_a_run
            .min(self.random_frames - further / 2 * self.frames_a_run);
        let side = [Side::Decoder, Side::Encoder][further % 2];
        (
            "random frames",
            stimulus(side).marked_script(|s| scenarios::mixture(s, frames)),
        )
    }
}

/// A script that sends the caller's own frames back to back.
pub(crate) fn given(core: &Core, side: Side, frames: Vec<Frame>) -> Script {
    Stimulus::new(core, side, 1).script(|s| s.send(frames, Pace::Free))
}
