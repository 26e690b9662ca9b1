//! The sizes of a top's stream, and a top whose inputs may do anything.

use rsforge_rtl::{Core, Direction, Frame, Output, Port, Prediction, Reset};

use crate::circuit::{Circuit, Node, Signal};
use crate::experiment::by_lane;
use crate::flatten::Ports;

#[derive(Clone, Copy)]
pub struct Top<'a> {
    pub core: &'a Core,
    /// `encoder`, `decoder` or `monitor`.
    pub side: &'static str,
    /// Of the longest frame with all its parity.
    pub symbols_in: usize,
    pub symbols_out: usize,
    /// More clocks than it may go without giving a beat, while it has work.
    pub patience: usize,
}

impl<'a> Top<'a> {
    pub fn both(core: &'a Core) -> [Self; 2] {
        let (spec, manifest) = (core.plan.spec(), &core.manifest);
        let (n, k) = (spec.frame_symbols(), spec.code().k() * spec.interleave());
        // A manifest on disk may hold any number.
        let patience = |latency: usize, period: usize| {
            (latency.min(1 << 20) + period.min(1 << 20) + 8).next_power_of_two()
        };
        let given = if spec.output() == Output::Message {
            k
        } else {
            n
        };
        [
            (
                "encoder",
                k,
                n,
                patience(manifest.encoder_latency_cycles, 0),
            ),
            (
                "decoder",
                n,
                given,
                patience(manifest.latency_cycles, manifest.cycles_per_frame),
            ),
        ]
        .map(|(side, symbols_in, symbols_out, patience)| Self {
            core,
            side,
            symbols_in,
            symbols_out,
            patience,
        })
    }

    /// If the core has one. It has no stream, so all its ports are payload.
    pub fn monitor(core: &'a Core) -> Option<Self> {
        let monitor = Self {
            side: "monitor",
            patience: 64,
            ..Self::both(core)[1]
        };
        (!core.manifest.ports.monitor.is_empty()).then_some(monitor)
    }

    pub fn all(core: &'a Core) -> impl Iterator<Item = Self> {
        Self::both(core).into_iter().chain(Self::monitor(core))
    }

    pub fn is_monitor(&self) -> bool {
        self.side == "monitor"
    }

    pub fn decodes(&self) -> bool {
        self.side == "decoder"
    }

    pub fn beats(&self, symbols: &usize) -> usize {
        symbols.div_ceil(self.core.plan.spec().lanes())
    }

    /// The times that a frame goes through the decoder's buffer.
    pub fn passes(&self) -> usize {
        let spec = self.core.plan.spec();
        match self.core.manifest.architecture["passes"].as_u64() {
            Some(1) => 1,
            _ => spec.joint().map_or(spec.interleave(), |_| 1),
        }
    }

    /// Bits of a number of beats in that buffer, with one to spare.
    pub fn buffer_bits(&self) -> usize {
        let words = self.core.manifest.architecture["buffer_beats"]
            .as_u64()
            .unwrap_or(1) as usize;
        words
            .clamp(self.beats(&self.symbols_in), 1 << 21)
            .next_power_of_two()
            .ilog2() as usize
            + 2
    }

    /// Bits of twice the symbols that a memory for sorting may hold, with one to spare.
    pub fn sorter_bits(&self) -> usize {
        let spec = self.core.plan.spec();
        (spec.code().n() * spec.interleave())
            .next_power_of_two()
            .ilog2() as usize
            + 2
    }

    /// Bits of more codewords than it can hold.
    pub fn frame_bits(&self) -> usize {
        let stored = if self.decodes() {
            1 << (self.buffer_bits() - 2)
        } else {
            0
        };
        let is_variable = self.core.plan.spec().variable_length() && !self.decodes();
        let shortest = if is_variable {
            1
        } else {
            let least = self.core.manifest.architecture["least_beats"].as_u64();
            let least = least
                .filter(|_| self.decodes())
                .map(|beats| beats.max(1) as usize);
            least.unwrap_or(self.beats(&self.symbols_out).div_ceil(self.passes()))
        };
        ((stored + 24) / shortest + 4 + 8 * usize::from(self.passes() > 1)).ilog2() as usize + 1
    }

    /// The manifest's clocks from a frame's first beat going in to its first coming out.
    pub fn latency(&self) -> usize {
        let manifest = &self.core.manifest;
        match self.decodes() {
            true => manifest.latency_cycles,
            false => manifest.encoder_latency_cycles,
        }
    }

    /// Its clocks from one frame to the next.
    pub fn period(&self) -> usize {
        match self.decodes() {
            true => self.core.manifest.cycles_per_frame.max(1),
            false => self.beats(&self.symbols_out),
        }
    }

    /// More frames than it can hold.
    pub fn frames_held(&self) -> usize {
        2 * self.latency() / self.period() + 24 / self.beats(&self.symbols_out) + 3
    }

    /// What the model makes of a frame.
    pub fn predict(&self, frame: &Frame) -> Prediction {
        match self.decodes() {
            true => self.core.plan.predict_decoder(frame),
            false => self.core.plan.predict_encoder(frame),
        }
    }

    pub fn ports(&self) -> &'a [Port] {
        let ports = &self.core.manifest.ports;
        match self.side {
            "encoder" => &ports.encoder,
            "decoder" => &ports.decoder,
            _ => &ports.monitor,
        }
    }

    pub fn payload(&self, direction: Direction) -> impl Iterator<Item = &'a Port> + use<'a> {
        let (ports, takes_all) = (self.ports().iter(), self.is_monitor());
        let payload =
            ports.filter(move |port| port.is_payload() || takes_all && !port.is_control());
        payload.filter(move |port| port.direction == direction)
    }

    pub fn payload_bits(&self) -> usize {
        self.payload(Direction::Output).map(|port| port.bits).sum()
    }

    /// The reset port, and whether it is active low.
    pub fn reset_port(&self) -> (&'static str, bool) {
        match self.core.plan.spec().reset() {
            Reset::AsyncLow => ("rst_n", true),
            _ => ("rst", false),
        }
    }

    /// The one that marks a result comes first.
    pub fn handshake_outputs(&self) -> &'static [&'static str] {
        let spec = self.core.plan.spec();
        match (spec.is_word(), spec.stages()) {
            _ if self.is_monitor() => &[],
            _ if self.decodes() && self.core.manifest.link.is_some() => {
                &["m_axis_tvalid", "s_axis_tready", "stat_locked"]
            }
            (false, _) => &["m_axis_tvalid", "s_axis_tready"],
            (true, 0) => &[],
            (true, _) => &["out_valid"],
        }
    }

    /// A port's bits, from its values in each of the lanes of a simulation.
    pub fn by_lanes(&self, port: &Port, values: &[Vec<u16>]) -> Vec<u64> {
        let (mut bits, count) = (vec![0; port.bits], values[0].len());
        let places = (0..count).map(|index| port.place(self.core.plan.spec(), index, count));
        for (index, place) in places.enumerate() {
            let own = by_lane(place.len(), |lane| values[lane][index].into());
            bits[place].copy_from_slice(&own);
        }
        bits
    }

    /// Any inputs, but for a reset in the first clock.
    pub fn free_inputs(&self, circuit: &mut Circuit) -> Inputs {
        let [wish, valid, ready] = [(); 3].map(|()| circuit.add(Node::Input));
        let started = circuit.add(Node::Register {
            next: Signal::HIGH,
            cleared: true,
        });
        let (reset, (reset_port, low)) = (circuit.or(wish, !started), self.reset_port());
        let [offers, accepts] = match self.core.plan.spec().is_word() {
            true => ["in_valid", "enable"],
            false => ["s_axis_tvalid", "m_axis_tready"],
        };
        let controls = [
            (reset_port, if low { !reset } else { reset }),
            (offers, valid),
            (accepts, ready),
        ];
        let mut ports: Ports = controls
            .map(|(port, signal)| (port.to_owned(), vec![signal]))
            .into();
        ports.extend(
            self.payload(Direction::Input)
                .map(|port| (port.name.clone(), circuit.inputs(port.bits))),
        );
        Inputs {
            ports,
            reset,
            started,
            wish,
        }
    }
}

pub struct Inputs {
    pub ports: Ports,
    /// Active high.
    pub reset: Signal,
    /// High from the second clock on.
    pub started: Signal,
    /// The free input that asks for a later reset.
    wish: Signal,
}

impl Inputs {
    /// Lets a reset follow each clock with `signal` high. Any other clock may still have one.
    pub fn reset_behind(&mut self, signal: Signal, circuit: &mut Circuit) {
        let wish = circuit.add(Node::Input);
        let next = circuit.or(wish, signal);
        circuit.nodes[self.wish.node()] = Node::Register {
            next,
            cleared: false,
        };
        self.wish = wish;
    }

    /// Random values for a free node. The lanes differ in how much they stall, reset and cut short.
    pub fn sample(&self, node: usize, clock: usize) -> u64 {
        let rare = |halvings: u64| {
            (0..halvings).fold(!0, |bits, i| {
                bits & crate::logic::noise(&[node as u64, clock as u64, i])
            })
        };
        let is = |port: &str| {
            self.ports
                .get(port)
                .is_some_and(|own| own[0].node() == node)
        };
        match () {
            () if node == self.wish.node() => rare(7) & 0xff00_0000_0000_0000,
            () if is("s_axis_tvalid") => rare(1) | 0x5555_5555_5555_5555,
            () if is("s_axis_tlast") => rare(4) & 0xff00_ff00_ff00_ff00,
            () if is("m_axis_tready") => {
                0x0303_0303_0303_0303
                    | rare(1) & 0x0c0c_0c0c_0c0c_0c0c
                    | rare(3) & 0x3030_3030_3030_3030
            }
            () => rare(1),
        }
    }
}
