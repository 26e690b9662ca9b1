//! Given words through the Verilog, judged without the model's decoder.

use fastrand::Rng;
use rsforge_cosim::Bench;
use rsforge_rtl::Core;

use crate::published::{self, Vectors};
use crate::support::Sandbox;
use crate::words::Word;

pub fn generate(flags: &str) -> Core {
    let sandbox = Sandbox::new();
    sandbox
        .run(&format!("generate {flags} --out core"))
        .succeeds();
    Core::read(&sandbox.path("core")).unwrap()
}

/// What plain flags ask for, without running the command.
pub fn options(flags: &str) -> rsforge_rtl::Options {
    let entry = |flag: &str| {
        let (key, value) = flag
            .trim()
            .split_once([' ', '='])
            .unwrap_or((flag.trim(), "true"));
        let value = match (key, rsforge_rtl::parse_number(value), value.parse::<bool>()) {
            ("status", ..) => Vec::from_iter(value.split(',')).into(),
            (_, Ok(number), _) => number.into(),
            (_, _, Ok(switch)) => switch.into(),
            _ => value.into(),
        };
        (key.replace('-', "_"), value)
    };
    let entries = flags.split("--").skip(1).map(entry);
    serde_json::from_value(serde_json::Value::Object(entries.collect())).unwrap()
}

/// Word `number` of all with this many symbols of three bits.
fn word(number: usize, symbols: usize) -> Word {
    (0..symbols)
        .map(|i| (number >> (3 * i) & 7) as u16)
        .collect()
}

/// Every received word of a code over GF(8), against a search for the nearest codeword.
pub fn every_word(n: usize, k: usize, options: &str) {
    let core = generate(&format!("--n {n} --k {k} {options}"));
    let bench = Bench::build(&core, &|_| {}).unwrap();
    let messages: Vec<Word> = (0..1 << (3 * k)).map(|number| word(number, k)).collect();
    let codewords = bench.encode(&messages).unwrap().unwrap();
    let words: Vec<Word> = (0..1 << (3 * n)).map(|number| word(number, n)).collect();
    let decoded = bench.decode(&words).unwrap().unwrap();
    assert_eq!(
        (codewords.len(), decoded.len()),
        (messages.len(), words.len())
    );
    for (word, decoded) in words.iter().zip(decoded) {
        let distance = |other: &Word| word.iter().zip(other).filter(|(a, b)| a != b).count();
        let mut all = codewords.iter().map(|codeword| &codeword.symbols);
        let nearest = all.find(|codeword| distance(codeword) <= (n - k) / 2);
        let wanted = nearest.map(|codeword| (codeword, distance(codeword)));
        let got = (!decoded.failed).then_some((&decoded.symbols, decoded.corrected));
        assert_eq!(got, wanted, "{word:?}");
    }
}

#[test]
fn every_word_of_rs_6_2() {
    every_word(6, 2, "");
}

#[test]
#[ignore = "a sweep"]
fn sweep_every_word_of_length_7() {
    every_word(7, 3, "--lanes 7");
    every_word(7, 2, "--lanes 3 --first-root 1");
    every_word(7, 1, "");
}

/// The Verilog gives the published parity, and recovers each codeword from t errors.
fn reproduce(
    Vectors {
        file,
        code,
        codewords,
        ..
    }: &Vectors,
) {
    let core = generate(&code.flags());
    let bench = Bench::build(&core, &|_| {}).unwrap();
    let messages: Vec<Word> = codewords
        .iter()
        .map(|word| word[..code.k].to_vec())
        .collect();
    let encoded = bench.encode(&messages).unwrap().unwrap();
    let mut rng = Rng::with_seed(1);
    let damaged: Vec<Word> = encoded
        .iter()
        .map(|word| code.damage(&word.symbols, code.t(), &mut rng))
        .collect();
    let decoded = bench.decode(&damaged).unwrap().unwrap();
    assert_eq!(decoded.len(), codewords.len(), "{file}");
    for ((published, encoded), decoded) in codewords.iter().zip(encoded).zip(decoded) {
        assert!(encoded.symbols.starts_with(published), "{file}");
        assert!(decoded.symbols == encoded.symbols, "{file}");
        assert_eq!(
            (decoded.failed, decoded.corrected),
            (false, code.t()),
            "{file}"
        );
    }
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_vectors() {
    let all = published::load();
    for stem in [
        "matlab_7_3",
        "bbc_whp031",
        "ccsds_255_223_dual_snpp",
        "ieee8023_544_514_third",
    ] {
        reproduce(
            all.iter()
                .find(|vectors| vectors.file.starts_with(stem))
                .expect(stem),
        );
    }
}

#[test]
#[ignore = "a sweep, which needs RSFORGE_VECTORS"]
fn sweep_published_vectors() {
    let all = published::load();
    // Hardware takes up to 256 parity symbols.
    all.iter()
        .filter(|vectors| vectors.code.n - vectors.code.k <= 256)
        .for_each(reproduce);
}
