//! Gauss–Jordan elimination on the matrix of syndromes, a row at a time and without inversions.
//!
//! Row i holds term i of every sequence. Each independent row leaves a pivot, which is applied to
//! the rows behind it, as in the systolic array.

use super::Register;
use crate::arithmetic::Arithmetic;

/// The column operations that turn one row into a multiple of the last unit vector.
struct Pivot<E> {
    place: usize,
    /// That row as it came.
    row: Vec<E>,
    /// What the earlier pivots had scaled their unit vectors by.
    gain: E,
}

impl<E: Copy> Pivot<E> {
    fn apply<A: Arithmetic<Element = E>>(&self, field: &A, row: &mut [E]) {
        let (held, pivot) = (row[self.place], self.row[self.place]);
        for place in self.place + 1..row.len() {
            let taken = field.mul(self.row[place], held);
            row[place - 1] = field.sub(field.mul(pivot, row[place]), taken);
        }
        row[row.len() - 1] = field.mul(self.gain, held);
    }
}

/// The register that the first dependent row gives, if one of the first `degree + 1` is. It is
/// sound if it generates the rest of the `sequences` too, which are equally long.
pub(crate) fn first_dependence<A: Arithmetic>(
    field: &A,
    sequences: &[Vec<A::Element>],
    degree: usize,
) -> Register<A::Element> {
    let (zero, terms) = (field.zero(), sequences[0].len());
    let mut taps = vec![zero; degree + 1];
    taps[0] = field.one();
    let mut pivots: Vec<Pivot<_>> = Vec::new();

    for number in 0..terms.min(degree + 1) {
        let untwisted = |sequence: &Vec<_>| field.twist(sequence[number], -(number as isize));
        let mut row: Vec<_> = sequences.iter().map(untwisted).collect();
        pivots.iter().for_each(|pivot| pivot.apply(field, &mut row));
        let open = &row[..row.len() - number];
        match open.iter().position(|&entry| entry != zero) {
            Some(place) if number < degree => {
                let gain = taps[0];
                taps[0] = field.mul(gain, row[place]);
                pivots.push(Pivot { place, row, gain });
            }
            _ => {
                for (tap, &entry) in taps[1..].iter_mut().zip(row.iter().rev()) {
                    *tap = field.sub(zero, entry);
                }
                break;
            }
        }
    }
    let length = pivots.len();
    for tap in &mut taps {
        *tap = field.twist(*tap, length as isize);
    }
    // Dependent errors can give a wrong register whose roots are all in place.
    let generates =
        |sequence: &Vec<_>| (length..terms).all(|i| field.product_at(&taps, sequence, i) == zero);
    Register {
        sound: sequences.iter().all(generates),
        taps,
        length,
    }
}
