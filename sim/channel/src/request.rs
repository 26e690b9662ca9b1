//! What is to be simulated.

use std::fmt;
use std::str::FromStr;

use rsforge_rtl::{Options, parse_number};
use serde::{Deserialize, Serialize};

/// Curves over the same points of one channel.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    /// The codes and decoders.
    pub curves: Vec<Curve>,
    /// What damages their frames.
    pub channel: Channel,
    /// The channel's parameter at each point.
    pub at: Vec<f64>,
    /// Chooses messages and noise.
    pub seed: u64,
    /// A point ends after this many frames. With none, there is only theory.
    pub frames: u64,
    /// Or with the block of frames that brings its errors to this many.
    pub errors: Option<u64>,
}

impl Request {
    /// 100,000 frames a point, with the seed 1.
    pub fn new(curves: Vec<Curve>, channel: Channel, at: Vec<f64>) -> Self {
        Self {
            curves,
            channel,
            at,
            seed: 1,
            frames: 100_000,
            errors: None,
        }
    }
}

/// A code with its decoder.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Curve {
    /// The outer code.
    pub options: Options,
    /// What stands between that and the channel.
    pub inner: Inner,
}

/// Gives an enum the words that serde has for it.
macro_rules! worded {
    ($name:ident: $words:literal) => {
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&format!("{self:?}").to_lowercase())
            }
        }

        impl FromStr for $name {
            type Err = &'static str;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                serde_json::from_value(text.trim().to_lowercase().into())
                    .or(Err(concat!("use ", $words)))
            }
        }
    };
}

/// How a frame is damaged, at a value X. A wrong symbol or column is any other one, all equally likely.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Channel {
    /// Exactly X wrong columns, or in the rank metric an error of rank X.
    Weight,
    /// Each symbol is wrong with probability X.
    Symbol,
    /// Each column is.
    Column,
    /// X wrong symbols in a row.
    Burst,
    /// Each symbol is erased with probability X.
    Erasure,
    /// BPSK with Gaussian noise, at X dB of Eb/N0 for each bit of the message.
    Awgn,
    /// Each bit is wrong with probability X.
    #[serde(alias = "bits", alias = "bsc")]
    Bit,
}

worded!(Channel: "weight, bit, symbol, column, burst, erasure or awgn");

impl Channel {
    pub(crate) fn takes_probability(self) -> bool {
        matches!(
            self,
            Self::Bit | Self::Symbol | Self::Column | Self::Erasure
        )
    }
}

/// A binary code of rate 1/2 with a soft decoder.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Inner {
    /// Each bit is decided by its sign.
    #[default]
    None,
    /// A polar (256,128) code for each column, decoded by successive cancellation.
    Polar,
    /// DVB's code of constraint length 7 over the whole frame, decoded by Viterbi's algorithm.
    Convolutional,
}

worded!(Inner: "polar, convolutional or none");

/// One of N parts of a run: the blocks of frames whose numbers leave one remainder.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    /// From 0.
    pub(crate) index: u64,
    pub(crate) count: u64,
}

impl Shard {
    /// All of a run.
    pub const WHOLE: Self = Self { index: 0, count: 1 };
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index + 1, self.count)
    }
}

/// Shards may be counted from 0 or from 1, so 0/N is N/N.
impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text
            .split_once('/')
            .map(|(i, n)| [i, n].map(|x| parse_number(x).map(u64::from)));
        match numbers {
            Some([Ok(number), Ok(count @ 1..)]) if number <= count => Ok(Self {
                index: (number + count - 1) % count,
                count,
            }),
            _ => Err("use I/N with I from 1 to N, as in 3/8"),
        }
    }
}

impl TryFrom<String> for Shard {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}
