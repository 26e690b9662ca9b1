//! Where each port and probe lies in the bench's vectors, and the bench that packs them.

use std::fmt;
use std::ops::Range;

use askama::Template;
use rsforge_codec::Symbol;
use rsforge_rtl::{Direction, Plan, Port, Probe, Reset};
use serde::Serialize;

/// One of a core's two tops.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Side {
    Encoder,
    Decoder,
}

impl Side {
    pub fn name(self) -> &'static str {
        match self {
            Self::Encoder => "encoder",
            Self::Decoder => "decoder",
        }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A signal's place in a payload.
pub(crate) struct Slot {
    pub name: String,
    pub offset: usize,
    pub bits: usize,
}

impl Slot {
    /// The value in up to 16 of the signal's bits.
    pub fn read(&self, payload: &[u32], bits: Range<usize>) -> Symbol {
        let (at, width) = (self.offset + bits.start, bits.len());
        let high = payload.get(at / 32 + 1).copied().unwrap_or(0);
        let pair = u64::from(high) << 32 | u64::from(payload[at / 32]);
        (pair >> (at % 32) & ((1 << width) - 1)) as Symbol
    }

    /// The inverse of `read`, on bits that are still zero.
    pub fn write(&self, payload: &mut [u32], start: usize, value: Symbol) {
        let at = self.offset + start;
        let pair = u64::from(value) << (at % 32);
        payload[at / 32] |= pair as u32;
        if pair >> 32 != 0 {
            payload[at / 32 + 1] |= (pair >> 32) as u32;
        }
    }
}

fn pack<'a>(signals: impl Iterator<Item = (&'a String, usize)>) -> Vec<Slot> {
    let mut end = 0;
    let place = |(name, bits): (&String, usize)| {
        end += bits;
        Slot {
            name: name.clone(),
            offset: end - bits,
            bits,
        }
    };
    signals.map(place).collect()
}

/// The 32-bit words that hold a payload.
pub(crate) fn words(slots: &[Slot]) -> usize {
    slots
        .iter()
        .map(|slot| slot.bits)
        .sum::<usize>()
        .div_ceil(32)
}

pub(crate) const MONITOR: &str = "monitor";

pub(crate) struct Top {
    pub name: &'static str,
    pub module: String,
    pub ports: Vec<Port>,
    /// The payload ports. The bench wires the others itself.
    pub input_ports: Vec<Port>,
    pub output_ports: Vec<Port>,
    pub inputs: Vec<Slot>,
    pub outputs: Vec<Slot>,
}

impl Top {
    fn new(plan: &Plan, (name, ports): (&'static str, &[Port])) -> Self {
        let is_payload = |port: &&Port| port.is_payload() || name == MONITOR && !port.is_control();
        let payload = ports.iter().filter(is_payload).cloned();
        let (input_ports, output_ports): (Vec<_>, Vec<_>) =
            payload.partition(|port| port.direction == Direction::Input);
        let slots = |ports: &[Port]| pack(ports.iter().map(|port| (&port.name, port.bits)));
        Self {
            name,
            module: plan.module_of(name),
            ports: ports.to_vec(),
            inputs: slots(&input_ports),
            outputs: slots(&output_ports),
            input_ports,
            output_ports,
        }
    }

    fn has_lock(&self) -> bool {
        self.ports.iter().any(|port| port.name == "stat_locked")
    }

    pub fn is_monitor(&self) -> bool {
        self.name == MONITOR
    }
}

/// A probe, and its place among the others.
pub(crate) struct Tap {
    pub probe: Probe,
    pub fields: Vec<Slot>,
    first_word: usize,
}

pub(crate) struct Layout {
    pub is_word: bool,
    pub has_clock: bool,
    pub async_reset: bool,
    pub taps: Vec<Tap>,
    /// The encoder, the decoder, and any monitor.
    pub tops: Vec<Top>,
}

#[derive(Template)]
#[template(path = "bench.v", escape = "none")]
struct BenchModule<'a> {
    name: &'a str,
    layout: &'a Layout,
}

impl Layout {
    /// The options fix the ports, so no text from a manifest on disk reaches the bench.
    pub fn new(plan: &Plan, probes: Vec<Probe>) -> Self {
        let ports = plan.ports();
        let mut end = 1;
        let tap = |probe: Probe| {
            let sizes = probe.fields.iter();
            let fields = pack(sizes.map(|field| (&field.signal, field.count * field.bits)));
            let first_word = end;
            end += words(&fields);
            Tap {
                probe,
                fields,
                first_word,
            }
        };
        Self {
            is_word: plan.spec().is_word(),
            has_clock: ports.decoder.iter().any(|port| port.name == "clk"),
            async_reset: plan.spec().reset() == Reset::AsyncLow,
            taps: probes.into_iter().map(tap).collect(),
            tops: ports
                .tops()
                .into_iter()
                .map(|top| Top::new(plan, top))
                .collect(),
        }
    }

    pub fn top(&self, side: Side) -> &Top {
        &self.tops[side as usize]
    }

    /// The probes that are watched while the top of this number runs.
    pub fn taps_of(&self, top: usize) -> &[Tap] {
        match top == Side::Decoder as usize {
            true => &self.taps,
            false => &[],
        }
    }

    /// The Verilog of the bench.
    pub fn bench(&self, name: &str) -> String {
        BenchModule { name, layout: self }.to_string()
    }

    fn input_bits(&self) -> usize {
        vector_bits(
            self.tops
                .iter()
                .map(|top| words(&top.inputs))
                .fold(0, usize::max),
        )
    }

    fn output_bits(&self) -> usize {
        vector_bits(
            self.tops
                .iter()
                .map(|top| words(&top.outputs))
                .fold(0, usize::max),
        )
    }

    fn probe_bits(&self) -> usize {
        vector_bits(self.taps.iter().map(|tap| words(&tap.fields)).sum())
    }
}

/// Above 64 bits Verilator makes a port an array of words, so one harness fits every core.
fn vector_bits(payload_words: usize) -> usize {
    32 * (1 + payload_words.max(2))
}
