//! Finds a binary BCH code, in frames of bits or of bytes that hold them from the top.
//!
//! The model's decoder tries each t in the common fields, so every frame may have errors. Any other
//! field follows from the common divisor of some clean frames.

mod divisors;

use rsforge_codec::{Code, Field, Symbol, unpack};
use rsforge_rtl::{Family, Options, ParityMask, Preset, Spec};

use crate::description::{Description, PRESET_BITS, order_bits};
use crate::words::Frames;
use crate::{CERTAIN_BITS, Candidate, Hints, evidence};

/// The highest t that is tried in a field that no divisor has suggested.
const MOST_ERRORS: usize = 40;
/// A code is weighed only if it decodes one of so many words with bits to spare.
const SAMPLE: usize = 4;
/// Of saying that the code is a binary one.
const FAMILY_BITS: f64 = 2.0;
const MASKS: [(ParityMask, f64); 3] = [
    (ParityMask::None, 0.5),
    (ParityMask::Erased, 3.0),
    (ParityMask::Invert, 3.0),
];
/// The first root, whether there is an overall parity bit, and the cost of those.
const FORMS: [(u32, bool, f64); 3] = [(1, false, 0.5), (1, true, 3.0), (0, false, 3.0)];

/// The frames as words of bits, without some bits of fill.
struct Reading<'a> {
    frames: Frames<'a>,
    /// Some of its words, with the highest coefficient first.
    sample: Vec<Vec<Symbol>>,
    is_low_first: bool,
    cost_bits: f64,
}

pub fn candidates(given: &Frames, hints: &Hints, progress: &mut dyn FnMut(&str)) -> Vec<Candidate> {
    if given.bits > 8 || hints.interleave.is_some_and(|depth| depth > 1) {
        return Vec::new();
    }
    progress("binary codes");
    let bits_of = |frame: &Vec<Symbol>| match given.bits {
        1 => frame.clone(),
        _ => unpack(
            &Vec::from_iter(frame.iter().map(|&own| own as u8)),
            8 * frame.len(),
        ),
    };
    let whole = Vec::from_iter(given.all.iter().map(bits_of));
    // That takes seconds, which frames of bytes and each of many lengths are spared.
    let is_asked_for = given.bits == 1 || hints.is_binary == Some(true);
    let tries_common_fields = is_asked_for && hints.lengths_tried <= 1;
    let (most_fill, mut found) = (fill(&whole), Vec::<Candidate>::new());
    for fill in 0..=most_fill {
        let cut = Vec::from_iter(whole.iter().map(|own| own[..own.len() - fill].to_vec()));
        for is_low_first in [false, true]
            .into_iter()
            .take(2 - usize::from(hints.is_high_first))
        {
            let frames = Frames::new(&cut);
            let mut sample = frames.telling(1, 2 * SAMPLE);
            sample
                .iter_mut()
                .filter(|_| is_low_first)
                .for_each(|own| own.reverse());
            // Bits that never change are likelier fill than part of a word.
            let kept_bits = ((most_fill - fill) * sample.len().saturating_sub(1)) as f64;
            let reading = Reading {
                cost_bits: FAMILY_BITS + order_bits(is_low_first) + kept_bits,
                frames,
                sample,
                is_low_first,
            };
            found.extend(reading.candidates(hints, tries_common_fields));
            if found.iter().any(|own| own.evidence_bits >= CERTAIN_BITS) {
                break;
            }
        }
    }
    found
}

/// The bits at the frames' end that are the same in nearly all, and may only fill a byte.
fn fill(frames: &[Vec<Symbol>]) -> usize {
    let is_constant = |&back: &usize| {
        let bits = frames
            .iter()
            .map(|own| own.len().checked_sub(back).map(|at| own[at]));
        let ones: Option<usize> = bits.map(|bit| bit.map(usize::from)).sum();
        ones.is_some_and(|ones| ones.min(frames.len() - ones) <= frames.len() / 16)
    };
    (1..8).take_while(is_constant).count()
}

impl Reading<'_> {
    fn candidates(&self, hints: &Hints, tries_common_fields: bool) -> Vec<Candidate> {
        let mut found = Vec::from_iter(self.presets());
        let least = Field::smallest_m(self.frames.longest.saturating_sub(1));
        let degrees = hints.m.map_or(least..=16, |m| m..=m);
        let mut fields = divisors::fields(&self.sample, degrees.clone());
        let common = (degrees.take(2).filter(|_| tries_common_fields)).flat_map(common_fields);
        for poly in common {
            let most = fields.entry(poly).or_default();
            *most = MOST_ERRORS.max(*most);
        }
        for (poly, most) in fields.into_iter().filter(|_| !self.sample.is_empty()) {
            for (form, mask) in FORMS.iter().flat_map(|form| MASKS.map(|mask| (form, mask))) {
                let mut options = Options::default();
                (options.family, options.n) = (Some(Family::Bch), Some(self.frames.longest as u32));
                (options.m, options.field_poly) = (Some(poly.ilog2()), Some(poly));
                (options.first_root, options.overall_parity) = (Some(form.0), Some(form.1));
                (options.root_step, options.parity_mask) = (Some(1), Some(mask.0));
                found.extend(self.best_t(&options, most, form.2 + mask.1));
            }
        }
        let (mut weighed, mut seen) = (Vec::new(), Vec::new());
        for (own, code) in found {
            let is_wanted = hints.m.is_none_or(|m| m == code.field().m());
            if is_wanted && !seen.contains(code.params()) {
                seen.push(code.params().clone());
                weighed.extend(evidence::weigh(own, &self.frames));
            }
        }
        weighed
    }

    fn presets(&self) -> impl Iterator<Item = (Description, Code)> {
        Preset::all().iter().filter_map(|preset| {
            let mut options = Options::default();
            options.preset = Some(preset.name.to_owned());
            options.n = Some(self.frames.longest as u32);
            preset.options().t?;
            let spec = Spec::new(options.clone()).ok()?;
            let fits = !spec.departs_from_preset() && self.frames.shortest > spec.code().parity();
            fits.then(|| self.described(options, spec.code(), PRESET_BITS))
        })
    }

    /// The code of the largest t up to `most` that explains a word of the sample.
    fn best_t(
        &self,
        options: &Options,
        most: usize,
        cost_bits: f64,
    ) -> Option<(Description, Code)> {
        let with_t = |t: usize| {
            let mut options = options.clone();
            options.t = Some(t as u32);
            Spec::new(options).ok()
        };
        let errors = Vec::from_iter(1..=most);
        let strongest = with_t(errors.partition_point(|&t| with_t(t).is_some()))?;
        let (strongest, mut best) = (strongest.code(), (0.0, None));
        for parity in strongest
            .parities()
            .into_iter()
            .filter(|&own| own < self.frames.shortest)
        {
            let code = strongest.resized(strongest.n(), parity).ok()?;
            let spare_bits = |word: &Vec<Symbol>| {
                let errors =
                    rsforge_codec::Frames::new(&code).decode(&mut word.clone(), &[], parity)[0];
                errors.map_or(0.0, |errors| {
                    parity as f64 - evidence::pattern_bits(word.len(), errors, 1)
                })
            };
            let spare: f64 = self.sample.iter().take(SAMPLE).map(spare_bits).sum();
            if spare > best.0 {
                best = (spare, Some(code));
            }
        }
        let code = best.1?;
        let (m, t) = (f64::from(code.field().m()), code.t() as f64);
        let is_common = common_fields(code.field().m()).contains(&code.field().poly());
        let surplus = code.field().m() - Field::smallest_m(code.located());
        let field_bits =
            1.0 + f64::from(surplus) + if is_common { 0.5 } else { 2.0 + m - m.log2() };
        Some(self.described(
            options.clone(),
            &code,
            cost_bits + field_bits + (t * (t + 1.0)).log2(),
        ))
    }

    fn described(&self, mut options: Options, code: &Code, cost_bits: f64) -> (Description, Code) {
        (options.family, options.k) = (Some(Family::Bch), Some(code.k() as u32));
        (options.m, options.field_poly) = (Some(code.field().m()), Some(code.field().poly()));
        options.t = Some(code.t() as u32);
        let preset = options
            .preset
            .as_deref()
            .and_then(|name| Preset::named(name).ok());
        let description = Description {
            presets: Vec::from_iter(preset.map(|own| own.name)),
            options,
            is_low_first: self.is_low_first,
            cost_bits: self.cost_bits + cost_bits,
        };
        (description, code.clone())
    }
}

/// The default polynomial of this degree, and those of the presets.
fn common_fields(m: u32) -> Vec<u32> {
    let presets = Preset::all().iter().map(Preset::options);
    let binary = presets.filter(|own| own.t.is_some() && own.m == Some(m));
    let polynomials = binary.filter_map(|own| own.field_poly);
    polynomials.chain(Field::default_poly(m)).collect()
}
