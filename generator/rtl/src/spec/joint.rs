//! The options of the decoders that go past half the distance.

use rsforge_codec::{Code, Joint, Method};

use super::{Algorithm, DEEPEST_INTERLEAVE, Options, Spec};
use crate::RequestError;

const WIDEST_SYMBOL: usize = 128;

impl Algorithm {
    pub(super) fn default_for(symbol_degree: usize) -> Self {
        if symbol_degree > 1 {
            Self::MultiSequence
        } else {
            Self::default()
        }
    }
}

pub(super) fn symbol_degree(
    options: &Options,
    m: u32,
    interleave: usize,
) -> Result<usize, RequestError> {
    let degree = options.symbol_degree.unwrap_or(1) as usize;
    let most = (WIDEST_SYMBOL / m as usize).min(DEEPEST_INTERLEAVE / interleave);
    if (1..=most).contains(&degree) {
        Ok(degree)
    } else {
        Err(RequestError::SymbolDegree { degree, most })
    }
}

/// Refuses a parameter of another algorithm.
pub(super) fn check_parameters(
    options: &Options,
    algorithm: Algorithm,
) -> Result<(), RequestError> {
    let misplaced = |option, algorithms| Err(RequestError::NotOfAlgorithm { option, algorithms });
    if options.radius.is_some() && algorithm != Algorithm::GuruswamiSudan {
        return misplaced("--radius", "guruswami-sudan");
    }
    if options.powers.is_some() && !matches!(algorithm, Algorithm::Power | Algorithm::ModifiedGs) {
        return misplaced("--powers", "power or modified-gs");
    }
    Ok(())
}

/// The decoder of `rows` words of the small field, if the algorithm takes them together.
pub(super) fn decoder(
    options: &Options,
    algorithm: Algorithm,
    code: &Code,
    rows: usize,
) -> Result<Option<Joint>, RequestError> {
    check_parameters(options, algorithm)?;
    let puncture = options.puncture.unwrap_or(0) as usize;
    let method = match algorithm {
        Algorithm::Power => Method::Power(order(
            options.powers,
            algorithm,
            code.n() - puncture,
            code.k(),
        )?),
        Algorithm::MultiSequence => Method::MultiSequence,
        Algorithm::Gauss => Method::Gauss,
        _ => return Ok(None),
    };
    let joint = Joint::new(code, method, rows);
    if joint.radius(puncture) == 0 {
        return Err(RequestError::NothingToLocate { algorithm });
    }
    Ok(Some(joint))
}

/// The order of power decoding, for a code of which `n` symbols are sent.
pub(super) fn order(
    given: Option<u32>,
    algorithm: Algorithm,
    n: usize,
    k: usize,
) -> Result<usize, RequestError> {
    let most = Method::highest_power(n, k).min(DEEPEST_INTERLEAVE);
    let best = Method::best_power(n, k, most);
    match given.map(|order| order as usize) {
        None if best == 1 => Err(RequestError::PowersGainNothing {
            t: (n - k) / 2,
            algorithm,
        }),
        None => Ok(best),
        Some(order) if (1..=most).contains(&order) => Ok(order),
        Some(order) => Err(RequestError::Powers { order, most, best }),
    }
}

impl Spec {
    /// The elements of GF(2^m) that make a symbol on a port or in a file.
    pub fn symbol_degree(&self) -> usize {
        self.symbol_degree
    }

    /// The codewords of such symbols in a frame: `--interleave`.
    pub fn codewords(&self) -> usize {
        self.interleave / self.symbol_degree
    }

    /// Such symbols a clock: `--lanes`.
    pub fn port_lanes(&self) -> usize {
        self.lanes / self.symbol_degree
    }

    /// The decoder, if it takes a frame's codewords together or a codeword with its powers.
    pub fn joint(&self) -> Option<&Joint> {
        self.joint.as_ref()
    }

    /// The most errors that the decoder can correct in a codeword, if not always.
    pub fn radius(&self) -> usize {
        self.joint()
            .map_or(self.t(), |joint| joint.radius(self.puncture))
    }

    pub(super) fn joint_promise(&self) -> Option<String> {
        let method = self.joint()?.method();
        let by_rank = self.code.has_rank_metric();
        Some(promise(
            method,
            by_rank,
            self.codewords(),
            self.t(),
            self.radius(),
        ))
    }
}

/// What `method` does for a frame of `codewords`, with no erasures.
pub(crate) fn promise(
    method: Method,
    by_rank: bool,
    codewords: usize,
    t: usize,
    radius: usize,
) -> String {
    let places = if codewords > 1 { "columns" } else { "symbols" };
    match method {
        Method::Gauss if by_rank => {
            format!("corrects errors up to rank {radius} with independent values")
        }
        _ if by_rank && radius == t => format!("corrects errors up to rank t = {t}"),
        _ if by_rank => format!("corrects rank t = {t} always, and mostly up to {radius}"),
        Method::Gauss => format!("corrects up to {radius} bad {places} with independent errors"),
        _ if radius == t => format!("corrects up to t = {t} bad {places}"),
        _ => format!("corrects t = {t} bad {places} always, and mostly up to {radius}"),
    }
}
