//! Errors that hit whole columns of a frame, for the decoders that take its rows together.

use rsforge_codec::Symbol;

use super::Stimulus;
use crate::algebra::{self, Errors};
use crate::coverage::Point;
use crate::script::Frame;

impl Stimulus<'_> {
    /// Damages the other rows in the columns where row `target` is wrong or erased.
    pub(super) fn fill_columns(&mut self, frame: &mut Frame, target: usize) {
        let (frames, depth) = (self.shape.spec.frames(), self.shape.spec.interleave());
        let sent = frames.codeword(frame.sent.as_ref().expect("it was encoded"), target);
        let word = frames.codeword(&frame.input.symbols, target);
        let errors = word
            .iter()
            .zip(sent)
            .map(|(a, b)| self.code.to_field(a ^ b));
        let mut basis = vec![errors.collect::<Vec<Symbol>>()];
        let erased = frames.columns(&frame.input.erased);
        let columns = (0..word.len()).filter(|&c| basis[0][c] != 0 || erased.contains(&c));
        let columns: Vec<usize> = columns.collect();
        let (rank, sparse) = match self.rng.u8(..8) {
            _ if self.proportional => (1, false),
            0 => (self.rng.usize(1..=depth), false),
            1 => (columns.len().saturating_sub(1), false),
            2 => (depth, true),
            _ => (depth, false),
        };
        let mut others = self.choose(0..depth, depth);
        others.retain(|&row| row != target);
        for row in others {
            let mut errors = vec![0; word.len()];
            if basis.len() < rank {
                for (&column, value) in columns.iter().zip(self.symbols(columns.len())) {
                    errors[column] = if sparse && self.rng.bool() { 0 } else { value };
                }
                basis.push(errors.clone());
            } else {
                for (vector, factor) in basis.iter().zip(self.symbols(basis.len())) {
                    for &column in &columns {
                        errors[column] ^= self.code.field().mul(factor, vector[column]);
                    }
                }
            }
            for &column in &columns {
                let index = column * depth + row;
                frame.input.symbols[index] ^= self.code.to_wire(errors[column]);
                let flagged = erased.contains(&column) && self.rng.u8(..4) == 0;
                frame.input.erased.extend(flagged.then_some(index));
            }
        }
        frame.input.erased.sort_unstable();
    }

    /// Errors in the same `weight` columns of all rows, of which one is in the shortened part.
    pub(super) fn column_in_shortened_part(&mut self, weight: usize) -> Option<Frame> {
        let (code, depth) = (self.code, self.shape.spec.interleave());
        let outside = self.choose(code.n()..code.field().order(), 1).pop()?;
        let mut degrees = self.choose(0..code.n(), weight - 1);
        degrees.push(outside);
        let carriers = self.choose(0..code.n(), code.parity());
        let message = self.symbols(code.k() * depth);
        let mut frame = self.encoded(&message, code.parity());
        for row in 0..depth {
            let syndromes = algebra::syndromes(code, &self.errors_at(degrees.iter().copied()));
            self.add_errors(
                &mut frame,
                row,
                &algebra::with_syndromes(code, &carriers, &syndromes),
            );
        }
        frame.aim = Some(Point::ShortenedRoot);
        Some(frame)
    }

    pub(super) fn add_errors(&self, frame: &mut Frame, row: usize, errors: &Errors) {
        for &(degree, value) in errors {
            let index = (self.n() - 1 - degree) * self.shape.spec.interleave() + row;
            frame.input.symbols[index] ^= self.code.to_wire(value);
        }
    }
}
