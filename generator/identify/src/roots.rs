//! The runs of roots that some words' spectra suggest.

use std::collections::BTreeSet;

use rsforge_codec::{Field, Symbol};

use crate::spectrum::Spectra;

const MOST_ROOTS: usize = 4096;
/// Of each word, so many of its longest runs of zeros are tried.
const RUNS_OF_A_WORD: usize = 3;
/// A word with errors is followed for so many syndromes, and so many such words are.
const LONGEST_PROFILE: usize = 66;
const PROFILED_WORDS: usize = 4;

/// The roots α^(start + i·step), for i below `count`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Run {
    pub count: usize,
    pub start: usize,
    pub step: usize,
}

impl Run {
    /// One form for both directions, in a field with `order` non-zero elements.
    pub fn new(start: usize, step: usize, count: usize, order: usize) -> Self {
        let (start, step) = match step % order {
            _ if count == 1 => (start, 1),
            step if 2 * step > order => (start + (count - 1) * step, order - step),
            step => (start, step),
        };
        let start = start % order;
        Self { count, start, step }
    }
}

pub fn is_coprime(a: usize, b: usize) -> bool {
    if b == 0 { a == 1 } else { is_coprime(b, a % b) }
}

pub struct Spectrum<'a> {
    pub field: &'a Field,
    pub spectra: Spectra,
    /// The shortest word has a message symbol.
    pub most_roots: usize,
    /// For each word, the symbols that differ from its most common one. With as many errors it
    /// would be a word without content, which fits any code.
    pub weights: &'a [usize],
}

impl Spectrum<'_> {
    fn value(&self, word: usize, exponent: usize) -> Symbol {
        self.spectra.at(self.field.exp(exponent as i64))[word]
    }

    /// The runs at which a word vanishes. By chance one may reach too far, at either end.
    pub fn runs_of_zeros(&self) -> BTreeSet<Run> {
        let (order, mut runs) = (self.field.order(), BTreeSet::new());
        let mut zeros = vec![Vec::new(); self.spectra.words];
        for x in 1..=order as Symbol {
            let vanishing = zeros
                .iter_mut()
                .zip(self.spectra.at(x))
                .filter(|own| *own.1 == 0);
            vanishing.for_each(|(own, _)| own.extend(self.field.log(x)));
        }
        for (word, zeros) in zeros.iter().enumerate() {
            for run in self.longest_runs(word, zeros) {
                for (front, back) in [(0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (2, 0)] {
                    let count = run.count.saturating_sub(front + back);
                    if (1..=self.most_roots.min(MOST_ROOTS)).contains(&count) {
                        runs.insert(Run::new(
                            run.start + front * run.step,
                            run.step,
                            count,
                            order,
                        ));
                    }
                }
            }
        }
        runs
    }

    fn longest_runs(&self, word: usize, zeros: &[usize]) -> Vec<Run> {
        let order = self.field.order();
        let mut steps = BTreeSet::from([1]);
        if zeros.len().pow(2) > order {
            steps.extend(1..=order / 2);
        } else {
            let differences = zeros
                .iter()
                .flat_map(|a| zeros.iter().map(move |b| a.abs_diff(*b)));
            steps.extend(differences.map(|step| step.min(order - step)));
        }
        let (is_zero, mut runs) = (|exponent| self.value(word, exponent) == 0, Vec::new());
        for step in steps.into_iter().filter(|&step| is_coprime(order, step)) {
            for &start in zeros.iter().filter(|&&own| !is_zero(own + order - step)) {
                let count = (0..order).take_while(|i| is_zero(start + i * step)).count();
                runs.extend((count > 1 || step == 1).then_some(Run { count, start, step }));
            }
            runs.sort_by_key(|run| std::cmp::Reverse(run.count));
            runs.truncate(RUNS_OF_A_WORD);
        }
        runs
    }

    /// The runs from `start` in steps of `step` over which a word's syndromes are those of a few
    /// errors. It needs no clean word.
    pub fn runs_with_errors(&self, start: usize, step: usize) -> impl Iterator<Item = Run> {
        let (order, count) = (self.field.order(), self.most_roots.min(LONGEST_PROFILE));
        (0..self.spectra.words.min(PROFILED_WORDS)).filter_map(move |word| {
            let lengths = self.profile(word, Run { count, start, step });
            let spare = |(index, length)| (self.spare(word, index + 1, length), index + 1);
            let (spare, count) = lengths.into_iter().enumerate().map(spare).max()?;
            (spare >= 2).then(|| Run::new(start, step, count, order))
        })
    }

    /// Over all words, the check symbols that are left once their errors are located, and the words
    /// that have any left.
    pub fn spare_checks(&self, run: Run) -> (usize, usize) {
        let spare = |word| self.spare(word, run.count, self.profile(word, run)[run.count - 1]);
        let spare = (0..self.spectra.words)
            .map(spare)
            .filter(|&spare| spare > 0);
        spare.fold((0, 0), |(checks, words), spare| (checks + spare, words + 1))
    }

    fn spare(&self, word: usize, checks: usize, errors: usize) -> usize {
        match errors < self.weights[word] {
            true => checks.saturating_sub(2 * errors),
            false => 0,
        }
    }

    /// Berlekamp–Massey: for each number of syndromes, the fewest errors that would give them.
    fn profile(&self, word: usize, run: Run) -> Vec<usize> {
        let field = self.field;
        let syndromes =
            Vec::from_iter((0..run.count).map(|i| self.value(word, run.start + i * run.step)));
        let (mut locator, mut previous) = (vec![1], vec![1]);
        let (mut length, mut shift, mut scale) = (0, 1, 1);
        let step = |index: usize| {
            let terms = locator.iter().zip(syndromes[..=index].iter().rev());
            let discrepancy = terms.fold(0, |sum, (&a, &b)| sum ^ field.mul(a, b));
            if discrepancy != 0 {
                let (factor, before) = (field.mul(discrepancy, scale), locator.clone());
                locator.resize(locator.len().max(previous.len() + shift), 0);
                for (term, &old) in locator[shift..].iter_mut().zip(&previous) {
                    *term ^= field.mul(factor, old);
                }
                if 2 * length <= index {
                    (length, previous, scale, shift) =
                        (index + 1 - length, before, field.inv(discrepancy), 0);
                }
            }
            shift += 1;
            length
        };
        (0..run.count).map(step).collect()
    }
}
