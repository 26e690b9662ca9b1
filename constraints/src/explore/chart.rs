//! The Pareto front as an SVG: throughput over cells, with a key that gives the latency.

use std::ptr;

use askama::Template;

use super::limits::has_clock;
use super::{Candidate, Exploration};

const SIGNATURE: &str = "<!-- Drawn by rsforge explore, which may replace this file. -->";
/// The edges of the plot, in pixels.
const LEFT: i32 = 70;
const RIGHT: i32 = 570;
const TOP: i32 = 80;
const BOTTOM: i32 = 440;
const KEY_ROW: i32 = 24;
const MOST_TICKS: usize = 8;

/// Whether a file that starts with these bytes came from [`Exploration::chart`].
pub fn is_chart(start: &[u8]) -> bool {
    start.starts_with(SIGNATURE.as_bytes())
}

#[derive(Template)]
#[template(path = "front.svg", escape = "html")]
struct Chart {
    title: String,
    subtitle: String,
    verdict: String,
    unit: &'static str,
    height: i32,
    x_ticks: Vec<(i32, f64)>,
    y_ticks: Vec<(i32, f64)>,
    max_cells: Option<i32>,
    min_gbps: Option<i32>,
    /// The corners of the line of the most throughput that a number of cells buys.
    stairs: Vec<(i32, i32)>,
    beaten: Vec<(i32, i32)>,
    front: Vec<Mark>,
}

struct Mark {
    at: (i32, i32),
    number: i32,
    key_y: i32,
    colour: &'static str,
    label: String,
    cells: f64,
    throughput: f64,
    latency: usize,
}

impl Mark {
    /// Its number stands in the plot and in the key.
    fn badges(&self) -> [(i32, i32); 2] {
        [self.at, (RIGHT + 34, self.key_y)]
    }
}

impl Exploration {
    /// The chart, unless no decoder was measured that fits the device.
    pub fn chart(&self) -> Option<String> {
        let front = self.front();
        let points = || self.candidates.iter().filter_map(Candidate::point);
        let x = Axis::over(points().map(|point| point.0), LEFT, RIGHT)?;
        let y = Axis::over(points().map(|point| point.1), BOTTOM, TOP)?;
        let at = |(cells, throughput)| (x.place(cells), y.place(throughput));
        let mark = |(candidate, row): (&&Candidate, i32)| {
            let (cells, throughput) = candidate.point()?;
            Some(Mark {
                at: at((cells, throughput)),
                number: row,
                key_y: TOP + KEY_ROW * row + 8,
                colour: match (self.is_best(candidate), candidate.fits()) {
                    (true, _) => "#c2410c",
                    (_, true) => "#1d4ed8",
                    _ => "#6b7280",
                },
                label: candidate.label(),
                cells,
                throughput,
                latency: candidate.latency_cycles,
            })
        };
        let marks: Vec<Mark> = front.iter().zip(1..).filter_map(mark).collect();
        let mut stairs = vec![marks.first()?.at];
        for &Mark { at: (x, y), .. } in &marks {
            let level = stairs[stairs.len() - 1].1;
            stairs.extend([(x, level), (x, y.min(level))]);
        }
        let beaten = (self.measured()).filter(|&c| !front.iter().any(|&on| ptr::eq(on, c)));
        let chart = Chart {
            title: self.title(),
            subtitle: self.subtitle().unwrap_or_default(),
            verdict: match self.best() {
                Some(_) => format!("Orange: the best, with {}.", self.goal),
                None => "Nothing fits.".to_owned(),
            },
            unit: if has_clock(self.target) {
                "Gbit/s"
            } else {
                "bits/clock"
            },
            height: BOTTOM.max(marks.last()?.key_y) + 85,
            x_ticks: x.ticks(),
            y_ticks: y.ticks(),
            max_cells: (self.limits.max_cells).and_then(|cells| x.place_within(cells as f64)),
            min_gbps: self.limits.min_gbps.and_then(|gbps| y.place_within(gbps)),
            stairs,
            beaten: beaten.filter_map(Candidate::point).map(at).collect(),
            front: marks,
        };
        Some(format!("{SIGNATURE}\n{chart}\n"))
    }
}

/// A logarithmic scale from values to pixels.
struct Axis {
    low: f64,
    high: f64,
    from: i32,
    to: i32,
}

impl Axis {
    fn over(values: impl Iterator<Item = f64>, from: i32, to: i32) -> Option<Self> {
        let (low, high) = (values.map(|value| (value, value)))
            .reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))?;
        // The margin also leaves room for ticks around a single value.
        let (low, high) = (low / 1.3, high * 1.3);
        Some(Self {
            low,
            high,
            from,
            to,
        })
    }

    fn place(&self, value: f64) -> i32 {
        let share = (value / self.low).ln() / (self.high / self.low).ln();
        self.from + (share * f64::from(self.to - self.from)).round() as i32
    }

    fn place_within(&self, value: f64) -> Option<i32> {
        (self.low..=self.high)
            .contains(&value)
            .then(|| self.place(value))
    }

    /// The finest series of round numbers that does not crowd the axis.
    fn ticks(&self) -> Vec<(i32, f64)> {
        let series: [&[u32]; 4] = [
            &[10, 12, 15, 20, 25, 30, 40, 50, 60, 80],
            &[10, 15, 20, 30, 50, 70],
            &[10, 20, 50],
            &[10],
        ];
        let ticks = |steps: &[u32]| -> Vec<_> {
            // Dividing last gives the number that prints as 0.3, not as 0.30000000000000004.
            let decade =
                |power| (steps.iter()).map(move |&s| f64::from(s) * 10f64.powi(power) / 1e6);
            let values = (0..14).flat_map(decade);
            (values.filter_map(|value| Some((self.place_within(value)?, value)))).collect()
        };
        (series.into_iter().map(ticks))
            .find(|ticks| ticks.len() <= MOST_TICKS)
            .unwrap_or_default()
    }
}
