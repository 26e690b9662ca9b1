//! The solver as a module: a fixed schedule, written for one field and one period.

use std::sync::Arc;

use askama::Template;
use rsforge_codec::{Ext5, Field};

use super::datapath::{Datapath, Inputs};
use crate::Spec;
use crate::emit::{Style, listed, render};
use crate::field::{GfProduct, Inverse, linear};
use crate::graph::{Clocking, Connected, Graph, Module, Parameter, Part, Signal, Used};
use crate::stream::FrameQueue;

#[derive(Debug)]
pub struct Solver {
    pub datapath: Datapath,
    fixed: Vec<Parameter>,
    field: Field,
    inverse: Arc<Inverse>,
}

#[derive(Template)]
#[template(path = "families/ext5/solver.v")]
struct Text<'a> {
    style: Style<'a>,
    ports: &'a Connected,
    fixed: &'a [Parameter],
    p: &'a Datapath,
    /// Each with its network's name.
    maps: Vec<(String, &'a Signal, &'a Signal)>,
}

impl Solver {
    pub fn new(spec: &Spec) -> Self {
        let (own, inverse) = (Ext5::new(spec.erasures), Inverse::new(spec));
        let (field, parity, places) = (spec.code.field(), spec.code.parity(), spec.degree());
        let pairs = own.locators.into_iter().zip(own.values).take(places);
        let results = [own.failed].into_iter().chain(own.parity);
        let results = Vec::from_iter(results.chain(pairs.flat_map(<[usize; 2]>::from)));
        let split = |port: &str, count: usize, bits: usize| {
            let wire = Signal::wire(port, count * bits, 0);
            Vec::from_iter((0..count).map(|index| wire.slice(index * bits, bits)))
        };
        let m = field.m() as usize;
        let inputs = Inputs {
            symbols: [split("syndrome", parity, m), split("erasures", places, m)].concat(),
            flags: split("erased_rows", parity, 1),
        };
        let period = spec.beats();
        let datapath = Datapath::new(&own.program, &inputs, &results, period, inverse.latency);
        let mut fixed = Parameter::field();
        fixed.extend([
            Parameter::new("parity", parity),
            Parameter::new("places", places),
            Parameter::new("period", period),
            Parameter::new("latency", datapath.latency),
        ]);
        Self {
            datapath,
            fixed,
            field: field.clone(),
            inverse,
        }
    }

    /// Tells the data sheet.
    pub fn describe(&self, top: &mut Graph) {
        let (units, latency) = (&self.datapath.units, self.datapath.latency);
        let inverters = units.iter().filter(|unit| unit.inverts).count();
        let multipliers = units.len() - inverters;
        top.fact(
            "error solver",
            format!("a fixed schedule of {latency} clocks on {multipliers} multipliers"),
        );
        self.inverse.describe(top, inverters);
    }
}

impl Module for Solver {
    fn name(&self) -> &str {
        "solver"
    }

    fn clocking(&self) -> Clocking {
        Clocking::Reset
    }

    fn parameters(&self) -> Vec<Parameter> {
        self.fixed.clone()
    }

    fn parts(&self) -> Vec<Used> {
        let mut parts = Vec::new();
        for (map, ..) in &self.datapath.maps {
            linear(&self.field, *map).add_to(&mut parts);
        }
        for part in [&self.inverse as &dyn Part, &GfProduct {}, &FrameQueue {}] {
            part.add_to(&mut parts);
        }
        parts
    }

    fn text(&self, style: Style<'_>, ports: &Connected) -> String {
        let maps = self.datapath.maps.iter();
        let name = |map| linear(&self.field, map).name().to_owned();
        render(&Text {
            style,
            ports,
            fixed: &self.fixed,
            p: &self.datapath,
            maps: maps.map(|(map, wire, x)| (name(*map), wire, x)).collect(),
        })
    }

    fn is_fixed(&self) -> bool {
        true
    }
}
