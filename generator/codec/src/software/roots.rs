//! Roth and Ruckenstein's search for the y-roots of Q(x, y), a coefficient at a time.

use super::interpolation::{Bivariate, move_in_y};
use crate::Symbol;
use crate::arithmetic::SmallField;
use crate::polynomial::Polynomials;

/// Every f of degree below `k` for which Q(x, f(x)) is zero, and perhaps others. Q is not zero.
pub(super) fn candidates<A: SmallField>(
    field: &A,
    q: Bivariate<Symbol>,
    k: usize,
) -> Vec<Vec<Symbol>> {
    let (mut found, mut open) = (Vec::new(), vec![(q, Vec::new())]);
    while let Some((mut q, start)) = open.pop() {
        divide_out_x(&mut q);
        let at_zero: Vec<Symbol> = q
            .iter()
            .map(|row| row.first().copied().unwrap_or(0))
            .collect();
        for coefficient in roots(field, &at_zero) {
            let longer = [&start[..], &[coefficient]].concat();
            if longer.len() == k {
                found.push(longer);
                continue;
            }
            // The rest of f is a root of Q(x, x·y + coefficient).
            let mut next = q.clone();
            move_in_y(field, &mut next, coefficient, q.len());
            for (power, row) in next.iter_mut().enumerate() {
                row.splice(..0, std::iter::repeat_n(0, power));
                row.truncate(field.trimmed(row).len());
            }
            open.push((next, longer));
        }
    }
    found
}

fn divide_out_x(q: &mut Bivariate<Symbol>) {
    let lowest = |row: &Vec<Symbol>| row.iter().position(|&c| c != 0);
    let common = q.iter().filter_map(lowest).min().unwrap_or(0);
    for row in q {
        row.drain(..common.min(row.len()));
    }
}

fn roots<A: SmallField>(field: &A, polynomial: &[Symbol]) -> Vec<Symbol> {
    match *field.trimmed(polynomial) {
        [] | [_] => Vec::new(),
        [constant, slope] => vec![field.sub(0, field.mul(constant, field.inv(slope)))],
        ref polynomial => (0..field.size())
            .map(|x| x as Symbol)
            .filter(|&x| field.value_at(polynomial, x) == 0)
            .collect(),
    }
}
