//! A request that only the model can meet, checked once.

use rsforge_codec::{Code, Decoder, Method, SoftwareCodec};

use super::{Algorithm, Options, code, conflicts, frame, joint};
use crate::RequestError;

/// A codec, and the sizes that [`Model`](crate::Model) tells of it.
pub(crate) struct Software {
    pub codec: SoftwareCodec,
    pub n: usize,
    pub k: usize,
    pub field_size: usize,
    pub puncture: usize,
    pub codewords: usize,
    pub symbol_degree: usize,
}

impl Software {
    /// `options` have their preset applied.
    pub fn new(options: &Options) -> Result<Self, RequestError> {
        conflicts::check(options)?;
        let params = code::params(options)?;
        let field = match options.prime {
            Some(prime) => {
                SoftwareCodec::check_prime(prime, &params).map(|()| Over::Prime(prime))?
            }
            None => Over::Binary(code::sent(options, params.clone())?.0.into()),
        };
        let (n, k) = (params.n, params.k);
        let (puncture, codewords) = (
            frame::puncture(options, n - k)?,
            frame::interleave(options)?,
        );
        let symbol_degree = joint::symbol_degree(options, params.m, codewords)?;
        let decoder = decoder(options, n - puncture, k, symbol_degree)?;
        let rows = codewords * symbol_degree;
        let (field_size, codec) = match field {
            Over::Prime(prime) => (
                prime as usize,
                SoftwareCodec::prime(prime, &params, decoder, rows, puncture)?,
            ),
            Over::Binary(code) => (
                1 << params.m,
                SoftwareCodec::binary(*code, decoder, rows, puncture)?,
            ),
        };
        if decoder.method().is_some() && codec.radius(0) == 0 {
            let algorithm = options.algorithm.unwrap_or_default();
            return Err(RequestError::NothingToLocate { algorithm });
        }
        Ok(Self {
            codec,
            n,
            k,
            field_size,
            puncture,
            codewords,
            symbol_degree,
        })
    }
}

enum Over {
    Prime(u32),
    Binary(Box<Code>),
}

/// The decoder for a code of which `n` symbols are sent.
fn decoder(
    options: &Options,
    n: usize,
    k: usize,
    symbol_degree: usize,
) -> Result<Decoder, RequestError> {
    let algorithm = options.algorithm.unwrap_or_default();
    joint::check_parameters(options, algorithm)?;
    let order = || joint::order(options.powers, algorithm, n, k);
    Ok(match algorithm {
        Algorithm::Auto | Algorithm::Epibma | Algorithm::Ribm => {
            Decoder::Bounded(rsforge_codec::Algorithm::Ribm)
        }
        Algorithm::Euclid => Decoder::Bounded(rsforge_codec::Algorithm::Euclid),
        Algorithm::MultiSequence => Decoder::Joint(Method::MultiSequence),
        Algorithm::Gauss => Decoder::Joint(Method::Gauss),
        Algorithm::Power => Decoder::Joint(Method::Power(order()?)),
        Algorithm::WelchBerlekamp => Decoder::WelchBerlekamp,
        Algorithm::GuruswamiSudan => match options.radius {
            Some(radius) => Decoder::GuruswamiSudan(radius as usize),
            None => Decoder::best_guruswami_sudan(n, k),
        },
        Algorithm::ModifiedGs => match (order()?, options.powers) {
            (given, Some(_)) => Decoder::ModifiedGs(given),
            // The order that suits power decoding may be one that the field does not allow here.
            _ => Decoder::best_modified_gs(n, k, options.prime.unwrap_or(2) as usize),
        },
        Algorithm::Virtual => Decoder::Virtual(symbol_degree),
    })
}
