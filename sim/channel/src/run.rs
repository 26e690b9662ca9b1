//! A request with its counts so far, and the threads that add to them.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use rsforge_codec::Instructions;
use serde::{Deserialize, Serialize};

use crate::link::Link;
use crate::tally::{Counts, Tally};
use crate::{Error, Request, Shard};

const WATCH_PERIOD: Duration = Duration::from_millis(100);

/// All that a file must hold to go on with a run, or to merge it.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct State {
    /// Some versions draw other random numbers than others.
    pub version: String,
    pub request: Request,
    pub shard: Shard,
    /// For each curve, for each point.
    pub tallies: Vec<Tally>,
}

/// A simulation, or one shard of it. Its counts depend on neither threads nor interruptions.
pub struct Run {
    pub(crate) state: State,
    pub(crate) links: Vec<Link>,
}

/// A tally, and the blocks that have come before their turn.
struct Ledger {
    tally: Tally,
    early: BTreeMap<u64, Counts>,
}

impl Run {
    /// Checks the request. Nothing is counted yet.
    pub fn new(mut request: Request, shard: Shard) -> Result<Self, Error> {
        if request.curves.is_empty() || request.at.is_empty() {
            return Err(Error::Empty);
        } else if request.errors == Some(0) {
            return Err(Error::NoErrors);
        }
        // −0 is the same point as 0.
        request.at.iter_mut().for_each(|at| *at += 0.0);
        let links = request
            .curves
            .iter()
            .map(|curve| Link::new(curve, request.channel));
        let mut links: Vec<Link> = links.collect::<Result<_, _>>()?;
        for number in 0..links.len() {
            request
                .at
                .iter()
                .try_for_each(|&at| links[number].check(at))?;
            if links[..number]
                .iter()
                .any(|other| other.label == links[number].label)
            {
                links[number].label += &format!(" (curve {})", number + 1);
            }
        }
        let tallies = vec![Tally::default(); links.len() * request.at.len()];
        let version = env!("CARGO_PKG_VERSION").to_owned();
        Ok(Self {
            state: State {
                version,
                request,
                shard,
                tallies,
            },
            links,
        })
    }

    /// Whether every point has reached its frames or its errors.
    pub fn is_complete(&self) -> bool {
        self.next_point().is_none()
    }

    /// Goes on counting, with the fast model on `instructions` or else the plain one. It shows
    /// itself to `watch` ten times a second, and stops early if that returns false.
    pub fn simulate(
        &mut self,
        threads: usize,
        instructions: Option<Instructions>,
        mut watch: impl FnMut(&Self) -> bool,
    ) {
        while let Some(point) = self.next_point() {
            if !watch(self) || !self.simulate_point(point, threads, instructions, &mut watch) {
                return;
            }
        }
    }

    /// The point that is being counted, in a line.
    pub fn progress(&self) -> String {
        let Some(point) = self.next_point() else {
            return "done".to_owned();
        };
        let (counts, points) = (self.state.tallies[point].counts, self.state.tallies.len());
        let (at, share) = (
            self.point(point).1,
            self.state.request.frames.div_ceil(self.state.shard.count),
        );
        format!(
            "point {} of {points}, at {at}: {} errors in {} of {share} frames",
            point + 1,
            counts.errors(),
            counts.frames
        )
    }

    pub(crate) fn point(&self, point: usize) -> (&Link, f64) {
        let at = &self.state.request.at;
        (&self.links[point / at.len()], at[point % at.len()])
    }

    fn next_point(&self) -> Option<usize> {
        let tallies = &self.state.tallies;
        (0..tallies.len()).find(|&point| !self.state.ends(self.point(point).0, &tallies[point]))
    }

    /// Returns false if `watch` has stopped it.
    fn simulate_point(
        &mut self,
        point: usize,
        threads: usize,
        instructions: Option<Instructions>,
        watch: &mut impl FnMut(&Self) -> bool,
    ) -> bool {
        let (state, tally) = (self.state.clone(), self.state.tallies[point].clone());
        let (link, at) = self.point(point);
        let (link, next, stop) = (
            &link.clone(),
            AtomicU64::new(tally.blocks),
            AtomicBool::new(false),
        );
        let (batch, ledger) = (
            link.batch(instructions),
            Mutex::new(Ledger {
                tally,
                early: BTreeMap::new(),
            }),
        );
        let ledger = || ledger.lock().expect("no block panics");
        let work = || {
            while !stop.load(Relaxed) {
                let own = next.fetch_add(1, Relaxed);
                let (block, frames) = state.block(link, own);
                if frames == 0 {
                    return;
                }
                let counts = link.simulate(
                    batch.as_ref(),
                    state.request.seed,
                    at,
                    block,
                    frames as usize,
                );
                stop.fetch_or(ledger().enter(&state, link, own, counts), Relaxed);
            }
        };
        let mut goes_on = true;
        thread::scope(|scope| {
            let (working, ended) = mpsc::channel::<()>();
            for working in vec![working; threads.max(1)] {
                scope.spawn(|| {
                    work();
                    drop(working);
                });
            }
            while ended.recv_timeout(WATCH_PERIOD) == Err(RecvTimeoutError::Timeout) {
                self.state.tallies[point] = ledger().tally.clone();
                goes_on &= watch(self);
                stop.fetch_or(!goes_on, Relaxed);
            }
        });
        self.state.tallies[point] = ledger().tally.clone();
        goes_on
    }
}

impl State {
    /// The number in the whole run, and the frames, of the shard's block `own`.
    fn block(&self, link: &Link, own: u64) -> (u64, u64) {
        let block = own
            .saturating_mul(self.shard.count)
            .saturating_add(self.shard.index);
        let left = self
            .request
            .frames
            .saturating_sub(block.saturating_mul(link.block_frames));
        (block, left.min(link.block_frames))
    }

    /// A shard needs all the errors itself, as it cannot know the others'.
    fn ends(&self, link: &Link, tally: &Tally) -> bool {
        self.block(link, tally.blocks).1 == 0
            || self
                .request
                .errors
                .is_some_and(|enough| tally.counts.errors() >= enough)
    }
}

impl Ledger {
    /// Returns whether the point has ended.
    fn enter(&mut self, state: &State, link: &Link, own: u64, counts: Counts) -> bool {
        self.early.insert(own, counts);
        while !state.ends(link, &self.tally) {
            let Some(counts) = self.early.remove(&self.tally.blocks) else {
                return false;
            };
            if state.shard.count > 1
                && state.request.errors.is_some()
                && counts.errors() + counts.watched > 0
            {
                self.tally
                    .events
                    .push((state.block(link, self.tally.blocks).0, counts));
            }
            self.tally.counts += counts;
            self.tally.blocks += 1;
        }
        true
    }
}
