//! Configs that are always well formed, so that the search goes into what their values lead to.

#![no_main]

use std::fmt::Write;

use rsforge_fuzz::config::Config;

const SIZES: &str = "7 3 0 1 2 4 5 6 8 9 12 13 15 16 17 31 64 65 256 65535 65536 4294967295";
const LISTS: &str = "1,2,4 1,2,3,4,5,6,7 0,1,2 1,1 3,5,65535 1,2,4,8,16,32 65536,1";

/// Keys, and the values that each may take.
const CHOICES: [(&str, &str); 22] = [
    (
        "n k m prime lanes fold interleave puncture symbol-degree powers radius first-root root-step \
         alpha stages min-length sideband monitor-bits t line-bits marker-errors",
        SIZES,
    ),
    (
        "field-poly",
        "0 0xb 0xd 0x13 0x1f 0x11b 0x187 0x1100b 0x20009",
    ),
    ("locators multipliers generator", LISTS),
    (
        "erasures variable-length variable-parity byte-align bypass monitor overall-parity",
        "true",
    ),
    (
        "preset",
        "dvb jt65 j83b ccsds-239 cd-c2 pocsag dvb-s2-short kr4",
    ),
    ("family", "rs grs ext5 gabidulin bch"),
    ("parity-mask", "invert erased"),
    ("bit-order", "msb-first"),
    ("link", "ccsds 64b66b"),
    ("randomizer", "long none"),
    ("markers", "none"),
    ("zero-fill", "trailing"),
    ("interface", "word"),
    ("status", "bits errors,erasures framing,bits"),
    ("basis", "dual"),
    ("extended", "low high"),
    (
        "algorithm",
        "ribm euclid multi-sequence gauss power welch-berlekamp guruswami-sudan modified-gs virtual",
    ),
    ("output", "message"),
    ("on-failure", "passthrough"),
    ("reset", "async-low"),
    ("name", "c module 7up"),
    ("out", "rtl"),
];

// A byte for each key. In its upper half the key is left out.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let keys = CHOICES
        .iter()
        .flat_map(|(keys, values)| keys.split(' ').map(move |key| (key, values)));
    let mut text = String::new();
    for ((key, values), &byte) in keys.zip(bytes).filter(|(_, byte)| **byte < 128) {
        let value = values.split(' ').cycle().nth(byte.into()).unwrap();
        writeln!(text, "{key} = {value}").unwrap();
    }
    let config = Config::read(rsforge_fuzz::file_of(text.as_bytes()).path()).unwrap();
    rsforge_fuzz::take(config.code.options(), config.name.as_deref());
});
