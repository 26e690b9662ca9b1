//! The cores that are checked in are what `generate` writes today.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use serde_json::Value;

use crate::support::{Run, Sandbox, checkout};

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten();
    entries.map(|entry| entry.unwrap().path())
}

/// Generates into `fresh` the core that the manifest in `folder` asks for. The manifest is read
/// loosely, as it may be stale too.
fn generate_again(folder: &Path, sandbox: &Sandbox) -> PathBuf {
    let is_json = |path: &PathBuf| {
        path.extension()
            .is_some_and(|extension| extension == "json")
    };
    let manifest = entries(folder).find(is_json);
    let manifest = manifest.unwrap_or_else(|| panic!("{folder:?} has no manifest"));
    let manifest: Value = serde_json::from_slice(&fs::read(manifest).unwrap()).unwrap();
    let mut config = manifest["options"].clone();
    config["name"] = manifest["name"].clone();
    sandbox.write("core.toml", toml::to_string(&config).unwrap());
    sandbox
        .run("generate --config core.toml --out fresh")
        .succeeds();
    sandbox.path("fresh")
}

/// The files that differ, or that only one of the folders has.
fn differences(one: &Path, other: &Path) -> BTreeSet<PathBuf> {
    let state = |path: PathBuf| (path.exists(), fs::read(path).ok());
    entries(one)
        .chain(entries(other))
        .map(|path| PathBuf::from(path.file_name().unwrap()))
        .filter(|name| state(one.join(name)) != state(other.join(name)))
        .collect()
}

/// The stale files of a core. With `mend`, they are first brought up to date, but a file that
/// `generate` never wrote is left for its owner to remove.
fn stale_files(folder: &Path, mend: bool) -> BTreeSet<PathBuf> {
    let sandbox = Sandbox::new();
    let fresh = generate_again(folder, &sandbox);
    if mend {
        let mut generate = sandbox.command("generate --config core.toml --out");
        Run::of(generate.arg(folder)).succeeds();
    }
    differences(folder, &fresh)
}

#[test]
fn checked_in_cores_are_fresh() {
    let root = checkout().join("rtl-out");
    let cores: Vec<PathBuf> = entries(&root).filter(|path| path.is_dir()).collect();
    assert!(!cores.is_empty(), "rtl-out has no core");
    let mend = env::var_os("RSFORGE_REGENERATE").is_some();
    for core in cores {
        let stale = stale_files(&core, mend);
        assert!(
            stale.is_empty(),
            "rtl-out/{} is stale in {stale:?}\nrun `tests/run regenerate`, and remove any file \
             that is still named then",
            core.file_name().unwrap().display()
        );
    }
}

#[test]
fn edited_missing_and_extra_files_are_stale() {
    let sandbox = Sandbox::new();
    sandbox
        .run("generate --preset cd-c1 --lanes 2 --fold 2 --name c --out core")
        .succeeds();
    sandbox.write("core/c_decoder.v", sandbox.read("core/c_decoder.v") + "\n");
    fs::remove_file(sandbox.path("core/c.f")).unwrap();
    sandbox.write("core/notes.txt", "");
    let stale = |mend| Vec::from_iter(stale_files(&sandbox.path("core"), mend));
    assert_eq!(
        stale(false),
        ["c.f", "c_decoder.v", "notes.txt"].map(Path::new)
    );
    assert_eq!(stale(true), [Path::new("notes.txt")]);
}
