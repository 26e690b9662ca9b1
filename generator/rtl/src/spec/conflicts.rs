//! The options that cannot go together.

use super::{Extended, Family, Options};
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

    let listed = "the locators name one code, of one size";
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
        (ext5, length, fixed),
        (ext5, parity, fixed),
        (ext5, puncture, fixed),
        (ext5, algorithm, "that code has a decoder of its own"),
    ];
    match conflicts.into_iter().find(|(a, b, _)| a.1 && b.1) {
        Some(((first, _), (second, _), reason)) => Err(RequestError::Conflict {
            first,
            second,
            reason,
        }),
        None => Ok(()),
    }
}
