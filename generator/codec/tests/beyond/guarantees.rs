//! What the decoders promise for every input.

use fastrand::Rng;
use rsforge_codec::{Algorithm, Decoder, Extension, Field, Method, Symbol};

use crate::support::{Decode, Link, decoding, is_marked};

const FIELDS: [usize; 6] = [8, 16, 32, 256, 11, 29];

/// Tries every weight. Returns how many frames were corrected past t, and how many were marked.
fn check(
    link: &Link,
    decode: &Decode,
    radius: impl Fn(usize) -> usize,
    sure: bool,
    random: &mut Rng,
) -> [usize; 2] {
    let (encoder, mut counts) = (link.encoder(), [0; 2]);
    for erasures in [0, 0, random.usize(..=link.parity()), link.parity() + 1] {
        for errors in 0..=(link.parity() + 1).saturating_sub(erasures) {
            let trial = link.send(&encoder, errors, erasures, random);
            let (frame, decoded) = decode(&trial);
            let within_t = 2 * errors + erasures <= link.parity();
            if is_marked(&decoded) {
                assert!(!(sure && within_t), "{link:?} {trial:?}");
                assert_eq!(frame, trial.received);
                counts[1] += 1;
                continue;
            }
            assert!(erasures <= link.parity());
            assert_eq!(
                frame,
                encoder.encode(&frame[..link.params.k * link.rows]),
                "{link:?} {trial:?}"
            );
            assert!(
                link.distance(&trial, &frame) <= radius(erasures),
                "{link:?} {trial:?}"
            );
            assert!(!within_t || frame == trial.sent, "{link:?} {trial:?}");
            let changed = frame.iter().zip(&trial.received).filter(|(a, b)| a != b);
            assert_eq!(
                decoded.corrected.iter().copied().sum::<Option<usize>>(),
                Some(changed.count())
            );
            counts[0] += usize::from(!within_t && frame == trial.sent);
        }
    }
    counts
}

#[test]
fn an_unmarked_frame_is_a_codeword_and_only_gauss_fails_up_to_t() {
    let mut random = Rng::with_seed(1);
    for kind in 0..3 {
        let mut totals = [0; 2];
        for q in FIELDS.into_iter().cycle().take(180) {
            let rows = if kind == 2 { 1 } else { random.usize(1..6) };
            let link = Link::random(q, (q - 1).min(28), 4, rows, &mut random);
            let (n, k) = (link.params.n, link.params.k);
            let order = random.usize(1..=Method::highest_power(link.columns(), k).min(5));
            let method = [Method::MultiSequence, Method::Gauss, Method::Power(order)][kind];
            let radius = |erased| method.radius(n, k, rows, erased + link.puncture);
            let counts = check(
                &link,
                &link.joint(method, 1),
                radius,
                method != Method::Gauss,
                &mut random,
            );
            totals = [0, 1].map(|i| totals[i] + counts[i]);
        }
        assert!(totals[0] > 20 && totals[1] > 500, "{kind}: {totals:?}");
    }
}

#[test]
fn the_bounded_software_decoders_are_exact() {
    let mut random = Rng::with_seed(2);
    for q in [3, 65521, 65536].into_iter().chain(FIELDS).cycle().take(90) {
        let link = match q {
            3 => Link::new(3, 2, 1, 1),
            _ => Link::random(q, (q - 1).min(40), (q / 2).min(30), 1, &mut random),
        };
        let solvers = [Algorithm::Ribm, Algorithm::Euclid].map(Decoder::Bounded);
        for decoder in solvers.into_iter().chain([Decoder::WelchBerlekamp]) {
            let radius = |erased| (link.parity() - erased) / 2;
            let [past_t, marked] = check(
                &link,
                &decoding(link.software(decoder)),
                radius,
                true,
                &mut random,
            );
            assert!(past_t == 0 && marked > 0);
        }
    }
}

/// The definition, in whole numbers: the word's values at the roots, with the first symbol highest.
#[test]
fn a_codeword_over_a_prime_field_vanishes_at_its_roots() {
    let mut random = Rng::with_seed(3);
    for extended in [None, Some(Extension::Low), Some(Extension::High)] {
        // 3 is the smallest primitive root of 929, the field of PDF417.
        let mut link = Link::new(929, 40, 32, 1);
        (
            link.params.first_root,
            link.params.root_step,
            link.params.extended,
        ) = (5, 3, extended);
        let word = link.send(&link.encoder(), 0, 0, &mut random).sent;
        let (body, last) = word.split_at(40 - usize::from(extended.is_some()));
        for i in 0..8 {
            let root = (0..3 * (5 + i)).fold(1, |x, _| x * 3 % 929);
            let value = body
                .iter()
                .fold(0, |sum, &c| (sum * root + u32::from(c)) % 929);
            let own =
                [(0, Some(Extension::Low)), (7, Some(Extension::High))].contains(&(i, extended));
            assert_eq!(value, if own { last[0].into() } else { 0 });
        }
    }
}

fn are_independent(field: &Field, mut vectors: Vec<Vec<Symbol>>) -> bool {
    while let Some(pivot) = vectors.pop() {
        let Some(place) = pivot.iter().position(|&entry| entry != 0) else {
            return false;
        };
        for vector in &mut vectors {
            let factor = field.mul(vector[place], field.inv(pivot[place]));
            vector
                .iter_mut()
                .zip(&pivot)
                .for_each(|(v, &p)| *v ^= field.mul(factor, p));
        }
    }
    true
}

#[test]
fn gauss_succeeds_exactly_when_the_errors_are_independent() {
    let mut random = Rng::with_seed(4);
    for (n, extended) in [
        (7, None),
        (8, Some(Extension::Low)),
        (8, Some(Extension::High)),
    ] {
        let mut link = Link::new(8, n, 2, 4);
        link.params.extended = extended;
        let (code, encoder, decode) = (link.code(), link.encoder(), link.joint(Method::Gauss, 1));
        let mut dependent = 0;
        for weight in (1..=4).cycle().take(8000) {
            let trial = link.send(&encoder, weight, 0, &mut random);
            let errors: Vec<Symbol> = trial
                .sent
                .iter()
                .zip(&trial.received)
                .map(|(a, b)| a ^ b)
                .collect();
            let bad = errors.chunks(4).filter(|column| column != &[0; 4]);
            let independent = are_independent(code.field(), bad.map(<[_]>::to_vec).collect());
            assert_eq!(decode(&trial).0 == trial.sent, independent, "{trial:?}");
            dependent += usize::from(!independent);
        }
        assert!(dependent > 200, "{dependent}");
    }
}
