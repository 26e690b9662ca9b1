//! Runs in files: reading one back, and joining the shards of one.

use rsforge_tools::fingerprint;
use serde::Deserialize;
use serde_json::json;

use crate::run::State;
use crate::tally::{Counts, Tally};
use crate::{Error, Run, Shard};

pub(crate) const FORMAT: u64 = 1;

/// The versions that give the same counts for a seed, so that their shards can be merged.
const SAME_DRAWS: [&str; 2] = ["0.1.0", "0.2.0"];

fn draws_alike(a: &str, b: &str) -> bool {
    a == b || (SAME_DRAWS.contains(&a) && SAME_DRAWS.contains(&b))
}

/// The keys of a report that hold its counts. The others follow from these.
#[derive(Deserialize)]
struct Saved {
    format: u64,
    state: serde_json::Value,
    checksum: String,
}

impl State {
    pub(crate) fn checksum(&self) -> String {
        fingerprint([json!(self).to_string()])
    }
}

impl Run {
    /// A name that is the same for the same request and shard, whatever has been counted.
    pub fn key(&self) -> String {
        State {
            tallies: Vec::new(),
            ..self.state.clone()
        }
        .checksum()
    }

    /// Reads what [`json`](Self::json) gave.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let damaged = |fault: String| Error::Damaged { fault };
        let no_report = |cause| damaged(format!("it is not a whole report of `fer` ({cause})"));
        let saved: Saved = serde_json::from_str(text).map_err(no_report)?;
        if saved.format != FORMAT {
            return Err(damaged(format!(
                "it has format {}, and this rsforge reads format {FORMAT}",
                saved.format
            )));
        }
        let state: State = serde_json::from_value(saved.state).map_err(no_report)?;
        let is_sane = |Tally { counts, .. }: &Tally| counts.errors() <= counts.frames;
        let points = state.request.curves.len() * state.request.at.len();
        if state.checksum() != saved.checksum
            || state.tallies.len() != points
            || !state.tallies.iter().all(is_sane)
        {
            return Err(damaged(
                "it is damaged, as its checksum is not that of its counts".to_owned(),
            ));
        }
        let links = Self::new(state.request.clone(), state.shard)?.links;
        let run = Self { state, links };
        // An edit of the figures that people read would otherwise pass unseen.
        let (given, own) = (
            serde_json::from_str::<serde_json::Value>(text).map_err(no_report)?,
            run.json(),
        );
        let counts = |report: &serde_json::Value, point: usize| {
            ["frames", "failures", "miscorrections"]
                .map(|key| report["points"][point][key].as_u64())
        };
        if (0..run.state.request.at.len()).any(|point| counts(&given, point) != counts(&own, point))
        {
            return Err(damaged(
                "it is damaged, as its points differ from its counts".to_owned(),
            ));
        }
        Ok(run)
    }

    /// Checks that this shard can be merged with the `earlier` ones.
    pub fn fits(&self, earlier: &[Self]) -> Result<(), Error> {
        let (own, shard) = (&self.state, self.state.shard);
        let first = earlier.first().map_or(own, |first| &first.state);
        let (a, b) = (&own.request, &first.request);
        let agreements = [
            (
                "the version of rsforge",
                draws_alike(&own.version, &first.version),
            ),
            ("the code or the decoder", a.curves == b.curves),
            ("--channel", a.channel == b.channel),
            ("--at", a.at == b.at),
            ("--seed", a.seed == b.seed),
            ("--frames", a.frames == b.frames),
            ("--errors", a.errors == b.errors),
            (
                "the N of --shard I/N, so their frames overlap",
                shard.count == first.shard.count,
            ),
        ];
        if let Some((what, _)) = agreements.into_iter().find(|(_, agrees)| !agrees) {
            Err(Error::Mismatched { what })
        } else if earlier.iter().any(|other| other.state.shard == shard) {
            Err(Error::Overlapping { shard })
        } else if !self.is_complete() {
            Err(Error::Unfinished { shard })
        } else {
            Ok(())
        }
    }

    /// The run that was cut into these shards, exactly as if it had been made at once.
    pub fn merge(mut shards: Vec<Self>) -> Result<Self, Error> {
        (0..shards.len()).try_for_each(|number| shards[number].fits(&shards[..number]))?;
        shards.sort_by_key(|run| run.state.shard.index);
        let count = shards.first().ok_or(Error::Empty)?.state.shard.count;
        let has = |index: u64| {
            shards
                .get(index as usize)
                .is_some_and(|run| run.state.shard.index == index)
        };
        if let Some(index) = (0..count).find(|&index| !has(index)) {
            return Err(Error::Missing {
                shard: Shard { index, count },
                missing: count - shards.len() as u64,
            });
        }
        let tallies = (0..shards[0].state.tallies.len())
            .map(|point| joined(&shards, point))
            .collect();
        let mut whole = shards.swap_remove(0);
        (whole.state.shard, whole.state.tallies) = (Shard::WHOLE, tallies);
        Ok(whole)
    }
}

fn joined(shards: &[Run], point: usize) -> Tally {
    let (request, size) = (
        &shards[0].state.request,
        shards[0].point(point).0.block_frames,
    );
    let tallies = || shards.iter().map(|run| &run.state.tallies[point]);
    let mut events: Vec<_> = tallies().flat_map(|tally| &tally.events).collect();
    events.sort_by_key(|(block, _)| block);
    let mut whole = Tally::default();
    for &(block, counts) in events {
        whole.counts += counts;
        if request
            .errors
            .is_some_and(|enough| whole.counts.errors() >= enough)
        {
            whole.blocks = block.saturating_add(1);
            whole.counts.frames = request.frames.min(whole.blocks.saturating_mul(size));
            return whole;
        }
    }
    whole.counts = Counts::default();
    for tally in tallies() {
        whole.blocks = whole.blocks.saturating_add(tally.blocks);
        whole.counts += tally.counts;
    }
    whole
}
