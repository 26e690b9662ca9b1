//! `encode` and `decode` past half the distance, over prime fields and with wide symbols.

use serde_json::json;

use crate::support::Sandbox;

/// The code of the example in "A Link between Guruswami–Sudan's List–Decoding and Decoding of
/// Interleaved Reed–Solomon Codes".
const GF17: &str = "--prime 17 --n 16 --k 4 --first-root 1";

fn line(symbols: &[u128]) -> String {
    let words: Vec<String> = symbols.iter().map(|symbol| format!("{symbol:x}")).collect();
    words.join(" ")
}

fn numbers(text: &str) -> Vec<u128> {
    let number = |word| u128::from_str_radix(word, 16).unwrap();
    text.split_whitespace().map(number).collect()
}

fn encode(code: &str, message: &[u128]) -> Vec<u128> {
    let run = Sandbox::new().pipe(&format!("encode {code}"), line(message));
    numbers(&run.succeeds().text())
}

/// 1 + x + x² + x³ at the powers of 3, the highest first, and that word with seven errors.
fn gf17_words() -> (Vec<u128>, Vec<u128>) {
    let value = |i: u32| (0..4).map(|j| 3u128.pow(i * j)).sum::<u128>() % 17;
    let sent: Vec<u128> = (0..16).rev().map(value).collect();
    let mut received = sent.clone();
    for (symbol, error) in received.iter_mut().rev().zip(1..=7) {
        *symbol = (*symbol + error) % 17;
    }
    (sent, received)
}

#[test]
fn seven_errors_are_corrected_over_gf17() {
    let (sandbox, (sent, received)) = (Sandbox::new(), gf17_words());
    assert_eq!(encode(GF17, &sent[..4]), sent);
    for algorithm in [
        "power",
        "modified-gs",
        "guruswami-sudan --radius 7",
        "guruswami-sudan",
    ] {
        let command = format!("decode {GF17} --json --algorithm {algorithm}");
        let result = sandbox.pipe(&command, line(&received)).succeeds().json();
        assert_eq!(
            (&result["corrected"], &result["codeword"]),
            (&json!(7), &json!(sent))
        );
        assert_eq!(
            result["list"][0] == json!(sent),
            algorithm.starts_with("guruswami")
        );
    }
    let six = [&received[..15], &sent[15..]].concat();
    for algorithm in ["", "--algorithm euclid", "--algorithm welch-berlekamp"] {
        let command = format!("decode {GF17} {algorithm}");
        assert_eq!(
            numbers(&sandbox.pipe(&command, line(&six)).succeeds().text()),
            sent
        );
        let run = sandbox.pipe(&command, line(&received)).exits(1);
        assert_eq!(
            numbers(&run.says("more errors than t = 6").text()),
            received
        );
    }
}

#[test]
fn a_word_between_two_codewords_is_listed_and_not_corrected() {
    let code = "--n 7 --k 2 --algorithm guruswami-sudan --radius 3";
    let other = encode(code, &[0, 1]);
    let between = [&other[..4], &[0; 3]].concat();
    let run = Sandbox::new().pipe(&format!("decode {code} --json"), line(&between));
    let result = run
        .exits(1)
        .says("within 3 errors, unless another is as near")
        .json();
    let list = json!([[0, 0, 0, 0, 0, 0, 0], other]);
    assert_eq!(
        result,
        json!({"ok": false, "corrected": 0, "codeword": between, "list": list})
    );
}

/// A code, its message symbols, the bits to use of a symbol, a frame's rows, and its bad columns.
#[rustfmt::skip]
const ROUND_TRIPS: &[(&str, usize, u32, usize, usize)] = &[
    ("--preset dvb --interleave 3 --algorithm multi-sequence", 564, 8, 3, 12),
    ("--preset dvb --interleave 16 --algorithm gauss", 3008, 8, 16, 15),
    ("--preset jt65 --algorithm power", 12, 6, 1, 30),
    ("--preset jt65 --algorithm modified-gs", 12, 6, 1, 30),
    ("--preset jt65 --algorithm guruswami-sudan --radius 34", 12, 6, 1, 34),
    ("--preset ccsds-223 --interleave 2 --puncture 2 --algorithm welch-berlekamp", 446, 8, 2, 15),
    ("--preset j83b --algorithm welch-berlekamp", 122, 7, 1, 3),
    ("--preset dvb --symbol-degree 3", 188, 24, 1, 12),
    ("--preset dvb --symbol-degree 16 --algorithm virtual", 188, 128, 1, 15),
    ("--n 31 --k 19 --symbol-degree 3 --interleave 2 --algorithm virtual", 38, 15, 2, 10),
    ("--prime 929 --n 30 --k 18 --interleave 3 --algorithm multi-sequence", 54, 9, 3, 9),
    ("--prime 257 --family grs --locators 9,8,256,1,2 --k 2 --interleave 2 --algorithm gauss", 4, 8, 2, 2),
];

#[test]
fn each_decoder_reaches_its_radius_in_every_format() {
    let (sandbox, mut random) = (Sandbox::new(), fastrand::Rng::with_seed(1));
    for &(code, k, bits, rows, columns) in ROUND_TRIPS {
        let mut symbol = || random.u128(..) >> (128 - bits);
        let sent = encode(code, &Vec::from_iter((0..k).map(|_| symbol())));
        let mut received = sent.clone();
        received[..columns * rows].fill_with(&mut symbol);
        let changed = sent.iter().zip(&received).filter(|(a, b)| a != b).count();
        let decode = |flags: &str, input: &[u8]| {
            sandbox
                .pipe(&format!("decode {code} {flags}"), input)
                .succeeds()
        };

        let text = line(&received);
        assert_eq!(numbers(&decode("", text.as_bytes()).text()), sent, "{code}");
        let start = format!(r#"{{"ok": true, "corrected": {changed}, "codeword": {sent:?}"#);
        assert!(
            decode("--json", text.as_bytes()).text().starts_with(&start),
            "{code}"
        );

        let width = if code.contains("--prime") {
            2
        } else {
            bits.div_ceil(8) as usize
        };
        let bytes = |symbols: &[u128]| -> Vec<u8> {
            symbols
                .iter()
                .flat_map(|symbol| symbol.to_le_bytes()[..width].to_vec())
                .collect()
        };
        let message = decode("--format bin --output message", &bytes(&received)).stdout;
        assert_eq!(message, bytes(&sent[..k]), "{code}");
    }
}

#[test]
fn coordinate_j_of_a_wide_symbol_starts_at_bit_j_times_m() {
    let (low, high) = (
        encode("--n 7 --k 3", &[1, 2, 3]),
        encode("--n 7 --k 3", &[7, 0, 4]),
    );
    let both: Vec<u128> = low
        .iter()
        .zip(high)
        .map(|(low, high)| high << 3 | low)
        .collect();
    assert_eq!(encode("--n 7 --k 3 --symbol-degree 2", &both[..3]), both);
}

#[test]
fn a_wide_symbol_is_erased_and_counted_as_one() {
    for algorithm in ["multi-sequence", "gauss", "virtual"] {
        let command =
            format!("decode --n 7 --k 3 --symbol-degree 2 --algorithm {algorithm} --json");
        let run = Sandbox::new().pipe(&command, "? 0 3f 0 ? 0 0\n? ? ? 9 ? ? 0");
        let expected = r#"{"ok": true, "corrected": 3, "codeword": [0, 0, 0, 0, 0, 0, 0]}
{"ok": false, "corrected": 0, "codeword": [null, null, null, 9, null, null, 0]}
"#;
        assert_eq!(run.exits(1).says("fewer beside erasures").text(), expected);
    }
}

#[test]
fn the_widest_symbol_may_have_a_prefix_and_quotes() {
    let (largest, code) = (u128::MAX, "encode --n 3 --k 1 --m 16 --symbol-degree 8");
    let run = Sandbox::new().pipe(code, format!("\"0x00{largest:X}\""));
    assert_eq!(numbers(&run.succeeds().text())[0], largest);
    Sandbox::new()
        .pipe(code, format!("1{largest:x}"))
        .exits(2)
        .says("does not fit in 128 bits");
}

#[test]
fn a_symbol_outside_the_alphabet_is_refused() {
    for (code, fault) in [
        ("--prime 17", "0x40 is not in GF(17): keep symbols to 0x10"),
        (
            "--symbol-degree 2",
            "0x40 does not fit in E * m = 6 bits: keep symbols to 0x3f",
        ),
    ] {
        for (format, input) in [("hex", &b"1 40 3"[..]), ("bin", &[1, 0x40, 3])] {
            let command = format!("encode --n 7 --k 3 {code} --format {format}");
            Sandbox::new()
                .pipe(&command, input)
                .exits(2)
                .says(&format!("symbol 2: {fault}"));
        }
    }
}

#[test]
fn the_closing_message_is_that_of_the_decoder() {
    let mut random = fastrand::Rng::with_seed(2);
    for (flags, rows, words) in [
        (
            "--interleave 3 --algorithm multi-sequence",
            3,
            "t = 25 bad columns always, and mostly up to 38",
        ),
        (
            "--interleave 4 --algorithm gauss",
            4,
            "up to 4 bad columns with independent errors",
        ),
        (
            "--algorithm power",
            1,
            "power corrects t = 25 bad symbols always, and mostly up to 30",
        ),
        (
            "--algorithm modified-gs",
            1,
            "modified-gs corrects t = 25 bad symbols always, and mostly up to 30",
        ),
        (
            "--symbol-degree 2 --algorithm virtual",
            1,
            "mostly up to 34",
        ),
        (
            "--algorithm guruswami-sudan --radius 31",
            1,
            "within 31 errors",
        ),
        ("--algorithm welch-berlekamp", 1, "more errors than t = 25"),
    ] {
        let noise: Vec<u128> = (0..63 * rows).map(|_| random.u128(..64)).collect();
        let run = Sandbox::new().pipe(&format!("decode --preset jt65 {flags}"), line(&noise));
        assert_eq!(numbers(&run.exits(1).says(words).text()), noise);
    }
}

#[test]
fn the_examples_in_the_help_are_corrected() {
    let sandbox = Sandbox::new();
    let help = sandbox.run("decode --help").succeeds().text();
    let examples = help
        .lines()
        .filter_map(|line| line.trim().strip_prefix("echo ")?.split_once(" | rsforge "));
    let examples = Vec::from_iter(examples);
    assert_eq!(examples.len(), 2);
    for (input, command) in examples {
        sandbox.pipe(command, input.trim_matches('\'')).succeeds();
    }
}

#[rustfmt::skip]
const IMPOSSIBLE: &[(&str, &str, &str)] = &[
    ("--n 16 --k 4 --prime 17 --algorithm guruswami-sudan --radius 10", "past the bound of 9", "works is --radius 8"),
    ("--n 255 --k 223 --algorithm guruswami-sudan --radius 17", "multiplicity", "works is --radius 16"),
    ("--preset jt65 --algorithm guruswami-sudan --radius 4294967295", "past the bound of 36", "works is --radius 36"),
    ("--n 31 --k 6 --algorithm modified-gs --powers 2", "C(2,1) vanishes", "use --powers 3"),
    ("--n 31 --k 6 --algorithm modified-gs --powers 7", "out of range", "use 1 to 6"),
    ("--n 31 --k 6 --algorithm modified-gs --powers 0", "out of range", "use 1 to 6"),
    ("--n 255 --k 2 --algorithm modified-gs --powers 63", "10^9 products", "works is --powers 31"),
    ("--preset dvb --algorithm modified-gs", "rate below", "leave out --algorithm modified-gs"),
    ("--n 60000 --k 59990 --algorithm welch-berlekamp", "so long a code", "lower --n to 32768"),
    ("--n 60000 --k 59990 --algorithm guruswami-sudan", "so long a code", "default decoder"),
    ("--n 9000 --k 5000 --symbol-degree 8 --algorithm virtual", "so large a code", "multi-sequence"),
    ("--n 7 --k 6 --symbol-degree 2 --algorithm virtual", "can locate no error", "send more parity"),
    ("--preset dvb --symbol-degree 17 --algorithm virtual", "at most 128 bits", "from 1 to 16"),
    ("--preset dvb --algorithm welch-berlekamp --radius 3", "--radius belongs to", "guruswami-sudan"),
    ("--preset jt65 --algorithm guruswami-sudan --powers 3", "--powers belongs to", "power or modified-gs"),
    ("--preset jt65 --algorithm guruswami-sudan --interleave 2", "guruswami-sudan and --interleave", "leave one"),
    ("--preset jt65 --algorithm modified-gs --symbol-degree 2", "--symbol-degree and --algorithm modified-gs", "virtual"),
    ("--preset dvb --algorithm welch-berlekamp --variable-length", "and --variable-length", "one size"),
    ("--family ext5 --m 3 --algorithm welch-berlekamp", "ext5 and --algorithm", "of its own"),
    ("--n 15 --k 4 --prime 16", "16 is not a prime", "--prime 17"),
    ("--n 15 --k 4 --prime 0", "not a prime", "--prime 3"),
    ("--n 15 --k 4 --prime 65537", "from 3 to 65521", "--prime 65521"),
    ("--n 17 --k 4 --prime 17", "too long for GF(17)", "use --prime 19"),
    ("--n 4294967295 --k 4 --prime 17", "too long", "lower --n"),
    ("--n 16 --k 0 --prime 17 --algorithm power", "k = 0 does not fit", "at least 1"),
    ("--n 16 --k 4 --prime 17 --root-step 6", "does not suit GF(17)", "--root-step 5"),
    ("--n 16 --k 4 --prime 17 --first-root 20", "repeat after 16", "--first-root 4"),
    ("--n 16 --k 4 --prime 17 --puncture 12", "leaves none", "at most 11"),
    ("--k 1 --prime 7 --family grs --locators 1,7,2", "value 2 of --locators is 7", "1 to 6"),
    ("--k 1 --prime 7 --family grs --locators 1,2,2", "values 2 and 3", "different"),
    ("--preset dvb --prime 257", "--prime and --field-poly", "any preset"),
    ("--n 16 --k 4 --prime 17 --symbol-degree 2", "--prime and --symbol-degree", "GF(2^m)"),
    ("--n 16 --k 4 --prime 17 --algorithm virtual", "--prime and --algorithm virtual", "GF(2^m)"),
];

#[test]
fn an_impossible_decoder_is_refused() {
    let sandbox = Sandbox::new();
    for (flags, cause, cure) in IMPOSSIBLE {
        sandbox
            .run(&format!("decode {flags}"))
            .exits(2)
            .says(cause)
            .says(cure);
    }
    for flags in [GF17, "--preset jt65 --algorithm guruswami-sudan"] {
        let run = sandbox.run(&format!("generate {flags}")).exits(2);
        run.says("has no hardware").says("`encode` and `decode`");
    }
}
