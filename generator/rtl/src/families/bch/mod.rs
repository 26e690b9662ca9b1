//! Binary BCH codes: the blocks of a Reed–Solomon decoder, with half the steps and no error values.

mod decoder;
mod front;
mod solver;
pub mod standards;
mod word;

use rsforge_codec::{BchSizes, Code, CodeParams};
pub use standards::Standard;

use super::{Decoding, Definition};
use crate::graph::Graph;
use crate::spec::{Conflict, Given};
use crate::stream::Beats;
use crate::word::WordSolver;
use crate::{Options, ParityMask, RequestError, Spec};

const MASKS: [(ParityMask, rsforge_codec::ParityMask); 3] = [
    (ParityMask::None, rsforge_codec::ParityMask::None),
    (ParityMask::Invert, rsforge_codec::ParityMask::Invert),
    (ParityMask::Erased, rsforge_codec::ParityMask::Erased),
];

pub struct Bch;

/// All that the options say of the code but its field.
fn sizes(options: &Options) -> BchSizes {
    let mut sizes = BchSizes::default();
    [sizes.n, sizes.k, sizes.t] = [options.n, options.k, options.t].map(|own| Some(own? as usize));
    sizes.has_root_one = options.first_root == Some(0);
    sizes.overall_parity = options.overall_parity == Some(true);
    let mask = MASKS.iter().find(|own| Some(own.0) == options.parity_mask);
    sizes.mask = mask.map_or(sizes.mask, |own| own.1);
    sizes
}

impl Definition for Bch {
    fn conflicts(&self, given: &Given) -> Vec<Conflict> {
        let own = ("--family bch", true);
        let named = "--k, --t and the field name a BCH code, which is shortened in front";
        let placed = "the decoder finds those bits at a fixed place";
        let mut conflicts = vec![
            (own, given.prime, "its symbols are bits"),
            (own, given.degree, "its symbols are bits"),
            (own, given.erasures, "its cores take no erasures"),
            (own, given.puncture, "its cores take no erasures"),
            (own, given.solver, "it has one solver of its own"),
            (own, given.generator, named),
            (own, given.trailing, named),
            (
                given.msb_first,
                given.word,
                "a word has its first bit lowest",
            ),
            (
                given.msb_first,
                given.padding,
                "a padded lane has a byte to itself",
            ),
        ];
        for bits in [given.overall, given.inverted] {
            conflicts.extend([(bits, given.length, placed), (bits, given.parity, placed)]);
        }
        conflicts
    }

    fn params(&self, options: &Options) -> Result<CodeParams, RequestError> {
        let mut sizes = sizes(options);
        // A polynomial of too low a degree has more likely lost its top bit.
        let fitting = sizes.params().map_or(0, |params| params.m);
        let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
        sizes.m = (options.m).or(of_polynomial.filter(|m| (fitting.max(3)..=16).contains(m)));
        Ok(sizes.params()?)
    }

    fn resolve(&self, code: &Code, options: &mut Options) {
        let mask = MASKS.iter().find(|own| own.1 == code.parity_mask());
        options.t = Some(code.t() as u32);
        options.overall_parity = Some(code.located() < code.n());
        options.parity_mask = mask.map(|own| own.0);
    }

    fn imply(&self, resolved: &Options, defaults: &mut Options) {
        let mut sizes = sizes(resolved);
        sizes.n = None;
        defaults.m = sizes.params().ok().map(|params| params.m);
        (defaults.n, defaults.first_root) = (resolved.n, Some(1));
    }

    fn check_hardware(&self, _: &Spec) -> Result<(), RequestError> {
        Ok(())
    }

    fn title(&self, spec: &Spec) -> &'static str {
        match spec.code.located() < spec.code.n() {
            true => "extended binary BCH",
            false => "binary BCH",
        }
    }

    fn about_code(&self, spec: &Spec) -> Vec<(&'static str, String)> {
        let (code, g) = (&spec.code, spec.generator().unwrap_or_default());
        let (first, last) = (code.params().first_root, 2 * code.t());
        let digit =
            |bits: &[u16]| format!("{:x}", bits.iter().fold(0, |high, bit| high << 1 | bit));
        let g = String::from_iter(g.rchunks(4).rev().map(digit));
        let mut rows = vec![
            (
                "generator roots",
                format!("α^{first} to α^{last}, and their conjugates"),
            ),
            (
                "generator polynomial g(x)",
                format!("0x{g}, in which bit i is the coefficient of x^i"),
            ),
        ];
        if code.located() < code.n() {
            let rule = "the last bit is the XOR of all the others, before any parity mask";
            rows.push(("overall parity", rule.to_owned()));
        }
        let mask = match code.parity_mask() {
            rsforge_codec::ParityMask::Invert => "all check bits are inverted",
            rsforge_codec::ParityMask::Erased => {
                "the check bits are XORed with a constant, so that all ones (an erased flash page) \
                 is a codeword"
            }
            _ => return rows,
        };
        rows.push(("parity mask", mask.to_owned()));
        rows
    }

    fn about_syndromes(&self, _: &Spec, origin: usize) -> String {
        format!(
            "Syndrome calculator for the odd syndromes: S[j] is the sum of bit[i] * \
             root[j]^({origin} - i) over a codeword, with i = 0 first in time and root[j] = \
             alpha^(2j + 1). The even syndromes follow by squaring. Bit {origin} has the locator \
             1, so that the Chien search can start at the first beat with no scaling."
        )
    }

    fn is_binary(&self) -> bool {
        true
    }

    fn has_generator(&self, spec: &Spec) -> bool {
        spec.code.located() == spec.code.n()
    }

    fn has_word_cores(&self) -> bool {
        true
    }

    fn word_solver(&self) -> &'static dyn WordSolver {
        &word::BitSolver
    }

    fn decoder(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
        decoder::wire(top, spec, beats)
    }
}
