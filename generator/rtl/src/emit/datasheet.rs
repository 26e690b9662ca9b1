//! The data sheet and the timing constraints.

use askama::Template;

use super::context::Context;
use super::text::either;
use super::{File, render};
use crate::manifest::GENERATOR;
use crate::plan::Solver;
use crate::{Algorithm, Port, Spec};

#[derive(Template)]
#[template(path = "extras/datasheet.md")]
struct DataSheet<'a> {
    c: Context<'a>,
    generator: &'a str,
    ports: Vec<Port>,
}

#[derive(Template)]
#[template(path = "extras/timing.sdc")]
struct Timing<'a> {
    c: Context<'a>,
}

pub fn files(c: Context<'_>) -> [File; 2] {
    let sheet = DataSheet {
        c,
        generator: GENERATOR,
        ports: c.plan.ports().decoder,
    };
    [
        File {
            name: "README.md".to_owned(),
            text: render(&sheet),
        },
        File {
            name: format!("{}.sdc", c.name),
            text: render(&Timing { c }),
        },
    ]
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
