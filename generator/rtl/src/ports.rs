//! The ports of the two top modules.

use serde::{Deserialize, Serialize};

use crate::plan::bits_for;
use crate::{Reset, Spec};

/// Which way a port points.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// Into the core.
    Input,
    /// Out of it.
    Output,
}

/// A port of a top module.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Port {
    /// Its name in Verilog.
    pub name: String,
    /// Which way it points.
    pub direction: Direction,
    /// Its width.
    pub bits: usize,
}

/// The ports of both tops, in the order of their declarations.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ports {
    /// Those of `NAME_encoder`.
    pub encoder: Vec<Port>,
    /// Those of `NAME_decoder`.
    pub decoder: Vec<Port>,
}

impl Reset {
    pub(crate) fn port(self) -> &'static str {
        match self {
            Self::Sync => "rst",
            Self::AsyncLow => "rst_n",
        }
    }
}

impl Ports {
    pub(crate) fn new(spec: &Spec) -> Self {
        use Direction::{Input, Output};
        let beat = spec.lanes * spec.code.field().m() as usize;
        let port = |(name, direction, bits): (&str, _, _)| Port {
            name: name.to_owned(),
            direction,
            bits,
        };
        let stream = [
            ("clk", Input, 1),
            (spec.reset.port(), Input, 1),
            ("s_axis_tdata", Input, beat),
            ("s_axis_tvalid", Input, 1),
            ("s_axis_tready", Output, 1),
            ("s_axis_tlast", Input, 1),
            ("m_axis_tdata", Output, beat),
            ("m_axis_tvalid", Output, 1),
            ("m_axis_tready", Input, 1),
            ("m_axis_tlast", Output, 1),
            ("m_axis_tuser", Output, 1),
        ];
        let status = [
            ("stat_failed", Output, 1),
            ("stat_corrected", Output, bits_for(spec.code.parity())),
        ];
        Self {
            encoder: stream.map(port).into(),
            decoder: stream.into_iter().chain(status).map(port).collect(),
        }
    }
}
