//! Every decision about a core, as plain data. The Verilog and its figures both come from here.

mod buffer;
mod chien;
mod decoder;
mod encoder;
mod forney;
mod inverse;
mod solver;
mod syndromes;
mod verdict;

pub(crate) use chien::Chien;
pub(crate) use decoder::Decoder;
pub(crate) use encoder::Encoder;
pub(crate) use forney::Forney;
pub(crate) use inverse::Inverse;
use rsforge_codec::{Field, Symbol};
pub(crate) use solver::{Arrays, Solver};

use crate::network::Network;
use crate::{Fold, RequestError, Spec, name};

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
        Ok(Self {
            spec: spec.clone(),
            name,
            encoder: Encoder::new(spec),
            decoder: Decoder::new(spec),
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

    pub(crate) fn networks(&self) -> impl Iterator<Item = &Network> {
        let (encoder, decoder) = (&self.encoder, &self.decoder);
        let search = decoder.search.iter();
        (encoder.feedback.iter().chain(&encoder.feed))
            .chain([&decoder.syndromes.network])
            .chain(search.flat_map(|(chien, forney)| forney.to_wire.iter().chain([&chien.network])))
            .chain(&decoder.squarers)
    }

    /// Where the core differs from what its user may expect.
    pub fn notes(&self) -> Vec<String> {
        let Fold::Cells(asked) = self.spec.fold else {
            return Vec::new();
        };
        let mut notes = Vec::new();
        let (beats, cycles) = (self.decoder.framing.beats, self.decoder.framing.steps);
        if cycles > beats {
            notes.push(format!(
                "with --fold {asked} the decoder does not keep line rate: a frame takes {cycles} \
                 clocks instead of {beats}; --fold auto keeps it"
            ));
        }
        match &self.decoder.solver {
            Solver::Arrays(arrays) if arrays.fold != asked as usize => notes.push(format!(
                "the solver is folded by {}, which is as small as by {asked}, and faster",
                arrays.fold
            )),
            Solver::Arrays(_) => {}
            _ => {
                notes.push("this code only detects errors, so it has no solver to fold".to_owned())
            }
        }
        let automatic = Spec {
            fold: Fold::Auto,
            ..self.spec.clone()
        };
        if self.decoder.solver.iterates()
            && !Solver::new(&automatic, &self.decoder.inverse).iterates()
        {
            notes.push(
                "--fold auto would solve this code in closed form, with no array and no inverter in each lane".to_owned(),
            );
        }
        notes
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
    bits > WIDEST_NEAR_BEAT && spec.lanes < spec.code.n() && spec.fold != Fold::Cells(1)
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
