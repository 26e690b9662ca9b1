//! The interpolation's solutions against plain linear algebra.

use fastrand::Rng;

use super::interpolation::Interpolation;
use super::*;
use crate::arithmetic::SmallField;
use crate::linear::rank;
use crate::polynomial::Polynomials;

type Points = [(Symbol, Symbol)];

fn binomial<A: SmallField>(field: &A, n: usize, k: usize) -> Symbol {
    let exact = (0..k).fold(1u128, |c, i| {
        c * n.saturating_sub(i) as u128 / (i + 1) as u128
    });
    (exact % field.characteristic() as u128) as Symbol
}

/// Hasse derivative `order` of x^`power`.
fn derivative<A: SmallField>(field: &A, power: usize, order: usize, x: Symbol) -> Symbol {
    let rest = field.power(x, power.saturating_sub(order) as u128);
    field.mul(binomial(field, power, order), rest)
}

/// The terms x^i·y^j that Q may have, as (i, j).
fn terms(system: &Interpolation) -> Vec<(usize, usize)> {
    let count = |j| (system.degree + 1).saturating_sub(j * system.y_weight);
    (0..=system.y_degree)
        .flat_map(|j| (0..count(j)).map(move |i| (i, j)))
        .collect()
}

/// The conditions, as a matrix on those terms.
fn conditions<A: SmallField>(
    field: &A,
    system: &Interpolation,
    points: &Points,
) -> Vec<Vec<Symbol>> {
    let mut rows = Vec::new();
    for &(x, y) in points {
        for (b, &orders) in system.x_orders.iter().enumerate() {
            for a in 0..orders {
                let entry =
                    |(i, j)| field.mul(derivative(field, i, a, x), derivative(field, j, b, y));
                rows.push(terms(system).into_iter().map(entry).collect());
            }
        }
    }
    rows
}

/// Kötter's solutions, as vectors on those terms.
fn solutions<A: SmallField>(
    field: &A,
    system: &Interpolation,
    points: &Points,
) -> Vec<Vec<Symbol>> {
    let mut vectors = Vec::new();
    for generator in system.solve(field, points) {
        for shift in 0..=system.degree - generator.degree {
            let entry =
                |(i, j): (usize, usize)| generator.rows[j].get(i.checked_sub(shift)?).copied();
            vectors.push(
                terms(system)
                    .into_iter()
                    .map(|term| entry(term).unwrap_or(0))
                    .collect(),
            );
        }
    }
    vectors
}

/// Checks that `vectors` are a basis of the solutions of `matrix`, and returns their number.
fn dimension<A: SmallField>(
    field: &A,
    matrix: Vec<Vec<Symbol>>,
    vectors: Vec<Vec<Symbol>>,
) -> usize {
    for (row, vector) in matrix
        .iter()
        .flat_map(|row| vectors.iter().map(move |v| (row, v)))
    {
        let products = row.iter().zip(vector).map(|(&a, &b)| field.mul(a, b));
        assert_eq!(products.fold(0, |sum, product| field.add(sum, product)), 0);
    }
    let dimension = matrix[0].len() - rank(field, matrix);
    assert_eq!(
        (vectors.len(), rank(field, vectors)),
        (dimension, dimension)
    );
    dimension
}

/// Points on a polynomial of degree below `k`, but for `errors` of them.
fn points<A: SmallField>(
    field: &A,
    k: usize,
    errors: usize,
    random: &mut Rng,
) -> Vec<(Symbol, Symbol)> {
    let size = field.size() as Symbol;
    let polynomial: Vec<Symbol> = (0..k).map(|_| random.u16(..size)).collect();
    let mut points: Vec<_> = (1..size)
        .map(|x| (x, field.value_at(&polynomial, x)))
        .collect();
    random.shuffle(&mut points);
    for (_, y) in &mut points[..errors] {
        *y = field.add(*y, random.u16(1..size));
    }
    points
}

fn gf32() -> Field {
    Field::new(5, 0x25).unwrap()
}

#[test]
fn interpolation_with_multiplicities_finds_all_solutions() {
    fn check<A: SmallField>(field: &A, k: usize, radius: usize, multiplicity: usize) {
        let (_, system) = guruswami_sudan::furthest(field.size() - 1, k, radius).unwrap();
        assert_eq!(system.x_orders.len(), multiplicity);
        for errors in 0..=radius + 2 {
            let points = points(field, k, errors, &mut Rng::with_seed(errors as u64));
            let matrix = conditions(field, &system, &points);
            assert!(dimension(field, matrix, solutions(field, &system, &points)) > 0);
        }
    }
    check(&PrimeField::new(17).unwrap(), 4, 8, 2);
    check(&Field::new(4, 0x13).unwrap(), 7, 5, 4);
}

#[test]
fn an_order_whose_binomials_vanish_leaves_many_solutions() {
    let (field, mut random) = (gf32(), Rng::with_seed(1));
    for (k, order, radius, usual) in [(6, 2, 15, 11), (4, 3, 18, 1)] {
        let system = modified_gs::system(k, order, radius);
        let mut trial = || {
            let points = points(&field, k, radius, &mut random);
            dimension(
                &field,
                conditions(&field, &system, &points),
                solutions(&field, &system, &points),
            )
        };
        let mut dimensions: Vec<usize> = (0..21).map(|_| trial()).collect();
        dimensions.sort_unstable();
        assert_eq!((dimensions[0], dimensions[10]), (usual, usual));
    }
    let allowed =
        |p| (1..20).filter(move |&order| modified_gs::vanishing_binomial(order, p).is_none());
    assert!(allowed(2).eq([1, 3, 7, 15]));
    assert!(allowed(3).eq([1, 2, 5, 8, 17]));
}

/// Power decoding asks for N_j(x) = y^j·Λ(x) at every point. Row s − j of Q is ±C(s, j)·N_j.
#[test]
fn the_modified_interpolation_has_the_solutions_of_power_decoding() {
    fn check<A: SmallField>(field: &A, k: usize, order: usize) {
        let radius = Method::Power(order).radius(field.size() - 1, k, 1, 0);
        let (system, mut random) = (modified_gs::system(k, order, radius), Rng::with_seed(3));
        for errors in (0..=radius + 1).chain([radius; 40]) {
            let points = points(field, k, errors, &mut random);
            let equation = |power: usize, (x, y): (Symbol, Symbol)| {
                let sign = field.power(field.sub(0, 1), power as u128 + 1);
                let entry = |(i, j): (usize, usize)| {
                    let weight = match order - j {
                        0 => {
                            field.mul(binomial(field, order, power), field.power(y, power as u128))
                        }
                        own if own == power => sign,
                        _ => 0,
                    };
                    field.mul(weight, field.power(x, i as u128))
                };
                terms(&system).into_iter().map(entry).collect()
            };
            let matrix =
                (1..=order).flat_map(|power| points.iter().map(move |&point| (power, point)));
            let matrix = matrix
                .map(|(power, point)| equation(power, point))
                .collect();
            let dimension = dimension(field, matrix, solutions(field, &system, &points));
            assert!(dimension >= (radius + 1).saturating_sub(errors));
        }
    }
    check(&PrimeField::new(17).unwrap(), 4, 2);
    check(&PrimeField::new(31).unwrap(), 3, 4);
    check(&gf32(), 4, 3);
}
