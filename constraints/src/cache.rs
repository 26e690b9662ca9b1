//! A folder of the cache, held by one measurement at a time. Each step's result is stored whole.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use rsforge_tools::{ToolError, cache_folder};
use serde::Serialize;
use serde::de::DeserializeOwned;

pub(crate) struct Entry {
    folder: PathBuf,
    /// The system releases it, also when the process is killed.
    _lock: File,
}

impl Entry {
    /// Takes the folder. If another thread or process has it, calls `waiting` and waits.
    pub fn open(name: &str, waiting: impl FnOnce()) -> Result<Self, ToolError> {
        let folder = cache_folder(&format!("synth/{name}"))?;
        let path = folder.join("lock");
        let lock = File::create(&path).map_err(ToolError::at(&path))?;
        if lock.try_lock().is_err() {
            waiting();
            lock.lock().map_err(ToolError::at(&path))?;
        }
        Ok(Self {
            folder,
            _lock: lock,
        })
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// A stored result. One that is damaged counts as absent.
    pub fn load<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        serde_json::from_slice(&fs::read(self.folder.join(name)).ok()?).ok()
    }

    pub fn store(&self, name: &str, result: &impl Serialize) -> Result<(), ToolError> {
        let path = self.folder.join(name);
        let partial = path.with_extension("partial");
        serde_json::to_vec_pretty(result)
            .map_err(std::io::Error::from)
            .and_then(|text| fs::write(&partial, text))
            .and_then(|()| fs::rename(&partial, &path))
            .map_err(ToolError::at(&path))
    }
}

pub(crate) fn write(folder: &Path, name: &str, text: impl AsRef<[u8]>) -> Result<(), ToolError> {
    let path = folder.join(name);
    fs::write(&path, text).map_err(ToolError::at(&path))
}
