//! The Verilog modules: a template for each, and the walk from the two tops that finds them.

use std::collections::BTreeSet;

use askama::Template;

use super::context::Context;
use super::text::{either, hex, range, targets, when, wrapped, xor};
use super::{File, render};
use crate::Port;
use crate::manifest::GENERATOR;
use crate::network::{LayerKind, Network, Table, Weights};
use crate::plan::{
    Arrays, Chien, Columns, Datapath, Erasures, Extension, Forney, Framing, Inverse, JointSolver,
    Locators, Powers, RankSearch, Solver, Tower, Transposer, VariableDivider, Verdict,
};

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
    shared(c, block)
        .or_else(|| by_rank(c.inner(), block))
        .or_else(|| jointly(c, block))
        .or_else(|| at_the_ports(c, block))
        .or_else(|| solving(c.inner(), block))
        .or_else(|| decoding(c.inner(), block))
        .or_else(|| weights(c, block))
}

/// The cells, and the parts that any block may use.
fn shared(c: Context<'_>, block: &str) -> Option<String> {
    let inverse = &c.plan.decoder.inverse;
    let each = |result, network| module!(c, "cells/gf_each.v", result: &'a str = result, network: &'a str = network);
    Some(match block {
        "gf_matrix" => module!(c, "cells/gf_matrix.v"),
        "gf_mul" => module!(c, "cells/gf_mul.v"),
        "gf_dot" => module!(c, "cells/gf_dot.v"),
        "gf_scale" => module!(c, "cells/gf_scale.v"),
        "gf_product" => module!(c, "cells/gf_product.v"),
        "gf_table" => module!(c, "cells/gf_table.v", inverse: &'a Inverse = inverse),
        "gf_inverse" => match &inverse.tower {
            Some(tower) => module!(c, "cells/gf_tower_inverse.v", tower: &'a Tower = tower),
            None => module!(c, "cells/gf_inverse.v", inverse: &'a Inverse = inverse),
        },
        "syndrome_cell" => module!(c, "cells/syndrome_cell.v"),
        "ribm_element" => module!(c, "cells/ribm_element.v"),
        "chien_cell" => module!(c, "cells/chien_cell.v"),

        "gf_sum" => module!(c, "cells/gf_sum.v"),
        "syndrome_ring" => module!(c, "cells/syndrome_ring.v"),
        "chien_ring" => module!(c, "cells/chien_ring.v"),
        "tap_cell" => module!(c, "cells/tap_cell.v"),
        "gauss_element" => module!(c, "cells/gauss_element.v"),
        "gauss_stage" => {
            module!(c, "joint/gauss_stage.v", shortest: usize = c.plan.decoder.shortest_row())
        }
        "pivot_cell" => module!(c, "cells/pivot_cell.v"),
        "gf_squares" => each("square", "square1_net"),
        "gf_square_roots" => each("square root", "square_root_net"),
        "turns" => module!(c, "stream/turns.v"),
        "window" => module!(c, "stream/window.v"),
        "counter" => module!(c, "stream/counter.v"),
        "delay" => module!(c, "stream/delay.v"),
        "frame_queue" => module!(c, "stream/frame_queue.v"),
        "index" => module!(c, "stream/index.v"),
        "lowest" => module!(c, "stream/lowest.v"),
        "padding" => module!(c, "stream/padding.v"),
        "queue" => module!(c, "stream/queue.v"),
        "ram" => module!(c, "stream/ram.v"),
        "skid" => module!(c, "stream/skid.v"),
        "strobe" => module!(c, "stream/strobe.v"),
        "timer" => module!(c, "stream/timer.v"),
        _ => return None,
    })
}

/// The blocks that are a Gabidulin decoder's own.
fn by_rank(c: Context<'_>, block: &str) -> Option<String> {
    let (x, columns) = (c.plan.decoder.rank.as_ref()?, &c.plan.decoder.columns);
    Some(match block {
        "erasure_step" => module!(c, "rank/erasure_step.v"),
        "root_search" => module!(c, "rank/root_search.v", x: &'a RankSearch = x),
        "root_space" => module!(c, "rank/root_space.v", x: &'a RankSearch = x),
        "error_values" => {
            module!(c, "rank/error_values.v", x: &'a RankSearch = x, columns: &'a Columns = columns)
        }
        "value_solver" => {
            module!(c, "rank/value_solver.v", x: &'a RankSearch = x, columns: &'a Columns = columns)
        }
        "rank_count" => module!(c, "rank/rank_count.v", columns: &'a Columns = columns),
        "corrector" => module!(c, "rank/corrector.v", columns: &'a Columns = columns),
        _ => return None,
    })
}

/// The blocks that are a joint decoder's own.
fn jointly(outer: Context<'_>, block: &str) -> Option<String> {
    let (c, decoder) = (outer.inner(), &outer.plan.decoder);
    let s = decoder.solver.joint()?;
    Some(match block {
        "decoder" => {
            module!(outer, "top/joint_decoder.v", s: &'a JointSolver = s, ports: Vec<Port> = c.plan.ports().decoder)
        }
        "columns" => module!(c, "joint/columns.v"),
        "powers" => module!(c, "joint/powers.v", p: &'a Powers = decoder.columns.powers.as_ref()?),
        "tail" => module!(c, "joint/tail.v"),
        "syndromes" => module!(c, "joint/syndromes.v", s: &'a JointSolver = s),
        "sequences" => module!(c, "joint/sequences.v", s: &'a JointSolver = s),
        "solver" if s.eliminates() => module!(c, "joint/gauss.v", s: &'a JointSolver = s),
        "solver" => module!(c, "joint/synthesis.v", s: &'a JointSolver = s),

        "chien" => {
            let (chien, _) = decoder.search.as_ref()?;
            module!(c, "joint/chien.v", chien: &'a Chien = chien, values: &'a Weights = chien.evaluator_network.as_ref()?)
        }
        "changes" => module!(c, "joint/changes.v", v: &'a Verdict = decoder.changes.as_ref()?),
        _ => return None,
    })
}

/// The tops, and the blocks that see whole frames.
fn at_the_ports(c: Context<'_>, block: &str) -> Option<String> {
    let (encoder, shell) = (&c.plan.encoder, &c.plan.shell);
    let transposers = shell.transposers.as_ref();
    let accumulates = c.plan.decoder.framing.beats > 1;
    let marks_first = accumulates && transposers.is_none() && c.spec.joint.is_none();
    let framer = |top, framing, wants_first| {
        module!(c, "stream/framer.v", top: &'a str = top, framing: &'a Framing = framing,
            encodes: bool = top == "encoder", wants_first: bool = wants_first)
    };
    let transposer = |number: usize, wants_first| {
        Some(
            module!(c, "frames/transposer.v", x: &'a Transposer = &transposers?[number],
            wants_first: bool = wants_first),
        )
    };
    Some(match (block, &encoder.variable) {
        ("encoder", None) => module!(c, "top/encoder.v", ports: Vec<Port> = c.plan.ports().encoder),
        ("encoder_framer", None) => framer("encoder", &encoder.framing, !encoder.drains()),
        ("divider", None) => module!(c, "encoder/divider.v"),
        ("decoder_framer", None) => framer("decoder", &shell.framing, marks_first),

        ("encoder", _) => {
            module!(c, "top/variable_encoder.v", ports: Vec<Port> = c.plan.ports().encoder)
        }
        ("encoder_framer", _) => module!(c, "frames/encoder_framer.v"),
        ("divider", Some(divider)) => {
            module!(c, "encoder/variable_divider.v", v: &'a VariableDivider = divider)
        }
        ("decoder_framer", _) => {
            module!(c, "frames/decoder_framer.v", wants_first: bool = marks_first)
        }
        ("offered", _) => module!(c, "frames/offered.v"),
        ("trim", _) => module!(c, "frames/trim.v", queue_bits: usize = shell.lengths_bits?),

        ("decoder", _) => module!(c, "top/decoder.v", ports: Vec<Port> = c.plan.ports().decoder),
        ("deinterleaver", _) => transposer(0, accumulates)?,
        ("interleaver", _) => transposer(1, false)?,
        ("walk", _) => module!(c, "frames/walk.v", banked: bool = transposers?[0].banks > 1),
        ("spread", _) => module!(c, "frames/spread.v"),
        ("rotator", _) => module!(c, "frames/rotator.v"),
        _ => return None,
    })
}

fn solving(c: Context<'_>, block: &str) -> Option<String> {
    let arrays = match (&c.plan.decoder.solver, block) {
        (Solver::Arrays(arrays), _) => arrays,
        (Solver::ClosedForm { .. }, "solver") => return Some(module!(c, "solver/closed.v")),
        (Solver::Program(datapath), "solver") => {
            return Some(module!(c, "solver/program.v", p: &'a Datapath = datapath));
        }
        _ => return None,
    };
    Some(match block {
        "solver" if arrays.is_euclid() => {
            module!(c, "solver/euclid.v", arrays: &'a Arrays = arrays)
        }
        "solver" => module!(c, "solver/ribm.v", arrays: &'a Arrays = arrays),
        "euclid_stage" => module!(c, "solver/euclid_stage.v", arrays: &'a Arrays = arrays),
        "ribm_array" if arrays.paired() => {
            module!(c, "solver/array_paired.v", arrays: &'a Arrays = arrays, group: usize = arrays.group?)
        }
        "ribm_array" if arrays.fold == 1 => {
            module!(c, "solver/array_full.v", arrays: &'a Arrays = arrays)
        }
        "ribm_array" => module!(c, "solver/array_folded.v", arrays: &'a Arrays = arrays),
        "ribm_staged_element" => {
            module!(c, "cells/ribm_staged_element.v", group: usize = arrays.group?)
        }
        _ => return None,
    })
}

/// The other blocks that decode one codeword.
fn decoding(c: Context<'_>, block: &str) -> Option<String> {
    let decoder = &c.plan.decoder;
    Some(match (block, &decoder.search) {
        ("syndromes", _) => module!(c, "decoder/syndromes.v"),
        ("sweep", _) => module!(c, "decoder/sweep.v"),
        ("chien", Some((chien, _))) => module!(c, "decoder/chien.v", chien: &'a Chien = chien),
        ("forney", Some((chien, forney))) => {
            module!(c, "decoder/forney.v", forney: &'a Forney = forney, divided: bool = chien.divided)
        }
        ("tally", _) => module!(c, "decoder/tally.v"),
        ("verdict", _) => module!(c, "decoder/verdict.v"),
        ("buffer", _) => module!(c, "decoder/buffer.v"),
        ("reach", _) => module!(c, "frames/reach.v", queue_bits: usize = decoder.reach_bits?),

        ("erasures", _) => {
            module!(c, "errata/erasures.v", x: &'a Erasures = decoder.erasures.as_ref()?)
        }
        ("merge", _) => module!(c, "errata/merge.v"),
        ("locators", _) => module!(c, "errata/locators.v"),
        ("changes", _) => {
            module!(c, "errata/changes.v", v: &'a Verdict = decoder.changes.as_ref()?)
        }
        ("located", _) => module!(c, "extended/located.v"),
        ("tail", _) => module!(c, "extended/tail.v"),
        ("extension", _) => {
            module!(c, "extended/extension.v", x: &'a Extension = decoder.extension.as_ref()?)
        }
        ("corrector", _) => module!(c, "extended/corrector.v"),
        _ => return None,
    })
}

fn weights(c: Context<'_>, block: &str) -> Option<String> {
    Some(match &c.plan.weights(block)? {
        Weights::Fixed(network) => module!(c, "cells/network.v", net: &'a Network = network),
        Weights::Varying(table) => module!(c, "cells/table.v", table: &'a Table = table),
    })
}
