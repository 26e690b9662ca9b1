//! `--zero-fill trailing`: a shortened Reed–Solomon code whose unsent zeros stand behind the message.
//!
//! Its locators jump where the parity begins, so it is built as the generalized code that it is.

use rsforge_codec::{Code, CodeParams, Family};

use super::generalized::Generalized;
use super::reed_solomon::ReedSolomon;
use super::{Decoding, Definition};
use crate::graph::Graph;
use crate::stream::Beats;
use crate::{Options, RequestError, Spec};

pub struct TrailingZeros;

/// The code with the roots and the sizes of `shortened`, whose message has the highest powers of x.
pub fn code(shortened: &Code) -> Code {
    let (k, mut params) = (shortened.k() as i64, shortened.params().clone());
    let powers = (-k..0).rev().chain((0..shortened.parity() as i64).rev());
    let first_root = i64::from(params.first_root);
    let column = |power| (shortened.beta(power), shortened.beta(power * first_root));
    let (locators, multipliers) = powers.map(column).unzip();
    params.family = Family::Generalized {
        locators,
        multipliers,
    };
    (params.first_root, params.root_step) = (0, 1);
    Code::new(params).expect("different powers have different locators")
}

impl Definition for TrailingZeros {
    fn params(&self, options: &Options) -> Result<CodeParams, RequestError> {
        ReedSolomon.params(options)
    }

    fn imply(&self, resolved: &Options, defaults: &mut Options) {
        ReedSolomon.imply(resolved, defaults);
    }

    fn check_hardware(&self, spec: &Spec) -> Result<(), RequestError> {
        Generalized.check_hardware(spec)
    }

    fn title(&self, spec: &Spec) -> &'static str {
        ReedSolomon.title(spec)
    }

    fn about_code(&self, spec: &Spec) -> Vec<(&'static str, String)> {
        let zeros = spec.code.field().order() - spec.code.n();
        let fill =
            format!("{zeros} zero symbols, not sent, lie between the message and the parity");
        let mut rows = ReedSolomon.about_code(spec);
        rows.push(("shortening", fill));
        rows
    }

    fn about_syndromes(&self, _: &Spec, _: usize) -> String {
        "Syndrome calculator: S[j] is the codeword's value at root[j], including the unsent zeros \
         between the message and the check symbols."
            .to_owned()
    }

    fn has_word_cores(&self) -> bool {
        true
    }

    fn decoder(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
        Generalized.decoder(top, spec, beats)
    }
}
