//! The curves as an SVG: measured points with their intervals, and theory as lines.

use askama::Template;

use crate::report::Point;
use crate::{Channel, Inner, Run};

/// The edges of the plot, in pixels.
const LEFT: i32 = 76;
const RIGHT: i32 = 640;
const TOP: i32 = 64;
const BOTTOM: i32 = 464;
const KEY_ROW: i32 = 22;
/// Theory goes on far below any rate that matters.
const LOWEST: f64 = 1e-18;
const SAMPLES: usize = 100;
const COLOURS: [&str; 8] = [
    "#1d4ed8", "#c2410c", "#15803d", "#7e22ce", "#0e7490", "#be123c", "#a16207", "#374151",
];

#[derive(Template)]
#[template(path = "curves.svg", escape = "html")]
struct Chart {
    setting: String,
    x_title: &'static str,
    height: i32,
    x_ticks: Vec<(f64, String)>,
    y_ticks: Vec<(f64, String)>,
    traces: Vec<Trace>,
}

struct Trace {
    label: String,
    colour: &'static str,
    key_y: i32,
    is_exact: bool,
    line: Vec<(f64, f64)>,
    /// x, then y for the rate and the two ends of its interval.
    marks: Vec<[f64; 4]>,
    /// Where no error was seen: the top of the interval.
    ceilings: Vec<(f64, f64)>,
}

/// A scale from values to pixels.
struct Axis {
    low: f64,
    high: f64,
    logarithmic: bool,
    from: i32,
    to: i32,
}

impl Axis {
    fn place(&self, value: f64) -> f64 {
        let scaled = |x: f64| {
            if self.logarithmic {
                x.max(f64::MIN_POSITIVE).log10()
            } else {
                x
            }
        };
        let share = (scaled(value) - scaled(self.low)) / (scaled(self.high) - scaled(self.low));
        ((f64::from(self.from) + share * f64::from(self.to - self.from)) * 10.0).round() / 10.0
    }

    fn value_at(&self, share: f64) -> f64 {
        match self.logarithmic {
            true => self.low * (self.high / self.low).powf(share),
            false => self.low + share * (self.high - self.low),
        }
    }

    /// Round numbers, at least `finest` apart.
    fn ticks(&self, finest: f64) -> Vec<(f64, String)> {
        let (low, high) = (self.low, self.high);
        let texts: Vec<String> = if self.logarithmic {
            let (first, last) = (low.log10().floor() as i32, high.log10().ceil() as i32);
            let digits: &[u8] = if last - first <= 3 { &[1, 2, 5] } else { &[1] };
            let decades = (first..=last)
                .rev()
                .step_by((last - first) as usize / 20 + 1);
            decades
                .flat_map(|decade| digits.iter().map(move |digit| format!("{digit}e{decade}")))
                .collect()
        } else {
            let least = finest.max((high - low) / 10.0);
            let decade = least.log10().floor();
            let steps = [1.0, 2.0, 5.0, 10.0].map(|digit| digit * 10f64.powf(decade));
            let step = steps
                .into_iter()
                .find(|&step| step >= least)
                .unwrap_or(least);
            let decimals = (-step.log10().floor()).clamp(0.0, 20.0) as usize;
            (0..12)
                .map(|i| {
                    format!(
                        "{:.decimals$}",
                        ((low / step).floor() + f64::from(i)) * step + 0.0
                    )
                })
                .collect()
        };
        let inside = |x: &f64| {
            (f64::from(self.from.min(self.to))..=f64::from(self.from.max(self.to))).contains(x)
        };
        let tick = |text: String| {
            Some((
                Some(self.place(text.parse().ok()?)).filter(inside)?,
                text.replace("1e0", "1"),
            ))
        };
        texts.into_iter().filter_map(tick).collect()
    }
}

impl Run {
    /// All curves in one plot.
    pub fn svg(&self) -> String {
        let (request, channel) = (&self.state.request, self.state.request.channel);
        let counts = matches!(channel, Channel::Weight | Channel::Burst);
        let (low, high) = request
            .at
            .iter()
            .fold((f64::MAX, f64::MIN), |(l, h), &at| (l.min(at), h.max(at)));
        let logarithmic = channel.takes_probability() && low > 0.0 && high >= 10.0 * low;
        let span = Axis {
            low,
            high,
            logarithmic,
            from: LEFT,
            to: RIGHT,
        };
        let [low, high] = match high > low {
            true => [-0.03, 1.03].map(|share| span.value_at(share)),
            false => {
                [-1.0, 1.0].map(|side| low + side * if low == 0.0 { 1.0 } else { low.abs() / 2.0 })
            }
        };
        let x = Axis { low, high, ..span };

        let curves: Vec<Vec<Point>> = (0..self.links.len())
            .map(|curve| self.points(curve))
            .collect();
        let rates = curves
            .iter()
            .flatten()
            .flat_map(|p| p.interval.into_iter().flatten().chain(p.analytic));
        let lowest = rates
            .filter(|&rate| rate > 0.0)
            .fold(0.1, f64::min)
            .max(LOWEST);
        let y = Axis {
            low: 10f64.powf(lowest.log10().floor()),
            high: 1.0,
            logarithmic: true,
            from: BOTTOM,
            to: TOP,
        };

        let trace = |(number, points): (usize, &Vec<Point>)| {
            let link = &self.links[number];
            let mut line: Vec<(f64, f64)> = if counts || link.inner != Inner::None {
                points
                    .iter()
                    .filter_map(|p| Some((p.at, p.analytic?)))
                    .collect()
            } else {
                let samples = (0..=SAMPLES).map(|i| {
                    span.value_at(i as f64 / SAMPLES as f64)
                        .clamp(span.low, span.high)
                });
                samples
                    .filter_map(|at| Some((at, link.analytic(at)?)))
                    .collect()
            };
            line.sort_by(|a, b| a.0.total_cmp(&b.0));
            let measured = || {
                points
                    .iter()
                    .filter_map(|p| Some((x.place(p.at), p.fer?, p.interval?)))
            };
            let mark = |(x, fer, [low, high]): (f64, f64, [f64; 2])| {
                [x, y.place(fer), y.place(low), y.place(high)]
            };
            Trace {
                label: link.label.clone(),
                colour: COLOURS[number % COLOURS.len()],
                key_y: TOP + 8 + KEY_ROW * number as i32,
                is_exact: link.is_exact(),
                line: line
                    .into_iter()
                    .filter(|&(_, rate)| rate > 0.0)
                    .map(|(at, rate)| (x.place(at), y.place(rate)))
                    .collect(),
                marks: measured().filter(|m| m.1 > 0.0).map(mark).collect(),
                ceilings: measured()
                    .filter(|m| m.1 == 0.0)
                    .map(|m| (m.0, y.place(m.2[1])))
                    .collect(),
            }
        };
        let chart = Chart {
            setting: self.setting(),
            x_title: match channel {
                Channel::Weight => "weight of the error",
                Channel::Symbol => "probability of a wrong symbol",
                Channel::Column => "probability of a wrong column",
                Channel::Burst => "symbols in the burst",
                Channel::Erasure => "probability of an erasure",
                Channel::Awgn => "Eb/N0 in dB",
            },
            height: BOTTOM.max(TOP + KEY_ROW * curves.len() as i32) + 80,
            x_ticks: x.ticks(f64::from(counts)),
            y_ticks: y.ticks(0.0),
            traces: curves.iter().enumerate().map(trace).collect(),
        };
        format!("{chart}\n")
    }
}
