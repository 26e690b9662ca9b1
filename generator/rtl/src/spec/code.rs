//! The options that name the code itself, with their defaults filled in.

use rsforge_codec::{CodeError, CodeParams, Extension, Field, Symbol};

use super::{Basis, Extended, Family, Options};
use crate::RequestError;

const WIDEST: u32 = 16;

pub(super) fn params(options: &Options) -> Result<CodeParams, RequestError> {
    let family = options.family.unwrap_or_default();
    let lists = [
        (
            "--locators",
            options.locators.is_some() && family != Family::Gabidulin,
        ),
        ("--multipliers", options.multipliers.is_some()),
    ];
    if let Some((list, _)) = lists.iter().find(|(_, given)| *given)
        && family != Family::Grs
    {
        return Err(RequestError::ListWithoutFamily { list });
    }
    let mut params = match family {
        Family::Rs => sized(options, options.n, 0)?,
        Family::Grs => generalized(options)?,
        Family::Ext5 => five_times_extended(options)?,
        Family::Gabidulin => gabidulin(options)?,
    };
    params.field_poly = options.field_poly.unwrap_or(params.field_poly);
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
    Ok(params)
}

/// The m that is taken if neither it nor a polynomial is given.
pub(super) fn default_m(n: u32, extended: Option<Extended>, largest_symbol: u32) -> u32 {
    let extension = extended.unwrap_or_default() != Extended::None;
    let located = n.saturating_sub(extension.into());
    // Past 16 bits the complaint should be about n, which the user gave, and not about m.
    Field::smallest_m(located.max(largest_symbol) as usize).min(WIDEST)
}

fn sized(
    options: &Options,
    n: Option<u32>,
    largest_symbol: u32,
) -> Result<CodeParams, RequestError> {
    let (Some(n), Some(k)) = (n, options.k) else {
        return Err(RequestError::NoCode);
    };
    let fitting = default_m(n, options.extended, largest_symbol);
    let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
    let of_polynomial = of_polynomial.filter(|m| (fitting..=WIDEST).contains(m));
    let m = options.m.or(of_polynomial).unwrap_or(fitting);
    Ok(CodeParams::new(n as usize, k as usize, m))
}

fn generalized(options: &Options) -> Result<CodeParams, RequestError> {
    let locators = options.locators.as_ref().ok_or(RequestError::NoLocators)?;
    let ones = vec![1; locators.len()];
    let multipliers = options.multipliers.as_ref().unwrap_or(&ones);
    let largest = locators.iter().chain(multipliers).max().copied();
    let n = options.n.or(Some(locators.len() as u32));
    let mut params = sized(options, n, largest.unwrap_or(0))?;
    params.family = rsforge_codec::Family::Generalized {
        locators: symbols("locators", locators, params.m)?,
        multipliers: symbols("multipliers", multipliers, params.m)?,
    };
    Ok(params)
}

fn five_times_extended(options: &Options) -> Result<CodeParams, RequestError> {
    let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
    let of_length = options.k.map(|k| Field::smallest_m(k as usize));
    let m = options
        .m
        .or(of_polynomial)
        .or(of_length)
        .ok_or(RequestError::NoWidth)?;
    let order = (1 << m.min(WIDEST)) - 1;
    let (n, k) = (options.n.unwrap_or(order + 5), options.k.unwrap_or(order));
    let mut params = CodeParams::new(n as usize, k as usize, m);
    params.family = rsforge_codec::Family::FiveTimesExtended;
    Ok(params)
}

/// The narrowest field that has `n` independent locators, of which this is the largest.
pub(super) fn gabidulin_m(n: u32, largest_locator: u32) -> u32 {
    Field::smallest_m(largest_locator as usize)
        .max(n)
        .min(WIDEST)
}

fn gabidulin(options: &Options) -> Result<CodeParams, RequestError> {
    let locators = options.locators.as_deref();
    let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
    let m = options.m.or(of_polynomial);
    let n = options.n.or(locators.map(|list| list.len() as u32)).or(m);
    let (Some(n), Some(k)) = (n, options.k) else {
        return Err(RequestError::NoCode);
    };
    let largest = locators.into_iter().flatten().max().copied();
    let m = m.unwrap_or(gabidulin_m(n, largest.unwrap_or(0)));
    let mut params = CodeParams::gabidulin(n as usize, k as usize, m);
    if let Some(locators) = locators {
        let locators = symbols("locators", locators, m)?;
        params.family = rsforge_codec::Family::Gabidulin { locators };
    }
    Ok(params)
}

fn symbols(list: &'static str, values: &[u32], m: u32) -> Result<Vec<Symbol>, CodeError> {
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
