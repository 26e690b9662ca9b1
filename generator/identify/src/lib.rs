//! Finds a Reed–Solomon or a binary BCH code from a few of its frames, of which some may have errors.
//!
//! A codeword vanishes at consecutive powers of one element. So in every field that the symbols fit,
//! each word is evaluated everywhere, and runs of zeros suggest codes. The model's decoder then
//! weighs each of those against the chance that noise would fit as well.
//!
//! ```
//! use rsforge_identify::{Hints, identify};
//!
//! let codec = rsforge_rtl::Builder::new().preset("dmr").codec()?;
//! let message = |seed: u16| Vec::from_iter((1..10).map(|i| (seed + i) * (i + 7) * 13 % 251));
//! let frames = Vec::from_iter((0..3).map(|seed| codec.encode(&message(seed)).unwrap()));
//! let found = identify(&frames, &Hints::default(), &mut |_| {});
//! assert_eq!(found.candidates[0].presets, ["dmr"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod binary;
mod description;
mod evidence;
mod roots;
mod search;
mod spectrum;
mod words;

use rsforge_codec::Symbol;
use rsforge_rtl::Options;

/// A candidate is at least 2^10 times as likely as noise, after all the codes that were tried.
const LEAST_BITS: f64 = 10.0;
/// From here on, more frames would not change the answer.
const CERTAIN_BITS: f64 = 24.0;
/// A code that is 2^2.5 times less likely than the best is still worth naming.
const RIVAL_BITS: f64 = 2.5;
/// A guess is a common code that every frame fits, although noise might do so too.
const LEAST_BITS_OF_GUESS: f64 = -6.0;
const MOST_GUESSES: usize = 3;
/// With fewer different frames, a code of few check symbols would go unnoticed.
const FEWEST_FRAMES: usize = 4;

/// What is known beforehand.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Hints {
    /// Bits a symbol, or the degree of a binary code's field.
    pub m: Option<u32>,
    /// Whether it is a binary code. If that is not known, both kinds are tried.
    pub is_binary: Option<bool>,
    /// Codewords a frame.
    pub interleave: Option<usize>,
    /// Each frame has its highest coefficient first.
    pub is_high_first: bool,
    /// The frames were cut from a stream at one of so many lengths, each of which is tried. If
    /// there are several, the depths are only those up to 8, and 16.
    pub lengths_tried: usize,
}

/// A code that the frames fit.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Candidate {
    /// They name the code, in the most common of its equivalent forms.
    pub options: Options,
    /// In that form each frame has its lowest coefficient first.
    pub is_low_first: bool,
    /// The presets that are this code.
    pub presets: Vec<&'static str>,
    /// The frames that are codewords of it.
    pub clean: usize,
    /// Those that it corrects.
    pub corrected: usize,
    /// Those that it cannot.
    pub failed: usize,
    /// The check symbols that agree with it, less two for each error. Repeated words count once.
    pub check_symbols: usize,
    /// The logarithm to base 2 of how much likelier it is than noise.
    pub evidence_bits: f64,
}

/// What the frames tell.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Findings {
    /// The best first.
    pub candidates: Vec<Candidate>,
    /// If there is none: common codes that every frame fits, but which may be chance.
    pub guesses: Vec<Candidate>,
    /// The frames that differ from one another, and do not just repeat a few symbols.
    pub telling_frames: usize,
    /// More frames might give another answer.
    pub too_few: bool,
}

/// Searches for the code of `frames`, and tells `progress` where it is.
pub fn identify(frames: &[Vec<Symbol>], hints: &Hints, progress: &mut dyn FnMut(&str)) -> Findings {
    let words = words::Frames::new(frames);
    let mut all = Vec::new();
    // The likelier kind comes first, and the other only if that leaves a doubt.
    for is_binary in [words.bits == 1, words.bits > 1] {
        let is_sure = |own: &Candidate| own.evidence_bits >= CERTAIN_BITS;
        if hints.is_binary == Some(!is_binary) || all.iter().any(is_sure) {
            continue;
        }
        if is_binary {
            all.extend(binary::candidates(&words, hints, progress));
        } else {
            let found = search::descriptions(&words, hints, progress).into_iter();
            all.extend(found.filter_map(|own| evidence::weigh(own, &words)));
        }
    }
    all.sort_by(|a, b| b.evidence_bits.total_cmp(&a.evidence_bits));

    let best = all.first().map_or(f64::MIN, |own| own.evidence_bits);
    let telling_frames = words.telling(1, usize::MAX).len();
    let mut found = Findings {
        telling_frames,
        ..Findings::default()
    };
    if best >= LEAST_BITS {
        all.retain(|own| own.evidence_bits >= LEAST_BITS.max(best - RIVAL_BITS));
        found.too_few = best < CERTAIN_BITS || all.len() > 1;
        found.candidates = all;
    } else {
        let is_guess = |own: &Candidate| {
            let is_common = own.options.root_step == Some(1) && own.options.first_root <= Some(1);
            let fits = own.clean == frames.len() && own.check_symbols > 0;
            fits && own.evidence_bits >= LEAST_BITS_OF_GUESS
                && (is_common || !own.presets.is_empty())
        };
        all.retain(is_guess);
        let best = all.first().map_or(f64::MIN, |own| own.evidence_bits);
        let rivals = all
            .into_iter()
            .filter(|own| own.evidence_bits >= best - RIVAL_BITS);
        found.guesses = rivals.take(MOST_GUESSES).collect();
        found.too_few = !found.guesses.is_empty() || telling_frames < FEWEST_FRAMES;
    }
    found
}

#[cfg(test)]
mod tests;
