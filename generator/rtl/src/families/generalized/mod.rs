//! Generalized Reed–Solomon codes: any locators, and a multiplier for each symbol.

use rsforge_codec::{Code, CodeParams, Family};

use super::{Decoding, Definition, joint, reed_solomon};
use crate::graph::Graph;
use crate::spec::{Conflict, Given, numbers, sized, symbols};
use crate::stream::Beats;
use crate::{Options, RequestError, Spec};

/// Its ROMs hold about three times as many symbols.
const MOST_WEIGHTS: usize = 1 << 20;

pub struct Generalized;

impl Definition for Generalized {
    fn conflicts(&self, given: &Given) -> Vec<Conflict> {
        let (own, listed) = (
            ("--family grs", true),
            "the locators name one code, of one size",
        );
        vec![(own, given.length, listed), (own, given.parity, listed)]
    }

    fn lists(&self) -> &'static [&'static str] {
        &["--locators", "--multipliers"]
    }

    fn params(&self, options: &Options) -> Result<CodeParams, RequestError> {
        let locators = options.locators.as_ref().ok_or(RequestError::NoLocators)?;
        let ones = vec![1; locators.len()];
        let multipliers = options.multipliers.as_ref().unwrap_or(&ones);
        let largest = locators.iter().chain(multipliers).max().copied();
        let n = options.n.or(Some(locators.len() as u32));
        let mut params = sized(options, n, largest.unwrap_or(0))?;
        params.family = Family::Generalized {
            locators: symbols("locators", locators, params.m)?,
            multipliers: symbols("multipliers", multipliers, params.m)?,
        };
        Ok(params)
    }

    fn resolve(&self, code: &Code, options: &mut Options) {
        if let Family::Generalized {
            locators,
            multipliers,
        } = &code.params().family
        {
            (options.locators, options.multipliers) = (numbers(locators), numbers(multipliers));
        }
    }

    fn imply(&self, resolved: &Options, defaults: &mut Options) {
        defaults.multipliers = resolved.n.map(|n| vec![1; n as usize]);
    }

    fn check_hardware(&self, spec: &Spec) -> Result<(), RequestError> {
        match spec.code.n() * spec.code.parity() {
            weights if weights > MOST_WEIGHTS => Err(RequestError::TooManyWeights {
                weights,
                limit: MOST_WEIGHTS,
            }),
            _ => joint::check(spec),
        }
    }

    fn title(&self, _: &Spec) -> &'static str {
        "GRS"
    }

    fn about_code(&self, spec: &Spec) -> Vec<(&'static str, String)> {
        let checks = format!(
            "Σ cᵢ·vᵢ·xᵢ^j = 0 for j = 0 to {}, where cᵢ is symbol i. The multipliers vᵢ and the \
             locators xᵢ are listed in the command above",
            spec.code.parity() - 1
        );
        vec![("parity checks", checks)]
    }

    fn about_syndromes(&self, _: &Spec, _: usize) -> String {
        "Syndrome calculator: S[j] is the sum of symbol[i] * multiplier[i] * locator[i]^j over a codeword."
            .to_owned()
    }

    fn has_word_cores(&self) -> bool {
        true
    }

    fn decoder(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
        reed_solomon::decoder(top, spec, beats)
    }
}
