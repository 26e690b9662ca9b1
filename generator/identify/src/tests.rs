use fastrand::Rng;
use rsforge_codec::Field;
use rsforge_rtl::{Basis, Builder, Codec, Preset};

use super::*;

type Frames = Vec<Vec<Symbol>>;

fn noise(length: usize, m: u32, rng: &mut Rng) -> Vec<Symbol> {
    (0..length).map(|_| rng.u32(..1 << m) as Symbol).collect()
}

/// Frames of random messages, each with its number of `errors`.
fn frames(codec: &Codec, errors: &[usize], rng: &mut Rng) -> Frames {
    let m = codec.model().field_size().ilog2();
    let frame = |&errors: &usize| {
        let mut frame = codec
            .encode(&noise(codec.model().message_symbols(), m, rng))
            .unwrap();
        for place in rng.choose_multiple(0..frame.len(), errors) {
            frame[place] ^= rng.u32(1..1 << m) as Symbol;
        }
        frame
    };
    errors.iter().map(frame).collect()
}

fn found(frames: &[Vec<Symbol>]) -> Findings {
    identify(frames, &Hints::default(), &mut |_| {})
}

#[track_caller]
fn only(frames: &[Vec<Symbol>]) -> Candidate {
    let mut found = found(frames);
    assert!(found.candidates.len() == 1 && !found.too_few, "{found:#?}");
    found.candidates.remove(0)
}

fn random_code(rng: &mut Rng) -> Option<Codec> {
    let m = rng.u32(4..=9);
    let (order, poly) = ((1 << m) - 1, rng.u32(1 << m..2 << m));
    let n = rng.u32(6..=order);
    let builder = Builder::new()
        .n(n)
        .k(n - rng.u32(2..n.min(20)))
        .m(m)
        .field_poly(poly);
    let builder = builder.alpha(Field::smallest_alpha(poly)?.into());
    let builder = builder.first_root([0, 1, rng.u32(..order)][rng.usize(..3)]);
    let builder = builder.root_step([1, rng.u32(1..order)][rng.usize(..2)]);
    builder
        .interleave([1, 1, 2, 5][rng.usize(..4)])
        .codec()
        .ok()
}

#[test]
fn a_random_code_is_found_in_a_form_with_the_same_codewords() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..25 {
        let codec = std::iter::repeat_with(|| random_code(&mut rng))
            .flatten()
            .next()
            .unwrap();
        let mut given = frames(
            &codec,
            &[0, 1, 0, 1, 0, 30.min(codec.parity() + 2), 0, 0, 1, 0],
            &mut rng,
        );
        let mut fresh = frames(&codec, &[0; 3], &mut rng);
        if rng.bool() {
            given
                .iter_mut()
                .chain(&mut fresh)
                .for_each(|frame| frame.reverse());
        }
        let best = only(&given);
        let named = Codec::new(best.options.clone()).unwrap();
        assert_eq!(
            named.model().message_symbols(),
            codec.model().message_symbols(),
            "{best:?}"
        );
        assert_eq!((best.clean, best.corrected + best.failed), (6, 4));
        for mut frame in fresh {
            if best.is_low_first {
                frame.reverse();
            }
            assert_eq!(
                named.decode(&frame).unwrap().corrected(),
                Some(0),
                "{best:?}"
            );
        }
    }
}

#[test]
fn each_preset_is_found_by_its_name() {
    let mut rng = Rng::with_seed(2);
    for preset in Preset::all() {
        let codec = Builder::new().preset(preset.name).codec().unwrap();
        // A check bit is less evidence than a check symbol.
        let errors = &[0, 1, 0, 0, 0, 0, 0, 0][..if codec.model().field_size() == 2 {
            8
        } else {
            4
        }];
        let best = only(&frames(&codec, errors, &mut rng));
        assert!(
            best.presets.contains(&preset.name) && !best.is_low_first,
            "{best:?}"
        );
        assert_eq!(best.check_symbols, errors.len() * codec.parity() - 2);
    }
}

#[test]
fn the_order_the_basis_and_the_depth_are_found() {
    let mut rng = Rng::with_seed(3);
    let mut reversed = frames(
        &Builder::new()
            .n(60)
            .k(50)
            .m(8)
            .first_root(1)
            .codec()
            .unwrap(),
        &[0, 2],
        &mut rng,
    );
    reversed.iter_mut().for_each(|frame| frame.reverse());
    let best = only(&reversed);
    assert_eq!(
        (best.is_low_first, best.options.first_root),
        (true, Some(1))
    );

    let shortened = Builder::new()
        .preset("ccsds-223")
        .n(160)
        .k(128)
        .interleave(4);
    let best = only(&frames(&shortened.codec().unwrap(), &[40], &mut rng)).options;
    assert_eq!((best.basis, best.interleave), (Some(Basis::Dual), Some(4)));
    assert_eq!(
        [best.first_root, best.root_step, best.k],
        [112, 11, 128].map(Some)
    );
}

#[test]
fn a_common_code_is_found_although_no_frame_is_clean() {
    let mut rng = Rng::with_seed(4);
    let codec = Builder::new()
        .n(100)
        .k(80)
        .field_poly(0x12d)
        .first_root(1)
        .codec()
        .unwrap();
    let best = only(&frames(&codec, &[3, 7, 10, 5], &mut rng));
    assert_eq!(
        [best.options.field_poly, best.options.k],
        [Some(0x12d), Some(80)]
    );
    assert_eq!((best.clean, best.corrected), (0, 4));
}

#[test]
fn frames_of_several_lengths_give_a_variable_length() {
    let mut rng = Rng::with_seed(5);
    let codec = Builder::new()
        .n(50)
        .k(44)
        .m(8)
        .variable_length(true)
        .codec()
        .unwrap();
    let frames = [44, 9, 30].map(|length| codec.encode(&noise(length, 8, &mut rng)).unwrap());
    let best = only(&frames).options;
    assert_eq!(
        (best.n, best.k, best.variable_length),
        (Some(50), Some(44), Some(true))
    );
}

#[test]
fn noise_gives_no_candidate() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..20 {
        let (m, count) = (rng.u32(3..=8), [1, 3, 12][rng.usize(..3)]);
        let length = rng.usize(4..1 << m);
        let frames = Vec::from_iter((0..count).map(|_| noise(length, m, &mut rng)));
        assert!(found(&frames).candidates.is_empty(), "{frames:?}");
    }
}

#[test]
#[ignore = "a sweep"]
fn sweep_frames_without_content_give_none_either() {
    let mut rng = Rng::with_seed(6);
    let sparse = |place: usize| Vec::from_iter((0..204).map(|i| u16::from(i == place) * 0x47));
    let repeating = Vec::from_iter((0..255).map(|i| [1, 2, 200][i % 3]));
    for frames in [
        vec![vec![0; 204]; 12],
        vec![vec![0xff; 255]; 12],
        vec![repeating],
        vec![noise(204, 8, &mut rng); 12],
        (0..12).map(sparse).collect(),
        vec![vec![], vec![7]],
        vec![],
    ] {
        assert!(found(&frames).candidates.is_empty(), "{frames:?}");
    }
}

#[test]
fn one_short_word_is_too_few_and_gives_only_a_guess() {
    let found = found(&[vec![2, 3, 5, 2, 0, 1, 4]]);
    assert!(found.too_few && found.candidates.is_empty());
    let guess = &found.guesses[0].options;
    assert_eq!((guess.k, guess.first_root), (Some(5), Some(1)));
}

#[test]
fn a_binary_code_of_any_field_is_found_with_its_mask_and_its_form() {
    use rsforge_rtl::{Family, ParityMask};

    let (mut rng, code) = (Rng::with_seed(7), Builder::new().family(Family::Bch));
    for (code, errors) in [
        (code.clone().k(200).t(6), [1, 2, 1, 1, 2, 1]),
        (
            code.clone()
                .k(100)
                .t(9)
                .field_poly(0x12b)
                .parity_mask(ParityMask::Erased),
            [3, 0, 0, 0, 0, 9],
        ),
        (
            code.clone().k(64).t(3).overall_parity(true),
            [0, 0, 1, 0, 0, 0],
        ),
        (
            code.k(900)
                .t(50)
                .first_root(0)
                .parity_mask(ParityMask::Invert),
            [0; 6],
        ),
    ] {
        let codec = code.codec().unwrap();
        let best = only(&frames(&codec, &errors, &mut rng));
        let found = Builder::from(best.options.clone()).plan("c").unwrap();
        assert_eq!(found.spec().flags(), code.plan("c").unwrap().spec().flags());
        assert_eq!((best.failed, best.is_low_first), (0, false));
    }
}

#[test]
fn random_bits_fit_no_code() {
    let mut rng = Rng::with_seed(8);
    for length in [15, 32, 63, 200] {
        let frame = |_| Vec::from_iter((0..length).map(|_| rng.u16(..2)));
        let found = identify(
            &Vec::from_iter((0..8).map(frame)),
            &Hints::default(),
            &mut |_| {},
        );
        assert!(found.candidates.is_empty(), "{found:?}");
    }
}
