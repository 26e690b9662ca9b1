//! The Verilog modules: a template for each, and the walk from the two tops that finds them.

use std::collections::BTreeSet;

use askama::Template;

use super::context::Context;
use super::text::{hex, range, targets, when, wrapped, xor};
use super::{File, render};
use crate::manifest::GENERATOR;
use crate::network::{LayerKind, Network};
use crate::plan::{Arrays, Chien, Forney, Framing, Inverse, Solver};
use crate::{Port, Ports};

/// Renders a template that sees the context `c` and the named fields.
macro_rules! module {
    ($c:ident, $path:literal $(, $field:ident: $type:ty = $value:expr)*) => {{
        #[derive(Template)]
        #[template(path = $path)]
        struct Module<'a> { c: Context<'a>, $($field: $type),* }
        render(&Module { c: $c, $($field: $value),* })
    }};
}

/// Every module that the tops need, each after those that it instantiates.
pub fn sources(c: Context<'_>) -> Vec<File> {
    let (mut files, mut seen) = (Vec::new(), BTreeSet::new());
    for top in ["encoder", "decoder"] {
        collect(c, top, &mut seen, &mut files);
    }
    files
}

fn collect(c: Context<'_>, block: &str, seen: &mut BTreeSet<String>, files: &mut Vec<File>) {
    if !seen.insert(block.to_owned()) {
        return;
    }
    let Some(module) = module(c, block) else {
        return;
    };
    let prefix = format!("{}_", c.name);
    for first_word in module
        .lines()
        .filter_map(|line| line.split_whitespace().next())
    {
        if let Some(child) = first_word.strip_prefix(&prefix) {
            collect(c, child, seen, files);
        }
    }
    files.push(File {
        name: format!("{prefix}{block}.v"),
        text: framed(c, &module),
    });
}

/// A module as a whole file.
pub fn framed(c: Context<'_>, module: &str) -> String {
    module!(c, "file.v", generator: &'a str = GENERATOR, module: &'a str = module.trim_end())
}

/// The text of module `block`, if the plan has one of that name.
fn module(c: Context<'_>, block: &str) -> Option<String> {
    let (encoder, decoder) = (&c.plan.encoder, &c.plan.decoder);
    let ports = Ports::new(&c.plan.spec);
    let framer = |top, framing| {
        module!(c, "stream/framer.v", top: &'a str = top, framing: &'a Framing = framing,
            encodes: bool = top == "encoder")
    };
    Some(match (block, &decoder.solver, &decoder.search) {
        ("gf_matrix", ..) => module!(c, "cells/gf_matrix.v"),
        ("gf_mul", ..) => module!(c, "cells/gf_mul.v"),
        ("gf_dot", ..) => module!(c, "cells/gf_dot.v"),
        ("gf_scale", ..) => module!(c, "cells/gf_scale.v"),
        ("gf_product", ..) => module!(c, "cells/gf_product.v"),
        ("gf_table", ..) => module!(c, "cells/gf_table.v", inverse: &'a Inverse = &decoder.inverse),
        ("gf_inverse", ..) => {
            module!(c, "cells/gf_inverse.v", inverse: &'a Inverse = &decoder.inverse)
        }
        ("syndrome_cell", ..) => module!(c, "cells/syndrome_cell.v"),
        ("ribm_element", ..) => module!(c, "cells/ribm_element.v"),
        ("ribm_staged_element", Solver::Arrays(arrays), _) => {
            module!(c, "cells/ribm_staged_element.v", group: usize = arrays.group?)
        }
        ("chien_cell", ..) => module!(c, "cells/chien_cell.v"),

        ("counter", ..) => module!(c, "stream/counter.v"),
        ("delay", ..) => module!(c, "stream/delay.v"),
        ("queue", ..) => module!(c, "stream/queue.v"),
        ("ram", ..) => module!(c, "stream/ram.v"),
        ("skid", ..) => module!(c, "stream/skid.v"),
        ("strobe", ..) => module!(c, "stream/strobe.v"),
        ("timer", ..) => module!(c, "stream/timer.v"),

        ("encoder", ..) => module!(c, "encoder/encoder.v", ports: Vec<Port> = ports.encoder),
        ("encoder_framer", ..) => framer("encoder", &encoder.framing),
        ("divider", ..) => module!(c, "encoder/divider.v"),

        ("decoder", ..) => module!(c, "decoder/decoder.v", ports: Vec<Port> = ports.decoder),
        ("decoder_framer", ..) => framer("decoder", &decoder.framing),
        ("syndromes", ..) => module!(c, "decoder/syndromes.v"),
        ("solver", Solver::ClosedForm { .. }, _) => module!(c, "solver/closed.v"),
        ("solver", Solver::Arrays(arrays), _) => {
            module!(c, "solver/ribm.v", arrays: &'a Arrays = arrays)
        }
        ("ribm_array", Solver::Arrays(arrays), _) if arrays.paired() => {
            module!(c, "solver/array_paired.v", arrays: &'a Arrays = arrays, group: usize = arrays.group?)
        }
        ("ribm_array", Solver::Arrays(arrays), _) if arrays.fold == 1 => {
            module!(c, "solver/array_full.v", arrays: &'a Arrays = arrays)
        }
        ("ribm_array", Solver::Arrays(arrays), _) => {
            module!(c, "solver/array_folded.v", arrays: &'a Arrays = arrays)
        }
        ("sweep", ..) => module!(c, "decoder/sweep.v"),
        ("chien", _, Some((chien, _))) => module!(c, "decoder/chien.v", chien: &'a Chien = chien),
        ("forney", _, Some((chien, forney))) => {
            module!(c, "decoder/forney.v", forney: &'a Forney = forney, divided: bool = chien.divided)
        }
        ("tally", ..) => module!(c, "decoder/tally.v"),
        ("verdict", ..) => module!(c, "decoder/verdict.v"),
        ("buffer", ..) => module!(c, "decoder/buffer.v"),

        _ => {
            let network = c.plan.networks().find(|network| network.block == block)?;
            module!(c, "cells/network.v", net: &'a Network = network)
        }
    })
}
