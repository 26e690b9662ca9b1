//! What the blocks inside the decoder do with one codeword.

use rsforge_codec::{Ext5, Search, Solution, Symbol};

use crate::plan::{Chien, Decoder};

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

/// The probes, each with its events in one frame.
#[derive(Default)]
pub(super) struct Trace {
    pub probes: Vec<Probe>,
    pub events: Vec<Vec<Vec<u16>>>,
}

/// A wire's name, its number of values, and the bits of each.
pub(super) type Wire = (&'static str, usize, usize);

impl Trace {
    /// Adds a probe that shows `values` over `clocks` clocks, with zeros in any spare lanes.
    pub fn watch(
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

    /// The roots that the solver expects, or that it has given up.
    pub fn watch_expected(&mut self, expected: Option<usize>, bits: usize) {
        let wires = [("hopeless", 1, 1), ("expected", 1, bits)];
        let values = [expected.is_none().into(), expected.unwrap_or(0) as u16];
        self.watch("solver", "tally_first", &wires, 1, &values);
    }
}

/// A codeword as those blocks get it.
pub(super) struct Word {
    /// With any padding.
    pub symbols: Vec<Symbol>,
    /// The indices that are flagged, rising.
    pub erased: Vec<usize>,
    /// How many symbols are not padding.
    pub sent: usize,
    pub parity: usize,
    /// Its frame is bad, whatever it holds.
    pub bad: bool,
}

impl Decoder {
    pub(super) fn trace(&self, word: &Word) -> (Trace, Search) {
        let (spec, code) = (&self.spec, &self.spec.code);
        let mut whole = word.symbols.clone();
        whole.resize(code.n(), 0);
        let syndromes = code.syndromes(&whole, self.origin);
        let (m, bits) = (code.field().m() as usize, self.count_bits);
        let mut trace = Trace::default();
        let beat = [("beat", spec.lanes, m)];
        trace.watch(
            "framer",
            "beat_valid",
            &beat,
            self.framing.beats,
            &word.symbols,
        );
        let sums = [("syndrome", code.parity(), m)];
        trace.watch("syndromes", "summed", &sums, 1, &syndromes);

        if let Some(rank) = &self.rank {
            let solutions = [self.solution(word, &syndromes)];
            let weight = |errors: &[Symbol]| vec![code.weight(errors, 1)];
            let (_, mut searches) = self.trace_by_rank(&mut trace, rank, &solutions, weight);
            return (trace, searches.swap_remove(0));
        }
        let (mut search, expected) = if self.solver.is_program() {
            let mut search = Ext5::new(spec.erasures).search(code, &syndromes, &word.erased);
            search.corrected = search.corrected.filter(|_| !word.bad);
            let hopeless = search.corrected.is_none().into();
            trace.watch(
                "solver",
                "tally_first",
                &[("hopeless", 1, 1)],
                1,
                &[hopeless],
            );
            (search, 0)
        } else {
            self.trace_solver(&mut trace, word, &syndromes)
        };
        search.errors.truncate(word.symbols.len());
        if self.search.is_some() || self.solver.is_program() {
            let block = if self.search.is_some() {
                "forney"
            } else {
                "corrector"
            };
            self.watch_beats(
                &mut trace,
                block,
                self.schedule.errors,
                ("errors", spec.lanes, m),
                &search.errors,
            );
        }
        let changed = search.errors.iter().filter(|&&error| error != 0).count();
        let count = if self.changes.is_some() {
            changed % (1 << bits)
        } else {
            expected
        };
        let verdict = [("failed", 1, 1), ("count", 1, bits)];
        let failed = search.corrected.is_none().into();
        trace.watch("verdict", "judged", &verdict, 1, &[failed, count as u16]);
        (trace, search)
    }

    fn solution(&self, word: &Word, syndromes: &[Symbol]) -> Solution {
        let (spec, code) = (&self.spec, &self.spec.code);
        let skipped = code.parity() - word.parity;
        let erased = (word.symbols.len()..code.n()).chain(word.erased.iter().copied());
        let mut erasures = vec![0; skipped];
        erasures.extend(erased.map(|index| code.locator(index, self.origin)));
        let mut solution = self.solver.solve(spec, syndromes, &erasures);
        // What was never sent is in the locator, and is not searched for.
        let length = solution.errors.filter(|_| !word.bad);
        solution.errors = length.map(|length| length - skipped - spec.puncture);
        solution
    }

    /// Also returns the number of roots that the solver expects.
    fn trace_solver(
        &self,
        trace: &mut Trace,
        word: &Word,
        syndromes: &[Symbol],
    ) -> (Search, usize) {
        let (code, solution) = (&self.spec.code, self.solution(word, syndromes));
        let search = code.search_first(word.sent, &solution, syndromes[0], self.origin);

        let at_extension =
            |&length: &usize| self.extension.is_some() && solution.locator[length] == 0;
        let expected = (solution.errors).map(|length| length - usize::from(at_extension(&length)));
        trace.watch_expected(expected, self.count_bits);
        if let Some((chien, _)) = &self.search {
            self.trace_search(trace, chien, &solution, &search);
        }
        (search, expected.unwrap_or(0))
    }

    fn trace_search(&self, trace: &mut Trace, chien: &Chien, solution: &Solution, search: &Search) {
        let (spec, code, schedule) = (&self.spec, &self.spec.code, &self.schedule);
        let (m, t) = (code.field().m() as usize, spec.degree());
        let cells = [&solution.locator[..], &solution.evaluator].concat();
        let polynomials = [("locator", t + 1, m), ("evaluator", t, m)];
        trace.watch("solver", "solved", &polynomials, 1, &cells);

        let sums = |summed: Vec<usize>| -> Vec<u16> {
            let indices = 0..self.buffer.framing.beats * spec.lanes;
            indices
                .map(|index| chien.sum(spec, self.origin, &cells, &summed, index))
                .collect()
        };
        let mut numerators = sums((t + 1..=2 * t).collect());
        if chien.divided {
            numerators = numerators.into_iter().map(|x| code.to_wire(x)).collect();
        } else {
            let odd_parts = sums((1..=t).step_by(2).collect());
            self.watch_beats(
                trace,
                "chien",
                schedule.sums,
                ("denominators", spec.lanes, m),
                &odd_parts,
            );
        }
        self.watch_beats(
            trace,
            "chien",
            schedule.sums,
            ("numerators", spec.lanes, m),
            &numerators,
        );
        let roots: Vec<u16> = search.roots.iter().map(|&root| root.into()).collect();
        self.watch_beats(
            trace,
            "chien",
            schedule.sums + 1,
            ("roots", spec.lanes, 1),
            &roots,
        );
    }

    /// Adds a probe on a wire that has a value for each lane, `offset` clocks behind the solver.
    pub(super) fn watch_beats(
        &self,
        trace: &mut Trace,
        block: &'static str,
        offset: usize,
        wire: Wire,
        values: &[u16],
    ) {
        let valid = format!("sweep.stored_q[{offset}]");
        trace.watch(block, &valid, &[wire], self.buffer.framing.beats, values);
    }
}
