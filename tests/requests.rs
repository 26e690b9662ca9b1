//! An impossible request exits 2, names the cause and the cure, and writes nothing.

use crate::support::{Run, Sandbox};

#[track_caller]
fn refused(arguments: &str) -> Run {
    let sandbox = Sandbox::new();
    let run = sandbox.run(arguments).exits(2);
    assert!(
        run.stdout.is_empty() && sandbox.tree("").is_empty(),
        "{arguments}"
    );
    run
}

#[rustfmt::skip]
const IMPOSSIBLE_CODES: &[(&str, &str, &str)] = &[
    ("", "no code is named", "give both --n and --k"),
    ("--n 15", "no code is named", "or a --preset"),
    ("--n 256 --k 240 --m 8", "n = 256 is too long for m = 8", "use --m 9"),
    ("--n 65536 --k 65530", "n = 65536 is too long", "lower --n to 65535"),
    ("--n 4294967295 --k 4294967294", "is too long", "lower --n"),
    ("--n 15 --k 15", "k = 15 does not fit n = 15", "less than n"),
    ("--n 15 --k 0", "k = 0 does not fit", "at least 1"),
    ("--n 0 --k 0", "does not fit n = 0", "change --k or --n"),
    ("--n 3 --k 1 --m 2", "m = 2 is out of range", "from 3 to 16"),
    ("--n 15 --k 11 --m 17", "m = 17 is out of range", "from 3 to 16"),
    ("--n 15 --k 11 --m 4294967295", "is out of range", "from 3 to 16"),
    ("--preset dvb --field-poly 0x11b", "0x11b is not primitive", "--field-poly 0x11d"),
    ("--preset dvb --field-poly 0x100", "0x100 is not primitive", "--field-poly 0x11d"),
    ("--preset dvb --field-poly 0x1d", "does not have degree m = 8", "with its top bit"),
    ("--n 15 --k 11 --field-poly 0", "does not have degree", "--field-poly 0x13"),
    ("--preset dvb --root-step 5", "shares the factor 5", "--root-step 4"),
    ("--preset dvb --root-step 0", "root step 0 is out of range", "from 1 to 254"),
    ("--preset dvb --first-root 300", "first root 300 is out of range", "--first-root 45"),
    ("--preset dvb --basis dual", "the dual basis", "--field-poly 0x187"),
    ("--preset dbv", "no preset \"dbv\"", "did you mean `dvb`?"),
    ("--preset nothing-like-it", "no preset", "`rsforge presets` lists them"),
    ("--n 9000 --k 10", "n - k = 8990 is past the limit", "raise --k"),
    ("--preset dvb --lanes 0", "0 lanes are out of range", "from 1 to 204"),
    ("--preset kp4 --lanes 257", "257 lanes are out of range", "from 1 to 256"),
    ("--preset dvb --fold 0", "a fold of 0 is out of range", "--fold auto"),
    ("--preset dvb --fold -1", "'-1' for '--fold", "use auto or a whole number"),
    ("--n -15 --k 11", "'-15' for '--n", "use a whole number"),
    ("--n 15 --k 1.5", "'1.5' for '--k", "use a whole number"),
    ("--n 99999999999999999999999 --k 11", "for '--n", "below 2^32"),
    ("--preset dvb --field-poly 11d", "'11d' for '--field-poly", "0x hex"),
    ("--preset dvb --reset low", "'low' for '--reset", "use sync or async-low"),
    ("--preset dvb --lane 2", "'--lane'", "'--lanes'"),
];

#[test]
fn an_impossible_code_is_refused() {
    for command in ["generate", "encode", "decode"] {
        for (flags, cause, cure) in IMPOSSIBLE_CODES {
            refused(&format!("{command} {flags}"))
                .says(cause)
                .says(cure);
        }
    }
}

#[test]
fn hardware_takes_less_parity_than_the_model() {
    refused("generate --n 258 --k 1")
        .says("past the limit of 256")
        .says("raise --k");
    Sandbox::new().pipe("encode --n 258 --k 1", "1").succeeds();
}

#[test]
fn a_name_must_be_a_verilog_identifier() {
    for (name, cause) in [
        ("", "is empty"),
        ("2fast", "starts with a digit"),
        ("my-core", "has a character"),
        ("../up", "has a character"),
        ("a;b", "has a character"),
        ("größe", "has a character"),
        ("module", "is a Verilog keyword"),
        (&"x".repeat(300), "is too long"),
        (&"x__".repeat(30), "is too long"),
    ] {
        refused(&format!("generate --preset dvb --name={name}"))
            .says(cause)
            .says("`my_core`");
    }
}

#[test]
fn a_misspelt_config_key_writes_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("core.toml", "preset = \"dvb\"\nlains = 2\n");
    sandbox
        .run("generate --config core.toml")
        .exits(2)
        .says("did you mean `lanes`?");
    assert_eq!(sandbox.tree("").len(), 1);
}

#[test]
fn a_missing_or_misspelt_command_is_refused() {
    refused("").says("Usage:");
    refused("generat").says("'generate'");
}

#[test]
fn a_core_on_disk_takes_no_code_options() {
    for (flags, named) in [
        ("--preset dvb", "with --preset,"),
        (
            "--k 3 --first-root 1 --fold auto",
            "with --k, --first-root, --fold,",
        ),
        ("--config core.toml --name fec", "with --config, --name,"),
    ] {
        refused(&format!("synth --target ice40 --rtl core {flags}"))
            .says(named)
            .says("leave out");
    }
    refused("synth --target ice40 --rtl .").says("holds no core");
}
