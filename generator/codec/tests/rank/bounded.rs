//! One word, up to half the distance.

use fastrand::Rng;
use rsforge_codec::{Algorithm, Code, Family, Symbol};

use crate::support::{code, error, independent, outer, random_code, rank, sum, symbols};

/// The definition: Σ fᵢ·x^(2^i) at the locators.
fn evaluate(code: &Code, coefficients: &[Symbol]) -> Vec<Symbol> {
    let Family::Gabidulin { locators } = &code.params().family else {
        unreachable!()
    };
    let term = |x, (i, &f): (usize, &Symbol)| code.field().mul(f, code.field().pow(x, 1 << i));
    let value = |&x| {
        coefficients
            .iter()
            .enumerate()
            .fold(0, |sum, c| sum ^ term(x, c))
    };
    locators.iter().map(value).collect()
}

fn nibbles(number: usize, count: usize) -> Vec<Symbol> {
    (0..count)
        .map(|i| (number >> (4 * i) & 15) as Symbol)
        .collect()
}

#[test]
fn the_encoder_gives_the_values_of_a_linearized_polynomial() {
    let mut random = Rng::with_seed(1);
    for m in (3..=16).cycle().take(140) {
        let code = random_code(m, 1, &mut random);
        let codeword = evaluate(&code, &symbols(code.k(), m, &mut random));
        assert_eq!(
            code.encode(&codeword[..code.k()]),
            codeword,
            "{:?}",
            code.params()
        );
    }
}

#[test]
fn every_word_of_length_4_over_gf16_goes_to_its_nearest_codeword() {
    let ranks: Vec<usize> = (0..1 << 16)
        .map(|word| rank(&nibbles(word, 4), 1))
        .collect();
    for k in 1..4 {
        let code = code(4, k, 4);
        let number =
            |word: Vec<Symbol>| word.iter().rfold(0, |high, &x| high << 4 | usize::from(x));
        let codewords = (0..1 << (4 * k)).map(|f| number(evaluate(&code, &nibbles(f, k))));
        let codewords: Vec<usize> = codewords.collect();
        for received in 0..1 << 16 {
            let distances = codewords.iter().map(|&c| (ranks[c ^ received], c));
            let nearest = distances
                .min()
                .filter(|&(distance, _)| distance <= code.t());
            let mut word = nibbles(received, 4);
            let corrected = code.decode(&mut word);
            let expected = nearest.map_or((None, received), |(distance, c)| (Some(distance), c));
            assert_eq!(
                (corrected, number(word)),
                expected,
                "k = {k}, {received:#x}"
            );
        }
    }
}

#[test]
fn errors_and_erasures_are_corrected_exactly() {
    let (mut random, mut others) = (Rng::with_seed(2), 0);
    for m in (3..=16).cycle().take(280) {
        let code = random_code(m, 1, &mut random);
        for weight in (0..=code.n()).cycle().take(40) {
            let sent = code.encode(&symbols(code.k(), m, &mut random));
            let mut received = sum(&sent, &error(&code, 1, weight, &mut random));
            let count = if random.bool() {
                0
            } else {
                random.usize(..=code.distance())
            };
            let erased = random.choose_multiple(0..code.n(), count);
            erased
                .iter()
                .for_each(|&i| received[i] = symbols(1, m, &mut random)[0]);
            let is_near = |word: &[Symbol]| {
                let mut difference = sum(word, &received);
                erased.iter().for_each(|&i| difference[i] = 0);
                2 * rank(&difference, 1) + erased.len() <= code.parity()
            };
            let mut word = received.clone();
            let corrected = code.decode_errata(&mut word, &erased, Algorithm::Ribm);
            assert!(
                !is_near(&sent) || word == sent && corrected.is_some(),
                "{:?}",
                code.params()
            );
            match corrected {
                None => assert_eq!(word, received),
                Some(weight) => {
                    assert!(is_near(&word) && word == code.encode(&word[..code.k()]));
                    assert_eq!(weight, rank(&sum(&word, &received), 1));
                    others += usize::from(word != sent);
                }
            }
        }
    }
    assert!(others > 100, "{others} words came near another codeword");
}

#[test]
fn known_rows_and_columns_cost_one_check_each() {
    let (mut random, mut failures) = (Rng::with_seed(3), 0);
    for m in (3..=16).cycle().take(4000) {
        let code = random_code(m, 1, &mut random);
        let (n, r) = (code.n(), code.parity());
        let x = random.usize(..=r);
        let y = random.usize(..=r - x);
        let (mut rows, mut columns) = (
            independent(x, 1, n as u32, &mut random),
            independent(y, 1, m, &mut random),
        );
        let sent = code.encode(&symbols(code.k(), m, &mut random));
        let on_rows = outer(&symbols(x, m, &mut random), &rows, n, 1);
        let on_columns = outer(&columns, &symbols(y, n as u32, &mut random), n, 1);
        // The spaces may be given by any vectors that span them.
        rows.extend([0, rows.iter().fold(0, |sum, row| sum ^ row)]);
        columns.extend(columns.clone());
        for beyond in [0, 1] {
            let unknown = error(&code, 1, (r - x - y) / 2 + beyond, &mut random);
            let received = sum(&sum(&sent, &unknown), &sum(&on_rows, &on_columns));
            let mut word = received.clone();
            let corrected = code.decode_with_spaces(&mut word, &rows, &columns);
            assert!(beyond == 1 || word == sent, "{x} {y} {:?}", code.params());
            match corrected {
                None => assert!(beyond == 1 && word == received),
                Some(weight) => {
                    assert_eq!(word, code.encode(&word[..code.k()]));
                    assert_eq!(weight, rank(&sum(&word, &received), 1));
                }
            }
            failures += usize::from(corrected.is_none());
        }
        let too_many = independent(r + 1, 1, m, &mut random);
        assert_eq!(
            code.decode_with_spaces(&mut sent.clone(), &[], &too_many),
            None
        );
    }
    assert!(failures > 1000, "{failures}");
}
