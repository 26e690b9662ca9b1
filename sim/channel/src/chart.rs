//! The curves as a chart: measured points with their intervals, and theory as lines.

use rsforge_chart::{Axis, Chart, Mark, Series};

use crate::report::Point;
use crate::{Channel, Inner, Run};

/// Theory goes on far below any rate that matters.
const LOWEST: f64 = 1e-18;
const SAMPLES: usize = 100;
const COLOURS: [&str; 8] = [
    "#1d4ed8", "#c2410c", "#15803d", "#7e22ce", "#0e7490", "#be123c", "#a16207", "#374151",
];
const NOTE: &str = "Dots: simulated, with 95% intervals. Triangles: no error seen, so likely below \
    this. Lines: theory, dashed where it is an estimate.";

impl Run {
    /// All curves in one plot.
    pub fn svg(&self) -> String {
        let curves = Vec::from_iter((0..self.links.len()).map(|curve| self.points(curve)));
        let rates = (curves.iter().flatten())
            .flat_map(|p| p.interval.into_iter().flatten().chain(p.analytic));
        let lowest = rates
            .filter(|&rate| rate > 0.0)
            .fold(0.1, f64::min)
            .max(LOWEST);
        let rates = 10f64.powf(lowest.log10().floor())..=1.0;
        let y = Axis::logarithmic("frames failed or miscorrected", rates);
        let mut chart = Chart::new("Frame error rate", self.x_axis().with_margin(0.03), y);
        (chart.subtitle, chart.note) = (self.setting(), NOTE.to_owned());
        let curves = curves.iter().enumerate();
        chart.series = curves
            .map(|(curve, points)| self.series(curve, points))
            .collect();
        chart.svg()
    }

    fn counts_errors(&self) -> bool {
        matches!(self.state.request.channel, Channel::Weight | Channel::Burst)
    }

    fn span(&self) -> (f64, f64) {
        let values = self.state.request.at.iter();
        values.fold((f64::MAX, f64::MIN), |(low, high), &at| {
            (low.min(at), high.max(at))
        })
    }

    fn x_axis(&self) -> Axis {
        let (channel, (low, high)) = (self.state.request.channel, self.span());
        let title = match channel {
            Channel::Weight => "weight of the error",
            Channel::Bit => "probability of a wrong bit",
            Channel::Symbol => "probability of a wrong symbol",
            Channel::Column => "probability of a wrong column",
            Channel::Burst => "symbols in the burst",
            Channel::Erasure => "probability of an erasure",
            Channel::Awgn => "Eb/N0 in dB",
        };
        if self.counts_errors() {
            Axis::whole_numbers(title, low..=high)
        } else if channel.takes_probability() && low > 0.0 && high >= 10.0 * low {
            Axis::logarithmic(title, low..=high)
        } else {
            Axis::linear(title, low..=high)
        }
    }

    fn series(&self, curve: usize, points: &[Point]) -> Series {
        let link = &self.links[curve];
        let mut series = Series::new(&link.label, COLOURS[curve % COLOURS.len()]);
        series.dashed = !link.is_exact();
        series.line = if self.counts_errors() || link.inner != Inner::None {
            points
                .iter()
                .filter_map(|p| Some((p.at, p.analytic?)))
                .collect()
        } else {
            let (axis, (low, high)) = (self.x_axis(), self.span());
            let samples =
                (0..=SAMPLES).map(|i| axis.value_at(i as f64 / SAMPLES as f64).clamp(low, high));
            samples
                .filter_map(|at| Some((at, link.analytic(at)?)))
                .collect()
        };
        series.line.retain(|&(_, rate)| rate > 0.0);
        series.line.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mark = |point: &Point| {
            let (rate, [low, high]) = (point.fer?, point.interval?);
            Some(match rate > 0.0 {
                true => ((point.at, rate), Mark::Interval(low, high)),
                false => ((point.at, high), Mark::Ceiling),
            })
        };
        series.marks = points.iter().filter_map(mark).collect();
        series
    }
}
