//! Any request as an encoder and a decoder of frames, whether or not it has hardware.

use rsforge_codec::{Batch, Decoded, Decoder, Instructions, Method, Packed, SoftwareCodec, Symbol};

use crate::spec::{Software, joint_promise};
use crate::{Algorithm, Family, Link, Options, Output, RequestError, Spec};

/// The encoder and the decoder that [`Options`] name, without the checks of a
/// [`Codec`](crate::Codec) and in place, for loops that make their own frames.
///
/// Sizes and indices count symbols as a file has them. In a slice, each symbol is
/// [`symbol_degree`](Self::symbol_degree) coordinates in a row. Methods panic on a frame that
/// does not fit the code.
///
/// ```
/// use rsforge_rtl::{Model, Options};
///
/// let mut options = Options::default();
/// (options.prime, options.n, options.k) = (Some(17), Some(16), Some(4));
/// let model = Model::new(options)?;
/// let sent = model.encode(&[1, 2, 3, 16], model.parity());
/// let mut frame = sent.clone();
/// frame[0] = 9;
/// assert_eq!(model.decode(&mut frame, &[], model.parity()).corrected, [Some(1)]);
/// assert_eq!(frame, sent);
/// # Ok::<(), rsforge_rtl::RequestError>(())
/// ```
#[derive(Debug, Clone)]
pub struct Model {
    engine: Engine,
    family: Family,
    algorithm: Algorithm,
    output: Output,
    n: usize,
    k: usize,
    field_size: usize,
    puncture: usize,
    codewords: usize,
    symbol_degree: usize,
}

#[derive(Debug, Clone)]
enum Engine {
    /// The model that the cores are held to.
    Core(Box<Spec>),
    Software(Box<SoftwareCodec>),
}

impl From<Spec> for Model {
    fn from(spec: Spec) -> Self {
        Self {
            family: spec.family(),
            algorithm: spec.algorithm,
            output: spec.output,
            n: spec.code.n(),
            k: spec.code.k(),
            field_size: usize::from(spec.code.largest_symbol()) + 1,
            puncture: spec.puncture,
            codewords: spec.codewords(),
            symbol_degree: spec.symbol_degree,
            engine: Engine::Core(Box::new(spec)),
        }
    }
}

impl Model {
    /// Applies the preset and the defaults, and checks the result.
    pub fn new(options: Options) -> Result<Self, RequestError> {
        if options.model_only().is_none() || options.link.unwrap_or_default() != Link::None {
            return Spec::new(options).map(Self::from);
        }
        let (options, _) = options.with_preset()?;
        let software = Software::new(&options)?;
        Ok(Self {
            engine: Engine::Software(Box::new(software.codec)),
            family: options.family.unwrap_or_default(),
            algorithm: options.algorithm.unwrap_or_default(),
            output: options.output.unwrap_or_default(),
            n: software.n,
            k: software.k,
            field_size: software.field_size,
            puncture: software.puncture,
            codewords: software.codewords,
            symbol_degree: software.symbol_degree,
        })
    }

    /// The message, followed by what is sent of `parity` check symbols for each codeword.
    pub fn encode(&self, message: &[Symbol], parity: usize) -> Vec<Symbol> {
        match &self.engine {
            Engine::Core(spec) => spec.frames().encode(message, parity),
            Engine::Software(codec) => {
                assert_eq!(parity, self.parity(), "the parity is fixed");
                codec.encode(message)
            }
        }
    }

    /// Corrects a frame whose symbols at the different indices `erased` are erasures. If any of
    /// its codewords cannot be corrected, all of it stays as it is.
    pub fn decode(&self, frame: &mut [Symbol], erased: &[usize], parity: usize) -> Decoded {
        // Coordinates are decoded together, so the first stands for all.
        let erased: Vec<usize> = erased.iter().map(|i| i * self.symbol_degree).collect();
        match &self.engine {
            Engine::Core(spec) => spec.frames().decode(frame, &erased, parity).into(),
            Engine::Software(codec) => {
                assert_eq!(parity, self.parity(), "the parity is fixed");
                codec.decode(frame, &erased)
            }
        }
    }

    /// The fast model of the longest frames with all their parity, if this code has one.
    pub fn batch(&self, instructions: Instructions) -> Option<Batch> {
        match &self.engine {
            Engine::Core(spec) if spec.symbol_degree == 1 => {
                Batch::new(spec.frames(), instructions)
            }
            _ => None,
        }
    }

    /// The fast model of a binary code, if its frames are single codewords.
    pub fn packed(&self) -> Option<&Packed> {
        match &self.engine {
            Engine::Core(spec) if spec.interleave == 1 => spec.code.packed(),
            _ => None,
        }
    }

    /// If it decodes a frame's words together, or a word with its powers: the chance that it fails on
    /// `weight` columns of random errors, or in the rank metric on that rank.
    pub fn joint_failure(&self, weight: usize) -> Option<f64> {
        if let Engine::Core(spec) = &self.engine {
            return Some(spec.joint()?.failure(self.puncture, weight));
        }
        let (q, rows) = (self.field_size as f64, self.codewords * self.symbol_degree);
        Some((self.method()?).failure(q, self.n, self.k, rows, self.puncture, weight))
    }

    /// The symbols that are sent of the longest frame.
    pub fn frame_symbols(&self) -> usize {
        (self.n - self.puncture) * self.codewords
    }

    /// The message symbols among them.
    pub fn message_symbols(&self) -> usize {
        self.k * self.codewords
    }

    /// The symbols that `parity` check symbols in each codeword add to a frame.
    pub fn sent_parity(&self, parity: usize) -> usize {
        match &self.engine {
            Engine::Core(spec) => spec.frames().sent_parity(parity) / self.symbol_degree,
            Engine::Software(_) => self.frame_symbols() - self.message_symbols(),
        }
    }

    /// A codeword's check symbols, n − k. With a variable parity it may have fewer.
    pub fn parity(&self) -> usize {
        self.n - self.k
    }

    /// The numbers of them that a frame may have, rising.
    pub fn parities(&self) -> Vec<usize> {
        match &self.engine {
            Engine::Core(spec) => spec.parities(),
            Engine::Software(_) => vec![self.parity()],
        }
    }

    /// Those of them that are not sent.
    pub fn puncture(&self) -> usize {
        self.puncture
    }

    /// Codewords a frame.
    pub fn codewords(&self) -> usize {
        self.codewords
    }

    /// A coordinate is a number below this: 2^m, the prime, or 2 in a binary code.
    pub fn field_size(&self) -> usize {
        self.field_size
    }

    /// The coordinates of a symbol.
    pub fn symbol_degree(&self) -> usize {
        self.symbol_degree
    }

    /// Whether a frame's codewords may be shorter than n.
    pub fn variable_length(&self) -> bool {
        matches!(&self.engine, Engine::Core(spec) if spec.variable_length)
    }

    /// Whether each frame chooses its number of check symbols.
    pub fn variable_parity(&self) -> bool {
        matches!(&self.engine, Engine::Core(spec) if spec.variable_parity)
    }

    /// What the decoder emits.
    pub fn output(&self) -> Output {
        self.output
    }

    /// The kind of code.
    pub fn family(&self) -> Family {
        self.family
    }

    /// Whether the weight of an error is its rank over GF(2), and not its number of symbols.
    pub fn has_rank_metric(&self) -> bool {
        self.family.definition().has_rank_metric()
    }

    /// The decoder's name.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// The least distance between two codewords as they are sent, with `parity` check symbols.
    pub fn distance(&self, parity: usize) -> usize {
        let whole = match &self.engine {
            Engine::Core(spec) => spec.code.distance_with(parity),
            Engine::Software(_) => parity + 1,
        };
        whole - self.puncture
    }

    /// The most errors that it can correct in a codeword with all its parity, if not always.
    pub fn radius(&self) -> usize {
        match &self.engine {
            Engine::Core(spec) => spec.radius(),
            Engine::Software(codec) => codec.radius(0),
        }
    }

    /// Whether [`decode`](Self::decode) lists all codewords within the radius.
    pub fn lists(&self) -> bool {
        matches!(&self.engine, Engine::Software(codec) if matches!(codec.decoder(), Decoder::GuruswamiSudan(_)))
    }

    /// What it does with no erasures, as in `corrects t = 8 bad columns always, and mostly up to
    /// 12`. `None` if it decodes each codeword exactly up to half the distance.
    pub fn promise_past_half(&self) -> Option<String> {
        let (t, radius) = ((self.distance(self.parity()) - 1) / 2, self.radius());
        if self.lists() {
            return Some(format!(
                "takes the nearest codeword within {radius} errors, unless another is as near"
            ));
        }
        Some(joint_promise(
            self.method()?,
            self.has_rank_metric(),
            self.codewords,
            t,
            radius,
        ))
    }

    fn method(&self) -> Option<Method> {
        match &self.engine {
            Engine::Core(spec) => Some(spec.joint()?.method()),
            Engine::Software(codec) => codec.decoder().method(),
        }
    }
}

// Simulations share one model among their threads.
const _: () = {
    const fn is_shared<T: Send + Sync>() {}
    is_shared::<Model>();
};
