//! Verilator's line and toggle coverage, over all scenarios.

use std::collections::BTreeMap;
use std::fmt;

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

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Point {
    file: String,
    line: usize,
    column: usize,
    toggles: bool,
    what: String,
}

/// Whether each point has been met so far.
#[derive(Default)]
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

    pub fn summary(&self) -> CodeCoverage {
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
