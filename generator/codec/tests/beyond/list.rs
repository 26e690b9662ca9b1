//! Guruswami and Sudan's list against a search of all codewords.

use fastrand::Rng;
use rsforge_codec::{Decoder, Symbol};

use crate::support::{Link, decoding, is_marked};

/// Returns how many lists had several codewords, and how many of those had no single nearest.
fn check(link: &Link, radius: usize, frames: usize, random: &mut Rng) -> [usize; 2] {
    let (codec, k) = (
        link.software(Decoder::GuruswamiSudan(radius)),
        link.params.k as u32,
    );
    let message = |number: usize| -> Vec<Symbol> {
        (0..k)
            .map(|i| (number / link.q.pow(i) % link.q) as Symbol)
            .collect()
    };
    let codewords: Vec<_> = (0..link.q.pow(k))
        .map(|number| codec.encode(&message(number)))
        .collect();
    let (decode, mut counts) = (decoding(codec.clone()), [0; 2]);
    assert_eq!(codec.radius(0), radius);
    for _ in 0..frames {
        let erasures = if random.u8(..4) == 0 {
            random.usize(..=link.parity())
        } else {
            0
        };
        let radius = codec.radius(erasures);
        let errors = [radius, radius, radius + 1, random.usize(..=radius)][random.usize(..4)];
        let trial = link.send(&codec, errors, erasures, random);
        let with_distance = codewords
            .iter()
            .map(|word| (link.distance(&trial, word), word));
        let mut near: Vec<_> = with_distance
            .filter(|&(distance, _)| distance <= radius)
            .collect();
        near.sort_by_key(|&(distance, _)| distance);
        let (frame, decoded) = decode(&trial);
        let list = decoded.list.as_ref().unwrap();
        let distances = list.iter().map(|word| link.distance(&trial, word));
        assert!(
            distances.eq(near.iter().map(|&(distance, _)| distance)),
            "{link:?} {trial:?}"
        );
        assert!(
            near.iter().all(|(_, word)| list.contains(word)),
            "{link:?} {trial:?}"
        );
        let is_tie = near.len() > 1 && near[0].0 == near[1].0;
        assert_eq!(is_marked(&decoded), near.is_empty() || is_tie);
        assert_eq!(
            &frame,
            if is_marked(&decoded) {
                &trial.received
            } else {
                near[0].1
            }
        );
        counts = [
            counts[0] + usize::from(near.len() > 1),
            counts[1] + usize::from(is_tie),
        ];
    }
    counts
}

/// Random codes, each at the radius that `choose` makes of its length, its k and its furthest.
fn check_codes(codes: usize, choose: impl Fn(usize, usize, usize) -> usize) {
    let (mut random, mut totals) = (Rng::with_seed(1), [0; 2]);
    for q in [8, 16, 7, 11, 13].into_iter().cycle().take(codes) {
        let link = Link::random(q, q - 1, 3, 1, &mut random);
        let (n, k) = (link.columns(), link.params.k);
        let Decoder::GuruswamiSudan(furthest) = Decoder::best_guruswami_sudan(n, k) else {
            unreachable!()
        };
        for radius in [choose(n, k, furthest), random.usize(..furthest)] {
            let counts = check(&link, radius, 12, &mut random);
            totals = [0, 1].map(|i| totals[i] + counts[i]);
        }
    }
    assert!(totals[1] > 50 && totals[0] > totals[1] + 50, "{totals:?}");
}

#[test]
fn the_list_is_all_codewords_within_the_radius() {
    // Just under the bound the multiplicity is high, and a word takes up to seconds.
    check_codes(60, |n, k, furthest| {
        furthest - usize::from((n - furthest).pow(2) < n * (k - 1) + 3)
    });
}

#[test]
#[ignore = "takes minutes"]
fn sweep_lists_at_the_furthest_radius() {
    check_codes(100, |_, _, furthest| furthest);
}

#[test]
fn the_code_of_length_16_over_gf17_lists_up_to_8_errors() {
    let mut link = Link::new(17, 16, 4, 1);
    link.params.first_root = 1;
    assert_eq!(
        Decoder::best_guruswami_sudan(16, 4),
        Decoder::GuruswamiSudan(8)
    );
    for radius in [7, 8] {
        check(&link, radius, 12, &mut Rng::with_seed(2));
    }
}
