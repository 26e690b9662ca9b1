//! Verilator and the C++ compiler, and the parts of a simulator that no core changes.
//!
//! The compiler is called directly: make cannot work in a folder with a space in its path.

use std::fs;
use std::path::Path;

use rsforge_tools::{Tool, ToolError, fingerprint};

use super::Record;
use super::cache::{self, RUNTIMES};
use crate::Activity::Step;
use crate::{Progress, parallel};

pub(super) const VERILATOR: Tool = Tool::new("verilator", "apt-get install verilator");
const GCC: Tool = Tool::new("g++", "apt-get install g++");
const OTHER_COMPILER: Tool = Tool::new("c++", "apt-get install g++");
const CLANG: Tool = Tool::new("clang++", "apt-get install clang");

pub(super) const MODEL_HEADER: &str = include_str!("../../harness/model.h");
const HARNESS: &str = include_str!("../../harness/harness.cpp");
/// Without the last, the runtime refers to an `sc_time_stamp`, which only some linkers let pass.
const FLAGS: [&str; 5] = [
    "-std=gnu++17",
    "-pthread",
    "-pipe",
    "-w",
    "-DVL_TIME_CONTEXT",
];
/// It includes all of Verilator's that a model needs.
const VERILATOR_HEADER: &str = "verilated_vcd_c.h";

/// A file that is compiled once for all cores.
struct Part {
    text: &'static str,
    source: &'static str,
    product: &'static str,
    optimisation: &'static str,
}

impl Part {
    const fn object(text: &'static str, optimisation: &'static str) -> Self {
        Self {
            text,
            source: "part.cpp",
            product: "part.o",
            optimisation,
        }
    }

    /// Reading Verilator's header takes longer than compiling a small core.
    const fn header(optimisation: &'static str) -> Self {
        Self {
            text: "#include \"verilated_vcd_c.h\"\n",
            source: "part.h",
            product: "part.h.gch",
            optimisation,
        }
    }
}

const RUNTIME: Part = Part::object(
    "#include \"verilated.cpp\"\n#include \"verilated_threads.cpp\"\n",
    "-O0",
);
const PLAYER: Part = Part::object(HARNESS, "-O1");
const TRACING: Part = Part::object("#include \"verilated_vcd_c.cpp\"\n", "-O0");

const COUNTING: Part = Part::object("#include \"verilated_cov.cpp\"\n", "-O1");

pub(crate) struct Toolchain {
    compiler: Tool,
    include: String,
    /// Changes with the tools' versions and with the harness.
    pub(super) identity: String,
}

/// The compiled parts, as paths from a scratch folder.
pub(super) struct Runtime {
    pub header: String,
    pub objects: Vec<String>,
}

impl Toolchain {
    pub fn find() -> Result<Self, ToolError> {
        VERILATOR.locate()?;
        let mut compilers = [GCC, OTHER_COMPILER, CLANG].into_iter();
        let compiler = compilers.find(|tool| tool.locate().is_ok()).unwrap_or(GCC);
        let folder = cache::scratch()?;
        Self::ask(compiler, folder.path()).map_err(|error| cache::keep_log(folder, "tools", error))
    }

    fn ask(compiler: Tool, folder: &Path) -> Result<Self, ToolError> {
        let log = "verilator.log";
        let about = VERILATOR.run(["-V"], folder, log)?;
        let version = about
            .lines()
            .find_map(|line| line.strip_prefix("Verilator "));
        let major = version.and_then(|text| text.split('.').next()?.parse::<u32>().ok());
        // The environment's root comes last and, where it is set, overrides the built-in one.
        let root = about.lines().rev().find_map(|line| {
            let (name, value) = line.split_once('=')?;
            Some(value.trim()).filter(|value| name.trim() == "VERILATOR_ROOT" && !value.is_empty())
        });
        let (Some(5..), Some(version), Some(root)) = (major, version, root) else {
            let reason =
                "it is not Verilator 5 or later: install that with `apt-get install verilator`";
            return Err(VERILATOR.failure(reason, &folder.join(log)));
        };
        let compiler_version = compiler.run(["--version"], folder, "compiler.log")?;
        let flags = FLAGS.join(" ");
        let include = format!("{root}/include");
        // Clang refuses a precompiled header whose source has another date, as after reinstalling.
        let header = fs::metadata(Path::new(&include).join(VERILATOR_HEADER));
        let installed = format!("{:?}", header.and_then(|file| file.modified()).ok());
        Ok(Self {
            compiler,
            include,
            identity: fingerprint([
                version,
                root,
                &installed,
                &compiler_version,
                &flags,
                HARNESS,
                MODEL_HEADER,
            ]),
        })
    }

    /// Runs the compiler in `folder`.
    pub(super) fn compile(
        &self,
        arguments: &[&str],
        folder: &Path,
        log: &str,
    ) -> Result<(), ToolError> {
        let standard = format!("{}/vltstd", self.include);
        let includes = ["-I", &self.include, "-I", &standard];
        let arguments = FLAGS.iter().chain(&includes).chain(arguments);
        self.compiler.run(arguments, folder, log).map(drop)
    }

    /// What a model that is compiled with `optimisation` needs.
    pub(super) fn runtime(
        &self,
        optimisation: &'static str,
        record: Record,
        progress: Progress,
    ) -> Result<Runtime, ToolError> {
        let mut parts = vec![RUNTIME, Part::header(optimisation), PLAYER];
        parts.extend((record == Record::Waveform).then_some(TRACING));
        parts.extend((record == Record::Counts).then_some(COUNTING));
        let key = |part: &Part| fingerprint([&self.identity, part.text, part.optimisation]);
        let _alone = RUNTIMES.lock();
        let announce = std::sync::Once::new();
        parallel::try_each(parts.len(), |number| {
            let part = &parts[number];
            let make = |folder: &Path| {
                announce.call_once(|| {
                    progress(Step("compiling Verilator's runtime, once for all cores"))
                });
                write(folder, "model.h", MODEL_HEADER)?;
                write(folder, part.source, part.text)?;
                // A precompiled header remembers where its source was, and `folder` will move.
                let header = format!("{}/{VERILATOR_HEADER}", self.include);
                let (language, source) = match part.source.ends_with(".h") {
                    true => ("c++-header", &*header),
                    false => ("c++", part.source),
                };
                let arguments = [
                    part.optimisation,
                    "-x",
                    language,
                    "-c",
                    source,
                    "-o",
                    part.product,
                ];
                self.compile(&arguments, folder, "compiler.log")
            };
            RUNTIMES.get(&key(part), part.product, make).map(drop)
        })?;
        let path = |part: &Part, file| format!("{}/{file}", RUNTIMES.relative(&key(part)));
        let header = parts.remove(1);
        Ok(Runtime {
            header: path(&header, header.source),
            objects: parts.iter().map(|part| path(part, part.product)).collect(),
        })
    }
}

pub(super) fn write(folder: &Path, name: &str, text: &str) -> Result<(), ToolError> {
    let path = folder.join(name);
    fs::write(&path, text).map_err(ToolError::at(&path))
}
