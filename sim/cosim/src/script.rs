//! What the harness plays: frames, and on which clocks each side is willing.

use std::ops::Range;

use rsforge_codec::Symbol;
use rsforge_rtl::MonitorTrial;

use crate::coverage::Point;
use crate::layout::{self, Layout, MONITOR, Side, Top};
use crate::link::Run;
use crate::shape::Shape;

/// The bits of a pattern's steps.
pub(crate) mod wish {
    pub const RESET: u32 = 1;
    /// Offer the next beat. It stays on offer until it is taken.
    pub const OFFER: u32 = 2;
    pub const ACCEPT: u32 = 4;
    /// Accept only what is already valid.
    pub const AWAIT_VALID: u32 = 8;
    /// Change every input between the edges first.
    pub const WIGGLE: u32 = 16;
}

/// How the input port marks a frame's end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// `tlast` comes with the last symbol.
    Marked,
    /// There is no `tlast`.
    Unmarked,
    /// The symbols fill whole beats, and `tlast` comes on one more, which keeps no lane.
    EmptyBeat,
    /// The beat with `tlast` also keeps the lane `stray`, behind one that it does not keep.
    /// The frame has all its parity and no erasures.
    Gap { stray: usize },
}

/// A frame as the core counts it.
#[derive(Clone)]
pub(crate) struct Frame {
    /// If `tlast` ends it early and the core has no `tkeep`, its symbols fill whole beats.
    pub input: rsforge_rtl::Frame,
    pub ending: Ending,
    /// For the decoder: the frame that it was before the errors.
    pub sent: Option<Vec<Symbol>>,
    /// What it was made to try, where that cannot be seen from its symbols.
    pub aim: Option<Point>,
}

impl Frame {
    pub fn new(symbols: Vec<Symbol>) -> Self {
        rsforge_rtl::Frame::new(symbols).into()
    }

    /// The beats that it takes on the input port.
    pub fn beats(&self, lanes: usize) -> usize {
        let symbols = self.input.symbols.len();
        match self.ending {
            Ending::Marked | Ending::Unmarked => symbols.div_ceil(lanes).max(1),
            Ending::EmptyBeat | Ending::Gap { .. } => symbols / lanes + 1,
        }
    }

    pub fn has_gap(&self) -> bool {
        matches!(self.ending, Ending::Gap { .. })
    }
}

impl From<rsforge_rtl::Frame> for Frame {
    fn from(input: rsforge_rtl::Frame) -> Self {
        Self {
            input,
            ending: Ending::Marked,
            sent: None,
            aim: None,
        }
    }
}

pub(crate) enum End {
    /// This many clocks after the last frame is out.
    Drained { linger: usize },
    /// With the pattern's last step, which is a reset.
    Cut,
}

/// Frames sent under one pattern.
pub(crate) struct Phase {
    pub frames: Vec<Frame>,
    /// A wish for each clock, repeated as often as needed.
    pub pattern: Vec<u32>,
    pub end: End,
    /// The core is empty at the start and nothing stalls, so the manifest's timing must hold.
    pub timed: bool,
}

/// What the registers hold at power-up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fill {
    Zeros,
    Ones,
    Random,
}

/// One run of the simulator, from power-up.
pub(crate) struct Script {
    pub side: Side,
    pub fill: Fill,
    /// For the initial state, and for the noise on inputs that the core must ignore.
    pub seed: u64,
    pub phases: Vec<Phase>,
    /// If this is there, it is played into the monitor, in place of any phases.
    pub trial: Option<MonitorTrial>,
    /// What the tops of a link get in their place.
    pub runs: Vec<Run>,
}

impl Script {
    /// The number of its top in the layout, and that top's name.
    pub fn top(&self) -> (usize, &'static str) {
        match self.trial {
            Some(_) => (2, MONITOR),
            None => (self.side as usize, self.side.name()),
        }
    }

    /// The harness's input. If `dump` has clocks, it writes their waveform and stops after them.
    pub fn to_bytes(&self, layout: &Layout, shape: Shape, dump: Range<u64>) -> Vec<u8> {
        let number = self.top().0;
        let (top, taps) = (&layout.tops[number], layout.taps_of(number));
        let mut words = vec![
            number as u32,
            u32::from(layout.is_word || top.is_monitor()),
            u32::from(layout.async_reset),
            self.fill as u32,
            // Verilator takes a positive int, and zero would mean the time of day.
            (self.seed % i32::MAX as u64) as u32 + 1,
            dump.start as u32,
            dump.end as u32,
            layout::words(&top.inputs) as u32,
            layout::words(&top.outputs) as u32,
            taps.len() as u32,
        ];
        words.extend(taps.iter().map(|tap| layout::words(&tap.fields) as u32));
        words.push((self.phases.len() + self.trial.iter().len() + 2 * self.runs.len()) as u32);
        words.extend(self.runs.iter().flat_map(Run::phases));
        words.extend(self.trial.iter().flat_map(|trial| phase_of(trial, top)));
        let mut noise = fastrand::Rng::with_seed(self.seed);
        for phase in &self.phases {
            let (cut, linger) = match phase.end {
                End::Drained { linger } => (0, linger),
                End::Cut => (phase.pattern.len(), 0),
            };
            let beats_out = phase
                .frames
                .iter()
                .map(|frame| shape.beats_for(&frame.input))
                .sum();
            words.extend([cut, beats_out, linger, phase.pattern.len()].map(|x| x as u32));
            words.extend(&phase.pattern);
            let beats = beats(&phase.frames, top, shape, &mut noise);
            words.push(beats.len() as u32);
            words.extend(beats);
        }
        words.iter().flat_map(|word| word.to_ne_bytes()).collect()
    }
}

/// The trial as one phase, with a beat in every clock.
fn phase_of(trial: &MonitorTrial, top: &Top) -> Vec<u32> {
    let (clocks, size) = (trial.clocks.len() as u32, layout::words(&top.inputs));
    let (mut words, mut beats) = (vec![clocks, 0, 0, clocks], Vec::new());
    for (number, clock) in trial.clocks.iter().enumerate() {
        let reset = if clock.reset { wish::RESET } else { 0 };
        let wiggle = if number % 5 == 4 { wish::WIGGLE } else { 0 };
        words.push(wish::OFFER | wish::ACCEPT | reset | wiggle);
        let mut beat = vec![0; size];
        for (slot, bits) in top.inputs.iter().zip(&clock.inputs) {
            (bits.iter().enumerate())
                .for_each(|(bit, &own)| slot.write(&mut beat, bit, own.into()));
        }
        beats.extend(beat);
    }
    words.push(beats.len() as u32);
    [words, beats].concat()
}

/// The frames' beats, with noise in all that the core must ignore.
fn beats(frames: &[Frame], top: &Top, shape: Shape, noise: &mut fastrand::Rng) -> Vec<u32> {
    let size = layout::words(&top.inputs);
    let mut words = Vec::new();
    for frame in frames {
        let (input, beats) = (&frame.input, frame.beats(shape.lanes));
        for beat in 0..beats {
            let tlast = beat + 1 == beats && frame.ending != Ending::Unmarked;
            let start = words.len();
            words.resize(start + size, 0);
            for (port, slot) in top.input_ports.iter().zip(&top.inputs) {
                let values = port.driven(shape.spec, input, beat);
                for bit in port.padding(shape.spec) {
                    slot.write(&mut words[start..], bit, noise.bool().into());
                }
                let count = values.len();
                for (lane, value) in values.into_iter().enumerate() {
                    let spare =
                        beat * shape.lanes + lane * shape.lanes / count >= input.symbols.len();
                    let place = port.place(shape.spec, lane, count);
                    let noise = noise.u16(..) >> (16 - place.len());
                    let value = match &*port.name {
                        "s_axis_tdata" | "s_axis_tuser" if spare => noise,
                        "cfg_parity" | "cfg_correct" if beat > 0 => noise,
                        "s_axis_tkeep" if !tlast => noise,
                        "s_axis_tkeep" if frame.ending == (Ending::Gap { stray: lane }) => 1,
                        "s_axis_tlast" => tlast.into(),
                        _ => value,
                    };
                    slot.write(&mut words[start..], place.start, value);
                }
            }
        }
    }
    words
}
