//! The cache: folders named by a fingerprint, which appear whole or not at all.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use rsforge_tools::{ToolError, cache_folder};
use tempfile::TempDir;

/// A scratch folder this old belongs to a failed build or a process that was killed.
const ABANDONED: Duration = Duration::from_secs(7 * 24 * 3600);

/// Entries of one kind. Those that were used longest ago make room for new ones.
#[derive(Clone, Copy)]
pub(crate) struct Shelf {
    name: &'static str,
    capacity: usize,
}

pub(crate) const RUNTIMES: Shelf = Shelf {
    name: "runtimes",
    capacity: 8,
};
pub(crate) const SIMULATORS: Shelf = Shelf {
    name: "simulators",
    capacity: 128,
};
pub(crate) const WAVEFORMS: Shelf = Shelf {
    name: "waveforms",
    capacity: 32,
};
pub(crate) const NETLISTS: Shelf = Shelf {
    name: "netlists",
    capacity: 32,
};
const FAILED_BUILDS: Shelf = Shelf {
    name: "failed",
    capacity: 32,
};

impl Shelf {
    fn folder(self) -> Result<PathBuf, ToolError> {
        cache_folder(&format!("cosim/{}", self.name))
    }

    /// The path of an entry from any other entry or scratch folder. It holds none of the user's text.
    pub fn relative(self, key: &str) -> String {
        format!("../../{}/{key}", self.name)
    }

    /// The entry `key`, which `make` fills if the file `product` is not there yet.
    pub fn get(
        self,
        key: &str,
        product: &str,
        make: impl FnOnce(&Path) -> Result<(), ToolError>,
    ) -> Result<PathBuf, ToolError> {
        let entry = self.folder()?.join(key);
        if !entry.join(product).is_file() {
            let folder = scratch()?;
            if let Err(error) = make(folder.path()) {
                return Err(keep_log(folder, key, error));
            }
            if !entry.join(product).is_file() {
                self.put(folder, key)?;
            }
        }
        touch(&entry);
        Ok(entry)
    }

    /// Moves `folder` in as the entry `key`. Where two processes race, their entries are alike.
    pub fn put(self, folder: TempDir, key: &str) -> Result<PathBuf, ToolError> {
        let shelf = self.folder()?;
        let entry = shelf.join(key);
        if fs::rename(folder.path(), &entry).is_err() {
            for file in fs::read_dir(folder.path())
                .map_err(ToolError::at(&entry))?
                .flatten()
            {
                let target = entry.join(file.file_name());
                if !target.is_dir() {
                    fs::rename(file.path(), target).map_err(ToolError::at(&entry))?;
                }
            }
        }
        touch(&entry);
        for (_, stale) in newest_first(&shelf).iter().skip(self.capacity) {
            let _ = fs::remove_dir_all(stale);
        }
        Ok(entry)
    }

    /// Makes other processes wait, so that what all of them need is built once.
    /// Without locks they only build it twice.
    pub fn lock(self) -> Option<File> {
        let file = File::create(self.folder().ok()?.with_extension("lock")).ok()?;
        file.lock().ok().map(|()| file)
    }
}

/// A folder of this process's own, which goes when it is dropped.
pub(crate) fn scratch() -> Result<TempDir, ToolError> {
    let parent = cache_folder("cosim/scratch")?;
    for (used, folder) in newest_first(&parent) {
        if used.elapsed().is_ok_and(|age| age > ABANDONED) {
            let _ = fs::remove_dir_all(folder);
        }
    }
    TempDir::new_in(&parent).map_err(ToolError::at(&parent))
}

/// Saves the folder of a tool that failed, so that the log in the message stays there.
pub(crate) fn keep_log(folder: TempDir, key: &str, mut error: ToolError) -> ToolError {
    if let ToolError::Failed { log, .. } = &mut error
        && let Ok(name) = log.strip_prefix(folder.path())
        && let Ok(kept) = FAILED_BUILDS.put(folder, key)
    {
        *log = kept.join(name);
    }
    error
}

fn touch(entry: &Path) {
    let _ = File::open(entry).and_then(|folder| folder.set_modified(SystemTime::now()));
}

fn newest_first(folder: &Path) -> Vec<(SystemTime, PathBuf)> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut dated: Vec<_> = entries
        .filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path())))
        .collect();
    dated.sort_by(|a, b| b.cmp(a));
    dated
}
