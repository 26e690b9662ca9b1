//! The third top: it watches the decoder's output, and keeps error statistics behind AXI4-Lite.

pub(crate) mod map;
pub(crate) mod model;
mod trial;

use map::{ADDRESS_BITS, Shape};
pub use trial::{MonitorClock, MonitorTrial};

use crate::Direction::{self, Input, Output};
use crate::graph::{Clocking, Graph, Signal, leaf, pins};
use crate::{Port, Ports, Spec, bits_for};

leaf! {
    Events("monitor_events", Template = "monitor/events.v", Reset) {
        lanes: usize,
        lane_bits: usize,
        codewords: usize,
        count_bits: usize,
        flip_counts: usize,
        flip_bits: usize,
        bins: usize,
        beat_bits: usize,
        amount_bits: usize,
        fails_whole: bool,
        fails_clean: bool,
    }
}
leaf! {
    Counters("monitor_counters", Template = "monitor/counters.v", Reset) {
        counters: usize,
        amount_bits: usize,
        bits: usize,
    }
}
leaf! { Alarm("monitor_alarm", Template = "monitor/alarm.v", Reset) { amount_bits: usize, penalty: usize } }
leaf! { Bus("monitor_bus", Template = "monitor/bus.v", Reset) { bins: usize, lanes: usize, bits: usize } }

const BUS: [(&str, Direction, usize); 17] = [
    ("s_axil_awaddr", Input, ADDRESS_BITS),
    ("s_axil_awvalid", Input, 1),
    ("s_axil_awready", Output, 1),
    ("s_axil_wdata", Input, 32),
    ("s_axil_wstrb", Input, 4),
    ("s_axil_wvalid", Input, 1),
    ("s_axil_wready", Output, 1),
    ("s_axil_bresp", Output, 2),
    ("s_axil_bvalid", Output, 1),
    ("s_axil_bready", Input, 1),
    ("s_axil_araddr", Input, ADDRESS_BITS),
    ("s_axil_arvalid", Input, 1),
    ("s_axil_arready", Output, 1),
    ("s_axil_rdata", Output, 32),
    ("s_axil_rresp", Output, 2),
    ("s_axil_rvalid", Output, 1),
    ("s_axil_rready", Input, 1),
];

/// The decoder's ports that it watches, under their own names.
pub(crate) struct Taps {
    pub valid: &'static str,
    pub ready: &'static str,
    /// Of a word, every beat is.
    pub last: Option<&'static str>,
    /// The errors, the verdicts, the counts of symbols, and those of the bits that were set and cleared.
    pub payload: [&'static str; 5],
}

impl Taps {
    pub fn of(spec: &Spec) -> Self {
        match spec.is_word() {
            true => Self {
                valid: "out_valid",
                ready: "enable",
                last: None,
                payload: [
                    "out_error",
                    "out_failed",
                    "out_corrected",
                    "out_bits_set",
                    "out_bits_cleared",
                ],
            },
            false => Self {
                valid: "m_axis_tvalid",
                ready: "m_axis_tready",
                last: Some("m_axis_tlast"),
                payload: [
                    "m_axis_error",
                    "stat_failed",
                    "stat_corrected",
                    "stat_bits_set",
                    "stat_bits_cleared",
                ],
            },
        }
    }
}

/// None, unless the core has a monitor.
pub fn ports(spec: &Spec, decoder: &[Port]) -> Vec<Port> {
    if spec.extras.monitor.is_none() {
        return Vec::new();
    }
    let taps = Taps::of(spec);
    let bits = |name: &str| {
        decoder
            .iter()
            .find(|own| own.name == name)
            .map_or(1, |own| own.bits)
    };
    let flags = ["clk", spec.reset.port(), taps.valid, taps.ready];
    let inputs = flags.into_iter().chain(taps.last).chain(taps.payload);
    let all = (inputs.map(|name| (name, Input, bits(name))))
        .chain(BUS)
        .chain([("alarm", Output, 1)]);
    let port = |(name, direction, bits): (&str, _, _)| Port {
        name: name.to_owned(),
        direction,
        bits,
    };
    all.map(port).collect()
}

pub fn top(spec: &Spec) -> Option<Graph> {
    let (shape, taps) = (Shape::of(spec)?, Taps::of(spec));
    let Shape {
        bits,
        bins,
        lanes,
        codewords,
        penalty,
        ..
    } = shape;
    let mut top = Graph::top("monitor", Clocking::Reset, &Ports::new(spec).monitor);
    top.about = vec![
        format!(
            "Error statistics of the decoder for {}. README.md has the register map.",
            spec.title()
        ),
        "Connect each port that is named like a decoder port to the same wire as that port. The \
         monitor only observes them, and keeps up with one frame per clock."
            .to_owned(),
    ];

    let [errors, failed, corrected, set, cleared] = taps.payload.map(|name| top.port(name));
    let (count_bits, flip_bits) = (spec.count_port_bits(), spec.flip_count_bits());
    let (flip_counts, beat_bits) = (set.bits / flip_bits, bits_for(shape.beats));
    let amount_bits = (count_bits + bits_for(codewords))
        .max(flip_bits + bits_for(2 * flip_counts - 1))
        .max(beat_bits);
    let events = Events {
        lanes,
        lane_bits: errors.bits / lanes,
        codewords,
        count_bits,
        flip_counts,
        flip_bits,
        bins,
        beat_bits,
        amount_bits,
        fails_whole: shape.fails_whole,
        fails_clean: shape.fails_clean,
    };
    let counters = shape.counters();
    let amounts = Signal::wire("amounts", counters * amount_bits, 2);
    let beat = &top.port(taps.valid) & &top.port(taps.ready);
    let last = taps.last.map_or(Signal::ones(1), |name| top.port(name));
    (top.instance("events", events))
        .reads(pins![
            beat = beat,
            last = last,
            errors = errors,
            failed = failed,
            corrected = corrected,
            bits_set = set,
            bits_cleared = cleared,
        ])
        .drives(pins![amounts = amounts]);

    let [snapshot, clear, restart, acknowledge] =
        ["snapshot", "clear", "restart", "acknowledge"].map(|name| Signal::wire(name, 1, 0));
    let copies = Signal::wire("copies", counters * bits, 0);
    (top.instance(
        "counters",
        Counters {
            counters,
            amount_bits,
            bits,
        },
    ))
    .reads(pins![amounts = amounts, snapshot = snapshot, clear = clear])
    .drives(pins![copies = copies]);

    let [window, threshold] = ["window", "threshold"].map(|name| Signal::wire(name, 32, 0));
    let settings = pins![
        window = window,
        threshold = threshold,
        restart = restart,
        acknowledge = acknowledge
    ];
    let total = |name: &str| {
        let number = map::TOTALS.iter().position(|own| own.1 == name);
        amounts.slice(number.expect("it is in the map") * amount_bits, amount_bits)
    };
    let alarm = top.port("alarm");
    (top.instance(
        "watch",
        Alarm {
            amount_bits,
            penalty,
        },
    ))
    .reads(pins![
        frame = amounts.slice(0, 1),
        symbols = total("CORRECTED_SYMBOLS"),
        failed = total("FAILED_CODEWORDS"),
    ])
    .reads(settings.clone())
    .drives(pins![alarm = alarm]);

    let [requests, responses] = [Input, Output].map(|direction| {
        let pins = BUS.iter().filter(|own| own.1 == direction);
        Vec::from_iter(pins.map(|own| (own.0, top.port(own.0))))
    });
    (top.instance("bus", Bus { bins, lanes, bits }))
        .reads(requests)
        .reads(pins![copies = copies, alarm = alarm])
        .drives(responses)
        .drives(pins![snapshot = snapshot, clear = clear])
        .drives(settings);
    Some(top)
}
