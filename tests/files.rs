//! The files of `encode` and `decode`: formats, encodings, bad input and streaming.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, thread};

use fastrand::Rng;

use crate::support::Sandbox;
use crate::words::{self, Word, random_word, saved_forms};

/// RS(7,3), and a codeword of it that was worked out by long division.
const TINY: &str = "--n 7 --k 3";
const CODEWORD: &str = "1 2 3 7 6 4 5\n";
const TWO_ERRORS: &str = "0 2 3 7 6 4 0\n";
const UNCORRECTABLE: &str = "1 1 1 0 0 0 0\n";

#[test]
fn input_comes_from_a_file_a_dash_or_standard_input() {
    let sandbox = Sandbox::new();
    sandbox.write("it's;a-file", "1 2 3\n");
    for (file, input) in [("it's;a-file", ""), ("-", "1 2 3"), ("", "1 2 3")] {
        let run = sandbox.pipe(&format!("encode {TINY} {file}"), input);
        assert_eq!(run.succeeds().text(), CODEWORD);
    }
    assert_eq!(sandbox.run(&format!("encode {TINY}")).succeeds().text(), "");
    sandbox
        .run(&format!("encode {TINY} absent"))
        .exits(2)
        .says("cannot read absent");
    sandbox
        .run(&format!("decode {TINY} ."))
        .exits(2)
        .says("cannot read .");
}

#[test]
fn hex_reads_the_same_however_it_was_saved() {
    let text = "# two messages\n0x1f, a;3\n\n,,\n\"00\" 0b\t1C, # α\n";
    let wanted = words::encode("--n 7 --k 3 --m 5", &[[0x1f, 0xa, 3], [0, 0xb, 0x1c]]);
    let sandbox = Sandbox::new();
    for (form, bytes) in saved_forms(text) {
        let output = sandbox
            .pipe("encode --n 7 --k 3 --m 5", bytes)
            .succeeds()
            .text();
        assert_eq!(words::from_hex(&output), wanted, "{form}");
        assert!(output.starts_with("1f 0a 03 "), "{output}");
    }
    for (_, bytes) in saved_forms("1 2 3\n\n# note\n1 2 z\n") {
        sandbox
            .pipe(&format!("encode {TINY}"), bytes)
            .exits(2)
            .says("line 4, symbol 3");
    }
}

#[test]
fn a_bad_line_is_named_after_the_frames_before_it() {
    let endless = "1 ".repeat(50_000);
    for (line, fault) in [
        (
            "1 2",
            "line 3: a message has k = 3 symbols, and this line has 2",
        ),
        (
            "1 2 3 4",
            "line 3: a message has k = 3 symbols, and this line has 4",
        ),
        (
            &endless,
            "line 3: a message has k = 3 symbols, and this line has at least",
        ),
        ("1 8 3", "line 3, symbol 2: 0x8 does not fit in m = 3 bits"),
        ("1 2 100000003", "symbol 3: 0x100000003 does not fit"),
        ("1 g 3", "line 3, symbol 2: \"g\" is not a symbol in hex"),
        ("1 -2 3", "\"-2\" is not"),
        ("1 +2 3", "\"+2\" is not"),
        ("1 0x 3", "\"0x\" is not"),
        (&"1".repeat(500), "1...\" is not"),
        ("1 ? 3", "line 3, symbol 2: `?` marks an erasure"),
        ("\u{1}\u{2}\u{3}", "use --format bin"),
    ] {
        let run = Sandbox::new().pipe(
            &format!("encode {TINY}"),
            format!("1 2 3\n\n{line}\n1 2 3\n"),
        );
        assert_eq!(run.exits(2).says(fault).text(), CODEWORD);
    }
}

#[test]
fn an_uncorrectable_frame_is_passed_on_and_counted() {
    let input = [TWO_ERRORS, UNCORRECTABLE, CODEWORD].concat();
    let decode = |flags: &str| {
        let run = Sandbox::new().pipe(&format!("decode {TINY} {flags}"), &input);
        let run = run
            .exits(1)
            .says("frames: 3, uncorrectable: 1, symbols corrected: 2");
        run.says("the first is line 2").text()
    };
    assert_eq!(decode(""), [CODEWORD, UNCORRECTABLE, CODEWORD].concat());
    assert_eq!(decode("--output message"), "1 2 3\n1 1 1\n1 2 3\n");
    let json = decode("--json");
    assert_eq!(
        json.lines().collect::<Vec<_>>(),
        [
            r#"{"ok": true, "corrected": 2, "codeword": [1, 2, 3, 7, 6, 4, 5]}"#,
            r#"{"ok": false, "corrected": 0, "codeword": [1, 1, 1, 0, 0, 0, 0]}"#,
            r#"{"ok": true, "corrected": 0, "codeword": [1, 2, 3, 7, 6, 4, 5]}"#,
        ]
    );
    let both = r#""codeword": [1, 2, 3, 7, 6, 4, 5], "message": [1, 2, 3]}"#;
    assert!(decode("--json --output message").contains(both));
}

#[test]
fn encode_prints_json() {
    let run = Sandbox::new().pipe(&format!("encode {TINY} --json --format bin"), [1, 2, 3]);
    assert_eq!(
        run.succeeds().json(),
        serde_json::json!({"codeword": [1, 2, 3, 7, 6, 4, 5]})
    );
}

#[test]
fn bin_has_one_or_two_bytes_a_symbol() {
    let (sandbox, mut rng) = (Sandbox::new(), Rng::with_seed(1));
    for (m, width) in [(5, 1), (8, 1), (9, 2), (16, 2)] {
        let flags = format!("--n 29 --k 23 --m {m}");
        let pack = |words: &[Word]| -> Vec<u8> {
            let bytes = |symbol: &u16| symbol.to_le_bytes().into_iter().take(width);
            words.iter().flatten().flat_map(bytes).collect()
        };
        // Enough that frames straddle the pieces in which input is read.
        let mut messages: Vec<Word> = (0..4000).map(|_| random_word(23, m, &mut rng)).collect();
        // Raw bytes that look like a byte-order mark are data.
        messages[0][0] = 0xfeff & ((1u32 << m) - 1) as u16;
        let run = sandbox.pipe(&format!("encode {flags} --format bin"), pack(&messages));
        let mut bytes = run.succeeds().stdout;
        assert!(bytes == pack(&words::encode(&flags, &messages)), "{flags}");
        bytes
            .iter_mut()
            .step_by(10 * width)
            .for_each(|byte| *byte ^= 1);
        let run = sandbox.pipe(
            &format!("decode {flags} --format bin --output message"),
            bytes,
        );
        assert!(run.succeeds().stdout == pack(&messages), "{flags}");
    }
}

#[test]
fn a_bad_binary_frame_is_named_after_the_frames_before_it() {
    for (input, fault) in [
        (
            &[1, 2, 3, 1, 2][..],
            "frame 2: the input ends after 2 of its 3 bytes",
        ),
        (
            &[1, 2, 3, 1, 9, 3],
            "frame 2, symbol 2: 0x9 does not fit in m = 3 bits",
        ),
    ] {
        let run = Sandbox::new().pipe(&format!("encode {TINY} --format bin"), input);
        assert_eq!(run.exits(2).says(fault).stdout, [1, 2, 3, 7, 6, 4, 5]);
    }
}

fn spawn(sandbox: &Sandbox, arguments: &str, stdout: Stdio) -> Child {
    let mut command = sandbox.command(arguments);
    command
        .stdin(Stdio::piped())
        .stdout(stdout)
        .stderr(Stdio::piped());
    command.spawn().unwrap()
}

#[test]
fn each_frame_is_answered_while_the_input_stays_open() {
    let sandbox = Sandbox::new();
    let mut child = spawn(&sandbox, &format!("encode {TINY}"), Stdio::piped());
    let stdout = BufReader::new(child.stdout.take().unwrap());
    let (send, answers) = mpsc::channel();
    thread::spawn(move || stdout.lines().try_for_each(|line| send.send(line.unwrap())));
    for piece in ["1 2 3\n", "1 2 3\r\n# more\n1 2", " 3\r"] {
        child
            .stdin
            .as_ref()
            .unwrap()
            .write_all(piece.as_bytes())
            .unwrap();
        let answer = answers.recv_timeout(Duration::from_secs(30)).unwrap();
        assert_eq!(answer, CODEWORD.trim_end());
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("messages", "1 2 3\n".repeat(50_000));
    for arguments in [
        &format!("encode {TINY} messages"),
        "presets",
        "presets --json",
        "--help",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = spawn(&sandbox, arguments, writer.into())
            .wait_with_output()
            .unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{output:?}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox.write("messages", "1 2 3\n");
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    let child = spawn(&sandbox, &format!("encode {TINY} messages"), full.into());
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write to standard output"));
}

#[test]
#[cfg(target_os = "linux")]
fn memory_does_not_grow_with_the_input() {
    const MEGABYTES: usize = 16;
    let sandbox = Sandbox::new();
    for (arguments, start, filler) in [
        ("encode --n 255 --k 254", "", "7f ".repeat(254) + "\n"),
        ("decode --n 255 --k 254 --format bin", "", "\0".repeat(255)),
        (
            "encode --n 7 --k 3",
            "1 2 3 # one endless comment",
            ".".to_owned(),
        ),
        ("encode --n 7 --k 3", "1 2 3", " ".to_owned()),
        ("encode --n 255 --k 254", "", "7f".repeat(254)),
        ("encode --n 255 --k 254", "", "7f\n".repeat(254)),
    ] {
        let mut child = spawn(&sandbox, arguments, Stdio::null());
        let mut stdin = child.stdin.take().unwrap();
        let megabyte = filler.repeat((1 << 20) / filler.len());
        stdin.write_all(start.as_bytes()).unwrap();
        let mut peak_kilobytes_after = |megabytes| -> usize {
            (0..megabytes).for_each(|_| stdin.write_all(megabyte.as_bytes()).unwrap());
            let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
            let mut words = status
                .split_whitespace()
                .skip_while(|word| *word != "VmHWM:");
            words.nth(1).unwrap().parse().unwrap()
        };
        let (early, late) = (peak_kilobytes_after(1), peak_kilobytes_after(MEGABYTES));
        assert!(
            late < early + 2000,
            "{arguments}: from {early} kB to {late} kB"
        );
        drop(stdin);
        assert!(child.wait().unwrap().success(), "{arguments}");
    }
}
