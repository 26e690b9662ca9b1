//! The parameters of a Gabidulin code, and their checks.

use super::Span;
use crate::family::{check_list, check_parity};
use crate::{CodeError, CodeParams, Family, Field, Symbol};

impl CodeParams {
    /// The Gabidulin code over the default field of `m` bits whose locators are α^0 to α^(n−1).
    pub fn gabidulin(n: usize, k: usize, m: u32) -> Self {
        let locators = (0..Symbol::BITS).take(n).map(|i| 1 << i).collect();
        Self {
            family: Family::Gabidulin { locators },
            ..Self::new(n, k, m)
        }
    }
}

pub(crate) fn check_locators(
    locators: &[Symbol],
    params: &CodeParams,
    field: &Field,
) -> Result<(), CodeError> {
    let &CodeParams { n, m, .. } = params;
    if n > m as usize {
        return Err(CodeError::LongerThanWide { n, m });
    }
    check_parity(params)?;
    check_list("locators", locators, params, field)?;
    let mut span = Span::default();
    for (index, &value) in locators.iter().enumerate() {
        if let Some(relation) = span.insert(value.into(), 1 << index) {
            let others = (0..index).filter(|other| relation >> other & 1 == 1);
            return Err(CodeError::DependentLocator {
                place: index + 1,
                value,
                sum: others.map(|other| locators[other]).collect(),
            });
        }
    }
    Ok(())
}
