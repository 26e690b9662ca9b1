//! Kötter's interpolation: the polynomials Q(x, y) whose Hasse derivatives vanish at given points.

use crate::arithmetic::Arithmetic;
use crate::polynomial::Polynomials;

/// Row j is the polynomial in x that multiplies y^j.
pub(super) type Bivariate<E> = Vec<Vec<E>>;

/// What Q must be.
pub(super) struct Interpolation {
    /// The highest power of y.
    pub y_degree: usize,
    /// In the weighted degree x counts one, and y this much.
    pub y_weight: usize,
    /// The highest weighted degree.
    pub degree: usize,
    /// Derivative (a, b) vanishes at every point for each a below `x_orders[b]`.
    pub x_orders: Vec<usize>,
}

/// The least solution among those with the same power of y in their leading term.
pub(super) struct Generator<E> {
    pub rows: Bivariate<E>,
    /// Its weighted degree.
    pub degree: usize,
    /// The highest power of y in a term of that degree.
    pub lead: usize,
    /// At the current point, by (b, a). They change as the rows do, which saves evaluating them.
    derivatives: Bivariate<E>,
}

impl Interpolation {
    /// About the products that `points` take: each condition changes every polynomial.
    pub fn work(&self, points: usize) -> f64 {
        let conditions = (points * self.x_orders.iter().sum::<usize>()) as f64;
        (self.y_degree + 1) as f64 * conditions * conditions / 2.0
    }

    /// The least first. Their multiples by powers of x, up to `degree`, are a basis of all solutions.
    pub fn solve<A: Arithmetic>(
        &self,
        field: &A,
        points: &[(A::Element, A::Element)],
    ) -> Vec<Generator<A::Element>> {
        let power_of_y = |lead| {
            let mut rows = vec![Vec::new(); self.y_degree + 1];
            rows[lead] = vec![field.one()];
            Generator {
                rows,
                degree: lead * self.y_weight,
                lead,
                derivatives: Vec::new(),
            }
        };
        let mut basis: Vec<_> = (0..=self.y_degree).map(power_of_y).collect();
        basis.retain(|generator| generator.degree <= self.degree);
        for &(x, y) in points {
            for generator in &mut basis {
                generator.derivatives = self.derivatives(field, &generator.rows, x, y);
            }
            for (b, &orders) in self.x_orders.iter().enumerate() {
                (0..orders).for_each(|a| self.impose(field, &mut basis, x, (a, b)));
            }
        }
        basis
    }

    fn derivatives<A: Arithmetic>(
        &self,
        field: &A,
        rows: &Bivariate<A::Element>,
        x: A::Element,
        y: A::Element,
    ) -> Bivariate<A::Element> {
        let in_x = |row: &Vec<_>| field.derivatives_at(row, x, self.x_orders[0]);
        let mut table: Bivariate<_> = rows.iter().map(in_x).collect();
        move_in_y(field, &mut table, y, self.x_orders.len());
        table.resize(self.x_orders.len(), Vec::new());
        for (row, &orders) in table.iter_mut().zip(&self.x_orders) {
            row.resize(orders, field.zero());
        }
        table
    }

    /// Makes derivative (a, b) vanish. The least polynomial that breaks it mends the others, and
    /// is then mended by a factor X − x.
    fn impose<A: Arithmetic>(
        &self,
        field: &A,
        basis: &mut Vec<Generator<A::Element>>,
        x: A::Element,
        (a, b): (usize, usize),
    ) {
        let breaks = |generator: &Generator<_>| generator.derivatives[b][a] != field.zero();
        let Some(place) = basis.iter().position(breaks) else {
            return;
        };
        let mut least = basis.remove(place);
        let scale = field.inv(least.derivatives[b][a]);
        for other in basis[place..].iter_mut().filter(|other| breaks(other)) {
            let factor = field.mul(other.derivatives[b][a], scale);
            let rows = other.rows.iter_mut().zip(&least.rows);
            for (row, taken) in rows.chain(other.derivatives.iter_mut().zip(&least.derivatives)) {
                field.subtract_multiple(row, factor, taken);
            }
        }
        // Degrees only grow, and a polynomial changes none that is less than itself.
        if least.degree == self.degree {
            return;
        }
        least.degree += 1;
        for row in least.rows.iter_mut().filter(|row| !row.is_empty()) {
            *row = field.product(
                &[field.sub(field.zero(), x), field.one()],
                field.trimmed(row),
            );
        }
        for row in &mut least.derivatives {
            row.rotate_right(1);
            row[0] = field.zero();
        }
        let place = basis.partition_point(|g| (g.degree, g.lead) < (least.degree, least.lead));
        basis.insert(place, least);
    }
}

/// Makes the first `count` rows those of Q(x, y + `by`).
pub(super) fn move_in_y<A: Arithmetic>(
    field: &A,
    rows: &mut Bivariate<A::Element>,
    by: A::Element,
    count: usize,
) {
    let minus = field.sub(field.zero(), by);
    for order in 0..count {
        for j in (order + 1..rows.len()).rev() {
            let (lower, upper) = rows.split_at_mut(j);
            field.subtract_multiple(&mut lower[j - 1], minus, &upper[0]);
        }
    }
}
