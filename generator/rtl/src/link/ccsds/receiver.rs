//! Finds the codeblocks in a stream of bits, just as the receiver's Verilog does.

use rsforge_codec::Symbol;

use super::{MARKER, MARKER_BITS};
use crate::spec::Line;
use crate::{Link, Randomizer, Spec};

/// One that was found.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Codeblock {
    /// The bit of the stream at which its marker begins, from 0.
    pub start: u64,
    /// Its bytes, upright and without the randomizer.
    pub symbols: Vec<Symbol>,
    /// The line was inverted.
    pub is_inverted: bool,
    /// If not, the markers on either side of it were in place.
    pub has_marker: bool,
}

/// A marker, by the bits of the stream up to its end.
#[derive(Clone, Copy)]
struct Sighting {
    end: u64,
    is_exact: bool,
    is_inverted: bool,
}

/// The frame that is coming in, or has come and waits for the next marker's place.
#[derive(Debug, Clone)]
struct Current {
    /// Of its marker.
    end: u64,
    bits: Vec<bool>,
    is_inverted: bool,
    is_assumed: bool,
    is_doubtful: bool,
    /// Two markers have been a frame apart.
    is_repeated: bool,
    confirms: bool,
}

/// Holds at most two codeblocks, however long the stream.
#[derive(Debug, Clone)]
pub struct Deframer {
    line: Line,
    /// Of a codeblock, and of the codec's beat.
    coded_bits: usize,
    beat_bits: usize,
    beat: Vec<bool>,
    /// The bits in front of that beat: their number, and the last of them.
    count: u64,
    window: u32,
    current: Option<Current>,
    unconfirmed: Option<Codeblock>,
}

/// A codeblock in which so many of the codec's `beats` equal the one before came from a dead line.
pub(super) fn dead_repeats(beats: usize) -> usize {
    beats / 2
}

impl Deframer {
    /// If the spec's link is a CCSDS one.
    pub fn new(spec: &Spec) -> Option<Self> {
        let line = spec.line.filter(|line| line.link == Link::Ccsds)?;
        Some(Self::with_line(spec, line))
    }

    pub(super) fn with_line(spec: &Spec, line: Line) -> Self {
        Self {
            line,
            coded_bits: 8 * spec.frame_symbols(),
            beat_bits: 8 * spec.lanes,
            beat: Vec::new(),
            count: 0,
            window: 0,
            current: None,
            unconfirmed: None,
        }
    }

    /// Takes the next bits, and returns the codeblocks that they complete.
    pub fn push(&mut self, bits: impl IntoIterator<Item = bool>) -> Vec<Codeblock> {
        let mut found = Vec::new();
        for bit in bits {
            self.beat.push(bit);
            if self.beat.len() == self.line.bits {
                self.step(&mut found);
                self.beat.clear();
            }
        }
        found
    }

    /// At the stream's end: fills its last beat with zeros.
    pub fn finish(&mut self) -> Vec<Codeblock> {
        self.push(vec![
            false;
            (self.line.bits - self.beat.len()) % self.line.bits
        ])
    }

    /// As `stat_locked`.
    pub fn is_locked(&self) -> bool {
        (self.current.as_ref()).is_some_and(|own| !own.is_assumed || own.is_repeated)
    }

    /// The bits so far of a codeblock that has a marker and is not whole.
    pub fn partial_bits(&self) -> Option<usize> {
        let current = self.current.as_ref().filter(|own| !own.is_assumed)?;
        Some(current.bits.len()).filter(|&bits| bits < self.coded_bits)
    }

    fn step(&mut self, found: &mut Vec<Codeblock>) {
        let (first, sightings) = (self.count, self.sightings());
        let next = self.next_frame(&sightings);
        let is_due = self
            .current
            .as_ref()
            .is_some_and(|own| self.due(own) <= self.count);
        let split = next
            .as_ref()
            .map_or(self.line.bits, |own| (own.end - first) as usize);
        self.collect(0..split, found);
        if next.is_some() || is_due {
            self.current = next;
            self.collect(split..self.line.bits, found);
        }
    }

    fn sightings(&mut self) -> Vec<Sighting> {
        let mut sightings = Vec::new();
        for &bit in &self.beat {
            (self.window, self.count) = (self.window << 1 | u32::from(bit), self.count + 1);
            let wrong = (self.window ^ MARKER).count_ones() as usize;
            let fewest = wrong.min(MARKER_BITS - wrong);
            sightings.extend((fewest <= self.line.marker_errors).then_some(Sighting {
                end: self.count,
                is_exact: fewest == 0,
                is_inverted: fewest < wrong,
            }));
        }
        sightings
    }

    /// Where the marker behind a frame is to end.
    fn due(&self, frame: &Current) -> u64 {
        frame.end + (self.coded_bits + MARKER_BITS) as u64
    }

    /// The frame that starts in this beat. The rules are in `lock.v`.
    fn next_frame(&self, sightings: &[Sighting]) -> Option<Current> {
        let fresh = |seen: &Sighting| Current {
            end: seen.end,
            bits: Vec::new(),
            is_inverted: seen.is_inverted,
            is_assumed: false,
            is_doubtful: !seen.is_exact,
            is_repeated: false,
            confirms: false,
        };
        let best = sightings
            .iter()
            .find(|own| own.is_exact)
            .or(sightings.first());
        let Some(now) = &self.current else {
            return best.map(fresh);
        };
        let end = self.due(now);
        if let Some(seen) = sightings.iter().find(|own| own.end == end) {
            return Some(Current {
                is_doubtful: false,
                is_repeated: true,
                confirms: now.is_assumed && seen.is_inverted == now.is_inverted,
                ..fresh(seen)
            });
        }
        let is_taken = |seen: &&Sighting| {
            let gives_way = match now.is_assumed {
                true => seen.is_exact || !now.is_repeated,
                false => seen.is_exact && now.is_doubtful,
            };
            gives_way || (end <= self.count && seen.end + MARKER_BITS as u64 >= end)
        };
        let assumed = Current {
            end,
            bits: Vec::new(),
            is_assumed: true,
            is_doubtful: false,
            confirms: false,
            ..*now
        };
        (best.filter(is_taken).map(fresh))
            .or((end <= self.count && !now.is_assumed).then_some(assumed))
    }

    /// Gives some bits of the beat to the current frame.
    fn collect(&mut self, range: std::ops::Range<usize>, found: &mut Vec<Codeblock>) {
        let Some(now) = &mut self.current else { return };
        let before = now.bits.len();
        now.bits
            .extend(self.beat[range].iter().take(self.coded_bits - before));
        let reaches = |bits: usize| (before + 1..=now.bits.len()).contains(&bits);
        if reaches(self.beat_bits) {
            found.extend(self.unconfirmed.take().filter(|_| now.confirms));
        }
        if !reaches(self.coded_bits) {
            return;
        }
        let beats = Vec::from_iter(now.bits.chunks(self.beat_bits));
        let repeats = beats[..beats.len() - 1]
            .windows(2)
            .filter(|pair| pair[0] == pair[1]);
        let is_screened = self.line.randomizer != Randomizer::None || now.is_assumed;
        if is_screened && repeats.count() >= dead_repeats(beats.len()) {
            return;
        }
        let byte = |bits: &[bool]| {
            bits.iter().fold(0, |high, &bit| {
                high << 1 | Symbol::from(bit != now.is_inverted)
            })
        };
        let mut codeblock = Codeblock {
            start: now.end.saturating_sub(MARKER_BITS as u64),
            symbols: now.bits.chunks(8).map(byte).collect(),
            is_inverted: now.is_inverted,
            has_marker: !now.is_assumed,
        };
        self.line.randomizer.apply(&mut codeblock.symbols);
        match now.is_assumed {
            true => self.unconfirmed = Some(codeblock),
            false => found.push(codeblock),
        }
    }
}
