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
use crate::top::Top;
use crate::{Outcome, Prover, Task};

/// Of the bits of a message, and of those times the patterns. More would take many minutes.
const MOST_BITS: usize = 2400;
const MOST_WORK: f64 = 6e7;

/// Why the decoder's proof is not tried.
pub fn obstacle(core: &Core) -> Option<&'static str> {
    let spec = core.plan.spec();
    if spec.interleave() > 1 {
        Some("it is for frames of one word")
    } else if spec.options().algorithm == Some(Algorithm::Gauss) {
        Some("gauss does not promise that")
    } else {
        let work = Patterns::new(core).count() * message_bits(core) as f64;
        (work > MOST_WORK || message_bits(core) > MOST_BITS).then_some("it is for small codes")
    }
}

fn message_bits(core: &Core) -> usize {
    let spec = core.plan.spec();
    spec.code().k() * spec.interleave() * spec.code().field().m() as usize
}

/// All errors up to weight t: a value at each of some places, or in a Gabidulin code rows of bits.
struct Patterns {
    symbols: usize,
    by_rank: bool,
    values: usize,
    t: usize,
}

impl Patterns {
    fn new(core: &Core) -> Self {
        let (spec, code) = (core.plan.spec(), core.plan.spec().code());
        Self {
            symbols: spec.frame_symbols(),
            by_rank: code.has_rank_metric(),
            values: code.field().order(),
            t: spec.t(),
        }
    }

    fn places(&self) -> usize {
        if self.by_rank {
            (1 << self.symbols) - 1
        } else {
            self.symbols
        }
    }

    /// Those of `weight` among the first `places`.
    fn among(&self, places: usize, weight: usize) -> f64 {
        let factor = |ways: f64, i: usize| {
            ways * (places.saturating_sub(i) * self.values) as f64 / (i + 1) as f64
        };
        (0..weight).fold(1.0, factor).round()
    }

    fn count(&self) -> f64 {
        (0..=self.t)
            .map(|weight| self.among(self.places(), weight))
            .sum()
    }

    /// They are ordered by weight, and then by their last places.
    fn nth(&self, mut number: usize) -> Vec<Symbol> {
        let (among, mut weight) = (|places, weight| self.among(places, weight) as usize, 0);
        while number >= among(self.places(), weight) {
            number -= among(self.places(), weight);
            weight += 1;
        }
        let mut error = vec![0; self.symbols];
        for weight in (1..=weight).rev() {
            let place = (0..self.places())
                .rfind(|&place| among(place, weight) <= number)
                .unwrap_or(0);
            number -= among(place, weight);
            let hit = |index: &usize| {
                if self.by_rank {
                    (place + 1) >> index & 1 == 1
                } else {
                    *index == place
                }
            };
            (0..self.symbols)
                .filter(hit)
                .for_each(|index| error[index] ^= (number % self.values + 1) as Symbol);
            number /= self.values;
        }
        error
    }
}

struct Coding<'a> {
    top: Top<'a>,
    patterns: Patterns,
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
                let mut flat = Flattener::new();
                let place = flat.add_part(&self.design, top.side, Ports::new());
                self.conduct::<1, _>(flat, place, &Coding::new(top))
            })
        });
        tasks.into()
    }
}

impl<'a> Coding<'a> {
    fn new(top: Top<'a>) -> Self {
        let (plan, mut patterns) = (&top.core.plan, Patterns::new(top.core));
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
        patterns.t *= usize::from(top.decodes());
        Self {
            top,
            patterns,
            generator: (0..bits).map(codeword).collect(),
            blank: (zeros, result),
        }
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
        (self.patterns.count() as usize).div_ceil(64)
    }

    fn run<V: Logic>(&self, pass: usize, bench: &mut Bench<V>) -> Result<(), Miss> {
        let (top, spec) = (self.top, self.top.core.plan.spec());
        let (m, count) = (
            spec.code().field().m() as usize,
            self.patterns.count() as usize,
        );
        let errors: Vec<_> = (0..64)
            .map(|lane| self.patterns.nth((64 * pass + lane) % count))
            .collect();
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
                let wanted = match &*port.name {
                    "stat_corrected" if beat + 1 == beats_out => {
                        by_lane(port.bits, |lane| spec.code().weight(&errors[lane], 1))
                    }
                    _ => self.bits(
                        port,
                        beat,
                        port.given(spec, &self.blank.1, beat),
                        &codeword[..top.symbols_out * m],
                    ),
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

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use rsforge_codec::{Code, CodeParams};

    use super::*;

    #[test]
    fn the_patterns_are_all_words_up_to_weight_t() {
        for (params, t) in [
            (CodeParams::new(5, 1, 3), 3),
            (CodeParams::gabidulin(3, 1, 3), 2),
        ] {
            let code = Code::new(params).unwrap();
            let patterns = Patterns {
                symbols: code.n(),
                by_rank: code.has_rank_metric(),
                values: 7,
                t,
            };
            let listed: BTreeSet<_> = (0..patterns.count() as usize)
                .map(|i| patterns.nth(i))
                .collect();
            let word = |number: usize| {
                Vec::from_iter((0..code.n()).map(|i| (number >> (3 * i) & 7) as Symbol))
            };
            let words = (0..1 << (3 * code.n())).map(word);
            assert_eq!(
                listed,
                words.filter(|word| code.weight(word, 1) <= t).collect()
            );
        }
    }
}
