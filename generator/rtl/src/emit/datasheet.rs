//! The data sheet.

use askama::Template;

use super::context::Context;
use super::text::either;
use super::{File, render};
use crate::manifest::GENERATOR;
use crate::plan::Solver;
use crate::{Algorithm, Plan, Port, Spec};

#[derive(Template)]
#[template(path = "extras/datasheet.md")]
struct DataSheet<'a> {
    c: Context<'a>,
    generator: &'a str,
    ports: Vec<Port>,
}

pub fn file(c: Context<'_>) -> File {
    let sheet = DataSheet {
        c,
        generator: GENERATOR,
        ports: c.plan.ports().decoder,
    };
    File {
        name: "README.md".to_owned(),
        text: render(&sheet),
    }
}

/// Each instance of the RAM by its path in the decoder, with its words and their bits.
fn rams(plan: &Plan) -> Vec<(String, usize, usize)> {
    let (decoder, buffer) = (&plan.decoder, &plan.decoder.buffer);
    let beat = plan.buffer_width();
    let verdict = decoder.count_bits * decoder.columns.codewords() + 1;
    let mut rams = vec![
        ("buffer.beat_ram".to_owned(), buffer.depth(), beat),
        ("buffer.errors_ram".to_owned(), buffer.depth(), beat),
        (
            "buffer.verdict_ram".to_owned(),
            1 << buffer.verdict_address_bits,
            verdict,
        ),
    ];
    for x in plan.shell.transposers.iter().flatten() {
        let banks = if x.banks == 1 {
            "0".to_owned()
        } else {
            format!("0..{}", x.banks - 1)
        };
        rams.push((
            format!("{}.g_bank[{banks}].ram", x.block),
            x.slots * x.rows,
            x.symbol_bits(),
        ));
        rams.push((
            format!("{}.tag_ram", x.block),
            x.slots,
            x.write.passes * x.tag_bits,
        ));
    }
    rams
}

/// A joint decoder's chance of failing, at each weight. Weights with the same text share a row.
fn failure_rows(spec: &Spec) -> Vec<(String, String)> {
    let certain = if spec.algorithm == Algorithm::Gauss {
        1
    } else {
        spec.t()
    };
    let chance = |weight| match spec.joint().map(|j| j.failure(spec.puncture, weight)) {
        _ if weight <= certain => "0".to_owned(),
        Some(chance) if chance >= 1e-300 => format!("{chance:.1e}"),
        _ => "below 1e-300".to_owned(),
    };
    let chances: Vec<_> = (0..=spec.radius()).map(|w| (w, chance(w))).collect();
    let row = |run: &[(usize, String)]| match run {
        [(first, text), .., (last, _)] => (format!("{first} to {last}"), text.clone()),
        _ => (run[0].0.to_string(), run[0].1.clone()),
    };
    let past = (format!("{} or more", spec.radius() + 1), "1".to_owned());
    let rows = chances.chunk_by(|a, b| a.1 == b.1).map(row);
    rows.chain([past]).collect()
}
