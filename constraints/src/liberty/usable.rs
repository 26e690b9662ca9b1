//! A library without the cells not to use. They are cut from its text, as older versions of Yosys
//! have no `-dont_use`.

use std::collections::BTreeSet;

use glob::Pattern;

use super::{Kind, Library, lacking};
use crate::{Settings, SynthError};

/// Cells for power gating, probing and repairs, and delay cells. They have the functions of plain
/// gates, so ABC would take them as such.
const SPECIAL_CELLS: [&str; 5] = ["*lpflow_*", "*probe*", "*sparecell*", "*dly*", "*DLY*"];

#[derive(Debug)]
pub(crate) struct Usable {
    pub text: String,
    /// The smallest buffer, which stands for whatever drives the logic's inputs.
    pub buffer: String,
    pub left_out: BTreeSet<String>,
    /// For the report: what was left out, and why.
    pub note: Option<String>,
}

impl Usable {
    pub fn new(library: &Library, settings: &Settings) -> Result<Self, SynthError> {
        let (mut left_out, mut reasons) = (BTreeSet::new(), Vec::new());
        let mut leave_out = |reason: String, names: Vec<&String>| {
            let before = left_out.len();
            left_out.extend(names.into_iter().cloned());
            if left_out.len() > before {
                reasons.push(format!("{} {reason}", left_out.len() - before));
            }
        };
        let barred = library.cells.iter().filter(|(_, cell)| cell.is_barred);
        leave_out(
            "by the library's dont_use".to_owned(),
            barred.map(|(name, _)| name).collect(),
        );
        for pattern in SPECIAL_CELLS
            .iter()
            .filter(|_| !settings.no_default_dont_use)
        {
            leave_out(
                format!("by the default {pattern}"),
                library.matching(pattern)?,
            );
        }
        for pattern in &settings.dont_use {
            let names = library.matching(pattern)?;
            if names.is_empty() {
                let example = library.cells.keys().next().map_or("", String::as_str);
                let fault = format!(
                    "matches no cell of {}: it must match a whole name, such as {example}, and * \
                     stands for any text",
                    library.name
                );
                let pattern = pattern.clone();
                return Err(SynthError::Pattern { pattern, fault });
            }
            leave_out(format!("by --dont-use {pattern}"), names);
        }

        // In the file's order, which decides between buffers of one size.
        let names = library.spans.iter().map(|(name, _)| name);
        let kept = (names.filter(|&name| !left_out.contains(name)))
            .map(|name| (name, &library.cells[name]));
        if let Some(kind) = lacking(kept.clone().map(|(_, cell)| cell)) {
            return Err(SynthError::TooFewCells {
                library: library.name.clone(),
                lacks: kind.to_owned(),
            });
        }
        let buffer = (kept.filter(|(_, cell)| cell.kind == Kind::Buffer))
            .min_by(|a, b| a.1.area.total_cmp(&b.1.area));
        Ok(Self {
            text: library.without(&left_out),
            buffer: buffer.expect("none is lacking").0.clone(),
            note: (!reasons.is_empty()).then(|| format!("Cells not used: {}.", reasons.join(", "))),
            left_out,
        })
    }

    /// What is wrong with a cell that ABC would read.
    pub fn fault(&self, library: &Library) -> Option<String> {
        let mut kept = (library.cells.iter()).filter(|(name, _)| !self.left_out.contains(*name));
        kept.find_map(|(name, cell)| {
            let function = cell.garbled.as_ref()?;
            Some(format!(
                "the function {function:?} of its cell {name} is no Boolean expression \
                 (--dont-use leaves a cell out)"
            ))
        })
    }
}

impl Library {
    fn matching(&self, pattern: &str) -> Result<Vec<&String>, SynthError> {
        let glob = Pattern::new(pattern).map_err(|cause| SynthError::Pattern {
            pattern: pattern.to_owned(),
            fault: format!("is no glob ({}): use *, ? and [...]", cause.msg),
        })?;
        Ok(self
            .cells
            .keys()
            .filter(|name| glob.matches(name))
            .collect())
    }

    fn without(&self, cells: &BTreeSet<String>) -> String {
        let (mut text, mut from) = (String::new(), 0);
        for (_, span) in self.spans.iter().filter(|(name, _)| cells.contains(name)) {
            text += self.text.get(from..span.start).unwrap_or_default();
            // Some libraries end a group with `};`.
            let rest = &self.text[span.end..];
            let rest = rest.trim_start().strip_prefix(';').unwrap_or(rest);
            from = self.text.len() - rest.len();
        }
        text + &self.text[from..]
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::SAMPLE;
    use super::*;

    fn usable(patterns: &[&str], no_default_dont_use: bool) -> Result<Usable, SynthError> {
        let settings = Settings {
            dont_use: patterns.iter().map(ToString::to_string).collect(),
            no_default_dont_use,
            ..Settings::default()
        };
        Usable::new(&Library::parse(SAMPLE).unwrap(), &settings)
    }

    #[test]
    fn cells_not_to_use_are_cut_from_the_text_and_are_not_the_buffer() {
        for (patterns, no_default, cells, buffer) in [
            (&[][..], false, "BIG BUF DFF INV", "BUF"),
            (&[], true, "BIG BUF DFF INV x__lpflow_1", "x__lpflow_1"),
            (&["B[A-Z]F", "?AD"], false, "BIG DFF INV", "BIG"),
        ] {
            let usable = usable(patterns, no_default).unwrap();
            let left = Library::parse(&usable.text).unwrap().cells.into_keys();
            assert_eq!(Vec::from_iter(left).join(" "), cells);
            assert_eq!(usable.buffer, buffer);
        }
    }

    #[test]
    fn a_wrong_pattern_is_named() {
        for (pattern, words) in [
            ("BU", "matches no cell"),
            ("[B", "is no glob"),
            ("B*", "has no buffer"),
            ("DFF", "has no flip-flop"),
            ("INV", "has no inverter"),
        ] {
            let error = usable(&[pattern], false).unwrap_err().to_string();
            assert!(error.contains(words), "{error}");
        }
    }
}
