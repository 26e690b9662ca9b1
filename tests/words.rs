//! Codes and words for the tests of the model: as flags, as hex, damaged, and through the binary.

use fastrand::Rng;
use serde::Deserialize;

use crate::support::Sandbox;

pub type Word = Vec<u16>;

/// A code, with the keys that it has in a vector file and in `presets --json`.
#[derive(Debug, Clone, PartialEq, Deserialize)]
pub struct Params {
    pub n: usize,
    pub k: usize,
    pub m: u32,
    pub field_poly: u32,
    pub first_root: u32,
    pub root_step: u32,
    pub basis: String,
}

impl Params {
    /// The (255,223) code of CCSDS.
    pub fn ccsds(basis: &str) -> Self {
        Self {
            n: 255,
            k: 223,
            m: 8,
            field_poly: 0x187,
            first_root: 112,
            root_step: 11,
            basis: basis.to_owned(),
        }
    }

    pub fn flags(&self) -> String {
        format!(
            "--n {} --k {} --m {} --field-poly {:#x} --first-root {} --root-step {} --basis {}",
            self.n, self.k, self.m, self.field_poly, self.first_root, self.root_step, self.basis
        )
    }

    pub fn t(&self) -> usize {
        (self.n - self.k) / 2
    }

    /// The word with exactly `errors` symbols changed.
    pub fn damage(&self, word: &[u16], errors: usize, rng: &mut Rng) -> Word {
        let mut word = word.to_vec();
        for position in rng.choose_multiple(0..word.len(), errors) {
            word[position] ^= rng.u32(1..1 << self.m) as u16;
        }
        word
    }
}

pub fn random_word(symbols: usize, m: u32, rng: &mut Rng) -> Word {
    (0..symbols).map(|_| rng.u32(..1 << m) as u16).collect()
}

/// A word a line.
pub fn to_hex(words: &[impl AsRef<[u16]>]) -> String {
    let line = |word: &[u16]| {
        word.iter()
            .map(|symbol| format!("{symbol:x} "))
            .collect::<String>()
    };
    words
        .iter()
        .map(|word| line(word.as_ref()) + "\n")
        .collect()
}

pub fn from_hex(text: &str) -> Vec<Word> {
    let symbol = |digits| u16::from_str_radix(digits, 16).unwrap();
    text.lines()
        .map(|line| line.split_whitespace().map(symbol).collect())
        .collect()
}

/// The text as editors and systems save it, each form with its name.
pub fn saved_forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    vec![
        ("plain", text.into()),
        ("marked UTF-8 with CRLF", windows.clone().into()),
        ("marked UTF-16LE", utf16(&windows, u16::to_le_bytes)),
        ("marked UTF-16BE", utf16(&windows, u16::to_be_bytes)),
        ("UTF-16LE", utf16(text, u16::to_le_bytes)),
        ("UTF-16BE", utf16(text, u16::to_be_bytes)),
        ("CR", text.replace('\n', "\r").into()),
        ("upper case", text.to_uppercase().into()),
        (
            "stray spaces",
            text.replace(' ', " \t ").replace('\n', "  \n ").into(),
        ),
        ("non-breaking spaces", text.replace(' ', "\u{a0}").into()),
        ("no last line end", text.trim_end().into()),
        (
            "a Latin-1 comment",
            [text.as_bytes(), b"# Gr\xf6\xdfe\n"].concat(),
        ),
    ]
}

/// A line of `decode --json`.
#[derive(Debug, PartialEq, Deserialize)]
pub struct Decoded {
    pub ok: bool,
    pub corrected: usize,
    pub codeword: Word,
}

pub fn encode(flags: &str, messages: &[impl AsRef<[u16]>]) -> Vec<Word> {
    let run = Sandbox::new().pipe(&format!("encode {flags}"), to_hex(messages));
    from_hex(&run.succeeds().text())
}

/// Also checks that each word has its line, and that the exit status agrees with them.
pub fn decode(flags: &str, words: &[Word]) -> Vec<Decoded> {
    let run = Sandbox::new().pipe(&format!("decode --json {flags}"), to_hex(words));
    let parse = |line| serde_json::from_str(line).unwrap();
    let text = run.text();
    let lines: Vec<Decoded> = text.lines().map(parse).collect();
    run.exits(lines.iter().any(|line| !line.ok).into());
    assert_eq!(lines.len(), words.len(), "{flags}");
    lines
}
