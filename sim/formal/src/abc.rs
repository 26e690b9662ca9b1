//! Asks ABC whether a signal can ever be high.

use std::collections::HashMap;
use std::fmt::Write;
use std::fs;
use std::time::Duration;

use rsforge_tools::{Tool, ToolError};

use crate::circuit::{Circuit, Node, Signal};
use crate::design::Design;
use crate::logic::Logic;

/// A way to search.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Engine {
    /// Lists all states that can be reached, as a BDD. Counters do not trouble it, but data does.
    Reach,
    Pdr,
    /// PDR, after merging what two halves of the circuit have in common.
    Miter,
    /// ABC's own sequence of methods for such a circuit.
    Portfolio,
    /// This many clocks from the first.
    Bounded(usize),
    /// One clock, in which the registers may hold anything.
    AnyState,
}

/// What ABC may take beyond its own limit, which it looks at only now and then.
const GRACE: Duration = Duration::from_secs(5);

pub enum Answer {
    Never,
    /// The free nodes that are high in each clock, up to the one in which the signal is.
    Trace(Trace, usize),
    /// Not in this many clocks.
    Unknown(usize),
}

/// The values of free nodes, by node and clock.
#[derive(Default)]
pub struct Trace(HashMap<(usize, usize), bool>);

impl Trace {
    /// In all lanes of a simulation. A node that ABC left out is low.
    pub fn value(&self, node: usize, clock: usize) -> u64 {
        u64::bit(self.0.get(&(node, clock)) == Some(&true))
    }
}

pub fn ask(
    design: &Design,
    circuit: &Circuit,
    signal: Signal,
    engine: Engine,
    limit: Duration,
) -> Result<Answer, ToolError> {
    if signal == Signal::LOW {
        return Ok(Answer::Never);
    }
    let work = design.scratch()?;
    fs::write(
        work.path().join("claim.blif"),
        blif(circuit, signal, engine == Engine::AnyState),
    )
    .map_err(ToolError::at(work.path()))?;
    let seconds = limit.as_secs().max(1);
    let commands = match engine {
        Engine::Reach => format!("reach -B 5000000 -F 100000000 -T {seconds}"),
        Engine::Pdr => format!("pdr -T {seconds}"),
        Engine::Miter => format!("lcorr; scorr; dc2; scorr -F 4; pdr -T {seconds}"),
        Engine::Portfolio => format!("dprove -T {seconds}"),
        Engine::Bounded(clocks) => format!("bmc3 -F {clocks} -T {seconds}"),
        Engine::AnyState => "dc2; &get; &glucose".to_owned(),
    };
    let script =
        format!("read_blif claim.blif; strash; {commands}; print_status; write_cex -n trace.txt");
    // Without -s it would run the commands of a user's abc.rc.
    let Some(log) = design.run(
        Tool::ABC,
        &["-s", "-c", &script],
        work.path(),
        Some(limit + GRACE),
    )?
    else {
        return Ok(Answer::Unknown(0));
    };
    if engine == Engine::AnyState && log.contains("SATISFIABLE") {
        return Ok(if log.contains("UNSATISFIABLE") {
            Answer::Never
        } else {
            Answer::Trace(Trace::default(), 0)
        });
    }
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
            Ok(Answer::Trace(Trace(values), last))
        }
        [-1, frames, ..] => Ok(Answer::Unknown(frames.max(0) as usize)),
        _ => Err(Tool::ABC.failure(
            "it gave no verdict",
            &design.keep("abc.log", log.as_bytes())?,
        )),
    }
}

/// A register that starts as anything shows an input in the first clock.
fn blif(circuit: &Circuit, signal: Signal, any_state: bool) -> String {
    let inside = circuit.cone(&[signal], !any_state);
    let (mut inputs, mut body) = (String::new(), String::new());
    let digit = |signal: Signal, value: bool| u8::from(signal.is_inverted() != value);
    for (n, node) in circuit.nodes.iter().enumerate().filter(|(n, _)| inside[*n]) {
        let _ = match *node {
            Node::Register { .. } if any_state => {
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
    let start = if any_state {
        ""
    } else {
        ".names one\n1\n.latch one started 0\n"
    };
    let output = format!(".names n{} bad\n{} 1", signal.node(), digit(signal, true));
    format!(".model claim\n.inputs spare{inputs}\n.outputs bad\n{start}{body}{output}\n.end\n")
}
