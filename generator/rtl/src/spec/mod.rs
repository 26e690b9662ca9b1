//! A request, checked once. Everything behind a [`Spec`] relies on it being valid.

mod code;
mod conflicts;
mod extras;
mod flags;
mod frame;
mod generator;
mod interface;
mod joint;
mod line;
mod options;
mod presets;
mod software;
mod spelling;

pub(crate) use code::{WIDEST, default_m, numbers, sized, symbols};
pub(crate) use conflicts::{Conflict, Given};
pub(crate) use extras::Extras;
pub(crate) use joint::promise as joint_promise;
pub(crate) use line::Line;
pub use options::{
    Algorithm, Basis, BitOrder, Extended, Family, Fold, Interface, Link, Markers, OnFailure,
    Options, Output, ParityMask, Randomizer, Reset, Status, ZeroFill,
};
pub use presets::{Preset, nearest};
use rsforge_codec::{Code, Frames, Joint, Method, Symbol};
pub(crate) use software::Software;
pub use spelling::{parse_number, parse_polynomial};

use crate::RequestError;
use crate::families::Definition;
use crate::families::trailing_zeros::TrailingZeros;

/// Bits a beat, up to which a core's wires stay short.
const WIDEST_NEAR_BEAT: usize = 64;
const DEEPEST_INTERLEAVE: usize = 64;
/// The cells of the textbook array for the largest code that hardware takes.
const LARGEST_FOLD: u32 = 385;

/// A code, and the options of its cores.
///
/// Its sizes count elements of GF(2^m). With a symbol degree of E, a symbol on a port or in a file
/// is E of those, so that a lane counts E times, and a codeword as E interleaved ones.
#[derive(Debug, Clone)]
pub struct Spec {
    pub(crate) code: Code,
    /// If trailing zeros make `code` a generalized one: the code with the same roots.
    pub(crate) with_leading_zeros: Option<Code>,
    pub(crate) zero_fill: ZeroFill,
    /// Whether g(x) was given, and not its roots.
    pub(crate) is_named_by_generator: bool,
    pub(crate) family: Family,
    pub(crate) preset: Option<&'static Preset>,
    pub(crate) interface: Interface,
    pub(crate) stages: usize,
    /// Of a word core, all symbols of a frame.
    pub(crate) lanes: usize,
    pub(crate) fold: Fold,
    pub(crate) output: Output,
    pub(crate) on_failure: OnFailure,
    pub(crate) reset: Reset,
    pub(crate) byte_align: bool,
    pub(crate) bit_order: BitOrder,
    pub(crate) basis: Basis,
    pub(crate) extended: Extended,
    pub(crate) puncture: usize,
    pub(crate) interleave: usize,
    pub(crate) variable_length: bool,
    /// No frame takes less time than one of this many symbols a codeword.
    pub(crate) min_length: usize,
    pub(crate) variable_parity: bool,
    pub(crate) erasures: bool,
    pub(crate) algorithm: Algorithm,
    pub(crate) symbol_degree: usize,
    pub(crate) joint: Option<Joint>,
    pub(crate) extras: Extras,
    pub(crate) line: Option<Line>,
}

impl Options {
    /// These options over those of their preset.
    pub(crate) fn with_preset(self) -> Result<(Self, Option<&'static Preset>), RequestError> {
        let preset = self.preset.as_deref().map(Preset::named).transpose()?;
        let mut base = preset.map_or_else(Self::default, |own| own.options_for(&self));
        if self.generator.is_some() {
            (base.first_root, base.root_step) = (None, None);
        }
        Ok((self.over(base), preset))
    }

    /// The flag that has no hardware, if there is one.
    pub(crate) fn model_only(&self) -> Option<String> {
        let algorithm = self.algorithm.filter(|a| !a.has_hardware());
        (self.prime.map(|_| "--prime".to_owned()))
            .or(algorithm.map(|algorithm| format!("--algorithm {algorithm}")))
    }
}

impl Spec {
    /// Applies the preset and the defaults, and checks the result.
    pub fn new(options: Options) -> Result<Self, RequestError> {
        let (options, preset) = options.with_preset()?;
        line::check(&options)?;
        if let Some(option) = options.model_only() {
            return Err(RequestError::ModelOnly { option });
        }
        conflicts::check(&options)?;
        let (code, with_leading_zeros) = code::sent(&options, code::params(&options)?)?;
        let puncture = frame::puncture(&options, code.parity())?;
        let interleave = frame::interleave(&options)?;
        let symbol_degree = joint::symbol_degree(&options, code.field().m(), interleave)?;
        let algorithm = options
            .algorithm
            .unwrap_or(Algorithm::default_for(symbol_degree));
        let joint = joint::decoder(&options, algorithm, &code, interleave * symbol_degree)?;
        let n = (code.n() - puncture) * interleave;
        let line = Line::new(&options, &code, n)?;
        let options = line.map_or(Ok(options.clone()), |own| own.complete(options, &code, n))?;
        let lanes = interface::lanes(&options, &code, n, symbol_degree)?;
        let stages = interface::stages(&options)?;
        let min_length = frame::min_length(&options, code.n())?;
        let fold = options.fold.unwrap_or_default();
        if let Fold::Cells(fold) = fold
            && !(1..=LARGEST_FOLD).contains(&fold)
        {
            return Err(RequestError::Fold {
                fold,
                most: LARGEST_FOLD,
            });
        }
        Ok(Self {
            code,
            with_leading_zeros,
            zero_fill: options.zero_fill.unwrap_or_default(),
            is_named_by_generator: options.generator.is_some(),
            family: options.family.unwrap_or_default(),
            preset,
            interface: options.interface.unwrap_or_default(),
            stages,
            min_length,
            lanes: lanes * symbol_degree,
            fold,
            output: options.output.unwrap_or_default(),
            on_failure: options.on_failure.unwrap_or_default(),
            reset: options.reset.unwrap_or_default(),
            byte_align: options.byte_align.unwrap_or(false),
            bit_order: options.bit_order.unwrap_or_default(),
            basis: options.basis.unwrap_or_default(),
            extended: options.extended.unwrap_or_default(),
            puncture,
            interleave: interleave * symbol_degree,
            variable_length: options.variable_length.unwrap_or(false),
            variable_parity: options.variable_parity.unwrap_or(false),
            erasures: options.erasures.unwrap_or(false),
            algorithm,
            symbol_degree,
            joint,
            extras: Extras::new(&options)?,
            line,
        })
    }

    /// The model of the code.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The model of its frames.
    pub fn frames(&self) -> Frames<'_> {
        let mut frames = Frames::new(&self.code);
        (frames.interleave, frames.puncture) = (self.interleave, self.puncture);
        (frames.joint, frames.symbol_degree) = (self.joint.as_ref(), self.symbol_degree);
        if self.algorithm == Algorithm::Euclid {
            frames.algorithm = rsforge_codec::Algorithm::Euclid;
        }
        frames
    }

    /// The kind of code.
    pub fn family(&self) -> Family {
        self.family
    }

    pub(crate) fn definition(&self) -> &'static dyn Definition {
        match self.with_leading_zeros {
            Some(_) => &TrailingZeros,
            None => self.family.definition(),
        }
    }

    /// The code whose parameters are those of the options.
    pub(crate) fn named_code(&self) -> &Code {
        self.with_leading_zeros.as_ref().unwrap_or(&self.code)
    }

    /// g(x), highest coefficient first, if the family is Reed–Solomon or BCH.
    pub fn generator(&self) -> Option<Vec<Symbol>> {
        self.named_code().generator()
    }

    /// Whether the core is so wide that its wires, more than its logic, would set the clock. It then
    /// gets more registers, unless latency comes first: with `--fold 1`, or a frame in a beat.
    pub(crate) fn spans_the_chip(&self) -> bool {
        let bits = self.lanes * self.element_bits();
        bits > WIDEST_NEAR_BEAT && self.least_beats() > 1 && self.fold != Fold::Cells(1)
    }

    /// The code in a few words, as in `RS(204,188) over GF(2^8)`.
    pub fn title(&self) -> String {
        let (family, code) = (self.definition().title(self), &self.code);
        let field = match (code.field().m(), self.symbol_degree) {
            (m, 1) => format!("2^{m}"),
            (m, degree) => format!("(2^{m})^{degree}"),
        };
        format!("{family}({},{}) over GF({field})", code.n(), code.k())
    }

    /// The errors that can be corrected in a codeword with all the parity that is sent.
    pub fn t(&self) -> usize {
        (self.code.distance() - 1 - self.puncture) / 2
    }

    /// What its decoder does, as in `corrects up to t = 8 symbols`.
    pub fn promise(&self) -> String {
        if let Some(promise) = self.joint_promise() {
            return promise;
        }
        let most = self.code.distance() - 1 - self.puncture;
        let each = if self.interleave > 1 {
            " in each codeword"
        } else {
            ""
        };
        let by_rank = self.code.has_rank_metric();
        match self.t() {
            _ if self.erasures && by_rank => {
                format!("corrects rank e beside x erasures{each} if 2e + x <= {most}")
            }
            0 if by_rank => format!("detects an error of rank 1{each}"),
            t if by_rank => format!("corrects errors up to rank t = {t}{each}"),
            _ if self.erasures => {
                format!("corrects e errors and x erasures{each} if 2e + x <= {most}")
            }
            0 => format!("detects a wrong symbol{each}"),
            t if self.code.checks_weight() => {
                format!("corrects up to t = {t} bits{each}, and detects {}", t + 1)
            }
            t => format!("corrects up to t = {t} {}s{each}", self.symbol_noun()),
        }
    }

    /// Whether a symbol is one bit.
    pub fn is_binary(&self) -> bool {
        self.code.symbol_bits() == 1
    }

    /// What a text calls one of its symbols.
    pub(crate) fn symbol_noun(&self) -> &'static str {
        if self.is_binary() { "bit" } else { "symbol" }
    }

    /// The symbols that are sent of the longest frame.
    pub fn frame_symbols(&self) -> usize {
        (self.code.n() - self.puncture) * self.interleave
    }

    /// Codewords a frame.
    pub fn interleave(&self) -> usize {
        self.interleave
    }

    /// Whether a frame's codewords may be shorter than n.
    pub fn variable_length(&self) -> bool {
        self.variable_length
    }

    /// Whether each frame chooses its number of check symbols.
    pub fn variable_parity(&self) -> bool {
        self.variable_parity
    }

    /// Whether the decoder takes erasure flags.
    pub fn erasures(&self) -> bool {
        self.erasures
    }

    /// Whether frames differ in their length or their parity.
    pub(crate) fn is_variable(&self) -> bool {
        self.variable_length || self.variable_parity
    }

    /// The symbols of a codeword inside the decoder. One of variable length is padded, and the
    /// padding has to hold its punctured symbols too.
    pub(crate) fn padded_symbols(&self) -> usize {
        self.code.n()
            - if self.variable_length {
                0
            } else {
                self.puncture
            }
    }

    /// Those of them that the buffer gives out.
    pub(crate) fn output_symbols(&self) -> usize {
        match self.output {
            Output::Message => self.code.k(),
            Output::Codeword => self.padded_symbols(),
        }
    }

    /// The beats that a padded codeword takes.
    pub(crate) fn beats(&self) -> usize {
        self.padded_symbols().div_ceil(self.lanes)
    }

    /// The fewest beats that a codeword takes inside the decoder.
    pub fn least_beats(&self) -> usize {
        match self.min_length < self.code.n() {
            true => self.min_length.div_ceil(self.lanes),
            false => self.beats(),
        }
    }

    /// Whether the tops take a whole frame with no handshake.
    pub fn is_word(&self) -> bool {
        self.interface == Interface::Word
    }

    /// The pipeline stages of such tops.
    pub fn stages(&self) -> usize {
        self.stages
    }

    /// Symbols a clock.
    pub fn lanes(&self) -> usize {
        self.lanes
    }

    /// What the decoder emits.
    pub fn output(&self) -> Output {
        self.output
    }

    /// What becomes of a frame that cannot be corrected.
    pub fn on_failure(&self) -> OnFailure {
        self.on_failure
    }

    /// The kind of reset port.
    pub fn reset(&self) -> Reset {
        self.reset
    }

    /// Every option, with its default filled in. They give this spec again.
    pub fn options(&self) -> Options {
        let params = self.named_code().params();
        let generator = self.generator().filter(|_| self.is_named_by_generator);
        let mut options = Options {
            preset: self.preset.map(|preset| preset.name.to_owned()),
            family: Some(self.family()),
            n: Some(params.n as u32),
            k: Some(params.k as u32),
            t: None,
            m: Some(params.m),
            field_poly: Some(params.field_poly),
            alpha: Some(params.alpha),
            generator: generator.and_then(|coefficients| numbers(&coefficients)),
            zero_fill: Some(self.zero_fill),
            first_root: Some(params.first_root),
            root_step: Some(params.root_step),
            basis: Some(self.basis),
            extended: Some(self.extended),
            overall_parity: Some(false),
            parity_mask: Some(ParityMask::None),
            prime: None,
            locators: None,
            multipliers: None,
            symbol_degree: Some(self.symbol_degree as u32),
            puncture: Some(self.puncture as u32),
            interleave: Some(self.codewords() as u32),
            variable_length: Some(self.variable_length),
            variable_parity: Some(self.variable_parity),
            erasures: Some(self.erasures),
            algorithm: Some(self.algorithm),
            powers: match self.joint.as_ref().map(Joint::method) {
                Some(Method::Power(order)) => Some(order as u32),
                _ => None,
            },
            radius: None,
            interface: Some(self.interface),
            stages: Some(self.stages as u32),
            min_length: self.variable_length.then_some(self.min_length as u32),
            lanes: Some(self.port_lanes() as u32),
            fold: Some(self.fold),
            output: Some(self.output),
            on_failure: Some(self.on_failure),
            reset: Some(self.reset),
            byte_align: Some(self.byte_align),
            bit_order: Some(self.bit_order),
            sideband: Some(self.extras.sideband as u32),
            status: Some(self.extras.status.clone()),
            bypass: Some(self.extras.bypass),
            monitor: Some(self.extras.monitor.is_some()),
            monitor_bits: self.extras.monitor.map(|bits| bits as u32),
            ..self.line.map_or_else(Options::default, Line::options)
        };
        self.definition().resolve(&self.code, &mut options);
        options
    }

    /// Whether an option has changed the code of the preset.
    pub fn departs_from_preset(&self) -> bool {
        (self.preset).is_some_and(|preset| !preset.has_code_of(&self.options()))
    }
}
