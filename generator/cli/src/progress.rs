//! Progress on standard error: one updating line on a terminal, and sparse plain lines in a log.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::print;

const TERMINAL_PERIOD: Duration = Duration::from_millis(100);
const LOG_PERIOD: Duration = Duration::from_secs(10);
/// A line that wraps cannot be overwritten.
const WIDEST: usize = 79;

/// Clears its line when dropped, so drop it before printing a result.
pub struct Progress {
    on_terminal: bool,
    last_shown: Instant,
    /// The characters that stand on the terminal's last line.
    width: usize,
}

impl Progress {
    pub fn start() -> Self {
        Self {
            on_terminal: io::stderr().is_terminal(),
            last_shown: Instant::now(),
            width: 0,
        }
    }

    /// Announces a new step of the work. It is always shown.
    pub fn step(&mut self, text: impl Display) {
        self.last_shown = Instant::now();
        if self.on_terminal {
            self.overwrite(&text.to_string());
        } else {
            print::note(text);
        }
    }

    /// Says how far the step has come. Call it as often as you like: most calls show nothing.
    pub fn update(&mut self, text: impl Display) {
        let period = if self.on_terminal {
            TERMINAL_PERIOD
        } else {
            LOG_PERIOD
        };
        if self.last_shown.elapsed() >= period {
            self.step(text);
        }
    }

    fn overwrite(&mut self, text: &str) {
        let line: String = text.chars().take(WIDEST).collect();
        let blanks = " ".repeat(self.width);
        let _ = io::stderr().write_all(format!("\r{blanks}\r{line}").as_bytes());
        self.width = line.chars().count();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.width > 0 {
            self.overwrite("");
        }
    }
}
