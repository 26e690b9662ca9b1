//! Received words that are made from the syndromes that they should have.

use rsforge_codec::Symbol;

use super::Stimulus;
use crate::algebra::{self, Errors};
use crate::coverage::Point;
use crate::script::Frame;

impl Stimulus<'_> {
    /// One word of each kind that the code has. Rounds differ in where they aim.
    pub(super) fn crafted_frames(&mut self, round: usize) -> Vec<Frame> {
        if self.code.has_rank_metric() {
            return self.crafted_by_rank(round);
        }
        if self.shape.spec.is_binary() {
            return self.crafted_bits(round);
        }
        // Rows that share a locator keep a word's traits only if they are multiples of it.
        self.proportional = true;
        let mut frames = self.crafted_words(round);
        self.proportional = false;
        let spec = self.shape.spec;
        let cyclic =
            self.code.has_roots() && self.n() == self.code.located() && self.n() == self.code.n();
        if cyclic && spec.joint().is_some_and(|joint| joint.rows() > 1) {
            frames.extend(self.column_in_shortened_part(self.t() - round % self.t()));
        }
        frames
    }

    fn crafted_words(&mut self, round: usize) -> Vec<Frame> {
        if self.n() != self.code.n() || self.code.located() != self.code.n() {
            // Their syndromes are not sums over locators alone.
            return self
                .near_lightest_codeword()
                .into_iter()
                .chain([self.frame()])
                .collect();
        }
        let (r, t) = (self.code.parity(), self.code.t());
        let mut frames = vec![
            self.lone_syndrome(r - 1 - round % r),
            self.zero_at_step(round % r),
        ];
        frames.push(self.near_another_codeword());
        if t >= 1 && self.code.has_roots() {
            frames.extend(self.root_in_shortened_part(round));
        }
        if t >= 2 {
            frames.push(self.mimicking(0, 1 + round % (t - 1), t));
            frames.push(self.cancelled_at_step(2 * (t - 2 - round % (t - 1))));
            frames.push(self.repeated_root());
        }
        if t >= 3 {
            let phantoms = 1 + round % ((t - 1) / 2);
            let syndromes = self.rng.usize(2 * phantoms + 1..=t);
            frames.push(self.mimicking(phantoms, syndromes, t));
        }
        if r % 2 == 1 {
            frames.push(self.wrong_spare_syndrome(t - round % (t + 1)));
        }
        frames
    }

    fn with_syndromes(&mut self, syndromes: &[Symbol], aim: Option<Point>) -> Frame {
        let degrees = self.choose(0..self.code.n(), syndromes.len());
        let errors = algebra::with_syndromes(self.code, &degrees, syndromes);
        Frame {
            aim,
            ..self.with_errors(&errors)
        }
    }

    pub(super) fn nonzero(&mut self) -> Symbol {
        let largest = self.largest_symbol();
        self.rng.u16(1..=largest)
    }

    fn syndromes_of(&mut self, weight: usize) -> Vec<Symbol> {
        algebra::syndromes(self.code, &self.errors(weight))
    }

    /// The locator's length jumps at once to `index + 1`, which may be far past t.
    fn lone_syndrome(&mut self, index: usize) -> Frame {
        let mut syndromes = vec![0; self.code.parity()];
        syndromes[index] = self.nonzero();
        self.with_syndromes(&syndromes, None)
    }

    /// Random syndromes, but for a zero discrepancy at `step`.
    fn zero_at_step(&mut self, step: usize) -> Frame {
        let mut syndromes = self.syndromes_of(self.code.parity());
        syndromes[step] ^= algebra::discrepancies(self.code, &syndromes).0[step];
        self.with_syndromes(&syndromes, None)
    }

    /// t errors with a zero discrepancy at the even `step`.
    fn cancelled_at_step(&mut self, step: usize) -> Frame {
        let mut errors = self.errors(self.code.t());
        algebra::cancel_discrepancy(self.code, &mut errors, step);
        self.with_errors(&errors)
    }

    /// `weight` errors whose first `count` syndromes are those of `phantoms` other errors.
    fn mimicking_errors(&mut self, phantoms: usize, count: usize, weight: usize) -> Errors {
        let degrees = self.choose(0..self.code.n(), weight);
        let mut errors = self.errors_at(degrees[count..].iter().copied());
        let mut cancelled = self.errors(phantoms);
        cancelled.extend(&errors);
        let wanted = algebra::syndromes(self.code, &cancelled);
        errors.extend(algebra::with_syndromes(
            self.code,
            &degrees[..count],
            &wanted,
        ));
        errors
    }

    fn mimicking(&mut self, phantoms: usize, count: usize, weight: usize) -> Frame {
        let errors = self.mimicking_errors(phantoms, count, weight);
        self.with_errors(&errors)
    }

    /// The errors are a lightest codeword, less up to t of its symbols.
    fn near_another_codeword(&mut self) -> Frame {
        let (r, t) = (self.code.parity(), self.code.t());
        let mut errors = self.mimicking_errors(0, r, r + 1);
        errors.truncate(r + 1 - self.rng.usize(t.min(1)..=t));
        self.with_errors(&errors)
    }

    /// It would be corrected if the code were not shortened. The first rounds aim just outside
    /// the frame, where spare lanes and the search's pipeline look.
    fn root_in_shortened_part(&mut self, round: usize) -> Option<Frame> {
        let (n, order) = (self.code.n(), self.code.field().order());
        let spare_lanes = self.shape.beats_in() * self.shape.lanes - n;
        let within = |distance: usize| distance.checked_rem(order - n);
        let degree = match round % 4 {
            0 => order - 1 - within(round / 4)?,
            1 => n + within(round / 4)?,
            2 => order - 1 - within(self.rng.usize(..=spare_lanes))?,
            _ => n + within(self.rng.usize(..order))?,
        };
        let others = self.rng.usize(..self.code.t());
        let mut errors = self.errors(others);
        errors.push((degree, self.nonzero()));
        let syndromes = algebra::syndromes(self.code, &errors);
        Some(self.with_syndromes(&syndromes, Some(Point::ShortenedRoot)))
    }

    /// A double root X adds j·X^j to syndrome j, and j is 0 or 1 in these fields.
    fn repeated_root(&mut self) -> Frame {
        let weight = self.rng.usize(1..self.code.t());
        let errors = self.errors(weight);
        let mut syndromes = algebra::syndromes(self.code, &errors);
        let twin = algebra::syndromes(self.code, &[(errors[0].0, self.nonzero())]);
        for (syndrome, term) in syndromes.iter_mut().zip(twin).skip(1).step_by(2) {
            *syndrome ^= term;
        }
        self.with_syndromes(&syndromes, Some(Point::RepeatedRoot))
    }

    /// A decoder that uses only 2t syndromes would correct it.
    fn wrong_spare_syndrome(&mut self, weight: usize) -> Frame {
        let mut syndromes = self.syndromes_of(weight);
        syndromes[self.code.parity() - 1] ^= self.nonzero();
        self.with_syndromes(&syndromes, Some(Point::SpareSyndrome))
    }
}

#[cfg(test)]
mod tests {
    use rsforge_rtl::{Core, Options, Plan, Spec};

    use super::*;
    use crate::layout::Side;

    /// The report counts these kinds by their label, so each must be what it is called.
    #[test]
    fn crafted_words_fail_for_the_reason_that_they_name() {
        let mut options = Options::default();
        (options.n, options.k, options.m) = (Some(30), Some(21), Some(6));
        (options.first_root, options.root_step) = (Some(3), Some(5));
        let core = Core::generate(Plan::new(&Spec::new(options).unwrap(), None).unwrap());
        let mut stimulus = Stimulus::new(&core, Side::Decoder, 1);
        let (code, field) = (stimulus.code, stimulus.code.field());
        let frames = (0..40).flat_map(|round| stimulus.crafted_frames(round));
        let aimed: Vec<_> = frames
            .filter_map(|frame| Some((frame.aim?, frame.input.symbols)))
            .collect();
        assert_eq!(aimed.len(), 3 * 40);
        for (aim, mut word) in aimed {
            let syndromes = code.syndromes(&word, 29);
            let solution = code.solve_ribm(&syndromes);
            let is_root = |degree: &i64| {
                let terms = solution.locator.iter().rev();
                terms.fold(0, |sum, term| field.mul(sum, code.beta(-degree)) ^ term) == 0
            };
            let (inside, outside) = (
                (0..30).filter(is_root).count(),
                (30..63).filter(is_root).count(),
            );
            match aim {
                Point::ShortenedRoot => {
                    assert_eq!((solution.errors, outside), (Some(inside + 1), 1))
                }
                Point::RepeatedRoot => {
                    assert_eq!((solution.errors, outside), (Some(inside + 1), 0))
                }
                _ => assert!(algebra::discrepancies(code, &syndromes[..8]).1 <= code.t()),
            }
            assert_eq!(code.decode(&mut word), None, "{aim:?}");
        }
    }
}
