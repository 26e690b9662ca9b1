//! Plain linear algebra, for the tests to hold the solvers to.

use crate::arithmetic::Arithmetic;
use crate::polynomial::Polynomials;

pub(crate) fn rank<A: Arithmetic>(field: &A, mut rows: Vec<Vec<A::Element>>) -> usize {
    let mut rank = 0;
    while let Some(pivot) = rows.pop() {
        let Some(column) = pivot.iter().position(|&entry| entry != field.zero()) else {
            continue;
        };
        rank += 1;
        let scale = field.inv(pivot[column]);
        for row in &mut rows {
            let factor = field.mul(row[column], scale);
            field.subtract_multiple(row, factor, &pivot);
        }
    }
    rank
}
