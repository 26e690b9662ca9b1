//! Whole frames: the encoder gives the codeword of every message, and the decoder corrects every
//! pattern of errors on every codeword.
//!
//! The message is variables. The patterns are listed, one in a lane. The frame goes in between two
//! others of unknown data, behind a reset from an unknown state, and nothing stalls.

use rsforge_codec::Symbol;
use rsforge_rtl::{Algorithm, Core, Direction, Frame, Port, Prediction};

use crate::arithmetic::linear;
use crate::experiment::{Bench, Experiment, Miss, by_lane};
use crate::flatten::{Flattener, Ports};
use crate::logic::Logic;
use crate::patterns::{Cosets, Patterns};
use crate::top::Top;
use crate::{FOREIGN_PLAN, Outcome, Prover, Snag, Task};

/// Of the bits of a message, and of those times the patterns. More would take many minutes.
const MOST_BITS: usize = 2400;
const MOST_WORK: f64 = 6e7;

/// Why the decoder's proof is not tried.
pub fn obstacle(core: &Core) -> Option<&'static str> {
    obstacle_to(Patterns::new(core).count(), core)
}

/// Likewise one with this many errors.
fn obstacle_to(errors: f64, core: &Core) -> Option<&'static str> {
    let spec = core.plan.spec();
    if spec.interleave() > 1 {
        Some("it is for frames of one word")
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
    spec.code().k() * spec.interleave() * spec.code().field().m() as usize
}

enum Errors {
    /// Each must give the codeword.
    Correctable(Patterns),
    /// The model says what becomes of each.
    Any(Cosets),
}

struct Coding<'a> {
    top: Top<'a>,
    errors: Errors,
    /// The codeword of each bit of the message.
    generator: Vec<Vec<Symbol>>,
    /// A frame of zeros and its result, for the ports that do not depend on the data.
    blank: (Frame, Prediction),
}

impl Prover<'_> {
    pub fn coding(&self) -> Vec<Task<'_>> {
        let (core, spec) = (self.core, self.core.plan.spec());
        let task = |top: Top<'_>| match top.decodes() {
            true if spec.code().has_rank_metric() => (
                format!(
                    "corrects every error up to rank {} on every codeword",
                    spec.t()
                ),
                obstacle(core),
            ),
            true => (
                format!(
                    "corrects every pattern of up to {} errors on every codeword",
                    spec.t()
                ),
                obstacle(core),
            ),
            false => (
                "gives the codeword of every message".to_owned(),
                (message_bits(core) > MOST_BITS).then_some("it is for small codes"),
            ),
        };
        let tasks = Top::both(core).map(|top| {
            let (what, obstacle) = task(top);
            Task::new("coding", format!("the {} {what}", top.side), move || {
                if let Some(reason) = obstacle {
                    return Ok(Outcome::Skipped { reason });
                }
                let mut patterns = Patterns::new(core);
                patterns.t *= usize::from(top.decodes());
                self.simulate(&Coding::new(top, Errors::Correctable(patterns)))
            })
        });
        let every_word =
            "the decoder gives every word what the model does, and marks the same ones bad";
        let exactness = Task::new("coding", every_word.to_owned(), move || {
            let (top, cosets) = (Top::both(core)[1], Cosets::new(core));
            let foreign = (!core.matches_plan()).then_some(FOREIGN_PLAN);
            match obstacle_to(cosets.count(), core).or(foreign) {
                Some(reason) => Ok(Outcome::Skipped { reason }),
                None => self.simulate(&Coding::new(top, Errors::Any(cosets))),
            }
        });
        tasks.into_iter().chain([exactness]).collect()
    }

    fn simulate(&self, coding: &Coding) -> Result<Outcome, Snag> {
        let mut flat = Flattener::new();
        let place = flat.add_part(&self.design, coding.top.side, Ports::new());
        self.conduct::<1, _>(flat, place, coding)
    }
}

impl<'a> Coding<'a> {
    fn new(top: Top<'a>, errors: Errors) -> Self {
        let plan = &top.core.plan;
        let (m, bits) = (
            plan.spec().code().field().m() as usize,
            message_bits(top.core),
        );
        let codeword = |bit: usize| {
            let mut message = vec![0; bits / m];
            message[bit / m] = 1 << (bit % m);
            plan.spec()
                .frames()
                .encode(&message, plan.spec().code().parity())
        };
        let zeros = Frame::new(vec![0; top.symbols_in]);
        let result = if top.decodes() {
            plan.predict_decoder(&zeros)
        } else {
            plan.predict_encoder(&zeros)
        };
        Self {
            top,
            errors,
            generator: (0..bits).map(codeword).collect(),
            blank: (zeros, result),
        }
    }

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

    /// An output's bits, if each lane's error alone has one of `results`. The codeword adds to the data.
    fn predicted<V: Logic>(
        &self,
        port: &Port,
        beat: usize,
        results: &[Prediction],
        codeword: &[V],
    ) -> Vec<V> {
        let spec = self.top.core.plan.spec();
        let values = Vec::from_iter(results.iter().map(|result| port.given(spec, result, beat)));
        let count = values[0].len();
        let mut bits = self.bits(port, beat, vec![0; count], codeword);
        for (index, place) in (0..count).map(|index| (index, port.place(spec, index, count))) {
            let own = by_lane::<V>(place.len(), |lane| values[lane][index].into());
            place
                .zip(own)
                .for_each(|(bit, own)| bits[bit] = bits[bit].xor(&own));
        }
        bits
    }

    /// A port's bits in `beat`. `blank` are its values for a frame of zeros.
    fn bits<V: Logic>(&self, port: &Port, beat: usize, blank: Vec<u16>, data: &[V]) -> Vec<V> {
        let (spec, mut bits) = (self.top.core.plan.spec(), vec![V::bit(false); port.bits]);
        let data = if port.name.ends_with("tdata") {
            data
        } else {
            &[]
        };
        for (index, value) in blank.iter().enumerate() {
            let place = port.place(spec, index, blank.len());
            let first = (beat * blank.len() + index) * place.len();
            for (bit, place) in place.enumerate() {
                bits[place] = data
                    .get(first + bit)
                    .cloned()
                    .unwrap_or(V::bit(value >> bit & 1 == 1));
            }
        }
        bits
    }
}

impl Experiment for Coding<'_> {
    const METHOD: &'static str = "symbolic simulation";

    fn passes(&self) -> usize {
        self.count().div_ceil(64)
    }

    fn run<V: Logic>(&self, pass: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let (top, spec) = (self.top, self.top.core.plan.spec());
        let (m, count) = (spec.code().field().m() as usize, self.count());
        let errors: Vec<_> = (0..64)
            .map(|lane| self.error((64 * pass + lane) % count))
            .collect();
        let predict =
            |error: &Vec<Symbol>| top.core.plan.predict_decoder(&Frame::new(error.clone()));
        let results = matches!(self.errors, Errors::Any(_))
            .then(|| Vec::from_iter(errors.iter().map(predict)));
        let codeword = linear(
            &self.generator,
            m,
            &bench.variables(0, self.generator.len()),
        );
        let error_bits = (0..top.symbols_in)
            .flat_map(|index| by_lane::<V>(m, |lane| errors[lane][index].into()));
        let received: Vec<V> = error_bits
            .zip(&codeword)
            .map(|(error, bit)| bit.xor(&error))
            .collect();

        let (reset, low) = top.reset_port();
        bench.drive(reset, &[V::bit(!low)]);
        bench.step();
        let (beats_in, beats_out, mut taken, mut given) = (
            top.beats(&top.symbols_in),
            top.beats(&top.symbols_out),
            0,
            0,
        );
        for _ in 0..2 * (top.patience + beats_out) {
            for (port, value) in [
                (reset, low),
                ("s_axis_tvalid", true),
                ("m_axis_tready", true),
            ] {
                bench.drive(port, &[V::bit(value)]);
            }
            for port in top
                .payload(Direction::Input)
                .filter(|port| taken / beats_in == 1 || port.name != "s_axis_tdata")
            {
                let beat = taken % beats_in;
                bench.drive(
                    &port.name,
                    &self.bits(
                        port,
                        beat,
                        port.driven(spec, &self.blank.0, beat),
                        &received,
                    ),
                );
            }
            bench.step();
            taken += usize::from(bench.flag("s_axis_tready")?);
            given += usize::from(bench.flag("m_axis_tvalid")?);
            let Some(beat) = given
                .checked_sub(beats_out + 1)
                .filter(|_| bench.flag("m_axis_tvalid") == Ok(true))
            else {
                continue;
            };
            for port in top.payload(Direction::Output) {
                let shown = &codeword[..top.symbols_out * m];
                let wanted = match (&*port.name, &results) {
                    (_, Some(results)) => self.predicted(port, beat, results, shown),
                    ("stat_corrected", _) if beat + 1 == beats_out => {
                        by_lane(port.bits, |lane| spec.code().weight(&errors[lane], 1))
                    }
                    _ => self.bits(port, beat, port.given(spec, &self.blank.1, beat), shown),
                };
                bench.expect(&port.name, &wanted)?;
            }
            if beat + 1 == beats_out {
                return Ok(());
            }
        }
        Err(Some(!0))
    }
}
