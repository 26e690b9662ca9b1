//! Constant matrices over the field. Parity is a product with one, and so is a change of basis.

use super::vector::{Lane, Reduction, Vector};
use crate::Symbol;

/// Rows are stored, and summed, this many at a time.
pub const GROUP: usize = 4;
/// The inputs whose sums of multiples are kept at once. They fit a first-level cache.
const TABLES: usize = 4;

#[derive(Debug, Clone)]
pub struct Matrix {
    columns: usize,
    /// For each group of rows, for each column. Rows of zeros fill the last group.
    entries: Vec<[Symbol; GROUP]>,
}

impl Matrix {
    pub fn new(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> Symbol) -> Self {
        let entry = |row, column| if row < rows { entry(row, column) } else { 0 };
        let group = |first| {
            (0..columns).map(move |column| std::array::from_fn(|i| entry(first + i, column)))
        };
        Self {
            columns,
            entries: (0..rows).step_by(GROUP).flat_map(group).collect(),
        }
    }

    /// Each group of `outputs`, with its entries. There are whole groups of them.
    #[inline(always)]
    pub fn groups<'a, T>(
        &'a self,
        outputs: &'a mut [T],
    ) -> impl Iterator<Item = (&'a mut [T; GROUP], &'a [[Symbol; GROUP]])> {
        outputs
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(self.entries.chunks(self.columns.max(1)))
    }

    /// Needs nothing but XOR: each half of an entry's bits picks a sum of its input's multiples.
    #[inline(always)]
    pub fn apply_by_sums<L: Lane>(
        &self,
        reduction: Reduction,
        inputs: &[Vector<L>],
        outputs: &mut [Vector<L>],
    ) {
        let (half, size) = (L::BITS / 2, 1 << (L::BITS / 2));
        let mut tables = vec![Vector::splat(0); TABLES * 2 * size];
        outputs.fill(Vector::splat(0));
        for (first, inputs) in (0..).step_by(TABLES).zip(inputs.chunks(TABLES)) {
            for (input, table) in inputs.iter().zip(tables.chunks_exact_mut(2 * size)) {
                let multiples = input.multiples(reduction).0;
                for (sums, multiples) in table.chunks_exact_mut(size).zip(multiples.chunks(half)) {
                    for bits in 1..size {
                        sums[bits] = sums[bits & (bits - 1)]
                            .plus(&multiples[bits.trailing_zeros() as usize]);
                    }
                }
            }
            for (group, entries) in self.groups(outputs) {
                for (row, output) in group.iter_mut().enumerate() {
                    let mut sum = *output;
                    for (entry, table) in entries[first..first + inputs.len()]
                        .iter()
                        .zip(tables.chunks_exact(2 * size))
                    {
                        let entry = usize::from(entry[row]);
                        sum = sum
                            .plus(&table[entry % size])
                            .plus(&table[size + (entry >> half) % size]);
                    }
                    *output = sum;
                }
            }
        }
    }
}

/// Room for this many outputs.
#[inline(always)]
pub fn outputs<L: Lane>(rows: usize) -> Vec<Vector<L>> {
    vec![Vector::splat(0); rows.next_multiple_of(GROUP)]
}
