//! What the checks have met. A frame counts once all of it has come out right.

use std::collections::{BTreeMap, BTreeSet};

use serde::ser::{Serialize, SerializeMap, Serializer};

macro_rules! points {
    ($($point:ident = $label:literal,)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Point {
            $($point,)+
        }

        impl Point {
            fn label(self) -> &'static str {
                match self {
                    $(Self::$point => $label,)+
                }
            }
        }
    };
}

points! {
    Clocks = "clocks",
    Frames = "frames",
    Beats = "beats",
    ProbeEvents = "probe events",
    Clean = "clean frames",
    Corrected = "corrected frames",
    Failed = "failed frames",
    OtherCodeword = "frames decoded to another codeword",
    PastHalf = "frames corrected past half the distance",
    FailedInRadius = "failures within the radius",
    PastRadius = "frames past the radius",
    Dependent = "linearly dependent errors",
    RankOneEverywhere = "errors of rank one in every symbol",
    FirstSymbol = "errors at the first symbol",
    LastSymbol = "errors at the last symbol",
    ParityAlone = "errors in parity alone",
    Burst = "bursts",
    OneBeat = "errors all in one beat",
    ZeroFirstSyndrome = "zero first syndromes",
    ZeroDiscrepancy = "zero discrepancies",
    CorrectedZeroDiscrepancy = "zero discrepancies in corrected frames",
    ShortenedRoot = "roots in the shortened part",
    PaddingRoot = "roots behind a shorter frame",
    RepeatedRoot = "repeated roots",
    SpareSyndrome = "wrong spare syndromes",
    Extension = "corrected errors in an extension symbol",
    Erasures = "corrected erasures",
    ErrorsAndErasures = "errors beside erasures",
    RightErasures = "erased symbols that were right",
    MostErasures = "as many erasures as can be corrected",
    TooManyErasures = "too many erasures",
    PartlyFailed = "frames with good and failed codewords",
    Shortened = "shortened frames",
    LessParity = "frames with less parity",
    TooShort = "frames too short",
    TooLong = "frames too long",
    Uneven = "frames of uneven codewords",
    WrongParity = "parity counts out of range",
    AllZeros = "frames of zeros",
    AllOnes = "frames of ones",
    SpareLanes = "frames with noise in spare lanes",
    EarlyLast = "frames with early tlast",
    AbsentLast = "frames without tlast",
    EmptyLastBeat = "frames with an empty last beat",
    KeepGap = "frames with a gap in tkeep",
    LostBeat = "lost beats",
    ExtraBeat = "extra beats",
    BackToBack = "frames back to back",
    Isolated = "frames with none behind them",
    Timed = "frames timed",
    InputGaps = "input gaps within a frame",
    OutputStalls = "output stalls",
    FullBuffers = "stalls that filled every buffer",
    ResetInInput = "resets during input",
    ResetInside = "resets between input and output",
    ResetInOutput = "resets during output",
    ResetInStall = "resets during a stall",
    ResetWithValid = "resets with tvalid high",
    LongReset = "resets of several clocks",
    Offsets = "frames that start inside a beat",
    InvertedFrames = "inverted frames",
    DamagedMarkers = "markers with wrong bits",
    RiddenOver = "frames behind a missing marker",
    Noise = "stretches of noise",
    Slips = "slips",
    DeadLine = "losses of signal",
    LockChanges = "changes of the lock",
    BadHeaders = "bad sync headers",
    RandomState = "random initial states",
}

/// Counts of the situations that one top was checked in. One that never arose is left out,
/// but for the decoder's probe events.
#[derive(Debug, Clone, Default)]
pub struct Coverage {
    counts: BTreeMap<Point, u64>,
    weights: BTreeSet<usize>,
}

impl Coverage {
    /// Each situation in words, and how often it arose.
    pub fn counts(&self) -> impl Iterator<Item = (&'static str, u64)> {
        self.counts
            .iter()
            .map(|(point, &count)| (point.label(), count))
    }

    /// The numbers of errors that frames had, in rising order.
    pub fn error_weights(&self) -> impl Iterator<Item = usize> {
        self.weights.iter().copied()
    }

    pub(crate) fn note(&mut self, point: Point, arose: bool) {
        if arose {
            self.add(point, 1);
        }
    }

    pub(crate) fn note_weight(&mut self, weight: usize) {
        self.weights.insert(weight);
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.weights.extend(other.weights);
        for (point, count) in other.counts {
            self.add(point, count);
        }
    }

    pub(crate) fn add(&mut self, point: Point, count: u64) {
        *self.counts.entry(point).or_default() += count;
    }
}

impl Serialize for Coverage {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (label, count) in self.counts() {
            map.serialize_entry(&label.replace(' ', "_"), &count)?;
        }
        if !self.weights.is_empty() {
            map.serialize_entry("error_weights", &self.weights)?;
        }
        map.end()
    }
}
