//! The block diagram: a box for each main instance in the tops, on a grid.

use askama::Template;

use super::counted;
use crate::emit::context::Context;
use crate::plan::Decoder;

const LEFT: usize = 90;
const WIDTH: usize = 116;
const HEIGHT: usize = 48;
const PITCH: usize = 144;
/// Of the encoder, the decoder's stream, its arithmetic, and what stands beside that.
const ROWS: [usize; 4] = [66, 176, 256, 336];

/// An instance's name, and a few words about it.
type Part = (&'static str, String);

struct Block {
    x: usize,
    y: usize,
    part: Part,
    /// It can be held up by the output.
    stalls: bool,
}

#[derive(Template)]
#[template(path = "extras/blocks.svg")]
pub struct Drawing<'a> {
    c: Context<'a>,
    blocks: Vec<Block>,
    /// As the `d` of a path.
    arrows: Vec<String>,
    /// Where each top's stream starts and ends: y, and the right end's x.
    streams: Vec<(usize, usize)>,
}

fn left(column: usize) -> usize {
    LEFT + column * PITCH
}

fn middle(column: usize) -> usize {
    left(column) + WIDTH / 2
}

impl<'a> Drawing<'a> {
    pub fn new(c: Context<'a>) -> Self {
        let mut drawing = Self {
            c,
            blocks: Vec::new(),
            arrows: Vec::new(),
            streams: Vec::new(),
        };
        let (decoder, shell) = (&c.plan.decoder, &c.plan.shell);
        let framer = |beats| ("framer", format!("{} a frame", counted(beats, "beat")));
        let skid = || ("skid", "output register".to_owned());
        let divider = ("divider", counted(c.r, "check symbol"));
        drawing.stream(
            0,
            (0..).zip([framer(c.plan.encoder.framing.beats), divider, skid()]),
        );

        let [sort, unsort] = [0, 1].map(|side| {
            let transposer = &shell.transposers.as_ref()?[side];
            Some((
                transposer.block,
                format!("holds {}", counted(transposer.slots, "frame")),
            ))
        });
        let front = Vec::from_iter([framer(shell.port.beats)].into_iter().chain(sort));
        let chain = arithmetic(decoder);
        let (first, last) = (front.len() - 1, front.len() + chain.len() - 2);
        let buffer = ("buffer", counted(decoder.buffer.depth(), "beat"));
        let trim = shell
            .lengths_bits
            .map(|_| ("trim", "cuts the padding".to_owned()));
        let back = [Some(buffer), unsort, trim, Some(skid())]
            .into_iter()
            .flatten();
        drawing.stream(1, (0..).zip(front).chain((last..).zip(back)));

        let column = |name| first + chain.iter().position(|part| part.0 == name).unwrap_or(0);
        let (solver, chien) = (column("solver"), column("chien"));
        drawing.row(2, (first..).zip(chain));
        let (below, beside) = (
            |row: usize| ROWS[row] + HEIGHT,
            |row: usize| ROWS[row] + HEIGHT / 2,
        );
        drawing
            .arrows
            .push(format!("M{} {}V{}", middle(first), below(1), ROWS[2]));
        drawing
            .arrows
            .push(format!("M{} {}V{}", middle(last), ROWS[2], below(1)));
        if decoder.erasures.is_some() {
            drawing.row(3, [(first, ("erasures", "their locators".to_owned()))]);
            drawing.arrows.push(format!(
                "M{} {}h-{}V{}H{}",
                middle(first),
                below(1) + 12,
                WIDTH / 2 + 16,
                beside(3),
                left(first)
            ));
            drawing.arrows.push(format!(
                "M{} {}H{}V{}",
                left(first) + WIDTH,
                beside(3),
                middle(solver),
                below(2)
            ));
        }
        if decoder.search.is_some() {
            drawing.row(3, [(chien, ("verdict", "counts the roots".to_owned()))]);
            drawing
                .arrows
                .push(format!("M{} {}V{}", middle(chien), below(2), ROWS[3]));
            let around = format!(
                "H{}V{}h-36V{}",
                left(last) + WIDTH + 16,
                below(1) + 18,
                below(1)
            );
            drawing
                .arrows
                .push(format!("M{} {}{around}", left(chien) + WIDTH, beside(3)));
        }
        drawing
    }

    /// Boxes by their columns, each leading to the next.
    fn row(&mut self, row: usize, parts: impl IntoIterator<Item = (usize, Part)>) {
        let (y, mut before) = (ROWS[row], None);
        for (column, part) in parts {
            let x = left(column);
            let from = before.replace(x + WIDTH);
            self.arrows
                .extend(from.map(|from| format!("M{from} {}H{x}", y + HEIGHT / 2)));
            self.blocks.push(Block {
                x,
                y,
                part,
                stalls: row < 2,
            });
        }
    }

    /// Such a row from port to port.
    fn stream(&mut self, row: usize, parts: impl IntoIterator<Item = (usize, Part)>) {
        self.row(row, parts);
        let (y, end) = (
            ROWS[row] + HEIGHT / 2,
            self.blocks.last().map_or(0, |block| block.x + WIDTH),
        );
        self.arrows
            .extend([LEFT - 28, end].map(|x| format!("M{x} {y}h28")));
        self.streams.push((y, end + 28));
    }

    fn size(&self) -> (usize, usize) {
        let right = self.streams.iter().map(|&(_, end)| end).fold(0, usize::max);
        let lowest = self.blocks.iter().map(|block| block.y).fold(0, usize::max);
        (right + 70, lowest + HEIGHT + 44)
    }
}

/// The blocks from a codeword's beats to its errors.
fn arithmetic(decoder: &Decoder) -> Vec<Part> {
    let solver = counted(decoder.solver.latency(), "clock");
    let sequences = decoder.solver.joint().map_or(1, |solver| solver.sequences);
    let lanes = counted(decoder.spec.lanes, "place") + " a clock";
    let mut parts = Vec::from_iter(
        decoder
            .columns
            .powers
            .as_ref()
            .map(|_| ("raise", format!("powers 1 to {sequences}"))),
    );
    parts.extend([
        (
            "syndromes",
            counted(sequences * decoder.spec.code.parity(), "sum"),
        ),
        ("solver", solver),
    ]);
    if let Some(rank) = &decoder.rank {
        parts.extend([
            ("root_search", counted(rank.searches, "row")),
            ("error_values", counted(rank.solvers, "array")),
            ("corrector", lanes),
        ]);
    } else if decoder.search.is_some() {
        parts.extend([("chien", lanes), ("forney", "error values".to_owned())]);
    } else if decoder.solver.is_program() {
        parts.push(("corrector", lanes));
    } else {
        parts.push(("verdict", "detects only".to_owned()));
    }
    parts.extend(
        decoder
            .extension
            .as_ref()
            .map(|_| ("extension", "the last symbol".to_owned())),
    );
    parts.extend(
        decoder
            .changes
            .as_ref()
            .map(|_| ("changes", "counts them".to_owned())),
    );
    parts
}
