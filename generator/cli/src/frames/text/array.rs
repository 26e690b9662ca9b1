//! Arrays in the source of C, Python, MATLAB, Verilog, VHDL and Rust, or as those print them.

use super::{Dialect, Flow, Output};

pub const NAME: &str = "an array";
const OPENERS: [char; 3] = ['[', '{', '('];
const MARKS: [char; 10] = [' ', ',', ';', '=', '[', '{', '(', ']', '}', ')'];
const DEEPEST: usize = 32;

/// Whether a line opens an array: at its start, in a call, or behind an assignment.
pub fn starts_with(line: &str) -> bool {
    let value = behind_assignment(line);
    let callee = line.trim_start_matches(|c: char| c.is_alphanumeric() || "_.".contains(c));
    let is_call = callee
        .strip_prefix('(')
        .is_some_and(|inside| inside.trim_start().starts_with(OPENERS));
    line.trim_start_matches('\'').starts_with(OPENERS)
        || is_call
        || value.is_some_and(|value| value.contains(OPENERS))
}

/// What a statement assigns. Brackets in front of that are a declaration's.
fn behind_assignment(statement: &str) -> Option<&str> {
    let mut depth = 0;
    for (index, c) in statement.char_indices() {
        match c {
            '[' | '{' | '(' => depth += 1,
            ']' | '}' | ')' => depth -= 1,
            '=' if depth == 0 => return Some(&statement[index + 1..]),
            ';' if depth == 0 => break,
            _ => {}
        }
    }
    None
}

/// Tells a list that merely goes on in the next line from one that has a row in each.
#[derive(Default)]
pub struct Breaks {
    /// The last thing in the line is a comma, or MATLAB's `...`.
    pub goes_on: bool,
    /// Whether such a line is a row all the same. It is if the first one is a frame.
    are_rows: Option<bool>,
}

impl Breaks {
    pub fn end_line(&mut self, out: &mut Output) -> Flow {
        let (symbols, shape) = (out.framer.symbols_in_row(), out.shape());
        let is_frame = !shape.varies() && shape.allows(symbols);
        match symbols > 0 && (!self.goes_on || *self.are_rows.get_or_insert(is_frame)) {
            true => out.end_row(),
            false => Ok(()),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Holds {
    Symbols,
    /// Those of a call within an array, as in `np.uint8(31)`, until they turn out to be an array.
    SymbolOrArray,
    /// Those of any other call, or an index.
    Arguments,
}

#[derive(Default)]
pub struct Array {
    /// What closes each open bracket, and what it holds.
    open: Vec<(char, Holds)>,
    breaks: Breaks,
    /// Outside of brackets, a number may be the value of another variable.
    is_assigned: bool,
}

impl Array {
    fn holds(&self) -> Option<Holds> {
        self.open.last().map(|&(_, holds)| holds)
    }

    fn word(&mut self, word: &str, out: &mut Output) -> Flow {
        let word = word
            .strip_suffix("...")
            .inspect(|_| self.breaks.goes_on = true)
            .unwrap_or_else(|| {
                self.breaks.goes_on &= word.is_empty();
                word
            });
        match self.holds() {
            _ if word.is_empty() => Ok(()),
            Some(Holds::Symbols | Holds::SymbolOrArray) => out.word(word, true),
            None if !self.is_assigned && word.starts_with(|c: char| c.is_ascii_digit()) => {
                Err(out.fault("this number stands outside the array: put it inside, or remove it"))
            }
            _ => Ok(()),
        }
    }

    /// `before` is the word that touches the bracket.
    fn open(&mut self, before: &str, bracket: char, out: &mut Output) -> Flow {
        let is_bare = matches!(before, "" | "'" | "&" | "vec!");
        let in_array = matches!(self.holds(), Some(Holds::Symbols | Holds::SymbolOrArray));
        let holds = match bracket {
            _ if is_bare => Holds::Symbols,
            '(' if in_array => Holds::SymbolOrArray,
            _ if in_array => {
                return Err(
                    out.fault("an array may hold only numbers and arrays: write its values out")
                );
            }
            '{' => Holds::Symbols,
            _ => Holds::Arguments,
        };
        if let Some((_, outer @ Holds::SymbolOrArray)) = self.open.last_mut() {
            *outer = Holds::Arguments;
        }
        if self.open.len() == DEEPEST {
            return Err(out.fault("the brackets are too deep for an array: check the file"));
        }
        let closer = [']', '}', ')'][OPENERS.iter().take_while(|&&own| own != bracket).count()];
        self.open.push((closer, holds));
        Ok(())
    }

    fn close(&mut self, bracket: char, out: &mut Output) -> Flow {
        match self.open.pop() {
            Some((closer, Holds::Symbols)) if closer == bracket => out.end_row(),
            Some((closer, _)) if closer == bracket => Ok(()),
            _ => Err(out.fault(&format!(
                "`{bracket}` closes no bracket of its kind: mend the brackets"
            ))),
        }
    }

    /// Skips the declaration of a statement that starts here.
    fn start<'t>(&mut self, text: &'t str) -> &'t str {
        let value = behind_assignment(text).filter(|_| self.open.is_empty());
        self.is_assigned = value.is_some();
        value.unwrap_or(text)
    }
}

impl Dialect for Array {
    fn name(&self) -> Option<&'static str> {
        Some(NAME)
    }

    fn piece(&mut self, text: &str, ends_line: bool, out: &mut Output) -> Flow {
        let mut rest = self.start(text);
        while let Some(end) = rest.find(MARKS) {
            let (word, mark) = (&rest[..end], char::from(rest.as_bytes()[end]));
            rest = &rest[end + 1..];
            if OPENERS.contains(&mark) {
                self.open(word, mark, out)?;
                continue;
            }
            self.word(word, out)?;
            match (mark, self.holds()) {
                (',', _) => self.breaks.goes_on = true,
                (';', None) => rest = self.start(rest),
                (';', Some(Holds::Symbols)) => out.end_row()?,
                ('=', Some(Holds::Symbols)) => {
                    return Err(out
                        .fault("an array may hold only numbers and arrays: write its values out"));
                }
                (']' | '}' | ')', _) => self.close(mark, out)?,
                _ => {}
            }
        }
        self.word(rest, out)?;
        match ends_line {
            true => self.breaks.end_line(out),
            false => Ok(()),
        }
    }

    fn finish(&mut self, out: &mut Output) -> Flow {
        match self.open.last() {
            Some((closer, _)) => Err(out.fault(&format!(
                "the input ends before the array's `{closer}`: complete it"
            ))),
            None if out.framer.has_had_symbols() => Ok(()),
            None => Err(out
                .fault("no array of numbers was found: write one as [1, 2, 3], or a frame a line")),
        }
    }
}
