//! That a word core encodes every message, and corrects every error on every codeword.
//!
//! First the codeword is shown to reach nothing but the data, and that only by addition. The errors
//! can then be tried on the codeword of zeros alone, and all of them are.

use std::time::Instant;

use super::exhaustive::{self, LANE_BITS};
use super::function::{Codeword, Function, Sum, sum_of};
use super::monitors::Definition;
use crate::circuit::{Circuit, Signal};
use crate::logic::Logic;
use crate::top::Top;
use crate::{Group, Outcome, Prover, Snag, Task};

/// Of gates times passes: about a minute's worth.
const MOST_WORK: f64 = 2e10;
/// The passes that it costs to fit the circuit to some places.
const FITTING: f64 = 40.0;
const TOO_MANY: Outcome = Outcome::Skipped {
    reason: "they are too many to try",
};

/// The words that a claim is about, as sets of places whose symbols take every value.
#[derive(Clone, Copy)]
enum Words {
    /// This many places.
    Errors(usize),
    /// One erased place or more, and as many others as the bound then allows.
    Errata,
    /// The check symbols, with or without any erasures. Each word is a codeword plus one of these.
    Cosets { erasures: bool },
}

/// The symbols that take every value, of which the first `erased` have their flag.
struct Case {
    places: Vec<usize>,
    erased: usize,
}

impl Prover<'_> {
    pub fn word_encoding(&self) -> Task<'_> {
        let statement = "the encoder gives the codeword of every message";
        Task::new(Group::Coding, statement.to_owned(), move || {
            let (top, definition) = (Top::both(self.core)[0], self.definition_of_code());
            let (function, bits) = (Function::new(self, top)?, definition.generator.len());
            let message = Vec::from_iter((0..bits).map(|bit| sum_of(bit..bit + 1, |_| true)));
            for own in self.codewords(&function) {
                let zeros = Codeword {
                    data: vec![Signal::LOW; bits],
                    ..Codeword::default()
                };
                let of_zeros = function.apply(&own, zeros, &mut Circuit::new())?.result;
                if !adds_codeword(&function, &own, &message, &definition)
                    || (definition.with_blank(&of_zeros).iter()).any(|&bit| bit != Signal::LOW)
                {
                    let reason = "its outputs are not the code's sums of its inputs";
                    return Err(Snag::Unfit(reason.to_owned()));
                }
            }
            Ok(Outcome::Proved {
                method: "its matrix",
            })
        })
    }

    /// The first is the claim that it corrects t errors.
    pub fn word_corrections(&self) -> Vec<Task<'_>> {
        let (spec, t) = (self.core.plan.spec(), self.core.plan.spec().t());
        let corrects = |what: String| format!("the decoder corrects {what} on every codeword");
        let exact =
            "the decoder gives any word a codeword within the bound, or marks it and leaves it";
        let cosets = |erasures| Words::Cosets { erasures };
        let mut claims = vec![
            (
                corrects(format!("every pattern of up to {t} errors")),
                Words::Errors(t),
            ),
            (exact.to_owned(), cosets(false)),
        ];
        if t > 1 {
            claims.push((corrects("every single error".to_owned()), Words::Errors(1)));
        }
        if spec.erasures() {
            let within = "all errors and erasures within the bound".to_owned();
            claims.push((corrects(within), Words::Errata));
            claims.push((format!("{exact}, whatever is erased"), cosets(true)));
        }
        let task =
            |(statement, words)| Task::new(Group::Coding, statement, move || self.try_all(words));
        claims.into_iter().map(task).collect()
    }

    fn definition_of_code(&self) -> Definition {
        let (spec, code) = (self.core.plan.spec(), self.core.plan.spec().code());
        let sent = spec.frame_symbols() / spec.interleave();
        let mut generator = code.generator_matrix();
        generator.iter_mut().for_each(|row| row.truncate(sent));
        Definition {
            m: code.symbol_bits(),
            generator,
            blank: code.encode(&vec![0; code.k()]),
            parity: sent - code.k(),
            bound: code.distance() - 1 - spec.frames().puncture,
        }
    }

    fn codewords(&self, function: &Function) -> Vec<Codeword> {
        let numbers = 0..self.core.plan.spec().interleave();
        numbers.map(|number| function.codeword(number)).collect()
    }

    fn try_all(&self, words: Words) -> Result<Outcome, Snag> {
        let (start, definition) = (Instant::now(), self.definition_of_code());
        let function = Function::new(self, Top::both(self.core)[1])?;
        let (m, n) = (definition.m, definition.generator[0].len());
        let codewords = self.codewords(&function);
        let (fitting, passes) = words.work(&definition);
        if (fitting * codewords.len() as f64 + passes) * function.gates() as f64 > MOST_WORK {
            return Ok(TOO_MANY);
        }
        let codeword = codeword_sums(&definition);
        for (number, own) in codewords.iter().enumerate() {
            if !adds_codeword(&function, own, &codeword, &definition) {
                let reason = "what it does to a word may depend on more than the errors";
                return Err(Snag::Unfit(reason.to_owned()));
            }
            for case in words.cases(&definition) {
                let mut circuit = Circuit::new();
                let mut variables = circuit.inputs(case.places.len() * m);
                let mut given = Codeword {
                    data: vec![Signal::LOW; n * m],
                    erased: vec![Signal::LOW; own.erased.len()],
                    ..Codeword::default()
                };
                for (&place, bits) in case.places.iter().zip(variables.chunks(m)) {
                    given.data[place * m..][..m].copy_from_slice(bits);
                }
                (case.places[..case.erased].iter())
                    .for_each(|&own| given.erased[own] = Signal::HIGH);
                if let Words::Cosets { erasures: true } = words {
                    given.erased = circuit.inputs(n);
                    variables.extend(&given.erased);
                }
                given.data = definition.with_blank(&given.data);
                let word = function.apply(own, given, &mut circuit)?;
                let plain = Codeword {
                    data: definition.with_blank(&word.data),
                    result: definition.with_blank(&word.result),
                    ..word.clone()
                };
                let bad = match words {
                    Words::Cosets { .. } => definition.is_not_exact(&plain, &mut circuit),
                    _ => definition.is_not_corrected(&plain, &mut circuit),
                };
                let is_late = || start.elapsed() > self.settings.limit;
                match exhaustive::find(&circuit, &variables, bad, is_late) {
                    Ok(None) => {}
                    Ok(Some(values)) => {
                        return self.show(&function, number, &word, (&variables, values));
                    }
                    Err(()) => return Ok(Outcome::TimedOut),
                }
            }
        }
        Ok(Outcome::Proved {
            method: "linearity, and every case",
        })
    }

    /// The waveform of a frame whose codeword `number` is `word`, where `variables` have these values.
    fn show(
        &self,
        function: &Function,
        number: usize,
        word: &Codeword,
        (variables, values): (&[Signal], u64),
    ) -> Result<Outcome, Snag> {
        let top = Top::both(self.core)[1];
        let value = |bit: &Signal| match variables.iter().position(|own| own.node() == bit.node()) {
            Some(index) => (values >> index & 1 == 1) != bit.is_inverted(),
            None => *bit == Signal::HIGH,
        };
        let refuted = self.rig(top, &[])?.sample(&self.design, 0, |bench| {
            let (reset, is_low) = top.reset_port();
            for clock in 0..self.core.plan.spec().stages() + 2 {
                let controls = [
                    (reset, is_low == (clock > 0)),
                    ("enable", true),
                    ("in_valid", true),
                    ("cfg_correct", true),
                ];
                (controls.iter()).for_each(|&(port, own)| bench.drive(port, &[u64::bit(own)]));
                for (port, bits) in [("in_data", &word.data), ("in_erased", &word.erased)] {
                    let mut all = vec![0; bits.len() * self.core.plan.spec().interleave()];
                    let places = function.places(port, number).zip(bits);
                    places.for_each(|(place, bit)| all[place] = u64::bit(value(bit)));
                    bench.drive(port, &all);
                }
                bench.step();
            }
            Err(Some(1))
        })?;
        Ok(refuted.expect("that run always goes wrong"))
    }
}

/// Each bit of a codeword, as a sum of the bits of its message.
fn codeword_sums(definition: &Definition) -> Vec<Sum> {
    let (m, rows) = (definition.m, &definition.generator);
    let sum = |bit: usize| {
        sum_of(0..rows.len(), |row| {
            rows[row][bit / m] >> (bit % m) & 1 == 1
        })
    };
    (0..rows[0].len() * m).map(sum).collect()
}

/// Whether adding `sums` to the inputs adds the codeword to the data, and changes nothing else.
fn adds_codeword(function: &Function, own: &Codeword, sums: &[Sum], code: &Definition) -> bool {
    let added = function.sums(&own.data, sums);
    let adds = |bit: &Signal, sum: &Sum| added[bit.node()].as_ref() == Some(sum);
    let mut status = own.failed.iter().chain(&own.corrected);
    (own.result.iter().zip(&codeword_sums(code))).all(|(bit, sum)| adds(bit, sum))
        && status.all(|bit| adds(bit, &Sum::new()))
}

impl Words {
    /// How many places are erased, and how many others are wrong.
    fn sizes(self, code: &Definition) -> Vec<(usize, usize)> {
        match self {
            Self::Errors(errors) => vec![(0, errors)],
            Self::Errata => Vec::from_iter((1..=code.bound).map(|x| (x, (code.bound - x) / 2))),
            Self::Cosets { .. } => Vec::new(),
        }
    }

    /// In passes over the gates: that of fitting them to each case, and that of the values.
    fn work(self, code: &Definition) -> (f64, f64) {
        let n = code.generator[0].len();
        let passes = |bits: usize| (bits.saturating_sub(LANE_BITS) as f64).exp2();
        let ways = |all: usize, some: usize| -> f64 {
            (0..some)
                .map(|i| (all - i) as f64 / (i + 1) as f64)
                .product()
        };
        if let Self::Cosets { erasures } = self {
            return (
                FITTING,
                passes(code.parity * code.m + n * usize::from(erasures)),
            );
        }
        let sizes = self.sizes(code).into_iter();
        sizes.fold((0.0, 0.0), |(fitting, all), (x, e)| {
            let cases = ways(n, x) * ways(n - x, e);
            (
                fitting + cases * FITTING,
                all + cases * passes((x + e) * code.m),
            )
        })
    }

    fn cases(self, code: &Definition) -> Vec<Case> {
        let all = Vec::from_iter(0..code.generator[0].len());
        if let Self::Cosets { .. } = self {
            let places = all[all.len() - code.parity..].to_vec();
            return vec![Case { places, erased: 0 }];
        }
        let mut cases = Vec::new();
        for (erased, errors) in self.sizes(code) {
            for flagged in subsets(&all, erased) {
                let others = Vec::from_iter(all.iter().copied().filter(|i| !flagged.contains(i)));
                let case = |wrong: Vec<usize>| Case {
                    places: [&flagged[..], &wrong].concat(),
                    erased,
                };
                cases.extend(subsets(&others, errors).into_iter().map(case));
            }
        }
        cases
    }
}

fn subsets(all: &[usize], size: usize) -> Vec<Vec<usize>> {
    if size == 0 {
        return vec![Vec::new()];
    }
    let ending_at = |last: usize| {
        let others = subsets(&all[..last], size - 1).into_iter();
        others.map(move |others| [&others[..], &[all[last]]].concat())
    };
    (0..all.len()).flat_map(ending_at).collect()
}
