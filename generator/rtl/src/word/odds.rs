//! How often more errors than t go unmarked. It follows from the weights of an MDS code.

use crate::Spec;

/// The share of all patterns of `errors` wrong symbols, more than t, that lie within t of another
/// codeword.
pub fn miscorrected(spec: &Spec, errors: usize) -> f64 {
    let (n, t) = (spec.padded_symbols(), spec.t());
    let (q, distance) = (
        (spec.code.field().order() + 1) as f64,
        spec.code.distance() - spec.puncture,
    );
    let power = |base: f64, exponent: usize| base.powi(exponent as i32);
    let codewords = |weight: usize| {
        let term = |j| power(-1.0, j) * binomial(weight - 1, j) * power(q, weight - distance - j);
        binomial(n, weight) * (q - 1.0) * (0..=weight - distance).map(term).sum::<f64>()
    };
    // From a codeword to the pattern, symbols are cleared, changed to another value, or set.
    let mut patterns = 0.0;
    for weight in distance..=n.min(errors + t) {
        for cleared in weight.saturating_sub(errors)..=t.min(weight) {
            let set = errors + cleared - weight;
            for changed in (0..=t).filter(|changed| cleared + changed + set <= t) {
                patterns += codewords(weight)
                    * binomial(weight, cleared)
                    * (binomial(weight - cleared, changed) * power(q - 2.0, changed))
                    * (binomial(n - weight, set) * power(q - 1.0, set));
            }
        }
    }
    patterns / (binomial(n, errors) * power(q - 1.0, errors))
}

fn binomial(all: usize, chosen: usize) -> f64 {
    (0..chosen).fold(1.0, |ways, i| {
        ways * all.saturating_sub(i) as f64 / (i + 1) as f64
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Builder;

    #[test]
    fn the_shares_are_those_of_a_count_over_every_word() {
        for (n, k, puncture) in [(5, 3, 0), (6, 2, 0), (6, 3, 0), (7, 1, 1), (4, 3, 0)] {
            let options = Builder::new().n(n).k(k).m(3).puncture(puncture).options;
            let spec = Spec::new(options).unwrap();
            let sent = spec.frame_symbols();
            let mut counts = vec![[0.0; 2]; sent + 1];
            for number in 0..1usize << (3 * sent) {
                let mut word = Vec::from_iter((0..sent).map(|i| (number >> (3 * i) & 7) as u16));
                let weight = word.iter().filter(|&&symbol| symbol != 0).count();
                let result = spec.frames().decode(&mut word, &[], spec.code.parity());
                counts[weight][usize::from(result[0].is_some())] += 1.0;
            }
            for errors in [spec.t() + 1, spec.t() + 2] {
                let [marked, unmarked] = counts[errors];
                let counted = unmarked / (marked + unmarked);
                let difference = miscorrected(&spec, errors) - counted;
                assert!(difference.abs() < 1e-12, "({n},{k}), {errors}: {counted}");
            }
        }
    }
}
