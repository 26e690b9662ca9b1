//! Bounded-distance decoding by its definition, in case the model and the Verilog err alike.

use rsforge_codec::Symbol;
use rsforge_rtl::OnFailure;

use super::Difference;
use crate::report::Received;
use crate::script::Frame;
use crate::shape::Shape;

/// How one codeword of a frame differs from another word.
pub(super) struct Errata {
    /// The places in the codeword that differ and are not erased.
    pub errors: Vec<usize>,
    pub erasures: usize,
    /// The erased symbols that differ.
    pub wrong_erasures: usize,
    /// The most that 2e + x may be.
    pub bound: usize,
}

impl Errata {
    pub fn new(shape: Shape, frame: &Frame, other: &[Symbol], number: usize) -> Self {
        let (spec, input) = (shape.spec, &frame.input);
        let (code, depth) = (spec.code(), spec.interleave());
        let own = (number..input.symbols.len()).step_by(depth);
        let (erased, rest): (Vec<_>, Vec<_>) =
            own.partition(|index| input.erased.binary_search(index).is_ok());
        let differs = |index: &usize| input.symbols[*index] != other[*index];
        let missing = code.parity() - shape.sent_parity(spec.parity_of(input).0) / depth;
        Self {
            errors: rest
                .into_iter()
                .filter(differs)
                .map(|index| index / depth)
                .collect(),
            erasures: erased.len(),
            wrong_erasures: erased.into_iter().filter(differs).count(),
            bound: code.distance() - 1 - missing,
        }
    }

    pub fn within_bound(&self) -> bool {
        2 * self.errors.len() + self.erasures <= self.bound
    }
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
    if shape.is_malformed(input) {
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
    for (number, result) in received.codewords.iter().enumerate() {
        let begins = |whole| {
            frames
                .codeword(whole, number)
                .starts_with(&frames.codeword(symbols, number))
        };
        if let Some(sent) = &frame.sent
            && Errata::new(shape, frame, sent, number).within_bound()
            && (result.is_none() || !(as_it_came || begins(sent)))
        {
            return wrong(
                "a word with no more errors than the code corrects",
                "the codeword that was sent",
            );
        }
        let Some(count) = result.filter(|_| !as_it_came) else {
            continue;
        };
        let errata = Errata::new(shape, frame, &encoded, number);
        if !begins(&encoded)
            || !errata.within_bound()
            || errata.errors.len() + errata.wrong_erasures != count
        {
            return wrong(
                "an unmarked word",
                "a codeword within the bound, stat_corrected away from the input",
            );
        }
    }
    Ok(())
}
