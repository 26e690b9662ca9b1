//! Like arrays in a row. Each makes its share of the n − k iterations and hands its state on.

use crate::blocks::erasures;
use crate::emit::counted;
use crate::graph::Graph;
use crate::{Algorithm, Spec, bits_for};

/// Clocks through a stage of the Euclidean array.
const STAGE_LATENCY: usize = 2;

#[derive(Debug, Clone)]
pub struct Arrays {
    pub algorithm: Algorithm,
    /// Their first iterations take erasures.
    pub errata: bool,
    pub count: usize,
    pub elements: usize,
    pub fold: usize,
    /// Iterations of the busiest array.
    pub iterations: usize,
    /// A register between the last iteration and the root search.
    pub registered: bool,
    /// If the elements have a register inside: the ANDs that each of its flip-flops sums. Else 0.
    pub group: usize,
    pub parity: usize,
    degree: usize,
}

impl Arrays {
    pub fn new(spec: &Spec, fold: usize, count: usize) -> Self {
        let (parity, cells) = (spec.code.parity(), Self::least_cells(spec));
        let elements = cells.div_ceil(fold);
        Self {
            algorithm: match spec.algorithm {
                Algorithm::Euclid => Algorithm::Euclid,
                _ => Algorithm::Ribm,
            },
            errata: erasures::occur(spec),
            count,
            elements,
            fold: cells.div_ceil(elements),
            iterations: parity.div_ceil(count),
            registered: false,
            group: 0,
            parity,
            degree: spec.degree(),
        }
    }

    fn least_cells(spec: &Spec) -> usize {
        match spec.algorithm {
            Algorithm::Euclid => spec.code.parity() + 1,
            _ => spec.code.parity() + spec.degree() + usize::from(erasures::occur(spec)),
        }
    }

    /// The fewest arrays of this fold, at most a frame's beats, that keep line rate.
    pub fn at_line_rate(spec: &Spec, fold: usize) -> Self {
        let single = Self::new(spec, fold, 1);
        let iterations = (spec.least_beats() / single.round()).max(1);
        Self::new(spec, single.fold, single.parity.div_ceil(iterations))
    }

    pub fn smallest(spec: &Spec) -> Self {
        let folds = 1..=spec.least_beats().min(Self::least_cells(spec));
        let choices = folds.map(|fold| Self::at_line_rate(spec, fold));
        let smallest = choices.min_by_key(|arrays| arrays.size(spec));
        smallest.expect("a fold of 1 is always a choice")
    }

    /// Logic cells for each bit of a symbol: the elements, their rows, and the shared operands.
    pub fn size(&self, spec: &Spec) -> usize {
        let element = spec.code.field().m() as usize + 3;
        let pairs_of_rows = if self.is_euclid() { 2 } else { 1 };
        let erasures = if self.errata { self.parity } else { 0 };
        self.count * (pairs_of_rows * self.elements * (element + 2 * self.round()) + erasures + 8)
    }

    /// Bits of the signed step counter, which runs from −(n − k) to n − k.
    pub fn excess_bits(&self) -> usize {
        bits_for(self.parity) + 1
    }

    /// Tells the manifest and the data sheet.
    pub fn describe(&self, top: &mut Graph) {
        let (name, kind) = if self.is_euclid() {
            ("Euclidean algorithm", "stage")
        } else {
            (
                "RiBM (reformulated inversionless Berlekamp–Massey)",
                "array",
            )
        };
        let turns = if self.paired() {
            "; two frames alternate in each array"
        } else {
            ""
        };
        let arrays = counted(self.count, kind);
        let elements = counted(self.elements, "processing element");
        let folding = super::folding(self.fold);
        top.fact(
            "key-equation solver",
            format!("{name}: {arrays} of {elements}, {folding}{turns}"),
        );
        super::decide(
            top,
            &self.algorithm.to_string(),
            [self.fold, self.count, self.elements],
        );
    }

    pub fn is_euclid(&self) -> bool {
        self.algorithm == Algorithm::Euclid
    }

    /// Whether an iteration takes two clocks, and two frames take turns in each array.
    pub fn paired(&self) -> bool {
        self.fold == 1 && self.group > 0
    }

    /// Cells of one array, with those that only fill the last element.
    pub fn cells(&self) -> usize {
        self.elements * self.fold
    }

    /// Clocks from one iteration of an array to its next.
    pub fn round(&self) -> usize {
        self.fold
            .max(if self.is_euclid() { STAGE_LATENCY } else { 1 })
    }

    /// Clocks that the locator takes to leave the Euclidean array.
    pub fn result_slices(&self) -> usize {
        (self.degree + 1).div_ceil(self.elements)
    }

    /// The fewest clocks between two frames.
    pub fn period(&self) -> usize {
        match self.iterations {
            // The registers around paired arrays hold a frame for two clocks.
            iterations if self.paired() => iterations.max(2),
            1 => self.fold,
            iterations => iterations * self.round(),
        }
    }

    /// Clocks from the syndromes to the result.
    pub fn latency(&self) -> usize {
        if self.is_euclid() {
            let repeats = (self.parity - self.count) * self.round();
            1 + repeats + self.count * STAGE_LATENCY + self.result_slices()
        } else if self.paired() {
            // A register on either side, and a clock to wait for its turn.
            2 * self.parity + 3
        } else {
            self.parity * self.fold + usize::from(self.registered)
        }
    }
}
