//! Finds a program and runs it.

use std::ffi::OsStr;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{env, io};

use crate::ToolError;
use crate::cache::cache_root;
use crate::version::Query;

/// A program that rsforge calls. The constants are [the catalogue](crate::catalogue).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tool {
    program: &'static str,
    /// Programs that do the same job, in the order of preference.
    substitutes: &'static [&'static str],
    pub(crate) install: &'static str,
    pub(crate) query: Query,
}

impl Tool {
    /// `install` is the command that a user without `program` should run.
    pub const fn new(program: &'static str, install: &'static str) -> Self {
        Self {
            program,
            substitutes: &[],
            install,
            query: Query::USUAL,
        }
    }

    pub(crate) const fn or(mut self, substitutes: &'static [&'static str]) -> Self {
        self.substitutes = substitutes;
        self
    }

    pub(crate) const fn asked(mut self, query: Query) -> Self {
        self.query = query;
        self
    }

    /// The programs that are looked for, in the order of preference.
    pub fn programs(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.program]
            .into_iter()
            .chain(self.substitutes.iter().copied())
    }

    /// The program that a run would start, or the preferred one if there is none.
    pub fn name(&self) -> &'static str {
        self.find().map_or(self.program, |(name, _)| name)
    }

    /// Whether that is a YoWASP build: WebAssembly, which compiles itself on its first start.
    /// It has a `/tmp` of its own, so give it relative paths.
    pub fn is_webassembly(&self) -> bool {
        self.name().starts_with("yowasp-")
    }

    /// Where the tool is: on `PATH`, or among the Python tools that `tests/run` installs.
    /// A preferred program wins even if it comes later on `PATH`.
    pub fn locate(&self) -> Result<PathBuf, ToolError> {
        self.find().map(|(_, path)| path).ok_or(ToolError::Missing {
            program: self.program,
            install: self.install,
        })
    }

    fn find(&self) -> Option<(&'static str, PathBuf)> {
        let path = env::var_os("PATH").unwrap_or_default();
        self.programs().find_map(|name| {
            let file = format!("{name}{}", env::consts::EXE_SUFFIX);
            let found = env::split_paths(&path)
                .chain([cache_root().join("venv/bin")])
                .map(|folder| folder.join(&file))
                .find(|candidate| candidate.is_file())?;
            Some((name, std::path::absolute(found).ok()?))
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
        Err(self.failure(complaint(status, &printed), &log))
    }

    /// The error for a run that went wrong, or whose output made no sense.
    pub fn failure(&self, reason: impl Into<String>, log: &Path) -> ToolError {
        ToolError::Failed {
            program: self.name(),
            reason: reason.into(),
            log: log.to_owned(),
        }
    }
}

/// Why a run failed. After a crash, a line with "error" in it need not be the cause.
fn complaint(status: ExitStatus, printed: &str) -> String {
    if status.code().is_none() {
        let last = printed.lines().rfind(|line| !line.trim().is_empty());
        let last = last.map(|line| format!(" after it printed `{}`", line.trim()));
        return format!(
            "it crashed or was killed ({status}){}",
            last.unwrap_or_default()
        );
    }
    let marks = ["ERROR", "Error", "error:", "error while loading"];
    (printed.lines())
        .find(|line| marks.iter().any(|mark| line.contains(mark)))
        .map_or_else(|| status.to_string(), str::to_owned)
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
