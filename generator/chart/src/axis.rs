//! A scale, and the round numbers on it.

use std::ops::RangeInclusive;

const MOST_TICKS: usize = 10;
/// The ticks of one decade, from the finest series to the coarsest.
const DECADES: [&[f64]; 4] = [
    &[1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0],
    &[1.0, 1.5, 2.0, 3.0, 5.0, 7.0],
    &[1.0, 2.0, 5.0],
    &[1.0],
];
/// A logarithmic axis inside this range is labelled without exponents.
const PLAIN: RangeInclusive<f64> = 2e-3..=1e7;

/// One axis of a chart.
#[derive(Debug, Clone)]
pub struct Axis {
    pub(crate) title: String,
    pub(crate) limit: Option<(f64, String)>,
    low: f64,
    high: f64,
    scale: Scale,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Scale {
    Linear { least_step: f64 },
    Logarithmic,
}

impl Axis {
    /// Equal differences are equally long.
    pub fn linear(title: impl Into<String>, range: RangeInclusive<f64>) -> Self {
        Self::new(title.into(), range, Scale::Linear { least_step: 0.0 })
    }

    /// Likewise, with ticks at whole numbers only.
    pub fn whole_numbers(title: impl Into<String>, range: RangeInclusive<f64>) -> Self {
        Self::new(title.into(), range, Scale::Linear { least_step: 1.0 })
    }

    /// Equal ratios are equally long. The range is above zero.
    pub fn logarithmic(title: impl Into<String>, range: RangeInclusive<f64>) -> Self {
        Self::new(title.into(), range, Scale::Logarithmic)
    }

    fn new(title: String, range: RangeInclusive<f64>, scale: Scale) -> Self {
        let (low, high) = range.into_inner();
        Self {
            title,
            limit: None,
            low,
            high,
            scale,
        }
    }

    /// Longer by `share` of its length at each end. A single value gets room too.
    #[must_use]
    pub fn with_margin(self, share: f64) -> Self {
        let (low, high) = match self.high > self.low {
            true => (self.value_at(-share), self.value_at(1.0 + share)),
            false if self.low == 0.0 => (-1.0, 1.0),
            false => (
                self.low - self.low.abs() / 2.0,
                self.low + self.low.abs() / 2.0,
            ),
        };
        Self { low, high, ..self }
    }

    /// With a labelled line across the chart at `value`, if that is given and on the axis.
    #[must_use]
    pub fn with_limit(self, value: Option<f64>, label: &str) -> Self {
        let value = value.filter(|&value| self.holds(value));
        Self {
            limit: value.map(|value| (value, label.to_owned())),
            ..self
        }
    }

    /// The value at this share of its length.
    pub fn value_at(&self, share: f64) -> f64 {
        match self.scale {
            Scale::Logarithmic => self.low * (self.high / self.low).powf(share),
            Scale::Linear { .. } => self.low + share * (self.high - self.low),
        }
    }

    /// The inverse of `value_at`.
    pub(crate) fn share_of(&self, value: f64) -> f64 {
        let scaled = |value: f64| match self.scale {
            Scale::Logarithmic => value.max(f64::MIN_POSITIVE).log10(),
            Scale::Linear { .. } => value,
        };
        (scaled(value) - scaled(self.low)) / (scaled(self.high) - scaled(self.low))
    }

    /// An end that was computed may miss its round number by a rounding error.
    fn holds(&self, value: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.share_of(value))
    }

    /// Round values on the axis, each with its text.
    pub(crate) fn ticks(&self) -> Vec<(f64, String)> {
        match self.scale {
            Scale::Logarithmic => self.decades(),
            Scale::Linear { least_step } => self.steps(least_step),
        }
    }

    /// The text comes first, so that 0.3 does not print as 0.30000000000000004.
    fn on_axis(&self, texts: impl Iterator<Item = String>) -> Vec<(f64, String)> {
        let ticks = texts.filter_map(|text| Some((text.parse().ok()?, text)));
        ticks.filter(|&(value, _)| self.holds(value)).collect()
    }

    fn decades(&self) -> Vec<(f64, String)> {
        let exponents = self.low.log10().floor() as i32..=self.high.log10().ceil() as i32;
        let [finer @ .., powers] = DECADES.map(|digits| {
            let decade = |exponent| {
                digits
                    .iter()
                    .map(move |digit| format!("{digit}e{exponent}"))
            };
            self.on_axis(exponents.clone().flat_map(decade))
        });
        let ticks = finer
            .into_iter()
            .find(|ticks| ticks.len() <= MOST_TICKS)
            .unwrap_or_else(|| {
                let step = powers.len() / (2 * MOST_TICKS) + 1;
                powers.into_iter().rev().step_by(step).rev().collect()
            });
        let is_plain = PLAIN.contains(&self.low) && PLAIN.contains(&self.high);
        let label = |(value, text): (f64, String)| match is_plain || value == 1.0 {
            true => (value, value.to_string()),
            false => (value, text),
        };
        ticks.into_iter().map(label).collect()
    }

    fn steps(&self, least_step: f64) -> Vec<(f64, String)> {
        let least = least_step.max((self.high - self.low) / MOST_TICKS as f64);
        let steps = [1.0, 2.0, 5.0, 10.0].map(|digit| digit * 10f64.powf(least.log10().floor()));
        let step = steps
            .into_iter()
            .find(|&step| step >= least)
            .unwrap_or(least);
        let decimals = (-step.log10().floor()).clamp(0.0, 20.0) as usize;
        // Adding zero turns -0 into 0.
        let value = |number| ((self.low / step).floor() + number as f64) * step + 0.0;
        self.on_axis((0..MOST_TICKS + 2).map(|number| format!("{:.decimals$}", value(number))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> String {
        Vec::from_iter(axis.ticks().into_iter().map(|(_, text)| text)).join(" ")
    }

    #[test]
    fn ticks_are_round_and_do_not_crowd() {
        assert_eq!(
            labels(Axis::linear("", -0.1..=0.35)),
            "-0.10 -0.05 0.00 0.05 0.10 0.15 0.20 0.25 0.30 0.35"
        );
        assert_eq!(labels(Axis::whole_numbers("", 7.9..=10.1)), "8 9 10");
        assert_eq!(
            labels(Axis::logarithmic("", 0.19..=0.45)),
            "0.2 0.25 0.3 0.4"
        );
        assert_eq!(
            labels(Axis::logarithmic("", 90.0..=30e3)),
            "100 200 500 1000 2000 5000 10000 20000"
        );
        assert_eq!(
            labels(Axis::logarithmic("", 1e-5..=1.0)),
            "1e-5 1e-4 1e-3 1e-2 1e-1 1"
        );
        assert_eq!(
            labels(Axis::logarithmic("", 1e-60..=1.0))
                .split(' ')
                .count(),
            16
        );
    }

    #[test]
    fn a_single_value_gets_room_and_a_limit_must_be_on_the_axis() {
        for value in [-3.0, 0.0, 1e-9] {
            let axis = Axis::linear("", value..=value).with_margin(0.03);
            assert!(
                (axis.share_of(value) - 0.5).abs() < 1e-9 && axis.ticks().len() > 2,
                "{value}"
            );
        }
        let limit = |value| {
            Axis::linear("", 0.0..=1.0)
                .with_limit(Some(value), "")
                .limit
        };
        assert!(limit(0.5).is_some() && limit(2.0).is_none());
    }
}
