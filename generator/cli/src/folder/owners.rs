//! Which files of a folder rsforge wrote, and for which core, by the manifests in it.

use std::path::Path;
use std::{fs, io};

use rsforge_rtl::Manifest;

/// The one file whose name does not start with its core's.
const DATA_SHEET: &str = "README.md";
/// A larger JSON file is not one of ours, and is not read.
const LARGEST_MANIFEST: u64 = 1 << 20;

pub fn manifest_file(core: &str) -> String {
    format!("{core}.json")
}

pub struct Owners<'a> {
    folder: &'a Path,
    manifests: Vec<Manifest>,
}

impl<'a> Owners<'a> {
    pub fn read(folder: &'a Path) -> io::Result<Self> {
        let mut manifests = Vec::new();
        for entry in fs::read_dir(folder)? {
            manifests.extend(manifest_at(&entry?.path()));
        }
        manifests.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(Self { folder, manifests })
    }

    /// Whether `core` may replace a file that exists: with a note for the user, or why not.
    pub fn may_replace(&self, file: &str, core: &str) -> Result<Option<String>, String> {
        let path = self.folder.join(file);
        let path = path.display();
        let owners = self.of(file);
        let manifest = self.folder.join(manifest_file(core));
        match owners.iter().find(|owner| **owner != core) {
            _ if owners.is_empty() && manifest.is_file() && manifest_at(&manifest).is_none() => {
                Err(format!(
                    "{path} is in the way, and {} is no readable manifest, so nothing shows which \
                     files rsforge wrote: move the old files, or give --out another folder",
                    manifest.display()
                ))
            }
            _ if owners.is_empty() => Err(format!(
                "{path} is in the way, and is not known to be written by rsforge: move it, or give \
                 --out another folder"
            )),
            None => Ok(None),
            Some(other) if file == DATA_SHEET => Ok(Some(format!(
                "the folder also holds the core {other}, and {path} now describes {core}; give \
                 each core its own --out to keep both data sheets"
            ))),
            Some(other) => Err(format!(
                "{path} belongs to the core {other}: choose another --name, or another --out"
            )),
        }
    }

    /// The files that were written for `core`, and that no other core lists.
    pub fn files_only_of(&self, core: &str) -> Vec<&str> {
        let listed = self.manifests.iter().flat_map(|manifest| &manifest.files);
        let mut files: Vec<&str> = listed.map(String::as_str).collect();
        files.retain(|file| self.of(file) == [core]);
        files.sort_unstable();
        files.dedup();
        files
    }

    /// The cores that a file was written for.
    fn of(&self, file: &str) -> Vec<&str> {
        let path = self.folder.join(file);
        if !path.symlink_metadata().is_ok_and(|about| about.is_file()) {
            return Vec::new();
        }
        // A user may well put a README of their own in place of the data sheet.
        let is_ours = |manifest: &Manifest| match file {
            DATA_SHEET => fs::read(&path)
                .is_ok_and(|text| String::from_utf8_lossy(&text).contains(&manifest.generator)),
            _ => file.starts_with(&manifest.name),
        };
        self.manifests
            .iter()
            .filter(|manifest| {
                manifest.files.iter().any(|listed| listed == file) && is_ours(manifest)
            })
            .map(|manifest| manifest.name.as_str())
            .collect()
    }
}

/// A copy of a manifest under another name is the user's, and owns nothing.
fn manifest_at(path: &Path) -> Option<Manifest> {
    let core = path.file_name()?.to_str()?.strip_suffix(".json")?;
    let about = path.symlink_metadata().ok()?;
    if !about.is_file() || about.len() > LARGEST_MANIFEST {
        return None;
    }
    let manifest = Manifest::parse(&fs::read_to_string(path).ok()?).ok()?;
    (manifest.name == core).then_some(manifest)
}
