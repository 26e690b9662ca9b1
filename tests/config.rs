//! `--config FILE.toml`.

use crate::support::{Run, Sandbox};
use crate::words::saved_forms;

const MESSAGE: &str = "1 2 3 4 5\n";
const FLAGS: &str =
    "--n 21 --k 5 --m 8 --field-poly 0x187 --first-root 112 --root-step 11 --basis dual";

fn encode(config: impl AsRef<[u8]>, flags: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("core.toml", config);
    sandbox.pipe(&format!("encode --config core.toml {flags}"), MESSAGE)
}

fn by_flags(flags: &str) -> String {
    Sandbox::new()
        .pipe(&format!("encode {flags}"), MESSAGE)
        .succeeds()
        .text()
}

#[test]
fn a_config_reads_the_same_however_it_was_saved() {
    let text = "# α = 2\nn = 21\nk = 5 # short\nm = 8\nfield-poly = 0x187\nfirst_root = 112\n\
                root-step = 0xb\nbasis = \"dual\"\nfold = \"auto\"\nreset = \"async-low\"\n";
    let wanted = by_flags(FLAGS);
    for (form, bytes) in saved_forms(text) {
        assert_eq!(encode(bytes, "").succeeds().text(), wanted, "{form}");
    }
}

#[test]
fn a_value_may_be_written_in_several_ways() {
    let wanted = by_flags("--n 21 --k 5");
    for n in [
        "21", "+21", "021", "2_1", "0x15", "0X15", "0b10101", "\"21\"", "' 0x15 '",
    ] {
        assert_eq!(
            encode(format!("n = {n}\nk = 5"), "").succeeds().text(),
            wanted,
            "{n}"
        );
    }
    let bare = encode("preset = CCSDS_223\n\" N \" = 37\nk = 5", "").succeeds();
    assert_eq!(bare.text(), by_flags("--preset ccsds-223 --n 37 --k 5"));
}

#[test]
fn flags_override_the_file_and_the_file_its_preset() {
    let config = "preset = \"ccsds-223\"\nn = 21\nk = 9\nroot-step = 7\n";
    let run = encode(config, "--k 5 --root-step 11");
    assert_eq!(run.succeeds().text(), by_flags(FLAGS));
    let run = encode(config, "--k 5 --preset dvb");
    assert_eq!(
        run.succeeds().text(),
        by_flags("--n 21 --k 5 --m 8 --root-step 7")
    );
}

#[test]
fn a_fault_is_named_with_its_line_and_its_cure() {
    for (line, cause, cure) in [
        (
            "feild_poly = 0x25",
            "no key \"feild_poly\"",
            "did you mean `field-poly`?",
        ),
        ("LANE = 2", "no key \"LANE\"", "did you mean `lanes`?"),
        (
            "colour = 1",
            "no key \"colour\"",
            "the keys are preset, n, k",
        ),
        (
            "config = \"other.toml\"",
            "no key \"config\"",
            "the keys are",
        ),
        ("help = true", "no key \"help\"", "the keys are"),
        ("N = 21", "`n` is given twice", "remove one"),
        ("n = 21", "duplicate key", "one key a line"),
        ("[code]", "\"code\" is a table", "one key a line"),
        ("k = -5", "-5 is no value for `k`", "use a whole number"),
        ("k = 5.5", "5.5 is no value for `k`", "use a whole number"),
        ("k = true", "true is no value for `k`", "use a whole number"),
        ("k = [5]", "[5] is no value for `k`", "without brackets"),
        ("k = 4294967301", "no value for `k`", "below 2^32"),
        (
            "k = 99999999999999999999999",
            "no value for `k`",
            "below 2^32",
        ),
        (
            "basis = \"duel\"",
            "no value for `basis`",
            "use conventional or dual",
        ),
        ("out = \"\"", "no value for `out`", "give it one"),
        ("k: 5", "", "as in n = 204"),
        ("k =", "", "as in n = 204"),
        ("preset = \"dvb", "", "as in n = 204"),
    ] {
        let run = encode(format!("n = 21\r\n# note\r\n{line}\r\n"), "").exits(2);
        run.says("core.toml, line 3: ").says(cause).says(cure);
    }
}

#[test]
fn a_path_in_a_legacy_code_page_is_not_guessed() {
    encode(b"out = \"Gr\xf6\xdfe\"", FLAGS)
        .exits(2)
        .says("save the file as UTF-8");
}

#[test]
fn a_file_that_is_no_config_is_refused() {
    for path in ["absent.toml", "."] {
        let run = Sandbox::new().run(&format!("encode --config {path}"));
        run.exits(2).says(&format!("cannot read the config {path}"));
    }
    encode(vec![b'#'; 5 << 20], "").exits(2).says("over 4 MB");
    encode((0..=255).collect::<Vec<u8>>(), "")
        .exits(2)
        .says("line 1");
    encode("", "").exits(2).says("give both --n and --k");
}
