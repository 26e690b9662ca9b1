//! What the decoder of a plan does with a word, inside and out, bit for bit.

use rsforge_codec::{Search, Solution, Symbol};

use crate::plan::Chien;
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

/// The probes, each with its events in one frame.
#[derive(Default)]
struct Trace {
    probes: Vec<Probe>,
    events: Vec<Vec<Vec<u16>>>,
}

/// A wire's name, its number of values, and the bits of each.
type Wire = (&'static str, usize, usize);

impl Trace {
    /// Adds a probe that shows `values` over `clocks` clocks, with zeros in any spare lanes.
    fn watch(
        &mut self,
        block: &'static str,
        valid: &str,
        wires: &[Wire],
        clocks: usize,
        values: &[u16],
    ) {
        let field = |&(signal, count, bits): &Wire| ProbeField {
            signal: signal.to_owned(),
            count,
            bits,
        };
        let fields = wires.iter().map(field).collect();
        self.probes.push(Probe {
            block,
            valid: valid.to_owned(),
            fields,
        });
        let width: usize = wires.iter().map(|&(_, count, _)| count).sum();
        let mut values = values.to_vec();
        values.resize(clocks * width, 0);
        self.events
            .push(values.chunks(width).map(<[u16]>::to_vec).collect());
    }
}

impl Plan {
    /// The decoder's probes, in the order in which data flows through them.
    pub fn probes(&self) -> Vec<Probe> {
        let silence = vec![0; self.spec.code.n()];
        self.trace(&silence, false).0.probes
    }

    /// The work on `received`. A frame that an early `tlast` has `truncated` comes filled with zeros.
    ///
    /// # Panics
    /// If `received` is not n symbols of the field.
    pub fn predict(&self, received: &[Symbol], truncated: bool) -> Prediction {
        let (spec, (trace, search)) = (&self.spec, self.trace(received, truncated));
        let mut output = received.to_vec();
        if search.corrected.is_some() || spec.on_failure == OnFailure::Flag {
            for (symbol, error) in output.iter_mut().zip(search.errors) {
                *symbol ^= error;
            }
        }
        if spec.output == Output::Message {
            output.truncate(spec.code.k());
        }
        Prediction {
            events: trace.events,
            output,
            failed: search.corrected.is_none(),
            corrected: search.corrected.unwrap_or(0),
        }
    }

    fn trace(&self, received: &[Symbol], truncated: bool) -> (Trace, Search) {
        let (code, decoder) = (&self.spec.code, &self.decoder);
        let syndromes = code.syndromes(received, decoder.origin);
        let mut solution = decoder.solver.solve(code, &syndromes);
        solution.errors = solution.errors.filter(|_| !truncated);
        let search = code.search(&solution, decoder.origin);

        let (m, bits) = (code.field().m() as usize, decoder.count_bits);
        let expected = solution.errors.unwrap_or(0) as u16;
        let mut trace = Trace::default();
        let beat = [("beat", self.spec.lanes, m)];
        trace.watch(
            "framer",
            "beat_valid",
            &beat,
            decoder.framing.beats,
            received,
        );
        let sums = [("syndrome", code.parity(), m)];
        trace.watch("syndromes", "summed", &sums, 1, &syndromes);
        let status = [("hopeless", 1, 1), ("expected", 1, bits)];
        let hopeless = solution.errors.is_none().into();
        trace.watch("solver", "tally_first", &status, 1, &[hopeless, expected]);
        if let Some((chien, _)) = &decoder.search {
            self.trace_search(&mut trace, chien, &solution, &search);
        }
        let verdict = [("failed", 1, 1), ("count", 1, bits)];
        let failed = search.corrected.is_none().into();
        trace.watch("verdict", "judged", &verdict, 1, &[failed, expected]);
        (trace, search)
    }

    fn trace_search(&self, trace: &mut Trace, chien: &Chien, solution: &Solution, search: &Search) {
        let (code, lanes, decoder) = (&self.spec.code, self.spec.lanes, &self.decoder);
        let (m, t) = (code.field().m() as usize, code.t());
        let cells = [&solution.locator[..], &solution.evaluator].concat();
        let polynomials = [("locator", t + 1, m), ("evaluator", t, m)];
        trace.watch("solver", "solved", &polynomials, 1, &cells);

        let beats = decoder.buffer.framing.beats;
        let mut each_beat = |block, offset, name, bits, values: &[u16]| {
            let valid = format!("sweep.stored_q[{offset}]");
            trace.watch(block, &valid, &[(name, lanes, bits)], beats, values);
        };
        let sums = |summed: Vec<usize>| -> Vec<u16> {
            let positions = (-(decoder.origin as i64)..).take(beats * lanes);
            positions
                .map(|position| chien.sum(code, &cells, &summed, position))
                .collect()
        };
        let schedule = &decoder.schedule;
        let mut numerators = sums((t + 1..=2 * t).collect());
        if chien.divided {
            numerators = numerators.into_iter().map(|x| code.to_wire(x)).collect();
        } else {
            let odd_parts = sums((1..=t).step_by(2).collect());
            each_beat("chien", schedule.sums, "denominators", m, &odd_parts);
        }
        each_beat("chien", schedule.sums, "numerators", m, &numerators);
        let roots: Vec<u16> = search.roots.iter().map(|&root| root.into()).collect();
        each_beat("chien", schedule.sums + 1, "roots", 1, &roots);
        each_beat("forney", schedule.errors, "errors", m, &search.errors);
    }
}
