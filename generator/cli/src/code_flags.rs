//! The flags of CODE. A flag that is added here is a key of config files too.

use rsforge_rtl::{Basis, Fold, OnFailure, Options, Output, Reset, parse_number};

#[derive(clap::Args, Default)]
pub struct CodeFlags {
    /// A standard's code; `rsforge presets` lists them
    #[arg(long, value_name = "NAME")]
    preset: Option<String>,
    /// Symbols a codeword
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    n: Option<u32>,
    /// Message symbols a codeword
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    k: Option<u32>,
    /// Bits a symbol, 3 to 16 [default: the smallest that fits]
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    m: Option<u32>,
    /// The primitive polynomial, with its top bit [default: 0x11d for m = 8, and so on]
    #[arg(long, value_name = "P", value_parser = parse_number, allow_negative_numbers = true)]
    field_poly: Option<u32>,
    /// The roots are alpha^(S*(B+i)) for i = 0..n-k-1 [default: 0]
    #[arg(long, value_name = "B", value_parser = parse_number, allow_negative_numbers = true)]
    first_root: Option<u32>,
    /// See --first-root [default: 1]
    #[arg(long, value_name = "S", value_parser = parse_number, allow_negative_numbers = true)]
    root_step: Option<u32>,
    /// The form of symbols; dual is that of CCSDS [default: conventional]
    #[arg(long, value_name = "conventional|dual")]
    basis: Option<Basis>,
    /// Symbols a clock, up to n and at most 256 [default: 1]
    #[arg(long, value_name = "P", value_parser = parse_number, allow_negative_numbers = true)]
    lanes: Option<u32>,
    /// Key-equation cells that share a processing element; auto is the smallest solver that keeps
    /// line rate [default: auto]
    #[arg(long, value_name = "auto|F", allow_negative_numbers = true)]
    fold: Option<Fold>,
    /// What the decoder emits [default: codeword]
    #[arg(long, value_name = "codeword|message")]
    output: Option<Output>,
    /// flag: lowest latency, and a failed frame's data is not to be used; passthrough: it leaves as
    /// it came [default: flag]
    #[arg(long, value_name = "flag|passthrough")]
    on_failure: Option<OnFailure>,
    /// The reset port: rst, or rst_n [default: sync]
    #[arg(long, value_name = "sync|async-low")]
    reset: Option<Reset>,
}

impl CodeFlags {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.preset = self.preset.clone();
        options.n = self.n;
        options.k = self.k;
        options.m = self.m;
        options.field_poly = self.field_poly;
        options.first_root = self.first_root;
        options.root_step = self.root_step;
        options.basis = self.basis;
        options.lanes = self.lanes;
        options.fold = self.fold;
        options.output = self.output;
        options.on_failure = self.on_failure;
        options.reset = self.reset;
        options
    }
}
