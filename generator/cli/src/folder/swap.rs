//! Changes several files of a folder as one step: writes them aside, then renames.

use std::path::{Path, PathBuf};
use std::{fs, io};

use rsforge_rtl::File;
use tempfile::TempDir;

/// Removes `stale` and writes `files`, in that order. On failure the folder is as it was.
pub fn swap(folder: &Path, stale: &[&str], files: &[&File]) -> io::Result<()> {
    if stale.is_empty() && files.is_empty() {
        return Ok(());
    }
    // Inside the folder, since a rename cannot leave its file system.
    let mut stage = TempDir::with_prefix_in(".rsforge-", folder)?;
    let set_aside = |name: &str| (folder.join(name), stage.path().join(format!("old-{name}")));
    let mut moves: Vec<_> = stale.iter().copied().map(set_aside).collect();
    for file in files {
        let staged = stage.path().join(format!("new-{}", file.name));
        fs::write(&staged, &file.text)?;
        let target = folder.join(&file.name);
        moves.extend(target.exists().then(|| set_aside(&file.name)));
        moves.push((staged, target));
    }
    rename_all(&moves).map_err(|(cause, restored)| {
        if restored {
            return cause;
        }
        stage.disable_cleanup(true);
        io::Error::other(format!(
            "{cause}, and the earlier files are left in {}",
            stage.path().display()
        ))
    })
}

/// On failure undoes the renames so far, and tells whether that worked.
fn rename_all(moves: &[(PathBuf, PathBuf)]) -> Result<(), (io::Error, bool)> {
    for (done, (from, to)) in moves.iter().enumerate() {
        if let Err(cause) = fs::rename(from, to) {
            let mut undo = moves[..done].iter().rev();
            return Err((cause, undo.all(|(from, to)| fs::rename(to, from).is_ok())));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rename_that_fails_undoes_those_before_it() {
        let folder = TempDir::new().unwrap();
        let at = |name| folder.path().join(name);
        fs::write(at("file"), "old").unwrap();
        fs::write(at("staged"), "new").unwrap();
        let moves = [("file", "aside"), ("staged", "file"), ("absent", "other")];
        let (_, restored) = rename_all(&moves.map(|(from, to)| (at(from), at(to)))).unwrap_err();
        assert!(restored && !at("aside").exists());
        assert_eq!(fs::read_to_string(at("file")).unwrap(), "old");
    }
}
