//! Records a release: puts `cases.toml` to its binary, and saves the answers in a new folder.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::release::{ARCHIVE, root};
use super::{commands, cores, flags, folders, shards};
use crate::support::{Run, Sandbox};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cases {
    pub cores: Vec<String>,
    pub shards: Vec<String>,
    pub folders: BTreeMap<String, String>,
    pub commands: BTreeMap<String, Vec<String>>,
}

pub struct Recorder {
    pub cases: Cases,
    pub sandbox: Sandbox,
    binary: PathBuf,
}

impl Recorder {
    pub fn run(&self, arguments: &str) -> Run {
        self.pipe(arguments, "")
    }

    /// Runs the release's binary, with `input` on its standard input.
    pub fn pipe(&self, arguments: &str, input: &str) -> Run {
        let mut command = Command::new(&self.binary);
        command
            .args(arguments.split_whitespace())
            .current_dir(self.sandbox.path("."));
        Run::fed(&mut command, input.as_bytes())
    }

    /// Saves records, one on each line.
    pub fn save(&self, file: &str, records: impl IntoIterator<Item = impl Serialize>) {
        let lines = records
            .into_iter()
            .map(|record| format!("{}\n", json!(record)));
        self.sandbox
            .write(&format!("release/{file}"), String::from_iter(lines));
    }
}

#[test]
#[ignore = "writes fixtures: see docs/compatibility.md"]
fn a_new_release() {
    let name = env::var("RSFORGE_RELEASE").expect("set RSFORGE_RELEASE to the release's name");
    let binary = env::var_os("RSFORGE_BINARY").unwrap_or(env!("CARGO_BIN_EXE_rsforge").into());
    let folder = root().join(&name);
    assert!(
        !folder.join(ARCHIVE).exists(),
        "{name} is recorded already, and stays as it is"
    );
    let cases = fs::read_to_string(root().join("cases.toml")).unwrap();
    let recorder = Recorder {
        cases: toml::from_str(&cases).unwrap(),
        sandbox: Sandbox::new(),
        binary: binary.into(),
    };
    let sandbox = &recorder.sandbox;
    Run::of(sandbox.tool("cp -R").arg(root().join("configs")).arg(".")).succeeds();

    cores::record(&recorder);
    shards::record(&recorder);
    folders::record(&recorder);
    flags::record(&recorder);
    commands::record(&recorder);

    let pack = format!(
        "tar --sort=name --owner=0 --group=0 --mtime=2000-01-01 -czf release/{ARCHIVE} \
         configs cores folders shards"
    );
    Run::of(&mut sandbox.tool(&pack)).succeeds();
    Run::of(sandbox.tool("cp -R release/.").arg(folder)).succeeds();
}
