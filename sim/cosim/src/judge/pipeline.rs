//! Follows each word through a word core's stages, and holds the outputs to it in every clock.

use std::collections::VecDeque;
use std::slice::Iter;

use rsforge_rtl::Core;

use super::expected::Expected;
use super::timing::agree;
use super::{Difference, Fault, Findings, Judge, check_ports};
use crate::coverage::Point;
use crate::layout::{Layout, Side};
use crate::report::Received;
use crate::script::{Frame, Phase, Script};
use crate::shape::Shape;
use crate::simulator::Clock;
use crate::simulator::flag::{M_READY as ENABLE, M_VALID, NEW_PHASE, RESET, S_VALID};

#[derive(Clone, Copy)]
struct Word<'a> {
    number: usize,
    frame: &'a Frame,
    entered: u64,
}

pub(super) struct Pipeline<'a> {
    core: &'a Core,
    layout: &'a Layout,
    side: Side,
    shape: Shape<'a>,
    phases: Iter<'a, Phase>,
    unsent: &'a [Frame],
    timed: bool,
    /// What each stage holds, from the last.
    stages: VecDeque<Option<Word<'a>>>,
    taken: usize,
    /// When the word before, in this phase, came out.
    left: Option<u64>,
    findings: Findings,
}

impl<'a> Pipeline<'a> {
    pub fn new(core: &'a Core, layout: &'a Layout, script: &'a Script) -> Self {
        Self {
            core,
            layout,
            side: script.side,
            shape: Shape::new(core, script.side),
            phases: script.phases.iter(),
            unsent: &[],
            timed: false,
            stages: vec![None; core.plan.spec().stages()].into(),
            taken: 0,
            left: None,
            findings: Findings::new(script),
        }
    }

    fn compare(&self, word: Word, clock: &Clock) -> Result<Received, Difference> {
        let (top, mut received) = (self.layout.top(self.side), Received::default());
        let expected = Expected::new(self.core, true, self.side, word.frame);
        expected.compare(0, &clock.output, top, self.shape, &mut received)?;
        Ok(received)
    }

    /// A word leaves in a phase in which nothing waits.
    fn time(&mut self, word: Word, now: u64) -> Result<(), Difference> {
        let (shape, measured) = (self.shape, &mut self.findings.measured);
        measured.latency = Some(agree(
            "the manifest's latency",
            shape.latency,
            now - word.entered,
        )?);
        if let Some(before) = self.left.replace(now) {
            let what = "the manifest's cycles per frame";
            measured.cycles_per_frame = Some(agree(what, shape.cycles_per_frame, now - before)?);
            self.findings.coverage.add(Point::BackToBack, 1);
        }
        self.findings.coverage.add(Point::Timed, 1);
        Ok(())
    }

    /// The word on the outputs, which leaves if the clock is enabled.
    fn output(&mut self, word: Word, cycle: u64, clock: &Clock) -> Result<(), Fault> {
        let side = self.side;
        let in_top = |difference: Difference| difference.in_block(side.name());
        let received = self.compare(word, clock).map_err(in_top)?;
        if !clock.has(ENABLE) {
            self.findings.coverage.add(Point::OutputStalls, 1);
            return Ok(());
        }
        if self.timed {
            self.time(word, cycle).map_err(in_top)?;
        }
        let added = self.findings.add(side, self.shape, word.frame, received);
        added.map_err(|difference| difference.in_block("model"))
    }
}

impl Judge for Pipeline<'_> {
    fn step(&mut self, cycle: u64, clock: &Clock) -> Result<(), Fault> {
        self.findings.coverage.add(Point::Clocks, 1);
        if clock.has(NEW_PHASE)
            && let Some(phase) = self.phases.next()
        {
            (self.unsent, self.timed, self.left) = (&phase.frames, phase.timed, None);
        }
        check_ports(clock, self.layout.top(self.side))?;
        let offered = clock.has(S_VALID).then(|| Word {
            number: self.taken,
            frame: &self.unsent[0],
            entered: cycle,
        });
        let is_reset = self.layout.has_clock && clock.has(RESET);
        // At power-up the stages hold anything until the first edge, and an asynchronous reset is at once.
        let due = match is_reset && self.layout.async_reset {
            true => None,
            false => self.stages.front().copied().unwrap_or(offered),
        };
        if clock.has(M_VALID) != due.is_some() && (cycle > 0 || !is_reset) {
            let [expected, actual] = [due.is_some(), clock.has(M_VALID)].map(u8::from);
            return Err(Difference::new("out_valid", expected, actual).in_block(self.side.name()));
        }
        if let Some(word) = due {
            let judged = self.output(word, cycle, clock);
            judged.map_err(|fault| fault.at(word.number, 0))?;
        }
        if clock.has(ENABLE) {
            self.stages.push_back(offered);
            self.stages.pop_front();
            if offered.is_some() {
                (self.unsent, self.taken) = (&self.unsent[1..], self.taken + 1);
            }
        }
        if is_reset {
            let coverage = &mut self.findings.coverage;
            coverage.note(Point::ResetInside, self.stages.iter().any(Option::is_some));
            coverage.note(Point::ResetInStall, !clock.has(ENABLE));
            coverage.note(Point::ResetWithValid, offered.is_some());
            self.stages.iter_mut().for_each(|stage| *stage = None);
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<Findings, Fault> {
        Ok(std::mem::take(&mut self.findings))
    }

    fn oldest_entered(&self) -> Option<u64> {
        self.stages.iter().flatten().next().map(|word| word.entered)
    }
}
