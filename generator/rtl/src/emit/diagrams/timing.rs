//! The timing diagram, to scale: the longest frame through each top, when nothing stalls.

use askama::Template;

use crate::Output;
use crate::emit::context::Context;

const LEFT: f64 = 150.0;
const SPAN: f64 = 720.0;
const ROW: usize = 26;
/// Of a letter, at most.
const LETTER: f64 = 6.6;

/// The first and the last clock in which something holds, and what.
type Span = (usize, usize, &'static str);

struct Row {
    name: &'static str,
    y: usize,
    /// A one-bit signal's line, as the `d` of a path.
    wave: String,
    /// A bus's values, or a block's work: x, width and text.
    bars: Vec<(f64, f64, &'static str)>,
}

struct Panel {
    top: &'static str,
    y: usize,
    latency: usize,
    /// Pixels a clock.
    scale: f64,
    rows: Vec<Row>,
    /// The clocks that are marked.
    marks: Vec<usize>,
}

#[derive(Template)]
#[template(path = "emit/diagrams/timing.svg")]
pub struct Drawing<'a> {
    c: Context<'a>,
    panels: [Panel; 2],
}

impl Panel {
    fn new(top: &'static str, y: usize, latency: usize, mut marks: Vec<usize>) -> Self {
        marks.sort_unstable();
        marks.dedup();
        let clocks = marks.last().map_or(1, |last| last + 1);
        Self {
            top,
            y,
            latency,
            scale: (SPAN / clocks as f64).min(48.0),
            rows: Vec::new(),
            marks,
        }
    }

    fn x(&self, clock: &usize) -> f64 {
        ((LEFT + *clock as f64 * self.scale) * 10.0).round() / 10.0
    }

    fn bottom(&self) -> usize {
        self.y + 14 + ROW * self.rows.len()
    }

    /// The x and y of each mark's number. One that has no room goes a line lower.
    fn labels(&self) -> Vec<(f64, usize, usize)> {
        let mut free = [0.0; 3];
        let label = |clock: &usize| {
            let x = self.x(clock);
            let line = free.iter().position(|&from| from <= x).unwrap_or(0);
            free[line] = x + LETTER * clock.to_string().len() as f64 + 4.0;
            (x, self.bottom() + 12 * (line + 1), *clock)
        };
        self.marks.iter().map(label).collect()
    }

    fn flag(&mut self, name: &'static str, spans: &[Span]) {
        let runs = spans.chunk_by(|a, b| a.1 + 1 == b.0);
        let pulses = runs.map(|run| {
            format!(
                "H{}v-16H{}v16",
                self.x(&run[0].0),
                self.x(&(run[run.len() - 1].1 + 1))
            )
        });
        let wave = format!(
            "M{} 18{}H{}",
            LEFT - 12.0,
            String::from_iter(pulses),
            LEFT + SPAN + 12.0
        );
        self.rows.push(Row {
            name,
            y: self.bottom(),
            wave,
            bars: Vec::new(),
        });
    }

    fn bars(&mut self, name: &'static str, spans: &[Span]) {
        let bar = |&(first, last, text): &Span| {
            let width = (((last + 1 - first) as f64 * self.scale) * 10.0).round() / 10.0;
            let fits = LETTER * text.len() as f64 <= width;
            (self.x(&first), width, if fits { text } else { "" })
        };
        let bars = spans.iter().map(bar).collect();
        self.rows.push(Row {
            name,
            y: self.bottom(),
            wave: String::new(),
            bars,
        });
    }

    /// A port's three rows. A frame ends in each of the clocks `lasts`.
    fn port(&mut self, names: [&'static str; 3], beats: &[Span], lasts: &[usize]) {
        self.flag(names[0], beats);
        self.bars(names[1], beats);
        self.flag(
            names[2],
            &Vec::from_iter(lasts.iter().map(|&clock| (clock, clock, ""))),
        );
    }
}

const INPUT: [&str; 3] = ["s_axis_tvalid", "s_axis_tdata", "s_axis_tlast"];
const OUTPUT: [&str; 3] = ["m_axis_tvalid", "m_axis_tdata", "m_axis_tlast"];

impl<'a> Drawing<'a> {
    pub fn new(c: Context<'a>) -> Self {
        let encoder = encoder(c);
        let decoder = decoder(c, encoder.bottom() + 66);
        Self {
            c,
            panels: [encoder, decoder],
        }
    }
}

fn encoder(c: Context<'_>) -> Panel {
    let (framing, latency) = (&c.plan.encoder.framing, c.plan.encoder.latency);
    let (taken, given) = (framing.beats - 1, latency + framing.steps - 1);
    let mut panel = Panel::new("encoder", 28, latency, vec![0, taken, latency, given]);
    panel.port(INPUT, &[(0, taken, "message")], &[taken]);
    panel.port(
        OUTPUT,
        &[(latency, given, "message, then parity")],
        &[given],
    );
    panel
}

fn decoder(c: Context<'_>, y: usize) -> Panel {
    let (plan, decoder) = (c.plan, &c.plan.decoder);
    let (period, taken, given) = (decoder.period, decoder.port_beats - 1, decoder.last_out);
    let marks = vec![0, taken, period, decoder.latency, given, given + period];
    let mut panel = Panel::new("decoder", y, decoder.latency, marks);
    let input = [(0, taken, "frame A"), (period, period + taken, "frame B")];
    panel.port(INPUT, &input, &[taken, period + taken]);
    // Codewords that take turns would lie over each other.
    if let Some(insides) = decoder.insides.as_ref().filter(|own| own.passes == 1) {
        let inside = &insides.decoding;
        let (summed, solved) = (inside.sums.valid.clock, inside.solved.valid.clock);
        let searched = inside.found.end(taken);
        panel.bars("syndromes", &[(1, summed, "A")]);
        panel.bars("solver", &[(summed + 1, solved, "A")]);
        panel.bars("search and errors", &[(solved + 1, searched, "A")]);
    }
    let beats = match plan.spec.output {
        Output::Message => plan.encoder.framing.beats,
        Output::Codeword => decoder.port_beats,
    };
    // The last beat may have to wait for the verdict.
    let frame = |start: usize, text| match decoder.latency + beats - 1 {
        end if end == given => vec![(start + decoder.latency, start + end, text)],
        end => vec![
            (start + decoder.latency, start + end - 1, text),
            (start + given, start + given, ""),
        ],
    };
    let output = [frame(0, "frame A"), frame(period, "frame B")].concat();
    panel.port(OUTPUT, &output, &[given, given + period]);
    panel
}
