//! What a user asks for, before any check. Flags, configs and manifests all come through here.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The options that name a core. Each is unset until a flag, a config or a preset gives it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// A standard, which fills in the options that are left unset.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preset: Option<String>,
    /// Symbols a codeword.
    pub n: Option<u32>,
    /// Message symbols a codeword.
    pub k: Option<u32>,
    /// Bits a symbol.
    pub m: Option<u32>,
    /// The primitive polynomial, with its top bit.
    pub field_poly: Option<u32>,
    /// The roots are α^(root_step·(first_root + i)).
    pub first_root: Option<u32>,
    /// See `first_root`.
    pub root_step: Option<u32>,
    /// The form of symbols on ports and in files.
    pub basis: Option<Basis>,
    /// Symbols a clock.
    pub lanes: Option<u32>,
    /// Key-equation cells that share one processing element.
    pub fold: Option<Fold>,
    /// What the decoder emits.
    pub output: Option<Output>,
    /// What becomes of a frame that cannot be corrected.
    pub on_failure: Option<OnFailure>,
    /// The kind of reset port.
    pub reset: Option<Reset>,
}

impl Options {
    /// These options, with the unset ones taken from `base`.
    #[must_use]
    pub fn over(self, base: Self) -> Self {
        Self {
            preset: self.preset.or(base.preset),
            n: self.n.or(base.n),
            k: self.k.or(base.k),
            m: self.m.or(base.m),
            field_poly: self.field_poly.or(base.field_poly),
            first_root: self.first_root.or(base.first_root),
            root_step: self.root_step.or(base.root_step),
            basis: self.basis.or(base.basis),
            lanes: self.lanes.or(base.lanes),
            fold: self.fold.or(base.fold),
            output: self.output.or(base.output),
            on_failure: self.on_failure.or(base.on_failure),
            reset: self.reset.or(base.reset),
        }
    }
}

/// Reads a number as users write one: decimal or `0x` hex. The error says what is expected.
pub fn parse_number(text: &str) -> Result<u32, String> {
    let text = text.trim().to_ascii_lowercase();
    let (digits, radix) = text
        .strip_prefix("0x")
        .map_or((&*text, 10), |hex| (hex, 16));
    let number = u32::from_str_radix(digits, radix)
        .ok()
        .filter(|_| !digits.starts_with('+'));
    number.ok_or_else(|| "use a whole number below 2^32, in decimal or as 0x hex".to_owned())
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
