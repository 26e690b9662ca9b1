//! Decoding by its definition, in case the model and the Verilog err alike.

use rsforge_rtl::{OnFailure, Status};

use super::Difference;
use super::errata::{Errata, groups};
use crate::report::Received;
use crate::script::Frame;
use crate::shape::Shape;

/// The frame as it would have left with correction on, if that can be told.
pub(super) fn without_bypass(
    shape: Shape,
    frame: &Frame,
    received: &Received,
) -> Result<Option<Received>, Difference> {
    let (is_bypassed, mut corrected) = (
        frame.input.is_bypassed && shape.spec.bypass(),
        received.clone(),
    );
    let came = || frame.input.symbols.iter().chain(std::iter::repeat(&0));
    if is_bypassed {
        if !came().zip(&received.symbols).all(|(a, b)| a == b) {
            return Err(Difference::new(
                "a bypassed frame",
                "the frame as it came",
                "another",
            ));
        }
        (corrected.symbols.iter_mut().zip(&received.errors)).for_each(|(own, error)| *own ^= error);
    }
    let added = came().zip(&corrected.symbols).map(|(a, b)| a ^ b);
    if !added.zip(&received.errors).all(|(a, &b)| a == b) {
        return Err(Difference::new(
            "the error pattern",
            "what was added",
            "another",
        ));
    }
    Ok((!is_bypassed || shape.spec.has_status(Status::Errors)).then_some(corrected))
}

pub(super) fn check(shape: Shape, frame: &Frame, received: &Received) -> Result<(), Difference> {
    let (spec, input, symbols) = (shape.spec, &frame.input, &received.symbols);
    let wrong = |what: &str, expected: &str| Err(Difference::new(what, expected, "another result"));
    if received.failed != received.codewords.contains(&None) {
        return wrong("m_axis_tuser", "that it is set if a codeword failed");
    }
    let as_it_came = received.failed && spec.on_failure() == OnFailure::Passthrough;
    if as_it_came && symbols.iter().zip(&input.symbols).any(|(a, b)| a != b) {
        return wrong("a failed frame", "the frame as it came");
    }
    if shape.is_malformed(input) || frame.has_gap() {
        let marked = received.codewords.iter().all(Option::is_none);
        return if marked {
            Ok(())
        } else {
            wrong("a frame of a wrong length or parity", "its mark")
        };
    }
    let (frames, parity) = (spec.frames(), spec.parity_of(input).0);
    let message = &symbols[..input.symbols.len() - shape.sent_parity(parity)];
    let encoded = frames.encode(message, parity);
    let changes = frames.differences(&input.symbols, &encoded);
    if spec.has_status(Status::Bits) && !received.failed {
        let ones = |from: &[u16], to: &[u16]| {
            let pairs = from.iter().zip(to);
            pairs.map(|(a, b)| (!a & b).count_ones() as usize).sum()
        };
        let flips: [usize; 2] = [
            ones(&input.symbols, &encoded),
            ones(&encoded, &input.symbols),
        ];
        if received.flips != flips {
            return wrong(
                "the bits set and cleared",
                "those in which the codeword differs from the input",
            );
        }
    }
    for rows in groups(shape) {
        let codewords = rows.start / spec.symbol_degree()..rows.end / spec.symbol_degree();
        let results = &received.codewords[codewords.clone()];
        let marked = results.contains(&None);
        if marked && results.iter().any(Option::is_some) {
            return wrong(
                "stat_failed",
                "one verdict for codewords that share a locator",
            );
        }
        let begins = |whole| {
            let row_begins = |row| {
                frames
                    .codeword(whole, row)
                    .starts_with(&frames.codeword(symbols, row))
            };
            rows.clone().all(row_begins)
        };
        if let Some(sent) = &frame.sent
            && Errata::new(shape, frame, sent, rows.clone()).guaranteed
            && (marked || !(as_it_came || begins(sent)))
        {
            return wrong(
                "a word with no more errors than the code corrects",
                "the codeword that was sent",
            );
        }
        if marked && spec.is_word() && !begins(&input.symbols) {
            return wrong("a failed codeword", "the codeword as it came");
        }
        if marked || as_it_came {
            continue;
        }
        if !begins(&encoded)
            || !Errata::new(shape, frame, &encoded, rows.clone()).within_radius
            || !results.iter().flatten().eq(&changes[codewords])
        {
            return wrong(
                "an unmarked word",
                "a codeword within the bound, stat_corrected away from the input",
            );
        }
    }
    Ok(())
}
