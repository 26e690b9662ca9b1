//! Holds a link's top to its model beat by beat, and to the manifest's figures.

use rsforge_rtl::Core;
use rsforge_rtl::link::{Beat, LinkFigures};

use super::handshake::Handshake;
use super::{Difference, Fault, Findings, Judge, check_ports};
use crate::coverage::Point;
use crate::layout::{Layout, Side, Top};
use crate::link::Run;
use crate::script::Script;
use crate::simulator::Clock;
use crate::simulator::flag::{LOCKED, M_READY, M_VALID, NEW_PHASE, RESET, S_READY, S_VALID};

pub(super) struct Watch<'a> {
    core: &'a Core,
    figures: &'a LinkFigures,
    top: &'a Top,
    script: &'a Script,
    line_bits: usize,
    /// More clocks than a top may rest while it has work.
    patience: usize,
    /// Those that have begun. Each run has two: its reset, and the rest.
    phases: usize,
    now: Progress,
    findings: Findings,
}

/// Of the present run.
#[derive(Default)]
struct Progress {
    began: Option<u64>,
    /// The clock of each beat that has gone in, and of each that has come out.
    taken: Vec<u64>,
    given: Vec<u64>,
    lock_changes: Vec<u64>,
    handshake: Handshake,
}

impl<'a> Watch<'a> {
    pub fn new(core: &'a Core, layout: &'a Layout, script: &'a Script) -> Self {
        let planned = core.plan.outline();
        Self {
            core,
            figures: core.manifest.link.as_ref().expect("it has a link"),
            top: layout.top(script.side),
            script,
            line_bits: planned.options.line_bits.unwrap_or(1) as usize,
            patience: 2 * (planned.latency_cycles + planned.cycles_per_frame),
            phases: 0,
            now: Progress::default(),
            findings: Findings::new(script),
        }
    }

    fn run(&self) -> &'a Run {
        &self.script.runs[(self.phases - 1) / 2]
    }

    fn check_clock(&mut self, cycle: u64, clock: &Clock) -> Result<(), Difference> {
        let run = self.run();
        if self.now.began.is_none()
            && [S_READY, M_VALID, LOCKED]
                .iter()
                .any(|&flag| clock.has(flag))
        {
            let what = "tready, tvalid and stat_locked in the clock behind a reset";
            return Err(Difference::new(what, "all low", "one is high"));
        }
        self.now.began.get_or_insert(cycle);
        self.now.handshake.check_hold(clock)?;
        if clock.has(M_VALID) {
            self.compare(run.output.get(self.now.given.len()), clock)?;
        }
        let now = &mut self.now;
        if clock.has(LOCKED) == now.lock_changes.len().is_multiple_of(2) {
            let cause = run.reception.lock_changes.get(now.lock_changes.len());
            if cause.is_none_or(|&beat| beat >= now.taken.len()) {
                return Err(Difference::new(
                    "stat_locked",
                    u8::from(!clock.has(LOCKED)),
                    u8::from(clock.has(LOCKED)),
                ));
            }
            now.lock_changes.push(cycle);
        }
        now.taken
            .extend(clock.has(S_VALID | S_READY).then_some(cycle));
        now.given
            .extend(clock.has(M_VALID | M_READY).then_some(cycle));
        let is_owed = now.taken.len() == run.input.len() && now.given.len() < run.output.len();
        now.handshake.advance(clock, is_owed);
        self.findings.coverage.add(Point::Clocks, 1);
        self.findings
            .coverage
            .note(Point::OutputStalls, now.handshake.stalled());
        match now.handshake.core_waited > self.patience {
            true => Err(Difference::new("the core", "that it moves on", "it hangs")),
            false => Ok(()),
        }
    }

    fn compare(&self, expected: Option<&Beat>, clock: &Clock) -> Result<(), Difference> {
        let expected = expected
            .ok_or_else(|| Difference::new("m_axis_tvalid", "no further beat", "a beat"))?;
        for slot in &self.top.outputs {
            let wanted = &expected[slot.offset..][..slot.bits];
            let actual = Vec::from_iter(
                (0..slot.bits).map(|bit| slot.read(&clock.output, bit..bit + 1) == 1),
            );
            if actual != wanted {
                return Err(Difference::new(&slot.name, hex(wanted), hex(&actual)));
            }
        }
        Ok(())
    }

    fn end_run(&mut self) -> Result<(), Difference> {
        let now = std::mem::take(&mut self.now);
        // A fault's waveform is to show the whole run.
        self.check_run(&now).inspect_err(|_| self.now = now)
    }

    fn check_run(&mut self, now: &Progress) -> Result<(), Difference> {
        let run = self.run();
        self.findings
            .coverage
            .note(Point::ResetInside, run.cut.is_some());
        if run.cut.is_some() {
            return Ok(());
        }
        if now.lock_changes.len() < run.reception.lock_changes.len() {
            let what = "the changes of stat_locked";
            return Err(Difference::new(
                what,
                run.reception.lock_changes.len(),
                now.lock_changes.len(),
            ));
        }
        run.verdict.fault.clone().map_or(Ok(()), Err)?;
        self.findings.coverage.merge(run.coverage.clone());
        match self.script.side {
            _ if !run.is_timed => Ok(()),
            Side::Encoder => self.time_transmitter(now),
            Side::Decoder => self.time_receiver(run, now),
        }
    }

    /// `beats` are the clocks of the line's beats.
    fn check_rate(&mut self, beats: &[u64]) -> Result<(), Difference> {
        let gap = beats.windows(2).position(|pair| pair[1] > pair[0] + 1);
        if let Some(beat) = gap.filter(|_| self.figures.keeps_line_rate) {
            return Err(Difference::new(
                "the line",
                "a beat in every clock",
                format!("a gap behind beat {beat}"),
            ));
        }
        let bits = beats.len() * self.line_bits;
        if let [first, .., last] = beats
            && bits >= 3 * self.figures.frame_bits
        {
            let cycles = ((last - first + 1) as usize * self.figures.frame_bits).div_ceil(bits);
            at_most(
                "the clocks a frame",
                cycles,
                self.core.manifest.cycles_per_frame,
                &mut self.findings.measured.cycles_per_frame,
            )?;
        }
        Ok(())
    }

    fn time_transmitter(&mut self, now: &Progress) -> Result<(), Difference> {
        self.check_rate(&now.given)?;
        // A marker goes out in place of the first beat, which is on offer from the clock behind the reset.
        let (Some(began), Some(given)) = (now.began, now.given.first()) else {
            return Ok(());
        };
        let most = self.core.manifest.encoder_latency_cycles;
        at_most(
            "the latency",
            (given - began - 1) as usize,
            most,
            &mut self.findings.measured.latency,
        )
    }

    fn time_receiver(&mut self, run: &Run, now: &Progress) -> Result<(), Difference> {
        self.check_rate(&now.taken)?;
        let (manifest, width, mut beats) = (&self.core.manifest, self.line_bits, 0);
        let since = |bit: usize, beat: usize| (now.given[beat] - now.taken[bit / width]) as usize;
        let mut is_queued = false;
        for (number, frame) in run.reception.frames.iter().enumerate() {
            is_queued |= frame.is_late;
            if !is_queued {
                at_most(
                    "the latency",
                    since(frame.start, beats),
                    manifest.latency_cycles,
                    &mut self.findings.measured.latency,
                )?;
                for (&bit, _) in run.verdict.locks.iter().filter(|own| *own.1 == number) {
                    at_most(
                        "the clocks to lock",
                        since(bit, beats),
                        self.figures.lock_cycles,
                        &mut self.findings.lock_cycles,
                    )?;
                }
                self.findings.coverage.add(Point::Timed, 1);
            }
            is_queued |= !self.figures.keeps_line_rate;
            beats += frame.beats.len();
        }
        for (&beat, &changed) in run.reception.lock_changes.iter().zip(&now.lock_changes) {
            let most = if self.figures.keeps_line_rate {
                manifest.latency_cycles
            } else {
                usize::MAX
            };
            at_most(
                "the delay of stat_locked",
                (changed - now.taken[beat]) as usize,
                most,
                &mut None,
            )?;
        }
        Ok(())
    }
}

/// Holds a figure to its bound, and keeps the `longest`.
fn at_most(
    what: &str,
    measured: usize,
    most: usize,
    longest: &mut Option<usize>,
) -> Result<(), Difference> {
    *longest = Some(measured).max(*longest);
    match measured > most {
        true => Err(Difference::new(what, format!("at most {most}"), measured)),
        false => Ok(()),
    }
}

fn hex(bits: &[bool]) -> String {
    let digit = |nibble: &[bool]| {
        char::from_digit(
            nibble
                .iter()
                .rfold(0, |high, &bit| high << 1 | u32::from(bit)),
            16,
        )
    };
    format!(
        "0x{}",
        String::from_iter(bits.chunks(4).rev().filter_map(digit))
    )
}

impl Judge for Watch<'_> {
    fn step(&mut self, cycle: u64, clock: &Clock) -> Result<(), Fault> {
        check_ports(clock, self.top)?;
        if clock.has(NEW_PHASE) {
            if self.phases > 0 && self.phases.is_multiple_of(2) {
                self.end_run().map_err(|fault| fault.in_block("link"))?;
            }
            self.phases += 1;
        }
        match clock.has(RESET) {
            true => Ok(()),
            false => self
                .check_clock(cycle, clock)
                .map_err(|fault| fault.in_block("link")),
        }
    }

    fn finish(&mut self) -> Result<Findings, Fault> {
        self.end_run().map_err(|fault| fault.in_block("link"))?;
        Ok(std::mem::take(&mut self.findings))
    }

    fn oldest_entered(&self) -> Option<u64> {
        self.now.began
    }
}
