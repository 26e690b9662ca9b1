//! Printing that survives a closed pipe, where `println!` would panic.

use std::fmt::Display;
use std::io::{self, Write};

use serde::Serialize;

use crate::error::{Error, Result};

/// Prints a result on standard output, ending in one line break.
pub fn result(text: impl Display) -> Result {
    let mut stdout = io::stdout().lock();
    writeln!(stdout, "{}", text.to_string().trim_end())
        .and_then(|()| stdout.flush())
        .or_else(unless_pipe_closed)
}

/// Prints a result as JSON on standard output.
pub fn json(value: &impl Serialize) -> Result {
    let text = serde_json::to_string_pretty(value)
        .map_err(|cause| Error::Request(format!("cannot write JSON: {cause}; leave out --json")))?;
    result(text)
}

/// Prints a line on standard error. If that fails, there is nowhere left to say so.
pub fn note(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// A reader that has seen enough, such as `head`, is no error. A full disk is.
pub fn unless_pipe_closed(cause: io::Error) -> Result {
    match cause.kind() {
        io::ErrorKind::BrokenPipe => Ok(()),
        _ => Err(Error::Request(format!(
            "cannot write to standard output: {cause}; send it somewhere else"
        ))),
    }
}
