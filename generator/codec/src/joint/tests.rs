//! The solvers against plain linear algebra.

use fastrand::Rng;

use super::*;
use crate::arithmetic::SmallField;
use crate::linear::rank;
use crate::prime::PrimeField;
use crate::{CodeParams, Family, Field};

/// The least length of a register for all `sequences`, and whether only one has it.
fn shortest<A: SmallField>(field: &A, sequences: &[Vec<Symbol>]) -> (usize, bool) {
    let of_length = |length: usize| {
        let windows = || sequences.iter().flat_map(|s| s.windows(length + 1));
        let unknown = rank(field, windows().map(|w| w[..length].to_vec()).collect());
        let whole = rank(field, windows().map(<[_]>::to_vec).collect());
        (unknown == whole).then_some((length, unknown == length))
    };
    (0..).find_map(of_length).unwrap()
}

/// Sums of a few geometric series, now and then with a wrong term.
fn sequences<A: SmallField>(field: &A, lengths: &[usize], random: &mut Rng) -> Vec<Vec<Symbol>> {
    let element = |random: &mut Rng| random.usize(..field.size()) as Symbol;
    let ratios: Vec<Symbol> = (0..random.usize(..8)).map(|_| element(random)).collect();
    let sequence = |&length: &usize| {
        let mut terms = vec![0; length];
        for &ratio in &ratios {
            let mut term = element(random);
            for sum in &mut terms {
                (*sum, term) = (field.add(*sum, term), field.mul(term, ratio));
            }
        }
        if random.u8(..8) == 0 {
            terms[random.usize(..length)] = element(random);
        }
        terms
    };
    lengths.iter().map(sequence).collect()
}

fn generates<A: SmallField>(
    field: &A,
    register: &Register<Symbol>,
    sequences: &[Vec<Symbol>],
) -> bool {
    let follows = |s: &Vec<_>| {
        (register.length..s.len()).all(|i| field.product_at(&register.taps, s, i) == 0)
    };
    register.taps[0] != 0 && sequences.iter().all(follows)
}

fn check_synthesis<A: SmallField>(field: &A) {
    let (mut random, mut unique_ones) = (Rng::with_seed(1), 0);
    for _ in 0..3000 {
        let lengths: Vec<usize> = (0..random.usize(1..5))
            .map(|_| random.usize(1..11))
            .collect();
        let sequences = sequences(field, &lengths, &mut random);
        let register = shortest_register(field, &sequences, &[], 10);
        let (length, unique) = shortest(field, &sequences);
        assert_eq!(register.length, length, "{sequences:?}");
        assert!(generates(field, &register, &sequences), "{sequences:?}");
        // A register with more taps than equations is past the radius, and is refused by its length.
        let equations: usize = lengths.iter().map(|l| l.saturating_sub(length)).sum();
        if equations >= length {
            assert_eq!(register.sound, unique, "{sequences:?}");
            unique_ones += usize::from(unique);
        }
    }
    assert!((1000..2900).contains(&unique_ones), "{unique_ones}");
}

fn check_elimination<A: SmallField>(field: &A) {
    let (mut random, mut sound_ones) = (Rng::with_seed(2), 0);
    for _ in 0..3000 {
        let (count, terms) = (random.usize(1..7), random.usize(2..9));
        let sequences = sequences(field, &vec![terms; count], &mut random);
        let register = first_dependence(field, &sequences, count.min(terms - 1));
        let row = |i| sequences.iter().map(|s| s[i]).collect();
        let first = (0..terms).find(|&i| rank(field, (0..=i).map(row).collect()) == i);
        let fits = first.is_some_and(|length| shortest(field, &sequences).0 == length);
        assert_eq!(register.sound, fits, "{sequences:?}");
        if fits {
            assert_eq!(Some(register.length), first, "{sequences:?}");
            assert!(generates(field, &register, &sequences), "{sequences:?}");
            sound_ones += 1;
        }
    }
    assert!((500..2500).contains(&sound_ones), "{sound_ones}");
}

#[test]
fn synthesis_finds_the_shortest_register_and_knows_if_it_is_the_only_one() {
    check_synthesis(&Field::new(3, 0xb).unwrap());
    check_synthesis(&PrimeField::new(7).unwrap());
}

#[test]
fn elimination_stops_at_the_first_dependent_row() {
    check_elimination(&Field::new(3, 0xb).unwrap());
    check_elimination(&PrimeField::new(7).unwrap());
}

#[test]
fn the_kept_power_weights_hold_at_every_origin() {
    let mut shortened = CodeParams::new(25, 5, 5);
    (shortened.first_root, shortened.root_step) = (7, 3);
    let mut generalized = CodeParams::new(9, 2, 4);
    generalized.family = Family::Generalized {
        locators: (3..12).collect(),
        multipliers: (5..14).rev().collect(),
    };
    for params in [shortened, generalized] {
        let joint = Joint::new(&Code::new(params.clone()).unwrap(), Method::Power(2), 1);
        for (index, origin) in (0..params.n).flat_map(|i| (0..40).map(move |origin| (i, origin))) {
            assert_eq!(
                joint.power_weight(index, origin),
                joint.weight_at(index, origin)
            );
        }
    }
}
