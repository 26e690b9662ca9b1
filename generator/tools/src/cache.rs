//! Where results are kept between runs, and under what names.

use std::env;
use std::path::PathBuf;

use sha2::{Digest, Sha256};

use crate::ToolError;

/// Creates and returns a folder in the cache, which is `$RSFORGE_CACHE` or the user's own.
pub fn cache_folder(relative: &str) -> Result<PathBuf, ToolError> {
    let folder = cache_root().join(relative);
    std::fs::create_dir_all(&folder).map_err(ToolError::at(&folder))?;
    std::path::absolute(&folder).map_err(ToolError::at(&folder))
}

pub(crate) fn cache_root() -> PathBuf {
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
