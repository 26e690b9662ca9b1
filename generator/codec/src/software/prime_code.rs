//! The codes over GF(p), and the checks that their parameters must pass.

use super::grs::Grs;
use crate::arithmetic::{Arithmetic, SmallField};
use crate::prime::PrimeField;
use crate::{CodeError, CodeParams, Extension, Family, Symbol, family};

pub(super) fn new(prime: u32, params: &CodeParams) -> Result<Grs<PrimeField>, CodeError> {
    let field = PrimeField::new(prime)?;
    let extension = usize::from(params.extended.is_some());
    let (n, longest) = (params.n, field.size() - 1 + extension);
    if n > longest {
        let cure = match PrimeField::smallest_above(n - extension) {
            Some(fitting) => format!("use --prime {fitting}, or lower --n"),
            None => "lower --n".to_owned(),
        };
        return Err(CodeError::TooLongForPrime {
            n,
            prime,
            longest,
            cure,
        });
    }
    family::check_parity(params)?;
    let Family::Generalized {
        locators,
        multipliers,
    } = &params.family
    else {
        assert_eq!(params.family, Family::ReedSolomon);
        check_roots(prime, params)?;
        return Ok(reed_solomon(field, params));
    };
    check_list("locators", locators, n, prime)?;
    check_list("multipliers", multipliers, n, prime)?;
    family::check_distinct(locators, field.size())?;
    family::check_rootless(params, "grs")?;
    Ok(Grs::new(
        field,
        params.k,
        locators.clone(),
        multipliers.clone(),
    ))
}

fn reed_solomon(field: PrimeField, params: &CodeParams) -> Grs<PrimeField> {
    let beta = field.power(field.alpha(), params.root_step.into());
    let lowest = u128::from(params.first_root);
    // The extension belongs to the first check, so a high one takes the roots in falling order.
    let (ratio, first) = match params.extended {
        Some(Extension::High) => (field.inv(beta), lowest + (params.n - params.k - 1) as u128),
        _ => (beta, lowest),
    };
    let located = params.n - usize::from(params.extended.is_some());
    let powers = |x| (0..located as u128).rev().map(move |i| field.power(x, i));
    let locators = powers(ratio).chain(params.extended.map(|_| 0));
    let multipliers =
        powers(field.power(beta, first)).chain(params.extended.map(|_| field.sub(0, 1)));
    Grs::new(field, params.k, locators.collect(), multipliers.collect())
}

fn check_roots(prime: u32, params: &CodeParams) -> Result<(), CodeError> {
    let (first_root, step, order) = (params.first_root, params.root_step, prime - 1);
    if first_root > order {
        return Err(CodeError::PrimeFirstRoot { first_root, prime });
    }
    let coprime = |&step: &u32| family::shared_factor(step, order).is_none();
    if (1..order).contains(&step) && coprime(&step) {
        return Ok(());
    }
    let example = (1..step.min(order)).rev().find(coprime).unwrap_or(1);
    Err(CodeError::PrimeRootStep {
        step,
        prime,
        example,
    })
}

fn check_list(
    list: &'static str,
    values: &[Symbol],
    n: usize,
    prime: u32,
) -> Result<(), CodeError> {
    if values.len() != n {
        let count = values.len();
        return Err(CodeError::ListLength { list, count, n });
    }
    let mut places = (1..).zip(values.iter().map(|&value| u32::from(value)));
    match places.find(|(_, value)| !(1..prime).contains(value)) {
        Some((place, value)) => Err(CodeError::PrimeListValue {
            list,
            place,
            value,
            prime,
        }),
        None => Ok(()),
    }
}
