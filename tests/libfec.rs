//! The model against Phil Karn's libfec, on seeded random codes. Needs `cc` and `libfec-dev`.

use std::ops::Range;
use std::process::Command;

use fastrand::Rng;

use crate::support::{Run, Sandbox};
use crate::words::{self, Decoded, Params, Word, from_hex, random_word, to_hex};

/// A word, and the indices of its erasures.
type Damaged = (Word, Vec<usize>);

pub struct Libfec(Sandbox);

impl Libfec {
    pub fn build() -> Self {
        let sandbox = Sandbox::new();
        sandbox.write("driver.c", include_str!("libfec/driver.c"));
        let arguments = ["driver.c", "-o", "driver", "-lfec", "-lm"];
        let run = Run::of(
            Command::new("cc")
                .args(arguments)
                .current_dir(sandbox.path("")),
        );
        assert_eq!(
            run.status, 0,
            "run `apt-get install libfec-dev`\n{}",
            run.stderr
        );
        Self(sandbox)
    }

    pub fn run(&self, job: &str, code: &Params, words: &[Word]) -> Vec<Word> {
        let numbers = [
            code.n as u32,
            code.k as u32,
            code.m,
            code.field_poly,
            code.first_root,
            code.root_step,
        ];
        let mut driver = Command::new(self.0.path("driver"));
        driver
            .args([job, &code.basis])
            .args(numbers.map(|number| number.to_string()));
        let answers = from_hex(
            &Run::fed(&mut driver, to_hex(words).as_bytes())
                .succeeds()
                .text(),
        );
        assert_eq!(answers.len(), words.len());
        answers
    }

    /// libfec may claim success with 2e + x past n − k, or with a word that is no codeword
    /// because a root lay in the shortened part. By the definition, those are failures.
    fn decode_exactly(&self, code: &Params, received: &[Damaged]) -> Vec<Decoded> {
        let line = |(word, erased): &Damaged| {
            let list = [erased.len()].into_iter().chain(erased.iter().copied());
            word.iter()
                .copied()
                .chain(list.map(|number| number as u16))
                .collect()
        };
        let answers = self.run(
            "decode",
            code,
            &received.iter().map(line).collect::<Vec<_>>(),
        );
        let messages: Vec<Word> = answers
            .iter()
            .map(|answer| answer[1..=code.k].to_vec())
            .collect();
        let nearest = self.run("encode", code, &messages);
        let judge = |((answer, nearest), (received, erased)): ((&Word, Word), &Damaged)| {
            let is_error = |&i: &usize| nearest[i] != received[i] && !erased.contains(&i);
            let errors = (0..code.n).filter(is_error).count();
            let changed = errors + erased.len();
            let ok =
                answer[0] == 1 && answer[1..] == nearest && errors + changed <= code.n - code.k;
            let (corrected, codeword) = if ok {
                (changed, nearest)
            } else {
                (0, received.clone())
            };
            Decoded {
                ok,
                corrected,
                codeword,
            }
        };
        answers
            .iter()
            .zip(nearest)
            .zip(received)
            .map(judge)
            .collect()
    }

    /// Returns how many words past t failed, and how many were taken to another codeword.
    fn compare(&self, code: &Params, rng: &mut Rng) -> (usize, usize) {
        let (flags, t) = (code.flags(), code.t());
        let mut weights = vec![0, t.min(1), t, t, t + 1, t + 1, (t + 2).min(code.n), code.n];
        weights.extend((0..8).map(|_| rng.usize(..=code.n - code.k)));
        let messages: Vec<Word> = weights
            .iter()
            .map(|_| random_word(code.k, code.m, rng))
            .collect();
        let sent = self.run("encode", code, &messages);
        assert!(words::encode(&flags, &messages) == sent, "encode {flags}");

        let damage = |(word, &errors): (&Word, &usize)| code.damage(word, errors, rng);
        let received: Vec<Word> = sent.iter().zip(&weights).map(damage).collect();
        let ours = words::decode(&flags, &received);
        let theirs = self.decode_exactly(
            code,
            &received
                .iter()
                .map(|word| (word.clone(), Vec::new()))
                .collect::<Vec<_>>(),
        );
        for (index, &errors) in weights.iter().enumerate() {
            assert_eq!(ours[index], theirs[index], "{errors} errors, {flags}");
            assert!(
                errors > t || ours[index].codeword == sent[index],
                "{errors} errors, {flags}"
            );
        }
        let failed = ours.iter().filter(|decoded| !decoded.ok).count();
        (
            failed,
            weights.iter().filter(|&&errors| errors > t).count() - failed,
        )
    }

    /// Words with erasures, at the limit and one error past it. Returns how many of them failed.
    fn compare_erasures(&self, code: &Params, algorithm: &str, rng: &mut Rng) -> usize {
        let (r, message) = (code.n - code.k, random_word(code.k, code.m, rng));
        let sent = self.run("encode", code, &[message]).remove(0);
        let damage = |round: usize| {
            let erasures = if round < 2 { r } else { rng.usize(1..=r) };
            let mut places =
                rng.choose_multiple(0..code.n, erasures + (r - erasures) / 2 + round % 2);
            rng.shuffle(&mut places);
            let mut word = sent.clone();
            places
                .iter()
                .for_each(|&index| word[index] ^= rng.u32(1..1 << code.m) as u16);
            (word, places[..erasures].to_vec())
        };
        let received: Vec<Damaged> = (0..12).map(damage).collect();
        let line = |(word, erased): &Damaged| -> String {
            let text = |i| {
                if erased.contains(&i) {
                    "? ".to_owned()
                } else {
                    format!("{:x} ", word[i])
                }
            };
            (0..code.n).map(text).chain(["\n".to_owned()]).collect()
        };
        let command = format!(
            "decode --json --erasures --algorithm {algorithm} {}",
            code.flags()
        );
        let ours = Sandbox::new()
            .pipe(&command, received.iter().map(line).collect::<String>())
            .text();
        let theirs = self.decode_exactly(code, &received);
        assert_eq!(ours.lines().count(), theirs.len());
        for (round, (ours, theirs)) in ours.lines().zip(&theirs).enumerate() {
            assert!(
                round % 2 == 1 || theirs.codeword == sent,
                "libfec on {command}"
            );
            let ours = ours
                .starts_with(r#"{"ok": true"#)
                .then(|| serde_json::from_str::<Decoded>(ours).unwrap());
            assert_eq!(
                ours.as_ref(),
                Some(theirs).filter(|theirs| theirs.ok),
                "{command}"
            );
        }
        theirs.iter().filter(|decoded| !decoded.ok).count()
    }
}

fn is_primitive(poly: u32, m: u32) -> bool {
    let double = |x: &u32| Some((x << 1) ^ ((x >> (m - 1)) * poly));
    let powers = std::iter::successors(Some(2), double);
    powers.take(1 << m).position(|x| x == 1) == Some((1 << m) - 2)
}

fn draw(range: Range<u32>, fits: impl Fn(u32) -> bool, rng: &mut Rng) -> u32 {
    std::iter::repeat_with(|| rng.u32(range.clone()))
        .find(|&x| fits(x))
        .unwrap()
}

fn random_code(m: u32, longest: usize, rng: &mut Rng) -> Params {
    let order = (1u32 << m) - 1;
    let longest = longest.min(order as usize);
    let n = if rng.u8(..4) == 0 {
        longest
    } else {
        rng.usize(2..=longest)
    };
    let parity = rng.usize(1..=(n - 1).min(if n % 2 == 0 { 6 } else { 70 }));
    // libfec crashes when a root's number, the step and a position multiply past an int.
    let room = i32::MAX as u32 / order;
    let steps = 1..order.min(room / parity as u32).min(2 << rng.u32(..m));
    let coprime =
        |step: u32| (2..=step).all(|f| !step.is_multiple_of(f) || !order.is_multiple_of(f));
    let root_step = draw(steps, coprime, rng);
    Params {
        n,
        k: n - parity,
        m,
        field_poly: draw(1 << m..2 << m, |poly| is_primitive(poly, m), rng),
        first_root: rng.u32(..order.min(room / root_step - parity as u32 + 1)),
        root_step,
        basis: "conventional".to_owned(),
    }
}

fn compare_random_codes(codes_a_field: usize, longest: usize, seed: u64) {
    let (libfec, mut rng) = (Libfec::build(), Rng::with_seed(seed));
    let (mut failed, mut miscorrected) = (0, 0);
    for m in (3..=16).flat_map(|m| std::iter::repeat_n(m, codes_a_field)) {
        let counts = libfec.compare(&random_code(m, longest, &mut rng), &mut rng);
        failed += counts.0;
        miscorrected += counts.1;
    }
    assert!(
        failed > 0 && miscorrected > 0,
        "both fates of a word past t must be compared"
    );
}

#[test]
fn random_codes_of_every_field_agree() {
    compare_random_codes(10, 1100, 1);
}

#[test]
#[ignore = "long"]
fn sweep_of_random_codes_up_to_full_length() {
    compare_random_codes(10, usize::MAX, 2);
}

#[test]
fn the_ccsds_dual_basis_agrees_at_full_length_and_shortened() {
    let (libfec, mut rng) = (Libfec::build(), Rng::with_seed(3));
    for n in [255, 254, 160, 33] {
        let code = Params {
            n,
            k: n - 32,
            ..Params::ccsds("dual")
        };
        let (failed, _) = libfec.compare(&code, &mut rng);
        assert!(failed > 0);
    }
}

#[test]
fn erasure_decoding_agrees_with_both_solvers() {
    let (libfec, mut rng) = (Libfec::build(), Rng::with_seed(4));
    let mut codes: Vec<Params> = (0..70)
        .map(|round| random_code(3 + round % 14, 300, &mut rng))
        .collect();
    codes.extend([
        Params::ccsds("dual"),
        Params {
            n: 100,
            k: 68,
            ..Params::ccsds("dual")
        },
    ]);
    let algorithms = ["ribm", "euclid", "ribm"].into_iter().cycle();
    let compare = |(code, algorithm)| libfec.compare_erasures(code, algorithm, &mut rng);
    assert!(codes.iter().zip(algorithms).map(compare).sum::<usize>() > 0);
}
