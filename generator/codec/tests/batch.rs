//! The fast model against the plain one, with every set of instructions that this processor has.

use fastrand::Rng;
use rsforge_codec::{
    Basis, Batch, Code, CodeParams, Extension, Family, Frames, Instructions, Symbol,
};

fn bytes(code: &Code, frames: &[Vec<Symbol>]) -> Vec<u8> {
    let width = code.field().m().div_ceil(8) as usize;
    let symbols = frames.iter().flatten();
    symbols
        .flat_map(|symbol| symbol.to_le_bytes().into_iter().take(width))
        .collect()
}

/// Returns how many frames failed, and how many were taken for another.
fn agree(frames: Frames<'_>, count: usize, rng: &mut Rng) -> (usize, usize) {
    let (code, depth, r) = (frames.code, frames.interleave, frames.code.parity());
    let top = code.field().order() as Symbol;
    let message = |_| Vec::from_iter((0..code.k() * depth).map(|_| rng.u16(..=top)));
    let messages: Vec<_> = (0..count).map(message).collect();
    let sent: Vec<_> = messages
        .iter()
        .map(|message| frames.encode(message, r))
        .collect();
    // Whole batches of light words take other branches than mixed ones.
    let heaviest = [0, 1, code.t(), code.t() + 2, code.n()][rng.usize(..5)];
    let mut received = sent.clone();
    for (frame, number) in
        (0..count).flat_map(|frame| (0..depth).map(move |number| (frame, number)))
    {
        let weight = rng.usize(..=heaviest).max(rng.usize(..=heaviest));
        for place in rng.choose_multiple(0..code.n() - frames.puncture, weight) {
            received[frame][place * depth + number] ^= rng.u16(1..=top);
        }
    }
    let mut decoded = received.clone();
    let results: Vec<_> = decoded
        .iter_mut()
        .map(|frame| frames.decode(frame, &[], r))
        .collect();
    for instructions in Instructions::available() {
        let (batch, case) = (
            Batch::new(frames, instructions).unwrap(),
            (instructions, frames),
        );
        assert!(
            batch.encode(&bytes(code, &messages)) == bytes(code, &sent),
            "{case:?}"
        );
        if batch.decodes() {
            let mut fast = bytes(code, &received);
            assert_eq!(batch.decode(&mut fast), results.concat(), "{case:?}");
            assert!(fast == bytes(code, &decoded), "{case:?}");
        }
    }
    let failed = results
        .iter()
        .filter(|result| result.contains(&None))
        .count();
    (
        failed,
        (0..count).filter(|&i| decoded[i] != sent[i]).count() - failed,
    )
}

fn random_code(rng: &mut Rng) -> Option<Code> {
    let m = rng.u32(3..=10);
    let order = (1 << m) - 1;
    let n = if m <= 6 && rng.bool() {
        order
    } else {
        rng.usize(2..=order.min(90))
    };
    let mut params = CodeParams::new(n, n - rng.usize(1..n.min(24)), m);
    match rng.u8(..8) {
        0 => {
            let locators = rng.choose_multiple(1..=order as Symbol, n);
            let multipliers = (0..n).map(|_| rng.u16(1..=order as Symbol)).collect();
            params.family = Family::Generalized {
                locators,
                multipliers,
            };
        }
        1 => params.extended = Some([Extension::Low, Extension::High][rng.usize(..2)]),
        2 => (params.m, params.field_poly, params.basis) = (8, 0x187, Basis::Dual),
        _ => (params.first_root, params.root_step) = (rng.u32(..order as u32), rng.u32(1..7)),
    }
    Code::new(params).ok()
}

#[test]
fn random_codes_give_the_plain_results() {
    let (mut rng, mut failed, mut mistaken) = (Rng::with_seed(8), 0, 0);
    for _ in 0..400 {
        let Some(code) = random_code(&mut rng) else {
            continue;
        };
        let mut frames = Frames::new(&code);
        frames.interleave = [1, 1, 2, 5][rng.usize(..4)];
        frames.puncture =
            usize::from(code.parity() > 1 && code.located() == code.n() && rng.u8(..8) == 0);
        let counts = agree(frames, [0, 1, 64, 65, 150][rng.usize(..5)], &mut rng);
        (failed, mistaken) = (failed + counts.0, mistaken + counts.1);
    }
    assert!(failed > 1000 && mistaken > 50, "{failed}, {mistaken}");
}

#[test]
fn the_largest_codes_and_the_other_families_do_too() {
    let mut ext5 = CodeParams::new(36, 31, 5);
    ext5.family = Family::FiveTimesExtended;
    let sizes = [
        (255, 223, 8),
        (255, 1, 8),
        (511, 255, 9),
        (544, 514, 10),
        (1023, 1000, 10),
    ];
    let plain = sizes.map(|(n, k, m)| CodeParams::new(n, k, m));
    let mut rng = Rng::with_seed(9);
    for params in plain
        .into_iter()
        .chain([ext5, CodeParams::gabidulin(8, 4, 9)])
    {
        let code = Code::new(params).unwrap();
        let failed: usize = (0..8)
            .map(|_| agree(Frames::new(&code), 66, &mut rng).0)
            .sum();
        assert!(failed > 0, "{:?}", code.params());
    }
}

/// With every syndrome, and so every run of zero discrepancies.
#[test]
fn every_coset_of_a_small_code_does_too() {
    let code = Code::new(CodeParams::new(7, 1, 3)).unwrap();
    let word = |number: u32| Vec::from_iter((0..7).map(|i| (number >> (3 * i) & 7) as Symbol));
    let received: Vec<_> = (0..1 << 18).map(word).collect();
    let mut decoded = received.clone();
    let results: Vec<_> = decoded.iter_mut().map(|word| code.decode(word)).collect();
    for instructions in Instructions::available() {
        let (batch, mut fast) = (
            Batch::new(Frames::new(&code), instructions).unwrap(),
            bytes(&code, &received),
        );
        assert!(
            batch.decode(&mut fast) == results && fast == bytes(&code, &decoded),
            "{instructions:?}"
        );
    }
}
