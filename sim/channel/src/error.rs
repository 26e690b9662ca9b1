//! Why a run cannot be made, read or merged. Each message names the cause and the cure.

use rsforge_rtl::RequestError;

use crate::{Channel, Shard};

/// A wrong request, or a wrong file of counts.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    #[error(transparent)]
    Code(#[from] RequestError),
    #[error("there is nothing to simulate: give a code and --at with at least one value")]
    Empty,
    #[error("--at {} is no probability, which --channel {channel} needs: use 0 to 1", short(*at))]
    Probability { at: f64, channel: Channel },
    #[error("--at {} is an impossible {what} for {label}: use a whole number from 0 to {most}", short(*at))]
    Count {
        at: f64,
        what: &'static str,
        label: String,
        most: usize,
    },
    #[error("--at {} is out of range for an Eb/N0 in dB: use -100 to 100", short(*at))]
    Decibels { at: f64 },
    #[error("--errors 0 would stop before the first frame: use 1 or more, or leave it out")]
    NoErrors,
    #[error(
        "--channel awgn and --channel bit send bits, and --prime has symbols that are not made of bits: use --channel symbol"
    )]
    NoBits,
    #[error("--inner decodes soft bits, which --channel {channel} has not: use --channel awgn")]
    HardChannel { channel: Channel },
    #[error(
        "--inner polar carries a column of 128 bits in each block, and a column of {label} has {bits}: \
         choose --interleave to match, such as 16 for 8-bit symbols"
    )]
    PolarColumn { label: String, bits: usize },
    #[error("{fault}: write it again with `fer --shard I/N --json`")]
    Damaged { fault: String },
    #[error("it differs from the first in {what}: merge only shards of one command")]
    Mismatched { what: &'static str },
    #[error("it overlaps another, as both are shard {shard}: give each shard once")]
    Overlapping { shard: Shard },
    #[error("shard {shard} was interrupted: run it again, and it goes on where it stopped")]
    Unfinished { shard: Shard },
    #[error("shard {shard} is missing, and so are {} more: give the files of all shards", missing - 1)]
    Missing { shard: Shard, missing: u64 },
}

/// Without the hundreds of digits that a huge number has in full.
fn short(number: f64) -> String {
    if number.abs() < 1e15 {
        number.to_string()
    } else {
        format!("{number:e}")
    }
}
