//! `rsforge identify`. Its search is tested in its own crate.

use fastrand::Rng;
use serde_json::Value;

use crate::published;
use crate::support::{Run, Sandbox};
use crate::words::{self, Params, Word, random_word, to_hex};

fn identify(flags: &str, input: impl AsRef<[u8]>) -> Run {
    Sandbox::new().pipe(&format!("identify {flags}"), input)
}

/// Six frames, of which two have an error.
fn frames(code: &str, message_symbols: usize) -> Vec<Word> {
    let mut rng = Rng::with_seed(1);
    let messages = Vec::from_iter((0..6).map(|_| random_word(message_symbols, 8, &mut rng)));
    let mut frames = words::encode(code, &messages);
    frames[0][3] ^= 0x11;
    frames[4][0] ^= 0x80;
    frames
}

#[test]
fn it_names_the_preset_and_what_bears_it_out() {
    let text = identify("", to_hex(&frames("--preset dvb", 188)))
        .succeeds()
        .text();
    assert!(text.starts_with("--preset dvb\n"), "{text}");
    assert!(
        text.contains("6 of 6 fit: 4 clean, 2 corrected") && text.contains("92 check symbols"),
        "{text}"
    );
    assert!(!text.contains("too few"), "{text}");
}

#[test]
fn its_flags_and_its_options_each_decode_the_file() {
    let code = "--n 40 --k 30 --field-poly 0x11b --alpha 3 --first-root 1 --interleave 3";
    let mut frames = frames(code, 90);
    frames.iter_mut().for_each(|frame| frame.reverse());
    let sandbox = Sandbox::new();
    sandbox.write("frames", to_hex(&frames));
    let found = sandbox.run("identify frames --json").succeeds().json();
    let [best] = &found["candidates"].as_array().unwrap()[..] else {
        panic!("{found}");
    };
    assert_eq!(best["options"]["order"], "low-first");
    sandbox.write("found.toml", toml::to_string(&best["options"]).unwrap());
    for code in [best["flags"].as_str().unwrap(), "--config found.toml"] {
        let run = sandbox.run(&format!("decode {code} frames"));
        run.succeeds()
            .says("frames: 6, uncorrectable: 0, symbols corrected: 2");
    }
    let told = sandbox
        .run("identify frames --order low-first --json")
        .succeeds()
        .json();
    assert_eq!(told["candidates"][0]["options"], best["options"]);
}

#[test]
fn it_finds_the_length_where_lines_are_not_frames() {
    let symbols = frames("--preset dab-plus", 110).concat();
    let bytes = Vec::from_iter(symbols.iter().map(|&symbol| symbol as u8));
    let wrapped = |width| to_hex(&Vec::from_iter(symbols.chunks(width))).into_bytes();
    let clean_pair = to_hex(&[&symbols[120..360]]).into_bytes();
    for (flags, input) in [
        ("", wrapped(1)),
        ("", wrapped(16)),
        ("", clean_pair),
        ("--format bin", bytes.clone()),
        ("--format bin --frame-length 120", bytes),
        ("--n 120", wrapped(7)),
    ] {
        let text = identify(flags, input).succeeds().text();
        assert!(text.starts_with("--preset dab-plus\n"), "{flags}: {text}");
    }
}

#[test]
fn noise_zeros_and_too_little_give_status_1_and_the_reason() {
    let mut rng = Rng::with_seed(2);
    let noise = to_hex(&Vec::from_iter(
        (0..12).map(|_| random_word(204, 8, &mut rng)),
    ));
    for (input, reason) in [
        (noise, "no Reed-Solomon code fits these 12 frames"),
        (to_hex(&[[0; 204]; 12]), "more than zeros"),
        (String::new(), "there is no frame"),
        ("2 3 5 2 0 1 4".to_owned(), "too few to tell"),
    ] {
        let found = identify("--json", input).exits(1).says(reason).json();
        assert_eq!(found["candidates"], Value::Array(Vec::new()));
    }
    let guess = identify("", "2 3 5 2 0 1 4").exits(1).text();
    assert!(
        guess.contains("may be chance") && guess.contains("--first-root 1"),
        "{guess}"
    );
    identify("", "1 2 z").exits(2).says("line 1, symbol 3");
    identify("--m 17", "").exits(2).says("from 3 to 16");
    identify("--frame-length 3", "1 2 3\n1 2\n")
        .exits(2)
        .says("line 2");
}

#[test]
fn decode_points_to_it_only_if_the_code_looks_wrong() {
    let input = to_hex(&frames("--preset dvb --first-root 1", 188));
    let decode = |code: &str, input: &str| Sandbox::new().pipe(&format!("decode {code}"), input);
    decode("--preset dvb", &input)
        .exits(1)
        .says("`rsforge identify`");
    let one_bad = input + &to_hex(&[random_word(204, 8, &mut Rng::with_seed(3))]);
    let run = decode("--preset dvb --first-root 1", &one_bad).exits(1);
    assert!(!run.stderr.contains("identify"), "{}", run.stderr);
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_words_name_their_codes() {
    let all = published::load()
        .into_iter()
        .chain(published::load_from_the_field());
    let is_plain = |own: &published::Vectors| {
        own.codewords[0].len() == own.code.n && !own.file.starts_with("pcie6_fec")
    };
    for vectors in all.filter(is_plain) {
        let (code, file) = (&vectors.code, &vectors.file);
        let frames = vectors
            .framing
            .as_ref()
            .map_or(&vectors.codewords, |own| &own.frames);
        let found = identify("--json", to_hex(frames)).json();
        let check_bits = vectors.codewords.len() * (code.n - code.k) * code.m as usize;
        let kind = if check_bits < 20 {
            "guesses"
        } else {
            "candidates"
        };
        let options = &found[kind][0]["options"];
        let named: Option<Params> = serde_json::from_value(options.clone()).ok();
        assert_eq!(named.as_ref(), Some(code), "{file}: {found}");
        assert_eq!(
            options["interleave"],
            vectors.codewords.len() / frames.len(),
            "{file}"
        );
    }
}
