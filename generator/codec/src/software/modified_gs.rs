//! Power decoding as an interpolation: Q(x, y) = Λ(x)·(y − f(x))^s. With s = 1 it is the decoder
//! of Welch and Berlekamp.

use super::grs::Grs;
use super::interpolation::Interpolation;
use crate::arithmetic::SmallField;
use crate::polynomial::Polynomials;
use crate::{Method, Symbol};

/// Q of degree `order` in y, with that many derivatives in y that vanish, and Λ of degree `radius`.
pub(super) fn system(k: usize, order: usize, radius: usize) -> Interpolation {
    Interpolation {
        y_degree: order,
        y_weight: k - 1,
        degree: radius + order * (k - 1),
        x_orders: vec![1; order],
    }
}

/// The first j for which C(order, j) is zero in the field. Q then lacks power j of the word.
pub(super) fn vanishing_binomial(order: usize, characteristic: usize) -> Option<usize> {
    let mut row = vec![0; order + 1];
    row[0] = 1;
    for power in 1..=order {
        for j in (1..=power).rev() {
            row[j] = (row[j] + row[j - 1]) % characteristic;
        }
    }
    row.iter().position(|&binomial| binomial == 0)
}

impl<A: SmallField> Grs<A> {
    /// The codeword of the one solution whose Λ has the lowest degree. `erased` is rising.
    pub fn interpolate(
        &self,
        word: &[Symbol],
        erased: &[usize],
        order: usize,
    ) -> Option<Vec<Symbol>> {
        let field = &self.field;
        let radius = Method::Power(order).radius(self.n(), self.k, 1, erased.len());
        let basis = system(self.k, order, radius).solve(field, &self.points(word, erased));
        // A power that is too high to say anything leaves solutions with no Λ, which do no harm.
        let mut locating = basis
            .iter()
            .filter(|q| !field.trimmed(&q.rows[order]).is_empty());
        let least = locating.next().filter(|q| q.lead == order)?;
        if locating.any(|other| other.degree == least.degree) {
            return None;
        }
        // The row below Λ is −s·Λ·f.
        let minus_order = field.sub(0, (order % field.characteristic()) as Symbol);
        let divisor = field.product(&least.rows[order], &[minus_order]);
        let (polynomial, rest) = field.divide(&least.rows[order - 1], &divisor);
        rest.is_empty().then(|| self.codeword_on(&polynomial))
    }
}
