//! What the blocks inside a joint decoder do with a frame.

use rsforge_codec::{Joint, Symbol};

use super::trace::Trace;
use crate::plan::Decoder;
use crate::{Frame, Spec};

/// What is to be added to a frame, and each codeword's count of changes unless the frame fails.
pub(super) type Corrections = (Vec<Symbol>, Vec<Option<usize>>);

/// Value 0 of each list, then value 1 of each, and so on.
pub(super) fn in_turn(lists: &[Vec<Symbol>]) -> Vec<Symbol> {
    let values = |index| lists.iter().map(move |list| list[index]);
    (0..lists[0].len()).flat_map(values).collect()
}

impl Decoder {
    /// `frame` is whole, and `outer` is the user's request.
    pub(super) fn trace_jointly(
        &self,
        outer: &Spec,
        joint: &Joint,
        frame: &Frame,
        bad: bool,
    ) -> (Trace, Corrections) {
        let (frames, code, origin) = (outer.frames(), joint.code(), self.origin);
        let (m, bits, degree) = (
            code.field().m() as usize,
            self.count_bits,
            self.spec.degree(),
        );
        let (sent, words) = (self.spec.padded_symbols(), joint.rows());

        let mut trace = Trace::default();
        let beat = [("beat", outer.lanes, m)];
        trace.watch(
            "framer",
            "beat_valid",
            &beat,
            self.framing.beats,
            &frame.symbols,
        );

        let sequences = joint.sequences(&frames.rows(&frame.symbols), origin);
        let aligned =
            |terms: &Vec<_>| [vec![0; code.parity() - terms.len()], terms.clone()].concat();
        let syndromes = in_turn(&sequences.iter().map(aligned).collect::<Vec<_>>());
        let sums = [("syndrome", syndromes.len(), m)];
        trace.watch("syndromes", "summed", &sums, 1, &syndromes);

        let erased = (sent..code.n()).chain(frames.columns(&frame.erased));
        let erasures: Vec<_> = erased.map(|index| code.locator(index, origin)).collect();
        let mut solutions = joint.solve(&sequences, &erasures, degree);
        // What was never sent is in the locator, and is not searched for.
        let length = solutions[0].errors.filter(|_| !bad);
        let expected = length.map(|length| length - outer.puncture);
        solutions
            .iter_mut()
            .for_each(|solution| solution.errors = expected);
        let changes = |errors: &[Symbol]| frames.differences(errors, &vec![0; errors.len()]);
        if let Some(rank) = &self.rank {
            let (errors, searches) = self.trace_by_rank(&mut trace, rank, &solutions, changes);
            let counts = changes(&errors)
                .into_iter()
                .map(|count| searches[0].corrected.and(Some(count)));
            return (trace, (errors, counts.collect()));
        }
        let evaluators: Vec<_> = solutions.iter().map(|s| s.evaluator.clone()).collect();
        let wires = [("locator", degree + 1, m), ("evaluator", degree * words, m)];
        let cells = [solutions[0].locator.clone(), in_turn(&evaluators)].concat();
        trace.watch("solver", "solved", &wires, 1, &cells);
        trace.watch_expected(expected, bits);

        let searches: Vec<_> = solutions
            .iter()
            .map(|s| joint.search(sent, s, origin))
            .collect();
        let roots = searches[0].roots.iter().map(|&root| root.into());
        let roots: Vec<u16> = roots
            .flat_map(|root| vec![root; self.columns.ways])
            .collect();
        let wire = ("roots", self.spec.lanes, 1);
        self.watch_beats(&mut trace, "chien", self.schedule.sums + 1, wire, &roots);
        let errors: Vec<_> = searches.iter().map(|s| s.errors[..sent].to_vec()).collect();
        let (errors, wire) = (in_turn(&errors), ("errors", outer.lanes, m));
        self.watch_beats(&mut trace, "forney", self.schedule.errors, wire, &errors);

        let failed = searches[0].corrected.is_none();
        let counts = changes(&errors);
        let wires = [("failed", 1, 1), ("count", counts.len(), bits)];
        let verdict = [failed.into()]
            .into_iter()
            .chain(counts.iter().map(|&count| (count % (1 << bits)) as u16));
        trace.watch("verdict", "judged", &wires, 1, &verdict.collect::<Vec<_>>());
        let counts = counts.into_iter().map(|count| (!failed).then_some(count));
        (trace, (errors, counts.collect()))
    }
}
