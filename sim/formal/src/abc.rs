//! Asks ABC whether a signal can ever be high.

use std::collections::HashMap;
use std::fmt::Write;
use std::fs;

use rsforge_tools::{Tool, ToolError};

use crate::circuit::{Circuit, Node, Signal};
use crate::design::Design;

/// Which clocks count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    /// All from the first.
    PowerUp,
    /// One, in which the registers may hold anything.
    AnyState,
}

pub enum Answer {
    Never,
    /// The free nodes that are high in each clock, up to the one in which the signal is.
    Trace(HashMap<(usize, usize), bool>, usize),
    /// Not in this many clocks.
    Unknown(usize),
}

/// Runs an engine of ABC, which is given its own limit of time.
pub fn ask(
    design: &Design,
    circuit: &Circuit,
    signal: Signal,
    start: Start,
    engine: &str,
) -> Result<Answer, ToolError> {
    if signal == Signal::LOW {
        return Ok(Answer::Never);
    }
    let work = design.scratch()?;
    fs::write(work.path().join("claim.blif"), blif(circuit, signal, start))
        .map_err(ToolError::at(work.path()))?;
    let script =
        format!("read_blif claim.blif; strash; {engine}; print_status; write_cex -n trace.txt");
    // Without -s it would run the commands of a user's abc.rc.
    let log = design.run(Tool::ABC, &["-s", "-c", &script], work.path())?;
    let status = log
        .lines()
        .rev()
        .find_map(|line| line.strip_prefix("Status = "));
    let numbers = status
        .into_iter()
        .flat_map(str::split_whitespace)
        .filter_map(|word| word.parse::<i64>().ok());
    match Vec::from_iter(numbers)[..] {
        [1, ..] => Ok(Answer::Never),
        [0, ..] => {
            let text = fs::read_to_string(work.path().join("trace.txt")).unwrap_or_default();
            let value = |line: &str| {
                let (node, rest) = line.strip_prefix('i')?.split_once('@')?;
                let (clock, value) = rest.split_once('=')?;
                Some((
                    (node.parse().ok()?, clock.parse().ok()?),
                    value.starts_with('1'),
                ))
            };
            let values: HashMap<(usize, usize), bool> =
                text.split_whitespace().filter_map(value).collect();
            let last = values.keys().map(|&(_, clock)| clock).max().unwrap_or(0);
            Ok(Answer::Trace(values, last))
        }
        [-1, frames, ..] => Ok(Answer::Unknown(frames.max(0) as usize)),
        _ => Err(Tool::ABC.failure(
            "it gave no verdict",
            &design.keep("abc.log", log.as_bytes())?,
        )),
    }
}

/// A register that starts as anything shows an input in the first clock.
fn blif(circuit: &Circuit, signal: Signal, start: Start) -> String {
    let inside = circuit.cone(&[signal], start == Start::PowerUp);
    let (mut inputs, mut body) = (String::new(), String::new());
    let digit = |signal: Signal, value: bool| u8::from(signal.is_inverted() != value);
    for (n, node) in circuit.nodes.iter().enumerate().filter(|(n, _)| inside[*n]) {
        let _ = match *node {
            Node::Register { .. } if start == Start::AnyState => {
                write!(inputs, " i{n}").and(writeln!(body, ".names i{n} n{n}\n1 1"))
            }
            Node::Zero => writeln!(body, ".names n0"),
            Node::Input => write!(inputs, " i{n}").and(writeln!(body, ".names i{n} n{n}\n1 1")),
            Node::Register { next, cleared } => {
                let _ = writeln!(
                    body,
                    ".names n{} d{n}\n{} 1\n.latch d{n} q{n} 0",
                    next.node(),
                    digit(next, true)
                );
                match cleared {
                    true => writeln!(body, ".names q{n} n{n}\n1 1"),
                    false => write!(inputs, " i{n}").and(writeln!(
                        body,
                        ".names started q{n} i{n} n{n}\n11- 1\n0-1 1"
                    )),
                }
            }
            Node::And(a, b) => writeln!(
                body,
                ".names n{} n{} n{n}\n{}{} 1",
                a.node(),
                b.node(),
                digit(a, true),
                digit(b, true)
            ),
            Node::Xor(a, b) => {
                writeln!(body, ".names n{} n{} n{n}\n01 1\n10 1", a.node(), b.node())
            }
        };
    }
    let output = format!(".names n{} bad\n{} 1", signal.node(), digit(signal, true));
    format!(
        ".model claim\n.inputs spare{inputs}\n.outputs bad\n.names one\n1\n.latch one started 0\n{body}{output}\n.end\n"
    )
}
