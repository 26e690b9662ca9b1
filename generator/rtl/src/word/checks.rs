//! Every code that a word core takes, in one form: syndrome j is the sum of each symbol times its
//! weight times its locator to the j.

use rsforge_codec::{Code, Field, Symbol};

use crate::{Extended, Spec};

pub struct Checks {
    pub code: Code,
    /// The syndromes.
    pub rows: usize,
    /// Of the symbols that are sent. That of an extension is zero, and comes last.
    pub locators: Vec<Symbol>,
    pub weights: Vec<Symbol>,
}

impl Checks {
    pub fn new(spec: &Spec) -> Self {
        let code = match spec.extended {
            Extended::High => spec.code.mirrored(),
            _ => spec.code.clone(),
        };
        let (field, sent) = (code.field(), spec.padded_symbols());
        // The locators on either side of 1 have the sparsest matrices.
        let origin = (sent - 1) / 2;
        let locator = |index| code.locator(index, origin);
        // A factor that is zero at each punctured symbol takes those out of the checks.
        let weight = |index| {
            let factors = (sent..code.n()).map(|punctured| locator(index) ^ locator(punctured));
            factors.fold(code.check(0, index, origin), |a, b| field.mul(a, b))
        };
        Self {
            rows: code.parity() - spec.puncture,
            locators: (0..sent).map(locator).collect(),
            weights: (0..sent).map(weight).collect(),
            code: code.clone(),
        }
    }

    pub fn field(&self) -> &Field {
        self.code.field()
    }

    pub fn symbols(&self) -> usize {
        self.locators.len()
    }

    /// The locator of symbol `index` to a power. Zero to the 0 is 1.
    pub fn power(&self, index: usize, exponent: i64) -> Symbol {
        match self.locators[index] {
            0 => (exponent == 0).into(),
            locator => self.field().pow(locator, exponent),
        }
    }

    /// The weight of symbol `index` in syndrome `row`.
    pub fn entry(&self, row: usize, index: usize) -> Symbol {
        (self.field()).mul(self.weights[index], self.power(index, row as i64))
    }

    /// The error at `index` that adds `share` to the first syndrome, as a field element.
    pub fn error(&self, index: usize, share: Symbol) -> Symbol {
        let field = self.field();
        field.mul(share, field.inv(self.weights[index]))
    }
}
