//! Errors with erasures, and the other families, against their definitions and brute force.

use std::collections::HashMap;

use fastrand::Rng;
use rsforge_codec::{Algorithm, Code, CodeParams, Extension, Family, Frames, Symbol};

const ALGORITHMS: [Algorithm; 2] = [Algorithm::Ribm, Algorithm::Euclid];

fn code(n: usize, k: usize, m: u32, change: impl FnOnce(&mut CodeParams)) -> Code {
    let mut params = CodeParams::new(n, k, m);
    change(&mut params);
    Code::new(params).unwrap()
}

fn generalized(n: usize, k: usize, m: u32, rng: &mut Rng) -> Code {
    let mut locators = rng.choose_multiple(1..1 << m, n);
    rng.shuffle(&mut locators);
    let multipliers = (0..n).map(|_| rng.u16(1..1 << m)).collect();
    code(n, k, m, |p| {
        p.family = Family::Generalized {
            locators,
            multipliers,
        }
    })
}

fn ext5(m: u32) -> Code {
    code((1 << m) + 4, (1 << m) - 1, m, |p| {
        p.family = Family::FiveTimesExtended
    })
}

fn random(code: &Code, length: usize, rng: &mut Rng) -> Vec<Symbol> {
    (0..length)
        .map(|_| rng.u16(..=code.field().order() as Symbol))
        .collect()
}

fn members(set: u32, n: usize) -> Vec<usize> {
    (0..n).filter(|index| set >> index & 1 == 1).collect()
}

/// 2e + x.
fn weight(word: &[Symbol], erased: &[usize], codeword: &[Symbol]) -> usize {
    let errors = (0..word.len()).filter(|i| word[*i] != codeword[*i] && !erased.contains(i));
    2 * errors.count() + erased.len()
}

fn decoded(
    code: &Code,
    word: &[Symbol],
    erased: &[usize],
    algorithm: Algorithm,
) -> Option<Vec<Symbol>> {
    let mut result = word.to_vec();
    let changed = code.decode_errata(&mut result, erased, algorithm);
    let differences = result.iter().zip(word).filter(|(a, b)| a != b).count();
    assert_eq!(differences, changed.unwrap_or(0));
    changed.map(|_| result)
}

fn value(code: &Code, word: &[Symbol], x: Symbol) -> Symbol {
    word.iter()
        .fold(0, |sum, symbol| code.field().mul(sum, x) ^ symbol)
}

#[test]
fn each_family_has_the_codewords_of_its_definition() {
    let rng = &mut Rng::with_seed(1);
    for (end, own_root) in [(Extension::Low, 0), (Extension::High, 4)] {
        let code = code(16, 11, 4, |p| {
            (p.extended, p.first_root, p.root_step) = (Some(end), 3, 2)
        });
        let word = code.encode(&random(&code, 11, rng));
        for i in 0..5 {
            let root = code.field().exp(2 * (3 + i));
            assert_eq!(
                value(&code, &word[..15], root),
                if i == own_root { word[15] } else { 0 }
            );
        }
    }

    let code = generalized(12, 5, 5, rng);
    let (field, word) = (code.field(), code.encode(&random(&code, 5, rng)));
    let Family::Generalized {
        locators,
        multipliers,
    } = &code.params().family
    else {
        unreachable!()
    };
    for j in 0..7 {
        let term = |i: usize| {
            field.mul(
                word[i],
                field.mul(multipliers[i], field.pow(locators[i], j)),
            )
        };
        assert_eq!((0..12).fold(0, |sum, i| sum ^ term(i)), 0);
    }

    let code = ext5(5);
    let word = code.encode(&random(&code, 31, rng));
    for j in 0..5 {
        assert_eq!(
            value(&code, &word[..31], code.field().exp(j)),
            word[35 - j as usize]
        );
    }
}

#[test]
fn tiny_codes_decode_as_brute_force_says_under_every_set_of_erasures() {
    let rng = &mut Rng::with_seed(2);
    let mut codes = vec![
        generalized(6, 2, 3, rng),
        generalized(7, 2, 3, rng),
        generalized(3, 2, 3, rng),
    ];
    for (n, k) in [(2, 1), (3, 1), (5, 2), (7, 2), (7, 1), (8, 2), (8, 3)] {
        let ends = [Some(Extension::Low), Some(Extension::High), None];
        let ends = ends.into_iter().filter(|end| n < 8 || end.is_some());
        codes.extend(ends.map(|end| {
            code(n, k, 3, |p| {
                (p.extended, p.first_root, p.root_step) = (end, 5, 3)
            })
        }));
    }
    for code in codes {
        let (n, k) = (code.n(), code.k());
        let message = |number: u16| (0..k).map(|i| number >> (3 * i) & 7).collect::<Vec<_>>();
        let codewords: Vec<_> = (0..1 << (3 * k))
            .map(|number| code.encode(&message(number)))
            .collect();
        for erased in (0..1 << n).map(|set| members(set, n)) {
            for round in 0..24 {
                let mut word = rng.choice(&codewords).unwrap().clone();
                for index in rng
                    .choose_multiple(0..n, round % 4)
                    .into_iter()
                    .chain(erased.clone())
                {
                    word[index] ^= rng.u16(..8);
                }
                let nearest = codewords
                    .iter()
                    .find(|codeword| weight(&word, &erased, codeword) <= n - k);
                for algorithm in ALGORITHMS {
                    let result = decoded(&code, &word, &erased, algorithm);
                    assert_eq!(
                        result.as_ref(),
                        nearest,
                        "{word:?} less {erased:?} in {:?}",
                        code.params()
                    );
                }
            }
        }
    }
}

#[test]
fn both_solvers_agree_on_long_codes_at_the_limit_and_past_it() {
    let rng = &mut Rng::with_seed(3);
    for round in 0..600 {
        let m = 4 + round % 11;
        let n = rng.usize(3..(1usize << m).min(90));
        let k = rng.usize(1..n);
        let end = [None, Some(Extension::Low), Some(Extension::High)][rng.usize(..3)];
        let code = match round % 3 {
            0 => generalized(n, k, m, rng),
            _ => code(n, k, m, |p| {
                (p.extended, p.first_root) = (end, rng.u32(..15))
            }),
        };
        let sent = code.encode(&random(&code, k, rng));
        let erasures = rng.usize(..=n - k);
        for surplus in 0..2 {
            let mut places = rng.choose_multiple(0..n, erasures + (n - k - erasures) / 2 + surplus);
            rng.shuffle(&mut places);
            let mut word = sent.clone();
            places
                .iter()
                .for_each(|&index| word[index] ^= rng.u16(1..1 << m));
            let [ribm, euclid] =
                ALGORITHMS.map(|algorithm| decoded(&code, &word, &places[..erasures], algorithm));
            assert_eq!(ribm, euclid);
            assert_eq!(
                ribm.as_ref() == Some(&sent),
                surplus == 0,
                "{:?}",
                code.params()
            );
        }
    }
}

/// Every error vector on these positions of a word of twelve symbols of three bits.
fn vectors(places: &[usize]) -> impl Iterator<Item = Vec<Symbol>> {
    (0..1u16 << (3 * places.len())).map(move |values| {
        let mut vector = vec![0; 12];
        (0..)
            .zip(places)
            .for_each(|(i, &index)| vector[index] = values >> (3 * i) & 7);
        vector
    })
}

/// The code is linear, so the errors alone decide, and every set of them is tried with all values.
#[test]
fn ext5_corrects_every_pattern_within_its_distance_and_passes_nothing_else() {
    let (code, rng) = (ext5(3), &mut Rng::with_seed(4));
    let sets = |most: usize| (0..1u32 << 12).filter(move |set| set.count_ones() as usize <= most);
    for erasures in sets(4) {
        let erased = members(erasures, 12);
        let mut within = HashMap::new();
        for errors in sets((4 - erased.len()) / 2).filter(|errors| errors & erasures == 0) {
            for vector in vectors(&members(errors | erasures, 12)) {
                let syndromes = code.syndromes(&vector, 6);
                assert!(
                    within
                        .insert(syndromes, vector.clone())
                        .is_none_or(|other| other == vector)
                );
            }
        }
        let sent = code.encode(&random(&code, 7, rng));
        let added = |vector: &[Symbol]| {
            sent.iter()
                .zip(vector)
                .map(|(a, b)| a ^ b)
                .collect::<Vec<_>>()
        };
        // Four erasures have 4096 values in 495 places, which a sample stands for.
        for vector in within
            .values()
            .filter(|_| erased.len() < 4 || rng.u8(..16) == 0)
        {
            let result = decoded(&code, &added(vector), &erased, Algorithm::Ribm);
            assert_eq!(result.as_ref(), Some(&sent), "{vector:?} with {erased:?}");
        }
        for _ in 0..100 {
            let word = random(&code, 12, rng);
            let result = decoded(&code, &word, &erased, Algorithm::Ribm);
            assert_eq!(
                result.is_some(),
                within.contains_key(&code.syndromes(&word, 6))
            );
        }
    }
    assert_eq!(
        code.decode_errata(&mut [0; 12], &[0, 1, 2, 3, 11], Algorithm::Ribm),
        None
    );
}

#[test]
fn ext5_corrects_in_every_odd_field() {
    let rng = &mut Rng::with_seed(5);
    for m in (5..=15).step_by(2) {
        let code = ext5(m);
        let sent = code.encode(&random(&code, code.k(), rng));
        for round in 0..(20_000 >> m).max(15) {
            let erasures = round % 5;
            let pool = rng
                .choose_multiple(0..code.k(), 4)
                .into_iter()
                .chain(code.k()..code.n());
            let mut places = rng.choose_multiple(pool, erasures + (4 - erasures) / 2);
            rng.shuffle(&mut places);
            let mut word = sent.clone();
            places
                .iter()
                .for_each(|&index| word[index] ^= rng.u16(1..1 << m));
            assert!(
                decoded(&code, &word, &places[..erasures], Algorithm::Ribm) == Some(sent.clone()),
                "{places:?}"
            );
        }
    }
}

#[test]
fn a_frame_is_its_codewords_interleaved_without_their_punctured_symbols() {
    let (whole, rng) = (code(15, 7, 4, |_| {}), &mut Rng::with_seed(6));
    let mut frames = Frames::new(&whole);
    (frames.interleave, frames.puncture) = (3, 2);
    let message = random(&whole, 3 * 4, rng);
    let sent = frames.encode(&message, 6);
    for number in 0..3 {
        let own = |frame: &[Symbol]| {
            frame[number..]
                .iter()
                .step_by(3)
                .copied()
                .collect::<Vec<_>>()
        };
        assert_eq!(
            own(&sent),
            code(10, 4, 4, |_| {}).encode(&own(&message))[..8]
        );
    }

    let mut frame = sent.clone();
    (0..6).for_each(|index| frame[index] ^= 1);
    assert_eq!(frames.decode(&mut frame, &[], 6), [Some(2); 3]);
    assert_eq!(frame, sent);

    frame[0] ^= 1;
    let received = frame.clone();
    assert_eq!(
        frames.decode(&mut frame, &[1, 4, 7, 10, 13], 6),
        [Some(1), None, Some(0)]
    );
    assert_eq!(frame, received);
}
