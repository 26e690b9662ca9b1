//! Several words whose errors share their rows, past half the distance.

use fastrand::Rng;
use rsforge_codec::{Code, Decoder, Frames, Joint, Method, SoftwareCodec, Symbol};

use crate::support::{code, error, random_code, rank, sum, symbols};

fn frames<'a>(code: &'a Code, joint: &'a Joint, degree: usize) -> Frames<'a> {
    let mut frames = Frames::new(code);
    (frames.interleave, frames.joint, frames.symbol_degree) = (joint.rows(), Some(joint), degree);
    frames
}

/// A frame as it is sent, and with an error of this rank.
fn send(frames: &Frames, weight: usize, random: &mut Rng) -> [Vec<Symbol>; 2] {
    let (code, depth) = (frames.code, frames.interleave);
    let sent = frames.encode(
        &symbols(code.k() * depth, code.field().m(), random),
        code.parity(),
    );
    let received = sum(&sent, &error(code, depth, weight, random));
    [sent, received]
}

#[test]
fn an_unmarked_frame_is_a_codeword_within_the_radius() {
    let (mut random, mut past_half) = (Rng::with_seed(1), 0);
    for m in (3..=12).cycle().take(400) {
        let code = random_code(m, 2, &mut random);
        let (method, depth) = (
            [Method::MultiSequence, Method::Gauss][random.usize(..2)],
            random.usize(1..6),
        );
        let joint = Joint::new(&code, method, depth);
        let frames = frames(&code, &joint, 1);
        for weight in (0..=code.distance()).cycle().take(30) {
            let [sent, received] = send(&frames, weight, &mut random);
            let count = random.usize(..=code.parity()) * usize::from(random.bool());
            let erased = random.choose_multiple((0..received.len()).step_by(depth), count);
            let distance = |frame: &[Symbol]| {
                let mut difference = sum(frame, &received);
                erased
                    .iter()
                    .for_each(|&i| difference[i..i + depth].fill(0));
                rank(&difference, depth)
            };
            let mut frame = received.clone();
            let ranks = frames.decode(&mut frame, &erased, code.parity());
            let within_half = 2 * distance(&sent) + count <= code.parity();
            assert!(
                !within_half || method == Method::Gauss || frame == sent,
                "{joint:?}"
            );
            past_half += usize::from(!within_half && frame == sent);
            if ranks.contains(&None) {
                assert_eq!(frame, received);
                continue;
            }
            assert_eq!(
                frame,
                frames.encode(&frame[..code.k() * depth], code.parity())
            );
            assert!(distance(&frame) <= joint.radius(count), "{joint:?}");
            let own = |number| Some(rank(&frames.codeword(&sum(&frame, &received), number), 1));
            assert_eq!(ranks, Vec::from_iter((0..depth).map(own)));
        }
    }
    assert!(past_half > 300, "{past_half}");
}

#[test]
fn schemes_i_and_v_agree() {
    let (mut random, mut met) = (Rng::with_seed(2), [0; 3]);
    let shapes = (0..120).map(|i| (3 + i % 6, 1 + i as usize % 4, 1 + i as usize / 80, 40));
    for (m, degree, codewords, count) in
        shapes.chain([(16, 8, 1, 3), (13, 3, 1, 10), (3, 42, 1, 3)])
    {
        let code = random_code(m, 2, &mut random);
        let joint = Joint::new(&code, Method::MultiSequence, degree * codewords);
        let one = frames(&code, &joint, degree);
        let five =
            SoftwareCodec::binary(code.clone(), Decoder::Virtual(degree), joint.rows(), 0).unwrap();
        for _ in 0..count {
            let erasures = random.usize(..code.parity()) * usize::from(random.bool());
            let weight = joint.radius(erasures) + random.usize(..3) / 2;
            let [sent, mut frame] = send(&one, weight, &mut random);
            let erased = random.choose_multiple((0..frame.len()).step_by(joint.rows()), erasures);
            let mut other = frame.clone();
            let ranks = one.decode(&mut frame, &erased, code.parity());
            assert_eq!(
                five.decode(&mut other, &erased).corrected,
                ranks,
                "{joint:?}"
            );
            assert_eq!(other, frame, "{joint:?}");
            let marked = ranks.contains(&None);
            met[0] += usize::from(frame == sent && 2 * weight + erasures > code.parity());
            met[1] += usize::from(marked && weight <= joint.radius(erasures));
            met[2] += usize::from(!marked && frame != sent);
        }
    }
    assert!(met.iter().all(|&count| count > 10), "{met:?}");
}

/// n = m, k, the depth, the decoder and the rank.
const POINTS: [(usize, usize, usize, Method, usize); 6] = [
    (8, 2, 2, Method::MultiSequence, 4),
    (8, 2, 2, Method::MultiSequence, 3),
    (4, 1, 2, Method::MultiSequence, 2),
    (6, 1, 4, Method::MultiSequence, 4),
    (6, 1, 4, Method::Gauss, 4),
    (5, 1, 4, Method::Gauss, 3),
];

/// Holds each point to its paper's bound and to the data sheet's formula, within 3.29 standard
/// deviations, which is 99.9%. Returns the frames that failed.
fn check_rates(count: usize) -> [usize; 6] {
    POINTS.map(|(n, k, depth, method, weight)| {
        let (code, mut random) = (code(n, k, n as u32), Rng::with_seed(3));
        let joint = Joint::new(&code, method, depth);
        let frames = frames(&code, &joint, 1);
        let fails = |_: &usize| {
            let [sent, mut frame] = send(&frames, weight, &mut random);
            frames.decode(&mut frame, &[], code.parity());
            frame != sent
        };
        let failed = (0..count).filter(fails).count();
        let share = |exponent: usize| 0.5f64.powi((n * exponent) as i32);
        let bound = match method {
            Method::Gauss => 4.0 * share(depth + 1 - weight),
            _ => 3.5 * share(depth * code.parity() + 1 - (depth + 1) * weight),
        };
        let (rate, formula) = (failed as f64 / count as f64, joint.failure(0, weight));
        let point =
            format!("({n},{k}), L = {depth}, {method:?}, rank {weight}: {failed} of {count}");
        println!("{point} = {rate:.2e}; formula {formula:.2e}, bound {bound:.2e}");
        let spread = 3.29 * (formula / count as f64).sqrt();
        let slack = if method == Method::Gauss { 1.0 } else { 0.5 };
        assert!(
            rate <= bound && (slack * formula - spread..=formula + spread).contains(&rate),
            "{point}"
        );
        failed
    })
}

#[test]
fn failure_rates_meet_the_bounds_and_the_reference() {
    let failed = check_rates(20_000);
    // The reference, from plain linear algebra, is 0.004: 80 of these frames.
    assert!(failed[0].abs_diff(80) <= 29 && failed[1] == 0, "{failed:?}");
}

#[test]
#[ignore = "takes a minute"]
fn sweep_failure_rates() {
    check_rates(200_000);
}
