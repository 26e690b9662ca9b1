//! Why a request cannot be met. Each message names the cause and the cure.

use rsforge_codec::CodeError;

use crate::{Algorithm, Link};

/// A request for a core that cannot be built.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum RequestError {
    #[error(transparent)]
    Code(#[from] CodeError),
    #[error(
        "no code is named: give both --n and --k, or a --preset (`rsforge presets` lists them)"
    )]
    NoCode,
    #[error("there is no preset {name:?}: {hint}`rsforge presets` lists them")]
    UnknownPreset { name: String, hint: String },
    #[error(
        "{lanes} lanes are out of range for a frame of {n} symbols: use --lanes from 1 to {most}"
    )]
    Lanes { lanes: usize, n: usize, most: usize },
    #[error(
        "{first} and {second} cannot go together, as {reason}: leave one of them out, or any preset that sets it"
    )]
    Conflict {
        first: &'static str,
        second: &'static str,
        reason: &'static str,
    },
    #[error("{list} describes a generalized code: add --family grs, or leave it out")]
    ListWithoutFamily { list: &'static str },
    #[error(
        "--family grs needs its locators: give --locators, one for each symbol, as in 1,2,0x1f"
    )]
    NoLocators,
    #[error(
        "--generator has {count} coefficients, and this code needs {needed}: give them all, from \
         the leading 1 down, or check --n and --k"
    )]
    GeneratorLength { count: usize, needed: usize },
    #[error(
        "--generator starts with {first}, and g(x) has a highest coefficient of 1: if your list has \
         the lowest first, reverse it"
    )]
    GeneratorNotMonic { first: u32 },
    #[error(
        "{value} in --generator does not fit in m = {m} bits: check it, or --m and --field-poly"
    )]
    GeneratorValue { value: u32, m: u32 },
    #[error(
        "--generator is that of no Reed-Solomon code in the field of {poly:#x}: its roots are not \
         consecutive powers of a primitive element ({found} of its {degree} lie in that field); \
         check --field-poly, and that the coefficients are values and not exponents of alpha"
    )]
    GeneratorRoots {
        poly: u32,
        found: usize,
        degree: usize,
    },
    #[error(
        "--generator has the roots of --first-root {first_root} --root-step {root_step}, and others \
         are given: leave out either --generator, or --first-root and --root-step"
    )]
    GeneratorDiffers { first_root: u32, root_step: u32 },
    #[error("--family ext5 needs its field: give an odd --m from 3 to 15")]
    NoWidth,
    #[error(
        "--puncture {puncture} leaves none of the n - k = {parity} parity symbols: use at most {}, \
         and count the punctured symbols in --n", parity - 1
    )]
    Puncture { puncture: usize, parity: usize },
    #[error("a depth of {interleave} is out of range: use --interleave from 1 to {most}")]
    Interleave { interleave: usize, most: usize },
    #[error(
        "a generalized code's cores hold their weights in ROMs, and n * (n - k) = {weights} is past \
         the limit of {limit}: raise --k or lower --n (`encode` and `decode` take more)"
    )]
    TooManyWeights { weights: usize, limit: usize },
    #[error(
        "{option} is in the model alone and has no hardware: use it with `encode` and `decode`, \
         or leave it out"
    )]
    ModelOnly { option: String },
    #[error("{option} belongs to --algorithm {algorithms}: choose that, or leave {option} out")]
    NotOfAlgorithm {
        option: &'static str,
        algorithms: &'static str,
    },
    #[error(
        "a symbol degree of {degree} is out of range, as a symbol has at most 128 bits and a frame \
         at most 64 words of the small field: use --symbol-degree from 1 to {most}"
    )]
    SymbolDegree { degree: usize, most: usize },
    #[error(
        "--powers {order} is out of range, as power s of a codeword needs s * (k - 1) < n and s is \
         at most 64: use 1 to {most}, of which {best} reaches furthest"
    )]
    Powers {
        order: usize,
        most: usize,
        best: usize,
    },
    #[error(
        "no power of this code reaches past its t = {t} errors, as that takes a rate below about \
         1/3: lower --k, or leave out --algorithm {algorithm}"
    )]
    PowersGainNothing { t: usize, algorithm: Algorithm },
    #[error(
        "--algorithm {algorithm} can locate no error with a single parity symbol: send more \
         parity, or use the default decoder, which then detects errors"
    )]
    NothingToLocate { algorithm: Algorithm },
    #[error(
        "--algorithm {algorithm} works on whole columns or on equal parts of one, and {lanes} \
         lanes cut a column of {depth} unevenly: use --lanes with a divisor or a multiple of {depth}"
    )]
    UnevenLanes {
        algorithm: Algorithm,
        lanes: usize,
        depth: usize,
    },
    #[error("--algorithm epibma cannot decode this, as {reason}: leave --algorithm out")]
    NoEpibma { reason: &'static str },
    #[error("{option} has a meaning only with {other}: add that, or leave {option} out")]
    Needs {
        option: &'static str,
        other: &'static str,
    },
    #[error("--link {link} {fault}")]
    Link { link: Link, fault: String },
    #[error("{stages} stages are out of range: use --stages from 0 to {most}")]
    Stages { stages: usize, most: usize },
    #[error("{option} {value} is out of range: give from {least} to {most} bits")]
    Width {
        option: &'static str,
        value: u32,
        least: u32,
        most: u32,
    },
    #[error(
        "as a word core this is {symbols} symbols and about {luts} LUTs, and the limits are \
         {most_symbols} symbols and {most_luts} LUTs: use --interface stream with --lanes, or a \
         smaller code"
    )]
    WordTooLarge {
        symbols: usize,
        luts: usize,
        most_symbols: usize,
        most_luts: usize,
    },
    #[error("a length of {length} is out of range: use --min-length from 1 to n = {n}")]
    MinLength { length: usize, n: usize },
    #[error(
        "--min-length {length} would keep {frames} frames in the syndrome unit at once, and the \
         limit is {most}: use --min-length {least} or more"
    )]
    MinLengthTooShort {
        length: usize,
        frames: usize,
        most: usize,
        least: usize,
    },
    #[error("a fold of {fold} is out of range: use --fold auto, or 1 to {most}")]
    Fold { fold: u32, most: u32 },
    #[error(
        "n - k = {parity} is past the limit of {limit} parity symbols in hardware: raise --k or \
         lower --n (`encode` and `decode` take more)"
    )]
    TooMuchParity { parity: usize, limit: usize },
    #[error(
        "the name {name:?} {fault}: give --name a Verilog identifier of at most {longest} letters, \
         digits and underscores, such as `my_core`"
    )]
    Name {
        name: String,
        fault: &'static str,
        longest: usize,
    },
}
