//! Received words of a binary code that steer its solver and its search into their corners.
//!
//! No error value can be chosen there, so these are made of the words of related codes.

use rsforge_codec::{Code, Symbol};

use super::Stimulus;
use crate::algebra;
use crate::coverage::Point;
use crate::script::Frame;

/// The products that the search for a zero discrepancy may take.
const MOST_WORK: usize = 1 << 18;

/// The codeword of a `message`, without any mask.
fn plain_codeword(code: &Code, message: &[Symbol]) -> Vec<Symbol> {
    let blank = code.encode(&vec![0; code.k()]);
    let word = code.encode(message).into_iter().zip(blank);
    word.map(|(bit, mask)| bit ^ mask).collect()
}

impl Stimulus<'_> {
    /// One word of each kind that the code has. Rounds differ in where they aim.
    pub(super) fn crafted_bits(&mut self, round: usize) -> Vec<Frame> {
        let (n, t) = (self.code.n(), self.code.t());
        let mut frames = vec![self.of_weight(t + 1)];
        let outside = self.code.located()..self.code.field().order();
        if !outside.is_empty() {
            // First just beyond either end, where spare lanes and the search's pipeline look.
            let degree = match round % 3 {
                0 => outside.end - 1 - round / 3 % outside.len(),
                1 => outside.start + round / 3 % outside.len(),
                _ => self.rng.usize(outside),
            };
            frames.push(self.phantom_bit((n, self.code.parity()), degree, Point::ShortenedRoot));
        }
        if t >= 2 {
            frames.push(self.weaker_codeword(round % (t - 1)));
        }
        if t >= 3 {
            frames.extend(self.cancelled_bits(round % (t - 2)));
        }
        frames
    }

    /// A frame of this length and parity, one of whose codewords has `pattern` added at its end,
    /// and some further `errors`.
    fn with_pattern(
        &mut self,
        (length, parity): (usize, usize),
        pattern: &[Symbol],
        errors: usize,
    ) -> Frame {
        let (depth, target) = self.one_codeword();
        let message = self.symbols((length - parity) * depth);
        let mut frame = self.encoded(&message, parity);
        let added = (0..length).rev().zip(pattern.iter().rev());
        let places = added.filter(|own| *own.1 != 0).map(|own| own.0);
        for place in places.chain(self.choose(0..length, errors)) {
            frame.input.symbols[place * depth + target] ^= 1;
        }
        frame
    }

    /// It would be corrected, but by a change of the bit at `degree`, which was not sent.
    pub(super) fn phantom_bit(&mut self, form: (usize, usize), degree: usize, aim: Point) -> Frame {
        let (parity, overall) = (form.1, self.code.n() - self.code.located());
        let longer = self.code.resized(degree + 1 + overall, parity);
        let longer = longer.expect("the field has that locator");
        let mut message = vec![0; longer.k()];
        message[0] = 1;
        let pattern = plain_codeword(&longer, &message).split_off(longer.k());
        let errors = self.rng.usize(..longer.t());
        Frame {
            aim: Some(aim),
            ..self.with_pattern(form, &pattern, errors)
        }
    }

    /// The first `step` + 1 syndromes are those of a few errors. The locator's length then jumps.
    fn weaker_codeword(&mut self, step: usize) -> Frame {
        let form = (self.code.n(), self.code.parity());
        let weaker = self.code.resized(form.0, self.code.parities()[step]);
        let weaker = weaker.expect("it has fewer of the same roots");
        let pattern = plain_codeword(&weaker, &self.symbols(weaker.k()));
        let errors = self.rng.usize(..=step + 1);
        self.with_pattern(form, &pattern, errors)
    }

    /// t errors with a zero discrepancy in iteration `step`, if trying places for the last finds one.
    fn cancelled_bits(&mut self, step: usize) -> Option<Frame> {
        let (code, located) = (self.code, self.code.located());
        let add = |sums: &[Symbol], index: usize| {
            let sums = sums.iter().enumerate();
            Vec::from_iter(sums.map(|(row, sum)| sum ^ code.check(row, index, 0)))
        };
        let mut tries = MOST_WORK / (2 * step + 2).pow(2);
        while tries > 0 {
            let mut places = self.choose(0..located, code.t() - 1);
            let sums = (places.iter()).fold(vec![0; step + 1], |sums, &own| add(&sums, own));
            let cancels = |&last: &usize| {
                let syndromes = algebra::with_squares(code.field(), &add(&sums, last));
                algebra::discrepancies(code, &syndromes).0[2 * step] == 0 && !places.contains(&last)
            };
            if let Some(last) = (0..located).take(tries).find(cancels) {
                places.push(last);
                let errors = places.iter().map(|index| (code.n() - 1 - index, 1));
                return Some(self.with_errors(&errors.collect()));
            }
            tries = tries.saturating_sub(located);
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use rsforge_rtl::{Builder, Core, Family, ParityMask};

    use super::*;
    use crate::layout::Side;

    /// The report counts these kinds by their label, so each must be what it is called.
    #[test]
    fn crafted_bits_are_what_they_are_called() {
        let code = Builder::new().family(Family::Bch).k(60).t(5);
        let core = Core::generate(code.parity_mask(ParityMask::Erased).plan("c").unwrap());
        let mut stimulus = Stimulus::new(&core, Side::Decoder, 1);
        let code = stimulus.code;
        let whole = code.resized(127, code.parity()).unwrap();
        for round in 0..9 {
            let frames = stimulus.crafted_bits(round);
            let words = Vec::from_iter(frames.into_iter().map(|own| own.input.symbols));
            let mut lengthened = [&vec![1; 127 - code.n()], &words[1][..]].concat();
            assert!(whole.decode(&mut lengthened).is_some());
            assert_eq!(code.decode(&mut words[1].clone()), None);
            let syndromes = algebra::every_syndrome(code, &words[3]);
            assert_eq!(
                algebra::discrepancies(code, &syndromes).0[2 * (round % 3)],
                0
            );
            assert_eq!(code.decode(&mut words[3].clone()), Some(5));
        }
    }
}
