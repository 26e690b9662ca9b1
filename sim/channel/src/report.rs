//! A run's figures as a table, as JSON and as CSV.

use std::fmt;

use serde::Serialize;
use serde_json::{Value, json};

use crate::merge::FORMAT;
use crate::statistics::interval;
use crate::{Inner, Run, Shard};

#[derive(Serialize)]
pub(crate) struct Point {
    pub at: f64,
    pub frames: u64,
    pub failures: u64,
    pub miscorrections: u64,
    /// Of both together. `None` without frames.
    pub fer: Option<f64>,
    pub interval: Option<[f64; 2]>,
    pub analytic: Option<f64>,
    pub inner_rate: Option<f64>,
}

impl Run {
    pub(crate) fn points(&self, curve: usize) -> Vec<Point> {
        let point = |number: usize| {
            let ((link, at), counts) = (self.point(number), self.state.tallies[number].counts);
            let units = counts.watched as f64 * link.inner_units().1 as f64;
            let inner_rate = (counts.watched > 0).then(|| counts.inner_errors as f64 / units);
            let errors = (counts.frames > 0).then_some(counts.errors());
            Point {
                at,
                frames: counts.frames,
                failures: counts.failures,
                miscorrections: counts.miscorrections,
                fer: errors.map(|errors| errors as f64 / counts.frames as f64),
                interval: errors.map(|errors| interval(errors, counts.frames)),
                analytic: inner_rate.map_or_else(|| link.analytic(at), |p| link.behind_inner(p)),
                inner_rate,
            }
        };
        let count = self.state.request.at.len();
        (curve * count..(curve + 1) * count).map(point).collect()
    }

    /// The figures, and all that [`parse`](Self::parse) needs. `points` are the first curve's.
    pub fn json(&self) -> Value {
        let curve = |number: usize| {
            let link = &self.links[number];
            json!({ "label": link.label, "analytic_is_exact": link.is_exact(), "points": self.points(number) })
        };
        let curves: Vec<Value> = (0..self.links.len()).map(curve).collect();
        json!({
            "format": FORMAT,
            "channel": self.state.request.channel,
            "seed": self.state.request.seed,
            "complete": self.is_complete(),
            "points": curves[0]["points"],
            "curves": curves,
            "state": self.state,
            "checksum": self.state.checksum(),
        })
    }

    /// A line for each point of each curve, below a line of headings.
    pub fn csv(&self) -> String {
        let mut text =
            "curve,channel,at,frames,failures,miscorrections,fer,low,high,analytic,inner_rate\n"
                .to_owned();
        for (number, link) in self.links.iter().enumerate() {
            for p in self.points(number) {
                let rates = [
                    p.fer,
                    p.interval.map(|i| i[0]),
                    p.interval.map(|i| i[1]),
                    p.analytic,
                    p.inner_rate,
                ];
                let rates =
                    rates.map(|rate| rate.map_or(String::new(), |rate| format!("{rate:e}")));
                let counts = format!("{},{},{}", p.frames, p.failures, p.miscorrections);
                text += &format!(
                    "\"{}\",{},{},{counts},{}\n",
                    link.label,
                    link.channel,
                    p.at,
                    rates.join(",")
                );
            }
        }
        text
    }

    /// The channel, the seed and any shard.
    pub(crate) fn setting(&self) -> String {
        let (request, shard) = (&self.state.request, self.state.shard);
        let part = if shard == Shard::WHOLE {
            String::new()
        } else {
            format!(", shard {shard}")
        };
        format!("channel {}, seed {}{part}", request.channel, request.seed)
    }
}

/// A table for each curve.
impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rate = |rate: Option<f64>| match rate {
            None => "-".to_owned(),
            Some(whole @ (0.0 | 1.0)) => whole.to_string(),
            Some(rate) => format!("{rate:.2e}"),
        };
        for (number, link) in self.links.iter().enumerate() {
            writeln!(f, "{}; {}", link.label, self.setting())?;
            let mut line =
                |[at, frames, failures, wrong, fer, interval, analytic, inner]: [&str; 8]| {
                    let inner = if link.inner == Inner::None { "" } else { inner };
                    let line = format!(
                        "{at:>9} {frames:>11} {failures:>9} {wrong:>14} {fer:>9} {interval:>21} {analytic:>9} {inner:>10}"
                    );
                    writeln!(f, "{}", line.trim_end())
                };
            let theory = if link.is_exact() {
                "analytic"
            } else {
                "estimate"
            };
            line([
                "at",
                "frames",
                "failures",
                "miscorrections",
                "FER",
                "95% interval",
                theory,
                "inner rate",
            ])?;
            for p in self.points(number) {
                let interval = p.interval.map_or(rate(None), |ends| {
                    ends.map(|end| rate(Some(end))).join(" to ")
                });
                let [frames, failures, wrong] =
                    [p.frames, p.failures, p.miscorrections].map(|count| count.to_string());
                let at = if p.at != 0.0 && p.at.abs() < 1e-4 {
                    format!("{:e}", p.at)
                } else {
                    p.at.to_string()
                };
                line([
                    &at,
                    &frames,
                    &failures,
                    &wrong,
                    &rate(p.fer),
                    &interval,
                    &rate(p.analytic),
                    &rate(p.inner_rate),
                ])?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
