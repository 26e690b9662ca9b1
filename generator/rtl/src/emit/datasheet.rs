//! The data sheet and the timing constraints.

use askama::Template;

use super::context::Context;
use super::{File, render};
use crate::Port;
use crate::manifest::GENERATOR;
use crate::plan::Solver;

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
