//! An x-y chart with a key, as SVG. Callers give values, and never pixels.
//!
//! ```
//! use rsforge_chart::{Axis, Chart, Mark, Series};
//!
//! let (x, y) = (Axis::linear("lanes", 0.0..=8.0), Axis::logarithmic("cells", 1e3..=1e4));
//! let mut chart = Chart::new("Area", x, y);
//! let mut series = Series::new("DVB", "#1d4ed8");
//! series.marks.push(((1.0, 1553.0), Mark::Dot));
//! chart.series.push(series);
//! assert!(chart.svg().contains(">DVB<"));
//! ```

mod axis;
mod drawing;

pub use axis::Axis;

/// A value on the x axis, and one on the y axis.
pub type Point = (f64, f64);

/// All that is drawn. Any text may come from a user.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Chart {
    /// On top.
    pub title: String,
    /// Below the title.
    pub subtitle: String,
    /// At the foot.
    pub note: String,
    /// The horizontal axis.
    pub x: Axis,
    /// The vertical axis.
    pub y: Axis,
    /// Later ones are drawn over earlier ones.
    pub series: Vec<Series>,
    /// If the key is a table: the heading of the labels, then those of up to three columns.
    pub headings: Vec<String>,
}

/// A line and marks in one colour.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Series {
    /// In the key, which leaves out a series with an empty one.
    pub label: String,
    /// Beside the label, under the chart's headings.
    pub columns: Vec<String>,
    /// As CSS writes one.
    pub colour: &'static str,
    /// The corners of its line, if it has one.
    pub line: Vec<Point>,
    /// Of that line.
    pub dashed: bool,
    /// Each in its place.
    pub marks: Vec<(Point, Mark)>,
}

/// How a point is drawn.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Mark {
    /// A filled circle.
    Dot,
    /// An open circle.
    Ring,
    /// A dot on an error bar, which runs between these two values of y.
    Interval(f64, f64),
    /// A triangle that points down, for an upper bound.
    Ceiling,
    /// A circle with a number, which the key repeats.
    Badge(usize),
}

impl Chart {
    /// A chart with nothing in it yet.
    pub fn new(title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self {
            title: title.into(),
            subtitle: String::new(),
            note: String::new(),
            x,
            y,
            series: Vec::new(),
            headings: Vec::new(),
        }
    }

    /// The whole file.
    pub fn svg(&self) -> String {
        format!("{}\n", drawing::Drawing::of(self))
    }
}

impl Series {
    /// A series with no line and no marks yet.
    pub fn new(label: impl Into<String>, colour: &'static str) -> Self {
        Self {
            label: label.into(),
            columns: Vec::new(),
            colour,
            line: Vec::new(),
            dashed: false,
            marks: Vec::new(),
        }
    }
}
