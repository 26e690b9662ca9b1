//! The block diagram: a box for each instance of the tops that has a caption, and arrows for their wires.

use std::collections::BTreeSet;

use askama::Template;

use crate::emit::context::Context;
use crate::graph::{Graph, Item, Row, wire_names};

const LEFT: usize = 90;
const WIDTH: usize = 116;
const HEIGHT: usize = 48;
const GAP: usize = 28;
/// From one row to the next.
const PITCH: usize = 80;
/// Of the first rows of the two tops.
const TOPS: [usize; 2] = [66, 176];

struct Block<'a> {
    x: usize,
    y: usize,
    name: &'a str,
    caption: &'a str,
    fill: &'static str,
    /// The earlier boxes that lead to it: at once, and through others too.
    sources: BTreeSet<usize>,
    ancestors: BTreeSet<usize>,
}

#[derive(Template)]
#[template(path = "emit/diagrams/blocks.svg")]
pub struct Drawing<'a> {
    c: Context<'a>,
    blocks: Vec<Block<'a>>,
    /// As the `d` of a path.
    arrows: Vec<String>,
    /// Each top's name, the y of its stream, and the x at which that ends.
    streams: Vec<(&'a str, usize, usize)>,
}

impl<'a> Drawing<'a> {
    pub fn new(c: Context<'a>) -> Self {
        let mut drawing = Self {
            c,
            blocks: Vec::new(),
            arrows: Vec::new(),
            streams: Vec::new(),
        };
        for (top, y) in c.plan.tops().into_iter().zip(TOPS) {
            let blocks = placed(top, y);
            for (index, block) in blocks.iter().enumerate() {
                // An arrow that others imply is left out, but for those along the stream.
                let is_implied = |source: &usize| {
                    let mut others = block.sources.iter();
                    others.any(|&other| blocks[other].ancestors.contains(source))
                };
                let mut sources = BTreeSet::from_iter(
                    block.sources.iter().copied().filter(|own| !is_implied(own)),
                );
                sources.extend(
                    blocks[..index]
                        .iter()
                        .rposition(|own| own.y == y && block.y == y),
                );
                let arrows = sources
                    .into_iter()
                    .map(|source| arrow(&blocks[source], block));
                drawing.arrows.extend(arrows);
            }
            let (y, end) = (
                y + HEIGHT / 2,
                blocks.last().map_or(0, |last| last.x + WIDTH),
            );
            (drawing.arrows).extend([LEFT - GAP, end].map(|x| format!("M{x} {y}h{GAP}")));
            drawing.streams.push((top.name, y, end + GAP));
            drawing.blocks.extend(blocks);
        }
        drawing
    }

    fn size(&self) -> (usize, usize) {
        let right = self
            .streams
            .iter()
            .map(|&(.., end)| end)
            .fold(0, usize::max);
        let lowest = self.blocks.iter().map(|block| block.y).fold(0, usize::max);
        (right + 70, lowest + HEIGHT + 44)
    }
}

/// Each box stands to the right of all that lead to it, and of the last in its row.
fn placed(top: &Graph, y: usize) -> Vec<Block<'_>> {
    let mut blocks: Vec<Block> = Vec::new();
    // For each item so far: its outputs, and the boxes that they come from.
    let mut drivers: Vec<(BTreeSet<&str>, BTreeSet<usize>)> = Vec::new();
    for item in &top.items {
        let inputs = wire_names(item.inputs());
        let driving = drivers.iter().filter(|own| !own.0.is_disjoint(&inputs));
        let mut sources = BTreeSet::from_iter(driving.flat_map(|own| own.1.clone()));
        if let Item::Instance(instance) = item
            && let Some((row, caption)) = &instance.caption
        {
            let (y, fill) = match row {
                Row::Stream => (y, "#dbeafe"),
                Row::Arithmetic => (y + PITCH, "#fef3c7"),
                Row::Beside => (y + 2 * PITCH, "#fef3c7"),
            };
            let before =
                (blocks.iter().enumerate()).filter(|(i, own)| own.y == y || sources.contains(i));
            let x = before.fold(LEFT, |x, (_, own)| x.max(own.x + WIDTH + GAP));
            let inherited = sources
                .iter()
                .flat_map(|&own| blocks[own].ancestors.clone());
            let ancestors = inherited.chain(sources.clone()).collect();
            let (name, own) = (&instance.name, BTreeSet::from([blocks.len()]));
            blocks.push(Block {
                x,
                y,
                name,
                caption,
                fill,
                sources,
                ancestors,
            });
            sources = own;
        }
        drivers.push((wire_names(item.outputs()), sources));
    }
    blocks
}

/// It changes rows in the gap beside the box that is in the upper one.
fn arrow(from: &Block, to: &Block) -> String {
    let (start, [y, end_y]) = (from.x + WIDTH, [from.y, to.y].map(|y| y + HEIGHT / 2));
    let turn = if y < end_y {
        start + GAP / 2
    } else {
        to.x - GAP / 2
    };
    format!("M{start} {y}H{turn}V{end_y}H{}", to.x)
}
