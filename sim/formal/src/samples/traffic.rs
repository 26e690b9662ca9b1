//! Plays frames into a top's gates, and holds each beat that comes out to its frame's result.

use fastrand::Rng;
use rsforge_rtl::Direction;

use super::frames::Batch;
use crate::experiment::{Bench, Miss};
use crate::logic::Logic;
use crate::top::Top;

/// A fault of all lanes, as they share the handshake.
const WRONG: Result<(), Miss> = Err(Some(!0));

pub struct Offer<'a> {
    pub batch: &'a Batch,
    pub has_tlast: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    Free,
    /// Each side stalls in a third of the clocks.
    Random,
    /// The sink takes nothing for this many clocks.
    Shut(usize),
}

/// One run from power-up.
pub struct Traffic<'a> {
    pub top: Top<'a>,
    pub offers: Vec<Offer<'a>>,
    pub pace: Pace,
    /// A reset in this clock drops all frames, and they are sent again.
    pub reset_at: Option<usize>,
}

/// A frame's number among the offers, and one of its beats.
#[derive(Clone, Copy, Default)]
struct Position {
    frame: usize,
    beat: usize,
}

impl Position {
    fn advance(&mut self, beats: usize) {
        self.beat = (self.beat + 1) % beats.max(1);
        self.frame += usize::from(self.beat == 0);
    }
}

impl Traffic<'_> {
    pub fn run(&self, bench: &mut Bench<u64>) -> Result<(), Miss> {
        if let Some(clocks) = self.reset_at {
            self.play(bench, clocks)?;
        }
        self.play(bench, usize::MAX)
    }

    /// A reset, and then at most `clocks`.
    fn play(&self, bench: &mut Bench<u64>, clocks: usize) -> Result<(), Miss> {
        let (top, (reset, low)) = (self.top, self.top.reset_port());
        bench.drive(reset, &[u64::bit(!low)]);
        bench.step();
        let is_whole = |offer: &Offer| offer.batch.frames[0].symbols.len() == top.symbols_in;
        let is_timed = self.pace == Pace::Free && self.offers.iter().all(is_whole);
        let (mut rng, mut input, mut output) =
            (Rng::with_seed(1), Position::default(), Position::default());
        let (mut offering, mut first_taken, mut idle) = (false, None, 0);
        for clock in 0..clocks {
            let mut is_willing = || self.pace != Pace::Random || rng.u8(..3) > 0;
            offering = input.frame < self.offers.len() && (offering || is_willing());
            let accepts = is_willing() && !matches!(self.pace, Pace::Shut(until) if clock < until);
            for (port, value) in [
                (reset, low),
                ("s_axis_tvalid", offering),
                ("m_axis_tready", accepts),
            ] {
                bench.drive(port, &[u64::bit(value)]);
            }
            if offering {
                self.drive(bench, input);
            }
            bench.step();
            let (takes, gives) = (
                bench.flag("s_axis_tready")? && offering,
                bench.flag("m_axis_tvalid")?,
            );
            if gives {
                let due =
                    first_taken.map(|first| first + top.latency() + output.frame * top.period());
                let is_begun = output.frame < input.frame + usize::from(input.beat > 0);
                if !is_begun || is_timed && output.beat == 0 && due != Some(clock) {
                    return WRONG;
                }
                self.check(bench, output)?;
            }
            if takes {
                first_taken.get_or_insert(clock);
                input.advance(top.beats(&self.offers[input.frame].batch.frames[0].symbols.len()));
                offering = false;
            }
            if gives && accepts {
                output.advance(top.beats(&self.offers[output.frame].batch.results[0].output.len()));
            }
            idle = if takes || gives { 0 } else { idle + 1 };
            match output.frame == self.offers.len() {
                true if idle > 8 => break,
                false if idle > 2 * top.patience + top.period() => return WRONG,
                _ => {}
            }
        }
        Ok(())
    }

    /// What a core has to ignore is left to chance.
    fn drive(&self, bench: &mut Bench<u64>, Position { frame, beat }: Position) {
        let (spec, Offer { batch, has_tlast }) = (self.top.core.plan.spec(), &self.offers[frame]);
        for port in self.top.payload(Direction::Input) {
            let values = Vec::from_iter(
                batch
                    .frames
                    .iter()
                    .map(|frame| port.driven(spec, frame, beat)),
            );
            match &*port.name {
                "cfg_parity" | "cfg_correct" if beat > 0 => {}
                "s_axis_tlast" if !has_tlast => bench.drive(&port.name, &[]),
                _ => bench.drive(&port.name, &self.top.by_lanes(port, &values)),
            }
            if port.name == "s_axis_tdata" {
                let used = batch.frames[0].symbols.len() - beat * spec.lanes();
                let spare =
                    (used..spec.lanes()).flat_map(|lane| port.place(spec, lane, spec.lanes()));
                bench.release(&port.name, spare.chain(port.padding(spec)));
            }
        }
    }

    fn check(&self, bench: &Bench<u64>, Position { frame, beat }: Position) -> Result<(), Miss> {
        let (spec, Offer { batch, has_tlast }) = (self.top.core.plan.spec(), &self.offers[frame]);
        let is_last = beat + 1 == self.top.beats(&batch.results[0].output.len());
        self.top.payload(Direction::Output).try_for_each(|port| {
            let given = |result| match &*port.name {
                "stat_long" if !has_tlast => vec![is_last.into()],
                _ => port.given(spec, result, beat),
            };
            let values = Vec::from_iter(batch.results.iter().map(given));
            let lanes = if port.has_lanes() { batch.known } else { !0 };
            bench.compare(
                bench.signals(&port.name)?,
                &self.top.by_lanes(port, &values),
                lanes,
            )
        })
    }
}
