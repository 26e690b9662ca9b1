//! `rsforge identify`

use std::io;

use rsforge_codec::Symbol;
use rsforge_identify::{Candidate, Findings, Hints, identify};
use rsforge_rtl::{Family, Spec, parse_number};
use serde_json::{Value, json};

use crate::error::{Error, Result};
use crate::frames::{Convert, Frame, Order, Place, Shape, Sink, Source};
use crate::print;
use crate::progress::Progress;

const EXAMPLES: &str = "\
It finds m, the field, the roots, k, the basis, the order of symbols and the interleaving depth. Of a
binary BCH code it finds t and the parity mask. Some frames may have errors. The exit status is 1 if no code fits.

Examples:
  rsforge identify capture.hex
  rsforge identify --format bin --frame-length 1275 capture.bin
  rsforge identify --format bin --frame-length 525 sectors.bin";

/// So much of a file is read, and so many of its frames are used.
const MOST_SYMBOLS: usize = 1 << 20;
const MOST_FRAMES: usize = 64;
/// Lines that are no longer than this may be wrapped frames.
const WIDEST_WRAPPED: usize = 64;
const MOST_LENGTHS: usize = 48;

/// Find a code from a few of its frames
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    source: Source,
    /// The kind of code, if you know it. With bch a symbol is one bit, also in unbroken digits and
    /// in the lengths below [default: both are tried, and bytes are also taken as bits]
    #[arg(long, value_name = "rs|bch", value_parser = family)]
    family: Option<Family>,
    /// Symbols a frame [default: those of a line, or else each length that divides the file]
    #[arg(long, value_name = "N", value_parser = |text: &str| within(text, 2, MOST_SYMBOLS), allow_negative_numbers = true)]
    frame_length: Option<usize>,
    /// Symbols a codeword, if you know them; without --interleave, also those of a frame
    #[arg(long, conflicts_with = "frame_length", value_parser = |text: &str| within(text, 2, 65536), allow_negative_numbers = true)]
    n: Option<usize>,
    /// Bits a symbol, or for bch the degree of the field, if you know that [default: those of the largest symbol; 8 in a binary file,
    /// a dump or unbroken digits]
    #[arg(long, value_parser = |text: &str| within(text, 3, 16), allow_negative_numbers = true)]
    m: Option<usize>,
    /// Codewords a frame, if you know them
    #[arg(long, value_name = "L", value_parser = |text: &str| within(text, 1, 64), allow_negative_numbers = true)]
    interleave: Option<usize>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

fn family(text: &str) -> std::result::Result<Family, &'static str> {
    let family = text.parse().ok();
    (family.filter(|own| matches!(own, Family::Rs | Family::Bch))).ok_or("use rs or bch")
}

fn within(text: &str, least: usize, most: usize) -> std::result::Result<usize, String> {
    let number = parse_number(text).ok().map(|number| number as usize);
    let number = number.filter(|number| (least..=most).contains(number));
    number.ok_or_else(|| format!("use a whole number from {least} to {most}"))
}

/// The start of a file.
#[derive(Default)]
struct Sample {
    symbols: Vec<Symbol>,
    lengths: Vec<usize>,
}

impl Convert for Sample {
    fn one(&mut self, frame: &mut Frame, _: Place, _: &mut Sink) -> io::Result<()> {
        if !self.has_enough() {
            self.symbols.extend(&frame.coordinates);
            self.lengths.push(frame.coordinates.len());
        }
        Ok(())
    }

    fn many(&mut self, _: &mut [u8], _: u64, _: &mut Sink) -> io::Result<bool> {
        Ok(false)
    }

    fn has_enough(&self) -> bool {
        self.symbols.len() >= MOST_SYMBOLS
    }
}

impl Sample {
    /// Idle frames do not take the place of those that tell something.
    fn frames(&self, lengths: impl IntoIterator<Item = usize>) -> Vec<Vec<Symbol>> {
        let mut rest = &self.symbols[..];
        let all = Vec::from_iter(
            lengths
                .into_iter()
                .map_while(|length| rest.split_off(..length)),
        );
        let is_idle =
            |frame: &[Symbol]| all.len() > MOST_FRAMES && frame.iter().all(|&own| own == frame[0]);
        let telling = all.iter().filter(|frame| !is_idle(frame));
        telling
            .take(MOST_FRAMES)
            .map(|frame| frame.to_vec())
            .collect()
    }

    /// If its rows may not be its frames: the lengths that those could have.
    fn other_lengths(&self) -> Vec<usize> {
        let (total, rows) = (self.symbols.len(), &self.lengths[..]);
        let least = match rows {
            _ if self.has_enough() => return Vec::new(),
            [_] => 4,
            [width, ..] if *width <= WIDEST_WRAPPED && rows.iter().all(|own| own <= width) => {
                4.max(width + 1)
            }
            _ => return Vec::new(),
        };
        let lengths =
            (least..=total).filter(|&length| total.is_multiple_of(length) && rows != [length]);
        lengths.take(MOST_LENGTHS).collect()
    }
}

pub fn run(args: Args) -> Result {
    let length = (args.frame_length).or(args.n.map(|n| n * args.interleave.unwrap_or(1)));
    let (m, is_binary) = (
        args.m.map(|m| m as u32),
        args.family.map(|own| own == Family::Bch),
    );
    let widths = match (is_binary, args.source.is_binary()) {
        // Without a length, a file of bytes can be cut only between them.
        (Some(true), true) if length.is_none() => [8, 8],
        (Some(true), _) => [1, 1],
        (_, true) => [m.unwrap_or(8); 2],
        (_, false) => [m.unwrap_or(16), m.unwrap_or(8)],
    };
    let lengths = length.map_or(1..=MOST_SYMBOLS, |length| length..=length);
    let mut sample = Sample::default();
    (args.source).stream(&Shape::of_unknown_code(lengths, widths), &mut sample)?;

    let mut hints = Hints::default();
    (hints.m, hints.interleave, hints.is_binary) = (m, args.interleave, is_binary);
    hints.is_high_first = args.source.form.order.is_some();
    let is_reversed = args.source.form.order == Some(Order::LowFirst);
    // Reversing a row reverses a frame only if that is the same thing.
    let may_be_cut = length.is_none() && !is_reversed;
    let (frames, mut found) = search(&sample, &hints, may_be_cut);
    for own in found.candidates.iter_mut().chain(&mut found.guesses) {
        own.is_low_first |= is_reversed;
    }
    if args.json {
        print::json(&json!({
            "candidates": Vec::from_iter(found.candidates.iter().map(entry)),
            "guesses": Vec::from_iter(found.guesses.iter().map(entry)),
            "frames": frames,
            "too_few": found.too_few,
        }))?;
    } else if !found.candidates.is_empty() || !found.guesses.is_empty() {
        print::result(text(&found))?;
    }
    match found.candidates.is_empty() {
        true => Err(Error::Failed(why_none(&found, frames, may_be_cut))),
        false => Ok(()),
    }
}

/// Returns the number of frames that were used, too.
fn search(sample: &Sample, hints: &Hints, may_be_cut: bool) -> (usize, Findings) {
    let mut progress = Progress::start();
    let frames = sample.frames(sample.lengths.iter().copied());
    let mut best = (
        frames.len(),
        identify(&frames, hints, &mut |text| progress.update(text)),
    );
    let evidence = |found: &Findings| found.candidates.first().map(|own| own.evidence_bits);
    let mut lengths = if may_be_cut {
        sample.other_lengths()
    } else {
        Vec::new()
    };
    if let Some(candidate) = best.1.candidates.first() {
        // Two codewords end to end can pass for one.
        lengths.retain(|&length| {
            let parts = sample.frames(std::iter::repeat(length));
            frames.len() == 1 && are_shortened_words(candidate, &parts)
        });
    }
    let (mut hints, mut cut_at) = (hints.clone(), None);
    hints.lengths_tried = lengths.len();
    for length in lengths {
        let frames = sample.frames(std::iter::repeat(length));
        let mut tell = |text: &str| progress.update(format_args!("frames of {length}, {text}"));
        let found = identify(&frames, &hints, &mut tell);
        if evidence(&found) > evidence(&best.1) {
            (best, cut_at) = ((frames.len(), found), Some(length));
        }
    }
    drop(progress);
    if let Some(length) = cut_at {
        print::note(format_args!(
            "note: the symbols are taken in one run, with {length} to a frame"
        ));
    }
    best
}

/// Whether two or more of the `parts` are each a frame of that code, shortened.
fn are_shortened_words(candidate: &Candidate, parts: &[Vec<Symbol>]) -> bool {
    let (spec, length) = (spec(candidate), parts.first().map_or(0, Vec::len));
    let is_clean = |part: &&Vec<Symbol>| {
        let mut frame = part.to_vec();
        if candidate.is_low_first {
            frame.reverse();
        }
        let mut frame = [vec![0; spec.frame_symbols() - length], frame].concat();
        let counts = spec.frames().decode(&mut frame, &[], spec.code().parity());
        part.iter().any(|&own| own != 0) && counts.iter().all(|&count| count == Some(0))
    };
    !spec.is_binary()
        && length < spec.frame_symbols()
        && parts.iter().take(4).filter(is_clean).count() > 1
}

fn spec(candidate: &Candidate) -> Spec {
    Spec::new(candidate.options.clone()).expect("the frames were decoded with it")
}

fn flags(candidate: &Candidate) -> String {
    let order = if candidate.is_low_first {
        " --order low-first"
    } else {
        ""
    };
    spec(candidate).flags() + order
}

fn entry(candidate: &Candidate) -> Value {
    let mut options = json!(candidate.options);
    if candidate.is_low_first {
        options["order"] = "low-first".into();
    }
    json!({
        "options": options,
        "flags": flags(candidate),
        "presets": candidate.presets,
        "clean_frames": candidate.clean,
        "corrected_frames": candidate.corrected,
        "failed_frames": candidate.failed,
        "check_symbols": candidate.check_symbols,
        "evidence_bits": candidate.evidence_bits.floor() as i64,
    })
}

fn text(found: &Findings) -> String {
    let described = |own: &Candidate| {
        let (spec, frames) = (spec(own), own.clean + own.corrected + own.failed);
        let also = match &own.presets[..] {
            [_, others @ ..] if !others.is_empty() => {
                format!("; the same code as {}", others.join(", "))
            }
            _ => String::new(),
        };
        format!(
            "{}\n  code      {}, field polynomial {:#x}{also}\n  frames    {} of {frames} fit: {} clean, {} \
             corrected\n  evidence  {} check symbols agree\n",
            flags(own),
            spec.title(),
            spec.code().field().poly(),
            own.clean + own.corrected,
            own.clean,
            own.corrected,
            own.check_symbols,
        )
    };
    let all =
        Vec::from_iter(found.candidates.iter().chain(&found.guesses).map(described)).join("\n");
    match (found.too_few, found.candidates.len()) {
        (false, _) => all,
        (true, 0) => {
            format!("The frames are too few to tell. These would fit, but may be chance:\n\n{all}")
        }
        (true, 1) => format!("{all}\nThe frames are too few to be sure: give more."),
        (true, _) => format!("{all}\nThe frames are too few to tell these apart: give more."),
    }
}

fn why_none(found: &Findings, frames: usize, may_be_cut: bool) -> String {
    let length = if may_be_cut {
        "; if a line is not a frame, give --frame-length"
    } else {
        ""
    };
    match found.telling_frames {
        _ if !found.guesses.is_empty() => {
            "the frames are too few to tell their code: give more".to_owned()
        }
        0 => format!(
            "no code fits: there is no frame, or none with more than zeros or a repeated pattern; \
             give frames of varied data{length}"
        ),
        few if found.too_few => format!(
            "no code fits, and the different frames, {few}, are too few to rule one out: give more{length}"
        ),
        _ => format!(
            "no Reed-Solomon code fits these {frames} frames, and no BCH code: check --format, and \
             take off any sync marker, scrambling or mask first{length}"
        ),
    }
}
