//! A chart in pixels, for its template.

use askama::Template;

use crate::{Chart, Mark, Point, Series};

const WIDTH: f64 = 1000.0;
/// The edges of the plot.
const LEFT: f64 = 76.0;
const RIGHT: f64 = 600.0;
const TOP: f64 = 76.0;
const BOTTOM: f64 = 464.0;
const KEY_ROW: f64 = 22.0;
/// The middle of a series' sample in the key, the start of its label, and the ends of the columns.
const SAMPLE: f64 = 632.0;
const LABEL: f64 = 656.0;
const COLUMNS: [f64; 3] = [840.0, 915.0, 985.0];

#[derive(Template)]
#[template(path = "chart.svg", escape = "html")]
pub struct Drawing<'a> {
    chart: &'a Chart,
    height: f64,
    x_ticks: Vec<(f64, String)>,
    y_ticks: Vec<(f64, String)>,
    x_limit: Option<(f64, &'a str)>,
    y_limit: Option<(f64, &'a str)>,
    traces: Vec<Trace<'a>>,
    rows: Vec<Row<'a>>,
}

/// A series in the plot, and its sample in the key.
struct Trace<'a> {
    series: &'a Series,
    line: Vec<Point>,
    /// The height of the line's sample.
    key_line: Option<f64>,
    marks: Vec<(Point, Mark)>,
}

/// A line of the key's text.
struct Row<'a> {
    y: f64,
    weight: &'static str,
    label: &'a str,
    columns: Vec<(f64, &'a String)>,
}

impl<'a> Drawing<'a> {
    pub fn of(chart: &'a Chart) -> Self {
        let x = |value| between(LEFT, RIGHT, chart.x.share_of(value));
        let y = |value| between(BOTTOM, TOP, chart.y.share_of(value));
        let mut rows = Vec::new();
        if let [label, columns @ ..] = &chart.headings[..] {
            add_row(&mut rows, "bold", label, columns);
        }
        let trace = |series: &'a Series| {
            let place = |&(point, mark): &(Point, Mark)| match mark {
                Mark::Interval(low, high) => {
                    ((x(point.0), y(point.1)), Mark::Interval(y(low), y(high)))
                }
                _ => ((x(point.0), y(point.1)), mark),
            };
            let mut marks = Vec::from_iter(series.marks.iter().map(place));
            let row = (!series.label.is_empty())
                .then(|| add_row(&mut rows, "normal", &series.label, &series.columns));
            marks.extend(
                row.zip(sample(series))
                    .map(|(row, mark)| ((SAMPLE, row), mark)),
            );
            Trace {
                series,
                line: series
                    .line
                    .iter()
                    .map(|point| (x(point.0), y(point.1)))
                    .collect(),
                key_line: row.filter(|_| !series.line.is_empty()),
                marks,
            }
        };
        let traces = chart.series.iter().map(trace).collect();
        Self {
            chart,
            height: BOTTOM.max(TOP + KEY_ROW * rows.len() as f64) + 80.0,
            x_ticks: (chart.x.ticks().into_iter())
                .map(|(value, text)| (x(value), text))
                .collect(),
            y_ticks: (chart.y.ticks().into_iter())
                .map(|(value, text)| (y(value), text))
                .collect(),
            x_limit: (chart.x.limit.as_ref()).map(|(value, label)| (x(*value), &**label)),
            y_limit: (chart.y.limit.as_ref()).map(|(value, label)| (y(*value), &**label)),
            traces,
            rows,
        }
    }
}

/// Returns the row's height.
fn add_row<'a>(
    rows: &mut Vec<Row<'a>>,
    weight: &'static str,
    label: &'a str,
    columns: &'a [String],
) -> f64 {
    let y = TOP + 8.0 + KEY_ROW * rows.len() as f64;
    let columns = COLUMNS.into_iter().zip(columns).collect();
    rows.push(Row {
        y,
        weight,
        label,
        columns,
    });
    y
}

/// The mark that stands for a series in the key, unless its line does.
fn sample(series: &Series) -> Option<Mark> {
    match series.marks.first() {
        Some(&(_, mark @ (Mark::Ring | Mark::Badge(_)))) => Some(mark),
        None if !series.line.is_empty() => None,
        _ => Some(Mark::Dot),
    }
}

/// To a tenth of a pixel.
fn between(from: f64, to: f64, share: f64) -> f64 {
    ((from + share * (to - from)) * 10.0).round() / 10.0
}

#[cfg(test)]
mod tests {
    use crate::{Axis, Chart, Mark, Series};

    #[test]
    fn values_land_in_their_places_and_text_stays_text() {
        let (x, y) = (
            Axis::linear("x", 0.0..=4.0),
            Axis::logarithmic("y", 1.0..=100.0),
        );
        let mut chart = Chart::new("<script>", x.with_limit(Some(1.0), "a & b"), y);
        let mut series = Series::new("</text>", "red");
        series.line = vec![(0.0, 1.0), (4.0, 100.0)];
        series.marks.push(((2.0, 10.0), Mark::Dot));
        chart.series.push(series);
        let svg = chart.svg();
        assert!(
            svg.contains(r#"points="76,464 600,76 ""#) && svg.contains(r#"cx="338" cy="270""#),
            "{svg}"
        );
        assert!(!svg.contains("<script>") && !svg.contains("a & b"), "{svg}");
        assert_eq!(svg.matches("<text").count(), svg.matches("</text>").count());
    }
}
