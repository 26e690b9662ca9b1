//! Every decision about a core, as plain data. The Verilog and its figures both come from here.

mod arrays;
mod buffer;
mod chien;
mod columns;
mod datapath;
mod decoder;
mod encoder;
mod erasures;
mod extension;
mod forney;
mod inverse;
mod joint_solver;
mod notes;
mod rank;
mod shell;
mod solver;
mod syndromes;
mod tower;
mod transposer;
mod variable_divider;
mod verdict;

pub(crate) use arrays::Arrays;
pub(crate) use chien::Chien;
pub(crate) use columns::{Columns, Powers};
pub(crate) use datapath::Datapath;
pub(crate) use decoder::Decoder;
pub(crate) use encoder::Encoder;
pub(crate) use erasures::{Erasures, Locators};
pub(crate) use extension::Extension;
pub(crate) use forney::Forney;
pub(crate) use inverse::Inverse;
pub(crate) use joint_solver::JointSolver;
pub(crate) use rank::{RankSearch, squared};
use rsforge_codec::{Field, Symbol};
pub(crate) use shell::Shell;
pub(crate) use solver::Solver;
pub(crate) use tower::Tower;
pub(crate) use transposer::Transposer;
pub(crate) use variable_divider::VariableDivider;
pub(crate) use verdict::Verdict;

use crate::network::{Network, Weights};
use crate::{Family, Fold, Ports, RequestError, Spec, name};

/// Of a generalized code. Its ROMs hold about three times as many symbols.
const MOST_WEIGHTS: usize = 1 << 20;
const MOST_PARITY: usize = 256;
/// Bits a beat, up to which a core's wires stay short.
const WIDEST_NEAR_BEAT: usize = 64;
/// The ANDs of a multiplier that one six-input LUT sums, and that two levels of four-input LUTs do.
const ANDS_IN_A_LUT6: usize = 3;
const ANDS_IN_TWO_LEVELS: usize = 8;
/// Clocks through the pipelined multiplier, `gf_product`.
const PRODUCT_LATENCY: usize = 2;

/// The architecture of one encoder and one decoder.
#[derive(Debug, Clone)]
pub struct Plan {
    pub(crate) spec: Spec,
    pub(crate) name: String,
    pub(crate) encoder: Encoder,
    pub(crate) decoder: Decoder,
    pub(crate) shell: Shell,
}

impl Plan {
    /// Plans the cores. Without a `name`, one is made from the code.
    pub fn new(spec: &Spec, name: Option<&str>) -> Result<Self, RequestError> {
        let name = name.map_or_else(|| name::default_for(spec), str::to_owned);
        name::check(&name)?;
        let parity = spec.code.parity();
        if parity > MOST_PARITY {
            return Err(RequestError::TooMuchParity {
                parity,
                limit: MOST_PARITY,
            });
        }
        let weights = spec.code.n() * parity;
        if spec.family() == Family::Grs && weights > MOST_WEIGHTS {
            return Err(RequestError::TooManyWeights {
                weights,
                limit: MOST_WEIGHTS,
            });
        }
        Columns::check(spec)?;
        let decoder = Decoder::new(spec);
        Ok(Self {
            spec: spec.clone(),
            name,
            encoder: Encoder::new(spec),
            shell: Shell::new(spec, &decoder),
            decoder,
        })
    }

    /// The request that was planned.
    pub fn spec(&self) -> &Spec {
        &self.spec
    }

    /// The prefix of every module and file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The ports of its tops.
    pub fn ports(&self) -> Ports {
        Ports::new(&self.spec)
    }

    /// The bits of a beat in the decoder's buffer.
    pub(crate) fn buffer_width(&self) -> usize {
        let symbols = self.decoder.spec.lanes * self.decoder.columns.groups * self.shell.forms();
        symbols * self.spec.code.field().m() as usize
    }

    /// The network or the table that is the module `block`.
    pub(crate) fn weights(&self, block: &str) -> Option<Weights> {
        let (encoder, decoder) = (&self.encoder, &self.decoder);
        let chien = decoder
            .search
            .iter()
            .flat_map(|(chien, _)| chien.networks());
        let mut weights = chien
            .chain(&encoder.feed)
            .chain([&decoder.syndromes.network]);
        let variable = encoder.variable.iter();
        let locators = match &decoder.locators {
            Locators::Stepped { network, .. } => Some(network),
            Locators::Listed(_) => None,
        };
        let mut networks = (encoder.feedback.iter())
            .chain(encoder.carries.iter().flatten().flatten())
            .chain(variable.flat_map(|v| v.networks.iter().chain(&v.conversions).flatten()))
            .chain(
                decoder
                    .search
                    .iter()
                    .flat_map(|(_, forney)| &forney.to_wire),
            )
            .chain(decoder.extension.iter().flat_map(|e| [&e.sum, &e.value]))
            .chain(decoder.columns.powers.iter().flat_map(|p| &p.to_field))
            .chain(decoder.rank.iter().flat_map(|rank| &rank.networks))
            .chain(&decoder.tail)
            .chain(locators)
            .chain(&decoder.linear_maps);
        let fixed = networks.find(|network: &&Network| network.block == block);
        let fixed = fixed.cloned().map(Weights::Fixed);
        fixed.or_else(|| weights.find(|weights| weights.block() == block).cloned())
    }
}

/// How a core's input is cut into frames.
#[derive(Debug, Clone)]
pub(crate) struct Framing {
    /// Beats that a frame has on the input port.
    pub beats: usize,
    /// Clocks that a frame takes. After its beats the port is closed.
    pub steps: usize,
    /// Lanes in use in the last beat.
    pub last_lanes: usize,
}

impl Framing {
    fn new(symbols: usize, lanes: usize, least_steps: usize) -> Self {
        let beats = symbols.div_ceil(lanes);
        Self {
            beats,
            steps: beats.max(least_steps),
            last_lanes: symbols - (beats - 1) * lanes,
        }
    }
}

/// Whether the core is so wide that its wires, more than its logic, would set the clock. It then
/// gets more registers, unless latency comes first: with `--fold 1`, or a frame in a beat.
fn spans_the_chip(spec: &Spec) -> bool {
    let bits = spec.lanes * spec.code.field().m() as usize;
    bits > WIDEST_NEAR_BEAT && spec.beats() > 1 && spec.fold != Fold::Cells(1)
}

/// A non-zero field constant, with the power of α that it is.
#[derive(Debug, Clone)]
pub(crate) struct Constant {
    pub value: Symbol,
    pub exponent: usize,
}

impl Constant {
    fn new(field: &Field, value: Symbol) -> Self {
        Self {
            value,
            exponent: field.log(value).unwrap_or_default(),
        }
    }
}

/// The bits that hold any number up to `largest`; at least one.
pub(crate) fn bits_for(largest: usize) -> usize {
    largest.max(1).ilog2() as usize + 1
}
