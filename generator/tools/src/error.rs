//! How a run of an outside tool goes wrong.

use std::io;
use std::path::{Path, PathBuf};

/// An outside tool is missing or broke.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ToolError {
    #[error(
        "{program} was not found on PATH: install it with `{install}`, or see `rsforge doctor`"
    )]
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
