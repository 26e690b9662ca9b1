//! The model against definitions: long multiplication, and brute force on tiny codes.

use std::collections::HashMap;

use rsforge_codec::{Basis, Code, CodeParams, Field, Symbol};

fn words(length: usize, m: u32) -> impl Iterator<Item = Vec<Symbol>> {
    let symbol = move |index: u32, i: usize| (index >> (i as u32 * m) & ((1 << m) - 1)) as Symbol;
    (0..1u32 << (length as u32 * m)).map(move |x| (0..length).map(|i| symbol(x, i)).collect())
}

fn distance(a: &[Symbol], b: &[Symbol]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

fn added(a: &[Symbol], b: &[Symbol]) -> Vec<Symbol> {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

/// What each solver makes of a word, as the corrected word and the number of errors.
fn verdicts(code: &Code, word: &[Symbol], origin: usize) -> Vec<Option<(Vec<Symbol>, usize)>> {
    let syndromes = code.syndromes(word, origin);
    let solutions = code.solve_closed_form(&syndromes).into_iter().chain([
        code.solve_ribm(&syndromes),
        code.solve_epibma(&syndromes).solution(code),
        code.solve_epibma_aligned(&syndromes),
    ]);
    solutions
        .map(|solution| code.search(&solution, origin))
        .map(|search| {
            search
                .corrected
                .map(|count| (added(word, &search.errors), count))
        })
        .collect()
}

#[test]
fn products_equal_long_multiplication() {
    let mut rng = fastrand::Rng::with_seed(1);
    for m in 3..=16 {
        let poly = Field::default_poly(m).unwrap();
        let field = Field::new(m, poly).unwrap();
        for _ in 0..500 {
            let (a, b) = (rng.u32(..1 << m), rng.u32(..1 << m));
            let long = (0..m).fold(0, |sum, i| sum ^ ((b >> i & 1) * (a << i)));
            let reduced = (0..m)
                .rev()
                .fold(long, |x, i| x ^ ((x >> (m + i) & 1) * (poly << i)));
            let (a, b) = (a as Symbol, b as Symbol);
            assert_eq!(u32::from(field.mul(a, b)), reduced);
            assert_eq!(field.mul(a, field.inv(a)), Symbol::from(a != 0));
        }
    }
}

#[test]
fn exactly_the_primitive_polynomials_make_a_field() {
    // φ(2^m − 1) / m
    for (m, primitive) in [(3, 2), (4, 2), (5, 6), (6, 6), (7, 18), (8, 16), (10, 60)] {
        assert_eq!(
            (0..4 << m)
                .filter(|&poly| Field::new(m, poly).is_ok())
                .count(),
            primitive
        );
    }
}

#[test]
fn every_word_of_tiny_codes_decodes_as_brute_force_says() {
    for (n, k) in [
        (2, 1),
        (4, 3),
        (3, 1),
        (5, 3),
        (4, 1),
        (5, 2),
        (5, 1),
        (6, 2),
        (6, 1),
    ] {
        let mut params = CodeParams::new(n, k, 3);
        (params.first_root, params.root_step) = (n as u32, k as u32);
        let code = Code::new(params).unwrap();
        let light: Vec<_> = words(n, 3)
            .filter(|e| distance(e, &vec![0; n]) <= code.t())
            .collect();
        let mut nearest = HashMap::new();
        for codeword in words(k, 3).map(|message| code.encode(&message)) {
            for word in light.iter().map(|error| added(&codeword, error)) {
                let found = (codeword.clone(), distance(&word, &codeword));
                assert!(nearest.insert(word, found).is_none(), "spheres overlap");
            }
        }
        for (index, word) in words(n, 3).enumerate() {
            for verdict in verdicts(&code, &word, index % n) {
                assert_eq!(
                    verdict.as_ref(),
                    nearest.get(&word),
                    "RS({n},{k}) on {word:?}"
                );
            }
        }
    }
}

#[test]
fn random_codes_correct_t_errors_and_pass_only_near_codewords() {
    let mut rng = fastrand::Rng::with_seed(2);
    for round in 0..600 {
        let m = 3 + round % 14;
        let n = rng.usize(2..(1usize << m).min(120));
        let most_parity = if rng.bool() { 6 } else { n };
        let mut params = CodeParams::new(n, n - rng.usize(1..n.min(most_parity)), m);
        params.first_root = rng.u32(..(1 << m) - 1);
        params.root_step = 1 << rng.u32(..m);
        let code = Code::new(params).unwrap();
        let largest = code.field().order() as Symbol;
        let sent = code.encode(
            &(0..code.k())
                .map(|_| rng.u16(..=largest))
                .collect::<Vec<_>>(),
        );
        for weight in [0, 1, code.t(), code.t() + 1, rng.usize(..=n)] {
            let mut received = sent.clone();
            for position in rng.choose_multiple(0..n, weight) {
                received[position] ^= rng.u16(1..=largest);
            }
            let mut word = received.clone();
            let corrected = code.decode(&mut word);
            assert_eq!(distance(&word, &received), corrected.unwrap_or(0));
            if weight <= code.t() {
                assert_eq!(word, sent);
            } else if let Some(count) = corrected {
                assert!(count <= code.t());
                assert_eq!(code.encode(&word[..code.k()]), word);
            }
            for verdict in verdicts(&code, &received, rng.usize(..n)) {
                assert_eq!(verdict, corrected.map(|count| (word.clone(), count)));
            }
        }
    }
}

#[test]
fn the_dual_basis_is_the_one_of_ccsds() {
    let mut params = CodeParams::new(255, 223, 8);
    (params.field_poly, params.basis) = (0x187, Basis::Dual);
    let code = Code::new(params).unwrap();
    assert_eq!(
        [0x01, 0x02, 0x80].map(|u| code.to_wire(u)),
        [0x7b, 0xaf, 0x8d]
    );
    assert!((0..256).all(|u| code.to_field(code.to_wire(u)) == u));
}
