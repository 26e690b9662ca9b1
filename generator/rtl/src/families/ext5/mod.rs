//! The five-times-extended Reed–Solomon code, which has a decoder of its own.

mod datapath;
mod decoder;
mod solver;

use rsforge_codec::{Code, CodeParams, Family, Field};

use super::{Decoding, Definition};
use crate::graph::Graph;
use crate::spec::{Conflict, Given, WIDEST};
use crate::stream::Beats;
use crate::{Options, RequestError, Spec};

pub struct FiveTimesExtended;

impl Definition for FiveTimesExtended {
    fn conflicts(&self, given: &Given) -> Vec<Conflict> {
        let (own, fixed) = (("--family ext5", true), "m alone fixes that code's size");
        vec![
            (own, given.length, fixed),
            (own, given.parity, fixed),
            (own, given.puncture, fixed),
            (own, given.algorithm, "that code has a decoder of its own"),
            (
                own,
                given.degree,
                "that code's decoder takes one word at a time",
            ),
            (given.prime, own, Given::BINARY),
        ]
    }

    fn params(&self, options: &Options) -> Result<CodeParams, RequestError> {
        let of_polynomial = options.field_poly.and_then(u32::checked_ilog2);
        let of_length = options.k.map(|k| Field::smallest_m(k as usize));
        let m = options
            .m
            .or(of_polynomial)
            .or(of_length)
            .ok_or(RequestError::NoWidth)?;
        let order = (1 << m.min(WIDEST)) - 1;
        let (n, k) = (options.n.unwrap_or(order + 5), options.k.unwrap_or(order));
        let mut params = CodeParams::new(n as usize, k as usize, m);
        params.family = Family::FiveTimesExtended;
        Ok(params)
    }

    fn resolve(&self, _: &Code, options: &mut Options) {
        options.algorithm = None;
    }

    fn imply(&self, resolved: &Options, defaults: &mut Options) {
        (defaults.n, defaults.k) = (resolved.n, resolved.k);
    }

    fn title(&self, _: &Spec) -> &'static str {
        "five-times-extended RS"
    }

    fn about_code(&self, _: &Spec) -> Vec<(&'static str, String)> {
        let checks = "the message polynomial's values at α^4, α^3, α^2, α and 1, in that order";
        vec![("check symbols", checks.to_owned())]
    }

    fn about_syndromes(&self, _: &Spec, _: usize) -> String {
        "Syndrome calculator: S[j] is the message's value at root[j] = alpha^j.".to_owned()
    }

    fn decoder(&self, top: &mut Graph, spec: &Spec, beats: &Beats) -> Decoding {
        decoder::wire(top, spec, beats)
    }
}
