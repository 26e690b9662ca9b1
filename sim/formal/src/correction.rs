//! That the decoder corrects every pattern of errors on every codeword.
//!
//! The message is variables. The patterns are listed, one in a lane.

use rsforge_codec::Symbol;
use rsforge_rtl::{Algorithm, Core, Frame, Port, Prediction};

use crate::arithmetic::linear;
use crate::experiment::{Bench, Experiment, Miss, by_lane};
use crate::logic::Logic;
use crate::passage::Passage;
use crate::patterns::{Cosets, Patterns};
use crate::top::Top;
use crate::{FOREIGN_PLAN, Group, Outcome, Prover, Snag, Task};

/// Of the bits of a message, and of those times the patterns. More would take many minutes.
const MOST_BITS: usize = 2400;
const MOST_WORK: f64 = 6e7;

/// Why a proof with this many errors is not tried.
fn obstacle_to(errors: f64, core: &Core) -> Option<&'static str> {
    let spec = core.plan.spec();
    if spec.interleave() > 1 {
        Some("it is for frames of one word")
    } else if spec.frames().puncture > 0 {
        Some("a punctured symbol is an error that depends on the message")
    } else if spec.options().algorithm == Some(Algorithm::Gauss) {
        Some("gauss does not promise that")
    } else if spec.options().algorithm == Some(Algorithm::Power) {
        Some("the powers of a word are not linear in its message")
    } else {
        let work = errors * message_bits(core) as f64;
        (work > MOST_WORK || message_bits(core) > MOST_BITS).then_some("it is for small codes")
    }
}

fn message_bits(core: &Core) -> usize {
    let spec = core.plan.spec();
    spec.code().k() * spec.interleave() * spec.code().symbol_bits()
}

enum Errors {
    /// Each must give the codeword.
    Correctable(Patterns),
    /// The model says what becomes of each.
    Any(Cosets),
}

struct Correction<'a> {
    passage: Passage<'a>,
    errors: Errors,
    /// What each bit of the message adds to `blank`, the codeword of zeros.
    generator: Vec<Vec<Symbol>>,
    blank: Vec<Symbol>,
}

impl Prover<'_> {
    /// The claim that it corrects, and the one on all other words.
    pub fn correction(&self) -> [Task<'_>; 2] {
        let (core, spec) = (self.core, self.core.plan.spec());
        let errors = match spec.code().has_rank_metric() {
            true => format!("every error up to rank {}", spec.t()),
            false => format!("every pattern of up to {} errors", spec.t()),
        };
        let corrects = format!("the decoder corrects {errors} on every codeword");
        let every_word =
            "the decoder gives every word what the model does, and marks the same ones bad";
        let foreign = (!core.matches_plan()).then_some(FOREIGN_PLAN);
        [
            Task::new(Group::Coding, corrects, move || {
                let patterns = Patterns::new(core);
                match obstacle_to(patterns.count(), core) {
                    Some(reason) => Ok(Outcome::Skipped { reason }),
                    None => self.correct(Errors::Correctable(patterns)),
                }
            }),
            Task::new(Group::Coding, every_word.to_owned(), move || {
                let cosets = Cosets::new(core);
                match obstacle_to(cosets.count(), core).or(foreign) {
                    Some(reason) => Ok(Outcome::Skipped { reason }),
                    None => self.correct(Errors::Any(cosets)),
                }
            }),
        ]
    }

    fn correct(&self, errors: Errors) -> Result<Outcome, Snag> {
        let [_, top] = Top::both(self.core);
        let code = self.core.plan.spec().code();
        let correction = Correction {
            passage: Passage::of_corrections(top),
            errors,
            generator: code.generator_matrix(),
            blank: code.encode(&vec![0; code.k()]),
        };
        self.conduct::<1, _>(self.rig(top, &[])?, &correction)
    }
}

impl Correction<'_> {
    fn count(&self) -> usize {
        match &self.errors {
            Errors::Correctable(patterns) => patterns.count() as usize,
            Errors::Any(cosets) => cosets.count() as usize,
        }
    }

    fn error(&self, number: usize) -> Vec<Symbol> {
        match &self.errors {
            Errors::Correctable(patterns) => patterns.nth(number),
            Errors::Any(cosets) => cosets.nth(number),
        }
    }

    /// An output's bits, if each lane's error on the blank codeword has one of `results`. The
    /// message's part of the `codeword` adds to the data.
    fn predicted<V: Logic>(
        &self,
        port: &Port,
        beat: usize,
        results: &[Prediction],
        codeword: &[V],
    ) -> Vec<V> {
        let spec = self.passage.top.core.plan.spec();
        let values = Vec::from_iter(results.iter().map(|result| port.given(spec, result, beat)));
        let count = values[0].len();
        let mut bits = self.passage.bits(port, beat, vec![0; count], codeword);
        for (index, place) in (0..count).map(|index| (index, port.place(spec, index, count))) {
            let own = by_lane::<V>(place.len(), |lane| values[lane][index].into());
            place
                .zip(own)
                .for_each(|(bit, own)| bits[bit] = bits[bit].xor(&own));
        }
        bits
    }
}

impl Experiment for Correction<'_> {
    const METHOD: &'static str = "symbolic simulation";

    fn passes(&self) -> usize {
        self.count().div_ceil(64)
    }

    fn run<V: Logic>(&self, pass: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let (top, spec) = (self.passage.top, self.passage.top.core.plan.spec());
        let (m, count) = (spec.code().symbol_bits(), self.count());
        let errors: Vec<_> = (0..64)
            .map(|lane| self.error((64 * pass + lane) % count))
            .collect();
        let predict = |error: &Vec<Symbol>| {
            let word = error.iter().zip(&self.blank).map(|(a, b)| a ^ b);
            top.core.plan.predict_decoder(&Frame::new(word.collect()))
        };
        let results = matches!(self.errors, Errors::Any(_))
            .then(|| Vec::from_iter(errors.iter().map(predict)));
        let added = linear(
            &self.generator,
            m,
            &bench.variables(0, self.generator.len()),
        );
        let blank = (self.blank.iter()).flat_map(|&own| by_lane::<V>(m, move |_| own.into()));
        let codeword = Vec::from_iter(added.iter().zip(blank).map(|(a, b)| a.xor(&b)));
        let error_bits: Vec<V> = (0..top.symbols_in)
            .flat_map(|index| by_lane(m, |lane| errors[lane][index].into()))
            .collect();
        let received: Vec<V> = (error_bits.iter().zip(&codeword))
            .map(|(error, bit)| bit.xor(error))
            .collect();

        let shown = &codeword[..top.symbols_out * m];
        self.passage.through(bench, &received, |bench, port, beat| {
            let wanted = match (&*port.name, &results) {
                // These are not linear in the codeword, and are left to the samples.
                ("stat_bits_set" | "stat_bits_cleared", _) => return Ok(()),
                ("m_axis_error", None) => {
                    let bits = &error_bits[..shown.len()];
                    self.passage.in_lanes(port, beat, bits)
                }
                (_, Some(results)) => self.predicted(port, beat, results, &added[..shown.len()]),
                ("stat_corrected", _) if beat + 1 == top.beats(&top.symbols_out) => {
                    by_lane(port.bits, |lane| spec.code().weight(&errors[lane], 1))
                }
                _ => self.passage.output(port, beat, shown),
            };
            bench.expect(&port.name, &wanted)
        })
    }
}
