//! The model against codewords that others published or captured.

use fastrand::Rng;

use crate::published::{self, Vectors};
use crate::words::{self, Decoded, Word};

/// Encodes the messages, compares them with what was published, and returns whole codewords.
fn reencode(flags: &str, vectors: &Vectors) -> Vec<Word> {
    let Vectors {
        file,
        code,
        codewords,
        ..
    } = vectors;
    let messages: Vec<&[u16]> = codewords.iter().map(|word| &word[..code.k]).collect();
    let encoded = words::encode(flags, &messages);
    assert_eq!(encoded.len(), codewords.len(), "{file}");
    for (ours, theirs) in encoded.iter().zip(codewords) {
        assert!(ours.starts_with(theirs), "{file} differs under {flags}");
    }
    encoded
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_codewords_are_encoded_and_recovered_from_t_errors() {
    let mut rng = Rng::with_seed(1);
    for vectors in published::load() {
        let (code, flags) = (&vectors.code, vectors.code.flags());
        let codewords = reencode(&flags, &vectors);
        for errors in [0, code.t()] {
            let damage = |word: &Word| code.damage(word, errors, &mut rng);
            let received: Vec<Word> = codewords.iter().map(damage).collect();
            for (decoded, sent) in words::decode(&flags, &received).iter().zip(&codewords) {
                let wanted = Decoded {
                    ok: true,
                    corrected: errors,
                    codeword: sent.clone(),
                };
                assert!(*decoded == wanted, "{} with {errors} errors", vectors.file);
            }
        }
    }
}

/// The files whose names start with `stem`. There must be one.
fn named<'a>(all: &'a [Vectors], stem: &str) -> Vec<&'a Vectors> {
    let matching = Vec::from_iter(all.iter().filter(|vectors| vectors.file.starts_with(stem)));
    assert!(!matching.is_empty(), "no vector file starts with {stem}");
    matching
}

/// A preset, and how the names of its vector files start.
const PRESETS: [(&str, &str); 23] = [
    ("dvb", "dvb_204_188"),
    ("g709", "dvb_g709"),
    ("ccsds-223", "ccsds_255_223_dual"),
    ("ccsds-223", "ccsds_interleaved"),
    ("ccsds-223 --basis conventional", "ccsds_255_223_genpoly"),
    ("ccsds-239 --basis conventional", "ccsds_255_239_genpoly"),
    ("kr4", "ieee8023_528_514"),
    ("kp4", "ieee8023_544_514"),
    ("1000base-t1", "1000baset1"),
    ("hdmi21", "hdmi21"),
    ("usb4", "usb4"),
    ("dab-plus", "dabplus"),
    ("jt65", "jt65"),
    ("cd-c1", "cd_c1"),
    ("cd-c2", "cd_c2"),
    ("uat-short", "uat_30_18"),
    ("uat-long", "uat_48_34"),
    ("p25-24-12", "p25_24_12"),
    ("p25-24-16", "p25_24_16"),
    ("p25-36-20", "p25_36_20"),
    ("dmr", "dmr"),
    ("il2p-header", "il2p"),
    ("pcie6", "pcie6_fec"),
];

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_codewords_are_those_of_the_presets() {
    let mut all = published::load();
    all.extend(published::load_from_the_field());
    for (preset, stem) in PRESETS {
        for vectors in named(&all, stem) {
            reencode(&format!("--preset {preset}"), vectors);
        }
    }
}

/// The standard's generator polynomial is for the first 127 symbols.
#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_j83b_code_is_extended_by_its_value_at_the_sixth_root() {
    let all = published::load();
    for vectors in named(&all, "j83b") {
        let field = rsforge_codec::Field::new(7, 0x89).unwrap();
        for word in reencode("--preset j83b", vectors) {
            let value = word[..127]
                .iter()
                .fold(0, |sum, symbol| field.mul(sum, field.exp(6)) ^ symbol);
            assert_eq!(word[127..], [value]);
        }
    }
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_radiosonde_frames_get_their_corrections_with_the_parity_first() {
    let file = published::from_the_field("rs41_255_231");
    let on_air = |key: &str| {
        let word = |case: &serde_json::Value| {
            let word: Word = serde_json::from_value(case[key].clone()).unwrap();
            Word::from_iter(word.into_iter().rev())
        };
        Vec::from_iter(file["cases"].as_array().unwrap().iter().map(word))
    };
    let decoded = words::decode("--preset rs41 --order low-first", &on_air("received"));
    assert_eq!(
        Vec::from_iter(decoded.into_iter().map(|own| own.codeword)),
        on_air("expected")
    );
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_words_of_the_aes_field_are_those_of_its_generator() {
    for vectors in named(&published::load_from_the_field(), "unireedsolomon") {
        reencode(&format!("{} --alpha 3", vectors.code.flags()), vectors);
    }
}
