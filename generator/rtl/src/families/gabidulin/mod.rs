//! Gabidulin codes, whose errors are weighed by their rank over GF(2).

mod decoder;
mod search;
mod solver;

use rsforge_codec::{Code, CodeParams, Family, Field};

use super::{Decoding, Definition, reed_solomon};
use crate::graph::Graph;
use crate::spec::{Conflict, Given, WIDEST, numbers, symbols};
use crate::stream::Beats;
use crate::{Options, RequestError, Spec};

pub struct Gabidulin;

/// The narrowest field that has `n` independent locators, of which this is the largest.
fn default_m(n: u32, largest_locator: u32) -> u32 {
    let fitting = Field::smallest_m(largest_locator as usize);
    fitting.max(n).min(WIDEST)
}

impl Definition for Gabidulin {
    fn conflicts(&self, given: &Given) -> Vec<Conflict> {
        let own = ("--family gabidulin", true);
        let listed = "the locators name one code, of one size";
        let shorter = "without its last symbols it is the Gabidulin code of a lower --n";
        let by_rank = "it locates symbols, and that code's errors have a rank";
        vec![
            (own, given.length, listed),
            (own, given.parity, listed),
            (own, given.puncture, shorter),
            (own, given.euclid, "only the other solvers have its twist"),
            (given.power, own, by_rank),
            (given.welch, own, by_rank),
            (given.list, own, by_rank),
            (given.modified, own, by_rank),
            (given.prime, own, Given::BINARY),
        ]
    }

    fn lists(&self) -> &'static [&'static str] {
        &["--locators"]
    }

    fn params(&self, options: &Options) -> Result<CodeParams, RequestError> {
        let locators = options.locators.as_deref();
        let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
        let m = options.m.or(of_polynomial);
        let n = options.n.or(locators.map(|list| list.len() as u32)).or(m);
        let (Some(n), Some(k)) = (n, options.k) else {
            return Err(RequestError::NoCode);
        };
        let largest = locators.into_iter().flatten().max().copied();
        let m = m.unwrap_or(default_m(n, largest.unwrap_or(0)));
        let mut params = CodeParams::gabidulin(n as usize, k as usize, m);
        if let Some(locators) = locators {
            let locators = symbols("locators", locators, m)?;
            params.family = Family::Gabidulin { locators };
        }
        Ok(params)
    }

    fn resolve(&self, code: &Code, options: &mut Options) {
        if let Family::Gabidulin { locators } = &code.params().family {
            options.locators = numbers(locators);
        }
    }

    fn imply(&self, resolved: &Options, defaults: &mut Options) {
        defaults.m = resolved.n.map(|n| default_m(n, 0));
        defaults.locators = resolved.n.map(|n| (0..n).map(|i| 1 << i).collect());
    }

    fn title(&self, _: &Spec) -> &'static str {
        "Gabidulin"
    }

    fn about_code(&self, spec: &Spec) -> Vec<(&'static str, String)> {
        let codewords = format!(
            "the values of a linearized polynomial Σ aᵢ·x^(2^i), with 0 ≤ i < {}, at the \
             locators {:?}",
            spec.code.k(),
            spec.options().locators.unwrap_or_default()
        );
        let rank =
            "the rank of the error as a matrix over GF(2), with one column of bits per symbol";
        vec![("codewords", codewords), ("error rank", rank.to_owned())]
    }

    fn about_syndromes(&self, _: &Spec, _: usize) -> String {
        "Syndrome calculator: S[j] sums symbol[i] * weight[i]^(2^j) over a codeword.".to_owned()
    }

    fn has_rank_metric(&self) -> bool {
        true
    }

    fn decoder(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
        match spec.joint() {
            Some(joint) => decoder::jointly(top, spec, joint, beats),
            // Detecting an error is the same in any metric.
            None if spec.degree() == 0 => reed_solomon::decoder(top, spec, beats),
            None => decoder::alone(top, spec, beats),
        }
    }
}
