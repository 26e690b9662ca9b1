//! Tells Verilog that Yosys rejects from a failure of Yosys itself.

use std::fs;
use std::path::Path;

use crate::{Tool, ToolError};

const STARTED: &str = "rsforge_reads_the_verilog";
/// Yosys reports its own faults with the same word as those of its input.
const OWN_FAULTS: [&str; 6] = [
    "Assert `",
    "Abort in",
    "No such command",
    "Command syntax error",
    "exception",
    "Can't open",
];

/// Why Yosys rejects the Verilog, or `None` if it does not, or breaks. Call it after a run has
/// failed: it runs the front end alone, and writes `front_end.log`.
///
/// `files` are plain paths from `folder`, and `top` is a module in them.
pub fn rejection(files: &[String], top: &str, folder: &Path) -> Option<String> {
    let reads = String::from_iter(
        files
            .iter()
            .map(|file| format!("read_verilog -defer {file}\n")),
    );
    let script = format!("log -stderr {STARTED}\n{reads}hierarchy -check -top {top}\nproc\n");
    fs::write(folder.join("front_end.ys"), script).ok()?;
    match Tool::YOSYS.run(["-q", "-s", "front_end.ys"], folder, "front_end.log") {
        Err(ToolError::Failed { log, .. }) => {
            complaint(&String::from_utf8_lossy(&fs::read(log).ok()?)).map(str::to_owned)
        }
        _ => None,
    }
}

fn complaint(log: &str) -> Option<&str> {
    let mut lines = log.lines().skip_while(|line| line.trim() != STARTED);
    let error = lines.find(|line| line.contains("ERROR: "))?;
    (!OWN_FAULTS.iter().any(|words| error.contains(words))).then_some(error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_error_about_the_input_is_a_complaint() {
        let syntax = "rtl/a.v:3: ERROR: syntax error, unexpected ';'";
        let started = |rest: &str| format!("{STARTED}\n{rest}\n");
        assert_eq!(complaint(&started(syntax)), Some(syntax));
        assert_eq!(complaint(syntax), None, "it never ran the script");
        for own in [
            "ERROR: Assert `count >= 0' failed in kernel/rtlil.cc:4089.",
            "ERROR: No such command: proc (type 'help' for a command overview)",
            "terminate called after throwing an instance of 'std::length_error'",
        ] {
            assert_eq!(complaint(&started(own)), None, "{own}");
        }
    }
}
