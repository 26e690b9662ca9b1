//! The scenarios of a link's two tops. Each is some runs, and each run begins with a reset.

mod line;
mod receiving;
mod sending;

use fastrand::Rng;
pub(crate) use line::{Line, Verdict};
use rsforge_rtl::Core;
use rsforge_rtl::link::{Beat, LinkModel, Reception};

use crate::coverage::Coverage;
use crate::layout::Side;
use crate::script::{Fill, Script, wish};
use crate::stimulus::{Pace, Scenarios};

/// The frames of a scenario of further random ones.
const FRAMES_A_RUN: usize = 200;

/// What a top is given from a reset on, and what it has to do.
pub(crate) struct Run {
    pub input: Vec<Beat>,
    pub output: Vec<Beat>,
    /// Of the receiver, without its input.
    pub reception: Reception,
    /// What the definition says of that reception.
    pub verdict: Verdict,
    /// The wishes during the reset, and those of each clock behind it.
    reset: Vec<u32>,
    pattern: Vec<u32>,
    /// If the next reset comes before all is out: after so many clocks.
    pub cut: Option<usize>,
    /// Otherwise the clocks that it goes on for.
    linger: usize,
    /// Nothing stalls, so the manifest's figures must hold.
    pub is_timed: bool,
    pub coverage: Coverage,
}

impl Run {
    /// Its two phases, for the harness.
    pub fn phases(&self) -> Vec<u32> {
        let word = |bits: &[bool]| {
            bits.iter()
                .rfold(0, |high, &bit| high << 1 | u32::from(bit))
        };
        let mut words = Vec::new();
        for (sizes, pattern, beats) in [
            ([self.reset.len(), 0, 0], &self.reset, &self.input[..1]),
            (
                [self.cut.unwrap_or(0), self.output.len(), self.linger],
                &self.pattern,
                &self.input,
            ),
        ] {
            let beats = Vec::from_iter(beats.iter().flat_map(|beat| beat.chunks(32).map(word)));
            words.extend(sizes.map(|size| size as u32));
            for list in [pattern, &beats] {
                words.push(list.len() as u32);
                words.extend(list);
            }
        }
        words
    }
}

/// The state of one scenario while it is being made.
pub(crate) struct Maker<'a> {
    core: &'a Core,
    model: LinkModel<'a>,
    rng: Rng,
    runs: Vec<Run>,
}

type Make = fn(&mut Maker);

impl<'a> Maker<'a> {
    pub fn new(core: &'a Core, seed: u64) -> Self {
        Self {
            core,
            model: core.plan.link_model().expect("it has a link"),
            rng: Rng::with_seed(seed),
            runs: Vec::new(),
        }
    }

    /// This version's figure, which is safe to size a test by.
    fn period(&self) -> usize {
        self.core.plan.outline().cycles_per_frame
    }

    fn add(&mut self, input: Vec<Beat>, output: Vec<Beat>, pace: Pace) -> &mut Run {
        let clocks = [1, 1, 3][self.rng.usize(..3)];
        let reset = |_| wish::RESET | self.rng.u32(..) & (wish::OFFER | wish::ACCEPT);
        let run = Run {
            input,
            output,
            reception: Reception::default(),
            verdict: Verdict::default(),
            reset: (0..clocks).map(reset).collect(),
            pattern: pace.pattern(&mut self.rng),
            cut: None,
            linger: self.core.plan.outline().latency_cycles + 16,
            is_timed: matches!(pace, Pace::Free),
            coverage: Coverage::default(),
        };
        self.runs.push(run);
        self.runs.last_mut().expect("it was just added")
    }

    /// A sink that is shut for so long fills every memory.
    fn paces(&self) -> [Pace; 4] {
        let full = 2 * self.core.plan.outline().latency_cycles + 6 * self.period();
        [
            Pace::Random {
                source: 70,
                sink: 60,
            },
            Pace::Runs(self.period()),
            Pace::AwaitingValid,
            Pace::Shut(full),
        ]
    }

    /// Makes a run some times, and resets each but the last on its way.
    fn interrupted(&mut self, make: fn(&mut Maker, Pace)) {
        for turn in 0..6 {
            let pace = Pace::any(&mut self.rng, self.core.plan.outline().cycles_per_frame);
            make(self, pace);
            let run = self.runs.last_mut().expect("it was just made");
            run.cut = (turn < 5).then(|| self.rng.usize(1..run.input.len() + run.output.len() / 2));
        }
    }

    pub fn script(mut self, side: Side, fill: Fill) -> Script {
        Script {
            side,
            fill,
            seed: self.rng.u64(..),
            phases: Vec::new(),
            trial: None,
            runs: self.runs,
        }
    }
}

pub(crate) struct LinkSuite<'a> {
    core: &'a Core,
    seed: u64,
    fixed: Vec<(&'static str, Side, Make)>,
    random_frames: usize,
}

impl<'a> LinkSuite<'a> {
    pub fn new(core: &'a Core, seed: u64, random_frames: usize) -> Self {
        let sending = sending::list()
            .into_iter()
            .map(|(name, make)| (name, Side::Encoder, make));
        let receiving = receiving::list(core)
            .into_iter()
            .map(|(name, make)| (name, Side::Decoder, make));
        Self {
            core,
            seed,
            fixed: sending.chain(receiving).collect(),
            random_frames,
        }
    }
}

impl Scenarios for LinkSuite<'_> {
    fn len(&self) -> usize {
        self.fixed.len() + 2 * self.random_frames.div_ceil(FRAMES_A_RUN)
    }

    fn scenario(&self, number: usize) -> (&'static str, Script) {
        let seed = Rng::with_seed(self.seed)
            .u64(..)
            .wrapping_add(number as u64);
        let mut maker = Maker::new(self.core, Rng::with_seed(seed).u64(..));
        let fill = [Fill::Random, Fill::Ones, Fill::Random, Fill::Zeros][number % 4];
        if let Some(&(name, side, make)) = self.fixed.get(number) {
            make(&mut maker);
            return (name, maker.script(side, fill));
        }
        let (further, period) = (number - self.fixed.len(), maker.period());
        let frames = FRAMES_A_RUN.min(self.random_frames - further / 2 * FRAMES_A_RUN);
        let (side, pace) = (
            [Side::Decoder, Side::Encoder][further % 2],
            Pace::any(&mut maker.rng, period),
        );
        match side {
            Side::Encoder => maker.send_random(frames, pace),
            Side::Decoder => maker.receive_random(frames, pace),
        }
        ("random frames on the line", maker.script(side, fill))
    }
}
