//! What the decoder of a plan does with a word, inside and out, bit for bit.

use rsforge_codec::Symbol;

use crate::{OnFailure, Output, Plan};

/// A place inside `NAME_decoder` where a block's result can be watched.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Probe {
    /// The block that drives it.
    pub block: &'static str,
    /// The signal, named from the top, that is high when the fields hold a result.
    pub valid: String,
    /// The wires that make up the result.
    pub fields: Vec<ProbeField>,
}

/// A wire of `count` values, the first in its low bits.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ProbeField {
    /// The wire's name.
    pub signal: String,
    /// How many values it holds.
    pub count: usize,
    /// The width of each.
    pub bits: usize,
}

/// The decoder's work on one frame.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Prediction {
    /// For each of [`Plan::probes`], for each clock that it is valid: the values of its fields.
    pub events: Vec<Vec<Vec<u16>>>,
    /// The symbols that come out, also of a frame that failed.
    pub output: Vec<Symbol>,
    /// `stat_failed` and `m_axis_tuser`.
    pub failed: bool,
    /// `stat_corrected`.
    pub corrected: usize,
}

impl Plan {
    /// The decoder's probes, in the order in which data flows through them.
    pub fn probes(&self) -> Vec<Probe> {
        let silence = vec![0; self.spec.code.n()];
        self.trace(&silence, false).0
    }

    /// The work on `received`. A frame that an early `tlast` has `truncated` comes filled with zeros.
    ///
    /// # Panics
    /// If `received` is not n symbols of the field.
    pub fn predict(&self, received: &[Symbol], truncated: bool) -> Prediction {
        self.trace(received, truncated).1
    }

    fn trace(&self, received: &[Symbol], truncated: bool) -> (Vec<Probe>, Prediction) {
        let (spec, decoder) = (&self.spec, &self.decoder);
        let (code, lanes, count_bits) = (&spec.code, spec.lanes, decoder.count_bits);
        let (m, t) = (code.field().m() as usize, code.t());
        let syndromes = code.syndromes(received, decoder.origin);
        let solution = decoder.solver.solve(code, &syndromes);
        let search = code.search(&solution, decoder.origin);
        let expected = solution.errors.filter(|_| !truncated);
        let corrected = search.corrected.filter(|_| !truncated);

        let (mut probes, mut events) = (Vec::new(), Vec::new());
        let mut watch =
            |block, valid: &str, fields: &[(&str, usize, usize)], values: Vec<Vec<u16>>| {
                let field = |&(signal, count, bits): &(&str, _, _)| ProbeField {
                    signal: signal.to_owned(),
                    count,
                    bits,
                };
                probes.push(Probe {
                    block,
                    valid: valid.to_owned(),
                    fields: fields.iter().map(field).collect(),
                });
                events.push(values);
            };
        let beats = |values: &[u16], count: usize| -> Vec<Vec<u16>> {
            let lane = |beat: usize, lane| values.get(beat * lanes + lane).copied().unwrap_or(0);
            (0..count)
                .map(|beat| (0..lanes).map(|i| lane(beat, i)).collect())
                .collect()
        };
        let status = |count: Option<usize>| vec![count.is_none().into(), count.unwrap_or(0) as u16];
        let (all, stored) = (decoder.framing.beats, decoder.buffer.framing.beats);

        watch(
            "framer",
            "beat_valid",
            &[("beat", lanes, m)],
            beats(received, all),
        );
        watch(
            "syndromes",
            "summed",
            &[("syndrome", code.parity(), m)],
            vec![syndromes],
        );
        watch(
            "solver",
            "tally_first",
            &[("hopeless", 1, 1), ("expected", 1, count_bits)],
            vec![status(expected)],
        );
        if let Some((chien, _)) = &decoder.search {
            let polynomials = [&solution.locator[..], &solution.evaluator].concat();
            watch(
                "solver",
                "solved",
                &[("locator", t + 1, m), ("evaluator", t, m)],
                vec![polynomials.clone()],
            );
            let sums_valid = format!("sweep.stored_q[{}]", decoder.schedule.sums);
            let indices = 0..stored * lanes;
            let sums = |cells: &[usize]| -> Vec<u16> {
                let point = |index: usize| index as i64 - decoder.origin as i64;
                indices
                    .clone()
                    .map(|index| chien.sum(code, &polynomials, cells, point(index)))
                    .collect()
            };
            let mut numerators = sums(&Vec::from_iter(t + 1..=2 * t));
            if chien.divided {
                numerators
                    .iter_mut()
                    .for_each(|value| *value = code.to_wire(*value));
            } else {
                let odd_parts = sums(&Vec::from_iter((1..=t).step_by(2)));
                watch(
                    "chien",
                    &sums_valid,
                    &[("denominators", lanes, m)],
                    beats(&odd_parts, stored),
                );
            }
            watch(
                "chien",
                &sums_valid,
                &[("numerators", lanes, m)],
                beats(&numerators, stored),
            );
            let roots: Vec<u16> = search.roots.iter().map(|&root| root.into()).collect();
            let roots_valid = format!("sweep.stored_q[{}]", decoder.schedule.sums + 1);
            watch(
                "chien",
                &roots_valid,
                &[("roots", lanes, 1)],
                beats(&roots, stored),
            );
            watch(
                "forney",
                "errors_valid",
                &[("errors", lanes, m)],
                beats(&search.errors, stored),
            );
        }
        let judged = vec![corrected.is_none().into(), expected.unwrap_or(0) as u16];
        watch(
            "verdict",
            "judged",
            &[("failed", 1, 1), ("count", 1, count_bits)],
            vec![judged],
        );

        let mut output = received.to_vec();
        if corrected.is_some() || spec.on_failure == OnFailure::Flag {
            output
                .iter_mut()
                .zip(&search.errors)
                .for_each(|(symbol, error)| *symbol ^= error);
        }
        output.truncate(if spec.output == Output::Message {
            code.k()
        } else {
            code.n()
        });
        let (failed, corrected) = (corrected.is_none(), corrected.unwrap_or(0));
        (
            probes,
            Prediction {
                events,
                output,
                failed,
                corrected,
            },
        )
    }
}
