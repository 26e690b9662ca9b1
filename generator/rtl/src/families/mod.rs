//! The kinds of code. A family is one folder: it checks its options, describes its code, and wires
//! the blocks of its decoder. [`Family::definition`] registers it.

pub mod bch;
mod ext5;
mod gabidulin;
mod generalized;
mod joint;
mod reed_solomon;
pub mod trailing_zeros;
mod word;

use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use rsforge_codec::{Code, CodeParams, Symbol};

use crate::blocks::key_equation::Solved;
use crate::blocks::syndromes::Sums;
use crate::graph::{Graph, Trace};
use crate::spec::{Conflict, Given};
use crate::stream::{Beats, Found};
use crate::word::{SymbolSolver, WordSolver};
use crate::{Family, Options, RequestError, Spec};

impl Family {
    pub(crate) fn definition(self) -> &'static dyn Definition {
        match self {
            Self::Rs => &reed_solomon::ReedSolomon,
            Self::Grs => &generalized::Generalized,
            Self::Ext5 => &ext5::FiveTimesExtended,
            Self::Gabidulin => &gabidulin::Gabidulin,
            Self::Bch => &bch::Bch,
        }
    }
}

/// All that the rest of rsforge asks of a family.
pub trait Definition {
    /// The options that it cannot take.
    fn conflicts(&self, _: &Given) -> Vec<Conflict> {
        Vec::new()
    }

    /// Those of `--locators` and `--multipliers` that it takes.
    fn lists(&self) -> &'static [&'static str] {
        &[]
    }

    /// The code's size and kind. The field, the roots and the basis are then set over them.
    fn params(&self, options: &Options) -> Result<CodeParams, RequestError>;

    /// Sets the options that only it knows to those that give `code`.
    fn resolve(&self, _code: &Code, _options: &mut Options) {}

    /// Sets `defaults` to what it would take if the `resolved` options were left out.
    fn imply(&self, resolved: &Options, defaults: &mut Options);

    /// Refuses what the model has and the hardware has not.
    fn check_hardware(&self, spec: &Spec) -> Result<(), RequestError> {
        reed_solomon::check_algorithm(spec)?;
        joint::check(spec)
    }

    /// As in `extended RS`.
    fn title(&self, spec: &Spec) -> &'static str;

    /// The data sheet's rows that define the code.
    fn about_code(&self, spec: &Spec) -> Vec<(&'static str, String)>;

    /// A paragraph that defines the syndromes, if symbol `origin` has the locator 1.
    fn about_syndromes(&self, spec: &Spec, origin: usize) -> String;

    /// Whether its symbols are single bits, so that it takes the options of such codes.
    fn is_binary(&self) -> bool {
        false
    }

    /// Whether the parity is the remainder of a division by a generator polynomial.
    fn has_generator(&self, _: &Spec) -> bool {
        false
    }

    /// Whether it has [word cores](crate::word).
    fn has_word_cores(&self) -> bool {
        false
    }

    /// What finds the errors in those.
    fn word_solver(&self) -> &'static dyn WordSolver {
        &SymbolSolver
    }

    /// Whether the weight of an error is its rank over GF(2), and not its number of symbols.
    fn has_rank_metric(&self) -> bool {
        false
    }

    /// Whether its decoder takes an interleaved frame as it comes, and not a codeword at a time.
    fn takes_whole_frames(&self, spec: &Spec) -> bool {
        spec.joint().is_some()
    }

    /// Adds the blocks from the `beats` of a word to their corrections.
    fn decoder(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding;
}

/// A family's part of a decoder.
#[derive(Debug, Clone)]
pub struct Decoding {
    pub found: Found,
    pub model: Arc<dyn Predict>,
    /// The syndromes are those of this code, with the locator 1 at `origin`.
    pub code: Code,
    pub origin: usize,
    pub sums: Sums,
    pub solved: Solved,
    /// If its period is longer than a word: the words before and behind saying so.
    pub slowness: (String, String),
    /// Where else it differs from what its user may expect.
    pub notes: Vec<String>,
}

/// The bit-accurate model of those blocks.
pub trait Predict: Debug + Send + Sync + RefUnwindSafe {
    /// Also records what each of their probes shows.
    fn predict(&self, word: &Word, trace: &mut Trace) -> Outcome;
}

/// A word as they get it: a codeword, or a frame whose codewords are decoded together.
pub struct Word {
    /// With any padding.
    pub symbols: Vec<Symbol>,
    /// The indices that are flagged, rising.
    pub erased: Vec<usize>,
    /// How many symbols are not padding.
    pub sent: usize,
    pub parity: usize,
    /// Its frame is bad, whatever it holds.
    pub bad: bool,
}

pub struct Outcome {
    /// What is to be added to the word.
    pub errors: Vec<Symbol>,
    /// Each codeword's count of changes, unless it fails.
    pub counts: Vec<Option<usize>>,
}
