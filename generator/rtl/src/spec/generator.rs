//! `--generator`: the first root and the root step that a generator polynomial has.

use std::collections::BTreeSet;

use rsforge_codec::{CodeParams, Extension, Field, Symbol};

use super::Options;
use crate::RequestError;

/// n − k for the `coefficients` of g(x). An extension symbol has a root of its own.
pub(super) fn parity(coefficients: &[u32], is_extended: bool) -> u32 {
    (coefficients.len() as u32 + u32::from(is_extended)).saturating_sub(1)
}

/// Sets the roots of `params` to those of g(x), which has these `coefficients`.
pub(super) fn take_roots(
    params: &mut CodeParams,
    coefficients: &[u32],
    options: &Options,
) -> Result<(), RequestError> {
    let field = Field::with_alpha(params.m, params.field_poly, params.alpha)?;
    let exponents = root_exponents(&field, params, coefficients)?;
    let order = field.order() as u32;
    let own_root = u32::from(params.extended == Some(Extension::Low));
    // The roots can be counted upwards or downwards, and a single one in steps of any size.
    let describe = |step: u32| {
        let has = |exponent: u32| exponents.contains(&(exponent % order));
        let mut firsts = exponents.iter().filter(|&&own| !has(own + order - step));
        let lowest = *firsts.next().filter(|_| firsts.next().is_none())?;
        let times_step = |first: &u32| first * step % order == lowest;
        let is_coprime = (2..=step).all(|d| !step.is_multiple_of(d) || !order.is_multiple_of(d));
        let first = is_coprime.then(|| (0..order).find(times_step)).flatten()?;
        Some(((first + order - own_root) % order, step))
    };
    let is_given = |&(first, step): &(u32, u32)| {
        options.first_root.is_none_or(|own| own % order == first)
            && options.root_step.is_none_or(|own| own == step)
    };
    let found = (1..order).find_map(describe);
    let (first_root, root_step) = found.ok_or(RequestError::GeneratorRoots {
        poly: field.poly(),
        found: exponents.len(),
        degree: exponents.len(),
    })?;
    let steps = options.root_step.filter(|step| (1..order).contains(step));
    let steps = steps.into_iter().chain([root_step, order - root_step]);
    (params.first_root, params.root_step) =
        (steps.filter_map(describe).find(is_given)).ok_or(RequestError::GeneratorDiffers {
            first_root,
            root_step,
        })?;
    Ok(())
}

/// The logarithms of the roots, if g(x) has as many different ones as the code needs.
fn root_exponents(
    field: &Field,
    params: &CodeParams,
    coefficients: &[u32],
) -> Result<BTreeSet<u32>, RequestError> {
    let (count, degree) = (coefficients.len(), coefficients.len().saturating_sub(1));
    let needed = params.n.saturating_sub(params.k) + usize::from(params.extended.is_none());
    if count != needed || degree == 0 {
        let needed = needed.max(2);
        return Err(RequestError::GeneratorLength { count, needed });
    }
    if coefficients[0] != 1 {
        let first = coefficients[0];
        return Err(RequestError::GeneratorNotMonic { first });
    }
    if let Some(&value) = coefficients
        .iter()
        .find(|&&own| own as usize > field.order())
    {
        let m = field.m();
        return Err(RequestError::GeneratorValue { value, m });
    }
    let is_root = |&exponent: &u32| {
        let x = field.exp(exponent.into());
        let horner = |sum, &own: &u32| field.mul(sum, x) ^ own as Symbol;
        coefficients.iter().fold(0, horner) == 0
    };
    let exponents = BTreeSet::from_iter((0..field.order() as u32).filter(is_root));
    match exponents.len() {
        found if found == degree => Ok(exponents),
        found => Err(RequestError::GeneratorRoots {
            poly: field.poly(),
            found,
            degree,
        }),
    }
}

#[cfg(test)]
mod tests {
    use crate::{Builder, Extended, Spec};

    #[test]
    fn the_generator_of_a_code_names_that_code_again() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let m = rng.u32(3..=7);
            let (order, extended) = ((1 << m) - 1, rng.usize(..3));
            let n = rng.u32(3..=order);
            let k = rng.u32(1..n - u32::from(extended > 0));
            let extended = [Extended::None, Extended::Low, Extended::High][extended];
            let sizes = Builder::new().n(n).m(m).extended(extended);
            let (first, step) = (rng.u32(..order), rng.u32(1..order));
            let by_roots = sizes.clone().k(k).first_root(first).root_step(step);
            let Ok(spec) = Spec::new(by_roots.options.clone()) else {
                continue;
            };
            let g = spec.generator().unwrap();
            let g = Vec::from_iter(g.into_iter().map(u32::from));
            let both = Spec::new(by_roots.generator(g.clone()).options).unwrap();
            assert_eq!(both.code().params(), spec.code().params());
            let named = Spec::new(sizes.generator(g).options).unwrap();
            assert_eq!(
                (named.code().k(), named.generator()),
                (k as usize, spec.generator())
            );
            assert_eq!(
                Spec::new(named.options()).unwrap().options(),
                named.options()
            );
        }
    }
}
