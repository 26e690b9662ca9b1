//! Judges a simulation, clock by clock.

mod census;
mod errata;
mod exactness;
mod expected;
mod handshake;
mod link;
mod monitor;
mod pipeline;
mod probes;
mod readiness;
mod scoreboard;
mod timing;

use std::fmt::Display;

use pipeline::Pipeline;
use rsforge_rtl::Core;
use rsforge_tools::ToolError;
use scoreboard::Scoreboard;
pub(crate) use timing::Measured;

use crate::coverage::{Coverage, Point};
use crate::layout::{Layout, Side, Top};
use crate::report::Received;
use crate::script::{Fill, Frame, Script};
use crate::shape::Shape;
use crate::simulator::flag::{END, LEAKED};
use crate::simulator::{Clock, Simulator};

/// The rules of one kind of ports.
trait Judge {
    fn step(&mut self, cycle: u64, clock: &Clock) -> Result<(), Fault>;

    /// At the end of the script.
    fn finish(&mut self) -> Result<Findings, Fault>;

    /// When the oldest frame that is still inside went in.
    fn oldest_entered(&self) -> Option<u64>;
}

/// Watches the whole simulation, or until its first fault.
pub(crate) fn judge(
    (core, own_plan): (&Core, bool),
    layout: &Layout,
    script: &Script,
    simulator: &mut Simulator,
) -> Result<Result<Findings, Fault>, ToolError> {
    let mut judge: Box<dyn Judge> = match (&script.trial, layout.is_word) {
        (Some(trial), _) => Box::new(monitor::Replay::new(trial, &layout.tops[script.top().0])),
        _ if !script.runs.is_empty() => Box::new(link::Watch::new(core, layout, script)),
        (None, true) => Box::new(Pipeline::new(core, layout, script)),
        (None, false) => Box::new(Scoreboard::new(core, own_plan, layout, script)),
    };
    let mut cycle = 0;
    let outcome = loop {
        let Some(clock) = simulator.next() else {
            let difference =
                Difference::new("the simulation", "that it runs on", simulator.last_words()?);
            // The idle top sees the inputs too, so either may have done it.
            break Err(difference.in_block("core"));
        };
        if clock.has(END) {
            break judge.finish();
        }
        if let Err(fault) = judge.step(cycle, clock) {
            break Err(fault);
        }
        cycle += 1;
    };
    Ok(outcome.map_err(|fault| Fault {
        cycle,
        since: judge.oldest_entered().unwrap_or(cycle),
        ..fault
    }))
}

/// Their widths, and that the outputs of a top with a clock change only with that.
fn check_ports(clock: &Clock, top: &Top) -> Result<(), Fault> {
    let difference = match clock.misfit().map(|number| &top.ports[number]) {
        Some(port) => {
            let what = format!("the bits of {}", port.name);
            Difference::new(&what, port.bits, "another number")
        }
        None if top.ports[0].is_control() && clock.has(LEAKED) => Difference::new(
            "the outputs between two rising edges",
            "no change",
            "they follow an input or the falling edge",
        ),
        None => return Ok(()),
    };
    Err(difference.in_block(top.name))
}

/// What is wrong.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Difference {
    pub what: String,
    pub expected: String,
    pub actual: String,
}

impl Difference {
    pub fn new(what: &str, expected: impl Display, actual: impl Display) -> Self {
        Self {
            what: what.to_owned(),
            expected: expected.to_string(),
            actual: actual.to_string(),
        }
    }

    fn of_values(what: impl FnOnce() -> String, expected: u16, actual: u16) -> Result<(), Self> {
        if expected == actual {
            return Ok(());
        }
        Err(Self::new(
            &what(),
            format_args!("{expected:#x}"),
            format_args!("{actual:#x}"),
        ))
    }

    fn in_block(self, block: &'static str) -> Fault {
        Fault {
            difference: Box::new(self),
            block,
            place: None,
            cycle: 0,
            since: 0,
        }
    }
}

/// What is wrong, and where.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Fault {
    pub difference: Box<Difference>,
    pub block: &'static str,
    /// The frame and the beat.
    pub place: Option<(usize, usize)>,
    pub cycle: u64,
    /// When the oldest frame that is still inside went in.
    pub since: u64,
}

impl Fault {
    fn at(self, frame: usize, beat: usize) -> Self {
        Self {
            place: Some((frame, beat)),
            ..self
        }
    }
}

/// What a simulation that passed has shown.
#[derive(Default)]
pub(crate) struct Findings {
    pub coverage: Coverage,
    pub measured: Measured,
    pub frames: Vec<Received>,
    pub monitor_clocks: usize,
    /// Of a link: the longest that it took.
    pub lock_cycles: Option<usize>,
}

impl Findings {
    fn new(script: &Script) -> Self {
        let mut findings = Self::default();
        (findings.coverage).note(Point::RandomState, script.fill == Fill::Random);
        findings
    }

    /// Adds a frame that has come out as the model says, if the code's definition says so too.
    fn add(
        &mut self,
        side: Side,
        shape: Shape,
        frame: &Frame,
        received: Received,
    ) -> Result<(), Difference> {
        if side == Side::Decoder {
            let corrected = exactness::without_bypass(shape, frame, &received)?;
            if let Some(corrected) = &corrected {
                exactness::check(shape, frame, corrected)?;
                census::count_errors(&mut self.coverage, frame, corrected, shape);
            }
        }
        census::count_frame(&mut self.coverage, frame, shape);
        self.frames.push(received);
        Ok(())
    }
}
