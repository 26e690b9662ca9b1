//! Errors of a chosen rank, for codes in the rank metric.

use rsforge_codec::Symbol;

use super::Stimulus;
use crate::algebra;
use crate::coverage::Point;
use crate::script::Frame;

impl Stimulus<'_> {
    /// Adds columns of the error to one another. That keeps its rank, also beside the erasures.
    pub(super) fn spread_errors(&mut self, frame: &mut Frame) {
        let (n, depth) = (self.n(), self.shape.spec.interleave());
        let (input, sent) = (
            &mut frame.input,
            frame.sent.as_ref().expect("it was encoded"),
        );
        let erased = self.shape.spec.frames().columns(&input.erased);
        for _ in 0..n * n {
            let (from, to) = (self.rng.usize(..n), self.rng.usize(..n));
            for row in (0..depth).filter(|_| from != to && !erased.contains(&from)) {
                let source = from * depth + row;
                input.symbols[to * depth + row] ^= input.symbols[source] ^ sent[source];
            }
        }
    }

    pub(super) fn crafted_by_rank(&mut self, round: usize) -> Vec<Frame> {
        let (code, t) = (self.code, self.t());
        let (r, m) = (code.parity(), self.shape.m);
        let anything = self.nonzero();
        let mut frames = vec![
            self.in_every_symbol(1 << (round % m)),
            self.in_every_symbol(anything),
        ];
        let mut near_miss = |points: &[Symbol], wrong_syndrome, aim| {
            frames.push(Frame {
                aim,
                ..self.at_points(points, wrong_syndrome)
            });
        };
        let weights: Vec<Symbol> = (0..code.n()).map(|index| code.check(0, index, 0)).collect();
        // The register's length jumps at once, or after a run of zero discrepancies.
        near_miss(&[], Some(r - 1 - round % r), None);
        near_miss(&weights[..round % (t + 1)], Some(round / 2 % r), None);
        if r % 2 == 1 {
            near_miss(
                &weights[..t - round % (t + 1)],
                Some(r - 1),
                Some(Point::SpareSyndrome),
            );
        }
        let is_outside = |x: &Symbol| code.weight(&[&weights[..], &[*x]].concat(), 1) > code.n();
        let units = (0..m)
            .filter(|_| code.n() < m)
            .map(|bit| 1 << ((bit + round) % m));
        if let Some(outside) = units.into_iter().find(is_outside).filter(|_| t > 0) {
            let points = [&weights[..round % t], &[outside]].concat();
            near_miss(&points, None, Some(Point::ShortenedRoot));
        }
        frames
    }

    fn clean_frame(&mut self) -> Frame {
        let message = self.symbols(self.code.k() * self.shape.spec.interleave());
        self.encoded(&message, self.code.parity())
    }

    /// The same error everywhere has rank 1. With one bit, it is a broken wire.
    fn in_every_symbol(&mut self, error: Symbol) -> Frame {
        let mut frame = self.clean_frame();
        frame
            .input
            .symbols
            .iter_mut()
            .for_each(|symbol| *symbol ^= error);
        frame
    }

    /// Each word has the syndromes of random values at `points`, and one of them may be wrong.
    fn at_points(&mut self, points: &[Symbol], wrong_syndrome: Option<usize>) -> Frame {
        let (code, field) = (self.code, self.code.field());
        let mut frame = self.clean_frame();
        for row in 0..self.shape.spec.interleave() {
            let mut syndromes = vec![0; code.parity()];
            for &point in points {
                let value = self.nonzero();
                for (j, sum) in syndromes.iter_mut().enumerate() {
                    *sum ^= field.mul(value, field.pow(point, 1 << j));
                }
            }
            if let Some(wrong) = wrong_syndrome {
                syndromes[wrong] ^= self.nonzero();
            }
            let degrees = self.choose(0..code.n(), code.parity());
            self.add_errors(
                &mut frame,
                row,
                &algebra::solve_checks(code, &degrees, &syndromes),
            );
        }
        frame
    }
}
