//! The options that cannot go together.

use super::{Algorithm, Basis, Extended, Family, Options};
use crate::RequestError;

pub(super) fn check(options: &Options) -> Result<(), RequestError> {
    let on = |flag: Option<bool>| flag == Some(true);
    let length = ("--variable-length", on(options.variable_length));
    let parity = ("--variable-parity", on(options.variable_parity));
    let puncture = ("--puncture", options.puncture.unwrap_or(0) > 0);
    let extended = (
        "--extended",
        options.extended.unwrap_or_default() != Extended::None,
    );
    let algorithm = ("--algorithm", options.algorithm.is_some());
    let grs = ("--family grs", options.family == Some(Family::Grs));
    let ext5 = ("--family ext5", options.family == Some(Family::Ext5));
    let gabidulin = (
        "--family gabidulin",
        options.family == Some(Family::Gabidulin),
    );
    let degree = ("--symbol-degree", options.symbol_degree.unwrap_or(1) > 1);
    let interleave = ("--interleave", options.interleave.unwrap_or(1) > 1);
    let chosen = |name, algorithm| (name, options.algorithm == Some(algorithm));
    let ribm = chosen("--algorithm ribm", Algorithm::Ribm);
    let euclid = chosen("--algorithm euclid", Algorithm::Euclid);
    let multi = chosen("--algorithm multi-sequence", Algorithm::MultiSequence);
    let gauss = chosen("--algorithm gauss", Algorithm::Gauss);
    let power = chosen("--algorithm power", Algorithm::Power);
    let welch = chosen("--algorithm welch-berlekamp", Algorithm::WelchBerlekamp);
    let list = chosen("--algorithm guruswami-sudan", Algorithm::GuruswamiSudan);
    let modified = chosen("--algorithm modified-gs", Algorithm::ModifiedGs);
    let conjugates = chosen("--algorithm virtual", Algorithm::Virtual);
    let prime = ("--prime", options.prime.is_some());
    let width = ("--m", options.m.is_some());
    let polynomial = ("--field-poly", options.field_poly.is_some());
    let dual = ("--basis dual", options.basis == Some(Basis::Dual));

    let binary = "the second is for a field GF(2^m)";
    let single = "it decodes one codeword through its powers";
    let sized = "what is in the model alone takes frames of one size";
    let whole = "the joint decoders take frames of one size";
    let together =
        "a symbol's coordinates are decoded together, by multi-sequence, gauss or virtual";
    let listed = "the locators name one code, of one size";
    let by_rank = "it locates symbols, and that code's errors have a rank";
    let fixed = "m alone fixes that code's size";
    let conflicts = [
        (
            extended,
            length,
            "the extension symbol is found at a fixed place",
        ),
        (
            extended,
            parity,
            "the extension symbol belongs to a fixed root",
        ),
        (
            extended,
            puncture,
            "the extension symbol would be the first to go",
        ),
        (grs, length, listed),
        (grs, parity, listed),
        (gabidulin, length, listed),
        (gabidulin, parity, listed),
        (
            gabidulin,
            puncture,
            "without its last symbols it is the Gabidulin code of a lower --n",
        ),
        (gabidulin, euclid, "only the other solvers have its twist"),
        (power, gabidulin, by_rank),
        (welch, gabidulin, by_rank),
        (list, gabidulin, by_rank),
        (modified, gabidulin, by_rank),
        (prime, gabidulin, binary),
        (ext5, length, fixed),
        (ext5, parity, fixed),
        (ext5, puncture, fixed),
        (ext5, algorithm, "that code has a decoder of its own"),
        (ext5, degree, "that code's decoder takes one word at a time"),
        (degree, ribm, together),
        (degree, euclid, together),
        (degree, power, together),
        (degree, welch, together),
        (degree, list, together),
        (degree, modified, together),
        (power, interleave, single),
        (modified, interleave, single),
        (list, interleave, "it lists single codewords"),
        (power, extended, "its powers need a locator at every symbol"),
        (prime, polynomial, binary),
        (prime, width, binary),
        (prime, dual, binary),
        (prime, ext5, binary),
        (prime, degree, binary),
        (prime, conjugates, binary),
    ];
    let joint = [multi, gauss, power, degree].into_iter();
    let varying = joint.flat_map(|joint| [(joint, length, whole), (joint, parity, whole)]);
    let software = [prime, welch, list, modified, conjugates].into_iter();
    let software = software.flat_map(|own| [(own, length, sized), (own, parity, sized)]);
    match conflicts
        .into_iter()
        .chain(varying)
        .chain(software)
        .find(|(a, b, _)| a.1 && b.1)
    {
        Some(((first, _), (second, _), reason)) => Err(RequestError::Conflict {
            first,
            second,
            reason,
        }),
        None => Ok(()),
    }
}
