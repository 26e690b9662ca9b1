//! What each column shows, of our core and of its peer.

use std::fmt::Display;

use rsforge_rtl::Core;
use rsforge_synth::{Report, Side, Speed};
use serde::Deserialize;

/// The column that needs a second synthesis.
pub const XC7_LUTS: &str = "xc7 LUTs";

/// The figures of another core for the same code.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Peer {
    cells: u32,
    mhz: f64,
    per_cell: f64,
    rams: Option<u32>,
    latency: Option<u32>,
    xc7_luts: Option<u32>,
}

pub struct Figures<'a> {
    pub core: &'a Core,
    pub report: &'a Report,
    pub xc7: Option<&'a Report>,
    pub peer: Option<&'a Peer>,
}

pub type Column = fn(&Figures) -> String;

/// The column under this heading. A peer's figure follows ours in brackets.
pub fn column(heading: &str) -> Option<Column> {
    Some(match heading {
        "n, k, m" => |f| {
            let code = f.core.plan.spec().code().params();
            format!("{}, {}, {}", code.n, code.k, code.m)
        },
        "radius" => |f| f.core.plan.spec().radius().to_string(),
        "clocks per frame" => |f| f.core.manifest.cycles_per_frame.to_string(),
        "flip-flops" => |f| f.report.area.flip_flops.to_string(),
        "NAND2" => |f| {
            f.report
                .area
                .logic_nand2
                .map_or(ABSENT.to_owned(), |gates| format!("{gates:.0}"))
        },
        "RAM bits" => |f| {
            f.report
                .area
                .memory_bits
                .map_or(ABSENT.to_owned(), |bits| bits.to_string())
        },
        "bits per clock" => |f| f.bits_a_clock().to_string(),
        "RAM ratio" => |f| {
            let in_flight = f.core.manifest.latency_cycles * f.bits_a_clock();
            let ratio = |bits| format!("{:.2}", bits as f64 / in_flight as f64);
            f.report.area.memory_bits.map_or(ABSENT.to_owned(), ratio)
        },
        "solver" => |f| f.architecture("solver"),
        "errors" => |f| f.architecture("errors"),
        "fold" => |f| f.architecture("fold"),
        "arrays" => |f| f.architecture("arrays"),
        "cells" | "LUT4" | "LUTs" => |f| f.beside(f.report.area.cells, |peer| Some(peer.cells)),
        "RAMs" => |f| f.beside(f.report.area.rams, |peer| peer.rams),
        "MHz" => |f| match &f.report.does_not_fit {
            Some(_) => f.beside("does not fit", |peer| Some(peer.mhz)),
            None => f.beside(f.speed(1, |speed| speed.clock_mhz), |peer| Some(peer.mhz)),
        },
        "Mbit/s" => |f| f.speed(0, |speed| speed.mbps),
        "Gbit/s" => |f| f.speed(2, |speed| speed.mbps / 1000.0),
        "Mbit/s per cell" | "Mbit/s per LUT4" => |f| {
            f.beside(f.speed(3, |speed| speed.mbps_per_cell), |peer| {
                Some(peer.per_cell)
            })
        },
        "ratio" => |f| match f.peer {
            Some(peer) => f.speed(2, |speed| speed.mbps_per_cell / peer.per_cell),
            None => ABSENT.to_owned(),
        },
        "latency" => |f| {
            let cycles = match f.report.side {
                Side::Encoder => f.core.manifest.encoder_latency_cycles,
                Side::Decoder => f.core.manifest.latency_cycles,
            };
            f.beside(cycles, |peer| peer.latency)
        },
        XC7_LUTS => |f| {
            let luts = f
                .xc7
                .map_or(ABSENT.to_owned(), |xc7| xc7.area.cells.to_string());
            f.beside(luts, |peer| peer.xc7_luts)
        },
        _ => return None,
    })
}

const ABSENT: &str = "–";

impl Figures<'_> {
    fn bits_a_clock(&self) -> usize {
        let spec = self.core.plan.spec();
        spec.lanes() * spec.code().symbol_bits()
    }

    fn beside<T: Display>(&self, ours: impl Display, theirs: fn(&Peer) -> Option<T>) -> String {
        match self.peer.and_then(theirs) {
            Some(theirs) => format!("{ours} ({theirs})"),
            None => ours.to_string(),
        }
    }

    fn speed(&self, decimals: usize, figure: impl Fn(&Speed) -> f64) -> String {
        let speed = self.report.speed.as_ref();
        speed.map_or(ABSENT.to_owned(), |speed| {
            format!("{:.decimals$}", figure(speed))
        })
    }

    fn architecture(&self, key: &str) -> String {
        let value = self
            .core
            .manifest
            .architecture
            .get(key)
            .filter(|value| !value.is_null());
        value.map_or(ABSENT.to_owned(), |value| {
            value.to_string().replace('"', "")
        })
    }
}
