// Written by write_callers.py. Do not edit: mend the library instead.

const _: () = { fn f(v: rsforge_channel::Channel) { match v {
    rsforge_channel::Channel::Weight => {}
    rsforge_channel::Channel::Symbol => {}
    rsforge_channel::Channel::Column => {}
    rsforge_channel::Channel::Burst => {}
    rsforge_channel::Channel::Erasure => {}
    rsforge_channel::Channel::Awgn => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = &'static str>>() {} let _ = has::<rsforge_channel::Channel>; };

const _: () = { fn f(v: rsforge_channel::Curve) { match v {
    rsforge_channel::Curve { options: f0, inner: f1, .. } => { is::<rsforge_rtl::Options>(&raw const f0); is::<rsforge_channel::Inner>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + Default + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_channel::Curve>; };

const _: () = { fn f(v: rsforge_channel::Error) { match v {
    rsforge_channel::Error::Code { 0: f0 } => { is::<rsforge_rtl::RequestError>(&raw const f0); }
    rsforge_channel::Error::Empty => {}
    rsforge_channel::Error::Probability { at: f0, channel: f1 } => { is::<f64>(&raw const f0); is::<rsforge_channel::Channel>(&raw const f1); }
    rsforge_channel::Error::Count { at: f0, what: f1, label: f2, most: f3 } => { is::<f64>(&raw const f0); is::<&'static str>(&raw const f1); is::<String>(&raw const f2); is::<usize>(&raw const f3); }
    rsforge_channel::Error::Decibels { at: f0 } => { is::<f64>(&raw const f0); }
    rsforge_channel::Error::NoErrors => {}
    rsforge_channel::Error::NoBits => {}
    rsforge_channel::Error::HardChannel { channel: f0 } => { is::<rsforge_channel::Channel>(&raw const f0); }
    rsforge_channel::Error::PolarColumn { label: f0, bits: f1 } => { is::<String>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_channel::Error::Damaged { fault: f0 } => { is::<String>(&raw const f0); }
    rsforge_channel::Error::Mismatched { what: f0 } => { is::<&'static str>(&raw const f0); }
    rsforge_channel::Error::Overlapping { shard: f0 } => { is::<rsforge_channel::Shard>(&raw const f0); }
    rsforge_channel::Error::Unfinished { shard: f0 } => { is::<rsforge_channel::Shard>(&raw const f0); }
    rsforge_channel::Error::Missing { shard: f0, missing: f1 } => { is::<rsforge_channel::Shard>(&raw const f0); is::<u64>(&raw const f1); }
    _ => {}
} } };
const _: () = { fn has<T: From<rsforge_rtl::RequestError> + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_channel::Error>; };

const _: () = { fn f(v: rsforge_channel::Inner) { match v {
    rsforge_channel::Inner::None => {}
    rsforge_channel::Inner::Polar => {}
    rsforge_channel::Inner::Convolutional => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = &'static str>>() {} let _ = has::<rsforge_channel::Inner>; };

const _: () = { fn f(v: rsforge_channel::Request) { match v {
    rsforge_channel::Request { curves: f0, channel: f1, at: f2, seed: f3, frames: f4, errors: f5, .. } => { is::<Vec<rsforge_channel::Curve>>(&raw const f0); is::<rsforge_channel::Channel>(&raw const f1); is::<Vec<f64>>(&raw const f2); is::<u64>(&raw const f3); is::<u64>(&raw const f4); is::<Option<u64>>(&raw const f5); }
} } };
const _: () = { fn f(a0: Vec<rsforge_channel::Curve>, a1: rsforge_channel::Channel, a2: Vec<f64>) -> rsforge_channel::Request { rsforge_channel::Request::new(a0, a1, a2) } };
const _: () = { fn has<T: Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_channel::Request>; };

const _: () = { fn f(v: rsforge_channel::Run) {  } };
const _: () = { fn f<'s>(a0: &'s rsforge_channel::Run) -> String { rsforge_channel::Run::svg(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_channel::Run) -> String { rsforge_channel::Run::key(a0) } };
const _: () = { fn f(a0: &str) -> std::result::Result<rsforge_channel::Run, rsforge_channel::Error> { rsforge_channel::Run::parse(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_channel::Run, a1: &[rsforge_channel::Run]) -> std::result::Result<(), rsforge_channel::Error> { rsforge_channel::Run::fits(a0, a1) } };
const _: () = { fn f(a0: Vec<rsforge_channel::Run>) -> std::result::Result<rsforge_channel::Run, rsforge_channel::Error> { rsforge_channel::Run::merge(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_channel::Run) -> serde_json::Value { rsforge_channel::Run::json(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_channel::Run) -> String { rsforge_channel::Run::csv(a0) } };
const _: () = { fn f(a0: rsforge_channel::Request, a1: rsforge_channel::Shard) -> std::result::Result<rsforge_channel::Run, rsforge_channel::Error> { rsforge_channel::Run::new(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_channel::Run) -> bool { rsforge_channel::Run::is_complete(a0) } };
const _: () = { fn f<'s>(a0: &'s mut rsforge_channel::Run, a1: usize, a2: Option<rsforge_codec::Instructions>, a3: impl FnMut(&rsforge_channel::Run) -> bool) { rsforge_channel::Run::simulate(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_channel::Run) -> String { rsforge_channel::Run::progress(a0) } };
const _: () = { fn has<T: Send + Sync + Unpin + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_channel::Run>; };

const _: () = { fn f(v: rsforge_channel::Shard) {  } };
const _: () = { const C: rsforge_channel::Shard = rsforge_channel::Shard::WHOLE; };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::convert::TryFrom<String, Error = &'static str> + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = &'static str>>() {} let _ = has::<rsforge_channel::Shard>; };
const _: () = { fn has<T: From<rsforge_channel::Shard>>() {} let _ = has::<String>; };

const _: () = { fn f(v: rsforge_codec::Algorithm) { match v {
    rsforge_codec::Algorithm::Ribm => {}
    rsforge_codec::Algorithm::Euclid => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Algorithm>; };

const _: () = { fn f(v: rsforge_codec::Basis) { match v {
    rsforge_codec::Basis::Conventional => {}
    rsforge_codec::Basis::Dual => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Basis>; };

const _: () = { fn f(v: rsforge_codec::Batch) {  } };
const _: () = { const C: usize = rsforge_codec::Batch::FRAMES; };
const _: () = { fn f(a0: rsforge_codec::Frames<'_>, a1: rsforge_codec::Instructions) -> Option<rsforge_codec::Batch> { rsforge_codec::Batch::new(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Batch) -> bool { rsforge_codec::Batch::decodes(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Batch, a1: &[u8]) -> Vec<u8> { rsforge_codec::Batch::encode(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Batch, a1: &mut [u8]) -> Vec<Option<usize>> { rsforge_codec::Batch::decode(a0, a1) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Batch>; };

const _: () = { fn f(v: rsforge_codec::Code) {  } };
const _: () = { fn f(a0: rsforge_codec::CodeParams) -> std::result::Result<rsforge_codec::Code, rsforge_codec::CodeError> { rsforge_codec::Code::new(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: usize, a2: usize) -> std::result::Result<rsforge_codec::Code, rsforge_codec::CodeError> { rsforge_codec::Code::resized(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> rsforge_codec::Code { rsforge_codec::Code::mirrored(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> &'s rsforge_codec::CodeParams { rsforge_codec::Code::params(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> &'s rsforge_codec::Field { rsforge_codec::Code::field(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> usize { rsforge_codec::Code::n(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> usize { rsforge_codec::Code::k(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> usize { rsforge_codec::Code::parity(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> usize { rsforge_codec::Code::distance(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> usize { rsforge_codec::Code::t(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: i64) -> rsforge_codec::Symbol { rsforge_codec::Code::beta(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: usize) -> rsforge_codec::Symbol { rsforge_codec::Code::root(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: rsforge_codec::Symbol) -> rsforge_codec::Symbol { rsforge_codec::Code::to_field(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: rsforge_codec::Symbol) -> rsforge_codec::Symbol { rsforge_codec::Code::to_wire(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> usize { rsforge_codec::Code::located(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: usize, a2: usize) -> rsforge_codec::Symbol { rsforge_codec::Code::locator(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: usize, a2: usize, a3: usize) -> rsforge_codec::Symbol { rsforge_codec::Code::check(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &mut [rsforge_codec::Symbol]) -> Option<usize> { rsforge_codec::Code::decode(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &mut [rsforge_codec::Symbol], a2: &[usize], a3: rsforge_codec::Algorithm) -> Option<usize> { rsforge_codec::Code::decode_errata(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &[rsforge_codec::Symbol], a2: usize) -> Vec<rsforge_codec::Symbol> { rsforge_codec::Code::syndromes(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &rsforge_codec::Solution, a2: usize) -> rsforge_codec::Search { rsforge_codec::Code::search(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: usize, a2: &rsforge_codec::Solution, a3: rsforge_codec::Symbol, a4: usize) -> rsforge_codec::Search { rsforge_codec::Code::search_first(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &mut [rsforge_codec::Symbol], a2: rsforge_codec::Symbol) { rsforge_codec::Code::divide_step(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: usize) -> Vec<Vec<rsforge_codec::Symbol>> { rsforge_codec::Code::unit_parities(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &[rsforge_codec::Symbol]) -> Vec<rsforge_codec::Symbol> { rsforge_codec::Code::encode(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &mut [rsforge_codec::Symbol], a2: &[u16], a3: &[rsforge_codec::Symbol]) -> Option<usize> { rsforge_codec::Code::decode_with_spaces(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code) -> bool { rsforge_codec::Code::has_rank_metric(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &[rsforge_codec::Symbol], a2: usize) -> usize { rsforge_codec::Code::weight(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &[rsforge_codec::Symbol]) -> Vec<rsforge_codec::Symbol> { rsforge_codec::Code::root_space(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &[rsforge_codec::Symbol]) -> rsforge_codec::Solution { rsforge_codec::Code::solve_ribm(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: rsforge_codec::Algorithm, a2: &[rsforge_codec::Symbol], a3: &[rsforge_codec::Symbol], a4: usize) -> rsforge_codec::Solution { rsforge_codec::Code::solve_errata(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Code, a1: &[rsforge_codec::Symbol]) -> Option<rsforge_codec::Solution> { rsforge_codec::Code::solve_closed_form(a0, a1) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Code>; };

const _: () = { fn f(v: rsforge_codec::CodeError) { match v {
    rsforge_codec::CodeError::SymbolWidth { m: f0 } => { is::<u32>(&raw const f0); }
    rsforge_codec::CodeError::PolynomialDegree { poly: f0, m: f1, example: f2 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); is::<u32>(&raw const f2); }
    rsforge_codec::CodeError::NotPrimitive { poly: f0, m: f1, example: f2 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); is::<u32>(&raw const f2); }
    rsforge_codec::CodeError::TooLong { n: f0, m: f1, longest: f2, cure: f3 } => { is::<usize>(&raw const f0); is::<u32>(&raw const f1); is::<usize>(&raw const f2); is::<String>(&raw const f3); }
    rsforge_codec::CodeError::MessageLength { n: f0, k: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::CodeError::TooMuchParity { parity: f0, limit: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::CodeError::FirstRoot { first_root: f0, m: f1, order: f2 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); is::<u32>(&raw const f2); }
    rsforge_codec::CodeError::RootStepRange { step: f0, m: f1, order: f2 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); is::<u32>(&raw const f2); }
    rsforge_codec::CodeError::RootStepFactor { step: f0, factor: f1, m: f2, order: f3, example: f4 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); is::<u32>(&raw const f2); is::<u32>(&raw const f3); is::<u32>(&raw const f4); }
    rsforge_codec::CodeError::DualBasisField => {}
    rsforge_codec::CodeError::NotOfFamily { option: f0, family: f1 } => { is::<&'static str>(&raw const f0); is::<&'static str>(&raw const f1); }
    rsforge_codec::CodeError::EvenWidth { m: f0 } => { is::<u32>(&raw const f0); }
    rsforge_codec::CodeError::FixedLengths { n: f0, k: f1, m: f2, order: f3 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); is::<u32>(&raw const f2); is::<usize>(&raw const f3); }
    rsforge_codec::CodeError::ListLength { list: f0, count: f1, n: f2 } => { is::<&'static str>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    rsforge_codec::CodeError::ListValue { list: f0, place: f1, value: f2, m: f3 } => { is::<&'static str>(&raw const f0); is::<usize>(&raw const f1); is::<u32>(&raw const f2); is::<u32>(&raw const f3); }
    rsforge_codec::CodeError::RepeatedLocator { value: f0, first: f1, second: f2 } => { is::<rsforge_codec::Symbol>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    rsforge_codec::CodeError::LongerThanWide { n: f0, m: f1 } => { is::<usize>(&raw const f0); is::<u32>(&raw const f1); }
    rsforge_codec::CodeError::DependentLocator { place: f0, value: f1, sum: f2 } => { is::<usize>(&raw const f0); is::<rsforge_codec::Symbol>(&raw const f1); is::<Vec<rsforge_codec::Symbol>>(&raw const f2); }
    rsforge_codec::CodeError::NotPrime { prime: f0, example: f1 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); }
    rsforge_codec::CodeError::TooLongForPrime { n: f0, prime: f1, longest: f2, cure: f3 } => { is::<usize>(&raw const f0); is::<u32>(&raw const f1); is::<usize>(&raw const f2); is::<String>(&raw const f3); }
    rsforge_codec::CodeError::PrimeFirstRoot { first_root: f0, prime: f1 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); }
    rsforge_codec::CodeError::PrimeRootStep { step: f0, prime: f1, example: f2 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); is::<u32>(&raw const f2); }
    rsforge_codec::CodeError::PrimeListValue { list: f0, place: f1, value: f2, prime: f3 } => { is::<&'static str>(&raw const f0); is::<usize>(&raw const f1); is::<u32>(&raw const f2); is::<u32>(&raw const f3); }
    rsforge_codec::CodeError::RadiusPastBound { radius: f0, bound: f1, largest: f2 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    rsforge_codec::CodeError::SlowRadius { radius: f0, largest: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::CodeError::VanishingBinomial { order: f0, j: f1, characteristic: f2, best: f3 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); is::<usize>(&raw const f3); }
    rsforge_codec::CodeError::SlowOrder { order: f0, largest: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::CodeError::SlowInterpolation { algorithm: f0, longest: f1 } => { is::<&'static str>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::CodeError::SlowConjugates => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::CodeError>; };

const _: () = { fn f(v: rsforge_codec::CodeParams) { match v {
    rsforge_codec::CodeParams { n: f0, k: f1, m: f2, field_poly: f3, first_root: f4, root_step: f5, basis: f6, family: f7, extended: f8, .. } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); is::<u32>(&raw const f2); is::<u32>(&raw const f3); is::<u32>(&raw const f4); is::<u32>(&raw const f5); is::<rsforge_codec::Basis>(&raw const f6); is::<rsforge_codec::Family>(&raw const f7); is::<Option<rsforge_codec::Extension>>(&raw const f8); }
} } };
const _: () = { fn f(a0: usize, a1: usize, a2: u32) -> rsforge_codec::CodeParams { rsforge_codec::CodeParams::new(a0, a1, a2) } };
const _: () = { fn f(a0: usize, a1: usize, a2: u32) -> rsforge_codec::CodeParams { rsforge_codec::CodeParams::gabidulin(a0, a1, a2) } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::CodeParams>; };

const _: () = { fn f(v: rsforge_codec::Decoded) { match v {
    rsforge_codec::Decoded { corrected: f0, list: f1, .. } => { is::<Vec<Option<usize>>>(&raw const f0); is::<Option<Vec<Vec<rsforge_codec::Symbol>>>>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + Eq + From<Vec<Option<usize>>> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Decoded>; };

const _: () = { fn f(v: rsforge_codec::Decoder) { match v {
    rsforge_codec::Decoder::Bounded { 0: f0 } => { is::<rsforge_codec::Algorithm>(&raw const f0); }
    rsforge_codec::Decoder::Joint { 0: f0 } => { is::<rsforge_codec::Method>(&raw const f0); }
    rsforge_codec::Decoder::WelchBerlekamp => {}
    rsforge_codec::Decoder::GuruswamiSudan { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Decoder::ModifiedGs { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Decoder::Virtual { 0: f0 } => { is::<usize>(&raw const f0); }
    _ => {}
} } };
const _: () = { fn f(a0: usize, a1: usize) -> rsforge_codec::Decoder { rsforge_codec::Decoder::best_guruswami_sudan(a0, a1) } };
const _: () = { fn f(a0: usize, a1: usize, a2: usize) -> rsforge_codec::Decoder { rsforge_codec::Decoder::best_modified_gs(a0, a1, a2) } };
const _: () = { fn f(a0: rsforge_codec::Decoder) -> Option<rsforge_codec::Method> { rsforge_codec::Decoder::method(a0) } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Decoder>; };

const _: () = { fn f(v: rsforge_codec::Ext5) { match v {
    rsforge_codec::Ext5 { program: f0, locators: f1, values: f2, parity: f3, failed: f4, .. } => { is::<rsforge_codec::Program>(&raw const f0); is::<[usize; 4]>(&raw const f1); is::<[usize; 4]>(&raw const f2); is::<[usize; 5]>(&raw const f3); is::<usize>(&raw const f4); }
} } };
const _: () = { fn f(a0: bool) -> &'static rsforge_codec::Ext5 { rsforge_codec::Ext5::new(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Ext5, a1: &rsforge_codec::Code, a2: &[rsforge_codec::Symbol], a3: &[usize]) -> rsforge_codec::Search { rsforge_codec::Ext5::search(a0, a1, a2, a3) } };
const _: () = { fn has<T: Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Ext5>; };

const _: () = { fn f(v: rsforge_codec::Extension) { match v {
    rsforge_codec::Extension::Low => {}
    rsforge_codec::Extension::High => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Extension>; };

const _: () = { fn f(v: rsforge_codec::Family) { match v {
    rsforge_codec::Family::ReedSolomon => {}
    rsforge_codec::Family::Generalized { locators: f0, multipliers: f1 } => { is::<Vec<rsforge_codec::Symbol>>(&raw const f0); is::<Vec<rsforge_codec::Symbol>>(&raw const f1); }
    rsforge_codec::Family::FiveTimesExtended => {}
    rsforge_codec::Family::Gabidulin { locators: f0 } => { is::<Vec<rsforge_codec::Symbol>>(&raw const f0); }
    _ => {}
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Family>; };

const _: () = { fn f(v: rsforge_codec::Field) {  } };
const _: () = { fn f(a0: u32, a1: u32) -> std::result::Result<rsforge_codec::Field, rsforge_codec::CodeError> { rsforge_codec::Field::new(a0, a1) } };
const _: () = { fn f(a0: u32) -> Option<u32> { rsforge_codec::Field::default_poly(a0) } };
const _: () = { fn f(a0: usize) -> u32 { rsforge_codec::Field::smallest_m(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field) -> u32 { rsforge_codec::Field::m(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field) -> u32 { rsforge_codec::Field::poly(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field) -> usize { rsforge_codec::Field::order(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field, a1: i64) -> rsforge_codec::Symbol { rsforge_codec::Field::exp(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field, a1: rsforge_codec::Symbol) -> Option<usize> { rsforge_codec::Field::log(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field, a1: rsforge_codec::Symbol, a2: rsforge_codec::Symbol) -> rsforge_codec::Symbol { rsforge_codec::Field::mul(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field, a1: rsforge_codec::Symbol, a2: i64) -> rsforge_codec::Symbol { rsforge_codec::Field::pow(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Field, a1: rsforge_codec::Symbol) -> rsforge_codec::Symbol { rsforge_codec::Field::inv(a0, a1) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Field>; };

const _: () = { fn f<'a>(v: rsforge_codec::Frames<'a>) { match v {
    rsforge_codec::Frames { code: f0, interleave: f1, puncture: f2, algorithm: f3, joint: f4, symbol_degree: f5, .. } => { is::<&'a rsforge_codec::Code>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); is::<rsforge_codec::Algorithm>(&raw const f3); is::<Option<&'a rsforge_codec::Joint>>(&raw const f4); is::<usize>(&raw const f5); }
} } };
const _: () = { fn f<'a>(a0: &'a rsforge_codec::Code) -> rsforge_codec::Frames<'a> { rsforge_codec::Frames::new(a0) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_codec::Frames<'a>, a1: usize) -> usize { rsforge_codec::Frames::sent_parity(a0, a1) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_codec::Frames<'a>, a1: &[rsforge_codec::Symbol], a2: usize) -> Vec<rsforge_codec::Symbol> { rsforge_codec::Frames::encode(a0, a1, a2) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_codec::Frames<'a>, a1: &mut [rsforge_codec::Symbol], a2: &[usize], a3: usize) -> Vec<Option<usize>> { rsforge_codec::Frames::decode(a0, a1, a2, a3) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_codec::Frames<'a>, a1: &[rsforge_codec::Symbol]) -> Vec<Vec<rsforge_codec::Symbol>> { rsforge_codec::Frames::rows(a0, a1) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_codec::Frames<'a>, a1: &[usize]) -> Vec<usize> { rsforge_codec::Frames::columns(a0, a1) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_codec::Frames<'a>, a1: &[rsforge_codec::Symbol], a2: &[rsforge_codec::Symbol]) -> Vec<usize> { rsforge_codec::Frames::differences(a0, a1, a2) } };
const _: () = { fn f<'s, 'a, T: Copy>(a0: &'s rsforge_codec::Frames<'a>, a1: &[T], a2: usize) -> Vec<T> { rsforge_codec::Frames::codeword(a0, a1, a2) } };
const _: () = { fn f<'s, 'a, T: Copy>(a0: &'s rsforge_codec::Frames<'a>, a1: &[T], a2: &mut [T], a3: usize) { rsforge_codec::Frames::scatter(a0, a1, a2, a3) } };
const _: () = { fn has<T: Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Frames<'static>>; };

const _: () = { fn f(v: rsforge_codec::Instructions) {  } };
const _: () = { fn f() -> Vec<rsforge_codec::Instructions> { rsforge_codec::Instructions::available() } };
const _: () = { fn f() -> rsforge_codec::Instructions { rsforge_codec::Instructions::best() } };
const _: () = { fn f(a0: rsforge_codec::Instructions) -> String { rsforge_codec::Instructions::name(a0) } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Instructions>; };

const _: () = { fn f(v: rsforge_codec::Joint) {  } };
const _: () = { fn f(a0: &rsforge_codec::Code, a1: rsforge_codec::Method, a2: usize) -> rsforge_codec::Joint { rsforge_codec::Joint::new(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint) -> &'s rsforge_codec::Code { rsforge_codec::Joint::code(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint) -> rsforge_codec::Method { rsforge_codec::Joint::method(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint) -> usize { rsforge_codec::Joint::rows(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint, a1: usize) -> usize { rsforge_codec::Joint::radius(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint, a1: usize, a2: usize) -> f64 { rsforge_codec::Joint::failure(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint) -> Vec<usize> { rsforge_codec::Joint::sequence_lengths(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint, a1: usize, a2: usize) -> rsforge_codec::Symbol { rsforge_codec::Joint::power_weight(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint, a1: &[Vec<rsforge_codec::Symbol>], a2: usize) -> Vec<Vec<rsforge_codec::Symbol>> { rsforge_codec::Joint::sequences(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint, a1: &[Vec<rsforge_codec::Symbol>], a2: &[rsforge_codec::Symbol], a3: usize) -> Vec<rsforge_codec::Solution> { rsforge_codec::Joint::solve(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint, a1: usize, a2: &rsforge_codec::Solution, a3: usize) -> rsforge_codec::Search { rsforge_codec::Joint::search(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::Joint, a1: &mut [Vec<rsforge_codec::Symbol>], a2: &[usize]) -> bool { rsforge_codec::Joint::decode(a0, a1, a2) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Joint>; };

const _: () = { fn f(v: rsforge_codec::Linear) { match v {
    rsforge_codec::Linear::Square => {}
    rsforge_codec::Linear::SquareRoot => {}
    rsforge_codec::Linear::HalfTrace => {}
} } };
const _: () = { fn f(a0: rsforge_codec::Linear, a1: &rsforge_codec::Field, a2: rsforge_codec::Symbol) -> rsforge_codec::Symbol { rsforge_codec::Linear::of(a0, a1, a2) } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Linear>; };

const _: () = { fn f(v: rsforge_codec::Method) { match v {
    rsforge_codec::Method::MultiSequence => {}
    rsforge_codec::Method::Gauss => {}
    rsforge_codec::Method::Power { 0: f0 } => { is::<usize>(&raw const f0); }
    _ => {}
} } };
const _: () = { fn f(a0: usize, a1: usize, a2: usize) -> usize { rsforge_codec::Method::best_power(a0, a1, a2) } };
const _: () = { fn f(a0: usize, a1: usize) -> usize { rsforge_codec::Method::highest_power(a0, a1) } };
const _: () = { fn f(a0: rsforge_codec::Method, a1: usize, a2: usize, a3: usize) -> Vec<usize> { rsforge_codec::Method::sequence_lengths(a0, a1, a2, a3) } };
const _: () = { fn f(a0: rsforge_codec::Method, a1: usize, a2: usize, a3: usize, a4: usize) -> usize { rsforge_codec::Method::radius(a0, a1, a2, a3, a4) } };
const _: () = { fn f(a0: rsforge_codec::Method, a1: f64, a2: usize, a3: usize, a4: usize, a5: usize, a6: usize) -> f64 { rsforge_codec::Method::failure(a0, a1, a2, a3, a4, a5, a6) } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Method>; };

const _: () = { fn f(v: rsforge_codec::Operation) { match v {
    rsforge_codec::Operation::Zero => {}
    rsforge_codec::Operation::True => {}
    rsforge_codec::Operation::Input { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Operation::Flag { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Operation::Add { 0: f0, 1: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::Operation::Multiply { 0: f0, 1: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::Operation::Invert { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Operation::Map { 0: f0, 1: f1 } => { is::<rsforge_codec::Linear>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::Operation::Unit { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Operation::Select { 0: f0, 1: f1, 2: f2 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    rsforge_codec::Operation::NonZero { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Operation::Not { 0: f0 } => { is::<usize>(&raw const f0); }
    rsforge_codec::Operation::And { 0: f0, 1: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_codec::Operation::Or { 0: f0, 1: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Operation>; };

const _: () = { fn f(v: rsforge_codec::Program) { match v {
    rsforge_codec::Program { steps: f0, .. } => { is::<Vec<(rsforge_codec::Operation, &'static str)>>(&raw const f0); }
} } };
const _: () = { fn has<T: Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Program>; };

const _: () = { fn f(v: rsforge_codec::Search) { match v {
    rsforge_codec::Search { roots: f0, errors: f1, corrected: f2, .. } => { is::<Vec<bool>>(&raw const f0); is::<Vec<rsforge_codec::Symbol>>(&raw const f1); is::<Option<usize>>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Search>; };

const _: () = { fn f(v: rsforge_codec::SoftwareCodec) {  } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::SoftwareCodec, a1: &mut [rsforge_codec::Symbol], a2: &[usize]) -> rsforge_codec::Decoded { rsforge_codec::SoftwareCodec::decode(a0, a1, a2) } };
const _: () = { fn f(a0: rsforge_codec::Code, a1: rsforge_codec::Decoder, a2: usize, a3: usize) -> std::result::Result<rsforge_codec::SoftwareCodec, rsforge_codec::CodeError> { rsforge_codec::SoftwareCodec::binary(a0, a1, a2, a3) } };
const _: () = { fn f(a0: u32, a1: &rsforge_codec::CodeParams) -> std::result::Result<(), rsforge_codec::CodeError> { rsforge_codec::SoftwareCodec::check_prime(a0, a1) } };
const _: () = { fn f(a0: u32, a1: &rsforge_codec::CodeParams, a2: rsforge_codec::Decoder, a3: usize, a4: usize) -> std::result::Result<rsforge_codec::SoftwareCodec, rsforge_codec::CodeError> { rsforge_codec::SoftwareCodec::prime(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::SoftwareCodec) -> rsforge_codec::Decoder { rsforge_codec::SoftwareCodec::decoder(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::SoftwareCodec, a1: usize) -> usize { rsforge_codec::SoftwareCodec::radius(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_codec::SoftwareCodec, a1: &[rsforge_codec::Symbol]) -> Vec<rsforge_codec::Symbol> { rsforge_codec::SoftwareCodec::encode(a0, a1) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::SoftwareCodec>; };

const _: () = { fn f(v: rsforge_codec::Solution) { match v {
    rsforge_codec::Solution { locator: f0, evaluator: f1, power: f2, divided: f3, errors: f4, .. } => { is::<Vec<rsforge_codec::Symbol>>(&raw const f0); is::<Vec<rsforge_codec::Symbol>>(&raw const f1); is::<i64>(&raw const f2); is::<bool>(&raw const f3); is::<Option<usize>>(&raw const f4); }
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_codec::Solution>; };

const _: () = { fn f(v: rsforge_codec::Symbol) { is::<u16>(&raw const v) } };

const _: () = { fn f<'a>(v: rsforge_cosim::Activity<'a>) { match v {
    rsforge_cosim::Activity::Step { 0: f0 } => { is::<&'a str>(&raw const f0); }
    rsforge_cosim::Activity::Scenario { 0: f0 } => { is::<&'a str>(&raw const f0); }
} } };
const _: () = { fn has<T: Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::Activity<'static>>; };

const _: () = { fn f<'a>(v: rsforge_cosim::Bench<'a>) {  } };
const _: () = { fn f<'a>(a0: &'a rsforge_rtl::Core, a1: rsforge_cosim::Progress<'a>) -> std::result::Result<rsforge_cosim::Bench<'a>, rsforge_cosim::Error> { rsforge_cosim::Bench::build(a0, a1) } };
const _: () = { fn f<'a>(a0: &'a rsforge_rtl::Core, a1: rsforge_cosim::Settings, a2: rsforge_cosim::Progress<'a>) -> std::result::Result<rsforge_cosim::Bench<'a>, rsforge_cosim::Error> { rsforge_cosim::Bench::build_with(a0, a1, a2) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_cosim::Bench<'a>, a1: u64, a2: usize) -> std::result::Result<rsforge_cosim::Report, rsforge_cosim::Error> { rsforge_cosim::Bench::check(a0, a1, a2) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_cosim::Bench<'a>, a1: &[Vec<rsforge_codec::Symbol>]) -> std::result::Result<std::result::Result<Vec<rsforge_cosim::Received>, rsforge_cosim::Mismatch>, rsforge_cosim::Error> { rsforge_cosim::Bench::encode(a0, a1) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_cosim::Bench<'a>, a1: &[Vec<rsforge_codec::Symbol>]) -> std::result::Result<std::result::Result<Vec<rsforge_cosim::Received>, rsforge_cosim::Mismatch>, rsforge_cosim::Error> { rsforge_cosim::Bench::decode(a0, a1) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_cosim::Bench<'a>, a1: &[rsforge_rtl::Frame]) -> std::result::Result<std::result::Result<Vec<rsforge_cosim::Received>, rsforge_cosim::Mismatch>, rsforge_cosim::Error> { rsforge_cosim::Bench::encode_frames(a0, a1) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_cosim::Bench<'a>, a1: &[rsforge_rtl::Frame]) -> std::result::Result<std::result::Result<Vec<rsforge_cosim::Received>, rsforge_cosim::Mismatch>, rsforge_cosim::Error> { rsforge_cosim::Bench::decode_frames(a0, a1) } };
const _: () = { fn has<T: Send + Sync + Unpin>() {} let _ = has::<rsforge_cosim::Bench<'static>>; };

const _: () = { fn f(v: rsforge_cosim::CodeCoverage) { match v {
    rsforge_cosim::CodeCoverage { line: f0, toggle: f1, files: f2, .. } => { is::<rsforge_cosim::Share>(&raw const f0); is::<rsforge_cosim::Share>(&raw const f1); is::<std::collections::BTreeMap<String, rsforge_cosim::FileCoverage>>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Default + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::CodeCoverage>; };

const _: () = { fn f(v: rsforge_cosim::Coverage) {  } };
const _: () = { fn f<'s>(a0: &'s rsforge_cosim::Coverage) -> impl Iterator<Item = (&'static str, u64)> { rsforge_cosim::Coverage::counts(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_cosim::Coverage) -> impl Iterator<Item = usize> { rsforge_cosim::Coverage::error_weights(a0) } };
const _: () = { fn has<T: Clone + Default + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::Coverage>; };

const _: () = { fn f(v: rsforge_cosim::Error) { match v {
    rsforge_cosim::Error::Tool { 0: f0 } => { is::<rsforge_tools::ToolError>(&raw const f0); }
    rsforge_cosim::Error::Verilog { reason: f0, log: f1 } => { is::<String>(&raw const f0); is::<std::path::PathBuf>(&raw const f1); }
    rsforge_cosim::Error::Unsynthesizable { reason: f0, log: f1 } => { is::<String>(&raw const f0); is::<std::path::PathBuf>(&raw const f1); }
    _ => {}
} } };
const _: () = { fn has<T: From<rsforge_tools::ToolError> + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} let _ = has::<rsforge_cosim::Error>; };

const _: () = { fn f(v: rsforge_cosim::FileCoverage) { match v {
    rsforge_cosim::FileCoverage { line: f0, toggle: f1, missed: f2, .. } => { is::<rsforge_cosim::Share>(&raw const f0); is::<rsforge_cosim::Share>(&raw const f1); is::<Vec<String>>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Default + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::FileCoverage>; };

const _: () = { fn f(v: rsforge_cosim::Mismatch) { match v {
    rsforge_cosim::Mismatch { top: f0, scenario: f1, block: f2, what: f3, expected: f4, actual: f5, cycle: f6, frame: f7, beat: f8, waveform: f9, .. } => { is::<&'static str>(&raw const f0); is::<&'static str>(&raw const f1); is::<&'static str>(&raw const f2); is::<String>(&raw const f3); is::<String>(&raw const f4); is::<String>(&raw const f5); is::<u64>(&raw const f6); is::<Option<usize>>(&raw const f7); is::<Option<usize>>(&raw const f8); is::<Option<std::path::PathBuf>>(&raw const f9); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::Mismatch>; };

const _: () = { fn f<'a>(v: rsforge_cosim::Progress<'a>) { is::<&'a (dyn Fn(rsforge_cosim::Activity<'_>) + Sync)>(&raw const v) } };

const _: () = { fn f(v: rsforge_cosim::Received) { match v {
    rsforge_cosim::Received { symbols: f0, failed: f1, corrected: f2, codewords: f3, .. } => { is::<Vec<rsforge_codec::Symbol>>(&raw const f0); is::<bool>(&raw const f1); is::<usize>(&raw const f2); is::<Vec<Option<usize>>>(&raw const f3); }
} } };
const _: () = { fn has<T: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::Received>; };

const _: () = { fn f(v: rsforge_cosim::Report) { match v {
    rsforge_cosim::Report { name: f0, passed: f1, seed: f2, cycles_per_frame: f3, latency_cycles: f4, encoder_cycles_per_frame: f5, encoder_latency_cycles: f6, probed_blocks: f7, cached: f8, scenarios: f9, encoder: f10, decoder: f11, netlist: f12, coverage: f13, mismatch: f14, .. } => { is::<String>(&raw const f0); is::<bool>(&raw const f1); is::<u64>(&raw const f2); is::<Option<usize>>(&raw const f3); is::<Option<usize>>(&raw const f4); is::<Option<usize>>(&raw const f5); is::<Option<usize>>(&raw const f6); is::<Vec<&'static str>>(&raw const f7); is::<bool>(&raw const f8); is::<usize>(&raw const f9); is::<rsforge_cosim::Coverage>(&raw const f10); is::<rsforge_cosim::Coverage>(&raw const f11); is::<bool>(&raw const f12); is::<Option<rsforge_cosim::CodeCoverage>>(&raw const f13); is::<Option<rsforge_cosim::Mismatch>>(&raw const f14); }
} } };
const _: () = { fn has<T: Clone + Default + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::Report>; };

const _: () = { fn f(v: rsforge_cosim::Settings) { match v {
    rsforge_cosim::Settings { netlist: f0, coverage: f1, no_waveform: f2, .. } => { is::<bool>(&raw const f0); is::<bool>(&raw const f1); is::<bool>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Copy + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::Settings>; };

const _: () = { fn f(v: rsforge_cosim::Share) { match v {
    rsforge_cosim::Share { covered: f0, total: f1, .. } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + Copy + Default + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_cosim::Share>; };

const _: () = { fn f(v: rsforge_formal::Claim) { match v {
    rsforge_formal::Claim { group: f0, statement: f1, outcome: f2, seconds: f3, .. } => { is::<&'static str>(&raw const f0); is::<String>(&raw const f1); is::<rsforge_formal::Outcome>(&raw const f2); is::<f64>(&raw const f3); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_formal::Claim>; };

const _: () = { fn f(v: rsforge_formal::Comparison) { match v {
    rsforge_formal::Comparison::Equivalent => {}
    rsforge_formal::Comparison::Unknown => {}
    rsforge_formal::Comparison::Different => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::cmp::Ord + std::cmp::PartialOrd + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_formal::Comparison>; };

const _: () = { fn f(v: rsforge_formal::Error) { match v {
    rsforge_formal::Error::Tool { 0: f0 } => { is::<rsforge_tools::ToolError>(&raw const f0); }
    rsforge_formal::Error::Verilog { reason: f0, log: f1 } => { is::<String>(&raw const f0); is::<std::path::PathBuf>(&raw const f1); }
    rsforge_formal::Error::Timing { key: f0, given: f1, planned: f2 } => { is::<&'static str>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    _ => {}
} } };
const _: () = { fn has<T: From<rsforge_tools::ToolError> + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} let _ = has::<rsforge_formal::Error>; };

const _: () = { fn f(v: rsforge_formal::Outcome) { match v {
    rsforge_formal::Outcome::Proved { method: f0 } => { is::<&'static str>(&raw const f0); }
    rsforge_formal::Outcome::Covered { clock: f0 } => { is::<usize>(&raw const f0); }
    rsforge_formal::Outcome::Bounded { depth: f0 } => { is::<usize>(&raw const f0); }
    rsforge_formal::Outcome::TimedOut => {}
    rsforge_formal::Outcome::Refuted { waveform: f0 } => { is::<std::path::PathBuf>(&raw const f0); }
    rsforge_formal::Outcome::Undecided { reason: f0 } => { is::<String>(&raw const f0); }
    rsforge_formal::Outcome::Skipped { reason: f0 } => { is::<&'static str>(&raw const f0); }
    _ => {}
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_formal::Outcome>; };

const _: () = { fn f<'a>(v: rsforge_formal::Reference<'a>) {  } };
const _: () = { fn f<'a>(a0: &'a rsforge_rtl::Core) -> std::result::Result<rsforge_formal::Reference<'a>, rsforge_formal::Error> { rsforge_formal::Reference::new(a0) } };
const _: () = { fn f<'s, 'a>(a0: &'s rsforge_formal::Reference<'a>, a1: &rsforge_rtl::Core, a2: std::time::Duration) -> std::result::Result<rsforge_formal::Comparison, rsforge_tools::ToolError> { rsforge_formal::Reference::compare(a0, a1, a2) } };
const _: () = { fn has<T: Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_formal::Reference<'static>>; };

const _: () = { fn f(v: rsforge_formal::Report) { match v {
    rsforge_formal::Report { name: f0, passed: f1, claims: f2, .. } => { is::<String>(&raw const f0); is::<bool>(&raw const f1); is::<Vec<rsforge_formal::Claim>>(&raw const f2); }
} } };
const _: () = { fn f<'s>(a0: &'s rsforge_formal::Report) -> String { rsforge_formal::Report::summary(a0) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_formal::Report>; };

const _: () = { fn f(a0: &rsforge_rtl::Core, a1: std::time::Duration, a2: &(dyn Fn(&rsforge_formal::Claim) + Sync)) -> std::result::Result<rsforge_formal::Report, rsforge_formal::Error> { rsforge_formal::prove(a0, a1, a2) } };

const _: () = { fn f(v: rsforge_mutation::Error) { match v {
    rsforge_mutation::Error::Tool { 0: f0 } => { is::<rsforge_tools::ToolError>(&raw const f0); }
    rsforge_mutation::Error::Verilog { 0: f0 } => { is::<String>(&raw const f0); }
    rsforge_mutation::Error::AlreadyFails { name: f0 } => { is::<String>(&raw const f0); }
    _ => {}
} } };
const _: () = { fn has<T: From<rsforge_cosim::Error> + From<rsforge_tools::ToolError> + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} let _ = has::<rsforge_mutation::Error>; };

const _: () = { fn f(v: rsforge_mutation::Fate) { match v {
    rsforge_mutation::Fate::Caught { scenario: f0, block: f1 } => { is::<&'static str>(&raw const f0); is::<&'static str>(&raw const f1); }
    rsforge_mutation::Fate::Equivalent => {}
    rsforge_mutation::Fate::Survived => {}
    rsforge_mutation::Fate::Undecided => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_mutation::Fate>; };

const _: () = { fn f(v: rsforge_mutation::Mutant) { match v {
    rsforge_mutation::Mutant { file: f0, line: f1, before: f2, after: f3, fate: f4, .. } => { is::<String>(&raw const f0); is::<usize>(&raw const f1); is::<String>(&raw const f2); is::<String>(&raw const f3); is::<rsforge_mutation::Fate>(&raw const f4); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_mutation::Mutant>; };

const _: () = { fn f(v: rsforge_mutation::Report) { match v {
    rsforge_mutation::Report { passed: f0, seed: f1, caught: f2, equivalent: f3, survived: f4, undecided: f5, mutants: f6, .. } => { is::<bool>(&raw const f0); is::<u64>(&raw const f1); is::<usize>(&raw const f2); is::<usize>(&raw const f3); is::<usize>(&raw const f4); is::<usize>(&raw const f5); is::<Vec<rsforge_mutation::Mutant>>(&raw const f6); }
} } };
const _: () = { fn f<'s>(a0: &'s rsforge_mutation::Report) -> String { rsforge_mutation::Report::summary(a0) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_mutation::Report>; };

const _: () = { fn f(v: rsforge_mutation::Settings) { match v {
    rsforge_mutation::Settings { count: f0, seed: f1, limit: f2, .. } => { is::<usize>(&raw const f0); is::<u64>(&raw const f1); is::<std::time::Duration>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Copy + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_mutation::Settings>; };

const _: () = { fn f(a0: &[rsforge_rtl::Core], a1: rsforge_mutation::Settings, a2: &(dyn Fn(usize) + Sync)) -> std::result::Result<rsforge_mutation::Report, rsforge_mutation::Error> { rsforge_mutation::mutate(a0, a1, a2) } };

const _: () = { fn f(v: rsforge_rtl::Algorithm) { match v {
    rsforge_rtl::Algorithm::Ribm => {}
    rsforge_rtl::Algorithm::Euclid => {}
    rsforge_rtl::Algorithm::MultiSequence => {}
    rsforge_rtl::Algorithm::Gauss => {}
    rsforge_rtl::Algorithm::Power => {}
    rsforge_rtl::Algorithm::WelchBerlekamp => {}
    rsforge_rtl::Algorithm::GuruswamiSudan => {}
    rsforge_rtl::Algorithm::ModifiedGs => {}
    rsforge_rtl::Algorithm::Virtual => {}
    _ => {}
} } };
const _: () = { fn f(a0: rsforge_rtl::Algorithm) -> bool { rsforge_rtl::Algorithm::has_hardware(a0) } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::Algorithm>; };

const _: () = { fn f(v: rsforge_rtl::Basis) { match v {
    rsforge_rtl::Basis::Conventional => {}
    rsforge_rtl::Basis::Dual => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::Basis>; };

const _: () = { fn f(v: rsforge_rtl::Core) { match v {
    rsforge_rtl::Core { plan: f0, manifest: f1, sources: f2, .. } => { is::<rsforge_rtl::Plan>(&raw const f0); is::<rsforge_rtl::Manifest>(&raw const f1); is::<Vec<rsforge_rtl::File>>(&raw const f2); }
} } };
const _: () = { fn f(a0: rsforge_rtl::Plan) -> rsforge_rtl::Core { rsforge_rtl::Core::generate(a0) } };
const _: () = { fn f(a0: &std::path::Path) -> std::result::Result<rsforge_rtl::Core, rsforge_rtl::ReadError> { rsforge_rtl::Core::read(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Core) -> Vec<rsforge_rtl::File> { rsforge_rtl::Core::plain_sources(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Core) -> bool { rsforge_rtl::Core::matches_plan(a0) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Core>; };

const _: () = { fn f(v: rsforge_rtl::Direction) { match v {
    rsforge_rtl::Direction::Input => {}
    rsforge_rtl::Direction::Output => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Direction>; };

const _: () = { fn f(v: rsforge_rtl::Extended) { match v {
    rsforge_rtl::Extended::None => {}
    rsforge_rtl::Extended::Low => {}
    rsforge_rtl::Extended::High => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::Extended>; };

const _: () = { fn f(v: rsforge_rtl::Family) { match v {
    rsforge_rtl::Family::Rs => {}
    rsforge_rtl::Family::Grs => {}
    rsforge_rtl::Family::Ext5 => {}
    rsforge_rtl::Family::Gabidulin => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::Family>; };

const _: () = { fn f(v: rsforge_rtl::File) { match v {
    rsforge_rtl::File { name: f0, text: f1 } => { is::<String>(&raw const f0); is::<String>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::File>; };

const _: () = { fn f(v: rsforge_rtl::Fold) { match v {
    rsforge_rtl::Fold::Auto => {}
    rsforge_rtl::Fold::Cells { 0: f0 } => { is::<u32>(&raw const f0); }
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::Fold>; };

const _: () = { fn f(v: rsforge_rtl::Frame) { match v {
    rsforge_rtl::Frame { symbols: f0, erased: f1, parity: f2, .. } => { is::<Vec<rsforge_codec::Symbol>>(&raw const f0); is::<Vec<usize>>(&raw const f1); is::<Option<usize>>(&raw const f2); }
} } };
const _: () = { fn f(a0: Vec<rsforge_codec::Symbol>) -> rsforge_rtl::Frame { rsforge_rtl::Frame::new(a0) } };
const _: () = { fn has<T: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Frame>; };

const _: () = { fn f(v: rsforge_rtl::LinearModule) { match v {
    rsforge_rtl::LinearModule { latency: f0, images: f1, .. } => { is::<usize>(&raw const f0); is::<Vec<Vec<Vec<rsforge_codec::Symbol>>>>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::LinearModule>; };

const _: () = { fn f(v: rsforge_rtl::Manifest) { match v {
    rsforge_rtl::Manifest { format: f0, generator: f1, name: f2, options: f3, cycles_per_frame: f4, latency_cycles: f5, encoder_latency_cycles: f6, architecture: f7, ports: f8, files: f9, .. } => { is::<u32>(&raw const f0); is::<String>(&raw const f1); is::<String>(&raw const f2); is::<rsforge_rtl::Options>(&raw const f3); is::<usize>(&raw const f4); is::<usize>(&raw const f5); is::<usize>(&raw const f6); is::<serde_json::Value>(&raw const f7); is::<rsforge_rtl::Ports>(&raw const f8); is::<Vec<String>>(&raw const f9); }
} } };
const _: () = { fn f(a0: &str) -> std::result::Result<rsforge_rtl::Manifest, String> { rsforge_rtl::Manifest::parse(a0) } };
const _: () = { fn has<T: Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Manifest>; };

const _: () = { fn f(v: rsforge_rtl::Model) {  } };
const _: () = { fn f(a0: rsforge_rtl::Options) -> std::result::Result<rsforge_rtl::Model, rsforge_rtl::RequestError> { rsforge_rtl::Model::new(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model, a1: &[rsforge_codec::Symbol], a2: usize) -> Vec<rsforge_codec::Symbol> { rsforge_rtl::Model::encode(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model, a1: &mut [rsforge_codec::Symbol], a2: &[usize], a3: usize) -> rsforge_codec::Decoded { rsforge_rtl::Model::decode(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model, a1: rsforge_codec::Instructions) -> Option<rsforge_codec::Batch> { rsforge_rtl::Model::batch(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model, a1: usize) -> Option<f64> { rsforge_rtl::Model::joint_failure(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::frame_symbols(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::message_symbols(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model, a1: usize) -> usize { rsforge_rtl::Model::sent_parity(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::parity(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::puncture(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::codewords(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::field_size(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::symbol_degree(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> bool { rsforge_rtl::Model::variable_length(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> bool { rsforge_rtl::Model::variable_parity(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> rsforge_rtl::Output { rsforge_rtl::Model::output(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> rsforge_rtl::Family { rsforge_rtl::Model::family(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> bool { rsforge_rtl::Model::has_rank_metric(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> rsforge_rtl::Algorithm { rsforge_rtl::Model::algorithm(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model, a1: usize) -> usize { rsforge_rtl::Model::distance(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> usize { rsforge_rtl::Model::radius(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> bool { rsforge_rtl::Model::lists(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Model) -> Option<String> { rsforge_rtl::Model::promise_past_half(a0) } };
const _: () = { fn has<T: Clone + From<rsforge_rtl::Spec> + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Model>; };

const _: () = { fn f(v: rsforge_rtl::OnFailure) { match v {
    rsforge_rtl::OnFailure::Flag => {}
    rsforge_rtl::OnFailure::Passthrough => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::OnFailure>; };

const _: () = { fn f(v: rsforge_rtl::Options) { match v {
    rsforge_rtl::Options { preset: f0, family: f1, n: f2, k: f3, m: f4, prime: f5, field_poly: f6, first_root: f7, root_step: f8, basis: f9, extended: f10, locators: f11, multipliers: f12, symbol_degree: f13, puncture: f14, interleave: f15, variable_length: f16, variable_parity: f17, erasures: f18, algorithm: f19, powers: f20, radius: f21, lanes: f22, fold: f23, output: f24, on_failure: f25, reset: f26, byte_align: f27, .. } => { is::<Option<String>>(&raw const f0); is::<Option<rsforge_rtl::Family>>(&raw const f1); is::<Option<u32>>(&raw const f2); is::<Option<u32>>(&raw const f3); is::<Option<u32>>(&raw const f4); is::<Option<u32>>(&raw const f5); is::<Option<u32>>(&raw const f6); is::<Option<u32>>(&raw const f7); is::<Option<u32>>(&raw const f8); is::<Option<rsforge_rtl::Basis>>(&raw const f9); is::<Option<rsforge_rtl::Extended>>(&raw const f10); is::<Option<Vec<u32>>>(&raw const f11); is::<Option<Vec<u32>>>(&raw const f12); is::<Option<u32>>(&raw const f13); is::<Option<u32>>(&raw const f14); is::<Option<u32>>(&raw const f15); is::<Option<bool>>(&raw const f16); is::<Option<bool>>(&raw const f17); is::<Option<bool>>(&raw const f18); is::<Option<rsforge_rtl::Algorithm>>(&raw const f19); is::<Option<u32>>(&raw const f20); is::<Option<u32>>(&raw const f21); is::<Option<u32>>(&raw const f22); is::<Option<rsforge_rtl::Fold>>(&raw const f23); is::<Option<rsforge_rtl::Output>>(&raw const f24); is::<Option<rsforge_rtl::OnFailure>>(&raw const f25); is::<Option<rsforge_rtl::Reset>>(&raw const f26); is::<Option<bool>>(&raw const f27); }
} } };
const _: () = { fn f(a0: rsforge_rtl::Options, a1: rsforge_rtl::Options) -> rsforge_rtl::Options { rsforge_rtl::Options::over(a0, a1) } };
const _: () = { fn has<T: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Options>; };

const _: () = { fn f(v: rsforge_rtl::Output) { match v {
    rsforge_rtl::Output::Codeword => {}
    rsforge_rtl::Output::Message => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::Output>; };

const _: () = { fn f(v: rsforge_rtl::Plan) {  } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan, a1: &str) -> Option<rsforge_rtl::LinearModule> { rsforge_rtl::Plan::linear_module(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> usize { rsforge_rtl::Plan::inverse_latency(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> Vec<rsforge_rtl::File> { rsforge_rtl::Plan::files(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> rsforge_rtl::Manifest { rsforge_rtl::Plan::manifest(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> rsforge_rtl::Manifest { rsforge_rtl::Plan::outline(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> (Vec<rsforge_rtl::File>, rsforge_rtl::Manifest) { rsforge_rtl::Plan::package(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> Vec<String> { rsforge_rtl::Plan::notes(a0) } };
const _: () = { fn f(a0: &rsforge_rtl::Spec, a1: Option<&str>) -> std::result::Result<rsforge_rtl::Plan, rsforge_rtl::RequestError> { rsforge_rtl::Plan::new(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> &'s rsforge_rtl::Spec { rsforge_rtl::Plan::spec(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> &'s str { rsforge_rtl::Plan::name(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> rsforge_rtl::Ports { rsforge_rtl::Plan::ports(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan) -> Vec<rsforge_rtl::Probe> { rsforge_rtl::Plan::probes(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan, a1: &[rsforge_codec::Symbol], a2: bool) -> rsforge_rtl::Prediction { rsforge_rtl::Plan::predict(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan, a1: &rsforge_rtl::Frame) -> rsforge_rtl::Prediction { rsforge_rtl::Plan::predict_decoder(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Plan, a1: &rsforge_rtl::Frame) -> rsforge_rtl::Prediction { rsforge_rtl::Plan::predict_encoder(a0, a1) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Plan>; };

const _: () = { fn f(v: rsforge_rtl::Port) { match v {
    rsforge_rtl::Port { name: f0, direction: f1, bits: f2, .. } => { is::<String>(&raw const f0); is::<rsforge_rtl::Direction>(&raw const f1); is::<usize>(&raw const f2); }
} } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Port) -> bool { rsforge_rtl::Port::is_payload(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Port, a1: &rsforge_rtl::Spec, a2: usize, a3: usize) -> std::ops::Range<usize> { rsforge_rtl::Port::place(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Port, a1: &rsforge_rtl::Spec) -> impl Iterator<Item = usize> + use<> { rsforge_rtl::Port::padding(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Port, a1: &rsforge_rtl::Spec, a2: &rsforge_rtl::Frame, a3: usize) -> Vec<u16> { rsforge_rtl::Port::driven(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Port, a1: &rsforge_rtl::Spec, a2: &rsforge_rtl::Prediction, a3: usize) -> Vec<u16> { rsforge_rtl::Port::given(a0, a1, a2, a3) } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Port>; };

const _: () = { fn f(v: rsforge_rtl::Ports) { match v {
    rsforge_rtl::Ports { encoder: f0, decoder: f1, .. } => { is::<Vec<rsforge_rtl::Port>>(&raw const f0); is::<Vec<rsforge_rtl::Port>>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Ports>; };

const _: () = { fn f(v: rsforge_rtl::Prediction) { match v {
    rsforge_rtl::Prediction { events: f0, output: f1, failed: f2, corrected: f3, codewords: f4, .. } => { is::<Vec<Vec<Vec<u16>>>>(&raw const f0); is::<Vec<rsforge_codec::Symbol>>(&raw const f1); is::<bool>(&raw const f2); is::<usize>(&raw const f3); is::<Vec<Option<usize>>>(&raw const f4); }
} } };
const _: () = { fn has<T: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Prediction>; };

const _: () = { fn f(v: rsforge_rtl::Preset) { match v {
    rsforge_rtl::Preset { name: f0, standard: f1, around: f2, transcribed: f3, .. } => { is::<&'static str>(&raw const f0); is::<&'static str>(&raw const f1); is::<&'static str>(&raw const f2); is::<bool>(&raw const f3); }
} } };
const _: () = { fn f() -> &'static [rsforge_rtl::Preset] { rsforge_rtl::Preset::all() } };
const _: () = { fn f(a0: &str) -> std::result::Result<&'static rsforge_rtl::Preset, rsforge_rtl::RequestError> { rsforge_rtl::Preset::named(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Preset) -> rsforge_rtl::Options { rsforge_rtl::Preset::options(a0) } };
const _: () = { fn has<T: Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Preset>; };

const _: () = { fn f(v: rsforge_rtl::Probe) { match v {
    rsforge_rtl::Probe { block: f0, valid: f1, fields: f2, .. } => { is::<&'static str>(&raw const f0); is::<String>(&raw const f1); is::<Vec<rsforge_rtl::ProbeField>>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Probe>; };

const _: () = { fn f(v: rsforge_rtl::ProbeField) { match v {
    rsforge_rtl::ProbeField { signal: f0, count: f1, bits: f2, .. } => { is::<String>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::ProbeField>; };

const _: () = { fn f(v: rsforge_rtl::ReadError) { match v {
    rsforge_rtl::ReadError::Unreadable { path: f0, source: f1 } => { is::<std::path::PathBuf>(&raw const f0); is::<std::io::Error>(&raw const f1); }
    rsforge_rtl::ReadError::NoCore { folder: f0 } => { is::<std::path::PathBuf>(&raw const f0); }
    rsforge_rtl::ReadError::SeveralCores { folder: f0, names: f1 } => { is::<std::path::PathBuf>(&raw const f0); is::<String>(&raw const f1); }
    rsforge_rtl::ReadError::Damaged { path: f0, fault: f1 } => { is::<std::path::PathBuf>(&raw const f0); is::<String>(&raw const f1); }
    _ => {}
} } };
const _: () = { fn has<T: Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} let _ = has::<rsforge_rtl::ReadError>; };

const _: () = { fn f(v: rsforge_rtl::RequestError) { match v {
    rsforge_rtl::RequestError::Code { 0: f0 } => { is::<rsforge_codec::CodeError>(&raw const f0); }
    rsforge_rtl::RequestError::NoCode => {}
    rsforge_rtl::RequestError::UnknownPreset { name: f0, hint: f1 } => { is::<String>(&raw const f0); is::<String>(&raw const f1); }
    rsforge_rtl::RequestError::Lanes { lanes: f0, n: f1, most: f2 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    rsforge_rtl::RequestError::Conflict { first: f0, second: f1, reason: f2 } => { is::<&'static str>(&raw const f0); is::<&'static str>(&raw const f1); is::<&'static str>(&raw const f2); }
    rsforge_rtl::RequestError::ListWithoutFamily { list: f0 } => { is::<&'static str>(&raw const f0); }
    rsforge_rtl::RequestError::NoLocators => {}
    rsforge_rtl::RequestError::NoWidth => {}
    rsforge_rtl::RequestError::Puncture { puncture: f0, parity: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_rtl::RequestError::Interleave { interleave: f0, most: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_rtl::RequestError::TooManyWeights { weights: f0, limit: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_rtl::RequestError::ModelOnly { option: f0 } => { is::<String>(&raw const f0); }
    rsforge_rtl::RequestError::NotOfAlgorithm { option: f0, algorithms: f1 } => { is::<&'static str>(&raw const f0); is::<&'static str>(&raw const f1); }
    rsforge_rtl::RequestError::SymbolDegree { degree: f0, most: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_rtl::RequestError::Powers { order: f0, most: f1, best: f2 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    rsforge_rtl::RequestError::PowersGainNothing { t: f0, algorithm: f1 } => { is::<usize>(&raw const f0); is::<rsforge_rtl::Algorithm>(&raw const f1); }
    rsforge_rtl::RequestError::NothingToLocate { algorithm: f0 } => { is::<rsforge_rtl::Algorithm>(&raw const f0); }
    rsforge_rtl::RequestError::UnevenLanes { algorithm: f0, lanes: f1, depth: f2 } => { is::<rsforge_rtl::Algorithm>(&raw const f0); is::<usize>(&raw const f1); is::<usize>(&raw const f2); }
    rsforge_rtl::RequestError::Fold { fold: f0, most: f1 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); }
    rsforge_rtl::RequestError::TooMuchParity { parity: f0, limit: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    rsforge_rtl::RequestError::Name { name: f0, fault: f1, longest: f2 } => { is::<String>(&raw const f0); is::<&'static str>(&raw const f1); is::<usize>(&raw const f2); }
    _ => {}
} } };
const _: () = { fn has<T: Clone + Eq + From<rsforge_codec::CodeError> + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::RequestError>; };

const _: () = { fn f(v: rsforge_rtl::Reset) { match v {
    rsforge_rtl::Reset::Sync => {}
    rsforge_rtl::Reset::AsyncLow => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_rtl::Reset>; };

const _: () = { fn f(v: rsforge_rtl::Spec) {  } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec, a1: &rsforge_rtl::Frame) -> (usize, bool) { rsforge_rtl::Spec::parity_of(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> String { rsforge_rtl::Spec::flags(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::symbol_degree(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::codewords(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::port_lanes(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> Option<&'s rsforge_codec::Joint> { rsforge_rtl::Spec::joint(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::radius(a0) } };
const _: () = { fn f(a0: rsforge_rtl::Options) -> std::result::Result<rsforge_rtl::Spec, rsforge_rtl::RequestError> { rsforge_rtl::Spec::new(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> &'s rsforge_codec::Code { rsforge_rtl::Spec::code(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> rsforge_codec::Frames<'s> { rsforge_rtl::Spec::frames(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> rsforge_rtl::Family { rsforge_rtl::Spec::family(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> String { rsforge_rtl::Spec::title(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::t(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> String { rsforge_rtl::Spec::promise(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::frame_symbols(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::interleave(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> bool { rsforge_rtl::Spec::variable_length(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> bool { rsforge_rtl::Spec::variable_parity(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> bool { rsforge_rtl::Spec::erasures(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> usize { rsforge_rtl::Spec::lanes(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> rsforge_rtl::Output { rsforge_rtl::Spec::output(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> rsforge_rtl::OnFailure { rsforge_rtl::Spec::on_failure(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> rsforge_rtl::Reset { rsforge_rtl::Spec::reset(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_rtl::Spec) -> rsforge_rtl::Options { rsforge_rtl::Spec::options(a0) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_rtl::Spec>; };
const _: () = { fn has<T: From<rsforge_rtl::Spec>>() {} let _ = has::<rsforge_rtl::Model>; };

const _: () = { fn f<'a>(a0: &str, a1: impl std::iter::IntoIterator<Item = &'a str>) -> Option<&'a str> { rsforge_rtl::nearest(a0, a1) } };

const _: () = { fn f(a0: &str) -> std::result::Result<u32, String> { rsforge_rtl::parse_number(a0) } };

const _: () = { fn f(v: rsforge_synth::Area) { match v {
    rsforge_synth::Area { cells: f0, flip_flops: f1, rams: f2, area: f3, blocks: f4, primitives: f5, .. } => { is::<u64>(&raw const f0); is::<u64>(&raw const f1); is::<u64>(&raw const f2); is::<Option<f64>>(&raw const f3); is::<Vec<rsforge_synth::BlockArea>>(&raw const f4); is::<std::collections::BTreeMap<String, u64>>(&raw const f5); }
} } };
const _: () = { fn has<T: Clone + Default + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::Area>; };

const _: () = { fn f(v: rsforge_synth::BlockArea) { match v {
    rsforge_synth::BlockArea { block: f0, cells: f1, flip_flops: f2, rams: f3, area: f4, .. } => { is::<String>(&raw const f0); is::<u64>(&raw const f1); is::<u64>(&raw const f2); is::<u64>(&raw const f3); is::<Option<f64>>(&raw const f4); }
} } };
const _: () = { fn has<T: Clone + Default + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::BlockArea>; };

const _: () = { fn f(v: rsforge_synth::BlockDelay) { match v {
    rsforge_synth::BlockDelay { block: f0, levels: f1, ns: f2, .. } => { is::<String>(&raw const f0); is::<u32>(&raw const f1); is::<f64>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::BlockDelay>; };

const _: () = { fn f(v: rsforge_synth::CriticalPath) { match v {
    rsforge_synth::CriticalPath { from: f0, to: f1, levels: f2, logic_ns: f3, routing_ns: f4, blocks: f5, .. } => { is::<rsforge_synth::Register>(&raw const f0); is::<rsforge_synth::Register>(&raw const f1); is::<u32>(&raw const f2); is::<f64>(&raw const f3); is::<f64>(&raw const f4); is::<Vec<rsforge_synth::BlockDelay>>(&raw const f5); }
} } };
const _: () = { fn has<T: Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::CriticalPath>; };

const _: () = { fn f(v: rsforge_synth::Flow) {  } };
const _: () = { fn f(a0: rsforge_synth::Target, a1: &rsforge_synth::Settings, a2: impl Fn(&str) + Send + Sync + 'static) -> std::result::Result<rsforge_synth::Flow, rsforge_synth::SynthError> { rsforge_synth::Flow::new(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_synth::Flow, a1: &rsforge_rtl::Core, a2: rsforge_synth::Side) -> std::result::Result<rsforge_synth::Report, rsforge_synth::SynthError> { rsforge_synth::Flow::measure(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_synth::Flow, a1: &[(&rsforge_rtl::Core, rsforge_synth::Side)]) -> std::result::Result<Vec<rsforge_synth::Report>, rsforge_synth::SynthError> { rsforge_synth::Flow::measure_all(a0, a1) } };
const _: () = { fn has<T: Send + Sync + Unpin>() {} let _ = has::<rsforge_synth::Flow>; };

const _: () = { fn f(v: rsforge_synth::Placement) { match v {
    rsforge_synth::Placement { seed: f0, clock_mhz: f1, .. } => { is::<Option<u32>>(&raw const f0); is::<Option<f64>>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::Placement>; };

const _: () = { fn f(v: rsforge_synth::Register) { match v {
    rsforge_synth::Register { block: f0, name: f1, .. } => { is::<String>(&raw const f0); is::<String>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::Register>; };

const _: () = { fn f(v: rsforge_synth::Report) { match v {
    rsforge_synth::Report { top: f0, side: f1, target: f2, device: f3, cell: f4, ram: f5, does_not_fit: f6, area: f7, speed: f8, placements: f9, notes: f10, tools: f11, logs: f12, nextpnr_report: f13, .. } => { is::<String>(&raw const f0); is::<rsforge_synth::Side>(&raw const f1); is::<rsforge_synth::Target>(&raw const f2); is::<String>(&raw const f3); is::<String>(&raw const f4); is::<Option<String>>(&raw const f5); is::<Option<String>>(&raw const f6); is::<rsforge_synth::Area>(&raw const f7); is::<Option<rsforge_synth::Speed>>(&raw const f8); is::<Vec<rsforge_synth::Placement>>(&raw const f9); is::<Vec<String>>(&raw const f10); is::<Vec<String>>(&raw const f11); is::<std::path::PathBuf>(&raw const f12); is::<Option<String>>(&raw const f13); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::Report>; };

const _: () = { fn f(v: rsforge_synth::Settings) { match v {
    rsforge_synth::Settings { seeds: f0, liberty: f1, .. } => { is::<Option<u32>>(&raw const f0); is::<Option<std::path::PathBuf>>(&raw const f1); }
} } };
const _: () = { fn has<T: Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::Settings>; };

const _: () = { fn f(v: rsforge_synth::Side) { match v {
    rsforge_synth::Side::Encoder => {}
    rsforge_synth::Side::Decoder => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::Side>; };

const _: () = { fn f(v: rsforge_synth::Speed) { match v {
    rsforge_synth::Speed { clock_mhz: f0, mbps: f1, bus_mbps: f2, mbps_per_cell: f3, mbps_per_area: f4, critical_path: f5, .. } => { is::<f64>(&raw const f0); is::<f64>(&raw const f1); is::<f64>(&raw const f2); is::<f64>(&raw const f3); is::<Option<f64>>(&raw const f4); is::<rsforge_synth::CriticalPath>(&raw const f5); }
} } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::Speed>; };

const _: () = { fn f(v: rsforge_synth::SynthError) { match v {
    rsforge_synth::SynthError::Tool { 0: f0 } => { is::<rsforge_tools::ToolError>(&raw const f0); }
    rsforge_synth::SynthError::Liberty { path: f0, fault: f1 } => { is::<std::path::PathBuf>(&raw const f0); is::<String>(&raw const f1); }
    rsforge_synth::SynthError::DoesNotApply { flag: f0, target: f1, targets: f2 } => { is::<&'static str>(&raw const f0); is::<rsforge_synth::Target>(&raw const f1); is::<&'static str>(&raw const f2); }
    rsforge_synth::SynthError::Seeds { seeds: f0, most: f1 } => { is::<u32>(&raw const f0); is::<u32>(&raw const f1); }
    _ => {}
} } };
const _: () = { fn has<T: From<rsforge_tools::ToolError> + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} let _ = has::<rsforge_synth::SynthError>; };

const _: () = { fn f(v: rsforge_synth::Target) { match v {
    rsforge_synth::Target::Ice40 => {}
    rsforge_synth::Target::Ecp5 => {}
    rsforge_synth::Target::Xc7 => {}
    rsforge_synth::Target::Asic => {}
    _ => {}
} } };
const _: () = { fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String>>() {} let _ = has::<rsforge_synth::Target>; };

const _: () = { fn f(v: rsforge_synth::explore::Candidate) {  } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::explore::Candidate>; };

const _: () = { fn f(v: rsforge_synth::explore::Exploration) {  } };
const _: () = { fn f<'s>(a0: &'s rsforge_synth::explore::Exploration) -> Option<String> { rsforge_synth::explore::Exploration::chart(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_synth::explore::Exploration) -> Option<&'s rsforge_synth::explore::Candidate> { rsforge_synth::explore::Exploration::best(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_synth::explore::Exploration) -> String { rsforge_synth::explore::Exploration::listing(a0) } };
const _: () = { fn f(a0: &rsforge_rtl::Spec, a1: rsforge_synth::Target, a2: &rsforge_synth::explore::Scope, a3: rsforge_synth::explore::Limits) -> std::result::Result<rsforge_synth::explore::Exploration, rsforge_synth::explore::ExploreError> { rsforge_synth::explore::Exploration::plan(a0, a1, a2, a3) } };
const _: () = { fn f<'s>(a0: &'s mut rsforge_synth::explore::Exploration, a1: &rsforge_synth::Flow, a2: impl Fn(&str) + Sync) -> std::result::Result<(), rsforge_synth::SynthError> { rsforge_synth::explore::Exploration::run(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'s rsforge_synth::explore::Exploration) -> bool { rsforge_synth::explore::Exploration::needs_synthesis(a0) } };
const _: () = { fn f<'s>(a0: &'s rsforge_synth::explore::Exploration) -> serde_json::Value { rsforge_synth::explore::Exploration::json(a0) } };
const _: () = { fn has<T: Clone + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::explore::Exploration>; };

const _: () = { fn f(v: rsforge_synth::explore::ExploreError) { match v {
    rsforge_synth::explore::ExploreError::Request { 0: f0 } => { is::<rsforge_rtl::RequestError>(&raw const f0); }
    rsforge_synth::explore::ExploreError::NotPositive { flag: f0, value: f1 } => { is::<&'static str>(&raw const f0); is::<f64>(&raw const f1); }
    rsforge_synth::explore::ExploreError::NoClock { 0: f0 } => { is::<rsforge_synth::Target>(&raw const f0); }
    rsforge_synth::explore::ExploreError::AboveMaxLanes { lanes: f0, most: f1 } => { is::<usize>(&raw const f0); is::<usize>(&raw const f1); }
    _ => {}
} } };
const _: () = { fn has<T: From<rsforge_rtl::RequestError> + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::explore::ExploreError>; };

const _: () = { fn f(v: rsforge_synth::explore::Limits) { match v {
    rsforge_synth::explore::Limits { min_gbps: f0, max_latency: f1, max_cells: f2, .. } => { is::<Option<f64>>(&raw const f0); is::<Option<usize>>(&raw const f1); is::<Option<u64>>(&raw const f2); }
} } };
const _: () = { fn has<T: Clone + Copy + Default + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::explore::Limits>; };

const _: () = { fn f(v: rsforge_synth::explore::Scope) { match v {
    rsforge_synth::explore::Scope { pin_lanes: f0, pin_fold: f1, max_lanes: f2, name: f3, .. } => { is::<bool>(&raw const f0); is::<bool>(&raw const f1); is::<Option<usize>>(&raw const f2); is::<Option<String>>(&raw const f3); }
} } };
const _: () = { fn has<T: Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_synth::explore::Scope>; };

const _: () = { fn f(a0: &[u8]) -> bool { rsforge_synth::explore::is_chart(a0) } };

const _: () = { fn f(v: rsforge_tools::Tool) {  } };
const _: () = { const C: rsforge_tools::Tool = rsforge_tools::Tool::YOSYS; };
const _: () = { const C: rsforge_tools::Tool = rsforge_tools::Tool::ABC; };
const _: () = { const fn f(a0: &'static str, a1: &'static str) -> rsforge_tools::Tool { rsforge_tools::Tool::new(a0, a1) } };
const _: () = { fn f<'s>(a0: &'s rsforge_tools::Tool) -> std::result::Result<std::path::PathBuf, rsforge_tools::ToolError> { rsforge_tools::Tool::locate(a0) } };
const _: () = { fn f<'s, A: std::convert::AsRef<std::ffi::OsStr>>(a0: &'s rsforge_tools::Tool, a1: impl std::iter::IntoIterator<Item = A>, a2: &std::path::Path, a3: &str) -> std::result::Result<String, rsforge_tools::ToolError> { rsforge_tools::Tool::run(a0, a1, a2, a3) } };
const _: () = { fn f<'s, A: std::convert::AsRef<std::ffi::OsStr>>(a0: &'s rsforge_tools::Tool, a1: impl std::iter::IntoIterator<Item = A>, a2: &std::path::Path, a3: &str, a4: Option<std::time::Duration>) -> std::result::Result<Option<String>, rsforge_tools::ToolError> { rsforge_tools::Tool::run_within(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'s>(a0: &'s rsforge_tools::Tool, a1: impl Into<String>, a2: &std::path::Path) -> rsforge_tools::ToolError { rsforge_tools::Tool::failure(a0, a1, a2) } };
const _: () = { fn has<T: Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe>() {} let _ = has::<rsforge_tools::Tool>; };

const _: () = { fn f(v: rsforge_tools::ToolError) { match v {
    rsforge_tools::ToolError::Missing { program: f0, install: f1 } => { is::<&'static str>(&raw const f0); is::<&'static str>(&raw const f1); }
    rsforge_tools::ToolError::Failed { program: f0, reason: f1, log: f2 } => { is::<&'static str>(&raw const f0); is::<String>(&raw const f1); is::<std::path::PathBuf>(&raw const f2); }
    rsforge_tools::ToolError::Workspace { path: f0, source: f1 } => { is::<std::path::PathBuf>(&raw const f0); is::<std::io::Error>(&raw const f1); }
    _ => {}
} } };
const _: () = { fn f(a0: &std::path::Path) -> impl FnOnce(std::io::Error) -> rsforge_tools::ToolError { rsforge_tools::ToolError::at(a0) } };
const _: () = { fn has<T: Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} let _ = has::<rsforge_tools::ToolError>; };

const _: () = { fn f(a0: &str) -> std::result::Result<std::path::PathBuf, rsforge_tools::ToolError> { rsforge_tools::cache_folder(a0) } };

const _: () = { fn f<P: std::convert::AsRef<[u8]>>(a0: impl std::iter::IntoIterator<Item = P>) -> String { rsforge_tools::fingerprint(a0) } };

const _: () = { fn f() -> usize { rsforge_tools::parallel::processors() } };

const _: () = { fn f<E: Send>(a0: usize, a1: impl Fn(usize) -> std::result::Result<(), E> + Sync) -> std::result::Result<(), E> { rsforge_tools::parallel::try_each(a0, a1) } };

const _: () = { fn f<T: Send, E: Send>(a0: usize, a1: impl Fn(usize) -> std::result::Result<T, E> + Sync) -> std::result::Result<Vec<T>, E> { rsforge_tools::parallel::try_map(a0, a1) } };
