//! Errors with chosen syndromes, to steer the solver into corners that chance rarely reaches.

use rsforge_codec::{Code, Field, Symbol};

/// Errors as (degree, value in the field). A degree of n or more lies in the shortened part.
pub(crate) type Errors = Vec<(usize, Symbol)>;

/// The locator at `degree`, and its weight in the first syndrome.
fn column(code: &Code, degree: usize) -> (Symbol, Symbol) {
    if code.is_listed() {
        let index = code.n() - 1 - degree;
        return (code.locator(index, 0), code.check(0, index, 0));
    }
    (
        code.beta(degree as i64),
        code.field().pow(code.root(0), degree as i64),
    )
}

pub(crate) fn syndromes(code: &Code, errors: &[(usize, Symbol)]) -> Vec<Symbol> {
    let field = code.field();
    let mut sums = vec![0; code.parity()];
    for &(degree, value) in errors {
        let (locator, weight) = column(code, degree);
        let mut term = field.mul(value, weight);
        for sum in &mut sums {
            *sum ^= term;
            term = field.mul(term, locator);
        }
    }
    sums
}

/// Those of a word at neighbouring roots, also where the code keeps only the odd ones.
pub(crate) fn every_syndrome(code: &Code, word: &[Symbol]) -> Vec<Symbol> {
    let kept = code.syndromes(word, code.n() - 1);
    match code.bch() {
        Some(_) => with_squares(code.field(), &kept),
        None => kept,
    }
}

/// S1, S2, S3 and so on, from the `odd` ones of a binary word.
pub(crate) fn with_squares(field: &Field, odd: &[Symbol]) -> Vec<Symbol> {
    let mut all = Vec::new();
    for (half, &own) in odd.iter().enumerate() {
        all.push(own);
        all.push(field.mul(all[half], all[half]));
    }
    all
}

/// Errors at `degrees` whose first `degrees.len()` syndromes are those of `wanted`.
pub(crate) fn with_syndromes(code: &Code, degrees: &[usize], wanted: &[Symbol]) -> Errors {
    let field = code.field();
    let locator = |degree: usize| column(code, degree).0;
    // The product of all (x + locator), highest coefficient first.
    let mut product = vec![1];
    for &degree in degrees {
        product.push(0);
        for i in (1..product.len()).rev() {
            product[i] ^= field.mul(product[i - 1], locator(degree));
        }
    }
    // Without its own factor, that product picks one error out of the syndromes.
    let value = |degree: usize| {
        let (x, mut coefficient, mut sum, mut scale) = (locator(degree), 0, 0, 0);
        for (&high, &syndrome) in product.iter().zip(wanted[..degrees.len()].iter().rev()) {
            coefficient = field.mul(coefficient, x) ^ high;
            sum ^= field.mul(coefficient, syndrome);
            scale = field.mul(scale, x) ^ coefficient;
        }
        let weight = column(code, degree).1;
        field.mul(sum, field.inv(field.mul(scale, weight)))
    };
    degrees
        .iter()
        .map(|&degree| (degree, value(degree)))
        .collect()
}

/// The same for a short code of any family, by elimination. There are n − k `degrees`.
pub(crate) fn solve_checks(code: &Code, degrees: &[usize], wanted: &[Symbol]) -> Errors {
    let (field, last) = (code.field(), code.n() - 1);
    let equation = |(row, &sum): (usize, &Symbol)| -> Vec<Symbol> {
        let weights = degrees
            .iter()
            .map(|degree| code.check(row, last - degree, last));
        weights.chain([sum]).collect()
    };
    let mut equations: Vec<_> = wanted.iter().enumerate().map(equation).collect();
    // The first checks on as many symbols are independent, so no pivot is zero.
    for place in 0..degrees.len() {
        let scale = field.inv(equations[place][place]);
        let pivot = Vec::from_iter(equations[place].iter().map(|&x| field.mul(x, scale)));
        for equation in &mut equations {
            let factor = equation[place];
            equation
                .iter_mut()
                .zip(&pivot)
                .for_each(|(x, &p)| *x ^= field.mul(factor, p));
        }
        equations[place] = pivot;
    }
    let values = equations.iter().map(|equation| equation[degrees.len()]);
    degrees.iter().copied().zip(values).collect()
}

/// The discrepancy at each step of the textbook Berlekamp–Massey algorithm, and its final length.
pub(crate) fn discrepancies(code: &Code, syndromes: &[Symbol]) -> (Vec<Symbol>, usize) {
    let field = code.field();
    let mut locator = vec![0; syndromes.len() + 1];
    locator[0] = 1;
    let mut helper = locator.clone();
    let mut length = 0;
    let mut all = Vec::new();
    for step in 0..syndromes.len() {
        let terms = locator.iter().zip(syndromes[..=step].iter().rev());
        let discrepancy = terms.fold(0, |sum, (&a, &b)| sum ^ field.mul(a, b));
        let swap = discrepancy != 0 && 2 * length <= step;
        helper.rotate_right(1);
        for (own, old) in locator.iter_mut().zip(&mut helper) {
            let before = *own;
            *own ^= field.mul(discrepancy, *old);
            if swap {
                *old = field.mul(before, field.inv(discrepancy));
            }
        }
        if swap {
            length = step + 1 - length;
        }
        all.push(discrepancy);
    }
    (all, length)
}

/// Whether a discrepancy is zero where it would have lengthened the locator, and a later one is not.
pub(crate) fn has_zero_discrepancy(code: &Code, syndromes: &[Symbol]) -> bool {
    let (all, length) = discrepancies(code, syndromes);
    all.iter()
        .step_by(2)
        .take(length)
        .any(|&discrepancy| discrepancy == 0)
}

/// Changes the first error's value so that the discrepancy at the even `step` is zero, if one does.
///
/// The product of the even discrepancies is a Hankel determinant, which is affine in each value.
pub(crate) fn cancel_discrepancy(code: &Code, errors: &mut Errors, step: usize) {
    let field = code.field();
    let mut determinant = |value| {
        errors[0].1 = value;
        let (all, _) = discrepancies(code, &syndromes(code, errors)[..=step]);
        all.iter()
            .step_by(2)
            .fold(1, |product, &factor| field.mul(product, factor))
    };
    let (constant, at_one) = (determinant(0), determinant(1));
    errors[0].1 = field.mul(constant, field.inv(constant ^ at_one));
}

/// The dimension of the space that equally long `vectors` span.
pub(crate) fn rank(field: &Field, mut vectors: Vec<Vec<Symbol>>) -> usize {
    let mut rank = 0;
    while let Some(pivot) = vectors.pop() {
        let Some(place) = pivot.iter().position(|&entry| entry != 0) else {
            continue;
        };
        rank += 1;
        for vector in &mut vectors {
            let factor = field.mul(vector[place], field.inv(pivot[place]));
            for (entry, &above) in vector.iter_mut().zip(&pivot) {
                *entry ^= field.mul(factor, above);
            }
        }
    }
    rank
}

#[cfg(test)]
mod tests {
    use rsforge_codec::CodeParams;

    use super::*;

    fn code() -> Code {
        let mut params = CodeParams::new(100, 87, 12);
        (params.first_root, params.root_step) = (5, 11);
        Code::new(params).unwrap()
    }

    #[test]
    fn errors_have_the_syndromes_that_were_asked_for() {
        let code = code();
        let wanted: Vec<Symbol> = (0..13).map(|i| i * 301).collect();
        let errors = with_syndromes(
            &code,
            &(0..13).map(|i| i * 7 + 2).collect::<Vec<_>>(),
            &wanted,
        );
        let mut word = vec![0; 100];
        for &(degree, value) in &errors {
            word[99 - degree] = value;
        }
        assert_eq!(code.syndromes(&word, 99), wanted);
        assert_eq!(syndromes(&code, &errors), wanted);
    }

    #[test]
    fn a_discrepancy_can_be_cancelled_in_a_correctable_word() {
        let code = code();
        for step in [0, 2, 4, 6, 8] {
            let mut errors: Errors = (1..=6).map(|i| (i * i * 2, (i * 517) as Symbol)).collect();
            assert!(!has_zero_discrepancy(&code, &syndromes(&code, &errors)));
            cancel_discrepancy(&code, &mut errors, step);
            let syndromes = syndromes(&code, &errors);
            let (all, length) = discrepancies(&code, &syndromes);
            assert_eq!((all[step], length), (0, 6));
            assert!(has_zero_discrepancy(&code, &syndromes));
        }
    }
}
