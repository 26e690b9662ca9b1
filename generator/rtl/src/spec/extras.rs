//! The options that add ports beside the data, and the sizes of those ports.

use super::{Interface, Options, Spec, Status};
use crate::{Output, RequestError, bits_for};

const WIDEST_SIDEBAND: u32 = 1024;
const COUNTER_BITS: (u32, u32) = (4, 32);
/// In the order in which a manifest lists them.
const GROUPS: [Status; 4] = [
    Status::Bits,
    Status::Errors,
    Status::Erasures,
    Status::Framing,
];

/// What a core has beside its data and its verdict.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Extras {
    pub sideband: usize,
    pub status: Vec<Status>,
    pub bypass: bool,
    /// If there is a monitor: the bits of its counters.
    pub monitor: Option<usize>,
}

fn within(option: &'static str, value: u32, range: (u32, u32)) -> Result<usize, RequestError> {
    let (least, most) = range;
    match (least..=most).contains(&value) {
        true => Ok(value as usize),
        false => Err(RequestError::Width {
            option,
            value,
            least,
            most,
        }),
    }
}

impl Extras {
    pub(super) fn new(options: &Options) -> Result<Self, RequestError> {
        let monitor = match (options.monitor == Some(true), options.monitor_bits) {
            (true, bits) => {
                let bits = bits.unwrap_or(COUNTER_BITS.1);
                Some(within("--monitor-bits", bits, COUNTER_BITS)?)
            }
            (false, None) => None,
            (false, Some(_)) => {
                return Err(RequestError::Needs {
                    option: "--monitor-bits",
                    other: "--monitor",
                });
            }
        };
        let asked = options.status.as_deref().unwrap_or_default();
        if options.interface == Some(Interface::Word) && asked.contains(&Status::Framing) {
            return Err(RequestError::Conflict {
                first: "--interface word",
                second: "--status framing",
                reason: "a word has no `tlast`, and its check symbols have fixed places",
            });
        }
        let is_monitored =
            |group| monitor.is_some() && matches!(group, Status::Bits | Status::Errors);
        let is_built = |group: &Status| asked.contains(group) || is_monitored(*group);
        let sideband = options.sideband.unwrap_or(0);
        Ok(Self {
            sideband: within("--sideband", sideband, (0, WIDEST_SIDEBAND))?,
            status: GROUPS.into_iter().filter(is_built).collect(),
            bypass: options.bypass == Some(true),
            monitor,
        })
    }

    /// Sets in `defaults` what a monitor brings with it.
    pub(super) fn imply(&self, defaults: &mut Options) {
        if self.monitor.is_some() {
            defaults.status = Some(GROUPS[..2].to_vec());
            defaults.monitor_bits = Some(COUNTER_BITS.1);
        }
    }
}

impl Spec {
    /// The bits of a beat's mark.
    pub fn sideband(&self) -> usize {
        self.extras.sideband
    }

    /// Whether the decoder has these ports.
    pub fn has_status(&self, group: Status) -> bool {
        self.extras.status.contains(&group)
    }

    /// Whether it has `cfg_correct`.
    pub fn bypass(&self) -> bool {
        self.extras.bypass
    }

    /// Whether it has any of those, or a sideband.
    pub fn has_extras(&self) -> bool {
        self.extras != Extras::default()
    }

    /// Whether its ports need the errors apart from the corrected data.
    pub(crate) fn shows_errors(&self) -> bool {
        self.has_status(Status::Bits) || self.has_status(Status::Errors) || self.bypass()
    }

    /// The same request without those ports, for the blocks in front of theirs. These see all of a frame.
    pub(crate) fn before_extras(&self) -> Self {
        let mut inner = self.clone();
        if self.has_extras() {
            (inner.output, inner.extras) = (Output::Codeword, Extras::default());
        }
        inner
    }

    /// The most that a codeword which passes can have in `stat_corrected`.
    pub(crate) fn most_corrected(&self) -> usize {
        match self.erasures {
            true => self.code.distance() - 1 - self.puncture,
            false => self.radius(),
        }
    }

    /// The codewords that one count of bits or of erasures is for. A word core has a count for each.
    fn counted_together(&self) -> usize {
        if self.is_word() { 1 } else { self.codewords() }
    }

    /// The bits of one count of the bits that were set or cleared.
    pub(crate) fn flip_count_bits(&self) -> usize {
        let symbols = match self.code.has_rank_metric() {
            true => self.code.n(),
            false => self.most_corrected(),
        };
        bits_for(symbols * self.symbol_bits() * self.counted_together())
    }

    /// Those of one count of erasure flags.
    pub(crate) fn erasure_count_bits(&self) -> usize {
        bits_for((self.code.n() - self.puncture) * self.counted_together())
    }
}
