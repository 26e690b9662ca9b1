//! Numbered jobs on all processors.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// How many there are.
pub fn processors() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

/// Runs jobs `0..count` until one fails. The error is always that of the lowest failing number.
pub fn try_each<E: Send>(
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

/// The results of jobs `0..count`, in their order, unless one fails.
pub fn try_map<T: Send, E: Send>(
    count: usize,
    job: impl Fn(usize) -> Result<T, E> + Sync,
) -> Result<Vec<T>, E> {
    let results = Mutex::new(BTreeMap::new());
    try_each(count, |number| {
        let result = job(number)?;
        results
            .lock()
            .expect("no job panics")
            .insert(number, result);
        Ok(())
    })?;
    Ok(results
        .into_inner()
        .expect("no job panics")
        .into_values()
        .collect())
}
