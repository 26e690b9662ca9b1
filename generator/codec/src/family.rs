//! The families of codes, and the checks that their parameters must pass.

use crate::{Basis, Bch, CodeError, CodeParams, Field, Symbol, bch, rank};

const MOST_PARITY: usize = 4096;

/// How a code's parity-check matrix H is made.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// A codeword vanishes at n − k neighbouring powers of one element.
    ReedSolomon,
    /// `H[j][i]` is multiplier i times locator i to the j. Both lists are in sending order.
    Generalized {
        /// n different non-zero elements.
        locators: Vec<Symbol>,
        /// n non-zero elements.
        multipliers: Vec<Symbol>,
    },
    /// 2^m − 1 message symbols, then their values at α^4, α^3, α^2, α and 1. The distance is 5.
    FiveTimesExtended,
    /// A codeword is the values at the locators of a sum of x^(2^i) for i below k, each times a
    /// coefficient. The weight of an error is its rank over GF(2).
    Gabidulin {
        /// n ≤ m elements that are independent over GF(2), in sending order.
        locators: Vec<Symbol>,
    },
    /// A symbol is one bit, and a codeword vanishes at α to α^(2t). [`BchSizes`](crate::BchSizes)
    /// gives its parameters.
    Bch(Bch),
}

/// The root at which an extended code's last symbol is the value of the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extension {
    /// The lowest of the n − k.
    Low,
    /// The highest.
    High,
}

pub(crate) fn check(params: &CodeParams, field: &Field) -> Result<(), CodeError> {
    let name = match &params.family {
        Family::ReedSolomon => {
            check_lengths(params)?;
            return check_roots(params, field.order() as u32);
        }
        Family::Generalized {
            locators,
            multipliers,
        } => {
            check_lengths(params)?;
            check_list("locators", locators, params, field)?;
            check_list("multipliers", multipliers, params, field)?;
            check_distinct(locators, field.order() + 1)?;
            "grs"
        }
        Family::FiveTimesExtended => {
            check_five_times_extended(params, field)?;
            "ext5"
        }
        Family::Gabidulin { locators } => {
            rank::check_locators(locators, params, field)?;
            "gabidulin"
        }
        &Family::Bch(own) => return bch::check(own, params),
    };
    check_rootless(params, name)
}

/// Refuses what only a Reed–Solomon code has.
pub(crate) fn check_rootless(params: &CodeParams, name: &'static str) -> Result<(), CodeError> {
    let foreign = [
        ("--first-root", params.first_root != 0),
        ("--root-step", params.root_step != 1),
        ("--basis dual", params.basis != Basis::Conventional),
        ("--extended", params.extended.is_some()),
    ];
    match foreign.into_iter().find(|&(_, given)| given) {
        Some((option, _)) => Err(CodeError::NotOfFamily {
            option,
            family: name,
        }),
        None => Ok(()),
    }
}

fn check_five_times_extended(params: &CodeParams, field: &Field) -> Result<(), CodeError> {
    let (&CodeParams { n, k, m, .. }, order) = (params, field.order());
    if m.is_multiple_of(2) {
        Err(CodeError::EvenWidth { m })
    } else if (n, k) != (order + 5, order) {
        Err(CodeError::FixedLengths { n, k, m, order })
    } else {
        Ok(())
    }
}

pub(crate) fn check_list(
    list: &'static str,
    values: &[Symbol],
    &CodeParams { n, m, .. }: &CodeParams,
    field: &Field,
) -> Result<(), CodeError> {
    if values.len() != n {
        let count = values.len();
        return Err(CodeError::ListLength { list, count, n });
    }
    let outside = |&value: &Symbol| !(1..=field.order()).contains(&value.into());
    match values.iter().position(outside) {
        Some(index) => Err(CodeError::ListValue {
            list,
            place: index + 1,
            value: values[index].into(),
            m,
        }),
        None => Ok(()),
    }
}

pub(crate) fn check_distinct(locators: &[Symbol], field_size: usize) -> Result<(), CodeError> {
    let mut places = vec![None; field_size];
    for (second, &value) in (1..).zip(locators) {
        if let Some(first) = places[usize::from(value)].replace(second) {
            return Err(CodeError::RepeatedLocator {
                value,
                first,
                second,
            });
        }
    }
    Ok(())
}

fn check_lengths(params: &CodeParams) -> Result<(), CodeError> {
    check_length(params.n, params.extended.is_some().into(), params.m)?;
    check_parity(params)
}

/// Of the n symbols, those of the `extension` need no locator.
pub(crate) fn check_length(n: usize, extension: usize, m: u32) -> Result<(), CodeError> {
    let longest = (1 << m) - 1 + extension;
    if n <= longest {
        return Ok(());
    }
    let fitting = Field::smallest_m(n - extension);
    let cure = match Field::default_poly(fitting) {
        Some(poly) => {
            format!("use --m {fitting} with its polynomial (--field-poly {poly:#x}), or lower --n")
        }
        None => format!("lower --n to {} or less", 65535 + extension),
    };
    Err(CodeError::TooLong {
        n,
        m,
        longest,
        cure,
    })
}

pub(crate) fn check_parity(&CodeParams { n, k, .. }: &CodeParams) -> Result<(), CodeError> {
    if k == 0 || k >= n {
        Err(CodeError::MessageLength { n, k })
    } else if n - k > MOST_PARITY {
        Err(CodeError::TooMuchParity {
            parity: n - k,
            limit: MOST_PARITY,
        })
    } else {
        Ok(())
    }
}

pub(crate) fn shared_factor(a: u32, b: u32) -> Option<u32> {
    (2..=a).find(|&factor| a.is_multiple_of(factor) && b.is_multiple_of(factor))
}

fn check_roots(params: &CodeParams, order: u32) -> Result<(), CodeError> {
    let &CodeParams {
        m,
        first_root,
        root_step: step,
        ..
    } = params;
    if first_root > order {
        return Err(CodeError::FirstRoot {
            first_root,
            m,
            order,
        });
    }
    if step == 0 || step > order {
        return Err(CodeError::RootStepRange { step, m, order });
    }
    let shared = |step| shared_factor(step, order);
    match shared(step) {
        Some(factor) => {
            let example = (1..step).rev().find(|&s| shared(s).is_none()).unwrap_or(1);
            Err(CodeError::RootStepFactor {
                step,
                factor,
                m,
                order,
                example,
            })
        }
        None => Ok(()),
    }
}
