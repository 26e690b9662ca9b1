//! Judges a simulation, clock by clock.

mod census;
mod errata;
mod exactness;
mod expected;
mod handshake;
mod probes;
mod readiness;
mod scoreboard;
mod timing;

use std::fmt::Display;

pub(crate) use scoreboard::Scoreboard;
pub(crate) use timing::Measured;

use crate::coverage::Coverage;
use crate::report::Received;

/// What is wrong.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Difference {
    pub what: String,
    pub expected: String,
    pub actual: String,
}

impl Difference {
    fn new(what: &str, expected: impl Display, actual: impl Display) -> Self {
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
}
