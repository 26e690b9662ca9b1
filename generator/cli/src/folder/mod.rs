//! Puts a core into a folder: all of it or none, and over no file but our own.

mod owners;
mod swap;

use std::path::{Path, PathBuf};
use std::{fs, io};

use rsforge_rtl::File;

use crate::error::{Error, Result};
use owners::Owners;

/// Writes the files of the core `name`, and returns notes for the user.
pub fn install(folder: &Path, name: &str, files: &[File]) -> Result<Vec<String>> {
    let mut created = Vec::new();
    let outcome = create(folder, &mut created)
        .map_err(unwritable(folder))
        .and_then(|()| update(folder, name, files));
    if outcome.is_err() {
        for folder in created.iter().rev() {
            // This fails, rightly, if someone else has put a file there meanwhile.
            let _ = fs::remove_dir(folder);
        }
    }
    outcome
}

fn update(folder: &Path, name: &str, files: &[File]) -> Result<Vec<String>> {
    // Another rsforge waits here. Where folders cannot be locked, go on without.
    let _lock = fs::File::open(folder).and_then(|handle| handle.lock().map(|()| handle));
    let owners = Owners::read(folder).map_err(unwritable(folder))?;
    let mut notes = Vec::new();
    let mut changed = Vec::new();
    for file in files {
        let path = folder.join(&file.name);
        if path.symlink_metadata().is_ok() {
            notes.extend(
                owners
                    .may_replace(&file.name, name)
                    .map_err(Error::Request)?,
            );
        }
        if !fs::read(path).is_ok_and(|present| present == file.text.as_bytes()) {
            changed.push(file);
        }
    }
    // With the manifest first, even a run that is killed leaves no file that the next would refuse.
    changed.sort_by_key(|file| file.name != owners::manifest_file(name));
    let mut stale = owners.files_only_of(name);
    stale.retain(|old| files.iter().all(|file| file.name != *old));
    swap::swap(folder, &stale, &changed).map_err(unwritable(folder))?;
    Ok(notes)
}

/// Like `create_dir_all`, but tells what it created, also when it fails halfway.
fn create(folder: &Path, created: &mut Vec<PathBuf>) -> io::Result<()> {
    let mut path = PathBuf::new();
    for component in folder.components() {
        path.push(component);
        match fs::create_dir(&path) {
            Ok(()) => created.push(path.clone()),
            Err(_) if path.is_dir() => {}
            Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => {
                return Err(io::Error::other(format!(
                    "{} is not a folder",
                    path.display()
                )));
            }
            Err(cause) => return Err(cause),
        }
    }
    Ok(())
}

fn unwritable(folder: &Path) -> impl FnOnce(io::Error) -> Error {
    move |cause| {
        Error::Request(format!(
            "cannot write to {}: {cause}; give --out a folder that you can write to",
            folder.display()
        ))
    }
}
