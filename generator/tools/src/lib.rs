//! Runs the outside tools: finds them, logs them, and says how to install a missing one.

pub mod parallel;
pub mod yosys;

use std::ffi::OsStr;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{env, io};

use sha2::{Digest, Sha256};

/// An outside tool is missing or broke.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ToolError {
    #[error("{program} was not found on PATH: install it with `{install}`")]
    Missing {
        program: &'static str,
        install: &'static str,
    },
    #[error("{program} failed: {reason}\nits log is {}", log.display())]
    Failed {
        program: &'static str,
        reason: String,
        log: PathBuf,
    },
    #[error("cannot use {}: {source}; set RSFORGE_CACHE to a folder that you can write to", path.display())]
    Workspace { path: PathBuf, source: io::Error },
}

impl ToolError {
    /// For `map_err` on a file operation in a tool's working folder.
    pub fn at(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |source| Self::Workspace {
            path: path.to_owned(),
            source,
        }
    }
}

/// A program that rsforge calls.
#[derive(Debug, Clone, Copy)]
pub struct Tool {
    program: &'static str,
    install: &'static str,
}

impl Tool {
    /// Yosys.
    pub const YOSYS: Self = Self::new("yosys", "sudo apt-get install yosys");
    /// The ABC that comes with it.
    pub const ABC: Self = Self::new("yosys-abc", "sudo apt-get install yosys");

    /// `install` is the command that a user without `program` should run.
    pub const fn new(program: &'static str, install: &'static str) -> Self {
        Self { program, install }
    }

    /// Where the tool is: on `PATH`, or among the Python tools that `tests/run` installs.
    pub fn locate(&self) -> Result<PathBuf, ToolError> {
        let path = env::var_os("PATH").unwrap_or_default();
        let file = format!("{}{}", self.program, env::consts::EXE_SUFFIX);
        env::split_paths(&path)
            .chain([cache_root().join("venv/bin")])
            .map(|folder| folder.join(&file))
            .find(|candidate| candidate.is_file())
            .and_then(|found| std::path::absolute(found).ok())
            .ok_or(ToolError::Missing {
                program: self.program,
                install: self.install,
            })
    }

    /// Runs the tool in `folder`, with no shell, and returns all that it printed.
    /// That text is also kept in `folder`, in the file `log`.
    pub fn run<A: AsRef<OsStr>>(
        &self,
        arguments: impl IntoIterator<Item = A>,
        folder: &Path,
        log: &str,
    ) -> Result<String, ToolError> {
        let printed = self.run_within(arguments, folder, log, None)?;
        Ok(printed.unwrap_or_default())
    }

    /// Likewise, but ends the tool and returns `None` if it takes longer than `limit`.
    pub fn run_within<A: AsRef<OsStr>>(
        &self,
        arguments: impl IntoIterator<Item = A>,
        folder: &Path,
        log: &str,
        limit: Option<Duration>,
    ) -> Result<Option<String>, ToolError> {
        let program = self.locate()?;
        let log = folder.join(log);
        let output = File::create(&log).map_err(ToolError::at(&log))?;
        let status = Command::new(program)
            .args(arguments)
            .current_dir(folder)
            .stdin(Stdio::null())
            .stderr(output.try_clone().map_err(ToolError::at(&log))?)
            .stdout(output)
            .spawn()
            .and_then(|child| wait(child, limit))
            .map_err(|cause| self.failure(format!("it did not start: {cause}"), &log))?;
        let Some(status) = status else {
            return Ok(None);
        };
        let printed = std::fs::read(&log).map_err(ToolError::at(&log))?;
        let printed = String::from_utf8_lossy(&printed).into_owned();
        if status.success() {
            return Ok(Some(printed));
        }
        let complaint = printed.lines().find(|line| {
            ["ERROR", "Error", "error:"]
                .iter()
                .any(|mark| line.contains(mark))
        });
        Err(self.failure(
            complaint.map_or_else(|| status.to_string(), str::to_owned),
            &log,
        ))
    }

    /// The error for a run that went wrong, or whose output made no sense.
    pub fn failure(&self, reason: impl Into<String>, log: &Path) -> ToolError {
        ToolError::Failed {
            program: self.program,
            reason: reason.into(),
            log: log.to_owned(),
        }
    }
}

fn wait(mut child: Child, limit: Option<Duration>) -> io::Result<Option<ExitStatus>> {
    let Some(limit) = limit else {
        return child.wait().map(Some);
    };
    let start = Instant::now();
    while start.elapsed() < limit {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    child.kill()?;
    child.wait().map(|_| None)
}

/// Creates and returns a folder in the cache, which is `$RSFORGE_CACHE` or the user's own.
pub fn cache_folder(relative: &str) -> Result<PathBuf, ToolError> {
    let folder = cache_root().join(relative);
    std::fs::create_dir_all(&folder).map_err(ToolError::at(&folder))?;
    std::path::absolute(&folder).map_err(ToolError::at(&folder))
}

fn cache_root() -> PathBuf {
    let variable = |name| {
        env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    variable("RSFORGE_CACHE").unwrap_or_else(|| {
        variable("XDG_CACHE_HOME")
            .or_else(|| env::home_dir().map(|home| home.join(".cache")))
            .unwrap_or_else(env::temp_dir)
            .join("rsforge")
    })
}

/// A name for a cache entry that changes whenever one of `parts` does.
pub fn fingerprint<P: AsRef<[u8]>>(parts: impl IntoIterator<Item = P>) -> String {
    let mut hash = Sha256::new();
    for part in parts {
        hash.update((part.as_ref().len() as u64).to_le_bytes());
        hash.update(part);
    }
    hash.finalize()[..12]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}
