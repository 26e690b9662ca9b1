//! What weighs the symbols of a beat: a network, or a table if the weights change with the beat.

use std::sync::Arc;

use rsforge_codec::Symbol;

use super::table::{self, Table};
use super::{Map, Network, RowCost, Timing};
use crate::Spec;
use crate::graph::{Part, Used};

/// A table also takes the beat's index.
#[derive(Debug, Clone)]
pub enum Weights {
    Fixed(Arc<Network>),
    Varying(Arc<Table>),
}

impl Weights {
    /// `map` is for the frame's first beat, and for all if the code has no list of weights. If it
    /// has, `weight` takes one of the `beats`, an output and an input.
    pub fn build(
        spec: &Spec,
        map: Map<'_>,
        beats: usize,
        weight: &dyn Fn(usize, usize, usize) -> Symbol,
        cost: impl Fn(usize) -> RowCost,
        timing: Timing,
    ) -> Self {
        if spec.code.is_listed() && beats > 1 {
            let (field, has_enable) = (spec.code.field(), timing == Timing::Stallable);
            return Self::Varying(Table::build(field, &map, beats, weight, has_enable).into());
        }
        Self::Fixed(Arc::new(Network {
            beats: Some(beats),
            ..Network::new(map, cost, timing)
        }))
    }

    /// The smaller of the plain network and the [mirrored](Network::mirrored) one, pipelined.
    pub fn geometric(spec: &Spec, map: Map<'_>, ratios: &[Symbol]) -> Self {
        let mirrored = (map.outputs.len() > 2)
            .then(|| Network::mirrored(spec.code.field(), map.clone(), ratios));
        let plain = Network::new(map, |_| RowCost::Tree, Timing::Pipelined);
        // The mirrored one has a stage more, so it has to save a tenth.
        let smaller = mirrored.filter(|own| 10 * own.gates() < 9 * plain.gates());
        Self::Fixed(Arc::new(Network {
            beats: Some(spec.beats()),
            ..smaller.unwrap_or(plain)
        }))
    }

    /// The same network as the module `block`, with an enable.
    pub fn stallable(&self, block: &str) -> Option<Self> {
        let Self::Fixed(network) = self else {
            return None;
        };
        Some(Self::Fixed(Arc::new(Network {
            block: block.to_owned(),
            timing: Timing::Stallable,
            ..Network::clone(network)
        })))
    }

    pub fn latency(&self) -> usize {
        match self {
            Self::Fixed(network) => network.latency(),
            Self::Varying(_) => table::LATENCY,
        }
    }

    pub fn varies(&self) -> bool {
        matches!(self, Self::Varying(_))
    }
}

impl Part for Weights {
    fn add_to(&self, parts: &mut Vec<Used>) {
        match self {
            Self::Fixed(network) => network.add_to(parts),
            Self::Varying(table) => table.add_to(parts),
        }
    }
}
