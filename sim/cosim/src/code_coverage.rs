//! Verilator's line and toggle coverage, over all scenarios.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::RangeInclusive;

use rsforge_rtl::File;
use serde::Serialize;

/// How much of the Verilog ran and changed. A point counts if any instance of its module met it.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct CodeCoverage {
    /// The blocks and branches of processes that ran.
    pub line: Share,
    /// The bits that changed.
    pub toggle: Share,
    /// The same for each file, by its name.
    pub files: BTreeMap<String, FileCoverage>,
}

/// The coverage of one file.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct FileCoverage {
    /// The blocks and branches of processes that ran.
    pub line: Share,
    /// The bits that changed.
    pub toggle: Share,
    /// The other points, as in `line 12: else`, or `line 9: count[3]`.
    pub missed: Vec<String>,
}

/// A number of points.
#[derive(Debug, Clone, Copy, Default, Serialize)]
#[non_exhaustive]
pub struct Share {
    /// Those that were met.
    pub covered: usize,
    /// All of them.
    pub total: usize,
}

impl Share {
    fn add(&mut self, covered: bool) {
        self.covered += usize::from(covered);
        self.total += 1;
    }
}

impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Rounded down, so that only all is 100%.
        match (1000 * self.covered).checked_div(self.total) {
            Some(permille) => f.pad(&format!(
                "{}/{} {:>3}.{}%",
                self.covered,
                self.total,
                permille / 10,
                permille % 10
            )),
            None => f.pad("-"),
        }
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Point {
    file: String,
    line: usize,
    column: usize,
    toggles: bool,
    what: String,
}

/// Whether each point has been met so far.
#[derive(Clone, Default)]
pub(crate) struct Points(BTreeMap<Point, bool>);

impl Points {
    /// Takes a run's counts behind its first clock and its last. A constant toggles in the first.
    pub fn add(&mut self, first: &str, last: &str) {
        let at_first: BTreeMap<_, _> = first.lines().filter_map(fields_and_count).collect();
        for (fields, count) in last.lines().filter_map(fields_and_count) {
            if let Some(point) = parse(fields) {
                let is_constant = point.toggles && at_first.get(fields) == Some(&count);
                *self.0.entry(point).or_default() |= count != "0" && !is_constant;
            }
        }
    }

    /// Leaves out the constant functions of `sources`, which no simulation runs.
    pub fn summary(mut self, sources: &[File]) -> CodeCoverage {
        for file in sources {
            for lines in constant_functions(&file.text) {
                self.0
                    .retain(|point, _| point.file != file.name || !lines.contains(&point.line));
            }
        }
        let mut all = CodeCoverage::default();
        for (point, &met) in &self.0 {
            let file = all.files.entry(point.file.clone()).or_default();
            let shares = match point.toggles {
                true => [&mut all.toggle, &mut file.toggle],
                false => [&mut all.line, &mut file.line],
            };
            shares.into_iter().for_each(|share| share.add(met));
            file.missed
                .extend((!met).then(|| format!("line {}: {}", point.line, point.what)));
        }
        all
    }
}

/// The lines, from 1, of each function that is called in `localparam` declarations and nowhere else.
fn constant_functions(verilog: &str) -> Vec<RangeInclusive<usize>> {
    fn words(code: &str) -> impl Iterator<Item = &str> {
        code.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
            .filter(|word| !word.is_empty())
    }
    let code = |line| str::split_once(line, "//").map_or(line, |(code, _)| code);
    let lines = Vec::from_iter((1..).zip(verilog.lines().map(code)));
    let starts_with = |line, keyword| words(line).next() == Some(keyword);
    let constant = |&(first, head): &(usize, &str)| {
        let name = words(head.split(['(', ';']).next()?).last()?;
        let (last, _) = lines[first - 1..]
            .iter()
            .find(|(_, line)| words(line).any(|word| word == "endfunction"))?;
        let body = first..=*last;
        let mut calls = lines
            .iter()
            .filter(|(number, line)| !body.contains(number) && words(line).any(|word| word == name))
            .peekable();
        calls.peek()?;
        calls
            .all(|(_, line)| starts_with(line, "localparam"))
            .then_some(body)
    };
    let heads = lines
        .iter()
        .filter(|(_, line)| starts_with(line, "function"));
    heads.filter_map(constant).collect()
}

fn fields_and_count(line: &str) -> Option<(&str, &str)> {
    line.strip_prefix("C '")?.rsplit_once("' ")
}

/// Each field begins with byte 1, and has byte 2 behind its key.
fn parse(fields: &str) -> Option<Point> {
    let field = |key| {
        fields
            .split('\u{1}')
            .find_map(|field| field.strip_prefix(key)?.strip_prefix('\u{2}'))
    };
    // Newer versions of Verilator count a bit's rises and its falls apart.
    let what = field("o")?
        .trim_end_matches(":0->1")
        .trim_end_matches(":1->0");
    Some(Point {
        // The bench is not below that folder.
        file: field("f")?.strip_prefix("rtl/")?.to_owned(),
        line: field("l")?.parse().ok()?,
        column: field("n")?.parse().ok()?,
        toggles: field("page")?.starts_with("v_toggle"),
        what: what.to_owned(),
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_function_that_logic_calls_or_nothing_does_is_not_constant() {
        let verilog = "function [3:0] size(input x);\n  size = x;\nendfunction\n\
            function both(input x); both = x; endfunction\n\
            function unused; input x; unused = x; endfunction\n\
            localparam A = size(1), B = both(0);\n\
            assign size_q = both(y);  // not size\n";
        assert_eq!(super::constant_functions(verilog), [1..=3]);
    }
}
