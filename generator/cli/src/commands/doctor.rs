//! `rsforge doctor`

use std::fmt::{self, Display};
use std::path::Path;

use rsforge_synth::{DEFAULT_LIBERTY, Target};
use rsforge_tools::catalogue::{Entry, Manager, TOOLS};
use rsforge_tools::{Tool, ToolError, cache_folder};
use serde::Serialize;
use serde_json::{Map, Value};

use crate::error::Result;
use crate::print;

const AFTER_HELP: &str = "\
The exit status is 3 if a tool is there but broken or too old. One that is missing is no error, as
few users need them all.";

/// List the outside tools: which are there, what they enable, and how to install the rest
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report {
    tools: Vec<Finding>,
    commands: Vec<Readiness>,
    /// The cell library that `asic` has without `--liberty`, if it is installed.
    default_liberty: Option<&'static str>,
}

#[derive(Serialize)]
struct Finding {
    name: &'static str,
    status: Status,
    programs: Vec<&'static str>,
    path: Option<String>,
    version: Option<String>,
    problem: Option<String>,
    enables: Vec<String>,
    /// A command for each package manager.
    install: Map<String, Value>,
    #[serde(skip)]
    failure: Option<ToolError>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Status {
    Ok,
    Missing,
    Broken,
    TooOld,
}

#[derive(Serialize)]
struct Readiness {
    command: String,
    ready: bool,
    lacks: Vec<&'static str>,
}

pub fn run(args: Args) -> Result {
    let needs = needs();
    let logs = cache_folder("doctor")?;
    // Another run may be writing its logs, so each has its own folder. Only a failure's stays.
    let logs = tempfile::tempdir_in(&logs).map_err(ToolError::at(&logs))?;
    let tools = Vec::from_iter(
        TOOLS
            .iter()
            .map(|entry| examine(entry, &needs, logs.path())),
    );
    let commands = (needs
        .into_iter()
        .map(|(command, _)| readiness(command, &tools)))
    .collect();
    let report = Report {
        tools,
        commands,
        default_liberty: Some(DEFAULT_LIBERTY).filter(|path| Path::new(path).is_file()),
    };
    match args.json {
        true => print::json(&report)?,
        false => print::result(&report)?,
    }
    let Some(failure) = report.tools.into_iter().find_map(|tool| tool.failure) else {
        return Ok(());
    };
    let _ = logs.keep();
    Err(failure.into())
}

/// Each command that runs outside tools, and those tools.
fn needs() -> Vec<(String, Vec<Tool>)> {
    let (simulator, prover) = ([Tool::VERILATOR, Tool::CXX], [Tool::YOSYS, Tool::ABC]);
    let checks = [
        ("cosim", simulator.to_vec()),
        ("cosim --netlist", [&simulator[..], &[Tool::YOSYS]].concat()),
        ("prove", prover.to_vec()),
        ("mutate", [simulator, prover].concat()),
    ];
    let synthesis = |target: &Target| (format!("synth --target {target}"), target.tools());
    (checks.into_iter())
        .map(|(command, tools)| (command.to_owned(), tools))
        .chain(Target::ALL.iter().map(synthesis))
        .collect()
}

fn examine(entry: &Entry, needs: &[(String, Vec<Tool>)], logs: &Path) -> Finding {
    let tool = entry.tool;
    let mut finding = Finding {
        name: entry.title,
        status: Status::Missing,
        programs: tool.programs().collect(),
        path: tool.locate().ok().map(|path| path.display().to_string()),
        version: None,
        problem: None,
        enables: (needs.iter().filter(|(_, tools)| tools.contains(&tool)))
            .map(|(command, _)| command.clone())
            .collect(),
        install: (entry.packages.iter())
            .map(|(from, package)| (from.name().to_owned(), from.command(package).into()))
            .collect(),
        failure: None,
    };
    if finding.path.is_none() {
        return finding;
    }
    if tool.is_webassembly() {
        print::note(format_args!(
            "starting {}, which can take some minutes the first time",
            tool.name()
        ));
    }
    (finding.status, finding.failure) = match tool.version(logs) {
        Ok(version) => {
            let number = version.number().map_or(version.to_string(), str::to_owned);
            let too_old = entry.oldest.filter(|oldest| version.is_before(oldest));
            let too_old = too_old.map(|oldest| {
                let reason = format!("it is version {number}, and rsforge needs {oldest} or later");
                tool.failure(reason, &logs.join(format!("{}.log", tool.name())))
            });
            finding.version = Some(number);
            too_old.map_or((Status::Ok, None), |why| (Status::TooOld, Some(why)))
        }
        Err(failure) => (Status::Broken, Some(failure)),
    };
    finding.problem = finding.failure.as_ref().map(|failure| match failure {
        ToolError::Failed { reason, .. } => reason.clone(),
        other => other.to_string(),
    });
    finding
}

fn readiness(command: String, tools: &[Finding]) -> Readiness {
    let lacks: Vec<_> = (tools.iter())
        .filter(|tool| tool.status != Status::Ok && tool.enables.contains(&command))
        .map(|tool| tool.name)
        .collect();
    Readiness {
        command,
        ready: lacks.is_empty(),
        lacks,
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for tool in &self.tools {
            writeln!(f, "{tool}")?;
        }
        for Readiness { command, lacks, .. } in &self.commands {
            match lacks.is_empty() {
                true => writeln!(f, "{command:<22} ready")?,
                false => writeln!(f, "{command:<22} needs {}", lacks.join(", "))?,
            }
        }
        writeln!(
            f,
            "\nexplore needs what synth needs. The other commands need no tool."
        )?;
        match self.default_liberty {
            Some(path) => write!(f, "The default cell library for asic is {path}."),
            None => write!(
                f,
                "For asic, give --liberty a cell library, or install the default one with `{}`.",
                Manager::Apt.command("qflow-tech-osu018")
            ),
        }
    }
}

impl Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let problem = self.problem.as_deref().unwrap_or_default();
        let state = match self.status {
            Status::Ok => self.version.clone().unwrap_or_default(),
            Status::Missing => format!("MISSING: no {} on PATH", self.programs.join(" or ")),
            Status::Broken => format!("BROKEN: {problem}"),
            Status::TooOld => format!("TOO OLD: {problem}"),
        };
        writeln!(f, "{:<14} {state}", self.name)?;
        let mut line = |label: &str, text: &str| writeln!(f, "  {label:<12} {text}");
        if let Some(path) = &self.path {
            line("at", path)?;
        }
        line("for", &self.enables.join(", "))?;
        for (manager, command) in self.install.iter().filter(|_| self.status != Status::Ok) {
            line(manager, command.as_str().unwrap_or_default())?;
        }
        Ok(())
    }
}
