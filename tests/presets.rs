//! `rsforge presets`.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use serde::Deserialize;

use crate::support::Sandbox;
use crate::words::{Params, Word, encode, from_hex, random_word};

#[test]
fn the_table_and_the_json_list_the_same_codes() {
    let sandbox = Sandbox::new();
    let table = sandbox.run("presets").succeeds().text();
    let presets = sandbox.run("presets --json").succeeds().json();
    let rows: Vec<&str> = table
        .lines()
        .skip(1)
        .take_while(|row| !row.is_empty())
        .collect();
    assert_eq!(rows.len(), presets.as_array().unwrap().len());
    for (row, preset) in rows.iter().zip(presets.as_array().unwrap()) {
        let cells: Vec<&str> = row.split_whitespace().collect();
        assert_eq!(cells[0], preset["name"]);
        assert_eq!(
            cells[1..5],
            ["n", "k", "m", "t"].map(|key| preset[key].to_string())
        );
    }
}

#[test]
fn each_preset_is_the_code_that_the_list_describes() {
    let presets = Sandbox::new().run("presets --json").succeeds().json();
    let mut rng = Rng::with_seed(1);
    // The list has no room for the locators of a generalized code.
    for preset in (presets.as_array().unwrap().iter()).filter(|own| own["family"] == "rs") {
        let code: Params = serde_json::from_value(preset.clone()).unwrap();
        let name = preset["name"].as_str().unwrap();
        let message = [random_word(code.k, code.m, &mut rng)];
        let by_name = encode(&format!("--preset {}", name.to_uppercase()), &message);
        let flags = format!(
            "{} --extended {}",
            code.flags(),
            preset["extended"].as_str().unwrap()
        );
        assert_eq!(by_name, encode(&flags, &message), "{name}");
    }
}

#[test]
fn each_preset_gives_the_parity_that_libfec_gives() {
    #[derive(Deserialize)]
    struct Pinned {
        m: u32,
        k: u16,
        parity: String,
    }
    let pinned: BTreeMap<String, Pinned> =
        toml::from_str(include_str!("presets/parity.toml")).unwrap();
    // The binary codes have their own references.
    let of_symbols = (rsforge_rtl::Preset::all().iter()).filter(|own| own.options().t.is_none());
    assert_eq!(
        BTreeSet::from_iter(of_symbols.map(|preset| preset.name)),
        BTreeSet::from_iter(pinned.keys().map(String::as_str)),
        "each preset needs its entry in tests/presets/parity.toml"
    );
    for (name, Pinned { m, k, parity }) in pinned {
        let message: Word = (1..=k).map(|symbol| symbol % (1 << m)).collect();
        let encoded = encode(&format!("--preset {name}"), &[&message]);
        let expected = [message, from_hex(&parity).remove(0)].concat();
        assert_eq!(encoded, [expected], "{name}");
    }
}

#[test]
fn the_manual_has_the_same_table() {
    let table = Sandbox::new().run("presets").succeeds().text();
    let manual = include_str!("../docs/options.md");
    assert!(
        manual.contains(&table),
        "paste `rsforge presets` into docs/options.md"
    );
}
