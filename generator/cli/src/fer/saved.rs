//! Counts on disk: the checkpoint of a run in progress, and the files of shards.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use rsforge_channel::Run;

use crate::error::{Error, Result};
use crate::output_file::OutputFile;
use crate::progress::Progress;
use crate::text::TextDecoder;
use crate::{instructions, print};

const SAVE_PERIOD: Duration = Duration::from_secs(1);
const MOST_THREADS: u32 = 1024;
const MOST_BYTES: u64 = 1 << 30;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Goes on from the run's checkpoint, until it is complete or a signal comes.
pub fn simulate(fresh: Run, threads: Option<u32>) -> Result<Run> {
    let threads = match threads {
        None => std::thread::available_parallelism().map_or(1, usize::from),
        Some(threads @ 1..=MOST_THREADS) => threads as usize,
        Some(_) => {
            return Err(Error::Request(format!(
                "--threads is out of range: use 1 to {MOST_THREADS}"
            )));
        }
    };
    let earlier = checkpoint(&fresh).and_then(|path| read(&path)).ok();
    let earlier = earlier.filter(|run| run.key() == fresh.key());
    let mut run = earlier
        .inspect(|run| print::note(format_args!("going on from {}", run.progress())))
        .unwrap_or(fresh);
    // Without a handler the last checkpoint still stands. A second signal ends a slow block.
    let _ = ctrlc::set_handler(|| {
        if INTERRUPTED.swap(true, Relaxed) {
            std::process::exit(Error::Interrupted.exit_status().into());
        }
    });
    let (mut progress, mut saved, mut can_save) = (Progress::start(), Instant::now(), true);
    let mut save = |run: &Run| {
        let write = |path| OutputFile::named(path, "RSFORGE_CACHE").write(&run.json().to_string());
        if can_save && let Err(error) = checkpoint(run).and_then(write) {
            print::note(format_args!(
                "note: an interruption would lose the counts: {error}"
            ));
            can_save = false;
        }
    };
    run.simulate(threads, instructions::chosen()?, |run| {
        progress.update(run.progress());
        if saved.elapsed() >= SAVE_PERIOD {
            save(run);
            saved = Instant::now();
        }
        !INTERRUPTED.load(Relaxed)
    });
    if !run.is_complete() {
        save(&run);
    }
    Ok(run)
}

/// Removes the checkpoint of a run whose results are out.
pub fn forget(run: &Run) {
    let _ = checkpoint(run).map(fs::remove_file);
}

pub fn merge(files: &[PathBuf]) -> Result<Run> {
    let mut shards = Vec::new();
    for path in files {
        let shard = read(path)?;
        shard.fits(&shards).map_err(|fault| refusal(path, fault))?;
        shards.push(shard);
    }
    Ok(Run::merge(shards)?)
}

fn checkpoint(run: &Run) -> Result<PathBuf> {
    Ok(rsforge_tools::cache_folder("fer")?.join(run.key() + ".json"))
}

fn read(path: &Path) -> Result<Run> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes))
        .map_err(|cause| {
            refusal(
                path,
                format!("{cause}; name the files that `fer --json` printed"),
            )
        })?;
    Run::parse(&TextDecoder::default().push(&bytes, true)).map_err(|fault| refusal(path, fault))
}

fn refusal(path: &Path, fault: impl std::fmt::Display) -> Error {
    Error::Request(format!("cannot merge {}: {fault}", path.display()))
}

impl From<rsforge_channel::Error> for Error {
    fn from(error: rsforge_channel::Error) -> Self {
        Self::Request(error.to_string())
    }
}
