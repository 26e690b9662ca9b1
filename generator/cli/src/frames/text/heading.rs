//! The lines in front of the data: a spreadsheet's `sep=` and column names, or a program's imports.

use std::borrow::Cow;

use super::output::Output;
use super::words::words;
use super::{SEPARATORS, number};

#[derive(Default)]
pub struct Heading {
    pub lines: usize,
    /// The first of them, and what would be wrong with it as data.
    pub first: Option<(u64, String)>,
    /// One that `sep=` names.
    separator: Option<char>,
}

/// Whether a line in front of the data has only separators, or a comment of another language.
pub fn is_empty(line: &str, out: &Output) -> bool {
    let is_remark = line.starts_with(';') && words(line).any(|word| !is_symbol(word, out));
    words(line).next().is_none() || line.starts_with('%') || line.starts_with("--") || is_remark
}

fn is_symbol(word: &str, out: &Output) -> bool {
    number::parse(word, out.radix, false).is_ok()
}

impl Heading {
    /// Takes a line if most of its cells are names. A line of data with a slip in it is not one.
    pub fn takes(&mut self, line: &str, out: &Output) -> bool {
        let line = line.trim_matches('"');
        let named = line.to_ascii_lowercase();
        let named = named.strip_prefix("sep=").filter(|own| own.len() <= 1);
        let cells = match line.contains([',', ';']) {
            true => Vec::from_iter(line.split([',', ';'])),
            false => Vec::from_iter(line.split(' ')),
        };
        let cells = cells.iter().map(|cell| cell.trim_matches([' ', '"']));
        let cells = Vec::from_iter(cells.filter(|cell| !cell.is_empty()));
        // Under another --format, hex is data all the same.
        let is_data = |word: &str| number::parse(word, 16, false).is_ok() || is_symbol(word, out);
        let is_name =
            |cell: &&&str| cell.starts_with(char::is_alphabetic) && !words(cell).all(is_data);
        let is_text = !line.contains(|c: char| c.is_control());
        let is_names = 2 * cells.iter().filter(is_name).count() > cells.len();
        if !is_text || !(is_names || line.contains('=')) {
            return false;
        }
        if let Some(named) = named {
            self.separator = named.chars().next().filter(|c| !c.is_alphanumeric());
        } else if self.first.is_none() {
            let faults = words(line).map(|word| number::parse(word, out.radix, false).err());
            let fault = (1..)
                .zip(faults)
                .find_map(|(place, fault)| Some((place, fault?)));
            self.first =
                fault.map(|(place, fault)| (out.framer.line, format!("symbol {place}: {fault}")));
        }
        self.lines += 1;
        true
    }

    pub fn with_plain_separators<'t>(&self, text: &'t str) -> Cow<'t, str> {
        match self.separator.filter(|own| !SEPARATORS.contains(own)) {
            Some(separator) => Cow::Owned(text.replace(separator, ",")),
            None => Cow::Borrowed(text),
        }
    }
}
