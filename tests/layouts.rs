//! Frames as other tools write them: wrapped, unbroken, in arrays, in dumps and in memory files.

use std::fs;

use fastrand::Rng;
use serde_json::Value;

use crate::published;
use crate::support::{Run, Sandbox, checkout};
use crate::words::{self, Word, random_word, saved_forms};

const CODE: &str = "--n 9 --k 5 --m 8";
/// What each file in `layouts` holds.
const MESSAGES: [[u16; 5]; 2] = [[0x2b, 0, 0x91, 0x7c, 0xe5], [0xd, 0x44, 0xf8, 0xa3, 0x10]];

fn encode(flags: &str, input: impl AsRef<[u8]>) -> Run {
    Sandbox::new().pipe(&format!("encode {flags} --json"), input)
}

fn codewords(run: &Run) -> Vec<Word> {
    let codeword = |line| {
        serde_json::from_value(serde_json::from_str::<Value>(line).unwrap()["codeword"].take())
    };
    run.text()
        .lines()
        .map(|line| codeword(line).unwrap())
        .collect()
}

#[test]
fn each_layout_gives_the_same_frames_and_one_line_that_says_how() {
    let wanted = words::encode(CODE, &MESSAGES);
    let folder = checkout().join("tests/layouts");
    let files = Vec::from_iter(
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path()),
    );
    assert!(files.len() > 15);
    for file in files {
        let format = file.extension().and_then(|own| own.to_str());
        let format = format
            .filter(|own| ["dec", "bits"].contains(own))
            .unwrap_or("hex");
        let text = fs::read_to_string(&file).unwrap();
        let is_xxd = text.starts_with("00000000:");
        for (form, bytes) in saved_forms(&text) {
            // These would change a file's kind of comment, or a dump's columns.
            let is_foreign = form == "a Latin-1 comment"
                && ["coe", "mif"]
                    .iter()
                    .any(|end| file.extension().unwrap() == *end);
            if is_foreign || (is_xxd && form == "stray spaces") {
                continue;
            }
            let run = encode(&format!("{CODE} --format {format}"), bytes).succeeds();
            assert_eq!(codewords(&run), wanted, "{file:?}, {form}");
            let notes = Vec::from_iter(run.stderr.lines());
            let says_how =
                matches!(notes[..], [line] if line.starts_with("note: standard input is read as"));
            assert!(says_how, "{file:?}, {form}: {notes:?}");
        }
    }
}

#[test]
fn a_frame_a_line_gets_no_note_and_keeps_its_padding() {
    let input = "// both\n0000002b 8'd0 0091 7c e5\nd,44,f8,a3,10 /* the end */\n";
    let run = encode(CODE, input).succeeds();
    assert_eq!(
        (codewords(&run), &*run.stderr),
        (words::encode(CODE, &MESSAGES), "")
    );
    // In hex these are one symbol, and four digits.
    let padded = encode(&format!("{CODE} --variable-length"), "0000000007").succeeds();
    assert_eq!(codewords(&padded)[0].len(), 5);
    assert_eq!(
        codewords(&encode("--n 3 --k 1 --m 16", "0b11").succeeds())[0][0],
        0xb11
    );
}

#[test]
fn the_dumps_of_real_tools_are_the_bytes_of_their_file() {
    let (sandbox, mut rng) = (Sandbox::new(), Rng::with_seed(1));
    // The text beside the data looks like comments, and the run of zeros is left out.
    let mut bytes = b"/* # | > 00 // ;".to_vec();
    bytes.extend((0..37).map(|_| rng.u8(..)).chain([0; 200]).chain([0x31; 2]));
    sandbox.write("data", &bytes);
    let wanted = codewords(&encode(&format!("{CODE} --format bin"), &bytes).succeeds());
    for (tool, format) in [
        ("xxd", "hex"),
        ("xxd -a -g1 -u", "hex"),
        ("xxd -c 7 -g4", "hex"),
        ("xxd -b", "bits"),
        ("xxd -p", "hex"),
        ("xxd -i", "hex"),
        ("hexdump", "hex"),
        ("hexdump -C", "hex"),
        ("od", "hex"),
        ("od -b", "hex"),
        ("od -x", "hex"),
        ("od -tx4", "hex"),
        ("od -tx1", "hex"),
        ("od -Ax -tx1z", "hex"),
        ("od -Ad -tu1", "dec"),
        ("od -An -v -tx1", "hex"),
    ] {
        let dump = Run::of(&mut sandbox.tool(&format!("{tool} data"))).succeeds();
        let run = encode(&format!("{CODE} --format {format}"), dump.stdout).succeeds();
        assert_eq!(codewords(&run), wanted, "{tool}");
    }
    let wide = "00000000: 2b00 ff03 1001  +.....\n";
    assert_eq!(
        codewords(&encode("--n 5 --k 3 --m 10", wide).succeeds())[0][..3],
        [0x2b, 0x3ff, 0x110]
    );
}

#[test]
fn damage_is_an_error_with_its_line_and_shifts_no_frame() {
    let (whole, first) = ("2b 00 91 7c e5\n", words::encode(CODE, &MESSAGES[..1]));
    let mif = |entries: &str| format!("WIDTH=8;\nCONTENT BEGIN\n{entries}");
    for (input, fault, frames_before) in [
        (
            format!("2b 00 91 7c\n{whole}{whole}{whole}{whole}2b\n"),
            "line 1: a message has",
            0,
        ),
        (
            format!("2b 00 91 7c e5 e5\n{whole}2b 00 91 7c\n"),
            "line 1: a message has",
            0,
        ),
        (
            format!("{} {whole}{whole}{whole}", whole.trim()),
            "line 1: a message has",
            0,
        ),
        (format!("2b 0g 91 7c e5\n{whole}"), "line 1, symbol 2", 0),
        (
            format!("{whole}2b 00 91 7c\n2b 00 91 7c e5 e5\n"),
            "line 2: a message has",
            1,
        ),
        (
            "2b 00 91\n7c e5 0d\n44 f8\n10 2b 00\n91 7c e5\n1\n".into(),
            "line 3: this line has 2",
            1,
        ),
        (
            "2b 00 91\n7c e5\n2b 00 91\n2b 00 91\n7c e5\n".into(),
            "line 4: this line has 3",
            1,
        ),
        (
            "2b\n00\n91\n7c\ne5\n0d\n".into(),
            "line 6: a message has k = 5 symbols, and the input ends 1 into",
            1,
        ),
        (
            "@0\n2b\n00\n91\n7c\n@5\n0d\n".into(),
            "line 6: @5 stands at the address 4",
            0,
        ),
        ("2b00917ce5\n2b00917ce\n".into(), "line 2, symbol 5", 1),
        (
            "2b00917ce5\n2b00917c\n2b00917ce5e5\n".into(),
            "line 2: a message has",
            1,
        ),
        (
            "{{0x2b,0,0x91,0x7c,0xe5},\n{1,2,3,4},\n{1,2,3,4,5,6}}".into(),
            "line 2: a message has",
            1,
        ),
        (
            "x = {0x2b,0,0x91,0x7c,0xe5,\n1,2,3,4,\n1,2,3,4,5,6};".into(),
            "line 2: a message has",
            1,
        ),
        (
            "[0x2b,0,0x91,\n0x7c,0xe5,1,2,\n3,4]".into(),
            "the row from here to line 3 has 9",
            0,
        ),
        (
            "[0x2b,0,0x91,0x7c,0xe5]\n1 2 3 4 5\n".into(),
            "line 2: this number stands outside",
            1,
        ),
        ("{5{8'h0}}".into(), "only numbers and arrays", 0),
        ("[1, 2, 3,\n".into(), "before the array's `]`", 0),
        (
            "0000000 2b 00 91 7c e5\n0000005 1 2 3 4\n".into(),
            "line 2: the first line is that of a dump",
            0,
        ),
        (
            "0000000 2b 00 91 7c e5\n0000005 01 02 03 04\n0000012\n".into(),
            "line 2: it has 4 bytes",
            1,
        ),
        ("0000000 2b00 917c\n*\n0000100\n".into(), "dump with -v", 0),
        (
            mif("0: 2b 0 91 7c;\n5: 1 2 3 4 5 6;\nEND;"),
            "line 4: the entries above end at",
            0,
        ),
        (mif("0: 2b 0 91 7c e5;\n"), "before END", 0),
        (
            "memory_initialization_vector=1,2,3,4,5;".into(),
            "no radix",
            0,
        ),
        ("only words here\n".into(), "line 1, symbol 1", 0),
        (
            format!("{whole}/* 1 2 3 4 5\n{whole}"),
            "a comment is still open",
            1,
        ),
    ] {
        let run = encode(CODE, &input).exits(2).says(fault);
        assert_eq!(codewords(&run), first[..frames_before], "{input}");
    }
}

#[test]
fn digits_of_another_base_are_read_as_hex_with_a_warning_or_an_error() {
    for (flags, input, cure) in [
        ("--n 7 --k 3 --m 10", "31 100 27", "--format dec"),
        ("--n 7 --k 3 --m 8", "{0x1f, 10, 3}", "--format dec"),
        (
            "--n 7 --k 3 --m 8",
            "00000010 00000001 00000011",
            "--format bits",
        ),
        ("--n 7 --k 3 --m 8", "d0,d1,d2\n", "name columns"),
    ] {
        let run = encode(flags, input).succeeds().says("warning").says(cure);
        let first = input
            .trim_start_matches(['{', '0', 'x'])
            .split([' ', ','])
            .next();
        assert_eq!(
            Ok(codewords(&run)[0][0]),
            u16::from_str_radix(first.unwrap(), 16)
        );
    }
    for (input, cure) in [
        ("31 200 27", "fit with --format dec"),
        ("00101011\n00000001\n", "fit with --format bits"),
    ] {
        encode("--n 7 --k 3 --m 8", input).exits(2).says(cure);
    }
    encode("--n 7 --k 3 --m 8 --format dec", "1f 2 3")
        .exits(2)
        .says("not a symbol in decimal");
    assert_eq!(
        encode("--n 7 --k 3 --m 8", "31 10 27\n1 2 a")
            .succeeds()
            .stderr,
        ""
    );
}

#[test]
fn the_output_has_the_format_and_the_order_of_the_input() {
    let run = |arguments: &str, input: &str| Sandbox::new().pipe(arguments, input).text();
    assert_eq!(
        run("encode --n 7 --k 3 --format bits", "1 10 11"),
        "001 010 011 111 110 100 101\n"
    );
    assert_eq!(
        run("encode --n 3 --k 2 --m 8 --format dec", "200 7"),
        "200 7 207\n"
    );
    let reversed = "--n 7 --k 3 --order low-first";
    assert_eq!(
        run(&format!("encode {reversed}"), "3 2 1"),
        "5 4 6 7 3 2 1\n"
    );
    assert_eq!(
        run(
            &format!("decode {reversed} --output message"),
            "5 ? 6 7 3 0 1"
        ),
        "3 2 1\n"
    );
    assert_eq!(
        run(&format!("decode {reversed}"), "? ? ? ? 3 ? 1"),
        "? ? ? ? 3 ? 1\n"
    );
    let raw = run(&format!("encode {reversed} --format bin"), "\x03\x02\x01");
    assert_eq!(raw.as_bytes(), [5, 4, 6, 7, 3, 2, 1]);

    let sandbox = Sandbox::new();
    sandbox.write("c.toml", "n = 7\nk = 3\norder = low-first\nformat = bits\n");
    let run = sandbox.pipe("encode --config c.toml --format dec", "3 2 1");
    assert_eq!(run.succeeds().text(), "5 4 6 7 3 2 1\n");
    sandbox.run("generate --config c.toml").succeeds();
}

#[test]
fn lines_that_are_longer_than_a_piece_of_input_keep_every_symbol() {
    let mut rng = Rng::with_seed(2);
    let messages = Vec::from_iter((0..30_000).map(|_| random_word(5, 12, &mut rng)));
    let flags = "--n 6 --k 5 --m 12";
    let (wanted, symbols) = (words::encode(flags, &messages), messages.iter().flatten());
    let unbroken: String = symbols
        .clone()
        .map(|symbol| format!("{symbol:03x}"))
        .collect();
    let listed: String = symbols.map(|symbol| format!("{symbol:#x}, ")).collect();
    for input in [unbroken, format!("x = [{listed}]"), listed] {
        assert!(codewords(&encode(flags, input).succeeds()) == wanted);
    }
}

#[test]
#[ignore = "needs RSFORGE_VECTORS"]
fn published_inputs_from_the_field_give_their_codewords_or_a_message() {
    for case in published::from_the_field("inputs").as_array().unwrap() {
        let arguments = format!("{} --json", case["args"].as_str().unwrap());
        let run = Sandbox::new().pipe(&arguments, case["input"].as_str().unwrap());
        let Some(says) = case["says"].as_str() else {
            assert_eq!(
                Value::from(codewords(&run.succeeds())),
                case["codewords"],
                "{case}"
            );
            continue;
        };
        let status = says
            .strip_prefix("exit ")
            .map_or(0, |rest| rest[..1].parse().unwrap());
        let phrases = [
            "--format dec",
            "--format bits",
            "line 2",
            "0x187",
            "consecutive powers",
            "identify",
        ];
        let phrase = phrases
            .iter()
            .find(|phrase| says.contains(**phrase))
            .unwrap();
        run.exits(status).says(phrase);
    }
}
