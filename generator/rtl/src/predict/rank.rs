//! What the blocks behind the solver of a Gabidulin code do.

use rsforge_codec::{Search, Solution, Symbol};

use super::joint::in_turn;
use super::trace::Trace;
use crate::plan::{Decoder, RankSearch, squared};

impl Decoder {
    /// There is a solution and a search for each word. `ranks` gives each codeword's from all errors.
    pub(super) fn trace_by_rank(
        &self,
        trace: &mut Trace,
        rank: &RankSearch,
        solutions: &[Solution],
        ranks: impl Fn(&[Symbol]) -> Vec<usize>,
    ) -> (Vec<Symbol>, Vec<Search>) {
        let (code, degree, bits) = (&self.spec.code, self.spec.degree(), self.count_bits);
        let (m, n, common) = (code.field().m() as usize, code.n(), &solutions[0]);
        let given = |&tap: &Symbol| squared(code, tap, rank.offset as isize);
        let locator: Vec<_> = common.locator.iter().map(given).collect();
        trace.watch(
            "solver",
            "solved",
            &[("locator", degree + 1, m)],
            1,
            &locator,
        );
        let wires = [("unsolvable", 1, 1), ("error_count", 1, bits)];
        let expected = [
            common.errors.is_none().into(),
            common.errors.unwrap_or(0) as u16,
        ];
        trace.watch("solver", "root_search.started", &wires, 1, &expected);

        let search = |solution| code.search(solution, self.origin);
        let searches: Vec<Search> = solutions.iter().map(search).collect();
        let failed = u16::from(searches[0].corrected.is_none());
        let roots = code.root_space(&common.locator).into_iter();
        let rows = roots.map(|root| rank.coordinates[usize::from(root)]);
        let mut list = vec![0; degree];
        list.extend(rows.filter(|&row| u32::from(row) >> n == 0));
        list.push(failed);
        let wires = [("basis", degree, n), ("short_of_roots", 1, 1)];
        trace.watch(
            "root_search",
            "searched",
            &wires,
            1,
            &list[list.len() - degree - 1..],
        );

        let errors = in_turn(&Vec::from_iter(searches.iter().map(|s| s.errors.clone())));
        let ranks = ranks(&errors);
        let wires = [("failed", 1, 1), ("count", ranks.len(), bits)];
        let verdict = [failed]
            .into_iter()
            .chain(ranks.iter().map(|&rank| rank as u16));
        trace.watch(
            "error_values",
            "judged",
            &wires,
            1,
            &Vec::from_iter(verdict),
        );
        let wire = [("errors", self.spec.lanes * self.columns.groups, m)];
        trace.watch(
            "corrector",
            "errors_valid",
            &wire,
            self.buffer.framing.beats,
            &errors,
        );
        (errors, searches)
    }
}
