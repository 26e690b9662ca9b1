//! The Pareto front as a chart: throughput over cells, with a key that gives the latency.

use std::ptr;

use rsforge_chart::{Axis, Chart, Mark, Point, Series};

use super::limits::has_clock;
use super::{Candidate, Exploration};

const SIGNATURE: &str = "<!-- Drawn by rsforge explore, which may replace this file. -->";
const NOTE: &str = "Grey: misses a limit. Hollow: off the front. Latency is in clocks.";
const ORANGE: &str = "#c2410c";
const BLUE: &str = "#1d4ed8";
const PALE_BLUE: &str = "#93c5fd";
const GREY: &str = "#6b7280";

/// Whether a file that starts with these bytes came from [`Exploration::chart`].
pub fn is_chart(start: &[u8]) -> bool {
    start.starts_with(SIGNATURE.as_bytes())
}

impl Exploration {
    /// The chart, unless no decoder was measured that fits the device.
    pub fn chart(&self) -> Option<String> {
        let unit = if has_clock(self.target) {
            "Gbit/s"
        } else {
            "bits/clock"
        };
        let points = || self.candidates.iter().filter_map(Candidate::point);
        let x = axis("cells", points().map(|point| point.0))?.with_limit(
            self.limits.max_cells.map(|cells| cells as f64),
            "--max-cells",
        );
        let y = axis(unit, points().map(|point| point.1))?
            .with_limit(self.limits.min_gbps, "--min-gbps");
        let mut chart = Chart::new(self.title(), x, y);
        chart.subtitle = self.subtitle().unwrap_or_default();
        chart.note = match self.best() {
            Some(_) => format!("Orange: the best, with {}. {NOTE}", self.goal),
            None => format!("Nothing fits. {NOTE}"),
        };
        chart.headings = ["Pareto front", "cells", unit, "latency"]
            .map(String::from)
            .into();

        let front = self.front();
        let mut beaten = Series::new("", GREY);
        let off_front = (self.measured()).filter(|&c| !front.iter().any(|&on| ptr::eq(on, c)));
        beaten.marks = off_front
            .filter_map(|c| Some((c.point()?, Mark::Ring)))
            .collect();
        chart.series = vec![stairs(front.iter().filter_map(|c| c.point()))?, beaten];
        let entries = front
            .iter()
            .zip(1..)
            .filter_map(|(c, number)| self.entry(c, number));
        chart.series.extend(entries);
        Some(format!("{SIGNATURE}\n{}", chart.svg()))
    }

    fn entry(&self, candidate: &Candidate, number: usize) -> Option<Series> {
        let (cells, throughput) = candidate.point()?;
        let colour = match (self.is_best(candidate), candidate.fits()) {
            (true, _) => ORANGE,
            (_, true) => BLUE,
            _ => GREY,
        };
        let mut series = Series::new(candidate.label(), colour);
        series.columns = vec![
            cells.to_string(),
            format!("{throughput:.3}"),
            candidate.latency_cycles.to_string(),
        ];
        series.marks = vec![((cells, throughput), Mark::Badge(number))];
        Some(series)
    }
}

fn axis(unit: &str, values: impl Iterator<Item = f64>) -> Option<Axis> {
    let (low, high) = (values.map(|value| (value, value)))
        .reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))?;
    // The margin also leaves room for ticks around a single value.
    Some(Axis::logarithmic(
        format!("{unit} (log scale)"),
        low / 1.3..=high * 1.3,
    ))
}

/// The most throughput that a number of cells buys.
fn stairs(mut front: impl Iterator<Item = Point>) -> Option<Series> {
    let mut stairs = Series::new("", PALE_BLUE);
    stairs.line.push(front.next()?);
    for (cells, throughput) in front {
        let level = stairs.line.last()?.1;
        stairs
            .line
            .extend([(cells, level), (cells, throughput.max(level))]);
    }
    Some(stairs)
}
