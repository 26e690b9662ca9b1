//! A top's ports, as its two streams.

use super::{Padding, Reversal, Skid, SkidPart, WideSkid};
use crate::blocks::choices;
use crate::graph::{Clocking, Graph, Row, Signal, pins};
use crate::{BitOrder, Direction, Port, Spec};

/// The bits that one state of the output register drives in good time, and those of each copy beyond.
const WIDEST_SKID: usize = 400;
const SLICE: usize = 60;

/// One stream. What the top has no port for does not exist.
#[derive(Debug, Clone)]
pub struct Axis {
    /// Without any padding.
    pub data: Signal,
    pub keep: Signal,
    pub user: Signal,
    pub valid: Signal,
    pub ready: Signal,
    pub last: Signal,
    /// Going in: the check symbols that `cfg_parity` asks for.
    pub parity: Signal,
    /// `stat_failed` and `stat_corrected` coming out.
    pub failed: Signal,
    pub corrected: Signal,
}

impl Axis {
    /// An empty top with these `ports`, its input and its output.
    pub fn top(name: &'static str, spec: &Spec, ports: &[Port]) -> (Graph, Self, Self) {
        let mut top = Graph::top(name, Clocking::Reset, ports);
        let port = |name: &str| top.port(name);
        let [mut input, mut output] = ['s', 'm'].map(|side| {
            let own = |signal| port(&format!("{side}_axis_t{signal}"));
            Self {
                data: own("data"),
                keep: own("keep"),
                user: own("user"),
                valid: own("valid"),
                ready: own("ready"),
                last: own("last"),
                parity: port("cfg_parity"),
                failed: port("stat_failed"),
                corrected: port("stat_corrected"),
            }
        });
        input.parity = choices::parity(&mut top, spec, &input.parity);
        for (own, direction) in [
            (&mut input, Direction::Input),
            (&mut output, Direction::Output),
        ] {
            for port in [&mut own.data, &mut own.keep] {
                *port = in_time_order(&mut top, spec, port, direction);
            }
        }
        if spec.pads_lanes() {
            let (lanes, symbol_bits) = (spec.port_lanes(), spec.symbol_bits());
            let [symbols_in, symbols_out] = ["symbols_in", "symbols_out"]
                .map(|name| Signal::wire(name, lanes * symbol_bits, 0));
            let padding = Padding {
                lanes,
                symbol_bits,
                lane_bits: spec.lane_bits(),
            };
            top.instance("padding", padding)
                .reads(pins![padded_in = input.data, symbols_out = symbols_out])
                .drives(pins![symbols_in = symbols_in, padded_out = output.data]);
            (input.data, output.data) = (symbols_in, symbols_out);
        }
        (top, input, output)
    }

    /// Adds a part of its register for some further ports.
    pub fn register_beside(
        &self,
        top: &mut Graph,
        name: &str,
        valid: &Signal,
        [from, to]: [&Signal; 2],
    ) {
        (top.instance(name, SkidPart { width: from.bits }))
            .reads(pins![
                in_valid = valid,
                in_data = from,
                out_ready = self.ready
            ])
            .drives(pins![out_data = to]);
    }

    /// Adds this output's register. It takes the first of each of `payload`'s pairs to the second.
    pub fn register(
        &self,
        top: &mut Graph,
        valid: &Signal,
        ready_next: &Signal,
        payload: &[(&Signal, &Signal)],
    ) {
        let present = || payload.iter().filter(|(from, _)| from.exists());
        let from = Signal::concat(present().map(|pair| pair.0));
        let to = Signal::concat(present().map(|pair| pair.1));
        let (width, slice) = (from.bits, SLICE);
        let skid = match width > WIDEST_SKID {
            true => top.instance("skid", WideSkid { width, slice }),
            false => top.instance("skid", Skid { width }),
        };
        skid.shown(Row::Stream, "output register")
            .reads(pins![
                in_valid = valid,
                in_data = from,
                out_ready = self.ready
            ])
            .drives(pins![
                ready_next = ready_next,
                out_valid = self.valid,
                out_data = to
            ]);
    }
}

/// The wire that stands for a `port` with a bit for each lane, and has the first in time as bit 0.
pub fn in_time_order(top: &mut Graph, spec: &Spec, port: &Signal, direction: Direction) -> Signal {
    let (BitOrder::MsbFirst, Some(name), bits @ 2..) = (spec.bit_order, port.name(), port.bits)
    else {
        return port.clone();
    };
    let lanes = Signal::wire(format!("{name}_lanes"), bits, 0);
    let (x, y) = match direction {
        Direction::Input => (port, &lanes),
        Direction::Output => (&lanes, port),
    };
    (top.instance(format!("order_{name}"), Reversal { bits }))
        .reads(pins![x = x])
        .drives(pins![y = y]);
    lanes
}
