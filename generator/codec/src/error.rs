//! Why a code cannot exist. Each message names the cause and the cure.

use crate::{Field, Symbol};

/// A set of parameters that describes no code.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum CodeError {
    #[error("m = {m} is out of range: use --m from 3 to 16")]
    SymbolWidth { m: u32 },
    #[error(
        "field polynomial {poly:#x} does not have degree m = {m}: write it with its top bit, \
         as in --field-poly {}, or change --m",
        with_top_bit(*poly, *m..=*m).unwrap_or(format!("{example:#x}"))
    )]
    PolynomialDegree { poly: u32, m: u32, example: u32 },
    #[error(
        "field polynomial {poly:#x} is not primitive, so 2 does not generate GF(2^{m}): {}use a \
         primitive one, such as --field-poly {example:#x}",
        other_readings(*poly, *m)
    )]
    NotPrimitive { poly: u32, m: u32, example: u32 },
    #[error(
        "{alpha} is not a primitive element of the field of {poly:#x}: use one whose powers are \
         all its non-zero elements, such as --alpha {example}"
    )]
    NotGenerator {
        alpha: u32,
        poly: u32,
        example: Symbol,
    },
    #[error("n = {n} is too long for m = {m}, which allows at most {longest} symbols: {cure}")]
    TooLong {
        n: usize,
        m: u32,
        longest: usize,
        cure: String,
    },
    #[error(
        "k = {k} does not fit n = {n}: k must be at least 1 and less than n; change --k or --n"
    )]
    MessageLength { n: usize, k: usize },
    #[error("n - k = {parity} is past the limit of {limit} parity symbols: raise --k or lower --n")]
    TooMuchParity { parity: usize, limit: usize },
    #[error(
        "first root {first_root} is out of range for m = {m}: exponents repeat after {order}, \
         so use --first-root {}", first_root % order
    )]
    FirstRoot { first_root: u32, m: u32, order: u32 },
    #[error("root step {step} is out of range for m = {m}: use --root-step from 1 to {}", order - 1)]
    RootStepRange { step: u32, m: u32, order: u32 },
    #[error(
        "root step {step} shares the factor {factor} with 2^{m} - 1 = {order}, so positions would \
         repeat: use a step coprime to {order}, such as --root-step {example}"
    )]
    RootStepFactor {
        step: u32,
        factor: u32,
        m: u32,
        order: u32,
        example: u32,
    },
    #[error(
        "the dual basis is CCSDS's and exists only in its field: use --m 8 --field-poly 0x187, \
         or --basis conventional"
    )]
    DualBasisField,
    #[error(
        "{option} and --family {family} cannot go together, as only a Reed-Solomon code has \
         {}: leave out {option}, and any preset that sets it",
        if *family == "bch" { "that choice" } else { "roots" }
    )]
    NotOfFamily {
        option: &'static str,
        family: &'static str,
    },
    #[error(
        "--family ext5 needs an odd m: with m = {m} the field has cube roots of one, which lower \
         the distance from 5 to 4; use --m {}", m - 1
    )]
    EvenWidth { m: u32 },
    #[error(
        "--family ext5 with m = {m} has n = {} and k = {order}, not n = {n} and k = {k}: give \
         --m alone, with no preset", order + 5
    )]
    FixedLengths {
        n: usize,
        k: usize,
        m: u32,
        order: usize,
    },
    #[error("--{list} has {count} values and n = {n}: give one for each symbol, or change --n")]
    ListLength {
        list: &'static str,
        count: usize,
        n: usize,
    },
    #[error(
        "value {place} of --{list} is {value:#x}, which is no non-zero element of GF(2^{m}): use \
         1 to {:#x}, or check --m", (1u32 << m) - 1
    )]
    ListValue {
        list: &'static str,
        place: usize,
        value: u32,
        m: u32,
    },
    #[error(
        "values {first} and {second} of --locators are both {value:#x}, so errors there could not \
         be told apart: make all locators different"
    )]
    RepeatedLocator {
        value: Symbol,
        first: usize,
        second: usize,
    },
    #[error(
        "n = {n} is too long for a Gabidulin code with m = {m}: its locators must be independent \
         over GF(2), and GF(2^{m}) has only {m} such; {}",
        if *n <= 16 { format!("use --m {n}, or lower --n") } else { "lower --n to at most --m, which is at most 16".to_owned() }
    )]
    LongerThanWide { n: usize, m: u32 },
    #[error(
        "value {place} of --locators is dependent on those before it, as {value:#x} = {}: a \
         Gabidulin code needs locators that are independent over GF(2), so change it, or leave out \
         --locators",
        sum.iter().map(|x| format!("{x:#x}")).collect::<Vec<_>>().join(" + ")
    )]
    DependentLocator {
        place: usize,
        value: Symbol,
        sum: Vec<Symbol>,
    },
    #[error("{prime} is not a prime from 3 to 65521: use one, such as --prime {example}")]
    NotPrime { prime: u32, example: u32 },
    #[error("n = {n} is too long for GF({prime}), which allows at most {longest} symbols: {cure}")]
    TooLongForPrime {
        n: usize,
        prime: u32,
        longest: usize,
        cure: String,
    },
    #[error(
        "first root {first_root} is out of range for GF({prime}): exponents repeat after {}, so \
         use --first-root {}", prime - 1, first_root % (prime - 1)
    )]
    PrimeFirstRoot { first_root: u32, prime: u32 },
    #[error(
        "root step {step} does not suit GF({prime}), as positions must not repeat: use a step \
         below {order} and coprime to it, such as --root-step {example}", order = prime - 1
    )]
    PrimeRootStep { step: u32, prime: u32, example: u32 },
    #[error(
        "value {place} of --{list} is {value}, which is no non-zero element of GF({prime}): use 1 \
         to {}, or check --prime", prime - 1
    )]
    PrimeListValue {
        list: &'static str,
        place: usize,
        value: u32,
        prime: u32,
    },
    #[error(
        "--radius {radius} is past the bound of {bound} errors, which is the most below \
         n - sqrt(n * (k - 1)): the largest that works is --radius {largest}"
    )]
    RadiusPastBound {
        radius: usize,
        bound: usize,
        largest: usize,
    },
    #[error(
        "--radius {radius} needs so high a multiplicity or so long a list that each word would \
         take over 10^9 products: the largest that works is --radius {largest}"
    )]
    SlowRadius { radius: usize, largest: usize },
    #[error(
        "--algorithm modified-gs cannot have --powers {order} here: the binomial C({order},{j}) \
         vanishes in characteristic {characteristic}, so the interpolation loses a power of the \
         word and has many solutions{}; use --powers {best}, or --algorithm power, which takes \
         any order",
        if *characteristic == 2 { " (over GF(2^m) the order plus one must be a power of two)" } else { "" }
    )]
    VanishingBinomial {
        order: usize,
        j: usize,
        characteristic: usize,
        best: usize,
    },
    #[error(
        "with --powers {order} the interpolation would take over 10^9 products for each word: \
         the largest that works is --powers {largest}, and --algorithm power is faster"
    )]
    SlowOrder { order: usize, largest: usize },
    #[error(
        "--algorithm {algorithm} would take over 10^9 products for each word of so long a code: \
         lower --n to {longest} or less, or use the default decoder"
    )]
    SlowInterpolation {
        algorithm: &'static str,
        longest: usize,
    },
    #[error(
        "--algorithm virtual would take over 10^9 products for each frame of so large a code: \
         use --algorithm multi-sequence, which gives the same results in the small field"
    )]
    SlowConjugates,
    #[error("no BCH code is named: give --k and --t, or --n with either, or a --preset")]
    BchUnnamed,
    #[error("k = 0 leaves no message: use --k 1 or more")]
    NoMessage,
    #[error("t = {t} is out of range: use --t from 1 to {most}")]
    BchErrors { t: usize, most: usize },
    #[error(
        "k = {k} is too long for t = {t} over GF(2^{m}), where the check bits leave room for \
         {most}: {}lower --k or --t",
        fitting.map(|m| format!("use --m {m} with a polynomial of that degree, or ")).unwrap_or_default()
    )]
    BchTooLong {
        k: usize,
        t: usize,
        m: u32,
        most: usize,
        fitting: Option<u32>,
    },
    #[error(
        "the check bits for t = {t} over GF(2^{m}) leave no message in n = {n} bits: raise --n{}",
        if *most > 0 { format!(", or use --t {most} or less") } else { String::new() }
    )]
    BchTooShort {
        n: usize,
        t: usize,
        m: u32,
        most: usize,
    },
    #[error(
        "no binary BCH code over GF(2^{m}) has n = {n}{} k = {k}{}: {}; or give --k and --t \
         alone, and n follows",
        if t.is_some() { "," } else { " and" },
        t.map(|t| format!(" and t = {t}")).unwrap_or_default(),
        other_codes(*n, nearest, *larger)
    )]
    NoBchCode {
        n: usize,
        k: usize,
        t: Option<usize>,
        m: u32,
        /// k and t of some codes of that length.
        nearest: Vec<(usize, usize)>,
        /// m and t of a code of that size over a larger field.
        larger: Option<(u32, usize)>,
    },
    #[error(
        "a BCH code's roots cannot start at alpha^{first_root}: leave out --first-root, or use 0 \
         for a g(x) with the factor x + 1"
    )]
    BchFirstRoot { first_root: u32 },
    #[error(
        "--overall-parity and --first-root 0 cannot go together, as that root makes the bit always \
         zero: leave one of them out, or any preset that sets it"
    )]
    BchEvenTwice,
}

fn other_codes(n: usize, nearest: &[(usize, usize)], larger: Option<(u32, usize)>) -> String {
    let codes = Vec::from_iter(
        nearest
            .iter()
            .map(|(k, t)| format!("({n},{k}) with t = {t}")),
    );
    let nearest = match &codes[..] {
        [] => "raise --n".to_owned(),
        [only] => format!("the nearest is {only}"),
        _ => format!("the nearest are {}", codes.join(" and ")),
    };
    let larger =
        larger.map(|(m, t)| format!("; with --m {m} there is a shortened one, with t = {t}"));
    nearest + &larger.unwrap_or_default()
}

/// The value of `--field-poly`, if `poly` makes a field with a top bit at one of these `degrees`.
fn with_top_bit(poly: u32, degrees: std::ops::RangeInclusive<u32>) -> Option<String> {
    let whole = degrees
        .filter(|&m| m <= 16 && poly >> m == 0)
        .map(|m| poly | 1 << m);
    let fields = whole.filter_map(|whole| Some((whole, Field::smallest_alpha(whole)?)));
    // Bytes and the default fields are by far the most common.
    let rarity = |&(whole, _): &(u32, Symbol)| {
        let m = whole.ilog2();
        (Field::default_poly(m) != Some(whole), m != 8)
    };
    fields.min_by_key(rarity).map(|found| match found {
        (whole, 2) => format!("{whole:#x}"),
        (whole, alpha) => format!("{whole:#x} --alpha {alpha}"),
    })
}

/// The cures for a polynomial that is not primitive, but may be right in another way.
fn other_readings(poly: u32, m: u32) -> String {
    let named = Field::smallest_alpha(poly).map(|alpha| {
        format!("it is irreducible, so name a primitive element, as in --alpha {alpha}; or ")
    });
    let longer = with_top_bit(poly, m + 1..=16)
        .map(|whole| format!("if its top bit was left out, write --field-poly {whole}; or "));
    named.into_iter().chain(longer).collect()
}
