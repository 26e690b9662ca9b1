//! An exploration as text.

use std::fmt::{self, Display, Formatter};
use std::ptr;

use super::candidate::Status;
use super::limits::{Limit, has_clock};
use super::{Candidate, Exploration};

impl Exploration {
    /// Every candidate, with what its plan says of it.
    pub fn listing(&self) -> String {
        let heads = ["lanes", self.choice_heading(), "bits/clock", "latency", ""];
        let rows = self.candidates.iter().map(|c| {
            vec![
                c.lanes.to_string(),
                choice(c),
                format!("{:.1}", c.bits_per_clock),
                c.latency_cycles.to_string(),
                reason(c.status).to_owned(),
            ]
        });
        let notes: String = self.notes.iter().map(|note| format!("\n{note}")).collect();
        format!("{}\n\n{}{notes}", self.title(), table(&heads, rows))
    }

    fn choice_heading(&self) -> &'static str {
        match self.candidates.iter().any(|c| c.stages.is_some()) {
            true => "stages",
            false => "fold",
        }
    }

    pub(super) fn title(&self) -> String {
        format!("Decoders for {} on {}", self.code, self.target)
    }

    /// The device, and what it calls a cell.
    pub(super) fn subtitle(&self) -> Option<String> {
        let (device, cell) = (self.device.as_ref()?, self.cell.as_ref()?);
        Some(format!("{device}; cells: {cell}"))
    }

    pub(super) fn is_best(&self, candidate: &Candidate) -> bool {
        self.best().is_some_and(|best| ptr::eq(best, candidate))
    }

    fn figures_table(&self, candidates: &[&Candidate]) -> String {
        let rates: &[&str] = if has_clock(self.target) {
            &["MHz", "Gbit/s", "Mbit/s per cell"]
        } else {
            &["bits/clock", "per 1000 cells"]
        };
        let sizes = ["lanes", self.choice_heading(), "cells", "RAMs", "latency"];
        let heads = [&sizes[..], rates, &[""]].concat();
        let rows = candidates.iter().filter_map(|c| {
            let figures = c.figures.as_ref()?;
            let mut row = vec![
                c.lanes.to_string(),
                choice(c),
                figures.cells.to_string(),
                figures.rams.to_string(),
                c.latency_cycles.to_string(),
            ];
            if let Some((cells, throughput)) = c.point() {
                row.extend(figures.clock_mhz.map(|mhz| format!("{mhz:.1}")));
                row.extend([throughput, 1000.0 * throughput / cells].map(|x| format!("{x:.3}")));
            }
            row.resize(heads.len() - 1, "-".to_owned());
            row.push(self.remark(c));
            Some(row)
        });
        table(&heads, rows)
    }

    fn remark(&self, candidate: &Candidate) -> String {
        let misses = candidate.misses.iter().map(|miss| match miss.limit {
            Limit::MinGbps => "under --min-gbps",
            Limit::MaxLatency => "over --max-latency",
            Limit::MaxCells => "over --max-cells",
        });
        let misfit = (candidate.point().is_none()).then_some("too large for the device");
        let best = self.is_best(candidate).then_some("best");
        let remarks: Vec<_> = misses.chain(misfit).chain(best).collect();
        remarks.join(", ")
    }

    fn write_verdict(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(best) = self.best() {
            writeln!(f, "\nBest, with {}: {}", self.goal, best.label())?;
            return writeln!(f, "  {}", best.command);
        }
        writeln!(f, "\nNothing fits. Nearest:")?;
        for candidate in self.nearest() {
            let untried = (candidate.figures.is_none()).then_some(" (not synthesized)");
            writeln!(f, "  {}{}", candidate.label(), untried.unwrap_or_default())?;
            for miss in &candidate.misses {
                writeln!(f, "    {miss}")?;
            }
            if let Some(why) = (candidate.figures.as_ref()).and_then(|f| f.does_not_fit.as_ref()) {
                writeln!(f, "    too large for the device: {why}")?;
            }
            writeln!(f, "    {}", candidate.command)?;
        }
        Ok(())
    }
}

impl Display for Exploration {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.title())?;
        for line in self.subtitle().iter().chain(&self.notes) {
            writeln!(f, "{line}")?;
        }
        let front = self.front();
        let off_front = |c: &&Candidate| !front.iter().any(|&on| ptr::eq(on, *c));
        let others: Vec<_> = self.measured().filter(off_front).collect();
        for (heading, candidates) in [("Pareto front", &front), ("Off the front", &others)] {
            if !candidates.is_empty() {
                write!(f, "\n{heading}:\n{}", self.figures_table(candidates))?;
            }
        }
        let dropped = self
            .candidates
            .iter()
            .filter(|c| c.status == Status::TooLarge);
        for (number, candidate) in dropped.enumerate() {
            if number == 0 {
                writeln!(f, "\nNot placed, as {}:", reason(candidate.status))?;
            }
            writeln!(
                f,
                "  {}: {} cells",
                candidate.label(),
                candidate.cells().unwrap_or_default()
            )?;
        }
        let mut heading = "\nNot synthesized:\n";
        for status in [Status::TooLate, Status::TooSlow, Status::TooWide] {
            let count = (self.candidates.iter().filter(|c| c.status == status)).count();
            if count > 0 {
                let heading = std::mem::take(&mut heading);
                writeln!(f, "{heading}  {count} {}", reason(status))?;
            }
        }
        self.write_verdict(f)
    }
}

fn reason(status: Status) -> &'static str {
    match status {
        Status::Planned | Status::Measured => "",
        Status::Reserve => "only if all others are too large",
        Status::TooLarge => "over --max-cells or larger than the best, by Yosys's count",
        Status::TooLate => "over --max-latency",
        Status::TooSlow => "too narrow for --min-gbps at the clocks that were measured",
        Status::TooWide => "wider than a core that is too large, or that is enough",
    }
}

/// A word core's stages, or the fold as asked for and what `auto` came to.
fn choice(candidate: &Candidate) -> String {
    if let Some(stages) = candidate.stages {
        return stages.to_string();
    }
    match candidate.fold {
        rsforge_rtl::Fold::Cells(cells) => cells.to_string(),
        auto if candidate.is_closed_form() => format!("{auto} (closed)"),
        auto => format!("{auto} ({})", candidate.actual_fold()),
    }
}

/// Right-aligned columns, and a last one of remarks.
fn table(heads: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let heads: Vec<String> = heads.iter().map(|&head| head.to_owned()).collect();
    let rows: Vec<_> = [heads].into_iter().chain(rows).collect();
    let widest = |column: usize| rows.iter().map(|row| row[column].len()).max();
    let mut widths: Vec<usize> = (0..rows[0].len() - 1).filter_map(widest).collect();
    widths.push(0);
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths);
        let line: String = cells.map(|(c, &width)| format!("  {c:>width$}")).collect();
        line.trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
