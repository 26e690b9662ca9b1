//! The options that cannot go together. Each family adds its own.

use super::{
    Algorithm, Basis, BitOrder, Extended, Family, Fold, Interface, OnFailure, Options, ParityMask,
    ZeroFill,
};
use crate::RequestError;

/// An option as an error names it, and whether the request has it.
pub(crate) type Flag = (&'static str, bool);

/// Two options, and why they cannot go together.
pub(crate) type Conflict = (Flag, Flag, &'static str);

/// The options that a family may be at odds with.
pub(crate) struct Given {
    pub length: Flag,
    pub parity: Flag,
    pub puncture: Flag,
    pub degree: Flag,
    pub prime: Flag,
    pub erasures: Flag,
    pub generator: Flag,
    pub trailing: Flag,
    pub word: Flag,
    pub padding: Flag,
    /// Those of a binary code.
    pub overall: Flag,
    pub inverted: Flag,
    pub msb_first: Flag,
    /// Any algorithm but `auto`.
    pub solver: Flag,
    /// Any, and then some by their names.
    pub algorithm: Flag,
    pub euclid: Flag,
    pub power: Flag,
    pub welch: Flag,
    pub list: Flag,
    pub modified: Flag,
}

impl Given {
    /// The reason for a conflict with `--prime`.
    pub const BINARY: &str = "the second is for a field GF(2^m)";
}

pub(super) fn check(options: &Options) -> Result<(), RequestError> {
    let on = |flag: Option<bool>| flag == Some(true);
    let chosen = |name, algorithm| (name, options.algorithm == Some(algorithm));
    let masked = |name, mask| (name, options.parity_mask == Some(mask));
    let given = Given {
        length: ("--variable-length", on(options.variable_length)),
        parity: ("--variable-parity", on(options.variable_parity)),
        puncture: ("--puncture", options.puncture.unwrap_or(0) > 0),
        degree: ("--symbol-degree", options.symbol_degree.unwrap_or(1) > 1),
        prime: ("--prime", options.prime.is_some()),
        erasures: ("--erasures", on(options.erasures)),
        generator: ("--generator", options.generator.is_some()),
        trailing: (
            "--zero-fill trailing",
            options.zero_fill == Some(ZeroFill::Trailing),
        ),
        word: (
            "--interface word",
            options.interface == Some(Interface::Word),
        ),
        padding: ("--byte-align", on(options.byte_align)),
        overall: ("--overall-parity", on(options.overall_parity)),
        inverted: masked("--parity-mask invert", ParityMask::Invert),
        msb_first: (
            "--bit-order msb-first",
            options.bit_order == Some(BitOrder::MsbFirst),
        ),
        solver: (
            "--algorithm",
            options.algorithm.unwrap_or_default() != Algorithm::Auto,
        ),
        algorithm: ("--algorithm", options.algorithm.is_some()),
        euclid: chosen("--algorithm euclid", Algorithm::Euclid),
        power: chosen("--algorithm power", Algorithm::Power),
        welch: chosen("--algorithm welch-berlekamp", Algorithm::WelchBerlekamp),
        list: chosen("--algorithm guruswami-sudan", Algorithm::GuruswamiSudan),
        modified: chosen("--algorithm modified-gs", Algorithm::ModifiedGs),
    };
    let Given {
        length,
        parity,
        puncture,
        degree,
        prime,
        generator,
        trailing,
        word,
        padding,
        solver,
        euclid,
        power,
        welch,
        list,
        modified,
        ..
    } = given;
    let is_extended = options.extended.unwrap_or_default() != Extended::None;
    let extended = ("--extended", is_extended);
    let interleave = ("--interleave", options.interleave.unwrap_or(1) > 1);
    let ribm = chosen("--algorithm ribm", Algorithm::Ribm);
    let epibma = chosen("--algorithm epibma", Algorithm::Epibma);
    let auto = chosen("--algorithm auto", Algorithm::Auto);
    let multi = chosen("--algorithm multi-sequence", Algorithm::MultiSequence);
    let gauss = chosen("--algorithm gauss", Algorithm::Gauss);
    let conjugates = chosen("--algorithm virtual", Algorithm::Virtual);
    let width = ("--m", options.m.is_some());
    let polynomial = ("--field-poly", options.field_poly.is_some());
    let dual = ("--basis dual", options.basis == Some(Basis::Dual));

    let single = "it decodes one codeword through its powers";
    let sized = "what is in the model alone takes frames of one size";
    let whole = "the joint decoders take frames of one size";
    let together =
        "a symbol's coordinates are decoded together, by multi-sequence, gauss or virtual";
    let mut conflicts = vec![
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
    ];
    let family = options.family.unwrap_or_default().definition();
    let erased = masked("--parity-mask erased", ParityMask::Erased);
    let binary = [
        ("--t", options.t.is_some()),
        given.overall,
        given.inverted,
        erased,
        given.msb_first,
    ];
    if let Some((option, _)) = binary.into_iter().find(|own| own.1 && !family.is_binary()) {
        let other = "--family bch";
        return Err(RequestError::Needs { option, other });
    }
    conflicts.extend(family.conflicts(&given));
    let apart = [auto, epibma, ribm, euclid, power, welch, list, modified];
    conflicts.extend(apart.map(|algorithm| (degree, algorithm, together)));
    conflicts.extend([
        (power, interleave, single),
        (modified, interleave, single),
        (list, interleave, "it lists single codewords"),
        (power, extended, "its powers need a locator at every symbol"),
    ]);
    let other_family = ("this --family", !family.has_word_cores());
    let fold = ("--fold", options.fold.unwrap_or_default() != Fold::Auto);
    let whole_frames = options.on_failure == Some(OnFailure::Passthrough) && interleave.1;
    let passthrough = ("--on-failure passthrough with --interleave", whole_frames);
    let one_size = "a word's ports have one size";
    conflicts.extend([
        (
            word,
            other_family,
            "word cores are for rs, grs and bch codes",
        ),
        (word, degree, "word cores are for symbols of up to 16 bits"),
        (word, solver, "a word core has a solver of its own"),
        (word, fold, "--stages is what trades a word core's latency"),
        (word, length, one_size),
        (word, parity, one_size),
        (word, padding, "a word has no lanes to pad"),
        (
            word,
            passthrough,
            "each codeword of a word has its own verdict",
        ),
    ]);
    let alpha = ("--alpha", options.alpha.is_some_and(|alpha| alpha != 2));
    let rootless = (
        "this --family",
        options.family.unwrap_or_default() != Family::Rs,
    );
    let roots = "only a Reed-Solomon code has a generator polynomial";
    conflicts.extend([generator, trailing].map(|option| (option, rootless, roots)));
    let listed = "it is built as a generalized code, of one size and in the conventional basis";
    conflicts.extend([length, parity, extended, dual].map(|option| (trailing, option, listed)));
    let binary = [
        polynomial, width, dual, degree, conjugates, alpha, generator, trailing,
    ];
    conflicts.extend(binary.map(|option| (prime, option, Given::BINARY)));
    for joint in [multi, gauss, power, degree] {
        conflicts.extend([(joint, length, whole), (joint, parity, whole)]);
    }
    for software in [prime, welch, list, modified, conjugates] {
        conflicts.extend([(software, length, sized), (software, parity, sized)]);
    }
    match conflicts.into_iter().find(|(a, b, _)| a.1 && b.1) {
        Some(((first, _), (second, _), reason)) => Err(RequestError::Conflict {
            first,
            second,
            reason,
        }),
        None => Ok(()),
    }
}
