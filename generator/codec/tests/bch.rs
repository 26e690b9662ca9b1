//! Binary BCH codes against their definition: brute force, and seeded random codes.

use fastrand::Rng;
use rsforge_codec::{Algorithm, BchSizes, Code, ParityMask, Symbol};

const MASKS: [ParityMask; 3] = [ParityMask::None, ParityMask::Invert, ParityMask::Erased];

fn sizes(n: Option<usize>, k: Option<usize>, t: Option<usize>) -> BchSizes {
    let mut sizes = BchSizes::default();
    (sizes.n, sizes.k, sizes.t) = (n, k, t);
    sizes
}

fn build(sizes: BchSizes) -> Code {
    Code::new(sizes.params().unwrap()).unwrap()
}

fn bits(number: usize, count: usize) -> Vec<Symbol> {
    (0..count)
        .map(|bit| (number >> bit & 1) as Symbol)
        .collect()
}

fn distance(a: &[Symbol], b: &[Symbol]) -> usize {
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

/// What the fast decoder makes of a word, which the hardware's algorithm has to make of it too.
fn decoded(code: &Code, word: &[Symbol]) -> Option<Vec<Symbol>> {
    let mut fast = word.to_vec();
    let count = code.decode(&mut fast);
    assert_eq!(count.unwrap_or(0), distance(&fast, word));
    let solution = code.solve_binary(&code.syndromes(word, 2), code.t());
    let weight = (code.has_odd_errors(word), code.t());
    let (search, _) = code.search_binary((code.n(), 2), &solution, weight);
    assert_eq!(search.corrected, count, "{:?}", code.params());
    let mended = word.iter().zip(search.errors).map(|(a, b)| a ^ b);
    assert!(count.is_none() || mended.eq(fast.iter().copied()));
    count.map(|_| fast)
}

#[test]
fn every_word_of_a_tiny_code_gives_the_codeword_within_t_or_fails() {
    // Of (15,7), and of shortened, repeating and even codes. (15,5) has a g(x) of degree 10, not 12.
    let codes = [
        (7, 2, 0),
        (5, 3, 0),
        (1, 7, 0),
        (4, 2, 1),
        (4, 1, 2),
        (3, 2, 2),
    ];
    for (number, (k, t, kind)) in codes.into_iter().enumerate() {
        let mut sizes = sizes(None, Some(k), Some(t));
        (sizes.has_root_one, sizes.overall_parity) = (kind == 1, kind == 2);
        sizes.mask = MASKS[number % 3];
        let code = build(sizes);
        let all = Vec::from_iter((0..1 << k).map(|message| code.encode(&bits(message, k))));
        let least = all[1..].iter().map(|own| distance(own, &all[0])).min();
        assert!(least >= Some(code.distance()));
        for word in (0..1 << code.n()).map(|number| bits(number, code.n())) {
            let near = all.iter().find(|own| distance(own, &word) <= t);
            assert_eq!(decoded(&code, &word).as_ref(), near, "{sizes:?}");
        }
    }
}

fn random_code(rng: &mut Rng) -> Option<Code> {
    let m = rng.u32(3..=16);
    let most = [3, 12, 40, 128][rng.usize(..4)];
    let k = rng.usize(1..(1 << m).min(600));
    let mut sizes = sizes(None, Some(k), Some(rng.usize(1..=most)));
    let kind = rng.u8(..3);
    (sizes.has_root_one, sizes.overall_parity) = (kind == 1, kind == 2);
    (sizes.m, sizes.mask) = (Some(m), MASKS[rng.usize(..3)]);
    Some(Code::new(sizes.params().ok()?).unwrap())
}

#[test]
fn random_codes_correct_t_errors_and_give_nothing_but_a_near_codeword() {
    let (mut rng, mut short_generators) = (Rng::with_seed(1), 0);
    for _ in 0..250 {
        let Some(code) = random_code(&mut rng) else {
            continue;
        };
        let (n, k, t) = (code.n(), code.k(), code.t());
        short_generators += usize::from(n - k < code.field().m() as usize * t);
        let message = Vec::from_iter((0..k).map(|_| rng.u16(..2)));
        let sent = code.encode(&message);
        assert!(code.syndromes(&sent, n - 1).iter().all(|&own| own == 0));
        for errors in [t, t + 1, rng.usize(..=t), rng.usize(t..=n)] {
            let mut word = sent.clone();
            (rng.choose_multiple(0..n, errors).iter()).for_each(|&index| word[index] ^= 1);
            match decoded(&code, &word) {
                Some(found) if errors <= t => assert_eq!(found, sent),
                Some(found) => {
                    assert_eq!(code.encode(&found[..k]), found);
                    assert!(distance(&found, &word) <= t && errors + t >= code.distance());
                }
                None => assert!(errors > t),
            }
        }
        let erasures = rng.usize(..code.distance());
        let mut places = rng.choose_multiple(0..n, (code.distance() - 1 + erasures) / 2);
        rng.shuffle(&mut places);
        let mut word = sent.clone();
        for (number, &index) in places.iter().enumerate() {
            word[index] ^= Symbol::from(number >= erasures || rng.bool());
        }
        code.decode_errata(&mut word, &places[..erasures], Algorithm::Ribm);
        assert_eq!(word, sent);
    }
    assert!(short_generators >= 10, "{short_generators}");
}

#[test]
fn the_tables_give_the_parity_of_long_division_and_the_masks_are_as_named() {
    let mut rng = Rng::with_seed(2);
    for code in (0..100).filter_map(|_| random_code(&mut rng.fork())) {
        let (k, mask) = (code.k(), code.parity_mask());
        let message = Vec::from_iter((0..k).map(|index| Symbol::from(index * index % 7 < 2)));
        let mut parity = vec![0; code.parity()];
        for &bit in &message {
            code.divide_step(&mut parity, bit ^ Symbol::from(mask == ParityMask::Erased));
        }
        (parity.iter_mut()).for_each(|bit| *bit ^= Symbol::from(mask != ParityMask::None));
        assert_eq!(code.encode(&message)[k..], parity);
    }
}

#[test]
fn any_two_numbers_name_the_codes_of_the_textbook_tables() {
    for (n, k, t) in [
        (15, 7, 2),
        (31, 11, 5),
        (63, 45, 3),
        (63, 18, 10),
        (255, 187, 9),
    ] {
        let [n, k, t] = [n, k, t].map(Some);
        for own in [sizes(n, k, None), sizes(n, None, t), sizes(None, k, t)] {
            let code = build(own);
            assert_eq!([code.n(), code.k(), code.t()].map(Some), [n, k, t]);
        }
    }
    for n in [31, 32] {
        let mut pager = sizes(Some(n), Some(21), None);
        pager.overall_parity = true;
        assert_eq!((build(pager).n(), build(pager).distance()), (32, 6));
    }
    let refusal = |n, k| {
        sizes(Some(n), Some(k), None)
            .params()
            .unwrap_err()
            .to_string()
    };
    let nearest = "(255,247) with t = 1 and (255,239) with t = 2";
    assert!(refusal(255, 240).contains(nearest), "{}", refusal(255, 240));
    assert!(refusal(32400, 32208).contains("--m 16"));
}
