//! Whole frames through the Verilog, judged without the model's decoder.

use fastrand::Rng;
use rsforge_cosim::{Bench, Received};
use rsforge_rtl::Frame;

use crate::cosim_words::generate;
use crate::published;
use crate::words::{Word, random_word};

fn decode(bench: &Bench, frames: &[Frame]) -> Vec<Received> {
    let decoded = bench.decode_frames(frames).unwrap().unwrap();
    assert_eq!(decoded.len(), frames.len());
    decoded
}

/// The word with errors at `places`, of which the first `erasures` are flagged.
fn damaged(
    word: &[u16],
    places: &[usize],
    erasures: usize,
    mut error: impl FnMut() -> u16,
) -> Frame {
    let mut frame = Frame::new(word.to_vec());
    places
        .iter()
        .for_each(|&index| frame.symbols[index] ^= error());
    frame.erased = places[..erasures].to_vec();
    frame.erased.sort_unstable();
    frame
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_frames_are_encoded_and_recovered_from_a_burst() {
    let all = published::load();
    let mut rng = Rng::with_seed(1);
    let framed: Vec<_> = all
        .iter()
        .filter_map(|vectors| Some((vectors, vectors.framing.as_ref()?)))
        .collect();
    assert!(framed.len() >= 3, "the folder has no framed vectors");
    for (vectors, framing) in framed {
        let (code, depth) = (&vectors.code, framing.interleave);
        let lanes = if depth == 4 { 3 } else { 1 };
        let core = generate(&format!(
            "{} --interleave {depth} --puncture {} --lanes {lanes}",
            code.flags(),
            framing.puncture
        ));
        let bench = Bench::build(&core, &|_| {}).unwrap();
        let messages: Vec<Word> = framing
            .frames
            .iter()
            .map(|frame| frame[..code.k * depth].to_vec())
            .collect();
        let encoded = bench.encode(&messages).unwrap().unwrap();
        assert!(
            encoded
                .iter()
                .map(|frame| &frame.symbols)
                .eq(&framing.frames),
            "{}",
            vectors.file
        );

        let t = (code.n - code.k - framing.puncture) / 2;
        let burst = |frame: &Word| {
            let start = rng.usize(..=frame.len() - t * depth);
            damaged(frame, &Vec::from_iter(start..start + t * depth), 0, || {
                rng.u16(1..256)
            })
        };
        let received: Vec<Frame> = framing.frames.iter().map(burst).collect();
        for (decoded, sent) in decode(&bench, &received).iter().zip(&framing.frames) {
            assert!(decoded.symbols == *sent, "{}", vectors.file);
            assert_eq!(decoded.codewords, vec![Some(t); depth]);
        }
    }
}

#[test]
fn ext5_corrects_every_pattern_of_positions_within_its_distance() {
    let core = generate("--family ext5 --m 3 --erasures");
    let (bench, mut rng) = (Bench::build(&core, &|_| {}).unwrap(), Rng::with_seed(2));
    let sent = bench
        .encode(&[random_word(7, 3, &mut rng)])
        .unwrap()
        .unwrap()
        .remove(0)
        .symbols;
    let sets = |most: u32| (0..1u32 << 12).filter(move |set| set.count_ones() <= most);
    let members = |set: u32| (0..12).filter(move |index| set >> index & 1 == 1);
    let mut frames = Vec::new();
    for erased in sets(4) {
        for errors in sets((4 - erased.count_ones()) / 2).filter(|errors| errors & erased == 0) {
            let places: Vec<usize> = members(erased).chain(members(errors)).collect();
            let erasures = erased.count_ones() as usize;
            frames.extend((0..4).map(|_| damaged(&sent, &places, erasures, || rng.u16(1..8))));
            frames.push(damaged(&sent, &places, erasures, || 0));
        }
    }
    assert_eq!(frames.len(), 5 * (79 + 12 * 12 + 66 * 11 + 220 + 495));
    for (decoded, frame) in decode(&bench, &frames).iter().zip(&frames) {
        let changed = frame
            .symbols
            .iter()
            .zip(&sent)
            .filter(|(a, b)| a != b)
            .count();
        assert_eq!(
            (&decoded.symbols, decoded.failed, decoded.corrected),
            (&sent, false, changed),
            "{frame:?}"
        );
    }
}

#[test]
fn euclid_and_ribm_correct_and_mark_the_same_frames() {
    let mut rng = Rng::with_seed(3);
    let frame = |number: usize| {
        let mut places = rng.choose_multiple(0..13, 1 + number % 9);
        rng.shuffle(&mut places);
        let erasures = rng.usize(..=places.len());
        damaged(&[0; 13], &places, erasures, || rng.u16(..16))
    };
    let frames: Vec<Frame> = (0..20_000).map(frame).collect();
    let [ribm, euclid] = ["ribm", "euclid"].map(|algorithm| {
        let core = generate(&format!(
            "--n 13 --k 6 --erasures --on-failure passthrough --algorithm {algorithm}"
        ));
        decode(&Bench::build(&core, &|_| {}).unwrap(), &frames)
    });
    assert!(ribm == euclid);
    let miscorrected = ribm
        .iter()
        .filter(|frame| !frame.failed && frame.symbols != [0; 13]);
    assert!(miscorrected.count() > 100 && ribm.iter().filter(|frame| frame.failed).count() > 100);
}
