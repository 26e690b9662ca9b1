//! The field inverter: a table in small fields, a chain of products in large ones, or logic over a
//! subfield where block RAMs are scarce.

mod chain;
mod table;
mod tower;

use std::sync::Arc;

use rsforge_codec::Field;
use table::Table;
pub use tower::Tower;

use super::{GfMatrix, GfMul};
use crate::emit::Style;
use crate::graph::{Clocking, Connected, Graph, Module, Parameter, Part, Signal, Used, pins};
use crate::{Direction, Spec};

/// Address bits of the largest table: one block RAM in most FPGAs.
const WIDEST_TABLE: u32 = 10;

#[derive(Debug)]
pub struct Inverse {
    form: Form,
    pub latency: usize,
    /// What it is made of, for the data sheet.
    about: String,
}

#[derive(Debug)]
enum Form {
    Table { graph: Graph, in_block_ram: bool },
    Chain(Graph),
    Tower(Tower),
}

impl Inverse {
    pub fn new(spec: &Spec) -> Arc<Self> {
        Self::of_field(spec.code.field(), spec.spans_the_chip())
    }

    /// With `is_far`, a register follows a block RAM. Its output is slow, and that can stand near it.
    pub fn of_field(field: &Field, is_far: bool) -> Arc<Self> {
        let m = field.m();
        let subfield_bits = (2..=WIDEST_TABLE).rfind(|&bits| m.is_multiple_of(bits));
        let table = subfield_bits.map(|bits| Table::new(field, bits));
        let rom = |table: &Table| format!("a ROM of {} × {m} bits", table.inverses.len());

        let mut graph = Graph::new("gf_inverse", Clocking::Clock);
        let about = "Inverter for GF(2^M), with a latency of LATENCY clocks. Zero gives zero.";
        graph
            .about
            .push(format!("{about} It accepts an x on every enabled clock."));
        let (enable, x) = (
            Signal::wire("enable", 1, 0),
            Signal::wire("x", m as usize, 0),
        );
        let whole = table.as_ref().filter(|_| subfield_bits == Some(m));
        let (result, about) = match whole {
            Some(table) => (look_up(&mut graph, is_far, table, &enable, &x), rom(table)),
            None => {
                let with = table.as_ref().map(|table| format!(" with {}", rom(table)));
                let about = format!("a chain of multipliers{}", with.unwrap_or_default());
                let y1 = graph.named("y1", &enable.gates(&x));
                (chain::wire(&mut graph, field, table.as_ref(), &y1), about)
            }
        };
        let (inverse, latency) = (Signal::wire("inverse", x.bits, 0), result.clock);
        graph.assign(&inverse, &result);
        graph.ports = vec![
            (Direction::Input, enable),
            (Direction::Input, x),
            (Direction::Output, inverse),
        ];
        graph.fixed = parameters(latency);
        let form = match whole.map(Table::in_block_ram) {
            Some(in_block_ram) => Form::Table {
                graph,
                in_block_ram,
            },
            None => Form::Chain(graph),
        };
        Arc::new(Self {
            form,
            latency,
            about,
        })
    }

    pub fn is_block_ram(&self) -> bool {
        matches!(self.form, Form::Table { in_block_ram, .. } if in_block_ram)
    }

    /// The same in logic alone, where it would be a block RAM and the field allows that.
    pub fn without_block_ram(self: Arc<Self>, field: &Field) -> Arc<Self> {
        let tower = self.is_block_ram().then(|| Tower::new(field)).flatten();
        tower.map_or(self, |tower| {
            Arc::new(Self {
                form: Form::Tower(tower),
                latency: Tower::LATENCY,
                about: "built from logic in a subfield, with no ROM".to_owned(),
            })
        })
    }

    /// Tells the data sheet that the decoder has this many.
    pub fn describe(&self, top: &mut Graph, count: usize) {
        top.fact(
            "field inverters (1/x)",
            format!("{count}, each {}", self.about),
        );
    }
}

fn parameters(latency: usize) -> Vec<Parameter> {
    [Parameter::field(), vec![Parameter::new("latency", latency)]].concat()
}

fn look_up(graph: &mut Graph, is_far: bool, table: &Table, enable: &Signal, x: &Signal) -> Signal {
    let found = Signal::wire("found", x.bits, 1);
    (graph.instance("whole_field", table.clone()))
        .reads(pins![enable = enable, address = x])
        .drives(pins![inverse = found]);
    let registers = usize::from(table.in_block_ram() && is_far);
    graph.aligned("late_found", &found, found.clock + registers)
}

impl Module for Inverse {
    fn name(&self) -> &str {
        "gf_inverse"
    }

    fn clocking(&self) -> Clocking {
        Clocking::Clock
    }

    fn parameters(&self) -> Vec<Parameter> {
        parameters(self.latency)
    }

    fn parts(&self) -> Vec<Used> {
        let (Form::Table { graph, .. } | Form::Chain(graph)) = &self.form else {
            let mut parts = Vec::new();
            for part in [&GfMul {} as &dyn Part, &GfMatrix {}] {
                part.add_to(&mut parts);
            }
            return parts;
        };
        graph.parts()
    }

    fn text(&self, style: Style<'_>, ports: &Connected) -> String {
        match &self.form {
            Form::Table { graph, .. } | Form::Chain(graph) => graph.text(style, ports),
            Form::Tower(tower) => tower.text(style, &self.parameters()),
        }
    }

    fn is_fixed(&self) -> bool {
        true
    }

    fn inverts(&self) -> Option<usize> {
        Some(self.latency)
    }
}
