//! The roots of a polynomial without a search, by Berlekamp's trace algorithm.
//!
//! The trace of β·x is 0 at half of the field, so its greatest common divisor with the polynomial
//! splits that in two. Coefficients run from x^0 upwards.

use crate::{Field, Symbol};

#[derive(Debug, Clone)]
pub struct RootFinder {
    field: Field,
    /// Pairs of y² + y and y. No two of the first have the same top bit, and they fall.
    quadratics: Vec<(Symbol, Symbol)>,
}

impl RootFinder {
    pub fn new(field: &Field) -> Self {
        let mut own = Self {
            field: field.clone(),
            quadratics: Vec::new(),
        };
        for y in (1..field.m()).map(|bit| 1 << bit) {
            let (rest, part) = own.solve_quadratic(field.mul(y, y) ^ y);
            own.quadratics.push((rest, part ^ y));
            own.quadratics.sort_unstable_by(|a, b| b.cmp(a));
        }
        own
    }

    /// What is left of `value` by y² + y, which is zero if there is a solution, and that y.
    fn solve_quadratic(&self, value: Symbol) -> (Symbol, Symbol) {
        let reduce = |(rest, y): (Symbol, Symbol), own: &(Symbol, Symbol)| match rest ^ own.0 < rest
        {
            true => (rest ^ own.0, y ^ own.1),
            false => (rest, y),
        };
        self.quadratics.iter().fold((value, 0), reduce)
    }

    /// Those of a monic polynomial, if it has as many different ones as its degree.
    pub fn roots(&self, polynomial: Vec<Symbol>) -> Option<Vec<Symbol>> {
        let (field, degree) = (&self.field, polynomial.len() - 1);
        let conjugates = match degree {
            ..=2 => Vec::new(),
            _ => self.conjugates_of_x(&polynomial)?,
        };
        let mut factors = vec![polynomial];
        for bit in 0..field.m() {
            if factors.iter().all(|factor| factor.len() <= 3) {
                break;
            }
            let (mut trace, mut scale) = (vec![0; degree], 1 << bit);
            for conjugate in conjugates.chunks(degree) {
                field.add_multiple(&mut trace, scale, conjugate);
                scale = field.mul(scale, scale);
            }
            for number in 0..factors.len() {
                let other = self.split(&mut factors[number], &trace);
                factors.extend(other);
            }
        }
        let mut roots = Vec::with_capacity(degree);
        for factor in factors {
            match factor[..] {
                [_, 0, _] => return None,
                [product, sum, _] => {
                    let value = field.div(product, field.mul(sum, sum));
                    let (0, y) = self.solve_quadratic(value) else {
                        return None;
                    };
                    roots.extend([field.mul(sum, y), field.mul(sum, y ^ 1)]);
                }
                [root, _] => roots.push(root),
                _ => {}
            }
        }
        Some(roots)
    }

    /// x^(2^i) modulo the polynomial for each i below m, in a row. The next is x again only if all
    /// roots are different and in the field.
    fn conjugates_of_x(&self, polynomial: &[Symbol]) -> Option<Vec<Symbol>> {
        let (field, degree) = (&self.field, polynomial.len() - 1);
        // The even powers of x from the degree up, which a square needs reduced.
        let (mut power, mut reduced) = (polynomial[..degree].to_vec(), Vec::new());
        for exponent in degree..=2 * degree - 2 {
            if exponent % 2 == 0 {
                reduced.extend_from_slice(&power);
            }
            power.rotate_right(1);
            let top = std::mem::take(&mut power[0]);
            field.add_multiple(&mut power, top, polynomial);
        }
        let (m, low) = (field.m() as usize, degree.div_ceil(2));
        let mut all = vec![0; (m + 1) * degree];
        all[1] = 1;
        for step in 0..m {
            let (old, new) = all[step * degree..][..2 * degree].split_at_mut(degree);
            for (place, &own) in old[..low].iter().enumerate() {
                new[2 * place] = field.mul(own, own);
            }
            for (&own, power) in old[low..].iter().zip(reduced.chunks(degree)) {
                field.add_multiple(new, field.mul(own, own), power);
            }
        }
        let last = all.split_off(m * degree);
        (last == all[..degree]).then_some(all)
    }

    /// Divides `factor` by what it shares with `other` and returns that, unless that is all or
    /// nothing. A quadratic stays whole, as it has a formula.
    fn split(&self, factor: &mut Vec<Symbol>, other: &[Symbol]) -> Option<Vec<Symbol>> {
        if factor.len() <= 3 {
            return None;
        }
        let (mut shared, mut rest) = (factor.clone(), other.to_vec());
        loop {
            self.divide(&mut rest, &shared);
            rest.truncate(shared.len() - 1);
            let Some(top) = rest.iter().rposition(|&own| own != 0) else {
                break;
            };
            rest.truncate(top + 1);
            let lead = rest[top];
            (rest.iter_mut()).for_each(|own| *own = self.field.div(*own, lead));
            std::mem::swap(&mut shared, &mut rest);
        }
        (1 < shared.len() && shared.len() < factor.len()).then(|| {
            self.divide(factor, &shared);
            factor.drain(..shared.len() - 1);
            shared
        })
    }

    /// Leaves the remainder by a monic `divisor`, and the quotient above that.
    fn divide(&self, dividend: &mut [Symbol], divisor: &[Symbol]) {
        let degree = divisor.len() - 1;
        for top in (degree..dividend.len()).rev() {
            let factor = dividend[top];
            (self.field).add_multiple(&mut dividend[top - degree..top], factor, divisor);
        }
    }
}
