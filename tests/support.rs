//! Runs the binary in a folder of its own.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// The root of the repository.
pub fn checkout() -> PathBuf {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    root.canonicalize().unwrap()
}

/// An empty folder that the binary runs in. It is removed when dropped.
pub struct Sandbox(TempDir);

impl Sandbox {
    pub fn new() -> Self {
        Self(TempDir::with_prefix("rsforge-test-").unwrap())
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    /// Writes a file, and the folders above it.
    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap_or_else(|e| panic!("{relative}: {e}"))
    }

    /// Everything below a folder, by relative path: a file's text, or what else it is.
    pub fn tree(&self, relative: &str) -> BTreeMap<String, String> {
        let mut tree = BTreeMap::new();
        for entry in fs::read_dir(self.path(relative))
            .unwrap()
            .map(Result::unwrap)
        {
            let name = entry.file_name().into_string().unwrap();
            let path = format!("./{relative}/{name}");
            let content = if let Ok(target) = fs::read_link(entry.path()) {
                format!("a link to {target:?}")
            } else if entry.path().is_dir() {
                let below = self.tree(&path).into_iter();
                tree.extend(below.map(|(inner, content)| (format!("{name}/{inner}"), content)));
                "a folder".to_owned()
            } else {
                self.read(&path)
            };
            tree.insert(name, content);
        }
        tree
    }

    /// The binary with these arguments, split at spaces. Add one that holds a space with `arg`.
    /// Builds are cached below `target`, unless `RSFORGE_CACHE` says otherwise.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rsforge"));
        command
            .args(arguments.split_whitespace())
            .current_dir(self.0.path());
        if std::env::var_os("RSFORGE_CACHE").is_none() {
            let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
            command.env("RSFORGE_CACHE", cache);
        }
        command
    }

    /// Another program, in this folder. Its arguments are split at spaces too.
    pub fn tool(&self, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let mut command = Command::new(words.next().unwrap());
        command.args(words).current_dir(self.0.path());
        command
    }

    /// Replaces a text that a file must have.
    pub fn edit(&self, relative: &str, old: &str, new: &str) {
        let text = self.read(relative);
        assert!(text.contains(old), "{relative} no longer has `{old}`");
        self.write(relative, text.replace(old, new));
    }

    /// A sandbox with the core `c` in it.
    pub fn with_core(flags: &str) -> Self {
        let sandbox = Self::new();
        sandbox
            .run(&format!("generate {flags} --name c --out ."))
            .succeeds();
        sandbox
    }

    /// Runs each `sh` block of a page in turn, with the binary on the path. Returns what they print.
    pub fn runs_commands_of(&self, page: &str) -> String {
        let blocks = page.split("```sh\n").skip(1);
        let script = String::from_iter(blocks.filter_map(|block| block.split("```").next()));
        let (own, mut shell) = (self.command(""), self.tool("bash -e -o pipefail -c"));
        let folder = Path::new(own.get_program()).parent().unwrap().display();
        shell.env(
            "PATH",
            format!("{folder}:{}", std::env::var("PATH").unwrap()),
        );
        shell.envs(
            own.get_envs()
                .filter_map(|(key, value)| Some((key, value?))),
        );
        assert!(!script.is_empty(), "the page has no commands");
        Run::of(shell.arg(script)).succeeds().text()
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.pipe(arguments, "")
    }

    /// Runs the binary with `input` on its standard input.
    pub fn pipe(&self, arguments: &str, input: impl AsRef<[u8]>) -> Run {
        Run::fed(&mut self.command(arguments), input.as_ref())
    }
}

/// What a finished program did. The checks show all of it when they fail.
pub struct Run {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
    command: String,
}

impl Run {
    /// Runs any program to its end.
    pub fn of(command: &mut Command) -> Self {
        Self::fed(command, &[])
    }

    /// Runs any program to its end, with `input` on its standard input.
    pub fn fed(command: &mut Command, input: &[u8]) -> Self {
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap_or_else(|cause| panic!("{command:?} did not start: {cause}"));
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            // A program that refuses its input need not read all of it.
            scope.spawn(move || stdin.write_all(input));
            child.wait_with_output().unwrap()
        });
        Self {
            status: output.status.code().unwrap_or(-1),
            stdout: output.stdout,
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
            command: format!("{command:?}"),
        }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}", self.transcript());
        self
    }

    #[track_caller]
    pub fn succeeds(self) -> Self {
        self.exits(0)
    }

    /// Checks that standard error holds `words`.
    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        let found = self.stderr.contains(words);
        assert!(found, "expected {words:?} from {}", self.transcript());
        self
    }

    /// Standard output.
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }

    /// Standard output, as one JSON value.
    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.stdout)
            .unwrap_or_else(|cause| panic!("{cause} in {}", self.transcript()))
    }

    fn transcript(&self) -> String {
        let stdout: String = self.text().chars().take(4000).collect();
        format!("{}\n{stdout}\n{}", self.command, self.stderr)
    }
}
