//! How often more errors than t go unmarked. It follows from the weights of the codewords.

use crate::Spec;

/// Of a binary code's bits times its cosets, up to which its codewords are counted.
const MOST_WORK: usize = 1 << 23;

/// Whether [`miscorrected`] is exact.
pub fn knows_weights(spec: &Spec) -> bool {
    let cosets = 1usize.checked_shl(spec.code.parity() as u32);
    !spec.is_binary() || cosets.is_some_and(|cosets| cosets <= MOST_WORK / spec.code.n())
}

/// How many codewords a binary code has of each weight up to `most`.
fn binary_weights(spec: &Spec, most: usize) -> Vec<f64> {
    let (code, n, r) = (&spec.code, spec.code.n(), spec.code.parity());
    if !knows_weights(spec) {
        let share = |weight: usize| match code.checks_weight() {
            true => 2.0 * ((weight + 1) % 2) as f64,
            false => 1.0,
        };
        let estimate = |weight| share(weight) * binomial(n, weight) * 0.5f64.powi(r as i32);
        return (0..=most).map(estimate).collect();
    }
    let number = |bits: &Vec<u16>| {
        bits.iter()
            .fold(0, |high, &bit| high << 1 | usize::from(bit))
    };
    let of_message = code.unit_parities(code.k());
    let columns = of_message
        .iter()
        .map(number)
        .chain((0..r).map(|bit| 1 << bit));
    // For each weight and each coset, the words that have both among the bits so far.
    let mut counts = vec![vec![0.0; 1 << r]; most + 1];
    counts[0][0] = 1.0;
    for column in columns {
        for weight in (1..=most).rev() {
            let (lighter, own) = counts.split_at_mut(weight);
            let lighter = &lighter[weight - 1];
            (own[0].iter_mut().enumerate())
                .for_each(|(coset, own)| *own += lighter[coset ^ column]);
        }
    }
    counts.into_iter().map(|cosets| cosets[0]).collect()
}

/// The share of all patterns of `errors` wrong symbols, more than t, that lie within t of another
/// codeword.
pub fn miscorrected(spec: &Spec, errors: usize) -> f64 {
    let (n, t) = (spec.padded_symbols(), spec.t());
    let (q, distance) = (
        f64::from(spec.code.largest_symbol()) + 1.0,
        spec.code.distance() - spec.puncture,
    );
    let power = |base: f64, exponent: usize| base.powi(exponent as i32);
    let counted = spec.is_binary().then(|| binary_weights(spec, errors + t));
    let codewords = |weight: usize| {
        if let Some(counted) = &counted {
            return counted[weight];
        }
        // Those of an MDS code follow from its size.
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
        let codes = [(5, 3, 0), (6, 2, 0), (6, 3, 0), (7, 1, 1), (4, 3, 0)]
            .map(|(n, k, puncture)| Builder::new().n(n).k(k).m(3).puncture(puncture));
        let binary = Builder::new().family(crate::Family::Bch).k(6).t(2);
        for code in codes
            .into_iter()
            .chain([binary.clone(), binary.overall_parity(true)])
        {
            let spec = Spec::new(code.options).unwrap();
            let (sent, bits) = (spec.frame_symbols(), spec.element_bits());
            let symbol =
                |number: usize, i| (number >> (bits * i)) as u16 & spec.code.largest_symbol();
            let mut counts = vec![[0.0; 2]; sent + 1];
            for number in 0..1usize << (bits * sent) {
                let mut word = Vec::from_iter((0..sent).map(|i| symbol(number, i)));
                let weight = word.iter().filter(|&&symbol| symbol != 0).count();
                let result = spec.frames().decode(&mut word, &[], spec.code.parity());
                counts[weight][usize::from(result[0].is_some())] += 1.0;
            }
            for errors in [spec.t() + 1, spec.t() + 2] {
                let [marked, unmarked] = counts[errors];
                let counted = unmarked / (marked + unmarked);
                let difference = miscorrected(&spec, errors) - counted;
                assert!(
                    difference.abs() < 1e-12,
                    "{}, {errors}: {counted}",
                    spec.title()
                );
            }
        }
    }
}
