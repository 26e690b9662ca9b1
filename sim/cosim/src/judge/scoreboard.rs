//! Follows each frame through one top, and holds the ports to their rules.

use std::collections::VecDeque;
use std::mem::take;
use std::slice::Iter;

use rsforge_rtl::Core;

use super::expected::Expected;
use super::handshake::Handshake;
use super::probes::Probes;
use super::readiness::Readiness;
use super::timing::Stopwatch;
use super::{Difference, Fault, Findings, Judge, check_ports};
use crate::coverage::Point;
use crate::layout::{Layout, Side};
use crate::report::Received;
use crate::script::{Frame, Phase, Script};
use crate::shape::Shape;
use crate::simulator::Clock;
use crate::simulator::flag::{M_READY, M_VALID, NEW_PHASE, RESET, S_READY, S_VALID};

/// A frame of which some has gone in, and not all has come out.
struct InFlight<'a> {
    number: usize,
    frame: &'a Frame,
    expected: Expected,
    entered: u64,
    beats_out: usize,
    received: Received,
}

pub(super) struct Scoreboard<'a> {
    core: &'a Core,
    own_plan: bool,
    layout: &'a Layout,
    side: Side,
    shape: Shape<'a>,
    phases: Iter<'a, Phase>,
    unsent: Iter<'a, Frame>,
    timed: bool,
    in_flight: VecDeque<InFlight<'a>>,
    frames_begun: usize,
    /// Of the newest frame.
    beats_taken: usize,
    beats_to_come: usize,
    /// The clocks of reset that have just passed.
    reset_clocks: usize,
    readiness: Readiness,
    handshake: Handshake,
    cycle: u64,
    probes: Probes<'a>,
    /// If every probe agrees so far, a wrong output comes from what lies behind them.
    output_block: &'static str,
    stopwatch: Stopwatch<'a>,
    findings: Findings,
}

impl<'a> Scoreboard<'a> {
    pub fn new(core: &'a Core, own_plan: bool, layout: &'a Layout, script: &'a Script) -> Self {
        let (side, shape) = (script.side, Shape::new(core, script.side));
        let probes = Probes::new(layout.taps_of(side as usize));
        let output_block = if probes.is_empty() {
            side.name()
        } else {
            "buffer"
        };
        Self {
            core,
            own_plan,
            layout,
            side,
            shape,
            phases: script.phases.iter(),
            unsent: [].iter(),
            timed: false,
            in_flight: VecDeque::new(),
            frames_begun: 0,
            beats_taken: 0,
            beats_to_come: 0,
            reset_clocks: 0,
            readiness: Readiness::new(
                layout.async_reset,
                shape.period(),
                [side.name(), output_block],
            ),
            handshake: Handshake::default(),
            cycle: 0,
            probes,
            output_block,
            stopwatch: Stopwatch::new(side, shape),
            findings: Findings::new(script),
        }
    }

    fn reset(&mut self, clock: &Clock) {
        self.reset_clocks += 1;
        self.note(Point::LongReset, self.reset_clocks == 2);
        let leaving = self
            .in_flight
            .front()
            .is_some_and(|oldest| oldest.beats_out > 0);
        self.note(Point::ResetInInput, self.beats_to_come > 0);
        self.note(Point::ResetInside, !leaving && self.holds_whole_frame());
        self.note(Point::ResetInOutput, leaving);
        self.note(Point::ResetInStall, self.handshake.stalled());
        self.note(Point::ResetWithValid, clock.has(S_VALID));
        self.in_flight.clear();
        self.probes.forget();
        self.beats_to_come = 0;
        self.handshake = Handshake::default();
    }

    fn input(&mut self, clock: &Clock) -> Result<(), Fault> {
        self.note(
            Point::InputGaps,
            self.beats_to_come > 0 && !clock.has(S_VALID),
        );
        if !clock.has(S_VALID | S_READY) {
            return Ok(());
        }
        if self.beats_to_come > 0 {
            self.beats_to_come -= 1;
            return self.time_input();
        }
        let frame = self
            .unsent
            .next()
            .expect("the harness offers only the script's beats");
        let number = self.frames_begun;
        self.frames_begun += 1;
        (self.beats_taken, self.beats_to_come) = (0, frame.beats(self.shape.lanes) - 1);
        self.note(
            Point::BackToBack,
            self.handshake.took_beat || self.timed && !self.in_flight.is_empty(),
        );
        let mut expected = Expected::new(self.core, self.own_plan, self.side, frame);
        // The model pads every frame. Its probes for each beat see only those that the core takes.
        let (mut events, longest) = (take(&mut expected.model.events), self.shape.beats_in());
        let saved = self.shape.saved_by(frame.beats(self.shape.lanes));
        let of_beats = events.iter_mut().filter(|own| own.len() == longest);
        of_beats.for_each(|own| own.truncate(longest - saved));
        self.probes.expect(number, events);
        let (entered, received) = (self.cycle, Received::default());
        self.in_flight.push_back(InFlight {
            number,
            frame,
            expected,
            entered,
            beats_out: 0,
            received,
        });
        self.time_input()
    }

    fn time_input(&mut self) -> Result<(), Fault> {
        let (number, beat) = (self.frames_begun - 1, self.beats_taken);
        self.beats_taken += 1;
        if self.timed {
            let timing = self.stopwatch.beat_in(self.cycle, beat);
            timing.map_err(|difference| self.in_top(difference).at(number, beat))?;
        }
        Ok(())
    }

    fn output(&mut self, clock: &Clock) -> Result<(), Fault> {
        let block = self.output_block;
        let Some(oldest) = self.in_flight.front_mut() else {
            let difference = || Difference::new("m_axis_tvalid", "0, as no frame is inside", 1);
            return if clock.has(M_VALID) {
                Err(difference().in_block(block))
            } else {
                Ok(())
            };
        };
        let (number, beat) = (oldest.number, oldest.beats_out);
        let locate = |difference: Difference| difference.in_block(block).at(number, beat);
        self.handshake.check_hold(clock).map_err(locate)?;
        if !clock.has(M_VALID) {
            return Ok(());
        }
        if !self.handshake.stalled() {
            let top = self.layout.top(self.side);
            let (expected, received) = (&oldest.expected, &mut oldest.received);
            let compared = expected.compare(beat, &clock.output, top, self.shape, received);
            compared.map_err(locate)?;
        }
        if !clock.has(M_READY) {
            // The input also closes for a part of each frame without any stall.
            let full = self.handshake.input_waited == self.shape.period() + 8;
            self.note(Point::FullBuffers, full);
            self.note(Point::OutputStalls, true);
            return Ok(());
        }
        oldest.beats_out += 1;
        let beats = self.shape.beats_for(&oldest.frame.input);
        if self.timed {
            let saved = self.shape.saved_by(oldest.frame.beats(self.shape.lanes));
            let timing =
                (self.stopwatch).beat_out(self.cycle, (beat, beats), oldest.entered, saved);
            timing.map_err(|difference| self.in_top(difference).at(number, beat))?;
        }
        self.note(Point::Beats, true);
        if beat + 1 == beats {
            self.retire()
                .map_err(|difference| difference.in_block("model").at(number, beat))?;
        }
        Ok(())
    }

    fn retire(&mut self) -> Result<(), Difference> {
        let alone = self.in_flight.len() == 1;
        let Some(InFlight {
            frame, received, ..
        }) = self.in_flight.pop_front()
        else {
            return Ok(());
        };
        self.findings.add(self.side, self.shape, frame, received)?;
        self.note(Point::Isolated, alone);
        self.note(Point::Timed, self.timed);
        Ok(())
    }

    fn watch_for_hang(&mut self, clock: &Clock) -> Result<(), Fault> {
        self.handshake.advance(clock, self.holds_whole_frame());
        let waited = self.handshake.core_waited;
        if waited <= 4 * self.shape.transit() + 256 {
            return Ok(());
        }
        let actual = format!("0 for {waited} clocks: the core hangs");
        Err(
            match self.in_flight.front().filter(|_| self.holds_whole_frame()) {
                Some(oldest) => self.probes.overdue(oldest.number).unwrap_or_else(|| {
                    let fault =
                        Difference::new("m_axis_tvalid", 1, actual).in_block(self.output_block);
                    fault.at(oldest.number, oldest.beats_out)
                }),
                None => self.in_top(Difference::new("s_axis_tready", 1, actual)),
            },
        )
    }

    fn holds_whole_frame(&self) -> bool {
        self.in_flight.len() > usize::from(self.beats_to_come > 0)
    }

    /// For a fault that any block may have caused, such as a stream that is held up.
    fn in_top(&self, difference: Difference) -> Fault {
        difference.in_block(self.side.name())
    }

    fn note(&mut self, point: Point, arose: bool) {
        self.findings.coverage.note(point, arose);
    }
}

impl Judge for Scoreboard<'_> {
    fn step(&mut self, cycle: u64, clock: &Clock) -> Result<(), Fault> {
        self.cycle = cycle;
        self.note(Point::Clocks, true);
        if clock.has(NEW_PHASE)
            && let Some(phase) = self.phases.next()
        {
            (self.unsent, self.timed) = (phase.frames.iter(), phase.timed);
            self.stopwatch.restart();
        }
        check_ports(clock, self.layout.top(self.side))?;
        let empty = self.in_flight.is_empty() && self.beats_to_come == 0;
        self.readiness.check(clock, empty)?;
        if clock.has(RESET) {
            self.reset(clock);
            return Ok(());
        }
        self.reset_clocks = 0;
        self.input(clock)?;
        for _ in 0..self.probes.compare(clock)? {
            self.note(Point::ProbeEvents, true);
        }
        self.output(clock)?;
        self.watch_for_hang(clock)
    }

    fn finish(&mut self) -> Result<Findings, Fault> {
        let findings = Findings {
            measured: self.stopwatch.measured,
            ..take(&mut self.findings)
        };
        self.probes.overdue(usize::MAX).map_or(Ok(findings), Err)
    }

    fn oldest_entered(&self) -> Option<u64> {
        self.in_flight.front().map(|oldest| oldest.entered)
    }
}
