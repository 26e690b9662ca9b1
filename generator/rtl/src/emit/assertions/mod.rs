//! The rules of the streams as assertions. The proofs use the same monitors.

use askama::Template;

use super::context::Context;
use super::{File, framed, listed, range, render};
use crate::{Direction, Output, Port};

#[derive(Template)]
#[template(path = "emit/assertions/monitors.v")]
struct Monitors<'a> {
    core: &'a str,
}

/// The Verilog of the modules `PREFIX_handshake_monitor` and `PREFIX_stage_monitor`.
pub fn stream_monitors(prefix: &str) -> String {
    render(&Monitors { core: prefix })
}

#[derive(Clone)]
struct Top {
    name: &'static str,
    /// Both its streams have them.
    has_frames: bool,
    ports: Vec<Port>,
    /// The last beat's number going in and coming out, for the longest frame with all its parity.
    last_beats: [usize; 2],
    /// Whether it ends a frame after that many beats, with or without `s_axis_tlast`.
    counts: bool,
    /// Whether `cfg_parity` moves that beat.
    follows_parity: bool,
    /// More clocks than it may go without giving a beat while it has work.
    patience: usize,
}

impl Top {
    fn payload(&self) -> impl Iterator<Item = &Port> {
        let outputs = self
            .ports
            .iter()
            .filter(|own| own.direction == Direction::Output);
        outputs.filter(|port| port.is_payload())
    }

    fn payload_bits(&self) -> usize {
        self.payload().map(|port| port.bits).sum()
    }

    fn payload_names(&self) -> String {
        listed(self.payload().map(|port| &port.name), 6)
    }
}

#[derive(Template)]
#[template(path = "emit/assertions/assertions.sv")]
struct Assertions<'a> {
    c: Context<'a>,
    monitors: String,
    tops: Vec<Top>,
}

pub fn file(c: Context<'_>) -> File {
    let (spec, encoder, decoder) = (c.spec, &c.plan.encoder, &c.plan.decoder);
    let ports = c.plan.codec().as_ref().unwrap_or(c.plan).ports();
    let (message, frame) = (encoder.framing.beats - 1, decoder.port_beats - 1);
    let given = if spec.output == Output::Message {
        message
    } else {
        frame
    };
    let patience = |clocks: usize| (clocks + 8).next_power_of_two() - 1;
    let mut tops = vec![
        Top {
            name: encoder.top.name,
            has_frames: true,
            ports: ports.encoder,
            last_beats: [message, frame],
            counts: !spec.variable_length,
            follows_parity: spec.variable_parity && !spec.variable_length,
            patience: patience(encoder.latency),
        },
        Top {
            name: decoder.top.name,
            has_frames: true,
            ports: ports.decoder,
            last_beats: [frame, given],
            counts: !spec.variable_length,
            follows_parity: false,
            patience: patience(decoder.last_out + decoder.period),
        },
    ];
    if spec.line.is_some() {
        let outer = c.plan.ports();
        let pairs = [("encoder", outer.encoder), ("decoder", outer.decoder)];
        tops.extend(pairs.map(|(name, ports)| Top {
            name,
            ports,
            has_frames: false,
            ..tops[0].clone()
        }));
    }
    let monitors = stream_monitors(c.name);
    File {
        name: format!("{}_assertions.sv", c.name),
        text: framed(c, &render(&Assertions { c, monitors, tops })),
    }
}
