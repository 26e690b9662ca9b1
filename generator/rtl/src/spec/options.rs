//! What a user asks for, before any check. Flags, configs and manifests all come through here.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::parse_number;

/// What the builder takes for an option: a number as it is, so that a literal needs no suffix.
macro_rules! setter_type {
    (String) => { impl Into<String> };
    (Vec<$item:ty>) => { impl Into<Vec<$item>> };
    ($type:ident) => { $type };
}

/// Declares the options once, for their struct and for what goes through all of them.
macro_rules! options {
    ($($(#[$attribute:meta])* $key:ident: $type:ident $(<$item:ty>)?,)+) => {
        /// The options that name a core. Each is unset until a flag, a config or a preset gives it.
        #[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        #[non_exhaustive]
        pub struct Options {
            $($(#[$attribute])* #[serde(skip_serializing_if = "Option::is_none")] pub $key: Option<$type $(<$item>)?>,)+
        }

        impl Options {
            pub(super) const KEYS: &[&str] = &[$(stringify!($key)),+];

            /// These options, with the unset ones taken from `base`.
            #[must_use]
            pub fn over(self, base: Self) -> Self {
                Self { $($key: self.$key.or(base.$key),)+ }
            }
        }

        impl crate::Builder {
            $($(#[$attribute])* pub fn $key(mut self, $key: setter_type!($type $(<$item>)?)) -> Self {
                self.options.$key = Some($key.into());
                self
            })+
        }
    };
}

options! {
    /// A standard, which fills in the options that are left unset.
    preset: String,
    /// The kind of code.
    family: Family,
    /// Symbols a codeword.
    n: u32,
    /// Message symbols a codeword.
    k: u32,
    /// The wrong bits that a BCH code corrects.
    t: u32,
    /// The degree of the field: the bits of a symbol, except in a BCH code.
    m: u32,
    /// The field is that of this prime. Only the model takes it.
    prime: u32,
    /// The field polynomial, with its top bit.
    field_poly: u32,
    /// The primitive element α.
    alpha: u32,
    /// The roots are α^(root_step·(first_root + i)).
    first_root: u32,
    /// See `first_root`.
    root_step: u32,
    /// g(x), highest coefficient first, in place of those two.
    generator: Vec<u32>,
    /// Where a shortened code's unsent zeros stand.
    zero_fill: ZeroFill,
    /// The form of symbols on ports and in files.
    basis: Basis,
    /// The root at which the last symbol is the value of the others.
    extended: Extended,
    /// A BCH code has one more check bit, the sum of the others.
    overall_parity: bool,
    /// What is added to a BCH code's check bits.
    parity_mask: ParityMask,
    /// A generalized or a Gabidulin code's locators, in sending order.
    locators: Vec<u32>,
    /// Its multipliers.
    multipliers: Vec<u32>,
    /// Symbols are of the field of this degree over GF(2^m), where the locators stay.
    symbol_degree: u32,
    /// Parity symbols at a codeword's end that are not sent.
    puncture: u32,
    /// Codewords a frame.
    interleave: u32,
    /// A frame's codewords may be shorter than n.
    variable_length: bool,
    /// With that: a frame of this many symbols or more takes only its own beats.
    min_length: u32,
    /// Each frame chooses its number of check symbols.
    variable_parity: bool,
    /// The decoder takes erasure flags.
    erasures: bool,
    /// How the key equation is solved.
    algorithm: Algorithm,
    /// The order of power decoding, and of the modified Guruswami–Sudan decoder.
    powers: u32,
    /// The errors up to which the Guruswami–Sudan decoder lists codewords.
    radius: u32,
    /// The kind of ports.
    interface: Interface,
    /// The pipeline stages of a word core.
    stages: u32,
    /// Symbols a clock.
    lanes: u32,
    /// Key-equation cells that share one processing element.
    fold: Fold,
    /// What the decoder emits.
    output: Output,
    /// What becomes of a frame that cannot be corrected.
    on_failure: OnFailure,
    /// The kind of reset port.
    reset: Reset,
    /// Each lane of `tdata` is padded to whole bytes.
    byte_align: bool,
    /// For a BCH code: which end of each byte of `tdata` is first in time.
    bit_order: BitOrder,
    /// Bits of the user's own that travel with each beat.
    sideband: u32,
    /// The decoder's further status ports.
    status: Vec<Status>,
    /// The decoder has `cfg_correct`, with which a frame can leave uncorrected.
    bypass: bool,
    /// A third top counts the decoder's errors, behind AXI4-Lite.
    monitor: bool,
    /// The bits of each of its counters.
    monitor_bits: u32,
    /// What finds and makes frames in a bare stream of bits, around the codec.
    link: Link,
    /// Bits a beat of that stream.
    line_bits: u32,
    /// For CCSDS: the sequence that is added to each codeblock.
    randomizer: Randomizer,
    /// For CCSDS: the wrong bits that a sync marker may have.
    marker_errors: u32,
    /// For 64b/66b: the alignment markers.
    markers: Markers,
}

impl Options {
    /// The defaults that do not depend on the code.
    pub(super) fn defaults() -> Self {
        Self {
            family: Some(Family::default()),
            alpha: Some(2),
            zero_fill: Some(ZeroFill::default()),
            first_root: Some(0),
            root_step: Some(1),
            basis: Some(Basis::default()),
            extended: Some(Extended::default()),
            overall_parity: Some(false),
            parity_mask: Some(ParityMask::default()),
            symbol_degree: Some(1),
            puncture: Some(0),
            interleave: Some(1),
            variable_length: Some(false),
            variable_parity: Some(false),
            erasures: Some(false),
            algorithm: Some(Algorithm::default()),
            interface: Some(Interface::default()),
            stages: Some(0),
            lanes: Some(1),
            fold: Some(Fold::default()),
            output: Some(Output::default()),
            on_failure: Some(OnFailure::default()),
            reset: Some(Reset::default()),
            byte_align: Some(false),
            bit_order: Some(BitOrder::default()),
            sideband: Some(0),
            status: Some(Vec::new()),
            bypass: Some(false),
            monitor: Some(false),
            ..Self::default()
        }
    }
}

/// An option whose value is one of a few words. The first is the default.
macro_rules! choice {
    ($(#[$about:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $word:literal,)+ }) => {
        $(#[$about])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum $name {
            #[default]
            $($(#[$doc])* #[serde(rename = $word)] $variant,)+
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self { $(Self::$variant => $word,)+ })
            }
        }

        impl FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                match &*text.trim().to_ascii_lowercase().replace('_', "-") {
                    $($word => Ok(Self::$variant),)+
                    _ => Err(format!("use {}", [$($word),+].join(" or "))),
                }
            }
        }
    };
}

choice! {
    /// The form of symbols on ports and in files.
    Basis {
        /// Bit i is the coefficient of α^i.
        Conventional = "conventional",
        /// The CCSDS form.
        Dual = "dual",
    }
}

choice! {
    /// Where a shortened code's unsent zeros stand.
    ZeroFill {
        /// Before the message.
        Leading = "leading",
        /// Between the message and the parity, as in FX.25.
        Trailing = "trailing",
    }
}

choice! {
    /// The kind of code.
    Family {
        /// Reed–Solomon.
        Rs = "rs",
        /// Generalized Reed–Solomon.
        Grs = "grs",
        /// Five times extended.
        Ext5 = "ext5",
        /// Gabidulin, in which the weight of an error is its rank.
        Gabidulin = "gabidulin",
        /// Binary BCH, in which a symbol is one bit.
        Bch = "bch",
    }
}

choice! {
    /// What is added to a BCH code's check bits.
    ParityMask {
        /// Nothing.
        None = "none",
        /// All ones.
        Invert = "invert",
        /// What makes the word of all ones a codeword, as an erased NAND page needs.
        Erased = "erased",
    }
}

choice! {
    /// Which end of each byte of `tdata` is first in time, where a symbol is one bit.
    BitOrder {
        /// Bit 0.
        LsbFirst = "lsb-first",
        /// Bit 7, or the top one of fewer.
        MsbFirst = "msb-first",
    }
}

choice! {
    /// The root at which the last symbol is the value of the others.
    Extended {
        /// The code is not extended.
        None = "none",
        /// The lowest.
        Low = "low",
        /// The highest.
        High = "high",
    }
}

choice! {
    /// How the key equation is solved.
    Algorithm {
        /// Whichever of `epibma`, `ribm` and a closed form gives the smallest core.
        Auto = "auto",
        /// Berlekamp–Massey with one multiplier a cell, and Horiguchi and Kötter's error values.
        Epibma = "epibma",
        /// The reformulated inversionless Berlekamp–Massey algorithm.
        Ribm = "ribm",
        /// Euclid's algorithm, without inversions.
        Euclid = "euclid",
        /// One shift register for the syndromes of all codewords of a frame.
        MultiSequence = "multi-sequence",
        /// Gaussian elimination on those syndromes.
        Gauss = "gauss",
        /// One shift register for the syndromes of a word's powers.
        Power = "power",
        /// Welch and Berlekamp's interpolation. Only the model has it, as it has those below.
        WelchBerlekamp = "welch-berlekamp",
        /// Guruswami and Sudan's list decoder.
        GuruswamiSudan = "guruswami-sudan",
        /// Power decoding as an interpolation.
        ModifiedGs = "modified-gs",
        /// Scheme V: one shift register for the conjugates of a word, in the field of its symbols.
        Virtual = "virtual",
    }
}

impl Algorithm {
    /// Whether a core can be built with it.
    pub fn has_hardware(self) -> bool {
        matches!(
            self,
            Self::Auto
                | Self::Epibma
                | Self::Ribm
                | Self::Euclid
                | Self::MultiSequence
                | Self::Gauss
                | Self::Power
        )
    }
}

choice! {
    /// The kind of ports.
    Interface {
        /// AXI4-Stream, some symbols a beat.
        Stream = "stream",
        /// A whole frame at once, with no handshake.
        Word = "word",
    }
}

choice! {
    /// What finds and makes frames in a bare stream of bits, around the codec.
    Link {
        /// Nothing: the ports carry frames.
        None = "none",
        /// The sync marker and the randomizer of CCSDS 131.0-B.
        Ccsds = "ccsds",
        /// Ethernet's 64b/66b blocks, transcoded into the codewords of RS-FEC.
        Ethernet = "64b66b",
    }
}

choice! {
    /// The sequence that CCSDS adds to each codeblock.
    Randomizer {
        /// That of x^8 + x^7 + x^5 + x^3 + 1.
        Short = "short",
        /// That of x^17 + x^14 + 1.
        Long = "long",
        /// None.
        None = "none",
    }
}

choice! {
    /// The alignment markers of a 64b/66b link.
    Markers {
        /// One in every 1,024th codeword, as in IEEE 802.3 clause 108.
        Clause108 = "clause108",
        /// None: the receiver slips until codewords decode.
        None = "none",
    }
}

choice! {
    /// What the decoder emits.
    Output {
        /// All n symbols.
        Codeword = "codeword",
        /// The first k.
        Message = "message",
    }
}

choice! {
    /// What becomes of a frame that cannot be corrected.
    OnFailure {
        /// It is marked on its last beat, and its data is not to be used.
        Flag = "flag",
        /// It is marked, and leaves as it came. Every frame waits for its verdict.
        Passthrough = "passthrough",
    }
}

choice! {
    /// The kind of reset port.
    Reset {
        /// `rst`: synchronous, active high.
        Sync = "sync",
        /// `rst_n`: asynchronous, active low.
        AsyncLow = "async-low",
    }
}

choice! {
    /// A group of the decoder's further status ports.
    Status {
        /// The counts of the bits that were set, and of those that were cleared.
        Bits = "bits",
        /// The error pattern of each beat.
        Errors = "errors",
        /// The count of the erasure flags.
        Erasures = "erasures",
        /// Whether `tlast` came on time, and which lanes hold check symbols.
        Framing = "framing",
    }
}

/// How many key-equation cells share one processing element.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Fold {
    /// The smallest solver that keeps line rate.
    #[default]
    Auto,
    /// This many; 1 is the full array.
    #[serde(untagged)]
    Cells(u32),
}

impl fmt::Display for Fold {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Auto => f.pad("auto"),
            Self::Cells(cells) => cells.fmt(f),
        }
    }
}

impl FromStr for Fold {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().eq_ignore_ascii_case("auto") {
            return Ok(Self::Auto);
        }
        parse_number(text)
            .map(Self::Cells)
            .map_err(|_| "use auto or a whole number".to_owned())
    }
}
