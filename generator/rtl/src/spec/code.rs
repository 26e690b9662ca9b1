//! The options that name the code itself, with their defaults filled in.

use rsforge_codec::{Code, CodeError, CodeParams, Extension, Field, Symbol};

use super::{Basis, Extended, Options, ZeroFill, generator};
use crate::RequestError;
use crate::families::trailing_zeros;

pub(crate) const WIDEST: u32 = 16;

pub(super) fn params(options: &Options) -> Result<CodeParams, RequestError> {
    let family = options.family.unwrap_or_default().definition();
    let lists = [
        ("--locators", &options.locators),
        ("--multipliers", &options.multipliers),
    ];
    for (list, given) in lists {
        if given.is_some() && !family.lists().contains(&list) {
            return Err(RequestError::ListWithoutFamily { list });
        }
    }
    let mut params = family.params(options)?;
    params.field_poly = options.field_poly.unwrap_or(params.field_poly);
    params.alpha = options.alpha.unwrap_or(params.alpha);
    params.first_root = options.first_root.unwrap_or(params.first_root);
    params.root_step = options.root_step.unwrap_or(params.root_step);
    if options.basis == Some(Basis::Dual) {
        params.basis = rsforge_codec::Basis::Dual;
    }
    params.extended = match options.extended.unwrap_or_default() {
        Extended::None => None,
        Extended::Low => Some(Extension::Low),
        Extended::High => Some(Extension::High),
    };
    if let Some(coefficients) = &options.generator {
        generator::take_roots(&mut params, coefficients, options)?;
    }
    Ok(params)
}

/// The code that is sent, and the one that `params` name if those differ.
pub(super) fn sent(
    options: &Options,
    params: CodeParams,
) -> Result<(Code, Option<Code>), RequestError> {
    let named = Code::new(params)?;
    let is_shortened = named.n() < named.field().order();
    Ok(match options.zero_fill {
        Some(ZeroFill::Trailing) if is_shortened => (trailing_zeros::code(&named), Some(named)),
        _ => (named, None),
    })
}

/// The m that is taken if neither it nor a polynomial is given.
pub(crate) fn default_m(n: u32, extended: Option<Extended>, largest_symbol: u32) -> u32 {
    let extension = extended.unwrap_or_default() != Extended::None;
    let located = n.saturating_sub(extension.into());
    // Past 16 bits the complaint should be about n, which the user gave, and not about m.
    Field::smallest_m(located.max(largest_symbol) as usize).min(WIDEST)
}

pub(crate) fn sized(
    options: &Options,
    n: Option<u32>,
    largest_symbol: u32,
) -> Result<CodeParams, RequestError> {
    let is_extended = options.extended.unwrap_or_default() != Extended::None;
    let parity = (options.generator.as_deref()).map(|own| generator::parity(own, is_extended));
    let k = options
        .k
        .or(n.zip(parity).map(|(n, parity)| n.saturating_sub(parity)));
    let (Some(n), Some(k)) = (n, k) else {
        return Err(RequestError::NoCode);
    };
    let fitting = default_m(n, options.extended, largest_symbol);
    let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
    let of_polynomial = of_polynomial.filter(|m| (fitting..=WIDEST).contains(m));
    let m = options.m.or(of_polynomial).unwrap_or(fitting);
    Ok(CodeParams::new(n as usize, k as usize, m))
}

pub(crate) fn symbols(
    list: &'static str,
    values: &[u32],
    m: u32,
) -> Result<Vec<Symbol>, CodeError> {
    let m = m.min(WIDEST);
    let symbol = |(place, &value)| {
        Symbol::try_from(value).map_err(|_| CodeError::ListValue {
            list,
            place,
            value,
            m,
        })
    };
    (1..).zip(values).map(symbol).collect()
}

pub(crate) fn numbers(list: &[Symbol]) -> Option<Vec<u32>> {
    Some(list.iter().map(|&value| value.into()).collect())
}
