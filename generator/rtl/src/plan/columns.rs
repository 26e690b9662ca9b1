//! How the columns of a frame meet its beats, when its words are decoded together as they come.

use rsforge_codec::{Basis, Method, Symbol};

use super::{Constant, PRODUCT_LATENCY};
use crate::network::Network;
use crate::{RequestError, Spec};

/// For a decoder of one word at a time, all these numbers are 1.
#[derive(Debug, Clone)]
pub struct Columns {
    /// The symbols that a beat has of each of its columns.
    pub groups: usize,
    /// The beats that a column takes.
    pub ways: usize,
    /// The words that make a codeword.
    pub symbol_degree: usize,
    pub powers: Option<Powers>,
    /// Turns the quotient of two Chien terms at the last column into the extension's error.
    pub extension: Option<Constant>,
}

/// The block that raises a word to its powers.
#[derive(Debug, Clone)]
pub struct Powers {
    pub order: usize,
    /// For each beat, a weight for each lane.
    pub weights: Vec<Vec<Symbol>>,
    pub to_field: Option<Network>,
    pub latency: usize,
}

impl Columns {
    /// Refuses what the model has and these blocks have not.
    pub fn check(spec: &Spec) -> Result<(), RequestError> {
        let Some(joint) = spec.joint() else {
            return Ok(());
        };
        let (lanes, depth) = (spec.port_lanes(), spec.codewords());
        if !lanes.is_multiple_of(depth) && !depth.is_multiple_of(lanes) {
            return Err(RequestError::UnevenLanes {
                algorithm: spec.algorithm,
                lanes,
                depth,
            });
        }
        if joint.method() == Method::Gauss && (spec.erasures || spec.puncture > 0) {
            return Err(RequestError::Conflict {
                first: "--algorithm gauss",
                second: if spec.erasures {
                    "--erasures"
                } else {
                    "--puncture"
                },
                reason: "its array takes no erased columns, where multi-sequence and the model do",
            });
        }
        Ok(())
    }

    /// `inner` is the request for one word of `spec`'s frames.
    pub fn new(spec: &Spec, inner: &Spec, origin: usize) -> Self {
        let (code, field) = (&inner.code, inner.code.field());
        let words = spec.joint().map_or(1, |joint| joint.rows());
        let groups = words.min(spec.lanes);
        let scale = || {
            let steps = field.pow(code.root(0), ((inner.beats() - 1) * inner.lanes) as i64);
            let weight = code.check(0, code.n() - 1, origin);
            Constant::new(field, field.inv(field.mul(steps, weight)))
        };
        Self {
            groups,
            ways: words / groups,
            symbol_degree: spec.symbol_degree,
            powers: Powers::new(inner, origin),
            extension: (spec.joint.is_some() && code.located() < code.n()).then(scale),
        }
    }

    pub fn words(&self) -> usize {
        self.groups * self.ways
    }

    pub fn codewords(&self) -> usize {
        self.words() / self.symbol_degree
    }

    /// Clocks from a beat to the symbols whose syndromes are wanted.
    pub fn latency(&self) -> usize {
        self.powers.as_ref().map_or(0, |powers| powers.latency)
    }
}

impl Powers {
    fn new(spec: &Spec, origin: usize) -> Option<Self> {
        let (code, joint) = (&spec.code, spec.joint()?);
        let Method::Power(order @ 2..) = joint.method() else {
            return None;
        };
        let mut weights: Vec<Symbol> = (0..spec.padded_symbols())
            .map(|index| joint.power_weight(index, origin))
            .collect();
        weights.resize(spec.beats() * spec.lanes, 0);
        let to_field = (code.params().basis == Basis::Dual).then(|| {
            let about = "y is x, which is in the dual basis of CCSDS, in the conventional one.";
            let block = "conventional_net".to_owned();
            Network::unary(block, about.to_owned(), code.field().m(), &|x| {
                code.to_field(x)
            })
        });
        Some(Self {
            order,
            weights: weights.chunks(spec.lanes).map(<[_]>::to_vec).collect(),
            to_field,
            latency: 1 + PRODUCT_LATENCY * order,
        })
    }
}
