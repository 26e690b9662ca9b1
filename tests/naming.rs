//! The other ways to name a code: `--alpha`, `--generator`, `--zero-fill` and a polynomial's spellings.

use fastrand::Rng;
use serde_json::Value;

use crate::features::{passes, works};
use crate::support::Sandbox;
use crate::words::{self, Word, random_word};

const AES: &str = "--field-poly 0x11b --alpha 3";

#[test]
fn a_polynomial_may_be_spelt_in_each_way_as_a_flag_and_in_a_config() {
    let message = [[0x2b, 0, 0x91]];
    let wanted = words::encode("--n 7 --k 3 --field-poly 0x187", &message);
    for poly in ["x^8+x^7+x^2+x+1", "0b110000111", "9'h187", "391"] {
        assert_eq!(
            words::encode(&format!("--n 7 --k 3 --field-poly {poly}"), &message),
            wanted
        );
        for value in [
            poly.to_owned(),
            format!("\"{poly}\""),
            poly.replace('+', " + "),
        ] {
            let sandbox = Sandbox::new();
            sandbox.write(
                "c.toml",
                format!("n = 7\nk = 3\nfield_poly = {value} # CCSDS\n"),
            );
            let run = sandbox
                .pipe("encode --config c.toml", "2b 00 91")
                .succeeds();
            assert_eq!(words::from_hex(&run.text()), wanted, "{value}");
        }
    }
}

#[test]
fn each_wrong_name_gets_its_own_cure() {
    for (flags, cure) in [
        ("--n 204 --k 188 --field-poly 0x1d", "--field-poly 0x11d"),
        ("--n 204 --k 188 --field-poly 0x2d", "--field-poly 0x12d"),
        ("--n 100 --k 90 --field-poly 0x87", "--field-poly 0x187"),
        ("--n 544 --k 514 --field-poly 9", "--field-poly 0x409"),
        (
            "--n 204 --k 188 --field-poly 0x1b",
            "--field-poly 0x11b --alpha 3",
        ),
        ("--n 20 --k 13 --field-poly 0x11b", "as in --alpha 3"),
        (
            "--n 20 --k 13 --field-poly 0x11b --alpha 4",
            "such as --alpha 3",
        ),
        ("--n 20 --k 13 --m 8 --alpha 256", "such as --alpha 2"),
        (
            "--n 20 --k 13 --field-poly 0x101 --alpha 3",
            "use a primitive one",
        ),
        ("--n 20 --k 13 --field-poly 8'h11d", "write 9'"),
        ("--n 7 --k 3 --generator 3,1,2,3", "from the leading 1 down"),
        ("--n 7 --k 3 --generator 3,2,1,3,1", "reverse it"),
        ("--n 7 --k 3 --generator 1,3,1,2,8", "does not fit in m = 3"),
        ("--n 7 --k 5 --generator 1,0,1", "not consecutive powers"),
        ("--n 15 --k 13 --generator 1,7,6", "not consecutive powers"),
        (
            "--n 7 --k 3 --generator 1,3,1,2,3 --first-root 0",
            "--first-root 1 --root-step 1",
        ),
        ("--n 3 --generator 1,3,1,2,3", "check --n and --k"),
        ("--family ext5 --m 3 --generator 1,2", "cannot go together"),
        (
            "--n 6 --k 3 --zero-fill trailing --variable-length",
            "cannot go together",
        ),
        (
            "--n 6 --k 3 --zero-fill trailing --extended low",
            "cannot go together",
        ),
    ] {
        Sandbox::new()
            .run(&format!("generate {flags}"))
            .exits(2)
            .says(cure);
    }
}

#[test]
fn the_manifest_and_the_data_sheet_give_the_generator_which_names_the_code_again() {
    // (x + 2)(x + 4)(x + 3)(x + 6) in GF(8), multiplied out.
    let g = [1, 3, 1, 2, 3];
    for flags in [
        "--n 7 --k 3 --first-root 1",
        "--n 7 --generator [1,3,1,2,3]",
    ] {
        let sandbox = Sandbox::with_core(flags);
        let manifest: Value = serde_json::from_str(&sandbox.read("c.json")).unwrap();
        assert_eq!(manifest["generator_polynomial"], Value::from(g));
        assert_eq!(
            [
                &manifest["options"]["k"],
                &manifest["options"]["first_root"]
            ],
            [3, 1]
        );
        assert!(
            sandbox
                .read("README.md")
                .contains("highest coefficient: 1 3 1 2 3 |")
        );
        sandbox.write("again.toml", toml::to_string(&manifest["options"]).unwrap());
        let again = sandbox
            .run("generate --config again.toml --json")
            .succeeds()
            .json();
        assert_eq!(again["options"], manifest["options"]);
    }
    let over_preset = words::encode("--preset cd-c2 --generator 1,30,216,231,116", &[[7; 24]]);
    assert_eq!(
        over_preset,
        words::encode("--preset cd-c2 --first-root 1", &[[7; 24]])
    );
}

#[test]
fn trailing_zeros_are_those_of_the_full_code_behind_the_message() {
    let mut rng = Rng::with_seed(1);
    for roots in ["--first-root 1", "--first-root 9 --root-step 7", AES] {
        let (message, short) = (
            random_word(32, 8, &mut rng),
            format!("--n 48 --k 32 --m 8 --zero-fill trailing {roots}"),
        );
        let full = [message.clone(), vec![0; 207]].concat();
        let full = words::encode(&format!("--n 255 --k 239 {roots}"), &[full]).remove(0);
        let wanted: Word = [&message[..], &full[239..]].concat();
        assert_eq!(words::encode(&short, &[message]), [&wanted[..]]);
        let mut received = wanted.clone();
        received[28..36]
            .iter_mut()
            .for_each(|symbol| *symbol ^= 0x55);
        assert_eq!(words::decode(&short, &[received])[0].codeword, wanted);
    }
}

#[test]
fn the_fast_model_takes_them_too() {
    let mut rng = Rng::with_seed(2);
    let code = format!("--n 200 --k 190 --zero-fill trailing {AES}");
    let message = random_word(190, 8, &mut rng);
    let bytes = |word: &[u16]| Vec::from_iter(word.iter().map(|&symbol| symbol as u8));
    let wanted = bytes(&words::encode(&code, &[&message])[0]);
    let fast = |job: &str, input: &[u8]| {
        Sandbox::new()
            .pipe(&format!("{job} {code} --format bin"), input)
            .succeeds()
            .stdout
    };
    let mut frame = fast("encode", &bytes(&message));
    assert_eq!(frame, wanted);
    frame[187..192].fill(0);
    assert_eq!(fast("decode", &frame), wanted);
}

#[test]
fn cores_with_another_alpha_and_trailing_zeros() {
    works("--n 13 --k 7 --field-poly 0x1f --alpha 3 --first-root 2 --zero-fill trailing --lanes 2");
}

#[test]
fn a_word_core_with_another_alpha_is_proved() {
    let flags = "--n 9 --k 5 --field-poly 0x1f --alpha 5 --interface word";
    let report = Sandbox::new().run(&format!("prove {flags} --require coding --json"));
    assert_eq!(report.succeeds().json()["correction_proved"], true);
}

#[test]
#[ignore = "a sweep"]
fn sweep_each_architecture_with_another_alpha() {
    for flags in [
        "--n 120 --k 112",
        "--n 60 --k 48 --lanes 6 --algorithm epibma",
        "--n 24 --k 18 --lanes 14 --erasures",
        "--n 20 --k 16 --lanes 20 --first-root 3",
        "--n 20 --k 14 --variable-length --variable-parity --algorithm euclid",
        "--n 12 --k 8 --interface word --stages 3 --zero-fill trailing",
        "--n 10 --k 4 --interface word",
        "--n 20 --k 14 --interleave 2 --algorithm multi-sequence --zero-fill trailing",
        "--family gabidulin --k 4",
    ] {
        passes(&format!("{flags} {AES}"));
    }
    passes("--n 20 --k 14 --field-poly 0x1009 --alpha 3");
    passes("--family ext5 --m 3 --alpha 5");
    for flags in [
        "--n 7 --k 3 --field-poly 0x1f --alpha 3",
        "--n 6 --k 2 --zero-fill trailing",
    ] {
        Sandbox::new()
            .run(&format!("prove {flags} --require coding"))
            .succeeds();
    }
}
