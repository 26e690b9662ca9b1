//! `encode` and `decode` on frames with erasures, several codewords and other sizes.

use crate::support::{Run, Sandbox};

fn run(command: &str, input: impl AsRef<[u8]>) -> Run {
    Sandbox::new().pipe(command, input)
}

fn output(command: &str, input: &str) -> String {
    run(command, input).succeeds().text()
}

#[test]
fn erasures_are_filled_and_counted_or_left_as_they_came() {
    let decode = "decode --n 7 --k 3";
    assert_eq!(output(decode, "? 2 ?? 7 \"?\" 4 ?"), "1 2 3 7 6 4 5\n");
    let json = output(&format!("{decode} --json"), "? 0 0 0 0 0 1");
    assert_eq!(
        json,
        "{\"ok\": true, \"corrected\": 2, \"codeword\": [0, 0, 0, 0, 0, 0, 0]}\n"
    );

    let failed = run(decode, "? ? ? ? ? 4 5")
        .exits(1)
        .says("2 * errors + erasures <= 4");
    assert_eq!(failed.text(), "? ? ? ? ? 4 5\n");
    let failed = run(&format!("{decode} --json"), "? ? ? ? ? 4 5")
        .exits(1)
        .json();
    assert!(failed["codeword"][0].is_null() && failed["codeword"][5] == 4);
}

#[test]
fn a_frame_with_one_failed_codeword_is_passed_on_whole() {
    let code = "--n 7 --k 3 --interleave 2";
    assert_eq!(
        output(&format!("encode {code}"), "1 0 2 0 3 0"),
        "1 0 2 0 3 0 7 0 6 0 4 0 5 0\n"
    );
    let received = "0 ? 2 ? 3 ? 7 ? 6 ? 4 0 5 0\n";
    assert_eq!(
        run(&format!("decode {code}"), received).exits(1).text(),
        received
    );
    let json = run(&format!("decode {code} --json"), received)
        .exits(1)
        .json();
    assert_eq!(json["failed"], serde_json::json!([false, true]));
    run(&format!("encode {code}"), "1 2 3")
        .exits(2)
        .says("a frame 2 times as many");
}

#[test]
fn lines_of_any_length_and_parity_are_those_of_the_smaller_codes() {
    let small =
        |n: usize, k: usize, message| output(&format!("encode --n {n} --k {k} --m 4"), message);
    let both = small(5, 1, "9") + &small(7, 3, "1 2 3");
    assert_eq!(
        output("encode --n 15 --k 11 --variable-length", "9\n1 2 3"),
        both
    );
    assert_eq!(
        output(
            "decode --n 15 --k 11 --variable-length --output message",
            &both
        ),
        "9\n1 2 3\n"
    );
    run("decode --n 15 --k 11 --variable-length", "0 0 0 0")
        .exits(2)
        .says("5 to 15 symbols");

    let variable = "--n 6 --k 2 --m 4 --variable-parity";
    let both = small(6, 2, "1 2") + &small(6, 4, "1 2 3 4");
    assert_eq!(output(&format!("encode {variable}"), "1 2\n1 2 3 4"), both);
    let damaged = small(6, 4, "1 2 3 4").replacen('1', "f", 1);
    assert_eq!(
        output(
            &format!("decode {variable} --parity 2 --output message"),
            &damaged
        ),
        "1 2 3 4\n"
    );
    assert_eq!(
        output(
            &format!("encode {variable} --variable-length --parity 3"),
            "7"
        ),
        small(4, 1, "7")
    );
    run(&format!("decode {variable} --parity 5"), "")
        .exits(2)
        .says("--parity from 1 to 4");
    run("decode --n 6 --k 2 --parity 2", "")
        .exits(2)
        .says("--variable-parity");
}

#[test]
fn a_binary_file_of_any_size_comes_back_with_a_variable_length() {
    let code = "--preset dvb --variable-length --format bin";
    let data: Vec<u8> = (0..1000).map(|i| (i * 7) as u8).collect();
    let mut coded = run(&format!("encode {code}"), &data).succeeds().stdout;
    assert_eq!(coded.len(), 1000 + 6 * 16);
    coded[1090] ^= 1;
    assert_eq!(
        run(&format!("decode {code} --output message"), &coded)
            .succeeds()
            .stdout,
        data
    );
    run(&format!("decode {code}"), &coded[..204 + 16])
        .exits(2)
        .says("frame 2: the input ends");
}

#[test]
fn punctured_symbols_are_in_no_file() {
    let code = "--n 7 --k 3 --puncture 2";
    assert_eq!(output(&format!("encode {code}"), "1 2 3"), "1 2 3 7 6\n");
    let json = run(&format!("decode {code} --json"), "1 0 3 7 6")
        .succeeds()
        .json();
    assert_eq!(
        (&json["corrected"], &json["codeword"]),
        (&1.into(), &serde_json::json!([1, 2, 3, 7, 6]))
    );
}

#[test]
fn lists_and_switches_are_config_keys_and_flags_override_them() {
    let flags = "--family grs --k 2 --locators 1,2,3,9 --multipliers 0xf,1,1,2";
    let wanted = output(&format!("encode {flags}"), "1 2");
    for locators in [
        "[1, 2, 3, 0x9]",
        "\"1, 2, 3, 9\"",
        "1,2,3,9",
        "[\n  1, 2, # two\n  \"3\", 9,\n]",
    ] {
        let sandbox = Sandbox::new();
        let config = format!(
            "family = grs\nk = 2\nlocators = {locators}\nmultipliers = [15, 1, 1, 2]\nerasures = true\n"
        );
        sandbox.write("c.toml", config);
        assert_eq!(
            sandbox
                .pipe("encode --config c.toml", "1 2")
                .succeeds()
                .text(),
            wanted
        );
        for (flag, erasures) in [("", true), ("--erasures=false", false)] {
            let manifest = sandbox
                .run(&format!("generate --config c.toml --json {flag}"))
                .succeeds()
                .json();
            assert_eq!(manifest["options"]["erasures"], erasures);
        }
    }
}

#[test]
fn a_wrong_option_names_its_cause_and_cure() {
    for (flags, words) in [
        ("--family ext5 --m 4", "needs an odd m"),
        ("--family ext5", "give an odd --m"),
        ("--family ext5 --m 17", "from 3 to 16"),
        ("--family ext5 --m 3 --k 5", "has n = 12 and k = 7"),
        ("--family grs --n 4 --k 2", "give --locators"),
        ("--n 3 --k 1 --locators 1,2,3", "add --family grs"),
        (
            "--family grs --k 1 --locators 1,2,1",
            "values 1 and 3 of --locators",
        ),
        (
            "--family grs --k 1 --locators 1,0,2",
            "value 2 of --locators is 0x0",
        ),
        ("--family grs --k 1 --m 3 --locators 1,8,2", "1 to 0x7"),
        ("--family grs --k 1 --locators 1,70000", "0x11170"),
        ("--family grs --k 1 --locators 1,,3", "value 2 is missing"),
        ("--family grs --k 1 --locators 1,x", "\"x\" is no number"),
        (
            "--family grs --k 1 --locators 1,2,3 --multipliers 1,1",
            "--multipliers has 2 values",
        ),
        (
            "--family grs --k 1 --locators 1,2,3 --first-root 1",
            "--first-root and --family grs",
        ),
        ("--n 9 --k 4 --m 3 --extended low", "at most 8 symbols"),
        ("--n 7 --k 3 --puncture 4", "use at most 3"),
        ("--n 7 --k 3 --interleave 0", "from 1 to 64"),
        ("--n 7 --k 3 --interleave 65", "from 1 to 64"),
        ("--n 7 --k 3 --interleave 2 --lanes 15", "from 1 to 14"),
        ("--n 7 --k 3 --erasures=maybe", "true or false"),
    ] {
        run(&format!("generate {flags}"), "").exits(2).says(words);
    }
}
