//! What a frame must give: by the model, and by the definition of the code.

use rsforge_codec::Symbol;
use rsforge_rtl::{Core, OnFailure};

use super::Difference;
use crate::algebra;
use crate::coverage::{Coverage, Point};
use crate::layout::{Side, Slot};
use crate::report::Received;
use crate::script::Frame;
use crate::shape::Shape;

pub(super) struct Expected {
    pub output: Received,
    /// For each probe, its events.
    pub events: Vec<Vec<Vec<u16>>>,
    /// The data of a flagged frame depends on the architecture, which only our own plan tells.
    data_known: bool,
}

impl Expected {
    pub fn new(core: &Core, own_plan: bool, side: Side, shape: Shape, frame: &Frame) -> Self {
        let spec = core.plan.spec();
        let truncated = frame.symbols.len() < shape.symbols_in;
        let mut filled = frame.symbols.clone();
        filled.resize(shape.symbols_in, 0);
        if side == Side::Encoder {
            let output = Received {
                symbols: spec.code().encode(&filled),
                failed: truncated,
                corrected: 0,
            };
            return Self {
                output,
                events: Vec::new(),
                data_known: true,
            };
        }
        let model = core.plan.predict(&filled, truncated);
        Self {
            data_known: own_plan || !model.failed || spec.on_failure() == OnFailure::Passthrough,
            output: Received {
                symbols: model.output,
                failed: model.failed,
                corrected: model.corrected,
            },
            events: model.events,
        }
    }

    /// Compares one beat, and adds what it holds to `received`.
    pub fn compare(
        &self,
        beat: usize,
        payload: &[u32],
        ports: &[Slot],
        shape: Shape,
        received: &mut Received,
    ) -> Result<(), Difference> {
        let last = beat + 1 == shape.beats_out();
        for port in ports {
            if port.name == "m_axis_tdata" {
                for lane in 0..shape.lanes {
                    let actual = port.read(payload, lane, shape.m);
                    let expected = self.output.symbols.get(beat * shape.lanes + lane);
                    received.symbols.extend(expected.map(|_| actual));
                    let (kind, expected) = match expected {
                        Some(_) if !self.data_known => continue,
                        Some(&symbol) => ("lane", symbol),
                        None => ("spare lane", 0),
                    };
                    Difference::of_values(
                        || format!("m_axis_tdata, {kind} {lane}"),
                        expected,
                        actual,
                    )?;
                }
                continue;
            }
            let actual = port.read(payload, 0, port.bits);
            let with_last = match &*port.name {
                "m_axis_tlast" => 1,
                "m_axis_tuser" | "stat_failed" => {
                    received.failed = actual != 0;
                    self.output.failed.into()
                }
                "stat_corrected" => {
                    received.corrected = actual.into();
                    self.output.corrected as u16
                }
                other => unreachable!("the model does not predict the port {other}"),
            };
            Difference::of_values(
                || port.name.clone(),
                if last { with_last } else { 0 },
                actual,
            )?;
        }
        Ok(())
    }
}

/// The indices at which the symbols differ.
fn differences(a: &[Symbol], b: &[Symbol]) -> Vec<usize> {
    (0..a.len().min(b.len()))
        .filter(|&i| a[i] != b[i])
        .collect()
}

/// Bounded-distance decoding by its definition, in case the model and the Verilog err alike.
pub(super) fn check_exactness(
    core: &Core,
    frame: &Frame,
    received: &Received,
) -> Result<(), Difference> {
    let spec = core.plan.spec();
    let (code, symbols) = (spec.code(), &received.symbols);
    let wrong = |what: &str, expected: &str| Err(Difference::new(what, expected, "another result"));
    if let Some(sent) = &frame.sent
        && differences(sent, &frame.symbols).len() <= code.t()
        && (received.failed || !sent.starts_with(symbols))
    {
        return wrong(
            "a frame with at most t errors",
            "the codeword that was sent",
        );
    }
    if received.failed {
        let unchanged = differences(symbols, &frame.symbols).is_empty();
        if spec.on_failure() == OnFailure::Passthrough && !unchanged {
            return wrong("a failed frame", "the frame as it came");
        }
        return Ok(());
    }
    let codeword = code.encode(&symbols[..code.k()]);
    let distance = differences(&codeword, &frame.symbols).len();
    if !codeword.starts_with(symbols) || distance > code.t() || distance != received.corrected {
        return wrong(
            "an unmarked frame",
            "a codeword within t, stat_corrected away from the input",
        );
    }
    Ok(())
}

/// Counts what is special about a frame that has come out right.
pub(super) fn count_frame(coverage: &mut Coverage, frame: &Frame, shape: Shape) {
    let all = |value: u32| {
        frame
            .symbols
            .iter()
            .all(|&symbol| u32::from(symbol) == value)
    };
    coverage.note(Point::Frames, true);
    coverage.note(Point::AllZeros, all(0));
    coverage.note(Point::AllOnes, all((1 << shape.m) - 1));
    coverage.note(
        Point::SpareLanes,
        !frame.symbols.len().is_multiple_of(shape.lanes),
    );
    coverage.note(Point::EarlyLast, frame.symbols.len() < shape.symbols_in);
    coverage.note(Point::AbsentLast, !frame.tlast);
    if let Some(aim) = frame.aim {
        coverage.note(aim, true);
    }
}

/// Likewise for its errors.
pub(super) fn count_errors(
    coverage: &mut Coverage,
    core: &Core,
    frame: &Frame,
    received: &Received,
) {
    let (code, lanes) = (core.plan.spec().code(), core.plan.spec().lanes());
    let corrected = received.corrected > 0;
    coverage.note(Point::Clean, !received.failed && !corrected);
    coverage.note(Point::Corrected, corrected);
    coverage.note(Point::Failed, received.failed);
    let Some(sent) = &frame.sent else { return };
    let places = differences(sent, &frame.symbols);
    coverage.note_weight(places.len());
    let (Some(&first), Some(&last)) = (places.first(), places.last()) else {
        return;
    };
    let several = places.len() > 1;
    coverage.note(
        Point::OtherCodeword,
        !received.failed && places.len() > code.t(),
    );
    coverage.note(Point::FirstSymbol, first == 0);
    coverage.note(Point::LastSymbol, last == code.n() - 1);
    coverage.note(Point::ParityAlone, first >= code.k());
    coverage.note(Point::Burst, several && last - first + 1 == places.len());
    coverage.note(Point::OneBeat, several && first / lanes == last / lanes);
    let syndromes = code.syndromes(&frame.symbols, code.n() - 1);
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
