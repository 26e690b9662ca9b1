//! A module in its place: its connections, and what the other files say of it.

use std::sync::Arc;

use rsforge_codec::Symbol;

use super::{Connected, Constant, Module, Signal};

/// Ports by their names, each with its signal.
pub type Pins = Vec<(&'static str, Signal)>;

/// Writes [`Pins`] as `pins![port = signal, ...]`.
macro_rules! pins {
    ($($port:ident = $signal:expr),* $(,)?) => {
        vec![$((stringify!($port), $crate::graph::Signal::clone(&$signal))),*]
    };
}
pub(crate) use pins;

/// Where a box stands in the block diagram.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Row {
    /// The beats' own way, which the output can stall.
    Stream,
    /// From the beats to their errors.
    Arithmetic,
    Beside,
}

#[derive(Debug, Clone)]
pub struct Instance {
    pub name: String,
    pub module: Arc<dyn Module>,
    /// Without the clock and the reset.
    pub inputs: Pins,
    pub outputs: Pins,
    /// If the block diagram shows it: a few words for its box.
    pub caption: Option<(Row, String)>,
    /// Each constant multiplier inside by its path, with what the code asks it to multiply by.
    pub factors: Vec<(String, Vec<Symbol>)>,
    /// Each RAM inside by its path, with its words and their bits.
    pub rams: Vec<(String, usize, usize)>,
    /// Synthesis is not to merge it with the logic around it.
    pub is_kept_apart: bool,
}

impl Instance {
    pub(super) fn new(name: String, module: Arc<dyn Module>) -> Self {
        Self {
            name,
            module,
            inputs: Pins::new(),
            outputs: Pins::new(),
            caption: None,
            factors: Vec::new(),
            rams: Vec::new(),
            is_kept_apart: false,
        }
    }

    pub fn reads(&mut self, pins: Pins) -> &mut Self {
        self.inputs
            .extend(pins.into_iter().filter(|pin| pin.1.exists()));
        self
    }

    pub fn drives(&mut self, pins: Pins) -> &mut Self {
        self.outputs
            .extend(pins.into_iter().filter(|pin| pin.1.exists()));
        self
    }

    pub fn shown(&mut self, row: Row, caption: impl Into<String>) -> &mut Self {
        self.caption = Some((row, caption.into()));
        self
    }

    /// Tells the proofs what the `gf_scale` at `path` inside is to multiply by.
    pub fn scales(&mut self, path: &str, factors: &[Constant]) -> &mut Self {
        let factors = factors.iter().map(|factor| factor.value).collect();
        (self.factors).push((format!("{}.{path}", self.name), factors));
        self
    }

    pub fn stores(&mut self, path: &str, words: usize, bits: usize) -> &mut Self {
        (self.rams).push((format!("{}.{path}", self.name), words, bits));
        self
    }

    pub fn connected(&self) -> Connected {
        let pins = self.inputs.iter().chain(&self.outputs);
        Connected(pins.map(|pin| pin.0).collect())
    }
}
