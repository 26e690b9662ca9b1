//! Counts what is special about a frame that has come out right.

use super::errata::{Errata, groups};
use crate::algebra;
use crate::coverage::{Coverage, Point};
use crate::report::Received;
use crate::script::{Ending, Frame};
use crate::shape::Shape;

pub(super) fn count_frame(coverage: &mut Coverage, frame: &Frame, shape: Shape) {
    let (spec, input, length) = (shape.spec, &frame.input, frame.input.symbols.len());
    let all = |value: u32| {
        input
            .symbols
            .iter()
            .all(|&symbol| u32::from(symbol) == value)
    };
    let ((parity, chosen), malformed) = (spec.parity_of(input), shape.is_malformed(input));
    let (short, even) = (
        length < shape.longest_in(parity),
        length.is_multiple_of(spec.interleave()),
    );
    let any_length = spec.variable_length();
    coverage.note(Point::Frames, true);
    coverage.note(Point::AllZeros, all(0));
    coverage.note(Point::AllOnes, all((1 << shape.m) - 1));
    let has_spare_lanes = !spec.is_word() && !length.is_multiple_of(shape.lanes);
    coverage.note(Point::SpareLanes, has_spare_lanes);
    coverage.note(Point::EarlyLast, short && !any_length);
    coverage.note(Point::AbsentLast, frame.ending == Ending::Unmarked);
    coverage.note(Point::Shortened, short && !malformed && !frame.has_gap());
    coverage.note(
        Point::TooShort,
        any_length && short && even && chosen && malformed,
    );
    coverage.note(Point::TooLong, length > shape.longest_in(parity));
    coverage.note(Point::Uneven, any_length && !even);
    coverage.note(Point::LessParity, parity < spec.code().parity());
    coverage.note(Point::WrongParity, !chosen);
    if let Some(aim) = frame.aim {
        coverage.note(aim, true);
    }
}

pub(super) fn count_errors(
    coverage: &mut Coverage,
    frame: &Frame,
    received: &Received,
    shape: Shape,
) {
    let corrected = received.corrected > 0;
    coverage.note(Point::Clean, !received.failed && !corrected);
    coverage.note(Point::Corrected, corrected);
    coverage.note(Point::Failed, received.failed);
    coverage.note(
        Point::PartlyFailed,
        received.failed && received.codewords.iter().any(Option::is_some),
    );
    let Some(sent) = &frame.sent else { return };
    for rows in groups(shape) {
        let (number, frames) = (rows.start, shape.spec.frames());
        let result = received.codewords[number / shape.spec.symbol_degree()];
        let errata = Errata::new(shape, frame, sent, rows.clone());
        let as_sent = |row| {
            frames
                .codeword(sent, row)
                .starts_with(&frames.codeword(&received.symbols, row))
        };
        let right = match shape.spec.joint() {
            Some(_) => result.is_some() && rows.clone().all(as_sent),
            None => errata.within_bound(),
        };
        coverage.note(Point::OtherCodeword, result.is_some() && !right);
        if shape.spec.joint().is_some() {
            let dependent = !errata.independent && errata.weight <= rows.len();
            coverage.note(Point::PastHalf, right && !errata.within_bound());
            coverage.note(Point::FailedInRadius, !right && errata.within_radius);
            coverage.note(Point::PastRadius, !errata.within_radius);
            coverage.note(Point::Dependent, dependent);
        }
        count_erasures(coverage, &errata);
        if errata.erasures == 0 {
            coverage.note_weight(errata.weight);
            let everywhere = errata.errors.len() == shape.spec.code().n();
            coverage.note(Point::RankOneEverywhere, everywhere && errata.weight == 1);
            count_places(coverage, &errata, shape, number, sent.len());
            count_syndromes(
                coverage,
                &shape.spec.frames().codeword(&frame.input.symbols, number),
                result.is_some(),
                shape,
            );
        }
    }
}

fn count_erasures(coverage: &mut Coverage, errata: &Errata) {
    let corrected = errata.erasures > 0 && errata.within_bound();
    coverage.note(Point::Erasures, corrected);
    coverage.note(
        Point::ErrorsAndErasures,
        corrected && !errata.errors.is_empty(),
    );
    coverage.note(
        Point::RightErasures,
        corrected && errata.wrong_erasures < errata.erasures,
    );
    coverage.note(
        Point::MostErasures,
        corrected && errata.erasures == errata.bound,
    );
    coverage.note(Point::TooManyErasures, errata.erasures > errata.bound);
}

fn count_places(
    coverage: &mut Coverage,
    errata: &Errata,
    shape: Shape,
    number: usize,
    symbols: usize,
) {
    let (places, code, depth) = (&errata.errors, shape.spec.code(), shape.spec.interleave());
    let (Some(&first), Some(&last)) = (places.first(), places.last()) else {
        return;
    };
    let (several, beat) = (places.len() > 1, |place| {
        (place * depth + number) / shape.lanes
    });
    coverage.note(Point::FirstSymbol, first == 0);
    coverage.note(Point::LastSymbol, last == symbols / depth - 1);
    coverage.note(Point::ParityAlone, first >= code.k());
    coverage.note(
        Point::Extension,
        last >= code.located() && errata.within_bound(),
    );
    coverage.note(Point::Burst, several && last - first + 1 == places.len());
    coverage.note(Point::OneBeat, several && beat(first) == beat(last));
}

fn count_syndromes(coverage: &mut Coverage, word: &[u16], corrected: bool, shape: Shape) {
    let code = shape.spec.code();
    let has_key_equation =
        shape.spec.is_binary() || !code.has_rank_metric() && code.distance() > code.parity();
    if word.len() != code.n() || !has_key_equation {
        return;
    }
    let syndromes = algebra::every_syndrome(code, word);
    let zero_discrepancy = algebra::has_zero_discrepancy(code, &syndromes);
    coverage.note(
        Point::ZeroFirstSyndrome,
        zero_discrepancy && syndromes[0] == 0,
    );
    coverage.note(Point::ZeroDiscrepancy, zero_discrepancy);
    coverage.note(
        Point::CorrectedZeroDiscrepancy,
        zero_discrepancy && corrected,
    );
}
