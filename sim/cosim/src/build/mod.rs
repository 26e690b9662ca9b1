//! From Verilog to a simulator.

pub(crate) mod cache;
pub(crate) mod netlist;
mod toolchain;

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use rsforge_rtl::File;
use rsforge_tools::{ToolError, fingerprint};
use tempfile::TempDir;
pub(crate) use toolchain::Toolchain;
use toolchain::{MODEL_HEADER, VERILATOR, write};

use crate::Activity::Step;
use crate::{Progress, parallel};

const MODEL: &str = include_str!("../../harness/model.cpp");
const PROGRAM: &str = "simulator";
/// Lint is not the question here, but for a select outside its vector: that reads X in other tools,
/// and a steady zero in Verilator, which would hide it. The last two lines shorten the build: those optimisations are slow
/// on XOR networks, and the compiler's time grows faster than a function does.
const OPTIONS: &str = "--cc --top-module bench --Mdir model --x-assign unique --x-initial unique \
    --no-timing --timescale 1ns/1ps -Wno-fatal -Wno-lint -Wno-style -Werror-SELRANGE --unroll-count 4096 \
    -fno-dfg -fno-const-bit-op-tree \
    --output-split 8000 --output-split-cfuncs 1000 --output-split-ctrace 1000";
const TRACING: &str = "--trace --trace-max-width 65536 --no-trace-params";
/// Verilator 5.006 mixes up the toggles of a module's instances unless it inlines them.
const COUNTING: &str = "--coverage-line --coverage-toggle --inline-mult 0";
/// Less C++ than this is not worth starting another compiler for.
const BYTES_A_JOB: u64 = 300_000;

/// What a simulator records beside the ports.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Record {
    Nothing,
    Waveform,
    /// How often each line ran and each bit toggled.
    Counts,
}

/// What goes into a simulator.
#[derive(Clone, Copy)]
pub(crate) struct Recipe<'a> {
    /// With plain names.
    pub sources: &'a [File],
    pub bench: &'a str,
    pub record: Record,
    /// It will run long enough to repay a slower build.
    pub optimised: bool,
}

/// A simulator, in a folder of this process's own, where no other process can evict it.
pub(crate) struct Program {
    folder: TempDir,
    pub key: String,
    pub cached: bool,
}

impl Program {
    pub fn path(&self) -> PathBuf {
        self.folder.path().join(PROGRAM)
    }
}

impl Recipe<'_> {
    pub fn build(&self, tools: &Toolchain, progress: Progress) -> Result<Program, ToolError> {
        let options = self.options().join(" ");
        let settings = [
            &*tools.identity,
            MODEL,
            self.bench,
            &options,
            self.optimisation(),
        ];
        let texts = self.sources.iter().map(|file| &*file.text);
        let key = fingerprint(settings.into_iter().chain(texts));
        let mut cached = true;
        let entry = cache::SIMULATORS.get(&key, PROGRAM, |folder| {
            cached = false;
            self.verilate(folder, progress)?;
            self.compile(tools, folder, progress)?;
            remove_all_but_program(folder)
        })?;
        let program = Program {
            folder: cache::scratch()?,
            key,
            cached,
        };
        // A copy is open for writing for a moment, and could not be run if a thread forked then.
        fs::hard_link(entry.join(PROGRAM), program.path())
            .or_else(|_| fs::copy(entry.join(PROGRAM), program.path()).map(drop))
            .map_err(ToolError::at(&entry))?;
        Ok(program)
    }

    fn optimisation(&self) -> &'static str {
        if self.optimised { "-O1" } else { "-O0" }
    }

    fn options(&self) -> Vec<String> {
        let recording = match self.record {
            Record::Nothing => "",
            Record::Waveform => TRACING,
            Record::Counts => COUNTING,
        };
        let options = OPTIONS
            .split_whitespace()
            .chain(recording.split_whitespace());
        let files = self.sources.iter().map(|file| format!("rtl/{}", file.name));
        options
            .map(str::to_owned)
            .chain(files)
            .chain(["bench.v".to_owned()])
            .collect()
    }

    fn verilate(&self, folder: &Path, progress: Progress) -> Result<(), ToolError> {
        progress(Step("running Verilator"));
        write_sources(folder, self.sources)?;
        write(folder, "bench.v", self.bench)?;
        VERILATOR
            .run(self.options(), folder, "verilator.log")
            .map(drop)
    }

    fn compile(
        &self,
        tools: &Toolchain,
        folder: &Path,
        progress: Progress,
    ) -> Result<(), ToolError> {
        let runtime = tools.runtime(self.optimisation(), self.record, progress)?;
        progress(Step("compiling the core"));
        let model = folder.join("model");
        write(&model, "model.h", MODEL_HEADER)?;
        write(&model, "model.cpp", MODEL)?;
        let units = unity_files(&model)?;
        let object = |number: usize| format!("unit{number}.o");
        parallel::try_each(units.len(), |number| {
            let source = format!("unit{number}.cpp");
            write(folder, &source, &units[number])?;
            let define =
                |name, record| format!("-DRSFORGE_{name}={}", u8::from(self.record == record));
            let (trace, count) = (
                define("TRACED", Record::Waveform),
                define("COUNTING", Record::Counts),
            );
            let object = object(number);
            let arguments = [
                self.optimisation(),
                &trace,
                &count,
                "-include",
                &runtime.header,
                "-c",
                &source,
                "-o",
                &object,
            ];
            tools.compile(&arguments, folder, &format!("unit{number}.log"))
        })?;
        let objects: Vec<String> = (0..units.len())
            .map(object)
            .chain(runtime.objects)
            .collect();
        let mut arguments = vec!["-s", "-o", PROGRAM];
        arguments.extend(objects.iter().map(String::as_str));
        tools.compile(&arguments, folder, "link.log")
    }
}

/// Into a new folder `rtl`.
fn write_sources(folder: &Path, sources: &[File]) -> Result<(), ToolError> {
    let rtl = folder.join("rtl");
    fs::create_dir(&rtl).map_err(ToolError::at(folder))?;
    sources
        .iter()
        .try_for_each(|file| write(&rtl, &file.name, &file.text))
}

/// Deals the C++ files into a few of like size, as the text that includes them.
fn unity_files(model: &Path) -> Result<Vec<String>, ToolError> {
    let mut files = Vec::new();
    for entry in fs::read_dir(model).map_err(ToolError::at(model))?.flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.ends_with(".cpp") {
            files.push((entry.metadata().map_err(ToolError::at(model))?.len(), name));
        }
    }
    files.sort_by(|a, b| b.cmp(a));
    let total: u64 = files.iter().map(|(bytes, _)| bytes).sum();
    let jobs = total.div_ceil(BYTES_A_JOB) as usize;
    // Beyond that size more units than processors keep the compiler's memory in bounds.
    let count = jobs.min(parallel::processors()).max(jobs / 16).max(1);
    let mut units = vec![(0, String::new()); count];
    for (bytes, name) in files {
        if let Some((size, text)) = units.iter_mut().min_by_key(|(size, _)| *size) {
            *size += bytes;
            let _ = writeln!(text, "#include \"model/{name}\"");
        }
    }
    Ok(units.into_iter().map(|(_, text)| text).collect())
}

fn remove_all_but_program(folder: &Path) -> Result<(), ToolError> {
    for entry in fs::read_dir(folder)
        .map_err(ToolError::at(folder))?
        .flatten()
    {
        if entry.file_name() != PROGRAM {
            let path = entry.path();
            fs::remove_file(&path)
                .or_else(|_| fs::remove_dir_all(&path))
                .map_err(ToolError::at(folder))?;
        }
    }
    Ok(())
}
