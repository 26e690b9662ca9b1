//! Xilinx's `.coe` files: statements `key = value;`, of which one has the radix and one the data.

use super::array::Breaks;
use super::{Dialect, Flow, Output};

pub fn starts_with(line: &str) -> bool {
    let key = line
        .split('=')
        .next()
        .unwrap_or_default()
        .trim()
        .to_ascii_lowercase();
    key.starts_with("memory_initialization_") || (key == "radix" && line.contains('='))
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Within {
    #[default]
    Key,
    Radix,
    Data,
    Other,
    /// A semicolon also starts one.
    Comment,
}

#[derive(Default)]
pub struct Coe {
    within: Within,
    /// What the last key is for.
    named: Within,
    radix: Option<u32>,
    breaks: Breaks,
}

impl Coe {
    fn word(&mut self, word: &str, out: &mut Output) -> Flow {
        match (self.within, self.radix) {
            _ if word.is_empty() => {}
            (Within::Key, _) => {
                self.named = match word.to_ascii_lowercase() {
                    key if key.ends_with("radix") => Within::Radix,
                    key if key.ends_with("vector") || key == "coefdata" => Within::Data,
                    key if key.starts_with(char::is_alphabetic) && key.contains('_') => Within::Other,
                    _ => return Err(out.fault("this stands outside a statement: end the data with `;` only behind its last value")),
                };
            }
            (Within::Radix, _) => {
                self.radix = word
                    .parse()
                    .ok()
                    .filter(|radix| [2, 8, 10, 16].contains(radix));
                self.radix
                    .ok_or_else(|| out.fault("this is no radix: use 2, 10 or 16"))?;
            }
            (Within::Data, Some(radix)) => {
                self.breaks.goes_on = false;
                out.word_in(word, radix, false)?;
            }
            (Within::Data, None) => {
                return Err(out.fault(
                    "no radix is given: put memory_initialization_radix in front of the data",
                ));
            }
            (Within::Other | Within::Comment, _) => {}
        }
        Ok(())
    }
}

impl Dialect for Coe {
    fn name(&self) -> Option<&'static str> {
        Some("a Xilinx .coe file")
    }

    fn piece(&mut self, text: &str, ends_line: bool, out: &mut Output) -> Flow {
        const MARKS: [char; 4] = [' ', ',', ';', '='];
        for part in text.split_inclusive(MARKS) {
            self.word(part.trim_end_matches(MARKS), out)?;
            match (part.chars().next_back(), self.within) {
                (Some(';'), _) => {
                    out.end_row()?;
                    self.within = Within::Comment;
                }
                (Some('='), Within::Key) => self.within = self.named,
                (Some(','), _) => self.breaks.goes_on = true,
                _ => {}
            }
        }
        match self.within {
            Within::Comment if ends_line => self.within = Within::Key,
            Within::Data if ends_line => self.breaks.end_line(out)?,
            _ => {}
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut Output) -> Flow {
        match out.framer.has_had_symbols() {
            true => out.end_row(),
            false => Err(out
                .fault("it has no data: start memory_initialization_vector on a line of its own")),
        }
    }
}
