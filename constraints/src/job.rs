//! One top on its way through the tools, and the sharing of the processor among all such.

use std::num::NonZero;
use std::path::Path;
use std::sync::{Condvar, Mutex, PoisonError};
use std::thread;
use std::time::Instant;

use rsforge_rtl::File;
use rsforge_tools::{Tool, ToolError};

use crate::cache::{self, Entry};
use crate::netlist::{Cell, Netlist};

pub(crate) const REGISTERS: &str = include_str!("../targets/registers.ys");
const YOSYS_LOG: &str = "yosys.log";
/// Where every script leaves its netlist.
pub(crate) const NETLIST: &str = "net.json";

pub(crate) struct Job<'a> {
    /// The name that all its modules start with.
    pub core: &'a str,
    pub top: &'a str,
    pub sources: &'a [File],
    pub entry: &'a Entry,
    pub progress: &'a (dyn Fn(&str) + Sync),
}

impl Job<'_> {
    pub fn say(&self, news: &str) {
        (self.progress)(&format!("{}: {news}", self.top));
    }

    /// Runs a long step once a processor core is free.
    pub fn step<T>(
        &self,
        name: &str,
        work: impl FnOnce() -> Result<T, ToolError>,
    ) -> Result<T, ToolError> {
        let _turn = Turn::wait();
        self.say(&format!("{name} started"));
        let start = Instant::now();
        let result = work()?;
        self.say(&format!(
            "{name} took {:.0} s",
            start.elapsed().as_secs_f64()
        ));
        Ok(result)
    }

    /// Writes a script into `folder`, with the names of the top and the core filled in.
    pub fn write_script(&self, folder: &Path, name: &str, text: &str) -> Result<(), ToolError> {
        let text = text.replace("{top}", self.top);
        cache::write(folder, name, text.replace("{core}", self.core))
    }

    /// Runs a target's script on the sources in `folder`. The log goes to the cache.
    pub fn synthesize(&self, folder: &Path, script: &str) -> Result<(), ToolError> {
        self.step("yosys", || {
            self.yosys(folder, "synth.ys", script, YOSYS_LOG)
        })
    }

    /// The registers that the sources declare, with no logic between them.
    pub fn declared_registers(&self, folder: &Path) -> Result<Netlist, ToolError> {
        let _turn = Turn::wait();
        self.yosys(folder, "registers.ys", REGISTERS, "registers.log")?;
        let path = folder.join("registers.json");
        let registers = self.read_netlist(&path);
        std::fs::remove_file(path).ok();
        registers
    }

    fn yosys(&self, folder: &Path, name: &str, script: &str, log: &str) -> Result<(), ToolError> {
        self.write_script(folder, name, script)?;
        let mut arguments = vec!["-s".to_owned(), name.to_owned()];
        arguments.extend(write_sources(folder, self.sources)?);
        let outcome = Tool::YOSYS.run(arguments, folder, log);
        self.keep_log(folder, log, outcome).map(drop)
    }

    /// Moves the log of a run in `folder` to the cache, and has an error point there.
    pub fn keep_log<T>(
        &self,
        folder: &Path,
        name: &str,
        mut outcome: Result<T, ToolError>,
    ) -> Result<T, ToolError> {
        if folder != self.entry.folder() {
            let kept = self.entry.folder().join(name);
            std::fs::copy(folder.join(name), &kept).map_err(ToolError::at(&kept))?;
            if let Err(ToolError::Failed { log, .. }) = &mut outcome {
                *log = kept;
            }
        }
        outcome
    }

    pub fn read_netlist(&self, path: &Path) -> Result<Netlist, ToolError> {
        std::fs::read(path)
            .map_err(|cause| format!("it wrote no netlist: {cause}"))
            .and_then(|json| Netlist::parse(&json, self.top))
            .map_err(|fault| self.yosys_failure(fault))
    }

    /// A cell that the target lacks would be left out of the figures, or stop the next tool.
    pub fn check_mapped(
        &self,
        netlist: &Netlist,
        is_mapped: impl Fn(&Cell) -> bool,
    ) -> Result<(), ToolError> {
        match netlist.cells.iter().find(|cell| !is_mapped(cell)) {
            Some(cell) => Err(self.yosys_failure(format!("it left a {} unmapped", cell.primitive))),
            None => Ok(()),
        }
    }

    fn yosys_failure(&self, reason: String) -> ToolError {
        Tool::YOSYS.failure(reason, &self.entry.folder().join(YOSYS_LOG))
    }
}

/// Returns the names that the files got.
pub(crate) fn write_sources(folder: &Path, sources: &[File]) -> Result<Vec<String>, ToolError> {
    let write = |(index, source): (usize, &File)| {
        let name = working_name(index, &source.name);
        cache::write(folder, &name, &source.text).map(|()| name)
    };
    sources.iter().enumerate().map(write).collect()
}

/// File names end up in the netlist's names, and so steer the result: a plain one is kept.
fn working_name(index: usize, name: &str) -> String {
    let plain = |stem: &str| stem.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    match name.rsplit_once('.') {
        Some((stem, "v" | "sv")) if plain(stem) && stem != "net" => name.to_owned(),
        _ => format!("source-{index}.v"),
    }
}

/// Maps `work` over `items` on a thread each. [`Job::step`] keeps the load to the core count.
pub(crate) fn in_parallel<I: Sync, T: Send>(items: &[I], work: impl Fn(&I) -> T + Sync) -> Vec<T> {
    thread::scope(|scope| {
        let threads: Vec<_> = items.iter().map(|i| scope.spawn(|| work(i))).collect();
        threads
            .into_iter()
            .map(|thread| {
                thread
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            })
            .collect()
    })
}

static RUNNING: Mutex<usize> = Mutex::new(0);
static FINISHED: Condvar = Condvar::new();

/// The right to keep one processor core busy.
struct Turn;

impl Turn {
    fn wait() -> Self {
        let cores = thread::available_parallelism().map_or(1, NonZero::get);
        let running = RUNNING.lock().unwrap_or_else(PoisonError::into_inner);
        *FINISHED
            .wait_while(running, |running| *running >= cores)
            .unwrap_or_else(PoisonError::into_inner) += 1;
        Self
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        *RUNNING.lock().unwrap_or_else(PoisonError::into_inner) -= 1;
        FINISHED.notify_one();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_plain_verilog_name_is_kept() {
        assert_eq!(working_name(3, "rs_7_3_skid.v"), "rs_7_3_skid.v");
        for name in ["-p.v", "../up.v", "a b.v", "run.ys", "net.v", "lock"] {
            assert_eq!(working_name(3, name), "source-3.v");
        }
    }
}
