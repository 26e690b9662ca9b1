//! A file that a command writes beside its report, whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use rsforge_synth::explore::is_chart;
use tempfile::TempDir;

use crate::error::{Error, Result};

pub struct OutputFile {
    path: PathBuf,
    /// What names it.
    flag: &'static str,
    /// Only a file that the user named is replaced whatever it holds.
    named_by_user: bool,
}

impl OutputFile {
    pub fn named(path: PathBuf, flag: &'static str) -> Self {
        Self {
            path,
            flag,
            named_by_user: true,
        }
    }

    /// Where `explore` draws if no file is named.
    pub fn default_chart(path: PathBuf) -> Self {
        Self {
            named_by_user: false,
            ..Self::named(path, "--svg")
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Finds a fault before the long work, rather than after it.
    pub fn check(&self) -> Result {
        self.stage().map(drop).map_err(|cause| self.error(&cause))
    }

    /// Replaces the file in one step.
    pub fn write(&self, text: &str) -> Result {
        let written = self.stage().and_then(|(stage, destination)| {
            let staged = stage.path().join("staged");
            fs::write(&staged, text)?;
            fs::rename(staged, destination)
        });
        written.map_err(|cause| self.error(&cause))
    }

    /// A folder beside the file to write in, and the file itself, behind any link.
    fn stage(&self) -> io::Result<(TempDir, PathBuf)> {
        let path = resolve(&self.path)?;
        let taken = path.symlink_metadata().is_ok();
        let names_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        if names_folder || taken && !path.is_file() {
            return Err(io::Error::other("it is not a plain file"));
        }
        if taken && !self.named_by_user && !holds_chart(&path)? {
            return Err(io::Error::other("it exists, and explore did not draw it"));
        }
        let folder = path.parent().unwrap_or(&path);
        // The full error would name the temporary folder.
        let stage =
            TempDir::with_prefix_in(".rsforge-", folder).map_err(|cause| match cause.kind() {
                io::ErrorKind::NotFound => io::Error::other("its folder does not exist"),
                kind => kind.into(),
            })?;
        Ok((stage, path))
    }

    fn error(&self, cause: &io::Error) -> Error {
        Error::Request(format!(
            "cannot write {}: {cause}; name another place with {}",
            self.path.display(),
            self.flag
        ))
    }
}

/// The file that a path names, behind any link. It need not exist.
pub fn resolve(path: &Path) -> io::Result<PathBuf> {
    fs::canonicalize(path).or_else(|_| std::path::absolute(path))
}

fn holds_chart(path: &Path) -> io::Result<bool> {
    let mut start = Vec::new();
    File::open(path)?.take(256).read_to_end(&mut start)?;
    Ok(is_chart(&start))
}
