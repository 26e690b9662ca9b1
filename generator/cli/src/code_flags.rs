//! The flags of CODE. A flag that is added here is a key of config files too.

use rsforge_rtl::{
    Algorithm, Basis, BitOrder, Extended, Family, Fold, Interface, Link, Markers, OnFailure,
    Options, Output, ParityMask, Randomizer, Reset, Status, ZeroFill, parse_number,
    parse_polynomial,
};

/// The keys that take a list.
pub const LISTS: [&str; 4] = ["generator", "locators", "multipliers", "status"];

/// Under this name clap takes a list for one value, which a later flag replaces.
type List = Vec<u32>;
type Groups = Vec<Status>;

#[derive(clap::Args, Default)]
pub struct CodeFlags {
    /// A standard's code; `rsforge presets` lists them
    #[arg(long, value_name = "NAME")]
    preset: Option<String>,
    /// Symbols per codeword
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    n: Option<u32>,
    /// Message symbols per codeword
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    k: Option<u32>,
    /// For bch: the wrong bits that it corrects, 1 to 128; any two of --n, --k and --t name the code
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    t: Option<u32>,
    /// Bits per symbol, or for bch the degree of the field: 3 to 16 [default: the smallest that fits]
    #[arg(long, value_parser = parse_number, allow_negative_numbers = true)]
    m: Option<u32>,
    /// The field GF(P) in place of GF(2^m), in the model
    #[arg(long, value_name = "P", value_parser = parse_number, allow_negative_numbers = true)]
    prime: Option<u32>,
    /// The field polynomial, with its top bit: 0x11d, 285, 0b100011101, 9'h11d or
    /// x^8+x^4+x^3+x^2+1 [default: 0x11d for m = 8, and so on]
    #[arg(long, value_name = "P", value_parser = parse_polynomial, allow_negative_numbers = true)]
    field_poly: Option<u32>,
    /// The primitive element; with it the polynomial need only be irreducible [default: 2]
    #[arg(long, value_name = "A", value_parser = parse_number, allow_negative_numbers = true)]
    alpha: Option<u32>,
    /// The roots are alpha^(S*(B+i)) for i = 0..n-k-1 [default: 0]. For bch they run from alpha^B,
    /// with B = 1 or 0, to alpha^(2t) [default: 1]
    #[arg(long, value_name = "B", value_parser = parse_number, allow_negative_numbers = true)]
    first_root: Option<u32>,
    /// See --first-root [default: 1]
    #[arg(long, value_name = "S", value_parser = parse_number, allow_negative_numbers = true)]
    root_step: Option<u32>,
    /// g(x), highest coefficient first, in place of --first-root and --root-step
    #[arg(long, value_name = "G0,G1,...", value_parser = parse_list)]
    generator: Option<List>,
    /// Where a shortened code's unsent zeros stand: before the message or after it [default:
    /// leading]
    #[arg(long, value_name = "leading|trailing")]
    zero_fill: Option<ZeroFill>,
    /// The form of symbols; dual is that of CCSDS [default: conventional]
    #[arg(long, value_name = "conventional|dual")]
    basis: Option<Basis>,
    /// The kind of code; ext5 needs only --m [default: rs]
    #[arg(long, value_name = "rs|grs|ext5|gabidulin|bch")]
    family: Option<Family>,
    /// In sending order. For grs: n different non-zero elements. For gabidulin: n that are
    /// independent over GF(2) [default: 1,2,4,...]
    #[arg(long, value_name = "X,Y,...", value_parser = parse_list)]
    locators: Option<List>,
    /// For grs: n non-zero elements [default: ones]
    #[arg(long, value_name = "V,W,...", value_parser = parse_list)]
    multipliers: Option<List>,
    /// An extended code, for n up to 2^m: its last symbol checks the lowest or the highest root [default: none]
    #[arg(long, value_name = "low|high|none")]
    extended: Option<Extended>,
    /// For bch: one more check bit, so that t+1 errors are always detected
    #[arg(long, value_name = "BOOL", value_parser = parse_switch, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    overall_parity: Option<bool>,
    /// For bch: what is added to the check bits; erased makes the word of all ones a codeword
    /// [default: none]
    #[arg(long, value_name = "none|invert|erased")]
    parity_mask: Option<ParityMask>,
    /// Symbols of GF((2^m)^E), E*m bits each, with the locators in GF(2^m) [default: 1]
    #[arg(long, value_name = "E", value_parser = parse_number, allow_negative_numbers = true)]
    symbol_degree: Option<u32>,
    /// The last X parity symbols are not sent; n counts them [default: 0]
    #[arg(long, value_name = "X", value_parser = parse_number, allow_negative_numbers = true)]
    puncture: Option<u32>,
    /// Codewords per frame, up to 64; symbol i belongs to codeword i mod L [default: 1]
    #[arg(long, value_name = "L", value_parser = parse_number, allow_negative_numbers = true)]
    interleave: Option<u32>,
    /// tlast ends a shortened codeword of any length above n-k
    #[arg(long, value_name = "BOOL", value_parser = parse_switch, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    variable_length: Option<bool>,
    /// With --variable-length: frames of MIN symbols or more pass at line rate, and a
    /// shorter one takes as long as one of MIN [default: n]
    #[arg(long, value_name = "MIN", value_parser = parse_number, allow_negative_numbers = true)]
    min_length: Option<u32>,
    /// cfg_parity chooses 1 to n-k check symbols for each frame; for bch it is the frame's t
    #[arg(long, value_name = "BOOL", value_parser = parse_switch, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    variable_parity: Option<bool>,
    /// The decoder takes erasure flags
    #[arg(long, value_name = "BOOL", value_parser = parse_switch, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    erasures: Option<bool>,
    /// The decoder: auto, epibma, ribm, euclid, multi-sequence, gauss or power; in the model also
    /// welch-berlekamp, guruswami-sudan, modified-gs or virtual [default: auto, the smallest core;
    /// multi-sequence with a symbol degree]
    #[arg(long, value_name = "A")]
    algorithm: Option<Algorithm>,
    /// How many powers of the word power and modified-gs use [default: the number that corrects most]
    #[arg(long, value_name = "S", value_parser = parse_number, allow_negative_numbers = true)]
    powers: Option<u32>,
    /// The errors up to which guruswami-sudan lists codewords [default: the most that it can in
    /// a few seconds per word]
    #[arg(long, value_name = "T", value_parser = parse_number, allow_negative_numbers = true)]
    radius: Option<u32>,
    /// stream: AXI4-Stream; word: a whole frame at once, with no handshake [default: stream]
    #[arg(long, value_name = "stream|word")]
    interface: Option<Interface>,
    /// With --interface word: pipeline stages, up to 64; 0 is combinational [default: 0]
    #[arg(long, value_name = "S", value_parser = parse_number, allow_negative_numbers = true)]
    stages: Option<u32>,
    /// Symbols per clock, up to a whole frame and at most 256; for bch, up to 512 bits [default: 1; with
    /// --link, the fewest that keep the line's rate]
    #[arg(long, value_name = "P", value_parser = parse_number, allow_negative_numbers = true)]
    lanes: Option<u32>,
    /// Key-equation cells that share a processing element; auto is the smallest solver that keeps
    /// line rate, and 1 gives the least latency [default: auto]
    #[arg(long, value_name = "auto|F", allow_negative_numbers = true)]
    fold: Option<Fold>,
    /// Whether the decoder outputs the check symbols too [default: codeword]
    #[arg(long, value_name = "codeword|message")]
    output: Option<Output>,
    /// A failed frame's data: unusable with flag, which has the lowest latency, and unchanged with
    /// passthrough [default: flag]
    #[arg(long, value_name = "flag|passthrough")]
    on_failure: Option<OnFailure>,
    /// The reset port: rst, or rst_n [default: sync]
    #[arg(long, value_name = "sync|async-low")]
    reset: Option<Reset>,
    /// Pad each lane of tdata to whole bytes
    #[arg(long, value_name = "BOOL", value_parser = parse_switch, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    byte_align: Option<bool>,
    /// For bch: which end of each byte of tdata is first in time [default: lsb-first]
    #[arg(long, value_name = "lsb-first|msb-first")]
    bit_order: Option<BitOrder>,
    /// Bits of your own that travel with each beat, up to 1024 [default: 0]
    #[arg(long, value_name = "W", value_parser = parse_number, allow_negative_numbers = true)]
    sideband: Option<u32>,
    /// Further status ports of the decoder: any of bits, errors, erasures and framing, with commas
    /// between [default: none]
    #[arg(long, value_name = "GROUP,...", value_parser = parse_groups)]
    status: Option<Groups>,
    /// The decoder has cfg_correct; while that is low, frames come out uncorrected
    #[arg(long, value_name = "BOOL", value_parser = parse_switch, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    bypass: Option<bool>,
    /// A third top module that counts the decoder's errors, behind AXI4-Lite
    #[arg(long, value_name = "BOOL", value_parser = parse_switch, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    monitor: Option<bool>,
    /// With --monitor: the bits of each counter, 4 to 32 [default: 32]
    #[arg(long, value_name = "B", value_parser = parse_number, allow_negative_numbers = true)]
    monitor_bits: Option<u32>,
    /// Find and make frames in a bare stream of bits, around the codec [default: none]
    #[arg(long, value_name = "ccsds|64b66b|none")]
    link: Option<Link>,
    /// With --link: the width of that stream; for ccsds 1 to 64 [default: 8], and for 64b66b 64,
    /// 66, 80 or 160 [default: 64]
    #[arg(long, value_name = "W", value_parser = parse_number, allow_negative_numbers = true)]
    line_bits: Option<u32>,
    /// With --link ccsds: the sequence that is added to each codeblock [default: short]
    #[arg(long, value_name = "short|long|none")]
    randomizer: Option<Randomizer>,
    /// With --link ccsds: the wrong bits that a sync marker may have, up to 10 [default: 4]
    #[arg(long, value_name = "E", value_parser = parse_number, allow_negative_numbers = true)]
    marker_errors: Option<u32>,
    /// With --link 64b66b: the alignment markers [default: clause108]
    #[arg(long, value_name = "clause108|none")]
    markers: Option<Markers>,
}

impl CodeFlags {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.preset = self.preset.clone();
        options.n = self.n;
        options.k = self.k;
        options.t = self.t;
        options.m = self.m;
        options.field_poly = self.field_poly;
        options.first_root = self.first_root;
        options.root_step = self.root_step;
        options.alpha = self.alpha;
        options.generator = self.generator.clone();
        options.zero_fill = self.zero_fill;
        options.basis = self.basis;
        options.family = self.family;
        options.locators = self.locators.clone();
        options.multipliers = self.multipliers.clone();
        options.extended = self.extended;
        options.overall_parity = self.overall_parity;
        options.parity_mask = self.parity_mask;
        options.bit_order = self.bit_order;
        options.puncture = self.puncture;
        options.interleave = self.interleave;
        options.variable_length = self.variable_length;
        options.variable_parity = self.variable_parity;
        options.erasures = self.erasures;
        options.algorithm = self.algorithm;
        options.powers = self.powers;
        options.radius = self.radius;
        options.prime = self.prime;
        options.symbol_degree = self.symbol_degree;
        options.min_length = self.min_length;
        options.interface = self.interface;
        options.stages = self.stages;
        options.lanes = self.lanes;
        options.fold = self.fold;
        options.output = self.output;
        options.on_failure = self.on_failure;
        options.reset = self.reset;
        options.byte_align = self.byte_align;
        options.sideband = self.sideband;
        options.status = self.status.clone();
        options.bypass = self.bypass;
        options.monitor = self.monitor;
        options.monitor_bits = self.monitor_bits;
        options.link = self.link;
        options.line_bits = self.line_bits;
        options.randomizer = self.randomizer;
        options.marker_errors = self.marker_errors;
        options.markers = self.markers;
        options
    }
}

fn parse_list(text: &str) -> Result<List, String> {
    let text = text
        .trim()
        .trim_start_matches(['[', '{'])
        .trim_end_matches([']', '}']);
    let items = || text.trim().trim_end_matches([',', ';']).split([',', ';']);
    if let Some(empty) = items().position(|item| item.trim().is_empty()) {
        return Err(format!(
            "value {} is missing: give every number, with commas between",
            empty + 1
        ));
    }
    let words = items().flat_map(str::split_whitespace);
    let number = |word| parse_number(word).map_err(|cure| format!("{word:?} is no number: {cure}"));
    words.map(number).collect()
}

fn parse_groups(text: &str) -> Result<Groups, String> {
    let words = text.split([',', ';', ' ']);
    let words = words.filter(|word| !word.is_empty() && !word.eq_ignore_ascii_case("none"));
    let group = |word: &str| (word.parse()).map_err(|cure| format!("{word:?} is no group: {cure}"));
    words.map(group).collect()
}

fn parse_switch(text: &str) -> Result<bool, String> {
    match &*text.trim().to_ascii_lowercase() {
        "true" | "yes" | "on" | "1" => Ok(true),
        "false" | "no" | "off" | "0" => Ok(false),
        _ => Err("use true or false".to_owned()),
    }
}
