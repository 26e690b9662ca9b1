//! Reed–Solomon codes: cyclic, shortened, punctured or singly extended.

mod choice;
mod listed;
mod paced;
mod stored;

use rsforge_codec::CodeParams;

pub(super) use choice::check as check_algorithm;

use self::choice::Choice;
use super::{Decoding, Definition, joint};
use crate::graph::Graph;
use crate::spec::{default_m, sized};
use crate::stream::Beats;
use crate::{Algorithm, Extended, Options, RequestError, Spec};

pub struct ReedSolomon;

impl Definition for ReedSolomon {
    fn params(&self, options: &Options) -> Result<CodeParams, RequestError> {
        sized(options, options.n, 0)
    }

    fn imply(&self, resolved: &Options, defaults: &mut Options) {
        defaults.m = resolved.n.map(|n| default_m(n, resolved.extended, 0));
    }

    fn title(&self, spec: &Spec) -> &'static str {
        match spec.extended {
            Extended::None => "RS",
            _ => "extended RS",
        }
    }

    fn about_code(&self, spec: &Spec) -> Vec<(&'static str, String)> {
        let (params, last) = (spec.named_code().params(), spec.code.parity() - 1);
        let (step, first) = (params.root_step, params.first_root);
        let mut rows = vec![(
            "generator roots",
            format!("α^({step}·({first} + i)) for i = 0 to {last}"),
        )];
        let (digits, g) = (params.m.div_ceil(4) as usize, spec.generator());
        let g = Vec::from_iter(g.iter().flatten().map(|own| format!("{own:0digits$x}")));
        let g = format!("in hex, from the highest coefficient: {}", g.join(" "));
        rows.push(("generator polynomial g(x)", g));
        if spec.extended != Extended::None {
            let end = spec.extended;
            let rule = format!(
                "the other n − 1 symbols form a polynomial. The last symbol is its value at the \
                 {end}est root, and it is zero at the other roots"
            );
            rows.push(("extension", rule));
        }
        rows.push(("symbol basis", spec.basis.to_string()));
        rows
    }

    fn about_syndromes(&self, spec: &Spec, origin: usize) -> String {
        let (step, first) = (spec.code.params().root_step, spec.code.params().first_root);
        format!(
            "Syndrome calculator: S[j] is the sum of symbol[i] * root[j]^({origin} - i) over a \
             codeword, with i = 0 first in time and root[j] = alpha^({step} * ({first} + j)). That \
             is the textbook syndrome times a constant. The constant gives symbol {origin} the \
             locator 1, so that the Chien search can start at the first beat with no scaling."
        )
    }

    fn has_generator(&self, spec: &Spec) -> bool {
        spec.extended == Extended::None
    }

    fn takes_whole_frames(&self, spec: &Spec) -> bool {
        spec.joint().is_some() || choice::side_by_side(spec).is_some()
    }

    fn has_word_cores(&self) -> bool {
        true
    }

    fn decoder(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
        decoder(top, spec, beats)
    }
}

/// The decoder of any code whose errors are at the roots of a locator polynomial.
pub fn decoder(top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
    if let Some(together) = spec.joint() {
        return joint::search::wire(top, spec, together, beats);
    }
    if let Some((word, ring)) = choice::side_by_side(spec) {
        return paced::wire(top, word, spec.interleave, ring, beats);
    }
    match Choice::new(spec) {
        Choice::Paced(ring) => paced::wire(top, spec.clone(), 1, ring, beats),
        Choice::Listed(row) => listed::wire(top, spec.clone(), row, beats),
        Choice::Stored => stored::wire(top, in_solving_order(spec), beats),
    }
}

fn in_solving_order(spec: &Spec) -> Spec {
    // What a solver can pass over has to come first, and Euclid begins at the highest syndrome.
    let mirrors = match spec.extended {
        Extended::None => spec.variable_parity || spec.algorithm == Algorithm::Euclid,
        end => end == Extended::High,
    };
    let mut spec = spec.clone();
    if mirrors {
        spec.code = spec.code.mirrored();
    }
    spec
}
