//! Goes through the fields, the bases and the depths, and keeps the few codes that are worth decoding with.

use std::collections::BTreeMap;

use rsforge_codec::{Field, Symbol};

use crate::Hints;
use crate::description::{self, Description, Known, Reading};
use crate::roots::{Run, Spectrum};
use crate::spectrum::Transform;
use crate::words::{self, Frames};

const DEEPEST: usize = 64;
/// The words that are transformed, for each depth.
const SAMPLE: usize = 16;
/// The codes that are kept for each depth, and the evidence that the sample must give them.
const KEPT: usize = 8;
const LEAST_BITS: f64 = -10.0;
/// Above this there are too many fields to transform in each, so the search ends at such evidence.
const WIDEST_IN_FULL: u32 = 12;
const AMPLE_BITS: f64 = 64.0;
/// In so few frames, the top bit of a symbol may never be set.
const FEW_FRAMES: usize = 8;
const WIDER_SYMBOL_BITS: f64 = 3.0;

/// Some words of one depth.
struct Sample {
    words: Vec<Vec<Symbol>>,
    weights: Vec<usize>,
    /// The best codes so far, with the evidence of those words.
    kept: Vec<(f64, Description)>,
}

impl Sample {
    fn new(words: Vec<Vec<Symbol>>) -> Self {
        Self {
            weights: words.iter().map(|word| words::weight(word)).collect(),
            words,
            kept: Vec::new(),
        }
    }
}

struct Search<'a> {
    frames: &'a Frames<'a>,
    known: Vec<Known>,
    may_be_low_first: bool,
    depths: BTreeMap<usize, Sample>,
    /// The presets that the frames have the size of.
    presets: Vec<Description>,
}

pub fn descriptions(
    frames: &Frames,
    hints: &Hints,
    progress: &mut dyn FnMut(&str),
) -> Vec<Description> {
    let depths = hints.interleave.map_or(1..=DEEPEST, |depth| depth..=depth);
    let is_tried = |&depth: &usize| {
        let is_common = depth <= 8 || depth == 16 || hints.interleave.is_some();
        frames.can_have_depth(depth) && (is_common || hints.lengths_tried <= 1)
    };
    let depths = depths.filter(is_tried);
    let depths = depths.map(|depth| (depth, Sample::new(frames.telling(depth, SAMPLE))));
    let mut search = Search {
        frames,
        known: description::presets(),
        may_be_low_first: !hints.is_high_first,
        depths: depths.filter(|(_, own)| !own.words.is_empty()).collect(),
        presets: Vec::new(),
    };
    let widths = widths(frames, hints);
    for &m in &widths {
        search.in_fields_of(m, progress);
    }
    search.add_listed_presets(&widths);

    let kept = search.depths.into_values().flat_map(|own| own.kept);
    let mut all: Vec<Description> = Vec::new();
    for mut own in kept.map(|(_, own)| own).chain(search.presets) {
        own.cost_bits += (hints.lengths_tried.max(1) as f64).log2();
        if own.options.m != Some(widths[0]) {
            own.cost_bits += WIDER_SYMBOL_BITS;
        }
        own.options.variable_length = (frames.shortest < frames.longest).then_some(true);
        if !all
            .iter()
            .any(|other| (&other.options, other.is_low_first) == (&own.options, own.is_low_first))
        {
            all.push(own);
        }
    }
    all
}

/// The values of m to try, the likeliest first.
fn widths(frames: &Frames, hints: &Hints) -> Vec<u32> {
    let least = frames.bits.max(3);
    let mut widths = vec![hints.m.unwrap_or(least)];
    if hints.m.is_none() && frames.all.len() <= FEW_FRAMES {
        widths.extend((least < WIDEST_IN_FULL).then_some(least + 1));
        widths.extend((least < 7).then_some(8));
    }
    widths
}

/// Whether a word vanishes at x or at 1/x, as those of nearly all codes in use do. It needs no tables.
fn has_common_root(word: &[Symbol], m: u32, poly: u32) -> bool {
    let step = |sum: u32, &own: &Symbol| (sum << 1) ^ (poly * (sum >> (m - 1))) ^ u32::from(own);
    word.iter().fold(0, step) == 0 || word.iter().rev().fold(0, step) == 0
}

impl Search<'_> {
    fn in_fields_of(&mut self, m: u32, progress: &mut dyn FnMut(&str)) {
        let Some(default) = Field::default_poly(m).filter(|_| m >= self.frames.bits) else {
            return;
        };
        let others = ((1 << m) + 1..2 << m)
            .step_by(2)
            .filter(|&poly| poly != default);
        let fields = [default].into_iter().chain(others);
        let fields =
            Vec::from_iter(fields.filter_map(|poly| Some((poly, Field::smallest_alpha(poly)?))));
        let depths = Vec::from_iter(
            self.depths
                .keys()
                .copied()
                .filter(|depth| self.frames.longest / depth < 1 << m),
        );
        for (number, &(poly, alpha)) in (1..).zip(&fields) {
            progress(&format!("m = {m}: field {number} of {}", fields.len()));
            let is_worth_it = |depth: &usize| {
                let mut words = self.depths[depth].words.iter();
                m <= WIDEST_IN_FULL
                    || poly == default
                    || words.any(|word| has_common_root(word, m, poly))
            };
            let depths = Vec::from_iter(depths.iter().copied().filter(is_worth_it));
            if depths.is_empty() {
                continue;
            }
            let field = &Field::with_alpha(m, poly, alpha.into()).expect("it was found as one");
            let transform = Transform::new(field);
            for (depth, is_dual) in depths
                .into_iter()
                .flat_map(|depth| [(depth, false), (depth, true)])
            {
                let n = self.frames.longest / depth;
                self.read_as(
                    Reading {
                        field,
                        is_dual,
                        depth,
                        n,
                    },
                    &transform,
                );
            }
            if m > WIDEST_IN_FULL && self.has_ample_evidence() {
                return;
            }
        }
    }

    /// A lone root of 1 is the same check in every field.
    fn has_ample_evidence(&self) -> bool {
        let mut kept = self.depths.values().flat_map(|own| &own.kept);
        kept.any(|(bits, own)| *bits >= AMPLE_BITS && own.options.n > own.options.k.map(|k| k + 1))
    }

    fn read_as(&mut self, reading: Reading, transform: &Transform) {
        let (field, known) = (reading.field, &self.known);
        let Sample {
            words,
            weights,
            kept,
        } = self
            .depths
            .get_mut(&reading.depth)
            .expect("it is one of them");
        let spectra = match (reading.is_dual, reading.kin(known).next()) {
            (false, _) => transform.of(words),
            (true, Some(dual)) => {
                let converted =
                    |word: &Vec<Symbol>| word.iter().map(|&own| dual.code.to_field(own)).collect();
                transform.of(&Vec::from_iter(words.iter().map(converted)))
            }
            (true, None) => return,
        };
        let (order, most_roots) = (field.order(), self.frames.shortest / reading.depth - 1);
        let spectrum = Spectrum {
            field,
            spectra,
            most_roots,
            weights,
        };
        let mut runs = spectrum.runs_of_zeros();
        let mut common = vec![(0, 1), (1, 1)];
        for own in reading.kin(known) {
            let (first, step) = (
                own.code.params().first_root as usize,
                own.code.params().root_step as usize,
            );
            common.extend(Some((first, step)).filter(|roots| !common.contains(roots)));
            // Even words with t errors each bear out a preset.
            for step in [step, order - step]
                .into_iter()
                .filter(|_| own.code.n() == reading.n && own.code.parity() <= most_roots)
            {
                let run = Run::new(first * step, step, own.code.parity(), order);
                self.presets
                    .push(reading.describe(run, known, self.may_be_low_first));
            }
        }
        for (first, step) in common
            .into_iter()
            .flat_map(|(first, step)| [(first, step), (first, order - step)])
        {
            runs.extend(spectrum.runs_with_errors(first * step % order, step));
        }
        let is_first_reading = Field::default_poly(field.m()) == Some(field.poly());
        for run in runs
            .into_iter()
            .filter(|run| (run.count, run.start) != (1, 0) || is_first_reading)
        {
            let (checks, words) = spectrum.spare_checks(run);
            let own = reading.describe(run, known, self.may_be_low_first);
            let bits = (checks * self.frames.bits as usize) as f64 - words as f64 - own.cost_bits;
            if bits >= LEAST_BITS {
                kept.insert(kept.partition_point(|other| other.0 >= bits), (bits, own));
                kept.truncate(KEPT);
            }
        }
    }

    fn add_listed_presets(&mut self, widths: &[u32]) {
        let (length, is_even) = (
            self.frames.longest,
            self.frames.shortest == self.frames.longest,
        );
        for own in self.known.iter().filter(|own| !own.is_plain() && is_even) {
            let (depth, m) = (length / own.code.n(), own.code.field().m());
            let fits =
                widths.contains(&m) && m >= self.frames.bits && length == depth * own.code.n();
            if fits && self.depths.contains_key(&depth) {
                let orders = [false, true]
                    .into_iter()
                    .filter(|&low| self.may_be_low_first || !low);
                self.presets
                    .extend(orders.map(|low| Description::of_preset(own, depth, low)));
            }
        }
    }
}
