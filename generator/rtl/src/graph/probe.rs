//! The places inside a decoder where the simulator compares the Verilog with the model.

use super::{Graph, Signal};

/// A place inside `NAME_decoder` where a block's result can be watched.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Probe {
    /// The block that drives it.
    pub block: &'static str,
    /// The signal, named from the top, that is high when the fields hold a result.
    pub valid: String,
    /// If the block can be stalled: the signal that has to be high too.
    pub enable: Option<String>,
    /// The wires that make up the result.
    pub fields: Vec<ProbeField>,
}

/// A wire of `count` values, the first in its low bits.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ProbeField {
    /// The wire's name.
    pub signal: String,
    /// How many values it holds.
    pub count: usize,
    /// The width of each.
    pub bits: usize,
}

/// A probe, and the clocks in which it is valid for each codeword.
#[derive(Debug, Clone)]
pub struct Watch {
    pub probe: Probe,
    clocks: usize,
}

#[derive(Debug, Clone, Copy)]
pub struct ProbeId(usize);

impl Graph {
    /// Adds a probe on `wires`, each given with the bits of one of its values.
    pub fn watch(
        &mut self,
        block: &'static str,
        valid: &Signal,
        clocks: usize,
        wires: &[(&Signal, usize)],
    ) -> ProbeId {
        let name = |wire: &Signal| wire.name().expect("a probe is on wires").to_owned();
        let field = |&(wire, bits): &(&Signal, usize)| ProbeField {
            signal: name(wire),
            count: wire.bits / bits,
            bits,
        };
        let present = wires.iter().filter(|(wire, _)| wire.exists());
        let probe = Probe {
            block,
            valid: name(valid),
            enable: None,
            fields: present.map(field).collect(),
        };
        self.watches.push(Watch { probe, clocks });
        ProbeId(self.watches.len() - 1)
    }

    /// Tells a probe that its wires move on only with `enable`.
    pub fn stalls(&mut self, probe: ProbeId, enable: &Signal) -> ProbeId {
        self.watches[probe.0].probe.enable = enable.name().map(str::to_owned);
        probe
    }
}

/// What the probes show of one frame.
pub struct Trace<'a> {
    watches: &'a [Watch],
    /// For each probe, for each clock that it is valid: its values.
    pub events: Vec<Vec<Vec<u16>>>,
}

impl<'a> Trace<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            watches: &graph.watches,
            events: vec![Vec::new(); graph.watches.len()],
        }
    }

    /// Adds what a probe shows of one codeword. Spare lanes get zeros.
    pub fn record(&mut self, probe: ProbeId, values: impl IntoIterator<Item = u16>) {
        let watch = &self.watches[probe.0];
        let width: usize = watch.probe.fields.iter().map(|field| field.count).sum();
        let padded = values.into_iter().chain(std::iter::repeat(0));
        let values = Vec::from_iter(padded.take(watch.clocks * width));
        self.events[probe.0].extend(values.chunks(width).map(<[u16]>::to_vec));
    }
}
