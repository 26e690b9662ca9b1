//! Binary BCH codes in the model, against other libraries and other people's words.

use fastrand::Rng;
use serde_json::Value;

use crate::published::from_the_field;
use crate::support::{Run, Sandbox};

/// A preset, with its t, its field and the bytes of a sector.
pub type Nand = (&'static str, usize, u32, usize);

pub const NAND: [Nand; 3] = [
    ("nand-512-4", 4, 0x201b, 512),
    ("nand-512-8", 8, 0x201b, 512),
    ("nand-1024-24", 24, 0x402b, 1024),
];

fn python(script: &str, arguments: &str, input: &[u8]) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("script.py", script);
    let mut python = sandbox.tool(&format!("python3 script.py {arguments}"));
    Run::fed(python.env("NUMBA_DISABLE_JIT", "1"), input).succeeds()
}

/// Sectors as the Linux kernel's library encodes them, with errors, and as it decodes those.
pub struct Sectors {
    pub bits: usize,
    pub sent: Vec<Vec<u8>>,
    pub received: Vec<Vec<u8>>,
    pub decoded: Vec<Vec<u8>>,
}

impl Sectors {
    /// They have every number of errors up to t + 1 in turn. The last is erased, and has t.
    pub fn new((_, t, poly, size): Nand, count: usize) -> Self {
        let (bits, mut rng) = (8 * size + poly.ilog2() as usize * t, Rng::with_seed(1));
        let linux = |job: &str, input: &[u8]| {
            let arguments = format!("{job} {t} {poly} {size}");
            let output = python(include_str!("other_tools/nand.py"), &arguments, input).stdout;
            Vec::from_iter(output.chunks(bits.div_ceil(8)).map(<[u8]>::to_vec))
        };
        let mut data = Vec::from_iter((0..size * (count - 1)).map(|_| rng.u8(..)));
        data.resize(size * count, 0xff);
        let sent = linux("encode", &data);
        let mut received = sent.clone();
        for (word, errors) in received.iter_mut().rev().zip((0..t + 2).cycle().skip(t)) {
            for bit in rng.choose_multiple(0..bits, errors) {
                word[bit / 8] ^= 0x80 >> (bit % 8);
            }
        }
        let decoded = linux("decode", &received.concat());
        assert!(
            decoded[count - 1][..bits / 8]
                .iter()
                .all(|&byte| byte == 0xff)
        );
        Self {
            bits,
            sent,
            received,
            decoded,
        }
    }
}

#[test]
fn the_nand_presets_encode_and_correct_as_linux_does() {
    for nand @ (name, _, _, size) in NAND {
        let (sectors, sandbox) = (Sectors::new(nand, 60), Sandbox::new());
        let data =
            |words: &[Vec<u8>]| Vec::from_iter(words.iter().flat_map(|own| &own[..size]).copied());
        for model in ["portable", "plain"] {
            let run = |job: &str, input: &[u8]| {
                let mut command = sandbox.command(&format!("{job} --preset {name} --format bin"));
                Run::fed(command.env("RSFORGE_MODEL", model), input)
            };
            let received = sectors.received.concat();
            assert!(run("encode", &data(&sectors.sent)).succeeds().stdout == sectors.sent.concat());
            assert!(run("decode", &received).exits(1).stdout == sectors.decoded.concat());
            assert!(run("decode --output message", &received).stdout == data(&sectors.decoded));
        }
    }
}

fn manifest(flags: &str) -> Value {
    let line = format!("generate {flags} --out core --json");
    Sandbox::new().run(&line).succeeds().json()
}

fn generator(flags: &str) -> Value {
    manifest(flags)["generator_polynomial"].take()
}

#[test]
fn the_polynomials_of_dvb_s2_are_those_of_galois_and_the_others_as_published() {
    let galois = |arguments: &str| {
        let lines = python(include_str!("other_tools/generator.py"), arguments, &[]).text();
        Vec::from_iter(
            lines
                .lines()
                .map(|line| serde_json::from_str::<Value>(line).unwrap()),
        )
    };
    let normal =
        ["", "--n 43200", "--k 58192"].map(|rate| generator(&format!("--preset dvb-s2 {rate}")));
    assert_eq!(galois("0x1002d 12 10 8"), normal);
    assert_eq!(galois("0x402b 12"), [generator("--preset dvb-s2-short")]);
    for (preset, g) in [("pocsag", 0x769), ("ccsds-tc", 0xc5)] {
        let bits = generator(&format!("--preset {preset}"));
        let bits = bits.as_array().unwrap().iter().filter_map(Value::as_u64);
        assert_eq!(bits.fold(0, |high, bit| high << 1 | bit), g);
    }
}

#[test]
fn the_sync_word_and_the_idle_word_of_pocsag_are_codewords() {
    let words = [0x7cd2_15d8_u32, 0x7a89_c197].map(u32::to_be_bytes);
    let messages = words
        .map(|word| [word[0], word[1], word[2] & 0xf8])
        .concat();
    let encoded = Sandbox::new().pipe("encode --preset pocsag --format bin", messages);
    assert_eq!(encoded.succeeds().stdout, words.concat());
}

fn bytes(hex: &Value) -> Vec<u8> {
    let pairs = hex.as_str().unwrap().as_bytes().chunks(2);
    Vec::from_iter(pairs.map(|pair| u8::from_str_radix(str::from_utf8(pair).unwrap(), 16).unwrap()))
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_binary_words_are_encoded_corrected_and_identified() {
    let (file, sandbox) = (from_the_field("bch"), Sandbox::new());
    let blocks = Vec::from_iter(
        file["ccsds_tc"]["blocks"]
            .as_array()
            .unwrap()
            .iter()
            .map(bytes),
    );
    let sector = [vec![0xff; 512], bytes(&file["nand"]["inverted_parity"])].concat();
    let nand = "--family bch --k 4096 --t 16 --field-poly 0x201b --parity-mask invert";
    for (code, words, size) in [
        ("--preset ccsds-tc", &blocks[..], 7),
        (nand, &[sector], 512),
    ] {
        let run = |job: &str, input: Vec<u8>| {
            let line = format!("{job} {code} --format bin");
            sandbox.pipe(&line, input).succeeds().stdout
        };
        let messages = words.iter().flat_map(|word| word[..size].to_vec());
        assert_eq!(run("encode", messages.collect()), words.concat());
        let mut received = words.to_vec();
        (received.iter_mut().enumerate()).for_each(|(number, word)| word[number % 8] ^= 2);
        assert_eq!(run("decode", received.concat()), words.concat());
    }
    let found = sandbox.pipe("identify --format bin --frame-length 8", blocks.concat());
    assert!(found.succeeds().text().starts_with("--preset ccsds-tc\n"));
}

#[test]
fn a_preset_takes_what_is_left_open_from_its_table_and_its_flags_give_the_same_code_again() {
    for (flags, sizes, is_standard) in [
        ("--preset dvb-s2", [32400, 32208, 12], true),
        ("--preset dvb-s2 --t 10", [43200, 43040, 10], true),
        (
            "--preset dvb-s2 --n 54000 --k 53840",
            [54000, 53840, 10],
            true,
        ),
        (
            "--preset dvb-s2 --n 43200 --t 12",
            [43200, 43008, 12],
            false,
        ),
        (
            "--preset dvb-s2 --variable-length --variable-parity",
            [58320, 58128, 12],
            true,
        ),
        (
            "--preset dvb-s2-short --variable-length --n 7200",
            [7200, 7032, 12],
            true,
        ),
        ("--preset nand-512-8 --k 4160", [4264, 4160, 8], false),
        ("--preset pocsag --overall-parity=false", [31, 21, 2], false),
        (
            "--family bch --n 31 --k 21 --overall-parity",
            [32, 21, 2],
            false,
        ),
        ("--family bch --k 11 --t 4", [31, 11, 4], false),
        (
            "--family bch --k 64 --t 3 --field-poly 0x402b",
            [106, 64, 3],
            false,
        ),
    ] {
        let mut options = crate::cosim_words::options(flags);
        for _ in 0..2 {
            let spec = rsforge_rtl::Spec::new(options).unwrap();
            assert_eq!(
                [spec.code().n(), spec.code().k(), spec.t()],
                sizes,
                "{flags}"
            );
            let is_named = flags.contains("--preset") && !spec.departs_from_preset();
            assert_eq!(is_named, is_standard, "{flags}");
            options = crate::cosim_words::options(&spec.flags());
        }
    }
}

#[test]
fn a_wrong_request_is_refused_with_the_cure() {
    for (flags, words) in [
        (
            "--n 255 --k 240",
            "(255,247) with t = 1 and (255,239) with t = 2",
        ),
        (
            "--n 15 --k 7 --t 3",
            "(15,7) with t = 2 and (15,5) with t = 3",
        ),
        ("--k 100", "give --k and --t"),
        ("--k 100 --t 129", "--t from 1 to 128"),
        ("--k 100 --t 2 --m 6", "use --m 7"),
        ("--k 65535 --t 1", "lower --k or --t"),
        ("--n 15 --t 8", "--t 7 or less"),
        ("--k 7 --t 2 --first-root 2", "use 0"),
        (
            "--k 7 --t 2 --first-root 0 --overall-parity",
            "cannot go together",
        ),
        ("--k 7 --t 2 --erasures", "--family bch and --erasures"),
        ("--k 7 --t 2 --extended low", "--extended and --family bch"),
        (
            "--k 7 --t 2 --overall-parity --variable-length",
            "a fixed place",
        ),
        ("--k 4096 --t 8 --lanes 513", "from 1 to 512"),
    ] {
        let line = format!("generate --family bch {flags} --out core");
        Sandbox::new().run(&line).exits(2).says(words);
    }
    let refused = Sandbox::new().run("generate --n 7 --k 3 --parity-mask invert");
    refused.exits(2).says("only with --family bch");
}

#[test]
fn frames_that_vary_go_through_files() {
    let sandbox = Sandbox::new();
    let code = "--preset nand-512-4 --variable-length --variable-parity --parity 39 --format bin";
    let data = Vec::from_iter((0..100).map(|byte| byte ^ 0x5a));
    let mut coded = sandbox
        .pipe(&format!("encode {code}"), &data)
        .succeeds()
        .stdout;
    assert_eq!(coded.len(), 105);
    coded[104] ^= 0x22;
    let decoded = sandbox.pipe(&format!("decode {code} --output message"), coded);
    assert_eq!(decoded.succeeds().says("bits corrected: 2").stdout, data);

    let code = "encode --family bch --n 15 --k 5 --variable-parity --format bits";
    assert_eq!(
        sandbox
            .pipe(code, "0000001\n")
            .succeeds()
            .text()
            .replace(' ', ""),
        "000000111010001\n"
    );
    sandbox
        .pipe(code, "1 0 0 0 0 1\n")
        .exits(2)
        .says("[11, 7, 5] bits");
    sandbox
        .run(&format!("{code} --parity 2"))
        .exits(2)
        .says("[4, 8, 10]");
    sandbox
        .pipe("encode --preset pocsag", "1 0 2")
        .exits(2)
        .says("is not a bit");
}

#[test]
fn bit_errors_fail_frames_as_often_as_the_binomial_tail_says() {
    // 1 - sum of C(n,e) p^e (1-p)^(n-e) for e up to t, where a symbol of RS(7,3) has p = 1 - 0.95^3.
    for (code, tail) in [
        ("--family bch --n 15 --k 7", 0.036200),
        ("--n 7 --k 3", 0.064961),
    ] {
        let line = format!("fer {code} --channel bit --at 0.05 --frames 20000 --json");
        let report = Sandbox::new().run(&line).succeeds().json();
        let rate = |key: &str| report["curves"][0]["points"][0][key].as_f64().unwrap();
        assert!((rate("analytic") - tail).abs() < 1e-5, "{report}");
        assert!((rate("fer") / tail - 1.0).abs() < 0.12, "{report}");
    }
}

#[test]
fn a_dump_of_sectors_that_all_have_errors_is_identified() {
    let sectors = Sectors::new(NAND[0], 5).received.concat();
    for flags in ["--frame-length 519", "--family bch --n 4148"] {
        let found = Sandbox::new().pipe(&format!("identify --format bin {flags}"), &sectors);
        assert!(found.succeeds().text().starts_with("--preset nand-512-4\n"));
    }
}

#[test]
#[ignore = "a sweep"]
fn sweep_the_commands_of_the_manual_run() {
    Sandbox::new().runs_commands_of(include_str!("../docs/bch.md"));
}
