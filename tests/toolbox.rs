//! A `PATH` that has only the programs that a test puts there.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

use rsforge_tools::Tool;

use crate::support::{Run, Sandbox};

pub struct Toolbox(Sandbox);

impl Toolbox {
    pub fn new() -> Self {
        Self(Sandbox::new())
    }

    /// Adds a shell script, or replaces it. It has the test's own `PATH`.
    pub fn script(&self, name: &str, body: &str) -> &Self {
        let path = quoted(&std::env::var("PATH").unwrap());
        self.0
            .write(name, format!("#!/bin/sh\nPATH={path}\n{body}\n"));
        fs::set_permissions(self.0.path(name), Permissions::from_mode(0o755)).unwrap();
        self
    }

    /// Adds an installed tool under this name.
    pub fn real(&self, name: &str, tool: Tool) -> &Self {
        self.script(name, &format!("exec {}", call(tool)))
    }

    /// Adds a tool that gives its version as the installed one does, and otherwise runs `body`.
    pub fn faulty(&self, name: &str, tool: Tool, body: &str) -> &Self {
        let call = call(tool);
        self.script(
            name,
            &format!("case $1 in -V|-version|--version) exec {call};; esac\n{body}"),
        )
    }

    /// Runs a command with these tools. Its cache is here too, as tools are also looked for there.
    pub fn run(&self, mut command: Command) -> Run {
        command.env("PATH", self.0.path("."));
        Run::of(command.env("RSFORGE_CACHE", self.0.path("cache")))
    }
}

/// The shell's words that pass a script's arguments on to an installed tool.
fn call(tool: Tool) -> String {
    let path = tool.locate().unwrap();
    format!("{} \"$@\"", quoted(path.to_str().unwrap()))
}

fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}
