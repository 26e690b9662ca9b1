//! Numbered jobs on all processors.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

pub(crate) fn processors() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

/// Runs jobs `0..count` until one fails. The error is always that of the lowest failing number.
pub(crate) fn try_each<E: Send>(
    count: usize,
    job: impl Fn(usize) -> Result<(), E> + Sync,
) -> Result<(), E> {
    let next = AtomicUsize::new(0);
    let errors = Mutex::new(Vec::new());
    let work = || loop {
        let number = next.fetch_add(1, Ordering::Relaxed);
        if number >= count {
            return;
        }
        if let Err(error) = job(number) {
            next.fetch_max(count, Ordering::Relaxed);
            errors.lock().expect("no job panics").push((number, error));
        }
    };
    thread::scope(|scope| {
        for _ in 1..processors().min(count) {
            scope.spawn(work);
        }
        work();
    });
    let errors = errors.into_inner().expect("no job panics");
    let first = errors.into_iter().min_by_key(|(number, _)| *number);
    first.map_or(Ok(()), |(_, error)| Err(error))
}
