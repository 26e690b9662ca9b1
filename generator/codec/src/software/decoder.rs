//! The software decoders by name: how far each reaches, and which are out of reach.

use super::{MOST_WORK, guruswami_sudan, modified_gs};
use crate::{Algorithm, CodeError, Method};

/// As for power decoding. Only a code with k = 1 could go much higher.
const HIGHEST_ORDER: usize = 64;

/// A decoder of a [`SoftwareCodec`](super::SoftwareCodec).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decoder {
    /// Up to half the distance, by syndromes. RiBM is Berlekamp and Massey's algorithm here.
    Bounded(Algorithm),
    /// One locator for several sequences of syndromes.
    Joint(Method),
    /// Up to half the distance, by interpolation.
    WelchBerlekamp,
    /// Lists the codewords within this radius.
    GuruswamiSudan(usize),
    /// Power decoding of this order, by interpolation.
    ModifiedGs(usize),
    /// Scheme V, for symbols of the field of this degree over GF(2^m).
    Virtual(usize),
}

impl Decoder {
    /// The list decoder that reaches furthest in good time, if `n` symbols are sent.
    pub fn best_guruswami_sudan(n: usize, k: usize) -> Self {
        Self::GuruswamiSudan(guruswami_sudan::furthest(n, k, n).map_or(0, |(radius, _)| radius))
    }

    /// The same for the modified decoder, among the orders that the field allows.
    pub fn best_modified_gs(n: usize, k: usize, characteristic: usize) -> Self {
        Self::ModifiedGs(best_order(n, k, characteristic))
    }

    /// The method whose results it has, unless it lists or stops at half the distance.
    pub fn method(self) -> Option<Method> {
        match self {
            Self::Joint(method) => Some(method),
            Self::ModifiedGs(order) => Some(Method::Power(order)),
            Self::Virtual(_) => Some(Method::MultiSequence),
            _ => None,
        }
    }

    /// The most errors that it corrects beside `erased` columns, which are at most n − k.
    pub(super) fn radius(self, n: usize, k: usize, rows: usize, erased: usize) -> usize {
        match (self, self.method()) {
            (Self::GuruswamiSudan(most), _) => {
                guruswami_sudan::furthest(n - erased, k, most).map_or(0, |(radius, _)| radius)
            }
            (_, Some(method)) => method.radius(n, k, rows, erased),
            (_, None) => (n - k - erased) / 2,
        }
    }

    /// Checks an interpolating decoder for a code of which `sent` of `n` symbols are sent.
    pub(super) fn check(
        self,
        n: usize,
        sent: usize,
        k: usize,
        characteristic: usize,
    ) -> Result<(), CodeError> {
        let algorithm = match self {
            Self::WelchBerlekamp => "welch-berlekamp",
            Self::GuruswamiSudan(_) => "guruswami-sudan",
            Self::ModifiedGs(_) => "modified-gs",
            _ => return Ok(()),
        };
        if !is_quick(n, k, 1) {
            let longest = MOST_WORK.sqrt() as usize;
            return Err(CodeError::SlowInterpolation { algorithm, longest });
        }
        match self {
            Self::GuruswamiSudan(radius) => check_radius(sent, k, radius),
            Self::ModifiedGs(order) => check_order(sent, k, characteristic, order),
            _ => Ok(()),
        }
    }
}

fn check_radius(n: usize, k: usize, radius: usize) -> Result<(), CodeError> {
    let largest = guruswami_sudan::furthest(n, k, radius).map_or(0, |(radius, _)| radius);
    let bound = guruswami_sudan::bound(n, k);
    if radius > bound {
        Err(CodeError::RadiusPastBound {
            radius,
            bound,
            largest,
        })
    } else if radius > largest {
        Err(CodeError::SlowRadius { radius, largest })
    } else {
        Ok(())
    }
}

fn check_order(n: usize, k: usize, characteristic: usize, order: usize) -> Result<(), CodeError> {
    assert!((1..=Method::highest_power(n, k)).contains(&order));
    if let Some(j) = modified_gs::vanishing_binomial(order, characteristic) {
        let best = best_order(n, k, characteristic);
        return Err(CodeError::VanishingBinomial {
            order,
            j,
            characteristic,
            best,
        });
    }
    match usable_orders(n, k, characteristic, order).next() {
        Some(largest) if largest < order => Err(CodeError::SlowOrder { order, largest }),
        _ => Ok(()),
    }
}

fn is_quick(n: usize, k: usize, order: usize) -> bool {
    modified_gs::system(k, order, 0).work(n) <= MOST_WORK
}

/// The highest first.
fn usable_orders(
    n: usize,
    k: usize,
    characteristic: usize,
    most: usize,
) -> impl Iterator<Item = usize> {
    let orders = (1..=most.min(Method::highest_power(n, k))).rev();
    orders.filter(move |&order| {
        is_quick(n, k, order) && modified_gs::vanishing_binomial(order, characteristic).is_none()
    })
}

fn best_order(n: usize, k: usize, characteristic: usize) -> usize {
    let radius = |&order: &usize| Method::Power(order).radius(n, k, 1, 0);
    usable_orders(n, k, characteristic, HIGHEST_ORDER)
        .max_by_key(radius)
        .unwrap_or(1)
}
